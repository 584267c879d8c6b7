"""Write a learner's files so that a crash or a second writer cannot damage them."""

import glob
import os
import time
import uuid
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from filelock import BaseFileLock

PRIVATE_FOLDER = ".antcourse"


def lock(workspace: Path, name: str, timeout: float) -> "BaseFileLock":
    """Return a lock that the system releases if its holder is killed. Timing out is an OSError."""
    from filelock import FileLock  # slow to import, and most runs of a notebook save nothing

    (workspace / PRIVATE_FOLDER).mkdir(parents=True, exist_ok=True)
    return FileLock(workspace / PRIVATE_FOLDER / f"{name}.lock", timeout=timeout)


def write_whole(path: Path, content: bytes) -> None:
    """Leave `path` either as it was or with all of `content`. The caller holds the lock."""
    path.parent.mkdir(parents=True, exist_ok=True)
    for left_by_a_crash in path.parent.glob(f".{glob.escape(path.name)}.????????.tmp"):
        left_by_a_crash.unlink(missing_ok=True)
    temporary = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.tmp")
    try:
        with temporary.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        for _ in range(5):
            try:
                temporary.replace(path)
                return
            except PermissionError:  # Windows, while another program is reading the file
                time.sleep(0.02)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
