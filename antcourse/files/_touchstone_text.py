"""Check a Touchstone file line by line, and sort it into settings, comments and rows of numbers."""

import math
import re
from dataclasses import dataclass, field

from antcourse.files._errors import FileError, doubt
from antcourse.files._text import plain_signs, quoted

MOST_FREQUENCIES = 200_000
MOST_PORTS = 32
MOST_NUMBERS = 2_000_000

_NUMBER = re.compile(r"[-+]?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?")
_CHOICES = {"unit": ("hz", "khz", "mhz", "ghz"), "parameter": tuple("szygh"), "format": ("ri", "ma", "db")}
_DEFAULTS = {"unit": "GHz", "parameter": "S", "format": "MA"}

Row = tuple[int, list[float]]  # a line's number, and its numbers


@dataclass
class Contents:
    options: dict[str, str] = field(default_factory=dict)
    keywords: dict[str, str] = field(default_factory=dict)
    references: list[float] = field(default_factory=list)
    port_impedances: list[list[float]] = field(default_factory=list)  # HFSS writes them as comments
    comments: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    records: list[Row] = field(default_factory=list)  # one for each frequency
    ports: int = 0

    @property
    def matrix(self) -> str:
        return self.keywords.get("matrix format", "full")


def contents(lines: list[str]) -> Contents:
    found = Contents()
    data = _sort_lines(lines, found)
    if not found.options:
        raise FileError("a Touchstone file needs an option line to give its units, such as '# Hz S RI R 50'")
    if not data:
        raise FileError("the file has no rows of data")
    _refuse_too_much(data, found)
    rows = [(number, _numbers(text, number)) for number, text in data]
    found.records = _by_count(rows, found) if found.ports else _by_shape(rows, found)
    if len(found.records) > MOST_FREQUENCIES:
        raise FileError(f"the file has more frequencies than the limit of {MOST_FREQUENCIES:,}")
    promised = found.keywords.get("number of frequencies", "")
    if promised and promised.lstrip("0") != str(len(found.records)):
        doubt(f"the file announces {quoted(promised)} frequencies and holds {len(found.records)}")
    return found


def _sort_lines(lines: list[str], found: Contents) -> list[tuple[int, str]]:
    data: list[tuple[int, str]] = []
    section, in_impedances = "", False
    for number, line in enumerate(lines, 1):
        text, _, comment = line.partition("!")
        text = text.strip(' \t\xa0,;"')
        if comment:
            if comment.lstrip().lower().startswith("port impedance") and data:
                found.port_impedances.append([])
                in_impedances = True
            elif text or _NUMBER.sub("", comment[:200]).strip():
                in_impedances = False
            if in_impedances:
                found.port_impedances[-1] += map(float, _NUMBER.findall(comment[:50_000].replace(",", ".")))
            elif not data and not text:
                found.comments.append(comment.strip())
        if not text:
            continue
        if text[0] == "[":
            name, _, text = (part.strip() for part in text[1:].lower().partition("]"))
            section = section if section == "begin information" and name != "end information" else name
            if section == "end":
                break
            _keyword(section, text, number, found)
        elif text[0] == "#":
            if not found.options:  # the standard ignores any after the first
                _option_line(text[1:], number, found)
            continue
        elif section not in ("reference", "noise data", "begin information"):
            if found.options:
                data.append((number, text))
            elif text[0] in "0123456789":
                continue
            else:
                found.comments.append(text)
        if section == "reference":
            found.references += _numbers(text[:2000], number)
            section = section if len(found.references) < found.ports else ""
    return data


def _option_line(text: str, line: int, found: Contents) -> None:
    words = re.sub(r"(?<!\d),|,(?!\d)|[;\"]", " ", plain_signs(text[:2000]).lower())
    for word in re.sub(r"\br(?=[\d=])=?", "r ", words).split():
        name = next((name for name, choices in _CHOICES.items() if word in choices), None)
        if name:
            found.options[name] = word
        elif _NUMBER.fullmatch(word.replace(",", ".")):
            found.references.append(float(word.replace(",", ".")))
        elif word not in ("r", "ohm", "ohms"):
            raise FileError(
                f"the option line has {quoted(word)}, which is no unit, parameter or format", line
            )
    for name, default in _DEFAULTS.items():
        if name not in found.options:
            found.options[name] = default.lower()
            found.assumed.append(f"The option line gives no {name}, so it is the standard's {default}.")
    if found.options["parameter"] in "gh":
        raise FileError("G and H parameters describe amplifiers: save S, Z or Y parameters", line)


def _keyword(name: str, value: str, line: int, found: Contents) -> None:
    value = found.keywords[name] = value.strip(" \t,;")
    if name == "reference":
        found.references = []
    if name == "mixed-mode order":
        raise FileError("mixed-mode parameters are not read: save single-ended ones", line)
    if name == "matrix format" and value not in ("full", "lower", "upper"):
        raise FileError(f"[Matrix Format] must be Full, Lower or Upper, not {quoted(value)}", line)
    if name == "number of ports":
        if not (re.fullmatch(r"[0-9]{1,4}", value) and 1 <= int(value) <= MOST_PORTS):
            raise FileError(
                f"[Number of Ports] must be from 1 to the limit of {MOST_PORTS}, not {quoted(value)}", line
            )
        found.ports = int(value)


def _refuse_too_much(data: list[tuple[int, str]], found: Contents) -> None:
    """Judge the size before any number is converted."""
    count = 0
    for number, text in data:
        if len(text) > 100_000:
            raise FileError("the line is longer than the limit of 100,000 characters", number)
        count += len(text.split()) if "," not in text and ";" not in text else len(_words(text))
        if count > MOST_NUMBERS:
            raise FileError(f"the file has more numbers than the limit of {MOST_NUMBERS:,}", number)
    if len(data) > MOST_FREQUENCIES and all(len(_words(text)) % 2 for _, text in data[:20]):
        raise FileError(f"the file has more frequencies than the limit of {MOST_FREQUENCIES:,}")


def _words(text: str) -> list[str]:
    words = plain_signs(text).replace(";", " ").split()
    if "," not in text:
        return [word.strip('"') for word in words]
    if '"' in text:
        return [word.strip('"').replace(",", ".") for word in re.findall(r'"[^"]*"|[^\s,;"]+', text)]
    if "." in text or len(words) == 1 or any(word[-1] == "," for word in words):
        return " ".join(words).replace(",", " ").split()
    return [word.replace(",", ".") for word in words]


def _numbers(text: str, line: int) -> list[float]:
    words = _words(text)
    if len(words) > 3 and text.count(",") == len(words) - 1 and "." not in text and len(text.split()) == 1:
        raise FileError(
            "commas seem to mark both the decimals and the columns: save it with spaces between", line
        )
    numbers = []
    for word in words:
        try:
            value = math.nan if "_" in word else float(word)
        except ValueError:
            value = math.nan
        if not (abs(value) < 1e30 or value == -math.inf):  # which is nothing, in decibels
            raise FileError(f"{quoted(word)} is not a usable number", line)
        numbers.append(value)
    return numbers


def _by_count(rows: list[Row], found: Contents) -> list[Row]:
    """Version 2 states its ports, and may break a frequency's numbers anywhere."""
    size = 1 + (2 * found.ports**2 if found.matrix == "full" else found.ports * (found.ports + 1))
    records: list[Row] = []
    for line, numbers in rows:
        if not records or len(records[-1][1]) >= size:
            records.append((line, []))
        records[-1][1].extend(numbers)
    _require_size(records, size)
    return records


def _by_shape(rows: list[Row], found: Contents) -> list[Row]:
    """In version 1 a frequency starts each line with an odd count. An extension can lie, and this cannot."""
    records: list[Row] = []
    for line, numbers in rows:
        if records and len(numbers) % 2 == 0 and len(records[-1][1]) > 3:
            records[-1][1].extend(numbers)
        elif numbers:
            records.append((line, numbers))
    if not records:
        raise FileError("the file has no rows of data")
    size = len(records[0][1])
    if size == 9:  # noise parameters may follow, five to a line, from a frequency that is no higher
        end = next((n for n, (_, numbers) in enumerate(records) if len(numbers) != 9), len(records))
        noise = records[end:]
        if noise and all(len(each) == 5 for _, each in noise) and noise[0][1][0] <= records[end - 1][1][0]:
            records = records[:end]
    found.ports = math.isqrt((size - 1) // 2)
    if size == 5 and found.options["parameter"] == "s":
        _require_size(records, 5)
        found.assumed.append("Each row has two values, taken as S11 and S21.")
        found.ports, nothing = 2, -math.inf if found.options["format"] == "db" else 0.0
        return [(line, [*numbers, nothing, 0.0, nothing, 0.0]) for line, numbers in records]
    if size != 1 + 2 * found.ports**2 or not 1 <= found.ports <= MOST_PORTS:
        raise FileError(
            f"a frequency has {size} numbers, where one port has 3 and two have 9 (the limit is {MOST_PORTS} ports)",
            records[0][0],
        )
    _require_size(records, size)
    found.keywords.pop("matrix format", None)
    return records


def _require_size(records: list[Row], size: int) -> None:
    for line, numbers in records:
        if len(numbers) != size:
            raise FileError(f"this frequency has {len(numbers)} numbers, and should have {size}", line)
