"""Decide which columns of a table are levels, and split it into series."""

from dataclasses import replace

import numpy as np

from antcourse._types import FloatArray
from antcourse.files import _headings as headings
from antcourse.files._angle_columns import AngleFinder, Choices, distinct_values, is_grid
from antcourse.files._errors import FileError, doubt
from antcourse.files._series import Series, complete_rows, passes
from antcourse.files._table import MOST_SERIES, Block, number

_MOST_FREQUENCIES = 20  # that are kept side by side


def series_of(block: Block, choices: Choices, assumed: list[str]) -> list[Series]:
    """Return a table's series, any total first, and add to `assumed` how its columns were taken."""
    table = _Table(_at_one_frequency(block, choices.frequency), choices, assumed)
    angles = [table.find(each) for each in choices.angle_columns] or table.guess_angles()
    keys = table.keys(angles)
    levels = table.levels(angles, keys)
    groups = table.groups(keys)
    if len(groups) * (1 if table.phi_of_columns(angles, levels) else len(levels)) > MOST_SERIES:
        raise FileError(f"the table has more series than the limit of {MOST_SERIES}")
    degrees = {k: table.degrees(k) for k in angles}
    found = [each for name, rows in groups.items() for each in table.series(degrees, levels, name, rows)]
    return [part for each in found for part in passes(each, assumed)]


def _at_one_frequency(block: Block, wanted: float | None) -> Block:
    """A chamber saves a whole sweep at each angle. Keep one frequency of it."""
    roles = [headings.role(name) for name in block.names]
    if "frequency" not in roles:
        return block
    k = roles.index("frequency")
    column, scale = block.values[:, k], headings.hertz_scale(block.names[k]) or 1
    known = np.unique(column[np.isfinite(column)])
    if not _MOST_FREQUENCIES < len(known) <= len(column) / 3:
        return block
    chosen = known[0 if wanted is None else np.argmin(abs(known * scale - wanted))]
    if wanted is None:
        doubt(
            f"the table has {len(known)} frequencies, and only the lowest is read: "
            "choose one with --frequency (frequency= in Python)"
        )
    rows = np.nonzero(column == chosen)[0].tolist()
    labels = {n: [words[row] for row in rows] for n, words in block.labels.items()}
    return replace(block, lines=[block.lines[row] for row in rows], values=block.values[rows], labels=labels)


class _Table(AngleFinder):
    def keys(self, angles: list[int]) -> list[int]:
        """Return the columns that tell one series from the next: labels, frequencies and swept settings."""
        self.paired = len(angles) == 2 and not self.side_by_side
        first, rows = min(angles), len(self.block.lines)
        keys = [k for k, words in self.block.labels.items() if len(set(words)) <= rows / 3 and all(words)]
        for k in self.numeric:
            before = k < first < len(self.block.names) and self.roles[k] == ""
            if k not in angles and k != self.chosen and (before or self.roles[k] in ("frequency", "key")):
                count = len(distinct_values(self.columns[k]))
                repeats = len(distinct_values(self.columns[first])) <= rows / 2 + 1
                if (
                    count == 1
                    or self.roles[k] == "frequency"
                    or (repeats and is_grid(self.columns[k], self.columns[first]))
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
                if self.roles[k] or (k > min(angles) and len(distinct_values(self.columns[k])) > 1)
            ]
            levels.sort(key=lambda k: not self.roles[k] and number(self.names[k]) is None)
        elif any(len(distinct_values(self.columns[k])) > 1 for k in unnamed) and not self.phi_of_columns(
            angles, levels
        ):
            after = [k for k in levels if k > min(angles)] or levels
            levels = [k for k in after if len(distinct_values(self.columns[k])) > 1] or levels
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
            elif len(distinct_values(self.columns[k])) > 1:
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

    def series(
        self, angle_columns: dict[int, FloatArray], levels: list[int], group: str, rows: np.ndarray
    ) -> list[Series]:
        angles, degrees = list(angle_columns), {k: column[rows] for k, column in angle_columns.items()}
        lines = np.array([self.block.lines[row] for row in rows.tolist()])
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
        return [complete_rows(each) for each in found]
