"""The labs of lesson 4.1. The wavelength is 1 m."""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from antcourse import arrays, plots
from antcourse.arrays._isotropic import spherical_waves
from antcourse.dipoles import Dipole, Turned
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.pattern import Pattern
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, sketch
from antcourse.units import C

ELEMENTS = {"along z (collinear)": (0, 0, 1), "along x (side by side)": (1, 0, 0)}
CIRCLE = np.radians(np.linspace(-180, 180, 361))
PLANES: dict[str, tuple[ArrayLike, ArrayLike]] = {
    "xz": (CIRCLE, 0),
    "yz": (CIRCLE, np.pi / 2),
    "xy": (np.pi / 2, np.pi / 2 - CIRCLE),
}


@lab("4.1/ripples")
def ripples() -> Lab:
    figure, (tank, phasors, lobes) = plots.panels("map", "sketch", "sketch", widths=(1.75, 1, 1.15))
    reach, still = 3.0, Pen()
    tank.set(
        xlim=(-reach, reach), ylim=(-reach, reach), xlabel="x (λ)", ylabel="z (λ)", title="The two waves"
    )
    phasors.set(xlim=(-0.3, 2.2), ylim=(-2.35, 2.35), title="At the probe")
    lobes.set(xlim=(-2.1, 2.1), ylim=(-3.45, 3.45), title="Far field, |AF|")
    sketch.circle(still, phasors, (1, 0), 1, linewidth=0.7, linestyle=":")
    for radius in (1, 2):
        sketch.circle(still, lobes, (0, 0), radius, linewidth=0.7, linestyle=":")
        still.text(lobes, 0, -radius, str(radius), offset=(0, -7), color=GREY)
    still.text(lobes, 0, 2.3, "θ = 0°", color=GREY)
    for row, (name, colour) in enumerate((("lower", INK), ("upper", RED), ("sum", BLUE))):
        still.text(phasors, 0.15 + 0.85 * row, -1.5, name, color=colour)

    def draw(
        pen: Pen, spacing: float, phase_step_deg: float, ratio: float, probe_deg: float, time_deg: float
    ) -> dict:
        weights = np.array([1, ratio * np.exp(1j * np.radians(phase_step_deg))])
        pair = arrays.Array([(0, 0, -spacing / 2), (0, 0, spacing / 2)], weights)
        # An even count keeps every sample off the axis, where the sources are.
        x, z = np.meshgrid(*[np.linspace(-reach, reach, 160 if pen.at_rest else 80)] * 2)
        wave = spherical_waves(pair, C, np.stack([x, 0 * x, z], axis=-1)) * np.hypot(x, z)
        pen.shade(tank, (wave * np.exp(1j * np.radians(time_deg))).real / 2, (-reach, reach, -reach, reach))
        theta = np.radians(probe_deg)
        ray = np.array([np.sin(theta), np.cos(theta)])
        pen.line(tank, *np.outer(ray, [0, 2.8]), color=GREEN, marker="o", markevery=[1], linewidth=1.2)
        pen.dot(tank, 0, -spacing / 2, markersize=5)
        pen.dot(tank, 0, spacing / 2, color=RED, markersize=5)

        psi = np.radians(phase_step_deg) - arrays.phase_step(spacing, C, theta)
        upper = ratio * np.exp(1j * psi)
        pen.arrows(phasors, 0, 0, 1 + upper.real, upper.imag, linewidth=3, head=0.18)
        pen.arrows(phasors, 0, 0, 1, 0, color=INK, head=0.15)
        pen.arrows(phasors, 1, 0, upper.real, upper.imag, color=RED, head=0.15)

        size, here = abs(pair.factor(C, CIRCLE)), float(abs(pair.factor(C, theta)))
        pen.line(lobes, size * np.sin(CIRCLE), size * np.cos(CIRCLE), pin=True)
        pen.line(lobes, *np.outer(ray, [0, here]), color=GREEN, marker="o", markevery=[1], linewidth=1.2)
        return {
            "psi_deg": round(float(np.degrees(psi)), 6),
            "factor": round(here, 6),
            "directivity": pair.pattern(C).directivity,
        }

    return Lab(
        figure,
        draw,
        {
            "spacing": slider("Spacing d", "λ", 0.05, 1.5, 0.5, 0.01),
            "phase_step_deg": slider("Upper leads by α", "°", -180, 180, 0, 5),
            "ratio": slider("Upper current ÷ lower", "", 0, 1, 1, 0.05),
            "probe_deg": slider("Probe at θ", "°", 0, 180, 60, 1),
            "time_deg": slider("Time ωt", "°", 0, 345, 0, 15),
        },
        readouts={
            "psi_deg": ("ψ towards the probe", "°"),
            "factor": ("|AF| towards the probe", ""),
            "directivity": ("Peak directivity", ""),
        },
        title="Where do two waves add, and where do they cancel?",
        caption="Two isotropic sources on the z axis. Left: crests in orange and troughs in purple, with the 1/r "
        "fading taken out. Middle: their phasors, far away along the green line. Right: the size of the sum in "
        "every direction, on a linear scale.",
        presets={
            "Antiphase": {"phase_step_deg": 180},
            "Cardioid": {"spacing": 0.25, "phase_step_deg": -90, "probe_deg": 150},
            "Wide": {"spacing": 1.5},
            "Unequal": {"ratio": 0.5, "probe_deg": 0},
        },
        play="time_deg",
        shared=["time_deg", "probe_deg"],
    )


@cache
def _dipole(element: str) -> Pattern:
    return Turned(Dipole(0.5), ELEMENTS[element]).pattern(C)


def _pair(spacing: float, phase_step_deg: float, element: Pattern | None) -> arrays.Array:
    return arrays.linear(2, spacing, phase_step=np.radians(phase_step_deg), element=element)


@lab("4.1/multiply")
def multiply() -> Lab:
    figure, axes = plots.panels(*["sketch"] * 3, size=(720, 280))
    still = Pen()
    for ax, title in zip(axes, ("Element", "× array factor ÷ 2", "= total"), strict=True):
        ax.set(xlim=(-1.25, 1.3), ylim=(-1.25, 1.3), title=title)
        for radius in (0.5, 1):
            sketch.circle(still, ax, (0, 0), radius, linewidth=0.7, linestyle=":")
            still.text(ax, 0.707 * radius, -0.707 * radius, f"{radius:g}", offset=(8, -5), color=GREY)
        still.arrows(ax, [-1.1, 0], [0, -1.1], [2.25, 0], [0, 2.25], color=GREY, linewidth=0.7, head=0.06)

    def draw(pen: Pen, spacing: float, phase_step_deg: float, element: str, plane: str) -> dict:
        one, points = _dipole(element), _pair(spacing, phase_step_deg, None)
        theta, phi = PLANES[plane]
        alone = np.sqrt(one.intensity(theta, phi) / one.peak_intensity)
        factor = abs(points.factor(C, theta, phi)) / 2
        for ax, size in zip(axes, (alone, factor, alone * factor), strict=True):
            x, y = size * np.sin(CIRCLE), size * np.cos(CIRCLE)
            pen.fill(ax, x, y)
            pen.line(ax, x, y, pin=True)
        shown = ["xyz".index(name) for name in plane]
        half, centres = (
            0.1 * np.array(ELEMENTS[element]),
            0.4 * spacing * np.array([[0, 0, -0.5], [0, 0, 0.5]]),
        )
        pen.line(axes[0], *np.array([-half, half])[:, shown].T, color=RED, linewidth=2.5, marker=".")
        pen.dot(axes[1], *centres[:, shown].T, color=RED, markersize=4)
        both = np.array(
            [centres[0] - half, centres[0] + half, [np.nan] * 3, centres[1] - half, centres[1] + half]
        )
        pen.line(axes[2], *both[:, shown].T, color=RED, linewidth=2.5, marker=".")
        pen.text(axes[0], 1.15, 0.1, plane[0], color=GREY, fontsize=11)
        pen.text(axes[0], 0.1, 1.15, plane[1], color=GREY, fontsize=11)
        of_factor = points.pattern(C).directivity_dbi
        total = _pair(spacing, phase_step_deg, one).pattern(C).directivity_dbi
        return {
            "element_dbi": one.directivity_dbi,
            "factor_dbi": of_factor,
            "total_dbi": total,
            "over_one_db": total - one.directivity_dbi,
        }

    return Lab(
        figure,
        draw,
        {
            "spacing": slider("Spacing d", "λ", 0.5, 1.5, 0.5, 0.01),
            "phase_step_deg": slider("Upper leads by α", "°", -180, 180, 0, 5),
            "element": choice("Dipoles", list(ELEMENTS)),
            "plane": choice("Plane of the cut", list(PLANES)),
        },
        readouts={
            "element_dbi": ("One dipole", "dBi"),
            "factor_dbi": ("Isotropic pair", "dBi"),
            "total_dbi": ("Dipole pair", "dBi"),
            "over_one_db": ("Dipole pair over one", "dB"),
        },
        title="What does the element do to the pair's pattern?",
        caption="Two half-wave dipoles (red) with their centres on the z axis, carrying equal currents. The curves "
        "are field strengths on a linear scale, in one plane. The directivities are for the whole sphere.",
        presets={
            "Element null": {"spacing": 1},
            "Side by side": {"element": list(ELEMENTS)[1]},
            "Side by side, yz": {"element": list(ELEMENTS)[1], "plane": "yz"},
            "Nothing in this plane": {"phase_step_deg": 180, "plane": "xy"},
        },
        shared=["plane"],
        pattern=lambda spacing, phase_step_deg, element, plane: _pair(
            spacing, phase_step_deg, _dipole(element)
        ).pattern(C),
    )
