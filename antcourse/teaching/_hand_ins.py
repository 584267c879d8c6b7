"""Find the progress files in a folder, and sort them by learner."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from antcourse.learner._progress_format import LARGEST_FILE, Contents, parse_copy
from antcourse.learner._progress_name import seed_of
from antcourse.teaching._gradebook import is_gradebook


@dataclass
class HandIn:
    """All that one learner handed in. `seed` is the first of their own, or 0 if they gave no name."""

    contents: Contents
    seed: int
    files: list[str]
    notes: list[str] = field(default_factory=list)

    @property
    def label(self) -> str:
        return self.contents.name or self.files[0]


def _record_ids(contents: Contents) -> set[str]:
    return {each["id"] for each in contents.records["attempts"]}


def _files(folder: Path, problems: list[str]) -> Iterator[Path]:
    def refused(error: OSError) -> None:
        problems.append(f"{error.filename}: not graded: {error.strerror}")

    for parent, folders, names in os.walk(folder, onerror=refused):
        # Hidden folders hold backups and checkpoints, and a Mac's archives have a shadow of every file.
        folders[:] = sorted(each for each in folders if not each.startswith((".", "__MACOSX")))
        yield from (Path(parent, each) for each in sorted(names) if not each.startswith(("._", ".DS_Store")))


def _read(folder: Path, problems: list[str]) -> Iterator[tuple[str, Contents]]:
    for path in _files(folder, problems):
        name = path.relative_to(folder).as_posix()
        try:
            if not path.is_file():  # reading a pipe would never end
                raise ValueError("it is not an ordinary file")
            with path.open("rb") as file:
                content = file.read(LARGEST_FILE + 1)
            if not is_gradebook(content):
                yield name, parse_copy(content)
        except (OSError, ValueError) as error:
            problems.append(f"{name}: not graded: {getattr(error, 'strerror', None) or error}")


def collect(folder: Path) -> tuple[list[HandIn], list[str]]:
    """Return a hand-in for each learner, and a line for each file that is damaged, repeated or not graded."""
    hand_ins: list[HandIn] = []
    problems: list[str] = []
    # A learner is known by their name's seed or, with no name, by the ids of their records.
    known: dict[int | str, HandIn] = {}
    for name, contents in _read(folder, problems):
        seed, notes = seed_of(contents.name or ""), []
        keys: list[int | str] = [seed] if seed else [*sorted(_record_ids(contents))]
        if contents.damaged:
            notes.append(f"damaged: graded on the whole answers left ({len(contents.records['attempts'])})")
        if hand_in := next((known[key] for key in keys if key in known), None):
            notes.append(f"duplicate: merged with {hand_in.files[0]}")
            if not _record_ids(contents) & _record_ids(hand_in.contents):
                notes[-1] += ", which has the same name but no answer in common: are they two people?"
            hand_in.files.append(name)
        else:
            hand_ins.append(hand_in := HandIn(Contents(), seed, [name]))
        hand_in.contents.merge(contents)
        known.update(dict.fromkeys(keys, hand_in))
        hand_in.notes += [f"{name}: {note}" for note in notes]
        problems += [f"{name}: {note}" for note in notes]
    return sorted(hand_ins, key=lambda each: each.label.casefold()), problems
