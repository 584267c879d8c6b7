"""Antennas that repeat themselves at every scale: the spiral and the log-periodic (lesson 7.10)."""

import itertools
import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import positive, require, single, whole_number, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import Dimension, Solved, one_wavelength, require_sizes
from antcourse.units import ETA_0, C
from antcourse.wires import Gap, Model, Solution, TransmissionLine, VoltageSource, Wire

_STEP = math.pi / 8


def _band(lowest: float, highest: float) -> tuple[float, float]:
    """Return the longest and shortest wavelengths."""
    require("highest", highest, positive("highest", highest) > positive("lowest", lowest), "above lowest")
    return one_wavelength(lowest), one_wavelength(highest)


@dataclass(frozen=True)
class Spiral(Solved):
    """Two flat arms in the xy plane, with edges ρ = `inner_radius`·exp(`growth`·φ) that run anticlockwise outwards.

    An arm's other edge is the same curve turned on by `arm_angle` radians; π/2 is self-complementary. The solver
    sees each arm as its two edges with rungs between, so its impedance only comes near a sheet's.

    >>> spiral = Spiral.for_band(1e9, 4e9)
    >>> print(spiral.pattern(2e9).polarisation(theta_deg=0, phi_deg=0).sense)
    right
    """

    inner_radius: float
    growth: float
    turns: float
    arm_angle: float = math.pi / 2

    def __post_init__(self) -> None:
        require_sizes(self, "inner_radius")
        single("growth", within("growth", self.growth, 0.08, 0.5))
        single("turns", within("turns", self.turns, 0.25, 8))
        single("arm_angle", within("arm_angle", self.arm_angle, math.pi / 4, 3 * math.pi / 4))

    @classmethod
    def for_band(cls, lowest: float, highest: float, growth: float = 0.22) -> "Spiral":
        """Return one whose rim is two of the longest wavelengths round, and its feed a quarter of the shortest."""
        longest, shortest = _band(lowest, highest)
        return cls(
            shortest / (8 * math.pi),
            growth,
            math.log(8 * longest / shortest) / (2 * math.pi * float(positive("growth", growth))),
        )

    @property
    def outer_radius(self) -> float:
        """In metres."""
        return self.inner_radius * math.exp(2 * math.pi * self.growth * self.turns)

    @property
    def edge_length(self) -> float:
        """The metres along one edge."""
        return (self.outer_radius - self.inner_radius) * math.hypot(1, 1 / self.growth)

    @property
    def tangent_angle_deg(self) -> float:
        """The constant angle between an edge and the radius."""
        return math.degrees(math.atan(1 / self.growth))

    @property
    def rule_impedance(self) -> float:
        """The ohms of endless sheet arms: η/2 when they are self-complementary."""
        m = math.sin(self.arm_angle / 2) ** 2
        return float(ETA_0 / 2 * scipy.special.ellipk(1 - m) / scipy.special.ellipk(m))

    def rule_active_radius(self, frequency: ArrayLike) -> FloatArray:
        """Return λ/2π in metres: the ring, one wavelength round, that does the radiating."""
        return C / (2 * np.pi * positive("frequency", frequency))

    def rule_rotation_deg(self, frequency_ratio: ArrayLike) -> FloatArray:
        """Return how far the pattern turns, clockwise seen from +z, when the frequency is multiplied."""
        return np.degrees(np.log(positive("frequency_ratio", frequency_ratio)) / self.growth)

    def arm_current(self, solution: Solution, radii: ArrayLike) -> ComplexArray:
        """Return the amperes that cross circles of these radii outwards on one arm, from a solution of `wires`."""
        wires, circles = self.wires().wires, positive("radii", radii)
        total = np.zeros(circles.shape, complex)
        for number in range(1, (len(wires) + 1) // 2):
            start, end = np.linalg.norm(wires[number].points, axis=1)
            crossing = (circles > min(start, end)) & (circles <= max(start, end))
            if crossing.any():
                along = (circles[crossing] - start) / (end - start) * wires[number].length
                total[crossing] += np.sign(end - start) * solution.current_on(number, along).current
        return total

    def _build(self) -> Model:
        steps = max(round(2 * math.pi * self.turns / _STEP), 2)
        edge = self.inner_radius * np.exp(
            (self.growth + 1j) * np.linspace(0, 2 * math.pi * self.turns, steps + 1)
        )
        # Each wire is a fixed share of the way to its neighbours, so that the model too is the same at every scale.
        room = self.growth * min(self.arm_angle, math.pi - self.arm_angle) / math.hypot(1, self.growth)
        thickest = (
            3.6 * self.inner_radius / room
        )  # beyond this radius it would be too fat at the top of the band
        hub = 0.3 * self.inner_radius * np.exp(0.5j * self.arm_angle)
        behind = min(max(round(self.arm_angle * steps / (2 * math.pi * self.turns)), 1), steps)
        ends = [(-hub, hub)]
        for arm in (1, -1):
            first, second = arm * edge, arm * edge[: steps + 1 - behind] * np.exp(1j * self.arm_angle)
            ends += [
                (arm * hub, first[0]),
                (arm * hub, second[0]),
                *itertools.pairwise(first),
                *itertools.pairwise(second),
            ]
            # A rung at every step: wider openings resonate, as a sheet cannot.
            ends += [(first[n], second[n - behind]) for n in range(behind, steps + 1)]
        wires = [
            Wire(
                (a.real, a.imag, 0),
                (b.real, b.imag, 0),
                radius=float(room / 9 * np.clip(min(abs(a), abs(b)), self.inner_radius, thickest)),
            )
            for a, b in ends
        ]
        return Model(wires, VoltageSource(Gap((0, 0, 0), width=2 * abs(hub))))

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        r = self.outer_radius
        return "xy", [("diameter", (-r, -r, 0), (r, -r, 0))]


def arm_shape(spiral: Spiral) -> ComplexArray:
    """Return x + jy in metres round one sheet arm, cut off along a radius. The other arm is its negative."""
    end, turn = 2 * math.pi * spiral.turns, spiral.arm_angle
    outwards, back = np.exp((spiral.growth + 1j) * np.linspace((0, end - turn), (end, 0), 120).T)
    return spiral.inner_radius * np.r_[outwards, back * np.exp(1j * turn)]


@dataclass(frozen=True)
class LogPeriodic(Solved):
    """`count` dipoles along z, each `tau` times the last, on a crossed line fed at +x, which is where it fires.

    Parameters
    ----------
    longest
        The length of the dipole at the back, in metres.
    sigma
        The gap after each dipole, over twice its length.
    slenderness
        Each dipole's length over its radius.
    line_impedance
        Of the crossed line, in ohms. Behind the longest dipole it ends in a shorted stub a quarter as long.
    crossed
        False leaves the line straight, to show what the crossing is for.

    Examples
    --------
    >>> antenna = LogPeriodic.for_band(200e6, 600e6)
    >>> print([round(antenna.pattern(each).gain_dbi) for each in (200e6, 350e6, 600e6)])
    [9, 9, 9]
    """

    longest: float
    tau: float
    sigma: float
    count: int
    _: KW_ONLY
    slenderness: float = 250.0
    line_impedance: float = 100.0
    crossed: bool = True

    def __post_init__(self) -> None:
        require_sizes(self, "longest", "line_impedance")
        single("tau", within("tau", self.tau, 0.6, 0.98))
        single("sigma", within("sigma", self.sigma, 0.03, 0.25))
        single("slenderness", within("slenderness", self.slenderness, 50, 1e6))
        require("count", self.count, whole_number("count", self.count, 2) <= 100, "at most 100")

    @classmethod
    def for_band(
        cls, lowest: float, highest: float, tau: float = 0.9, z0: float = 100.0, *, slenderness: float = 250.0
    ) -> "LogPeriodic":
        """Return Carrel's design for a band and an input of about `z0` ohms, at the best spacing for this `tau`.

        Much below 100 Ω the line behind the active region resonates, and leaves narrow bad spots in the band.
        """
        longest, shortest = _band(lowest, highest)
        sigma = 0.243 * single("tau", within("tau", tau, 0.75, 0.98)) - 0.051
        beyond = 1.1 + 30.8 * sigma * (1 - tau)  # the width of the active region
        count = 1 + math.ceil(math.log(beyond * longest / shortest) / -math.log(tau))
        dipole = (
            ETA_0
            / math.pi
            * (math.log(single("slenderness", within("slenderness", slenderness, 50, 1e6)) / 2) - 2.25)
        )
        loading = single("z0", positive("z0", z0)) * tau**0.5 / (8 * sigma * dipole)
        return cls(
            longest / 2,
            tau,
            sigma,
            count,
            slenderness=slenderness,
            line_impedance=z0 * (loading + math.hypot(loading, 1)),
        )

    @property
    def lengths(self) -> FloatArray:
        """Of the dipoles, from the back, in metres."""
        return self.longest * self.tau ** np.arange(self.count)

    @property
    def positions(self) -> FloatArray:
        """Of the dipoles along x, in metres."""
        return np.append(0, np.cumsum(2 * self.sigma * self.lengths[:-1]))

    def dipole_currents(self, solution: Solution) -> ComplexArray:
        """Return the amperes at the middle of each dipole, from the back, from a solution of `wires`."""
        return np.array([solution.current_on(n, size / 2).current for n, size in enumerate(self.lengths)])

    def _build(self) -> Model:
        wires = [
            Wire((x, 0, -size / 2), (x, 0, size / 2), radius=float(size / self.slenderness))
            for x, size in zip(self.positions, self.lengths, strict=True)
        ]
        gaps = [
            Gap((x, 0, 0), width=float(size * max(1 / 25, 3 / self.slenderness)))
            for x, size in zip(self.positions, self.lengths, strict=True)
        ]
        lines = [
            TransmissionLine(a, b, self.line_impedance, crossed=self.crossed)
            for a, b in itertools.pairwise(gaps)
        ]
        # A line needs a gap at both ends, so the stub's short is across a speck of wire behind the antenna.
        speck, across = self.longest * np.array([[-1 / 4, 0, 0], [0, 1 / 400, 0]])
        wires.append(
            Wire(
                speck - across,
                speck + across,
                radius=self.longest / 1e5,
                segments=1,
            )
        )
        lines.append(TransmissionLine(gaps[0], speck, self.line_impedance, shunt_admittances=(0, -1e6j)))
        return Model(wires, VoltageSource(gaps[-1]), networks=lines)

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        boom, first, last = self.positions[-1], self.longest / 2, self.lengths[-1] / 2
        return "xz", [
            ("longest", (0, 0, -first), (0, 0, first)),
            ("shortest", (boom, 0, -last), (boom, 0, last)),
            ("boom", (0, 0, -first), (boom, 0, -first)),
        ]
