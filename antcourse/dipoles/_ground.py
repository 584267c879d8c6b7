"""Antennas over a perfect ground at z = 0, by images (lesson 3.4)."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, positive, require, single
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._dipole import Dipole
from antcourse.dipoles._mutual import mutual_impedance
from antcourse.dipoles._short import ShortDipole
from antcourse.dipoles._turned import require_antenna, unturned
from antcourse.pattern import Pattern
from antcourse.radiation import HertzianDipole
from antcourse.units import wavenumber
from antcourse.wires import Gap, Ground, Model, VoltageSource, Wire
from antcourse.wires._arrange import moved, wires_of


@dataclass(frozen=True)
class Monopole:
    """A thin wire that stands on a perfect ground and is fed at its base: the upper half of a `Dipole`.

    `height` and `radius` are in metres, and `conductivity` in S/m.

    >>> quarter_wave = Monopole(0.25)
    >>> print(f"{quarter_wave.impedance(299_792_458):.1f} Ω, {quarter_wave.pattern(299_792_458).gain_dbi:.2f} dBi")
    36.5+21.3j Ω, 5.16 dBi
    """

    height: float
    radius: float | None = None
    conductivity: float | None = None

    def __post_init__(self) -> None:
        single("height", positive("height", self.height))
        if self.radius is not None:
            require(
                "radius", self.radius, positive("radius", self.radius) < self.height, "less than the height"
            )
        Dipole(2 * self.height, self.radius, self.conductivity)

    @property
    def dipole(self) -> Dipole:
        """The dipole that it makes with its image."""
        return Dipole(2 * self.height, self.radius, self.conductivity)

    def pattern(self, frequency: float) -> Pattern:
        """Return the upper half of the dipole's far field, for Im = 1 A."""
        whole = self.dipole.pattern(frequency)
        return Pattern.from_field(
            lambda theta, phi: whole.field(theta, 0),
            efficiency=whole.efficiency,
            electrical_size=whole.electrical_size,
            above_ground=True,
        )

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return half of the dipole's induced-EMF impedance, in ohms."""
        halved = np.array(self.dipole.impedance(frequency))
        halved.real /= 2  # part by part, since either may be infinite
        halved.imag /= 2
        return halved[()]

    def radiation_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return the radiation resistance in ohms, referred to the current at the base."""
        return self.dipole.radiation_resistance(frequency) / 2

    def wires(self) -> Model:
        """Return the same antenna for the method of moments."""
        radius = self.dipole._radius
        wire = Wire((0, 0, 0), (0, 0, self.height), radius=radius, conductivity=self.conductivity)
        gap = Gap((0, 0, 0), width=min(max(self.height / 50, 2.5 * radius), self.height))
        return Model(wire, VoltageSource(gap), ground=Ground())


@dataclass(frozen=True, eq=False)
class OverGround:
    """Any antenna, lifted until its origin is `height` metres above a perfect ground.

    Its current is taken to keep the shape that it has in free space; `wires` assumes nothing.

    >>> from antcourse.dipoles import Turned
    >>> horizontal = OverGround(Turned(Dipole(0.5), (1, 0, 0)), height=0.25)
    >>> print(f"{horizontal.impedance(299_792_458):.1f} Ω, peak at {horizontal.pattern(299_792_458).peak_deg}")
    85.6+72.4j Ω, peak at (0.0, 0.0)
    """

    antenna: Any
    height: float

    def __post_init__(self) -> None:
        require_antenna("antenna", self.antenna)
        height = single("height", non_negative("height", self.height))
        inner, rotation = unturned(self.antenna)
        if isinstance(inner, Dipole | ShortDipole):
            reach = inner.length / 2 * abs(rotation[2, 2])
            require(
                "height", height, height >= reach * (1 - 1e-9), f"at least {reach:.4g} m, to clear the ground"
            )

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field of the antenna and its image, for the same current as in free space."""
        free = self.antenna.pattern(frequency)
        if free.above_ground or not free.has_field:
            raise ValueError(
                "antenna must have a complex far field in free space, from which to form its image"
            )
        kh = single("frequency", wavenumber(frequency)) * self.height
        # A pattern that needs no φ stays much quicker without it.
        round_about = not np.ptp(
            np.array(free.field(np.array([[0.4], [1.3], [2.6]]), [0, 1, 2.2, 4.7])), axis=-1
        ).any()

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, ComplexArray]:
            phi = np.zeros(()) if round_about else phi
            direct, downward, lead = (
                free.field(theta, phi),
                free.field(np.pi - theta, phi),
                np.exp(1j * kh * np.cos(theta)),
            )
            # The ground sends back the ray that left downwards, with its horizontal part reversed.
            return direct[0] * lead + downward[0] / lead, direct[1] * lead - downward[1] / lead

        size = None if free.electrical_size is None else free.electrical_size + kh
        pattern = Pattern.from_field(field, electrical_size=size, above_ground=True)
        if free.efficiency < 1:
            heat = free.radiated_power * (1 / free.efficiency - 1)
            pattern.efficiency = pattern.radiated_power / (pattern.radiated_power + heat)
        return pattern

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the impedance in ohms: for a `Dipole` its own plus its image's by induced EMF, otherwise solved."""
        inner, rotation = unturned(self.antenna)
        if not isinstance(inner, Dipole):
            return self.wires().impedance(frequency)
        require("height", self.height, self.height > inner._radius, "more than the wire's radius")
        image = rotation[:, 2] * [-1, -1, 1]
        mutual = mutual_impedance(
            inner, inner, np.array([0, 0, -2 * self.height]) @ rotation, frequency, image @ rotation
        )
        return inner.impedance(frequency) + mutual

    def radiation_resistance(self, frequency: float) -> float:
        """Return the radiation resistance in ohms of a dipole of any kind, from the power in its pattern."""
        inner, _ = unturned(self.antenna)
        if not isinstance(inner, Dipole | ShortDipole | HertzianDipole):
            raise ValueError(f"a {type(inner).__name__} states no radiation resistance; use impedance")
        change = self.pattern(frequency).radiated_power / inner.pattern(frequency).radiated_power
        return float(inner.radiation_resistance(frequency) * change)

    def wires(self) -> Model:
        """Return the same antenna and ground for the method of moments."""
        return replace(
            moved(wires_of(self.antenna), np.eye(3), np.array([0, 0, self.height])), ground=Ground()
        )


def resistance_over_ground(height: ArrayLike, frequency: ArrayLike, tilt: ArrayLike = 0.0) -> FloatArray:
    """Return a Hertzian dipole's radiation resistance over perfect ground, divided by that in free space.

    `height` is in metres and `tilt` in radians from the vertical.

    >>> print(resistance_over_ground(0, 1e6, [0, np.pi / 2]).round(6))
    [2. 0.]
    """
    x = np.maximum(2 * wavenumber(frequency) * non_negative("height", height), 1e-20)
    j0, j2 = scipy.special.spherical_jn(0, x), scipy.special.spherical_jn(2, x)
    vertical, horizontal = 1 + j0 + j2, 1 - j0 + j2 / 2
    return horizontal + (vertical - horizontal) * np.cos(finite("tilt", tilt)) ** 2
