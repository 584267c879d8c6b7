"""Decide which columns of a table are its angles."""

import re
from dataclasses import dataclass

import numpy as np

from antcourse._types import FloatArray
from antcourse.files import _headings as headings
from antcourse.files._errors import FileError, doubt
from antcourse.files._table import Block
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
    frequency: float | None = None


def distinct_values(values: FloatArray) -> FloatArray:
    return np.unique(values[np.isfinite(values)].clip(-1e30, 1e30).round(6))


def _steps(values: FloatArray) -> FloatArray:
    return np.diff(values[np.isfinite(values)].clip(-1e30, 1e30))


def _is_even(values: FloatArray) -> bool:
    steps = _steps(values)
    usual = np.median(steps) if len(steps) else 0
    return bool(usual and np.mean(abs(steps - usual) <= 0.1 * abs(usual)) >= 0.6)


def _could_be_angles(values: FloatArray) -> bool:
    steps, distinct = _steps(values), distinct_values(values)
    if len(distinct) < 2 or abs(distinct).max() > 1080:
        return False
    moves = steps[steps != 0]
    one_way = min((moves > 0).sum(), (moves < 0).sum()) <= max(0.1 * len(moves), len(moves) > 5)
    there_and_back = _is_even(np.append(0, np.cumsum(abs(moves)))) and np.ptp(distinct) >= 90
    return bool(one_way or there_and_back or (len(distinct) >= len(steps) and _is_even(distinct)))


def is_grid(first: FloatArray, second: FloatArray) -> bool:
    """Return whether most values of one column meet most of the other, as two scanned angles do."""
    both = np.isfinite(first) & np.isfinite(second)
    pairs = len(np.unique(first[both] + 1j * second[both]))
    return pairs > 0 and len(distinct_values(first)) * len(distinct_values(second)) <= 1.5 * pairs + 1


class AngleFinder:
    """A table's columns, with what each is taken to be."""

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
            len(values := distinct_values(self.columns[free[0]])) < 2 or abs(values).min() > 400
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
        moving = [k for k in named if len(distinct_values(self.columns[k])) > 1] or named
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
            np.append(distinct_values(following), following[:1])
        ) >= 90
        scans = len(free) > 3 and self._scans(free[1], free[2])
        return self.roles[free[0]] == "index" or bool(counts and (_is_even(following) or rises or scans))

    def _scans(self, a: int, b: int) -> bool:
        counts = [len(distinct_values(self.columns[k])) for k in (a, b)]
        return (
            min(counts) > 1
            and counts[0] * counts[1] <= 1.1 * len(self.block.lines)
            and is_grid(self.columns[a], self.columns[b])
        )

    def _unnamed_pair(self, a: int, b: int) -> list[int] | None:
        if not self._scans(a, b):
            return None
        first, second = distinct_values(self.columns[a]), distinct_values(self.columns[b])
        spans = np.ptp(first), np.ptp(second)
        if min(spans) < 45 and (max(spans) > 7 or min(spans) < 1.5):  # an angle, and a trial or a frequency
            self.roles[b if spans[0] > spans[1] else a] = "key"
            return [a if spans[0] > spans[1] else b]
        half = 180.001 if max(spans) > 7 else 3.1416
        pair = [b, a] if spans[0] > half >= spans[1] and len(second) > 4 and first.min() >= 0 else [a, b]
        if spans[0] > half >= spans[1] and len(second) > 4 and first.min() < 0:
            pair = [b, a]
        polar = distinct_values(self.columns[pair[0]])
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

    def degrees(self, k: int) -> FloatArray:
        values, distinct = self.columns[k], distinct_values(self.columns[k])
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
