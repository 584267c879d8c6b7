"""The labs of lesson 5.3."""

from typing import Any

import numpy as np

from antcourse import plots, systems, units
from antcourse._types import FloatArray
from antcourse.labs import Lab, choice, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, Pen

ENDS = {"two fixed dishes": 2, "one of each": 1, "two fixed gains": 0}  # how many keep their size
DIAMETER, EFFICIENCY, REFERENCE_GHZ = 0.6, 0.55, 5.8
OBSTACLES = ("flat, and reflects", "a sharp ridge")
PATH, OBSTACLE_HEIGHT = 8e3, 12.0


def _steps(gigahertz: FloatArray, kilometres: float, error: float, vswr: float, dishes: int) -> dict:
    """An antenna of fixed gain is a dish that is rebuilt to be the same number of wavelengths across."""
    sending, receiving = (1e9 * np.where(dishes > n, gigahertz, REFERENCE_GHZ) for n in (1, 0))
    mismatch = units.mismatch_factor(units.reflection_coefficient(50 * vswr))
    return {
        "sender's gain": units.power_to_db(systems.dish_gain(DIAMETER, sending, EFFICIENCY)),
        "path": -systems.path_loss_db(kilometres * 1e3, gigahertz * 1e9),
        "receiver's gain": units.power_to_db(systems.dish_gain(DIAMETER, receiving, EFFICIENCY)),
        "aim": -systems.pointing_loss_db(error, systems.dish_beamwidth_deg(DIAMETER, receiving)),
        "match": units.power_to_db(mismatch) + 0 * gigahertz,
    }


@lab("5.3/waterfall")
def waterfall() -> Lab:
    figure, (fall, band) = plots.panels("plot", "plot", widths=(2.35, 1))
    power_dbm, sensitivity_dbm, sweep = 20, -70, np.linspace(2, 12, 41)
    names = _steps(sweep, 1, 0, 1, 0)
    plots.dress_waterfall(fall, systems.Budget(power_dbm, tuple((name, 0) for name in names)), -115, 70)
    band.set(xlim=(2, 12), xticks=[2, 4, 6, 8, 10, 12], ylim=(-90, -15), xlabel="frequency (GHz)")
    band.set_ylabel("received (dBm)")
    Pen().line(band, [2, 12], [sensitivity_dbm] * 2, color=GREY, linestyle="--", linewidth=1.2)

    def draw(
        pen: Pen, frequency: float, distance: float, error_deg: float, vswr: float, antennas: str
    ) -> dict:
        steps = _steps(np.append(sweep, frequency), distance, error_deg, vswr, ENDS[antennas])
        budget = systems.Budget(
            power_dbm, tuple((name, db[-1]) for name, db in steps.items()), sensitivity_dbm
        )
        plots.draw_waterfall(pen, fall, budget, numbers=pen.at_rest)
        pen.line(band, sweep, power_dbm + np.sum(list(steps.values()), axis=0)[:-1], pin=True)
        pen.dot(band, frequency, budget.received_dbm, markersize=5, clip_on=False)
        return {
            "eirp_dbm": budget.levels_dbm[1],
            "path_loss_db": -steps["path"][-1],
            "received_dbm": budget.received_dbm,
            "margin_db": budget.margin_db,
        }

    return Lab(
        figure,
        draw,
        {
            "frequency": slider("Frequency", "GHz", 2, 12, 5.8, 0.1),
            "distance": log_slider("Distance", "km", 0.8, 80, 8),
            "error_deg": slider("Receiver off aim", "°", 0, 2, 0, 0.1),
            "vswr": slider("Receiver's VSWR", "", 1, 5, 1, 0.1),
            "antennas": choice("Antennas", list(ENDS), "two fixed gains"),
        },
        readouts={
            "eirp_dbm": ("EIRP", "dBm"),
            "path_loss_db": ("Path loss", "dB"),
            "received_dbm": ("Received", "dBm"),
            "margin_db": ("Margin", "dB"),
        },
        title="Is a higher frequency worse?",
        caption="100 mW on its way to a receiver that needs −70 dBm. A fixed dish is 60 cm across and 55 % efficient. "
        "A fixed gain is what that dish has at 5.8 GHz. With one of each, the receiver has the dish.",
        presets={
            "Dishes": {"antennas": "two fixed dishes"},
            "One of each": {"antennas": "one of each"},
            "Dishes in a gale": {"antennas": "two fixed dishes", "frequency": 12, "error_deg": 2},
            "Ten times as far": {"distance": 80},
        },
    )


@lab("5.3/clearance")
def clearance() -> Lab:
    figure, (profile, trace) = plots.panels("plot", "plot", widths=(1.45, 1))
    profile.set(xlim=(-0.2, 8.2), ylim=(0, 60), xlabel="distance (km)", ylabel="height (m)")
    profile.grid(False)
    second: dict[str, Any] = {"color": BLUE, "linewidth": 0.8, "linestyle": ":"}
    plots.legend(
        profile,
        {"0.6 r₁": {"color": BLUE, "alpha": 0.2, "linewidth": 8}, "r₁": BLUE, "r₂": second},
        handletextpad=0.9,
    )
    trace.set(xlim=(-1, 2.5), ylim=(-25, 8), xlabel="clearance, h / r₁", ylabel="level over free space (dB)")
    Pen().line(trace, [-1, 2.5, np.nan, 0.6, 0.6], [0, 0, np.nan, -25, 8], color=GREY, linewidth=0.9)
    Pen().text(trace, 0.6, 8, "0.6", offset=(0, 6), color=GREY)
    around = np.linspace(0, 2 * np.pi, 121)  # out along the top of a zone, and back along its bottom
    x, side, shares = PATH * np.sin(around / 2) ** 2, np.sign(np.sin(around)), np.linspace(-1, 2.5, 281)
    round_x = x / 1e3

    def draw(pen: Pen, left: float, right: float, frequency: float, place: float, obstacle: str) -> dict:
        path, flat = (place * 1e3, PATH - place * 1e3, frequency * 1e9), obstacle == OBSTACLES[0]
        middle = systems.path_clearance(left, right, 0, x, PATH - x)
        rim, second_rim = side * systems.fresnel_radius(x, PATH - x, path[2], zone=[[1], [2]])
        pen.fill(profile, round_x, middle + 0.6 * rim, alpha=0.2)
        pen.line(profile, round_x, middle + rim, linewidth=1.3, pin=True)
        pen.line(profile, round_x, middle + second_rim, **second)
        pen.line(profile, [0, 0, 8, 8], [0, left, right, 0], color=INK, linewidth=1.3)
        half_widths = np.array([-0.9, -0.7, 0.7, 0.9] if flat else [-0.3, 0, 0, 0.3])
        pen.fill(
            profile, place + half_widths, OBSTACLE_HEIGHT * np.array([0, 1, 1, 0]), color=GREY, alpha=0.8
        )
        gap, radius = (
            float(systems.path_clearance(left, right, OBSTACLE_HEIGHT, *path[:2])),
            float(systems.fresnel_radius(*path)),
        )
        pen.line(profile, [place] * 2, [OBSTACLE_HEIGHT, OBSTACLE_HEIGHT + gap], color=GREEN, linewidth=2.5)

        gaps = np.append(shares * radius, gap)
        if flat:
            factor = np.where(gaps > 1e-6, systems.two_ray_factor(np.maximum(gaps, 1e-6), *path), 0)
        else:
            factor = systems.knife_edge_factor(gaps, *path)
        levels = units.field_to_db(factor)
        pen.line(trace, shares, np.maximum(levels[:-1], -26), pin=True)
        if gap / radius <= 2.5:
            pen.dot(
                trace, max(gap / radius, -1), max(levels[-1], -25), color=GREEN, markersize=8, clip_on=False
            )
        else:
            pen.text(trace, 2.5, -23, "off the scale →", ha="right", color=GREEN, backed=True)
        return {
            "radius": radius,
            "clearance": round(gap, 9),
            "share": round(gap / radius, 9),
            "level_db": levels[-1],
        }

    return Lab(
        figure,
        draw,
        {
            "left": slider("Left mast", "m", 6, 40, 15, 0.5),
            "right": slider("Right mast", "m", 6, 40, 15, 0.5),
            "frequency": slider("Frequency", "GHz", 2, 12, 5.8, 0.1),
            "place": slider("Obstacle at", "km", 1, 7, 3, 0.1),
            "obstacle": choice("Its top is", OBSTACLES),
        },
        readouts={
            "radius": ("First zone r₁", "m"),
            "clearance": ("Clearance h", "m"),
            "share": ("h / r₁", ""),
            "level_db": ("Over free space", "dB"),
        },
        title="How far above the obstacle must the path run?",
        caption="An 8 km path over a 12 m obstacle, with the Earth taken as flat. Green is the clearance. The flat top "
        "reflects with Γ = −1, and that model gives no signal once the line of sight is cut.",
        presets={
            "60 % clear": {"left": 18, "right": 18},
            "First zone": {"left": 22, "right": 22},
            "Second zone": {"left": 26, "right": 26},
            "Grazing a ridge": {"left": 12, "right": 12, "obstacle": OBSTACLES[1]},
        },
    )
