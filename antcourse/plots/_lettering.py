"""Quick text for a lab in motion.

Matplotlib lays out and renders each glyph afresh, which can cost more than all the rest of a frame. Here a
glyph is traced once, and a string is one filled path.
"""

from functools import cache, lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath, text_to_path
from matplotlib.transforms import Affine2D

_TRACED_AT = 100  # points: large enough for hinting not to matter
_LINE_PITCH, _ASCENT, _DESCENT = 1.2, 0.76, 0.22  # in font sizes
_BACKING = 0.16  # the margin of the white behind a text, in font sizes
_ACROSS = {"left": 0, "center": 0.5, "right": 1}
_DOWN = {"top": 0, "center": 0.5, "bottom": 1}
_KNOWN = {"ha", "va", "color", "fontsize", "zorder", "backed", "xycoords"}


def is_plain(text: str, style: dict[str, Any]) -> bool:
    """Return whether `Lettering` can stand in for Matplotlib's text."""
    placed = style.get("xycoords", "data") in ("data", "axes fraction")
    return placed and "$" not in text and style.keys() <= _KNOWN and style["va"] in _DOWN


@cache
def _glyph(character: str) -> tuple[Path, float]:
    """Return a character's outline and its advance, in font sizes."""
    font = FontProperties(size=_TRACED_AT)
    bars, between = (
        text_to_path.get_text_width_height_descent(s, font, False)[0] for s in ("||", f"|{character}|")
    )
    traced = Path(np.zeros((0, 2))) if character.isspace() else TextPath((0, 0), character, prop=font)
    return Path(np.asarray(traced.vertices) / _TRACED_AT, traced.codes), (between - bars) / _TRACED_AT


@lru_cache(512)
def _outline(text: str, ha: str, va: str) -> tuple[Path, Path]:
    """Return aligned lines of text, and the box behind them, about their anchor in font sizes."""
    lines = [[_glyph(character) for character in line] for line in text.split("\n")]
    widths = [sum(advance for _, advance in line) for line in lines]
    height = _LINE_PITCH * (len(lines) - 1) + _ASCENT + _DESCENT
    top = _DOWN[va] * height
    vertices, codes = [np.zeros((1, 2))], [np.array([Path.MOVETO])]
    for row, (line, width) in enumerate(zip(lines, widths, strict=True)):
        across, up = -_ACROSS[ha] * width, top - _ASCENT - _LINE_PITCH * row
        for glyph, advance in line:
            if len(glyph):
                vertices.append(np.add(glyph.vertices, (across, up)))
                codes.append(np.asarray(glyph.codes))
            across += advance
    box = Affine2D().scale(max(widths) + 2 * _BACKING, height + 2 * _BACKING)
    box.translate(-_ACROSS[ha] * max(widths) - _BACKING, top - height - _BACKING)
    return Path(np.concatenate(vertices), np.concatenate(codes)), Path.unit_rectangle().transformed(box)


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
