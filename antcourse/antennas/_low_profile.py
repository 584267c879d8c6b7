"""Antennas that lie close to a perfect ground (lesson 7.9). Sizes are in metres."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NoReturn

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import at_least, finite, non_negative, positive, require, single, vectors
from antcourse._types import FloatArray
from antcourse.antennas._base import (
    Dimension,
    Outline,
    Solved,
    one_wavelength,
    require_sizes,
    trimmed,
    warn_outside,
)
from antcourse.dipoles import SeriesRLC
from antcourse.units import ETA_0, C, wavelength, wavenumber
from antcourse.wires import Gap, Ground, Model, VoltageSource, Wire

_FIRST_CREST = 1.8412  # of the Bessel function J1


def _fed_at(x: float, y: float, height: float, wires: list[Wire]) -> Model:
    return Model(
        wires, VoltageSource(Gap((x, y, 0), width=max(height / 5, 2.5 * wires[0].radius))), ground=Ground()
    )


@dataclass(frozen=True)
class InvertedL(Solved):
    """A riser `height` tall, fed at its foot, and a `top` wire along +x."""

    height: float
    top: float
    radius: float
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "height", "top", "radius", "conductivity")
        require("height", self.height, self.height >= 5 * self.radius, "at least five radii")

    @classmethod
    def resonant(
        cls, frequency: float, height: float, radius: float, conductivity: float | None = None
    ) -> "InvertedL":
        """Return the one of this height that has no reactance."""
        lam = one_wavelength(frequency)
        require("height", height, positive("height", height) <= 0.2 * lam, "at most 0.2 wavelength")
        return trimmed(
            lambda top: cls(height, top, radius, conductivity),
            frequency,
            0.21 * lam - height,
            0.3 * lam - height,
        )

    def rule_effective_height(self, frequency: ArrayLike) -> FloatArray:
        """Return the riser's ∫I dz over the current at its foot, for a sine that ends at the tip."""
        warn_outside(
            "the short-riser rule", "a height in wavelengths", self.height / wavelength(frequency), 0, 0.1
        )
        k, whole = wavenumber(frequency), self.height + self.top
        return (np.cos(k * self.top) - np.cos(k * whole)) / (k * np.sin(k * whole))

    def rule_radiation_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return (4π/3)·η·(he/λ)² in ohms, as though only the riser radiated."""
        return 4 * np.pi / 3 * ETA_0 * (self.rule_effective_height(frequency) / wavelength(frequency)) ** 2

    def _build(self) -> Model:
        corners = [(0, 0, 0), (0, 0, self.height), (self.top, 0, self.height)]
        return _fed_at(
            0,
            0,
            self.height,
            [Wire(*ends, radius=self.radius, conductivity=self.conductivity) for ends in pairwise(corners)],
        )

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        h = self.height
        return "xz", [("height", (0, 0, 0), (0, 0, h)), ("top", (0, 0, h), (self.top, 0, h))]


@dataclass(frozen=True)
class InvertedF(Solved):
    """An inverted-L whose riser is shorted to the ground, with a fed post `tap` along the `top` from it."""

    height: float
    top: float
    tap: float
    radius: float
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "height", "top", "tap", "radius", "conductivity")
        require("height", self.height, self.height >= 5 * self.radius, "at least five radii")
        require(
            "tap",
            self.tap,
            3 * self.radius <= self.tap <= self.top - 3 * self.radius,
            "along the top, and three radii from its ends",
        )

    @classmethod
    def matched(
        cls,
        frequency: float,
        height: float,
        radius: float,
        z0: float = 50.0,
        conductivity: float | None = None,
    ) -> "InvertedF":
        """Return the one of this height whose top and tap give `z0` ohms."""
        lam, z0 = one_wavelength(frequency), single("z0", positive("z0", z0))
        plain = InvertedL.resonant(frequency, height, radius)

        def make(sizes: FloatArray) -> InvertedF:
            return cls(height, float(sizes.sum() * lam), float(sizes[0] * lam), radius, conductivity)

        def reflection(sizes: FloatArray) -> list[float]:
            z = make(sizes).wires()._solve(frequency).impedances[0]
            return [((z - z0) / (z + z0)).real, ((z - z0) / (z + z0)).imag]

        nearest, top = 3.01 * radius / lam, plain.top / lam
        # The match lies in a narrow valley, so look over the ground before walking down into it.
        starts = [
            np.array([tap, top * share - tap / 2])
            for tap in np.geomspace(1.1 * nearest, top / 2, 6)
            for share in np.linspace(0.9, 1.25, 8)
        ]
        for start in sorted(starts, key=lambda each: math.hypot(*reflection(each)))[:3]:
            found = scipy.optimize.least_squares(
                reflection, start, bounds=(nearest, 0.4), x_scale=0.01, diff_step=1e-4, max_nfev=40
            )
            if np.hypot(*found.fun) < 0.01:
                return make(found.x)
        raise ValueError(
            f"no tap gives z0 = {z0:g} Ω at this height and radius: try a taller antenna or a thinner wire"
        )

    def _build(self) -> Model:
        h = self.height
        ends = [
            ((self.tap, 0, 0), (self.tap, 0, h)),
            *pairwise([(0, 0, 0), (0, 0, h), (self.tap, 0, h), (self.top, 0, h)]),
        ]
        return _fed_at(
            self.tap, 0, h, [Wire(*each, radius=self.radius, conductivity=self.conductivity) for each in ends]
        )

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        h = self.height
        return "xz", [
            ("height", (0, 0, 0), (0, 0, h)),
            ("top", (0, 0, h), (self.top, 0, h)),
            ("tap", (0, 0, 0), (self.tap, 0, 0)),
        ]


@dataclass(frozen=True)
class PIFA(Solved):
    """A plate `length` along x by `width` along y at a `height`, modelled as a grid of wires.

    It is shorted along `short_width` of the edge x = 0, starting at the corner; 0 is one pin. The fed post is on the
    edge y = 0, `tap` from the same corner. The ground is endless: `Handset` has a chassis instead.
    """

    length: float
    width: float
    height: float
    tap: float
    short_width: float = 0.0

    def __post_init__(self) -> None:
        require_sizes(self, "length", "width", "height", "tap")
        short = single("short_width", non_negative("short_width", self.short_width))
        require("short_width", short, short <= self.width, "at most the width")
        require(
            "tap",
            self.tap,
            0.08 * self.length <= self.tap <= 0.9 * self.length,
            "from 8 % to 90 % of the length",
        )
        require(
            "width",
            self.width,
            0.1 <= self.width / self.length <= 3,
            "from a tenth of the length to three times it",
        )

    @property
    def rule_frequency(self) -> float:
        """Where ℓ + h and the unshorted width add up to a quarter of a wavelength. It can be 10 % out."""
        return C / (4 * (self.length + self.height + self.width - self.short_width))

    def _build(self) -> Model:
        cell = max(self.length, self.width) / 6

        def lines(through: float, end: float) -> FloatArray:
            edges = (
                [0, through, end]
                if 0.3 * cell < through < end - 0.3 * cell or through == self.tap
                else [0, end]
            )
            return np.unique(
                np.concatenate(
                    [np.linspace(a, b, max(round((b - a) / cell), 1) + 1) for a, b in pairwise(edges)]
                )
            )

        x, y, h = lines(self.tap, self.length), lines(self.short_width, self.width), self.height
        # Wires with the surface area of the plate would be too fat for the solver; these have about half.
        radius = min(cell / 12, h / 8, np.diff(x).min() / 4, np.diff(y).min() / 4)
        ends: list[tuple[Any, Any]] = [((self.tap, 0, 0), (self.tap, 0, h))]
        ends += [((0, each, 0), (0, each, h)) for each in y if each <= self.short_width + 0.3 * cell]
        ends += [((a, each, h), (b, each, h)) for each in y for a, b in pairwise(x)]
        ends += [((each, a, h), (each, b, h)) for each in x for a, b in pairwise(y)]
        wires = [Wire(a, b, radius=float(radius), segments=3 if a[2] == 0 else 1) for a, b in ends]
        return Model(wires, VoltageSource((self.tap, 0, 0)), ground=Ground())

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        x, y, h = self.length, self.width, self.height
        return "oblique", [
            ("length", (0, y, h), (x, y, h)),
            ("width", (0, 0, h), (0, y, h)),
            ("height", (x, 0, 0), (x, 0, h)),
        ]


@dataclass(frozen=True)
class DielectricResonator:
    """A ceramic cylinder on the ground. The model gives only the frequency and Q of its broadside mode.

    >>> print(f"{DielectricResonator(5e-3, 5e-3, 40).resonant_frequency / 1e9:.2f} GHz")
    3.65 GHz
    """

    radius: float
    height: float
    relative_permittivity: float

    def __post_init__(self) -> None:
        require_sizes(self, "radius", "height")
        single("relative_permittivity", at_least("relative_permittivity", self.relative_permittivity, 1))

    @classmethod
    def resonant(
        cls,
        frequency: float,
        relative_permittivity: float,
        height_over_radius: float = 1.0,
        *,
        fitted: bool = False,
    ) -> "DielectricResonator":
        """Return the cylinder of these proportions that resonates here: by magnetic walls, or else by the fit."""
        shape = cls(
            1,
            single("height_over_radius", positive("height_over_radius", height_over_radius)),
            relative_permittivity,
        )
        radius = (
            (shape.fitted_frequency if fitted else shape.resonant_frequency) * one_wavelength(frequency) / C
        )
        return cls(radius, radius * height_over_radius, relative_permittivity)

    @property
    def resonant_frequency(self) -> float:
        """That of the TM110 mode between magnetic walls, in hertz. It can be 10 to 20 % out."""
        warn_outside(
            "the magnetic-wall estimate", "a relative permittivity", self.relative_permittivity, 10, np.inf
        )
        return (
            C
            / (2 * math.pi * self.relative_permittivity**0.5)
            * math.hypot(_FIRST_CREST / self.radius, math.pi / (2 * self.height))
        )

    @property
    def fitted_frequency(self) -> float:
        """That of the real, leaking HEM11δ mode in hertz, by a published fit to full-wave solutions."""
        x = self._fitted_shape()
        ka = 6.324 / math.sqrt(self.relative_permittivity + 2) * (0.27 + 0.18 * x + 0.005 * x**2)
        return ka * C / (2 * math.pi * self.radius)

    @property
    def fitted_q(self) -> float:
        """The radiation Q of that mode, by the companion fit. It is roughest at a low permittivity."""
        x = self._fitted_shape()
        return (
            0.01007 * self.relative_permittivity**1.3 * x * (1 + 100 * math.exp(-2.05 * (x / 2 - x**2 / 80)))
        )

    def fitted_circuit(self, resistance: float = 50.0) -> SeriesRLC:
        """Return the circuit with the fitted frequency and Q, as seen by a feed that is set for `resistance` ohms."""
        reactance = self.fitted_q * single("resistance", positive("resistance", resistance))
        omega = 2 * math.pi * self.fitted_frequency
        return SeriesRLC(resistance, reactance / omega, 1 / (omega * reactance))

    def _fitted_shape(self) -> float:
        warn_outside("the resonator's fit", "a radius over height", self.radius / self.height, 0.5, 5)
        warn_outside("the resonator's fit", "a relative permittivity", self.relative_permittivity, 10, np.inf)
        return self.radius / self.height

    def mode_field(self, points: ArrayLike) -> FloatArray:
        """Return the shape of that mode's E, along x at the top of the axis, at points (..., 3) inside the cylinder."""
        x, y, z = np.moveaxis(vectors("points", finite("points", points)), -1, 0)
        radial, axial = _FIRST_CREST / self.radius, math.pi / (2 * self.height)
        u, phi = radial * np.hypot(x, y), np.arctan2(y, x)
        across = np.sin(axial * z) * (scipy.special.j0(u) - scipy.special.jv(2, u) * np.exp(2j * phi))
        upwards = -2 * radial / axial * scipy.special.j1(u) * np.cos(phi) * np.cos(axial * z)
        return np.stack([across.real, across.imag, upwards], axis=-1)

    def pattern(self, frequency: float) -> NoReturn:
        """Refuse: magnetic walls let nothing out, so this model has no pattern."""
        raise ValueError(
            "the magnetic-wall model of a dielectric resonator gives only its resonant_frequency, and no pattern"
        )

    def impedance(self, frequency: ArrayLike) -> NoReturn:
        """Refuse: this model has no feed."""
        raise ValueError(
            "the magnetic-wall model of a dielectric resonator gives only its resonant_frequency, and no impedance"
        )

    def outline(self) -> Outline:
        """Return its shape and dimensions."""
        a, h = self.radius, self.height
        dimensions: list[Dimension] = [("diameter", (-a, 0, h), (a, 0, h)), ("height", (a, 0, 0), (a, 0, h))]
        return Outline(
            [np.array([[-a, 0, 0], [-a, 0, h], [a, 0, h], [a, 0, 0]])], dimensions, "xz", above_ground=True
        )
