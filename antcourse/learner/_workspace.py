"""The learner's own copy of the notebooks."""

import hashlib
import itertools
import json
import os
from dataclasses import dataclass, field
from pathlib import Path

from antcourse.learner._files import PRIVATE_FOLDER, lock, write_whole

START = "0_start_here.ipynb"

_RECORD = Path(PRIVATE_FOLDER, "workspace.json")
_VERSION = 1


@dataclass(frozen=True)
class Update:
    """What `update_workspace` did, as paths inside the workspace.

    Attributes
    ----------
    added
        New lessons, and deleted ones that came back.
    updated
        Lessons that the learner had not changed, replaced by a newer version.
    beside
        For each lesson that the learner had changed, where its newer version was put.
    damaged
        For each lesson that no longer reads as a notebook, where a fresh copy was put.
    """

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    beside: dict[str, str] = field(default_factory=dict)
    damaged: dict[str, str] = field(default_factory=dict)


def default_workspace() -> Path:
    """Return the folder that `antcourse` opens: $ANTCOURSE_WORKSPACE, or antcourse-workbook at home."""
    return Path(os.environ.get("ANTCOURSE_WORKSPACE") or Path.home() / "antcourse-workbook").expanduser()


def current_workspace() -> Path:
    """Return where progress is kept: $ANTCOURSE_WORKSPACE, the workspace around this folder, or the default."""
    if not os.environ.get("ANTCOURSE_WORKSPACE"):
        try:
            here = Path.cwd()
            for folder in (here, *here.parents):
                if (folder / _RECORD).is_file() or (folder / START).is_file():
                    return folder
        except OSError:  # the folder has gone, or one above it is private
            pass
    return default_workspace()


def shipped_notebooks() -> Path:
    """Return the course's own notebooks: inside the installed package, or beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    for folder in (package / "notebooks", package.parent / "notebooks"):
        if (folder / START).is_file():
            return folder
    raise FileNotFoundError("this installation of antcourse has no notebooks; install it again")


def _cell_sources(content: bytes) -> list[str] | None:
    """Return what the cells of a notebook say, or None if this is no notebook."""
    try:
        sources = ["".join(cell["source"]) for cell in json.loads(content)["cells"]]
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
    # Running the last cell appends an empty one, and that is no change.
    return [source for source in sources if source.strip()]


def _fingerprint(content: bytes) -> str:
    """Identify a notebook by its cell sources alone, and any other file by its bytes."""
    sources = _cell_sources(content)
    return hashlib.sha256(content if sources is None else json.dumps(sources).encode()).hexdigest()


def _delivered_before(workspace: Path) -> dict[str, list[str]]:
    """Return the fingerprints delivered so far. Without them, whatever differs counts as the learner's work."""
    try:
        record = json.loads((workspace / _RECORD).read_bytes())
        newer = record["version"] > _VERSION
    except (FileNotFoundError, ValueError, KeyError, TypeError, RecursionError):
        return {}
    if newer:
        raise ValueError(
            f"{workspace} was made by a newer antcourse; upgrade this one, or choose another folder"
        )
    try:
        return {name: [str(each) for each in versions] for name, versions in record["delivered"].items()}
    except (KeyError, TypeError, AttributeError):
        return {}


def _place_beside(path: Path, known: list[str]) -> Path:
    """Return a name for a new version: a free one, or that of an earlier new version left untouched."""
    names = (f"{path.stem}.new{n if n > 1 else ''}{path.suffix}" for n in itertools.count(1))
    options = map(path.with_name, names)
    return next(
        p for p in options if not p.exists() or (p.is_file() and _fingerprint(p.read_bytes()) in known)
    )


def require_room(workspace: Path, source: Path) -> None:
    """Refuse a place that cannot hold a copy of `source`."""
    if workspace.exists() and not workspace.is_dir():
        raise ValueError(f"{workspace} is a file; the workspace must be a folder")
    if source.resolve() in workspace.resolve().parents:
        raise ValueError(f"{workspace} is inside the course's own notebooks; choose a folder elsewhere")


def update_workspace(folder: str | os.PathLike[str], source: str | os.PathLike[str] | None = None) -> Update:
    """Make a workspace or bring it up to date, never overwriting a file that the learner changed.

    `source` is the folder of notebooks to deliver: the course's own by default.
    """
    workspace, source = Path(folder).expanduser(), Path(source or shipped_notebooks())
    require_room(workspace, source)
    update = Update()
    with lock(workspace, "workspace", timeout=30):
        delivered = _delivered_before(workspace)
        for original in sorted(source.rglob("*")):
            relative = original.relative_to(source)
            hidden = any(part.startswith((".", "__", "progress")) for part in relative.parts)
            if hidden or not original.is_file():
                continue
            name, path, content = relative.as_posix(), workspace / relative, original.read_bytes()
            new, known = _fingerprint(content), delivered.setdefault(name, [])
            present = _fingerprint(path.read_bytes()) if path.exists() else None
            if present is None:
                write_whole(path, content)
                update.added.append(name)
            elif present != new and present in known:
                write_whole(path, content)
                update.updated.append(name)
            elif _cell_sources(content) is not None and _cell_sources(path.read_bytes()) is None:
                copy = _place_beside(path, [*known, new])
                write_whole(copy, content)
                update.damaged[name] = copy.relative_to(workspace).as_posix()
            elif present != new and new not in known[-1:]:
                copy = _place_beside(path, [*known, new])
                write_whole(copy, content)
                update.beside[name] = copy.relative_to(workspace).as_posix()
            delivered[name] = [*(each for each in known if each != new), new]
        record = {"format": "antcourse-workspace", "version": _VERSION, "delivered": delivered}
        write_whole(workspace / _RECORD, json.dumps(record, indent=1).encode())
    return update
