"""Decide which columns of a table are angles and which are levels, and split it into series."""

import re
from dataclasses import dataclass, replace

import numpy as np

from antcourse._types import FloatArray
from antcourse.files import _headings as headings
from antcourse.files._errors import FileError, doubt
from antcourse.files._table import MOST_SERIES, Block, number
from antcourse.files._text import printable, quoted

Column = int | str  # counted from 1, or its heading

_SAY_WHICH = "say which holds the angle (--angle-column, or angle_column= in Python)"


@dataclass(frozen=True)
class Choices:
    """What the user has said in place of the reader's guesses."""

    angle_columns: tuple[Column, ...] = ()
    level_column: Column | None = None
    angle_units: str | None = None
    step_deg: float | None = None


@dataclass(frozen=True, eq=False)
class Series:
    """Levels, still in the file's units, against one angle or against θ and φ."""

    name: str
    heading: str
    lines: np.ndarray
    levels: FloatArray
    angles_deg: FloatArray
    phi_deg: FloatArray | None = None
    kind: str = "angle"
    frequency: float | None = None


def series_of(block: Block, choices: Choices, assumed: list[str]) -> list[Series]:
    """Return a table's series, any total first, and add to `assumed` how its columns were taken."""
    table = _Table(block, choices, assumed)
    angles = [table.find(each) for each in choices.angle_columns] or table.guess_angles()
    keys = table.keys(angles)
    levels = table.levels(angles, keys)
    groups = table.groups(keys)
    if len(groups) * len(levels) > MOST_SERIES and not table.phi_of_columns(angles, levels):
        raise FileError(f"the table has more series than the limit of {MOST_SERIES}")
    found = [each for name, rows in groups.items() for each in table.series(angles, levels, name, rows)]
    return [part for each in found for part in _passes(each, assumed)]


def _distinct(values: FloatArray) -> FloatArray:
    return np.unique(values[np.isfinite(values)].clip(-1e30, 1e30).round(6))


def _steps(values: FloatArray) -> FloatArray:
    return np.diff(values[np.isfinite(values)].clip(-1e30, 1e30))


def _is_even(values: FloatArray) -> bool:
    steps = _steps(values)
    usual = np.median(steps) if len(steps) else 0
    return bool(usual) and np.mean(abs(steps - usual) <= 0.1 * abs(usual)) >= 0.6


def _could_be_angles(values: FloatArray) -> bool:
    steps, distinct = _steps(values), _distinct(values)
    if len(distinct) < 2 or abs(distinct).max() > 1080:
        return False
    moves = steps[steps != 0]
    one_way = min((moves > 0).sum(), (moves < 0).sum()) <= max(0.1 * len(moves), len(moves) > 5)
    there_and_back = _is_even(np.append(0, np.cumsum(abs(moves)))) and np.ptp(distinct) >= 90
    return bool(one_way or there_and_back or (len(distinct) >= len(steps) and _is_even(distinct)))


def _is_grid(first: FloatArray, second: FloatArray) -> bool:
    """Return whether most values of one column meet most of the other, as two scanned angles do."""
    both = np.isfinite(first) & np.isfinite(second)
    pairs = len(np.unique(first[both] + 1j * second[both]))
    return pairs > 0 and len(_distinct(first)) * len(_distinct(second)) <= 1.5 * pairs + 1


class _Table:
    def __init__(self, block: Block, choices: Choices, assumed: list[str]) -> None:
        self.block, self.choices, self.assumed = block, choices, assumed
        self.names, self.columns = list(block.names), list(block.values.T)
        self.roles = [headings.role(name) for name in self.names]
        self.numeric = [k for k, column in enumerate(self.columns) if not np.isnan(column).all()]
        self.paired = self.side_by_side = False
        self.chosen = None if choices.level_column is None else self.find(choices.level_column)

    def find(self, column: Column) -> int:
        names = [name.casefold() for name in self.names]
        if isinstance(column, str) and column.casefold() in names:
            index = names.index(column.casefold())
        elif re.fullmatch(r"[0-9]{1,4}", str(column)):
            index = int(column) - 1
        else:
            near = [k for k, name in enumerate(names) if str(column).casefold() in name]
            index = near[0] if len(near) == 1 else -1
        if index not in self.numeric:
            raise FileError(
                f"{quoted(str(column))} names no column of numbers; they are {self.listed(self.numeric)}"
            )
        return index

    def listed(self, columns: list[int]) -> str:
        shown = [
            f"{k + 1} ({printable(self.names[k], 40)})" if self.names[k] else str(k + 1) for k in columns[:6]
        ]
        return ", ".join(shown) + (f" and {len(columns) - 6} more" if len(columns) > 6 else "")

    def guess_angles(self) -> list[int]:
        free = [k for k in self.numeric if k != self.chosen]
        named = [k for k in free if headings.is_angle(self.names[k])]
        if named:
            return self._named_angles(named)
        if len(self.numeric) == 1 or self.choices.step_deg is not None:
            return [self._counted_angles()]
        free = [k for k in free if self.roles[k] in ("", "index")] or free
        if len(free) > 1 and len(self.numeric) > 2 and self._is_index(free):
            self.roles[free.pop(0)] = "index"
        # A frequency or a time may stand before the angle.
        while len(free) > 1 and (
            len(values := _distinct(self.columns[free[0]])) < 2 or abs(values).min() > 400
        ):
            free.pop(0)
        if len(free) > 1 and len(self.numeric) > 2 and (pair := self._unnamed_pair(*free[:2])):
            return pair
        for k in free:
            if _could_be_angles(self.columns[k]) and (k == free[0] or _is_even(self.columns[k])):
                if self.roles[k] == "index" or self.roles[k] == "frequency":
                    break
                return [k]
        if "frequency" in self.roles:
            raise FileError(
                "this table runs over frequency, not angle: save a sweep as a Touchstone file",
                self.block.lines[0],
            )
        raise FileError(
            f"no column runs like an angle. Of the columns {self.listed(self.numeric)}, {_SAY_WHICH}, "
            "or give the step between rows (--step, or step_deg=)",
            self.block.lines[0],
        )

    def _named_angles(self, named: list[int]) -> list[int]:
        kinds = {self.roles[k]: k for k in reversed(named)}
        if len(named) > 1 and any(
            named[0] < k < named[1] and self.roles[k] in ("level", "") for k in self.numeric
        ):
            self.side_by_side = True
            return named
        for polar, around in (
            ("theta", "phi"),
            ("elevation", "azimuth"),
            ("theta", "azimuth"),
            ("elevation", "phi"),
        ):
            if polar in kinds and around in kinds and len(self.numeric) > 2:
                pair = [kinds[polar], kinds[around]]
                if named[0] in pair:
                    return pair
        moving = [k for k in named if len(_distinct(self.columns[k])) > 1] or named
        for k in named:  # beside "angle", a bare "theta" is a component of the field
            is_component = (
                k > moving[0] and self.roles[k] != "angle" and not headings.angle_units(self.names[k])
            )
            if k != moving[0]:
                self.roles[k] = "level" if is_component and k in moving else "other"
        return moving[:1]

    def _is_index(self, free: list[int]) -> bool:
        first, following = self.columns[free[0]], self.columns[free[1]]
        counts = first[0] in (0, 1) and np.mean(np.append(_steps(first), 1) == 1) > 0.9
        rises = (_steps(following) >= 0).all() and np.ptp(
            np.append(_distinct(following), following[:1])
        ) >= 90
        scans = len(free) > 3 and self._scans(free[1], free[2])
        return self.roles[free[0]] == "index" or bool(counts and (_is_even(following) or rises or scans))

    def _scans(self, a: int, b: int) -> bool:
        counts = [len(_distinct(self.columns[k])) for k in (a, b)]
        return (
            min(counts) > 1
            and counts[0] * counts[1] <= 1.1 * len(self.block.lines)
            and _is_grid(self.columns[a], self.columns[b])
        )

    def _unnamed_pair(self, a: int, b: int) -> list[int] | None:
        if not self._scans(a, b):
            return None
        first, second = _distinct(self.columns[a]), _distinct(self.columns[b])
        spans = np.ptp(first), np.ptp(second)
        if min(spans) < 45 and (max(spans) > 7 or min(spans) < 1.5):  # an angle, and a trial or a frequency
            self.roles[b if spans[0] > spans[1] else a] = "key"
            return [a if spans[0] > spans[1] else b]
        half = 180.001 if max(spans) > 7 else 3.1416
        pair = [b, a] if spans[0] > half >= spans[1] and len(second) > 4 and first.min() >= 0 else [a, b]
        if spans[0] > half >= spans[1] and len(second) > 4 and first.min() < 0:
            pair = [b, a]
        polar = _distinct(self.columns[pair[0]])
        if polar.min() < 0 and abs(polar).max() <= half / 2 and max(spans) > 1.5 * half:
            self.roles[pair[0]] = "elevation"
        doubt(
            f"no heading names the angles: column {pair[0] + 1} is taken as {self.roles[pair[0]] or 'θ'} and "
            f"{pair[1] + 1} as φ. If not, give θ's column and then φ's (--angle-column 1,2, or angle_column=(1, 2))"
        )
        return pair

    def _counted_angles(self) -> int:
        count, step = len(self.block.lines), self.choices.step_deg
        if step is None:
            step = next(
                (360 / n for n in (count - 1, count) if n >= 12 and 3600 % n == 0 and n % 4 == 0), None
            )
            if step is None:
                raise FileError(
                    f"there is no column of angles, and {count} rows do not divide a circle evenly: "
                    "give the step between rows (--step, or step_deg= in Python)",
                    self.block.lines[0],
                )
            doubt(
                f"there is no column of angles, so the {count} rows are taken to go round from 0° in steps of "
                f"{step:g}°. If not, give the step (--step, or step_deg= in Python)"
            )
        self.assumed.append(f"The rows are {step:g}° apart, from 0°.")
        self.names.append("row [deg]")
        self.roles.append("angle")
        self.columns.append(step * np.arange(count, dtype=float))
        return len(self.columns) - 1

    def keys(self, angles: list[int]) -> list[int]:
        """Return the columns that tell one series from the next: labels, frequencies and swept settings."""
        self.paired = len(angles) == 2 and not self.side_by_side
        first, rows = min(angles), len(self.block.lines)
        keys = [k for k, words in self.block.labels.items() if len(set(words)) <= rows / 3 and all(words)]
        for k in self.numeric:
            before = k < first < len(self.block.names) and self.roles[k] == ""
            if k not in angles and k != self.chosen and (before or self.roles[k] in ("frequency", "key")):
                count = len(_distinct(self.columns[k]))
                repeats = len(_distinct(self.columns[first])) <= rows / 2 + 1
                if (
                    count == 1
                    or self.roles[k] == "frequency"
                    or (repeats and _is_grid(self.columns[k], self.columns[first]))
                ):
                    keys.append(k)
        return keys

    def levels(self, angles: list[int], keys: list[int]) -> list[int]:
        free = [k for k in self.numeric if k not in angles + keys]
        levels = [k for k in free if self.roles[k] in ("level", "")]
        if self.chosen is None and not self.choices.angle_columns:
            copies = [
                k
                for k in levels
                if not self.names[k] and np.array_equal(self.columns[k], self.columns[angles[0]])
            ]
            levels = [k for k in levels if k not in copies]
        unnamed = [k for k in levels if not self.roles[k]]
        if any(self.roles[k] == "level" for k in levels):  # then a distance or a temperature is none
            levels = [
                k
                for k in levels
                if self.roles[k] or (k > min(angles) and len(_distinct(self.columns[k])) > 1)
            ]
            levels.sort(key=lambda k: not self.roles[k] and number(self.names[k]) is None)
        elif any(len(_distinct(self.columns[k])) > 1 for k in unnamed) and not self.phi_of_columns(
            angles, levels
        ):
            after = [k for k in levels if k > min(angles)] or levels
            levels = [k for k in after if len(_distinct(self.columns[k])) > 1] or levels
        parts = [k for k in free if self.roles[k] == "part"]
        if self.chosen is not None:
            levels = [self.chosen]
        elif not levels and parts and len(parts) % 2 == 0:
            self.assumed.append(
                f"The level is the size of the field whose parts are in columns {self.listed(parts)}."
            )
            self.names.append("total field [V]")
            self.columns.append(np.hypot.reduce([self.columns[k].clip(-1e100, 1e100) for k in parts]))
            levels = [len(self.columns) - 1]
        if not levels:
            raise FileError(
                f"none of the columns {self.listed(self.numeric)} holds a level", self.block.lines[0]
            )
        levels.sort(key=lambda k: not headings.is_total(self.names[k]))
        stored = len(self.block.names)
        what = ["elevation" if self.roles[angles[0]] == "elevation" else "θ", "φ"] if self.paired else []
        told = [f"{name} is column {self.listed([k])}" for name, k in zip(what, angles, strict=False)]
        if not told and angles[0] < stored:
            told = [f"the angle is column {self.listed(angles)}"]
        if levels[0] < stored:
            told.append(
                f"{'levels are columns' if levels[1:] else 'the level is column'} {self.listed(levels)}"
            )
        if unused := [k for k in free if k not in levels and (levels[0] < stored or k not in parts)]:
            told.append(f"not used: {self.listed(unused)}")
        self.assumed.append(f"In the table, {'; '.join(told)}.")
        return levels

    def groups(self, keys: list[int]) -> dict[str, np.ndarray]:
        texts = []
        for k in keys:
            if k in self.block.labels:
                texts.append(self.block.labels[k])
            elif len(_distinct(self.columns[k])) > 1:
                texts.append(
                    [f"{self.names[k] or f'column {k + 1}'} = {value:.9g}" for value in self.columns[k]]
                )
        groups: dict[str, list[int]] = {}
        for row, words in enumerate(zip(*texts, strict=True)):
            groups.setdefault(", ".join(words), []).append(row)
        if len(groups) > len(self.block.lines) / 2 and "frequency" in self.roles:
            raise FileError(
                "this table runs over frequency, not angle: save a sweep as a Touchstone file",
                self.block.lines[0],
            )
        return {name: np.array(rows) for name, rows in groups.items()} or {
            "": np.arange(len(self.block.lines))
        }

    def phi_of_columns(self, angles: list[int], levels: list[int]) -> list[float] | None:
        """Return the second angle of each level column, if they are the columns of a matrix over the sphere."""
        if len(angles) > 1 or len(levels) < 5:
            return None
        across = "theta|θ" if self.roles[angles[0]] == "phi" else "phi|φ"
        stated = [headings.fixed_angle(across, self.names[k]) for k in levels]
        if None in stated and self.roles[angles[0]] in ("theta", "phi"):
            stated = [number(self.names[k]) for k in levels]
        known = [angle for angle in stated if angle is not None and abs(angle) <= 360]
        return known if len(set(known)) == len(levels) and max(known) - min(known) >= 90 else None

    def degrees(self, k: int) -> FloatArray:
        values, distinct = self.columns[k], _distinct(self.columns[k])
        units = self.choices.angle_units or headings.angle_units(self.names[k])
        if k >= len(self.block.names):
            return values
        if units is None and len(distinct) > 2 and abs(distinct).max() < 6.3:
            units = "rad"
            doubt(
                f"the angles of column {k + 1} stay below 2π, so they are taken as radians. "
                "If not, say so (--angle-units deg, or angle_units='deg' in Python)"
            )
        self.assumed.append(f"Angles are in {'radians' if units == 'rad' else 'degrees'}.")
        if (wild := abs(values) > (19 if units == "rad" else 1080)).any():
            row = int(np.argmax(wild))
            raise FileError(f"{values[row]:g} is too large for an angle: {_SAY_WHICH}", self.block.lines[row])
        return np.degrees(values).round(7) if units == "rad" else values

    def series(self, angles: list[int], levels: list[int], group: str, rows: np.ndarray) -> list[Series]:
        lines, degrees = np.array(self.block.lines)[rows], {k: self.degrees(k)[rows] for k in angles}
        frequency = None
        if "frequency" in self.roles:
            k = self.roles.index("frequency")
            scale, value = headings.hertz_scale(self.names[k]), float(self.columns[k][rows[0]])
            frequency = value * (scale or 1) if (scale or value > 1e5) and 0 < value < 1e18 else None
        found = []
        for k in levels:
            own = max([a for a in angles if a < k] or angles[:1]) if self.side_by_side else angles[0]
            name = ", ".join(filter(None, [group, self.names[k]])) or f"column {k + 1}"
            hertz = (
                frequency
                or headings.stated_frequency(name)
                or headings.stated_frequency("\n".join(self.block.above[-12:]))
            )
            each = Series(
                name, self.names[k], lines, self.columns[k][rows], degrees[own], None, self.roles[own], hertz
            )
            if self.paired:
                theta = 90 - each.angles_deg if each.kind == "elevation" else each.angles_deg
                each = replace(each, angles_deg=theta, phi_deg=degrees[angles[1]])
            found.append(each)
        if self.paired and self.roles[angles[0]] == "elevation":
            self.assumed.append("θ is 90° less the elevation.")
        if across := self.phi_of_columns(angles, levels):
            self.assumed.append("The headings of the level columns give the second angle.")
            pair = [np.tile(degrees[angles[0]], len(across)), np.repeat(across, len(rows))]
            theta, phi = pair[::-1] if self.roles[angles[0]] == "phi" else pair
            stacked = np.concatenate([each.levels for each in found])
            name = found[0].heading.partition(" - ")[0] if " - " in found[0].heading else "level"
            found = [
                replace(
                    found[0],
                    name=name,
                    lines=np.tile(lines, len(across)),
                    levels=stacked,
                    angles_deg=theta,
                    phi_deg=phi,
                )
            ]
        return [_complete_rows(each) for each in found]


def _complete_rows(series: Series) -> Series:
    placed = ~np.isnan(series.angles_deg + (0 if series.phi_deg is None else series.phi_deg))
    measured = ~np.isnan(series.levels)
    for lacking, rows in (("angle", measured & ~placed), ("level", placed & ~measured)):
        if rows.any():
            doubt(
                f"line {series.lines[rows][0]}: {rows.sum()} row(s) of {quoted(series.name)} have no {lacking}, and are left out"
            )
    return _rows(series, placed & measured)


def _rows(series: Series, rows: np.ndarray | slice) -> Series:
    phi = None if series.phi_deg is None else series.phi_deg[rows]
    return replace(
        series,
        lines=series.lines[rows],
        levels=series.levels[rows],
        angles_deg=series.angles_deg[rows],
        phi_deg=phi,
    )


def _passes(series: Series, assumed: list[str]) -> list[Series]:
    """Split scans that follow each other with nothing between them."""
    angles = series.angles_deg
    if series.phi_deg is not None or len(angles) < 8:
        return [series]
    (starts,) = np.nonzero(angles == angles[0])
    lengths = np.diff(starts, append=len(angles))
    if not 1 < len(starts) <= 20 or lengths.min() < 4 or (angles[starts + 1] != angles[1]).any():
        return [series]
    assumed.append(f"The angles start again, so there are {len(starts)} scans, each a series of its own.")
    return [
        replace(_rows(series, slice(start, start + length)), name=f"{series.name}, scan {n}")
        for n, (start, length) in enumerate(zip(starts, lengths, strict=True), 1)
    ]
