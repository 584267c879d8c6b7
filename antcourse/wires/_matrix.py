"""The impedance matrix.

Testing the field of basis function n with basis function m (Galerkin's method) gives

    Z[m, n] = (jη/4π) ∫∫ (k·fm·fn·t̂·t̂′ − fm′·fn′/k) · exp(−jkR)/R ds ds′,

whose two terms are the vector and the scalar potential. The integral is first taken everywhere with
a few Gauss points a segment. For close pairs, the 1/R in that is then swapped for its exact value.
"""

from __future__ import annotations  # so that SciPy loads only when a model is solved

import itertools
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import scipy
from numpy.typing import NDArray

from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import ETA_0
from antcourse.wires import _contact
from antcourse.wires._basis import DERIVATIVE, per_segment, shapes
from antcourse.wires._ground import MIRROR, Ground, image_strength
from antcourse.wires._lines import Indices, Lines, close_pairs, dot
from antcourse.wires._mesh import Mesh
from antcourse.wires._remainder import Remainder, missed_by_gauss
from antcourse.wires._static import exact_moments, gauss_moments

_POINTS_A_BLOCK = 80  # keeps the working arrays in the processor's cache
_PAIRS_A_BATCH = 10_000
_BOTH_DERIVATIVES = np.kron(DERIVATIVE, DERIVATIVE).T


@dataclass(frozen=True)
class _Strip:
    """A run of Gauss points, to be paired with itself and with all the points before it."""

    points: slice
    unknowns: Indices  # those that these points belong to
    own: NDArray[Any]  # dense: the current of each of them at these points, then the charge
    currents: scipy.sparse.csc_array  # of every unknown, at all the points so far
    charges: scipy.sparse.csc_array


class Interactions:
    """The frequency-independent parts of a mesh's impedance matrix, for `order` Gauss points a segment.

    Attributes
    ----------
    points, directions
        Of the Gauss points.
    currents
        Turns the unknowns into the current element I·ds at each point.
    """

    def __init__(
        self, mesh: Mesh, expansion: scipy.sparse.csr_array, ground: Ground | None, order: int
    ) -> None:
        self._mesh, self._expansion, self._ground, self._order = mesh, expansion, ground, order
        segments, (nodes, weights) = mesh.segments, gauss(order)
        self.points = segments.at(slice(None), nodes[:, None]).transpose(1, 0, 2).reshape(-1, 3)
        self.directions = np.repeat(segments.direction, order, axis=0)
        sampled = shapes(nodes) * weights[:, None]
        self.currents = per_segment(sampled * segments.length[:, None, None]) @ expansion
        self._charges = per_segment(np.tile(sampled @ DERIVATIVE.T, (len(segments), 1, 1))) @ expansion
        # Stands in for R = 0, where a point meets itself. The exact integral replaces it afterwards.
        self._floor = max(segments.radius.min(), 1e-3 * segments.length.min())
        self._strips: dict[type, list[_Strip]] = {}

    def matrix(self, k: float, precision: type = np.float64) -> ComplexArray:
        """Return Z in ohms at the wavenumber k, with its sines and cosines taken in `precision`."""
        z = self._coupling(k, precision, np.ones(3), self._exact_direct)
        if self._ground is not None:
            image = self._coupling(k, precision, MIRROR, self._exact_image)
            image *= image_strength(self._ground, k)
            z -= image  # the image of a charge has the opposite sign
            if not self._ground.is_perfect:
                self._add_remainder(z, k, self._ground)
            if not self._ground.is_perfect and self._mesh.grounded.any():
                places, jumps = _contact.contacts(self._mesh.segments)
                z += (1 - image_strength(self._ground, k)) * _contact.coupling(
                    k, self.points, self._charges, places, (jumps @ self._expansion).toarray()
                )
        return z

    def _coupling(
        self, k: float, precision: type, mirror: FloatArray, exact: scipy.sparse.coo_array
    ) -> ComplexArray:
        count, k = self._expansion.shape[1], float(k)
        sources = self.points * mirror
        here: FloatArray = self.directions.astype(precision)
        there: FloatArray = (self.directions * mirror * k**2).astype(precision)
        # Z is symmetric, so each pair of points is visited once, and the transpose is added at the end.
        halves: NDArray[Any] = np.zeros((2, count, count), precision)
        for strip in self._strips_in(precision):
            so_far = slice(strip.points.stop)
            distance = np.maximum(
                scipy.spatial.distance.cdist(sources[so_far], self.points[strip.points]),
                self._floor,
                dtype=precision,
            )
            phase, inverse = k * distance, ETA_0 / (4 * np.pi * k) / distance
            inverse[strip.points] /= 2
            alignment = there[so_far] @ here[strip.points].T
            for half, wave in zip(halves, (np.sin, np.cos), strict=True):  # resistance, then reactance
                kernel = wave(phase)
                kernel *= inverse
                scalar = strip.charges @ kernel
                kernel *= alignment
                vector = strip.currents @ kernel
                half[strip.unknowns, : len(vector)] += strip.own[0] @ vector.T - strip.own[1] @ scalar.T
        halves[1, exact.row, exact.col] += ETA_0 / (8 * np.pi) * (k * exact.data.real - exact.data.imag / k)

        z = np.empty((count, count), complex)
        for part, half in zip((z.real, z.imag), halves, strict=True):
            for first in range(0, count, 64):  # in bands, because a whole transpose misses the cache
                band = slice(first, first + 64)
                np.add(half[band], np.ascontiguousarray(half[:, band]).T, out=part[band])
        return z

    def _strips_in(self, precision: type) -> list[_Strip]:
        if precision not in self._strips:
            edges = [*range(0, len(self.points), _POINTS_A_BLOCK), len(self.points)]
            self._strips[precision] = [
                _strip(self.currents, self._charges, start, stop, precision)
                for start, stop in itertools.pairwise(edges)
            ]
        return self._strips[precision]

    @cached_property
    def _exact_direct(self) -> scipy.sparse.coo_array:
        return self._corrections(self._mesh.segments, *self._mesh.neighbours)

    @cached_property
    def _near_image(self) -> tuple[Indices, Indices]:
        centres, reach = self._mesh.segments.centre, self._mesh.reach
        return close_pairs(centres, reach, centres * MIRROR, reach)

    @cached_property
    def _exact_image(self) -> scipy.sparse.coo_array:
        return self._corrections(self._mesh.segments.scaled(MIRROR), *self._near_image)

    def _corrections(self, sources: Lines, m: Indices, n: Indices) -> scipy.sparse.coo_array:
        """Return the exact static vector and scalar terms of close pairs, less the Gauss points' version.

        One sparse product serves both: the vector term rides in the real part, and the scalar in the imaginary.
        """
        segments, count = self._mesh.segments, len(sources)
        if not len(m):
            return scipy.sparse.coo_array((count, count), dtype=complex)
        error = np.empty((len(m), 3, 3))
        for first in range(0, len(m), _PAIRS_A_BATCH):
            batch = slice(first, first + _PAIRS_A_BATCH)
            pairs = segments, sources, m[batch], n[batch]
            error[batch] = exact_moments(*pairs) - gauss_moments(*pairs, self._order, self._floor)
        lengths = dot(segments.end[m] - segments.start[m], sources.end[n] - sources.start[n])
        slopes = (error.reshape(-1, 9) @ _BOTH_DERIVATIVES).reshape(-1, 3, 3)
        return self._assembled(error * lengths[:, None, None] + 1j * slopes, m, n)

    def _assembled(self, blocks: ComplexArray, m: Indices, n: Indices) -> scipy.sparse.coo_array:
        """Turn a 3×3 block for each pair of segments into a matrix between the unknowns."""
        count = len(self._mesh.segments)
        rows = np.searchsorted(m, np.arange(count + 1))
        between_segments = scipy.sparse.bsr_array((blocks, n, rows), shape=(3 * count, 3 * count)).tocsr()
        return (self._expansion.T @ (between_segments @ self._expansion)).tocoo()

    def _add_remainder(self, z: ComplexArray, k: float, ground: Ground) -> None:
        segments, points, directions = self._mesh.segments, self.points, self.directions
        remainder = Remainder(ground, k, segments, np.concatenate([segments.start, segments.end]))
        for strip in self._strips_in(np.float64):
            so_far, own = slice(strip.points.stop), strip.points
            field = remainder.electric(
                points[so_far, None], directions[so_far, None], points[own], directions[own]
            )
            field[own] /= 2
            half = strip.own[0] @ (strip.currents @ field).T
            z[strip.unknowns, : half.shape[1]] -= half
            z[: half.shape[1], strip.unknowns] -= half.T
        m, n = self._near_image
        if ground.method == "sommerfeld" and len(m):
            pairs = np.array_split(np.array([m, n]), 1 + 8 * len(m) // _PAIRS_A_BATCH, axis=1)
            missed = [missed_by_gauss(remainder, segments, own, other, self._order) for own, other in pairs]
            error = self._assembled(np.concatenate(missed), m, n)
            z[error.row, error.col] -= error.data / 2
            z[error.col, error.row] -= error.data / 2


def _strip(
    currents: scipy.sparse.csr_array, charges: scipy.sparse.csr_array, start: int, stop: int, precision: type
) -> _Strip:
    operators = currents, charges
    unknowns = np.unique(
        np.concatenate([each.indices[each.indptr[start] : each.indptr[stop]] for each in operators])
    )
    known = max(each.indices[: each.indptr[stop]].max() for each in operators) + 1
    own: FloatArray = np.zeros((2, len(unknowns), stop - start), precision)
    so_far = []
    for dense, each in zip(own, operators, strict=True):
        pointers = each.indptr[: stop + 1]
        values, indices = (
            each.data[: pointers[-1]].astype(precision, copy=False),
            each.indices[: pointers[-1]],
        )
        so_far.append(scipy.sparse.csc_array((values, indices, pointers), shape=(known, stop)))
        columns = np.repeat(np.arange(stop - start), np.diff(pointers[start:]))
        dense[np.searchsorted(unknowns, indices[pointers[start] :]), columns] = values[pointers[start] :]
    return _Strip(slice(start, stop), unknowns, own, *so_far)
