"""Slots, and the folded dipole (lesson 7.2)."""

import itertools
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import phasor, positive, require
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import (
    Dimension,
    Outline,
    Solved,
    one_wavelength,
    rectangle,
    require_sizes,
    trimmed,
    warn_outside,
)
from antcourse.dipoles import Dipole, Turned, resonant_length
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, wavelength, wavenumber
from antcourse.wires import Model, VoltageSource, Wire


def booker_impedance(impedance: ArrayLike) -> ComplexArray:
    """Return η²/4Z: the impedance of the complement of a flat antenna whose own is Z ohms.

    >>> print(f"{booker_impedance(73.1 + 42.5j):.0f}")
    363-211j
    """
    z = phasor("impedance", impedance)
    positive("the size of impedance", np.where(np.isinf(z), 1, abs(z)))
    return np.where(np.isinf(z), 0, ETA_0**2 / (4 * np.where(np.isinf(z), 1, z)))[()]


@dataclass(frozen=True)
class Slot:
    """A narrow slot along x in the endless sheet z = 0, fed across its middle. Sizes are in metres.

    If `backed`, a cavity that adds no susceptance leaves it radiating only towards +z. The model holds for a
    width up to a tenth of the length.

    >>> print(f"{Slot(0.5, 0.01, backed=True).pattern(299_792_458).directivity:.2f}")
    3.28
    """

    length: float
    width: float
    _: KW_ONLY
    backed: bool = False

    def __post_init__(self) -> None:
        require_sizes(self, "length", "width")
        require("width", self.width, self.width < self.length, "less than the length")

    @classmethod
    def resonant(cls, frequency: float, width: float, *, backed: bool = False) -> "Slot":
        """Return the slot, a little under half a wavelength long, that has no reactance."""
        return cls(resonant_length(frequency, float(positive("width", width)) / 4), width, backed=backed)

    @property
    def complement(self) -> Dipole:
        """The strip that was cut out, as a round wire with a radius of a quarter of its width."""
        warn_outside("the narrow-slot model", "width over length", self.width / self.length, 0, 0.1)
        return Dipole(self.length, self.width / 4)

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the impedance in ohms, by Booker's relation from the complement's induced-EMF impedance."""
        return booker_impedance(self.complement.impedance(frequency)) * (2 if self.backed else 1)

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field for 1 V at the crest: the complement's, with E and H changing places."""
        strip = Turned(self.complement, (1, 0, 0)).pattern(frequency)

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, ComplexArray]:
            f_theta, f_phi = strip.field(theta, phi)
            side = (
                np.where(theta <= np.pi / 2, 2, -2) / ETA_0
            )  # the two faces carry opposite magnetic currents
            return side * f_phi, -side * f_theta

        return Pattern.from_field(field, electrical_size=strip.electrical_size, above_ground=self.backed)

    def outline(self) -> Outline:
        """Return its shape and dimensions."""
        x, y = self.length / 2, self.width / 2
        dimensions: list[Dimension] = [("length", (-x, -y, 0), (x, -y, 0)), ("width", (x, -y, 0), (x, y, 0))]
        return Outline([rectangle(self.length, self.width)], dimensions, "xy", [(0, 0, 0)])


def folded_impedance(
    dipole_impedance: ArrayLike, length: ArrayLike, frequency: ArrayLike, line_impedance: ArrayLike = 300.0
) -> ComplexArray:
    """Return 4·Zt·Zd/(Zt + 2Zd) in ohms, where Zt = jZ0·tan(kℓ/2) is the line mode and Zd the antenna mode."""
    line = (
        1j
        * positive("line_impedance", line_impedance)
        * np.tan(wavenumber(frequency) * positive("length", length) / 2)
    )
    return 1 / (1 / (2 * line) + 1 / (4 * phasor("dipole_impedance", dipole_impedance)))


@dataclass(frozen=True)
class FoldedDipole(Solved):
    """Two wires along z, `spacing` metres apart along x and joined at their ends; the one at x = 0 is fed."""

    length: float
    spacing: float
    radius: float
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "length", "spacing", "radius", "conductivity")
        require("spacing", self.spacing, self.spacing > 2 * self.radius, "more than the wire's diameter")

    @classmethod
    def resonant(
        cls, frequency: float, spacing: float, radius: float, conductivity: float | None = None
    ) -> "FoldedDipole":
        """Return the one, a little under half a wavelength long, that has no reactance."""
        lam = one_wavelength(frequency)
        return trimmed(
            lambda size: cls(size, spacing, radius, conductivity), frequency, 0.38 * lam, 0.5 * lam
        )

    def rule_impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the two-mode model's impedance, with the pair as one dipole of radius √(a·d) and as a line."""
        warn_outside(
            "the two-mode model", "a spacing in wavelengths", self.spacing / wavelength(frequency), 0, 0.05
        )
        return folded_impedance(
            self._as_one.impedance(frequency), self.length, frequency, self.line_impedance
        )

    def rule_currents(self, frequency: float, z: ArrayLike) -> tuple[ComplexArray, ComplexArray]:
        """Return the antenna mode's and the line mode's upward current on the fed wire, for 1 V.

        The other wire has the same antenna mode, and the opposite line mode.
        """
        k, half, dipole = wavenumber(frequency), self.length / 2, self._as_one
        antenna = dipole.current(frequency, z) / dipole.current(frequency, 0) / dipole.impedance(frequency)
        line = np.cos(k * (half - abs(np.asarray(z)))) / (1j * self.line_impedance * np.sin(k * half))
        return antenna / 4, line / 2

    @property
    def line_impedance(self) -> float:
        """The ohms of the two wires as a transmission line."""
        return float(ETA_0 / np.pi * np.arccosh(self.spacing / (2 * self.radius)))

    @property
    def _as_one(self) -> Dipole:
        return Dipole(self.length, (self.radius * self.spacing) ** 0.5)

    def _build(self) -> Model:
        d, h = self.spacing, self.length / 2
        corners = [(0, 0, -h), (0, 0, h), (d, 0, h), (d, 0, -h), (0, 0, -h)]
        wires = [
            Wire(a, b, radius=self.radius, conductivity=self.conductivity)
            for a, b in itertools.pairwise(corners)
        ]
        return Model(wires, VoltageSource((0, 0, 0)))

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        d, h = self.spacing, self.length / 2
        return "xz", [("length", (d, 0, -h), (d, 0, h)), ("spacing", (0, 0, -h), (d, 0, -h))]
