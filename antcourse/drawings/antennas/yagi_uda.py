"""The drawings of lesson 7.3."""

import numpy as np

from antcourse import plots
from antcourse.antennas import Yagi
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, Picture, sketch
from antcourse.units import C


@drawing("7.3/parts")
def parts() -> Picture:
    """A Yagi has a long reflector, a driven element and shorter directors on a boom, and its beam is towards the
    directors. In a pair, the driven element 1 and the parasite 2 stand d apart.
    """
    figure, (whole, pair) = plots.panels("sketch", "sketch", widths=(2, 1), size=(720, 250))
    pen = Pen()
    whole.set(xlim=(-0.4, 1.15), ylim=(-0.36, 0.38))
    pen.line(whole, [-0.2, 0.75], [0, 0], color=GREY, linewidth=3)
    for x, half in ((-0.2, 0.27), (0, 0.24), (0.2, 0.215), (0.47, 0.205), (0.75, 0.195)):
        pen.line(whole, [x, x], [-half, half], color=INK, linewidth=2.5)
    pen.dot(whole, 0, 0, color=GREEN, markersize=8)
    for x, y, name in (
        (-0.2, 0.32, "reflector"),
        (0, -0.3, "driven"),
        (0.47, 0.28, "directors"),
        (0.6, -0.05, "boom"),
    ):
        pen.text(whole, x, y, name)
    pen.arrow(whole, (0.85, 0), (1.1, 0), color=BLUE, linewidth=2.5)
    pen.text(whole, 0.97, 0.06, "beam", color=BLUE)

    pair.set(xlim=(-0.22, 0.55), ylim=(-0.36, 0.38))
    z = np.linspace(-0.25, 0.25, 41)
    for x, size, name in ((0, 0.09, "$I_1$"), (0.28, 0.06, "$I_2$")):
        pen.line(pair, [x, x], z[[0, -1]], color=INK, linewidth=2.5)
        pen.line(pair, x + size * np.cos(2 * np.pi * z), z, color=RED)
        pen.text(pair, x + size + 0.04, 0.08, name, color=RED, fontsize=11)
    sketch.generator(pen, pair, (0, 0), 0.03)
    pen.text(pair, -0.09, 0, "$V_1$", fontsize=11)
    pen.text(pair, 0.28, 0.31, "$V_2 = 0$", fontsize=11)
    sketch.dimension(pen, pair, (0, -0.31), (0.28, -0.31), "$d$")
    return figure


@drawing("7.3/returns")
def returns() -> Picture:
    """The solved gain of Yagis of 2 to 16 elements rises by a little over 2 dB for each doubling of the boom. Across
    frequency, the gain of one with six elements climbs slowly and then falls off a cliff.
    """
    figure, (boom, band) = plots.panels("plot", "plot", size=(720, 260))
    pen, counts = Pen(), (2, 3, 4, 6, 10, 16)
    yagis = [Yagi.with_elements(C, count, 2e-3) for count in counts]
    lengths, gains = [np.ptp(each.positions) for each in yagis], [each.forward_gain_dbi(C) for each in yagis]
    plots.log_axis(boom, "x", 0.15, 6)
    boom.set_xticks([0.25, 0.5, 1, 2, 4], ["0.25", "0.5", "1", "2", "4"])
    boom.set(ylim=(4, 19), xlabel="boom (λ)", ylabel="forward gain (dBi)", title="With this many elements")
    pen.line(boom, lengths, gains, marker="o")
    for count, length, gain in zip(counts, lengths, gains, strict=True):
        pen.text(boom, length, gain, str(count), offset=(-5, 10))
    percent = np.arange(-8, 8.1, 0.5)
    band.set(
        xlim=(-8, 8),
        ylim=(-5, 30),
        xlabel="frequency, from the design's (%)",
        ylabel="with six elements (dB)",
    )
    plots.legend(band, {"gain (dBi)": BLUE, "front-to-back (dB)": RED})
    pen.line(band, percent, [yagis[3].forward_gain_dbi(C * (1 + each / 100)) for each in percent])
    pen.line(band, percent, [yagis[3].front_to_back_db(C * (1 + each / 100)) for each in percent], color=RED)
    return figure
