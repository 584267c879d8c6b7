"""Every reference case of chapter 7, through the public functions."""

import numpy as np
import pytest

from antcourse import antennas, arrays, dipoles, units
from antcourse.antennas import Helix, Horn, MagneticDipole, Paraboloid, Patch, Rhombic
from tests.reference import cases_of_chapter, check

F = units.C  # so that metres are wavelengths
HALF_WAVE = dipoles.Dipole(0.5)
STANDARD_HORN = Horn(151.99e-3, 124.66e-3, 364.06e-3, 346.28e-3)


@pytest.mark.parametrize("case", cases_of_chapter(7))
def test_reference_case(case):
    check(case, globals())


def parts(z):
    return z.real, z.imag


def case_7_1_a():
    current = 5e-6 / abs(MagneticDipole(np.pi / 400, 10).fields(F, 2e3).h_theta)
    loop = MagneticDipole(np.pi / 400, 10, current)
    return current, loop.radiation_resistance(F), loop.radiated_power(F), loop.pattern(F).directivity


def case_7_1_b():
    circle = antennas.uniform_loop_pattern(1 / (2 * np.pi), F)
    return MagneticDipole(0.01).radiation_resistance(F), 2 * circle.radiated_power, circle.directivity


def case_7_1_d():
    current = 50e-3 / abs(MagneticDipole(np.pi * 0.04, 100).fields(10e6, 3).e_phi)
    return current, MagneticDipole(np.pi * 0.04, 100, current).radiated_power(10e6)


def case_7_2_a():
    z = antennas.Slot(0.5, 1e-6).impedance(F)
    return *parts(z), abs(z), antennas.booker_impedance(73.08).real


def case_7_2_b():
    conductance = (1 / antennas.booker_impedance(dipoles.ShortDipole(0.05).impedance(F))).real
    open_slot, backed = (antennas.Slot(0.005, 1e-5, backed=each) for each in (False, True))
    share = (1 / backed.impedance(F)).real / (1 / open_slot.impedance(F)).real
    return conductance, 1 / conductance, conductance * share, backed.pattern(F).directivity


def case_7_2_c():
    return *parts(antennas.folded_impedance(HALF_WAVE.impedance(F), 0.5, F)), antennas.booker_impedance(
        4 * 73.08
    ).real


def two_elements(x, load):
    pair = arrays.Array([(0, 0, 0), (x, 0, 0)], [1, 0], HALF_WAVE).coupled(F, [0, load])
    front, back = pair.pattern(F).gain_at(np.pi / 2, [0, np.pi])
    ratio = pair.weights[1] / pair.weights[0]
    return (
        abs(ratio),
        np.angle(ratio, deg=True),
        *parts(pair.impedance(F)[0]),
        *units.power_to_db([front, front / back]),
    )


def case_7_3_a():
    driven_second = antennas.Yagi([0.5, 0.5], [-0.15, 0], 1e-6).rule_currents(F)
    assert abs(driven_second[0] / driven_second[1]) == pytest.approx(two_elements(-0.15, 0)[0], rel=1e-4)
    return *parts(dipoles.mutual_impedance(HALF_WAVE, HALF_WAVE, (0.15, 0, 0), F)), *two_elements(-0.15, 0)


def case_7_3_b():
    return two_elements(0.1, -80j)


def case_7_4_a():
    patch = Patch.resonant(1e9, 0.15e-3, 2.36)
    return patch.width, patch.effective_permittivity, patch.edge_extension, patch.length


def case_7_4_b():
    own, mutual = antennas.slot_conductance(115.65e-3, 1e9, [0, 97.52e-3])
    patch = Patch.resonant(1e9, 0.15e-3, 2.36, z0=50)
    return own, mutual, patch.edge_resistance, 1 / (2 * own), patch.inset


def case_7_4_d():
    pattern = antennas.two_slot_pattern(0.39, 0.33, F)
    return *(pattern.cut(phi_deg=phi).beamwidth_deg for phi in (0, 90)), pattern.directivity_dbi


def case_7_5_a():
    cut, directivity = (
        antennas.round_aperture_pattern(1, 10e9, obliquity=False).cut(phi_deg=0),
        arrays.area_directivity(np.pi / 4, 10e9),
    )
    over_dipole = directivity / HALF_WAVE.pattern(F).directivity
    return (
        units.power_to_db(directivity),
        over_dipole,
        cut.beamwidth_deg,
        cut.first_null_beamwidth_deg,
        cut.sidelobe_level_db,
    )


def case_7_5_b():
    opening = arrays.PlaneAperture(0.5, 0.2, obliquity=False)
    long, short = (opening.pattern(10e9).cut(phi_deg=phi) for phi in (0, 90))
    return (
        long.beamwidth_deg,
        short.beamwidth_deg,
        long.sidelobe_level_db,
        units.power_to_db(opening.directivity(10e9)),
    )


def case_7_5_c():
    dish, best = Paraboloid(1.2, 0.48), Paraboloid.for_gain(12e9, 40)
    yield from (
        dish.rim_angle_deg,
        dish.depth,
        dish.edge_level_db,
        dish.spillover_efficiency,
        dish.taper_efficiency,
    )
    yield from (dish.pattern(12e9).gain_dbi, best.focal_length / best.diameter, best.aperture_efficiency)


def case_7_5_e():
    points = [(0.09, 0, 0), (-0.09, 0, 0), (0, 0.12, 0)]
    return np.degrees(antennas.reflection_phase(points, (0, 0, 0.3), 10e9, np.radians(20)))


def case_7_6_a():
    helix = Helix.for_gain(2.4e9, 12, 5e-4)
    yield from (
        helix.turns,
        helix.diameter,
        helix.spacing,
        helix.turn_length,
        units.power_to_db(helix.rule_directivity(2.4e9)),
    )
    yield from (
        helix.rule_beamwidth_deg(2.4e9),
        helix.rule_first_null_beamwidth_deg(2.4e9),
        helix.rule_resistance(2.4e9),
    )


def case_7_6_b():
    helix = Helix(np.sqrt(1.25**2 - 0.25**2) / np.pi, 0.25, 8, 1e-3)
    return (
        helix.diameter,
        helix.circumference,
        helix.pitch_deg,
        helix.turns * helix.spacing,
        units.power_to_db(helix.rule_directivity(F)),
    )


def case_7_6_c():
    pattern = Helix(1 / np.pi, 0.23, 10, 1e-3).rule_pattern(F)
    return (
        pattern.cut(phi_deg=0).beamwidth_deg,
        pattern.cut(phi_deg=0).first_null_beamwidth_deg,
        pattern.directivity_dbi,
    )


def case_7_7_a():
    return (
        units.power_to_db(STANDARD_HORN.directivity(16e9)),
        STANDARD_HORN.aperture_efficiency(16e9),
        *STANDARD_HORN.edge_phases_deg(16e9)[::-1],
    )


def case_7_7_b():
    cuts = [STANDARD_HORN.pattern(16e9).cut(phi_deg=phi) for phi in (90, 0)]
    return *(cut.beamwidth_deg for cut in cuts), *(cut.level_db(np.radians(20)) for cut in cuts)


def case_7_7_c():
    horn = Horn.optimum(F, 10)
    return (
        horn.aperture_efficiency(F),
        horn.pattern(F).gain_dbi,
        Horn(horn.width, horn.height).aperture_efficiency(F),
    )


def case_7_8_a():
    pattern = antennas.travelling_wave_pattern(4, F)
    return (
        pattern.peak_deg[0],
        pattern.cut(phi_deg=0).first_nulls_deg[1],
        2 * pattern.radiated_power,
        pattern.directivity_dbi,
    )


def case_7_8_c():
    rhombic = Rhombic.for_axis(F, 4, 1e-4)
    return np.degrees(rhombic.angle), rhombic.rule_field(F)


def case_7_8_d():
    rhombic = Rhombic.for_elevation(F, np.radians(20), 1e-4)
    return rhombic.leg, np.degrees(rhombic.angle), rhombic.height, rhombic.rule_field(F, np.radians(20))


def case_7_9_a():
    bent = antennas.InvertedL(0.05, 0.2, 1e-4)
    return bent.rule_effective_height(F), bent.rule_radiation_resistance(F)


def case_7_9_b():
    return [antennas.PIFA(30e-3, 20e-3, 6e-3, 5e-3, short_width).rule_frequency for short_width in (20e-3, 0)]


def case_7_9_c():
    yield antennas.DielectricResonator(5e-3, 5e-3, 40).resonant_frequency


def case_7_10_a():
    spiral = antennas.Spiral(5e-3, 0.22, 1.5)
    yield antennas.Spiral(1, 0.22, 1).outer_radius
    yield from (
        spiral.outer_radius,
        spiral.edge_length,
        spiral.tangent_angle_deg,
        spiral.rule_rotation_deg(2),
        spiral.rule_impedance,
    )


def case_7_10_c():
    bands = antennas.Sierpinski(88.9e-3, 4).rule_frequencies
    return (
        bands[0],
        bands[2],
        *antennas.fractal_dimension([3, 4], [2, 3]),
        antennas.KochDipole(1, 3, 1e-4).wires().wires[0].length,
    )
