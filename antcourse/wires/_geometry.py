"""Wires: straight, bent, curved, and copies of them."""

import math
import reprlib
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, positive, require, single, unit_vector, whole_number
from antcourse._types import FloatArray

_MOST_PIECES = 1_000_000


def one_point(name: str, value: ArrayLike) -> FloatArray:
    point = finite(name, value)
    if point.shape != (3,):
        raise ValueError(f"{name} must be one (x, y, z) point, not {reprlib.repr(value)}")
    return point


def place(point: ArrayLike) -> str:
    """Write a position for a message, without its round-off."""
    xyz = np.asarray(point, float)
    return f"({', '.join(f'{x:.4g}' for x in np.where(abs(xyz) > 1e-9 * abs(xyz).max(), xyz, 0.0))})"


def rotation_matrix(axis: ArrayLike, angle: float) -> FloatArray:
    """Return the matrix that turns a column vector right-handedly about `axis`, by radians."""
    n, angle = unit_vector("axis", axis), single("angle", finite("angle", angle))
    cross = np.array([[0, -n[2], n[1]], [n[2], 0, -n[0]], [-n[1], n[0], 0]])
    return np.eye(3) + math.sin(angle) * cross + (1 - math.cos(angle)) * cross @ cross


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Wire:
    """A round wire that runs in straight pieces through two or more points.

    A positive current flows from its first point towards its last. Wires join where a point of one
    lies on another.

    Parameters
    ----------
    points
        Each (x, y, z) in metres.
    radius
        In metres.
    segments
        How many equal segments each straight piece has. Without it the model chooses.
    conductivity
        In S/m. Without it the wire is lossless.
    name
        What warnings call it.

    Examples
    --------
    >>> Wire((0, 0, 0), (0, 0, 3), (4, 0, 3), radius=1e-3).length
    7.0
    """

    points: FloatArray
    radius: float
    segments: int | None
    conductivity: float | None
    name: str
    length: float

    def __init__(
        self,
        *points: ArrayLike,
        radius: float,
        segments: int | None = None,
        conductivity: float | None = None,
        name: str = "",
    ) -> None:
        path = finite("points", points)  # type: ignore[arg-type]
        if path.ndim != 2 or path.shape[1] != 3 or len(path) < 2:
            raise ValueError(f"points must be two or more (x, y, z), not {reprlib.repr(points)}")
        lengths = np.sqrt(((path[1:] - path[:-1]) ** 2).sum(axis=1))
        if lengths.min() <= 1e-12 * abs(path).max():
            where = place(path[lengths.argmin()])
            raise ValueError(f"a wire must have a length, but this one runs from {where} to the same point")
        if not (isinstance(radius, float) and 0 < radius < math.inf):  # a deck has thousands to check
            radius = single("radius", positive("radius", radius))
        if conductivity is not None:
            conductivity = single("conductivity", positive("conductivity", conductivity))
        path.flags.writeable = False
        vars(self).update(
            points=path,
            radius=radius,
            segments=None if segments is None else whole_number("segments", segments),
            conductivity=conductivity,
            name=name,
            length=float(lengths.sum()),
        )

    @classmethod
    def arc(
        cls,
        arc_radius: float,
        start: float = 0.0,
        stop: float = 2 * math.pi,
        *,
        radius: float,
        pieces_per_turn: int = 72,
        conductivity: float | None = None,
    ) -> "Wire":
        """Return an arc about the origin in the xy plane, from φ = `start` to `stop` in radians.

        By default it is a closed loop. `arc_radius` is the loop's radius and `radius` the wire's.
        """
        size = single("arc_radius", positive("arc_radius", arc_radius))
        start, stop = single("start", finite("start", start)), single("stop", finite("stop", stop))
        turns = abs(stop - start) / (2 * math.pi)
        require("stop", stop, 0 < turns <= 1 + 1e-9, "different from start, and within one turn of it")
        phi = np.linspace(start, stop, _piece_count(turns, pieces_per_turn) + 1)
        points = size * np.column_stack([np.cos(phi), np.sin(phi), 0 * phi])
        return cls(*points, radius=radius, conductivity=conductivity)

    @classmethod
    def helix(
        cls,
        helix_radius: float,
        spacing: float,
        turns: float,
        *,
        radius: float,
        left_handed: bool = False,
        pieces_per_turn: int = 24,
        conductivity: float | None = None,
    ) -> "Wire":
        """Return a helix that starts at (`helix_radius`, 0, 0) and climbs `spacing` metres along z a turn."""
        size = single("helix_radius", positive("helix_radius", helix_radius))
        spacing, turns = (
            single("spacing", positive("spacing", spacing)),
            single("turns", positive("turns", turns)),
        )
        wound = np.linspace(0, turns, _piece_count(turns, pieces_per_turn) + 1)
        phi = 2 * np.pi * wound * (-1 if left_handed else 1)
        points = np.column_stack([size * np.cos(phi), size * np.sin(phi), spacing * wound])
        return cls(*points, radius=radius, conductivity=conductivity)

    def translated(self, shift: ArrayLike) -> "Wire":
        """Return a copy moved by (x, y, z) metres."""
        return self._through(self.points + one_point("shift", shift))

    def rotated(self, axis: ArrayLike, angle: float) -> "Wire":
        """Return a copy turned right-handedly by `angle` radians about an `axis` through the origin."""
        return self._through(self.points @ rotation_matrix(axis, angle).T)

    def reflected(self, normal: ArrayLike) -> "Wire":
        """Return its mirror image in the plane through the origin that has this `normal`."""
        n = unit_vector("normal", normal)
        return self._through(self.points - 2 * np.outer(self.points @ n, n))

    def _through(self, points: FloatArray) -> "Wire":
        return Wire(*points, radius=self.radius, segments=self.segments, conductivity=self.conductivity)

    def __repr__(self) -> str:
        bends = f" in {len(self.points) - 1} pieces" if len(self.points) > 2 else ""
        return f"Wire({place(self.points[0])} to {place(self.points[-1])}{bends}, radius={self.radius:.4g})"


def _piece_count(turns: float, pieces_per_turn: int) -> int:
    count = math.ceil(turns * whole_number("pieces_per_turn", pieces_per_turn, 3) - 1e-9)
    require("turns × pieces_per_turn", count, count <= _MOST_PIECES, f"at most {_MOST_PIECES:,}")
    return max(count, 1)
