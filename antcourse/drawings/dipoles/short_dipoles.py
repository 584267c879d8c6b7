"""The drawings of lesson 3.2."""

import numpy as np

from antcourse import plots
from antcourse.dipoles import ShortDipole
from antcourse.drawings._catalogue import drawing
from antcourse.plots import GREEN, INK, RED, Pen, Picture, sketch
from antcourse.plots._style import SOLVED


@drawing("3.2/currents")
def currents() -> Picture:
    """Three wires of length ℓ. Fed at the centre or off it, a bare wire has a triangular current and an
    effective length of ℓ/2. With hats the current at the tips is b times that at the feed, and runs on
    outwards along the spokes.
    """
    figure, axes = plots.panels(*["sketch"] * 3, widths=(1, 0.85, 1.25), size=(720, 280))
    pen = Pen()
    cases = (("Bare", 0.0, 0.0, -0.6), ("Fed off centre", 0.55, 0.0, -0.3), ("With hats", 0.0, 0.6, -1.1))
    for ax, (title, feed, tip, left) in zip(axes, cases, strict=True):
        ax.set(xlim=(left, 1.6), ylim=(-1.3, 1.3), title=title)
        x, z = 0.8 * np.array([0, tip, 1, tip, 0]), [-1, -1, feed, 1, 1]
        pen.fill(ax, x, z, color=RED)
        pen.line(ax, x, z, color=RED)
        half = (1 + tip) / 2
        pen.line(ax, [0, 0.8, 0.8, 0], [-half, -half, half, half], color=GREEN, linewidth=1.2)
        sketch.dimension(pen, ax, (1.35, -half), (1.35, half), "$h_e$")
        pen.line(ax, [0, 0], [-1, 1], color=INK, linewidth=2.5)
        sketch.generator(pen, ax, (0, feed), 0.1)
        pen.text(ax, 0.85, feed, "$I_0$", color=RED, ha="left", fontsize=11)
    bare, _, hats = axes
    sketch.dimension(pen, bare, (-0.35, -1), (-0.35, 1), r"$\ell$")
    for end in (1, -1):
        pen.line(hats, [-0.9, 0.9], [end, end], color=INK, linewidth=2.5)
        for side in (1, -1):
            start, stop = [(0.15 * side, 1.15 * end), (0.7 * side, 1.15 * end)][::end]
            pen.arrow(hats, start, stop, color=RED, mutation_scale=9)
    pen.text(hats, 0.22, 0.9, "$bI_0$", color=RED, fontsize=9.5)
    return figure


@drawing("3.2/solved")
def solved() -> Picture:
    """The current on a 2 m dipole at 7.1 MHz, bare and with two sizes of hat. The solved currents follow the
    straight lines of the formula, but sag a little below them.
    """
    figure, axes = plots.panels(*["plot"] * 3, size=(720, 250))
    pen, z = Pen(), np.linspace(-1, 1, 201)
    for ax, tip_current in zip(axes, (0, 0.5, 0.8), strict=True):
        dipole = ShortDipole(2, 2e-3, tip_current=tip_current)
        current = abs(dipole.wires().solve(7.1e6).current_on(0, z + 1).current)
        ax.set(xlim=(-1, 1), ylim=(0, 1.05), xticks=[-1, 0, 1], xlabel="z (m)", title=f"b = {tip_current}")
        pen.line(ax, z, dipole.current(z), color=RED)
        pen.line(ax, z, current / current[100], **SOLVED)
    axes[0].set_ylabel("|I| / I(0)")
    plots.legend(axes[2], {"formula": RED, "solved": SOLVED}, loc="lower center")
    return figure
