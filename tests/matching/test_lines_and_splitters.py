import numpy as np
import pytest
import skrf
from hypothesis import given
from hypothesis import strategies as st
from skrf.media import Coaxial

from antcourse import dipoles, matching, units
from antcourse.matching import Coax, FourToOneBalun, Inductor, Line, Network, Resistor, Series, Splitter
from antcourse.matching._splitters import half_circuit_reflections

F = units.C


ROUGH = pytest.mark.skipif(skrf.__version__ < "2", reason="older scikit-rf is rough where the skin is thick")


@pytest.mark.parametrize("hertz", [pytest.param(1e8, marks=ROUGH), 3e9])
def test_coax_agrees_with_scikit_rf(hertz):
    frequency = skrf.Frequency.from_f([hertz], unit="Hz")
    theirs = Coaxial(frequency, Dint=0.9e-3, Dout=2.95e-3, epsilon_r=2.25, sigma=5.8e7)
    ours = Coax(0.45e-3, 1.475e-3, relative_permittivity=2.25, conductivity=5.8e7)
    assert ours.propagation(frequency.f).real == pytest.approx(theirs.gamma.real, rel=0.01)
    assert ours.characteristic_impedance(frequency.f) == pytest.approx(theirs.z0, rel=1e-3)


def test_a_dielectric_loses_pi_tan_delta_nepers_in_a_wavelength():
    # Not against scikit-rf, whose older versions make this loss (2π)² too small.
    cable = Coax(0.45e-3, 1.475e-3, relative_permittivity=2.25, loss_tangent=3e-4)
    assert cable.propagation(3e9).real * units.C / 1.5 / 3e9 == pytest.approx(np.pi * 3e-4, rel=1e-6)


@given(resistance=st.floats(1, 900), reactance=st.floats(-500, 500))
def test_the_standing_wave_gives_back_the_load(resistance, reactance):
    load, distance = complex(resistance, reactance), np.linspace(0, 0.5, 200_001)
    size = abs(Line(50, 1).waves(load, F, distance).voltage)
    assert matching.load_from_standing_wave(
        size.max() / size.min(), distance[size.argmin()]
    ) == pytest.approx(load, rel=0.01)


def test_open_and_shorted_ends_and_a_very_lossy_line():
    assert Line(50, 0.125).input_impedance([0, np.inf], F) == pytest.approx([50j, -50j])
    assert Line(50, 0).input_impedance(np.inf, F) == np.inf
    assert Line(75, 1e5, loss_db_per_m=1).input_impedance(3, F) == pytest.approx(75)


@given(seed=st.integers(0, 999), ports=st.integers(1, 4))
def test_conversions_agree_with_scikit_rf(seed, ports):
    random = np.random.default_rng(seed)
    z, z0 = random.normal(size=(3, ports, ports, 2)) @ [60, 60j], random.uniform(20, 200, ports)
    s = matching.s_from_z(z, z0)
    assert s == pytest.approx(skrf.network.z2s(z, np.tile(z0, (3, 1))))
    assert matching.z_from_s(s, z0) == pytest.approx(z)


def test_a_loaded_two_port_and_one_with_no_impedance_matrix():
    network = matching.l_networks(20 + 9j, F)[0]
    s = network.s_parameters(0.8 * F)
    assert matching.input_reflection(s, units.reflection_coefficient(90j + 5)) == pytest.approx(
        network.reflection(90j + 5, 0.8 * F)
    )
    assert matching.is_lossless(s) and not matching.is_lossless(matching.t_pad(1).s_parameters(F))
    assert matching.is_reciprocal(s) and not matching.is_reciprocal([[0, 0], [1, 0]])
    with pytest.raises(ValueError, match="no impedance matrix"):
        matching.z_from_s(Network([Series(Inductor(1e-8))]).s_parameters(F))


def test_a_pad_sized_for_a_vswr_gives_it():
    assert units.vswr(matching.t_pad(matching.pad_loss_for_vswr(6, 1.5)).reflection(300, F)) == pytest.approx(
        1.5
    )
    assert matching.image_parameters(matching.pi_pad(13, 75)) == pytest.approx((75, 13))


@given(ratio=st.floats(0.05, 20))
def test_a_wilkinson_is_matched_isolated_and_splits_as_asked(ratio):
    splitter = matching.wilkinson(F, 75, ratio=ratio)
    two, three = np.sqrt(np.array([1, ratio]) / (1 + ratio))
    assert abs(splitter.s_parameters(F)) == pytest.approx(
        np.array([[0, two, three], [two, 0, 0], [three, 0, 0]]), abs=1e-9
    )
    # What comes back from an open port 2 is shared between the source and the resistor.
    flow = splitter.powers(F, reflections=(0, 1, 0))
    assert [*flow.absorbed, flow.heat] == pytest.approx([two**4, 0, three**2, two**2 * three**2], abs=1e-9)


def test_a_wilkinson_off_centre_is_its_even_and_odd_halves():
    sweep, arm = F * np.array([0.3, 0.9, 1.999]), Line.quarter_wave(50 * np.sqrt(2), F)
    even = units.reflection_coefficient(arm.input_impedance(100, sweep))
    odd = units.reflection_coefficient(1 / (1 / 50 + 1 / arm.input_impedance(0, sweep)))
    s = matching.wilkinson(F).to_skrf(sweep).s
    assert (s[:, 1, 1], s[:, 1, 2]) == (pytest.approx((even + odd) / 2), pytest.approx((even - odd) / 2))


@pytest.mark.parametrize(("arm", "resistor", "z0"), [(50, 400, 50), (120, 20, 75)])
def test_the_half_circuits_reflect_what_the_whole_splitter_does(arm, resistor, z0):
    sweep, line = F * np.array([0.4, 1, 1.6]), Line.quarter_wave(arm, F)
    s = Splitter(arms=(Network([line]),) * 2, bridge=(Resistor(resistor),), z0=z0).s_parameters(sweep)
    even, odd = half_circuit_reflections(line, resistor, sweep, z0)
    assert even == pytest.approx((s @ [0, 1, 1])[:, 1])
    assert odd == pytest.approx((s @ [0, 1, -1])[:, 1])


def test_real_parts_spoil_a_lumped_splitter():
    ideal = matching.lumped_splitter(9e8)
    assert ideal.powers(9e8).heat == 0 < ideal.with_q(40, 200).powers(9e8).heat
    assert abs(ideal.with_stock_values("E6").s_parameters(9e8)[0, 0]) > 0.01


def test_baluns():
    sweep = F * np.array([0.1, 1, 1.3])
    assert FourToOneBalun.for_load(300, F).input_impedance(300, sweep) == pytest.approx([75] * 3)
    assert FourToOneBalun.for_load(300, F, z0=50).input_impedance(300, F) == pytest.approx(50)
    straight = FourToOneBalun(Line.quarter_wave(150, F), matching.sleeve_choke(F, 200)).input_impedance(
        300, sweep
    )
    assert 1 / straight == pytest.approx(1 / 75 + 1 / (200j * np.tan(np.pi / 2 * sweep / F)))
    assert matching.folded_balun(F, 200).input_impedance(73, F) == pytest.approx(73)


def test_a_choke_stops_the_shield_current():
    bare, choked = (matching.coax_fed_dipole(0.48, 1e-3, 0.24, choke).solve(F) for choke in (0, 5000))
    shares = [abs(each.current_on(1).current).max() / abs(each.feed_currents[0]) for each in (bare, choked)]
    assert shares[0] > 0.3 and shares[1] < 0.1 * shares[0]
    assert choked.impedances[0] == pytest.approx(dipoles.Dipole(0.48, 1e-3).wires().impedance(F), rel=0.05)
