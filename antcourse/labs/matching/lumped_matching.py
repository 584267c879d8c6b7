"""The labs of lesson 6.4."""

from typing import Any

import numpy as np

from antcourse import matching, plots, units
from antcourse.labs import Lab, choice, count_slider, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs.matching._bench import (
    FREQUENCY,
    draw_sweep,
    dress_sweep,
    megahertz_wide,
    named_load,
    solved_dipole,
)
from antcourse.matching import Network, Series, Shunt, part_with_reactance
from antcourse.plots import BLUE, ORANGE, PURPLE, Pen, Picture

LOADS = ("200 Ω resistor", "12 Ω resistor", "0.8 m dipole", "1.1 m dipole")
LAYOUTS = ("shunt part", "series part")


def _bench() -> tuple[Picture, Any, Any, Any]:
    figure, (smith, circuit, sweep) = plots.panels("sketch", ("sketch", "plot"), size=(720, 360))
    plots.dress_smith(smith, admittance=True, wavelengths=False)
    plots.draw_vswr_circle(Pen(), smith, 2)
    circuit.set(xlim=(0, 10), ylim=(0, 4.2))
    dress_sweep(sweep)
    return figure, smith, circuit, sweep


def _solved(load: str, solution: int) -> dict[str, Any]:
    """Return the settings, on the sliders' steps, that are nearest to an exact design."""
    network = matching.l_networks(named_load(load), FREQUENCY)[solution]
    settings: dict[str, Any] = {"load": load, "layout": LAYOUTS[isinstance(network.elements[-1], Series)]}
    for each in network:
        if isinstance(each, Series):
            settings["reactance"] = round(float(each.part.impedance(FREQUENCY).imag))
        elif isinstance(each, Shunt):
            settings["susceptance"] = round(float((1e3 / each.part.impedance(FREQUENCY)).imag), 1)
    return settings


@lab("6.4/tune")
def tune() -> Lab:
    figure, smith, circuit, sweep = _bench()

    def draw(pen: Pen, reactance: float, susceptance: float, load: str, layout: str) -> dict:
        series = [Series(part_with_reactance(reactance, FREQUENCY))] if reactance else []
        shunt = [Shunt(part_with_reactance(-1e3 / susceptance, FREQUENCY))] if abs(susceptance) > 1e-6 else []
        network, antenna = (
            Network([*series, *shunt] if layout == LAYOUTS[0] else [*shunt, *series]),
            named_load(load),
        )
        plots.draw_trace(pen, smith, network, antenna, FREQUENCY)
        plots.draw_schematic(pen, circuit, network, source="50 Ω")
        draw_sweep(pen, sweep, network, antenna, pin=True)
        ohms = network.input_impedance(antenna, FREQUENCY)
        return {
            "resistance": float(f"{ohms.real:.3g}"),
            "reactance": np.round(ohms.imag, 1),
            "vswr": np.round(units.vswr(units.reflection_coefficient(ohms)), 2),
        }

    return Lab(
        figure,
        draw,
        {
            "reactance": slider("Series X", "Ω", -250, 250, 30, 1),
            "susceptance": slider("Shunt B", "mS", -40, 40, 4, 0.1),
            "load": choice("Load", LOADS),
            "layout": choice("Next to the load", LAYOUTS),
        },
        readouts={
            "resistance": ("Input R", "Ω"),
            "reactance": ("Input X", "Ω"),
            "vswr": ("VSWR at 146 MHz", ""),
        },
        title="Can you steer the load to the centre with two parts?",
        caption="The part next to the load (a square) draws the red arc, and the other the orange. A positive "
        "X is a coil, "
        "and a positive B a capacitor. Dashes mark a VSWR of 2. The dipoles are solved, and 1 mm in radius.",
        presets={
            "Solve: low-pass": _solved(LOADS[0], 0),
            "Solve: high-pass": _solved(LOADS[0], 1),
            "Solve: 12 Ω": _solved(LOADS[1], 0),
            "Solve: 0.8 m dipole": _solved(LOADS[2], 0),
        },
    )


@lab("6.4/real-parts")
def real_parts() -> Lab:
    figure, smith, circuit, sweep = _bench()
    ideal: dict[str, Any] = {"color": PURPLE, "linewidth": 1}
    plots.legend(sweep, {"as built": BLUE, "ideal": ideal})

    def draw(pen: Pen, coil_q: float, solution: int, length: float, values: str) -> dict:
        antenna = solved_dipole(length)
        design = matching.l_networks(antenna, FREQUENCY)[solution - 1]
        network = (design if values == "exact" else design.with_stock_values(values)).with_q(coil_q)
        plots.draw_trace(pen, smith, network, antenna, FREQUENCY)
        plots.draw_schematic(pen, circuit, network, source="50 Ω", load="dipole")
        draw_sweep(pen, sweep, design, antenna, **ideal)
        draw_sweep(pen, sweep, network, antenna, pin=True)
        flow = network.powers(antenna, FREQUENCY)
        return {
            "vswr": np.round(units.vswr(network.reflection(antenna, FREQUENCY)), 2),
            "heat": round(100 * flow.heat.sum(), 1),
            "delivered": np.round(100 * flow.delivered, 1),
            "band": megahertz_wide(network, antenna) if pen.at_rest else None,
        }

    return Lab(
        figure,
        draw,
        {
            "coil_q": log_slider("Q of the coils", "", 10, 1000, 100),
            "solution": count_slider("Solution", 1, 4, 1),
            "length": choice("Dipole's length (m)", [0.4, 0.6, 0.8], 0.8),
            "values": choice("Values", ("exact", "E24", "E12", "E6")),
        },
        readouts={
            "vswr": ("VSWR at 146 MHz", ""),
            "heat": ("Heat in the coils", "%"),
            "delivered": ("Into the antenna", "%"),
            "band": ("VSWR under 2 over", "MHz"),
        },
        title="What is left of a perfect match once you have bought the parts?",
        caption="The four L networks for a solved short dipole, designed as if lossless and then built with "
        "lossy coils. "
        "Dashes mark a VSWR of 2. The bandwidth is found when the slider stops.",
        presets={
            "Stock values": {"values": "E12"},
            "Poor coil": {"coil_q": 10},
            "Shorter": {"length": 0.6},
            "Tiny, with stock values": {"length": 0.4, "values": "E12"},
        },
    )


@lab("6.4/selectivity")
def selectivity() -> Lab:
    figure, (smith, passed) = plots.panels("sketch", "plot", widths=(1, 1.15))
    plots.dress_smith(smith, admittance=True, wavelengths=False)
    passed.set(
        xlim=(0.4, 2.1),
        ylim=(45, -1),
        xticks=[0.5, 1, 1.5, 2],
        xlabel="frequency over the design frequency",
        ylabel="loss (dB)",
    )
    styles: dict[str, dict[str, Any]] = {
        "L": {"color": BLUE, "linewidth": 3.5},
        "T": {"color": ORANGE, "linewidth": 2.2},
        "Π": {"color": PURPLE, "linewidth": 2.2, "linestyle": "--"},
    }
    plots.legend(passed, styles, handlelength=2.6)
    ratios = np.append(np.linspace(0.4, 2.1, 171), 2)

    def draw(pen: Pen, q: float, load: float, form: str) -> dict:
        designs = (
            matching.l_networks(load, FREQUENCY),
            matching.t_networks(load, FREQUENCY, q),
            matching.pi_networks(load, FREQUENCY, q),
        )
        readouts = {}
        for key, style, solutions in zip(("l", "t", "pi"), styles.values(), designs, strict=True):
            network = next(each for each in solutions if matching.filter_form(each) == form)
            loss_db = network.transducer_loss_db(load, ratios * FREQUENCY)
            plots.draw_smith_path(pen, smith, np.concatenate(network.trace(load, FREQUENCY)), **style)
            pen.line(passed, ratios[:-1], loss_db[:-1], pin=True, **style)
            pen.dot(passed, 2, loss_db[-1], markersize=4)
            readouts[f"{key}_band"] = megahertz_wide(network, load) if pen.at_rest else None
            readouts[f"{key}_harmonic_db"] = round(loss_db[-1], 1)
        pen.dot(smith, units.reflection_coefficient(load).real, 0, marker="s")
        return readouts

    names = {"l": "L", "t": "T", "pi": "Π"}
    return Lab(
        figure,
        draw,
        {
            "q": slider("Q of the T and the Π", "", 3.2, 15, 5, 0.1),
            "load": slider("Load", "Ω", 200, 500, 200, 10),
            "form": choice("Form", ("low-pass", "high-pass")),
        },
        readouts={f"{key}_band": (f"{name}: bandwidth", "MHz") for key, name in names.items()}
        | {f"{key}_harmonic_db": (f"{name}: loss at 2f", "dB") for key, name in names.items()},
        title="What does a third part buy?",
        caption="Three lossless matches from 50 Ω to a resistor at 146 MHz. Dots mark the second harmonic. "
        "The bandwidths "
        "are for a VSWR under 2, and are found when the slider stops.",
        presets={
            "Sharp": {"q": 15},
            "Nearly an L": {"q": 3.2, "load": 500},
            "High-pass": {"form": "high-pass"},
        },
    )
