"""Every reference case of chapter 5, through the public functions."""

import numpy as np
import pytest
from scipy.optimize import brentq

from antcourse import Pattern, arrays, dipoles, radiation, systems, units, waves
from antcourse.dipoles import Dipole, ShortDipole
from antcourse.radiation._hertzian import field_terms
from antcourse.systems import Cascade, Link, PolarisationState, Stage
from tests.reference import cases_of_chapter, check

F = units.C  # so that metres are wavelengths
SIGN = {"right": 1, "left": -1}


@pytest.mark.parametrize("case", cases_of_chapter(5))
def test_reference_case(case):
    check(case, globals())


def half_wave(frequency):
    return Dipole(units.wavelength(frequency) / 2)


def polar(size, angle_deg):
    return size * np.exp(1j * np.radians(angle_deg))


def case_5_1_a():
    dipole = half_wave(30e6)
    length, area = (
        dipoles.effective_length(dipole, 30e6),
        dipoles.effective_area(dipole.pattern(30e6).gain, 30e6),
    )
    return (
        length,
        dipoles.open_circuit_voltage(length, 2e-3),
        area,
        area / units.wavelength(30e6) ** 2,
        area * waves.power_density(2e-3),
    )


def case_5_1_b():
    area = dipoles.effective_area(radiation.HertzianDipole(0.1).pattern(10e6).gain, 10e6)
    return area, area / units.wavelength(10e6) ** 2, 3e-6 / area


def case_5_1_c():
    with pytest.warns(units.ModelRangeWarning):
        masts = [ShortDipole(212, tip_current=each) for each in (0, 0.25)]
        return [
            half / 2
            for mast in masts
            for half in (mast.effective_length(300e3), mast.radiation_resistance(300e3))
        ]


def case_5_1_e():
    z = arrays.linear(2, 20, element=Dipole(0.5), direction=(1, 0, 0)).impedance_matrix(F)
    return abs(z[1, 0]), dipoles.available_power(z[1, 0], z[1, 1].real) / (z[0, 0].real / 2)


def case_5_2_a():
    wave = PolarisationState(4, polar(6, -45))
    return wave.axial_ratio, wave.axial_ratio_db, wave.tilt_deg, SIGN[wave.sense], *wave.poincare


def case_5_2_b():
    wave = PolarisationState(polar(1.28e-3, 112), polar(1.2e-3, -35))
    return (
        abs(wave.right),
        abs(wave.left),
        wave.axial_ratio,
        wave.cross_polar_db,
        wave.tilt_deg,
        SIGN[wave.sense],
    )


def case_5_2_c():
    wave = PolarisationState(1, -0.5j, direction=-1)
    antennas = (
        PolarisationState.circular("right"),
        PolarisationState.circular("left"),
        PolarisationState.linear(0),
    )
    return SIGN[wave.sense], wave.axial_ratio, *map(wave.loss_factor, antennas)


def case_5_2_e():
    wave = PolarisationState(1 / (73 + 73j), 1 / (73 - 73j))
    return (
        np.angle(wave.ey / wave.ex, deg=True),
        (1 / (wave.ex + wave.ey)).real,
        wave.axial_ratio,
        SIGN[wave.sense],
    )


def case_5_3_a():
    dipole = half_wave(875e6)
    received_dbm = Link(dipole, dipole, (0, 1e3, 0)).budget(1, 875e6).received_dbm
    return systems.path_loss_db(1e3, 875e6), systems.eirp_dbm(1, dipole.pattern(875e6).gain), received_dbm


def case_5_3_b():
    for theta in np.radians([90, 50]):
        yield Link(
            half_wave(300e6), half_wave(300e6), (200 * np.sin(theta), 0, 200 * np.cos(theta))
        ).received_power(600, 300e6)


def case_5_3_c():
    gains = units.db_to_power([25, 18])
    yield 5e-3 / systems.received_power(
        transmit_power=1, transmit_gain=gains[0], receive_gain=gains[1], distance=200, frequency=F
    )


def case_5_3_d():
    directivity = waves.power_density(12e-3) / waves.density_at_distance(100e3, 20e3)
    return units.power_to_db(directivity), 0.98 * directivity


def case_5_3_f():
    first, second = systems.fresnel_radius(500, 500, 10e9, [1, 2])
    clearance = brentq(lambda h: systems.two_ray_factor(h, 500, 500, 10e9) - 1, 0.1, first)
    return first, second, clearance, clearance / first


def case_5_4_a():
    half = units.power_to_db(2)
    return (
        systems.temperature_after_loss(4, half),
        Cascade([Stage.loss(half)]).noise_figure_db,
        systems.noise_floor_dbm(0, 1),
    )


def case_5_4_b():
    chain = Cascade(
        Stage.amplifier(gain, units.power_to_db(factor)) for gain, factor in ((6, 1.5), (10, 3), (20, 4))
    )
    return units.db_to_power(chain.noise_figure_db), chain.noise_figure_db, chain.noise_temperature


def case_5_4_d():
    pattern = Pattern.from_intensity(lambda theta, phi: np.sin(theta) ** 2, efficiency=0.99)
    terminals = systems.antenna_temperature(pattern, 150, physical_temperature=300)
    return terminals, systems.temperature_after_loss(terminals, 1.3, 300)


def case_5_4_e():
    chain = Cascade([Stage.loss(0.3), Stage(60, 160)])
    merit = chain.g_over_t_db(41.5, 35)
    snr = systems.snr_db(91.5, 36e6, 12e9, merit, 27e6)
    return chain.system_temperature(35, plane=1), merit, snr, merit - (snr - 12)


def case_5_4_f():
    sweep = np.append(0, np.geomspace(1e2, 1e13, 20_000))
    bandwidth = systems.noise_bandwidth(sweep, 1 / (1 + 1j * sweep / 1e6))
    temperature = systems.y_factor_temperature(units.db_to_power(2), 290, 77)
    figure = systems.noise_figure_db(temperature)
    return bandwidth, temperature, figure, systems.noise_floor_dbm(figure, bandwidth)


def case_5_5_a():
    gain = dipoles.gain_from_area(9, 3e9)
    densities = waves.density_at_distance(200e3, [185.2e3, 740.8e3], gain)
    return *densities, systems.echo_power(200e3, gain, 20, 555.6e3, 3e9), systems.echo_delay(555.6e3)


def case_5_5_b():
    gain = systems.dish_gain(3.6, 6e9, 0.7)
    farthest = systems.radar_range(60e3, gain, 5, 0.26e-3, 6e9)
    return farthest, waves.density_at_distance(60e3, farthest / 2, gain)


def case_5_5_d():
    density, echo = (
        waves.density_at_distance(200e3, 120e3, 3500),
        systems.echo_power(200e3, 3500, 8, 120e3, 1.5e9),
    )
    back = waves.peak_field(systems.scattered_density(density, 8, 120e3))
    return (
        waves.peak_field(density),
        8 * density,
        back,
        echo,
        units.power_to_db(8),
        systems.cross_section_from_echo(echo, 200e3, 3500, 360e3, 1.5e9),
    )


def case_5_6_a():
    for_phase, ten = systems.range_length(0.3, 500e6, wavelengths=[0, 10])
    far, induction, _ = field_terms(units.wavenumber(500e6) * ten)
    return for_phase, ten, units.field_to_db(induction / far)


def case_5_6_b():
    factor = systems.antenna_factor_db(10, 1e9)
    field_dbv = systems.field_from_reading_dbuv(20, factor, 3) - 120
    return factor, units.db_to_field(field_dbv), field_dbv


def case_5_6_c():
    pair = systems.gain_of_pair(-30, 12, 5e9)
    third = systems.gain_by_comparison(pair, -34.2, -30)
    return pair, third, units.dbi_to_dbd(third)


def case_5_6_e():
    major = systems.gain_by_comparison(16.5, -6, 0)
    along_major = PolarisationState.from_ellipse(units.db_to_field(2)).loss_factor(
        PolarisationState.linear(0, direction=-1)
    )
    return major, systems.circular_gain_db(major, 2), major - units.power_to_db(along_major)


def case_5_6_f():
    slit = arrays.LineAperture(200, lambda x: np.exp(-1j * np.pi / 8 * (x / 100) ** 2))
    cut = slit.cut(F)
    return (
        -units.power_to_db(slit.taper_efficiency),
        cut.level_db(np.radians(cut.first_nulls_deg[1])),
        cut.sidelobe_level_db,
    )
