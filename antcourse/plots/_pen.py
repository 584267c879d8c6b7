"""Draw each frame as if from scratch, while Matplotlib only moves the artists it already has."""

from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.image import AxesImage
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, Polygon
from matplotlib.text import Annotation
from numpy.typing import ArrayLike

from antcourse._types import FloatArray
from antcourse.plots._lettering import Lettering, is_plain
from antcourse.plots._style import BLUE, INK, SIGNED

Point = tuple[Any, Any] | FloatArray


class Pen:
    """Draws on the axes of `panels`. Keywords are those of the Matplotlib artist.

    A lab hands one to its drawing function for every frame: what is not drawn again disappears.
    ``Pen()`` draws things that stay, such as a drawing or a lab's background. A pen never changes the
    limits of the axes.

    Attributes
    ----------
    at_rest
        False while a control is moving, so that a slow lab can leave out detail until it stops.
    """

    def __init__(self) -> None:
        self.at_rest = True

    def line(self, ax: Axes, x: ArrayLike, y: ArrayLike, *, pin: bool = False, **style: Any) -> None:
        """Draw a curve, broken wherever there is a NaN. With `pin`, a lab's Pin button keeps its ghost."""
        style = {"color": BLUE, "linewidth": 1.8, **style}
        artist = self._artist(ax, "line", style, lambda: ax.add_artist(Line2D([], [], **style)))
        artist.set_data(np.atleast_1d(x), np.atleast_1d(y))

    def dot(self, ax: Axes, x: ArrayLike, y: ArrayLike, *, pin: bool = False, **style: Any) -> None:
        """Mark one point or several."""
        self.line(
            ax, x, y, pin=pin, **{"marker": "o", "linestyle": "none", "color": INK, "zorder": 4, **style}
        )

    def text(
        self, ax: Axes, x: Any, y: Any, text: str, *, offset: tuple[float, float] = (0, 0), **style: Any
    ) -> None:
        """Write at a point, `offset` printer's points away; centred unless `ha` or `va` say otherwise.

        ``backed=True`` puts white behind it, and ``xycoords="axes fraction"`` places it in the panel.
        """
        style = {"ha": "center", "va": "center", "color": INK, "fontsize": 9.5, "zorder": 5, **style}
        if not self.at_rest and is_plain(text, style):
            artist = self._artist(ax, "lettering", style, lambda: ax.add_artist(Lettering(style)))
        else:
            if style.pop("backed", False):
                style["bbox"] = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1.5}
            style |= {"textcoords": "offset points", "annotation_clip": False, "clip_on": False}
            artist = self._artist(
                ax, "text", style, lambda: ax.add_artist(Annotation("", (0, 0), (0, 0), **style))
            )
        artist.xy, artist.xyann = (float(x), float(y)), offset
        artist.set_text(text)

    def arrow(self, ax: Axes, start: Point, end: Point, **style: Any) -> None:
        """Draw an arrow from `start` to `end`."""
        style = {
            "arrowstyle": "-|>",
            "mutation_scale": 12,
            "color": INK,
            "linewidth": 1.4,
            "zorder": 3,
            **style,
        }
        style |= {"shrinkA": 0, "shrinkB": 0}
        tail, tip = (float(start[0]), float(start[1])), (float(end[0]), float(end[1]))
        if tail != tip:
            artist = self._artist(
                ax, "arrow", style, lambda: ax.add_artist(FancyArrowPatch(tail, tip, **style))
            )
            artist.set_positions(tail, tip)

    def arrows(
        self, ax: Axes, x: ArrayLike, y: ArrayLike, dx: ArrayLike, dy: ArrayLike, **style: Any
    ) -> None:
        """Draw many arrows from (x, y), as one quick line. The axes must have equal scales.

        ``head`` is the longest that a head may be, in the units of the axes.
        """
        tail = np.ravel(np.asarray(x) + 1j * np.asarray(y))
        shaft = np.ravel(np.asarray(dx) + 1j * np.asarray(dy))
        tail, shaft = np.broadcast_arrays(tail, shaft)
        head = np.minimum(0.4 * abs(shaft), style.pop("head", np.inf)) * np.exp(1j * np.angle(shaft))
        tip, gap = tail + shaft, np.full(len(tail), complex(np.nan, np.nan))
        path = np.column_stack([tail, tip, gap, tip - head * (1 + 0.45j), tip, tip - head * (1 - 0.45j), gap])
        self.line(ax, path.real.ravel(), path.imag.ravel(), **{"linewidth": 1.2, **style})

    def fill(self, ax: Axes, x: ArrayLike, y: ArrayLike, **style: Any) -> None:
        """Fill the polygon with these corners."""
        style = {"color": BLUE, "alpha": 0.15, "linewidth": 0, "zorder": 1, **style}
        corners = np.column_stack(np.broadcast_arrays(x, y))
        self._artist(ax, "fill", style, lambda: ax.add_artist(Polygon(corners, **style))).set_xy(corners)

    def band(self, ax: Axes, start: float, stop: float, **style: Any) -> None:
        """Shade the whole height of a panel between two values of x."""
        bottom, top = ax.get_ylim()
        self.fill(ax, [start, stop, stop, start], [bottom, bottom, top, top], **style)

    def facets(self, ax: Axes, corners: FloatArray, colours: FloatArray) -> None:
        """Paint polygons of shape (N, corners, 2) in order, each in its own RGB colour."""
        style: dict[str, Any] = {"linewidths": 0, "antialiaseds": False, "zorder": 1.5}
        artist = self._artist(ax, "facets", {}, lambda: ax.add_artist(PolyCollection([], **style)))
        artist.set_verts(corners)
        artist.set_facecolor(colours)

    def shade(self, ax: Axes, values: FloatArray, extent: tuple[float, float, float, float]) -> None:
        """Colour (left, right, bottom, top) from purple at −1 through white to orange at +1; rows go upwards."""
        style: dict[str, Any] = {"origin": "lower", "extent": extent, "zorder": 0.5}
        style["interpolation"] = "bilinear" if self.at_rest else "nearest"
        artist = self._artist(ax, "shade", style, lambda: ax.add_artist(AxesImage(ax, **style)))
        artist.set_data(SIGNED((np.clip(values, -1, 1) + 1) / 2, bytes=True))

    def changed(self, **values: Any) -> bool:
        """Return whether these values differ from the last frame's, and if so repaint the background.

        Limits, ticks and labels belong to a lab's background, which is slow to draw. Change them only
        inside ``if pen.changed(scale=scale):``.
        """
        return True

    def _artist(self, ax: Axes, kind: str, style: dict[str, Any], make: Callable[[], Artist]) -> Any:
        return make()


class FramePen(Pen):
    """The pen of a lab: it reuses the previous frame's artists wherever kind and style match."""

    def __init__(self) -> None:
        super().__init__()
        self.background_changed = False
        self._drawn: list[tuple[object, Artist]] = []
        self._spare: dict[object, list[Artist]] = {}
        self._settings: dict[tuple[str, ...], dict[str, Any]] = {}

    def begin(self, at_rest: bool) -> None:
        self.at_rest = at_rest
        for key, artist in self._drawn:
            self._spare.setdefault(key, []).append(artist)
        self._drawn = []

    def forget_changes(self) -> None:
        """After a frame that failed: what `changed` let through may not have been done."""
        self._settings.clear()

    def finish(self) -> list[Artist]:
        """Return this frame's artists, back to front."""
        for unused in self._spare.values():
            for artist in unused:
                if artist.axes is not None:
                    artist.remove()
        self._spare = {}
        return sorted((artist for _, artist in self._drawn), key=lambda artist: artist.get_zorder())

    def changed(self, **values: Any) -> bool:
        is_new = self._settings.get(tuple(values)) != values
        self._settings[tuple(values)] = values
        self.background_changed |= is_new
        return is_new

    def _artist(self, ax: Axes, kind: str, style: dict[str, Any], make: Callable[[], Artist]) -> Any:
        key = (ax, kind, repr(style))
        artist = self._spare[key].pop(0) if self._spare.get(key) else make()
        artist.set_animated(True)
        self._drawn.append((key, artist))
        return artist


class _Nothing:
    """Stands in for an artist that is not wanted."""

    def __getattr__(self, name: str) -> Callable[..., None]:
        return lambda *args: None


class GhostPen(Pen):
    """Draws nothing, and notes the curves that are marked `pin`."""

    def __init__(self) -> None:
        super().__init__()
        self.curves: list[tuple[Axes, FloatArray, FloatArray, str]] = []

    def line(self, ax: Axes, x: ArrayLike, y: ArrayLike, *, pin: bool = False, **style: Any) -> None:
        if pin:
            self.curves.append((ax, np.array(x), np.array(y), style.get("marker", "")))

    def changed(self, **values: Any) -> bool:
        return False

    def _artist(self, ax: Axes, kind: str, style: dict[str, Any], make: Callable[[], Artist]) -> Any:
        return _Nothing()
