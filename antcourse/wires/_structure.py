"""A meshed model as a linear system: Z·I = V, with a column of V for each gap."""

from __future__ import annotations  # so that SciPy loads only when a model is solved

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import scipy

from antcourse._types import ComplexArray, FloatArray
from antcourse.units import C
from antcourse.wires._basis import OVERLAP, expansion, gap_means, per_segment
from antcourse.wires._gaps import Spans
from antcourse.wires._ground import Ground
from antcourse.wires._matrix import Interactions
from antcourse.wires._mesh import Mesh
from antcourse.wires._parts import DistributedLoad, internal_impedance

# Single precision is several times faster, and moves an impedance in its fifth figure. It cannot hold
# the tiny resistance of tiny parts, and a small model gains nothing from it.
_SINGLE_FROM_SEGMENTS, _SINGLE_FROM_RADIANS = 100, 0.03


class Structure:
    """The metal of a model, with its distributed loads and with terminals at its gaps.

    Attributes
    ----------
    near_ground
        The ground that shapes the currents.
    gaps
        A column for each gap: what one volt across it puts on the right-hand side.
    """

    def __init__(
        self, mesh: Mesh, gaps: Sequence[Spans], loads: Sequence[DistributedLoad], ground: Ground | None
    ) -> None:
        self.mesh, self.loads, self.ground = mesh, loads, ground
        self.near_ground = ground
        if ground is not None and ground.method == "mininec":
            self.near_ground = Ground()
        elif ground is not None and mesh.grounded.any():  # plane waves cannot carry a current into the earth
            self.near_ground = replace(ground, method="sommerfeld")
        self.expansion = expansion(mesh)
        self.gaps: FloatArray = self.expansion.T @ gap_means(mesh, gaps).T
        self._interactions: dict[int, Interactions] = {}

    def interactions(self, frequency: float) -> Interactions:
        """Return the quadrature that suits this frequency."""
        radians = 2 * np.pi * frequency / C * self.mesh.segments.length.max()
        order = 2 if radians < 0.7 else 3 if radians < 2 else 5
        if order not in self._interactions:
            self._interactions[order] = Interactions(self.mesh, self.expansion, self.near_ground, order)
        return self._interactions[order]

    def matrix(self, frequency: float, highest: float | None = None) -> ComplexArray:
        """Return Z. Matrices for one sweep name its `highest` frequency, so that they share a quadrature."""
        k, lengths = 2 * np.pi * frequency / C, self.mesh.stated_length
        single = len(lengths) >= _SINGLE_FROM_SEGMENTS and k * lengths.min() >= _SINGLE_FROM_RADIANS
        z = self.interactions(highest or frequency).matrix(k, np.float32 if single else np.float64)
        if self.loads:
            loading = self.loading(frequency).tocoo()
            z[loading.row, loading.col] += loading.data
        return z

    def loading(self, frequency: float) -> scipy.sparse.csr_array:
        """Return the part of Z that is due to the distributed loads."""
        segments, (load, segment, metres) = self.mesh.segments, self._loaded
        per_metre = np.array([each.impedance(frequency) if _has_parts(each) else 0j for each in self.loads])[
            load
        ]
        conductivity = np.array([each.conductivity or 0.0 for each in self.loads])[load]
        metal = conductivity > 0
        per_metre[metal] += internal_impedance(
            segments.radius[segment[metal]], conductivity[metal], frequency
        )
        ohms = np.zeros(len(segments), complex)
        np.add.at(ohms, segment, per_metre * metres)
        return self.expansion.T @ per_segment(ohms[:, None, None] * OVERLAP) @ self.expansion

    @cached_property
    def _loaded(self) -> tuple[np.ndarray, ...]:
        """Return each pairing of a load with a segment of its wire, and the metres that it covers there."""
        segments, everything = self.mesh.segments, np.arange(len(self.mesh.segments))
        on_wire = [everything[segments.on_wire(each.wire)] for each in self.loads]
        load, segment = (
            np.repeat(np.arange(len(on_wire)), [len(each) for each in on_wire]),
            np.concatenate(on_wire),
        )
        limits = np.array([(each.start, each.stop) for each in self.loads])[load].T
        start, stop = np.clip(limits - segments.along[segment], 0, segments.length[segment])
        return load, segment, stop - start


def _has_parts(load: DistributedLoad) -> bool:
    return any((load.resistance, load.inductance, load.capacitance, load.reactance))


def solve_symmetric(matrix: ComplexArray, right: np.ndarray, overwrite: bool = True) -> ComplexArray:
    """Solve a complex symmetric system, by default in the matrix's own memory."""
    work = int(scipy.linalg.lapack.zsysv_lwork(len(matrix))[0].real)
    *_, solution, failed = scipy.linalg.lapack.zsysv(matrix.T, right, lwork=work, overwrite_a=overwrite)
    if failed or not np.isfinite(solution).all():
        raise ValueError("the wires make a singular system: look for two that lie on top of each other")
    return solution
