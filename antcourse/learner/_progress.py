"""The learner's attempts, kept safe in the workspace."""

import hashlib
import os
import threading
import uuid
from dataclasses import dataclass, fields
from datetime import UTC, datetime
from pathlib import Path

from antcourse.learner._files import PRIVATE_FOLDER, lock, write_whole
from antcourse.learner._progress_format import Contents, Record, parse, parse_copy, serialise
from antcourse.learner._progress_name import LONGEST_NAME, seed_of, tidy_name
from antcourse.learner._workspace import current_workspace

_LONGEST_ANSWER = 4000  # characters

# By workspace: what could not be saved yet. It goes in with the next save that works.
_unsaved: dict[Path, Contents] = {}
# A kernel answers widgets on one thread while it runs cells on another.
_SAVING = threading.Lock()


def _add_news(contents: Contents, news: Contents) -> None:
    contents.merge(news)
    if news.name is not None:
        contents.name = news.name


@dataclass(frozen=True)
class Attempt:
    """One checked answer, as it was typed. `time` is ISO 8601 in UTC."""

    exercise: str
    seed: int
    answer: str
    correct: bool
    solution_shown: bool
    time: str


class Progress:
    """The progress file of a workspace: by default, of the one that this notebook is in.

    No method raises for trouble with the file. It is put in `notice`, for the learner to read.

    Attributes
    ----------
    path
        The file.
    notice
        What went wrong in the last read or save and what was done about it, or "".
    """

    def __init__(self, workspace: str | os.PathLike[str] | None = None) -> None:
        self._workspace = Path(workspace) if workspace is not None else current_workspace()
        self.path = self._workspace / "progress.json"
        self._backup = self._workspace / PRIVATE_FOLDER / "progress.backup.json"
        self.notice = ""

    @property
    def name(self) -> str:
        """The learner's name or number, or "". `seed_of` gives the seed of their own numbers."""
        return self._everything().name or ""

    def set_name(self, name: str | int) -> None:
        """Save the learner's name or number; "" removes it. Earlier attempts are kept."""
        tidy = tidy_name(str(name))
        if len(tidy) > LONGEST_NAME:
            raise ValueError(f"name must have at most {LONGEST_NAME} characters, not {len(tidy)}")
        self._store(Contents(name=tidy))

    def to_bytes(self) -> bytes:
        """Return a progress file with everything in it, even what could not be saved."""
        contents = self._everything()
        return self.path.read_bytes() if contents.newer else serialise(contents)

    def merge(self, content: bytes) -> str:
        """Add the records of another progress file to these, and return what happened, in words.

        Its name is taken only if there is none here. What is no progress file raises a ValueError.
        """
        theirs, mine = parse_copy(content), self._everything()
        known = {each["id"] for each in mine.records["attempts"]}
        added = len({each["id"] for each in theirs.records["attempts"]} - known)
        words = [f"Answers added: {added}. Already here, and kept: {len(known)}."]
        if theirs.damaged:
            words.append("That file is damaged, so only its whole records were taken.")
            theirs.others = {}
        if mine.name and theirs.name and seed_of(mine.name) != seed_of(theirs.name):
            words.append(
                f"That file has the name “{theirs.name}”, but you are still “{mine.name}”, so its answers "
                "do not count as on your own numbers. If its name is the right one, enter it."
            )
        theirs.name = None if mine.name else theirs.name
        self._store(theirs)
        return " ".join(words)

    def attempts(self, exercise: str | None = None) -> list[Attempt]:
        """Return the attempts at one exercise, or at all, oldest first."""
        names = [item.name for item in fields(Attempt)]
        records = self._everything().records["attempts"]
        return [
            Attempt(*map(each.__getitem__, names)) for each in records if exercise in (None, each["exercise"])
        ]

    def solution_shown(self, exercise: str, seed: int) -> bool:
        """Return whether the learner has seen the solution for these numbers."""
        records = self._everything().records["solutions_shown"]
        return any((each["exercise"], each["seed"]) == (exercise, seed) for each in records)

    def record_attempt(self, exercise: str, seed: int, answer: str, correct: bool) -> None:
        """Save an attempt, with whether its solution had been shown by then."""
        details = {"answer": answer[:_LONGEST_ANSWER], "correct": bool(correct)}
        details["solution_shown"] = self.solution_shown(exercise, seed)
        self._add("attempts", exercise, seed, details)

    def record_solution_shown(self, exercise: str, seed: int) -> None:
        """Save that the solution for these numbers has been shown."""
        if not self.solution_shown(exercise, seed):
            self._add("solutions_shown", exercise, seed, {})

    def _read(self) -> tuple[Contents, bytes]:
        try:
            content = self.path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return Contents(), b""
        contents = parse(content)
        if contents.damaged and not contents.newer:
            backup = parse(self._backup.read_bytes() if self._backup.is_file() else b"")
            contents.merge(backup)
            contents.newer = backup.newer
            self.notice = "progress.json was damaged. " + (
                "What could still be read of it was recovered."
                if backup.damaged
                else "Your answers were recovered from it and from its backup."
            )
        if contents.newer:
            self.notice = (
                "progress.json comes from a newer antcourse. Upgrade it: until then nothing is saved."
            )
        return contents, content

    def _everything(self) -> Contents:
        self.notice = ""
        try:
            contents, _ = self._read()
        except OSError as error:
            contents, self.notice = Contents(), f"progress.json could not be read ({error.strerror})."
        _add_news(contents, _unsaved.get(self._workspace, Contents()))
        return contents

    def _add(self, name: str, exercise: str, seed: int, details: Record) -> None:
        now = datetime.now(UTC).isoformat(timespec="microseconds")
        record = {"id": uuid.uuid4().hex, "time": now, "exercise": exercise, "seed": int(seed), **details}
        news = Contents()
        news.records[name].append(record)
        self._store(news)

    def _store(self, news: Contents) -> None:
        self.notice = ""
        try:
            with _SAVING:
                _add_news(_unsaved.setdefault(self._workspace, Contents()), news)
                with lock(self._workspace, "progress", timeout=5):
                    self._save()
        except (OSError, NotImplementedError) as error:  # the latter: a file system without locks
            cause = getattr(error, "strerror", None) or "the file is locked"
            self.notice = (
                f"Your progress could not be saved ({cause}). You can carry on: it is kept while this "
                "notebook runs, and saved with your next answer once the folder can be written to."
            )

    def _save(self) -> None:
        contents, content = self._read()
        if contents.newer:
            return
        if contents.damaged:
            copy = self.path.with_name(f"progress.damaged-{hashlib.sha256(content).hexdigest()[:8]}.json")
            write_whole(copy, content)
            self.notice += f" The damaged file is kept as {copy.name}."
        _add_news(contents, _unsaved.get(self._workspace, Contents()))
        content = serialise(contents)
        write_whole(self._backup, content)
        write_whole(self.path, content)
        _unsaved.pop(self._workspace, None)
