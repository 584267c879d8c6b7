"""A flat ground at z = 0, and the field that it sends back.

That field is the mirror image's, times one constant, plus a remainder. The image is integrated as
carefully as the wires themselves; `_remainder` gives the rest.
"""

import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import at_least, finite, positive, single, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import ETA_0, wavenumber

MIRROR = np.array([1.0, 1.0, -1.0])
_METHODS = ("sommerfeld", "reflection", "mininec")


@dataclass(frozen=True)
class Ground:
    """The half-space below z = 0. ``Ground()`` is a perfect conductor.

    Parameters
    ----------
    relative_permittivity, conductivity
        Of real ground, the second in S/m. Average soil has 13 and 0.005.
    bonded
        Whether a wire that ends on the ground is connected to it.
    method
        How real ground acts on the currents. "sommerfeld" is exact at any height. "reflection" treats
        every wave as plane, which holds from 0.2 wavelength up. "mininec" takes the currents over a
        perfect ground. The far field of a given current is the same for all three.
    """

    relative_permittivity: float | None = None
    conductivity: float | None = None
    _: KW_ONLY
    bonded: bool = True
    method: str = "sommerfeld"

    def __post_init__(self) -> None:
        if self.method not in _METHODS:
            raise ValueError(f"method must be one of {', '.join(map(repr, _METHODS))}, not {self.method!r}")
        if self.relative_permittivity is None and self.conductivity is None:
            return
        if self.relative_permittivity is None or self.conductivity is None:
            raise ValueError("real ground needs both relative_permittivity and conductivity")
        single("relative_permittivity", at_least("relative_permittivity", self.relative_permittivity, 1))
        single("conductivity", at_least("conductivity", self.conductivity, 0))

    @property
    def is_perfect(self) -> bool:
        """Whether it is a perfect conductor."""
        return self.conductivity is None

    def image_weights(self, frequency: float, theta: ArrayLike) -> tuple[ComplexArray, ComplexArray]:
        """Return the reflected field over that from a perfect ground, at θ radians from the zenith.

        The first is for vertical polarisation and the second for horizontal.

        >>> print(np.round(Ground(9, 0).image_weights(1e6, 0), 2).real)
        [0.5 0.5]
        """
        theta = within("theta", finite("theta", theta), 0, math.pi / 2 + 1e-9)
        k = single("frequency", wavenumber(positive("frequency", frequency)))
        return weights(self, np.cos(theta), k)

    def brewster_angle(self, frequency: float) -> float:
        """Return the θ, in radians from the zenith, at which real ground reflects vertical polarisation least.

        >>> print(round(math.tan(Ground(9, 0).brewster_angle(1e6)), 3))
        3.0
        """
        if self.is_perfect:
            raise ValueError("a perfect ground reflects fully at every angle, so it has no Brewster angle")
        theta = np.pi / 2 - np.geomspace(1e-6, np.pi / 3, 400)
        for _ in range(3):
            least = np.clip(abs(self.image_weights(frequency, theta)[0]).argmin(), 1, len(theta) - 2)
            theta = np.linspace(theta[least - 1], theta[least + 1], 41)
        return float(theta[20])


def complex_permittivity(ground: Ground, k: float) -> complex:
    return complex(ground.relative_permittivity or 1, -(ground.conductivity or 0) * ETA_0 / k)


def weights(ground: Ground, cos_theta: FloatArray, k: float) -> tuple[ComplexArray, ComplexArray]:
    if ground.is_perfect:
        return np.ones(np.shape(cos_theta), complex), np.ones(np.shape(cos_theta), complex)
    epsilon = complex_permittivity(ground, k)
    root = np.sqrt(epsilon - 1 + cos_theta**2)
    vertical = (epsilon * cos_theta - root) / (epsilon * cos_theta + root + 1e-300)
    return vertical, (root - cos_theta) / (root + cos_theta + 1e-300)


def image_strength(ground: Ground, k: float) -> complex:
    """Return the constant that multiplies the image: a charge's own, or else the weight straight up."""
    if ground.method == "sommerfeld" and not ground.is_perfect:
        epsilon = complex_permittivity(ground, k)
        return (epsilon - 1) / (epsilon + 1)
    return complex(weights(ground, np.ones(()), k)[0])
