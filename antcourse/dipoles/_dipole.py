"""The centre-fed dipole of any length."""

import warnings
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import finite, positive, require, single
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._induced_emf import crest_reactance, crest_resistance, pattern_factor
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, ModelRangeWarning, wavenumber
from antcourse.wires import Model, VoltageSource, Wire

_DEFAULT_RADIUS_PER_LENGTH = 1e-5
_THICKEST_PER_LENGTH = 1 / 20
_LONGEST_IN_WAVELENGTHS = 600


@dataclass(frozen=True)
class Dipole:
    """A thin centre-fed wire along z, assumed to carry the current Im·sin k(ℓ/2 − |z|).

    Parameters
    ----------
    length
        From tip to tip, in metres.
    radius
        Of the wire, in metres. Without it the wire is very thin: 1e-5 of the length.
    conductivity
        Of the wire, in S/m. Without it the wire is lossless.

    Examples
    --------
    >>> half_wave = Dipole(length=0.5)
    >>> print(f"{half_wave.impedance(299_792_458):.1f} Ω")
    73.1+42.5j Ω
    >>> print(f"{half_wave.pattern(299_792_458).directivity_dbi:.2f} dBi")
    2.15 dBi
    """

    length: float
    radius: float | None = None
    conductivity: float | None = None

    def __post_init__(self) -> None:
        single("length", positive("length", self.length))
        if self.radius is not None:
            radius = single("radius", positive("radius", self.radius))
            require(
                "radius", radius, radius < self.length / 2, f"less than half the length of {self.length:g} m"
            )
        if self.conductivity is not None:
            single("conductivity", positive("conductivity", self.conductivity))
            if self.radius is None:
                raise ValueError("radius must be given with conductivity, because the loss depends on both")

    def current(self, frequency: ArrayLike, z: ArrayLike) -> FloatArray:
        """Return the assumed current for Im = 1 A, at `z` metres from the feed; zero beyond the tips."""
        return np.sin(wavenumber(frequency) * np.maximum(self.length / 2 - abs(finite("z", z)), 0))

    def pattern_factor(self, frequency: ArrayLike, theta: ArrayLike) -> FloatArray:
        """Return F = [cos(½kℓ·cosθ) − cos(½kℓ)]/sinθ, for θ in radians."""
        return pattern_factor(self._half_length(frequency), finite("theta", theta))

    def pattern_integral(self, frequency: ArrayLike) -> FloatArray:
        """Return J = ∫F²·sinθ dθ from 0 to π."""
        return 2 * np.pi / ETA_0 * self.crest_resistance(frequency)

    def crest_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return Rm = ηJ/2π in ohms: the radiation resistance referred to Im, and not to the feed current."""
        return crest_resistance(self._half_length(frequency))

    def effective_length(self, frequency: ArrayLike, theta: ArrayLike = np.pi / 2) -> FloatArray:
        """Return he = 2F/(k·sin ½kℓ) in metres, referred to the feed current, for θ in radians."""
        kh = self._half_length(frequency)
        return self._at_feed(self.length * self.pattern_factor(frequency, theta) / kh, kh, power=1)

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field Fθ = jη·Im·F(θ)/2π for Im = 1 A."""
        kh = single("frequency", self._half_length(frequency))
        return Pattern.from_field(
            lambda theta, phi: (1j * ETA_0 / (2 * np.pi) * pattern_factor(kh, theta), 0),
            efficiency=float(self.efficiency(frequency)),
            electrical_size=kh,
        )

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the induced-EMF impedance at the feed in ohms, the wire's loss resistance included.

        The assumed current is zero at the feed of a whole number of wavelengths, so the model's
        impedance is infinite there, and too high nearby.
        """
        radius = self._radius
        if radius > _THICKEST_PER_LENGTH * self.length:
            warnings.warn(
                f"the thin-wire impedance holds for a radius up to {_THICKEST_PER_LENGTH} of the length, "
                f"and this is {radius / self.length:.2g}",
                ModelRangeWarning,
                stacklevel=2,
            )
        kh = self._half_length(frequency)
        resistance = self._at_feed(crest_resistance(kh) + self._crest_loss(frequency), kh)
        impedance = np.array(resistance, complex)
        impedance.imag = self._at_feed(crest_reactance(kh, wavenumber(frequency) * radius), kh)
        return impedance[()]

    def radiation_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return the radiation resistance in ohms, referred to the feed current."""
        kh = self._half_length(frequency)
        return self._at_feed(crest_resistance(kh), kh)

    def loss_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return the wire's loss resistance in ohms, referred to the feed current."""
        return self._at_feed(self._crest_loss(frequency), self._half_length(frequency))

    def efficiency(self, frequency: ArrayLike) -> FloatArray:
        """Return radiated over accepted power."""
        return waves.efficiency(crest_resistance(self._half_length(frequency)), self._crest_loss(frequency))

    def wires(self) -> Model:
        """Return the same antenna for the method of moments, which solves for the current and assumes none.

        It is fed with 1 V across a gap of a fiftieth of its length, or of four radii if that is more.
        """
        tip = np.array([0, 0, self.length / 2])
        return Model(
            Wire(-tip, tip, radius=self._radius, conductivity=self.conductivity), VoltageSource((0, 0, 0))
        )

    @property
    def _radius(self) -> float:
        return self.radius or _DEFAULT_RADIUS_PER_LENGTH * self.length

    def _half_length(self, frequency: ArrayLike) -> FloatArray:
        kh = np.asarray(wavenumber(frequency) * self.length / 2)
        allowed = f"low enough that the dipole is under {_LONGEST_IN_WAVELENGTHS} wavelengths long"
        require("frequency", frequency, kh < np.pi * _LONGEST_IN_WAVELENGTHS, allowed)
        return kh

    def _crest_loss(self, frequency: ArrayLike) -> FloatArray:
        kh = self._half_length(frequency)
        if self.conductivity is None or self.radius is None:
            return np.zeros(kh.shape)
        mean_square = np.where(kh < 1e-3, kh**2 / 3, (1 - np.sinc(2 * kh / np.pi)) / 2)
        return waves.wire_loss_resistance(self.length, self.radius, frequency, self.conductivity, mean_square)

    @staticmethod
    def _at_feed(at_crest: FloatArray, kh: FloatArray, power: int = 2) -> FloatArray:
        feed_current = np.sin(kh)
        at_null = abs(feed_current) < 1e-12 * kh
        infinite = np.where(at_crest == 0, 0, np.copysign(np.inf, at_crest))
        return np.where(at_null, infinite, at_crest / feed_current**power)[()]
