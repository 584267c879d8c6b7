"""Wire loss, tuning coils and the Wheeler cap, against circuits and static fields."""

import numpy as np
import pytest

from antcourse import units, waves
from antcourse.radiation import HertzianDipole
from antcourse.waves._small_antennas import capped_impedance

COPPER = 5.8e7


@pytest.mark.parametrize("depths", [0.1, 1, 2, 5, 12])
def test_a_wire_has_the_resistance_of_its_coupled_tubes(depths):
    frequency, count = 1e6, 600
    radius = depths * waves.skin_depth(frequency, COPPER)
    r = (np.arange(count) + 0.5) * radius / count
    resistance = 1 / (COPPER * 2 * np.pi * r * radius / count)
    inductance = units.MU_0 / (2 * np.pi) * np.log(radius / np.maximum.outer(r, r))
    currents = np.linalg.solve(np.diag(resistance) + 2j * np.pi * frequency * inductance, np.ones(count))
    expected = (1 / currents.sum()).real
    assert waves.exact_resistance_per_metre(radius, frequency, COPPER) == pytest.approx(expected, rel=1e-3)


def test_only_a_capacitive_antenna_needs_a_coil():
    assert waves.coil_resistance([-600, 0, 40], 150) == pytest.approx([4, 0, 0])


@pytest.mark.parametrize("vswr", [1.5, 2, 3])
def test_a_series_circuit_of_the_q_found_reaches_the_vswr_at_the_band_edges(vswr):
    low, high = 863e6, 928e6
    centre, edges = np.sqrt(low * high), np.array([low, high])
    q = waves.q_for_bandwidth((high - low) / centre, vswr)
    impedance = 50 + 50j * q * (edges / centre - centre / edges)
    assert units.vswr(units.reflection_coefficient(impedance)) == pytest.approx([vswr, vswr])


def test_a_small_cap_acts_as_its_static_fields_say():
    frequency, length, radius = 10e6, 0.01, 0.1
    ohms = HertzianDipole(length).radiation_resistance(frequency)
    found = capped_impedance(ohms, radius, frequency, COPPER)
    # The charge induced on the wall makes a uniform field p/(4πε₀b³) along the dipole.
    moment = length / (2j * np.pi * frequency)
    reaction = -length * moment / (4 * np.pi * units.EPSILON_0 * radius**3)
    assert found.imag == pytest.approx(reaction.imag, rel=1e-3)
    # That field's displacement current adds half to the Biot–Savart field at the wall.
    h_squared = (1.5 * length / (4 * np.pi * radius**2)) ** 2 * 2 / 3
    wall_loss = waves.surface_resistance(frequency, COPPER) * h_squared * 4 * np.pi * radius**2
    assert found.real == pytest.approx(wall_loss, rel=1e-3)


def test_the_wall_loss_peaks_at_the_cavity_resonance():
    frequencies = np.linspace(300e6, 600e6, 30001)
    peak = frequencies[capped_impedance(1, 0.3, frequencies, COPPER).real.argmax()]
    assert waves.cap_resonance(0.3) == pytest.approx(peak, rel=1e-4)
