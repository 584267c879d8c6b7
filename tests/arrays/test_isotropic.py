import numpy as np
import pytest
from scipy.integrate import quad

from antcourse import arrays
from antcourse.arrays._isotropic import spherical_waves
from antcourse.units import C


@pytest.mark.parametrize(
    ("count", "spacing", "theta"), [(1, 0.3, 1), (2, 0.7, np.pi / 2), (7, 0.25, 0), (12, 0.8, 1)]
)
def test_uniform_directivity_is_the_peak_over_the_integrated_mean(count, spacing, theta):
    def intensity(cosine):
        return abs(np.exp(2j * np.pi * spacing * np.arange(count) * (cosine - np.cos(theta))).sum()) ** 2

    mean = quad(intensity, -1, 1, limit=200)[0] / 2
    assert arrays.uniform_directivity(count, spacing, C, theta) == pytest.approx(count**2 / mean)


def test_uniform_directivity_broadcasts():
    assert arrays.uniform_directivity(5, [[0.5], [1.5]], C, [0, 1, 2]) == pytest.approx(np.full((2, 3), 5))


def test_spherical_waves_tend_to_the_array_factor():
    pair, r, theta = arrays.linear(2, 0.7, [1, 0.5], phase_step=1), 1e6, np.linspace(0, np.pi, 7)
    points = r * np.column_stack([np.sin(theta), 0 * theta, np.cos(theta)])
    assert r * spherical_waves(pair, C, points) == pytest.approx(pair.factor(C, theta), abs=1e-5)


def test_spherical_waves_close_in_and_on_an_element():
    pair = arrays.linear(2, 0.5)
    assert spherical_waves(pair, C, (0, 0, 0.25)) == pytest.approx(-8j)  # each is 4 V/m, a quarter-turn late
    with pytest.raises(ValueError, match="points"):
        spherical_waves(pair, C, (0, 0, 0.5))
