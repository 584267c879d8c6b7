"""E and H at any point, from the potentials of the solved current."""

import numpy as np

from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import ETA_0
from antcourse.wires import _contact
from antcourse.wires._basis import DERIVATIVE, crowded_gauss, shapes
from antcourse.wires._ground import MIRROR, Ground, image_strength
from antcourse.wires._lines import Indices, Lines, dot
from antcourse.wires._remainder import Remainder

_PAIRS_A_BATCH = 10_000
_FAR_POINTS, _NEAR_POINTS = 4, 40


def near_fields(
    segments: Lines, coefficients: ComplexArray, k: float, ground: Ground | None, points: FloatArray
) -> ComplexArray:
    """Return E and H, stacked, at points of shape (N, 3). Inside a wire or the ground they are zero."""
    fields = np.zeros((2, len(points), 3), complex)
    rows = max(1, _PAIRS_A_BATCH // len(segments))
    outside = np.flatnonzero(is_outside(segments, ground, points))
    remainder = None
    if ground is not None and not ground.is_perfect and len(outside):
        remainder = Remainder(ground, k, segments, points[outside])
    for first in range(0, len(outside), rows):
        batch = outside[first : first + rows]
        fields[:, batch] = _in_free_space(segments, coefficients, k, points[batch])
        if ground is not None:
            image = _in_free_space(segments.scaled(MIRROR), coefficients, k, points[batch])
            fields[:, batch] -= image_strength(ground, k) * image
        if ground is not None and remainder is not None:
            at_contacts = _contact.electric(segments, coefficients, k, points[batch])
            fields[0, batch] += (1 - image_strength(ground, k)) * at_contacts
            fields[:, batch] += _from_remainder(remainder, segments, coefficients, points[batch])
    return fields


def is_outside(segments: Lines, ground: Ground | None, points: FloatArray) -> np.ndarray:
    outside = np.ones(len(points), bool) if ground is None else points[:, 2] >= 0
    rows = max(1, 10 * _PAIRS_A_BATCH // len(segments))
    for first in range(0, len(points), rows):
        _, distance = segments.nearest(slice(None), points[first : first + rows, None])
        outside[first : first + rows] &= (distance >= 0.999 * segments.radius).all(axis=1)
    return outside


def _in_free_space(segments: Lines, coefficients: ComplexArray, k: float, points: FloatArray) -> ComplexArray:
    nearest, distance = segments.nearest(slice(None), points[:, None])
    closeness = distance / segments.length
    fields = np.zeros((2, len(points), 3), complex)
    for chosen, count in ((closeness >= 2, _FAR_POINTS), (closeness < 2, _NEAR_POINTS)):
        point, segment = np.nonzero(chosen)
        u, du = crowded_gauss(count, nearest[chosen], closeness[chosen])
        for total, part in zip(
            fields, _of_pairs(segments, coefficients, k, points[point], segment, u, du), strict=True
        ):
            np.add.at(total, point, part)
    return fields


def _of_pairs(
    segments: Lines,
    coefficients: ComplexArray,
    k: float,
    points: FloatArray,
    n: Indices,
    u: FloatArray,
    du: FloatArray,
) -> tuple[ComplexArray, ComplexArray]:
    """Return E = −jωA − ∇V and H = ∇×A/μ at each point, from the segment n that is paired with it."""
    values = shapes(u) * du[..., None]
    elements = dot(values, coefficients[n, None]) * segments.length[n, None]
    slopes = dot(values, (coefficients @ DERIVATIVE)[n, None])
    path = points[:, None] - segments.at(n[:, None], u)
    distance = np.sqrt(dot(path, path))
    green = np.exp(-1j * k * distance) / (4 * np.pi * distance)
    gradient = (-(1 + 1j * k * distance) * green / distance**2)[..., None] * path
    from_current = k * (elements * green).sum(axis=1)[:, None] * segments.direction[n]
    from_charge = (slopes[..., None] * gradient).sum(axis=1) / k
    h = np.cross((elements[..., None] * gradient).sum(axis=1), segments.direction[n])
    return -1j * ETA_0 * (from_current + from_charge), h


def _from_remainder(
    remainder: Remainder, segments: Lines, coefficients: ComplexArray, points: FloatArray
) -> ComplexArray:
    nodes, weights = gauss(3)
    sources = segments.at(slice(None), nodes[:, None]).reshape(-1, 3)
    elements = ((shapes(nodes) * weights[:, None]) @ coefficients.T * segments.length).ravel()
    directions = np.tile(segments.direction, (len(nodes), 1))
    fields = [
        field(points[:, None], np.eye(3)[:, None, None], sources, directions) @ elements
        for field in (remainder.electric, remainder.magnetic)
    ]
    return np.array(fields).transpose(0, 2, 1)
