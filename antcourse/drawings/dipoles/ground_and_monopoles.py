"""The drawings of lesson 3.4."""

from typing import Any

import numpy as np

from antcourse import dipoles, plots, units
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, Picture, sketch


def _ground(pen: Pen, ax: Any, left: float, right: float, depth: float) -> None:
    pen.fill(ax, [left, right, right, left], [0, 0, -depth, -depth], color=GREY, alpha=0.18)
    pen.line(ax, [left, right], [0, 0], color=INK, linewidth=1.2)


@drawing("3.4/images")
def images() -> Picture:
    """Left: vertical, horizontal and tilted currents with their charges, over their images. Right: an element
    at height h sends a direct ray and a reflected ray at θ from the vertical; the second is longer by 2h cos θ.
    """
    figure, (rules, rays) = plots.panels("sketch", "sketch", widths=(1.1, 1), size=(720, 300))
    pen = Pen()
    rules.set(xlim=(0, 6), ylim=(-2, 2.2), title="Every charge images with the opposite sign")
    _ground(pen, rules, 0, 6, 2)
    for middle, way in ((0.9, 1j), (2.9, 1), (5, np.exp(0.8j))):
        tail, tip = middle + 1.1j + 0.42 * way * np.array([-1, 1])
        pen.arrow(rules, (tail.real, tail.imag), (tip.real, tip.imag), color=RED, linewidth=2.2)
        pen.arrow(rules, (tip.real, -tip.imag), (tail.real, -tail.imag), color=RED, linewidth=2.2, alpha=0.45)
        for end, signs in ((tip + 0.2 * way, "+−"), (tail - 0.2 * way, "−+")):
            pen.text(rules, end.real, end.imag, signs[0], fontsize=13)
            pen.text(rules, end.real, -end.imag, signs[1], fontsize=13, color=GREY)

    rays.set(xlim=(-1.2, 4.2), ylim=(-2, 2.2), title="The reflected ray comes from the image")
    _ground(pen, rays, -1.2, 4.2, 2)
    ray = np.exp(1j * np.radians(28))
    pen.line(rays, [0, 0], [-1, 2.1], color=GREY, linewidth=0.8, linestyle=":")
    for z, alpha in ((1, 1), (-1, 0.45)):
        pen.arrow(rays, (0, z - 0.25), (0, z + 0.3), color=RED, linewidth=2.2, alpha=alpha)
    bounce, foot = 1 / np.tan(np.radians(28)), -1j + 2 * ray.imag * ray
    pen.arrow(rays, (0, 1), (2.3 * ray.real, 1 + 2.3 * ray.imag), color=BLUE)
    pen.line(rays, [0, bounce], [1, 0], linewidth=1.4)
    pen.arrow(rays, (bounce, 0), (bounce + 2.3 * ray.real, 2.3 * ray.imag), color=BLUE)
    pen.line(rays, [0, bounce], [-1, 0], linewidth=1.2, linestyle="--")
    pen.line(rays, [0, foot.real], [1, foot.imag], color=GREY, linewidth=0.9)
    pen.line(rays, [0, foot.real], [-1, foot.imag], color=INK, linewidth=3)
    pen.text(rays, 0.45, -1.1, r"$2h\cos\theta$", ha="left", fontsize=11)
    sketch.angle(pen, rays, (0, 1), 0.6, (28, 90), "θ")
    sketch.angle(pen, rays, (bounce, 0), 1.1, (0, 28), "")
    pen.text(rays, 3.05, 0.25, "elevation", ha="left")
    sketch.dimension(pen, rays, (-0.6, 0), (-0.6, 1), "$h$")
    sketch.dimension(pen, rays, (-0.6, 0), (-0.6, -1), "$h$")
    return figure


@drawing("3.4/monopoles")
def monopoles() -> Picture:
    """Left: the currents on monopoles of height h = λ/4, λ/2, 5λ/8 and 3λ/4, with their images. Right: their
    directivities against elevation. The horizon is strongest for 5λ/8, and 3λ/4 sends its power upwards.
    """
    figure, (masts, sky) = plots.panels("sketch", "plot", size=(720, 290))
    pen = Pen()
    masts.set(xlim=(-0.32, 1.72), ylim=(-0.78, 0.9))
    _ground(pen, masts, -0.32, 1.72, 0.78)
    sky.set(xlim=(0, 90), xticks=range(0, 91, 15), ylim=(-15, 10))
    sky.set(xlabel="elevation (degrees)", ylabel="directivity (dBi)")
    heights = {"λ/4": 0.25, "λ/2": 0.5, "5λ/8": 0.625, "3λ/4": 0.75}
    styles: list[dict[str, Any]] = [
        {"color": GREY},
        {"color": plots.SKY},
        {"color": BLUE, "linewidth": 2.8},
        {"color": plots.PURPLE},
    ]
    elevation = np.linspace(0, 89, 179)
    for x, (name, height), style in zip(0.48 * np.arange(4), heights.items(), styles, strict=True):
        monopole, z = dipoles.Monopole(height), np.linspace(0, height, 61)
        for side, alpha in ((1, 1), (-1, 0.3)):
            pen.line(masts, [x, x], [0, side * height], color=INK, linewidth=2, alpha=alpha)
            pen.line(masts, x + 0.16 * monopole.dipole.current(units.C, z), side * z, color=RED, alpha=alpha)
        pen.dot(masts, x, 0, color=GREEN)
        pen.text(masts, x, height, name, offset=(0, 9))
        level = units.power_to_db(monopole.pattern(units.C).directivity_at(np.radians(90 - elevation), 0))
        pen.line(sky, elevation, np.maximum(level, -30), **style)
    sketch.dimension(pen, masts, (-0.12, 0), (-0.12, 0.25), "$h$", offset=(-9, 0))
    plots.legend(sky, dict(zip(heights, styles, strict=True)))
    return figure
