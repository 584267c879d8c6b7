"""The Yagi–Uda (lesson 7.3). Its elements lie along z, and its beam is along +x."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, positive, require, single, whole_number
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import Dimension, Solved, one_wavelength, require_sizes, trimmed
from antcourse.dipoles import Dipole, mutual_impedance
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, C, power_to_db, wavenumber
from antcourse.waves import gain
from antcourse.wires import Model, VoltageSource, Wire

_MOST_ELEMENTS = 30


def parasite_current(mutual: complex, own: complex) -> complex:
    """Return −Z12/Z22: a lone parasite's current over the driven element's."""
    return -mutual / own


def pair_impedance(driven: complex, mutual: complex, own: complex) -> complex:
    """Return Z11 − Z12²/Z22: the ohms at the feed of an element with one parasite."""
    return driven + mutual * parasite_current(mutual, own)


def gain_over_half_wave(array_factor: float, feed_resistance: float) -> float:
    """Return |AF|²·73.1/R: the gain over one half-wave of several whose currents sum to AF times the feed's."""
    return float(array_factor**2 * Dipole(0.5).radiation_resistance(C) / feed_resistance)


@dataclass(frozen=True)
class Yagi(Solved):
    """Parallel wires of these `lengths` at these `positions` along the boom, all in metres.

    `driven` is the number of the fed element, counted from 0 at the back.

    >>> print(f"{Yagi.with_elements(145e6, 3, radius=3e-3).forward_gain_dbi(145e6):.0f} dBi")
    8 dBi
    """

    lengths: Sequence[float]
    positions: Sequence[float]
    radius: float
    driven: int = 1
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "radius", "conductivity")
        lengths, positions = positive("lengths", self.lengths), finite("positions", self.positions)
        if lengths.ndim != 1 or positions.shape != lengths.shape:
            raise ValueError(
                f"positions must have one number for each of the {lengths.size} lengths, not {positions.size}"
            )
        require(
            "positions",
            positions[1:],
            np.diff(positions) > 2 * self.radius,
            "rising, by more than a wire's diameter",
        )
        require(
            "driven",
            self.driven,
            whole_number("driven", self.driven, 0) < len(lengths),
            f"below {len(lengths)}",
        )
        vars(self).update(lengths=tuple(lengths.tolist()), positions=tuple(positions.tolist()))

    @classmethod
    def with_elements(
        cls, frequency: float, count: int, radius: float, conductivity: float | None = None
    ) -> "Yagi":
        """Return a sound design by rule of thumb, with its driven element trimmed to resonance. It is not optimised.

        The reflector is inductive, and each director is farther on and more capacitive than the last.
        """
        lam, radius = one_wavelength(frequency), single("radius", positive("radius", radius))
        require(
            "count", count, whole_number("count", count, 2) <= _MOST_ELEMENTS, f"at most {_MOST_ELEMENTS}"
        )
        require("radius", radius, radius <= 0.006 * lam, "at most 0.006 wavelength")

        def with_reactance(ohms: float) -> float:
            return float(
                scipy.optimize.brentq(
                    lambda size: Dipole(size, radius).impedance(frequency).imag - ohms, 0.3 * lam, 0.6 * lam
                )
            )

        n = np.arange(count - 2)
        steps = np.minimum(0.15 + 0.09 * np.log1p(n), 0.36)
        reflector, *directors = (with_reactance(ohms) for ohms in (35, *(-50 - 16 * np.log1p(n))))
        positions = lam * np.concatenate([[-0.2, 0], np.cumsum(steps)])
        rough = cls([reflector, lam / 2, *directors], positions.tolist(), radius, 1, conductivity)
        return trimmed(
            lambda size: replace(rough, lengths=[reflector, size, *directors]),
            frequency,
            0.4 * lam,
            0.52 * lam,
        )

    @classmethod
    def for_gain(
        cls, frequency: float, gain_dbi: float, radius: float, conductivity: float | None = None
    ) -> "Yagi":
        """Return the shortest `with_elements` design whose solved gain reaches the target."""
        target = single("gain_dbi", finite("gain_dbi", gain_dbi))
        longest = cls.with_elements(frequency, _MOST_ELEMENTS, radius, conductivity)
        most = longest.forward_gain_dbi(frequency)
        require(
            "gain_dbi", target, target <= most, f"at most {most:.1f}, which {_MOST_ELEMENTS} elements give"
        )
        # Trimming the driven element hardly moves the gain, so only the one that is kept need be trimmed.
        for count in range(2, _MOST_ELEMENTS):
            front_cut_off = replace(
                longest, lengths=longest.lengths[:count], positions=longest.positions[:count]
            )
            if front_cut_off.forward_gain_dbi(frequency) >= target - 0.05:
                yagi = cls.with_elements(frequency, count, radius, conductivity)
                if yagi.forward_gain_dbi(frequency) >= target:
                    return yagi
        return longest

    def forward_gain_dbi(self, frequency: float) -> float:
        """Return the solved gain along +x, whether or not that is the peak."""
        return float(power_to_db(self.pattern(frequency).gain_at(np.pi / 2, 0)))

    def front_to_back_db(self, frequency: float) -> float:
        """Return the solved level along +x over that along −x. It is negative if the beam has turned round."""
        front, back = self.pattern(frequency).intensity(np.pi / 2, [0, np.pi])
        return float(power_to_db(front / back))

    def element_currents(self, frequency: float) -> ComplexArray:
        """Return the solved current at the middle of each element, for 1 V at the feed."""
        solution = self.wires().solve(frequency)
        return np.array([solution.current_on(n, length / 2).current for n, length in enumerate(self.lengths)])

    def rule_currents(self, frequency: float) -> ComplexArray:
        """Return the same from Z·I = V, with sinusoidal currents and induced-EMF impedances."""
        elements = [Dipole(length, self.radius) for length in self.lengths]
        z = np.diag([complex(each.impedance(frequency)) for each in elements])
        for m, n in combinations(range(len(z)), 2):
            z[m, n] = z[n, m] = mutual_impedance(
                elements[m], elements[n], (self.positions[n] - self.positions[m], 0, 0), frequency
            )
        return np.linalg.solve(z, np.eye(len(z))[self.driven])

    def rule_pattern(self, frequency: float) -> Pattern:
        """Return the far field of `rule_currents`, for 1 V at the feed."""
        return self._far_field(frequency, self.rule_currents(frequency))

    def rule_gain_at(self, frequency: float, theta: ArrayLike, phi: ArrayLike) -> FloatArray:
        """Return that pattern's gain towards (θ, φ) in radians, from the power at the feed. It needs no integral."""
        currents = self.rule_currents(frequency)
        return gain(
            self._far_field(frequency, currents).intensity(theta, phi), currents[self.driven].real / 2
        )

    def _far_field(self, frequency: float, currents: ComplexArray) -> Pattern:
        k = float(wavenumber(frequency))
        elements = [Dipole(length, self.radius) for length in self.lengths]

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, float]:
            ahead = np.sin(theta) * np.cos(phi)
            moments = (
                current * element.effective_length(frequency, theta) * np.exp(1j * k * x * ahead)
                for current, element, x in zip(currents, elements, self.positions, strict=True)
            )
            return 1j * ETA_0 * k / (4 * np.pi) * np.sum(list(moments), axis=0), 0

        reach = np.hypot(np.abs(self.positions).max(), max(self.lengths) / 2)
        return Pattern.from_field(field, electrical_size=k * reach)

    def _build(self) -> Model:
        wires = [
            Wire((x, 0, -length / 2), (x, 0, length / 2), radius=self.radius, conductivity=self.conductivity)
            for x, length in zip(self.positions, self.lengths, strict=True)
        ]
        return Model(wires, VoltageSource((self.positions[self.driven], 0, 0)))

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        (back, *_, front), (first, *_, last) = np.repeat(self.positions, 2), np.repeat(self.lengths, 2) / 2
        low = -max(self.lengths) / 2
        ends: list[Dimension] = [
            ("back", (back, 0, -first), (back, 0, first)),
            ("front", (front, 0, -last), (front, 0, last)),
        ]
        return "xz", [*ends, ("boom", (back, 0, low), (front, 0, low))] if front > back else ends[:1]
