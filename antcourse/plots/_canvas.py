"""Matplotlib's Agg canvas, with text drawn from traced outlines wherever that is possible."""

from functools import lru_cache
from typing import Any, NamedTuple

from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.font_manager import FontProperties, findfont
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from antcourse.plots._glyphs import CannotSetError, Letters, as_path, words
from antcourse.plots._notation import with_notation


class TracedLine(NamedTuple):
    letters: Letters
    path: Path
    extent: tuple[float, float, float]  # width, height and descent, in font sizes


@lru_cache(512)
def traced(line: str, font: str, has_notation: bool) -> TracedLine | None:
    """Return a line of text in the font of this file, or None if only Matplotlib can set it."""
    try:
        letters = with_notation(line, font) if has_notation else words(line, font)
    except CannotSetError:
        return None
    return TracedLine(letters, as_path(letters), (letters.width, letters.top + letters.depth, letters.depth))


class _Renderer(RendererAgg):
    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: Any) -> Any:
        if ismath == "TeX" or (line := traced(s, findfont(prop), ismath)) is None:
            return super().get_text_width_height_descent(s, prop, ismath)
        size = self.points_to_pixels(prop.get_size_in_points())
        return tuple(size * each for each in line.extent)

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        if (line := traced(s, findfont(prop), ismath)) is None:
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        place = Affine2D().scale(self.points_to_pixels(prop.get_size_in_points())).rotate_deg(angle)
        place.translate(round(x), int(self.height) - round(y))  # a baseline between pixels would blur
        gc.set_linewidth(0)
        gc.set_snap(False)
        self.draw_path(gc, line.path, place, gc.get_rgb())


class Canvas(FigureCanvasAgg):
    _size: tuple[float, ...] = ()

    def get_renderer(self) -> RendererAgg:
        size = (*self.get_width_height(physical=True), self.figure.dpi)
        if size != self._size:
            self.renderer, self._size = _Renderer(*size), size
        return self.renderer
