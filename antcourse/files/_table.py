"""Find the numbers in a text table, whatever separates them and whatever stands above them."""

import csv
import math
import re
from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from antcourse._types import FloatArray
from antcourse.files._errors import FileError, doubt
from antcourse.files._text import plain_signs, printable, quoted

MOST_COLUMNS = 1000
MOST_CELLS = 2_000_000
MOST_SERIES = 200
_LONGEST_LINE = 100_000

_WITH_UNIT = re.compile(
    r"([-+]?(?:\d++[.,]?\d*+|[.,]\d++)(?:e[-+]?\d++)?) *+(°|º|deg|rad|db[a-zµ]{0,2})?", re.I
)
_SPREADSHEET_ERRORS = ("#n/a", "#value!", "#div/0!", "#ref!", "#num!", "#name?")
_MISSING = {"", "-", "--", "—", "?", "na", "n/a", "null", "none", *_SPREADSHEET_ERRORS}
_THOUSANDS = re.compile(r"\d{1,3}(,\d{3}){2,5}(\.\d*)?|\d{1,3},\d{3}\.\d+")
_BROKEN_NUMBER = re.compile(r"[-+\d.,;|\seE]+")
_COMMENT = ("#", "!", "%", "//", "*")
_ONLY_A_UNIT = re.compile(r"[\[(]? ?(|-|°|deg\w*\.?|rad\w*|db\S{0,4}|[mµu]?[vw](/m)?|[kmg]?hz) ?[\])]?", re.I)


@dataclass
class Block:
    """Rows under one heading. An empty cell is NaN; a column of words is in `labels` too."""

    lines: list[int]
    values: FloatArray
    labels: dict[int, list[str]]
    names: list[str]
    above: list[str]


@dataclass
class _Rows:
    above: list[str]
    lines: list[int] = field(default_factory=list)
    cells: list[list[str]] = field(default_factory=list)
    values: list[list[float]] = field(default_factory=list)
    firsts: set[float] = field(default_factory=set)


def number(cell: str) -> float | None:
    """Return a cell's number, NaN if it is empty, or None if it holds words."""
    try:
        return None if "_" in cell else float(cell)
    except ValueError:
        if cell.lower() in _MISSING:
            return math.nan
        if _THOUSANDS.fullmatch(cell):
            return float(cell.replace(",", ""))
        found = _WITH_UNIT.fullmatch(cell.removeprefix("'"))
        return float(found[1].replace(",", ".")) if found else None


def _is_number(cell: str) -> bool:
    value = number(cell)
    return value is not None and not math.isnan(value)


def _is_comment(line: str) -> bool:
    start = line.lstrip()[:8]
    return start.startswith(_COMMENT) and not start.lower().startswith(_SPREADSHEET_ERRORS)


def _split(line: str, separator: str | None) -> list[str]:
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    if separator is None:
        return [cell.strip('"').strip() for cell in re.findall(r'"[^"]*"|\S+', line)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]


def blocks(lines: list[str], *, whole_numbers: bool = False) -> list[Block]:
    """Return the tables of a file. `whole_numbers` vouches that no comma is both separator and decimal mark."""
    filled = [(n, line) for n, line in enumerate(lines, 1) if line.strip(' \t,;"\xa0')]
    sample = _sample(filled)
    separator = _separator(sample)
    _refuse_too_much(filled, separator)
    width, worded = _layout([_split(line, separator) for line in sample])
    found = _gather(filled, separator, width, worded)
    if not found or all(math.isnan(value) for row in found[0].values for value in row):
        raise FileError(
            "this is no NEC deck, Touchstone file or pattern: it has no table of numbers", filled[0][0]
        )
    tables = [_block(rows, separator, worded) for rows in found]
    _refuse_lost_row(found[0], tables[0], separator)
    if separator == "," and not whole_numbers:
        _refuse_split_decimals(found[0], tables[0])
    return tables


def _sample(filled: list[tuple[int, str]]) -> list[str]:
    """Return lines from all through the file that are likely to be data."""
    if not filled:
        raise FileError("the file is empty")
    if filled[0][1].lstrip()[:1] in ("{", "<"):
        raise FileError("JSON, XML and web pages are not read: save the data as a plain table", filled[0][0])
    for n, line in filled:
        if len(line) > _LONGEST_LINE:
            raise FileError(f"the line is longer than the limit of {_LONGEST_LINE:,} characters", n)
    step = 1 + max(len(filled) // 200, sum(len(line) for _, line in filled) // 100_000)
    lines = [plain_signs(line) for _, line in filled[::-step] if not _is_comment(line)][::-1]
    lines = [line for line in lines if re.search(r"\d", line)]
    mostly_digits = [line for line in lines if 2 * sum(map(str.isalpha, line)) <= sum(map(str.isdigit, line))]
    return mostly_digits if 4 * len(mostly_digits) > len(lines) else lines


def _separator(sample: list[str]) -> str | None:
    def clean_rows(separator: str | None) -> int:
        return sum(
            sum(map(_is_number, cells)) >= 2
            and not any(number(cell) is None and _BROKEN_NUMBER.fullmatch(cell) for cell in cells)
            for cells in (_split(line, separator) for line in sample)
        )

    scores = {separator: clean_rows(separator) for separator in (";", "\t", "|", ",", None)}
    best = max(scores, key=lambda separator: scores[separator])
    if 5 * scores[best] < len(sample) or not scores[best]:  # one column
        if all(line.rstrip().endswith(",") for line in sample):
            return ","
        return next((each for each in ";\t" if any(each in line for line in sample)), None)
    if best == "\t":
        widths = [{len(_split(line, each)) for line in sample} for each in ("\t", None)]
        if len(widths[0]) > 1 == len(widths[1]):  # tabs that only line the columns up
            return None
    if best == "," and all(re.fullmatch(r"\s*-?\d+(,\d+)?\s*", line) for line in sample):
        wholes = np.array([float(line.partition(",")[0][:30]) for line in sample])
        if (
            (np.diff(wholes) < 0).any()
            and (np.diff(wholes) > 0).any()
            and len(set(wholes)) < 0.6 * len(wholes)
        ):
            return None  # one column, with decimal commas
    return best


def _refuse_too_much(filled: list[tuple[int, str]], separator: str | None) -> None:
    total = 0
    for n, line in filled:
        count = line.count(separator) + 1 if separator else len(line.split())
        total += count
        if total > MOST_CELLS:
            raise FileError(f"the table has more cells than the limit of {MOST_CELLS:,}", n)
        if count > MOST_COLUMNS and re.match(r"\s*[-+\d]", line):
            raise FileError(f"the table has more columns than the limit of {MOST_COLUMNS:,}", n)


def _layout(rows: list[list[str]]) -> tuple[int, set[int]]:
    """Return the usual number of cells in a row, and which columns hold words."""
    rows = [cells for cells in rows if any(map(_is_number, cells))]
    if not rows:
        return 1, set()
    width = Counter(map(len, rows)).most_common(1)[0][0]
    while width > 1 and not any(any(cells[width - 1 : width]) for cells in rows):  # a separator ends each row
        width -= 1
    worded: set[int] = set()
    for column in range(max(map(len, rows))):
        cells = [row[column] for row in rows if column < len(row)]
        is_margin = len(worded) == column and not any(cells)  # a table that starts in column B
        if is_margin or sum(number(cell) is None for cell in cells) > sum(map(_is_number, cells)):
            worded.add(column)
    return width, worded


def _gather(
    filled: list[tuple[int, str]], separator: str | None, width: int, worded: set[int]
) -> list[_Rows]:
    first = min(set(range(len(worded) + 1)) - worded)
    found: list[_Rows] = []
    words: list[tuple[int, str]] = []  # the lines since the last row of data
    for n, line in filled:
        line = plain_signs(line)
        cells = [] if _is_comment(line) else _split(line, separator)
        read = [math.nan if k in worded else number(cell) for k, cell in enumerate(cells)]
        values = [math.nan if value is None else value for value in read]
        lead = values[first] if first < len(values) else math.nan
        if None in read[:width]:
            if len(cells) == width and _is_a_slip(
                cells, values, bool(found and not words and not math.isnan(lead))
            ):
                raise FileError(f"{quoted(cells[read.index(None)])} is not a number", n)
            is_data = False
        elif found and not words:
            is_data = any(cells)
        else:
            is_data = _starts_a_table(values, lead, width, len(worded), separator)
        if not is_data:
            words.append((n, line))
            continue
        if not found or (words and lead in found[-1].firsts):
            found.append(_Rows([text for _, text in words]))
            if len(found) > MOST_SERIES:
                raise FileError(f"the file has more tables than the limit of {MOST_SERIES}", n)
        elif words:
            _pass_over(words, separator, width)
        if separator is None and len(cells) < width:
            raise FileError(f"the row has {len(cells)} cells and others have {width}: which is missing?", n)
        rows, words = found[-1], []
        rows.lines.append(n)
        rows.cells.append(cells if worded or len(rows.cells) < 500 else [])
        rows.values.append(values)
        rows.firsts.add(lead)
    left = [n for n, text in words if re.search(r"\d", text) and not _is_comment(text)]
    if left and found:
        doubt(f"line {left[0]}: this and what follows is not part of the table, and is left out")
    return found


def _has_a_reading(values: list[float]) -> bool:
    """Numbers that head columns are whole or positive, and a level is often neither."""
    return any(value < 0 and value % 1 > 0 for value in values)


def _is_a_slip(cells: list[str], values: list[float], follows_data: bool) -> bool:
    """Return whether a line with a word in it is a row of data, and not a title, a heading or a total."""
    bad = [cell for cell in cells if number(cell) is None]
    starts_with_a_number = _is_number(next(filter(None, cells)))
    nearly = any(
        re.fullmatch(r"[-+(~<>]{0,2}\d[\d.,]*+(\W|[a-z](?=[\d.])|[ol])[\d.,]*+", cell[:40], re.I)
        for cell in bad
    )
    return follows_data or (starts_with_a_number and (nearly or (len(bad) == 1 and _has_a_reading(values))))


def _starts_a_table(values: list[float], lead: float, width: int, worded: int, separator: str | None) -> bool:
    count = sum(not math.isnan(value) for value in values)
    if len(values) < (min(width, 2) if separator else width):
        return False
    if math.isnan(lead):
        return _has_a_reading(values) or (width == 1 and not worded)
    return count >= min(2, width - worded) or (len(values) == width and lead == 0)


def _pass_over(words: list[tuple[int, str]], separator: str | None, width: int) -> None:
    """Let a remark stand between rows, but not a row with a slip in it."""
    for n, line in words:
        cells = _split(line, separator)
        if not _is_comment(line) and len(cells) == width and re.search(r"\d", line):
            bad = next((cell for cell in cells if number(cell) is None), None)
            if bad is not None:
                raise FileError(f"{quoted(bad)} is not a number", n)
            doubt(f"line {n}: the row is incomplete, and is left out")


def _block(rows: _Rows, separator: str | None, worded: set[int]) -> Block:
    width = max(map(len, rows.values))
    if width * len(rows.values) > MOST_CELLS or width > MOST_COLUMNS:
        raise FileError(f"the table is past the limit of {MOST_COLUMNS:,} columns or {MOST_CELLS:,} cells")
    values = np.array([row + [math.nan] * (width - len(row)) for row in rows.values])
    labels = {k: [cells[k] if k < len(cells) else "" for cells in rows.cells] for k in worded if k < width}
    used = 1 + max([0, *np.nonzero(~np.isnan(values).all(axis=0))[0], *labels])
    names = _names(rows.above, separator, used, width)
    for k, cell in enumerate(rows.cells[0][:used]):
        if (found := _WITH_UNIT.fullmatch(cell)) and found[2]:
            names[k] = f"{names[k]} [{found[2]}]".strip()
    if not any(names) and (said := re.search(r"(?:\bin |[\[(])(db[id])\b", " ".join(rows.above[-2:]), re.I)):
        names[-1] = f"[{said[1]}]"  # from a title
    return Block(rows.lines, values[:, :used], labels, names, rows.above)


def _names(above: list[str], separator: str | None, used: int, width: int) -> list[str]:
    """Return the heading of each column, or "". A row of units may stand under the headings."""
    texts = [line.strip(" ").lstrip("#!%/*> ") for line in above[-6:] if re.search(r"[^\W_]|°", line)]
    headings = [_headings(text, separator, used, width) for text in texts[-3:]]
    last = next((names for names in reversed(headings) if names), None)
    if last is None:
        return [""] * used
    before = headings[headings.index(last) - 1] if headings.index(last) else None
    if before and all(_ONLY_A_UNIT.fullmatch(name) for name in last):
        last = [f"{name} [{unit.strip('[]()')}]" for name, unit in zip(before, last, strict=True)]
    return [printable(re.sub(r"^'(?=[-=+@])", "", name), 200) for name in last]


def _headings(text: str, separator: str | None, used: int, width: int) -> list[str] | None:
    ways = [_split(text, each) for each in ([separator] if separator else []) + ["\t", ",", ";"]]
    if separator in (None, "\t"):
        text = text[:20_000].strip()
        ways += [
            [f"{part.strip()}]" for part in text.split("]")[:-1]] if text.endswith("]") else [],  # CST
            re.split(r"\s{2,}", text) if '"' not in text else [],
            _split(text, None),
            re.sub(r"\s(?=[\[(])", "", " ".join(text.split())).split(),
        ]
    for names in ways:
        if (
            len(names) >= used
            and not any(names[max(used, width) :])
            and (used < 3 or sum(map(bool, names)) > 1)
        ):
            # In "Frequency,2450" or a title that a spreadsheet has padded, nothing names the second column.
            return names[:used] if used == 1 or (any(names[1:]) and ":" not in names[0][-1:]) else None
    return None


def _refuse_lost_row(rows: _Rows, table: Block, separator: str | None) -> None:
    """A first row with a slip in it would pass for the headings, and hide the true ones."""
    like_rows = [_split(line, separator) for line in rows.above[-50:] if not _is_comment(line)]
    if sum(len(cells) == len(rows.values[0]) and sum(map(_is_number, cells)) > 1 for cells in like_rows) > 4:
        doubt(
            f"line {rows.lines[0]}: the table is taken to start here, and rows of numbers above are left out"
        )
    cells = _split(rows.above[-1], separator) if rows.above and not _is_comment(rows.above[-1]) else []
    values = np.array([math.nan if (value := number(cell)) is None else value for cell in cells])
    if len(cells) != len(rows.values[0]) or len(rows.values) < 2 or len(cells) < 2:
        if 0 < len(cells) - len(rows.values[0]) == np.isnan(values).sum() and any(
            value % 1 > 0 for value in values.tolist() if math.isfinite(value)
        ):
            doubt(f"{quoted(rows.above[-1])} is taken as a title, and not as the first row")
        return
    bad = [cell for k, cell in enumerate(cells) if number(cell) is None and k not in table.labels]
    with np.errstate(all="ignore"):
        continues = np.isclose(
            values[: table.values.shape[1]], (2 * table.values[0] - table.values[1])[: len(cells)]
        ).any()
    if (
        len(bad) == 1
        and (continues or _has_a_reading(values.tolist()))
        and not re.fullmatch(r"[^\W\d_][\D]{3,}", bad[0])
    ):
        raise FileError(f"{quoted(bad[0])} is not a number", rows.lines[0] - 1)


def _refuse_split_decimals(rows: _Rows, table: Block) -> None:
    """Refuse "10,-3,5", which may be one level of −3.5 or two of −3 and 5."""
    sample = [
        (n, cells)
        for n, cells in zip(rows.lines, rows.cells[:500], strict=False)
        if len(cells) > 2 and cells[-1]
    ]
    if not sample or any(
        "." in cell or "," in cell for cells in rows.cells[:500] for cell in cells if _is_number(cell)
    ):
        return
    if not all(table.names[1:]) and all(cells[-1].isdigit() for _, cells in sample):
        raise FileError(
            "commas may mark both the decimals and the columns here. Save it with semicolons or, if these are "
            "whole numbers, name the level's column (--level-column, or level_column= in Python)",
            sample[0][0],
        )
