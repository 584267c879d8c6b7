"""Current and power through surfaces, against the conservation of charge and of energy."""

import numpy as np
import pytest
from scipy.integrate import quad

from antcourse import radiation, units, waves
from antcourse.waves._plane_wave import currents_through_cup
from antcourse.waves._power import instantaneous_power

PLATE, GAP, FREQUENCY, VOLTS = 0.03, 0.002, 5e6, 7.0
OMEGA = 2 * np.pi * FREQUENCY
LEAD_CURRENT = 1j * OMEGA * units.EPSILON_0 * np.pi * PLATE**2 / GAP * VOLTS


@pytest.mark.parametrize("radius", [0.005, 0.02, 0.03, 0.05])
def test_a_cup_in_the_gap_meets_the_current_that_charges_the_plate_outside_it(radius):
    conduction, displacement = currents_through_cup(LEAD_CURRENT, 0.0004, radius, PLATE, GAP)
    surface_charge, cut = units.EPSILON_0 * VOLTS / GAP, min(radius, PLATE)
    outside = quad(lambda rho: surface_charge * 2 * np.pi * rho, cut, PLATE)[0]
    assert conduction == pytest.approx(1j * OMEGA * outside)
    density = waves.displacement_current_density(VOLTS / GAP, FREQUENCY)
    assert displacement == pytest.approx(density * np.pi * cut**2)


def test_a_cup_that_ends_on_either_lead_meets_only_conduction_current():
    conduction, displacement = currents_through_cup(2j, [-0.0011, 0.0011], 0.02, PLATE, GAP)
    assert conduction.tolist() == [2j, 2j]
    assert not displacement.any()


def test_a_cup_needs_a_radius():
    with pytest.raises(ValueError, match="radius"):
        currents_through_cup(1, 0, 0, PLATE, GAP)


@pytest.mark.parametrize("phase", [0.0, 0.7, 2.0])
def test_what_enters_a_shell_and_does_not_leave_is_stored_in_it(phase):
    element, frequency, inner, outer = radiation.HertzianDipole(0.02, 1 + 0.5j), 300e6, 0.08, 0.5

    def leaving(radius):
        def fields(theta, phi):
            on_sphere = element.fields(frequency, radius, theta, phi)
            return on_sphere.e, on_sphere.h

        return instantaneous_power(fields, radius, phase)

    cosines, weights = np.polynomial.legendre.leggauss(8)

    def storing(r):
        """Return the rate of change of ½εE² + ½μH², integrated over the sphere of radius r."""
        here = element.fields(frequency, r, np.arccos(cosines))
        rate = 0
        for constant, field in ((units.EPSILON_0, here.e), (units.MU_0, here.h)):
            now = field * np.exp(1j * phase)
            rate += constant * (now.real * (2j * np.pi * frequency * now).real).sum(axis=-1)
        return 2 * np.pi * r**2 * weights @ rate

    assert leaving(inner) - leaving(outer) == pytest.approx(quad(storing, inner, outer)[0])


def test_far_out_the_power_pulses_between_nothing_and_twice_the_mean():
    element = radiation.HertzianDipole(0.02)

    def fields(theta, phi):
        far = element.far_fields(300e6, 50.0, theta, phi)
        return far.e, far.h

    phase = np.linspace(0, np.pi, 7)
    wanted = 2 * element.radiated_power(300e6) * np.sin(phase - units.wavenumber(300e6) * 50) ** 2
    assert instantaneous_power(fields, 50.0, phase) == pytest.approx(wanted)
