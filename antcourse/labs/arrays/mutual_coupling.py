"""The labs of lesson 4.5. Lengths are in wavelengths, at the frequency C."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from antcourse import arrays, dipoles, plots, units
from antcourse._types import ComplexArray, FloatArray
from antcourse.arrays._distortion import level_beyond_nulls_db
from antcourse.arrays._powers import gain_from_ports
from antcourse.labs import Lab, choice, count_slider, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.units import C
from antcourse.wires import Load

HALF_WAVE = dipoles.Dipole(0.5)
PAIR_FEEDS = ("forced currents", "forced voltages", "equal powers", "2 is shorted")

TRIMMED = dipoles.Dipole(0.474, 1e-3)
LINE_FEEDS = {"forced voltages": 0.0, "50 Ω generators": 50.0, "forced currents": None}
TAPERS = ("uniform", "Chebyshev, 30 dB")
FROM_BROADSIDE = np.linspace(-90, 90, 361)


@lab("4.5/pair")
def pair() -> Lab:
    figure, (plane, polar) = plots.panels("map", "polar", widths=(1, 1.05))
    floor, still, phi = -20, Pen(), np.radians(np.arange(361))
    plane.set(xlim=(-45, 150), ylim=(-75, 120), xlabel="resistance (Ω)", ylabel="reactance (Ω)")
    marks = {"mutual": (BLUE, "o"), "active 1": (GREEN, "o"), "active 2": (PURPLE, "o"), "alone": (GREY, "+")}
    plots.legend(
        plane,
        {name: {"color": colour, "marker": mark, "linewidth": 0} for name, (colour, mark) in marks.items()},
    )
    still.line(plane, [-45, 150, np.nan, 0, 0], [0, 0, np.nan, -75, 120], color=GREY, linewidth=0.6)
    spiral = dipoles.mutual_impedance(HALF_WAVE, HALF_WAVE, np.outer(np.linspace(0.01, 2, 200), [1, 0, 0]), C)
    still.line(plane, spiral.real, spiral.imag, linewidth=1.1)
    for index, name, offset in ((24, "λ/4", (-10, 10)), (49, "λ/2", (-10, -9)), (99, "λ", (0, 9))):
        still.dot(plane, spiral[index].real, spiral[index].imag, color=BLUE, markersize=3)
        still.text(plane, spiral[index].real, spiral[index].imag, name, offset=offset, color=BLUE)
    plots.dress_polar(polar, azimuth=True)
    polar.set_ylim(floor, 10)
    polar.set_yticks([-10, 0], ["−10", "0 dBi"], color=GREY, fontsize=8)
    plots.legend(polar, {"currents as asked": GREY, "as they flow": BLUE}, bbox_to_anchor=(0.5, 1.1))

    def draw(pen: Pen, spacing: float, phase_step_deg: float, feed: str, tuned: bool) -> dict:
        asked = arrays.linear(
            2, spacing, phase_step=np.radians(phase_step_deg), element=HALF_WAVE, direction=(1, 0, 0)
        )
        z = asked.impedance_matrix(C)
        tuner = -1j * z[0, 0].imag * tuned
        if feed == PAIR_FEEDS[3]:
            asked = replace(asked, weights=[1, 0])
        if feed == PAIR_FEEDS[0]:
            flowing = asked
        elif feed == PAIR_FEEDS[2]:
            flowing = replace(asked, weights=arrays.currents_for_powers(z, [1, 1], np.angle(asked.weights)))
        else:
            flowing = asked.coupled(C, source_impedance=tuner)
        active, alone = flowing.impedance(C) + tuner, z[0, 0] + tuner

        pen.dot(plane, z[0, 1].real, z[0, 1].imag, color=BLUE, markersize=8)
        pen.dot(plane, alone.real, alone.imag, color=GREY, marker="+", markersize=12)
        for each, colour, size in zip(active, (GREEN, PURPLE), (11, 6), strict=True):
            x, y = np.clip(each.real, -45, 150), np.clip(each.imag, -75, 120)
            marker = "o" if complex(x, y) == each else "X"
            pen.dot(plane, x, y, color=colour, marker=marker, markersize=size, clip_on=False, pin=True)
        gain = gain_from_ports(flowing, z, C, np.pi / 2, phi)
        pen.line(
            polar,
            phi,
            floored_db(gain_from_ports(asked, z, C, np.pi / 2, phi), floor),
            color=GREY,
            linewidth=3.5,
            alpha=0.6,
        )
        pen.line(polar, phi, floored_db(gain, floor), pin=True)
        ratio = flowing.weights[1] / flowing.weights[0]
        both_ways = min(gain[0], gain[180]) > 1e-12
        return {
            "mutual": z[0, 1].real,
            "first": active[0].real,
            "second": None if feed == PAIR_FEEDS[3] else active[1].real,
            "current_ratio": abs(ratio),
            "gain_dbi": units.power_to_db(gain.max()),
            "front_to_back_db": np.round(units.power_to_db(gain[0] / gain[180]), 6) if both_ways else None,
        }

    return Lab(
        figure,
        draw,
        {
            "spacing": slider("Spacing d", "λ", 0.05, 2, 0.25, 0.01),
            "phase_step_deg": slider("Phase of feed 2", "°", -180, 180, -90, 5),
            "feed": choice("Feed", PAIR_FEEDS),
            "tuned": switch("Tune out each one's own X", True),
        },
        readouts={
            "mutual": ("Mutual R₁₂", "Ω"),
            "first": ("Active Re Z₁", "Ω"),
            "second": ("Active Re Z₂", "Ω"),
            "current_ratio": ("|I₂/I₁|", ""),
            "gain_dbi": ("Peak gain", "dBi"),
            "front_to_back_db": ("Gain at 0° over 180°", "dB"),
        },
        title="What does one dipole do to its neighbour?",
        caption="Two thin half-wave dipoles side by side, with number 2 towards φ = 0°. Left: the mutual impedance "
        "on its spiral, and what each feed sees (a ✕ is off the scale). Right: gain in the H plane. "
        "With equal powers, the phase is that of the currents. Against a perfect null there is no ratio.",
        presets={
            "Equal powers": {"feed": PAIR_FEEDS[2]},
            "Forced voltages": {"feed": PAIR_FEEDS[1]},
            "Best broadside": {"spacing": 0.67, "phase_step_deg": 0},
            "Shorted neighbour": {"feed": PAIR_FEEDS[3], "spacing": 0.15, "tuned": False},
        },
    )


@lru_cache(maxsize=8)
def _taper(name: str, count: int) -> FloatArray:
    return np.ones(count) if name == TAPERS[0] else arrays.chebyshev(count, 30)


def _solved(asked: arrays.Array, behind: float | None, phi: FloatArray) -> tuple[FloatArray, Any, Any]:
    """Return the gain, the feed currents and the active impedances, leaving out the generators' resistance."""
    model = asked.wires(force_currents=behind is None)
    if behind:
        model = replace(model, loads=[Load(source.at, resistance=behind) for source in model.sources])
    solution = model.solve(C)
    gain = solution.pattern.directivity_at(np.pi / 2, phi)
    return gain, solution.feed_currents, solution.impedances - (behind or 0)


@lab("4.5/solved-array")
def solved_array() -> Lab:
    figure, (cut, amperes, resistance, reactance) = plots.panels(
        "plot", "plot", ("plot", "plot"), widths=(2.5, 1, 1.2)
    )
    floor, phi = -40, np.radians(90 - FROM_BROADSIDE)
    cut.set(xlim=(-90, 90), xticks=range(-90, 91, 30), ylim=(floor, 15))
    cut.set(xlabel="angle from broadside (degrees)", ylabel="gain (dBi)")
    dots = {"color": INK, "marker": "o", "markersize": 4}
    entries: dict[str, Any] = {
        "pattern multiplication": BLUE,
        "induced EMF": PURPLE,
        "solved, at rest": SOLVED | dots,
    }
    plots.legend(cut, entries, bbox_to_anchor=(0.8, 1), handlelength=2.6)
    amperes.set(ylim=(0, 1.05), ylabel="current, over the largest")
    resistance.set(ylim=(-50, 200), yticks=[0, 100, 200], ylabel="active R (Ω)")
    reactance.set(ylim=(-150, 150), yticks=[-100, 0, 100], ylabel="active X (Ω)")
    for ax in (amperes, resistance, reactance):
        ax.set(xlim=(0.5, 8.5), xticks=[2, 4, 6, 8], xlabel="element")

    def draw(pen: Pen, scan_deg: float, spacing: float, count: int, taper: str, feed: str) -> dict:
        line = arrays.linear(count, spacing, _taper(taper, count), element=TRIMMED, direction=(1, 0, 0))
        asked, behind = line.steered(C, np.pi / 2, np.radians(90 - scan_deg)), LINE_FEEDS[feed]
        flowing = asked if behind is None else asked.coupled(C, behind)
        z, elements = asked.impedance_matrix(C), np.arange(1, count + 1)

        def mark(currents: ComplexArray, active: ComplexArray, **style: Any) -> None:
            pen.line(amperes, elements, abs(currents) / abs(currents).max(), **style)
            pen.line(resistance, elements, np.clip(active.real, -50, 200), clip_on=False, **style)
            pen.line(reactance, elements, np.clip(active.imag, -150, 150), clip_on=False, **style)

        ideal, gain = (
            gain_from_ports(asked, z, C, np.pi / 2, phi),
            gain_from_ports(flowing, z, C, np.pi / 2, phi),
        )
        active = flowing.impedance(C)
        pen.line(cut, FROM_BROADSIDE, floored_db(ideal, floor - 5), linewidth=2.4)
        pen.line(cut, FROM_BROADSIDE, floored_db(gain, floor - 5), color=PURPLE, linewidth=1.2, pin=True)
        pen.line(amperes, elements, abs(asked.weights), linewidth=2.4)
        mark(flowing.weights, active, color=PURPLE, linewidth=1.2, pin=True)
        if pen.at_rest:
            gain, currents, active = _solved(asked, behind, phi)
            pen.line(cut, FROM_BROADSIDE, floored_db(gain, floor - 5), **SOLVED)
            mark(currents, active, linestyle="none", **dots)
        pen.dot(cut, scan_deg, 14, marker="v", color=RED)

        def sidelobe_db(curve: FloatArray) -> float | None:
            level = level_beyond_nulls_db(curve, ideal, int(abs(FROM_BROADSIDE - scan_deg).argmin()))
            return None if level is None else round(level, 1) + 0.0

        return {
            "ideal_gain_dbi": np.round(units.power_to_db(ideal.max()), 1),
            "gain_dbi": np.round(units.power_to_db(gain.max()), 1),
            "ideal_sidelobe_level_db": sidelobe_db(ideal),
            "sidelobe_level_db": sidelobe_db(gain),
            "least_resistance": round(active.real.min()),
            "most_resistance": round(active.real.max()),
        }

    return Lab(
        figure,
        draw,
        {
            "scan_deg": slider("Scan from broadside", "°", 0, 60, 40, 1),
            "spacing": slider("Spacing d", "λ", 0.15, 0.8, 0.4, 0.01),
            "count": count_slider("Dipoles", 3, 8, 6),
            "taper": choice("Weights", TAPERS, TAPERS[1]),
            "feed": choice("Weights are set as", list(LINE_FEEDS)),
        },
        readouts={
            "ideal_gain_dbi": ("Gain, multiplied", "dBi"),
            "gain_dbi": ("Gain, coupled", "dBi"),
            "ideal_sidelobe_level_db": ("Sidelobes, multiplied", "dB"),
            "sidelobe_level_db": ("Sidelobes, coupled", "dB"),
            "least_resistance": ("Least active R", "Ω"),
            "most_resistance": ("Greatest active R", "Ω"),
        },
        title="Does a real array obey its array factor?",
        caption="A row of dipoles side by side, each 0.474λ long and λ/1000 in radius, in the H plane. The red "
        "marker is the aim. The solver's result is added when the slider stops, and the coupled readouts are then "
        "its own. Impedances beyond the scale stay on its edge.",
        presets={
            "Broadside": {"scan_deg": 0, "spacing": 0.5},
            "Crowded": {"spacing": 0.25},
            "Wide scan": {"scan_deg": 60},
            "50 Ω generators": {"feed": "50 Ω generators"},
            "Forced currents": {"feed": "forced currents"},
        },
    )
