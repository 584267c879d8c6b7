"""The drawings of lesson 7.9."""

import numpy as np

from antcourse import plots, units, waves
from antcourse.antennas import PIFA, Handset
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, Picture, sketch
from antcourse.plots._style import SOLVED


@drawing("7.9/family")
def family() -> Picture:
    """An inverted-L has a riser h and a top ℓ; the riser's image agrees with it, and the top's opposes. An inverted-F
    grounds the riser, and is fed by a tap. A PIFA widens the top into a plate of width w.
    """
    figure, (ell, eff, plate) = plots.panels(*["sketch"] * 3, size=(720, 220))
    pen = Pen()
    for ax, title in ((ell, "Inverted-L, and its image"), (eff, "Inverted-F")):
        ax.set(xlim=(-0.8, 3.2), ylim=(-1.3, 1.6), title=title)
        pen.fill(ax, [-0.8, 3.2, 3.2, -0.8], [0, 0, -1.2, -1.2], color=GREY, alpha=0.2)
        pen.line(ax, [0, 0, 2.8], [0, 0.8, 0.8], color=INK, linewidth=2.5)
    pen.line(ell, [0, 0, 2.8], [0, -0.8, -0.8], color=GREY, linewidth=2.5)
    for sign, alpha in ((1, 1), (-1, 0.5)):
        pen.arrow(ell, (0.2, sign * 0.35 - 0.22), (0.2, sign * 0.35 + 0.22), color=RED, alpha=alpha)
        pen.arrow(ell, (1.3 - sign * 0.4, sign * 0.6), (1.3 + sign * 0.4, sign * 0.6), color=RED, alpha=alpha)
    pen.dot(ell, 0, 0, color=GREEN)
    sketch.dimension(pen, ell, (-0.3, 0), (-0.3, 0.8), "$h$", offset=(-8, 0))
    sketch.dimension(pen, ell, (0, 1.15), (2.8, 1.15), r"$\ell$")
    pen.line(eff, [0.5, 0.5], [0, 0.8], color=INK, linewidth=2.5)
    pen.dot(eff, 0.5, 0, color=GREEN)
    pen.text(eff, -0.4, 0.4, "short")
    pen.text(eff, 0.85, 0.4, "tap")

    plate.set(xlim=(-0.8, 4.1), ylim=(-1.1, 2.45), title="PIFA")
    back, ring = 0.9 + 0.7j, np.array([0, 1, 1, 0])
    ground = -0.75 - 0.35j + 3.5 * ring + 1.6 * back * np.array([0, 0, 1, 1])
    top = 0.8j + 2.4 * ring + back * np.array([0, 0, 1, 1])
    wall = 0.45 * back * ring + 0.8j * np.array([0, 0, 1, 1])
    for shape, colour, alpha in ((ground, GREY, 0.2), (wall, INK, 0.8), (top, "#BBBBBB", 1)):
        pen.fill(plate, shape.real, shape.imag, color=colour, alpha=alpha)
    pen.line(plate, [0.7, 0.7], [0, 0.8], color=INK, linewidth=2)
    pen.dot(plate, 0.7, 0, color=GREEN)
    sketch.dimension(pen, plate, (0.9, 1.8), (3.3, 1.8), r"$\ell$")
    sketch.dimension(pen, plate, (2.7, 0.8), (3.6, 1.5), "$w$", offset=(8, -6))
    sketch.dimension(pen, plate, (-0.25, 0), (-0.25, 0.8), "$h$", offset=(-8, 0))
    return figure


@drawing("7.9/modes")
def modes() -> Picture:
    """An inverted-F with V on its tap and nothing on its short is the sum of two modes. In the antenna mode both posts
    have V/2, and their currents go up together into the top. In the line mode they have −V/2 and +V/2, and the current
    goes up the tap and down the short.
    """
    figure, axes = plots.panels(*["sketch"] * 3, size=(720, 220))
    pen = Pen()
    cases = (
        ("The inverted-F", ("0", "$V$"), "the feed supplies both currents"),
        ("=  antenna mode", ("$V/2$", "$V/2$"), "each post carries $V/4Z_a$"),
        ("+  line mode", ("$-V/2$", "$V/2$"), r"the loop carries $V/(jZ_0\tan kh)$"),
    )
    for ax, (title, volts, note) in zip(axes, cases, strict=True):
        ax.set(xlim=(-0.8, 3.2), ylim=(-1.15, 1.9), title=title)
        pen.fill(ax, [-0.8, 3.2, 3.2, -0.8], [0, 0, -0.6, -0.6], color=GREY, alpha=0.2)
        pen.line(ax, [0, 0, 3, np.nan, 1, 1], [0, 1.4, 1.4, np.nan, 0, 1.4], color=INK, linewidth=2.5)
        for x, label in enumerate(volts):
            pen.text(ax, x, -0.33, label)
            if label != "0":
                pen.dot(ax, x, 0, color=GREEN)
        pen.text(ax, 1.2, -0.9, note)
    whole, antenna, line = axes
    sketch.dimension(pen, whole, (-0.3, 0), (-0.3, 1.4), "$h$", offset=(-8, 0))
    sketch.dimension(pen, whole, (0, 0.7), (1, 0.7), "$s$")
    for beside in (0.22, 1.22):
        pen.arrow(antenna, (beside, 0.35), (beside, 1.05), color=RED)
    pen.arrow(antenna, (1.5, 1.62), (2.5, 1.62), color=RED)
    for start, end in (
        ((1.22, 0.35), (1.22, 1.05)),
        ((0.85, 1.62), (0.15, 1.62)),
        ((0.22, 1.05), (0.22, 0.35)),
    ):
        pen.arrow(line, start, end, color=RED)
    return figure


@drawing("7.9/chassis-band")
def chassis_band() -> Picture:
    """The matched band of one PIFA at 900 MHz, against the length of its chassis. It climbs from 1 % at 50 mm to about
    30 % near 125 mm, and falls to 4 % at 200 mm. Over endless ground it is 1 %.
    """
    figure, (ax,) = plots.panels("plot", size=(620, 280))
    ax.set(xlim=(40, 210), ylim=(0, 35), xlabel="chassis length (mm)", ylabel="band, once matched (%)")
    plots.legend(ax, {"on a chassis": SOLVED, "over endless ground": GREY, "wanted": GREEN})
    pen, frequency = Pen(), 900e6
    lengths = np.array([50, 80, 100, 110, 125, 140, 150, 170, 200])
    bands = [
        100 * Handset(each / 1e3, 0.048, 0.028, 0.007, 0.007).tuned_bandwidth(frequency) for each in lengths
    ]
    endless = 100 * waves.fractional_bandwidth(waves.tuned_q(PIFA(0.048, 0.028, 0.007, 0.007), frequency))
    pen.line(ax, [40, 210], [endless] * 2, color=GREY)
    pen.line(ax, [40, 210], [100 * 80 / 920] * 2, color=GREEN)
    pen.line(ax, lengths, bands, **SOLVED)
    pen.dot(ax, lengths, bands)
    half = 500 * units.wavelength(frequency)
    pen.line(ax, [half, half], [0, 35], color=GREY, linewidth=0.8)
    pen.text(ax, half, 32, "λ/2", offset=(12, 0))
    return figure


@drawing("7.9/probes")
def probes() -> Picture:
    """A ceramic cylinder of radius a and height d on the ground. A probe on its axis makes an electric field like a
    fountain, which radiates to the sides. A probe off centre makes one that arches across, which radiates upwards.
    """
    figure, (axial, offset) = plots.panels("sketch", "sketch", size=(720, 230))
    pen, turn = Pen(), np.linspace(0, np.pi, 40)
    for ax, title, probe in ((axial, "Probe on the axis", 0), (offset, "Probe off centre", -0.82)):
        ax.set(xlim=(-2.2, 2.2), ylim=(-0.5, 2), title=title)
        pen.fill(ax, [-2.2, 2.2, 2.2, -2.2], [0, 0, -0.5, -0.5], color=GREY, alpha=0.2)
        pen.line(ax, [-1, -1, 1, 1, -1], [0, 1.1, 1.1, 0, 0], color=INK, linewidth=1.3)
        pen.line(ax, [probe, probe], [0, 0.6], color=GREEN, linewidth=3)
        pen.dot(ax, probe, 0, color=GREEN)
    arches = [
        (axial, side * 0.5, side * half, rise)
        for side in (-1, 1)
        for half, rise in ((0.38, 0.9), (0.2, 0.55))
    ]
    for ax, centre, half, rise in [*arches, (offset, 0, 0.7, 0.95), (offset, 0, 0.45, 0.6)]:
        x, z = centre - half * np.cos(turn), rise * np.sin(turn)
        pen.line(ax, x, z, color=BLUE, linewidth=1.2)
        pen.arrow(ax, (x[31], z[31]), (x[36], z[36]), color=BLUE)
    for side in (-1, 1):
        pen.arrow(axial, (side * 1.25, 0.45), (side * 2.05, 0.45), color=GREY)
    pen.text(axial, 0, 1.5, "radiates like a monopole")
    pen.arrow(offset, (0, 1.25), (0, 1.9), color=GREY)
    pen.text(offset, 0.15, 1.55, "like a patch", ha="left")
    sketch.dimension(pen, offset, (1.25, 0), (1.25, 1.1), "$d$", offset=(8, 0))
    sketch.dimension(pen, offset, (0, -0.25), (1, -0.25), "$a$")
    return figure
