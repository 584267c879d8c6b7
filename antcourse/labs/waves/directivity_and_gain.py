"""The labs of lesson 2.3."""

from functools import lru_cache
from typing import Any

import numpy as np

from antcourse import plots, waves
from antcourse._types import FloatArray
from antcourse.dipoles import Dipole
from antcourse.labs import Lab, choice, count_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.pattern import Pattern
from antcourse.plots import BLUE, GREY, INK, PURPLE, RED, Pen

SHAPES = ("doughnut", "doughnut over ground", "beam")
FEEDS = ("no tuner", "coil", "coil and transformer", "lossless tuner")
COIL_Q = 200
FEEDER_OHMS = 50.0


@lru_cache(maxsize=128)
def _squeezed(shape: str, squeeze: int) -> Pattern:
    def intensity(theta: FloatArray, phi: FloatArray) -> FloatArray:
        return ((1 + np.cos(theta)) / 2 if shape == "beam" else abs(np.sin(theta))) ** squeeze

    return Pattern.from_intensity(intensity, electrical_size=16, above_ground=shape == SHAPES[1])


@lab("2.3/reshape")
def reshape() -> Lab:
    figure, (polar, rings) = plots.panels("polar", "plot")
    floor_dbi, still = -15, Pen()
    plots.dress_polar(polar)
    polar.set(ylim=(floor_dbi, 17), title="Directivity")
    polar.set_yticks([0, 10], ["", "10 dBi"], color=GREY, fontsize=8)
    still.text(polar, np.pi, 0, "0 dBi", offset=(0, -7), color=GREY, fontsize=8)
    rings.set(xlim=(0, 180), xticks=range(0, 181, 30), ylim=(0, 95), xlabel="θ (degrees)")
    rings.set_ylabel("power in a ring 1° wide (mW)")
    isotropic: dict[str, Any] = {"color": INK, "linewidth": 1.1, "linestyle": "--"}
    plots.legend(rings, {"this pattern": BLUE, "isotropic": isotropic})
    circle, theta_deg = np.radians(np.linspace(-180, 180, 361)), np.arange(181)
    theta = np.radians(theta_deg)
    even_share_mw = 1e3 * np.sin(theta) * np.radians(1) / 2
    still.line(polar, circle, 0 * circle, **isotropic)
    still.line(rings, theta_deg, even_share_mw, **isotropic)

    def draw(pen: Pen, squeeze: int, shape: str) -> dict:
        pattern = _squeezed(shape, squeeze)
        level = floored_db(pattern.directivity_at(circle, 0), floor_dbi)
        pen.fill(polar, circle, level)
        pen.line(polar, circle, level, pin=True)
        share = even_share_mw * pattern.directivity_at(theta, 0)
        pen.fill(rings, theta_deg, share)
        pen.line(rings, theta_deg, share, pin=True)
        peak = 0 if shape == "beam" else np.pi / 2
        pen.dot(polar, peak, pattern.directivity_dbi, markersize=5)
        pen.text(rings, 178, 88, f"area 1 W, D = {pattern.directivity:.3g}", ha="right")
        return {
            "directivity": pattern.directivity,
            "directivity_dbi": round(pattern.directivity_dbi, 6),
            "beam_solid_angle": pattern.beam_solid_angle,
            "peak_intensity": 1e3 / pattern.beam_solid_angle,
        }

    return Lab(
        figure,
        draw,
        {"squeeze": count_slider("Squeeze n", 0, 40, 2), "shape": choice("Shape", SHAPES)},
        readouts={
            "directivity": ("Directivity", ""),
            "directivity_dbi": ("In decibels", "dBi"),
            "beam_solid_angle": ("Beam solid angle", "sr"),
            "peak_intensity": ("Peak intensity", "mW/sr"),
        },
        title="Where does the extra intensity come from?",
        caption="One watt, spread as sinⁿθ (doughnut) or as ((1 + cos θ)/2)ⁿ (beam), beside the same watt spread "
        "evenly (dashed). Left: a cut through the z axis, with a dot on the peak. Right: where the watt goes.",
        presets={
            "Isotropic": {"squeeze": 0},
            "Short monopole": {"shape": SHAPES[1]},
            "Flat doughnut": {"squeeze": 40},
            "Narrow beam": {"squeeze": 40, "shape": "beam"},
        },
        pattern=lambda squeeze, shape: _squeezed(shape, squeeze),
    )


@lab("2.3/power-flow")
def power_flow() -> Lab:
    figure, (ohms, bar, total) = plots.panels("plot", ("plot", "plot"), widths=(1, 1.15))
    lowest, highest = 14, 160
    sweep = np.geomspace(lowest, highest, 110)
    for ax in (ohms, total):
        plots.log_axis(ax, "x", lowest, highest)
        ax.set_xticks([20, 50, 100, 150], ["20", "50", "100", "150"])
        ax.set_xlabel("frequency (MHz)")
    plots.log_axis(ohms, "y", 1e-3, 1e5, every=2)
    ohms.set_yticks([0.01, 1, 100, 1e4], ["0.01", "1", "100", "10⁴"])
    ohms.set_ylabel("at the feed (Ω)")
    plots.legend(ohms, {"|X|": INK, "radiation": BLUE, "wire": RED, "coil": PURPLE})
    bar.set(xlim=(0, 100), ylim=(0, 1), yticks=[], xlabel="share of the offered power (%)")
    bar.grid(False)
    parts = {"radiated": BLUE, "wire heat": RED, "coil heat": PURPLE, "reflected": GREY}
    swatches = {name: {"color": colour, "linewidth": 7} for name, colour in parts.items()}
    plots.legend(bar, swatches, handlelength=0.4, handletextpad=0.8, bbox_to_anchor=(0.45, 1))
    total.set(ylim=(0, 105), ylabel="radiated (%)")

    def draw(pen: Pen, frequency: float, length: float, radius: float, metal: str, feed: str) -> dict:
        dipole = Dipole(length, radius * 1e-3, waves.CONDUCTIVITY[metal])
        hertz = np.append(sweep, frequency) * 1e6
        impedance, wire = dipole.impedance(hertz), dipole.loss_resistance(hertz)
        radiation, tuned = impedance.real - wire, feed != "no tuner"
        coil = waves.coil_resistance(impedance.imag, COIL_Q) if "coil" in feed else 0 * wire
        loss, reactance = wire + coil, 0 if tuned else impedance.imag
        line = radiation + loss if feed in FEEDS[2:] else FEEDER_OHMS
        split = waves.power_split(radiation, loss, reactance, line)

        for curve, colour in ((abs(impedance.imag), INK), (radiation, BLUE), (wire, RED), (coil, PURPLE)):
            pen.line(ohms, sweep, np.where(curve > 0, curve, np.nan)[:-1], color=colour, linewidth=1.5)
        pen.line(ohms, [frequency] * 2, ohms.get_ylim(), color=GREY, linewidth=1)
        in_coil = split.heat[-1] * coil[-1] / loss[-1]
        shares = 100 * np.array([split.radiated[-1], split.heat[-1] - in_coil, in_coil, split.reflected[-1]])
        for stop, share, colour in zip(np.cumsum(shares), shares, parts.values(), strict=True):
            pen.fill(bar, stop - share * np.array([1, 0, 0, 1]), [0, 0, 0.7, 0.7], color=colour, alpha=1)
        pen.text(bar, 1, 0.82, f"{shares[0]:.3g} % radiated", ha="left", color=BLUE)
        pen.line(total, sweep, 100 * split.radiated[:-1], pin=True)
        pen.dot(total, frequency, shares[0], markersize=5, clip_on=False)
        return {
            "radiation_resistance": radiation[-1],
            "loss_resistance": loss[-1],
            "efficiency": 100 * waves.efficiency(radiation[-1], loss[-1]),
            "reflected": round(shares[3], 6),
            "total_efficiency": shares[0],
        }

    return Lab(
        figure,
        draw,
        {
            "frequency": slider("Frequency", "MHz", lowest, highest, 27, 1),
            "length": slider("Length", "m", 0.1, 1, 1, 0.01),
            "radius": slider("Wire radius", "mm", 0.6, 4, 1, 0.1),
            "metal": choice("Metal", list(waves.CONDUCTIVITY), "copper"),
            "feed": choice("Tuning", FEEDS, "coil"),
        },
        readouts={
            "radiation_resistance": ("Radiation resistance", "Ω"),
            "loss_resistance": ("Loss, wire and coil", "Ω"),
            "efficiency": ("Radiation efficiency", "%"),
            "reflected": ("Reflected", "%"),
            "total_efficiency": ("Total efficiency", "%"),
        },
        title="How much of the transmitter's power gets out?",
        caption="A centre-fed dipole on a 50 Ω feeder. The coil cancels X at each frequency, and has 1 Ω of loss "
        "for every 200 Ω that it cancels; a positive X takes a lossless capacitor instead. The transformer turns the "
        "remaining resistance into 50 Ω. The lossless tuner does both jobs for nothing.",
        presets={
            "Untuned": {"feed": "no tuner"},
            "Matched": {"feed": FEEDS[2]},
            "Steel, lossless tuner": {"feed": FEEDS[3], "metal": "stainless steel"},
            "Half-wave": {"feed": "no tuner", "frequency": 146, "length": 0.98},
        },
    )
