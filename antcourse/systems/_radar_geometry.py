"""Where a radar can see, and where it thinks its target is (lesson 5.5)."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import non_negative, positive, single
from antcourse._types import FloatArray
from antcourse.units import C


def unambiguous_range(repetition_frequency: ArrayLike) -> FloatArray:
    """Return the metres from which an echo comes back just as the next pulse leaves.

    >>> print(f"{unambiguous_range(1000) / 1e3:.0f} km")
    150 km
    """
    return C / (2 * positive("repetition_frequency", repetition_frequency))


def apparent_range(distance: ArrayLike, repetition_frequency: ArrayLike) -> FloatArray:
    """Return the metres that a radar reads when it times each echo from its latest pulse."""
    return non_negative("distance", distance) % unambiguous_range(repetition_frequency)


def detection_contour(baseline: float, reach: float) -> tuple[FloatArray, FloatArray]:
    """Return x and y, each in two rows, of the curve r1·r2 = reach² about stations at x = ±baseline/2.

    The rows are the halves of one oval or, once the baseline exceeds twice the reach, a loop about each station.
    """
    half = single("baseline", non_negative("baseline", baseline)) / 2
    reach = single("reach", positive("reach", reach))
    angle = np.pi * np.sin(np.linspace(-np.pi / 2, np.pi / 2, 181))  # closer together at the waist
    # In the complex plane r1·r2 is |z² − half²|.
    right = np.sqrt(half**2 + reach**2 * np.exp(1j * angle))
    both = np.array([right, -right])
    return both.real, both.imag
