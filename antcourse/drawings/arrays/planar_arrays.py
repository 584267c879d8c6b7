"""The drawings of lesson 4.4."""

import numpy as np

from antcourse import plots
from antcourse.coordinates import unit_vectors
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, Picture, sketch


@drawing("4.4/directions")
def directions() -> Picture:
    """Left: a grid in the xy plane, and a unit vector at θ and φ whose shadow on that plane has the coordinates
    u and v. Right: the shadows of all directions fill a disc, with broadside at its centre and the horizon as its rim.
    """
    figure, (space, disc) = plots.panels("sketch", "sketch", widths=(1.2, 1), size=(720, 310))
    pen, theta, phi = Pen(), np.radians(48), np.radians(62)
    space.set(xlim=(-1, 1.2), ylim=(-0.55, 1.1))
    sketch.axes_3d(pen, space, 1.02)
    x, y = np.meshgrid(*[np.linspace(-0.6, 0.6, 5)] * 2)
    pen.dot(
        space,
        *sketch.project(np.column_stack([x.ravel(), y.ravel(), 0 * x.ravel()])),
        color=RED,
        markersize=3,
    )
    ray = unit_vectors(theta, phi)[0] * 1.25
    shadow = ray * [1, 1, 0]
    sketch.vector(pen, space, (0, 0), sketch.project(ray), r"$\hat{\mathbf{r}}$", color=BLUE)
    pen.line(space, *sketch.project([ray, shadow, 0 * ray]), color=GREY, linestyle="--", linewidth=1)
    pen.dot(space, *sketch.project(shadow), color=GREEN)
    pen.text(space, *sketch.project(shadow), "$(u, v)$", offset=(8, -12), color=GREEN, fontsize=11)
    for angles, name, offset in (
        ((np.linspace(0, theta, 20), phi), "θ", (3, 9)),
        ((np.pi / 2, np.linspace(0, phi, 20)), "φ", (0, -9)),
    ):
        arc = sketch.project(0.42 * unit_vectors(*angles)[0])
        pen.line(space, *arc, color=INK, linewidth=0.9)
        pen.text(space, arc[0][10], arc[1][10], name, offset=offset, fontsize=11)

    disc.set(xlim=(-1.3, 1.4), ylim=(-1.25, 1.35))
    for degrees in (30, 60, 90):
        radius = np.sin(np.radians(degrees))
        sketch.circle(pen, disc, (0, 0), radius, color=INK if degrees == 90 else GREY)
        spot = radius * np.exp(1j * np.radians({30: 135, 60: 250, 90: 320}[degrees]))
        name, offset = f"θ = {degrees}°", {30: (0, 0), 60: (0, 9), 90: (24, -6)}[degrees]
        pen.text(disc, spot.real, spot.imag, name, offset=offset, backed=True, fontsize=9)
    sketch.vector(pen, disc, (-1.15, 0), (1.2, 0), "u", color=GREY, linewidth=0.9)
    sketch.vector(pen, disc, (0, -1.15), (0, 1.2), "v", color=GREY, linewidth=0.9)
    u, v = shadow[:2] / 1.25
    pen.line(disc, [0, u], [0, v], color=GREEN, marker="o", markevery=[1])
    pen.text(disc, u, v, "sin θ", offset=(12, -15), color=GREEN, backed=True)
    sketch.angle(pen, disc, (0, 0), 0.2, (0, 62), "φ")
    return figure


@drawing("4.4/area")
def area() -> Picture:
    """Left: each element of an M by N grid owns a cell dx by dy, so the area reaches half a cell beyond the outer
    elements. Right: seen from a beam θ0 off the normal, the area A shrinks to A cos θ0.
    """
    figure, (face, side) = plots.panels("sketch", "sketch", size=(720, 270))
    pen = Pen()
    face.set(xlim=(-1.3, 7), ylim=(-1, 4.7), title="Face on: M = 6, N = 4")
    pen.fill(face, [0, 6, 6, 0], [0, 0, 4, 4], alpha=0.1)
    pen.fill(face, [5, 6, 6, 5], [3, 3, 4, 4], alpha=0.3)
    pen.dot(face, *(each.ravel() + 0.5 for each in np.meshgrid(range(6), range(4))), color=RED)
    sketch.dimension(pen, face, (0, -0.45), (6, -0.45), "$M\\,d_x$")
    sketch.dimension(pen, face, (-0.55, 0), (-0.55, 4), "$N\\,d_y$")
    sketch.dimension(pen, face, (5, 4.2), (6, 4.2), "$d_x$", offset=(0, 9))
    sketch.dimension(pen, face, (6.2, 3), (6.2, 4), "$d_y$", offset=(11, 0))

    side.set(xlim=(-0.6, 7.7), ylim=(-1, 4.7), title="Edge on")
    ray = np.array([np.sin(0.75), np.cos(0.75)])
    foot = 5 * ray[0] * ray
    pen.fill(side, *np.column_stack([(0, 0), (5, 0), (5, 0) + 2.2 * ray, foot + 2.2 * ray]), alpha=0.1)
    pen.arrow(side, (0, 0), foot + 2.2 * ray, color=BLUE)
    pen.arrow(side, (5, 0), (5, 0) + 2.2 * ray, color=BLUE)
    pen.dot(side, (np.arange(6) + 0.5) * 5 / 6, np.zeros(6), color=RED)
    sketch.dimension(pen, side, (0, -0.45), (5, -0.45), "$A$")
    sketch.dimension(pen, side, foot, (5, 0), r"$A\,\cos\theta_0$", offset=(22, 12))
    pen.line(side, [0, 0], [0, 2.4], color=GREY, linestyle="--", linewidth=1)
    sketch.angle(pen, side, (0, 0), 1.2, (90, 90 - np.degrees(0.75)), r"$\theta_0$")
    return figure
