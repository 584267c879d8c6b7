"""A satellite in a circular orbit, seen from a round Earth that does not turn (lesson 8.6)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import positive, single, within
from antcourse._results import Result, measured_in
from antcourse._types import FloatArray
from antcourse.systems._clearance import EARTH_RADIUS

_EARTH_GM = 3.986004e14  # m³/s²


def slant_range(altitude: ArrayLike, elevation: ArrayLike) -> FloatArray:
    """Return the metres to a satellite `altitude` metres up, seen at an elevation in radians.

    >>> print(f"{slant_range(550e3, np.radians(10)) / 1e3:.0f} km")
    1815 km
    """
    orbit, angle = EARTH_RADIUS + positive("altitude", altitude), within("elevation", elevation, 0, np.pi / 2)
    return np.sqrt(orbit**2 - (EARTH_RADIUS * np.cos(angle)) ** 2) - EARTH_RADIUS * np.sin(angle)


@dataclass(frozen=True, repr=False)
class SatellitePass(Result):
    """Samples of one pass, with the time counted from its highest point."""

    time: FloatArray = measured_in("s")
    elevation: FloatArray = measured_in("rad")
    distance: FloatArray = measured_in("m")


def satellite_pass(altitude: float, highest: float = np.pi / 2, lowest: float = 0.0) -> SatellitePass:
    """Return 121 samples of the part above `lowest` of a pass that climbs to `highest`, both in radians."""
    orbit = EARTH_RADIUS + single("altitude", positive("altitude", altitude))
    top = single("highest", within("highest", highest, 0, np.pi / 2))
    ends = np.array([top, single("lowest", within("lowest", lowest, 0, top))])
    # The angle at the Earth's centre, between station and satellite, obeys cos γ = cos γ0 · cos ωt.
    nearest, farthest = np.cos(np.arccos(EARTH_RADIUS / orbit * np.cos(ends)) - ends)
    swept = np.arccos(min(farthest / nearest, 1)) * np.linspace(-1, 1, 121)
    cosine = nearest * np.cos(swept)
    up, across = orbit * cosine - EARTH_RADIUS, orbit * np.sqrt(1 - cosine**2)
    elevation = np.clip(np.arctan2(up, across), ends[1], top)
    return SatellitePass(swept / np.sqrt(_EARTH_GM / orbit**3), elevation, np.hypot(up, across))
