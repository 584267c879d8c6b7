"""The models and scorecards of the three projects, each against a route of its own."""

from dataclasses import replace

import numpy as np
import pytest
import skrf
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.constants import k as boltzmann
from skrf.media import MLine

from antcourse import antennas, arrays, exercises, matching, modelling, systems, units
from antcourse.modelling import GroundStation, Microstrip, PatchArray, Requirement, Scorecard
from antcourse.modelling._patch_array import transformer_ohms
from antcourse.systems import Cascade, Stage

YAGI = antennas.Yagi([1.04, 0.99, 0.937, 0.858], [0, 0.4, 0.62, 1.08], 3e-3, conductivity=3.5e7)
YAGI_LIMITS = modelling.YagiSpecification(8.5, 18, 1.5, 1.1)
CENTRE, BAND = 2.437e9, (2.426e9, 2.448e9)
LOSSLESS = antennas.Patch.resonant(CENTRE, 1.6e-3, 2.2, 50)
PATCH = antennas.Patch.resonant(CENTRE, 1.6e-3, 2.2, 50, loss_tangent=0.001, conductivity=5.8e7)
PANEL = PatchArray(PATCH, 0.085, arrays.chebyshev(4, 25), np.radians(45), CENTRE)
PANEL_LIMITS = modelling.PatchArraySpecification(11, 10, -17, 1.5, 0.32, BAND, tilt_error_deg=1.5)
LINK = modelling.Downlink(2.25e9, 550e3, 33, 2e6, 4.5)
CHAIN = Cascade([Stage.loss(0.5), Stage.amplifier(25, 0.7), Stage.loss(5.5), Stage.amplifier(30, 6)])
STATION = GroundStation(antennas.Paraboloid(1.2, 0.48, blockage=0.12), CHAIN)
STATION_LIMITS = modelling.StationSpecification(LINK, 10, 3, 3, 1.2, 20)
YAGI_CASE = modelling.score_yagi, YAGI, YAGI_LIMITS
PANEL_CASE = modelling.score_patch_array, PANEL, PANEL_LIMITS
STATION_CASE = modelling.score_station, STATION, STATION_LIMITS


class MatchedPatch(antennas.Patch):
    # A real inset leaves an ohm or so of reactance, and the weights are promised only into 50 Ω.
    def impedance(self, frequency):
        return np.full(np.shape(frequency), 50 + 0j)


def test_a_scorecard_prints_and_measures_each_line():
    card = Scorecard((Requirement("gain", 9.5, 9, "dBi", True, 0.5), Requirement("VSWR", 2, 1.5, "", False)))
    assert card.margins == pytest.approx([1, -0.5])
    assert not card.passed
    assert " ".join(str(card).split()[2:]) == "gain 9.5 dBi at least 9 dBi met VSWR 2.0 at most 1.5 NOT MET"
    with pytest.raises(KeyError, match="'gain', 'VSWR'"):
        card["boom"]


@pytest.mark.parametrize(
    ("case", "tighter", "line"),
    [
        (YAGI_CASE, {"gain_dbi": 9.5}, "gain"),
        (YAGI_CASE, {"front_to_back_db": 25}, "front to back"),
        (YAGI_CASE, {"z0": 75}, "VSWR"),
        (YAGI_CASE, {"boom": 1}, "boom"),
        (PANEL_CASE, {"gain_dbi": 13}, "realised gain"),
        (PANEL_CASE, {"tilt_deg": 12}, "tilt error"),
        (PANEL_CASE, {"sidelobe_db": 25}, "sidelobe level"),
        (PANEL_CASE, {"vswr": 1.05}, "VSWR"),
        (PANEL_CASE, {"span": 0.3}, "span"),
        (PANEL_CASE, {"track": 2e-3}, "narrowest track"),
        (STATION_CASE, {"lowest_elevation_deg": 3}, "link margin"),
        (STATION_CASE, {"polarisation_loss_db": 0.1}, "polarisation loss"),
        (STATION_CASE, {"size": 1}, "size"),
        (STATION_CASE, {"gain_ahead_db": 15}, "gain ahead of the receiver"),
    ],
)
def test_a_worked_design_passes_and_each_line_can_fail_alone(case, tighter, line):
    score, design, limits = case
    assert score(design, limits).passed
    assert [each.name for each in score(design, replace(limits, **tighter)) if not each.met] == [line]


@pytest.mark.parametrize(
    ("id", "copied"),
    [
        ("8.4/five-elements", {"l1": 990, "l2": 937, "l3": 858, "l4": 600, "x1": 400, "x2": 620, "x3": 1080}),
        ("8.5/eight-patches", {"length": 40.68, "width": 48.6, "inset": 13.7, "lag": 45}),
        ("8.6/weather-satellite", {"diameter": 1.2, "focal_length": 0.48, "preamplifier": 25}),
        ("8.6/weather-satellite", {"diameter": 2.6, "focal_length": 1.04}),  # the largest that is allowed
    ],
)
def test_the_worked_design_does_not_pass_the_exercise(id, copied):
    for seed in range(8):
        exercise = exercises.get(id, seed)
        assert "NOT MET" in exercise.check(exercise.answer | copied).message


def test_a_yagi_sweep_agrees_with_the_integrated_pattern():
    got = modelling.sweep_yagi(YAGI, [144e6, 146e6])
    assert got.gain_dbi == pytest.approx([YAGI.forward_gain_dbi(f) for f in (144e6, 146e6)], abs=0.01)
    assert got.front_to_back_db[0] == pytest.approx(YAGI.pattern(144e6).cut(theta_deg=90).front_to_back_db)


def test_the_cutting_list_counts_from_the_back_rod():
    moved = replace(YAGI, positions=np.array(YAGI.positions) - 0.4)
    assert modelling.cutting_list(moved).splitlines()[3].split() == [
        "director",
        "1",
        "937",
        "mm",
        "620",
        "mm",
    ]


@pytest.mark.parametrize("ohms", [30, 50, 100, 140])
@pytest.mark.parametrize("permittivity", [2.2, 4.4])
def test_microstrip_agrees_with_scikit_rf(ohms, permittivity):
    strip = Microstrip.of_impedance(ohms, 1.6e-3, permittivity)
    band = skrf.Frequency(1, 1, 1, "GHz")
    peer = MLine(band, w=strip.width, h=1.6e-3, ep_r=permittivity, disp="none", diel="frequencyinvariant")
    assert peer.z0_characteristic.real == pytest.approx(ohms, rel=0.01)
    assert peer.ep_reff_f.real == pytest.approx(strip.effective_permittivity, rel=0.015)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.lists(st.floats(0.4, 1), min_size=8, max_size=8), st.floats(-0.8, 0.8), st.floats(2.38e9, 2.5e9))
def test_a_lossless_feed_delivers_its_weights_and_keeps_its_power(weights, lag, frequency):
    array = PatchArray(LOSSLESS, 0.08, weights, lag, CENTRE)
    voltages = replace(array, patch=MatchedPatch(**vars(LOSSLESS))).voltages(CENTRE)
    wanted = np.array(weights) * np.exp(-1j * lag * np.arange(8))
    assert voltages / voltages[0] == pytest.approx(wanted / wanted[0], rel=1e-9)
    delivered = np.sum(abs(array.voltages(frequency)) ** 2) * (1 / LOSSLESS.impedance(frequency)).real
    assert delivered == pytest.approx((1 / array.impedance(frequency)).real)


def test_a_tee_off_resonance_agrees_with_the_lines_of_chapter_6():
    array, frequency = PatchArray(LOSSLESS, 0.08, [1, 2], 0.6, CENTRE), 2.46e9

    def line(strip, length):
        return matching.Line(strip.z0, length, velocity_factor=strip.effective_permittivity**-0.5)

    arms = [
        line(arm.transformer, arm.transformer_length).input_impedance(
            line(array.line, arm.line_length).input_impedance(LOSSLESS, frequency), frequency
        )
        for arm in array.branches
    ]
    assert array.impedance(frequency) == pytest.approx(1 / (1 / arms[0] + 1 / arms[1]))


def test_the_row_radiates_as_an_array_of_chapter_4():
    peer = arrays.linear(4, 0.085, PANEL.voltages(BAND[0]), element=PATCH, direction=(0, 1, 0)).pattern(
        BAND[0]
    )
    pattern = PANEL.pattern(BAND[0])
    assert pattern.directivity == pytest.approx(peer.directivity, rel=1e-4)
    assert pattern.peak_deg == pytest.approx(peer.peak_deg, abs=0.01)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.floats(3e5, 2e6), st.floats(0.2, np.pi / 2))
def test_a_pass_keeps_to_its_orbit(altitude, highest):
    path = modelling.satellite_pass(altitude, highest, 0.1)
    assert path.elevation[[0, 60, -1]] == pytest.approx([0.1, highest, 0.1])
    assert path.distance == pytest.approx(modelling.slant_range(altitude, path.elevation), rel=1e-6)


def test_an_overhead_pass_takes_its_share_of_the_period():
    # An orbit 420 km up takes 92.8 minutes.
    share = np.arccos(6371 / 6791) / np.pi
    assert np.ptp(modelling.satellite_pass(420e3).time) / 60 == pytest.approx(92.8 * share, rel=1e-3)


def test_the_margin_agrees_with_a_budget_in_watts():
    elevation, dish = np.radians(90), STATION.antenna
    wave, own = 10 ** (3 / 20), 10 ** (1.5 / 20)
    crossed = (wave + own) ** 2 / ((1 + wave**2) * (1 + own**2))
    watts = (
        systems.received_power(10**0.3, 1, dish.pattern(2.25e9).gain, 550e3, 2.25e9) * crossed * 10**-0.004
    )
    kelvin = CHAIN.system_temperature(STATION.antenna_temperature(2.25e9, elevation))
    expected = units.power_to_db(watts / 2e6 / (boltzmann * kelvin)) - 4.5
    assert STATION.margin_db(LINK, elevation) == pytest.approx(expected, abs=0.02)


def test_a_dish_sees_the_ground_through_its_spill_or_with_half_its_beam():
    bare = replace(STATION, antenna=antennas.Paraboloid(1.2, 0.48))
    spill = np.cos(2 * np.arctan(1.2 / (4 * 0.48))) ** 3
    sky = 3 + 272 * (1 - 10**-0.004)
    assert bare.antenna_temperature(2.25e9, np.pi / 2) == pytest.approx(sky + spill * (290 - sky), rel=1e-3)
    assert 145 < bare.antenna_temperature(2.25e9, 0) < 290


def test_a_dish_reverses_the_hand_and_a_helix_does_not():
    lam = units.wavelength(2.25e9)
    right = antennas.Helix(lam / np.pi, 0.23 * lam, 6, 1e-3)
    assert GroundStation(right, CHAIN).polarisation_loss_db(LINK) < 1
    assert GroundStation(replace(right, left_handed=True), CHAIN).polarisation_loss_db(LINK) > 10
    assert replace(STATION, feed_sense="right").polarisation_loss_db(LINK) > 10
    linear = replace(STATION, feed_sense="linear").polarisation_loss_db(LINK)
    assert linear == pytest.approx(units.power_to_db(1 + 10**0.3))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (
            lambda: modelling.score_yagi(replace(YAGI, lengths=[1040, 990, 937, 858]), YAGI_LIMITS),
            "each length",
        ),
        (lambda: replace(YAGI_LIMITS, band=(146e6, 144e6)), "band"),
        (lambda: replace(PANEL, weights=[1, 1, 1]), "2, 4, 8 or 16"),
        (lambda: replace(PANEL, spacing=0.04), "patch's width"),
        (lambda: replace(PANEL, phase_lag=3), "does not fit"),
        (lambda: replace(PANEL, drop=0.01), "clear the patches"),
        (lambda: replace(PANEL, weights=[0.01, 1, 1, 0.01]), "on this board"),
        (lambda: replace(LINK, frequency=437e6), "frequency"),
        (lambda: replace(STATION, feed_sense="up"), "feed_sense"),
        (lambda: modelling.satellite_pass(5e5, 0.1, 0.2), "lowest"),
    ],
)
def test_bad_input_names_its_cause(make, cause):
    with pytest.raises(ValueError, match=cause):
        make()


def test_a_feed_one_segment_off_centre_is_no_repair():
    for seed in range(4):
        exercise = exercises.get("8.2/mend-the-dipole", seed)
        middle = int(exercise.answer.split()[3])
        assert not exercise.check(f"EX 0 1 {middle - 1} 0 1 0").correct
        assert exercise.check("EX 0 1 50% 0 1 0").correct


def test_two_transformers_match_a_tee_and_share_its_power():
    arms = [matching.Line.quarter_wave(transformer_ohms(share), 1e9) for share in (0.2, 0.8)]
    tee = matching.joined_branches(arms, 50, 1e9)
    assert tee.impedance == pytest.approx(50)
    assert abs(50 * tee.currents) ** 2 == pytest.approx([0.2, 0.8])
