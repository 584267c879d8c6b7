"""The drawings of lesson 8.3."""

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen, Picture, sketch


@drawing("8.3/bench")
def bench() -> Picture:
    """An analyser, a cable and a dipole. The wave that comes back to the analyser has crossed the cable twice."""
    figure, (ax,) = plots.panels("sketch", size=(720, 260))
    pen = Pen()
    ax.set(xlim=(-0.3, 14.3), ylim=(-2.35, 2.35))
    pen.fill(ax, [0, 2.4, 2.4, 0], [-0.8, -0.8, 0.8, 0.8], color=GREY, alpha=0.25)
    pen.text(ax, 1.2, 0, "network\nanalyser")
    pen.line(ax, [2.5, 11.9], [0, 0], color=GREY, linewidth=7, solid_capstyle="butt")
    for side in (1, -1):
        pen.line(ax, [11.9, 12.6, 12.6], side * np.array([0.08, 0.08, 1.6]), color=INK, linewidth=2)
    for x, name, symbol in (
        (2.5, "calibrated here", r"$\Gamma_\mathrm{in}$"),
        (11.9, "wanted here", r"$\Gamma$"),
    ):
        pen.line(ax, [x, x], [-1.7, 1.5], color=GREEN, linewidth=1.2, linestyle="--")
        pen.text(ax, x, -2.05, name, color=GREEN)
        pen.text(ax, x, 1.9, symbol, color=GREEN, fontsize=13)
    pen.arrow(ax, (3, 1.25), (11.4, 1.25), color=BLUE)
    pen.text(ax, 7.2, 1.65, r"out: multiplied by $e^{-\gamma\ell}$", color=BLUE)
    pen.arrow(ax, (11.4, 0.45), (3, 0.45), color=PURPLE)
    pen.text(ax, 7.2, 0.8, r"back: by $e^{-\gamma\ell}$ again", color=PURPLE)
    sketch.dimension(pen, ax, (2.5, -0.7), (11.9, -0.7), "length ℓ, delay τ, loss $L$ dB")
    pen.text(ax, 13.3, 0, "$Z$", fontsize=13)
    return figure


@drawing("8.3/turntable")
def turntable() -> Picture:
    """A Yagi on a turntable, seen from above and turned away from the source. A wall sends a second, weaker wave."""
    figure, (ax,) = plots.panels("sketch", size=(720, 270))
    pen, centre, boom = Pen(), 9.5, np.exp(1j * np.radians(215))
    ax.set(xlim=(-1, 13.5), ylim=(-1.9, 3.0))
    sketch.circle(pen, ax, (centre, 0), 1.5)
    pen.dot(ax, 0, 0, color=RED, markersize=9)
    pen.text(ax, 0, -0.5, "source")
    pen.arrow(ax, (0.3, 0), (centre - 1.6, 0), color=BLUE, linewidth=2)
    pen.text(ax, 3.8, -0.35, "direct wave", color=BLUE)
    pen.line(ax, [centre - 1.5, centre], [0, 0], color=GREY, linewidth=0.8)
    pen.line(ax, [2, 8], [2.5, 2.5], color=GREY, linewidth=5)
    pen.text(ax, 8.7, 2.5, "wall", color=GREY)
    pen.line(ax, [0.25, centre / 2], [0.13, 2.42], color=PURPLE, linewidth=1)
    pen.arrow(ax, (centre / 2, 2.42), (centre - 1.4, 0.72), color=PURPLE, linewidth=1)
    pen.text(ax, centre / 2, 1.5, "echo, size ρ", color=PURPLE)
    ends = centre + boom * np.array([-1.0, 1.25])
    pen.line(ax, ends.real, ends.imag, color=GREY, linewidth=1.5)
    for place, half in zip(np.linspace(-1, 1.2, 5), (0.5, 0.46, 0.4, 0.38, 0.36), strict=True):
        element = centre + boom * (place + 1j * half * np.array([-1, 1]))
        pen.line(ax, element.real, element.imag, color=INK, linewidth=1.6)
    sketch.angle(pen, ax, (centre, 0), 2.1, (180, 215), "θ")
    tip = centre + boom * np.array([1.25, 2.4])
    pen.line(ax, tip.real, tip.imag, color=GREY, linewidth=0.8, linestyle="--")
    pen.text(ax, 12.3, 0, "receiver:\nsignal $S$,\nnoise $N$")
    return figure
