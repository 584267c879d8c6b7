"""What the labs of several chapters share when they call the wire solver."""

from typing import Any

from antcourse.plots import GREY, Pen
from antcourse.wires import Ground

GROUNDS = {
    "perfect": Ground(),
    "sea water": Ground(81, 5),
    "average soil": Ground(13, 0.005),
    "dry soil": Ground(4, 0.001),
}


def say_solving(pen: Pen, ax: Any) -> None:
    """Say, in the panel that it will fill, that the solver is waiting for the controls to rest."""
    pen.text(ax, 0.5, 0.5, "solving when you stop", xycoords="axes fraction", color=GREY, backed=True)
