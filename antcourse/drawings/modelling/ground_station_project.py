"""The drawings of lesson 8.6."""

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, Pen, Picture, sketch


@drawing("8.6/slant-range")
def slant_range() -> Picture:
    """The Earth's centre, the station and the satellite make a triangle. Its sides are the Earth's radius R,
    the orbit's radius R + h and the slant range r, which rises at the elevation θel above the horizon.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 300))
    ax.set(xlim=(-1.2, 1.6), ylim=(-0.12, 1.45))
    pen, arc, orbit = Pen(), np.exp(1j * np.radians(np.linspace(20, 150, 90))), 1.35
    pen.fill(ax, [0, *arc.real], [0, *arc.imag], color=GREY, alpha=0.12)
    pen.line(ax, arc.real, arc.imag, color=INK, linewidth=1.3)
    pen.line(ax, orbit * arc.real, orbit * arc.imag, color=GREY, linewidth=1, linestyle=":")
    satellite = orbit * np.exp(1j * np.radians(62))
    x, y = satellite.real, satellite.imag
    pen.line(ax, [0, 0, x], [1, 0, y], color=INK, linewidth=1)
    pen.line(ax, [0, x], [1, y], color=BLUE)
    pen.line(ax, [-0.5, 1.2], [1, 1], color=GREY, linewidth=1, linestyle="--")
    sketch.angle(
        pen, ax, (0, 1), 0.4, (0, float(np.degrees(np.angle(satellite - 1j)))), r"$\theta_\mathrm{el}$"
    )
    pen.dot(ax, 0, 1, color=GREEN)
    pen.dot(ax, x, y, color=BLUE, marker="s")
    pen.text(ax, x, y, "satellite", offset=(8, 6), ha="left", color=BLUE)
    pen.text(ax, 0, 1, "station", offset=(-22, 10), color=GREEN)
    pen.text(ax, 1.22, 1, "horizon", ha="left", color=GREY)
    pen.text(ax, x / 2, (1 + y) / 2, "$r$", offset=(-3, 9), color=BLUE, fontsize=12)
    pen.text(ax, 0, 0.55, "$R$", offset=(-9, 0), fontsize=12)
    pen.text(ax, 0.45 * x, 0.45 * y, "$R + h$", offset=(8, 0), ha="left", fontsize=12)
    pen.text(ax, 0, -0.07, "centre of the Earth")
    low = np.exp(1j * np.radians(140))
    sketch.dimension(
        pen, ax, (low.real, low.imag), (orbit * low.real, orbit * low.imag), "$h$", offset=(7, 8)
    )
    return figure


@drawing("8.6/chain")
def chain() -> Picture:
    """The receiving chain: antenna, filter and preamplifier on the mast, then a long cable to the receiver
    indoors. Gain and system temperature are both referred to the antenna's terminals.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 170))
    ax.set(xlim=(-0.6, 14.4), ylim=(-1.6, 1.6))
    pen, y = Pen(), np.linspace(-1, 1, 31)
    pen.line(ax, 1 - 0.55 * y**2, y, color=INK, linewidth=2.5)
    pen.line(ax, [1, 12], [0, 0], color=INK, linewidth=1.5)
    pen.line(ax, [8, 11.2], [0, 0], color=INK, linewidth=5)
    for middle, name in ((3.6, "filter"), (6.3, "preamplifier"), (12.9, "receiver")):
        across, up = middle + 1.15 * np.array([-1, 1, 1, -1, -1]), 0.45 * np.array([-1, -1, 1, 1, -1])
        pen.fill(ax, across, up, color="white", alpha=1, zorder=3)
        pen.line(ax, across, up, color=INK, linewidth=1.3, zorder=3)
        pen.text(ax, middle, 0, name)
    for x, label in (
        (3.6, "0.5 dB loss"),
        (6.3, "0.7 dB noise figure"),
        (9.6, "25 m of cable"),
        (12.9, "6 dB noise figure"),
    ):
        pen.text(ax, x, -0.85, label, color=GREY)
    pen.line(ax, [1.8, 1.8], [-0.7, 0.9], color=GREEN, linewidth=1, linestyle="--")
    pen.text(ax, 1.8, 1.25, r"$G$ and $T_\mathrm{sys}$ here", color=GREEN, fontsize=10.5)
    pen.text(ax, 5.4, 1.25, "on the mast")
    pen.text(ax, 12.9, 1.25, "indoors")
    pen.text(ax, 0.6, -1.35, "antenna, $T_A$")
    return figure
