"""The fields obey Maxwell's equations, and the different routes to them agree."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate

from antcourse import coordinates, radiation, units
from antcourse.radiation import HertzianDipole, MovingCharge, Waveform
from antcourse.radiation._hertzian import field_terms

DIRECTIONS = st.tuples(*[st.floats(-1, 1)] * 3).filter(lambda v: np.linalg.norm(v) > 0.2)


def cartesian_fields(element, point):
    theta, phi = coordinates.angles(point)
    fields = element.fields(units.C, np.linalg.norm(point), theta, phi)
    basis = np.array(coordinates.unit_vectors(theta, phi))
    return np.array([fields.e @ basis, fields.h @ basis])


@given(DIRECTIONS, DIRECTIONS, st.floats(1, 9))
def test_the_dipole_s_fields_satisfy_both_curl_equations(direction, point, permittivity):
    element, point = HertzianDipole(0.01, 1j, direction, permittivity), np.array(point)
    steps = 1e-6 * np.eye(3)
    d = np.array([cartesian_fields(element, point + s) - cartesian_fields(element, point - s) for s in steps])
    curl_e, curl_h = (
        np.array([d[1, :, 2] - d[2, :, 1], d[2, :, 0] - d[0, :, 2], d[0, :, 1] - d[1, :, 0]]).T / 2e-6
    )
    e, h = cartesian_fields(element, point)
    omega, size = 2 * np.pi * units.C, np.linalg.norm(e)
    assert curl_e == pytest.approx(-1j * omega * units.MU_0 * h, abs=1e-5 * size)
    assert curl_h / (1j * omega * units.EPSILON_0 * permittivity) == pytest.approx(e, abs=1e-6 * size)


@given(DIRECTIONS, st.sampled_from([1, 4.4]))
def test_the_integrated_pattern_holds_the_radiated_power(direction, permittivity):
    element = HertzianDipole(0.02, 3, direction, permittivity)
    assert element.pattern(units.C).radiated_power == pytest.approx(element.radiated_power(units.C))


def test_the_far_field_shortcut_agrees_with_the_exact_fields():
    direction, r = np.array([1, 2, 2]) / 3, 1e5
    potential = units.MU_0 * 0.01 * direction * np.exp(-2j * np.pi * r) / (4 * np.pi * r)
    exact = HertzianDipole(0.01, 1, tuple(direction)).fields(units.C, r, 1.0, 4.0)
    shortcut = radiation.far_field_from_potential(potential, units.C, 1.0, 4.0)
    assert shortcut == pytest.approx((exact.e_theta, exact.e_phi), rel=1e-5)


def test_flux_is_the_integral_of_the_radial_field_over_a_cap():
    element, theta = HertzianDipole(0.01), np.linspace(0, 1.1, 501)
    ring = 2 * np.pi * 0.3**2 * np.sin(theta) * units.EPSILON_0 * element.fields(units.C, 0.3, theta).e_r
    assert element.flux(units.C, 0.3, 1.1) == pytest.approx(integrate.simpson(ring, x=theta), rel=1e-6, abs=0)


def test_the_three_terms_and_the_wave_impedance_are_those_of_the_fields():
    kr = np.array([0.05, 1, 20])
    fields = HertzianDipole(0.01).fields(units.C, kr / (2 * np.pi))
    unit = 1j * units.ETA_0 * np.pi * 0.01 * np.exp(-1j * kr)
    assert sum(field_terms(kr)) * unit == pytest.approx(fields.e_theta)
    assert radiation.wave_impedance(kr) == pytest.approx(fields.e_theta / fields.h_phi)


def test_a_sinusoidal_waveform_gives_the_phasor_fields():
    omega, time = 2 * np.pi * 1e8, np.linspace(0, 1e-8, 7)
    cosine = Waveform(
        lambda t: np.sin(omega * t) / omega, lambda t: np.cos(omega * t), lambda t: -omega * np.sin(omega * t)
    )
    in_time = radiation.pulse_fields(cosine, 0.01, time, 0.4, 0.7)
    phasors = HertzianDipole(0.01).fields(1e8, 0.4, 0.7)
    for name in ("e_r", "e_theta", "h_phi"):
        assert getattr(in_time, name) == pytest.approx(
            (getattr(phasors, name) * np.exp(1j * omega * time)).real
        )


@pytest.mark.parametrize("make", [Waveform.gaussian, Waveform.monocycle, Waveform.step])
def test_a_waveform_s_three_functions_belong_together(make):
    wave, t = make(2.0, 3.0), np.linspace(-14, 14, 20_001)
    assert integrate.cumulative_trapezoid(wave.slope(t), t, initial=0) == pytest.approx(
        wave.current(t), abs=1e-5
    )
    assert integrate.cumulative_trapezoid(wave.current(t), t, initial=0) == pytest.approx(
        wave.charge(t), abs=1e-5
    )
    assert wave.current(t).max() == pytest.approx(3, rel=1e-6)


def test_larmor_power_is_the_kink_field_s_flux():
    def ring(theta):
        return (
            radiation.acceleration_field(2e-9, 3e15, 7, theta) ** 2 / units.ETA_0 * 98 * np.pi * np.sin(theta)
        )

    assert radiation.larmor_power(2e-9, 3e15) == pytest.approx(integrate.quad(ring, 0, np.pi)[0])


def test_the_fields_are_equal_at_the_overtaking_distance():
    r = radiation.overtaking_distance(1e16, 0.5)
    assert radiation.acceleration_field(1, 1e16, r, 0.5) == pytest.approx(radiation.coulomb_field(1, r))
    assert radiation.overtaking_distance(1e16, 0) == np.inf


def test_a_coasting_charge_s_field_is_heaviside_s():
    beta, x, z = 0.6, np.array([0.3, -1, 2]), np.array([1, 0.2, -3])
    ahead = z - beta * units.C * 2e-9
    strength = radiation.coulomb_field(1e-9, 1) * (1 - beta**2) / ((1 - beta**2) * x**2 + ahead**2) ** 1.5
    field = MovingCharge.coasting(1e-9, beta * units.C).field_at(x, z, 2e-9)
    assert np.array(field) == pytest.approx(np.array([x, ahead]) * strength)


@pytest.mark.parametrize(
    "charge", [MovingCharge.kicked(1e-9, 1.2e8, 1e-9), MovingCharge.oscillating(1e-9, 1e8, 4e8)]
)
def test_drawn_field_lines_run_along_the_field(charge):
    reach = np.array([0.3, 0.7, 0.8, 1.4])
    (x, z), (next_x, next_z) = (charge.field_lines(3e-9, [0.6, 2.0], reach + step) for step in (0, 1e-7))
    along_line = np.arctan2(next_x - x, next_z - z)
    assert np.arctan2(*charge.field_at(x, z, 3e-9)) == pytest.approx(along_line, abs=1e-5)


def test_a_line_source_is_a_sum_of_elements():
    z, theta = (np.arange(4000) + 0.5) / 1000 - 2, np.array([0.4, 1.5, 1.7])
    summed = np.sin(theta) * np.exp(2j * np.pi * np.outer(np.cos(theta) + np.sin(0.1), z)).mean(axis=1)
    pattern = radiation.line_source_pattern(4, units.C, tilt=0.1, front_to_back_db=20)
    assert pattern.field(theta, np.pi / 2)[0] == pytest.approx(0.55 * summed, rel=1e-5)
    assert pattern.cut(theta_deg=90).front_to_back_db == pytest.approx(20)


def test_a_small_antenna_s_regions_are_set_by_the_wavelength():
    names = radiation.regions(0.01, units.C).name_at([0.15, 0.17, 2.9, 3.1])
    assert [name.split()[0] for name in names] == ["reactive", "radiating", "radiating", "far"]


def test_a_long_element_warns():
    with pytest.warns(units.ModelRangeWarning, match="point source only up to 0.1"):
        HertzianDipole(0.5).radiation_resistance(units.C)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: HertzianDipole(-1), "length must be greater than 0, not -1"),
        (lambda: HertzianDipole(1, direction=(0, 0, 0)), "direction"),
        (lambda: HertzianDipole(1).fields(1e6, [1, 0]), "distance must be greater than 0, not 0"),
        (lambda: radiation.current_for_field(1, 1, 1e3, 1e6, 0), "off the axis"),
        (lambda: radiation.potential([1, 2], [(0, 0, 0)], (1, 0, 0)), "one row per charge"),
        (lambda: radiation.potential([1], [(0, 0, 0)], (0, 0, 0)), "on a charge"),
        (lambda: MovingCharge.kicked(1, 3e8, 1), "below the speed of light"),
    ],
)
def test_impossible_input_is_refused_in_words(attempt, words):
    with pytest.raises(ValueError, match=words):
        attempt()


def test_a_pulsed_wire_s_four_waves_are_the_sum_of_its_elements():
    wave = Waveform.gaussian(0.4e-9)
    wire, time = radiation.PulsedWire(wave, 1.0), np.linspace(0, 8e-9, 30)[:, None]
    z = (np.arange(2000) + 0.5) / 2000 - 0.5
    r, theta = np.hypot(0.7, 0.3 - z), np.arctan2(0.7, 0.3 - z)
    outward, returning = (
        radiation.pulse_fields(wave, 1 / 2000, time - path / units.C, r, theta).h_phi
        for path in (abs(z), 1 - abs(z))
    )
    assert wire.h_phi(0.7, 0.3, time[:, 0]) == pytest.approx((outward - returning).sum(axis=1), abs=1e-5)
    assert 2 * np.pi * 1e-6 * wire.h_phi(1e-6, 0.2, time) == pytest.approx(wire.current(0.2, time), abs=1e-6)
    change = (wire.flux(0.7, 0.3, time + 1e-14) - wire.flux(0.7, 0.3, time - 1e-14)) / 2e-14
    assert change == pytest.approx(2 * np.pi * 0.7 * wire.h_phi(0.7, 0.3, time), abs=1e-6)
