"""Read a NEC-2 deck. `docs/nec.md` lists the cards."""

import os
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from antcourse._checks import whole_number
from antcourse._types import FloatArray
from antcourse.files._errors import FileError, FileWarning
from antcourse.files._nec_cards import GEOMETRY, Card, blamed_on, cards
from antcourse.files._nec_controls import MOST_CASES, MOST_FREQUENCIES, Controls, frequencies
from antcourse.files._nec_doubts import doubts
from antcourse.files._nec_geometry import Geometry
from antcourse.files._text import read_lines
from antcourse.wires import IncidentWave, Model
from antcourse.wires._layout import MAX_UNKNOWNS, require_size

_USUAL_FREQUENCY = 299.8e6  # NEC's, without an FR card
_MOST_PARTS_IN_ALL_CASES = 1_000_000
_RUNS = ("XQ", "RP", "NE", "NH")


@dataclass(frozen=True, eq=False)
class Case:
    """One arrangement of sources, loads and ground, and the frequencies in hertz at which a deck runs it."""

    antenna: Model
    frequencies: FloatArray


@dataclass(frozen=True, eq=False)
class Deck:
    """A NEC deck: its `comments`, and a case for each arrangement that it runs. Most decks have one."""

    cases: tuple[Case, ...]
    comments: str

    @property
    def antenna(self) -> Model:
        """The antenna of the first case."""
        return self.cases[0].antenna

    @property
    def frequencies(self) -> FloatArray:
        """The frequencies of the first case, in hertz."""
        return self.cases[0].frequencies


def read_nec(path: str | os.PathLike[str], *, max_unknowns: int = MAX_UNKNOWNS) -> Deck:
    """Read a deck in the dialect of NEC-2 or of 4nec2. Its antenna keeps the deck's own segments.

    A card that cannot be read or is not supported raises a FileError that names its line, and so does the
    card that takes the deck past a limit, such as `max_unknowns` segments. A doubtful one gets a FileWarning.
    """
    return _deck(read_lines(path), max_unknowns)


def parse_nec(text: str, *, max_unknowns: int = MAX_UNKNOWNS) -> Deck:
    """Read a deck from its text, as `read_nec` does from a file.

    >>> parse_nec("GW 1 9 0 0 -0.24 0 0 0.24 0.001\\nGE\\nEX 0 1 5 0 1").antenna
    Model(1 wire, 1 source, free space)
    """
    if not isinstance(text, str):
        raise ValueError(
            f"text must be the cards of a deck, not a {type(text).__name__}; read_nec takes a path"
        )
    return _deck(text.splitlines(), max_unknowns)


def _deck(lines: list[str], max_unknowns: int) -> Deck:
    whole_number("max_unknowns", max_unknowns)
    comments: list[str] = []
    structures: list[list[Card]] = [[]]
    for card in _within_limits(cards(lines), max_unknowns):
        if card.name == "CM":
            comments.append(card.text)
        elif card.name == "NX":
            structures.append([])
        else:
            structures[-1].append(card)
    cases: list[Case] = []
    for structure in [each for each in structures if each] or [[]]:
        cases += _cases(structure, max_unknowns, MOST_CASES - len(cases))
    for doubt in doubts(cases[0].antenna):
        warnings.warn(doubt, FileWarning, stacklevel=2)
    return Deck(tuple(cases), "\n".join(comments).strip())


def _within_limits(deck: Iterator[Card], max_unknowns: int) -> Iterator[Card]:
    """Stop at the card that asks for too much, before the rest are parsed."""
    segments = swept = 0
    for card in deck:
        segments += max(card.integers[1], 1) if card.name in ("GW", "GA", "GH") else 0
        swept += max(card.integers[1], 1) if card.name == "FR" else 0
        with blamed_on(card):
            require_size(segments, max_unknowns)
            if swept > MOST_FREQUENCIES:
                raise ValueError(f"the number of frequencies in a deck must be at most {MOST_FREQUENCIES:,}")
        yield card


def _cases(structure: list[Card], max_unknowns: int, most: int) -> list[Case]:
    geometry_cards, end, control_cards = _sections(structure)
    geometry = Geometry(geometry_cards, max_unknowns)
    if not geometry.wires:
        line = structure[0].line if structure else 1
        raise FileError("the deck has no wires: it needs a GW, GA or GH card", line)

    controls = Controls(geometry, end is None or end.integers[0] > 0, _first_frequency(control_cards))
    runs: dict[int, tuple[list[dict[str, Any]], list[FloatArray]]] = {}
    count = size = 0

    def run() -> None:
        nonlocal count, size
        if controls.changes not in runs:
            parts = controls.parts
            arrangements = _one_wave_at_a_time(parts)
            runs[controls.changes] = arrangements, []
            count += len(arrangements)
            size += len(arrangements) * (len(geometry.wires) + len(parts["loads"]) + len(parts["networks"]))
            size += len(arrangements) * (0 if controls.frequencies is None else len(controls.frequencies))
            if count > most or size > _MOST_PARTS_IN_ALL_CASES:
                raise ValueError(
                    f"a deck may run at most {MOST_CASES:,} cases, with {_MOST_PARTS_IN_ALL_CASES:,} wires, "
                    "parts and frequencies among them"
                )
        sweeps = runs[controls.changes][1]
        if controls.frequencies is not None and not (sweeps and sweeps[-1] is controls.frequencies):
            sweeps.append(controls.frequencies)
        controls.mark_as_run()

    for card in control_cards:
        with blamed_on(card):
            controls.read(card)
            if card.name in _RUNS and controls.has_source:
                run()
    with blamed_on(structure[-1]):
        run()  # many decks leave it to the program to run their last cards

    if end is not None and end.integers[0] and not any(card.name == "GN" for card in control_cards):
        end.warn("it announces a ground but no GN card gives one, so this is free space")
    fallback = [np.array([_USUAL_FREQUENCY]) if controls.frequencies is None else controls.frequencies]
    return [
        Case(Model(geometry.wires, **parts, max_unknowns=max_unknowns), _merged(sweeps or fallback))
        for arrangements, sweeps in runs.values()
        for parts in arrangements
    ]


def _first_frequency(deck: list[Card]) -> float:
    for card in deck:
        if card.name == "FR":
            with blamed_on(card):
                return float(frequencies(card)[0])
    return _USUAL_FREQUENCY


def _sections(deck: list[Card]) -> tuple[list[Card], Card | None, list[Card]]:
    """Return the geometry cards, the GE card that ends them, and the rest."""
    ends = [n for n, card in enumerate(deck) if card.name == "GE"]
    # Without a GE card, the first card of another kind ends the geometry.
    count = ends[0] if ends else next((n for n, card in enumerate(deck) if card.name not in GEOMETRY), None)
    if count is None:
        if deck:
            raise FileError("the deck stops here, with no GE card to end its geometry", deck[-1].line)
        return [], None, []
    for card in deck[count + 1 :]:
        if card.name in GEOMETRY and card.name != "GE":
            message = f"{card.name} card: the geometry has already ended, at line {deck[count].line}"
            raise FileError(message, card.line)
    shapes = [card for card in deck[:count] if card.name in GEOMETRY]
    return shapes, deck[count] if ends else None, [card for card in deck if card.name not in GEOMETRY]


def _merged(sweeps: list[FloatArray]) -> FloatArray:
    """Return each frequency once, in the deck's order."""
    return np.array(list(dict.fromkeys(np.concatenate(sweeps).tolist())))


def _one_wave_at_a_time(parts: dict[str, Any]) -> list[dict[str, Any]]:
    waves = [source for source in parts["sources"] if isinstance(source, IncidentWave)]
    return [parts | {"sources": wave} for wave in waves] or [parts]
