"""Fresnel zones, and a reflection from the ground (lesson 5.3). The two distances are in metres, to the path's ends."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, phasor, positive
from antcourse._types import FloatArray
from antcourse.units import wavelength, wavenumber

EARTH_RADIUS = 6371e3  # metres, the mean


def _distances(first_distance: ArrayLike, second_distance: ArrayLike) -> tuple[FloatArray, FloatArray]:
    d1, d2 = non_negative("first_distance", first_distance), non_negative("second_distance", second_distance)
    positive("first_distance + second_distance", d1 + d2)
    return d1, d2


def fresnel_radius(
    first_distance: ArrayLike, second_distance: ArrayLike, frequency: ArrayLike, zone: ArrayLike = 1
) -> FloatArray:
    """Return √(nλ·d1·d2/(d1 + d2)) in metres, where a detour is n half-wavelengths long.

    >>> print(f"{fresnel_radius(500, 500, 10e9):.2f}")
    2.74
    """
    d1, d2 = _distances(first_distance, second_distance)
    return np.sqrt(non_negative("zone", zone) * wavelength(frequency) * d1 * d2 / (d1 + d2))


def two_ray_factor(
    clearance: ArrayLike,
    first_distance: ArrayLike,
    second_distance: ArrayLike,
    frequency: ArrayLike,
    reflection: ArrayLike = -1.0,
) -> FloatArray:
    """Return |E| over its free-space value, with a flat reflector `clearance` metres below the line of sight."""
    (d1, d2), h = _distances(first_distance, second_distance), positive("clearance", clearance)
    detour = h**2 / (np.hypot(d1, h) + d1) + h**2 / (np.hypot(d2, h) + d2)
    return abs(1 + phasor("reflection", reflection) * np.exp(-1j * wavenumber(frequency) * detour))


def earth_bulge(
    first_distance: ArrayLike, second_distance: ArrayLike, k_factor: ArrayLike = 4 / 3
) -> FloatArray:
    """Return the metres by which the Earth rises above the chord; refraction scales its radius by `k_factor`."""
    d1, d2 = _distances(first_distance, second_distance)
    return d1 * d2 / (2 * positive("k_factor", k_factor) * EARTH_RADIUS)


def path_clearance(
    first_height: ArrayLike,
    second_height: ArrayLike,
    obstacle_height: ArrayLike,
    first_distance: ArrayLike,
    second_distance: ArrayLike,
) -> FloatArray:
    """Return the metres by which the line between two antennas passes above an obstacle; negative if it is blocked."""
    d1, d2 = _distances(first_distance, second_distance)
    line = (finite("first_height", first_height) * d2 + finite("second_height", second_height) * d1) / (
        d1 + d2
    )
    return line - finite("obstacle_height", obstacle_height)
