"""Find where one field of a card ends and the next begins."""

import itertools
import re
from collections.abc import Container, Sequence

from antcourse.files._nec_expressions import UNITS

NUMBER = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eEdD][-+]?\d+)?", re.ASCII)
# The columns at which the fields of a punched card end, by the number of its whole-number fields.
COLUMNS = {2: (2, 5, 10, 20, 30, 40, 50, 60, 70, 80), 4: (2, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80)}


def without_remark(line: str) -> str:
    """A # starts a remark unless it starts a wire gauge."""
    line = re.split(r"['!’]|#(?![\d.])|//", line, maxsplit=1)[0]
    return line.replace("−", "-").replace("µ", "u").replace("μ", "u").rstrip(' \t,;"')


def outside_brackets(text: str, separator: str) -> list[str]:
    """Split at each match of `separator` that no bracket encloses."""
    if "(" not in text:
        return re.split(separator, text)
    parts, start, depth = [], 0, 0
    for found in re.finditer(rf"[()]|{separator}", text):
        if found[0] in ("(", ")"):
            depth += 1 if found[0] == "(" else -1
        elif depth <= 0:
            parts.append(text[start : found.start()])
            start = found.end()
    return [*parts, text[start:]]


def fields(line: str, whole: int, symbols: Container[str]) -> list[str]:
    """Return the text of each field of a card that starts with `whole` whole numbers."""
    if punched := _punched(line, COLUMNS[whole], whole):
        return punched
    found: list[str] = []
    for word in outside_brackets(re.sub(r"^\s*[,;]?\s*", "", line[2:]), r"\s*[,;]\s*|\s+"):
        before = found[-1] if found else ""
        # An expression may have spaces round its operators, and before its unit: but "GS 0 0 ft" has three.
        is_unit = word.lower() in UNITS and word.lower() not in symbols and len(found) > whole
        if before and word and (before[-1] in "+-*/^" or word[0] in "*/^" or word in ("+", "-") or is_unit):
            found[-1] += f" {word}"
        else:
            found.append(word)
    return found


def _punched(line: str, columns: Sequence[int], whole: int) -> list[str] | None:
    """Return the fields of a card in fixed columns, where they may be blank or run together."""
    if "\t" in line or "," in line or len(line) > columns[-1] or line[4:5] == " " != line[3:4]:
        return None
    cells = [line[start:stop].ljust(stop - start) for start, stop in itertools.pairwise(columns)]
    if any(cell.strip() and not cell.lstrip().removeprefix("-").isdecimal() for cell in cells[:whole]):
        return None
    if any(cell.strip() and not NUMBER.fullmatch(cell.strip()) for cell in cells[whole:]):
        return None
    # A number of a freely spaced card may straddle two columns, and each half may look like a number.
    for word in re.finditer(r"\S+", line[2:]):
        straddles = any(word.start() + 2 < edge < word.end() + 2 for edge in columns)
        if straddles and NUMBER.fullmatch(word[0]):
            return None
    return [cell.strip() for cell in cells]
