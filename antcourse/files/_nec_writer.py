"""Write a wire model as a NEC-2 deck."""

import itertools
import math
import os
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import positive
from antcourse._types import FloatArray
from antcourse.files._nec_cards import REAL_GROUNDS
from antcourse.wires import CurrentSource, DistributedLoad, IncidentWave, Load, Model, TransmissionLine
from antcourse.wires._layout import Layout, octave_of


def write_nec(
    path: str | os.PathLike[str], antenna: Model, frequencies: ArrayLike, *, comments: str = ""
) -> None:
    """Write a wire model as a deck, meshed for the highest of these frequencies in hertz.

    Wire n gets the tag n + 1. NEC has no current source and no network that follows a formula, so a
    model with either can be written for one frequency only, as its equivalent there.
    """
    if not isinstance(antenna, Model):
        raise ValueError(
            f"antenna must be a wires.Model, such as Dipole.wires() gives, not {type(antenna).__name__}"
        )
    sweep = positive("frequencies", frequencies).ravel()
    if not sweep.size:
        raise ValueError("frequencies must hold at least one frequency")
    antenna._require_drive(waves_count=True)
    # No line break in the text can start a card of its own, and old programs read only ASCII.
    remarks = [
        line
        for text in comments.splitlines()
        for line in textwrap.wrap(text.encode("ascii", "replace").decode(), 76)
    ]
    lines = [f"CM {''.join(filter(str.isprintable, line))}" for line in remarks]
    lines += ["CE", *_Writer(antenna, sweep).cards(), "EN"]
    Path(path).write_text("\n".join(lines) + "\n", encoding="ascii")


def _card(name: str, *fields: Any) -> str:
    numbers = [part for x in fields for part in ((x.real, x.imag) if isinstance(x, complex) else (x,))]
    return " ".join([name, *(f"{x + 0:.8g}" for x in numbers)])


class _Writer:
    def __init__(self, model: Model, frequencies: FloatArray) -> None:
        self._model, self._frequencies = model, frequencies
        self._layout = Layout(model, octave_of(model, frequencies.max()), for_nec=True)
        self._segments = self._layout.mesh.segments

    def cards(self) -> Iterator[str]:
        ground, circuit = self._model.ground, self._layout.circuit
        yield from self._wires()
        yield _card("GE", 0 if ground is None else 1 if ground.bonded else -1)
        if ground is not None:
            kind = next(kind for kind, method in REAL_GROUNDS.items() if method == ground.method)
            real = (kind, 0, 0, 0, ground.relative_permittivity, ground.conductivity)
            yield _card("GN", *((1,) if ground.is_perfect else real))
        for load, gap in circuit.loads:
            yield from self._lumped(load, *self._segment_of(gap))
        for spread in self._layout.distributed:
            yield from self._distributed(spread)
        for network, first, second in circuit.networks:
            ends = (*self._segment_of(first), *self._segment_of(second))
            if isinstance(network, TransmissionLine):
                impedance = -network.z0 if network.crossed else network.z0
                length = (network.length or 1e-9) / network.velocity_factor  # 0 would mean "straight across"
                yield _card("TL", *ends, impedance, length, *map(complex, network.shunt_admittances))
            else:
                y = network.matrix(
                    self._only_frequency("a network that changes") if callable(network.admittance) else 1
                )
                if not np.isclose(y[0, 1], y[1, 0], atol=0):
                    raise ValueError("NEC has only reciprocal networks, and this one has Y12 ≠ Y21")
                yield _card("NT", *ends, complex(y[0, 0]), complex(y[0, 1]), complex(y[1, 1]))
        yield from self._sources()
        steps = np.diff(self._frequencies)
        even = np.allclose(steps, steps[:1], rtol=1e-9, atol=0)
        for sweep in [self._frequencies] if even else self._frequencies[:, None]:
            yield _card("FR", 0, len(sweep), 0, 0, sweep[0] / 1e6, steps[0] / 1e6 if len(sweep) > 1 else 0)
            yield _card("RP", 0, 37 if ground is None else 19, 73, 1000, 0, 0, 5, 5)

    def _only_frequency(self, what: str) -> float:
        if len(self._frequencies) > 1:
            raise ValueError(f"NEC cannot sweep {what}: write the deck for one frequency")
        return float(self._frequencies[0])

    def _wires(self) -> Iterator[str]:
        """Yield a card for each run of equal segments in a line."""
        s = self._segments
        step, tiny = s.end - s.start, 1e-12 * abs(s.start).max()
        differs = (np.diff(s.wire) > 0) | (abs(np.diff(step, axis=0)).max(axis=1) > 1e-7 * s.length[1:])
        edges = [0, *(np.flatnonzero(differs) + 1), len(s)]
        for first, stop in itertools.pairwise(edges):
            ends = np.concatenate([s.start[first], s.end[stop - 1]])
            yield _card(
                "GW", s.wire[first] + 1, stop - first, *np.where(abs(ends) > tiny, ends, 0), s.radius[first]
            )

    def _segment_of(self, gap: int) -> tuple[int, int]:
        """Return the tag and number of the segment that holds most of a gap."""
        span = self._layout.gaps[gap][0]
        on_wire = self._segments.on_wire(span.wire)
        starts, lengths = self._segments.along[on_wire], self._segments.length[on_wire]
        shared = np.minimum(starts + lengths, span.stop) - np.maximum(starts, span.start)
        best = np.flatnonzero(shared > shared.max() * (1 - 1e-6))
        return span.wire + 1, int(best[len(best) // 2]) + 1

    def _lumped(self, load: Load, tag: int, segment: int) -> Iterator[str]:
        where, parts = (
            (tag, segment, segment),
            (load.resistance or 0, load.inductance or 0, load.capacitance or 0),
        )
        if load.parallel and 0 in (load.resistance, load.inductance, load.reactance):
            return  # shorted
        if load.parallel and load.reactance:
            yield _card(
                "LD",
                4,
                *where,
                complex(load.impedance(self._only_frequency("a fixed reactance in parallel"))),
            )
            return
        if any(parts):
            yield _card("LD", int(load.parallel), *where, *parts)
        if load.reactance:
            yield _card("LD", 4, *where, 0, load.reactance)

    def _distributed(self, load: DistributedLoad) -> Iterator[str]:
        on_wire = self._segments.on_wire(load.wire)
        lengths = self._segments.length[on_wire]
        centres = self._segments.along[on_wire] + lengths / 2
        covered = np.flatnonzero((centres >= load.start) & (centres <= load.stop))
        if load.conductivity and len(covered):
            yield _card("LD", 5, load.wire + 1, covered[0] + 1, covered[-1] + 1, load.conductivity)
        for n in covered.tolist():
            ohms = {name: getattr(load, name) for name in ("resistance", "inductance", "reactance")}
            parts = {name: value * lengths[n] for name, value in ohms.items() if value is not None}
            capacitance = load.capacitance and load.capacitance / lengths[n]
            lump = Load((0, 0, 0), capacitance=capacitance, parallel=load.parallel, **parts)
            yield from self._lumped(lump, load.wire + 1, n + 1)

    def _sources(self) -> Iterator[str]:
        feeds = self._layout.circuit.sources
        waves = [source for source in self._model.sources if isinstance(source, IncidentWave)]
        if waves:
            if len(waves) > 1 or any(isinstance(feed, CurrentSource) or feed.voltage for feed, _ in feeds):
                raise ValueError("NEC takes either voltage sources or one incident wave, not both or several")
            yield _wave_card(waves[0])
            return
        if any(isinstance(feed, CurrentSource) for feed, _ in feeds):
            voltages = list(self._model.solve(self._only_frequency("a current source")).feed_voltages)
        else:
            voltages = [getattr(feed, "voltage", 0) for feed, _ in feeds]
        for voltage, (_, gap) in zip(voltages, feeds, strict=True):
            yield _card("EX", 0, *self._segment_of(gap), 0, complex(voltage or 1e-15))  # 0 would mean 1 V


def _wave_card(wave: IncidentWave) -> str:
    """Return the card for a wave of the same polarisation. NEC makes its major axis 1 V/m."""
    u, v = complex(wave.e_theta), complex(wave.e_phi)
    tilt = math.atan2(2 * (u.conjugate() * v).real, abs(u) ** 2 - abs(v) ** 2) / 2
    cos, sin = math.cos(tilt), math.sin(tilt)
    minor = round(((v * cos - u * sin) / (u * cos + v * sin)).imag, 9)
    kind = 1 if not minor else 2 if minor > 0 else 3
    return _card("EX", kind, 1, 1, 0, *np.degrees([wave.theta, wave.phi, tilt]), 0, 0, abs(minor))
