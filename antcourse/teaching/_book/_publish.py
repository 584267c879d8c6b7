"""Move a finished site into the user's folder, touching only what an earlier book wrote there."""

import hashlib
import json
import tempfile
from collections.abc import Iterable
from pathlib import Path

from antcourse.learner._files import write_whole

RECORD = ".antcourse-book.json"

# For each file, the SHA-256 of every version that may be the book's own.
Written = dict[str, list[str]]


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _written_before(folder: Path) -> Written:
    try:
        files = json.loads((folder / RECORD).read_bytes())["files"]
        return {name: [str(each) for each in digests] for name, digests in files.items()}
    except FileNotFoundError:
        return {}
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise ValueError(
            f"{folder / RECORD} is damaged, so the book cannot tell its files from yours; choose another folder"
        ) from None


def _record(folder: Path, written: Written) -> None:
    write_whole(folder / RECORD, json.dumps({"format": "antcourse-book", "files": written}).encode())


def _is_ours(folder: Path, name: str, written: Written) -> bool:
    path = folder / name
    # A link, or a ".." in the record, resolves to somewhere else.
    in_place = path.resolve() == folder.resolve() / name and folder.resolve() in path.resolve().parents
    return in_place and path.is_file() and _digest(path) in written.get(name, ())


def _require_free(folder: Path, names: Iterable[str], written: Written) -> None:
    in_the_way = set()
    for name in names:
        path = folder / name
        if path.is_symlink() or (path.exists() and not _is_ours(folder, name, written)):
            in_the_way.add(name)
        for parent in Path(name).parents[:-1]:
            if (folder / parent).is_symlink() or (folder / parent).is_file():
                in_the_way.add(parent.as_posix())
    if in_the_way:
        first, *others = sorted(in_the_way)
        raise ValueError(
            f"the book would overwrite {folder / first}{f' and {len(others)} more' if others else ''}, which you "
            "made or changed. Nothing was written: move your work, or choose another folder"
        )


def require_room(folder: Path) -> None:
    """Refuse now what would plainly be refused after the build."""
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file; the book needs a folder")
    written = _written_before(folder)
    _require_free(folder, ["index.html"], written)
    folder.mkdir(parents=True, exist_ok=True)
    try:
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise ValueError(f"cannot write in {folder}: {error.strerror}") from None


def publish(site: Path, folder: Path) -> None:
    """Copy `site` into `folder`, and remove the untouched files of an earlier book that it no longer has."""
    new = {path.relative_to(site).as_posix(): [_digest(path)] for path in site.rglob("*") if path.is_file()}
    old = _written_before(folder)
    either = {name: old.get(name, []) + new.get(name, []) for name in old | new}
    _require_free(folder, new, either)
    _record(folder, either)  # first, so that an interrupted copy can be taken up again
    for name in new:
        if not _is_ours(folder, name, new):
            write_whole(folder / name, (site / name).read_bytes())
    for name in old.keys() - new.keys():
        if _is_ours(folder, name, old):
            (folder / name).unlink()
    _record(folder, new)
