"""The drawings of lesson 6.2."""

import numpy as np

from antcourse import matching, plots, units
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen, Picture


@drawing("6.2/waves")
def waves() -> Picture:
    """A two-port. At each port a wave v⁺ goes in and a wave v⁻ comes out, and four S-parameters join them."""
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
        pen.text(ax, 4.6 * side, y, f"$v_{port}^+$", color=BLUE, fontsize=12)
        pen.text(ax, 4.6 * side, -y, f"$v_{port}^-$", color=PURPLE, fontsize=12)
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
    """Left: the impedance plane, with the lines r = 0, r = 1 and x = ±1. Right: on the Smith chart they are the rim,
    a circle through the centre and two arcs. A short circuit is at the left, an open circuit at the right and a match
    at the centre, with inductive loads above and capacitive loads below.
    """
    figure, (plane, chart) = plots.panels("map", "sketch", widths=(1, 1.7), size=(720, 400))
    pen = Pen()
    plane.set(xlim=(-0.2, 3), ylim=(-2.4, 2.4), xlabel="r", ylabel="x", title="The plane of z")
    plots.dress_smith(chart, angles=True)
    chart.set_title("The plane of Γ")
    run = np.tan(np.linspace(0, 1.565, 120))
    upright = 1j * np.append(-run[::-1], run)
    for z, colour in ((upright, INK), (1 + upright, ORANGE), (run + 1j, RED), (run - 1j, RED)):
        pen.line(plane, z.real, z.imag, color=colour)
        plots.draw_smith_path(pen, chart, units.reflection_coefficient(z, 1), color=colour)
    pen.dot(plane, [0, 1], [0, 0], color=BLUE)
    pen.dot(chart, [-1, 0, 1], [0, 0, 0], color=BLUE)
    for ax, x, y, name in (
        (plane, 0.45, -0.25, "short"),
        (plane, 1.5, -0.25, "match"),
        (plane, 2.3, 0.25, "open →"),
        (chart, -0.8, -0.11, "short"),
        (chart, -0.19, -0.11, "match"),
        (chart, 0.8, -0.11, "open"),
        (chart, -0.3, 0.6, "inductive"),
        (chart, -0.3, -0.6, "capacitive"),
    ):
        pen.text(ax, x, y, name, color=BLUE, backed=True)
    return figure


@drawing("6.2/admittance")
def admittance() -> Picture:
    """Left: the point z = 0.5 + j1 is turned through half a turn, and the grey grid reads y = 0.4 − j0.8 there.
    Right: the point stays, and the green grid reads the same. A shunt capacitor carries it along g = 0.4 to the axis.
    """
    figure, (grey, green) = plots.panels("sketch", "sketch", size=(720, 370))
    pen = Pen()
    plots.dress_smith(grey, wavelengths=False)
    plots.dress_smith(green, impedance=False, admittance=True, wavelengths=False)
    grey.set_title("Turn the point")
    green.set_title("Or turn the grid")
    load = complex(units.reflection_coefficient(25 + 50j))
    capacitor = matching.Shunt(matching.part_with_reactance(-50 / 0.8, 1e8))
    (path,) = matching.Network([capacitor]).trace(25 + 50j, 1e8)
    plots.draw_smith_path(pen, grey, [load, -load], color=INK, linewidth=1, linestyle="--")
    plots.draw_smith_path(pen, green, path, arrow=True, color=PURPLE, linewidth=2.2)
    for ax, at, marker, colour, name, offset in (
        (grey, load, "s", INK, "z = 0.5 + j1", (0, 14)),
        (grey, -load, "o", INK, "y = 0.4 − j0.8", (0, -14)),
        (green, load, "s", INK, "y = 0.4 − j0.8", (0, 14)),
        (green, path[-1], "o", GREEN, "y = 0.4", (0, -21)),
    ):
        pen.dot(ax, at.real, at.imag, marker=marker, color=colour)
        pen.text(ax, at.real, at.imag, name, offset=offset, backed=True)
    return figure


@drawing("6.2/four-moves")
def four_moves() -> Picture:
    """Series parts move a load along a grey circle of resistance, and shunt parts along a green one of conductance.
    Coils carry it upwards from the axis, and capacitors downwards.
    """
    figure, (moves,) = plots.panels("sketch", size=(420, 330))
    pen = Pen()
    plots.dress_smith(moves, admittance=True, wavelengths=False)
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
