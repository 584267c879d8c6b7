import numpy as np
import pytest

from antcourse import dipoles
from antcourse.dipoles._circuits import misalignment_for_loss
from antcourse.dipoles._elements import element_phasors
from antcourse.dipoles._resonance import half_power_bandwidth
from antcourse.units import C
from antcourse.wires import IncidentWave, Model, Wire


@pytest.mark.parametrize("length", [0.1, 0.5, 1.0, 1.7, 3.0])
@pytest.mark.parametrize("theta", [0.3, 1.0, np.pi / 2])
def test_the_elements_add_up_to_the_closed_form(length, theta):
    total = element_phasors(dipoles.Dipole(length), C, theta, count=2000).sum()
    kh = np.pi * length
    assert total == pytest.approx((np.cos(kh * np.cos(theta)) - np.cos(kh)) / np.sin(theta) ** 2, abs=1e-4)


@pytest.mark.parametrize("length", [0.1, 0.5, 1.0, 1.4])
@pytest.mark.parametrize("theta", [0.7, np.pi / 2])
def test_a_matched_receiver_takes_what_its_transmitting_gain_says(length, theta):
    dipole = dipoles.Dipole(length, 1e-3)
    load = dipole.wires().impedance(C).conjugate()
    current = dipoles.receiving_model(dipole, load, theta, field=2).solve(C).load_currents[0]
    area = dipole.wires().pattern(C).gain_at(theta, 0) / (4 * np.pi)
    assert abs(current) ** 2 * load.real / 2 == pytest.approx(area * 2**2 / (2 * 376.73), rel=2e-3)


def test_an_open_dipole_scatters_like_two_separate_rods():
    opened = dipoles.receiving_model(dipoles.Dipole(0.5, 1e-4), np.inf).solve(C)
    rods = [Wire((0, 0, side * 0.002), (0, 0, side * 0.25), radius=1e-4) for side in (-1, 1)]
    apart = Model(rods, IncidentWave(np.pi / 2, 0)).solve(C)
    assert abs(opened.load_currents[0]) < 1e-9
    assert opened.pattern.radiated_power == pytest.approx(apart.pattern.radiated_power, rel=0.1)


def test_a_negative_load_is_refused():
    with pytest.raises(ValueError, match="load"):
        dipoles.receiving_model(dipoles.Dipole(0.5), -50)


@pytest.mark.parametrize(("loss_db", "degrees"), [(0, 0), (3.0103, 45), (6.0206, 60)])
def test_a_twist_costs_the_familiar_decibels(loss_db, degrees):
    assert np.degrees(misalignment_for_loss(loss_db)) == pytest.approx(degrees, abs=1e-3)


def test_the_half_power_band_is_that_of_a_swept_short_dipole():
    dipole, ratio = dipoles.ShortDipole(0.01, 1e-5), np.linspace(0.99, 1.01, 20001)
    impedance = dipole.impedance(C)
    loop = dipole.impedance(C * ratio) + 100 - 1j * impedance.imag * ratio
    swept = np.ptp(ratio[abs(loop) ** 2 <= 2 * abs(loop).min() ** 2])
    assert half_power_bandwidth(impedance.real + 100, impedance.imag) == pytest.approx(swept, rel=2e-3)
