"""The drawings of lesson 7.6."""

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import GREEN, GREY, INK, RED, Pen, Picture, sketch


@drawing("7.6/geometry")
def geometry() -> Picture:
    """A helix of n turns, of diameter d and spacing S, stands out from a ground plane. One turn, unrolled, is the
    hypotenuse L of a right-angled triangle whose sides are the circumference C and S, at the pitch angle α.
    """
    figure, (side, flat) = plots.panels("sketch", "sketch", widths=(1.5, 1), size=(720, 230))
    pen, turn = Pen(), np.linspace(0, 10 * np.pi, 301)
    side.set(xlim=(-0.7, 5.6), ylim=(-1.35, 1.35))
    x, y = 0.2 + 0.75 * turn / (2 * np.pi), -0.5 * np.cos(turn)
    pen.line(side, [0, 0], [-1.25, 1.25], color=GREY, linewidth=4)
    pen.line(side, np.r_[0, x], np.r_[-0.5, y], color=INK, linewidth=1)
    pen.line(side, np.where(np.sin(turn) < 0, x, np.nan), y, color=INK, linewidth=2.4)
    pen.dot(side, 0.05, -0.5, color=GREEN)
    sketch.dimension(pen, side, (1.325, 0.75), (2.075, 0.75), "$S$", offset=(0, 9))
    sketch.dimension(pen, side, (0.2, -0.9), (3.95, -0.9), "$nS$")
    sketch.dimension(pen, side, (4.3, -0.5), (4.3, 0.5), "$d$")
    sketch.vector(pen, side, (4.6, 0), (5.3, 0), "z", color=GREY, linewidth=0.9)
    flat.set(xlim=(-0.2, 3.8), ylim=(-0.8, 1.5), title="One turn, unrolled")
    pen.line(flat, [0, np.pi, np.pi], [0, 0, 0.75], color=GREY, linewidth=1.2)
    pen.line(flat, [0, np.pi], [0, 0.75], color=INK, linewidth=2.4)
    sketch.angle(pen, flat, (0, 0), 1.3, (0, 13.4), r"$\alpha$")
    for at, name in (((1.6, -0.25), r"$C = \pi d$"), ((3.35, 0.37), "$S$"), ((1.5, 0.62), "$L$")):
        pen.text(flat, *at, name, fontsize=11)
    return figure


@drawing("7.6/one-turn")
def one_turn() -> Picture:
    """One turn, seen along the axis. If it is small, the currents on opposite sides point opposite ways. If it is a
    wavelength round they point the same way, and a quarter of a period later that way has turned by 90°.
    """
    figure, axes = plots.panels(*["sketch"] * 3, size=(720, 230))
    pen, phi = Pen(), np.radians(np.arange(0, 360, 30))
    cases = (
        ("Small: they cancel", 0, 0),
        ("C = λ: they add", 1, 0),
        ("A quarter-period later", 1, np.pi / 2),
    )
    for ax, (title, size, time) in zip(axes, cases, strict=True):
        ax.set(xlim=(-1.4, 1.4), ylim=(-1.3, 1.3), title=title)
        sketch.circle(pen, ax, (0, 0), 1, color=INK)
        flow = 0.45j * np.exp(1j * phi) * np.cos(time - size * phi)
        tails = 1.13 * np.exp(1j * phi) - flow / 2
        pen.arrows(ax, tails.real, tails.imag, flow.real, flow.imag, color=RED, head=0.12, linewidth=1.6)
        if size:
            net = flow.sum() / 5
            pen.arrow(
                ax, (-net.real, -net.imag), (net.real, net.imag), color=RED, linewidth=4, mutation_scale=20
            )
    return figure
