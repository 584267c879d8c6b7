"""Power at the ports against power in the far field."""

import numpy as np
import pytest

from antcourse import arrays, dipoles
from antcourse.arrays._distortion import level_beyond_nulls_db
from antcourse.arrays._powers import gain_from_ports
from antcourse.units import C


@pytest.mark.parametrize("seed", range(5))
def test_the_ports_pay_for_what_is_radiated(seed):
    rng = np.random.default_rng(seed)
    currents = rng.normal(size=4) + 1j * rng.normal(size=4)
    array = arrays.Array(rng.uniform(-0.6, 0.6, (4, 3)), currents, dipoles.Dipole(0.5))
    powers = arrays.port_powers(array.impedance_matrix(C), currents)
    assert powers.sum() == pytest.approx(array.pattern(C).radiated_power, rel=1e-5)


@pytest.mark.parametrize("length", [0.3, 0.5, 0.7])
def test_the_gain_from_the_ports_is_that_from_the_sphere(length):
    array = arrays.linear(3, 0.3, [1, 0.5j, -0.8], element=dipoles.Dipole(length), direction=(1, 0, 0))
    phi = np.radians([0, 50, 130])
    gain = gain_from_ports(array, array.impedance_matrix(C), C, 1.2, phi)
    assert gain == pytest.approx(array.pattern(C).gain_at(1.2, phi), rel=1e-5)


def test_beyond_the_planned_nulls_a_shoulder_is_no_sidelobe():
    theta = np.linspace(0, np.pi, 1801)
    planned = abs(arrays.linear(8, 0.5, arrays.chebyshev(8, 30)).factor(C, theta)) ** 2
    shouldered = planned.copy()
    shouldered[1050] = planned.max() / 2
    for gain in (planned, shouldered):
        assert level_beyond_nulls_db(gain, planned, aim=900) == pytest.approx(-30, abs=0.01)
    assert level_beyond_nulls_db(np.sin(theta), np.sin(theta), aim=900) is None


def test_currents_must_match_the_matrix():
    with pytest.raises(ValueError, match="currents must have one number"):
        arrays.port_powers(np.eye(2), [1, 2, 3])


@pytest.mark.parametrize("phase_deg", [-180, -160, 170])
def test_equal_powers_are_found_for_a_close_opposed_pair(phase_deg):
    z = arrays.linear(2, 0.05, element=dipoles.Dipole(0.5), direction=(1, 0, 0)).impedance_matrix(C)
    currents = arrays.currents_for_powers(z, [1, 1], np.radians([0, phase_deg]))
    assert arrays.port_powers(z, currents) == pytest.approx([1, 1])
