import numpy as np
import pytest

from antcourse import antennas, arrays, dipoles, files, matching, plots, systems, units
from antcourse.antennas import Helix, Horn, Loop, Paraboloid, Patch, Slot, Yagi
from tests.antennas.examples import CLASSICAL, SOLVED, F, example
from tests.reference.nec2c import Run, needs_nec2c


@needs_nec2c
@pytest.mark.parametrize("name", SOLVED)
def test_nec2c_agrees_or_fails_its_own_power_balance(name, tmp_path):
    antenna = example(name)
    solution = antenna.wires().solve(F)
    files.write_nec(tmp_path / "deck.nec", antenna.wires(), F)
    run = Run((tmp_path / "deck.nec").read_text(encoding="ascii").replace(" 73 1000 ", " 73 1001 "))
    assert solution.power_balance == pytest.approx(1, abs=0.002)
    if run.average_gain / (2 if antenna.wires().ground else 1) == pytest.approx(
        solution.efficiency, rel=0.02
    ):
        assert abs(antenna.impedance(F) - run.impedances[0]) < 3 + 0.03 * abs(run.impedances[0])
        assert antenna.pattern(F).gain_dbi == pytest.approx(run.pattern[:, 2].max(), abs=0.2)
    else:
        assert name in ("inverted-F", "PIFA", "spiral", "Koch dipole", "Koch loop", "Sierpinski")


@pytest.mark.parametrize("name", SOLVED + CLASSICAL)
def test_it_is_an_element_one_end_of_a_link_a_load_and_a_drawing(name):
    antenna = example(name)
    pattern = antenna.pattern(F)
    theta, phi = np.radians(pattern.peak_deg)
    pair = arrays.Array([(0, 0, 0), (0, 14, 0)], [1, 1], antenna).steered(F, theta, phi).pattern(F)
    assert pair.intensity(theta, phi) == pytest.approx(4 * pattern.peak_intensity, rel=1e-6)
    ray = np.array([np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)])
    steps = dict(systems.Link(antenna, dipoles.Dipole(0.5), 1e4 * ray + 1e-3).budget(1, F).steps)
    assert steps["transmitting antenna"] + steps["transmit pointing"] == pytest.approx(
        pattern.gain_dbi, abs=1e-3
    )
    if hasattr(antenna, "impedance"):
        assert matching.l_networks(antenna, F)[0].input_impedance(antenna, F) == pytest.approx(50, abs=1e-3)
    assert "m" in plots.antenna_view(antenna).description.split()[-1]


@pytest.mark.parametrize(
    "name",
    [
        "resonant loop",
        "square loop",
        "folded dipole",
        "Yagi",
        "inverted-L",
        "Koch dipole",
        "Koch loop",
        "slot",
    ],
)
def test_a_resonant_design_has_no_reactance(name):
    assert example(name).impedance(F).imag == pytest.approx(0, abs=0.05)


@pytest.mark.parametrize("name", ["inverted-F", "patch"])
def test_a_matched_design_gives_50_ohms(name):
    assert example(name).impedance(F) == pytest.approx(50, abs=1)


@pytest.mark.parametrize("turns", [1, 3])
def test_the_small_loop_rules_hold_for_a_small_loop(turns):
    loop = Loop(0.003, 5e-6, turns, spacing=4e-5, conductivity=1e12)
    solution = loop.wires().solve(F)
    z = solution.impedances[0]
    assert z.real * solution.efficiency == pytest.approx(
        loop.rule_radiation_resistance(F), rel=0.03 if turns == 1 else 0.12
    )
    assert z.real == pytest.approx(loop.rule_loss_resistance(F), rel=0.04)
    assert z.imag == pytest.approx(2 * np.pi * F * loop.rule_inductance, rel=0.05)


def test_a_small_loop_has_the_near_field_of_a_magnetic_dipole():
    loop = Loop(0.001, 2e-6)
    solution = loop.wires().solve(F)
    ideal = antennas.MagneticDipole(loop.area, current=solution.feed_currents[0]).fields(F, 0.1, 1.0)
    h = solution.near_field(0.1 * np.array([np.sin(1), 0, np.cos(1)])).h
    assert (h @ [np.sin(1), 0, np.cos(1)], h @ [np.cos(1), 0, -np.sin(1)]) == pytest.approx(
        (ideal.h_r, ideal.h_theta), rel=0.005
    )


def test_the_two_mode_rule_is_near_the_solved_folded_dipole():
    folded = antennas.FoldedDipole(0.49, 0.001, 1e-5)
    assert folded.rule_impedance(F) == pytest.approx(folded.impedance(F), rel=0.15)


@pytest.mark.parametrize("backed", [False, True])
def test_a_slot_radiates_what_its_conductance_takes(backed):
    slot = Slot(0.5, 1e-3, backed=backed)
    assert slot.pattern(F).radiated_power == pytest.approx((1 / slot.impedance(F)).real / 2, rel=1e-4)
    assert slot.pattern(F).polarisation(theta_deg=0, phi_deg=0).tilt_deg == pytest.approx(
        90
    )  # across the slot


def test_a_patch_radiates_what_its_edge_resistance_takes_and_a_lossy_board_shares_it():
    patch, lossy = (
        Patch.resonant(F, 0.01, 4.4),
        Patch.resonant(F, 0.01, 4.4, loss_tangent=0.02, conductivity=5.8e7),
    )
    assert patch.pattern(F).radiated_power == pytest.approx(1 / (2 * patch.impedance(F).real), rel=0.005)
    assert lossy.efficiency(F) == pytest.approx(lossy.impedance(F).real / patch.impedance(F).real, rel=0.01)


def test_a_blocked_dish_agrees_with_a_plane_aperture():
    dish = Paraboloid(12, 5, 3, blockage=2)

    def lit(x, y):
        return dish.illumination(np.hypot(x, y)) * (abs(np.hypot(x, y) - 3.5) < 2.5)

    theta = np.radians([0, 3, 9])
    wanted = arrays.PlaneAperture(12, 12, lit).pattern(F).field(theta, 0)[0]
    assert dish.pattern(F).field(theta, 0)[0] == pytest.approx(wanted, abs=0.005 * abs(wanted[0]))
    assert dish.pattern(F).gain == pytest.approx(systems.dish_gain(12, F, dish.aperture_efficiency), rel=1e-4)


def test_a_reflectarray_points_as_designed_and_loses_gain_off_its_frequency():
    surface = antennas.Reflectarray(24, 0.5, 9, F, 0.4, 1.0)
    assert surface.pattern(F).peak_deg == pytest.approx(np.degrees([0.4, 1.0]), abs=0.3)
    assert 0.5 < surface.pattern(F).gain / arrays.area_directivity(144, F, 0.4) < 0.85
    assert surface.pattern(0.8 * F).gain_dbi < surface.pattern(F).gain_dbi - 3


def test_designs_reach_their_gain():
    assert Yagi.for_gain(F, 12, 2e-3).forward_gain_dbi(F) == pytest.approx(12.5, abs=0.5)
    assert example("dish").pattern(F).gain_dbi == pytest.approx(30, abs=0.01)
    horn = example("horn")
    assert horn.pattern(F).gain_dbi == pytest.approx(18, abs=0.01)
    assert horn.h_length * (1 - 0.76 / horn.width) == pytest.approx(horn.e_length * (1 - 0.34 / horn.height))
    assert Helix.for_gain(F, 9, 1e-3, solved=True).pattern(F).gain_dbi >= 9


def test_kraus_is_several_decibels_high():
    helix = example("axial helix")
    assert 2.5 < units.power_to_db(helix.rule_directivity(F)) - helix.pattern(F).gain_dbi < 5.5


def test_wideband_designs_hold_across_their_bands():
    sweep = F * np.geomspace(0.7, 1.5, 9)
    assert units.vswr(units.reflection_coefficient(example("log-periodic").impedance(sweep), 100)).max() < 1.6
    spiral = antennas.Spiral.for_band(F, 4 * F)
    assert (
        units.vswr(units.reflection_coefficient(spiral.impedance(F * np.geomspace(1, 4, 5)), 188)).max() < 1.7
    )
    assert [spiral.pattern(2 * F).polarisation(theta_deg=theta, phi_deg=0).sense for theta in (0, 180)] == [
        "right",
        "left",
    ]


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: Patch.resonant(F, 0.05, 2.2).pattern(F), "height in wavelengths up to 0.02"),
        (lambda: example("patch").impedance(2 * F), "frequency over resonance"),
        (lambda: Horn(0.6, 0.4).pattern(F), "mouth in wavelengths"),
        (lambda: Paraboloid(2, 1).pattern(F), "diameter in wavelengths from 5"),
        (lambda: Slot(0.5, 0.08).impedance(F), "width over length"),
        (lambda: Loop(0.5, 1e-3).rule_radiation_resistance(F), "small-loop rule"),
        (lambda: example("axial helix").rule_directivity(2 * F), "circumference"),
        (lambda: antennas.DielectricResonator(1, 1, 3).resonant_frequency, "permittivity"),
    ],
)
def test_a_model_outside_its_range_warns(attempt, words):
    with pytest.warns(units.ModelRangeWarning, match=words):
        attempt()


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: antennas.DielectricResonator.resonant(F, 20).pattern(F), "only its resonant_frequency"),
        (lambda: matching.l_networks(example("dish"), F), "no model"),
        (lambda: Patch.resonant(F, 0.01, 2.2, z0=900), "z0 must be between"),
        (lambda: Yagi([0.5, 0.48], [0], 1e-3), "positions must have one number"),
        (lambda: Loop(-1, 1e-3), "perimeter must be greater than 0"),
        (lambda: Horn.for_gain(F, 20, 0.4, 0.2), "cut off"),
        (lambda: antennas.Spiral.for_band(2e9, 1e9), "highest must be above lowest"),
    ],
)
def test_the_impossible_is_refused_by_name(attempt, words):
    with pytest.raises(ValueError, match=words):
        attempt()
