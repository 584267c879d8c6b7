"""Every reference case of chapter 4, through the public functions."""

import numpy as np
import pytest

from antcourse import Pattern, arrays, dipoles, units
from antcourse.arrays import LineAperture, PlaneAperture, linear, planar
from tests.reference import cases_of_chapter, check

F = units.C  # so that metres are wavelengths
HALF_WAVE = dipoles.Dipole(0.5)


@pytest.mark.parametrize("case", cases_of_chapter(4))
def test_reference_case(case):
    check(case, globals())


def cut(array, phi_deg=0):
    return array.pattern(F).cut(phi_deg=phi_deg)


def size(array, *theta_deg):
    return abs(array.factor(F, np.radians(theta_deg)))


def over_a_dipole_db(array):
    return array.pattern(F).gain_dbi - HALF_WAVE.pattern(F).gain_dbi


def case_4_1_a():
    return [linear(2, spacing).pattern(F).directivity for spacing in (0.25, 0.5, 0.75)]


def case_4_1_b():
    pair = linear(2, 0.25, phase_step=-np.pi / 2)
    return *size(pair, 0, 60, 120), cut(pair).beamwidth_deg, pair.pattern(F).directivity


def case_4_1_d():
    pair = linear(2, 0.5, element=HALF_WAVE)
    return pair.pattern(F).directivity, over_a_dipole_db(pair), cut(pair).beamwidth_deg


def case_4_2_a():
    ten = cut(linear(10, 0.5))
    directivity = linear(10, 0.5).pattern(F).directivity
    return (
        directivity,
        ten.beamwidth_deg,
        ten.first_null_beamwidth_deg,
        ten.sidelobe_level_db,
        cut(linear(200, 0.5)).sidelobe_level_db,
    )


def case_4_2_b():
    line = linear(10, 0.25, phase_step=arrays.phase_step(0.25, F, 0))
    return cut(line).first_nulls_deg[1], cut(line).beamwidth_deg, line.pattern(F).directivity


def case_4_2_c():
    line = linear(4, 0.5, phase_step=-np.pi / 4)
    beam_deg = line.pattern(F).peak_deg[0]
    return beam_deg, *size(line, beam_deg), cut(line).beamwidth_deg, *size(line, 90)


def case_4_2_e():
    pair = linear(2, 1.5)
    # Its lobes tie, and the cut reports the first; keep only the broadside one.
    broadside = Pattern.from_intensity(
        lambda theta, phi: abs(pair.factor(F, theta)) ** 2 * (abs(np.cos(theta)) < 1 / 3)
    )
    return (
        broadside.cut(phi_deg=0).beamwidth_deg,
        np.degrees(arrays.grating_lobes(1.5, F)[0]),
        *size(pair, 80) / 2,
    )


def case_4_3_a():
    weights = arrays.binomial(5)
    return (
        weights[2] / weights[0],
        cut(linear(5, 0.5, weights)).beamwidth_deg,
        linear(5, 0.5, weights).pattern(F).directivity,
    )


def case_4_3_c():
    edge, inner, *_ = arrays.chebyshev(count=4, sidelobe_db=20)
    widths = [cut(linear(101, 0.5, arrays.chebyshev(101, level))).beamwidth_deg for level in (20, 30, 40)]
    return inner / edge, *np.radians(widths) * 50


def case_4_3_d():
    for weight in arrays.schelkunoff(np.radians([40, 70, 130]), 0.5, F)[1:]:
        yield from (abs(weight), np.angle(weight, deg=True))


def case_4_3_e():
    weights = arrays.sector(11, np.radians(60), np.radians(120), 0.5, F)
    return *weights[[5, 6, 8, 10]].real, *size(linear(11, 0.5, weights), 90, 45)


def case_4_4_a():
    grid = planar(8, 0.5)
    return (
        grid.pattern(F).directivity,
        cut(grid).beamwidth_deg,
        cut(grid).sidelobe_level_db,
        cut(grid, 45).sidelobe_level_db,
    )


def case_4_4_c():
    (lobe,) = arrays.planar_grating_lobes(0.8, F, *np.radians([40, 20]))
    assert abs(planar(8, 0.8).steered(F, *np.radians([40, 20])).factor(F, *lobe)) == pytest.approx(64)
    return np.degrees(lobe)


def case_4_4_d():
    element = Pattern.from_intensity(lambda theta, phi: np.cos(theta), electrical_size=1, above_ground=True)
    return *(
        planar((16, 12), 0.5, element=each).pattern(F).directivity for each in (None, element)
    ), arrays.area_directivity(48, F)


def case_4_5_a():
    for z in dipoles.mutual_impedance(HALF_WAVE, HALF_WAVE, np.outer([0.25, 0.5, 1.5], [1, 0, 0]), F):
        yield from (z.real, z.imag)


def case_4_5_b():
    wide, close = (linear(2, spacing, element=HALF_WAVE, direction=(1, 0, 0)) for spacing in (1.5, 0.5))
    z = wide.impedance(F)[0]
    return z.real, z.imag, over_a_dipole_db(wide), over_a_dipole_db(close)


def case_4_5_c():
    z = np.array([[73, 40 - 30j], [40 - 30j, 73]])
    currents = arrays.currents_for_powers(z, [0.5, 0.5], [0, np.pi / 2])
    back, front = size(linear(2, 0.25, currents), 0, 180)
    return (
        abs(currents[1] / currents[0]),
        units.field_to_db(front / np.sqrt(2 / 73)),
        units.field_to_db(front / back),
    )


def case_4_6_a():
    slit = LineAperture(10).cut(F)
    return slit.beamwidth_deg, slit.first_null_beamwidth_deg, slit.sidelobe_level_db


def case_4_6_c():
    opening = PlaneAperture(0.3, 0.2, 100, obliquity=False)
    pattern = opening.pattern(10e9)
    widths = (pattern.cut(phi_deg=phi).beamwidth_deg for phi in (0, 90))
    return abs(pattern.field(0, 0)[0]) / 100, opening.directivity(10e9), *widths


def case_4_6_d():
    slight, strong = (
        LineAperture(20, lambda x, lag=lag: np.exp(-1j * lag * (x / 10) ** 2))
        for lag in np.radians([22.5, 90])
    )
    first_minimum = slight.cut(F).level_db(np.radians(slight.cut(F).first_nulls_deg[1]))
    return (
        units.power_to_db(slight.taper_efficiency),
        first_minimum,
        units.field_to_db(abs(strong.transform(F, 0)) / 20),
    )
