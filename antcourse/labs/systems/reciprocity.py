"""The labs of lesson 5.1."""

from typing import Any

import numpy as np

from antcourse import dipoles, plots, systems, units, waves
from antcourse._types import ComplexArray, FloatArray
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.systems._masts import solve_mast
from antcourse.wires import CurrentSource, Model, Wire

SENDERS = ("the Yagi", "the bent wire")
# Points of the xy plane as x + jy, in wavelengths. Each antenna's feed is at its own origin.
YAGI = [x + 0.5j * length * np.array([-1, 1]) for x, length in ((0, 0.47), (-0.2, 0.5), (0.2, 0.44))]
BENT = np.array([-0.15j, 0.12j, 0.2 + 0.25j])
DOTS_DEG = np.arange(-180, 181, 20)
MAST_HERTZ = 1e6
MAST_FIELD = 0.5  # V/m RMS, at the ground
HEIGHTS = np.arange(10, 71, 10)
BOX_X, BOX_Y = np.array([0, 1, 1, 0]), np.array([0, 0, 1, 1])


def _wire(path: ComplexArray) -> Wire:
    return Wire(*[(point.real, point.imag, 0) for point in path], radius=2e-3, segments=7)


def _paths(turn: float, distance: float) -> list[ComplexArray]:
    return [*(rod * np.exp(1j * np.radians(turn)) for rod in YAGI), BENT + distance]


def _pair(turn: float, distance: float, sender: int = 0) -> Model:
    ports = [CurrentSource((x, 0, 0), float(n == sender)) for n, x in enumerate((0, distance))]
    return Model([_wire(path) for path in _paths(turn, distance)], ports)


def _three_figures(solved: Any) -> float:
    """The solver is good to no more."""
    return float(f"{solved:.3g}")


def _solved_turn(distance: float) -> FloatArray:
    return abs(np.array([_pair(float(turn), distance).impedance_matrix(units.C) for turn in DOTS_DEG]))


@lab("5.1/swap")
def swap() -> Lab:
    figure, (plan, levels) = plots.panels("sketch", "plot", widths=(1, 1.1))
    plan.set(xlim=(-0.5, 1.4), ylim=(-0.85, 0.75), title="From above")
    levels.set(xlim=(-192, 192), xticks=range(-180, 181, 90), xlabel="the Yagi's turn (degrees)")
    levels.set_ylabel("volts received for 1 A sent")
    plots.log_axis(levels, "y", 0.01, 100)
    dot: dict[str, Any] = {"color": INK, "marker": "o", "linestyle": "none", "markersize": 3}
    ring: dict[str, Any] = dot | {"markersize": 8, "markerfacecolor": "none"}
    plots.legend(levels, {"far-field formula": BLUE, "|Z₂₁|": dot, "|Z₁₂|": ring})
    turns = np.arange(-180, 181, 2)
    alone = [Model([_wire(path) for path in paths], CurrentSource((0, 0, 0))) for paths in (YAGI, [BENT])]
    # The two look opposite ways along x, so their φ directions are opposite.
    yagi = systems.effective_length_vector(alone[0], units.C, np.pi / 2, -np.radians(turns))[1][:, None]
    bent = -systems.effective_length_vector(alone[1], units.C, np.pi / 2, np.pi)[1]
    sweeps: dict[float, FloatArray] = {}  # by distance: a whole turn is too slow for a moving frame

    def draw(pen: Pen, turn_deg: float, distance: float, sender: str) -> dict:
        far = abs(systems.far_mutual_impedance(yagi, [bent], distance, units.C))
        pen.line(levels, turns, far, pin=True)
        pen.line(levels, [turn_deg] * 2, [0.01, 100], color=GREY, linewidth=1)
        shown, sending = min(distance, 1.0), SENDERS.index(sender)
        outline = np.concatenate([np.append(path, np.nan) for path in _paths(turn_deg, shown)])
        pen.line(plan, outline.real, outline.imag, color=INK, linewidth=2)
        pen.dot(plan, [0, shown], [0, 0], color=GREEN, markersize=6)
        pen.text(plan, 0, -0.5, "1 is open" if sending else "1 sends 1 A")
        pen.text(plan, shown + 0.1, 0.45, "2 sends 1 A" if sending else "2 is open")
        if pen.at_rest and distance not in sweeps:
            sweeps[distance] = _solved_turn(distance)
        if distance in sweeps:
            pen.dot(levels, DOTS_DEG, sweeps[distance][:, 1, 0], **dot)
            pen.dot(levels, DOTS_DEG, sweeps[distance][:, 0, 1], **ring)
        readouts = {
            "forward": None,
            "backward": None,
            "formula": _three_figures(np.interp(turn_deg, turns, far)),
        }
        if not pen.at_rest:
            pen.text(plan, 0.45, -0.75, "solved when you stop", color=GREY)
            return readouts
        solutions = [_pair(turn_deg, distance, n).solve(units.C) for n in (0, 1)]
        for n in range(4):
            wire = solutions[sending].current_on(n)
            along = wire.points[:, 0] + 1j * wire.points[:, 1] - (distance - shown) * (n == 3)
            crest = along - 0.13j * abs(wire.current) * np.exp(1j * np.angle(np.gradient(along)))
            shape = np.append(crest, along[::-1])
            pen.fill(plan, shape.real, shape.imag, color=RED, alpha=0.55)
        pen.text(plan, 0.45, -0.75, "the gap is drawn shortened" if shown < distance else "", color=GREY)
        return readouts | {
            "forward": _three_figures(abs(solutions[0].feed_voltages[1])),
            "backward": _three_figures(abs(solutions[1].feed_voltages[0])),
        }

    return Lab(
        figure,
        draw,
        {
            "turn_deg": slider("Turn the Yagi", "°", -180, 180, 20, 2),
            "distance": slider("Distance", "λ", 0.5, 8, 5, 0.1),
            "sender": choice("Which one sends", SENDERS),
        },
        readouts={
            "forward": ("Yagi sends, |Z₂₁|", "Ω"),
            "backward": ("Bent wire sends, |Z₁₂|", "Ω"),
            "formula": ("Far-field formula", "Ω"),
        },
        title="Does it matter which antenna sends?",
        caption="Left: a three-rod Yagi and a bent wire, with their ports in green and the size of the solved current "
        "in red. Right: the open-circuit voltage as the Yagi turns. It sends for the dots, and receives for the rings.",
        presets={
            "Swap": {"sender": SENDERS[1]},
            "Back to it": {"turn_deg": 180},
            "Very close": {"distance": 0.5},
        },
    )


def _mast_volts(arm: float) -> FloatArray:
    """Return what masts of `HEIGHTS` receive: by the straight line in one row, and by the solved current in another."""
    masts = [solve_mast(float(height), arm, MAST_HERTZ) for height in HEIGHTS]
    straight = systems.effective_height(HEIGHTS, [each.tip_current for each in masts])
    solved = np.array([each.effective_height for each in masts])
    return dipoles.open_circuit_voltage([straight, solved], MAST_FIELD)


@lab("5.1/mast")
def mast() -> Lab:
    figure, (side, volts) = plots.panels("map", "plot")
    side.set(xlim=(-40, 45), ylim=(0, 80), xlabel="metres", ylabel="height (m)")
    plots.legend(side, {"straight line": RED, "solved": SOLVED, "equal area": GREEN})
    volts.set(xlim=(8, 72), ylim=(0, 42), xlabel="height h (m)", ylabel="open-circuit voltage (V RMS)")
    plots.legend(volts, {"straight line": RED, "solved": SOLVED})
    ampere = 25  # metres of picture
    curves: dict[float, FloatArray] = {}  # by arm: seven solves are too slow for a moving frame

    def draw(pen: Pen, height: float, arm: float) -> dict:
        pen.line(
            side, [0, 0, np.nan, -arm, arm], [0, height, np.nan, height, height], color=INK, linewidth=2.2
        )
        solved = solve_mast(height, arm, MAST_HERTZ)
        received = float(dipoles.open_circuit_voltage(solved.effective_height, MAST_FIELD))
        pen.fill(side, ampere * BOX_X, solved.effective_height * BOX_Y, color=GREEN, alpha=0.3)
        pen.line(side, [ampere, ampere * solved.tip_current], [0, height], color=RED)
        pen.line(side, ampere * solved.current, solved.heights, pin=True, **SOLVED)
        if pen.at_rest and arm not in curves:
            curves[arm] = _mast_volts(arm)
        if arm in curves:
            pen.line(volts, HEIGHTS, curves[arm][0], color=RED)
            pen.line(volts, HEIGHTS, curves[arm][1], pin=True, **SOLVED)
        else:
            pen.text(volts, 70, 2, "solved when you stop", ha="right", color=GREY)
        pen.dot(volts, height, received, color=GREEN)
        return {
            "tip_current": round(solved.tip_current, 2),
            "straight_height": _three_figures(systems.effective_height(height, solved.tip_current)),
            "effective_height": _three_figures(solved.effective_height),
            "voltage": round(received, 1),
            "resistance": _three_figures(solved.resistance),
        }

    return Lab(
        figure,
        draw,
        {
            "height": slider("Height h", "m", 10, 70, 30, 1),
            "arm": slider("Each arm of the T", "m", 0, 20, 0, 1),
        },
        readouts={
            "tip_current": ("Top current b", ""),
            "straight_height": ("½h(1 + b)", "m"),
            "effective_height": ("Solved effective height", "m"),
            "voltage": ("Open-circuit voltage", "V"),
            "resistance": ("Radiation resistance", "Ω"),
        },
        title="How much of a mast's height counts?",
        caption="A mast of 1 cm radius on perfect ground, at 1 MHz. Left: its transmitting current, and a rectangle as "
        "tall as the effective height. Right: what it receives when the field at the ground is 0.5 V/m.",
        presets={"With a T": {"arm": 15}, "Short": {"height": 10}, "Nearly a quarter-wave": {"height": 70}},
    )


@lab("5.1/areas")
def areas() -> Lab:
    figure, (front, bars) = plots.panels("map", "plot")
    front.set(xlim=(-95, 95), ylim=(0, 179), xlabel="metres", title="The area that feeds the load, to scale")
    bars.set(xlim=(-0.6, 3.6), ylim=(0, 4.2), ylabel="area ÷ effective area")
    bars.set_xticks(range(4), ["load", "scattered", "heat", "all three:\ncapture"])
    bars.grid(False, axis="x")
    density = waves.power_density(0.5)  # the ground doubles this to 1 V/m

    def draw(pen: Pen, height: float, loss: float, load: float) -> dict:
        volts = systems.effective_height(height)
        radiation = float(systems.mast_resistance(volts, MAST_HERTZ))
        own = radiation + loss
        lossless, effective = dipoles.available_power(volts, np.array([radiation, own])) / density
        circuit = dipoles.series_circuit(volts, own, load * own, waves.efficiency(radiation, loss))
        parts = np.array([circuit.terminal_power, circuit.radiated_power, circuit.heat]) / density
        whole = parts.sum()
        side, edge = np.sqrt([parts[0], lossless])
        pen.fill(front, side * (BOX_X - 0.5), side * BOX_Y, color=GREEN, alpha=0.4)
        pen.line(front, edge * np.array([-0.5, -0.5, 0.5, 0.5]), edge * np.array([0, 1, 1, 0]), linewidth=1.2)
        pen.text(front, 0, edge, "matched, with no loss", offset=(0, 8), color=BLUE)
        pen.line(front, [0, 0], [0, height], color=INK, linewidth=2.2)
        shares = np.append(parts, whole) / effective
        for n, colour in enumerate((GREEN, PURPLE, ORANGE, GREY)):
            pen.fill(bars, n + 0.7 * (BOX_X - 0.5), shares[n] * BOX_Y, color=colour, alpha=0.7)
        pen.dot(bars, range(4), shares, marker="_", markersize=14, pin=True)
        names = ("effective", "delivered", "scattered", "heat", "capture")
        return {
            name: _three_figures(area) for name, area in zip(names, (effective, *parts, whole), strict=True)
        }

    return Lab(
        figure,
        draw,
        {
            "height": slider("Height h", "m", 5, 30, 30, 1),
            "loss": slider("Coil and ground loss", "Ω", 0, 20, 10, 0.5),
            "load": slider("Load ÷ matched load", "", 0, 4, 1, 0.1),
        },
        readouts={
            "effective": ("Effective area", "m²"),
            "delivered": ("To the load", "m²"),
            "scattered": ("Scattered", "m²"),
            "heat": ("To heat", "m²"),
            "capture": ("Capture area", "m²"),
        },
        title="How much of the wave does a mast take, and where does it go?",
        caption="A bare mast at 1 MHz, with a straight-line current and its reactance tuned out. Each area is a power "
        "in the equivalent circuit, over the density of the arriving wave.",
        presets={
            "Lossless": {"loss": 0},
            "Short and lossless": {"height": 10, "loss": 0},
            "Short": {"height": 10},
            "Load shorted": {"load": 0},
        },
    )
