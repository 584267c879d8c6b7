"""Read and write the bytes of a progress file. docs/workspace.md describes the format."""

import json
import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from antcourse.learner._progress_name import LONGEST_NAME, tidy_name

FORMAT = "antcourse-progress"
VERSION = 1
LARGEST_FILE = 5_000_000  # bytes, of an upload or a hand-in: some 20,000 attempts
TOO_LARGE = f"it is over {LARGEST_FILE // 10**6} MB, which is too large for a progress file"
_MOST_SALVAGED = 50_000  # records, so that a file of nothing but openings cannot take minutes

Record = dict[str, Any]

_REVEAL = {"id": str, "time": str, "exercise": str, "seed": int}
_FIELDS = {
    "attempts": _REVEAL | {"answer": str, "correct": bool, "solution_shown": bool},
    "solutions_shown": _REVEAL,
}


@dataclass
class Contents:
    """The records of a progress file. Fields that this version does not know are carried along."""

    records: dict[str, list[Record]] = field(default_factory=lambda: {name: [] for name in _FIELDS})
    others: Record = field(default_factory=dict)
    name: str | None = None
    damaged: bool = False
    newer: bool = False

    def merge(self, other: "Contents") -> None:
        for name, records in self.records.items():
            by_id: dict[str, Record] = {}
            for record in (*records, *other.records[name]):
                by_id.setdefault(record["id"], record)
            records[:] = sorted(by_id.values(), key=lambda record: record["time"])
        self.others = other.others | self.others
        self.name = self.name or other.name


def _is_record(value: Any, name: str) -> bool:
    fields = _FIELDS[name]
    return isinstance(value, dict) and [*map(type, map(value.get, fields))] == [*fields.values()]


def _as_name(value: Any) -> str | None:
    return tidy_name(str(value))[:LONGEST_NAME] if type(value) in (str, int) else None


def _salvage(content: bytes) -> Contents:
    """Pick out every record that is still whole."""
    text = content.decode(json.detect_encoding(content), "replace")
    version = re.search(r'"version":\s*(\d{1,6})', text)
    contents = Contents(damaged=True, newer=version is not None and int(version[1]) > VERSION)
    decoder = json.JSONDecoder()
    if named := re.search(r'"name":\s*("(?:[^"\\]|\\.){0,1200}")', text):
        with suppress(ValueError):
            contents.name = _as_name(json.loads(named[1]))
    for opening in islice(re.finditer(r'\{\s*"(?:id|answer|exercise|time)"', text), _MOST_SALVAGED):
        try:
            value, _ = decoder.raw_decode(text[opening.start() : opening.start() + 50_000])
        except (ValueError, RecursionError):
            continue
        name = "attempts" if "answer" in value or "correct" in value else "solutions_shown"
        if _is_record(value, name):
            contents.records[name].append(value)
    return contents


def parse(content: bytes) -> Contents:
    """Return what can be read. Bytes, so that JSON's own detection copes with a BOM and UTF-16."""
    try:
        document = json.loads(content)
    except (ValueError, RecursionError):
        return _salvage(content)
    if not isinstance(document, dict) or type(document.get("version")) is not int:
        return _salvage(content)
    ours = document.get("format") == FORMAT
    contents = Contents(newer=ours and document["version"] > VERSION, damaged=not ours)
    if ours:
        contents.name = _as_name(document.pop("name", None))
    for name in _FIELDS:
        listed = document.pop(name, None)
        if isinstance(listed, list):
            contents.records[name] = [record for record in listed if _is_record(record, name)]
        contents.damaged |= contents.records[name] != listed
    contents.others = {key: value for key, value in document.items() if key not in ("format", "version")}
    return contents


def parse_copy(content: bytes) -> Contents:
    """Return what can be read of an upload or a hand-in, or raise a ValueError that says why nothing can."""
    if len(content) > LARGEST_FILE:
        raise ValueError(TOO_LARGE)
    if not content.strip():
        raise ValueError("it is empty")
    if content.startswith(b"PK\x03\x04"):
        raise ValueError("it is a zip archive or an office document, not a progress file")
    contents = parse(content)
    if contents.damaged and FORMAT not in content.decode(json.detect_encoding(content), "replace"):
        if not contents.records["attempts"]:
            raise ValueError("it is not a progress file")
    elif contents.newer:
        raise ValueError("it comes from a newer antcourse, so upgrade this one")
    if contents.damaged and not contents.records["attempts"]:
        raise ValueError("it is damaged, and no answer in it can be read")
    return contents


def serialise(contents: Contents) -> bytes:
    # The name goes first, so that a file that is cut short still has it.
    named = {"name": contents.name} if contents.name else {}
    document = {"format": FORMAT, "version": VERSION, **named, **contents.others, **contents.records}
    # ASCII with escapes, which no editor's choice of code page can garble.
    return json.dumps(document, indent=1).encode("ascii") + b"\n"
