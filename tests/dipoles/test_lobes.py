"""The lobes and nulls over ground, against the pattern of an element and its image."""

import numpy as np
import pytest

from antcourse import dipoles
from antcourse.dipoles._lobes import ground_factor, height_for_null, lowest_lobe
from antcourse.radiation import HertzianDipole
from antcourse.units import C

ELEVATION = np.radians(np.linspace(0, 90, 901))


def element(horizontal):
    return HertzianDipole(0.01, direction=(1, 0, 0) if horizontal else (0, 0, 1))


def broadside_intensity(antenna, elevation=ELEVATION):
    return antenna.pattern(C).intensity(np.pi / 2 - elevation, np.pi / 2)


@pytest.mark.parametrize("horizontal", [False, True])
def test_the_factor_turns_the_free_field_into_the_raised_one(horizontal):
    raised = broadside_intensity(dipoles.OverGround(element(horizontal), 0.8))
    factor = ground_factor(0.8, C, ELEVATION, horizontal=horizontal)
    assert abs(factor) ** 2 * broadside_intensity(element(horizontal)) == pytest.approx(raised, abs=1e-12)


@pytest.mark.parametrize("horizontal", [False, True])
@pytest.mark.parametrize("order", [1, 2, 3])
def test_the_null_is_where_it_was_asked_for(horizontal, order):
    height = height_for_null(C, np.radians(35), horizontal=horizontal, order=order)
    intensity = broadside_intensity(dipoles.OverGround(element(horizontal), height))
    dips = 1 + np.flatnonzero(np.diff(np.sign(np.diff(intensity))) > 0)
    assert np.degrees(ELEVATION[dips[order - 1]]) == pytest.approx(35)


@pytest.mark.parametrize(
    ("horizontal", "height", "degrees"), [(True, 0.5, 30), (True, 0.1, 90), (False, 1, 0)]
)
def test_the_lowest_lobe_is_where_the_two_rays_first_agree(horizontal, height, degrees):
    intensity = broadside_intensity(dipoles.OverGround(element(horizontal), height))
    assert np.degrees(ELEVATION[lowest_lobe(intensity)]) == pytest.approx(degrees)


def test_a_floor_is_not_a_lobe():
    assert lowest_lobe([-40, -40, -12, 3, 1, 5]) == 3
