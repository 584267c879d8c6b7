"""Polar and rectangular plots of cuts."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from antcourse._checks import finite, require, single
from antcourse.pattern import Cut
from antcourse.plots._figure import Picture, legend, panels
from antcourse.plots._pen import Pen
from antcourse.plots._style import GREY, INK, RED, SERIES


def _floor(floor_db: float) -> float:
    floor_db = single("floor_db", finite("floor_db", floor_db))
    require("floor_db", floor_db, floor_db < 0, "below 0")
    return floor_db


def _levels(floor_db: float) -> list[float]:
    ticks = MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(floor_db, 0)
    return [float(tick) for tick in ticks if floor_db <= tick <= 0]


def _signed(number: float, unit: str) -> str:
    return f"{number + 0.0:g}{unit}".replace("-", "−")


def dress_polar(ax: Any, *, azimuth: bool = False, floor_db: float = -30) -> None:
    """Give a polar panel dB rings, with θ clockwise from the top or, for `azimuth`, φ from the right."""
    spokes = range(0, 360, 30)
    ax.set_theta_zero_location("E" if azimuth else "N")
    ax.set_theta_direction(1 if azimuth else -1)
    labels = [_signed(angle if azimuth or angle <= 180 else angle - 360, "°") for angle in spokes]
    ax.set_thetagrids(spokes, ["φ = 0°" if azimuth else "θ = 0°", *labels[1:]])
    # Either way, since a lab may dress one panel now for θ and now for φ.
    first, second = ax.xaxis.get_major_ticks()[:2]
    first.label1.set_horizontalalignment("left" if azimuth else "center")
    first.set_pad(-5 if azimuth else second.get_pad())
    rings = [level for level in _levels(_floor(floor_db)) if floor_db < level < 0]
    ax.set_ylim(floor_db, 0)
    # The inner rings have little room between the lobes, so only the outermost carries the unit.
    ring_labels = [_signed(level, " dB" if level == rings[-1] else "") for level in rings]
    ax.set_yticks(rings, ring_labels, color=GREY, fontsize=8, ha="center")
    ax.set_rlabel_position(270 if azimuth else 180)


def dress_rectangular(ax: Any, *, azimuth: bool = False, floor_db: float = -30) -> None:
    """Give a plot panel the axes of a cut: level against θ or, for `azimuth`, against φ."""
    start = 0 if azimuth else -180
    ax.set(xlim=(start, start + 360), xticks=np.arange(start, start + 361, 90))
    ax.set(ylim=(_floor(floor_db), -0.06 * floor_db), yticks=_levels(floor_db))
    ax.set(xlabel="φ (degrees)" if azimuth else "θ (degrees)", ylabel="level (dB)")


def draw_cut(pen: Pen, ax: Any, cut: Cut, *, marks: bool = True, **style: Any) -> None:
    """Draw a cut, relative to its own peak, on a panel from `dress_polar` or `dress_rectangular`.

    With `marks`, red dots show the half-power points and a black triangle the highest sidelobe.
    """
    floor_db = ax.get_ylim()[0]

    def along(angle_deg: Any) -> Any:
        if ax.name == "polar":
            return np.radians(angle_deg)
        return (np.asarray(angle_deg) - cut.angles_deg[0]) % 360 + cut.angles_deg[0]

    angles = np.radians(cut.angles_deg)
    levels = np.maximum(cut.level_db(angles), floor_db)
    pen.line(
        ax, angles if ax.name == "polar" else cut.angles_deg, levels, pin=True, **{"clip_on": False, **style}
    )
    if marks and cut.half_power_deg is not None:
        pen.dot(ax, along(cut.half_power_deg), [10 * np.log10(0.5)] * 2, color=RED, markersize=5)
    if marks and cut.sidelobes and cut.sidelobes[0].level_db > floor_db:
        lobe = cut.sidelobes[0]
        pen.dot(ax, along(lobe.angle_deg), lobe.level_db, marker="v", color=INK, clip_on=False)


def _plot(kind: str, cuts: Sequence[Cut], labels: Sequence[str] | None, floor_db: float) -> Picture:
    if not cuts or not all(isinstance(cut, Cut) for cut in cuts):
        raise ValueError("give one or more cuts, such as pattern.cut(phi_deg=0)")
    if labels is not None and len(labels) != len(cuts):
        raise ValueError(f"labels must name each of the {len(cuts)} cuts, not {len(labels)}")
    azimuth = cuts[0].theta_deg is not None
    if any((cut.theta_deg is not None) != azimuth for cut in cuts):
        raise ValueError("cuts in one plot must all be taken at a fixed phi_deg or all at a fixed theta_deg")
    figure, (ax,) = panels(kind, size=(640, 340))
    (dress_polar if kind == "polar" else dress_rectangular)(ax, azimuth=azimuth, floor_db=floor_db)
    styles = [{"color": SERIES[n % 6], "linestyle": ("-", "--", "-.")[n % 3]} for n in range(len(cuts))]
    for cut, style in zip(cuts, styles, strict=True):
        draw_cut(Pen(), ax, cut, marks=len(cuts) == 1, **style)
    if labels is not None:
        place = {"loc": "upper left", "bbox_to_anchor": (1.1, 1.1)} if kind == "polar" else {}
        legend(ax, dict(zip(labels, styles, strict=True)), **place)
    elif cuts[0].beamwidth_deg is not None and len(cuts) == 1:
        ax.set_title(f"{cuts[0].beamwidth_deg:.3g}° between the half-power points (red)")
    figure.description = (
        f"A {'polar' if kind == 'polar' else 'rectangular'} plot of level in dB against angle"
    )
    return figure


def polar_cut(*cuts: Cut, labels: Sequence[str] | None = None, floor_db: float = -30) -> Picture:
    """Return a polar plot of one or more cuts, each in dB below its own peak, down to `floor_db`."""
    return _plot("polar", cuts, labels, floor_db)


def rectangular_cut(*cuts: Cut, labels: Sequence[str] | None = None, floor_db: float = -40) -> Picture:
    """Return a plot of level against angle for one or more cuts, each in dB below its own peak."""
    return _plot("plot", cuts, labels, floor_db)
