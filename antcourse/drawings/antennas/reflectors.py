"""The drawings of lesson 7.5."""

import numpy as np

from antcourse import plots
from antcourse.antennas._reflectors import cell_phase
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, Pen, Picture, sketch


@drawing("7.5/parabola")
def parabola() -> Picture:
    """A ray leaves the focus of a dish at θ′, travels R to the surface, and leaves parallel to the axis at the radius
    ρ. The rim is at θ0. An offset dish is a piece of the same surface that lies clear of the feed.
    """
    figure, (whole, offset) = plots.panels("sketch", "sketch", widths=(1.3, 1), size=(720, 320))
    pen, f, y = Pen(), 0.9, np.linspace(-1, 1, 81)
    whole.set(xlim=(-0.5, 2.3), ylim=(-1.15, 1.3))
    pen.line(whole, y**2 / (4 * f), y, color=INK, linewidth=3)
    pen.line(whole, [0, 2.1], [0, 0], color=GREY, linestyle=":", linewidth=1)
    pen.line(whole, [1.5, 1.5], [-1, 1], color=GREY, linestyle="--", linewidth=1)
    pen.text(whole, 1.5, 1.13, "aperture plane", color=GREY)
    for height in (0.65, -1.0):
        hit = (height**2 / (4 * f), height)
        pen.line(whole, [f, hit[0]], [0, height], linewidth=1.4)
        pen.arrow(whole, hit, (1.9, height), color=BLUE)
    pen.dot(whole, f, 0, color=GREEN, markersize=8)
    sketch.angle(pen, whole, (f, 0), 0.3, (140, 180), r"$\theta'$")
    sketch.angle(pen, whole, (f, 0), 0.4, (180, 238), r"$\theta_0$")
    pen.text(whole, 0.58, 0.42, "$R$", fontsize=11)
    sketch.dimension(pen, whole, (1.25, 0), (1.25, 0.65), r"$\rho$")
    sketch.dimension(pen, whole, (-0.25, -1), (-0.25, 1), "$D$")
    sketch.dimension(pen, whole, (0, 1.13), (f, 1.13), "$f$")
    pen.text(whole, 2.2, 0, "$z$", fontsize=11)

    offset.set(xlim=(-0.15, 2), ylim=(-0.8, 1.65), title="Offset")
    pen.line(offset, (1.5 * y) ** 2 / (4 * f), 1.5 * y, color=GREY, linestyle=":", linewidth=1)
    used = np.linspace(0.2, 1.5, 40)
    pen.line(offset, used**2 / (4 * f), used, color=INK, linewidth=3)
    for height in (0.25, 0.85, 1.45):
        pen.line(offset, [f, height**2 / (4 * f)], [0, height], linewidth=1.2)
        pen.arrow(offset, (height**2 / (4 * f), height), (1.9, height), color=BLUE)
    pen.dot(offset, f, 0, color=GREEN, markersize=8)
    return figure


@drawing("7.5/cells")
def cells() -> Picture:
    """A flat panel's cell at r lies R from the feed, and has a head start towards the beam's direction u. As a resonant
    cell grows, its reflection phase falls through nearly 360°: abruptly for a thin dipole, and gently for a patch.
    """
    figure, (side, curve) = plots.panels("sketch", "plot", widths=(1.15, 1), size=(720, 260))
    pen, aim = Pen(), np.array([np.sin(0.55), np.cos(0.55)])
    side.set(xlim=(-1.7, 2.3), ylim=(-0.55, 2.2))
    pen.line(side, [-1.6, 1.6], [-0.1, -0.1], color=INK, linewidth=2.5)
    for x in np.arange(-1.4, 1.5, 0.35):
        half = 0.14 - 0.05 * (x * x % 1.3)
        pen.line(side, [x - half, x + half], [0, 0], color=INK, linewidth=3, solid_capstyle="butt")
    pen.dot(side, 0, 1.9, color=GREEN, markersize=8)
    pen.text(side, -0.35, 1.9, "feed", color=GREEN)
    for x in (-0.35, 1.05):
        pen.line(side, [0, x], [1.9, 0], linewidth=1.2)
        sketch.vector(
            pen, side, (x, 0), np.array([x, 0]) + (1.7 if x > 0 else 1.0) * aim, r"$\hat{u}$", color=BLUE
        )
    pen.text(side, 0.7, 1.05, "$R_i$", fontsize=11)
    pen.arrow(side, (0, -0.3), (1.05, -0.3), linewidth=1)
    pen.text(side, 0.5, -0.47, r"$\mathbf{r}_i$", fontsize=11)
    percent = np.linspace(-20, 20, 201)
    curve.set(xlim=(-20, 20), ylim=(-185, 185), yticks=range(-180, 181, 90), ylabel="reflection phase (°)")
    curve.set_xlabel("cell's size, from resonance (%)")
    plots.legend(curve, {"thin dipole, Q = 50": PURPLE, "patch, Q = 12": BLUE})
    for q, colour in ((50, PURPLE), (12, BLUE)):
        pen.line(curve, percent, np.degrees(cell_phase(q, percent / 100)), color=colour)
    return figure
