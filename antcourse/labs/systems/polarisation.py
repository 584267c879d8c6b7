"""The labs of lesson 5.2."""

from typing import Any

import numpy as np

from antcourse import plots, units
from antcourse._types import FloatArray
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, SKY, Pen, sketch
from antcourse.systems import PolarisationState

DIRECTIONS = {"along +z": 1, "along −z": -1}
HANDS = ("the same hand", "the opposite hand", "linear")
TURN = np.linspace(0, 2 * np.pi, 73)


def _oblique(x: Any, y: Any, z: Any) -> tuple[Any, Any]:
    """x is up, z is to the right, and y comes towards the reader.

    The eye is on the −z side, so that the field turns the same way on the page as in the end view.
    """
    return z + 0.6 * y, x - 0.35 * y


def _dress_end_view(ax: Any, title: str) -> None:
    ax.set(xlim=(-1.3, 1.4), ylim=(-1.6, 1.5), title=title)
    sketch.vector(Pen(), ax, (0, -1.1), (0, 1.15), "x", color=GREY, linewidth=0.8)
    sketch.vector(Pen(), ax, (-1.1, 0), (1.15, 0), "y", color=GREY, linewidth=0.8)


def _draw_ellipse(pen: Pen, ax: Any, state: PolarisationState, colour: str) -> None:
    x, y = state.field(TURN)
    pen.line(ax, y, x, color=colour, pin=True)


def _dress_sphere(ax: Any) -> None:
    ax.set(xlim=(-1.2, 1.55), ylim=(-1.6, 1.5), title="Poincaré sphere")
    still = Pen()
    sketch.circle(still, ax, (0, 0), 1)
    cos, sin = np.cos(TURN), np.sin(TURN)
    for ring in (np.column_stack([cos, sin, 0 * cos]), np.column_stack([0 * cos, cos, sin])):
        across, up = sketch.project(ring)
        still.line(ax, across, up, color=GREY, linewidth=0.6, linestyle=":")
        still.line(ax, np.where(ring @ sketch.VIEW[2] > -0.05, across, np.nan), up, color=GREY, linewidth=0.9)
    marks = {"x": ((1, 0, 0), (-3, -9)), "y": ((-1, 0, 0), (-7, 10)), "+45°": ((0, 1, 0), (21, -6))}
    for name, (point, offset) in marks.items():
        still.text(ax, *sketch.project(point), name, offset=offset)
    still.dot(ax, *sketch.project(np.vstack([np.eye(3), -np.eye(3)])), color=GREY, markersize=3)


@lab("5.2/ellipse")
def ellipse() -> Lab:
    figure, (space, end, sphere) = plots.panels(*["sketch"] * 3, widths=(1.6, 1, 1), size=(720, 260))
    space.set(xlim=(-0.75, 4.0), ylim=(-1.65, 1.6), title="E along the axis, at one instant")
    for name, tip in (("x", (1.25, 0, 0)), ("y", (0, 3.2, 0)), ("z", (0, 0, 3.75))):
        sketch.vector(Pen(), space, (0, 0), _oblique(*tip), name, color=GREY, linewidth=0.8)
    _dress_end_view(end, "At z = 0, looking along +z")
    _dress_sphere(sphere)
    z = np.linspace(0, 3, 121)  # two wavelengths

    def draw(pen: Pen, mix_deg: float, phase_deg: float, direction: str, time_deg: float) -> dict:
        way, angle = DIRECTIONS[direction], np.radians(mix_deg)
        wave = PolarisationState(np.cos(angle), np.sin(angle) * np.exp(1j * np.radians(phase_deg)), way)
        x, y = wave.field(np.radians(time_deg) - way * 4 * np.pi * z / z[-1])
        across, up = _oblique(x, y, z)
        stalks: list[FloatArray] = [
            np.column_stack([foot, tip, np.nan * z])[::3].ravel() for foot, tip in ((z, across), (0 * z, up))
        ]
        pen.line(space, *stalks, color=SKY, linewidth=0.8)
        # A flat drawing of a screw has no hand until its near side can be told from its far side.
        pen.line(space, across, up, color=BLUE, linewidth=0.8)
        pen.line(space, np.where(y > -1e-9, across, np.nan), up, color=BLUE, linewidth=2.8)
        pen.line(space, *_oblique(*wave.field(TURN), 0), color=INK, linewidth=0.8)
        pen.dot(space, across[0], up[0], color=BLUE, markersize=5)
        pen.arrows(space, 3.1 - way / 2, -1.4, way, 0, color=INK, head=0.15)
        _draw_ellipse(pen, end, wave, BLUE)
        pen.arrows(end, 0, 0, y[0], x[0], color=BLUE, head=0.16, linewidth=2)
        trail_x, trail_y = wave.field(np.radians(time_deg - np.arange(0, 61, 15)))
        pen.dot(end, trail_y, trail_x, color=SKY, markersize=4)
        pen.text(end, 0, -1.4, wave.sense if wave.sense == "linear" else f"{wave.sense}-hand")
        for pole in (1, -1):
            pen.text(sphere, 0, 1.15 * pole, "left" if pole == way else "right")
        point = sketch.project(wave.poincare)
        pen.line(sphere, *np.outer(point, [0, 1]), linewidth=1)
        face = BLUE if wave.poincare @ sketch.VIEW[2] >= 0 else "white"
        pen.dot(sphere, *point, color=BLUE, markerfacecolor=face, markersize=8, pin=True)
        return {
            "axial_ratio_db": wave.axial_ratio_db,
            "tilt_deg": wave.tilt_deg,
            "right_share": round(100 * abs(wave.right) ** 2, 6),
            "s3": round(wave.poincare[2], 6),
        }

    return Lab(
        figure,
        draw,
        {
            "mix_deg": slider("Mix, arctan |Ey/Ex|", "°", 0, 90, 45, 1),
            "phase_deg": slider("Phase δ of Ey", "°", -180, 180, -60, 5),
            "direction": choice("Travelling", list(DIRECTIONS)),
            "time_deg": slider("Time ωt", "°", 0, 355, 0, 5),
        },
        readouts={
            "axial_ratio_db": ("Axial ratio", "dB"),
            "tilt_deg": ("Tilt from x", "°"),
            "right_share": ("Right-hand power", "%"),
            "s3": ("S₃/S₀", ""),
        },
        title="What path does the tip of E follow?",
        caption="Left: two wavelengths in space, drawn thick on your side of the axis, with an arrow for the travel. "
        "Middle: the field at one place, with pale dots where its tip has just been. Right: the same state as one "
        "point, hollow when it is round the back.",
        presets={
            "Slant": {"phase_deg": 0},
            "Right circular": {"phase_deg": -90},
            "Same phasor, reversed": {"phase_deg": -90, "direction": "along −z"},
            "Wide ellipse": {"mix_deg": 65, "phase_deg": 90},
        },
        play="time_deg",
    )


@lab("5.2/loss-factor")
def loss_factor() -> Lab:
    figure, (end, meter) = plots.panels("sketch", "plot", widths=(1, 1.5))
    _dress_end_view(end, "Looking along the wave")
    plots.legend(end, {"wave": BLUE, "antenna": GREEN}, loc="lower center", ncols=2)
    meter.set(xlim=(0, 180), xticks=range(0, 181, 45), ylim=(-30, 1), xlabel="the antenna's turn (degrees)")
    meter.set_ylabel("polarisation loss factor (dB)")
    turns = np.arange(0, 181, 3)

    def draw(pen: Pen, turn_deg: float, wave_db: float, antenna_db: float, hand: str) -> dict:
        wave = PolarisationState.from_ellipse(float(units.db_to_field(wave_db)))
        ratio = np.inf if hand == "linear" else float(units.db_to_field(antenna_db))
        sense = "left" if hand == HANDS[1] else "right"
        antenna = PolarisationState.from_ellipse(ratio, np.radians(turn_deg), sense, -1)
        curve, now = wave.loss_factor(antenna, np.radians(turns - turn_deg)), float(wave.loss_factor(antenna))
        best, worst = curve.max(), curve.min()
        pen.line(meter, turns, units.power_to_db(np.maximum(curve, 1e-3)), pin=True, clip_on=False)
        pen.dot(meter, turn_deg, units.power_to_db(max(now, 1e-3)), color=GREEN, markersize=8, clip_on=False)
        for state, colour in ((wave, BLUE), (antenna, GREEN)):
            _draw_ellipse(pen, end, state, colour)
            if state.sense != "linear":
                x, y = state.field([0.9, 1.25])
                pen.arrow(end, (y[0], x[0]), (y[1], x[1]), color=colour, mutation_scale=16)
        return {
            "factor": round(now, 9),
            "best_db": units.power_to_db(round(best, 9)),
            "worst_db": units.power_to_db(round(worst, 9)),
        }

    return Lab(
        figure,
        draw,
        {
            "turn_deg": slider("Turn the antenna", "°", 0, 180, 30, 1),
            "wave_db": slider("Wave's AR", "dB", 0, 40, 6, 0.5),
            "antenna_db": slider("Antenna's AR", "dB", 0, 40, 3, 0.5),
            "hand": choice("The antenna is", HANDS),
        },
        readouts={
            "factor": ("Share received", ""),
            "best_db": ("At best", "dB"),
            "worst_db": ("At worst", "dB"),
        },
        title="How much does the wrong polarisation cost?",
        caption="A right-hand wave meets an antenna that faces it. Green is the ellipse that the antenna would send. "
        "It sends towards you, so the same hand turns the other way on the page. "
        "A linear one ignores its AR slider. The meter stops at −30 dB.",
        presets={
            "Two lines": {"wave_db": 40, "hand": "linear"},
            "Circle on a line": {"wave_db": 0, "hand": "linear"},
            "Two circles": {"wave_db": 0, "antenna_db": 0},
            "Wrong hand": {"wave_db": 0, "hand": HANDS[1]},
        },
        play="turn_deg",
    )
