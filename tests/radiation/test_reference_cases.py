"""Every reference case of chapter 1, through the public functions."""

import numpy as np
import pytest

from antcourse import Pattern, radiation, units
from antcourse.radiation import HertzianDipole
from tests.reference import cases_of_chapter, check


@pytest.mark.parametrize("case", cases_of_chapter(1))
def test_reference_case(case):
    check(case, globals())


def case_1_1_a():
    return [radiation.coulomb_field(-units.ELEMENTARY_CHARGE, 1)]


def case_1_1_c():
    return [radiation.potential([4e-9, -2e-9], [(2, 0, 0), (6, 0, 0)], (4, 2, 0))]


def case_1_2_a():
    fields = HertzianDipole(0.01, 0.1).fields(1e9, 100 * units.wavelength(1e9))
    return abs(fields.e_theta), abs(fields.h_phi)


def case_1_2_b():
    frequency = 1e8 / (2 * np.pi)
    lam = units.wavelength(frequency)
    h = HertzianDipole(lam / 100, 0.25).fields(frequency, [lam / 5, 200 * lam], np.radians([30, 60])).h_phi
    return np.column_stack([abs(h), np.angle(h, deg=True)]).ravel()


def case_1_2_c():
    return [HertzianDipole(1 / n).radiation_resistance(units.C) for n in (100, 75, 50, 20)]


def case_1_2_d():
    current = radiation.current_for_field(5e-6 * units.ETA_0, 1 / 25, 2000, units.C)
    return current, HertzianDipole(1 / 25, current).radiated_power(units.C)


def case_1_3_a():
    return radiation.wave_impedance([0.1, 1, 5]).view(float)


def case_1_3_b():
    found = radiation.regions(1, 10e9)
    lag = np.degrees(radiation.edge_phase(1, found.far_field_distance, 10e9))
    return found.radian_distance, found.reactive_boundary, found.far_field_distance, lag


def case_1_3_d():
    times = radiation.travel_time(0.5) + np.array([-0.5e-9, 1e-6])
    fields = radiation.pulse_fields(radiation.Waveform.gaussian(1e-9), 0.01, times, 0.5)
    return fields.e_theta[0], fields.h_phi[0], fields.e_theta[1]


def case_1_4_a():
    pattern = Pattern.from_field(lambda theta, phi: (np.sin(theta), 0))
    cut = pattern.cut(phi_deg=0)
    return cut.beamwidth_deg, cut.first_null_beamwidth_deg, cut.level_db(np.pi / 6), pattern.beam_solid_angle


def case_1_4_c():
    pattern = Pattern.from_intensity(lambda theta, phi: np.cos(theta) ** 2)
    cut = pattern.cut(phi_deg=0)
    return cut.beamwidth_deg, cut.first_null_beamwidth_deg, pattern.beam_solid_angle


def case_1_4_d():
    cut = Pattern.from_field(lambda theta, phi: (0.6 + 0.4 * np.cos(theta), 0)).cut(phi_deg=0)
    return cut.beamwidth_deg, cut.front_to_back_db
