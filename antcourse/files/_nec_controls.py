"""The cards of a NEC deck that come after its geometry: sources, loads, networks, ground and frequencies."""

import math
from typing import Any

import numpy as np

from antcourse._checks import positive, require
from antcourse._types import FloatArray
from antcourse.files._nec_cards import REAL_GROUNDS, Card
from antcourse.files._nec_geometry import Geometry
from antcourse.files._nec_loads import loads
from antcourse.units import EPSILON_0
from antcourse.wires import CurrentSource, Gap, Ground, IncidentWave, TransmissionLine, TwoPort, VoltageSource

MOST_FREQUENCIES = 100_000
MOST_CASES = 1000
_MOST_PARTS = 20_000

_GROUP = {"EX": "sources", "LD": "loads", "TL": "networks", "NT": "networks"}


class Controls:
    """The state that the control cards so far have set up. `design_frequency` is the deck's first, in hertz.

    Attributes
    ----------
    frequencies
        In hertz, or None before an FR card.
    changes
        How many cards so far have changed the `parts`.
    """

    def __init__(self, geometry: Geometry, bonded: bool, design_frequency: float) -> None:
        self._geometry, self._bonded, self._design_frequency = geometry, bonded, design_frequency
        self._groups: dict[str, list[Any]] = {"sources": [], "loads": [], "networks": []}
        self._ground: Ground | None = None
        self.frequencies: FloatArray | None = None
        self.changes = 0
        self._previous, self._parts_made = "", 0
        self._not_yet_run: dict[str, int] = {}
        self._fed: dict[tuple[int, int], int] = {}

    @property
    def parts(self) -> dict[str, Any]:
        """The sources, loads, networks and ground, as keywords for a model."""
        return {name: tuple(group) for name, group in self._groups.items()} | {"ground": self._ground}

    @property
    def has_source(self) -> bool:
        return bool(self._groups["sources"])

    def read(self, card: Card) -> None:
        group = _GROUP.get(card.name, "")
        if card.name == "FR":
            self.frequencies = frequencies(card)
        elif card.name == "GN":
            ground = self._gn(card)
            self.changes += ground != self._ground
            self._ground = ground
        elif group:
            self._add(card, group)
        elif card.name == "RP" and card.integers[0] in (2, 3, 5, 6):
            card.warn("the second ground beyond its cliff is left out of the pattern")
        self._previous = group

    def _add(self, card: Card, group: str) -> None:
        self.changes += 1
        cancels = card.integers[0 if card.name == "LD" else 1] == -1
        # In NEC, cards of one kind add up only while they are together. A new run replaces the last.
        if group != self._previous or cancels:
            if group in self._not_yet_run and not cancels:
                card.warn(
                    f"as in NEC, this replaces the {group} of line {self._not_yet_run[group]}; "
                    "to keep both, put the cards next to each other"
                )
            self._groups[group], self._fed = [], {}
            self._not_yet_run.pop(group, None)
        if not cancels:
            self._not_yet_run.setdefault(group, card.line)
            made = getattr(self, f"_{card.name.lower()}")(card)
            self._groups[group] += made
            self._parts_made += len(made)
            if self._parts_made > _MOST_PARTS:
                raise ValueError(f"a deck may make at most {_MOST_PARTS:,} sources, loads and networks")

    def mark_as_run(self) -> None:
        self._not_yet_run.clear()

    def _ex(self, card: Card) -> list[VoltageSource | CurrentSource | IncidentWave]:
        (kind, tag, segment, _), sources = card.integers, self._groups["sources"]
        if sources and (kind in (1, 2, 3) or isinstance(sources[0], IncidentWave)):
            raise ValueError("a plane wave cannot be on at the same time as another source")
        if kind in (0, 5, 6):  # 0 and 5 are NEC's two models of one voltage source; it takes none to mean 1 V
            place, drive = self._geometry.place(card, 1, 2), complex(*card.reals[:2])
            gap = self._geometry.gap_on(*place)
            source = CurrentSource(gap, drive) if kind == 6 else VoltageSource(gap, drive or 1)
            if place in self._fed:
                card.warn("as in NEC, this replaces the source that is already on its segment")
                sources[self._fed[place]] = source
                return []
            self._fed[place] = len(sources)
            return [source]
        if kind not in (1, 2, 3):
            raise ValueError(
                f"type {kind} is not supported; types 0 and 5 (voltage), 6 (current) and 1 to 3 (plane wave) are"
            )
        rows, columns = max(tag, 1), max(segment, 1)
        require(
            "the number of directions",
            rows * columns,
            rows * columns <= MOST_CASES,
            f"at most {MOST_CASES:,}",
        )
        theta, phi, tilt, theta_step, phi_step = np.radians(card.reals[:5])
        minor = card.reals[5] * {1: 0, 2: 1j, 3: -1j}[kind]
        cos, sin = math.cos(tilt), math.sin(tilt)
        return [
            IncidentWave(
                theta + row * theta_step, phi + column * phi_step, cos - minor * sin, sin + minor * cos
            )
            for column in range(columns)
            for row in range(rows)
        ]

    def _ld(self, card: Card) -> list[Any]:
        return loads(card, self._geometry, self._design_frequency)

    def _ends(self, card: Card) -> list[Gap]:
        return [self._geometry.gap_on(*self._geometry.place(card, tag, tag + 1)) for tag in (0, 2)]

    def _tl(self, card: Card) -> list[TransmissionLine]:
        first, second = self._ends(card)
        impedance, length = card.reals[:2]
        shunts = complex(*card.reals[2:4]), complex(*card.reals[4:])
        return [
            TransmissionLine(
                first,
                second,
                float(positive("impedance", abs(impedance))),
                length=length or None,
                crossed=impedance < 0,
                shunt_admittances=shunts,
            )
        ]

    def _nt(self, card: Card) -> list[TwoPort]:
        first, second = self._ends(card)
        y11, y12, y22 = (complex(*card.reals[n : n + 2]) for n in (0, 2, 4))
        return [TwoPort(first, second, [[y11, y12], [y12, y22]])]

    def _gn(self, card: Card) -> Ground | None:
        (kind, radials, _, _), (permittivity, conductivity) = card.integers, card.reals[:2]
        if kind == -1:
            return None
        if kind != 1 and kind not in REAL_GROUNDS:
            raise ValueError(
                f"type {kind} is not supported; types -1 (none), 1 (perfect), 0, 2 and 3 (real) are"
            )
        self._geometry.require_above_ground()
        if kind == 1:
            return Ground(bonded=self._bonded)
        if radials:
            card.warn(
                "its radial screen is left out; to count it, model the radials as wires above the ground"
            )
        if conductivity < 0:  # NEC's way to give the permittivity's imaginary part
            conductivity *= -2 * math.pi * self._design_frequency * EPSILON_0
        return Ground(permittivity, conductivity, bonded=self._bonded, method=REAL_GROUNDS[kind])


def frequencies(card: Card) -> FloatArray:
    """Return the hertz of an FR card."""
    (kind, count, _, _), (first, step) = card.integers, card.reals[:2]
    require("field 1", kind, kind in (0, 1), "0 (add the step) or 1 (multiply by it)")
    require(
        "the number of frequencies", count, 0 <= count <= MOST_FREQUENCIES, f"at most {MOST_FREQUENCIES:,}"
    )
    steps = np.arange(count or 1)
    with np.errstate(over="ignore", invalid="ignore"):
        megahertz = first * step**steps if kind else first + step * steps
    require("each frequency", megahertz, (megahertz >= 1e-6) & (megahertz <= 1e9), "between 1e-6 and 1e9 MHz")
    return np.array([float(f"{1e6 * each:.14g}") for each in megahertz])  # free of the steps' round-off
