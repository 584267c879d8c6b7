"""A class's results, as a CSV file and as a summary."""

import codecs
import csv
import io
import itertools
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from antcourse.learner._progress_name import tidy_name

_COLUMNS = (
    "learner",
    "files",
    "solved",
    "own_work",
    "other_numbers",
    "after_solution",
    "self_reported",
    "attempts",
    "notes",
)
_LISTED = 10


@dataclass(frozen=True)
class Grade:
    """One learner's row. `marks` is {exercise id: mark}; docs/grading.md explains the marks and the totals."""

    learner: str
    files: tuple[str, ...]
    solved: int
    own_work: int
    other_numbers: int
    after_solution: int
    self_reported: int
    attempts: int
    notes: tuple[str, ...]
    marks: Mapping[str, str]


@dataclass(frozen=True)
class Gradebook:
    """What `grade` found. Printing it gives the summary.

    Attributes
    ----------
    titles
        {id: title} of each exercise that anyone tried.
    missed
        (id, learners wrong at first, learners who never solved it, learners who tried), most missed first.
    traps
        (id, the mistake, learners who made it), commonest first.
    problems
        A line for each file or learner that needs a look.
    """

    grades: tuple[Grade, ...]
    titles: Mapping[str, str]
    missed: tuple[tuple[str, int, int, int], ...]
    traps: tuple[tuple[str, str, int], ...]
    problems: tuple[str, ...]

    def write_csv(self, path: str | os.PathLike[str]) -> Path:
        """Write the gradebook and return its path. The only file that it replaces is another gradebook.

        Given a folder, it replaces nothing, and takes gradebook.csv or else gradebook-2.csv, and so on.
        """
        path, content = Path(path), self._csv()
        if path.is_dir():
            names = (f"gradebook{f'-{n}' if n > 1 else ''}.csv" for n in itertools.count(1))
            for each in map(path.joinpath, names):
                if each.is_file() and each.stat().st_size == len(content) and each.read_bytes() == content:
                    return each
                if not os.path.lexists(each):
                    path = each
                    break
        require_replaceable(path)
        path.write_bytes(content)
        return path

    def _csv(self) -> bytes:
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow([*_COLUMNS, *self.titles])
        for grade in self.grades:
            totals = [_cell(getattr(grade, column)) for column in _COLUMNS]
            writer.writerow([*totals, *(grade.marks.get(id, "") for id in self.titles)])
        return text.getvalue().encode("utf-8-sig")  # without the mark, Excel guesses a code page

    def __str__(self) -> str:
        missed = [
            f"{first} of {tried} wrong at first, {never} never right: {id} ({self.titles[id]})"
            for id, first, never, tried in self.missed[:_LISTED]
        ]
        traps = [f"{count} × {id}: {text}" for id, text, count in self.traps[:_LISTED]]
        lines = []
        for heading, entries in (
            ("To look at", self.problems),
            ("Most missed", missed),
            ("Commonest traps", traps),
        ):
            if entries:
                lines += [f"{heading}:", *(f"  {tidy_name(each)}" for each in entries), ""]
        files = sum(len(each.files) for each in self.grades)
        return "\n".join([*lines, f"Learners: {len(self.grades)}. Files graded: {files}."])


def _cell(value: int | str | tuple[str, ...]) -> int | str:
    if isinstance(value, int):
        return value
    text = tidy_name(value if isinstance(value, str) else " | ".join(value))
    if re.fullmatch(r"0\d+|\d{12,}", text):  # a student number, which would lose digits
        return f"'{text}"
    # Some spreadsheets split at semicolons, so a formula could start after one too.
    return re.sub(r'(^|;)(?=[\s"]*[-=+@＝＋－＠])', r"\1'", text)


def is_gradebook(content: bytes) -> bool:
    return content.removeprefix(codecs.BOM_UTF8).startswith(",".join(_COLUMNS[:4]).encode())


def require_replaceable(path: Path) -> None:
    if not path.parent.is_dir():
        raise ValueError(f"there is no folder {path.parent} to write the gradebook in")
    if path.is_file():
        with path.open("rb") as file:
            if not is_gradebook(file.read(100)):
                raise ValueError(f"{path} exists and is not a gradebook, so it is not replaced")
