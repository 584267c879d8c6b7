"""The labs of lesson 2.1."""

import numpy as np
from matplotlib.axes import Axes

from antcourse import plots, waves
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, RED, Pen, sketch
from antcourse.units import ETA_0
from antcourse.waves._plane_wave import currents_through_cup

PLATE_RADIUS, GAP, VOLTS = 30.0, 10.0, 10.0  # mm, mm, V (peak)
RIM = -45.0  # mm along the lead from the middle of the gap

DIRECTIONS = {"+z": (0.0, 0.0, 1.0), "−z": (0.0, 0.0, -1.0), "+y": (0.0, 1.0, 0.0), "−y": (0.0, -1.0, 0.0)}
# Where a metre along x, y and z goes on the page, as right + j·up.
PAGE = np.array([1j, -0.42 - 0.46j, 1])
METRES_PER_FIELD = 0.3  # how long 1 V/m is drawn, and the H that goes with it in vacuum


@lab("2.1/capacitor")
def capacitor() -> Lab:
    figure, (side, trace) = plots.panels("map", "plot", widths=(1.1, 1))
    side.set(xlim=(-60, 40), ylim=(-43, 43), xlabel="along the lead (mm)", ylabel="from the axis (mm)")
    side.set_title("The capacitor, cut along its axis")
    trace.set(xlim=(0, 360), ylim=(-10, 10), xticks=range(0, 361, 90), xlabel="time ωt (°)")
    trace.set_ylabel("current through the surface (mA)")
    whole: dict = {"color": ORANGE, "linewidth": 7, "alpha": 0.35, "solid_capstyle": "butt"}
    plots.legend(trace, {"conduction": RED, "displacement": BLUE, "∮H·dl": whole})
    for sign in (-1, 1):
        Pen().line(side, [sign * GAP / 2, sign * 60], [0, 0], color=INK)
        Pen().line(side, [sign * GAP / 2] * 2, [-PLATE_RADIUS, PLATE_RADIUS], color=INK, linewidth=2.5)
    degrees = np.linspace(0, 360, 91)
    cycle, rows = np.exp(1j * np.radians(degrees)), np.linspace(-27, 27, 10)

    def draw(
        pen: Pen, base: float, radius: float, time_deg: float, frequency: float, permittivity: float
    ) -> dict:
        area = np.pi * (PLATE_RADIUS / 1e3) ** 2
        current = 1e3 * waves.displacement_current(VOLTS, area, GAP / 1e3, frequency * 1e6, permittivity)
        conduction, displacement = currents_through_cup(
            current, base / 1e3, radius / 1e3, PLATE_RADIUS / 1e3, GAP / 1e3
        )
        turn = np.exp(1j * np.radians(time_deg))
        field, flow = 8 * turn.real, 15 * (current * turn).real / abs(current)
        pen.arrows(side, -field / 2, rows, field, 0, color=BLUE)
        pen.arrows(side, np.array([-25, 22]) - flow / 2, 4, flow, 0, color=RED, linewidth=2, head=3)
        pen.line(side, [RIM, base, base, RIM], [radius, radius, -radius, -radius], color=GREEN, linewidth=2.2)
        pen.line(side, RIM + 0.16 * radius * cycle.real, radius * cycle.imag, color=ORANGE, linewidth=2.2)

        pen.line(trace, degrees, ((conduction + displacement) * cycle).real, **whole)
        pen.line(trace, degrees, (conduction * cycle).real, color=RED)
        pen.line(trace, degrees, (displacement * cycle).real, pin=True)
        pen.line(trace, [time_deg, time_deg], [-10, 10], color=GREY, linewidth=1)
        return {
            "conduction": abs(conduction),
            "displacement": abs(displacement),
            "total": abs(conduction + displacement),
        }

    return Lab(
        figure,
        draw,
        {
            # Even steps, so that the base never lies in a plate.
            "base": slider("Base of the cup", "mm", -40, 30, -14, 2),
            "radius": slider("Radius of the loop", "mm", 7, 40, 36, 1),
            "time_deg": slider("Time ωt", "°", 0, 355, 315, 5),
            "frequency": slider("Frequency", "MHz", 5, 30, 30, 1),
            "permittivity": slider("εr in the gap", "", 1, 2, 1.5, 0.1),
        },
        readouts={
            "conduction": ("Conduction, peak", "mA"),
            "displacement": ("Displacement, peak", "mA"),
            "total": ("Their sum, ∮H·dl", "mA"),
        },
        title="Does it matter which surface you stretch over the loop?",
        caption="Round plates carry 10 V peak, with fringing neglected. The green surface is a cup whose rim "
        "is the orange loop. Red arrows show the phase of the current, and blue arrows that of E.",
        presets={
            "In the gap": {"base": 0},
            "Narrow cup": {"base": 0, "radius": 15},
            "Beyond the gap": {"base": 20},
        },
        play="time_deg",
        shared=["time_deg"],
    )


def _comb(pen: Pen, ax: Axes, feet: np.ndarray, tips: np.ndarray, colour: str) -> None:
    """Draw the curve through the tips of a field's vectors, and every fourth vector."""
    teeth = np.column_stack([feet, tips, np.full(len(feet), complex(np.nan, np.nan))])[::4].ravel()
    pen.line(ax, teeth.real, teeth.imag, color=colour, linewidth=0.7)
    pen.line(ax, tips.real, tips.imag, color=colour, pin=colour == BLUE)


@lab("2.1/wave")
def wave() -> Lab:
    figure, (space, dial, trace) = plots.panels("sketch", ("sketch", "plot"), widths=(1.75, 1))
    space.set(xlim=(-1.4, 1.4), ylim=(-0.95, 0.95))
    plots.legend(space, {"E": BLUE, "H": ORANGE, "probe": {"color": GREEN, "marker": "s", "linewidth": 0}})
    still = Pen()
    for name, end, start in zip("xyz", PAGE * [0.75, 1.3, 1.2], [0, -1, -1], strict=True):
        tail = start * end * 0.9
        sketch.vector(still, space, (tail.real, tail.imag), (end.real, end.imag), name, color=GREY)
    still.dot(space, [-1, 1], [0, 0], marker="|", color=GREY)
    still.text(space, 1, 0, "1 m", offset=(4, -11), color=GREY, ha="left")
    still.text(space, -0.95, 0.87, "travel")
    dial.set(xlim=(-1.5, 1.5), ylim=(-1.1, 1.1), title="E at the probe, as a phasor")
    sketch.circle(still, dial, (0, 0), 1)
    sketch.vector(still, dial, (-1.15, 0), (1.3, 0), "Re", color=GREY, linewidth=0.8)
    trace.set(xlim=(0, 360), ylim=(-3.2, 3.2), xticks=range(0, 361, 90), xlabel="time ωt (°)", ylabel="V/m")
    plots.legend(trace, {"E": BLUE, "η₀H": {"color": ORANGE, "linestyle": "--"}})
    along, degrees = np.linspace(-1, 1, 241)[:, None], np.linspace(0, 360, 73)
    cycle = np.exp(1j * np.radians(degrees))

    def draw(
        pen: Pen, time_deg: float, frequency: float, permittivity: float, direction: str, probe: float
    ) -> dict:
        heading = np.array(DIRECTIONS[direction])
        plane = waves.PlaneWave(
            frequency * 1e6, direction=DIRECTIONS[direction], relative_permittivity=permittivity
        )
        points, place = along * abs(heading), probe * abs(heading)
        e, h = plane.snapshot(points, time_deg / 360 / plane.frequency)
        _comb(pen, space, points @ PAGE, (points + METRES_PER_FIELD * ETA_0 * h) @ PAGE, ORANGE)
        _comb(pen, space, points @ PAGE, (points + METRES_PER_FIELD * e) @ PAGE, BLUE)
        step = 0.3 * heading @ PAGE
        pen.arrows(space, -0.95 - step.real / 2, 0.65 - step.imag / 2, step.real, step.imag, color=INK)
        pen.dot(space, (place @ PAGE).real, (place @ PAGE).imag, marker="s", color=GREEN, markersize=8)

        turn, at_probe = np.exp(1j * np.radians(time_deg)), plane.e(place)[0]
        hand = at_probe * turn
        pen.arrows(dial, 0, 0, turn.real, turn.imag, color=GREY, head=0.18)
        pen.arrows(dial, 0, 0, hand.real, hand.imag, color=GREEN, head=0.18, linewidth=2.2)
        pen.line(dial, [hand.real] * 2, [hand.imag, 0], linewidth=1, marker="o", markevery=[1])
        across = ETA_0 * plane.h(place) @ np.cross(heading, [1, 0, 0])
        pen.line(trace, degrees, (at_probe * cycle).real, pin=True)
        pen.line(trace, degrees, (across * cycle).real, color=ORANGE, linestyle="--")
        pen.line(trace, [time_deg, time_deg], [-3.2, 3.2], color=GREY, linewidth=1)
        return {
            "wavelength": plane.wavelength,
            "speed": plane.speed / 1e6,
            "impedance": plane.impedance,
            "wavenumber": plane.wavenumber,
            "lag_deg": np.degrees(plane.wavenumber * place @ heading),
        }

    return Lab(
        figure,
        draw,
        {
            "time_deg": slider("Time ωt", "°", 0, 354, 48, 6),
            "frequency": slider("Frequency", "MHz", 100, 500, 300, 10),
            "permittivity": slider("Permittivity εr", "", 1, 9, 1, 0.25),
            "direction": choice("Travelling towards", list(DIRECTIONS)),
            "probe": slider("Probe position", "m", -1, 1, 0.25, 0.05),
        },
        readouts={
            "wavelength": ("Wavelength λ", "m"),
            "speed": ("Speed v", "m/µs"),
            "impedance": ("Impedance η", "Ω"),
            "wavenumber": ("Phase constant k", "rad/m"),
            "lag_deg": ("Probe lags the origin by", "°"),
        },
        title="What does the medium change, and what does it leave alone?",
        caption="A plane wave of 1 V/m with E along x, drawn along one line of travel. On the dial the green "
        "phasor is the probe's and the grey one the origin's; the blue dot, the real part, is the field now. "
        "Below it are both fields at the probe, with H taken along k̂ × x̂ and multiplied by 376.7 Ω.",
        presets={
            "εr = 4": {"permittivity": 4},
            "Backwards": {"direction": "−z"},
            "Half the frequency": {"frequency": 150},
        },
        play="time_deg",
        shared=["time_deg"],
    )
