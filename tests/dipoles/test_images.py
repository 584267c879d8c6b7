"""The closed forms for an image, against integrated patterns and the wire solver."""

from dataclasses import replace

import numpy as np
import pytest

from antcourse import dipoles
from antcourse.dipoles._images import field_over_ground
from antcourse.radiation import HertzianDipole
from antcourse.units import C
from antcourse.wires import Ground

THETA = np.radians(np.arange(0, 91, 5))


@pytest.mark.parametrize("tilt", [0, 0.7, np.pi / 2])
@pytest.mark.parametrize("height", [0.05, 0.4, 1.3])
def test_directivity_is_that_of_the_integrated_pattern(height, tilt):
    element = HertzianDipole(0.01, direction=(np.sin(tilt), 0, np.cos(tilt)))
    pattern = dipoles.OverGround(element, height).pattern(C)
    for phi in (0, 1, np.pi / 2):
        closed = dipoles.directivity_over_ground(height, C, THETA, phi, tilt)
        assert closed == pytest.approx(pattern.directivity_at(THETA, phi), abs=1e-6)
    across = dipoles.directivity_over_ground(height, C, np.linspace(0, np.pi / 2, 2001), tilt=tilt)
    assert across.max() == pytest.approx(pattern.directivity, rel=1e-4)


def test_the_field_is_that_of_a_solved_short_wire():
    tilt, height, x, z = 0.6, 0.4, np.array([-0.5, 0.2, 0.7]), np.array([0.1, 0.9, 0.4])
    wire = dipoles.Turned(dipoles.Dipole(0.01, 1e-5), (np.sin(tilt), 0, np.cos(tilt)))
    solution = dipoles.OverGround(wire, height).wires().solve(C)
    current = solution.current_on()
    solved = solution.near_field(np.column_stack([x, 0 * x, z])).e / np.trapezoid(
        current.current, current.along
    )
    closed = np.column_stack(field_over_ground(height, C, x, z, tilt))
    assert closed == pytest.approx(solved[:, ::2], rel=0.01)


def test_the_field_meets_the_ground_squarely():
    e_x, e_z = field_over_ground(0.3, C, np.linspace(-2, 2, 9), 0, 0.9)
    assert abs(e_x).max() < 1e-12 * abs(e_z).max()


@pytest.mark.parametrize("ground", [Ground(), Ground(13, 0.005), Ground(81, 5)])
@pytest.mark.parametrize(("direction", "height"), [((1, 0, 0), 6), ((1, 0, 0), 25), ((0, 0, 1), 10)])
def test_two_rays_give_the_solved_gain(ground, direction, height):
    raised = dipoles.OverGround(dipoles.Turned(dipoles.Dipole(10.4, 1e-3), direction), height)
    solved = replace(raised.wires(), ground=ground).pattern(14e6).gain_at(THETA, np.pi / 2)
    estimate = dipoles.two_ray_gain(raised, 14e6, THETA, np.pi / 2, ground)
    assert estimate == pytest.approx(solved, abs=0.03 * solved.max())


def test_two_rays_need_a_dipole():
    with pytest.raises(ValueError, match="must hold a Dipole"):
        dipoles.two_ray_gain(dipoles.OverGround(HertzianDipole(0.01), 1), C, 0, 0)
