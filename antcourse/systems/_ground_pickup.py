"""How much of the warm ground a tilted beam sees (lesson 5.4)."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, positive, single, within
from antcourse._types import FloatArray
from antcourse.systems._noise import T0
from antcourse.units import db_to_power

Beam = Callable[[FloatArray], FloatArray]

_RINGS = 720


def brightness_temperature(
    reflectivity: ArrayLike, sky: ArrayLike, physical_temperature: ArrayLike = T0
) -> FloatArray:
    """Return the kelvins of an opaque surface that reflects the share |Γ|² of a `sky`, and emits the rest.

    >>> print(brightness_temperature(0.5, sky=10))
    150.0
    """
    mirrored = within("reflectivity", reflectivity, 0, 1)
    own = non_negative("physical_temperature", physical_temperature)
    return (1 - mirrored) * own + mirrored * non_negative("sky", sky)


def beam_over_floor(beamwidth: float, floor_db: float) -> Beam:
    """Return the intensity against the angle off boresight: a Gaussian beam that sinks into even sidelobes."""
    width = single("beamwidth", positive("beamwidth", beamwidth))
    floor = db_to_power(single("floor_db", within("floor_db", floor_db, -300, 0)))
    return lambda off_axis: np.maximum(0.5 ** ((2 * off_axis / width) ** 2), floor)


def ground_share(beam: Beam, elevation: ArrayLike) -> FloatArray:
    """Return the share of a round beam's power that lies below the horizon, at elevations in radians.

    `beam` gives the intensity against the angle off boresight. It is summed in rings 0.25° wide, so it should
    be a few degrees across or more. `antenna_temperature` takes any pattern, more slowly.

    >>> print(f"{ground_share(beam_over_floor(0.2, -30), 0):.2f}")
    0.50
    """
    off_axis = (np.arange(_RINGS) + 0.5) * np.pi / _RINGS
    power = non_negative("beam", beam(off_axis)) * np.sin(off_axis)
    slope = np.tan(within("elevation", finite("elevation", elevation), -np.pi / 2, np.pi / 2))
    sunk = np.arccos(np.clip(slope[..., None] / np.tan(off_axis), -1, 1)) / np.pi  # of each ring
    return sunk @ power / positive("the power of beam", power.sum())


def temperature_from_share(share: ArrayLike, sky: ArrayLike, ground: ArrayLike) -> FloatArray:
    """Return the kelvins of a lossless antenna with this share of its pattern on the ground."""
    below = non_negative("share", share)
    return (1 - below) * non_negative("sky", sky) + below * non_negative("ground", ground)
