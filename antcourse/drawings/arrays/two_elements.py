"""The drawings of lesson 4.1."""

import numpy as np

from antcourse import arrays, plots
from antcourse.dipoles import Dipole
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, RED, Pen, Picture, sketch
from antcourse.plots._style import SOLVED
from antcourse.units import C


@drawing("4.1/geometry")
def geometry() -> Picture:
    """Left: two sources a distance d apart on the z axis send parallel rays at an angle θ, and the lower ray
    is longer by d cos θ. Right: their two phasors, ψ apart, and the sum.
    """
    figure, (rays, phasors) = plots.panels("sketch", "sketch", widths=(1.4, 1), size=(720, 290))
    pen, theta = Pen(), np.radians(58)
    ray = np.array([np.sin(theta), np.cos(theta)])
    rays.set(xlim=(-2.1, 4.2), ylim=(-0.5, 3.5), title="Two paths")
    sketch.vector(pen, rays, (0, -0.4), (0, 3.2), "z", color=GREY, linewidth=0.9)
    upper = np.array([0, 1.8])
    foot = ray * (upper @ ray)
    pen.arrow(rays, (0, 0), foot + 2.7 * ray, color=BLUE)
    pen.arrow(rays, upper, upper + 2.7 * ray, color=BLUE)
    pen.line(rays, *np.column_stack([upper, foot]), color=GREY, linestyle="--", linewidth=1)
    pen.line(rays, [0, foot[0]], [0, foot[1]], color=GREEN, linewidth=4, zorder=3.5)
    pen.text(rays, foot[0] / 2, foot[1] / 2, r"$d\,\cos\theta$", offset=(22, -10), color=GREEN, fontsize=11)
    pen.dot(rays, [0, 0], [0, 1.8], color=RED, markersize=8)
    sketch.dimension(pen, rays, (-0.35, 0), (-0.35, 1.8), "$d$")
    sketch.angle(pen, rays, upper, 0.6, (90, 32), "θ")
    pen.text(rays, -0.6, 0, "$I$", color=RED, ha="right", fontsize=12)
    pen.text(rays, -0.6, 1.8, r"$I\,e^{j\alpha}$", color=RED, ha="right", fontsize=12)
    pen.text(rays, 3.2, 2.7, "to a distant\nreceiver")
    pen.text(rays, 2.2, 1.1, "$r$", fontsize=11)

    phasors.set(xlim=(-0.2, 2), ylim=(-0.45, 1.5), title="Two phasors")
    tip = (1 + np.cos(1.2), np.sin(1.2))
    pen.arrow(phasors, (0, 0), (1, 0))
    pen.arrow(phasors, (1, 0), tip, color=RED)
    pen.line(phasors, [1, 1.7], [0, 0], color=GREY, linestyle="--", linewidth=1)
    sketch.vector(pen, phasors, (0, 0), tip, "$E$", color=BLUE, linewidth=2)
    sketch.angle(pen, phasors, (1, 0), 0.28, (0, np.degrees(1.2)), "ψ")
    pen.text(phasors, 0.5, -0.14, "$E_1$, lower", fontsize=11)
    pen.text(phasors, 1.33, 0.55, "$E_2$, upper", color=RED, ha="left", fontsize=11)
    return figure


@drawing("4.1/gallery")
def gallery() -> Picture:
    """Array factors of two equal sources on a vertical axis, on a linear scale. The spacing grows to the right,
    from a quarter of a wavelength to one and a half; the upper source lags by 0°, 90° and 180° down the rows.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 400))
    ax.set(xlim=(-6.2, 21.2), ylim=(-11.3, 3.2))
    pen, theta = Pen(), np.linspace(-np.pi, np.pi, 361)
    spacings = {"λ/4": 0.25, "λ/2": 0.5, "3λ/4": 0.75, "λ": 1, "3λ/2": 1.5}
    for row, phase in enumerate((0, -90, -180)):
        z = -4.5 * row
        pen.text(ax, -2.6, z, f"α = {phase}°".replace("-", "−"), ha="right", fontsize=10.5)
        for column, (name, spacing) in enumerate(spacings.items()):
            x = 4.7 * column
            size = abs(arrays.linear(2, spacing, phase_step=np.radians(phase)).factor(C, theta))
            outline = x + size * np.sin(theta), z + size * np.cos(theta)
            sketch.circle(pen, ax, (x, z), 2, linewidth=0.6, linestyle=":")
            pen.fill(ax, *outline)
            pen.line(ax, *outline, linewidth=1.4)
            pen.dot(ax, [x, x], [z - spacing / 2, z + spacing / 2], color=RED, markersize=3)
            if not row:
                pen.text(ax, x, 2.8, f"d = {name}", fontsize=10.5)
    sketch.vector(pen, ax, (-5, 1.2), (-5, 2.5), "z", color=GREY, linewidth=0.9)
    return figure


@drawing("4.1/solved")
def solved() -> Picture:
    """The cardioid pair as real dipoles, in their H plane. With the feed currents forced, the solved pattern
    lies on the multiplied one. With the same ratio applied to the feed voltages, the rear null is gone.
    """
    figure, axes = plots.panels("polar", "polar", size=(720, 330))
    pair = arrays.linear(2, 0.25, phase_step=-np.pi / 2, element=Dipole(0.47, 1e-3), direction=(1, 0, 0))
    pen = Pen()
    for ax, forced, title in zip(
        axes, (True, False), ("Currents 1 and −j", "Voltages 1 and −j"), strict=True
    ):
        plots.dress_polar(ax, azimuth=True)
        ax.set_title(title)
        plots.draw_cut(pen, ax, pair.pattern(C).cut(theta_deg=90), marks=False)
        cut = pair.wires(force_currents=forced).pattern(C).cut(theta_deg=90)
        plots.draw_cut(pen, ax, cut, marks=False, **SOLVED)
    plots.legend(
        axes[0], {"multiplied": BLUE, "solved": SOLVED}, loc="upper center", bbox_to_anchor=(1.25, 1.2)
    )
    return figure
