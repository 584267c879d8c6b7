"""The drawings of lesson 8.1."""

import numpy as np

from antcourse import plots, units
from antcourse.drawings._catalogue import drawing
from antcourse.modelling import MomentDipole
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, Picture, sketch


@drawing("8.1/thin-wire")
def thin_wire() -> Picture:
    """A wire of radius a along z. Its current is gathered on the axis, and the field that the piece at z′ makes
    is found on the surface at z, a distance R away. A voltage V stands across a narrow gap at z = 0.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 210))
    ax.set(xlim=(-7.4, 8), ylim=(-2.1, 2.1))
    pen = Pen()
    for side in (-1, 1):
        x, y = side * np.array([0.15, 6.5, 6.5, 0.15, 0.15]), 0.8 * np.array([-1, -1, 1, 1, -1])
        pen.fill(ax, x, y, color=GREY, alpha=0.15)
        pen.line(ax, x, y, color=INK, linewidth=1.3)
    pen.line(ax, [-6.5, 6.5], [0, 0], color=RED, linewidth=1)
    sketch.vector(pen, ax, (6.5, 0), (7.4, 0), "$z$")
    pen.arrow(ax, (1.1, 0), (2.1, 0), color=RED, linewidth=2.5)
    pen.text(ax, 1.5, -0.42, r"$I(z')\,dz'$", color=RED, fontsize=11)
    pen.line(ax, [1.5, 5], [0, 0.8], color=INK, linewidth=1, linestyle="--")
    pen.text(ax, 2.9, 0.56, "$R$", fontsize=11)
    pen.dot(ax, 5, 0.8, color=GREEN)
    pen.arrow(ax, (4.4, 1.15), (5.6, 1.15), color=BLUE)
    pen.text(ax, 5, 1.6, r"$E_z + E_z^\mathrm{i} = 0$ on the metal", color=BLUE, fontsize=11)
    sketch.dimension(pen, ax, (-5.5, 0), (-5.5, 0.8), "$a$", offset=(10, 0))
    sketch.dimension(pen, ax, (-6.5, -1.5), (6.5, -1.5), r"$\ell$", offset=(0, -10))
    pen.text(ax, 0, 1.2, "−  $V$  +", color=GREEN, fontsize=12)
    pen.text(ax, 0, -1.12, "$z = 0$", fontsize=10)
    return figure


@drawing("8.1/arches")
def arches() -> Picture:
    """Five overlapping sine arches, each two segments wide and scaled by its own current, add up to the
    current on the wire. It is zero at both ends.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 240))
    ax.set(xlim=(-4, 4), ylim=(-0.75, 1.85))
    pen, z = Pen(), np.linspace(-0.25, 0.25, 241)
    dipole = MomentDipole(0.5, 1e-3, units.C, 5)
    heights = 1.5 * abs(dipole.currents) / abs(dipole.currents).max()
    parts, x = dipole.basis(z) * heights, 14 * z
    for n, (node, height) in enumerate(zip(14 * dipole.nodes, heights, strict=True)):
        pen.line(ax, x, np.where(abs(x - node) < 1.17, parts[:, n], np.nan), color=GREY, linewidth=1.1)
        pen.dot(ax, node, height, color=RED, markersize=5)
        pen.text(ax, node, height, f"$I_{n + 1}$", offset=(0, 12), color=RED, fontsize=11)
        pen.text(ax, node, -0.24, f"$z_{n + 1}$", fontsize=11)
    pen.fill(ax, x, parts[:, 1], color=RED, alpha=0.15)
    pen.text(ax, -1.17, 0.3, "$I_2f_2(z)$", fontsize=10)
    pen.line(ax, x, parts.sum(axis=1), color=RED)
    pen.text(ax, 3.25, 0.75, "$I(z)$", color=RED, fontsize=11)
    pen.line(ax, [-3.5, 3.5], [0, 0], color=INK, linewidth=3)
    sketch.generator(pen, ax, (0, 0), 0.1)
    sketch.dimension(pen, ax, (7 / 6, -0.46), (14 / 6, -0.46), r"$\Delta$", offset=(0, -9))
    return figure
