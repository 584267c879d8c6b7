"""Turn a series into decibels, whatever it was saved in."""

import numpy as np

from antcourse._types import FloatArray
from antcourse.files import _headings as headings
from antcourse.files._errors import FileError, doubt
from antcourse.files._measured_pattern import FLOOR_DB
from antcourse.files._series import Series
from antcourse.files._text import quoted
from antcourse.units import HALF_WAVE_DIPOLE_DBI

UNITS = {
    "db": "in dB",
    "dbi": "gains in dBi",
    "dbd": "gains in dBd, to which 2.15 dB is added",
    "dbm": "in dBm",
    "attenuation": "attenuations in dB, so that the smallest is the peak",
    "power": "linear in power, and become 10·log",
    "field": "linear in field or voltage, and become 20·log",
}
_SAY_WHICH = "--units db, attenuation, power or field (units= in Python)"


def in_decibels(
    series: Series, units: str | None, has_negatives: bool, assumed: list[str]
) -> tuple[FloatArray, str]:
    """Return the levels and their unit. `has_negatives` is true if any unlabelled series of the file goes below 0."""
    values, why = series.levels, "as you said"
    if units is None:
        units, why = _guess(series, has_negatives)
    assumed.append(f"Levels are {UNITS[units]} ({why}).")
    if units in ("power", "field"):
        if units == "power" and (values < 0).any():
            raise FileError("a power cannot be negative", int(series.lines[np.argmax(values < 0)]))
        levels = (10 if units == "power" else 20) * np.log10(np.maximum(abs(values), 1e-300))
    else:
        levels = -values if units == "attenuation" else values + HALF_WAVE_DIPOLE_DBI * (units == "dbd")
    if (wild := levels > -FLOOR_DB).any():
        row = int(np.argmax(wild))
        raise FileError(
            f"{values[row]:g} is too large for a level: check {_SAY_WHICH}", int(series.lines[row])
        )
    is_gain = units in ("dbi", "dbd") or (units in ("db", "power") and headings.is_gain(series.heading))
    # A "gain" that peaks at exactly 0 dB has been normalised.
    unit = (
        "dBi"
        if is_gain and (units in ("dbi", "dbd") or levels.max() != 0)
        else "dBm"
        if units == "dbm"
        else "dB"
    )
    return np.maximum(levels, FLOOR_DB) + 0.0, unit


def _guess(series: Series, has_negatives: bool) -> tuple[str, str]:
    values, stated = series.levels, headings.level_units(series.heading)
    low, high, kind = values.min(), values.max(), headings.suggests(series.heading)
    if stated == "attenuation" and high <= 0:
        return "db", "the heading says attenuation, but none is positive"
    if stated is not None and stated != "linear":
        return stated, "from the heading"
    if low < 0 or (has_negatives and stated is None):
        if low >= -1 and 0.5 < high <= 1 and stated is None:
            doubt(
                f"{quoted(series.name)} lies between −1 and 1, and is taken as dB. If it is not, give {_SAY_WHICH}"
            )
        elif low > 0 and not kind:
            doubt(
                f"{quoted(series.name)} is never negative, and is taken as dB because other series are. "
                "If it is no level, choose one (--level-column, or level_column= in Python)"
            )
        return "db", "no unit is given, and some are negative"
    if stated == "linear" and kind:
        return kind, "the heading names no decibels, and none is negative"
    if high <= 1.001 and high > low:
        units = kind or "field"
    elif high <= 150 and low >= 0.1 * high and stated is None:
        units = "db"
    elif kind:
        units = kind
    else:
        raise FileError(
            f"{quoted(series.name)} runs from {low:.4g} to {high:.4g} with no unit, and could be decibels or "
            f"linear: give {_SAY_WHICH}",
            int(series.lines[0]),
        )
    doubt(
        f"{quoted(series.name)} has no unit and is never negative. Its levels are taken to be "
        f"{UNITS[units]}; if not, give {_SAY_WHICH}"
    )
    return units, "a guess"
