"""The labs of lesson 8.2."""

import warnings
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
import scipy

from antcourse import files, modelling, plots, units
from antcourse._results import figures
from antcourse._types import ComplexArray, FloatArray
from antcourse.labs import FileOpener, Lab, choice, count_slider, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.labs._solving import GROUNDS, say_solving
from antcourse.pattern import Pattern
from antcourse.plots import BLUE, GREEN, GREY, ORANGE, Pen
from antcourse.plots._wires import frame_wires
from antcourse.wires import Ground, IncidentWave, Model, VoltageSource, Wire

OFFSETS = np.linspace(-5, 5, 41)  # per cent of the deck's first frequency
MOST_UNKNOWNS, QUICK_UNKNOWNS = 1500, 60

FREQUENCY, HALF_LENGTH = 7.1e6, 10.25
HEIGHTS = np.geomspace(0.5, 32, 13)
ELEVATIONS = np.linspace(0, 90, 181)


def _first_feed(model: Model, frequencies: FloatArray) -> ComplexArray:
    return model.impedance(frequencies).reshape(len(frequencies), -1)[:, 0]


def _require_suitable(deck: files.Deck) -> None:
    if any(isinstance(source, IncidentWave) for source in deck.antenna.sources):
        raise ValueError("this lab needs a deck with a feed, and this one has a plane wave")
    replace(deck.antenna, max_unknowns=MOST_UNKNOWNS).doubts(deck.frequencies[0])


@lab("8.2/deck")
def deck_viewer() -> Lab:
    figure, (wires, polar, smith) = plots.panels("sketch", "polar", "sketch", widths=(0.85, 1.25, 0.9))
    plots.dress_smith(smith, wavelengths=False)
    plots.draw_vswr_circle(Pen(), smith, 2)
    smith.set_title("±5 % against 50 Ω")
    wires.set_title("Wires and current")
    samples = {name: files.parse_nec(text) for name, text in modelling.SAMPLE_DECKS.items()}
    opener = FileOpener(samples, kinds=["deck"], label="Deck", check=_require_suitable)

    @lru_cache(maxsize=4)
    def refined(deck: str, refinement: int) -> tuple[Model, FloatArray]:
        opened = opener.files[deck]
        model = replace(opened.antenna, refinement=refinement, max_unknowns=MOST_UNKNOWNS)
        return model, opened.frequencies[0] * (1 + OFFSETS / 100)

    @lru_cache(maxsize=4)
    def reflections(deck: str, refinement: int) -> ComplexArray:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", units.ModelRangeWarning)  # the solution says the same
            return units.reflection_coefficient(_first_feed(*refined(deck, refinement)))

    @lru_cache(maxsize=8)
    def is_quick(deck: str, refinement: int) -> bool:
        model = opener.files[deck].antenna
        segments = sum(wire.segments * (len(wire.points) - 1) for wire in model.wires)
        return segments * refinement <= QUICK_UNKNOWNS and (model.ground is None or model.ground.is_perfect)

    def pattern(deck: str, refinement: int, offset: float, **_: Any) -> Pattern:
        model, band = refined(deck, refinement)
        return model.pattern(float(np.interp(offset, OFFSETS, band)))

    def draw(pen: Pen, deck: str, cut: str, refinement: int, offset: float) -> dict:
        model, band = refined(deck, refinement)
        if pen.changed(deck=deck, cut=cut):
            frame_wires(wires, model)
            plots.dress_polar(polar, azimuth=cut == "round the horizon")
        if model.ground is not None:
            pen.text(wires, 0.5, 0, "over ground", xycoords="axes fraction", va="top", color=GREY)
        frequency = float(np.interp(offset, OFFSETS, band))
        readouts: dict[str, Any] = dict.fromkeys(
            ("frequency", "resistance", "reactance", "gain_dbi", "balance")
        )
        readouts["frequency"] = frequency / 1e6
        if not (pen.at_rest or is_quick(deck, refinement)):
            plots.draw_wires(pen, wires, model)
            say_solving(pen, polar)
            return readouts
        solution = model.solve(frequency)
        plots.draw_wires(pen, wires, model, solution)
        impedance = solution.impedances[0]
        here = units.reflection_coefficient(impedance)
        pen.dot(smith, here.real, here.imag, color=GREEN, pin=True)
        readouts |= {"resistance": _three(impedance.real), "reactance": round(impedance.imag, 1)}
        if not pen.at_rest:
            say_solving(pen, polar)
            return readouts
        plots.draw_smith_path(pen, smith, reflections(deck, refinement), arrow=True, pin=True)
        far = solution.pattern
        theta, phi = far.peak_deg
        through_peak = far.cut(theta_deg=theta or 45) if cut == "round the horizon" else far.cut(phi_deg=phi)
        plots.draw_cut(pen, polar, through_peak, marks=False)
        return readouts | {"gain_dbi": round(far.gain_dbi, 2), "balance": round(solution.power_balance, 3)}

    made = Lab(
        figure,
        draw,
        {
            "deck": opener.menu,
            "cut": choice("Cut through the peak", ["vertical", "round the horizon"]),
            "refinement": count_slider("Split each segment in", 1, 4, 1),
            "offset": slider("Frequency offset", "%", -5, 5, 0, 0.25),
        },
        readouts={
            "frequency": ("Frequency", "MHz"),
            "resistance": ("Feed resistance", "Ω"),
            "reactance": ("Feed reactance", "Ω"),
            "gain_dbi": ("Gain", "dBi"),
            "balance": ("Power balance", ""),
        },
        title="Has this model settled?",
        caption="Wires are black, their current red, feeds green, loads purple and lines blue. The cut is in dB "
        "below its own peak, and the Smith chart shows the first feed.",
        presets={
            "Yagi, refined": {"refinement": 4},
            "Whip": {"deck": "Loaded whip for 20 m"},
            "Whip, refined": {"deck": "Loaded whip for 20 m", "refinement": 4},
            "Over soil": {"deck": "Inverted V for 40 m"},
        },
        pattern=pattern,
    )
    return opener.attach(made)


def _three(value: float) -> float:
    return float(figures(value, 3))


def _dipole(height: float, ground: Ground) -> Model:
    wire = Wire((-HALF_LENGTH, 0, height), (HALF_LENGTH, 0, height), radius=1e-3, segments=11)
    return Model(wire, VoltageSource((0, 0, height)), ground=ground)


@lru_cache(maxsize=8)
def _resistances(ground: Ground) -> FloatArray:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", units.ModelRangeWarning)  # where plane waves fail is the point
        return np.array([_dipole(height, ground).impedance(FREQUENCY).real for height in HEIGHTS])


@lab("8.2/earth")
def earth() -> Lab:
    figure, (feed, gain) = plots.panels("plot", "plot")
    plots.log_axis(feed, "x", HEIGHTS[0], HEIGHTS[-1])
    feed.set_xticks([0.5, 1, 2, 5, 10, 20], ["0.5", "1", "2", "5", "10", "20"])
    feed.set(ylim=(-30, 160), xlabel="height (m)", ylabel="feed resistance (Ω)")
    plots.legend(feed, {"perfect": GREY, "plane waves": ORANGE, "Sommerfeld": BLUE})
    gain.set(xlim=(0, 90), xticks=range(0, 91, 15), ylim=(-20, 10), title="Broadside to the wire")
    gain.set(xlabel="elevation (degrees)", ylabel="gain (dBi)")
    smooth, theta = np.geomspace(HEIGHTS[0], HEIGHTS[-1], 97), np.radians(90 - ELEVATIONS)

    @lru_cache(maxsize=8)
    def curve(ground: Ground) -> FloatArray:
        return scipy.interpolate.CubicSpline(np.log(HEIGHTS), _resistances(ground))(np.log(smooth))

    def draw(pen: Pen, height: float, ground: str) -> dict:
        soil = GROUNDS[ground]
        pen.line(feed, smooth, curve(Ground()), color=GREY, linewidth=1.2)
        pen.line(feed, smooth, curve(replace(soil, method="reflection")), color=ORANGE)
        pen.line(feed, smooth, curve(soil), pin=True)
        solution = _dipole(height, soil).solve(FREQUENCY)
        pen.dot(feed, height, solution.impedances[0].real, clip_on=False)
        levels = floored_db(solution.gain_at(theta, np.pi / 2), -40)
        pen.line(gain, ELEVATIONS, levels, pin=True)
        take_off = np.degrees(solution.take_off_angle(np.pi / 2))
        best = float(np.interp(take_off, ELEVATIONS, levels))
        pen.dot(gain, take_off, best, clip_on=False)
        if pen.at_rest:
            ideal = _dipole(height, Ground()).solve(FREQUENCY).gain_at(theta, np.pi / 2)
            pen.line(gain, ELEVATIONS, floored_db(ideal, -40), color=GREY, linewidth=1.2)
        return {
            "resistance": _three(solution.impedances[0].real),
            "take_off_deg": round(take_off, 1),
            "gain_dbi": round(best, 1),
            "absorbed": round(100 * (1 - solution.power_balance)) if pen.at_rest else None,
        }

    return Lab(
        figure,
        draw,
        {
            "height": log_slider("Height", "m", 0.5, 32, 10),
            "ground": choice("Ground", list(GROUNDS)[1:], "average soil"),
        },
        readouts={
            "resistance": ("Feed resistance", "Ω"),
            "take_off_deg": ("Take-off angle", "°"),
            "gain_dbi": ("Gain there", "dBi"),
            "absorbed": ("Lost in the ground", "%"),
        },
        title="Which ground model can you believe, and how low?",
        caption="A level dipole of 20.5 m at 7.1 MHz, where λ is 42.2 m. The dots and readouts are for Sommerfeld's "
        "ground. The loss, and the grey gain curve of perfect ground, follow when the slider stops.",
        presets={
            "Head height": {"height": 2},
            "Half a wavelength": {"height": 21},
            "Over the sea": {"height": 2, "ground": "sea water"},
        },
    )
