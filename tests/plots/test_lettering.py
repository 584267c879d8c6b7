"""Text drawn as outlines, while a slider moves, lands where Matplotlib puts it at rest."""

import numpy as np
import pytest

from antcourse import plots


def ink(at_rest, kind, text, style):
    figure, (ax,) = plots.panels(kind)
    figure.set_dpi(2 * figure.dpi)  # as a lab at rest has it
    ax.set_axis_off()
    ax.set_ylim(0, 1)
    pen = plots.Pen()
    pen.at_rest = at_rest
    pen.text(ax, 0.4, 0.5, text, **style)
    figure.canvas.draw()
    rows, columns = np.nonzero(np.asarray(figure.canvas.buffer_rgba())[..., 0] < 200)
    return len(ax.texts), np.array([rows.min(), rows.max(), columns.min(), columns.max()]) * 72 / figure.dpi


@pytest.mark.parametrize("kind", ["sketch", "polar"])
@pytest.mark.parametrize(
    "style",
    [
        {},
        {"ha": "left", "va": "top", "backed": True, "offset": (9, -20)},
        {"ha": "right", "va": "bottom", "xycoords": "axes fraction", "fontsize": 12},
    ],
)
def test_outlines_lie_within_three_points_of_real_text(kind, style):
    quick, real = (ink(at_rest, kind, "0.63 ∠ −67°\n150 mW", style) for at_rest in (False, True))
    assert (quick[0], real[0]) == (0, 1)
    assert quick[1] == pytest.approx(real[1], abs=3)


@pytest.mark.parametrize(("text", "style"), [(r"$\sqrt{x}$", {}), ("up", {"rotation": 90})])
def test_what_it_cannot_set_is_left_to_matplotlib(text, style):
    assert ink(False, "sketch", text, style)[0] == 1
