"""The polarisation of a wave that travels along z (lesson 5.2)."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, phasor, real, require, single
from antcourse._results import figures
from antcourse._types import FloatArray
from antcourse.pattern import Polarisation
from antcourse.units import field_to_db


@dataclass(frozen=True, repr=False)
class PolarisationState:
    """The peak phasors `ex` and `ey` of a wave that travels along +z, or along −z if `direction` is −1.

    Hands are IEEE's: a right-hand wave turns clockwise for someone who looks along its travel. An antenna's
    state is that of the wave which it transmits, in the same axes.

    >>> PolarisationState(1, -0.5j)
    PolarisationState(right-hand, axial ratio 6.021 dB, tilt 0°, along +z)
    """

    ex: complex
    ey: complex
    direction: int = 1

    def __post_init__(self) -> None:
        for name in ("ex", "ey"):
            single(name, finite(name, abs(phasor(name, getattr(self, name)))))
        if not (self.ex or self.ey):
            raise ValueError("ex and ey must not both be 0")
        if self.direction not in (1, -1):
            raise ValueError(f"direction must be 1 for +z or -1 for −z, not {self.direction!r}")

    @classmethod
    def from_ellipse(
        cls, axial_ratio: float, tilt: float = 0.0, sense: str = "right", direction: int = 1
    ) -> "PolarisationState":
        """Return the wave of unit size with this ellipse; `tilt` is in radians from +x towards +y."""
        if sense not in ("right", "left"):
            raise ValueError(f'sense must be "right" or "left", not {sense!r}')
        ratio, tilt = (
            single("axial_ratio", real("axial_ratio", axial_ratio)),
            single("tilt", finite("tilt", tilt)),
        )
        require("axial_ratio", ratio, ratio >= 1, "at least 1")
        minor = (-1j if sense == "right" else 1j) * direction / ratio
        cos, sin = np.array([math.cos(tilt), math.sin(tilt)]) / math.hypot(1, 1 / ratio)
        return cls(complex(cos - minor * sin), complex(sin + minor * cos), direction)

    @classmethod
    def linear(cls, tilt: float = 0.0, direction: int = 1) -> "PolarisationState":
        """Return the linear wave of unit size at `tilt` radians from +x towards +y."""
        return cls.from_ellipse(math.inf, tilt, direction=direction)

    @classmethod
    def circular(cls, sense: str, direction: int = 1) -> "PolarisationState":
        """Return the "right" or "left" circular wave of unit size."""
        return cls.from_ellipse(1, 0, sense, direction)

    @property
    def right(self) -> complex:
        """Its right-hand circular part: (Ex + jEy)/√2 for travel along +z."""
        return complex(self.ex + 1j * self.direction * self.ey) / math.sqrt(2)

    @property
    def left(self) -> complex:
        """Its left-hand circular part."""
        return complex(self.ex - 1j * self.direction * self.ey) / math.sqrt(2)

    @property
    def sense(self) -> str:
        """Its hand: "right", "left" or "linear"."""
        return Polarisation.from_field(self.ex, self.direction * self.ey).sense

    @property
    def axial_ratio_db(self) -> float:
        """The major axis over the minor: 0 dB for a circle, and infinite for a line."""
        return Polarisation.from_field(self.ex, self.ey).axial_ratio_db

    @property
    def axial_ratio(self) -> float:
        """The same, as a ratio of fields."""
        return 10 ** (self.axial_ratio_db / 20)

    @property
    def tilt_deg(self) -> float | None:
        """The angle of the major axis from +x towards +y, in (−90°, 90°]; None for a circle."""
        return Polarisation.from_field(self.ex, self.ey).tilt_deg

    @property
    def cross_polar_db(self) -> float:
        """The stronger circular part over the weaker: infinite for a circle, and 0 dB for a line."""
        weaker, stronger = sorted((abs(self.right), abs(self.left)))
        return math.inf if self.axial_ratio_db == 0 else float(field_to_db(stronger / weaker))

    @property
    def stokes(self) -> FloatArray:
        """S0 to S3, with S3 = 2·Im(Ex*·Ey). Along +z, a left-hand wave has S3 > 0."""
        x, y, cross = abs(self.ex) ** 2, abs(self.ey) ** 2, 2 * np.conj(self.ex) * self.ey
        return np.array([x + y, x - y, cross.real, cross.imag])

    @property
    def poincare(self) -> FloatArray:
        """Its point (S1, S2, S3)/S0 on the Poincaré sphere."""
        return self.stokes[1:] / self.stokes[0]

    def field(self, phase: ArrayLike) -> tuple[FloatArray, FloatArray]:
        """Return the instantaneous Ex and Ey where ωt − k·(distance travelled) is `phase` radians."""
        turn = np.exp(1j * finite("phase", phase))
        return (self.ex * turn).real, (self.ey * turn).real

    def loss_factor(self, antenna: "PolarisationState", turn: ArrayLike = 0.0) -> FloatArray:
        """Return |ê_wave·ê_antenna|², the share of this wave's power that an antenna which faces it can take.

        The antenna is first turned about z by `turn` radians, from +x towards +y.

        >>> wave = PolarisationState(1, -0.5j, direction=-1)
        >>> print(f"{wave.loss_factor(PolarisationState.circular('left')):.1f}")
        0.9
        """
        if not isinstance(antenna, PolarisationState) or antenna.direction == self.direction:
            raise ValueError(
                f"antenna must be a PolarisationState that faces the wave, with direction={-self.direction}"
            )
        angle = finite("turn", turn)
        ex = antenna.ex * np.cos(angle) - antenna.ey * np.sin(angle)
        ey = antenna.ex * np.sin(angle) + antenna.ey * np.cos(angle)
        return np.round(abs(self.ex * ex + self.ey * ey) ** 2 / (self.stokes[0] * antenna.stokes[0]), 15)

    def __repr__(self) -> str:
        shape = (
            "linear"
            if self.sense == "linear"
            else f"{self.sense}-hand, axial ratio {figures(self.axial_ratio_db)} dB"
        )
        tilt = "" if self.tilt_deg is None else f", tilt {figures(self.tilt_deg)}°"
        return f"PolarisationState({shape}{tilt}, along {'+' if self.direction > 0 else '−'}z)"
