"""An interactive antenna course, and the physics behind it.

Names load on first use, so a script that only computes never imports Matplotlib or ipywidgets.
"""

from typing import TYPE_CHECKING

from antcourse import _lazy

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

__getattr__, __dir__ = _lazy.on_first_use(__name__, {"pattern": "Cut Pattern", "labs": "Lab live"})
