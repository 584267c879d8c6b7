"""The labs of lesson 7.5. The wavelength is 1 m, at the design frequency."""

from functools import lru_cache

import numpy as np

from antcourse import arrays, plots, units, waves
from antcourse._types import FloatArray
from antcourse.antennas import Paraboloid, Reflectarray, round_aperture_pattern
from antcourse.antennas._reflectors import cone_that_spills, exponent_for_beamwidth
from antcourse.labs import Lab, count_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs.antennas._gain import gain_dbi
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen
from antcourse.units import C

_OFF_AXIS = np.linspace(0, 12, 121)


def _dish(diameter: float, focal_ratio: float, feed_deg: float, blocked: float) -> Paraboloid:
    exponent = exponent_for_beamwidth(np.radians(feed_deg))
    return Paraboloid(diameter, focal_ratio * diameter, exponent, blockage=diameter * blocked / 100)


@lru_cache(maxsize=64)
def _uniform_dbi(diameter: float) -> FloatArray:
    watts = float(waves.power_density(1)) * np.pi * diameter**2 / 4  # of 1 V/m over the whole circle
    return gain_dbi(round_aperture_pattern(diameter, C), watts, np.radians(_OFF_AXIS), 0)


@lab("7.5/dish")
def dish() -> Lab:
    figure, (rays, lit, beam) = plots.panels("sketch", "plot", "plot", widths=(1.05, 0.75, 1.15))
    rays.set(xlim=(-0.1, 1.1), ylim=(-0.68, 0.68))
    plots.legend(rays, {"caught": BLUE, "spilled": RED})
    lit.set(xlim=(-40, 1), ylim=(-0.68, 0.68), yticks=[-0.5, 0, 0.5], xlabel="illumination (dB)")
    lit.set_ylabel("across the dish, over D")
    beam.set(xlim=(0, 12), ylim=(-5, 47), xlabel="θ (degrees)", ylabel="gain (dBi)")
    plots.legend(beam, {"this dish": BLUE, "uniform": GREY})
    across, shares = np.linspace(-0.5, 0.5, 81), (np.arange(12) + 0.5) / 12

    def draw(pen: Pen, **settings: float) -> dict:
        reflector, f, d = _dish(**settings), settings["focal_ratio"], settings["diameter"]
        # Each ray stands for an equal share of the feed's power.
        angles = np.outer([-1, 1], cone_that_spills(reflector.feed_exponent, shares)).ravel()
        y, depth = (each / d for each in reflector.surface(angles))
        caught, gap = abs(y) <= 0.5, np.full(len(y), np.nan)
        ends = np.where(abs(y) * d < reflector.blockage / 2, f, 1.1)  # the shadow stops a ray
        xs, ys = np.c_[f + 0 * y, depth, ends, gap], np.c_[0 * y, y, y, gap]
        pen.line(rays, xs[caught].ravel(), ys[caught].ravel(), linewidth=0.7)
        xs[:, 2], ys[:, 2] = f - 2 * np.cos(angles), 2 * np.sin(angles)
        pen.line(rays, xs[~caught].ravel(), ys[~caught].ravel(), color=RED, linewidth=0.9)
        mirror = reflector.outline().paths[0] / d
        pen.line(rays, mirror[:, 2], mirror[:, 0], color=INK, linewidth=3)
        pen.line(
            rays, [f, f], np.array([-0.5, 0.5]) * reflector.blockage / d, color=GREEN, linewidth=4, marker="."
        )
        field = reflector.illumination(abs(across) * d) / reflector.illumination(0)
        shadow = abs(across) * d < reflector.blockage / 2
        pen.line(lit, units.field_to_db(np.where(shadow, 0, field) + 1e-3), across, pin=True)
        theta = np.radians(_OFF_AXIS)
        far = round_aperture_pattern(d, C, reflector.illumination, hole=reflector.blockage)
        levels = gain_dbi(far, 1.0, theta, 0)
        pen.line(beam, _OFF_AXIS, _uniform_dbi(d), color=GREY, linewidth=1)
        pen.line(beam, _OFF_AXIS, levels, pin=True)
        return {
            "edge_db": round(max(reflector.edge_level_db, -99), 1),
            "spillover": round(100 * reflector.spillover_efficiency, 1),
            "taper": round(100 * reflector.taper_efficiency, 1),
            "efficiency": round(100 * reflector.aperture_efficiency, 1),
            "gain_dbi": round(levels[0], 1),
        }

    return Lab(
        figure,
        draw,
        {
            "focal_ratio": slider("f / D", "", 0.26, 1, 0.38, 0.01),
            "feed_deg": slider("Feed's beamwidth", "°", 30, 120, 90, 1),
            "blocked": slider("Shadow", "% of D", 0, 30, 0, 1),
            "diameter": slider("Diameter", "λ", 10, 60, 30, 1),
        },
        readouts={
            "edge_db": ("Edge illumination", "dB"),
            "spillover": ("Spillover efficiency", "%"),
            "taper": ("Taper efficiency", "%"),
            "efficiency": ("Aperture efficiency", "%"),
            "gain_dbi": ("Gain", "dBi"),
        },
        title="How deep should a dish be?",
        caption="Each pair of rays stands for a hollow cone with an equal share of the power of the feed (green). "
        "The grey pattern is that of the same circle, evenly lit and with nothing spilled.",
        presets={
            "Shallow": {"focal_ratio": 0.8},
            "Deep": {"focal_ratio": 0.26},
            "Shallow, with a horn": {"focal_ratio": 0.8, "feed_deg": 39},
            "Blocked": {"blocked": 20},
        },
    )


@lab("7.5/reflectarray")
def reflectarray() -> Lab:
    figure, (cells, beam) = plots.panels("map", "plot", widths=(1, 1.35))
    cells.set(
        xlim=(-8, 8), ylim=(-8, 8), xlabel="x (λ)", ylabel="y (λ)", title="Each cell's reflection phase"
    )
    cells.set(xticks=range(-8, 9, 4), yticks=range(-8, 9, 4))
    beam.set(xlim=(-20, 60), ylim=(-5, 40), xlabel="θ (degrees)", ylabel="gain (dBi)")
    plots.legend(beam, {"this panel": BLUE, "its area's limit": GREY})
    angles_deg = np.arange(-20, 60.1, 0.5)
    theta, phi = np.radians(abs(angles_deg)), np.where(angles_deg < 0, np.pi, 0)

    def draw(pen: Pen, aim_deg: float, percent: float, count: int) -> dict:
        side, frequency = count / 2, C * (1 + percent / 100)
        panel = Reflectarray(count, 0.5, 0.8 * side, C, np.radians(aim_deg))
        phases = np.full((32, 32), np.pi)
        columns, rows = (panel.positions[:, :2].T * 2 + 15.5).round().astype(int)
        phases[rows, columns] = panel.phases
        pen.shade(cells, np.kron(phases / np.pi - 1, np.ones((4, 4))), (-8, 8, -8, 8))
        pen.line(
            cells, *side / 2 * np.array([[-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1]]), color=GREY, linewidth=1
        )
        levels = units.power_to_db(panel.area_gain(frequency, theta, phi) + 1e-9)
        limit = units.power_to_db(arrays.area_directivity(side**2 * np.cos(theta), frequency))
        pen.line(beam, angles_deg, limit, color=GREY, linewidth=1)
        pen.line(beam, angles_deg, levels, pin=True)
        pen.dot(beam, aim_deg, 39, marker="v", color=RED)
        peak = levels.argmax()
        return {
            "peak_deg": angles_deg[peak],
            "gain_dbi": round(levels[peak], 1),
            "efficiency": round(100 * float(units.db_to_power(levels[peak] - limit[peak]))),
        }

    return Lab(
        figure,
        draw,
        {
            "aim_deg": slider("Designed beam θ", "°", 0, 45, 0, 1),
            "percent": slider("Frequency shift", "%", -25, 25, 0, 1),
            "count": count_slider("Cells along a side", 12, 32, 24, 2),
        },
        readouts={
            "peak_deg": ("Beam at θ", "°"),
            "gain_dbi": ("Gain", "dBi"),
            "efficiency": ("Share of the limit", "%"),
        },
        title="Can a flat mirror focus?",
        caption="Cells λ/2 apart, with the feed over the middle at 0.8 of the side. The colour runs from purple at 0° "
        "to orange at 360°. The cells keep their phases "
        "when the frequency changes. The red mark is the designed beam.",
        presets={
            "Squinted": {"aim_deg": 30},
            "Squinted, 10 % high": {"aim_deg": 30, "percent": 10},
            "Large, 20 % high": {"count": 32, "percent": 20},
            "Small, 20 % high": {"count": 12, "percent": 20},
        },
    )
