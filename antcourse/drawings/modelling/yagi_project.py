"""The drawings of lesson 8.4."""

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, Pen, Picture, sketch


@drawing("8.4/unknowns")
def unknowns() -> Picture:
    """Four rods on a boom: reflector, driven element and two directors. Their lengths run from tip to tip,
    and their positions are measured from the reflector. The last position is the length of the boom.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 330))
    ax.set(xlim=(-0.75, 2.1), ylim=(-0.92, 0.7))
    pen = Pen()
    positions, lengths = np.array([0, 0.45, 0.85, 1.35]), np.array([1.04, 0.97, 0.91, 0.85])
    pen.line(ax, [-0.05, 1.4], [0, 0], color=GREY, linewidth=5)
    names = ("reflector", "driven", "director 1", "director 2")
    for n, (x, length, name) in enumerate(zip(positions, lengths, names, strict=True)):
        pen.line(ax, [x, x], [-length / 2, length / 2], color=INK, linewidth=2.5)
        pen.text(ax, x, length / 2, name, offset=(0, 10))
        if n:
            pen.text(ax, x, 0.27, rf"$\ell_{n}$", offset=(11, 0), fontsize=11)
            level = -0.5 - 0.12 * n
            pen.line(ax, [x, x], [-length / 2, level], color=GREY, linewidth=0.6, linestyle=":")
            sketch.dimension(pen, ax, (0, level), (x, level), "")
            pen.text(
                ax, x, level, f"$x_{n}$" + ", the boom" * (n == 3), offset=(5, 0), ha="left", fontsize=11
            )
    pen.line(ax, [0, 0], [-0.52, -0.86], color=GREY, linewidth=0.6, linestyle=":")
    sketch.dimension(pen, ax, (-0.14, -0.52), (-0.14, 0.52), r"$\ell_0$", offset=(-11, 0))
    sketch.generator(pen, ax, (0.45, 0), 0.045)
    pen.text(ax, 0.45, -0.13, "50 Ω", offset=(-20, 0), color=GREEN)
    for start, end, name in ((1.55, 1.95, "front"), (-0.4, -0.65, "back")):
        pen.arrow(ax, (start, 0), (end, 0), color=BLUE)
        pen.text(ax, (start + end) / 2, 0, name, offset=(0, 11), color=BLUE)
    return figure
