"""Tell a file's kind from its content."""

import inspect
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from antcourse.files._errors import FileError
from antcourse.files._measured_load import MeasuredLoad
from antcourse.files._measured_pattern import MeasuredPattern
from antcourse.files._msi import is_msi
from antcourse.files._nec_reader import Deck, read_nec
from antcourse.files._pattern_reader import read_pattern
from antcourse.files._text import read_lines
from antcourse.files._touchstone import read_touchstone

Opened = Deck | MeasuredLoad | MeasuredPattern

KINDS = {"deck": "a NEC deck", "touchstone": "a Touchstone file", "pattern": "a pattern file"}
_READERS: dict[str, Callable[..., Opened]] = {
    "deck": read_nec,
    "touchstone": read_touchstone,
    "pattern": read_pattern,
}

_TELLING_LINES = 20_000
_OPTION = r"(?:[kmg]?hz|[syzgh]|ri|ma|db|r[ \t]*+[\d.,]++)(?![a-z])[ \t,;]*+"
# The first of these to appear decides, since anything may follow a deck's EN.
_MARKS = re.compile(
    r'^[ \t"]*+(?:'
    rf"(?P<touchstone>\[version\]|#[ \t,;]*+(?:(?:{_OPTION}){{2,5}}\"?[,;]*+(?:!|$)|[kmg]?hz[ \t]++[syzgh][ \t]))"
    r"|(?P<deck>(?:gw|ga|gh|sp|sm)(?![a-z])[ \t,]*+[^\s,]++(?:[ \t,]++[^\s,]++){3}|gw[ \t,]*+\d|sy[ \t,]++\w++[ \t]*+=)"
    r")",
    re.I | re.M,
)
_CARD = re.compile(r"[ \t]*+(cm|ce|sy|g[wahefmrsx])(?![a-z])", re.I)


def kind_of(path: str | os.PathLike[str]) -> str:
    """Return "deck", "touchstone" or "pattern"."""
    lines = read_lines(path)[:_TELLING_LINES]
    mark = _MARKS.search("\n".join(lines))
    if mark is not None and (mark.lastgroup == "touchstone" or _mostly_cards(lines, mark)):
        return str(mark.lastgroup)
    if is_msi(lines):
        return "pattern"
    # Nothing marks it, so let the likeliest reader say what is missing.
    if re.fullmatch(r"\.(s\d+p|ts)", Path(path).suffix, re.I) and not any(
        "angle" in line.lower() for line in lines[:5]
    ):
        return "touchstone"
    filled = [line for line in lines[:200] if line.strip()]
    return "deck" if 2 * sum(bool(_CARD.match(line)) for line in filled) > len(filled) else "pattern"


def _mostly_cards(lines: list[str], mark: re.Match[str]) -> bool:
    """Return False for a table whose title merely starts like a card."""
    start = mark.string.count("\n", 0, mark.start())
    following = [line for line in lines[start + 1 : start + 40] if line.strip()]
    is_card = [
        bool(re.match(r"[ \t]*+(g[wahemrsxcn]|s[ypmc]|e[xn]|fr|ld|rp)(?![a-z])|[ \t]*+'", line, re.I))
        for line in following
    ]
    return any(is_card) or not any(re.match(r"[ \t]*+[-+\d]", line) for line in following)


def read(path: str | os.PathLike[str], *, kind: str | None = None, **options: Any) -> Opened:
    """Read a NEC deck, a Touchstone file or a pattern file, whatever it is called.

    It returns what `read_nec`, `read_touchstone` or `read_pattern` does, and passes `options` on to that reader.
    `kind` is "deck", "touchstone" or "pattern", for a file whose content misleads.
    """
    if kind is not None and kind not in KINDS:
        raise ValueError(f"kind must be one of {', '.join(KINDS)}, not {kind!r}")
    kind = kind or kind_of(path)
    for name in options:
        if name not in inspect.signature(_READERS[kind]).parameters:
            raise FileError(
                f"this is {KINDS[kind]}, which has no use for the option {name.replace('_', ' ')}"
            )
    return _READERS[kind](path, **options)
