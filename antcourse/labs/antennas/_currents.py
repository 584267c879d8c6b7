"""Solved currents on shapes with too many wires for a curve beside each."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._types import FloatArray
from antcourse.plots import RED, Pen
from antcourse.wires import Model


def skeleton(model: Model) -> FloatArray:
    """Return the points of all the wires, with a row of NaN after each, so that one line draws them."""
    return np.concatenate([np.r_[wire.points, [[np.nan] * 3]] for wire in model.wires])


def draw_current_dots(pen: Pen, ax: Any, x: ArrayLike, y: ArrayLike, currents: ArrayLike) -> None:
    """Put a red dot on each segment, larger for each doubling of its current, down to a sixteenth of the largest."""
    halvings = np.floor(-np.log2(np.abs(currents) / np.abs(currents).max() + 1e-9).clip(max=0))
    crowding = min(1, (100 / halvings.size) ** 0.35)  # or the dots would hide a fine shape
    for step, size in enumerate(crowding * np.array([6.5, 4.6, 3.0, 1.6])):
        here = halvings == step
        pen.dot(ax, np.asarray(x)[here], np.asarray(y)[here], color=RED, markersize=size, markeredgewidth=0)
