"""Quick text for a lab in motion.

Matplotlib lays a text out afresh in every frame, which can cost more than all the rest of it. Here a text
is one filled path.
"""

from functools import cache, lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.cbook import is_math_text
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties, findfont
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from antcourse.plots._canvas import traced
from antcourse.plots._glyphs import Letters, as_path, overlaid

_LINE_PITCH, _ASCENT, _DESCENT = 1.2, 0.76, 0.22  # in font sizes
_BACKING = 0.16  # the margin of the white behind a text, in font sizes
_ACROSS = {"left": 0, "center": 0.5, "right": 1}
_DOWN = {"top": 0, "center": 0.5, "bottom": 1}
_KNOWN = {"ha", "va", "color", "fontsize", "zorder", "backed", "xycoords"}


def is_plain(text: str, style: dict[str, Any]) -> bool:
    """Return whether `Lettering` can stand in for Matplotlib's text."""
    placed = style.get("xycoords", "data") in ("data", "axes fraction")
    return placed and style.keys() <= _KNOWN and style["va"] in _DOWN and _lines(text) is not None


@cache
def _font() -> str:
    return findfont(FontProperties())


def _lines(text: str) -> list[Letters] | None:
    lines = [traced(line, _font(), is_math_text(line)) for line in text.split("\n")]
    return None if None in lines else [line.letters for line in lines if line]


@lru_cache(512)
def _outline(text: str, ha: str, va: str) -> tuple[Path, Path]:
    """Return aligned lines of text, and the box behind them, about their anchor in font sizes."""
    lines = _lines(text) or []
    widths = [line.width for line in lines]
    height = _LINE_PITCH * (len(lines) - 1) + _ASCENT + _DESCENT
    top = _DOWN[va] * height
    letters = overlaid(
        line.placed(-_ACROSS[ha] * line.width, top - _ASCENT - _LINE_PITCH * row)
        for row, line in enumerate(lines)
    )
    box = Affine2D().scale(max(widths) + 2 * _BACKING, height + 2 * _BACKING)
    box.translate(-_ACROSS[ha] * max(widths) - _BACKING, top - height - _BACKING)
    return as_path(letters), Path.unit_rectangle().transformed(box)


class Lettering(Artist):
    """Text in a `is_plain` style. It has the members of an `Annotation` that a pen sets."""

    def __init__(self, style: dict[str, Any]) -> None:
        super().__init__()
        self._style, self._text, self.zorder = style, "", style["zorder"]
        self.xy = self.xyann = (0.0, 0.0)

    def set_text(self, text: str) -> None:
        self._text = text

    def draw(self, renderer: Any) -> None:
        ax: Any = self.axes
        style, point = self._style, renderer.points_to_pixels(1)
        frame = ax.transAxes if style.get("xycoords") == "axes fraction" else ax.transData
        anchor = frame.transform(self.xy) + point * np.asarray(self.xyann)
        if not (self._text and self.get_visible() and np.isfinite(anchor).all()):
            return
        letters, box = _outline(self._text, style["ha"], style["va"])
        place = Affine2D().scale(point * style["fontsize"]).translate(*anchor)
        context = renderer.new_gc()
        context.set_linewidth(0)
        context.set_snap(False)
        if style.get("backed"):
            renderer.draw_path(context, box, place, (1, 1, 1, 0.85))
        renderer.draw_path(context, letters, place, to_rgba(style["color"]))
        context.restore()
