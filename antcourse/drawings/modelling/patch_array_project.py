"""The drawings of lesson 8.5."""

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, Pen, Picture, sketch


@drawing("8.5/row-and-tee")
def row_and_tee() -> Picture:
    """Left: four patches a distance d apart, each lagging the last by α, tilt their beam by θ0. Right: a tee
    feeds two 50 Ω lines through quarter-wave transformers Z1 and Z2, which take the shares p1 and p2.
    """
    figure, (row, tee) = plots.panels("sketch", "sketch", size=(720, 250))
    row.set(xlim=(-2.3, 2.6), ylim=(-1.15, 2.2), title="The row, edge on")
    pen, tilt = Pen(), np.radians(20)
    pen.line(row, [-2.1, 2.1], [-0.1, -0.1], color=GREY, linewidth=3)
    for y, phase in zip(np.arange(4) - 1.5, ("0", r"-\alpha", r"-2\alpha", r"-3\alpha"), strict=True):
        pen.line(row, [y - 0.28, y + 0.28], [0.03, 0.03], color=INK, linewidth=3)
        pen.text(row, y, -0.38, f"${phase}$", fontsize=11)
    sketch.dimension(pen, row, (-1.5, -0.75), (-0.5, -0.75), "$d$", offset=(0, -9))
    sketch.vector(pen, row, (2.1, -0.1), (2.4, -0.1), "$y$")
    pen.line(row, [0, 0], [0, 2], color=GREY, linewidth=0.8, linestyle="--")
    sketch.vector(pen, row, (0, 0.05), (1.9 * np.sin(tilt), 1.9 * np.cos(tilt)), "beam", color=BLUE)
    sketch.angle(pen, row, (0, 0.05), 1.15, (70, 90), r"$\theta_0$")

    tee.set(xlim=(-2.45, 2.45), ylim=(-1.15, 2.2), title="One tee, from above")
    pen.line(tee, [0, 0], [-0.7, 0.3], color=INK, linewidth=8, solid_capstyle="butt")
    pen.text(tee, 0, -0.95, "50 Ω in", color=GREEN)
    for side, n, width in ((-1, 1, 2.5), (1, 2, 6)):
        pen.line(tee, [0, 1.2 * side], [0.3, 0.3], color=PURPLE, linewidth=width, solid_capstyle="butt")
        pen.line(
            tee,
            side * np.array([1.2, 1.9, 1.9]),
            [0.3, 0.3, 1.3],
            color=INK,
            linewidth=8,
            solid_capstyle="butt",
        )
        pen.text(tee, 0.65 * side, 0.65, f"$Z_{n}$", color=PURPLE, fontsize=12)
        pen.text(tee, 1.9 * side, 1.7, f"share $p_{n}$\ninto 50 Ω")
    sketch.dimension(pen, tee, (0.08, -0.05), (1.2, -0.05), r"$\lambda_g/4$", offset=(0, -11))
    sketch.dimension(pen, tee, (-1.6, 0.42), (-1.6, 1.3), "drop", offset=(16, 8))
    return figure
