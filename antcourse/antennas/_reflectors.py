"""Dishes and reflectarrays (lesson 7.5). They face +z, and are polarised along x.

A feed of exponent n has the gain 2(n + 1)·cosⁿθ in front of it, and none behind.
"""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, phasor, positive, require, single, vectors, within
from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import (
    Dimension,
    Outline,
    one_wavelength,
    rectangle,
    require_sizes,
    warn_outside,
)
from antcourse.arrays import Array, planar
from antcourse.coordinates import unit_vectors
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, db_to_power, field_to_db, wavelength, wavenumber

_WIDEST = 600  # wavelengths


def round_aperture_pattern(
    diameter: float,
    frequency: float,
    illumination: Callable[[FloatArray], ArrayLike] | None = None,
    *,
    hole: float = 0.0,
    obliquity: bool = True,
) -> Pattern:
    """Return the far field of a round opening whose field in V/m, along x, is a function of the radius in metres.

    `hole` is the diameter of a dark centre, and `obliquity` the factor ½(1 + cosθ).

    >>> print(f"{round_aperture_pattern(1, 10e9, obliquity=False).cut(phi_deg=0).sidelobe_level_db:.1f} dB")
    -17.6 dB
    """
    lam, outer = one_wavelength(frequency), single("diameter", positive("diameter", diameter)) / 2
    inner, k = single("hole", within("hole", hole, 0, diameter)) / 2, 2 * np.pi / lam
    require("diameter", diameter, diameter <= _WIDEST * lam, f"at most {_WIDEST} wavelengths")
    nodes, weights = gauss(32 + int(k * outer / 3))
    rho = inner + (outer - inner) * nodes
    rings = (
        1j
        * k
        * (outer - inner)
        * weights
        * rho
        * phasor("illumination", 1 if illumination is None else illumination(rho))
    )

    def strength(theta: FloatArray) -> ComplexArray:
        distinct, which = np.unique(theta, return_inverse=True)
        sums = np.concatenate(
            [
                scipy.special.j0(np.outer(k * np.sin(each), rho)) @ rings
                for each in np.array_split(distinct, 1 + distinct.size // 2000)
            ]
        )
        return sums[which].reshape(np.shape(theta)) * ((1 + np.cos(theta)) / 2 if obliquity else 1)

    return Pattern(
        lambda theta, phi: abs(strength(theta)) ** 2 / (2 * ETA_0),
        lambda theta, phi: [strength(theta) * np.cos(phi), -strength(theta) * np.sin(phi)],
        electrical_size=k * outer + 1,
        above_ground=True,
    )


def _feed_field(exponent: float, angle: FloatArray) -> FloatArray:
    """Return the root of a feed's gain."""
    return np.sqrt(2 * (exponent + 1)) * np.maximum(np.cos(angle), 0) ** (exponent / 2) * (np.cos(angle) > 0)


def exponent_for_beamwidth(beamwidth: float) -> float:
    """Return the exponent of the feed whose half-power beamwidth is this many radians."""
    return float(np.log(0.5) / np.log(np.cos(beamwidth / 2)))


def cone_that_spills(exponent: float, share: ArrayLike) -> FloatArray:
    """Return the half-angle in radians of the cone outside which a feed sends this share of its power."""
    return np.arccos(np.asarray(share) ** (1 / (exponent + 1)))


def cell_phase(q: float, detuning: ArrayLike) -> FloatArray:
    """Return the reflection phase in radians of a lossless resonant cell that is too large by this fraction."""
    return -2 * np.arctan(2 * q * np.asarray(detuning))


@dataclass(frozen=True)
class Paraboloid:
    """A dish with a feed at its focus, by geometrical optics and its aperture field. Sizes are in metres.

    `blockage` is the diameter of the feed's shadow. The model holds from five wavelengths across, and in the
    main beam and near sidelobes. It has no terminals, and so no impedance.

    >>> print(f"{Paraboloid(1.2, 0.48).pattern(12e9).gain_dbi:.2f} dBi")
    42.75 dBi
    """

    diameter: float
    focal_length: float
    feed_exponent: float = 2.0
    _: KW_ONLY
    blockage: float = 0.0

    def __post_init__(self) -> None:
        require_sizes(self, "diameter", "focal_length")
        single("feed_exponent", within("feed_exponent", self.feed_exponent, 0, 500))
        require(
            "blockage",
            self.blockage,
            single("blockage", non_negative("blockage", self.blockage)) < self._lit_diameter,
            "less than the lit diameter",
        )

    @classmethod
    def for_gain(cls, frequency: float, gain_dbi: float, feed_exponent: float = 2.0) -> "Paraboloid":
        """Return the smallest unblocked dish with this gain: its focal length is the one that best suits the feed."""
        ratio = scipy.optimize.minimize_scalar(
            lambda each: -cls(1, each, feed_exponent).aperture_efficiency,
            bounds=(0.25, 6),
            options={"xatol": 1e-8},
        ).x
        ideal = (
            db_to_power(single("gain_dbi", finite("gain_dbi", gain_dbi)))
            / cls(1, ratio, feed_exponent).aperture_efficiency
        )
        diameter = float(one_wavelength(frequency) / np.pi * ideal**0.5)
        return cls(diameter, float(ratio * diameter), feed_exponent)

    @property
    def depth(self) -> float:
        """D²/16f, in metres."""
        return self.diameter**2 / (16 * self.focal_length)

    @property
    def rim_angle_deg(self) -> float:
        """The angle at the focus between the axis and the rim."""
        return float(np.degrees(self._angle(self.diameter / 2)))

    def surface(self, angle: ArrayLike) -> tuple[FloatArray, FloatArray]:
        """Return ρ and z in metres where a ray, `angle` radians from the feed's axis, meets the endless paraboloid."""
        slope = np.tan(within("angle", angle, -np.pi, np.pi) / 2)
        return 2 * self.focal_length * slope, self.focal_length * slope**2

    def illumination(self, radius: ArrayLike) -> FloatArray:
        """Return the aperture's peak field in V/m at a radius in metres, for 1 W into the feed; blockage aside."""
        angle = self._angle(non_negative("radius", radius))
        return (
            np.sqrt(ETA_0 / (2 * np.pi))
            * _feed_field(self.feed_exponent, angle)
            * np.cos(angle / 2) ** 2
            / self.focal_length
        )

    @property
    def edge_level_db(self) -> float:
        """The aperture's field at the rim over that at the centre: the feed's taper and the longer path together."""
        return float(field_to_db(self.illumination(self.diameter / 2) / self.illumination(0)))

    @property
    def spillover_efficiency(self) -> float:
        """The share of the feed's power that hits the dish."""
        return float(1 - np.maximum(np.cos(self._angle(self.diameter / 2)), 0) ** (self.feed_exponent + 1))

    @property
    def taper_efficiency(self) -> float:
        """What is left of the gain because the aperture is unevenly lit."""
        return self._efficiency(0) / self.spillover_efficiency

    @property
    def blockage_efficiency(self) -> float:
        """What is left of the gain because of the shadow."""
        return self._efficiency(self.blockage) / self._efficiency(0)

    @property
    def aperture_efficiency(self) -> float:
        """The product of those three."""
        return self._efficiency(self.blockage)

    def pattern(self, frequency: float) -> Pattern:
        """Return the aperture's far field for 1 W into the feed. Power that spills or is blocked counts as lost."""
        warn_outside(
            "the aperture model of a dish",
            "a diameter in wavelengths",
            self.diameter / wavelength(frequency),
            5,
            np.inf,
        )
        pattern = round_aperture_pattern(self._lit_diameter, frequency, self.illumination, hole=self.blockage)
        pattern.efficiency = min(pattern.radiated_power, 1)
        return pattern

    def outline(self) -> Outline:
        """Return its shape and dimensions."""
        x, f, rim = np.linspace(-0.5, 0.5, 101) * self.diameter, self.focal_length, self.diameter / 2
        dimensions: list[Dimension] = [
            ("diameter", (-rim, 0, 0), (rim, 0, 0)),
            ("focal length", (rim, 0, 0), (rim, 0, f)),
            ("depth", (-rim, 0, 0), (-rim, 0, self.depth)),
        ]
        return Outline([np.column_stack([x, 0 * x, x**2 / (4 * f)])], dimensions, "xz", [(0, 0, f)])

    def _angle(self, radius: ArrayLike) -> FloatArray:
        return 2 * np.arctan(np.asarray(radius) / (2 * self.focal_length))

    @property
    def _lit_diameter(self) -> float:
        return min(self.diameter, 4 * self.focal_length)  # the feed sends nothing behind it

    def _efficiency(self, hole: float) -> float:
        nodes, weights = gauss(200)
        rho = (hole + (self._lit_diameter - hole) * nodes) / 2
        total = np.pi * (self._lit_diameter - hole) * weights @ (rho * self.illumination(rho))
        return float(total**2 / (2 * ETA_0 * np.pi * self.diameter**2 / 4))


def reflection_phase(
    points: ArrayLike, feed: ArrayLike, frequency: float, theta: float = 0.0, phi: float = 0.0
) -> FloatArray:
    """Return k(R − r·û), in [0, 2π) and relative to the origin: the advance that sends a feed's wave towards (θ, φ)."""
    points, feed = vectors("points", finite("points", points)), vectors("feed", finite("feed", feed))
    detour = (
        np.linalg.norm(points - feed, axis=-1) - np.linalg.norm(feed) - points @ unit_vectors(theta, phi)[0]
    )
    return wavenumber(frequency) * detour % (2 * np.pi)


@dataclass(frozen=True)
class Reflectarray:
    """A square of `count` by `count` cells, `pitch` metres apart, under a feed `focal_length` metres up the z axis.

    The cells are cut to send the beam towards (θ, φ) at the design `frequency`, and keep their phases at any
    other. They reflect all that they are given, with a cosθ power pattern, which holds for a pitch up to 0.7
    wavelength. A real cell's phase also drifts with frequency, so a real band is narrower.
    """

    count: int
    pitch: float
    focal_length: float
    frequency: float
    theta: float = 0.0
    phi: float = 0.0
    feed_exponent: float = 8.0

    def __post_init__(self) -> None:
        require_sizes(self, "pitch", "focal_length", "frequency")
        single("theta", within("theta", self.theta, 0, np.pi / 2))
        single("phi", finite("phi", self.phi))
        single("feed_exponent", within("feed_exponent", self.feed_exponent, 0, 500))
        require("count", self.count, len(self.positions) >= 4, "at least 2")

    @cached_property
    def positions(self) -> FloatArray:
        """The centre of each cell, in metres."""
        return planar(self.count, self.pitch).positions

    @property
    def phases(self) -> FloatArray:
        """Each cell's reflection phase, in radians."""
        return reflection_phase(
            self.positions, (0, 0, self.focal_length), self.frequency, self.theta, self.phi
        )

    @property
    def spillover_efficiency(self) -> float:
        """The share of the feed's power that hits the cells."""
        return min(float((self._amplitudes() ** 2).sum()), 1)

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field, on an arbitrary scale. Power that misses the cells counts as lost."""
        warn_outside(
            "the cell model of a reflectarray",
            "a pitch in wavelengths",
            self.pitch / wavelength(frequency),
            0,
            0.7,
        )
        paths = np.linalg.norm(self.positions - [0, 0, self.focal_length], axis=1)
        weights = self._amplitudes() * np.exp(1j * (self.phases - wavenumber(frequency) * paths))
        cell = Pattern.from_field(
            lambda theta, phi: (
                np.cos(phi) * abs(np.cos(theta)) ** 0.5,
                -np.sin(phi) * abs(np.cos(theta)) ** 0.5,
            ),
            electrical_size=1,
            above_ground=True,
        )
        pattern = Array(self.positions, weights, cell).pattern(frequency)
        pattern.efficiency = self.spillover_efficiency
        return pattern

    def area_gain(self, frequency: float, theta: ArrayLike, phi: ArrayLike) -> FloatArray:
        """Return the gain towards (θ, φ) in radians if each cell has that of its own area. It needs no integral."""
        cell = 4 * np.pi * (self.pitch / wavelength(frequency)) ** 2
        return cell * 2 * ETA_0 * self.pattern(frequency).intensity(theta, phi)

    def outline(self) -> Outline:
        """Return its shape and dimensions."""
        half, feed = self.count * self.pitch / 2, (0, 0, self.focal_length)
        cells = [rectangle(0.6 * self.pitch, 0.6 * self.pitch) + each for each in self.positions]
        dimensions: list[Dimension] = [
            ("side", (half, -half, 0), (half, half, 0)),
            ("focal length", (0, 0, 0), feed),
        ]
        return Outline([rectangle(2 * half, 2 * half), *cells], dimensions, "oblique", [feed])

    def _amplitudes(self) -> FloatArray:
        """Return the root of the share of the feed's power that falls on each cell."""
        angle = np.arctan(np.hypot(*self.positions[:, :2].T) / self.focal_length)
        return (
            _feed_field(self.feed_exponent, angle)
            * self.pitch
            * np.cos(angle) ** 1.5
            / (self.focal_length * np.sqrt(4 * np.pi))
        )
