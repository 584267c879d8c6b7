"""The labs of lesson 7.8. The wavelength is 1 m throughout."""

from functools import lru_cache

import numpy as np

from antcourse import plots, units
from antcourse._types import FloatArray
from antcourse.antennas import Rhombic, travelling_wave_pattern
from antcourse.antennas._travelling import rule_lobe_deg, wave_current
from antcourse.labs import Lab, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._solving import say_solving
from antcourse.labs.antennas._gain import gain_dbi
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.units import C

_THETA = np.radians(np.arange(0, 180.1, 0.5))
_BOTH_SIDES = np.append(-_THETA[::-1], _THETA)


@lru_cache(maxsize=8)
def _field(length: float, echo: float = 0.0) -> FloatArray:
    """Return a wire's field all round it, over its peak."""
    field = np.sqrt(travelling_wave_pattern(length, C, -echo).intensity(_THETA, 0))
    return np.append(field[::-1], field) / field.max()


@lru_cache(maxsize=8)
def _main_lobe(length: float, echo: float) -> tuple[float, float]:
    """Return the main lobe's θ in degrees, and the level of its mirror image behind, in dB."""
    pattern = travelling_wave_pattern(length, C, -echo)
    lobe_deg = pattern.peak_deg[0]
    ahead, behind = pattern.intensity(np.radians([lobe_deg, 180 - lobe_deg]), 0)
    return lobe_deg, float(units.power_to_db(behind / ahead))


@lab("7.8/wire")
def wire() -> Lab:
    figure, (along, polar) = plots.panels("plot", "polar", widths=(1.15, 1))
    along.set(xlim=(0, 8), ylim=(-2.1, 2.1), xlabel="distance from the feed (λ)", ylabel="current (A)")
    plots.legend(along, {"at one instant": RED, "its peak value": GREY})
    plots.dress_polar(polar)
    polar.set_title("The wave runs upwards")

    def draw(pen: Pen, length: float, echo: float, time_deg: float) -> dict:
        z, k = np.linspace(0, length, 241), float(units.wavenumber(C))
        current = wave_current(k, length, -echo, z - length / 2) / wave_current(k, length, 0, -length / 2)
        field = _field(length, echo)
        pen.line(along, z, abs(current), color=GREY, linewidth=1.2, pin=True)
        pen.line(along, z, (current * np.exp(1j * np.radians(time_deg))).real, color=RED)
        pen.line(along, [0, length], [0, 0], color=INK, linewidth=2.5)
        pen.dot(along, 0, 0, color=GREEN, clip_on=False)
        pen.dot(along, length, 0, color=PURPLE, marker="s", clip_on=False)
        pen.line(polar, _BOTH_SIDES, units.field_to_db(np.maximum(field, 10**-1.5)), pin=True, clip_on=False)
        lobe_deg, back_db = _main_lobe(length, echo)
        return {
            "lobe_deg": round(lobe_deg, 1),
            "rule_deg": round(rule_lobe_deg(length), 1),
            "back_db": round(back_db, 1) + 0,
        }

    return Lab(
        figure,
        draw,
        {
            "length": slider("Length", "λ", 0.5, 8, 4, 0.05),
            "echo": slider("Echo from the end", "", 0, 1, 0, 0.02),
            "time_deg": slider("Time ωt", "°", 0, 350, 40, 10),
        },
        readouts={
            "lobe_deg": ("Main lobe at θ", "°"),
            "rule_deg": ("By the 0.371 rule", "°"),
            "back_db": ("At 180° − θ", "dB"),
        },
        title="What does the resistor do to the pattern?",
        caption="A wave of 1 A runs at c from the feed (green) to the load (purple). An echo of 0 is a perfect "
        "termination, and 1 is an open end.",
        presets={
            "Short": {"length": 1},
            "Long": {"length": 8},
            "Poor load": {"echo": 0.3},
            "Open": {"echo": 1, "time_deg": 90},
        },
        play="time_deg",
        shared=["time_deg"],
    )


@lab("7.8/rhombic")
def rhombic() -> Lab:
    figure, (plan, along, sky) = plots.panels("sketch", ("plot", "plot"), widths=(1.1, 1))
    plan.set(xlim=(-0.3, 2.45), ylim=(-1.05, 1.05), title="From above, with each leg's lobes")
    along.set(xlim=(0, 2), xticks=[0, 1, 2], xticklabels=["feed", "corner", "load"], ylim=(0, 1.3))
    along.set_ylabel("|I| (A)")
    plots.legend(along, {"assumed": RED, "its field": BLUE, "solved": SOLVED})
    sky.set(
        xlim=(0, 60), ylim=(30, 72), yticks=range(30, 71, 10), xlabel="elevation (degrees)", ylabel="rE (dBV)"
    )
    Pen().line(along, [0, 2], [1, 1], color=RED)
    elevations = np.arange(0.5, 60.1, 0.5)

    def build(leg: float, angle_deg: float, height: float) -> Rhombic:
        return Rhombic(leg, np.radians(angle_deg), 1e-4, height=height)

    def draw(pen: Pen, leg: float, angle_deg: float, height: float) -> dict:
        antenna, out = build(leg, angle_deg, height), np.exp(1j * np.radians(angle_deg))
        corners = np.array([0, out, 2 * out.real, out.conjugate(), 0])
        lobes = np.append(0.5 * _field(leg) * np.exp(1j * _BOTH_SIDES), np.nan)
        ways = np.array([out, out.conjugate(), out, out.conjugate()])
        paths = ((corners[:-1] + corners[1:])[:, None] / 2 + ways[:, None] * lobes).ravel()
        pen.line(plan, corners.real, corners.imag, color=INK, pin=True)
        pen.line(plan, paths.real, paths.imag, linewidth=1)
        pen.dot(plan, 0, 0, color=GREEN)
        pen.dot(plan, 2 * out.real, 0, color=PURPLE, marker="s")
        rule = units.field_to_db(antenna.rule_field(C, np.radians(elevations)) + 1e-3)
        pen.line(sky, elevations, rule, pin=True)
        readouts = {"peak_deg": elevations[rule.argmax()], "rule_dbv": round(rule.max(), 1)}
        readouts |= dict.fromkeys(("solved_dbv", "gain_dbi", "heat"))
        if not pen.at_rest:
            say_solving(pen, along)
            return readouts
        solution = antenna.wires().solve(C)
        amperes, theta = abs(solution.feed_currents[0]), np.radians(90 - elevations)
        for number, each in enumerate(solution.current_on(n) for n in (1, 2)):
            pen.line(along, number + each.along / each.along[-1], abs(each.current) / amperes, **SOLVED)
        solved = units.field_to_db(abs(solution.pattern.field(theta, 0)[1]) / amperes + 1e-3)
        pen.line(sky, elevations, solved, **SOLVED)
        return readouts | {
            "solved_dbv": round(solved.max(), 1),
            "gain_dbi": round(float(gain_dbi(solution.pattern, solution.input_power, theta, 0).max()), 1),
            "heat": round(100 * (1 - solution.efficiency)),
        }

    return Lab(
        figure,
        draw,
        {
            "leg": slider("Leg", "λ", 1.5, 6, 4, 0.1),
            "angle_deg": slider("Leg to axis, A", "°", 10, 50, 22, 1),
            "height": slider("Height", "λ", 0.25, 2, 1, 0.05),
        },
        readouts={
            "peak_deg": ("Peak's elevation, formula", "°"),
            "rule_dbv": ("Peak rE, formula", "dBV"),
            "solved_dbv": ("Peak rE, solved", "dBV"),
            "gain_dbi": ("Gain, solved", "dBi"),
            "heat": ("Heat in the resistor", "%"),
        },
        title="How do four cones make one beam?",
        caption="A rhombic over perfect ground, with 1 A at the feed (green) and 700 Ω at the far end (purple). The "
        "field is in the vertical plane through its axis, as distance times field, in dB over 1 V.",
        presets={
            "Too wide": {"angle_deg": 40},
            "Too low": {"height": 0.25},
            "Two-thirds of the frequency": {"leg": 2.7, "height": 0.65},
            "1.5 times the frequency": {"leg": 6, "height": 1.5},
        },
        pattern=lambda **settings: build(**settings).pattern(C),
    )
