"""Two-ports, masts, edges and ranges, each against another route."""

import numpy as np
import pytest
from scipy.special import jv

from antcourse import dipoles, systems, units
from antcourse.systems._masts import solve_mast
from antcourse.systems._virtual_range import range_response
from antcourse.wires import Load, Model, VoltageSource, Wire


def pair(distance):
    return [
        Wire((0, 0, -0.24), (0, 0, 0.24), radius=1e-3),
        Wire((distance, -0.1, -0.15), (distance, 0.1, 0.15), radius=1e-3),
    ]


def ports(distance):
    feeds = [VoltageSource((0, 0, 0)), VoltageSource((distance, 0, 0))]
    return Model(pair(distance), feeds).impedance_matrix(units.C)


def test_the_far_mutual_impedance_is_that_of_the_induced_emf_method():
    dipole = dipoles.Dipole(0.5)
    length = systems.effective_length_vector(dipole, units.C)
    expected = dipoles.mutual_impedance(dipole, dipole, (50.2, 0, 0), units.C)
    assert systems.far_mutual_impedance(length, length, 50.2, units.C) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("distance", [0.15, 3])
def test_the_transfer_is_what_a_solved_load_takes(distance):
    load = Load((distance, 0, 0), resistance=30, reactance=150)
    solution = Model(pair(distance), VoltageSource((0, 0, 0)), loads=load).solve(units.C)
    expected = solution.lost_power / solution.input_power
    assert systems.two_port_transfer(ports(distance), 30 + 150j) == pytest.approx(expected, rel=1e-3)


def test_a_matrix_of_the_wrong_size_is_refused():
    with pytest.raises(ValueError, match="2×2"):
        systems.two_port_transfer(np.eye(3))


@pytest.mark.parametrize("arm", [0, 8])
def test_a_short_mast_has_the_resistance_of_its_solved_current(arm):
    solution = systems.mast_model(10, arm).solve(1e6)
    upright = solution.current_on(0)
    height = abs(np.trapezoid(upright.current, upright.along) / solution.feed_currents[0])
    assert systems.mast_resistance(height, 1e6) == pytest.approx(solution.impedances[0].real, rel=0.01)


@pytest.mark.parametrize(("height", "arm"), [(10, 0), (30, 15), (70, 0), (70, 20)])
def test_the_area_under_a_masts_current_is_half_the_effective_length_of_its_far_field(height, arm):
    far = dipoles.effective_length(systems.mast_model(height, arm), 1e6)
    assert solve_mast(height, arm, 1e6).effective_height == pytest.approx(far / 2, rel=0.01)


def test_the_effective_height_is_half_that_of_the_mast_with_its_image():
    whole = dipoles.ShortDipole(20, tip_current=0.6).effective_length(1e6)
    assert systems.effective_height(10, 0.6) == pytest.approx(whole / 2)


@pytest.mark.parametrize("clearance", [-8, 3, 11])
def test_a_knife_edge_passes_the_sum_of_the_wavelets_above_it(clearance):
    def above(lowest):
        y = np.linspace(lowest, 900, 400_001)
        detour = np.hypot(1000, y) + np.hypot(3000, y) - 4000
        return np.trapezoid(np.exp(-2j * np.pi * detour / 0.3 - (y / 250) ** 4), y)

    expected = abs(above(-clearance) / above(-900))
    assert systems.knife_edge_factor(clearance, 1000, 3000, units.C / 0.3) == pytest.approx(
        expected, rel=2e-3
    )


def test_the_pointing_loss_follows_a_tapered_dish():
    u = np.pi * 40 * np.sin(np.radians(0.5))
    expected = -units.field_to_db(8 * jv(2, u) / u**2)  # a parabolic taper, 40 wavelengths across
    loss = systems.pointing_loss_db(0.5, systems.dish_beamwidth_deg(40, units.C))
    assert loss == pytest.approx(expected, abs=0.15)
    with pytest.warns(units.ModelRangeWarning, match="main lobe"):
        systems.pointing_loss_db(2, 2)


def test_a_range_gives_the_far_pattern_and_the_fresnel_integral():
    angle = np.radians([0, 3, 8])
    assert range_response(10, np.inf, units.C, angle) == pytest.approx(np.sinc(10 * np.sin(angle)), abs=1e-3)
    x = np.linspace(-0.5, 0.5, 2001)
    quadratic = np.trapezoid(np.exp(-2j * np.pi * x**2), x)  # the edges lag by 90°
    assert range_response(40, 800, units.C, 0) == pytest.approx(quadratic, abs=2e-3)


def test_a_walls_echo_adds_a_turned_copy_of_the_far_pattern():
    angle, wall = np.radians(np.arange(-30, 31, 2.5)), np.radians(25)
    expected = np.sinc(10 * np.sin(angle)) + 0.1 * np.sinc(10 * np.sin(angle - wall))
    assert range_response(10, np.inf, units.C, angle, echo=(0.1, wall)) == pytest.approx(expected, abs=2e-3)


def test_a_turned_antenna_takes_what_the_poincare_sphere_says():
    wave, turns = systems.PolarisationState.from_ellipse(2, 0.4), np.linspace(0, 3, 7)
    antenna = systems.PolarisationState.from_ellipse(3, 0.1, "left", -1)
    matched = [systems.PolarisationState.from_ellipse(3, 0.1 + turn, "left") for turn in turns]
    expected = [(1 + wave.poincare @ each.poincare) / 2 for each in matched]
    assert wave.loss_factor(antenna, turns) == pytest.approx(expected)
