"""An interactive antenna course, and the physics behind it.

Names load on first use, so a script that only computes never imports Matplotlib or ipywidgets.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from antcourse import (
        antennas,
        arrays,
        coordinates,
        course,
        dipoles,
        drawings,
        exercises,
        files,
        labs,
        learner,
        matching,
        modelling,
        pattern,
        plots,
        radiation,
        systems,
        teaching,
        units,
        waves,
        wires,
    )
    from antcourse.labs import Lab, live
    from antcourse.pattern import Cut, Pattern

__version__ = "0.1.0"

__all__ = [
    "Cut",
    "Lab",
    "Pattern",
    "antennas",
    "arrays",
    "coordinates",
    "course",
    "dipoles",
    "drawings",
    "exercises",
    "files",
    "labs",
    "learner",
    "live",
    "matching",
    "modelling",
    "pattern",
    "plots",
    "radiation",
    "systems",
    "teaching",
    "units",
    "waves",
    "wires",
]

_HOME_MODULE = {"Cut": "pattern", "Pattern": "pattern", "Lab": "labs", "live": "labs"}


def __getattr__(name: str) -> Any:
    if name in _HOME_MODULE:
        return getattr(import_module(f"{__name__}.{_HOME_MODULE[name]}"), name)
    if name in __all__:
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
