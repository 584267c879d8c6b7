"""The teaching solver, against the induced-EMF formulas, quadrature, power balance and the wire solver."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from antcourse import dipoles, units
from antcourse.modelling import MomentDipole
from antcourse.modelling._moments import currents_for_feed
from antcourse.wires import Model, VoltageSource, Wire

F = units.C


def test_one_arch_is_the_textbook_half_wave():
    assert MomentDipole(0.5, 1e-7, F, 1).impedance == pytest.approx(73.08 + 42.51j, abs=0.01)


def test_an_entry_is_the_mutual_impedance_of_two_small_dipoles():
    solved = MomentDipole(0.8, 1e-6, F, 7)
    small = dipoles.Dipole(2 * solved.step)
    expected = dipoles.mutual_impedance(small, small, (0, 0, 3 * solved.step), F)
    assert solved.matrix[1, 4] == pytest.approx(expected, rel=1e-5)


def test_the_self_impedance_agrees_with_adaptive_quadrature():
    k, a, d = 2 * np.pi, 2e-3, 0.05

    def integrand(z):
        r = np.hypot(a, [z - d, z + d, z])
        return np.sin(k * (d - z)) * (np.exp(-1j * k * r) / r) @ [1, 1, -2 * np.cos(k * d)]

    expected = (
        2j * units.ETA_0 / (4 * np.pi * np.sin(k * d) ** 2) * quad(integrand, 0, d, complex_func=True)[0]
    )
    assert MomentDipole(0.5, a, F, 9).matrix[0, 0] == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("length", [0.45, 0.5, 1.45])
def test_it_agrees_with_the_wire_solver(length):
    ours = MomentDipole(length, 1e-4, F, 101)
    other = dipoles.Dipole(length, 1e-4).wires().solve(F)
    assert ours.impedance == pytest.approx(other.impedances[0], rel=0.03)
    assert ours.pattern.directivity == pytest.approx(other.pattern.directivity, rel=0.005)
    lossy = dipoles.Dipole(length, 1e-4, conductivity=5.8e7).wires().solve(F)
    assert 1 - ours.efficiency(5.8e7) == pytest.approx(1 - lossy.efficiency, rel=0.05)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.floats(0.1, 2), st.floats(1e-6, 1e-3), st.integers(3, 20))
def test_the_far_field_carries_what_the_feed_delivers(length, radius, half):
    solved = MomentDipole(length, radius, F, 2 * half + 1)
    assert solved.pattern.radiated_power == pytest.approx((1 / solved.impedance).real / 2, rel=1e-3)


@pytest.mark.parametrize(("count", "cause"), [(4, "odd"), (1, "0.45 wavelength"), (9001, "at most")])
def test_a_bad_count_is_refused(count, cause):
    with pytest.raises(ValueError, match=cause):
        MomentDipole(1.0, 1e-3, F, count)


def test_a_feed_off_centre_agrees_with_the_wire_solver():
    dipole, feed = MomentDipole(0.48, 1e-4, units.C, 47), 11
    model = Model(Wire((0, 0, -0.24), (0, 0, 0.24), radius=1e-4), VoltageSource((0, 0, dipole.nodes[feed])))
    assert 1 / currents_for_feed(dipole.matrix, feed)[feed] == pytest.approx(
        model.impedance(units.C), rel=0.03
    )
