"""The copper of a row of patches and its feed, to scale."""

import numpy as np
from matplotlib.axes import Axes

from antcourse.modelling import PatchArray
from antcourse.plots import GREEN, GREY, INK, PURPLE, Pen, Picture, panels, sketch

_COPPER = "#D9A679"


def draw_patch_board(pen: Pen, ax: Axes, array: PatchArray) -> tuple[float, float]:
    """Draw the copper in millimetres, with the patches' feed points on the level 0. Return where the input is."""
    patch, half, drop = array.patch, array.line.width / 2, array.drop
    boxes, colours = [], []

    def box(left: float, right: float, bottom: float, top: float, colour: str) -> None:
        boxes.append([(left, bottom), (right, bottom), (right, top), (left, top)])
        colours.append([int(colour[n : n + 2], 16) / 255 for n in (1, 3, 5)])

    for y in array.positions:
        box(y - patch.width / 2, y + patch.width / 2, -patch.inset, patch.length - patch.inset, _COPPER)
        box(y - 2 * half, y + 2 * half, -patch.inset, 0, "#FFFFFF")
    for arm in array.branches:
        level, side = -drop * len(arm.patches).bit_length(), np.sign(arm.end - arm.start)
        step, narrow = arm.start + side * arm.transformer_length, arm.transformer.width / 2
        box(step, arm.end + side * half, level - half, level + half, _COPPER)
        box(arm.end - half, arm.end + half, level, level + drop, _COPPER)
        box(arm.start, step, level - narrow, level + narrow, PURPLE)
    pen.facets(ax, 1e3 * np.array(boxes), np.array(colours))
    pen.dot(ax, 1e3 * arm.start, 1e3 * level, color=GREEN, markersize=6, zorder=5)
    return 1e3 * arm.start, 1e3 * level


def patch_board(array: PatchArray) -> Picture:
    """Return a dimensioned drawing of a `modelling.PatchArray`. Its `feed_table` has the sizes of the tracks."""
    figure, (ax,) = panels("sketch", size=(720, 440))
    figure.description = "A row of patches over a tree of tees, to scale, with its dimensions in millimetres."
    pen = Pen()
    patch, y, drop, span = array.patch, 1e3 * array.positions, 1e3 * array.drop, 1e3 * array.span
    width, length, inset, gap = 1e3 * patch.width, 1e3 * patch.length, 1e3 * patch.inset, span / 40
    middle, bottom = draw_patch_board(pen, ax, array)
    top, left, right = length - inset, -span / 2 - gap, span / 2 + gap
    ax.set(xlim=(left - 5 * gap, right + 7 * gap), ylim=(bottom - 3 * gap, top + 3 * gap))
    ax.set_title("In millimetres, along centre lines. Transformers are purple.")
    sketch.dimension(pen, ax, (y[0], top + gap), (y[1], top + gap), f"{y[1] - y[0]:.1f}", offset=(0, 8))
    sketch.dimension(
        pen, ax, (span / 2 - width, top + gap), (span / 2, top + gap), f"{width:.1f}", offset=(0, 8)
    )
    sketch.dimension(
        pen, ax, (right + 3 * gap, -inset), (right + 3 * gap, top), f"{length:.2f}", offset=(20, 0)
    )
    sketch.dimension(pen, ax, (right, -inset), (right, 0), f"{inset:.1f}", offset=(0, -20))
    for level in np.arange(0, bottom + drop / 2, -drop):
        sketch.dimension(
            pen, ax, (left - gap, level), (left - gap, level - drop), f"{drop:.1f}", offset=(-16, 0)
        )
    for n, y_n in enumerate(y):
        pen.text(ax, y_n, top / 2, str(n + 1), color=INK)
    for arm in array.branches if len(y) <= 4 else array.branches[-2:]:
        level = -drop * len(arm.patches).bit_length() - 1.2 * gap
        start, end = 1e3 * arm.start, 1e3 * arm.end
        sketch.dimension(pen, ax, (start, level), (end, level), f"{abs(end - start):.1f}", offset=(0, -9))
    pen.text(ax, middle, bottom, "input", offset=(0, 12), color=GREEN)
    pen.line(ax, [left - 1.5 * gap, y[0]], [0, 0], color=GREY, linewidth=0.6, linestyle=":")
    return figure
