"""What an imperfect antenna range records (lesson 5.6)."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, positive, require, single, within
from antcourse._types import ComplexArray
from antcourse.units import wavenumber

_WIDEST = 200  # wavelengths


def range_response(
    size: float,
    distance: float,
    frequency: float,
    angle: ArrayLike,
    *,
    edge_field: float = 1.0,
    echo: tuple[float, float] = (0.0, 0.0),
) -> ComplexArray:
    """Return the voltage from a line aperture `size` metres wide, with a point source `distance` metres away.

    The source is `angle` radians off the aperture's normal, and may be infinitely far. The illumination is a
    cosine on a pedestal, `edge_field` at the ends and 1 in the middle. A plane wave on the normal gives 1.
    `echo` is a wall's copy of the source: its field over the direct one, and the `angle` at which it is faced.

    >>> print(f"{abs(range_response(0.3, 6, 10e9, 0)):.3f}")
    0.993
    """
    size, k = single("size", positive("size", size)), single("frequency", wavenumber(frequency))
    require("distance", distance, distance >= size, "at least the size of the aperture")
    require("size", size, k * size <= 2 * np.pi * _WIDEST, f"at most {_WIDEST} wavelengths")
    edge = single("edge_field", within("edge_field", edge_field, 0, 1))
    count = 64 + int(k * size / 2)
    x = ((np.arange(count) + 0.5) / count - 0.5) * size
    weights = edge + (1 - edge) * np.cos(np.pi * x / size)
    strength, bearing = finite("echo", echo)
    # Turning an even grid of angles by a whole number of steps repeats most of them, so each is summed once.
    seen = finite("angle", angle)[..., None] - [0, bearing]
    distinct, places = np.unique(seen.round(12), return_inverse=True)
    sine = np.sin(distinct)[:, None]
    # R/r and R − r, written so that both keep their limits at an infinite distance.
    excess = x**2 / distance - 2 * x * sine
    stretch = np.sqrt(1 + excess / distance)
    one_path = (np.exp(-1j * k * excess / (1 + stretch)) / stretch) @ weights / weights.sum()
    return one_path[places.reshape(seen.shape)] @ np.array([1, strength])
