"""Note where text is inked on a sharp picture, to find labels that collide or are cut off."""

import itertools
from weakref import WeakKeyDictionary

from matplotlib.font_manager import findfont
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox

from antcourse.labs._screen import Screen
from antcourse.plots import _canvas
from antcourse.plots._figure import DPI


class Labels:
    def __init__(self, patch):
        # By figure, since a lab paints its background once and many frames over it.
        self._backgrounds, self._frame = WeakKeyDictionary(), {}
        draw_text, draw, render = _canvas._Renderer.draw_text, _canvas.Canvas.draw, Screen.render

        def noting_text(renderer, gc, x, y, text, font, angle, ismath=False, mtext=None):
            line = _canvas.traced(text, findfont(font), ismath)
            if line and len(line.path) and angle % 90 == 0 and renderer.dpi == 2 * DPI:
                place = (
                    Affine2D().scale(renderer.points_to_pixels(font.get_size_in_points())).rotate_deg(angle)
                )
                ink = line.letters.vertices[line.letters.codes != Path.CLOSEPOLY]
                ink = place.translate(x, renderer.height - y).transform(ink)
                self._frame[text, x, y] = Bbox([ink.min(axis=0), ink.max(axis=0)])
            draw_text(renderer, gc, x, y, text, font, angle, ismath, mtext)

        def noting_background(canvas):
            self._frame = {}
            draw(canvas)
            if canvas.figure.dpi == 2 * DPI:
                self._backgrounds[canvas.figure], self._frame = self._frame, {}

        def noting_frame(screen, *args, **kwargs):
            self._frame = {}
            return render(screen, *args, **kwargs)

        patch.setattr(_canvas._Renderer, "draw_text", noting_text)
        patch.setattr(_canvas.Canvas, "draw", noting_background)
        patch.setattr(Screen, "render", noting_frame)

    def faults(self, figure):
        """Describe what is wrong with the figure that was drawn last. A screen pixel's touch is let pass."""
        boxes = [(key[0], box.extents) for key, box in (self._backgrounds[figure] | self._frame).items()]
        width, height = figure.bbox.size
        cut = [text for text, (x0, y0, x1, y1) in boxes if min(x0, y0, width - x1, height - y1) < -1]
        colliding = [
            (one, other)
            for (one, a), (other, b) in itertools.combinations(boxes, 2)
            if min(a[2], b[2]) - max(a[0], b[0]) > 2 and min(a[3], b[3]) - max(a[1], b[1]) > 2
        ]
        return [f"{text} is cut off" for text in cut] + [
            f"{one} overlaps {other}" for one, other in colliding
        ]
