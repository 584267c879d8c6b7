"""Gain plots that the labs of chapter 7 share."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse import plots, waves
from antcourse._types import FloatArray
from antcourse.labs._levels import floored_db
from antcourse.pattern import Pattern
from antcourse.plots import GREY, Pen

CIRCLE = np.radians(np.arange(-180, 181, 2))
SKY = np.radians(np.arange(-90, 91, 2))


def dress_gain(ax: Any, lowest: int, highest: int, curves: dict[str, Any], *, azimuth: bool = False) -> None:
    """Give a polar panel a ring at every 10 dBi, and a legend of its `curves`."""
    plots.dress_polar(ax, azimuth=azimuth)
    rings = [level for level in range(-40, highest, 10) if level > lowest]
    ax.set_yticks(rings, [f"{level} dBi" if level >= 0 else "" for level in rings], color=GREY, fontsize=8)
    ax.set_ylim(lowest, highest)
    plots.legend(ax, curves, loc="lower center", bbox_to_anchor=(0.5, 1.15), ncols=2, borderaxespad=0)


def gain_dbi(pattern: Pattern, watts: float, theta: ArrayLike, phi: ArrayLike) -> FloatArray:
    """Return the gain from the power accepted, which is quicker than integrating the pattern.

    A negative θ is on the far side of the z axis.
    """
    theta = np.asarray(theta)
    gain = waves.gain(pattern.intensity(abs(theta), np.where(theta < 0, np.pi, 0) + phi), watts)
    return floored_db(gain, -90)


def draw_gain(pen: Pen, ax: Any, levels_dbi: FloatArray, angles: FloatArray = CIRCLE, **style: Any) -> None:
    """Draw gains on a panel from `dress_gain`."""
    pen.line(ax, angles, np.clip(levels_dbi, *ax.get_ylim()), **{"clip_on": False, **style})


def shade_ground(ax: Any) -> None:
    """Grey the lower half of a panel from `dress_gain`."""
    Pen().fill(ax, np.linspace(0.5, 1.5, 41) * np.pi, ax.get_ylim()[1], color=GREY, alpha=0.2)
