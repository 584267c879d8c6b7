"""The Hertzian dipole: a current element that is short against the wavelength (lessons 1.2 and 1.3)."""

import warnings
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import at_least, finite, non_negative, phasor, positive, require, single, unit_vector
from antcourse._results import Result, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.coordinates import spherical_components
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, ModelRangeWarning, wavenumber

_LONGEST_IN_WAVELENGTHS = 0.1


@dataclass(frozen=True, repr=False)
class DipoleFields(Result):
    """Peak phasors of the field of an electric dipole at the origin, in spherical components.

    `e_phi` and `h_theta` are zero for a dipole along z, and Hr is zero for any.
    """

    e_r: ComplexArray = measured_in("V/m")
    e_theta: ComplexArray = measured_in("V/m")
    e_phi: ComplexArray = measured_in("V/m")
    h_theta: ComplexArray = measured_in("A/m")
    h_phi: ComplexArray = measured_in("A/m")

    @property
    def e(self) -> ComplexArray:
        """E with (r, θ, φ) on a last axis."""
        return np.stack([self.e_r, self.e_theta, self.e_phi], axis=-1)

    @property
    def h(self) -> ComplexArray:
        """H with (r, θ, φ) on a last axis."""
        return np.stack([np.zeros_like(self.h_phi), self.h_theta, self.h_phi], axis=-1)


@dataclass(frozen=True)
class HertzianDipole:
    """A uniform current along a short line at the origin, treated as a point source.

    Parameters
    ----------
    length
        In metres. Past a tenth of a wavelength the methods warn that it is no point source.
    current
        Peak phasor in amperes.
    direction
        Of the current, as (x, y, z).
    relative_permittivity
        Of the lossless medium that fills all space.

    Examples
    --------
    >>> element = HertzianDipole(length=0.01, current=0.1)
    >>> print(f"{element.radiation_resistance(1e9):.3f} Ω, {element.pattern(1e9).directivity:.2f}")
    0.878 Ω, 1.50
    """

    length: float
    current: complex = 1.0
    direction: tuple[float, float, float] = (0.0, 0.0, 1.0)
    relative_permittivity: float = 1.0

    def __post_init__(self) -> None:
        single("length", positive("length", self.length))
        single("current", finite("current", abs(phasor("current", self.current))))
        unit_vector("direction", self.direction)
        single("relative_permittivity", at_least("relative_permittivity", self.relative_permittivity, 1))

    def fields(
        self, frequency: ArrayLike, distance: ArrayLike, theta: ArrayLike = np.pi / 2, phi: ArrayLike = 0.0
    ) -> DipoleFields:
        """Return the exact fields at `distance` in metres, in the direction (θ, φ) in radians."""
        return self._fields(frequency, distance, theta, phi, near_terms=True)

    def far_fields(
        self, frequency: ArrayLike, distance: ArrayLike, theta: ArrayLike = np.pi / 2, phi: ArrayLike = 0.0
    ) -> DipoleFields:
        """Return only the terms of `fields` that fall as 1/r."""
        return self._fields(frequency, distance, theta, phi, near_terms=False)

    def radiation_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return (2π/3)·η·(ℓ/λ)² in ohms."""
        k, eta = self._medium(frequency)
        return 2 * np.pi / 3 * eta * (k * self.length / (2 * np.pi)) ** 2

    def radiated_power(self, frequency: ArrayLike) -> FloatArray:
        """Return the average radiated power ½|I|²R in watts."""
        return abs(self.current) ** 2 * self.radiation_resistance(frequency) / 2

    def end_charge(self, frequency: ArrayLike) -> ComplexArray:
        """Return the phasor I/(jω) in coulombs of the charge on the end that the current flows to."""
        return self.current / (2j * np.pi * positive("frequency", frequency))

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field of this current. In a dielectric the pattern holds only the intensity."""
        k, eta = self._medium(single("frequency", positive("frequency", frequency)))
        strength = -1j * eta * k * self.current * self.length / (4 * np.pi)
        direction = unit_vector("direction", self.direction)

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, ComplexArray]:
            _, u_theta, u_phi = spherical_components(direction, theta, phi)
            return strength * u_theta, strength * u_phi

        if self.relative_permittivity == 1:
            return Pattern.from_field(field, electrical_size=0)
        return Pattern.from_intensity(
            lambda theta, phi: sum(abs(part) ** 2 for part in field(theta, phi)) / (2 * eta),
            electrical_size=0,
        )

    def flux(self, frequency: ArrayLike, distance: ArrayLike, angle: ArrayLike) -> ComplexArray:
        """Return the phasor of the electric flux, in coulombs, out through a cap of a sphere.

        The cap reaches `angle` radians from the current's direction. Field lines cross no surface
        of constant flux, so at any instant they are the contours of this function.
        """
        k, _ = self._medium(frequency)
        kr = k * positive("distance", distance)
        on_sphere = self.end_charge(frequency) * self.length * k / 2 * (1j + 1 / kr) * np.exp(-1j * kr)
        return on_sphere * np.sin(finite("angle", angle)) ** 2

    def _medium(self, frequency: ArrayLike) -> tuple[FloatArray, float]:
        index = self.relative_permittivity**0.5
        k = wavenumber(frequency) * index
        wavelengths = np.max(k, initial=0) * self.length / (2 * np.pi)
        if wavelengths > _LONGEST_IN_WAVELENGTHS * 1.01:  # λ/10 worked out with c = 3e8 is not too long
            warnings.warn(
                f"a Hertzian dipole is a point source only up to {_LONGEST_IN_WAVELENGTHS} wavelength, "
                f"and this one is {wavelengths:.3g}; dipoles.Dipole models any length",
                ModelRangeWarning,
                stacklevel=3,
            )
        return k, ETA_0 / index

    def _fields(
        self, frequency: ArrayLike, distance: ArrayLike, theta: ArrayLike, phi: ArrayLike, near_terms: bool
    ) -> DipoleFields:
        k, eta = self._medium(frequency)
        r = positive("distance", distance)
        # Along z these are cos θ, −sin θ and 0, which gives the formulas of lesson 1.2.
        u_r, u_theta, u_phi = spherical_components(unit_vector("direction", self.direction), theta, phi)
        g = self.current * self.length * np.exp(-1j * k * r) / (4 * np.pi * r)
        x = 1 / (1j * k * r) if near_terms else 0
        h = 1j * k * g * (1 + x)
        e = 1j * eta * k * g * (1 + x + x**2)
        return DipoleFields(
            e_r=2j * eta * k * g * (x + x**2) * u_r,
            e_theta=-e * u_theta,
            e_phi=-e * u_phi,
            h_theta=h * u_phi,
            h_phi=-h * u_theta,
        )


def current_for_field(
    field: ArrayLike, length: float, distance: ArrayLike, frequency: ArrayLike, theta: ArrayLike = np.pi / 2
) -> FloatArray:
    """Return the amperes that a Hertzian dipole along z needs to set up a far field in V/m.

    The current is peak or RMS as the field is. Lengths are in metres and θ in radians.

    >>> print(f"{current_for_field(1e-3, length=1.0, distance=1000, frequency=10e6):.4f}")
    0.1592
    """
    theta = finite("theta", theta)
    require("theta", theta, abs(np.sin(theta)) > 1e-12, "off the axis, along which nothing is radiated")
    per_ampere = abs(HertzianDipole(length).far_fields(frequency, distance, theta).e_theta)
    return non_negative("field", field) / per_ampere


def field_terms(electrical_distance: ArrayLike) -> tuple[ComplexArray, ComplexArray, ComplexArray]:
    """Return the radiation, induction and quasi-static terms of Eθ at kr.

    They are in units of jηk²Iℓ·sinθ·exp(−jkr)/4π. Hφ has the first two, over η.

    >>> print(np.abs(field_terms(1.0)))
    [1. 1. 1.]
    """
    kr = positive("electrical_distance", electrical_distance)
    return 1 / kr + 0j, -1j / kr**2, -1 / kr**3 + 0j


def wave_impedance(electrical_distance: ArrayLike) -> ComplexArray:
    """Return Eθ/Hφ = η0·[(kr)² − j/(kr)]/[1 + (kr)²] in ohms, at kr from a Hertzian dipole.

    >>> print(f"{wave_impedance(1.0):.1f}")
    188.4-188.4j
    """
    kr = positive("electrical_distance", electrical_distance)
    return ETA_0 * (kr**2 - 1j / kr) / (1 + kr**2)
