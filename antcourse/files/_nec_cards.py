"""Turn the lines of a NEC deck into cards that hold numbers."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from antcourse.files._errors import FileError, FileWarning
from antcourse.files._nec_expressions import LONGEST, NAME, evaluate, nearest_whole
from antcourse.files._nec_fields import COLUMNS, NUMBER, fields, outside_brackets, without_remark

GEOMETRY = ("GW", "GC", "GA", "GH", "GM", "GR", "GX", "GS", "GE")
CONTROL = ("EX", "LD", "TL", "NT", "GN", "FR", "RP", "XQ", "NX", "EN")
# These ask for printed output, or choose an approximation that this solver does not make. GD acts only
# through the kinds of RP card that get a warning.
WITHOUT_EFFECT = ("EK", "KH", "NE", "NH", "PT", "PQ", "PL", "CP", "GD", "GP", "WG", "ZO", "PS", "LE", "LH")
REAL_GROUNDS = {0: "reflection", 2: "sommerfeld", 3: "mininec"}
_MOST_LINES, _MOST_CHARACTERS = 20_000, 2_000_000

_REFUSED = dict.fromkeys(("SP", "SM", "SC"), "surface patches are outside a wire solver")
_REFUSED |= dict.fromkeys(("CW", "IS", "JN", "UM", "VC"), "it belongs to NEC-4, and is not supported")
_REFUSED["GF"] = "a stored Green's function file is not supported; put its wires in the deck"
# The fields that a card uses, where that is not all of them. Words after them are a remark.
_FIELDS_USED = {"GE": 1, "GS": 3, "GR": 2, "GX": 2, "GC": 5, "GA": 6, "FR": 6, "LD": 7, "GN": 6, "RP": 1}
_FIELDS_USED |= {"XQ": 0, "NX": 0}
_FIELDS_USED_BY_TYPE = {("EX", 0): 6, ("EX", 5): 6, ("EX", 6): 6, ("GN", -1): 1, ("GN", 1): 1, ("LD", 5): 5}
_SEGMENT_FIELDS = {"EX": (2,), "LD": (2, 3), "TL": (1, 3), "NT": (1, 3)}


@dataclass(frozen=True)
class Card:
    """A card's whole-number fields and its real ones, with zeros for those left out.

    `shares` holds each segment that was given as a percentage, by the position of its field.
    """

    line: int
    name: str
    integers: tuple[int, ...] = ()
    reals: tuple[float, ...] = ()
    text: str = ""
    shares: Mapping[int, float] = field(default_factory=dict)

    def warn(self, doubt: str) -> None:
        warnings.warn(f"line {self.line}: {self.name} card: {doubt}", FileWarning, stacklevel=2)


@contextmanager
def blamed_on(card: Card) -> Iterator[None]:
    """Put the card's line in front of any refusal that has none."""
    try:
        yield
    except ValueError as error:
        if isinstance(error, FileError):
            raise
        raise FileError(f"{card.name} card: {error}", card.line) from None


def cards(lines: Sequence[str]) -> Iterator[Card]:
    """Yield each card up to EN, with its symbols replaced by their values. Both comment cards are named CM."""
    _require_size(lines)
    symbols: dict[str, float] = {}
    heading = _heading_length(lines)
    for number, line in enumerate(lines, 1):
        stripped = line.strip().lstrip('"')  # as a spreadsheet saves a line that holds a comma
        name = stripped[:2].upper()
        if not stripped.strip(",;") or stripped[0] in "'’#!" or name == "//":
            continue
        if name in ("CM", "CE"):
            yield Card(number, "CM", text=stripped[2:].strip())
        elif number < heading and not re.match(r"SY\b.*=", stripped[:LONGEST], re.IGNORECASE):
            yield Card(number, "CM", text=stripped)
        elif name == "EN":
            return
        elif name in WITHOUT_EFFECT:
            yield Card(number, name)
        elif name in (*GEOMETRY, *CONTROL, *_REFUSED, "SY"):
            with blamed_on(Card(number, name)):
                card = _read(number, name, without_remark(stripped), symbols)
            yield from [card] if card else []
        else:
            raise FileError(f"{stripped[:20]!r} is not a card of a NEC-2 deck", number)


def _require_size(lines: Sequence[str]) -> None:
    characters = 0
    for number, line in enumerate(lines, 1):
        characters += len(line)
        if number > _MOST_LINES or characters > _MOST_CHARACTERS:
            raise FileError(
                f"a deck may have at most {_MOST_LINES:,} lines and {_MOST_CHARACTERS:,} characters", number
            )
        if re.match(r"\s*EN\b", line, re.IGNORECASE):
            return


def _heading_length(lines: Sequence[str]) -> int:
    """Return the line of the CE card before the geometry. Up to it, a line that has lost its CM is a comment."""
    for number, line in enumerate(lines, 1):
        start = line.lstrip()[:40].upper()
        if re.match(r"CE\b", start):
            return number
        if re.match(r"(G[WAHF]|S[PM])(\b|\d)", start):
            break
    return 0


def _read(number: int, name: str, line: str, symbols: dict[str, float]) -> Card | None:
    if name in _REFUSED:
        raise ValueError(_REFUSED[name])
    if len(line) > LONGEST:
        raise ValueError(f"a card may be at most {LONGEST} characters long")
    if name != "SY":
        return _parsed(number, name, line, symbols)
    for definition in filter(str.strip, outside_brackets(line[2:], "[,;]")):
        symbol, equals, expression = (part.strip() for part in definition.partition("="))
        if not equals or not re.fullmatch(NAME, symbol):
            hint = "; are there decimal commas?" * symbol.isdigit()
            raise ValueError(f"{definition.strip()[:30]!r} must have the form name=value{hint}")
        symbols[symbol.lower()] = _value(symbol[:30], expression, symbols)
    return None


def _value(what: str, text: str, symbols: Mapping[str, float]) -> float:
    try:
        return evaluate(text, symbols)
    except ValueError as error:
        raise ValueError(f"{what} must be a number, and {text[:40]!r} is not: {error}") from None


def _parsed(number: int, name: str, line: str, symbols: Mapping[str, float]) -> Card:
    whole = 2 if name in GEOMETRY else 4
    count = len(COLUMNS[whole]) - 1
    used = _FIELDS_USED.get(name, count)
    values: list[float] = []
    shares = {}
    for position, text in enumerate(fields(line, whole, symbols)):
        what, is_plain = f"field {position + 1}", not text or NUMBER.fullmatch(text)
        if position == 1:
            used = _FIELDS_USED_BY_TYPE.get((name, int(values[0])), used)
        if position >= used and not is_plain:
            break
        if text.endswith("%") and position in _SEGMENT_FIELDS.get(name, ()):
            shares[position], text = _value(what, text[:-1], symbols) / 100, "0"
        value = float(text.lower().replace("d", "e") or 0) if is_plain else _value(what, text, symbols)
        if abs(value) > 1e100:
            raise ValueError(f"{what} is too large: {text[:30]}")
        if position < min(whole, used) and value % 1:
            if is_plain:
                raise ValueError(f"{what} must be a whole number, not {value:g}")
            value = nearest_whole(value)
        values.append(value)
    if any(values[count:]):
        cause = "is it in NEC-4's layout?" if name == "GM" else "are there decimal commas?"
        raise ValueError(f"it has {len(values)} fields, where {count} is the most; {cause}")
    values += [0.0] * count
    return Card(number, name, tuple(map(int, values[:whole])), tuple(values[whole:count]), shares=shares)
