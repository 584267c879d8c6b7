"""The one-line formulas that labs and exercises use, each against another route."""

import numpy as np
import pytest
from scipy.integrate import quad

from antcourse import antennas, units, waves
from antcourse.antennas._loops import small_loop_q
from antcourse.antennas._patch import cosine_inset, narrow_slot_conductance
from antcourse.antennas._reflectors import cell_phase, cone_that_spills, exponent_for_beamwidth
from antcourse.antennas._travelling import rule_lobe_deg, wave_current
from antcourse.antennas._yagi import pair_impedance, parasite_current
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
