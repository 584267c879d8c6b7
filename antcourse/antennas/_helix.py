"""The helix, in its normal and axial modes (lesson 7.6). It winds up the z axis."""

import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, require, single
from antcourse._types import FloatArray
from antcourse.antennas._base import Dimension, Solved, one_wavelength, require_sizes, warn_outside
from antcourse.arrays import linear
from antcourse.pattern import Pattern
from antcourse.units import db_to_power, wavelength
from antcourse.wires import Gap, Ground, Model, VoltageSource, Wire

_KRAUS = "Kraus's rule"


@dataclass(frozen=True)
class Helix(Solved):
    """`turns` of wire on a cylinder `diameter` across, `spacing` apart; sizes in metres.

    It stands on a short fed post over perfect ground. Without `ground` it is fed at its middle, in free space.

    >>> helix = Helix.for_gain(2.4e9, gain_dbi=12, radius=5e-4)
    >>> print(helix.turns, helix.pattern(2.4e9).polarisation().sense)
    5 right
    """

    diameter: float
    spacing: float
    turns: float
    radius: float
    _: KW_ONLY
    left_handed: bool = False
    ground: bool = True
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "diameter", "spacing", "turns", "radius", "conductivity")
        require(
            "radius",
            self.radius,
            self.radius < min(self.spacing / 2, self.diameter / 8),
            "under half the spacing and an eighth of the diameter",
        )

    @classmethod
    def for_gain(
        cls,
        frequency: float,
        gain_dbi: float,
        radius: float,
        *,
        left_handed: bool = False,
        solved: bool = False,
    ) -> "Helix":
        """Return a helix a wavelength round, at a pitch of 13°, with the fewest whole turns that reach a gain.

        The gain is by Kraus's rule, which is about 3 dB high; or, if `solved`, by the solver.
        """
        lam, gain = one_wavelength(frequency), db_to_power(single("gain_dbi", finite("gain_dbi", gain_dbi)))
        spacing = lam * math.tan(math.radians(13))
        for turns in range(max(math.ceil(gain * lam / (15 * spacing)), 4), 41):
            helix = cls(lam / math.pi, spacing, turns, radius, left_handed=left_handed)
            if not solved or helix.pattern(frequency).gain >= gain:
                return helix
        raise ValueError(
            f"gain_dbi of {gain_dbi:g} needs more than 40 turns, where a helix has stopped gaining; use an array"
        )

    @property
    def circumference(self) -> float:
        """πd, in metres."""
        return math.pi * self.diameter

    @property
    def turn_length(self) -> float:
        """The metres of wire in one turn."""
        return math.hypot(self.circumference, self.spacing)

    @property
    def pitch_deg(self) -> float:
        """The angle at which the wire climbs."""
        return math.degrees(math.atan2(self.spacing, self.circumference))

    def rule_directivity(self, frequency: ArrayLike) -> FloatArray:
        """Return Kraus's 15·n·C²S/λ³, as a ratio."""
        return 15 * self._kraus_size(frequency) ** 2

    def rule_beamwidth_deg(self, frequency: ArrayLike) -> FloatArray:
        """Return Kraus's half-power beamwidth."""
        return 52 / self._kraus_size(frequency)

    def rule_first_null_beamwidth_deg(self, frequency: ArrayLike) -> FloatArray:
        """Return Kraus's beamwidth between nulls."""
        return 115 / self._kraus_size(frequency)

    def rule_resistance(self, frequency: ArrayLike) -> FloatArray:
        """Return Kraus's 140·C/λ ohms."""
        return 140 * self._kraus_size(frequency) / np.sqrt(self.turns * self.spacing / wavelength(frequency))

    def rule_pattern(self, frequency: float) -> Pattern:
        """Return the axial mode as an array of cosθ turns, with Hansen and Woodyard's extra lag of π/n."""
        self._kraus_size(frequency)
        count = max(round(self.turns), 1)
        lag = 2 * np.pi * self.spacing / one_wavelength(frequency) + np.pi / count
        turn = Pattern.from_intensity(lambda theta, phi: np.cos(theta) ** 2, electrical_size=1)
        return linear(count, self.spacing, phase_step=-lag, element=turn).pattern(frequency)

    def rule_normal_mode_ratio(self, frequency: ArrayLike) -> FloatArray:
        """Return |Eθ/Eφ| = 2Sλ/C², for a helix that is small against the wavelength."""
        warn_outside(
            "the normal-mode rule",
            "wavelengths of wire",
            self.turns * self.turn_length / wavelength(frequency),
            0,
            0.6,
        )
        return 2 * self.spacing * wavelength(frequency) / self.circumference**2

    def _kraus_size(self, frequency: ArrayLike) -> FloatArray:
        lam = wavelength(frequency)
        warn_outside(_KRAUS, "a circumference in wavelengths", self.circumference / lam, 0.75, 1.33)
        warn_outside(_KRAUS, "a pitch in degrees", self.pitch_deg, 11.5, 14.5)
        warn_outside(_KRAUS, "turns", self.turns, 3, np.inf)
        return self.circumference / lam * np.sqrt(self.turns * self.spacing / lam)

    @property
    def _base(self) -> float:
        return (
            max(self.circumference / 20, 8 * self.radius) if self.ground else -self.turns * self.spacing / 2
        )

    def _build(self) -> Model:
        pieces = min(20, int(self.turn_length / (2.5 * self.radius)))
        # The polygon is a little wider than the circle, so as to hold the same length of wire.
        reach = self.diameter / 2 / float(np.sinc(1 / pieces))
        coil = Wire.helix(
            reach,
            self.spacing,
            self.turns,
            radius=self.radius,
            left_handed=self.left_handed,
            pieces_per_turn=pieces,
            conductivity=self.conductivity,
        ).translated((0, 0, self._base))
        if not self.ground:
            middle = (len(coil.points) - 2) // 2
            return Model(
                coil,
                VoltageSource(
                    Gap(coil.points[middle : middle + 2].mean(axis=0), width=self.turn_length / pieces)
                ),
            )
        post = Wire((reach, 0, 0), coil.points[0], radius=self.radius, conductivity=self.conductivity)
        return Model([post, coil], VoltageSource(Gap((reach, 0, 0), width=self._base / 3)), ground=Ground())

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        b, low, top = self.diameter / 2, self._base, self._base + self.turns * self.spacing
        return "xz", [
            ("diameter", (-b, 0, top), (b, 0, top)),
            ("length", (b, 0, low), (b, 0, top)),
            ("spacing", (-b, 0, low + self.spacing / 2), (-b, 0, low + 1.5 * self.spacing)),
        ]
