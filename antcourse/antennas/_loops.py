"""Loops (lesson 7.1). They lie in the xy plane, with their axis along z."""

import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import finite, phasor, positive, require, single, whole_number
from antcourse._results import Result, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import Dimension, Solved, one_wavelength, require_sizes, trimmed, warn_outside
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, MU_0, wavelength, wavenumber
from antcourse.wires import Gap, Model, VoltageSource, Wire

_SIDES_OF_A_CIRCLE, _SIDES_OF_A_COIL = 48, 24


@dataclass(frozen=True, repr=False)
class LoopFields(Result):
    """Peak phasors of the field of a magnetic dipole along z."""

    e_phi: ComplexArray = measured_in("V/m")
    h_r: ComplexArray = measured_in("A/m")
    h_theta: ComplexArray = measured_in("A/m")


@dataclass(frozen=True)
class MagneticDipole:
    """The ideal small loop: `turns` round an `area` in m², each with the same peak `current` all the way round.

    A real loop is like this while all its wire is under a tenth of a wavelength long; `Loop` solves any.

    >>> print(f"{MagneticDipole(0.01).radiation_resistance(299_792_458):.2f} Ω")
    3.11 Ω
    """

    area: float
    turns: int = 1
    current: complex = 1.0

    def __post_init__(self) -> None:
        require_sizes(self, "area")
        whole_number("turns", self.turns)
        single("current", finite("current", abs(phasor("current", self.current))))

    @property
    def moment(self) -> complex:
        """m = N·I·A, in A·m²."""
        return self.turns * self.current * self.area

    def fields(self, frequency: ArrayLike, distance: ArrayLike, theta: ArrayLike = np.pi / 2) -> LoopFields:
        """Return the exact fields at `distance` metres and θ radians from the axis."""
        k, r, theta = wavenumber(frequency), positive("distance", distance), finite("theta", theta)
        x, g = 1 / (1j * k * r), k**2 * self.moment * np.exp(-1j * k * r) / (4 * np.pi * r)
        return LoopFields(
            ETA_0 * g * (1 + x) * np.sin(theta),
            -2 * g * (x + x**2) * np.cos(theta),
            -g * (1 + x + x**2) * np.sin(theta),
        )

    def radiation_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return (8π³/3)·η·(NA/λ²)² in ohms."""
        return 8 * np.pi**3 / 3 * ETA_0 * (self.turns * self.area / wavelength(frequency) ** 2) ** 2

    def radiated_power(self, frequency: ArrayLike) -> FloatArray:
        """Return ½|I|²R in watts."""
        return abs(self.current) ** 2 * self.radiation_resistance(frequency) / 2

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field Fφ = ηk²m·sinθ/4π."""
        strength = ETA_0 * np.pi * self.moment / one_wavelength(frequency) ** 2
        return Pattern.from_field(lambda theta, phi: (0, strength * np.sin(theta)), electrical_size=0)


def uniform_loop_pattern(loop_radius: float, frequency: float) -> Pattern:
    """Return the far field of 1 A forced to be uniform round a circle of any size, which one feed cannot do."""
    kb = 2 * np.pi * single("loop_radius", positive("loop_radius", loop_radius)) / one_wavelength(frequency)
    return Pattern.from_field(
        lambda theta, phi: (0, ETA_0 * kb / 2 * scipy.special.j1(kb * np.sin(theta))), electrical_size=kb
    )


def small_loop_q(loop: "Loop", frequency: float, resistance: float) -> float:
    """Return ωL/R: the Q of a small loop with this many ohms in all, tuned by a perfect capacitor."""
    return 2 * math.pi * frequency * loop.rule_inductance / float(resistance)


def bearing_voltage(off_plane: ArrayLike, whip: bool) -> FloatArray:
    """Return a small loop's voltage over its greatest, for a wave this many radians from one edge of its plane.

    A sense `whip` adds the loop's greatest voltage at every bearing, in phase with that from this edge.
    """
    return abs(np.cos(off_plane) + whip)


@dataclass(frozen=True)
class Loop(Solved):
    """A loop of wire, fed at one place on +x.

    Parameters
    ----------
    perimeter
        The length of one turn, in metres.
    radius
        Of the wire, in metres.
    turns
        Several are wound up the z axis, `spacing` metres apart (by default four radii), with a wire back outside them.
    sides
        4 gives a square. Without it the loop is round.
    conductivity
        In S/m. Without it the wire is lossless.

    Examples
    --------
    >>> print(f"{Loop(1.1, 1e-3).pattern(299_792_458).gain_dbi:.1f} dBi")
    3.8 dBi
    """

    perimeter: float
    radius: float
    turns: int = 1
    _: KW_ONLY
    sides: int | None = None
    spacing: float | None = None
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "perimeter", "radius", "spacing", "conductivity")
        require("turns", self.turns, whole_number("turns", self.turns) <= 200, "at most 200")
        require("radius", self.radius, self.radius < self.perimeter / 40, "under a fortieth of the perimeter")
        require("spacing", self._spacing, self._spacing > 2 * self.radius, "more than the wire's diameter")
        if self.sides is not None:
            require("sides", self.sides, whole_number("sides", self.sides, 3) <= 360, "at most 360")

    @classmethod
    def resonant(
        cls, frequency: float, radius: float, *, sides: int | None = None, conductivity: float | None = None
    ) -> "Loop":
        """Return the single turn, a little over a wavelength round, that has no reactance."""
        lam = one_wavelength(frequency)
        return trimmed(
            lambda size: cls(size, radius, sides=sides, conductivity=conductivity),
            frequency,
            0.95 * lam,
            1.35 * lam,
        )

    @property
    def area(self) -> float:
        """The area of one turn, in m²."""
        sides = self.sides or math.inf
        return self.perimeter**2 / (4 * (math.pi if sides == math.inf else sides * math.tan(math.pi / sides)))

    def rule_radiation_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return the ideal small loop's radiation resistance in ohms."""
        self._warn_unless_small(frequency)
        return MagneticDipole(self.area, self.turns).radiation_resistance(frequency)

    def rule_loss_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return N·(b/a)·Rs in ohms. Like the solver, it leaves out the crowding of current between close turns."""
        self._warn_unless_small(frequency)
        if self.conductivity is None:
            return 0 * wavelength(frequency)
        return waves.wire_loss_resistance(
            self.turns * self.perimeter, self.radius, frequency, self.conductivity
        )

    @property
    def rule_inductance(self) -> float:
        """Henries: µ0·b·(ln(8b/a) − 2) for each round turn of this perimeter, plus their mutual inductances."""
        b, apart = self.perimeter / (2 * np.pi), np.arange(1, self.turns)
        m = 1 / (1 + (apart * self._spacing / (2 * b)) ** 2)
        mutual = ((2 - m) * scipy.special.ellipk(m) - 2 * scipy.special.ellipe(m)) / np.sqrt(m)
        return float(
            MU_0 * b * (self.turns * (np.log(8 * b / self.radius) - 2) + 2 * (self.turns - apart) @ mutual)
        )

    def _warn_unless_small(self, frequency: ArrayLike) -> None:
        warn_outside(
            "the small-loop rule",
            "wavelengths of wire",
            self.turns * self.perimeter / wavelength(frequency),
            0,
            0.1,
        )

    @property
    def _spacing(self) -> float:
        return self.spacing or 4 * self.radius

    def _corners(self) -> FloatArray:
        room = int(self.perimeter / (2.5 * self.radius)) // 4 * 4
        sides = self.sides or min(_SIDES_OF_A_CIRCLE if self.turns == 1 else _SIDES_OF_A_COIL, room)
        steps = np.arange(sides * self.turns + 1)
        corners = (
            self.perimeter / (2 * sides * np.sin(np.pi / sides)) * np.exp(2j * np.pi * (steps - 0.5) / sides)
        )
        rise = (steps / sides - self.turns / 2) * self._spacing * (self.turns > 1)
        return np.column_stack([corners.real, corners.imag, rise])

    def _build(self) -> Model:
        points = self._corners()
        feed = (points[0] + points[1]) / 2
        if self.turns > 1:
            clear = points[[-1, 0]] + 2 * self._spacing * points[0] * [1, 1, 0] / np.hypot(*points[0, :2])
            points, feed = np.concatenate([points, clear, points[:1]]), clear.mean(axis=0)
        # A gap measured by the whole wire would bridge the turns of a coil.
        gap = Gap(
            feed,
            width=max(
                min(self.perimeter / 50, np.linalg.norm(feed - points[-2 if self.turns > 1 else 0]) * 2),
                2 * self.radius,
            ),
        )
        return Model(Wire(*points, radius=self.radius, conductivity=self.conductivity), VoltageSource(gap))

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        low, high = self._corners().min(axis=0), self._corners().max(axis=0)
        return "xy", [("across", (low[0], low[1], 0), (high[0], low[1], 0))]
