"""The chapter's closed forms against the solver, quadrature and circuit theory."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import sici

from antcourse import dipoles, units, waves
from antcourse.dipoles import Dipole, LineCurrent, Monopole, OverGround, SeriesRLC, ShortDipole, Turned
from antcourse.radiation import HertzianDipole
from antcourse.wires import IncidentWave, Load, Model

F = units.C
directions = st.tuples(*[st.floats(-1, 1)] * 3).filter(lambda each: np.linalg.norm(each) > 0.1)


@given(length=st.floats(0.05, 0.9), theta=st.floats(0, np.pi))
def test_effective_length_three_ways(length, theta):
    dipole = Dipole(length)
    integral = LineCurrent(length, lambda z: dipole.current(F, z)).effective_length(F, theta)
    assert dipole.effective_length(F, theta) == pytest.approx(integral, abs=1e-9)
    assert dipoles.effective_length(dipole, F, theta) == pytest.approx(abs(integral), abs=1e-5)


@pytest.mark.parametrize("tip_current", [0, 0.3, 0.6])
def test_a_short_dipole_is_near_its_solved_self(tip_current):
    whip = ShortDipole(0.02, 2e-7, tip_current=tip_current)
    solution, z = whip.wires().solve(F), whip.impedance(F)
    assert abs(solution.current_on(0, 0.02).current / solution.feed_currents[0]) == pytest.approx(
        tip_current, abs=0.005
    )
    assert solution.impedances[0].real == pytest.approx(z.real, rel=0.06)
    assert solution.impedances[0].imag == pytest.approx(z.imag, rel=0.15 if tip_current else 0.05)
    assert whip.pattern(F).radiated_power == pytest.approx(z.real / 2)


def test_a_short_dipole_loses_what_its_current_squared_says():
    whip, z = ShortDipole(1, 1e-3, 5.8e7, tip_current=0.4), np.linspace(-0.5, 0.5, 2001)
    per_metre = waves.surface_resistance(1e7, 5.8e7) / (2 * np.pi * 1e-3)
    assert whip.loss_resistance(1e7) == pytest.approx(
        per_metre * np.trapezoid(whip.current(z) ** 2, z), rel=1e-5
    )
    coil = -whip.impedance(1e7).imag / 100
    assert whip.efficiency(1e7, coil_q=100) == pytest.approx(
        whip.radiation_resistance(1e7) / (whip.impedance(1e7).real + coil)
    )


@pytest.mark.parametrize("spacing", [1e-3, 0.02, 0.3, 7.0])
def test_side_by_side_half_waves_match_carters_closed_form(spacing):
    si, ci = sici(2 * np.pi * np.array([spacing, np.hypot(spacing, 0.5) + 0.5, np.hypot(spacing, 0.5) - 0.5]))
    wanted = units.ETA_0 / (4 * np.pi) * (ci - 1j * si) @ [2, -1, -1]
    assert dipoles.mutual_impedance(Dipole(0.5), Dipole(0.5), (0, spacing, 0), F) == pytest.approx(
        wanted, rel=1e-4
    )


@given(offset=directions, direction=directions)
def test_mutual_impedance_is_reciprocal(offset, direction):
    offset = 0.7 * np.array(offset) / np.linalg.norm(offset)
    first, second, rotation = Dipole(0.4), Dipole(0.7), Turned(Dipole(1), direction)._rotation
    there = dipoles.mutual_impedance(first, second, offset, F, direction)
    assert dipoles.mutual_impedance(second, first, -offset @ rotation, F, rotation[2]) == pytest.approx(
        there, abs=1e-4
    )


def test_the_near_field_is_the_sum_over_elements():
    dipole, point, z = Dipole(0.8), np.array([0.1, 0.05, 0.3]), np.linspace(-0.4, 0.4, 4001)
    rho = np.hypot(*point[:2])
    theta = np.arctan2(rho, point[2] - z)
    each = HertzianDipole(1e-3).fields(F, np.hypot(rho, point[2] - z), theta)
    parts = [
        each.e_r * np.sin(theta) + each.e_theta * np.cos(theta),
        each.e_r * np.cos(theta) - each.e_theta * np.sin(theta),
    ]
    outward, along = np.trapezoid(np.array(parts) * dipole.current(F, z), z) / 1e-3
    assert dipoles.near_field(dipole, F, point) == pytest.approx(
        [*outward * point[:2] / rho, along], rel=1e-5
    )


@given(direction=directions, theta=st.floats(0.1, 3), phi=st.floats(0, 6))
def test_turning_an_element_is_pointing_it(direction, theta, phi):
    turned, pointed = Turned(HertzianDipole(0.01), direction), HertzianDipole(0.01, direction=direction)
    assert turned.pattern(F).field(theta, phi) == pytest.approx(
        pointed.pattern(F).field(theta, phi), abs=1e-6
    )


@given(tilt=st.floats(0, np.pi / 2), height=st.floats(0.26, 2))
def test_over_ground_the_image_and_the_pattern_agree_on_the_resistance(tilt, height):
    direction = (np.sin(tilt), 0, np.cos(tilt))
    dipole, element = (
        OverGround(Turned(each, direction), height) for each in (Dipole(0.5), HertzianDipole(0.01))
    )
    assert dipole.impedance(F).real == pytest.approx(dipole.radiation_resistance(F), rel=1e-4)
    ratio = element.radiation_resistance(F) / HertzianDipole(0.01).radiation_resistance(F)
    assert dipoles.resistance_over_ground(height, F, tilt) == pytest.approx(ratio, rel=1e-4)


@pytest.mark.parametrize(
    "antenna",
    [Monopole(0.24, 1e-6, 1e11), OverGround(Turned(Dipole(0.49, 1e-6, 1e11), (1, 1, 0.5)), 0.2)],
    ids=["monopole", "leaning"],
)
def test_images_agree_with_the_solver_on_a_very_thin_wire(antenna):
    assert antenna.wires().impedance(F).real == pytest.approx(antenna.impedance(F).real, rel=0.08)
    assert antenna.wires().pattern(F).gain_dbi == pytest.approx(antenna.pattern(F).gain_dbi, abs=0.06)
    assert antenna.pattern(F).efficiency < 0.99


def test_a_resonant_circuit_gives_back_its_own_figures():
    circuit = SeriesRLC(50, 1e-6, 1e-11)
    fitted = SeriesRLC.fitted(circuit, 1.02 * circuit.frequency)
    assert (fitted.inductance, fitted.capacitance) == pytest.approx((1e-6, 1e-11), rel=1e-5)
    assert dipoles.resonant_frequency(circuit, 1e7, 1e8) == pytest.approx(
        1 / (2 * np.pi * np.sqrt(1e-17)), rel=1e-6
    )
    band = dipoles.matched_band(circuit, circuit.frequency, vswr=3)
    assert (band.highest - band.lowest) / circuit.frequency == pytest.approx(
        2 / (circuit.q * np.sqrt(3)), rel=1e-5
    )
    assert dipoles.matched_band(circuit, 2 * circuit.frequency) is None


def test_the_open_line_gives_nearly_the_solved_q():
    length = dipoles.resonant_length(F, 1e-5, solved=True)
    solved = SeriesRLC.fitted(Dipole(length, 1e-5).wires(), F)
    assert solved.frequency == pytest.approx(F, rel=1e-6)
    assert SeriesRLC.from_open_line(length, 1e-5, F, solved.resistance).q == pytest.approx(solved.q, rel=0.15)


def test_the_receiving_circuit_gives_the_solved_load_power():
    model, load = Dipole(0.6, 1e-3, 1e5).wires(), 40 - 200j
    voltage = dipoles.open_circuit_voltage(dipoles.effective_length(model, F, 1.0), 1, 0.5)
    circuit = dipoles.series_circuit(voltage, model.impedance(F), load, model.pattern(F).efficiency)
    wave = IncidentWave(1.0, 0, np.cos(0.5), np.sin(0.5))
    lit = Model(model.wires, wave, loads=Load((0, 0, 0), resistance=load.real, reactance=load.imag)).solve(F)
    assert circuit.terminal_power == pytest.approx(abs(lit.load_currents[0]) ** 2 * load.real / 2, rel=1e-4)
    supplied = (voltage * circuit.current.conjugate()).real / 2
    assert circuit.terminal_power + circuit.radiated_power + circuit.heat == pytest.approx(supplied)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: ShortDipole(-1), "length must be greater than 0"),
        (lambda: ShortDipole(1, tip_current=1.2), "tip_current"),
        (lambda: Monopole(-1), "height must be greater than 0"),
        (lambda: OverGround(Dipole(1), 0.3), "height must be at least 0.5"),
        (lambda: OverGround(Monopole(1), 2).pattern(F), "in free space"),
        (lambda: OverGround(HertzianDipole(0.01), 2).impedance(F), "no wire model"),
        (lambda: Turned(Dipole(1), (0, 0, 0)), "direction"),
        (lambda: dipoles.mutual_impedance(Dipole(0.5), Dipole(0.5), (0, 0, 0.4), F), "offset .* overlap"),
        (
            lambda: dipoles.mutual_impedance(Dipole(1), Dipole(0.5), (1, 0, 0), F),
            "whole number of wavelengths",
        ),
        (lambda: dipoles.resonant_frequency(Dipole(1), 1e6, 2e6), "no series resonance"),
        (lambda: dipoles.tuning_inductance(5, 1e6), "reactance must be negative"),
    ],
)
def test_the_impossible_is_refused_by_name(attempt, words):
    with pytest.raises(ValueError, match=words):
        attempt()
