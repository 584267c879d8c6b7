"""The drawings of lesson 7.10."""

import numpy as np

from antcourse import plots
from antcourse.antennas import LogPeriodic
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen, Picture, sketch


@drawing("7.10/shapes")
def shapes() -> Picture:
    """A fat dipole has a length and a radius. An endless bicone has only its half-angle θ0, and a bow-tie is the
    same in flat sheet. Each arm of a spiral lies between two copies of one curve, turned δ apart.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 240))
    ax.set(xlim=(-0.7, 7.7), ylim=(-1.2, 1.5))
    pen, turn = Pen(), np.linspace(0, 2 * np.pi, 61)
    for sign, colour in ((1, GREY), (-1, PURPLE)):
        metal = {"color": colour, "alpha": 0.4}
        pen.fill(ax, [-0.12, 0.12, 0.12, -0.12], sign * np.array([0.06, 0.06, 1, 1]), **metal)
        far = turn[:31]
        pen.fill(ax, 1.8 + np.r_[0, 0.55 * np.cos(far)], sign * np.r_[0, 0.9 + 0.1 * np.sin(far)], **metal)
        pen.line(ax, 1.8 + 0.55 * np.cos(turn), sign * (0.9 + 0.1 * np.sin(turn)), color=colour, linewidth=1)
        pen.fill(ax, [3.8, 4.5, 3.1], [0, sign, sign], **metal)
        edge = 1.1 * np.exp((0.22 + 1j) * np.linspace(-4.5 * np.pi, 0, 300))
        arm = sign * np.r_[edge, 1.1 * np.exp(0.5j * np.pi * np.linspace(0, 1, 20)), (1j * edge)[::-1]]
        pen.fill(ax, 6.3 + arm.real, arm.imag, **metal)
    sketch.dimension(pen, ax, (-0.4, -1), (-0.4, 1), r"$\ell$")
    pen.line(ax, [1.8, 1.8, 2.35], [1.1, 0, 0.9], color=INK, linewidth=0.9)
    sketch.angle(pen, ax, (1.8, 0), 0.45, (58.6, 90), r"$\theta_0$")
    pen.line(ax, [7.4, 6.3, 6.3], [0, 0, 1.1], color=INK, linewidth=0.9)
    sketch.angle(pen, ax, (6.3, 0), 0.68, (0, 90), r"$\delta$")
    pen.text(ax, 7.25, -0.12, r"$\rho$", fontsize=11)
    for x, name in ((0, "Fat dipole"), (1.8, "Bicone"), (3.8, "Bow-tie"), (6.3, "Equiangular spiral")):
        pen.dot(ax, x, 0, color=GREEN, markersize=4)
        pen.text(ax, x, 1.35, name, fontsize=10.5)
    return figure


@drawing("7.10/ring")
def ring() -> Picture:
    """P is on one arm of a spiral, and its twin P′ is opposite on the other. T lies beside P, half a turn beyond P′.
    On a small ring the currents at P and T are opposed. On a ring one wavelength round they flow the same way.
    """
    figure, axes = plots.panels("sketch", "sketch", size=(720, 290))
    pen, growth = Pen(), 0.08
    curve = np.exp((growth + 1j) * np.linspace(-9 * np.pi, 1.3 * np.pi, 700))
    half_turn = -np.exp((growth + 1j) * np.linspace(0, np.pi, 60))
    beside = half_turn[-1].real
    cases = (
        ("Far less than λ round: T cancels P", -1, "almost no delay"),
        ("One λ round: T helps P", 1, "180° of delay"),
    )
    for ax, (title, way, delay) in zip(axes, cases, strict=True):
        ax.set(xlim=(-1.8, 1.8), ylim=(-1.6, 1.35), title=title)
        pen.line(ax, half_turn.real, half_turn.imag, color=BLUE, linewidth=7, alpha=0.3)
        for sign, colour in ((1, GREY), (-1, PURPLE)):
            pen.line(ax, sign * curve.real, sign * curve.imag, color=colour, linewidth=1.3)
        pen.dot(ax, 0, 0, color=GREEN, markersize=5)
        for x, up, name, side in ((1, 1, "P", -8), (-1, 1, "P′", 9), (beside, way, "T", 9)):
            pen.arrow(ax, (x, 0), (x, 0.55 * up), color=RED, linewidth=2.4)
            pen.dot(ax, x, 0, markersize=4)
            pen.text(ax, x, 0, name, offset=(side, 0), fontsize=10.5)
        pen.text(ax, 0, -1.42, f"half a turn, πρ: {delay}", color=BLUE)
    return figure


@drawing("7.10/rods")
def rods() -> Picture:
    """A log-periodic's dipoles shrink by the ratio τ towards the feed, on a line that is crossed between each and the
    next. The wave on the line runs from the feed towards the long rods, and the beam leaves the other way.
    """
    figure, (side,) = plots.panels("sketch", size=(720, 260))
    pen, array = Pen(), LogPeriodic(1.0, 0.84, 0.2, 8)
    x, lengths = array.positions, array.lengths
    side.set(xlim=(-0.35, 2.55), ylim=(-0.68, 0.62))
    pen.fill(side, [0.6, 1.33, 1.33, 0.6], [-0.42, -0.42, 0.42, 0.42], color=RED, alpha=0.1)
    for sign in (1, -1):
        halves = sign * np.c_[0.04 + 0 * x, lengths / 2, np.nan * x].ravel()
        pen.line(side, np.repeat(x, 3), halves, color=INK)
        wire = sign * 0.04 * (-1.0) ** np.arange(len(x))
        pen.line(side, x, wire, color=GREY if sign > 0 else PURPLE, linewidth=1.3)
    pen.dot(side, x[-1], 0, color=GREEN)
    pen.text(side, x[0] - 0.07, 0.33, r"$\ell$", fontsize=11)
    pen.text(side, x[1] - 0.08, 0.33, r"$\tau\ell$", fontsize=11)
    sketch.dimension(pen, side, (x[0], -0.55), (x[1], -0.55), r"$d = 2\sigma\ell$", offset=(0, -10))
    for at, words in ((0.2, "hardly reached"), (0.96, "near λ/2: active"), (1.65, "too short")):
        pen.text(side, at, 0.56, words)
    pen.arrow(side, (1.75, -0.5), (1, -0.5), color=PURPLE)
    pen.text(side, 1.38, -0.6, "wave on the line", color=PURPLE)
    pen.arrow(side, (1.95, 0), (2.45, 0), color=BLUE, linewidth=2.5)
    pen.text(side, 2.2, 0.08, "beam", color=BLUE)
    return figure
