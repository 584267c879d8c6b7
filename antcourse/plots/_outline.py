"""Any antenna drawn to scale, with its dimensions."""

from typing import Any

import numpy as np

from antcourse._results import with_prefix
from antcourse.plots._figure import Picture, panels
from antcourse.plots._pen import Pen
from antcourse.plots._style import BLUE, GREY, INK
from antcourse.plots._wires import _FEED, _draw, _on_page


def _outline_of(antenna: Any) -> Any:
    if not hasattr(antenna, "outline"):
        raise ValueError(
            f"antenna must be one of antcourse.antennas, not {type(antenna).__name__}; try wire_view"
        )
    return antenna.outline()


def _extent(outline: Any) -> tuple[complex, complex]:
    """Return the lower left and upper right corners on the page."""
    points = _on_page(np.concatenate([*outline.paths, np.reshape(outline.feeds, (-1, 3))]), outline.view)
    return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())


def draw_antenna(pen: Pen, ax: Any, antenna: Any, *, dimensions: bool = True) -> None:
    """Draw an antenna in metres, on a panel with equal scales: its feed green, and its dimensions blue."""
    outline = _outline_of(antenna)
    paths, (low, high) = [_on_page(path, outline.view) for path in outline.paths], _extent(outline)
    size = max(high.real - low.real, high.imag - low.imag)
    if outline.above_ground and outline.view in ("xz", "yz"):
        x = low.real - 0.1 * size, high.real + 0.1 * size
        pen.fill(ax, np.repeat(x, 2), np.array([0, -0.03, -0.03, 0]) * size, color=GREY, alpha=0.3)
    _draw(pen, ax, paths, color=INK, linewidth=1.8 if len(paths) < 60 else 0.9, pin=True)
    feeds = _on_page(outline.feeds, outline.view)
    pen.dot(ax, feeds.real, feeds.imag, **_FEED)
    for name, first, second in outline.dimensions if dimensions else ():
        start, end = _on_page([first, second], outline.view)
        away = 1j * (end - start) / abs(end - start)
        away *= 1 if ((start + end - low - high) * away.conjugate()).real >= 0 else -1
        a, b = start + 0.07 * size * away, end + 0.07 * size * away
        ticks = [np.array([each - 0.05 * size * away, each + 0.015 * size * away]) for each in (a, b)]
        _draw(pen, ax, [np.array([a, b]), *ticks], color=BLUE, linewidth=0.8, clip_on=False)
        sideways, middle = abs(away.real) > 0.5, (a + b) / 2
        pen.text(
            ax,
            middle.real,
            middle.imag,
            name
            + ("\n" if sideways else " ")
            + with_prefix(float(np.linalg.norm(np.subtract(first, second))), "m"),
            offset=(9 * away.real, 10 * away.imag),
            ha=("left" if away.real > 0 else "right") if sideways else "center",
            color=BLUE,
            backed=True,
        )


def antenna_view(antenna: Any) -> Picture:
    """Return a drawing to scale of any of `antcourse.antennas`, with its dimensions."""
    low, high = _extent(_outline_of(antenna))
    span, centre = high - low, (low + high) / 2
    margin = 0.3 * max(span.real, span.imag)
    width, tall = span.real + 2 * margin, span.imag + margin
    figure, (ax,) = panels("sketch", size=(680, int(np.clip(680 * tall / width, 200, 380))))
    ax.set(xlim=centre.real + width * np.array([-0.5, 0.5]), ylim=centre.imag + tall * np.array([-0.5, 0.5]))
    draw_antenna(Pen(), ax, antenna)
    figure.description = f"A drawing to scale of a {type(antenna).__name__}: " + "; ".join(
        text.get_text().replace("\n", " ") for text in ax.texts
    )
    return figure
