import numpy as np
import pytest
from scipy.optimize import newton
from scipy.special import spherical_jn, spherical_yn

from antcourse import dipoles, files, matching, units, waves
from antcourse.antennas import DielectricResonator, Handset
from tests.reference.nec2c import Run, needs_nec2c

F = 900e6


def phone(chassis_length):
    return Handset(chassis_length, 0.048, 0.028, 0.007, 0.007)


def test_the_lengthwise_current_alone_gives_the_broadside_field():
    handset, dz = phone(0.1), 0.1 / 400
    moment = handset.lengthwise_current(F, np.arange(0.5, 400) * dz).sum() * dz
    intensity = units.ETA_0 * abs(units.wavenumber(F) * moment) ** 2 / (32 * np.pi**2)
    # Facing the plate, and behind it: the mean takes out the plate's small offset.
    solved = handset.pattern(F).gain_at(np.pi / 2, np.array([0, np.pi])).mean()
    assert 4 * np.pi * intensity == pytest.approx(solved, rel=0.05)


@pytest.mark.parametrize("chassis_length", [0.05, 0.08, 0.2])
def test_a_single_resonance_has_the_band_of_its_q(chassis_length):
    handset = phone(chassis_length)
    expected = waves.fractional_bandwidth(waves.tuned_q(handset, F))
    assert handset.tuned_bandwidth(F) == pytest.approx(expected, rel=0.02)


def test_the_lengthwise_current_is_zero_beyond_the_ends():
    assert phone(0.1).lengthwise_current(F, [-0.01, 0.11]).tolist() == [0, 0]


def test_a_double_resonance_has_the_band_that_a_search_of_the_solver_finds():
    handset = phone(0.11)
    z = complex(handset.impedance(F))
    tuner = matching.Network([matching.Series(matching.part_with_reactance(-z.imag, F))])
    band = tuner.matched_band(handset, F, z0=z.real)
    assert handset.tuned_bandwidth(F) == pytest.approx((band.highest - band.lowest) / F, rel=0.01)


def test_a_fitted_cylinders_circuit_is_matched_over_the_band_of_its_q():
    puck = DielectricResonator.resonant(5.8e9, 20, 0.7, fitted=True)
    band = dipoles.matched_band(puck.fitted_circuit(75), 5.8e9, z0=75)
    assert puck.fitted_circuit(75).impedance(5.8e9) == pytest.approx(75)
    assert band.fractional == pytest.approx(waves.fractional_bandwidth(puck.fitted_q), rel=1e-3)


@needs_nec2c
@pytest.mark.parametrize("chassis_length", [0.06, 0.1, 0.2])
def test_nec2c_finds_much_the_same_q(chassis_length, tmp_path):
    def peer(frequency):
        files.write_nec(tmp_path / "deck.nec", handset.wires(), frequency)
        return Run((tmp_path / "deck.nec").read_text(encoding="ascii")).impedances[0]

    handset = phone(chassis_length)
    z, slope = peer(F), (peer(1.005 * F) - peer(0.995 * F)) / 0.01
    assert waves.tuned_q(handset, F) == pytest.approx(abs(slope + 1j * abs(z.imag)) / (2 * z.real), rel=0.2)


def test_a_chassis_no_longer_than_its_plate_is_refused():
    with pytest.raises(ValueError, match="chassis_length"):
        phone(0.028)


@pytest.mark.parametrize("permittivity", [20, 40])
def test_a_squat_cylinder_rings_much_like_the_exact_hemisphere_of_its_volume(permittivity):
    n = permittivity**0.5

    def mismatch(x):  # of the sphere's magnetic-dipole mode, at a complex ka
        outgoing = [spherical_jn(order, x) - 1j * spherical_yn(order, x) for order in (0, 1)]
        return n * spherical_jn(0, n * x) * outgoing[1] - spherical_jn(1, n * x) * outgoing[0]

    ka = newton(mismatch, 3 / n + 0.01j)
    puck = DielectricResonator(1, 1, permittivity)
    assert puck.fitted_frequency == pytest.approx(ka.real * units.C / (2 * np.pi * 1.5 ** (1 / 3)), rel=0.1)
    assert puck.fitted_q == pytest.approx(ka.real / (2 * ka.imag), rel=0.2)
