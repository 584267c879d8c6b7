"""Every solution is rebuilt from its part values in scikit-rf, and analysed there."""

import numpy as np
import pytest
import skrf
from hypothesis import given, settings
from hypothesis import strategies as st
from skrf.media import DefinedGammaZ0

from antcourse import dipoles, matching, units
from antcourse.matching import Capacitor, Inductor, Line, Network, Resistor, Series, Shunt, Stub

F = 145e6
SWEEP = F * np.array([0.7, 1, 1.6])
FREQUENCY = skrf.Frequency.from_f(SWEEP, unit="Hz")

sizes = st.floats(np.log(0.5), np.log(2000)).map(np.exp)
loads = st.builds(lambda r, x, sign: complex(r, sign * x), sizes, sizes, st.sampled_from([-1, 0, 1]))
references = st.sampled_from([50, 75, 300])


def in_skrf(network, z0):
    lumped = DefinedGammaZ0(FREQUENCY, z0=z0)

    def line(each):
        gamma = each.loss_db_per_m / 8.685889638 + 2j * np.pi * SWEEP / (units.C * each.velocity_factor)
        return DefinedGammaZ0(FREQUENCY, z0_port=z0, z0=each.z0, gamma=gamma).line(each.length, "m")

    whole = lumped.thru()
    for element in network:
        if isinstance(element, Line):
            whole = whole ** line(element)
        elif isinstance(part := element.part, Stub):
            whole = whole ** lumped.shunt(line(part.line) ** getattr(lumped, part.ending)())
        else:
            two_port = getattr(lumped, type(part).__name__.lower())(next(iter(vars(part).values())))
            whole = whole ** (
                two_port if isinstance(element, Series) else lumped.shunt(two_port ** lumped.short())
            )
    return whole


def confirm(networks, load, z0):
    assert networks
    for network in networks:
        theirs = in_skrf(network, z0) ** DefinedGammaZ0(FREQUENCY, z0=z0).load((load - z0) / (load + z0))
        assert abs(theirs.s[1, 0, 0]) < 1e-5
        assert network.reflection(load, SWEEP, z0) == pytest.approx(theirs.s[:, 0, 0], abs=1e-5)


@given(load=loads, z0=references)
def test_l_networks(load, z0):
    networks = matching.l_networks(load, F, z0)
    confirm(networks, load, z0)
    if all(len(each) == 2 for each in networks):
        assert len(networks) == 2 * int(load.real < z0) + 2 * int((1 / load).real < 1 / z0)


@settings(max_examples=25)
@pytest.mark.parametrize(
    "design",
    [matching.single_stubs, matching.line_and_series, matching.quarter_wave_transformers],
    ids=lambda each: each.__name__,
)
@given(load=loads, z0=references)
def test_line_matches(design, load, z0):
    networks = design(load, F, z0, velocity_factor=0.66)
    confirm(networks, load, z0)
    lines = [
        each if isinstance(each, Line) else getattr(each.part, "line", None)
        for network in networks
        for each in network
    ]
    assert all(0 < line.length < 0.5 * line.wavelength(F) for line in lines if line)


@settings(max_examples=15)
@given(load=loads, sections=st.integers(2, 4))
def test_open_stubs_and_several_sections(load, sections):
    confirm(matching.single_stubs(load, F, ending="open"), load, 50)
    confirm(matching.quarter_wave_transformers(load, F, sections=sections), load, 50)


@settings(max_examples=25)
@pytest.mark.parametrize("design", [matching.t_networks, matching.pi_networks], ids=["T", "Pi"])
@given(load=loads, more=st.floats(0.01, 10))
def test_three_part_networks(design, load, more):
    resistance = load.real if design is matching.t_networks else 1 / (1 / load).real
    confirm(design(load, F, np.sqrt(max(resistance / 50, 50 / resistance) - 1) + more), load, 50)


@pytest.mark.parametrize("design", [matching.t_pad, matching.pi_pad])
@settings(max_examples=20)
@given(load=sizes, more=st.floats(0.1, 40))
def test_pads_match_both_ways_with_the_loss_asked(design, load, more):
    loss_db = matching.least_pad_loss_db(50, load) + more
    for pad, wanted in ((design(loss_db, 50, load), loss_db), (matching.l_pad(load), loss_db - more)):
        theirs = in_skrf(pad, 50)
        theirs.renormalize([50, load])
        assert abs(theirs.s[1]) == pytest.approx(units.db_to_field(-wanted) * (1 - np.eye(2)), abs=1e-6)
        assert pad.to_skrf(SWEEP, (50, load)).s == pytest.approx(theirs.s, abs=1e-6)


def test_both_two_capacitor_and_two_coil_forms_are_found():
    for load, kind in ((20 + 30j, Capacitor), (20 - 30j, Inductor)):
        assert any(
            all(isinstance(each.part, kind) for each in network) for network in matching.l_networks(load, F)
        )


@pytest.mark.parametrize(
    "design",
    [
        matching.l_networks,
        matching.single_stubs,
        matching.line_and_series,
        matching.quarter_wave_transformers,
        lambda load, f: matching.t_networks(load, f, 3),
    ],
)
def test_a_matched_load_needs_nothing_and_a_lossless_one_is_refused(design):
    assert design(50, F) == [Network()]
    for load, words in ((30j, "takes no power"), (-5 + 1j, "gives out power"), (np.inf, "open circuit")):
        with pytest.raises(ValueError, match=words):
            design(load, F)


@pytest.mark.parametrize(
    ("load", "kind"), [(50 + 30j, Series), (1 / (0.02 + 0.013j), Shunt), (25 - 25j, Shunt)]
)
def test_where_one_part_is_enough_it_stands_alone(load, kind):
    networks = matching.l_networks(load, F)
    assert [type(each) for each in networks[0]] == [kind]
    assert [len(each) for each in networks[1:]] == [2] * (len(networks) - 1)
    line_match = matching.line_and_series if kind is Series else matching.single_stubs
    assert len(line_match(load, F)[0]) == 1
    confirm(networks, load, 50)


def test_a_q_below_the_l_networks_is_refused_and_at_it_gives_the_l_network():
    with pytest.raises(ValueError, match=r"q must be at least 2\.236"):
        matching.pi_networks(300, F, 2)
    assert list(map(repr, matching.t_networks(300, F, np.sqrt(5)))) == list(
        map(repr, matching.l_networks(300, F))
    )


def test_an_antenna_is_a_load_and_narrows_the_band():
    antenna = dipoles.Dipole(0.6, 1e-3).wires()
    network = matching.l_networks(antenna, F)[0]
    assert network.input_impedance(antenna, F) == pytest.approx(50)
    band, frozen = network.matched_band(antenna, F), network.matched_band(antenna.impedance(F), F)
    edges = [network.reflection(antenna.impedance(each), each) for each in (band.lowest, band.highest)]
    assert units.vswr(edges) == pytest.approx([2, 2], abs=1e-3)
    assert band.fractional < frozen.fractional


def test_a_coil_of_finite_q_takes_its_share():
    antenna = dipoles.ShortDipole(0.1, 1e-3)
    z = antenna.impedance(F)
    coil = Network([Series(matching.part_with_reactance(-z.imag, F))]).with_q(inductor_q=100)
    assert coil.terminated(antenna).pattern(F).efficiency == pytest.approx(z.real / (z.real - z.imag / 100))


@given(load=loads)
def test_power_is_conserved_and_a_trace_joins_up(load):
    stub = Stub(Line(90, 0.3, loss_db_per_m=0.5), "open")
    network = Network(
        [
            Series(Capacitor(2e-11, 50)),
            Line(70, 0.8, loss_db_per_m=1),
            Shunt(Inductor(6e-8, 30)),
            Shunt(stub),
            Series(Resistor(4)),
        ]
    )
    flow = network.powers(load, SWEEP, available=2)
    assert flow.reflected == pytest.approx(2 * abs(network.reflection(load, SWEEP)) ** 2)
    assert (
        flow.reflected + flow.heat.sum(axis=-1) + flow.delivered == pytest.approx(2) and flow.heat.min() > 0
    )
    paths = network.trace(load, F)
    assert [path[0] for path in paths] + [network.reflection(load, F)] == pytest.approx(
        [units.reflection_coefficient(load)] + [path[-1] for path in paths]
    )
    assert max(abs(np.diff(path)).max() for path in paths) < 0.2


def test_stock_values():
    built = matching.t_pad(20).with_stock_values("E12")
    assert [each.part.resistance for each in built] == [39, 10, 39]
    assert [matching.stock_value(each, "E96") for each in (49.9, 1.02e3, 9.9e-9)] == [49.9, 1020, 1e-8]
    assert matching.single_stubs(20, F)[0].with_stock_values() == matching.single_stubs(20, F)[0]
    with pytest.raises(ValueError, match="series must be one of"):
        built.with_stock_values("E7")
