"""The one-line formulas that labs and exercises use, each against another route."""

import numpy as np
import pytest
from scipy.integrate import quad

from antcourse import antennas, units, waves
from antcourse.antennas._loops import bearing_voltage, small_loop_q
from antcourse.antennas._patch import cosine_inset, narrow_slot_conductance
from antcourse.antennas._reflectors import cell_phase, cone_that_spills, exponent_for_beamwidth
from antcourse.antennas._travelling import rule_lobe_deg, wave_current
from antcourse.antennas._wideband import arm_shape
from antcourse.antennas._yagi import gain_over_half_wave, pair_impedance, parasite_current
from antcourse.units import C


def test_a_small_loops_q_is_that_of_its_solved_impedance():
    loop = antennas.Loop(np.pi, 0.011, conductivity=5.8e7)
    ohms = loop.rule_radiation_resistance(2e6) + loop.rule_loss_resistance(2e6)
    assert small_loop_q(loop, 2e6, ohms) == pytest.approx(waves.tuned_q(loop, 2e6), rel=0.03)


def test_a_pairs_formulas_solve_its_impedance_matrix():
    driven, mutual, own = 70 + 5j, 60 - 7j, 73 - 40j
    first, second = np.linalg.solve([[driven, mutual], [mutual, own]], [1, 0])
    assert parasite_current(mutual, own) == pytest.approx(second / first)
    assert pair_impedance(driven, mutual, own) == pytest.approx(1 / first)


def test_the_narrow_limit_is_the_integral_for_a_short_slot():
    assert narrow_slot_conductance(0.02, C) == pytest.approx(antennas.slot_conductance(0.02, C), rel=2e-3)


def test_the_cosine_finds_the_line_models_inset_on_a_thin_board():
    patch = antennas.Patch.resonant(1e9, 0.5e-3, 2.2, z0=50)
    assert cosine_inset(patch.length, patch.edge_resistance, 50) == pytest.approx(patch.inset, rel=0.01)


def test_a_feeds_beamwidth_and_cones_agree_with_its_pattern():
    assert exponent_for_beamwidth(np.pi / 2) == pytest.approx(2)
    outside, _ = quad(lambda t: 7 * np.cos(t) ** 6 * np.sin(t), cone_that_spills(6, 0.3), np.pi / 2)
    assert outside == pytest.approx(0.3)


def test_a_cell_reflects_as_a_parallel_resonator_on_a_line():
    q, ratio = 200, 1.002
    tank = 50 / (1j * q * (ratio - 1 / ratio))
    assert cell_phase(q, ratio - 1) == pytest.approx(np.angle(units.reflection_coefficient(tank)), rel=2e-3)


def test_no_current_leaves_the_open_end_of_a_wire():
    assert abs(wave_current(2 * np.pi, 3.3, -1, [1.65, 1.4])) == pytest.approx([0, 2], abs=1e-12)


@pytest.mark.parametrize("length", [2, 4, 8])
def test_the_lobe_rule_is_within_a_degree_of_the_pattern(length):
    peak_deg = antennas.travelling_wave_pattern(length, C).peak_deg[0]
    assert rule_lobe_deg(length) == pytest.approx(peak_deg, abs=1)


def test_a_loops_bearing_voltage_is_its_pattern_and_a_whip_leaves_one_null():
    off_plane, pattern = np.radians([0, 30, 80]), antennas.MagneticDipole(1e-4).pattern(C)
    assert 1.5 * bearing_voltage(off_plane, False) ** 2 == pytest.approx(
        pattern.directivity_at(np.pi / 2 - off_plane, 0)
    )
    assert bearing_voltage([0, np.pi], True) == pytest.approx([2, 0])


def test_a_yagis_gain_from_its_feed_is_that_from_its_whole_pattern():
    yagi = antennas.Yagi([0.5] * 3, [-0.2, 0, 0.25], 1e-5)
    currents, integrated = yagi.rule_currents(C), yagi.rule_pattern(C).gain_at(np.pi / 2, 0)
    factor = abs(currents @ np.exp(2j * np.pi * np.array(yagi.positions)) / currents[1])
    assert yagi.rule_gain_at(C, np.pi / 2, 0) == pytest.approx(integrated, rel=1e-3)
    assert 1.641 * gain_over_half_wave(factor, (1 / currents[1]).real) == pytest.approx(integrated, rel=1e-3)


def test_a_patchs_gain_from_its_edges_is_that_from_its_whole_pattern():
    patch = antennas.Patch.resonant(2.4e9, 1.6e-3, 4.4, loss_tangent=0.02)
    assert patch.gain_at(2.45e9, 0.4, 1) == pytest.approx(patch.pattern(2.45e9).gain_at(0.4, 1), rel=1e-4)


def test_every_ray_of_a_dish_has_the_same_path_to_the_focal_plane():
    angles = np.linspace(-1.4, 1.4, 9)
    rho, z = antennas.Paraboloid(1, 0.4).surface(angles)
    assert np.hypot(rho, 0.4 - z) + 0.4 - z == pytest.approx(0.8)
    assert np.arctan2(rho, 0.4 - z) == pytest.approx(angles)


def test_a_horn_built_on_a_guide_reaches_it_in_one_plane():
    horn = antennas.Horn.on_guide(0.12, 0.1, 0.15, 0.03, 0.01)
    assert (horn.h_length, horn.e_length) == pytest.approx((0.2, 1 / 6))
    assert horn.flare_lengths(0.03, 0.01) == pytest.approx((0.15, 0.15))
    assert antennas.Horn.on_guide(0.03, 0.1, 0.15, 0.03, 0.01).h_length == np.inf
    with pytest.raises(ValueError, match="width"):
        antennas.Horn.on_guide(0.02, 0.1, 0.15, 0.03, 0.01)


def test_a_self_complementary_arm_covers_a_quarter_of_each_circle():
    from matplotlib.path import Path

    arm, circle = (
        arm_shape(antennas.Spiral(0.003, 0.22, 2)),
        0.015 * np.exp(1j * np.radians(np.arange(0, 360, 0.25))),
    )
    inside = Path(np.c_[arm.real, arm.imag]).contains_points(np.c_[circle.real, circle.imag])
    assert inside.mean() == pytest.approx(0.25, abs=0.01)


def test_each_band_of_a_gasket_halves_its_active_triangle():
    gasket = antennas.Sierpinski(0.08, 2)
    heights = [gasket.rule_active_height(each) for each in (1e8, *gasket.rule_frequencies, 1e11)]
    assert heights == pytest.approx([0.08, 0.04, 0.02, 0.02])
