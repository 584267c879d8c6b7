"""The charge at a point where a wire's current enters real ground.

Over perfect ground its image cancels it. Over real ground a share is left. The static field of that
share is the resistance of the stake or radials, which depends on what is buried, so the matrix takes
them to be ideal and leaves it out. The rest of its field is needed, or charge would not be conserved.
"""

from __future__ import annotations  # so that SciPy loads only when a model is solved

import numpy as np
import scipy

from antcourse._types import ComplexArray, FloatArray
from antcourse.units import ETA_0
from antcourse.wires._lines import Lines


def contacts(segments: Lines) -> tuple[FloatArray, scipy.sparse.csr_array]:
    """Return the ends that lie on the ground, and what turns the parabolas' coefficients into dI/ds·ds there."""
    ends = np.stack([segments.start, segments.end], axis=1)
    segment, end = np.nonzero(ends[..., 2] == 0)
    entries = 1.0 - 2 * end, (np.arange(len(end)), 3 * segment + 2 * end)
    return ends[segment, end], scipy.sparse.csr_array(entries, shape=(len(end), 3 * len(segments)))


def coupling(
    k: float, points: FloatArray, charges: scipy.sparse.csr_array, places: FloatArray, at_places: FloatArray
) -> ComplexArray:
    """Return the free-space part of Z that involves the charges at `places`, without its 1/R."""

    def kernel(distance: FloatArray) -> ComplexArray:  # (exp(−jkR) − 1)/R
        return -1j * k * np.exp(-0.5j * k * distance) * np.sinc(k * distance / (2 * np.pi))

    potentials = (
        charges.T @ kernel(scipy.spatial.distance.cdist(points, places))
        + at_places.T @ kernel(scipy.spatial.distance.cdist(places, places)) / 2
    )
    half = -1j * ETA_0 / (4 * np.pi * k) * potentials @ at_places
    return half + half.T


def electric(segments: Lines, coefficients: ComplexArray, k: float, points: FloatArray) -> ComplexArray:
    """Return the free-space E of those charges at points of shape (N, 3)."""
    places, jumps = contacts(segments)
    path = points[:, None] - places
    distance = np.linalg.norm(path, axis=-1)
    slope = -(1 + 1j * k * distance) * np.exp(-1j * k * distance) / (4 * np.pi * distance**3)
    return -1j * ETA_0 / k * ((slope * (jumps @ coefficients.ravel()))[..., None] * path).sum(axis=1)
