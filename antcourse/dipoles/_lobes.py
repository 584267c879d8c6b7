"""Where the ground puts an antenna's lobes and nulls (lesson 3.4)."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, positive
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import wavelength, wavenumber


def ground_factor(
    height: ArrayLike, frequency: ArrayLike, elevation: ArrayLike, *, horizontal: bool
) -> ComplexArray:
    """Return what perfect ground multiplies the field of a current by, `elevation` radians above the horizon."""
    lead = wavenumber(frequency) * non_negative("height", height) * np.sin(finite("elevation", elevation))
    return np.exp(1j * lead) + (-1 if horizontal else 1) * np.exp(-1j * lead)


def height_for_null(
    frequency: ArrayLike, elevation: ArrayLike, *, horizontal: bool, order: int = 1
) -> FloatArray:
    """Return the metres over perfect ground at which a current has a null at `elevation` radians.

    `order` says which null that is, counting upwards from 1 and leaving out any on the horizon.
    """
    # The image's path is longer by 2h·sin(elevation), and a horizontal image starts half a cycle behind.
    path = (order if horizontal else order - 0.5) * wavelength(frequency)
    return path / (2 * np.sin(positive("elevation", elevation)))


def lowest_lobe(gain: ArrayLike) -> int:
    """Return the index of the first summit in gains that are sampled from the horizon to the zenith.

    A level stretch is no summit, so a curve that starts on a floor is followed until it falls.
    """
    return int(np.argmax(np.append(np.diff(finite("gain", gain)) < 0, True)))
