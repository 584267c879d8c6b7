"""Figures that pyplot never sees: nothing global holds them, and no global setting is changed."""

import base64
import math
import threading
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import NullLocator

from antcourse.plots._canvas import Canvas
from antcourse.plots._encoding import Pixels, small_png
from antcourse.plots._projector import magnification
from antcourse.plots._style import GREY, GRID, SERIES

DPI = 90  # Matplotlib's 10-point type is then the size of the notebook's own
LAB_SIZE = (720, 340)  # pixels: with its controls and readouts, a lab then fits a 1366×768 window

# Kernels answer widgets on a second thread, and Matplotlib is not thread-safe.
DRAWING = threading.RLock()

# Left, right, bottom and top, in pixels. Fixed margins spare every lab a layout pass.
_MARGINS = {
    "plot": (60, 14, 44, 26),
    "map": (56, 10, 44, 26),
    "polar": (48, 48, 32, 52),
    "sketch": (4, 4, 4, 26),
}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Picture(Figure):
    """A Matplotlib figure that shows itself sharply in a notebook.

    Attributes
    ----------
    description
        What it shows, in words, for readers who cannot see it.
    """

    def __init__(self, size: tuple[int, int] = LAB_SIZE, description: str = "A plot") -> None:
        super().__init__(figsize=(size[0] / DPI, size[1] / DPI), dpi=DPI, facecolor="white")
        self.set_layout_engine("none")
        Canvas(self)
        self.size, self.description = size, description

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        with DRAWING:
            self.set_dpi(2 * DPI)
            self.canvas.draw()
            return still_bundle(pixels(self), self.size, self.description)


def pixels(figure: Figure) -> Pixels:
    """Return what was last drawn on a figure's canvas, until it is drawn on again."""
    return np.asarray(figure.canvas.buffer_rgba())  # type: ignore[attr-defined]


def still_bundle(image: Pixels, size: tuple[int, int], text: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return the MIME data and metadata of a picture that is small enough to store in a notebook."""
    png = _shared(base64.b64encode(small_png(image)).decode("ascii"))
    return {"image/png": png, "text/plain": text}, {"image/png": {"width": round(size[0] * magnification())}}


@lru_cache(32)
def _shared(text: str) -> str:
    """Return an earlier copy if there is one: IPython keeps every output of every run of a cell."""
    return text


def add_panels(
    figure: Picture, kinds: Sequence[str | Sequence[str]], widths: Sequence[float] | None
) -> list[Any]:
    shares = np.ones(len(kinds)) if widths is None else np.asarray(widths, float)
    if shares.shape != (len(kinds),):
        raise ValueError(f"widths must have one number for each of the {len(kinds)} columns, not {widths}")
    width, height = figure.size
    edges = np.append(0, np.cumsum(shares)) / shares.sum() * width
    axes = []
    for column, start, stop in zip(kinds, edges[:-1], edges[1:], strict=True):
        stack = [column] if isinstance(column, str) else column
        tall = height / len(stack)
        for row, kind in enumerate(stack):
            if kind not in _MARGINS:
                raise ValueError(f"a panel must be one of {', '.join(_MARGINS)}, not {kind!r}")
            left, right, bottom, top = _MARGINS[kind]
            x, y = start + left, height - (row + 1) * tall + bottom
            box = (x / width, y / height, (stop - right - x) / width, (tall - bottom - top) / height)
            axes.append(_dressed(figure.add_axes(box, polar=kind == "polar"), kind))
    return axes


def _dressed(ax: Axes, kind: str) -> Axes:
    ax.set_prop_cycle(color=SERIES)
    # Axes.set_title would reset the size, so leave it nothing to reset.
    ax.set_title = _title_setter(ax, pad=34 if kind == "polar" else 6)  # type: ignore[method-assign]
    ax.tick_params(labelsize=9, color=GREY, pad=4 if kind == "polar" else 3)
    for spine in ax.spines.values():
        spine.set_color(GREY)
    if kind in ("plot", "polar"):
        ax.grid(color=GRID, linewidth=0.7)
        ax.set_axisbelow(True)
    if kind == "plot":
        ax.spines[["top", "right"]].set_visible(False)
    if kind in ("map", "sketch"):
        ax.set_aspect("equal")
    if kind == "sketch":
        ax.set_axis_off()
    return ax


def _title_setter(ax: Axes, pad: float) -> Any:
    def set_title(label: str, **style: Any) -> Any:
        return Axes.set_title(ax, label, **{"fontsize": 10, "y": 1, "pad": pad * 72 / DPI, **style})

    return set_title


def panels(
    *kinds: str | Sequence[str], widths: Sequence[float] | None = None, size: tuple[int, int] = LAB_SIZE
) -> tuple[Picture, list[Any]]:
    """Return a figure and its axes, left to right and top to bottom.

    Parameters
    ----------
    kinds
        A column each: "plot" (axes with a grid), "map" (equal scales), "polar" or "sketch" (equal
        scales, no axes). A tuple of kinds is stacked in one column.
    widths
        Relative widths of the columns.
    size
        Of the whole figure, in screen pixels.

    Examples
    --------
    >>> figure, (geometry, upper, lower) = panels("sketch", ("plot", "plot"))
    """
    figure = Picture(size)
    return figure, add_panels(figure, kinds, widths)


def log_axis(ax: Axes, which: str, low: float, high: float, every: int = 1) -> None:
    """Make the "x" or "y" axis logarithmic from `low` to `high`, with a label `every` so many decades."""
    powers = range(math.ceil(math.log10(low) - 1e-9), math.floor(math.log10(high) + 1e-9) + 1)
    shown = [power for power in powers if power % every == 0]
    plain = all(-3 <= power <= 4 for power in shown)
    # Not Matplotlib's own labels, which go through its equation typesetter and take ten times as long.
    labels = [f"{10.0**power:g}" if plain else "10" + str(power).translate(_RAISED) for power in shown]
    ax.set(**{f"{which}scale": "log", f"{which}lim": (low, high)})
    axis = ax.xaxis if which == "x" else ax.yaxis
    axis.set_ticks([10.0**power for power in shown], labels)
    axis.set_minor_locator(NullLocator())


def legend(ax: Axes, entries: Mapping[str, str | Mapping[str, Any]], **options: Any) -> None:
    """Name the curves of a panel: each label has a colour, or the style of its line.

    It goes in a row above the panel, in place of a title, unless `options` give Matplotlib's `loc`.
    """
    styles = [{"color": style} if isinstance(style, str) else style for style in entries.values()]
    handles = [Line2D([], [], **{"linewidth": 2, **style}) for style in styles]
    settings: dict[str, Any] = {"fontsize": 9, "frameon": False, "handlelength": 1.6, "handletextpad": 0.5}
    if "loc" not in options:
        settings |= {"loc": "lower center", "bbox_to_anchor": (0.5, 1), "ncols": len(handles)}
        settings |= {"borderaxespad": 0, "columnspacing": 1.0}
    ax.legend(handles, list(entries), **settings | options)
