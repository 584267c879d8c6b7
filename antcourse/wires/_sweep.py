"""The admittance matrix of the gaps at many frequencies, from a few solutions.

k·Z changes smoothly with frequency even where the currents resonate, so a polynomial through a few
matrices gives all the others. And the currents stay close to combinations of those few solutions,
so each frequency needs only a tiny system. Wherever the result fails to satisfy the full equations,
the band is split and tried again.
"""

import math
from collections.abc import Callable

import numpy as np
import scipy

from antcourse._types import ComplexArray, FloatArray
from antcourse.units import C
from antcourse.wires._structure import Structure, solve_symmetric

_WIDEST_RATIO = 1.5
_FEWEST_NODES, _MOST_NODES = 7, 16
_INTERPOLATION_ERROR = 1e-6
_RESIDUAL = 1e-3  # the error in an admittance goes as its square
_BYTES_KEPT = 150e6


def gap_admittances(
    structure: Structure, frequencies: FloatArray, advance: Callable[[float], None]
) -> ComplexArray:
    """Return a matrix for each of these rising, distinct frequencies. `advance` hears how many more are done."""
    count = _node_count(structure, frequencies[0], frequencies[-1])
    # A resonant load along a wire is the one thing that is not smooth.
    resonant = any(load.capacitance for load in structure.loads)
    if len(frequencies) <= 1.5 * min(count, _MOST_NODES) or resonant:
        solved = []
        for frequency in frequencies:
            solved.append(structure.gaps.T @ solve_symmetric(structure.matrix(frequency), structure.gaps))
            advance(1)
        return np.array(solved)

    admittances = np.empty((len(frequencies), *[structure.gaps.shape[1]] * 2), complex)
    pending = np.arange(len(frequencies))
    if count <= _MOST_NODES and frequencies[-1] <= _WIDEST_RATIO * frequencies[0]:
        admittances, good = _reduced(structure, frequencies, count, advance)
        pending = pending[~good]
        advance(-len(pending))
    for half in np.array_split(pending, 2):
        if len(half):
            admittances[half] = gap_admittances(structure, frequencies[half], advance)
    return admittances


def _node_count(structure: Structure, lowest: float, highest: float) -> int:
    """Return how many Chebyshev nodes follow exp(−jkR) across the band, for the longest R in the model."""
    segments = structure.mesh.segments
    ends = np.concatenate([segments.start, segments.end])
    extent = np.ptp(ends, axis=0)
    if structure.ground is not None:
        extent[2] = 2 * ends[:, 2].max()
    radians = math.pi * (highest - lowest) / C * float(np.linalg.norm(extent))
    counts = np.arange(_FEWEST_NODES, _MOST_NODES + 2)
    enough = (counts > radians) & (abs(scipy.special.jv(counts, radians)) < _INTERPOLATION_ERROR)
    return int(counts[enough.argmax() if enough.any() else -1])


def _reduced(
    structure: Structure, frequencies: FloatArray, count: int, advance: Callable[[float], None]
) -> tuple[ComplexArray, np.ndarray]:
    """Return the admittances across one band, and at which frequencies they can be trusted."""
    gaps, middle, reach = structure.gaps, (frequencies[-1] + frequencies[0]) / 2, np.ptp(frequencies) / 2
    nodes = np.cos(np.pi * (np.arange(count) + 0.5) / count)
    sampled = middle + reach * nodes
    keep = 16 * count * len(gaps) ** 2 <= _BYTES_KEPT  # otherwise each matrix is filled a second time

    kept, solutions = [], []
    for frequency in sampled:
        matrix = structure.matrix(frequency, frequencies[-1])
        solutions.append(solve_symmetric(matrix, gaps, overwrite=not keep))
        kept.append(matrix if keep else None)
        advance(0.7 * len(frequencies) / count)
    # Real vectors keep the small system symmetric, and its resistance apart from its reactance.
    snapshots = np.hstack([part for each in solutions for part in (each.real, each.imag)])
    vectors, strengths, _ = np.linalg.svd(
        snapshots / (np.linalg.norm(snapshots, axis=0) + 1e-300), full_matrices=False
    )
    basis = vectors[:, strengths > 1e-9 * strengths[0]]

    responses = np.empty((count, *basis.shape), complex)
    for n, (frequency, stored) in enumerate(zip(sampled, kept, strict=True)):
        responses[n] = (structure.matrix(frequency, frequencies[-1]) if stored is None else stored) @ basis
        advance(0.3 * len(frequencies) / count)
    chebyshev = np.polynomial.chebyshev.chebvander
    weights = chebyshev((frequencies - middle) / reach, count - 1) @ np.linalg.inv(
        chebyshev(nodes, count - 1)
    )
    weights *= sampled / frequencies[:, None]

    small, small_gaps = basis.T @ responses, basis.T @ gaps
    wide = responses.transpose(1, 0, 2).reshape(len(gaps), -1)
    admittances, good = [], []
    batches = 1 + len(frequencies) * max(basis.shape[1] ** 2, gaps.size) // 1_000_000
    for batch in np.array_split(weights, min(batches, len(weights))):
        amounts = np.linalg.solve(np.tensordot(batch, small, 1), small_gaps[None])
        admittances.append(small_gaps.T @ amounts)
        blended = (batch[:, :, None, None] * amounts[:, None]).reshape(len(batch), wide.shape[1], -1)
        residual = np.tensordot(wide, blended, (1, 1)) - gaps[:, None]
        good.append((np.linalg.norm(residual, axis=0) < _RESIDUAL * np.linalg.norm(gaps, axis=0)).all(axis=1))
    return np.concatenate(admittances), np.concatenate(good)
