"""The lab of lesson 7.6. The helix is 1 m round, and the frequency sets its size in wavelengths."""

from functools import lru_cache

import numpy as np

from antcourse import plots, units
from antcourse.antennas import Helix
from antcourse.labs import Lab, choice, count_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._solving import say_solving
from antcourse.labs.antennas._gain import SKY, draw_gain, dress_gain, gain_dbi, shade_ground
from antcourse.pattern import Polarisation
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, sketch
from antcourse.plots._style import SOLVED
from antcourse.units import C


@lru_cache(maxsize=4)
def _helix(turns: int, pitch_deg: float, hand: str) -> Helix:
    return Helix(1 / np.pi, np.tan(np.radians(pitch_deg)), turns, 3e-3, left_handed=hand == "left")


@lab("7.6/modes")
def modes() -> Lab:
    figure, (view, wire, ellipse, polar) = plots.panels(
        "sketch", ("plot", "sketch"), "polar", widths=(0.55, 1, 1.35)
    )
    view.set(xlim=(-0.6, 0.6), ylim=(-0.25, 3.3))
    wire.set(xlim=(0, 10), ylim=(0, 1.05), xlabel="turns from the feed", ylabel="|I|, solved")
    ellipse.set(xlim=(-2, 2), ylim=(-1.15, 1.15), title="E on the axis, from behind")
    dress_gain(polar, -15, 19, {"array model, at Kraus's gain": BLUE, "solved": SOLVED})
    still, ring = Pen(), np.linspace(0, 2 * np.pi, 61)
    still.fill(
        view, *sketch.project(0.55 * np.c_[np.cos(ring), np.sin(ring), 0 * ring]), color=GREY, alpha=0.3
    )
    shade_ground(polar)
    sketch.circle(still, ellipse, (0, 0), 1)

    def draw(pen: Pen, size: float, turns: int, pitch_deg: float, hand: str) -> dict:
        helix, frequency = _helix(turns, pitch_deg, hand), size * C
        points = helix.wires().wires[1].points
        x, y = sketch.project(points)
        behind = points @ sketch.VIEW[2] < points[:, 2] * sketch.VIEW[2, 2]
        pen.line(view, x, y, color=GREY, linewidth=0.9)
        pen.line(view, np.where(behind, np.nan, x), y, color=INK)
        pen.dot(view, x[0], y[0] - 0.03, color=GREEN, markersize=5)
        pen.line(view, [-0.5, -0.5], [0.25, 0.25 + 0.125 / size], color=BLUE, linewidth=3)
        pen.text(view, -0.5, 0.25 + 0.125 / size, "λ/8", offset=(0, 8), color=BLUE)
        readouts: dict = dict.fromkeys(("rule_gain_dbi", "gain_dbi", "rule_ohms", "ohms", "axial_ratio_db"))
        if 0.75 <= size <= 1.33 and 12 <= pitch_deg <= 14:
            shape = helix.rule_pattern(frequency).intensity(abs(SKY), 0)
            levels = units.power_to_db(helix.rule_directivity(frequency) * shape / shape.max() + 1e-9)
            draw_gain(pen, polar, levels, SKY)
            readouts |= {
                "rule_gain_dbi": round(levels.max(), 1),
                "rule_ohms": helix.rule_resistance(frequency),
            }
        if not pen.at_rest:
            say_solving(pen, wire)
            return readouts
        solution = helix.wires().solve(frequency)
        on_coil, levels = solution.current_on(1), gain_dbi(solution.pattern, solution.input_power, SKY, 0)
        current = abs(on_coil.current)
        pen.line(
            wire, on_coil.along / on_coil.along[-1] * turns, current / current.max(), color=RED, pin=True
        )
        draw_gain(pen, polar, levels, SKY, pin=True, **SOLVED)
        e_x, e_y = (complex(each) for each in solution.pattern.field(0, 0))
        tip = (e_x * np.exp(1j * ring)).real - 1j * (e_y * np.exp(1j * ring)).real
        tip /= abs(tip).max()
        pen.line(ellipse, tip.real, tip.imag, pin=True)
        pen.arrow(
            ellipse, (tip[0].real, tip[0].imag), (tip[2].real, tip[2].imag), color=BLUE, mutation_scale=18
        )
        return readouts | {
            "gain_dbi": round(levels[len(SKY) // 2], 1),
            "ohms": float(f"{solution.impedances[0].real:.3g}"),
            "axial_ratio_db": round(min(Polarisation.from_field(e_x, e_y).axial_ratio_db, 99), 1),
        }

    return Lab(
        figure,
        draw,
        {
            "size": slider("Circumference", "λ", 0.05, 1.7, 1, 0.01),
            "turns": count_slider("Turns", 3, 10, 6),
            "pitch_deg": slider("Pitch angle", "°", 6, 18, 13, 0.5),
            "hand": choice("Winding", ["right", "left"]),
        },
        readouts={
            "rule_gain_dbi": ("Gain, Kraus's rule", "dBi"),
            "gain_dbi": ("Gain on the axis, solved", "dBi"),
            "rule_ohms": ("R, Kraus's rule", "Ω"),
            "ohms": ("R, solved", "Ω"),
            "axial_ratio_db": ("Axial ratio on the axis", "dB"),
        },
        title="Which way does a helix radiate?",
        caption="A helix on endless perfect ground. The rules are shown only within their range, and the solver's "
        "results when the controls rest. Clockwise from behind is right-handed.",
        presets={
            "Normal mode": {"size": 0.05},
            "Neither": {"size": 0.5},
            "Bottom of the band": {"size": 0.8},
            "Top of the band": {"size": 1.25},
            "Conical": {"size": 1.7},
        },
        pattern=lambda size, **shape: _helix(**shape).pattern(size * C),
    )
