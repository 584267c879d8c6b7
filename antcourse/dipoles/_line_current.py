"""A straight wire with any current that you care to assume (lessons 3.1 and 3.2)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import finite, phasor, positive, require, single
from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, wavenumber


@dataclass(frozen=True)
class LineCurrent:
    """A wire along z, `length` metres long about the origin, that carries ``current(z)`` amperes.

    The function takes an array of z in metres. The feed is at z = 0.

    >>> triangle = LineCurrent(0.2, lambda z: 1 - 10 * abs(z))
    >>> print(f"{triangle.radiation_resistance(299_792_458):.2f} Ω")
    7.79 Ω
    """

    length: float
    current: Callable[[FloatArray], ArrayLike]

    def __post_init__(self) -> None:
        single("length", positive("length", self.length))
        if not callable(self.current):
            raise ValueError(f"current must be a function of z, not {type(self.current).__name__}")

    def moment(self, frequency: float, theta: ArrayLike = np.pi / 2) -> ComplexArray:
        """Return ∫I(z)·exp(jkz·cosθ)dz in ampere-metres, for θ in radians."""
        k = single("frequency", wavenumber(frequency))
        require(
            "frequency",
            frequency,
            k * self.length < 4000,
            "low enough that the wire is under 600 wavelengths",
        )
        # Short panels that meet at the feed, where a current usually has a corner.
        panels, (nodes, weights) = 2 * (8 + int(k * self.length / 4)), gauss(6)
        z = ((np.arange(panels)[:, None] + nodes) / panels - 0.5).ravel() * self.length
        elements = phasor("current", self.current(z)) * np.tile(weights, panels) * self.length / panels
        return np.exp(1j * k * np.cos(finite("theta", theta))[..., None] * z) @ elements

    def effective_length(self, frequency: float, theta: ArrayLike = np.pi / 2) -> ComplexArray:
        """Return sinθ times the moment, over the feed current, in metres."""
        return np.sin(finite("theta", theta)) * self.moment(frequency, theta) / self._feed_current

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field Fθ = jηk·sinθ·moment/4π."""
        k = single("frequency", wavenumber(frequency))
        return Pattern.from_field(
            lambda theta, phi: (
                1j * ETA_0 * k / (4 * np.pi) * np.sin(theta) * self.moment(frequency, theta),
                0,
            ),
            electrical_size=k * self.length / 2,
        )

    def radiation_resistance(self, frequency: float) -> float:
        """Return the radiation resistance in ohms, referred to the feed current."""
        return float(waves.radiation_resistance(self.pattern(frequency).radiated_power, self._feed_current))

    @property
    def _feed_current(self) -> complex:
        current = complex(phasor("current", self.current(np.zeros(1))).flat[0])
        if not current:
            raise ValueError("current must not be 0 at the feed, z = 0, to which this is referred")
        return current
