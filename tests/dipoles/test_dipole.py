"""The sinusoidal dipole, against quadrature and limits."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate

from antcourse import units, waves
from antcourse.dipoles import Dipole
from antcourse.pattern import FedAntenna

ONE_METRE = units.C


def test_the_half_wave_figures():
    dipole = Dipole(0.5)
    assert isinstance(dipole, FedAntenna)
    assert dipole.impedance(ONE_METRE) == pytest.approx(73.07901 + 42.51511j, rel=5e-5)
    pattern = dipole.pattern(ONE_METRE)
    assert (pattern.directivity, pattern.peak_deg) == (pytest.approx(1.640922), (90, 0))
    assert pattern.cut(phi_deg=0).beamwidth_deg == pytest.approx(78.07772)
    assert pattern.polarisation().sense == "linear"


@pytest.mark.parametrize(("length", "radius"), [(0.05, 1e-4), (0.47, 1e-3), (0.8, 5e-3), (2.3, 1e-3)])
def test_the_reactance_is_the_induced_emf_integral(length, radius):
    k, h = 2 * np.pi, length / 2

    def reaction(z):
        tip, other_tip, feed = (np.cos(k * r) / r for r in np.hypot(radius, [z - h, z + h, z]))
        return (tip + other_tip - 2 * np.cos(k * h) * feed) * np.sin(k * (h - z))

    integral = integrate.quad(reaction, 0, h, points=[radius, h - radius], limit=200)[0]
    expected = units.ETA_0 / (2 * np.pi) * integral / np.sin(k * h) ** 2
    assert Dipole(length, radius).impedance(ONE_METRE).imag == pytest.approx(expected)


@pytest.mark.parametrize("length", [1e-6, 1e-3])
def test_a_tiny_dipole_has_the_triangular_current_s_figures(length):
    impedance = Dipole(length, length / 1e4).impedance(ONE_METRE)
    assert impedance.real == pytest.approx(np.pi / 6 * units.ETA_0 * length**2, rel=1e-5, abs=0)
    assert impedance.imag == pytest.approx(-units.ETA_0 * (np.log(5e3) - 1) / (np.pi**2 * length), rel=1e-4)


@given(st.floats(0.01, 40).filter(lambda length: abs(np.sin(np.pi * length)) > 0.02))
def test_the_feed_resistance_accounts_for_the_radiated_power(length):
    dipole = Dipole(length)
    accepted = dipole.impedance(ONE_METRE).real * dipole.current(ONE_METRE, 0) ** 2 / 2
    assert dipole.pattern(ONE_METRE).radiated_power == pytest.approx(accepted, rel=1e-5)


@pytest.mark.parametrize(("length", "mean_square"), [(0.5, 1 / 2), (1e-4, 1 / 3)])
def test_loss_follows_the_current_shape(length, mean_square):
    dipole = Dipole(length, 3e-6 + length / 1e3, conductivity=5.8e11)
    loss = waves.wire_loss_resistance(length, dipole.radius, ONE_METRE, 5.8e11, mean_square)
    assert dipole.loss_resistance(ONE_METRE) == pytest.approx(loss)
    pattern = dipole.pattern(ONE_METRE)
    share = dipole.radiation_resistance(ONE_METRE) / dipole.impedance(ONE_METRE).real
    assert pattern.gain == pytest.approx(pattern.directivity * share)


def test_a_sweep_keeps_its_shape_and_passes_the_full_wave_point():
    impedances = Dipole(1.0, 1e-3).impedance(np.array([[0.5, 1.0, 1.5]]) * ONE_METRE)
    assert impedances.shape == (1, 3)
    assert np.isinf(impedances).tolist() == [[False, True, False]]
    assert not np.isnan(impedances).any()
    assert Dipole(1.0).pattern(ONE_METRE).directivity == pytest.approx(2.410998)


def test_a_fat_dipole_warns():
    with pytest.warns(units.ModelRangeWarning, match="thin-wire"):
        Dipole(1, 0.2).impedance(1e8)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: Dipole(0), "length must be greater than 0, not 0"),
        (lambda: Dipole("1 m"), "length must be a real number"),
        (lambda: Dipole(1, 0.6), "radius must be less than half"),
        (lambda: Dipole(1, conductivity=5.8e7), "radius must be given"),
        (lambda: Dipole(1).impedance(float("nan")), "frequency"),
        (lambda: Dipole(1).pattern([1e8, 2e8]), "frequency must be one number"),
        (lambda: Dipole(1).pattern(1e18), "under 600 wavelengths"),
    ],
)
def test_impossible_input_is_refused_in_words(attempt, words):
    with pytest.raises(ValueError, match=words):
        attempt()
