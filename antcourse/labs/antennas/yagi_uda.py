"""The labs of lesson 7.3. The wavelength is 1 m throughout."""

from functools import lru_cache
from typing import Any

import numpy as np

from antcourse import plots, units
from antcourse._types import FloatArray
from antcourse.antennas import Yagi
from antcourse.labs import Lab, count_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._solving import say_solving
from antcourse.labs.antennas._gain import CIRCLE, draw_gain, dress_gain, gain_dbi
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.units import C

_RADIUS, _DRIVEN = 2e-3, 0.47
_PARASITES = np.arange(0.38, 0.581, 0.005)
_FRONT = len(CIRCLE) // 2


def _draw_elements(pen: Pen, ax: Any, yagi: Yagi) -> None:
    x, tips = np.repeat(yagi.positions, 3), np.outer(yagi.lengths, [-0.5, 0.5, np.nan]).ravel()
    pen.line(ax, [yagi.positions[0], yagi.positions[-1]], [0, 0], color=GREY, linewidth=1)
    pen.line(ax, x, tips, color=INK, linewidth=2.2)
    pen.dot(ax, yagi.positions[yagi.driven], 0, color=GREEN, markersize=5)


def _pair(length: float, spacing: float) -> Yagi:
    return Yagi([_DRIVEN, length], [0, spacing], _RADIUS, driven=0)


def _rule_levels(yagi: Yagi, phi: Any) -> FloatArray:
    return units.power_to_db(yagi.rule_gain_at(C, np.pi / 2, phi))


@lru_cache(maxsize=64)
def _gains_against_length(spacing: float) -> FloatArray:
    pairs = (_pair(length, spacing) for length in _PARASITES)
    return np.array([_rule_levels(pair, np.array([0, np.pi])) for pair in pairs])


@lab("7.3/parasite")
def parasite() -> Lab:
    figure, (side, dial, polar, gains) = plots.panels(
        ("sketch", "sketch"), "polar", "plot", widths=(0.6, 1.3, 1)
    )
    side.set(xlim=(-0.15, 0.5), ylim=(-0.3, 0.3))
    dial.set(xlim=(-1.25, 1.25), ylim=(-1.25, 1.25), title="Currents")
    still = Pen()
    plots.sketch.circle(still, dial, (0, 0), 1)
    plots.sketch.vector(still, dial, (0, 0), (1, 0), "I₁", color=GREEN)
    dress_gain(polar, -15, 9, {"induced EMF": BLUE, "solved": SOLVED}, azimuth=True)
    gains.set(xlim=(0.38, 0.58), ylim=(-12, 9), xlabel="parasite's length (λ)")
    # The unit is on the ticks, since a label would run into the polar panel's φ = 0°.
    gains.set_yticks([-10, -5, 0, 5], ["−10", "−5", "0", "5 dBi"])
    plots.legend(gains, {"gain towards it": PURPLE, "away": ORANGE})

    def draw(pen: Pen, length: float, spacing: float) -> dict:
        pair = _pair(length, spacing)
        currents = pair.rule_currents(C)
        ratio, levels = currents[1] / currents[0], _rule_levels(pair, CIRCLE)
        _draw_elements(pen, side, pair)
        pen.arrow(dial, (0, 0), (ratio.real, ratio.imag), color=RED)
        draw_gain(pen, polar, levels, pin=True)
        pen.dot(gains, [length] * 2, levels[[_FRONT, 0]], markersize=5, clip_on=False)
        readouts = {"ratio": abs(ratio), "phase_deg": np.angle(ratio, deg=True) % 360}
        readouts |= {
            "towards_dbi": round(levels[_FRONT], 1),
            "away_dbi": round(levels[0], 1),
            "solved_dbi": None,
        }
        if not pen.at_rest:
            say_solving(pen, gains)
            return readouts
        solution = pair.wires().solve(C)
        solved = gain_dbi(solution.pattern, solution.input_power, np.pi / 2, CIRCLE)
        draw_gain(pen, polar, solved, **SOLVED)
        for curve, colour in zip(_gains_against_length(spacing).T, (PURPLE, ORANGE), strict=True):
            pen.line(gains, _PARASITES, curve, color=colour)
        return readouts | {"solved_dbi": round(solved.max(), 1)}

    return Lab(
        figure,
        draw,
        {
            "length": slider("Parasite's length", "λ", 0.38, 0.58, 0.5, 0.002),
            "spacing": slider("Spacing", "λ", 0.08, 0.4, 0.15, 0.01),
        },
        readouts={
            "ratio": ("|I₂/I₁|", ""),
            "phase_deg": ("I₂ leads by", "°"),
            "towards_dbi": ("Gain towards the parasite", "dBi"),
            "away_dbi": ("Gain away from it", "dBi"),
            "solved_dbi": ("Peak gain, solved", "dBi"),
        },
        title="Does this rod reflect, or direct?",
        caption="The driven element (green feed) is 0.47λ long. The parasite is to its right, at φ = 0°. The red "
        "arrow is its current. The pattern is the H plane.",
        presets={
            "Resonant": {"length": 0.468},
            "Director": {"length": 0.45, "spacing": 0.1},
            "Too short to matter": {"length": 0.38},
        },
        play="length",
    )


def _yagi(directors: int, director: float, spacing: float, reflector: float, driven: float) -> Yagi:
    positions = [-0.2, *(spacing * np.arange(directors + 1))]
    return Yagi([reflector, driven, *[director] * directors], positions, _RADIUS)


@lab("7.3/design")
def design() -> Lab:
    figure, (side, phasors, polar) = plots.panels(("sketch", "map"), "polar", widths=(1.35, 1))
    side.set(xlim=(-0.5, 2.7), ylim=(-0.33, 0.33), title="The elements")
    phasors.set(xlim=(-0.5, 2.7), ylim=(-0.35, 0.35), yticks=[], xlabel="position along the boom (λ)")
    plots.legend(phasors, {"solved currents, as they arrive in front": RED})
    dress_gain(polar, -15, 15, {"H plane": ORANGE, "E plane": BLUE}, azimuth=True)

    def draw(pen: Pen, **settings: Any) -> dict:
        yagi = _yagi(**settings)
        solution = yagi.wires().solve(C)
        x, z = np.array(yagi.positions), solution.impedances[0]
        arriving = yagi.element_currents(C) * np.exp(1j * units.wavenumber(C) * x)
        arriving *= 0.3j * np.exp(-1j * np.angle(arriving.sum())) / abs(arriving).max()
        _draw_elements(pen, side, yagi)
        pen.arrows(phasors, x, 0, arriving.real, arriving.imag, color=RED, head=0.05, linewidth=1.5, pin=True)
        h_plane = gain_dbi(solution.pattern, solution.input_power, np.pi / 2, CIRCLE)
        from_z = (1.5 * np.pi - CIRCLE) % (2 * np.pi) - np.pi
        draw_gain(pen, polar, gain_dbi(solution.pattern, solution.input_power, from_z, 0), color=BLUE)
        draw_gain(pen, polar, h_plane, color=ORANGE, pin=True)
        rule = _rule_levels(yagi, 0.0) if pen.at_rest else None
        return {
            "gain_dbi": round(h_plane[_FRONT], 1),
            "rule_dbi": None if rule is None else round(float(rule), 1),
            "front_to_back_db": round(h_plane[_FRONT] - h_plane[0], 1),
            "resistance": float(f"{z.real:.3g}"),
            "reactance": round(z.imag, 1),
        }

    return Lab(
        figure,
        draw,
        {
            "directors": count_slider("Directors", 0, 7, 1),
            "director": slider("Their length", "λ", 0.38, 0.48, 0.44, 0.002),
            "spacing": slider("Their spacing", "λ", 0.1, 0.36, 0.2, 0.01),
            "reflector": slider("Reflector's length", "λ", 0.46, 0.56, 0.49, 0.002),
            "driven": slider("Driven length", "λ", 0.42, 0.52, 0.47, 0.002),
        },
        readouts={
            "gain_dbi": ("Forward gain, solved", "dBi"),
            "rule_dbi": ("By induced EMF", "dBi"),
            "front_to_back_db": ("Front-to-back", "dB"),
            "resistance": ("Feed R", "Ω"),
            "reactance": ("Feed X", "Ω"),
        },
        title="What does each rod of a Yagi do?",
        caption="Each red arrow is an element's current, turned by its head start towards the front. Arrows that "
        "point up add to the beam. The rods are 0.004λ thick, and the reflector is 0.2λ behind the feed.",
        presets={
            "Most gain": {"director": 0.456, "reflector": 0.48},
            "Crowded": {"directors": 6, "spacing": 0.15, "director": 0.42},
            "Same boom": {"directors": 3, "spacing": 0.3, "director": 0.436},
            "Long": {"directors": 7, "spacing": 0.33, "director": 0.426},
            "Cut too long": {"directors": 7, "spacing": 0.33, "director": 0.46},
        },
        pattern=lambda **settings: _yagi(**settings).pattern(C),
    )
