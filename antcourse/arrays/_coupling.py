"""The impedance matrix of an array (lesson 4.5)."""

from typing import TYPE_CHECKING

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, phasor, positive, require
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles import Dipole, Monopole, mutual_impedance
from antcourse.dipoles._turned import unturned

if TYPE_CHECKING:
    from antcourse.arrays._array import Array

_MOST_ELEMENTS = 2000
_OFFSETS_A_BATCH = 500


def impedance_matrix(array: "Array", frequencies: FloatArray) -> ComplexArray:
    element, rotation = unturned(array.element)
    count = len(array.weights)
    require(
        "the number of positions",
        count,
        count <= _MOST_ELEMENTS,
        f"at most {_MOST_ELEMENTS} for an impedance matrix",
    )
    if isinstance(element, Monopole):
        require("positions", array.positions[:, 2], array.positions[:, 2] == 0, "at z = 0 for monopoles")
        return _of_dipoles(element.dipole, array.positions, frequencies) / 2
    if isinstance(element, Dipole):
        return _of_dipoles(element, array.positions @ rotation, frequencies)
    model = array.wires()
    if len(model.sources) != count:
        raise ValueError("element must have one feed; for the impedances at all the feeds, use wires()")
    return model.impedance_matrix(frequencies)


def _of_dipoles(dipole: Dipole, positions: FloatArray, frequencies: FloatArray) -> ComplexArray:
    """For parallel dipoles only the distances across and along matter, and a regular array has few."""
    m, n = np.triu_indices(len(positions), 1)
    x, y, z = (positions[m] - positions[n]).T
    pairs = np.hypot(x, y) + 1j * abs(z)
    _, first, which = np.unique((pairs / dipole.length).round(10), return_index=True, return_inverse=True)
    offsets = np.column_stack([pairs[first].real, np.zeros(len(first)), pairs[first].imag])
    matrix = np.empty((*frequencies.shape, len(positions), len(positions)), complex)
    for index in np.ndindex(frequencies.shape):
        batches = np.array_split(offsets, 1 + len(offsets) // _OFFSETS_A_BATCH)
        try:
            mutual = np.concatenate(
                [mutual_impedance(dipole, dipole, each, frequencies[index]) for each in batches]
            )
        except ValueError as error:
            raise ValueError(str(error).replace("offset", "the distance between positions")) from None
        matrix[index][m, n] = matrix[index][n, m] = mutual[which]
        np.fill_diagonal(matrix[index], dipole.impedance(frequencies[index]))
    return matrix


def currents_for_powers(impedances: ArrayLike, powers: ArrayLike, phases: ArrayLike) -> ComplexArray:
    """Return the peak currents, with these `phases` in radians, at which coupled ports accept `powers` in watts.

    `impedances` is their impedance matrix in ohms.
    """
    z, watts, turns = (
        phasor("impedances", impedances),
        positive("powers", powers),
        np.exp(1j * finite("phases", phases)),
    )
    if watts.ndim != 1 or turns.shape != watts.shape or z.shape != watts.shape * 2:
        raise ValueError(
            f"powers and phases must each have one number for each row of impedances, shape {z.shape}"
        )
    # Port m accepts ½·|Im|·Σ coupling[m, n]·|In|.
    coupling = (z * turns / turns[:, None]).real
    alone = np.sqrt(2 * watts / positive("the self-resistances", coupling.diagonal()))
    # Close opposed currents radiate little, so start from the right total or the search runs away.
    alone *= np.sqrt(2 * watts.sum() / (abs(alone @ coupling @ alone) or 2 * watts.sum()))

    def shortfall(logarithms: FloatArray) -> FloatArray:
        sizes = alone * np.exp(np.clip(logarithms, -50, 50))
        return sizes * (coupling @ sizes) / (2 * watts) - 1

    found = scipy.optimize.root(shortfall, np.zeros(len(watts)), tol=1e-12).x
    if abs(shortfall(found)).max() > 1e-8:
        raise ValueError("no currents with these phases were found that give these powers")
    return alone * np.exp(found) * turns
