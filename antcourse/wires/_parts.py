"""What can be connected to wires: sources, loads, lines and networks."""

import math
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, phasor, positive, require, single, whole_number
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import MU_0, wavenumber
from antcourse.wires._geometry import one_point


def _one_phasor(name: str, value: complex) -> None:
    single(name, finite(name, abs(phasor(name, value))))


@dataclass(frozen=True, eq=False)
class Gap:
    """A cut in a wire, with a terminal on each side. A plain (x, y, z) will do wherever one is wanted.

    Parts at the same gap share its terminals: sources, lines and networks are in parallel, and
    loads are in series between them and the wire.

    Parameters
    ----------
    position
        On a wire, where two wires meet, or where a wire stands on the ground.
    width
        In metres. By default it is one segment of a wire that states its `segments`, and otherwise
        a fiftieth of the model's longest wire. It does not change when the mesh is refined.
    wire
        Which of the model's wires, counted from 0, where several pass through `position`.
    """

    position: ArrayLike
    width: float | None = None
    wire: int | None = None

    def __post_init__(self) -> None:
        vars(self)["position"] = one_point("position", self.position).copy()
        if self.width is not None:
            single("width", positive("width", self.width))
        if self.wire is not None:
            whole_number("wire", self.wire, 0)


def as_gap(at: Gap | ArrayLike) -> Gap:
    return at if isinstance(at, Gap) else Gap(at)


@dataclass(frozen=True, eq=False)
class VoltageSource:
    """A peak `voltage` phasor across the gap `at`, which pushes current along the wire's direction."""

    at: Gap | ArrayLike
    voltage: complex = 1.0

    def __post_init__(self) -> None:
        as_gap(self.at)
        _one_phasor("voltage", self.voltage)


@dataclass(frozen=True, eq=False)
class CurrentSource:
    """A peak `current` phasor, in amperes, forced through the gap `at` along the wire's direction."""

    at: Gap | ArrayLike
    current: complex = 1.0

    def __post_init__(self) -> None:
        as_gap(self.at)
        _one_phasor("current", self.current)


@dataclass(frozen=True)
class IncidentWave:
    """A plane wave that arrives from the direction (θ, φ) in radians.

    `e_theta` and `e_phi` are its peak phasors in V/m at the origin, along that direction's θ̂ and φ̂.
    The model adds the ground's reflection of it.
    """

    theta: float
    phi: float
    e_theta: complex = 1.0
    e_phi: complex = 0.0

    def __post_init__(self) -> None:
        single("theta", finite("theta", self.theta))
        single("phi", finite("phi", self.phi))
        _one_phasor("e_theta", self.e_theta)
        _one_phasor("e_phi", self.e_phi)
        if not (self.e_theta or self.e_phi):
            raise ValueError("e_theta and e_phi must not both be 0")


@dataclass(frozen=True, eq=False, kw_only=True)
class _Circuit:
    resistance: float | None = None
    inductance: float | None = None
    capacitance: float | None = None
    reactance: float | None = None
    parallel: bool = False

    def __post_init__(self) -> None:
        checks = {"resistance": finite, "inductance": finite, "capacitance": positive, "reactance": finite}
        for name, check in checks.items():
            if (value := getattr(self, name)) is not None:
                single(name, check(name, value))

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the impedance of the parts that were given, at frequencies in hertz."""
        s = 2j * np.pi * positive("frequency", frequency)
        parts = [
            None if self.resistance is None else self.resistance + 0 * s,
            None if self.inductance is None else s * self.inductance,
            None if self.capacitance is None else 1 / (s * self.capacitance),
            None if self.reactance is None else 1j * self.reactance + 0 * s,
        ]
        given = [part for part in parts if part is not None]
        if not self.parallel or not given:
            return np.sum([0 * s, *given], axis=0)
        # The tiny terms keep a short circuit and a lossless trap at resonance finite.
        return 1 / (np.sum([1 / (part + 1e-30) for part in given], axis=0) + 1e-30)


@dataclass(frozen=True, eq=False)
class Load(_Circuit):
    """Lumped parts in the gap `at`: in series, or side by side if `parallel`.

    Give any of `resistance` and a fixed `reactance` in ohms, `inductance` in henries and
    `capacitance` in farads.

    >>> print(f"{Load((0, 0, 1), resistance=2, inductance=1e-6).impedance(10e6):.1f}")
    2.0+62.8j
    """

    at: Gap | ArrayLike

    def __post_init__(self) -> None:
        super().__post_init__()
        as_gap(self.at)


@dataclass(frozen=True, eq=False)
class DistributedLoad(_Circuit):
    """An impedance in every metre of one `wire` (counted from 0), from `start` to `stop` metres along it.

    The parts are those of a `Load`, for one metre. A `conductivity` in S/m adds the metal's own impedance.
    """

    wire: int
    start: float = 0.0
    stop: float = math.inf
    _: KW_ONLY
    conductivity: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        whole_number("wire", self.wire, 0)
        start = single("start", non_negative("start", self.start))
        require("stop", self.stop, self.stop > start, "beyond start")
        if self.conductivity is not None:
            single("conductivity", positive("conductivity", self.conductivity))


def internal_impedance(radius: FloatArray, conductivity: FloatArray, frequency: float) -> ComplexArray:
    """Return the ohms per metre of a round wire: exact from direct current to a thin skin."""
    gamma_a = np.sqrt(2j * np.pi * frequency * MU_0 * conductivity) * radius
    thin_skin = abs(gamma_a) > 1e6  # where the Bessel functions lose their accuracy
    argument = np.where(thin_skin, 1, gamma_a)
    crowding = np.where(thin_skin, 1, scipy.special.ive(0, argument) / scipy.special.ive(1, argument))
    return gamma_a * crowding / (2 * np.pi * radius**2 * conductivity)


@dataclass(frozen=True, eq=False)
class TransmissionLine:
    """A lossless line between two gaps, which neither radiates nor picks up.

    Parameters
    ----------
    z0
        Its characteristic impedance in ohms.
    length
        In metres. By default it runs straight from gap to gap.
    crossed
        Whether its conductors swap over on the way, as in a log-periodic antenna.
    velocity_factor
        The speed on it over the speed of light.
    shunt_admittances
        In siemens, across its first and its second end.
    """

    first: Gap | ArrayLike
    second: Gap | ArrayLike
    z0: float
    _: KW_ONLY
    length: float | None = None
    crossed: bool = False
    velocity_factor: float = 1.0
    shunt_admittances: tuple[complex, complex] = (0, 0)

    def __post_init__(self) -> None:
        span = np.subtract(as_gap(self.first).position, as_gap(self.second).position)
        length = np.linalg.norm(span) if self.length is None else self.length
        vars(self)["length"] = single("length", non_negative("length", length))
        single("z0", positive("z0", self.z0))
        single("velocity_factor", positive("velocity_factor", self.velocity_factor))
        if finite("shunt_admittances", abs(phasor("shunt_admittances", self.shunt_admittances))).shape != (
            2,
        ):
            raise ValueError(f"shunt_admittances must be a pair, not {self.shunt_admittances!r}")

    def _equations(self, frequencies: FloatArray) -> ComplexArray:
        """Return two rows a frequency that (V1, V2, I1, I2) makes zero, with the currents flowing in.

        A half-wave line has no admittance matrix, but it has these.
        """
        angle = wavenumber(frequencies) * (self.length or 0) / self.velocity_factor
        sign, z0, (y1, y2) = -1 if self.crossed else 1, self.z0, self.shunt_admittances
        cos, j_sin, one = sign * np.cos(angle), sign * 1j * np.sin(angle), np.ones(angle.shape)
        rows = [
            [one, -cos - z0 * j_sin * y2, 0 * one, z0 * j_sin],
            [-y1 * one, -j_sin / z0 - cos * y2, one, cos],
        ]
        return np.moveaxis(np.array(rows), -1, 0)


@dataclass(frozen=True, eq=False)
class TwoPort:
    """Any network between two gaps.

    `admittance` is its 2×2 matrix in siemens, or a function that returns it for a frequency in hertz.
    """

    first: Gap | ArrayLike
    second: Gap | ArrayLike
    admittance: ArrayLike | Callable[[float], ArrayLike]

    def __post_init__(self) -> None:
        as_gap(self.first)
        as_gap(self.second)
        if not callable(self.admittance):
            self.matrix(1.0)

    def matrix(self, frequency: float) -> ComplexArray:
        """Return the admittance matrix at one frequency."""
        y = phasor("admittance", self.admittance(frequency) if callable(self.admittance) else self.admittance)
        if y.shape != (2, 2) or not np.isfinite(y).all():
            raise ValueError(f"admittance must be a finite 2×2 matrix, not {y.tolist()}")
        return y

    def _equations(self, frequencies: FloatArray) -> ComplexArray:
        return np.array([np.hstack([self.matrix(f), -np.eye(2)]) for f in frequencies])
