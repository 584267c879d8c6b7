import numpy as np
import pytest

from antcourse import Pattern, systems
from antcourse.systems._ground_pickup import beam_over_floor, ground_share, temperature_from_share


@pytest.mark.parametrize("elevation", [-0.3, 0.1, 0.6, np.pi / 2])
def test_rings_agree_with_the_tilted_pattern_integrated_over_the_sphere(elevation):
    def beam(off_axis):
        return np.cos(off_axis / 2) ** 20 + 0.01

    def tilted(theta, phi):
        along = np.sin(theta) * np.cos(phi) * np.cos(elevation) + np.cos(theta) * np.sin(elevation)
        return beam(np.arccos(np.clip(along, -1, 1)))

    whole = systems.antenna_temperature(Pattern.from_intensity(tilted, electrical_size=20), sky=0, ground=1)
    assert ground_share(beam, elevation) == pytest.approx(whole, abs=2e-4)


def test_the_beam_has_its_width_and_its_floor():
    assert beam_over_floor(0.2, -30)(np.array([0, 0.1, 2])) == pytest.approx([1, 0.5, 1e-3])


def test_a_surface_in_equilibrium_is_as_bright_as_its_surroundings():
    assert systems.brightness_temperature([0, 0.3, 1], 300, 300) == pytest.approx(300)
    assert systems.brightness_temperature([0, 1], 10, 280) == pytest.approx([280, 10])
    with pytest.raises(ValueError, match="reflectivity"):
        systems.brightness_temperature(1.2, 10)


def test_two_shares_give_the_temperature_of_the_whole_integral():
    # An upward cardioid, 1 + cos θ, has a quarter of its power below the horizon.
    pattern = Pattern.from_intensity(lambda theta, phi: 1 + np.cos(theta), electrical_size=2)
    whole = systems.antenna_temperature(pattern, sky=10, ground=250)
    assert temperature_from_share(0.25, 10, 250) == pytest.approx(whole, rel=1e-4)
