"""The labs of lesson 3.4."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
import scipy

from antcourse import dipoles, plots, units
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._images import field_over_ground
from antcourse.dipoles._lobes import lowest_lobe
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.labs._solving import GROUNDS
from antcourse.plots import BLUE, GREY, INK, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.radiation import HertzianDipole

HEIGHTS = np.linspace(0.02, 1.2, 60)  # wavelengths
THETA = np.radians(np.linspace(0, 90, 91))
HALF_WIDTH, TOP, CELL = 0.8, 1.5, 0.04  # of the field map
FLOOR_DBI, RIM_DBI = -15, 10

FREQUENCY = 14e6
WIRE = dipoles.Dipole(10.4, 1e-3)


def _field_lines(height: float, tilt: float, phase: float) -> ComplexArray:
    """Follow E at one instant, up from the ground and out from the element. Points are x + jz."""
    x = np.arange(-HALF_WIDTH, HALF_WIDTH + CELL, CELL) + 1e-6  # no sample lies on the element
    z = np.arange(0, TOP + CELL, CELL)[:, None]
    e_x, e_z = field_over_ground(height, units.C, x, z, tilt)
    field = (e_x * np.exp(1j * phase)).real + 1j * (e_z * np.exp(1j * phase)).real
    field *= np.hypot(x, z - height) ** 3  # the same directions, but smooth enough to interpolate

    def heading(points: ComplexArray) -> ComplexArray:
        where = [points.imag / CELL, (points.real + HALF_WIDTH) / CELL]
        here = scipy.ndimage.map_coordinates(field, where, order=1, mode="nearest")
        return here / (abs(here) + 1e-30)

    outwards = np.exp(1j * (np.radians([-115, -90, -65, 65, 90, 115]) - tilt))
    outwards = np.append(outwards, np.exp(1j * (np.radians([-135, -45, 45, 135]) - tilt)))
    on_ground = np.linspace(-0.75, 0.75, 16) + 0j
    path = [np.append(on_ground, 1j * height + 0.07 * outwards)]
    last = heading(path[0])
    step = 0.03 * np.sign((last * np.append(1j + 0 * on_ground, outwards).conj()).real)
    for _ in range(42):
        now = heading(path[-1])
        path.append(path[-1] + step * (1.5 * now - 0.5 * last))
        last = now
    lines = np.array(path)
    turned_back = (np.diff(lines, axis=0)[1:] * np.diff(lines, axis=0)[:-1].conj()).real < 0
    ended = (lines.imag < -0.03) | (abs(lines - 1j * height) < 0.05)
    ended[2:] |= turned_back
    lines = np.where(np.cumsum(ended, axis=0), np.nan, lines.real + 1j * np.maximum(lines.imag, 0))
    return np.vstack([lines, np.full(lines.shape[1], np.nan)]).T.ravel()


@lru_cache(maxsize=32)
def _against_height(tilt: float) -> tuple[FloatArray, FloatArray]:
    directivity = dipoles.directivity_over_ground(HEIGHTS[:, None], units.C, THETA, tilt=tilt)
    return directivity.max(axis=1), dipoles.resistance_over_ground(HEIGHTS, units.C, tilt)


def _dress_sky(ax: Any) -> None:
    """Draw the upper half of a polar plot in dBi, with a radius of 1."""
    pen, arc = Pen(), np.exp(1j * np.linspace(0, np.pi, 91))
    ax.set(xlim=(-1.17, 1.17), ylim=(-0.3, 1.2))
    for level in (-10, 0, 10):
        radius = (level - FLOOR_DBI) / (RIM_DBI - FLOOR_DBI)
        pen.line(ax, radius * arc.real, radius * arc.imag, color=GREY, linewidth=0.6, alpha=0.6)
        pen.text(ax, radius, 0, f"{level}".replace("-", "−"), offset=(0, -8), color=GREY, fontsize=8)
    pen.text(ax, 0.6, 0, "dBi", offset=(0, -19), color=GREY, fontsize=8)
    for angle in (-60, -30, 0, 30, 60):
        tip = 1j * np.exp(-1j * np.radians(angle))
        pen.line(ax, [0, tip.real], [0, tip.imag], color=GREY, linewidth=0.6, alpha=0.6)
        label = f"{angle}°".replace("-", "−") if angle else "θ = 0°"
        pen.text(ax, 1.13 * tip.real, 1.1 * tip.imag, label, fontsize=8.5)
    pen.line(ax, [-1.1, 1.1], [0, 0], color=INK, linewidth=1.2)


def _on_sky(directivity: FloatArray) -> tuple[FloatArray, FloatArray]:
    radius = (floored_db(directivity, FLOOR_DBI) - FLOOR_DBI) / (RIM_DBI - FLOOR_DBI)
    x, z = radius * np.sin(THETA), radius * np.cos(THETA)
    return np.append(-x[::-1], x), np.append(z[::-1], z)


@lab("3.4/image")
def image() -> Lab:
    figure, (space, sky, peak, ohms) = plots.panels(
        "sketch", "sketch", ("plot", "plot"), widths=(1, 1.2, 1.1)
    )
    space.set(xlim=(-HALF_WIDTH, HALF_WIDTH), ylim=(-0.9, TOP), title="Lines of E, and the image")
    Pen().fill(space, [-1, 1, 1, -1], [0, 0, -1, -1], color=GREY, alpha=0.2)
    Pen().line(space, [-1, 1], [0, 0], color=INK, linewidth=1.2)
    _dress_sky(sky)
    plots.legend(
        sky, {"across the page": PURPLE, "in the page": BLUE}, loc="lower center", bbox_to_anchor=(0.5, 1)
    )
    peak.set(xlim=(0, 1.2), ylim=(0, 10), yticks=[0, 3, 6, 9], ylabel="peak D", xlabel="height (λ)")
    ohms.set(xlim=(0, 1.2), ylim=(0, 2.1), ylabel="R over free-space R", xlabel="height (λ)")

    def draw(pen: Pen, height: float, tilt_deg: float, time_deg: float) -> dict:
        lean = float(np.radians(tilt_deg))
        lines = _field_lines(height, lean, np.radians(time_deg))
        pen.line(space, lines.real, lines.imag, linewidth=0.8)
        d_x, d_z, depth = 0.13 * np.sin(lean), 0.13 * np.cos(lean), min(height, 0.72)
        pen.arrows(space, -d_x, height - d_z, 2 * d_x, 2 * d_z, color=RED, linewidth=2.5)
        pen.arrows(space, d_x, -depth - d_z, -2 * d_x, 2 * d_z, color=RED, linewidth=2.5, alpha=0.4)
        if depth < height:
            pen.text(space, 0.18, -depth, "further\ndown", ha="left", color=GREY)

        across, within = dipoles.directivity_over_ground(
            height, units.C, THETA, np.radians([[90], [0]]), lean
        )
        pen.line(sky, *_on_sky(across), color=PURPLE, linewidth=2.6, pin=True)
        pen.line(sky, *_on_sky(within), linewidth=1.4)
        now = across.max(), float(dipoles.resistance_over_ground(height, units.C, lean))
        for ax, curve, value in zip((peak, ohms), _against_height(lean), now, strict=True):
            pen.line(ax, HEIGHTS, curve, pin=True)
            pen.dot(ax, height, value, markersize=5, clip_on=False)
        return {"directivity": now[0], "directivity_dbi": units.power_to_db(now[0]), "resistance": now[1]}

    def pattern(height: float, tilt_deg: float, time_deg: float) -> Any:
        direction = (np.sin(np.radians(tilt_deg)), 0, np.cos(np.radians(tilt_deg)))
        return dipoles.OverGround(HertzianDipole(0.01, direction=direction), height).pattern(units.C)

    return Lab(
        figure,
        draw,
        {
            "height": slider("Height", "λ", 0.02, 1.2, 0.46, 0.01),
            "tilt_deg": slider("Tilt from vertical", "°", 0, 90, 0, 5),
            # At 90° the end charges are at their largest, so the lines visibly start on them.
            "time_deg": slider("Time ωt", "°", 0, 350, 90, 10),
        },
        readouts={
            "directivity": ("Peak directivity", ""),
            "directivity_dbi": ("In decibels", "dBi"),
            "resistance": ("R over free-space R", ""),
        },
        title="What does a mirror do to a current element?",
        caption="A Hertzian element (red) over perfect ground, and its image (pale). The blue lines show the "
        "direction of E at one instant, not its strength. Middle: directivity in two vertical planes. Right: "
        "the peak directivity and the radiation resistance at every height, for this tilt.",
        presets={
            "Upright, low": {"height": 0.02},
            "Lying, low": {"height": 0.02, "tilt_deg": 90},
            "Lying at λ/4": {"height": 0.25, "tilt_deg": 90},
            "Lying at λ": {"height": 1, "tilt_deg": 90},
            "Leaning": {"tilt_deg": 45},
        },
        play="time_deg",
        shared=["time_deg"],
        pattern=pattern,
    )


@lab("3.4/real-ground")
def real_ground() -> Lab:
    figure, (view, gain) = plots.panels("map", "plot", widths=(1, 3))
    view.set(xlim=(-9, 9), ylim=(-3, 42), xticks=[], ylabel="height (m)")
    Pen().fill(view, [-9, 9, 9, -9], [0, 0, -3, -3], color=GREY, alpha=0.4)
    gain.set(xlim=(0, 90), xticks=range(0, 91, 15), ylim=(-20, 11))
    gain.set(xlabel="elevation above the horizon (degrees)", ylabel="gain (dBi)")
    plots.legend(gain, {"perfect ground": GREY, "this ground, two rays": BLUE, "solved, at rest": SOLVED})
    elevation = np.linspace(0, 90, 361)
    theta, ten_degrees = np.radians(90 - elevation), 40

    def draw(pen: Pen, clearance: float, wire: str, ground: str) -> dict:
        upright, half = wire == "vertical", WIRE.length / 2
        height = clearance + half * upright
        raised = dipoles.OverGround(WIRE if upright else dipoles.Turned(WIRE, (1, 0, 0)), height)
        arms = np.array([-half, half])
        pen.line(view, arms * (not upright), height + arms * upright, color=RED, linewidth=2.5)
        pen.dot(view, 0, height, color=plots.GREEN)

        perfect, real = (
            floored_db(dipoles.two_ray_gain(raised, FREQUENCY, theta, np.pi / 2, GROUNDS[name]), -40)
            for name in ("perfect", ground)
        )
        pen.line(gain, elevation, perfect, color=GREY, linewidth=1.2)
        pen.line(gain, elevation, real, linewidth=3, alpha=0.55, pin=True)
        lowest = lowest_lobe(real)
        pen.dot(gain, elevation[lowest], real[lowest], markersize=5, clip_on=False)
        absorbed = None
        if pen.at_rest:
            solved = replace(raised.wires(), ground=GROUNDS[ground]).pattern(FREQUENCY)
            pen.line(gain, elevation, floored_db(solved.gain_at(theta, np.pi / 2), -40), **SOLVED)
            absorbed = round(100 * (1 - solved.efficiency), 1)
        return {
            "elevation_deg": elevation[lowest],
            "gain_dbi": real[lowest],
            "low_gain_dbi": real[ten_degrees],
            "absorbed": absorbed,
        }

    return Lab(
        figure,
        draw,
        {
            "clearance": slider("Lowest point", "m", 4.5, 30, 10.5, 0.5),
            "wire": choice("Wire", ["horizontal", "vertical"]),
            "ground": choice("Ground", list(GROUNDS), "average soil"),
        },
        readouts={
            "elevation_deg": ("Lowest lobe at", "°"),
            "gain_dbi": ("Its gain", "dBi"),
            "low_gain_dbi": ("Gain at 10°", "dBi"),
            "absorbed": ("Lost in the ground, solved", "%"),
        },
        title="How good a mirror is soil?",
        caption="A 10.4 m dipole at 14 MHz, where λ is 21.4 m, seen broadside. The dot marks the lowest lobe. "
        "The solver, which assumes no current shape, adds its curve when the slider stops.",
        presets={
            "High wire": {"clearance": 20.5},
            "Vertical on soil": {"wire": "vertical", "clearance": 4.5},
            "Vertical at sea": {"wire": "vertical", "clearance": 4.5, "ground": "sea water"},
        },
    )
