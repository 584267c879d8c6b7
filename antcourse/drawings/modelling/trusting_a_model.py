"""The drawings of lesson 8.2."""

from typing import Any

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen, Picture, sketch
from antcourse.wires import Ground


@drawing("8.2/cards")
def cards() -> Picture:
    """An inverted L on the ground: two tagged wires cut into numbered segments, with a source in the first segment
    and a load in the third. Each part is labelled with the card that makes it.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 290))
    pen = Pen()
    ax.set(xlim=(-9.5, 17.5), ylim=(-1.6, 8))
    pen.fill(ax, [-9.5, 17.5, 17.5, -9.5], [0, 0, -1.6, -1.6], color=GREY, alpha=0.2)
    pen.line(ax, [0, 0, 12], [0, 6, 6], color=INK, linewidth=2.5)
    nodes = np.append(1.5j * np.arange(5), 6j + 1.5 * np.arange(1, 9))
    pen.dot(ax, nodes.real, nodes.imag, color="white", markeredgecolor=INK, markersize=5)
    for n in range(4):
        pen.text(ax, 0.6, 0.75 + 1.5 * n - 0.2 * (n == 3), f"{n + 1}", color=GREY)
    for n in range(8):
        pen.text(ax, 0.75 + 1.5 * n, 6.5, f"{n + 1}", color=GREY)
    pen.dot(ax, 0, 0.75, color=GREEN, markersize=11)
    pen.dot(ax, 0, 3.75, color=PURPLE, marker="s", markersize=10)
    for x, y, words, colour, side in (
        (-0.7, 0.75, "EX: a source in tag 1, segment 1", GREEN, "right"),
        (-0.7, 3.75, "LD: a coil in tag 1, segment 3", PURPLE, "right"),
        (1.3, 2.25, "GW 1: tag 1, in 4 segments", INK, "left"),
        (6.5, 5.2, "GW 2: tag 2, in 8 segments", INK, "center"),
        (-0.7, 6.1, "a junction: two ends at one point", INK, "right"),
        (6.5, -0.8, "GE 1 and GN: the ground, at z = 0", INK, "center"),
    ):
        pen.text(ax, x, y, words, color=colour, ha=side)
    sketch.vector(pen, ax, (14, 1), (16, 1), "x", color=GREY, linewidth=0.9)
    sketch.vector(pen, ax, (14, 1), (14, 3), "z", color=GREY, linewidth=0.9)
    return figure


@drawing("8.2/faults")
def faults() -> Picture:
    """Six faults of a wire model: long segments, fat segments, ends that nearly meet, wires that cross between
    nodes, a step in radius, and a wire close to the earth.
    """
    figure, axes = plots.panels(*[("sketch", "sketch")] * 3, size=(720, 270))
    names = ["Long segments", "Crossing wires", "Fat segments", "A step in radius", "Ends that nearly meet"]
    pen, x = Pen(), np.linspace(-3, 3, 61)
    for ax, name in zip(axes, [*names, "Close to the earth"], strict=True):
        ax.set(xlim=(-3.5, 3.5), ylim=(-1.5, 1.5), title=name)

    def wire(ax: Any, start: complex, end: complex, segments: int, width: float = 2) -> None:
        nodes = np.linspace(start, end, segments + 1)
        pen.line(ax, nodes.real, nodes.imag, color=INK, linewidth=width, solid_capstyle="butt")
        pen.dot(ax, nodes.real, nodes.imag, color="white", markeredgecolor=INK, markersize=4.5)

    long, crossing, fat, step, near, low = axes
    wire(long, -3, 3, 2)
    pen.line(long, x, 1.1 * np.cos(np.pi * x / 2), color=RED, linewidth=1.3)
    wire(crossing, -3, 3, 5)
    wire(crossing, -1.4j - 0.8, 1.4j + 0.8, 3)
    for left in np.arange(-2.4, 2.3, 0.6):
        corners = [left, left + 0.6, left + 0.6, left], [-0.8, -0.8, 0.8, 0.8]
        pen.fill(fat, *corners, color=None, facecolor="#DDDDDD", edgecolor=INK, linewidth=1, alpha=1)
    wire(step, -3, 0, 3, 14)
    wire(step, 0, 3, 3)
    wire(near, -2.5 - 1.2j, -2.5 + 0.7j, 2)
    wire(near, -2.15 + 0.7j, 3 + 0.7j, 5)
    sketch.circle(pen, near, (-2.32, 0.7), 0.55, color=RED)
    pen.fill(low, [-3.5, 3.5, 3.5, -3.5], [-0.3, -0.3, -1.5, -1.5], color=GREY, alpha=0.25)
    wire(low, -3, 3, 6)
    return figure


@drawing("8.2/brewster")
def brewster() -> Picture:
    """The size and phase of the image's weight against elevation at 7.1 MHz. For vertical polarisation it dips at
    the pseudo-Brewster angle, about 13° over soil and half a degree over the sea, and turns over below it.
    """
    figure, (size, phase) = plots.panels("plot", "plot", size=(720, 270))
    pen, elevation = Pen(), np.geomspace(0.1, 90, 300)
    soil, sea = Ground(13, 0.005), Ground(81, 5)
    cases = {
        "vertical, soil": (soil, 0, BLUE),
        "vertical, sea": (sea, 0, GREEN),
        "horizontal, soil": (soil, 1, ORANGE),
    }
    for ground, which, colour in cases.values():
        weight = ground.image_weights(7.1e6, np.radians(90 - elevation))[which]
        pen.line(size, elevation, abs(weight), color=colour)
        pen.line(phase, elevation, np.angle(weight, deg=True), color=colour)
        if not which:
            dip = ground.brewster_angle(7.1e6)
            pen.dot(size, 90 - np.degrees(dip), abs(ground.image_weights(7.1e6, dip)[0]))
    for ax in (size, phase):
        plots.log_axis(ax, "x", 0.1, 90)
        ax.set(xlabel="elevation (degrees)")
    size.set(ylim=(0, 1.05), ylabel="size of $w$", title="Dots: the pseudo-Brewster angle")
    phase.set(ylim=(-190, 10), yticks=range(-180, 1, 45), ylabel="phase of $w$ (degrees)")
    plots.legend(size, {name: case[2] for name, case in cases.items()}, loc="lower left")
    return figure
