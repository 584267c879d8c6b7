"""A microstrip line from its width, and the width for an impedance (lesson 8.5)."""

import math
from dataclasses import KW_ONLY, dataclass, replace

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import at_least, non_negative, positive, require, single
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._strip import strip_impedance, strip_permittivity
from antcourse.units import wavelength, wavenumber


@dataclass(frozen=True)
class Microstrip:
    """A thin strip `width` metres wide on a board `height` thick, by Hammerstad's formulas, good to about 1 %.

    It has no dispersion. Its copper loss is that of an even current, which is somewhat high for a narrow strip.

    >>> print(f"{Microstrip.of_impedance(50, 1.6e-3, 2.2).width * 1e3:.1f} mm")
    5.0 mm
    """

    width: float
    height: float
    relative_permittivity: float
    _: KW_ONLY
    loss_tangent: float = 0.0
    conductivity: float | None = None

    def __post_init__(self) -> None:
        for name in ("width", "height", *(() if self.conductivity is None else ("conductivity",))):
            single(name, positive(name, getattr(self, name)))
        single("relative_permittivity", at_least("relative_permittivity", self.relative_permittivity, 1))
        single("loss_tangent", non_negative("loss_tangent", self.loss_tangent))

    @classmethod
    def of_impedance(
        cls,
        z0: float,
        height: float,
        relative_permittivity: float,
        *,
        loss_tangent: float = 0.0,
        conductivity: float | None = None,
    ) -> "Microstrip":
        """Return the strip of `z0` ohms, from a hundredth to a hundred times as wide as the board is thick."""
        square = cls(
            height, height, relative_permittivity, loss_tangent=loss_tangent, conductivity=conductivity
        )
        least, most = (strip_impedance(ratio, relative_permittivity) for ratio in (100, 0.01))
        ohms = single("z0", positive("z0", z0))
        require(
            "a strip's z0", ohms, least < ohms < most, f"between {least:.2g} and {most:.0f} Ω on this board"
        )
        ratio = scipy.optimize.brentq(
            lambda ratio: strip_impedance(ratio, relative_permittivity) - ohms, 0.01, 100
        )
        return replace(square, width=float(ratio) * height)

    @property
    def effective_permittivity(self) -> float:
        """The one permittivity that gives its speed."""
        return strip_permittivity(self.width / self.height, self.relative_permittivity)

    @property
    def z0(self) -> float:
        """Its characteristic impedance in ohms."""
        return strip_impedance(self.width / self.height, self.relative_permittivity)

    def wavelength(self, frequency: ArrayLike) -> FloatArray:
        """Return the guided wavelength in metres."""
        return wavelength(frequency) / math.sqrt(self.effective_permittivity)

    def propagation(self, frequency: ArrayLike) -> ComplexArray:
        """Return γ = α + jβ, in nepers and radians per metre."""
        eps, effective = self.relative_permittivity, self.effective_permittivity
        in_the_board = eps * (effective - 1) / (effective * (eps - 1)) if eps > 1 else 1
        skin = waves.surface_resistance(frequency, self.conductivity) if self.conductivity else 0
        beta = wavenumber(frequency) * np.sqrt(effective)
        return beta * (1j + in_the_board * self.loss_tangent / 2) + skin / (self.z0 * self.width)
