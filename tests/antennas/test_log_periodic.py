"""The log-periodic's line, against nodal analysis of its dipoles' admittance matrix."""

import numpy as np
import pytest

from antcourse import antennas, units
from antcourse.wires import Gap, Model, VoltageSource


@pytest.mark.parametrize("crossed", [True, False])
def test_the_currents_are_those_of_dipoles_in_parallel_with_a_line(crossed):
    rods, frequency = antennas.LogPeriodic(0.55, 0.85, 0.15, 4, crossed=crossed), 300e6
    k, y0 = 2 * np.pi * frequency / units.C, 1 / rods.line_impedance
    ports = [
        VoltageSource(Gap((x, 0, 0), width=size / 25))
        for x, size in zip(rods.positions, rods.lengths, strict=True)
    ]
    dipoles = np.linalg.inv(Model(rods.wires().wires[:4], ports).impedance_matrix(frequency))
    line = np.zeros((4, 4), complex)
    line[0, 0] = -1j * y0 / np.tan(k * rods.longest / 4)  # the shorted stub
    for n, delay in enumerate(k * np.diff(rods.positions)):
        own, through = -1j * y0 / np.tan(delay), (-1j if crossed else 1j) * y0 / np.sin(delay)
        line[n : n + 2, n : n + 2] += [[own, through], [through, own]]
    volts = np.linalg.solve(dipoles + line, [0, 0, 0, 1])
    expected = dipoles @ volts / volts[-1]
    solved = rods.dipole_currents(rods.wires().solve(frequency))
    assert solved == pytest.approx(expected, abs=0.02 * abs(expected).max())
