from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.constants import mu_0
from scipy.integrate import quad, simpson

from antcourse.units import ModelRangeWarning
from antcourse.wires import Ground, Model, VoltageSource, Wire
from tests.reference.nec2c import Run, needs_nec2c

F = 14.2e6
SOIL = Ground(13, 0.005)


def sloper(height, rise=0.0, ground=SOIL):
    wire = Wire((0, -5.125, height), (0, 5.125, height + rise), radius=1e-3, segments=21)
    return Model(wire, VoltageSource((0, 0, height + rise / 2)), ground=ground)


@needs_nec2c
@pytest.mark.parametrize(("permittivity", "conductivity"), [(13, 0.005), (3, 1e-4), (5, 0)])
@pytest.mark.parametrize(("height", "rise"), [(400, 0), (10, 0), (0.5, 0), (0.02, 0), (0.1, 5)])
def test_impedance_agrees_with_nec2c(permittivity, conductivity, height, rise):
    deck = f"CE\nGW 1 41 0 -5.125 {height} 0 5.125 {height + rise} .001\nGE 1\n"
    (wanted,) = Run(
        deck + f"GN 2 0 0 0 {permittivity} {conductivity}\nEX 0 1 21 0 1\nFR 0 1 0 0 14.2\nXQ\nEN\n"
    ).impedances
    found = sloper(height, rise, Ground(permittivity, conductivity)).impedance(F)
    assert abs(found - wanted) < 0.5 + 0.01 * abs(wanted)


@pytest.mark.parametrize("height", [0.02, 0.05])
def test_a_wire_just_over_the_sea_loses_what_carson_found(height):
    """Here nec2c is out by up to a factor of three, so the check is the theory of power lines."""
    omega, conductivity = 2 * np.pi * F, 5

    def integrand(x):
        return (1j * np.exp(-2 * height * x) / (x + np.sqrt(x**2 + 1j * omega * mu_0 * conductivity))).real

    ohms_a_metre = omega * mu_0 / np.pi * quad(integrand, 0, np.inf)[0]
    solution = sloper(height, ground=Ground(1, conductivity)).solve(F)
    on_wire = solution.current_on()
    heat = ohms_a_metre * simpson(abs(on_wire.current) ** 2, x=on_wire.along) / 2
    assert solution.input_power == pytest.approx(heat, rel=0.03)


def test_the_near_field_obeys_faradays_law():
    solution, point, step = sloper(0.5, 3).solve(F), np.array([2.0, 3.0, 0.6]), 0.15
    offsets = step * np.array([np.eye(3), -np.eye(3)])
    ahead, behind = solution.near_field(point + offsets).e
    slope = (ahead - behind) / (2 * step)
    curl = np.array([slope[1, 2] - slope[2, 1], slope[2, 0] - slope[0, 2], slope[0, 1] - slope[1, 0]])
    wanted = -2j * np.pi * F * mu_0 * solution.near_field(point).h
    assert np.linalg.norm(curl - wanted) < 0.01 * np.linalg.norm(wanted)


def test_the_ground_wave_leans_forward_as_zenneck_found():
    mast = Model(Wire((0, 0, 1), (0, 0, 11), radius=1e-3), VoltageSource((0, 0, 6)), ground=SOIL)
    e = mast.solve(F).near_field((1000, 0, 0)).e
    epsilon = 13 - 0.005j / (2 * np.pi * F * 8.8541878e-12)
    assert e[0] / e[2] == pytest.approx(np.sqrt(epsilon - 1) / epsilon, rel=0.02)


def mast(height, ground):
    wire = Wire((0, 0, 0), (0, 0, height), radius=1e-3, segments=21)
    return Model(wire, VoltageSource((0, 0, height / 42)), ground=ground)


@needs_nec2c
@pytest.mark.filterwarnings("ignore:.*connected to real ground")
def test_a_mast_in_the_sea_agrees_with_nec2c():
    """Only so good a conductor takes the connection's own resistance out of nec2c's answer."""
    deck = "CE\nGW 1 21 0 0 0 0 0 10.3 .001\nGE 1\nGN 2 0 0 0 81 5\nEX 0 1 1 0 1\nFR 0 1 0 0 7.1\nXQ\nEN\n"
    assert mast(10.3, Ground(81, 5)).impedance(7.1e6) == pytest.approx(Run(deck).impedances[0], abs=0.5)


@pytest.mark.filterwarnings("ignore:.*connected to real ground")
@pytest.mark.parametrize("ground", [SOIL, Ground(3, 1e-4), Ground(5, 0)])
def test_the_field_of_a_grounded_mast_tends_to_its_pattern(ground):
    solution, theta, r = mast(1.5, ground).solve(F), 0.9, 300
    e = solution.near_field(r * np.array([np.sin(theta), 0, np.cos(theta)])).e
    assert r * np.linalg.norm(e) == pytest.approx(abs(solution.pattern.field(theta, 0)[0]), rel=0.02)
    assert 0 < solution.power_balance < 1


def test_high_up_the_methods_agree():
    plane = sloper(25, 3, replace(SOIL, method="reflection")).impedance(F)
    assert sloper(25, 3).impedance(F) == pytest.approx(plane, abs=0.2)


def test_mininec_ground_has_perfect_currents_and_a_real_pattern():
    model = sloper(10, ground=replace(SOIL, method="mininec"))
    assert model.impedance(F) == sloper(10, ground=Ground()).impedance(F)
    assert model.pattern(F).directivity_dbi == pytest.approx(sloper(10).pattern(F).directivity_dbi, abs=0.01)
    with pytest.warns(ModelRangeWarning, match="too near real ground for perfect-ground currents"):
        sloper(1, ground=model.ground).impedance(F)


@settings(max_examples=25)
@pytest.mark.filterwarnings("ignore:wire 0 almost meets the ground")  # as the lowest of these do
@given(st.floats(-2, 1.5), st.floats(0, 8), st.floats(1, 81), st.floats(-5, 1))
def test_no_ground_gives_back_more_than_it_gets(log_height, rise, permittivity, log_conductivity):
    solution = sloper(10**log_height, rise, Ground(permittivity, 10**log_conductivity)).solve(F)
    assert 0 < solution.power_balance < 1.001


def test_gain_and_take_off_angle_over_perfect_ground():
    solution = sloper(20, ground=Ground()).solve(F)
    elevation = solution.take_off_angle(0)
    assert np.sin(elevation) == pytest.approx(299792458 / F / 80, abs=0.003)
    assert solution.gain_at(np.pi / 2 - elevation, 0) == pytest.approx(solution.pattern.gain, rel=2e-3)


@given(st.floats(1.5, 81))
def test_brewsters_angle_of_lossless_ground(permittivity):
    assert np.tan(Ground(permittivity, 0).brewster_angle(F)) ** 2 == pytest.approx(permittivity, rel=1e-3)
