"""The drawings of lesson 5.1."""

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, Picture, sketch


@drawing("5.1/two-port")
def two_port() -> Picture:
    """Two unlike antennas a distance r apart, inside a box with two ports. A generator drives the current I1
    into port 1, and a load closes port 2.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 250))
    ax.set(xlim=(-7.5, 7.5), ylim=(-2.3, 2.3))
    pen = Pen()
    pen.line(
        ax,
        [-4.4, 4.4, 4.4, -4.4, -4.4],
        [-2.2, -2.2, 2.2, 2.2, -2.2],
        color=GREY,
        linewidth=0.8,
        linestyle="--",
    )
    for side, n in ((-1, 1), (1, 2)):
        x = side * np.array([3, 4.4, 4.4, 6.3, 6.3, 4.4, 4.4, 3])
        pen.line(ax, x, [0.12, 0.12, 0.8, 0.8, -0.8, -0.8, -0.12, -0.12], color=INK, linewidth=1.3)
        pen.dot(ax, [side * 4.8] * 2, [0.8, -0.8], color=GREEN)
        pen.text(ax, side * 5.05, 0, f"$V_{n}$", fontsize=12)
        pen.arrow(ax, (side * 6, 1.1), (side * 5, 1.1), color=RED)
        pen.text(ax, side * 5.5, 1.5, f"$I_{n}$", color=RED, fontsize=12)
        pen.text(ax, side * 5.5, -1.35, f"port {n}")
    sketch.generator(pen, ax, (-6.3, 0), 0.42)
    x, y = 6.3 + 0.4 * np.array([-1, 1, 1, -1, -1]), 0.45 * np.array([-1, -1, 1, 1, -1])
    pen.fill(ax, x, y, color="white", alpha=1, zorder=3)
    pen.line(ax, x, y, color=INK, linewidth=1.3, zorder=3)
    pen.text(ax, 6.3, 0, "$Z_L$", fontsize=11)
    pen.line(ax, [-3, -3, np.nan, -3, -3], [0.12, 1.3, np.nan, -0.12, -1.3], color=INK, linewidth=3)
    pen.line(ax, [3, 3, 3.7, np.nan, 3, 3], [0.12, 0.8, 1.4, np.nan, -0.12, -0.9], color=INK, linewidth=3)
    sketch.vector(pen, ax, (-1, 0.6), (0.8, 0.6), "   $Z_{21}$")
    sketch.vector(pen, ax, (1, -0.3), (-0.8, -0.3), "$Z_{12}$   ")
    sketch.dimension(pen, ax, (-3, -1.7), (3, -1.7), "$r$")
    return figure


@drawing("5.1/probe")
def probe() -> Picture:
    """Two experiments. Left: any antenna sends the current I1, and its field raises a voltage on a tiny probe far
    away. Right: the probe sends I2, and its field, arriving at the antenna, raises the open-circuit voltage.
    """
    figure, axes = plots.panels("sketch", "sketch", size=(720, 230))
    pen, arc = Pen(), np.exp(1j * np.linspace(-0.45, 0.45, 21))
    for ax, title, source, way in zip(
        axes, ("The antenna sends", "The probe sends"), (0, 4), (1, -1), strict=True
    ):
        ax.set(xlim=(-1.2, 5), ylim=(-1.7, 1.6), title=title)
        pen.line(ax, [0, 0, 0, -0.6], [-0.9, 0, 0.7, 1.2], color=INK, linewidth=3)
        pen.line(ax, [4, 4], [-0.3, 0.3], color=INK, linewidth=3)
        pen.dot(ax, [0, 4], [0, 0], color=GREEN, markersize=5)
        for radius in (1.2, 1.8, 2.4):
            front = source + way * radius * arc
            pen.line(ax, front.real, front.imag, color=BLUE, linewidth=1, alpha=0.5)
        pen.text(ax, 0, -1.35, r"antenna, $\mathbf{h}_e$", fontsize=10.5)
        pen.text(ax, 4, -1.35, r"probe, $\mathbf{h}_p$", fontsize=10.5)
    sends, listens = axes
    sketch.vector(pen, sends, (-0.4, -0.4), (-0.4, 0.3), "$I_1$", color=RED)
    sketch.vector(pen, sends, (3.5, -0.4), (3.5, 0.6), r"$CI_1\mathbf{h}_e$", color=BLUE)
    pen.text(sends, 4.45, 0, "$V_2$", fontsize=11)
    sketch.vector(pen, listens, (4.4, -0.4), (4.4, 0.3), "$I_2$", color=RED)
    sketch.vector(pen, listens, (0.75, -0.4), (0.75, 0.6), r"$CI_2\mathbf{h}_p$", color=BLUE)
    pen.text(listens, -0.55, 0, r"$V_\mathrm{oc}$", fontsize=11)
    return figure


@drawing("5.1/mast")
def mast() -> Picture:
    """A bare mast and one with a T on top, both of height h. The current falls from I0 at the base to nothing,
    or to b times I0. A rectangle of the same area is as tall as the effective height.
    """
    figure, axes = plots.panels("sketch", "sketch", size=(720, 260))
    pen = Pen()
    for ax, top, title in zip(axes, (0, 0.6), ("Bare", "Top-loaded"), strict=True):
        ax.set(xlim=(-1.6, 1.7), ylim=(-0.3, 1.85), title=title)
        effective = 1.5 * (1 + top) / 2
        pen.fill(ax, [-1.5, 1.6, 1.6, -1.5], [0, 0, -0.3, -0.3], color=GREY, alpha=0.25)
        pen.fill(ax, [0, 0.8, 0.8, 0], [0, 0, effective, effective], color=GREEN, alpha=0.3)
        pen.line(ax, [0, 0], [0, 1.5], color=INK, linewidth=3)
        pen.line(ax, [0.8, 0.8 * top], [0, 1.5], color=RED)
        sketch.generator(pen, ax, (0, 0.12), 0.1)
        sketch.dimension(pen, ax, (-0.4, 0), (-0.4, 1.5), "$h$")
        sketch.dimension(pen, ax, (1.1, 0), (1.1, effective), r"$h_\mathrm{eff}$")
        sketch.vector(pen, ax, (-1.2, 0.15), (-1.2, 0.85), "$E$", color=BLUE)
        pen.text(ax, 0.8, -0.16, "$I_0$", color=RED, fontsize=11)
    pen.line(axes[1], [-0.9, 0.9], [1.5, 1.5], color=INK, linewidth=3)
    pen.text(axes[1], 0.48, 1.67, "$bI_0$", color=RED, fontsize=11)
    return figure
