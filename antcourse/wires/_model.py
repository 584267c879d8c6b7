"""A wire antenna with its sources, loads and ground."""

import warnings
from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import positive, single, whole_number
from antcourse._types import ComplexArray, FloatArray
from antcourse.pattern import Pattern
from antcourse.units import C, ModelRangeWarning
from antcourse.wires._circuit import Circuit
from antcourse.wires._doubts import about_scale
from antcourse.wires._gaps import places_at
from antcourse.wires._geometry import Wire
from antcourse.wires._ground import Ground
from antcourse.wires._layout import MAX_UNKNOWNS, Layout, octave_of
from antcourse.wires._lines import Lines
from antcourse.wires._parts import (
    CurrentSource,
    DistributedLoad,
    IncidentWave,
    Load,
    TransmissionLine,
    TwoPort,
    VoltageSource,
)
from antcourse.wires._progress import progress
from antcourse.wires._solution import Solution, active_impedances
from antcourse.wires._sweep import gap_admittances


def _tuple_of(name: str, given: Any, *kinds: type) -> tuple[Any, ...]:
    items = tuple(given) if isinstance(given, Iterable) else (given,)
    for item in items:
        if not isinstance(item, kinds):
            raise ValueError(
                f"{name} must hold only {' or '.join(kind.__name__ for kind in kinds)}, not {item!r}"
            )
    return items


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """Wires and what is connected to them: an antenna like any other, solved by the method of moments.

    Each of the first four parameters takes one part or several. A model never changes;
    `dataclasses.replace` makes a variant.

    Parameters
    ----------
    wires
        Those that state no `segments` are meshed to suit the frequency.
    sources
        `VoltageSource`, `CurrentSource` or `IncidentWave`.
    loads
        `Load` or `DistributedLoad`.
    networks
        `TransmissionLine` or `TwoPort`.
    ground
        None for free space.
    refinement
        Divides every segment into this many, to see whether the answer has settled. Gaps keep their width.
    max_unknowns
        A larger model is refused before it takes any memory.

    Examples
    --------
    >>> dipole = Model(Wire((0, 0, -0.25), (0, 0, 0.25), radius=5e-4), VoltageSource((0, 0, 0)))
    >>> print(f"{dipole.impedance(299.8e6):.0f} Ω, {dipole.pattern(299.8e6).gain_dbi:.1f} dBi")
    83+47j Ω, 2.2 dBi
    """

    wires: Any
    sources: Any = ()
    _: KW_ONLY
    loads: Any = ()
    networks: Any = ()
    ground: Ground | None = None
    refinement: int = 1
    max_unknowns: int = MAX_UNKNOWNS

    def __post_init__(self) -> None:
        vars(self).update(
            wires=_tuple_of("wires", self.wires, Wire),
            sources=_tuple_of("sources", self.sources, VoltageSource, CurrentSource, IncidentWave),
            loads=_tuple_of("loads", self.loads, Load, DistributedLoad),
            networks=_tuple_of("networks", self.networks, TransmissionLine, TwoPort),
        )
        if not self.wires:
            raise ValueError("wires must hold at least one Wire")
        if not isinstance(self.ground, Ground | None):
            raise ValueError(f"ground must be a Ground, or None for free space, not {self.ground!r}")
        whole_number("refinement", self.refinement)
        whole_number("max_unknowns", self.max_unknowns)
        for load in self.loads:
            if isinstance(load, DistributedLoad) and load.wire >= len(self.wires):
                raise ValueError(
                    f"a load's wire must be below {len(self.wires)}, the number of wires, not {load.wire}"
                )

    def solve(self, frequency: float) -> Solution:
        """Return the currents at one frequency in hertz, with the fields and powers that follow from them."""
        frequency = single("frequency", positive("frequency", frequency))
        self._require_drive(waves_count=True)
        self._warn(np.array([frequency]))
        return self._solve(frequency)

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field for the sources as they are given. Over real ground, gain counts its loss."""
        return self.solve(frequency).pattern

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the impedance at the feed in ohms, in the shape of `frequency`.

        With several sources it gives their active impedances, on a last axis. An incident wave plays no part.
        """
        frequencies = positive("frequency", frequency)
        self._require_drive(waves_count=False)
        self._warn(frequencies)

        def active(circuit: Circuit, band: FloatArray, admittance: ComplexArray) -> ComplexArray:
            if len(circuit.sources) == 1:  # whatever its voltage, even none
                return circuit.impedance_matrix(band, admittance)[:, 0]
            state = circuit.driven(band, admittance)
            return active_impedances(state.source_voltages, state.source_currents)[..., 0]

        if frequencies.ndim == 0 and len(self._feeds) == len(self.sources) and self._is_driven:
            impedances = self._solve(float(frequencies)).impedances  # kept, as the pattern is often next
        else:
            impedances = self._sweep(frequencies, active, (len(self._feeds),))
        return impedances[..., 0][()] if len(self._feeds) == 1 else impedances

    def impedance_matrix(self, frequency: ArrayLike) -> ComplexArray:
        """Return the open-circuit impedances between the sources in ohms, on two last axes."""
        frequencies = positive("frequency", frequency)
        self._require_feed()
        self._warn(frequencies)
        return self._sweep(frequencies, Circuit.impedance_matrix, (len(self._feeds),) * 2)

    def doubts(self, frequency: ArrayLike) -> list[str]:
        """Return the reasons not to trust the model at these frequencies. Solving gives each as a warning."""
        frequencies = positive("frequency", frequency)
        if not frequencies.size:
            return []
        layout = self._layout(octave_of(self, frequencies.max()))
        wavelengths = C / frequencies.max(), C / frequencies.min()
        return layout.doubts + about_scale(layout.structure.mesh, self.ground, *wavelengths)

    def __repr__(self) -> str:
        counts = {name: len(getattr(self, f"{name}s")) for name in ("wire", "source", "load", "network")}
        parts = [f"{count} {name}{'s' * (count > 1)}" for name, count in counts.items() if count]
        space = (
            "free space"
            if self.ground is None
            else f"{'perfect' if self.ground.is_perfect else 'real'} ground"
        )
        return f"Model({', '.join(parts)}, {space})"

    @cached_property
    def _feeds(self) -> list[VoltageSource | CurrentSource]:
        return [source for source in self.sources if not isinstance(source, IncidentWave)]

    @cached_property
    def _is_driven(self) -> bool:
        return any(feed.current if isinstance(feed, CurrentSource) else feed.voltage for feed in self._feeds)

    @cached_property
    def _pieces(self) -> Lines:
        return Lines.of(self.wires)

    @cached_property
    def _longest_wire(self) -> float:
        return max(wire.length for wire in self.wires)

    @cached_property
    def _kept(self) -> dict[str, tuple[float, Any]]:
        return {}

    def _latest(self, what: str, key: float, make: Callable[[], Any]) -> Any:
        """Keep only the last of each thing, so that a slider leaks no memory."""
        kept = self._kept.get(what)
        if kept is None or kept[0] != key:
            kept = self._kept[what] = key, make()
        return kept[1]

    def _require_feed(self) -> None:
        if not self._feeds:
            raise ValueError("the model has no voltage or current source, so it has no feed to look into")

    def _require_drive(self, waves_count: bool) -> None:
        if not self.sources:
            raise ValueError(
                "the model has no source: give it a VoltageSource, a CurrentSource or an IncidentWave"
            )
        if not waves_count:
            self._require_feed()
        excused = len(self._feeds) < len(self.sources) if waves_count else len(self._feeds) == 1
        if not self._is_driven and not excused:
            raise ValueError("every source of the model is zero, so no current flows")

    def _warn(self, frequencies: FloatArray) -> None:
        for doubt in self.doubts(frequencies):
            warnings.warn(doubt, ModelRangeWarning, stacklevel=3)

    def _solve(self, frequency: float) -> Solution:
        def solve() -> Solution:
            layout, wires, pieces = self._layout(octave_of(self, frequency)), self.wires, self._pieces
            waves = [source for source in self.sources if isinstance(source, IncidentWave)]
            return Solution(
                layout.structure,
                layout.circuit,
                waves,
                frequency,
                lambda gap: places_at(gap, wires, pieces)[0][:2],
            )

        return self._latest("solution", frequency, solve)

    def _sweep(
        self,
        frequencies: FloatArray,
        result: Callable[[Circuit, FloatArray, ComplexArray], ComplexArray],
        shape: tuple[int, ...],
    ) -> ComplexArray:
        distinct, where = np.unique(frequencies.ravel(), return_inverse=True)
        octaves = np.array([octave_of(self, frequency) for frequency in distinct])
        results = np.empty((len(distinct), *shape), complex)
        with progress(len(distinct), "frequencies") as advance:
            for octave in np.unique(octaves)[::-1]:
                layout, band = self._layout(int(octave)), np.flatnonzero(octaves == octave)
                # Many gaps at many frequencies would not fit in memory at once.
                for part in np.array_split(
                    band, min(1 + len(band) * layout.circuit.gap_count**2 // 500_000, len(band))
                ):
                    admittances = gap_admittances(layout.structure, distinct[part], advance)
                    results[part] = result(layout.circuit, distinct[part], admittances)
        return results[where].reshape(*frequencies.shape, *shape)

    def _layout(self, octave: int) -> Layout:
        return self._latest("layout", octave, lambda: Layout(self, octave))
