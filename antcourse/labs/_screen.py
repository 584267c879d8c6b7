"""Turn a lab's figure into pixels, repainting only what moves."""

from collections.abc import Sequence
from typing import Any

from matplotlib.artist import Artist

from antcourse.plots import Picture
from antcourse.plots._encoding import Pixels
from antcourse.plots._figure import DPI, pixels


class Screen:
    """Keeps a figure's painted background at each scale, and draws a frame's artists over it."""

    def __init__(self, figure: Picture) -> None:
        self.figure = figure
        self._backgrounds: dict[float, Any] = {}

    def forget_background(self) -> None:
        self._backgrounds.clear()

    def sharp_picture(self, artists: Sequence[Artist]) -> Pixels:
        """Return the last frame at twice the size, which the canvas still holds if the lab is at rest."""
        return pixels(self.figure) if self.figure.dpi == 2 * DPI else self.render(artists, scale=2)

    def render(self, artists: Sequence[Artist], scale: float) -> Pixels:
        figure: Any = self.figure
        if figure.dpi != scale * DPI:
            figure.set_dpi(scale * DPI)
        if scale in self._backgrounds:
            figure.canvas.restore_region(self._backgrounds[scale])
        else:
            # Matplotlib leaves animated artists out of a full draw, but not animated images.
            for artist in artists:
                artist.set_visible(False)
            try:
                figure.canvas.draw()
            finally:
                for artist in artists:
                    artist.set_visible(True)
            self._backgrounds[scale] = figure.canvas.copy_from_bbox(figure.bbox)
        renderer = figure.canvas.get_renderer()
        for artist in artists:
            artist.draw(renderer)
        return pixels(figure)
