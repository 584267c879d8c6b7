"""A copy of the course in which the "compute it yourself" cells wait to be typed in front of a class."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from antcourse.learner import Update, update_workspace
from antcourse.learner._files import PRIVATE_FOLDER, write_whole
from antcourse.learner._workspace import START, require_room, shipped_notebooks

_TAG = "live-coding"
_MARK = Path(PRIVATE_FOLDER, "live-coding")
_FOLDED = "# The full cell: click to open it.\n"

Cell = dict[str, Any]


def is_live_coding(folder: Path) -> bool:
    return (folder / _MARK).is_file()


def update_live_coding(folder: str | os.PathLike[str]) -> Update:
    """Make a live-coding copy of the course or bring it up to date, as `learner.update_workspace` does.

    Each cell to be typed keeps only its comments. The full cell lies folded below it, where Run All finds it.
    """
    workspace = Path(folder).expanduser()
    if (workspace / START).exists() and not is_live_coding(workspace):
        raise ValueError(
            f"{workspace} is an ordinary workspace; give the live-coding copy a folder of its own"
        )
    require_room(workspace, shipped_notebooks())
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "notebooks")
        shutil.copytree(
            shipped_notebooks(), source, ignore=shutil.ignore_patterns(".*"), copy_function=shutil.copyfile
        )
        for path in source.rglob("*.ipynb"):
            notebook = json.loads(path.read_bytes())
            notebook["cells"] = [each for cell in notebook["cells"] for each in _for_typing(cell)]
            path.write_text(json.dumps(notebook, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
        # First, so that a copy that was interrupted can be finished.
        write_whole(
            workspace / _MARK, b"This workspace's live cells are emptied, and updates keep them so.\n"
        )
        return update_workspace(workspace, source)


def _for_typing(cell: Cell) -> Iterator[Cell]:
    if _TAG not in cell["metadata"].get("tags", ()):
        yield cell
        return
    lines = "".join(cell["source"]).splitlines(keepends=True)
    yield cell | {
        "source": [line for line in lines if line.startswith("#")],
        "outputs": [],
        "execution_count": None,
    }
    folded = {
        "collapsed": True,
        "jupyter": {"source_hidden": True, "outputs_hidden": True},
        "slideshow": {"slide_type": "slide"},
    }
    yield cell | {"id": f"{cell['id']}-full", "source": [_FOLDED, *lines], "metadata": folded}
