"""The conventional regions around an antenna (lesson 1.3)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from antcourse._checks import non_negative, positive
from antcourse._results import Result, measured_in
from antcourse._types import FloatArray
from antcourse.units import wavelength, wavenumber


@dataclass(frozen=True, repr=False)
class Regions(Result):
    """Where the regions around an antenna meet.

    Attributes
    ----------
    radian_distance
        λ/2π.
    reactive_boundary
        The outer edge of the reactive near field, max(λ/2π, 0.62·√(D³/λ)).
    far_field_distance
        The inner edge of the far field, max(3λ, 2D²/λ).
    """

    radian_distance: FloatArray = measured_in("m")
    reactive_boundary: FloatArray = measured_in("m")
    far_field_distance: FloatArray = measured_in("m")

    def name_at(self, distance: ArrayLike) -> NDArray[np.str_]:
        """Return "reactive near field", "radiating near field" or "far field" for a distance in metres."""
        r = positive("distance", distance)
        names = np.array(["reactive near field", "radiating near field", "far field"])
        return names[(r >= self.reactive_boundary).astype(int) + (r >= self.far_field_distance)]


def regions(size: ArrayLike, frequency: ArrayLike) -> Regions:
    """Return the region boundaries of an antenna whose largest dimension is `size` in metres.

    >>> regions(1.0, 10e9)
    Regions(radian_distance=0.004771 m, reactive_boundary=3.581 m, far_field_distance=66.71 m)
    """
    d, lam = non_negative("size", size), wavelength(frequency)
    return Regions(
        radian_distance=lam / (2 * np.pi),
        reactive_boundary=np.maximum(lam / (2 * np.pi), 0.62 * np.sqrt(d**3 / lam)),
        far_field_distance=np.maximum(3 * lam, 2 * d**2 / lam),
    )


def edge_phase(size: ArrayLike, distance: ArrayLike, frequency: ArrayLike) -> FloatArray:
    """Return the radians by which the path from an antenna's edge lags the path from its centre.

    The observer is on the axis, `distance` metres from an antenna `size` metres across.
    """
    half, r = non_negative("size", size) / 2, positive("distance", distance)
    # √(r² + half²) − r, without subtracting two nearly equal numbers.
    return wavenumber(frequency) * half**2 / (np.hypot(r, half) + r)
