"""The currents on a model at one frequency, and all that follows from them."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, require, vectors, whole_number
from antcourse._results import Result, figures, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.pattern import Pattern
from antcourse.units import ModelRangeWarning, wavenumber
from antcourse.wires._basis import shapes
from antcourse.wires._circuit import Circuit
from antcourse.wires._far_field import FarField, incident_fields
from antcourse.wires._near_field import is_outside, near_fields
from antcourse.wires._parts import Gap, IncidentWave, as_gap
from antcourse.wires._structure import Structure, solve_symmetric

_BALANCE_CLOSES_WITHIN = 0.02
_LARGEST_PATTERN = 300  # wavelengths across
_PRUNED_FROM_RADIANS, _UNHEARD = 30, 1e-3


@dataclass(frozen=True, repr=False)
class NearField(Result):
    """Peak phasors, with (x, y, z) on a last axis."""

    e: ComplexArray = measured_in("V/m")
    h: ComplexArray = measured_in("A/m")


@dataclass(frozen=True, repr=False)
class WireCurrent(Result):
    """The current at points of one wire, which lie `along` metres from its start."""

    along: FloatArray = measured_in("m")
    points: FloatArray = measured_in("m")
    current: ComplexArray = measured_in("A")


class Solution:
    """What `Model.solve` returns. Phasors are peak values, and powers are averages in watts.

    Attributes
    ----------
    frequency
        In hertz.
    unknowns
        The size of the system that was solved: one for each segment.
    positions, currents
        The centre of each segment, and the current there along its wire's direction.
    feed_voltages, feed_currents
        At each voltage or current source, in the model's order.
    load_currents
        Through each lumped load, in the model's order.
    input_power
        What the sources deliver.
    lost_power
        What the metal, the loads and the networks turn into heat. Loss in the ground is not in it.
    """

    def __init__(
        self,
        structure: Structure,
        circuit: Circuit,
        waves: list[IncidentWave],
        frequency: float,
        find: Callable[[Gap], tuple[int, float]],
    ) -> None:
        self.frequency, self._k = frequency, float(wavenumber(frequency))
        self._structure, self._waves, self._find = structure, waves, find
        self._segments, self._ground = structure.mesh.segments, structure.ground
        self._quadrature = structure.interactions(frequency)

        right, gap_count = structure.gaps, structure.gaps.shape[1]
        if waves:
            incident = self._incident(self._quadrature.points)[0]
            tested = self._quadrature.currents.T @ (incident * self._quadrature.directions).sum(axis=1)
            right = np.column_stack([right, tested])
        responses = solve_symmetric(structure.matrix(frequency), right)
        at_gaps = (structure.gaps.T @ responses)[None]
        induced = at_gaps[..., gap_count:] if waves else None
        state = circuit.driven(np.array([frequency]), at_gaps[..., :gap_count], induced)
        self._unknowns = responses @ np.append(state.gap_voltages[0, :, 0], [1] if waves else [])
        self._coefficients = (structure.expansion @ self._unknowns).reshape(-1, 3)

        self.unknowns: int = len(self._unknowns)
        self.positions: FloatArray = self._segments.centre.copy()
        self.currents: ComplexArray = self._coefficients @ shapes(np.array(0.5))
        self.feed_voltages: ComplexArray = state.source_voltages[0, :, 0]
        self.feed_currents: ComplexArray = state.source_currents[0, :, 0]
        self.load_currents: ComplexArray = state.gap_currents[0, [gap for _, gap in circuit.loads], 0]
        self.input_power = float((self.feed_voltages * self.feed_currents.conj()).real.sum() / 2)
        self.lost_power = float(state.lost_power[0, 0])
        if structure.loads:
            self.lost_power += (
                np.vdot(self._unknowns, structure.loading(frequency).real @ self._unknowns).real / 2
            )

    @property
    def impedances(self) -> ComplexArray:
        """Voltage over current at each source, with all of them on: the active impedances in ohms."""
        return active_impedances(self.feed_voltages, self.feed_currents)

    @property
    def efficiency(self) -> float:
        """The share of the input power that leaves the wires. The pattern's also counts loss in the ground."""
        self._require_transmitting()
        return 1 - self.lost_power / self.input_power

    def _require_transmitting(self) -> None:
        if self._waves:
            raise ValueError(
                "efficiency and gain belong to a transmitting antenna, and this one has an incident wave"
            )
        if not self.input_power > max(self.lost_power, 0):
            raise ValueError(
                f"the power balance does not close: the sources deliver {self.input_power:.3g} W and "
                f"{self.lost_power:.3g} W is lost, which leaves nothing to radiate"
            )

    @property
    def power_balance(self) -> float:
        """The power in the far field over the power that leaves the wires: 1, less what real ground absorbs."""
        return self._pattern.radiated_power / (self.efficiency * self.input_power)

    @property
    def pattern(self) -> Pattern:
        """The far field of the currents: with an incident wave, the scattered field."""
        if not self._waves:
            balance, lossy = self.power_balance, self._ground is not None and not self._ground.is_perfect
            self._pattern.efficiency = min(self.efficiency * (balance if lossy else 1), 1)
            if balance > 1 + _BALANCE_CLOSES_WITHIN or (balance < 1 - _BALANCE_CLOSES_WITHIN and not lossy):
                warnings.warn(
                    f"the power balance does not close: the far field carries {balance:.3g} times the power that "
                    "leaves the wires, so the gain and the resistance cannot both be right",
                    ModelRangeWarning,
                    stacklevel=2,
                )
        return self._pattern

    def gain_at(self, theta: ArrayLike, phi: ArrayLike) -> FloatArray:
        """Return 4πU over the input power, towards (θ, φ) in radians. It needs no integral over the pattern."""
        self._require_transmitting()
        return 4 * np.pi * self._pattern.intensity(theta, phi) / self.input_power

    def take_off_angle(self, phi: float) -> float:
        """Return the elevation in radians of the lowest lobe, in the vertical plane at φ radians."""
        elevations = np.radians(np.linspace(0, 90, 361))
        levels = self._pattern.intensity(np.pi / 2 - elevations, phi)
        return float(elevations[np.argmax(np.append(np.diff(levels) < -1e-9 * levels.max(), True))])

    def radar_cross_section(self, theta: ArrayLike | None = None, phi: ArrayLike | None = None) -> FloatArray:
        """Return the cross section in m², towards (θ, φ) in radians or else back towards the source."""
        if len(self._waves) != 1:
            raise ValueError(
                f"a radar cross section needs one IncidentWave among the sources, not {len(self._waves)}"
            )
        (wave,) = self._waves
        f_theta, f_phi = self._pattern.field(
            wave.theta if theta is None else theta, wave.phi if phi is None else phi
        )
        return (
            4
            * np.pi
            * (abs(f_theta) ** 2 + abs(f_phi) ** 2)
            / (abs(wave.e_theta) ** 2 + abs(wave.e_phi) ** 2)
        )

    def near_field(self, points: ArrayLike) -> NearField:
        """Return the whole field, any incident wave included, at points of shape (..., 3) in metres.

        Inside a wire and below the ground it is zero.
        """
        where = vectors("points", finite("points", points))
        flat = where.reshape(-1, 3)
        fields = near_fields(self._segments, self._coefficients, self._k, self._structure.near_ground, flat)
        if self._waves:
            fields += self._incident(flat) * is_outside(self._segments, self._ground, flat)[:, None]
        return NearField(*fields.reshape(2, *where.shape))

    def current_on(self, wire: int = 0, along: ArrayLike | None = None) -> WireCurrent:
        """Return the current on one wire, counted from 0: at `along` metres from its start, or all along it."""
        count = self._segments.wire[-1] + 1
        require("wire", wire, whole_number("wire", wire, 0) < count, f"below {count}, the number of wires")
        which = self._segments.on_wire(wire)
        starts, lengths = self._segments.along[which], self._segments.length[which]
        total = starts[-1] + lengths[-1]
        if along is None:
            along = np.append(starts[:, None] + lengths[:, None] * np.arange(4) / 4, total)
        along = finite("along", along)
        require("along", along, abs(along - total / 2) <= total * 0.501, f"between 0 and {total:.4g}")
        n = np.clip(np.searchsorted(starts, along) - 1, 0, len(starts) - 1)
        u = np.clip((along - starts[n]) / lengths[n], 0, 1)
        current = (shapes(u) * self._coefficients[which.start + n]).sum(axis=-1)
        return WireCurrent(along[()], self._segments.at(which.start + n, u), current)

    def current_at(self, position: Gap | ArrayLike) -> complex:
        """Return the current at one (x, y, z) on a wire."""
        return complex(self.current_on(*self._find(as_gap(position))).current)

    def __repr__(self) -> str:
        feeds = ", ".join(figures(complex(z)) for z in self.impedances[:4]) + ", …" * (
            len(self.feed_currents) > 4
        )
        return (
            f"Solution({figures(self.frequency / 1e6)} MHz, {self.unknowns} unknowns, impedances=[{feeds}] Ω)"
        )

    def _incident(self, points: FloatArray) -> ComplexArray:
        return np.sum([incident_fields(wave, points, self._k, self._ground) for wave in self._waves], axis=0)

    @cached_property
    def _pattern(self) -> Pattern:
        elements = (self._quadrature.currents @ self._unknowns)[:, None] * self._quadrature.directions
        field = FarField(self._quadrature.points, elements, self._k, self._ground)
        if field.electrical_size > _PRUNED_FROM_RADIANS:
            # Decks park tiny wires far away, as terminals for a network. They only make the search slow.
            wire = np.repeat(self._segments.wire, len(elements) // len(self._segments))
            moments = np.bincount(wire, np.linalg.norm(elements, axis=1))
            heard = (moments >= _UNHEARD * moments.max() / len(moments))[wire]
            field = FarField(self._quadrature.points[heard], elements[heard], self._k, self._ground)
        if field.electrical_size > np.pi * _LARGEST_PATTERN:
            raise ValueError(
                f"a pattern can be found for a model up to {_LARGEST_PATTERN} wavelengths across, its image "
                f"included, and this one is {field.electrical_size / np.pi:.0f}"
            )
        return Pattern(
            field.intensity,
            field,
            electrical_size=field.electrical_size,
            above_ground=self._ground is not None,
        )


def active_impedances(voltages: ComplexArray, currents: ComplexArray) -> ComplexArray:
    """Return V/I, which is infinite at a source that passes no current."""
    return np.where(currents == 0, np.inf, voltages / np.where(currents == 0, 1, currents))
