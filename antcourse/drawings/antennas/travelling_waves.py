"""The drawings of lesson 7.8."""

from itertools import pairwise

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen, Picture, sketch


@drawing("7.8/race")
def race() -> Picture:
    """A wave runs along a wire of length ℓ to a resistor. What it radiates at z has travelled z along the wire, while
    the ray from the feed has gone z cos θ to draw level with that point.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 240))
    pen, ray = Pen(), np.array([np.cos(0.5), np.sin(0.5)])
    ax.set(xlim=(-0.5, 7.5), ylim=(-0.95, 2.1))
    pen.line(ax, [0, 6.8], [0, 0], color=INK, linewidth=2.5)
    pen.dot(ax, 0, 0, color=GREEN, markersize=8)
    pen.dot(ax, 6.8, 0, color=PURPLE, marker="s", markersize=8)
    pen.text(ax, 6.8, 0.3, "resistor", color=PURPLE)
    pen.arrow(ax, (4.6, 0.15), (5.5, 0.15), color=RED)
    pen.text(ax, 5.05, 0.4, "$I_0e^{-jkz}$", color=RED, fontsize=11)
    foot = 3 * ray[0] * ray
    pen.arrow(ax, (0, 0), 4.1 * ray, color=BLUE)
    pen.arrow(ax, (3, 0), np.array([3, 0]) + (4.1 - 3 * ray[0]) * ray, color=BLUE)
    pen.line(ax, [3, foot[0]], [0, foot[1]], color=GREY, linestyle="--", linewidth=1)
    pen.text(ax, foot[0] / 2, foot[1] / 2, r"$z\cos\theta$", offset=(-12, 12), fontsize=11)
    sketch.angle(pen, ax, (0, 0), 0.9, (0, 28.6), r"$\theta$")
    sketch.dimension(pen, ax, (0, -0.3), (3, -0.3), "$z$")
    sketch.dimension(pen, ax, (0, -0.7), (6.8, -0.7), r"$\ell$")
    return figure


@drawing("7.8/rhombus")
def rhombus() -> Picture:
    """From above, a rhombic's four legs of length ℓ lie at the angle A to its axis. The sideways parts of the currents
    agree in the first two legs, and are reversed in the last two. From the side, it hangs at the height h and its
    beam rises at the elevation θel.
    """
    figure, (plan, side) = plots.panels("sketch", "sketch", widths=(1.4, 1), size=(720, 230))
    pen, x, y = Pen(), 2.3, 1.0
    plan.set(xlim=(-0.3, 5.1), ylim=(-1.35, 1.5), title="From above")
    corners = np.array([0, x + 1j * y, 2 * x, x - 1j * y, 0])
    pen.line(plan, corners.real, corners.imag, color=INK, linewidth=2)
    for start, end in pairwise(corners):
        tail, tip = start + (end - start) * np.array([0.5, 0.75])
        pen.arrow(
            plan, (tail.real, tail.imag), (tip.real, tip.imag), color=RED, linewidth=2.5, mutation_scale=16
        )
    pen.line(plan, [0, 5], [0, 0], color=GREY, linestyle=":", linewidth=1)
    pen.dot(plan, 0, 0, color=GREEN, markersize=8)
    pen.dot(plan, 2 * x, 0, color=PURPLE, marker="s", markersize=8)
    sketch.angle(pen, plan, (0, 0), 0.95, (0, 23.5), "$A$")
    sketch.dimension(pen, plan, (-0.12, 0.28), (x - 0.12, y + 0.28), r"$\ell$")
    side.set(xlim=(-0.5, 3.6), ylim=(-0.6, 2.3), title="From the side")
    pen.fill(side, [-0.5, 3.6, 3.6, -0.5], [0, 0, -0.25, -0.25], color=GREY, alpha=0.3)
    pen.line(side, [0, 2.6], [0.9, 0.9], color=INK, linewidth=2)
    sketch.dimension(pen, side, (-0.25, 0), (-0.25, 0.9), "$h$")
    pen.arrow(side, (1.3, 0.9), (3.3, 1.75), color=BLUE)
    sketch.angle(pen, side, (1.3, 0.9), 0.95, (0, 23), r"$\theta_\mathrm{el}$")
    return figure
