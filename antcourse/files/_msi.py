"""Read the MSI (Planet) files in which makers publish a horizontal and a vertical cut."""

import math
import re

import numpy as np

from antcourse.files._errors import FileError, doubt
from antcourse.files._measured_pattern import FLOOR_DB, MeasuredCut, MeasuredPattern
from antcourse.files._table import number
from antcourse.files._text import plain_signs, quoted
from antcourse.units import HALF_WAVE_DIPOLE_DBI

MOST_ANGLES = 36_001
SECTION = re.compile(r'[ \t"]*+(horizontal|vertical)[ \t,;:"]*+(\d{1,9})?(?:[.,]0+)?[ \t,;"]*+$', re.I)
KEYWORD = re.compile(r'[ \t"]*+(name|make|frequency|gain|tilt)\b[ \t,;:="]*+(.*)', re.I)
_QUANTITY = re.compile(r"([-+]?\d{1,12}(?:[.,]\d{1,20})?)(?![\d.]|e[-+]?\d)", re.I)


def is_msi(lines: list[str]) -> bool:
    head = [line[:200] for line in lines[:300]]
    sections = [found for line in head if (found := SECTION.match(line))]
    return bool(sections) and (bool(sections[0][2]) or any(KEYWORD.match(line) for line in head))


def read_msi(lines: list[str], units: str | None) -> MeasuredPattern:
    if units in ("power", "field", "dbm"):
        raise FileError(f"an MSI file is in decibels below its gain, so its units cannot be {units}")
    if len(lines) > 4 * MOST_ANGLES:
        raise FileError(f"an MSI file has a limit of {MOST_ANGLES:,} angles in a plane")
    header, planes = _sections(lines)
    keywords = {found[1].lower(): (n, found[2]) for n, line in header if (found := KEYWORD.match(line[:200]))}
    assumed: list[str] = []
    gain, unit = _gain(keywords.get("gain"), units, assumed)
    sign = _sign(np.concatenate([rows[:, 1] for rows in planes.values()]), units, assumed)
    cuts = []
    for name in sorted(planes):
        angles, levels = planes[name][:, 0], np.minimum(gain + sign * planes[name][:, 1], -FLOOR_DB)
        if name == "horizontal":
            cuts.append(MeasuredCut(angles, levels, name=name, unit=unit, theta_deg=90.0))
        else:
            assumed.append(
                "Vertical angles count down from the horizon, so θ is 90° more than the file's angle."
            )
            cuts.append(MeasuredCut(angles + 90, levels, name=name, unit=unit, phi_deg=0.0))
            if abs(abs(cuts[-1].peak_deg) - 90) > 60:
                assumed.append(
                    "The vertical beam points up or down: this maker may count from the zenith instead."
                )
    if (short := gain - max(cut.peak_db for cut in cuts)) > 0.5:
        assumed.append(f"The peak is GAIN, and the cuts miss it by {short:.1f} dB or more.")
    first = planes[min(planes)]
    peak_deg = float(first[np.argmax(sign * first[:, 1]), 0])
    comments = "\n".join(line.strip() for _, line in header)
    frequency = _frequency(keywords.get("frequency", (0, ""))[1])
    return MeasuredPattern(tuple(cuts), gain, peak_deg, unit, frequency, comments, tuple(assumed))


def _sections(lines: list[str]) -> tuple[list[tuple[int, str]], dict[str, np.ndarray]]:
    header: list[tuple[int, str]] = []
    planes: dict[str, tuple[int, int | None, list[list[float]]]] = {}
    rows: list[list[float]] | None = None
    for n, line in enumerate(lines, 1):
        text = plain_signs(line[:1000]).strip(" \t,;")
        if found := SECTION.match(text):
            if found[1].lower() in planes:
                raise FileError(f"a second {found[1].upper()} section: keep one antenna to a file", n)
            rows = []
            planes[found[1].lower()] = (n, int(found[2]) if found[2] else None, rows)
        elif rows is not None and re.match(r'"?[-+.\d]', text):
            rows.append(_row(text, n))
        elif text.strip('"'):
            header.append((n, text))
    for name, (n, promised, rows) in planes.items():
        if len(rows) > MOST_ANGLES:
            raise FileError(f"an MSI file has a limit of {MOST_ANGLES:,} angles in a plane", n)
        if promised is not None and len(rows) not in (promised, promised + 1):
            raise FileError(f"{name.upper()} announces {promised} rows, and {len(rows)} follow", n)
    filled = {name: np.array(rows) for name, (_, _, rows) in planes.items() if len(rows) > 1}
    if not filled:
        raise FileError("the MSI file has no rows of angle and attenuation")
    if len(filled) < 2:
        doubt(f"the MSI file has only its {min(filled)} cut")
    return header, filled


def _row(text: str, line: int) -> list[float]:
    cells = text.replace(";", " ").replace('","', " ").replace('"', " ").split()
    cells = cells[0].split(",") if len(cells) == 1 else [cell.strip(",") for cell in cells]
    values = [value for cell in cells if (value := number(cell)) is not None and math.isfinite(value)]
    if len(cells) != 2 or len(values) != 2 or abs(values[0]) > 720 or abs(values[1]) > 1e4:
        raise FileError(f"{quoted(text)} is not an angle and an attenuation", line)
    return values


def _gain(entry: tuple[int, str] | None, units: str | None, assumed: list[str]) -> tuple[float, str]:
    if entry is None or not re.search(r"\d", entry[1]):
        assumed.append("There is no GAIN, so levels are relative to the peak.")
        return 0.0, "dB"
    line, text = entry[0], entry[1].lower()
    found = _QUANTITY.search(text)
    if found is None or abs(gain := float(found[1].replace(",", "."))) > 100:
        raise FileError(f"{quoted(entry[1])} is not a gain in decibels", line)
    stated = re.search(r"db[id]", text[found.end() :]) or re.search(r"db[id]", text)
    if units not in ("dbi", "dbd"):
        units = stated[0] if stated else "dbd"
        if not stated:
            doubt(
                f"line {line}: GAIN names no reference, so it is the format's dBd. If not, give --units "
                "dbi (units='dbi')"
            )
    assumed.append(f"GAIN is {gain:g} " + ("dBi." if units == "dbi" else "dBd, to which 2.15 dB is added."))
    return round(gain + HALF_WAVE_DIPOLE_DBI * (units == "dbd"), 9), "dBi"


def _sign(values: np.ndarray, units: str | None, assumed: list[str]) -> int:
    """Return −1 for the format's attenuations, or +1 where a maker has written levels below the peak."""
    if units == "db" or (units != "attenuation" and values.min() < -1 and values.max() <= 0.5):
        assumed.append("The values are levels relative to GAIN, not attenuations.")
        return 1
    if values.min() < -1 and units != "attenuation":
        raise FileError(
            f"the attenuations run from {values.min():g} to {values.max():g} dB, and should not be negative. "
            "Give --units attenuation, or db if they are levels relative to GAIN (units= in Python)"
        )
    assumed.append("The values are attenuations below GAIN, so the smallest is the peak.")
    return -1


def _frequency(text: str) -> float | None:
    found = _QUANTITY.search(text)
    if found is None:
        return None
    value, words = float(found[1].replace(",", ".")), text.lower()
    return value * (1e9 if "ghz" in words else 1e3 if "khz" in words else 1e6) if value > 0 else None
