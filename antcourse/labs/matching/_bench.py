"""What the matching labs share: a solved dipole that answers at once, and a sweep of the match."""

from functools import cache
from typing import Any

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse import matching
from antcourse._types import ComplexArray
from antcourse.dipoles import Dipole
from antcourse.plots import GREY, Pen

FREQUENCY = 146e6
SWEEP = np.linspace(126e6, 166e6, 161)


class _Sampled:
    """An antenna solved once, over the two octaves in which a bandwidth is sought."""

    def __init__(self, antenna: Any) -> None:
        sweep = FREQUENCY * np.geomspace(0.5, 2, 121)
        self._spline = scipy.interpolate.CubicSpline(sweep, antenna.impedance(sweep))

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        return self._spline(frequency)


@cache
def solved_dipole(length: float, radius: float = 1e-3) -> _Sampled:
    return _Sampled(Dipole(length, radius).wires())


def named_load(name: str) -> Any:
    """Return the load of a menu entry such as "0.8 m dipole" or "300 Ω resistor"."""
    size = float(name.split()[0])
    return solved_dipole(size) if name.endswith("dipole") else size


def dress_sweep(ax: Any) -> None:
    ax.set(xlim=SWEEP[[0, -1]] / 1e6, xticks=range(126, 167, 10), ylim=(30, 0), yticks=[0, 10, 20, 30])
    ax.set(xlabel="frequency (MHz)", ylabel="return loss (dB)")
    Pen().line(
        ax, ax.get_xlim(), [matching.return_loss_db(1 / 3)] * 2, color=GREY, linewidth=1, linestyle="--"
    )


def draw_sweep(pen: Pen, ax: Any, network: matching.Network, load: Any, **style: Any) -> None:
    pen.line(
        ax, SWEEP / 1e6, np.minimum(matching.return_loss_db(network.reflection(load, SWEEP)), 40), **style
    )


def megahertz_wide(network: matching.Network, load: Any) -> float | None:
    band = network.matched_band(load, FREQUENCY)
    return None if band is None else float(f"{(band.highest - band.lowest) / 1e6:.3g}")
