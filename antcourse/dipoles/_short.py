"""Dipoles so short that only their mean current matters (lesson 3.2)."""

import warnings
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import finite, positive, require, single, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._dipole import Dipole
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, C, ModelRangeWarning, wavelength, wavenumber
from antcourse.wires import Model, VoltageSource, Wire

_LONGEST_IN_WAVELENGTHS = 0.1
_SPOKES = 4


@dataclass(frozen=True)
class ShortDipole:
    """A centre-fed wire along z whose current falls in a straight line from 1 A at the feed.

    Parameters
    ----------
    length, radius, conductivity
        As for `Dipole`. Past a tenth of a wavelength the methods warn.
    tip_current
        The current at the tips over that at the feed: 0 for a bare wire, and up to 1 with end plates.

    Examples
    --------
    >>> bare, loaded = ShortDipole(1.0), ShortDipole(1.0, tip_current=1)
    >>> print(f"{bare.radiation_resistance(10e6):.3f} Ω, {loaded.radiation_resistance(10e6):.3f} Ω")
    0.219 Ω, 0.878 Ω
    """

    length: float
    radius: float | None = None
    conductivity: float | None = None
    tip_current: float = 0.0

    def __post_init__(self) -> None:
        Dipole(self.length, self.radius, self.conductivity)
        single("tip_current", within("tip_current", self.tip_current, 0, 1))

    def current(self, z: ArrayLike) -> FloatArray:
        """Return the current at `z` metres from the feed; zero beyond the tips."""
        along = 2 * abs(finite("z", z)) / self.length
        return np.where(along <= 1, 1 - (1 - self.tip_current) * along, 0.0)[()]

    def effective_length(self, frequency: ArrayLike, theta: ArrayLike = np.pi / 2) -> FloatArray:
        """Return ½ℓ(1 + b)·sinθ in metres, for the tip current b and θ in radians."""
        mean = self.length * (1 + self.tip_current) / 2
        return mean * np.sin(finite("theta", theta)) * np.ones(self._wavelength(frequency).shape)

    def radiation_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return (2π/3)·η·(he/λ)² in ohms, where he is the effective length broadside."""
        return 2 * np.pi / 3 * ETA_0 * (self.effective_length(frequency) / wavelength(frequency)) ** 2

    def loss_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return the loss resistance of the straight wire in ohms, referred to the feed current."""
        if self.radius is None or self.conductivity is None:
            return 0 * wavelength(frequency)
        mean_square = (1 + self.tip_current + self.tip_current**2) / 3
        return waves.wire_loss_resistance(self.length, self.radius, frequency, self.conductivity, mean_square)

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the impedance in ohms.

        The reactance is that of a line of (η/π)[ln(ℓ/2a) − 1] ohms whose end is open, or holds the
        capacitor that gives `tip_current`. With large hats it is about a fifth too small.
        """
        slenderness = self.length / (2 * self._radius)
        require(
            "radius", self._radius, slenderness > 5, "under a tenth of the length for the reactance formula"
        )
        kh, line = wavenumber(frequency) * self.length / 2, ETA_0 / np.pi * (np.log(slenderness) - 1)
        reactance = line * (self.tip_current - np.cos(kh)) / np.sin(kh)
        return self.radiation_resistance(frequency) + self.loss_resistance(frequency) + 1j * reactance

    def efficiency(self, frequency: ArrayLike, coil_q: ArrayLike | None = None) -> FloatArray:
        """Return radiated over accepted power; with `coil_q`, counting a coil of that Q which tunes it."""
        coil = 0 if coil_q is None else waves.coil_resistance(self.impedance(frequency).imag, coil_q)
        return waves.efficiency(self.radiation_resistance(frequency), self.loss_resistance(frequency) + coil)

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field for 1 A at the feed."""
        strength = (
            1j
            * ETA_0
            * single("frequency", wavenumber(frequency))
            * self.effective_length(frequency)
            / (4 * np.pi)
        )
        return Pattern.from_field(
            lambda theta, phi: (strength * np.sin(theta), 0),
            efficiency=float(self.efficiency(frequency)),
            electrical_size=0,
        )

    def wires(self) -> Model:
        """Return it for the method of moments, with four spokes on each tip just long enough for `tip_current`."""
        require(
            "tip_current",
            self.tip_current,
            self.tip_current <= 0.9,
            "at most 0.9, which long spokes can just give",
        )
        spoke = _spoke_over_length(self._radius / self.length, self.tip_current) if self.tip_current else 0
        return _with_hats(self.length, self._radius, spoke * self.length, self.conductivity)

    @property
    def _radius(self) -> float:
        return Dipole(self.length, self.radius)._radius

    def _wavelength(self, frequency: ArrayLike) -> FloatArray:
        lam = np.asarray(wavelength(frequency))
        if (longest := self.length / np.min(lam, initial=np.inf)) > _LONGEST_IN_WAVELENGTHS * 1.01:
            warnings.warn(
                f"the short-dipole formulas hold up to {_LONGEST_IN_WAVELENGTHS} wavelength, and this one is "
                f"{longest:.3g}; Dipole models any length",
                ModelRangeWarning,
                stacklevel=3,
            )
        return lam


def _with_hats(length: float, radius: float, spoke: float, conductivity: float | None = None) -> Model:
    tips = np.array([[0, 0, -length / 2], [0, 0, length / 2]])
    angles = np.arange(_SPOKES if spoke else 0) * 2 * np.pi / _SPOKES
    outward = spoke * np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])
    paths: list[Any] = [tips, *([tip, tip + each] for tip in tips for each in outward)]
    return Model(
        [Wire(*path, radius=radius, conductivity=conductivity) for path in paths], VoltageSource((0, 0, 0))
    )


@lru_cache(maxsize=64)
def _spoke_over_length(radius_over_length: float, tip_current: float) -> float:
    """Solve for the spokes at a frequency so low that the current only follows the charge."""

    def excess(spoke: float) -> float:
        solution = _with_hats(1, radius_over_length, spoke)._solve(C / 200)
        return abs(solution.current_on(0, 1).current / solution.feed_currents[0]) - tip_current

    shortest, longest = 3 * radius_over_length, 4.0
    if excess(shortest) >= 0:
        return shortest
    require(
        "tip_current", tip_current, excess(longest) > 0, "less than spokes four times the length can give"
    )
    return float(
        np.exp(
            scipy.optimize.brentq(
                lambda log: excess(np.exp(log)), np.log(shortest), np.log(longest), xtol=1e-4
            )
        )
    )


def tuning_inductance(reactance: ArrayLike, frequency: ArrayLike) -> FloatArray:
    """Return the henries in series that cancel a negative reactance in ohms.

    >>> print(f"{tuning_inductance(-6000, 10e6) * 1e6:.1f} µH")
    95.5 µH
    """
    x = finite("reactance", reactance)
    require("reactance", x, x <= 0, "negative for a coil to cancel it")
    return -x / (2 * np.pi * positive("frequency", frequency))
