import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import windows
from scipy.special import fresnel, j1

from antcourse import arrays, coordinates, units
from antcourse.arrays import Array, LineAperture, PlaneAperture, linear, planar
from antcourse.dipoles import Dipole, Monopole, OverGround, Turned

F = units.C
RANDOM = np.random.default_rng(0)


def noise(*shape):
    return RANDOM.normal(size=shape) + 1j * RANDOM.normal(size=shape)


def exact_directivity(array, peak):
    distances = np.linalg.norm(array.positions[:, None] - array.positions, axis=-1)
    return peak**2 / (array.weights.conj() @ np.sinc(2 * distances) @ array.weights).real


def plain_sum(array, theta, phi):
    return np.exp(2j * np.pi * coordinates.unit_vectors(theta, phi)[0] @ array.positions.T) @ array.weights


GRID, CUBE = planar((7, 9), (0.4, 0.7)), np.indices((3, 4, 5)).reshape(3, -1).T * [0.3, 0.5, 0.6]
LAYOUTS = {
    "line": linear(20, 0.4, noise(20)),
    "long line": linear(333, 0.4, noise(333), direction=(1, 2, 3)),
    "separable": planar((7, 60), 0.5, np.outer(noise(7), noise(60))),
    "almost separable": planar(8, 0.5, 1 + 1e-8 * noise(8, 8)),
    "shuffled": Array(RANDOM.permutation(GRID.positions) + np.array([3, -2, 1]), noise(63)),
    "thinned": Array(GRID.positions[::2], noise(32)),
    "skew": Array(GRID.positions @ RANDOM.normal(size=(3, 3)), noise(63)),
    "almost a lattice": Array(GRID.positions + 1e-7 * RANDOM.normal(size=(63, 3)), noise(63)),
    "doubled": Array(np.tile(GRID.positions, (2, 1)), noise(126)),
    "cube": Array(CUBE, noise(60)),
    "uniform cube": Array(CUBE, np.ones(60)),
    "one place": Array(np.ones((9, 3)), noise(9)),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_shortcut_gives_the_plain_sum(name):
    array, theta, phi = LAYOUTS[name], np.linspace(0, np.pi, 23)[:, None], np.linspace(0, 6, 17)
    assert array.factor(F, theta, phi) == pytest.approx(
        plain_sum(array, theta, phi), abs=1e-10 * abs(array.weights).sum()
    )


@pytest.mark.parametrize("extent", [(3, 3, 3), (25, 25, 0), (60, 0, 0)])
def test_200_scattered_elements_have_the_directivity_of_the_double_sum(extent):
    array = Array(np.random.default_rng(1).random((200, 3)) * extent, np.linspace(0.3, 1, 200)).steered(
        F, 0.7, 1.0
    )
    exact = exact_directivity(array, abs(array.weights).sum())
    assert array.pattern(F).directivity_dbi == pytest.approx(units.power_to_db(exact), abs=0.001)


@pytest.mark.parametrize("direction", [(0, 0, 1), (1, 0, 0)])
@pytest.mark.parametrize("level", [30, 60])
def test_400_chebyshev_elements_have_level_sidelobes(direction, level):
    cut = linear(400, 0.5, arrays.chebyshev(400, level), direction=direction).pattern(F).cut(phi_deg=0)
    assert len(cut.sidelobes) > 780
    assert [lobe.level_db for lobe in cut.sidelobes] == pytest.approx([-level] * len(cut.sidelobes), abs=0.01)


def test_a_100_by_100_array_is_exact_and_small():
    tracemalloc.start()
    directivity = planar(100, 0.5).pattern(F).directivity
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    lags = np.arange(-99, 100)
    pairs = np.outer(100 - abs(lags), 100 - abs(lags))
    assert directivity == pytest.approx(
        1e8 / (pairs * np.sinc(np.hypot(lags[:, None], lags))).sum(), rel=1e-4
    )
    assert peak < 200e6


@pytest.mark.filterwarnings("ignore:This window")
@given(count=st.integers(1, 60), level=st.floats(5, 120))
def test_chebyshev_weights_are_scipys(count, level):
    assert arrays.chebyshev(count, -level) == pytest.approx(windows.chebwin(count, level), abs=1e-8)


@pytest.mark.parametrize(
    ("count", "level", "nbar"), [(1, 30, 4), (2, 20, 1), (10, 25, 4), (33, 14, 8), (500, 60, 100)]
)
def test_taylor_is_scipys_window(count, level, nbar):
    window = windows.taylor(count, nbar, level, norm=False)
    assert arrays.taylor(count, level, nbar) == pytest.approx(window / abs(window).max(), abs=1e-12)


def test_taylor_sidelobes_start_at_the_level_and_fall():
    levels = [
        lobe.level_db
        for lobe in linear(60, 0.5, arrays.taylor(60, 30, 5)).pattern(F).cut(phi_deg=0).sidelobes
    ]
    assert levels[0] == pytest.approx(-30, abs=0.5) and levels[-1] < -38


@given(nulls=st.lists(st.floats(0, np.pi), min_size=1, max_size=12))
def test_schelkunoff_puts_the_nulls_where_asked(nulls):
    weights = arrays.schelkunoff(nulls, 0.4, F)
    assert weights[0] == pytest.approx(1)
    assert abs(linear(len(weights), 0.4, weights).factor(F, nulls)).max() < 1e-10


@pytest.mark.parametrize(("count", "spacing"), [(11, 0.5), (8, 0.35)])
def test_fourier_synthesis_agrees_with_the_closed_form(count, spacing):
    weights = arrays.fourier(count, lambda theta: (theta > 0.7) * (theta < 1.5) * 1.0, spacing, F)
    assert weights == pytest.approx(arrays.sector(count, 0.7, 1.5, spacing, F), abs=3e-5)


def test_the_closed_forms_of_a_line():
    theta, weights = np.linspace(0, np.pi, 50), arrays.binomial(7)
    assert arrays.uniform_factor(6, 3 * np.pi * np.cos(theta)) == pytest.approx(
        abs(plain_sum(linear(6, 1.5), theta, 0)), abs=1e-9
    )
    assert 7 * arrays.taper_efficiency(weights) == pytest.approx(
        exact_directivity(linear(7, 0.5, weights), weights.sum())
    )
    widest = arrays.widest_spacing(F, 1.0)
    assert [len(arrays.grating_lobes(widest * each, F, 1.0)) for each in (0.999, 1.001)] == [0, 1]
    steered = GRID.steered(F, 0.5, 2.0).weights.reshape(7, 9)
    assert np.angle([steered[1, 0], steered[0, 1]] / steered[0, 0]) == pytest.approx(
        arrays.planar_phase_steps((0.4, 0.7), F, 0.5, 2.0)
    )


def test_an_array_of_arrays_is_the_whole_array():
    nested = linear(2, 1.0, [1, 1j], element=linear(2, 0.5, [1, 2], element=Dipole(0.45, 1e-3)))
    whole = linear(4, 0.5, [1, 2, 1j, 2j], element=Dipole(0.45, 1e-3))
    assert nested.pattern(F).field(1.0, 2.0) == pytest.approx(whole.pattern(F).field(1.0, 2.0))
    assert nested.wires(force_currents=True).impedance(F) == pytest.approx(
        whole.wires(force_currents=True).impedance(F)
    )


@pytest.mark.parametrize(
    "element", [Dipole(0.6, 1e-4, 1e7), Turned(Dipole(0.4), (0, 1, 1)), Monopole(0.25)], ids=repr
)
def test_the_active_impedances_take_the_power_in_the_pattern(element):
    array = Array([(0, 0, 0), (0.2, 0, 0), (0.5, 0.3, 0)], [1, -0.5j, 0.7], element)
    pattern, alone = array.pattern(F), element.pattern(F)
    at_the_ports = abs(array.weights) ** 2 @ array.impedance(F).real / element.impedance(F).real
    assert pattern.radiated_power / pattern.efficiency / (
        alone.radiated_power / alone.efficiency
    ) == pytest.approx(at_the_ports, rel=1e-4)


def test_coupled_currents_give_nearly_the_solved_pattern():
    # The sine is the current only in the limit of a thin wire.
    array = linear(4, 0.3, [1, 0, 1j, 1], element=Dipole(0.5, 1e-11), direction=(1, 0, 0))
    phi = np.linspace(0, np.pi, 19)
    coupled, solved, ideal = (
        each.pattern(F).gain_at(np.pi / 2, phi) for each in (array.coupled(F), array.wires(), array)
    )
    assert abs(coupled - solved).max() < 0.03 * solved.max() < abs(ideal - solved).max() / 5


def test_any_wire_antenna_is_an_element():
    element = OverGround(Turned(Dipole(0.48, 1e-4), (0, 1, 0)), 0.3)
    array = linear(2, 0.6, element=element, direction=(1, 0, 0))
    assert array.impedance(F) == pytest.approx(array.wires(force_currents=True).impedance(F))
    assert array.pattern(F).gain_dbi == pytest.approx(array.wires().pattern(F).gain_dbi, abs=0.05)


def test_currents_deliver_the_powers_asked_for():
    z = linear(3, 0.3, element=Dipole(0.5), direction=(1, 0, 0)).impedance_matrix(F)
    currents = arrays.currents_for_powers(z, [1, 2, 1], [0, -1, -2])
    assert (z @ currents * currents.conj()).real / 2 == pytest.approx([1, 2, 1])
    assert np.angle(currents) == pytest.approx([0, -1, -2])


def test_a_slit_has_fresnels_pattern_close_in():
    x, z, half = np.linspace(-30, 30, 41), 800, 20
    (s1, s2), (c1, c2) = fresnel(np.sqrt(2 / z) * (np.array([[-half], [half]]) - x))
    assert abs(LineAperture(2 * half).field(F, x, z)) == pytest.approx(
        np.hypot(c2 - c1, s2 - s1) / np.sqrt(2), abs=3e-3
    )


def test_tapers_and_their_transforms():
    cosine, triangle = (
        LineAperture(8, lambda x: np.cos(np.pi * x / 8)),
        LineAperture(8, lambda x: 1 - abs(x) / 4),
    )
    assert (cosine.taper_efficiency, triangle.taper_efficiency) == pytest.approx((8 / np.pi**2, 0.75))
    u = np.linspace(-2, 2, 41)
    assert triangle.transform(F, u) == pytest.approx(4 * np.sinc(4 * u) ** 2, abs=2e-4)
    x = np.linspace(-9, 9, 19)
    assert arrays.illumination_for(lambda u: (abs(u - 0.2) < 0.25) * 1.0, F, x) == pytest.approx(
        0.5 * np.sinc(0.5 * x) * np.exp(-0.4j * np.pi * x), abs=1e-4
    )


def test_a_round_opening_has_airys_pattern_and_fresnels_zones():
    disc = PlaneAperture(10, 10, lambda x, y: 1.0 * (np.hypot(x, y) < 5), obliquity=False)
    theta = np.array([0.03, 0.1, 0.17])
    argument = 10 * np.pi * np.sin(theta)
    assert disc.pattern(F).field(theta, 0)[0] == pytest.approx(
        25j * np.pi * 2 * j1(argument) / argument, abs=0.3
    )
    z = np.array([6.0, 12, 25, 100])
    on_axis = np.exp(-2j * np.pi * z) - z / np.hypot(z, 5) * np.exp(-2j * np.pi * np.hypot(z, 5))
    assert disc.field(F, np.outer(z, [0, 0, 1])) == pytest.approx(on_axis, abs=0.02)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: Array(np.eye(3), [1, 1]), "weights must hold one number for each of the 3"),
        (lambda: Array(np.eye(3), [0, 0, 0]), "weights must not all be zero"),
        (lambda: Array(np.eye(3), [1, np.inf, 1]), "weights must be finite"),
        (lambda: Array([0, 1], [1, 1]), "positions must have a row"),
        (lambda: Array(np.eye(3), [1, 1, 1], "dipole"), "element must be"),
        (lambda: linear(3, -1), "spacing must be greater than 0"),
        (lambda: linear(2.5, 1), "count must be a whole number"),
        (lambda: planar(10_000, 1), "product of counts must be at most"),
        (lambda: planar((2, 3), 1, np.ones((3, 2))), "weights must have the shape"),
        (lambda: linear(3, 1000).pattern(F), "600 wavelengths"),
        (lambda: linear(3, 1).impedance(F), "isotropic source has no wire model"),
        (lambda: linear(2, 0.3, element=Dipole(0.5)).impedance(F), "positions .* overlap"),
        (lambda: linear(2, 1, element=Monopole(0.25)).pattern(F), "positions must be at z = 0"),
        (lambda: arrays.chebyshev(8, 0), "sidelobe_db"),
        (lambda: arrays.sector(8, 1, 2, 0.7, F), "spacing must be at most half"),
        (lambda: LineAperture(-1), "width must be greater than 0"),
        (lambda: PlaneAperture(1, 1, 0), "illumination must not be zero"),
    ],
)
def test_the_impossible_is_refused_by_name(attempt, words):
    with pytest.raises(ValueError, match=words):
        attempt()
