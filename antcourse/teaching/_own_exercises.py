"""Load a lecturer's own exercises."""

import runpy
import sys
import traceback
from pathlib import Path


def load_exercises(path: Path) -> None:
    """Run the lecturer's file, which defines exercises. No hand-in ever comes here."""
    from antcourse.exercises._catalogue import DEFINED, get

    if path.suffix != ".py" or not path.is_file():
        raise ValueError(f"{path}: the exercises must be in a Python file (.py) that exists")
    before = dict(DEFINED)
    sys.path.append(str(path.parent))  # it may import its neighbours
    try:
        runpy.run_path(str(path))
        added = [get(id) for id, make in DEFINED.items() if before.get(id) is not make]
    except (Exception, SystemExit) as error:
        lines = [
            each.lineno for each in traceback.extract_tb(error.__traceback__) if each.filename == str(path)
        ]
        where = f", line {lines[-1]}" if lines else ""
        raise ValueError(f"{path}{where}: {type(error).__name__}: {error}") from None
    finally:
        sys.path.remove(str(path.parent))
    if not added:
        raise ValueError(f"{path} defines no exercise: decorate each one with exercises.define(id)")
