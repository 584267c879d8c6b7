"""The labs of lesson 7.10."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from antcourse import dipoles, files, plots, units, waves
from antcourse._types import ComplexArray
from antcourse.antennas import KochDipole, KochLoop, LogPeriodic, Sierpinski, Spiral
from antcourse.antennas._wideband import arm_shape
from antcourse.labs import Lab, choice, count_slider, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._solving import say_solving
from antcourse.labs.antennas._currents import draw_current_dots, skeleton
from antcourse.labs.antennas._gain import CIRCLE, draw_gain, dress_gain, gain_dbi
from antcourse.pattern import Polarisation
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, sketch
from antcourse.plots._style import SOLVED

_INNER, _OUTER = 0.003, 0.1


@lru_cache(maxsize=2)
def _spiral(growth: float, arm_deg: float) -> Spiral:
    return Spiral(_INNER, growth, np.log(_OUTER / _INNER) / (2 * np.pi * growth), np.radians(arm_deg))


@lab("7.10/spiral")
def spiral() -> Lab:
    figure, (face, along) = plots.panels("map", "plot", widths=(1, 1.15))
    face.set(xlim=(-110, 110), ylim=(-110, 110), xlabel="mm")
    plots.legend(face, {"solved current": RED, "one wavelength round": BLUE})
    plots.log_axis(along, "x", 0.02, 10)
    along.set_xticks([0.05, 0.25, 0.5, 1, 2, 4, 8], ["0.05", "0.25", "0.5", "1", "2", "4", "8"])
    along.set(ylim=(-20, 2), yticks=range(-20, 1, 5))
    along.set(xlabel="circumference (λ)", ylabel="current along one arm (dB)")
    Pen().line(along, [1, 1], [-20, 2])

    def draw(pen: Pen, gigahertz: float, growth: float, arm_deg: float) -> dict:
        antenna, frequency = _spiral(growth, arm_deg), gigahertz * 1e9
        arm = 1e3 * arm_shape(antenna)
        for each in (arm, -arm):
            pen.fill(face, each.real, each.imag, color=GREY, alpha=0.35)
        active = 1e3 * float(antenna.rule_active_radius(frequency))
        if active > 140:
            pen.text(face, 0, 100, "the ring is outside the picture", color=BLUE)
        readouts: dict = {"rim": round(1e3 * _OUTER / active, 1), "rule": round(antenna.rule_impedance)}
        readouts |= dict.fromkeys(("ohms", "gain_dbi", "axial_ratio_db"))
        if not pen.at_rest:
            sketch.circle(pen, face, (0, 0), active, color=BLUE, linewidth=2)
            say_solving(pen, along)
            return readouts
        solution = antenna.wires().solve(frequency)
        x, y = solution.positions[:, :2].T
        draw_current_dots(pen, face, 1e3 * x, 1e3 * y, solution.currents)
        sketch.circle(pen, face, (0, 0), active, color=BLUE, linewidth=2, zorder=5)  # over the crowded dots
        rings = np.geomspace(1.6 * _INNER, 0.85 * _OUTER, 20)
        current = abs(antenna.arm_current(solution, rings))
        levels = units.field_to_db(current / current.max())
        pen.line(along, units.wavenumber(frequency) * rings, levels, color=RED, marker=".", pin=True)
        ellipse = Polarisation.from_field(*(complex(each) for each in solution.pattern.field(0, 0)))
        return readouts | {
            "ohms": float(f"{solution.impedances[0].real:.3g}"),
            "gain_dbi": round(float(gain_dbi(solution.pattern, solution.input_power, 0, 0)), 1),
            "axial_ratio_db": round(min(ellipse.axial_ratio_db, 99), 1),
        }

    return Lab(
        figure,
        draw,
        {
            "gigahertz": slider("Frequency", "GHz", 0.3, 4, 2, 0.05),
            "growth": slider("Growth rate a", "", 0.16, 0.4, 0.22, 0.01),
            "arm_deg": slider("Arm's width δ", "°", 60, 120, 90, 5),
        },
        readouts={
            "rim": ("Round the rim", "λ"),
            "rule": ("R of endless sheets", "Ω"),
            "ohms": ("R, solved", "Ω"),
            "gain_dbi": ("Gain on the axis", "dBi"),
            "axial_ratio_db": ("Axial ratio", "dB"),
        },
        title="Which part of a spiral is working?",
        caption="A spiral 200 mm across, each arm solved as its two edges with rungs between. Each step in the size of "
        "the red dots is a factor of two in current.",
        presets={
            "4 GHz": {"gigahertz": 4},
            "1 GHz": {"gigahertz": 1},
            "Too low": {"gigahertz": 0.4},
            "Loosely wound": {"growth": 0.4},
        },
        pattern=lambda gigahertz, **shape: _spiral(**shape).pattern(gigahertz * 1e9),
    )


@lru_cache(maxsize=2)
def _log_periodic(tau: float, line: str) -> LogPeriodic:
    return replace(LogPeriodic.for_band(200e6, 600e6, tau), crossed=line == "crossed")


@lab("7.10/log-periodic")
def log_periodic() -> Lab:
    figure, (side, bars, polar) = plots.panels(("plot", "plot"), "polar", widths=(1.35, 1))
    side.set(xlim=(-0.1, 3.1), ylim=(-0.56, 0.56), xticklabels=[], yticks=[], ylabel="the rods")
    side.grid(False)
    plots.legend(side, {"λ/2 long": BLUE})
    bars.set(xlim=(-0.1, 3.1), ylim=(0, 1.1), xlabel="along the boom (m)", ylabel="|I|, solved")
    dress_gain(polar, -20, 15, {"H plane, solved": SOLVED}, azimuth=True)

    def draw(pen: Pen, megahertz: float, tau: float, line: str) -> dict:
        antenna, frequency = _log_periodic(tau, line), megahertz * 1e6
        x, lengths, half = antenna.positions, antenna.lengths, float(units.wavelength(frequency)) / 2
        pen.line(
            side, np.repeat(x, 3), np.outer(lengths, [-0.5, 0.5, np.nan]).ravel(), color=INK, linewidth=1.5
        )
        pen.dot(side, x[-1], 0, color=GREEN, markersize=5)
        active = [np.interp(-half, -lengths, x)] * 2
        pen.line(side, active, [-half / 2, half / 2], linewidth=3)
        pen.line(bars, active, [0, 1.1], linewidth=1.2)
        readouts: dict = {"count": antenna.count} | dict.fromkeys(
            ("working", "gain_dbi", "front_to_back_db", "vswr")
        )
        if not pen.at_rest:
            say_solving(pen, bars)
            return readouts
        solution = antenna.wires().solve(frequency)
        currents = abs(antenna.dipole_currents(solution))
        pen.line(bars, x, currents / currents.max(), color=RED, marker="o", markersize=4, pin=True)
        levels = gain_dbi(solution.pattern, solution.input_power, np.pi / 2, CIRCLE)
        draw_gain(pen, polar, levels, pin=True, **SOLVED)
        reflection = units.reflection_coefficient(solution.impedances[0], 100)
        realised = waves.realised_gain(solution.gain_at(np.pi / 2, 0), reflection)
        return readouts | {
            "working": np.count_nonzero(currents > currents.max() / 2),
            "gain_dbi": round(float(units.power_to_db(realised)), 1),
            "front_to_back_db": round(levels[len(CIRCLE) // 2] - levels[0]),
            "vswr": round(float(units.vswr(reflection)), 1),
        }

    return Lab(
        figure,
        draw,
        {
            "megahertz": slider("Frequency", "MHz", 140, 700, 350, 5),
            "tau": slider("Ratio τ", "", 0.8, 0.93, 0.9, 0.01),
            "line": choice("The line is", ["crossed", "straight"]),
        },
        readouts={
            "count": ("Dipoles", ""),
            "working": ("With over half the peak current", ""),
            "gain_dbi": ("Realised gain", "dBi"),
            "front_to_back_db": ("Front-to-back", "dB"),
            "vswr": ("VSWR on 100 Ω", ""),
        },
        title="How many of its dipoles does a log-periodic use?",
        caption="Designed for 200 to 600 MHz, and fed at the green dot. The blue bar is half a wavelength long. "
        "The polar plot leaves out mismatch, and 0° is the way that the short end points.",
        presets={
            "200 MHz": {"megahertz": 200},
            "600 MHz": {"megahertz": 600},
            "Too low": {"megahertz": 150},
            "Few dipoles": {"tau": 0.8},
            "Not crossed": {"line": "straight"},
        },
        pattern=lambda megahertz, **shape: _log_periodic(**shape).pattern(megahertz * 1e6),
    )


_SWEEP = np.linspace(60e6, 170e6, 45)


@lru_cache(maxsize=8)
def _koch(shape: str, iterations: int) -> KochDipole | KochLoop:
    return KochDipole(1.0, iterations, 5e-4) if shape == "dipole" else KochLoop(0.72, iterations, 5e-4)


@lru_cache(maxsize=8)
def _koch_sweep(shape: str, iterations: int) -> tuple[ComplexArray, float]:
    """Return the impedances, and the first frequency at which the reactance rises through zero."""
    z = _koch(shape, iterations).impedance(_SWEEP)
    stored: Any = files.MeasuredLoad.from_impedances(_SWEEP, z)  # so that the search solves nothing
    return z, dipoles.resonant_frequency(stored, _SWEEP[0], _SWEEP[-1])


@lab("7.10/koch")
def koch() -> Lab:
    figure, (face, ohms) = plots.panels("sketch", "plot", widths=(1, 1.2))
    face.set(xlim=(-0.55, 0.55), ylim=(-0.53, 0.53), title="The current at resonance")
    ohms.set(xlim=(55, 170), ylim=(-600, 600), xlabel="frequency (MHz)", ylabel="reactance (Ω)")
    plots.legend(ohms, {"if only the wire's length counted": BLUE, "solved": SOLVED})

    def draw(pen: Pen, iterations: int, shape: str) -> dict:
        antenna, up = _koch(shape, iterations), 2 if shape == "dipole" else 1
        points, rule = skeleton(antenna.wires()), _koch_sweep(shape, 0)[1] * _koch(shape, 0).wire_length
        rule /= antenna.wire_length
        pen.line(face, points[:, 0], points[:, up], color=INK, linewidth=1)
        pen.line(ohms, [rule / 1e6] * 2, [-600, 600])
        readouts: dict = {"wire": antenna.wire_length, "rule": round(rule / 1e6)}
        if not pen.at_rest:
            say_solving(pen, ohms)
            return readouts | dict.fromkeys(("solved", "ohms", "q"))
        z, resonance = _koch_sweep(shape, iterations)
        solution = antenna.wires().solve(resonance)
        draw_current_dots(pen, face, solution.positions[:, 0], solution.positions[:, up], solution.currents)
        pen.line(ohms, _SWEEP / 1e6, z.imag, pin=True, **SOLVED)
        return readouts | {
            "solved": round(resonance / 1e6),
            "ohms": round(solution.impedances[0].real),
            "q": round(float(waves.tuned_q(antenna, resonance))),
        }

    return Lab(
        figure,
        draw,
        {"iterations": count_slider("Iterations", 0, 3, 2), "shape": choice("Shape", ["dipole", "loop"])},
        readouts={
            "wire": ("Wire", "m"),
            "rule": ("Resonance, by its length", "MHz"),
            "solved": ("Resonance, solved", "MHz"),
            "ohms": ("R there", "Ω"),
            "q": ("Q there", ""),
        },
        title="Does more wire in the same span go on helping?",
        caption="A dipole 1 m from tip to tip, or a loop grown from a triangle with sides of 0.72 m.",
        presets={
            "Straight": {"iterations": 0},
            "Three steps": {"iterations": 3},
            "Snowflake": {"shape": "loop"},
        },
    )


_BANDS = np.geomspace(0.3e9, 5e9, 60)
_GASKET = 0.089


@lru_cache(maxsize=4)
def _gasket(iterations: int) -> Sierpinski:
    return Sierpinski(_GASKET, iterations)


@lru_cache(maxsize=4)
def _gasket_vswr(iterations: int) -> Any:
    return units.vswr(units.reflection_coefficient(_gasket(iterations).impedance(_BANDS)))


@lab("7.10/gasket")
def gasket() -> Lab:
    figure, (face, match) = plots.panels("sketch", "plot", widths=(1, 1.25))
    face.set(xlim=(-0.056, 0.056), ylim=(-0.005, 0.1))
    plots.legend(face, {"solved current": RED, "active, by the rule": BLUE})
    plots.log_axis(match, "x", 0.3, 5)
    match.set_xticks([0.5, 1, 2, 4], ["0.5", "1", "2", "4"])
    plots.log_axis(match, "y", 1, 50)
    match.set_yticks([1, 2, 5, 10, 20, 50], ["1", "2", "5", "10", "20", "50"])
    match.set(xlabel="frequency (GHz)", ylabel="VSWR on 50 Ω")
    plots.legend(match, {"the rule's bands": BLUE, "solved": SOLVED})
    Pen().fill(face, [-0.056, 0.056, 0.056, -0.056], [0, 0, -0.005, -0.005], color=GREY, alpha=0.4)

    def draw(pen: Pen, gigahertz: float, iterations: int) -> dict:
        antenna, frequency = _gasket(iterations), gigahertz * 1e9
        points, bands = skeleton(antenna.wires()), antenna.rule_frequencies
        pen.line(face, points[:, 0], points[:, 2], color=GREY, linewidth=1)
        tall, foot = antenna.rule_active_height(frequency), antenna.wires().wires[0].length
        pen.fill(face, np.array([0, 1, -1]) * tall / np.sqrt(3), foot + np.array([0, tall, tall]), alpha=0.2)
        pen.line(match, np.repeat(bands / 1e9, 3), np.tile([1, 50, np.nan], len(bands)), linewidth=1.2)
        pen.dot(match, gigahertz, 1, marker="^", color=GREEN, clip_on=False)
        if not pen.at_rest:
            say_solving(pen, match)
            return dict.fromkeys(("resistance", "reactance", "vswr"))
        solution = antenna.wires().solve(frequency)
        draw_current_dots(pen, face, solution.positions[:, 0], solution.positions[:, 2], solution.currents)
        pen.line(match, _BANDS / 1e9, _gasket_vswr(iterations), pin=True, **SOLVED)
        return {
            "resistance": round(solution.impedances[0].real),
            "reactance": round(solution.impedances[0].imag),
            "vswr": round(float(units.vswr(units.reflection_coefficient(solution.impedances[0]))), 1),
        }

    return Lab(
        figure,
        draw,
        {
            "gigahertz": log_slider("Frequency", "GHz", 0.316, 5, 1.74),
            "iterations": count_slider("Iterations", 0, 2, 2),
        },
        readouts={
            "resistance": ("R, solved", "Ω"),
            "reactance": ("X, solved", "Ω"),
            "vswr": ("VSWR on 50 Ω", ""),
        },
        title="Is a gasket wideband?",
        caption="A gasket 89 mm tall on perfect ground, solved as the edges of its triangles. The green mark is the "
        "frequency.",
        presets={
            "Lowest": {"gigahertz": 0.55},
            "Between bands": {"gigahertz": 2.51},
            "An octave up": {"gigahertz": 3.47},
            "Outline only": {"iterations": 0},
        },
    )
