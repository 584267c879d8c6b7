"""Every reference case of chapter 6, through the public functions."""

import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar

from antcourse import matching, units
from antcourse.matching import Coax, Line, Network, Resistor, RLGCLine, Series, Shunt
from tests.reference import cases_of_chapter, check

F = units.C  # so that metres are wavelengths


@pytest.mark.parametrize("case", cases_of_chapter(6))
def test_reference_case(case):
    check(case, globals())


def parts(*values):
    return [part for value in values for part in (np.real(value), np.imag(value))]


def reactances(network, frequency):
    return [abs(each.part.impedance(frequency).imag) for each in network]


def values(network):
    return [next(iter(vars(each.part).values())) for each in network]


def low_pass(networks):
    return next(each for each in networks if matching.filter_form(each) == "low-pass")


def db(splitter, frequency):
    return units.field_to_db(splitter.s_parameters(frequency))


def case_6_1_a():
    gamma = units.reflection_coefficient(73 - 32j)
    accepted = units.mismatch_factor(gamma)
    return (
        abs(gamma),
        np.angle(gamma, deg=True),
        units.vswr(gamma),
        matching.return_loss_db(gamma),
        accepted,
        Network().transducer_loss_db(73 - 32j, F),
    )


def case_6_1_b():
    line = RLGCLine(1.5, 250e-9, 20e-6, 100e-12)
    gamma = line.propagation(10e6)
    return (
        *parts(line.characteristic_impedance(10e6)),
        gamma.real,
        line.attenuation_db(10e6),
        gamma.imag,
        line.speed(10e6),
    )


def case_6_1_d():
    for cost in (lambda coax: coax.attenuation_db(1e10), lambda coax: -coax.breakdown_power()):
        best = minimize_scalar(
            lambda ratio, cost=cost: cost(Coax(1 / ratio, 1, conductivity=5.8e7)), bounds=(1.1, 9)
        ).x
        yield from (best, Coax(1 / best, 1).z0)


def case_6_2_a():
    s = matching.s_from_z([[110 - 20j, 80 - 60j], [80 - 60j, 100 - 60j]], (50, 75))
    return parts(*s.T.ravel())


def case_6_2_c():
    load, moved = Line(50, 0.15).waves(25 + 35j, F, [0, 0.15]).reflection
    admittance, impedance = matching.impedance_from_reflection([-load, moved], 1)
    return abs(load), *np.angle([load, moved], deg=True), *parts(admittance, impedance)


def case_6_3_a():
    pad = matching.l_pad(50, z0=75)
    voltage_ratio = abs(pad.s_parameters(F, (75, 50))[1, 0]) * np.sqrt(50 / 75)
    return *values(pad), pad.transducer_loss_db(50, F, z0=75), units.field_to_db(voltage_ratio)


def case_6_3_b():
    flow = matching.t_pad(20).powers(50, F)
    return *values(matching.t_pad(20))[:2], *values(matching.pi_pad(20))[:2], *flow.heat, flow.delivered


def case_6_3_c():
    pad = Network([Series(Resistor(47)), Shunt(Resistor(10)), Series(Resistor(47))])
    return (
        matching.image_parameters(pad)[0],
        pad.input_impedance(50, F).real,
        units.vswr(pad.reflection(50, F)),
        pad.insertion_loss_db(50, F),
    )


def case_6_4_a():
    low, high = matching.l_networks(300, 458e6)
    return matching.l_section_q(300, 50), *reactances(low, 458e6), *values(low), *values(high)


def case_6_4_b():
    network = low_pass(matching.t_networks(300, 458e6, q=10))
    (first, middle, last), (l1, c, l2) = reactances(network, 458e6), values(network)
    return matching.parallel_equivalent(300 + 1j * last)[0], last / 300, first, last, middle, l1, l2, c


def case_6_4_c():
    network = low_pass(matching.pi_networks(300, 458e6, q=10))
    virtual = Network(network.elements[2:]).input_impedance(300, 458e6).real
    return (
        virtual,
        50 / reactances(network, 458e6)[0],
        *values(network),
        network.transducer_loss_db(300, 916e6),
    )


def case_6_4_e():
    network = low_pass(matching.l_networks(500, 400e6, z0=300))
    band = network.matched_band(500, 400e6, vswr=1.2, z0=300)
    return (
        matching.l_section_q(300, 500),
        *values(network),
        band.lowest,
        band.highest,
        network.insertion_loss_db(500, 400e6, z0=300),
    )


def case_6_5_a():
    series, line = matching.line_and_series(40 + 30j, F)[0]
    return line.length, series.part.impedance(F).imag


def case_6_5_b():
    ((ideal,),) = matching.harnesses(75, F, count=2)
    junction = matching.joined_branches([Line.quarter_wave(75, F)] * 2, 75, F).impedance
    return ideal.z0, junction.real, units.vswr(units.reflection_coefficient(junction))


def case_6_5_c():
    (shorted, line), (opened, _) = (
        matching.single_stubs(73 - 25j, 1e9, ending=each, velocity_factor=0.7)[0]
        for each in ("short", "open")
    )
    guide, stub = line.wavelength(1e9), shorted.part.line.length
    vswr = units.vswr(units.reflection_coefficient(73 - 25j))
    return (
        vswr,
        *parts(50 / (73 - 25j)),
        line.length / guide,
        line.length,
        stub / guide,
        stub,
        opened.part.line.length / guide,
    )


def case_6_5_e():
    (network,) = matching.quarter_wave_transformers(73, 1e9, velocity_factor=0.95)
    return (
        network.elements[0].z0,
        network.elements[0].length,
        network.matched_band(73, 1e9, vswr=1.1).fractional,
    )


def case_6_6_a():
    splitter = matching.wilkinson(F)
    edge = brentq(lambda share: db(splitter, share * F)[1, 2] + 20, 0.5, 0.99)
    off_centre = db(splitter, 0.8 * F)
    return (
        splitter.arms[0].elements[0].z0,
        splitter.bridge[0].resistance,
        db(splitter, F)[1, 0],
        off_centre[0, 0],
        off_centre[1, 2],
        2 * (1 - edge),
    )


def case_6_6_c():
    tee, star = matching.tee_splitter(), matching.resistive_splitter()
    return (
        tee.s_parameters(F)[0, 0].real,
        db(tee, F)[1, 0],
        *values(star.common),
        db(star, F)[1, 0],
        db(star, F)[1, 2],
    )


def case_6_6_d():
    splitter = matching.lumped_splitter(900e6)
    (resistor, capacitor), s21 = splitter.bridge, splitter.s_parameters(900e6)[1, 0]
    return (
        *values(splitter.common),
        *values(splitter.arms[0]),
        capacitor.capacitance,
        resistor.resistance,
        units.field_to_db(s21),
        np.angle(s21, deg=True),
    )
