"""Text from traced outlines looks as it does on Matplotlib's own canvas."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.font_manager import FontProperties, findfont

from antcourse import plots
from antcourse.plots._canvas import traced

FONT = findfont(FontProperties())
SIZE = 40  # pixels to the font size


def ink(text, matplotlibs, **style):
    figure = plots.Picture((1000, 1000))
    if matplotlibs:
        FigureCanvasAgg(figure)
    figure.text(0.1, 0.2, text, fontsize=SIZE * 72 / figure.dpi, rotation_mode="anchor", **style)
    figure.canvas.draw()
    return 1 - np.asarray(figure.canvas.buffer_rgba())[..., 0] / 255


def edges(picture):
    rows, columns = np.nonzero(picture > 0.2)
    return np.array([rows.min(), rows.max(), columns.min(), columns.max()])


@pytest.mark.parametrize(
    ("text", "style"),
    [
        ("To Wi-Fi, AVAST 10⁻³ Ω", {}),
        ("level (dB)", {"rotation": 90}),
        ("θ = −30°", {"weight": "bold", "alpha": 0.5, "rotation": 20}),
        (r"length $\ell$ (m)", {}),
        (r"$P_\mathrm{rad}\,/\,4\pi$", {}),
        (r"$I_0e^{-jkz}$", {}),
        (r"$E_z + E_z^\mathrm{i} = 0$", {}),
        (r"$\mathbf{E}\times\mathbf{H}$", {}),
        (r"$r\,\sin\theta$", {}),
        (r"$\hat{\phi}$", {}),
    ],
)
def test_it_covers_the_same_place_with_as_much_ink(text, style):
    assert traced(text, FONT, "$" in text) is not None
    ours, theirs = ink(text, False, **style), ink(text, True, **style)
    assert edges(ours) == pytest.approx(edges(theirs), abs=SIZE / 4)
    assert ours.sum() == pytest.approx(theirs.sum(), rel=0.15)  # hinting rounds a stroke to whole pixels


@pytest.mark.parametrize("text", [r"$\sqrt{2}$", r"$\frac{a}{b}$", r"$x$ costs \$2", "x\u0302", "שלום"])
def test_the_rest_is_left_to_matplotlib(text):
    assert np.array_equal(ink(text, False), ink(text, True))


@pytest.mark.parametrize("text", ["$x^$", "${x$", "$x}$", r"$\nonsense$"])
def test_broken_notation_gets_matplotlibs_error(text):
    with pytest.raises(ValueError, match="Parse"):
        ink(text, False)


@pytest.mark.parametrize("text", [" ", r"$\,$"])
def test_a_blank_draws_nothing(text):
    assert not ink(text, False).any()
