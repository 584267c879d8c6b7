"""Read a pattern file. `docs/files.md` says what is taken, assumed and refused."""

import os
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from antcourse._checks import positive, single, within
from antcourse._results import with_prefix
from antcourse._types import FloatArray
from antcourse.files import _headings as headings
from antcourse.files._angle_columns import Choices, Column
from antcourse.files._columns import series_of
from antcourse.files._errors import FileError, doubt
from antcourse.files._levels import UNITS, in_decibels
from antcourse.files._measured_pattern import MeasuredCut, MeasuredPattern
from antcourse.files._msi import is_msi, read_msi
from antcourse.files._planes import Planes
from antcourse.files._series import Series
from antcourse.files._table import MOST_SERIES, blocks
from antcourse.files._text import printable, quoted, read_lines


def read_pattern(
    path: str | os.PathLike[str],
    *,
    units: str | None = None,
    angle_units: str | None = None,
    angle_column: Column | Sequence[Column] | None = None,
    level_column: Column | None = None,
    step_deg: float | None = None,
    series: int | None = None,
    frequency: float | None = None,
) -> MeasuredPattern:
    """Read an MSI file, a CST, HFSS or FEKO export, or a plain table of angle and level.

    The result's `assumed` says how the file was taken, and each argument overrides one of those guesses.
    A doubtful guess gives a `FileWarning`, and what cannot be guessed a `FileError`.

    Parameters
    ----------
    units
        Of the levels: "db", "dbi", "dbd", "dbm", "attenuation", or the linear "power" or "field".
    angle_units
        "deg" or "rad".
    angle_column, level_column
        A column's number from 1, or its heading. For two angles give θ's column and then φ's.
    step_deg
        The angle between rows, in a table that has no column of angles.
    series
        The one series to keep, counted from 1.
    frequency
        Keep the series nearest to this many hertz, in a file that has several frequencies.
    """
    units = _one_of("units", units, list(UNITS))
    if series is not None and (not isinstance(series, int | np.integer) or series < 1):
        raise ValueError(f"series must be a whole number from 1, not {series!r}")
    columns = (angle_column,) if isinstance(angle_column, int | str) else tuple(angle_column or ())
    if len(columns) > 2:
        raise ValueError(f"angle_column must name one column or two, not {len(columns)}")
    if step_deg is not None:
        step_deg = single("step_deg", within("step_deg", step_deg, 1e-4, 120))
    if frequency is not None:
        frequency = single("frequency", positive("frequency", frequency))
    choices = Choices(
        columns, level_column, _one_of("angle_units", angle_units, ["deg", "rad"]), step_deg, frequency
    )
    lines = read_lines(path)
    if not is_msi(lines):
        return _from_table(lines, choices, units, series, frequency)
    if choices != Choices():
        raise FileError(
            "an MSI file has fixed columns and one frequency: only its units and series can be chosen"
        )
    found = read_msi(lines, units)
    if series is None:
        return found
    _require_series(series, len(found.cuts))
    cut = found.cuts[series - 1]
    return replace(found, cuts=(cut,), peak_deg=cut.peak_deg)


def _one_of(name: str, value: str | None, allowed: list[str]) -> str | None:
    if value is not None and str(value).lower() not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")
    return value and value.lower()


def _require_series(number: int, count: int) -> None:
    if number > count:
        raise FileError(f"there is no series {number}: the file has {count}")


def _from_table(
    lines: list[str], choices: Choices, units: str | None, number: int | None, frequency: float | None
) -> MeasuredPattern:
    assumed: list[str] = []
    tables = blocks(lines, whole_numbers=choices.level_column is not None)
    found: list[Series] = []
    for n, table in enumerate(tables, 1):
        if not any(table.names) and len(table.names) == len(tables[0].names):
            table.names = tables[0].names
        with np.errstate(all="ignore"):  # infinities are refused later, with their lines
            new = series_of(table, choices, assumed)
        found += [replace(each, name=f"table {n}, {each.name}") for each in new] if tables[1:] else new
        if len(found) > MOST_SERIES:
            raise FileError(f"the file has more series than the limit of {MOST_SERIES}", table.lines[0])
    for each in found:
        if 0 < len(each.levels) < 3 <= max(len(other.levels) for other in found):
            doubt(f"line {each.lines[0]}: {quoted(each.name)} has fewer than three rows, and is left out")
    found = [each for each in found if len(each.levels) >= 3]
    has_negatives = any((each.levels < 0).any() for each in found if not headings.level_units(each.heading))
    found = _chosen(found, number, frequency, assumed)
    if not found:
        raise FileError(
            "a pattern needs at least three rows, each with an angle and a level", tables[0].lines[0]
        )
    main, cuts, sphere = found[0], [], None
    levels, unit = in_decibels(main, units, has_negatives, assumed)
    peak_deg: float | tuple[float, float]
    if main.phi_deg is None:
        cuts, peak_deg = [_cut(main, levels, unit)], _stored_peak(main.angles_deg, levels)
    else:
        planes = Planes(main, levels, unit)
        sphere = planes.sphere(assumed)
        cuts, peak_deg = planes.cuts(sphere), planes.peak_deg
        if not cuts:
            raise FileError("neither θ nor φ is scanned through the peak", int(main.lines[0]))
        if len(cuts) == 1 and sphere is None:
            peak_deg = cuts[0].peak_deg
    if found[1:] and (sphere or (main.phi_deg is not None and headings.is_total(main.heading))):
        others = "; ".join(f"{n}, {printable(each.name, 50)}" for n, each in enumerate(found[1:5], 2))
        assumed.append(
            f"This is series 1 of {len(found)}, {printable(main.name, 50)}. --series (series= in Python) "
            f"chooses another: {others}{'…' if found[5:] else '.'}"
        )
    else:
        cuts += _other_cuts(found[1:], units, has_negatives, assumed)
    for cut in cuts[:1]:
        if cut.sector_deg is not None and sphere is None:
            assumed.append(
                "The cut covers only {:g}° to {:g}°; nothing is made up for the rest.".format(*cut.sector_deg)
            )
    comments = "\n".join(line.strip() for line in tables[0].above)
    notes = tuple(dict.fromkeys(assumed))
    return MeasuredPattern(
        tuple(cuts), float(levels.max()), peak_deg, unit, main.frequency, comments, notes, sphere
    )


def _chosen(
    found: list[Series], number: int | None, frequency: float | None, assumed: list[str]
) -> list[Series]:
    if frequency is not None:
        known = {each.frequency for each in found if each.frequency}
        if not known:
            raise FileError("the file states no frequency to choose by")
        nearest = min(known, key=lambda each: abs(each - frequency))
        found = [each for each in found if each.frequency == nearest]
        assumed.append(f"The nearest frequency in the file is {with_prefix(nearest, 'Hz', 6)}.")
    if number is not None:
        _require_series(number, len(found))
        return [found[number - 1]]
    return found


def _other_cuts(
    found: list[Series], units: str | None, has_negatives: bool, assumed: list[str]
) -> list[MeasuredCut]:
    cuts = []
    for each in found:
        try:
            levels, unit = in_decibels(each, units, has_negatives, assumed)
            cuts += [_cut(each, levels, unit)] if each.phi_deg is None else Planes(each, levels, unit).cuts()
        except FileError as error:  # a stray column need not cost the main series
            doubt(f"{quoted(each.name)} is left out: {error}")
    return cuts


def _stored_peak(angles_deg: FloatArray, levels: FloatArray) -> float:
    return min(angles_deg[levels == levels.max()].tolist(), key=lambda angle: (abs(angle), angle < 0)) + 0.0


def _cut(series: Series, levels: FloatArray, unit: str) -> MeasuredCut:
    angles, group = np.unique(series.angles_deg.round(7) % 360, return_inverse=True)
    if len(angles) < 3:
        raise FileError("a pattern needs at least three different angles", int(series.lines[0]))
    highest = np.full(len(angles), -np.inf)
    np.maximum.at(highest, group, levels)
    # Deep in a null, readings may differ by many decibels and mean nothing.
    if (clash := (highest[group] - levels > 1) & (highest[group] > levels.max() - 20)).any():
        row = int(np.argmax(clash))
        doubt(
            f"line {series.lines[row]}: {quoted(series.name)} has levels "
            f"{highest[group[row]] - levels[row]:.1f} dB apart "
            f"at {series.angles_deg[row]:g}°. Powers that share an angle are averaged"
        )
    phi, theta = (headings.fixed_angle(which, series.heading) for which in ("phi|φ", "theta|θ"))
    if series.kind in ("phi", "azimuth"):
        phi, theta = None, 90.0 if theta is None else theta
    else:
        theta = None
    name = series.name.removesuffix(f" [{unit}]")
    return MeasuredCut(series.angles_deg, levels, name=name, unit=unit, phi_deg=phi, theta_deg=theta)
