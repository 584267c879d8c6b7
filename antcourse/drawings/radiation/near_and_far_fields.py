"""The drawing of lesson 1.3."""

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, SKY, Pen, Picture, sketch


@drawing("1.3/regions")
def regions() -> Picture:
    """An antenna of size D inside its reactive, Fresnel and far regions. The path from its edge to an
    observer at distance r is longer, by Δ, than the path from its centre.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 300))
    ax.set(xlim=(-2.3, 11.2), ylim=(-2.7, 2.4))
    pen, turn, observer, half = Pen(), np.linspace(0, 2 * np.pi, 200), 5.2, 1.5
    pen.fill(ax, 7 * np.cos(turn), 7 * np.sin(turn), color=SKY, alpha=0.2)
    pen.fill(ax, 2.1 * np.cos(turn), 2.1 * np.sin(turn), color="white", alpha=1)
    pen.fill(ax, 2.1 * np.cos(turn), 2.1 * np.sin(turn), color=RED, alpha=0.12)
    pen.line(ax, [0, 0], [-half, half], color=INK, linewidth=4)
    sketch.dimension(pen, ax, (-0.45, -half), (-0.45, half), "$D$", offset=(-10, 0))
    pen.line(ax, [0, observer, 0], [0, 0, half], color=BLUE, linewidth=1.3)
    swing = np.linspace(0, np.arctan2(half, observer), 30)
    x, y = observer * (1 - np.cos(swing)), observer * np.sin(swing)
    pen.line(ax, x, y, color=GREY, linewidth=1, linestyle="--")
    pen.line(ax, [0, x[-1]], [half, y[-1]], color=RED, linewidth=4, solid_capstyle="butt", zorder=3)
    pen.text(ax, 0.15, half, "Δ", offset=(2, 10), color=RED, fontsize=12)
    pen.text(ax, 3, 0, "$r$", offset=(0, -9), color=BLUE, fontsize=12)
    pen.text(ax, 3, 0.65, "$r + \\Delta$", offset=(8, 10), color=BLUE, fontsize=12)
    pen.dot(ax, observer, 0, marker="s", color=GREEN, markersize=8)
    pen.text(ax, observer, 0, "observer", offset=(0, -13), color=GREEN)
    pen.text(ax, 0.95, -0.9, "reactive\nnear field", fontsize=10)
    pen.text(ax, 4.3, -1.75, "radiating near field (Fresnel):\nthe pattern changes with r", fontsize=10)
    pen.text(ax, 9.1, -1.75, "far field (Fraunhofer):\nthe pattern is fixed", fontsize=10)
    pen.text(ax, 1.75, 1.85, r"$0.62\sqrt{D^3/\lambda}$", ha="left", fontsize=11)
    pen.text(ax, 6.95, 1.85, r"$2D^2/\lambda$", ha="left", fontsize=11)
    return figure
