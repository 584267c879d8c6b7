"""Cut wires into segments, and find where they join."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy
from numpy.typing import NDArray

from antcourse._types import FloatArray
from antcourse.wires._gaps import Span
from antcourse.wires._geometry import Wire, place
from antcourse.wires._grading import graded_fractions
from antcourse.wires._ground import Ground
from antcourse.wires._lines import Indices, Lines, close_pairs, dot, norm, runs

_JOINS_WITHIN = 1e-3  # of a segment's length, as in NEC
_SHORTEST_IN_RADII = 2.5
# Charge crowds towards a free tip and changes quickly at a corner, so segments are shorter there.
_AT_A_TIP, _AT_A_STATED_TIP, _AT_A_CORNER = 0.05, 0.25, 0.4


@dataclass(frozen=True, eq=False)
class Mesh:
    """Segments and the nodes between them.

    Attributes
    ----------
    nodes
        The node at the start and at the end of each segment.
    grounded
        For each node, whether current can leave through it into the ground.
    stated_length
        For each segment, its length before any tip of a wire with stated `segments` was graded.
    stubbiness
        For each segment, its stated length in radii; or, where none was stated, that of its straight piece.
    names
        What to call each wire.
    """

    segments: Lines
    nodes: Indices
    grounded: NDArray[np.bool_]
    stated_length: FloatArray
    stubbiness: FloatArray
    names: Sequence[str]

    def name(self, segment: int) -> str:
        return self.names[self.segments.wire[segment]]

    @cached_property
    def reach(self) -> FloatArray:
        """How near another segment's centre must be for a few Gauss points to be too few."""
        return 1.77 * self.segments.length + 8 * self.segments.radius

    @cached_property
    def neighbours(self) -> tuple[Indices, Indices]:
        """Every ordered pair of segments within reach, each with itself included."""
        return close_pairs(self.segments.centre, self.reach, self.segments.centre, self.reach)


def make_mesh(
    wires: Sequence[Wire],
    gaps: Sequence[Span],
    ground: Ground | None,
    longest: float,
    refinement: int = 1,
    grade_stated_tips: bool = True,
) -> Mesh:
    """Mesh wires. Those that state no `segments` get none over `longest` metres, and short ones at `gaps`."""
    names = [wire.name or f"wire {n}" for n, wire in enumerate(wires)]
    stated = np.array([wire.segments or 0 for wire in wires])
    pieces = Lines.of(wires)
    if not stated.all():
        pieces = _cut(pieces, *_junction_cuts(pieces, stated[pieces.wire] == 0))
        pieces = _cut(pieces, *_gap_cuts(pieces, [span for span in gaps if not stated[span.wire]]))
    counts = np.maximum(stated[pieces.wire], 1)
    owner, position = runs(counts)
    pieces = pieces.parts(owner, position / counts[owner], (position + 1) / counts[owner])
    is_stated = stated[pieces.wire] > 0

    tolerance = np.minimum(_JOINS_WITHIN * pieces.length, np.where(is_stated, np.inf, pieces.radius))
    pieces, nodes, on_ground = _joined(pieces, tolerance, ground is not None)
    if ground is not None:
        _require_above_ground(pieces, names)
    grounded = on_ground & (ground is not None and ground.bonded)

    largest = np.where(is_stated, pieces.length, np.maximum(longest, 2 * _SHORTEST_IN_RADII * pieces.radius))
    sizes = _sizes_at_ends(pieces, nodes, grounded, largest, is_stated, grade_stated_tips)
    owner, low, high = graded_fractions(pieces.length, sizes, largest, refinement)
    segments = pieces.parts(owner, low, high)

    inner = len(grounded) + np.cumsum(high < 1) - 1  # a new node after each segment but a piece's last
    ends = np.where(high < 1, inner, nodes[owner, 1])
    starts = np.where(low > 0, np.roll(ends, 1), nodes[owner, 0])
    return Mesh(
        segments,
        np.column_stack([starts, ends]),
        np.append(grounded, np.zeros(len(segments) - len(pieces), bool)),
        np.where(is_stated[owner], pieces.length[owner] / refinement, segments.length),
        (pieces.length / pieces.radius / np.where(is_stated, refinement, 1))[owner],
        names,
    )


def _cut(pieces: Lines, which: Indices, fractions: FloatArray) -> Lines:
    if not len(which):
        return pieces
    which, low = np.append(np.arange(len(pieces)), which), np.append(np.zeros(len(pieces)), fractions)
    order = np.lexsort((low, which))
    which, low = which[order], low[order]
    distinct = np.append(True, (np.diff(which) > 0) | (np.diff(low) > 1e-6))
    which, low = which[distinct], low[distinct]
    following = np.roll(low, -1)
    return pieces.parts(which, low, np.where(following > 0, following, 1.0))


def _junction_cuts(pieces: Lines, free: NDArray[np.bool_]) -> tuple[Indices, FloatArray]:
    """Find where the end of one piece lands part of the way along another."""
    ends = np.concatenate([pieces.start, pieces.end])
    which, end = close_pairs(pieces.centre, np.where(free, pieces.length / 2, 0), ends, np.zeros(len(ends)))
    fraction, distance = pieces.nearest(which, ends[end])
    tolerance = np.minimum(_JOINS_WITHIN * pieces.length[which], pieces.radius[which]) / 2
    lands = (distance < tolerance) & (np.minimum(fraction, 1 - fraction) * pieces.length[which] > tolerance)
    return which[lands], fraction[lands]


def _gap_cuts(pieces: Lines, gaps: Sequence[Span]) -> tuple[Indices, FloatArray]:
    """Find the edges of gaps, but for any that would leave a sliver."""
    which, fractions = [], []
    edges = sorted(
        (span.wire, edge, span.stop - span.start) for span in gaps for edge in (span.start, span.stop)
    )
    for n, (wire, edge, width) in enumerate(edges):
        if n and edges[n - 1][0] == wire and edge - edges[n - 1][1] < 0.01 * width:
            continue
        on_wire = pieces.on_wire(wire)
        piece = on_wire.start + max(np.searchsorted(pieces.along[on_wire], edge) - 1, 0)
        into = edge - pieces.along[piece]
        if min(into, pieces.length[piece] - into) > max(0.37 * width, 2 * pieces.radius[piece]):
            which.append(piece)
            fractions.append(into / pieces.length[piece])
    return np.array(which, int), np.array(fractions)


def _joined(
    pieces: Lines, tolerance: FloatArray, has_ground: bool
) -> tuple[Lines, Indices, NDArray[np.bool_]]:
    """Return the pieces with their ends drawn together, their nodes, and which nodes are on the ground."""
    ends = np.stack([pieces.start, pieces.end], axis=1).reshape(-1, 3)
    tolerance, length = np.repeat(tolerance, 2), np.repeat(pieces.length, 2)
    a, b = (
        scipy.spatial.KDTree(ends, balanced_tree=False).query_pairs(tolerance.max(), output_type="ndarray").T
    )
    allowed = np.minimum(np.maximum(tolerance[a], tolerance[b]), 0.1 * np.minimum(length[a], length[b]))
    meet = norm(ends[a] - ends[b]) <= allowed
    node = _groups(len(ends), a[meet], b[meet])
    count = node.max() + 1
    places = (
        np.column_stack([np.bincount(node, ends[:, axis]) for axis in range(3)]) / np.bincount(node)[:, None]
    )
    on_ground = np.zeros(count, bool)
    if has_ground:
        on_ground[node[abs(ends[:, 2]) <= tolerance]] = True
        places[on_ground, 2] = 0
    nodes = node.reshape(-1, 2)
    return (
        Lines(places[nodes[:, 0]], places[nodes[:, 1]], pieces.radius, pieces.wire, pieces.along),
        nodes,
        on_ground,
    )


def _groups(count: int, a: Indices, b: Indices) -> Indices:
    """Number the groups that `count` things fall into, when each of `a` is linked to one of `b`."""
    leader = np.arange(count)
    while (leader[a] != leader[b]).any():
        np.minimum.at(leader, b, leader[a])
        np.minimum.at(leader, a, leader[b])
    return (np.cumsum(leader == np.arange(count)) - 1)[leader]


def _require_above_ground(pieces: Lines, names: Sequence[str]) -> None:
    heights = np.column_stack([pieces.start[:, 2], pieces.end[:, 2]])
    if heights.min() < 0:
        n = heights.min(axis=1).argmin()
        raise ValueError(
            f"{names[pieces.wire[n]]} goes below the ground, to z = {heights[n].min():.4g} m; "
            "buried wires are not modelled"
        )
    if not heights.max(axis=1).all():
        n = heights.max(axis=1).argmin()
        raise ValueError(
            f"{names[pieces.wire[n]]} lies in the surface of the ground at {place(pieces.centre[n])}; "
            "raise it by more than its radius"
        )


def _sizes_at_ends(
    pieces: Lines,
    nodes: Indices,
    grounded: NDArray[np.bool_],
    largest: FloatArray,
    is_stated: NDArray[np.bool_],
    grade_stated_tips: bool,
) -> FloatArray:
    """Return the segment length wanted at the start and at the end of each piece."""
    degree = np.bincount(nodes.ravel())
    is_tip = ((degree == 1) & ~grounded)[nodes]
    outward = np.zeros((len(degree), 3))
    np.add.at(outward, nodes, pieces.direction[:, None] * [[1], [-1]])
    is_corner = ((degree > 2) | (dot(outward, outward) > 0.3))[nodes]
    shortest = np.full(len(degree), np.inf)
    np.minimum.at(shortest, nodes, pieces.length[:, None])

    largest = largest[:, None]
    chosen = np.minimum(
        largest * np.select([is_tip, is_corner], [_AT_A_TIP, _AT_A_CORNER], 1), shortest[nodes]
    )
    kept = largest * np.where(is_tip & grade_stated_tips, _AT_A_STATED_TIP, 1)
    sizes = np.where(is_stated[:, None], kept, chosen)
    return np.minimum(np.maximum(sizes, _SHORTEST_IN_RADII * pieces.radius[:, None]), largest)
