"""The labs of lesson 6.5."""

from functools import cache
from typing import Any

import numpy as np

from antcourse import matching, plots, units
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.labs.matching._bench import (
    FREQUENCY,
    SWEEP,
    draw_sweep,
    dress_sweep,
    megahertz_wide,
    named_load,
    solved_dipole,
)
from antcourse.matching import Line, Network, Shunt, Stub
from antcourse.plots import BLUE, GREY, INK, ORANGE, PURPLE, RED, SKY, Pen, sketch

LOADS = ("1.1 m dipole", "0.9 m dipole", "200 Ω resistor", "12 Ω resistor")
WAVELENGTH = float(units.wavelength(FREQUENCY))


@cache
def _designs(load: str, ending: str) -> list[Any]:
    return matching.single_stubs(named_load(load), FREQUENCY, ending=ending)


def _solved(solution: int, ending: str) -> dict[str, Any]:
    shunt, line = _designs(LOADS[0], ending)[solution]
    return {
        "position": round(line.length / WAVELENGTH, 3),
        "length": round(shunt.part.line.length / WAVELENGTH, 3),
        "ending": ending,
    }


@lab("6.5/stub")
def stub() -> Lab:
    figure, (smith, standing, sweep) = plots.panels("sketch", ("plot", "plot"), size=(720, 360))
    plots.dress_smith(smith, admittance=True)
    standing.set(xlim=(1, -0.02), ylim=(0, 3.2), xlabel="distance from the load (λg)", ylabel="|V| (V)")
    plots.legend(standing, {"feeder": BLUE, "stub's place": ORANGE, "to the load": RED})
    dress_sweep(sweep)
    thin: list[dict[str, Any]] = [{"color": colour, "linewidth": 1} for colour in (PURPLE, SKY)]
    plots.legend(sweep, {"yours": BLUE, "near solution": thin[0], "far solution": thin[1]}, handlelength=1)

    def draw(pen: Pen, position: float, length: float, ending: str, load: str) -> dict:
        antenna, line = named_load(load), Line.of_wavelengths(50, position, FREQUENCY)
        network = Network([Shunt(Stub(Line.of_wavelengths(50, length, FREQUENCY), ending)), line])
        plots.draw_trace(pen, smith, network, antenna, FREQUENCY)
        near, far = np.linspace(0, position, 50), np.linspace(0, 1 - position, 90)
        beyond = line.waves(antenna, FREQUENCY, near * WAVELENGTH)
        feeder = line.waves(network.input_impedance(antenna, FREQUENCY), FREQUENCY, far * WAVELENGTH)
        pen.line(standing, near, abs(beyond.voltage * feeder.voltage[0] / beyond.voltage[-1]), color=RED)
        pen.line(standing, position + far, abs(feeder.voltage))
        pen.line(standing, [position] * 2, [0, 3.2], color=ORANGE)
        for design, style in zip(_designs(load, ending), thin, strict=True):
            draw_sweep(pen, sweep, design, antenna, **style)
        draw_sweep(pen, sweep, network, antenna, pin=True)
        y, gamma = 50 / beyond.impedance[-1], feeder.reflection[0]
        return {
            "g": round(y.real, 2),
            "b": round(y.imag, 2),
            "vswr": float(f"{units.vswr(gamma):.3g}") if abs(gamma) < 0.9999 else np.inf,
            "band": megahertz_wide(network, antenna) if pen.at_rest else None,
        }

    return Lab(
        figure,
        draw,
        {
            "position": slider("Position d", "λg", 0, 0.5, 0.15, 0.001),
            "length": slider("Stub's length", "λg", 0.005, 0.495, 0.2, 0.001),
            "ending": choice("Ending", ("short", "open")),
            "load": choice("Load", LOADS),
        },
        readouts={
            "g": ("g without the stub", ""),
            "b": ("b without the stub", ""),
            "vswr": ("VSWR on the feeder", ""),
            "band": ("VSWR under 2 over", "MHz"),
        },
        title="Where must the stub go, and how long must it be?",
        caption="At 146 MHz the line (red) turns the load, and the stub (orange) moves it along a green "
        "circle. A 1 V wave "
        "arrives on the feeder. Dashes mark a VSWR of 2, whose bandwidth is found when the slider stops. The "
        "dipoles are solved.",
        presets={
            "Near solution": _solved(0, "short"),
            "Far solution": _solved(1, "short"),
            "Near, open stub": _solved(0, "open"),
            "Very short stub": {"length": 0.005},
        },
    )


@lab("6.5/harness")
def harness() -> Lab:
    figure, (layout, currents, sweep) = plots.panels(
        "sketch", "sketch", "plot", widths=(1, 0.9, 1.5), size=(720, 300)
    )
    layout.set(xlim=(-1.1, 1.1), ylim=(-1.4, 1.4), title="The harness")
    currents.set(xlim=(-1.2, 1.2), ylim=(-1.4, 1.4), title="Antenna currents")
    dress_sweep(sweep)
    still, antenna = Pen(), solved_dipole(0.98)
    sketch.circle(still, currents, (0, 0), 1)
    still.line(currents, [0, 1], [0, 0], color=GREY, linewidth=1, linestyle=":")
    still.text(currents, 0, -1.3, "dotted: junction voltage", color=GREY, fontsize=8.5)
    still.line(layout, [-1, -0.4], [0, 0], color=INK, linewidth=2.5)
    still.text(layout, -0.78, 0.15, "50 Ω")
    still.dot(layout, -0.4, 0)
    for y, colour in ((0.75, RED), (-0.75, PURPLE)):
        still.line(
            layout,
            [0.9, 0.9, np.nan, 0.9, 0.9],
            y + np.array([-0.55, -0.05, np.nan, 0.05, 0.55]),
            color=colour,
            linewidth=2.5,
        )

    def draw(pen: Pen, length: float, extra: float, cable: float) -> dict:
        lines = [Line.of_wavelengths(cable, each, FREQUENCY) for each in (length, length + extra)]
        junction = matching.joined_branches(lines, antenna, np.append(SWEEP, FREQUENCY))
        gamma, amperes = units.reflection_coefficient(junction.impedance), junction.currents[-1]
        pen.line(sweep, SWEEP / 1e6, np.minimum(matching.return_loss_db(gamma[:-1]), 40), pin=True)
        along = np.linspace(0, 1, 91)
        for side, turns, current, colour, width in (
            (1, length, amperes[0], RED, 4),
            (-1, length + extra, amperes[1], PURPLE, 1.8),
        ):
            slack = 0.16 * turns * np.sin(6 * np.pi * along)
            pen.line(layout, [-0.4, *(-0.4 + 1.3 * along)], [0, *(side * 0.75 + slack)], color=colour)
            pen.text(layout, 0.15, side * 1.22, f"{turns:.2f} λg", color=colour)
            tip = current / abs(amperes).max()
            pen.arrow(currents, (0, 0), (tip.real, tip.imag), color=colour, linewidth=width)
        ohms, ratio = junction.impedance[-1], amperes[1] / amperes[0]
        return {
            "resistance": round(ohms.real, 1),
            "reactance": round(ohms.imag, 1),
            "vswr": np.round(units.vswr(gamma[-1]), 2),
            "ratio": round(abs(ratio), 2),
            "lag_deg": round(-np.angle(ratio, deg=True)) % 360,
        }

    return Lab(
        figure,
        draw,
        {
            "length": slider("Each branch", "λg", 0.05, 1, 0.25, 0.01),
            "extra": slider("Extra in the lower", "λg", 0, 1, 0, 0.01),
            "cable": choice("Cable (Ω)", [50, 75, 85, 93], 75),
        },
        readouts={
            "resistance": ("R at the junction", "Ω"),
            "reactance": ("X at the junction", "Ω"),
            "vswr": ("VSWR", ""),
            "ratio": ("Lower current over upper", ""),
            "lag_deg": ("Lower lags by", "°"),
        },
        title="Which cable lets two dipoles share one feeder?",
        caption="Two solved dipoles, 0.98 m long and resonant near 146 MHz, taken to be too far apart to "
        "couple. Dashes mark a VSWR of 2.",
        presets={
            "Made to order": {"cable": 85},
            "Half wave extra": {"cable": 85, "extra": 0.5},
            "90° of 50 Ω cable": {"cable": 50, "extra": 0.25},
        },
    )
