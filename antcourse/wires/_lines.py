"""Arrays of straight lengths of wire, and the distances between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy
from numpy.typing import NDArray

from antcourse._types import FloatArray
from antcourse.wires._geometry import Wire

Indices = NDArray[np.intp]


def dot(a: FloatArray, b: FloatArray) -> FloatArray:
    return np.einsum("...i,...i->...", a, b)


def norm(a: FloatArray) -> FloatArray:
    return np.sqrt(dot(a, a))


def runs(counts: Indices) -> tuple[Indices, Indices]:
    """For counts (2, 3), return the owners (0, 0, 1, 1, 1) and the places (0, 1, 0, 1, 2)."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


@dataclass(frozen=True, eq=False)
class Lines:
    """Straight lengths in the order of their wires. `along` is the metres of wire before each start."""

    start: FloatArray
    end: FloatArray
    radius: FloatArray
    wire: Indices
    along: FloatArray

    @classmethod
    def of(cls, wires: Sequence[Wire]) -> "Lines":
        """Return the straight pieces of these wires."""
        owner, place = runs(np.array([len(wire.points) - 1 for wire in wires]))
        points, index = np.concatenate([wire.points for wire in wires]), np.arange(len(owner))
        start, end = points[index + owner], points[index + owner + 1]
        before = np.append(0, np.cumsum(norm(end - start)))
        radius = np.array([wire.radius for wire in wires])[owner]
        return cls(start, end, radius, owner, before[:-1] - before[index - place])

    def __len__(self) -> int:
        return len(self.wire)

    @cached_property
    def length(self) -> FloatArray:
        return norm(self.end - self.start)

    @cached_property
    def direction(self) -> FloatArray:
        return (self.end - self.start) / self.length[:, None]

    @cached_property
    def centre(self) -> FloatArray:
        return (self.start + self.end) / 2

    def at(self, which: Indices | slice, fraction: FloatArray) -> FloatArray:
        """Return the points at a fraction of the way along some of the lines."""
        return self.start[which] + fraction[..., None] * (self.end[which] - self.start[which])

    def parts(self, which: Indices, low: FloatArray, high: FloatArray) -> "Lines":
        """Return the parts of some of the lines between two fractions of their length."""
        along = self.along[which] + low * self.length[which]
        return Lines(self.at(which, low), self.at(which, high), self.radius[which], self.wire[which], along)

    def scaled(self, factors: FloatArray) -> "Lines":
        return Lines(self.start * factors, self.end * factors, self.radius, self.wire, self.along)

    def on_wire(self, wire: int) -> slice:
        return slice(*np.searchsorted(self.wire, [wire, wire + 1]))

    def nearest(self, which: Indices | slice, points: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Return how far along each line its nearest point to `points` lies, as a fraction, and the distance."""
        fraction = np.clip(dot(points - self.start[which], self.direction[which]) / self.length[which], 0, 1)
        return fraction, norm(points - self.at(which, fraction))


def close_pairs(
    points: FloatArray, reach: FloatArray, others: FloatArray, other_reach: FloatArray
) -> tuple[Indices, Indices]:
    """Return the indices of each point and other that are within the longer of their two reaches."""
    found, rows = [], max(1, 100_000 // len(others))
    for first in range(0, len(points), rows):
        block = slice(first, first + rows)
        squares = scipy.spatial.distance.cdist(points[block], others, "sqeuclidean")
        close = (squares < reach[block, None] ** 2) | (squares < other_reach**2)
        found.append(np.flatnonzero(close) + first * len(others))
    return np.divmod(np.concatenate(found), len(others))
