"""The drawings of lesson 6.2."""

import numpy as np

from antcourse import matching, plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREY, INK, PURPLE, RED, Pen, Picture


@drawing("6.2/waves")
def waves() -> Picture:
    """A two-port. At each port a wave a goes in and a wave b comes out, and four S-parameters join them."""
    figure, (ax,) = plots.panels("sketch", size=(680, 230))
    ax.set(xlim=(-7, 7), ylim=(-2, 2))
    pen = Pen()
    pen.line(ax, [-2.6, 2.6, 2.6, -2.6, -2.6], [-1.6, -1.6, 1.6, 1.6, -1.6], color=INK, linewidth=1.5)
    for port, side in ((1, -1), (2, 1)):
        pen.line(
            ax,
            side * np.array([2.6, 5.5, np.nan, 2.6, 5.5]),
            [1.2, 1.2, np.nan, -1.2, -1.2],
            color=INK,
            linewidth=1.5,
        )
        pen.dot(ax, [5.5 * side] * 2, [1.2, -1.2], markerfacecolor="white")
        y = -0.6 * side
        pen.arrow(ax, (4.2 * side, y), (2.8 * side, y), color=BLUE, linewidth=2)
        pen.arrow(ax, (2.8 * side, -y), (4.2 * side, -y), color=PURPLE, linewidth=2)
        pen.text(ax, 4.6 * side, y, f"$a_{port}$", color=BLUE, fontsize=12)
        pen.text(ax, 4.6 * side, -y, f"$b_{port}$", color=PURPLE, fontsize=12)
        pen.arrow(ax, (2.2 * side, y), (-2.2 * side, y), color=GREY)
        pen.arrow(ax, (2.2 * side, y), (2.2 * side, -0.8 * y), color=GREY)
        pen.text(ax, 0, 1.65 * y, f"$S_{{{3 - port}{port}}}$", fontsize=11)
        pen.text(ax, 1.65 * side, 0, f"$S_{{{port}{port}}}$", fontsize=11)
        pen.arrow(ax, (5.5 * side, -0.95), (5.5 * side, 0.95))
        pen.text(ax, 6 * side, 0, f"$V_{port}$", fontsize=11)
        pen.arrow(ax, (5 * side, 1.2), (4 * side, 1.2), color=RED, linewidth=2)
        pen.text(ax, 4.5 * side, 1.65, f"$I_{port}$", color=RED, fontsize=11)
        pen.text(ax, 4.3 * side, -1.65, f"reference $Z_{{0{port}}}$")
    return figure


@drawing("6.2/landmarks")
def landmarks() -> Picture:
    """Left: short circuit at the left, open at the right, match at the centre, inductive above and capacitive below.
    Right: series parts move a load along a grey circle of resistance, and shunt parts along a green one of conductance.
    """
    figure, (places, moves) = plots.panels("sketch", "sketch", widths=(1.2, 1), size=(760, 430))
    pen = Pen()
    plots.dress_smith(places, angles=True)
    plots.dress_smith(moves, admittance=True, wavelengths=False)
    places.set_title("Landmarks")
    moves.set_title("The four moves")
    pen.dot(places, [-1, 0, 1], [0, 0, 0], color=BLUE)
    for x, y, name in (
        (-0.8, -0.11, "short"),
        (0, -0.11, "match"),
        (0.8, -0.11, "open"),
        (0, 0.65, "inductive"),
        (0, -0.65, "capacitive"),
    ):
        pen.text(places, x, y, name, color=BLUE, backed=True)
    for place, colour, ohms in ((matching.Series, RED, 75.0), (matching.Shunt, PURPLE, 100 / 3)):
        for sign, letter in ((1, "L"), (-1, "C")):
            (path,) = matching.Network([place(matching.part_with_reactance(sign * ohms, 1e8))]).trace(50, 1e8)
            plots.draw_smith_path(pen, moves, path, arrow=True, color=colour, linewidth=2.2)
            pen.text(
                moves,
                path[-1].real,
                path[-1].imag,
                f"{place.__name__.lower()} {letter}",
                offset=(0, 12 * sign),
                color=colour,
                backed=True,
            )
    pen.dot(moves, 0, 0, marker="s")
    return figure
