"""Travelling-wave wires and the rhombic (lesson 7.8)."""

import itertools
import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, phasor, positive, require, single, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import Dimension, Solved, one_wavelength, require_sizes
from antcourse.dipoles import LineCurrent
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, wavenumber
from antcourse.wires import Gap, Ground, Load, Model, VoltageSource, Wire


def wave_current(k: float, length: float, reflection: complex, from_middle: ArrayLike) -> ComplexArray:
    """Return the amperes of a 1 A wave, with phase 0 at the middle of its wire, and its echo from the far end."""
    z = np.asarray(from_middle)
    return np.exp(-1j * k * z) + reflection * np.exp(1j * k * (z - length))


def rule_lobe_deg(wavelengths: float) -> float:
    """Return the angle between a terminated wire of this length and its main lobe, by the 0.371 rule."""
    return math.degrees(math.acos(1 - 0.371 / wavelengths))


def travelling_wave_pattern(length: float, frequency: float, reflection: complex = 0.0) -> Pattern:
    """Return the far field of a 1 A wave that runs along +z at c, undimmed; `reflection` times it comes back.

    >>> print(f"{travelling_wave_pattern(4, 299_792_458).peak_deg[0]:.1f}°")
    24.6°
    """
    k, back = 2 * np.pi / one_wavelength(frequency), complex(phasor("reflection", reflection))
    require("reflection", abs(back), abs(back) <= 1, "at most 1 in size")
    return LineCurrent(length, lambda z: wave_current(k, length, back, z)).pattern(frequency)


@dataclass(frozen=True)
class TerminatedWire(Solved):
    """A wire along +x, `height` over perfect ground, fed by a post at one end and ending in a resistor at the other.

    Sizes are in metres. Without a `resistance` in ohms, it has that of the line which it makes with the ground.
    """

    length: float
    height: float
    radius: float
    resistance: float | None = None
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "length", "height", "radius", "resistance", "conductivity")
        require("height", self.height, self.height >= 10 * self.radius, "at least ten radii")

    def _build(self) -> Model:
        corners = [(0, 0, 0), (0, 0, self.height), (self.length, 0, self.height), (self.length, 0, 0)]
        wires = [
            Wire(a, b, radius=self.radius, conductivity=self.conductivity)
            for a, b in itertools.pairwise(corners)
        ]
        ohms = self.resistance or ETA_0 / (2 * math.pi) * math.acosh(self.height / self.radius)
        feed, end = (Gap(corners[n], width=self.height / 4) for n in (0, 3))
        return Model(wires, VoltageSource(feed), loads=Load(end, resistance=ohms), ground=Ground())

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        x, z = self.length, self.height
        return "xz", [("length", (0, 0, z), (x, 0, z)), ("height", (x, 0, 0), (x, 0, z))]


@dataclass(frozen=True)
class Rhombic(Solved):
    """Four level legs, each `leg` metres long and `angle` radians from the x axis, ending in `resistance` ohms at +x.

    With a `height` in metres it is over perfect ground, and otherwise in free space.
    """

    leg: float
    angle: float
    radius: float
    _: KW_ONLY
    height: float | None = None
    resistance: float = 700.0
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "leg", "radius", "height", "resistance", "conductivity")
        single("angle", within("angle", self.angle, math.radians(3), math.radians(80)))

    @classmethod
    def for_axis(cls, frequency: float, leg: float, radius: float) -> "Rhombic":
        """Return the rhombic in free space whose angle gives, by the rule, the strongest field along its axis."""
        wavelengths = single("leg", positive("leg", leg)) / one_wavelength(frequency)
        require("leg", leg, 1 <= wavelengths <= 100, "from 1 to 100 wavelengths")
        bounds = math.radians(3), min(math.acos(1 - 1 / wavelengths), math.radians(80))
        best = scipy.optimize.minimize_scalar(
            lambda angle: -cls(leg, angle, radius).rule_field(frequency),
            bounds=bounds,
            options={"xatol": 1e-8},
        )
        return cls(leg, float(best.x), radius)

    @classmethod
    def for_elevation(cls, frequency: float, elevation: float, radius: float) -> "Rhombic":
        """Return the rhombic over ground that gives, by the rule, the greatest field at an elevation in radians."""
        lam, sine = (
            one_wavelength(frequency),
            math.sin(single("elevation", within("elevation", elevation, math.radians(5), math.radians(60)))),
        )
        return cls(lam / (2 * sine**2), elevation, radius, height=lam / (4 * sine))

    def rule_field(self, frequency: ArrayLike, elevation: ArrayLike = 0.0) -> FloatArray:
        """Return r·|E| in volts above the axis, for an undimmed wave of 1 A, at an elevation in radians."""
        k, elevation = wavenumber(frequency), finite("elevation", elevation)
        slip = 1 - math.cos(self.angle) * np.cos(elevation)
        field = 2 * ETA_0 / np.pi * math.sin(self.angle) * np.sin(k * self.leg * slip / 2) ** 2 / slip
        return field if self.height is None else field * 2 * abs(np.sin(k * self.height * np.sin(elevation)))

    def _build(self) -> Model:
        x, y, z = self.leg * math.cos(self.angle), self.leg * math.sin(self.angle), self.height or 0
        g = max(self.leg / 200, 10 * self.radius)  # half of the short wire across each point
        corners = [
            (0, -g, z),
            (0, g, z),
            (x, y + g, z),
            (2 * x, g, z),
            (2 * x, -g, z),
            (x, -y - g, z),
            (0, -g, z),
        ]
        wires = [
            Wire(a, b, radius=self.radius, conductivity=self.conductivity)
            for a, b in itertools.pairwise(corners)
        ]
        feed, end = (Gap((each, 0, z), width=2 * g / 3) for each in (0, 2 * x))
        return Model(
            wires,
            VoltageSource(feed),
            loads=Load(end, resistance=self.resistance),
            ground=Ground() if z else None,
        )

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        leg = self.wires().wires[1].points
        x, y = leg[1, :2]
        return "xy", [("leg", leg[0], leg[1]), ("length", (0, -y, 0), (2 * x, -y, 0))]
