"""The labs of lesson 6.2."""

from typing import Any

import numpy as np

from antcourse import matching, plots, units
from antcourse.labs import Lab, choice, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.labs.matching._bench import FREQUENCY, solved_dipole
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen

LOADS = {"25 + j50 Ω": 25 + 50j, "150 Ω": 150 + 0j, "20 − j60 Ω": 20 - 60j}
PLANE_OHMS = (250, 500, 1000, 2500)  # the last holds a whole turn of the worst load


def _clear(smith: Any) -> None:
    """Remove a chart's grid, and leave what the frame has drawn on it."""
    for artist in (*smith.lines, *smith.texts):
        if not artist.get_animated():
            artist.remove()


@lab("6.2/chart")
def chart() -> Lab:
    figure, (plane, smith) = plots.panels("plot", "sketch", widths=(1, 1.3), size=(720, 380))
    plane.set(xlabel="R (Ω)", aspect="equal")
    plane.set_ylabel("X (Ω)", labelpad=-3)  # leaves room for the widest ticks
    plots.legend(plane, {"same R": ORANGE, "same X": RED, "along the line": BLUE})
    run = 50 * np.tan(np.linspace(0, 1.565, 70))

    def draw(
        pen: Pen, resistance: float, reactance: float, length: float, loss_db: float, admittance: bool
    ) -> dict:
        if pen.changed(admittance=admittance):
            _clear(smith)
            plots.dress_smith(smith, admittance=admittance, angles=True)
        line = matching.Line(50, length, loss_db_per_m=loss_db)
        places = np.linspace(0, length, 4001 if pen.at_rest else 801)  # a bad load races round the plane
        along = line.waves(complex(resistance, reactance), units.C, places)
        reach = max(along.impedance.real.max(), abs(along.impedance.imag).max() / 0.6)
        width_ohms = next(each for each in PLANE_OHMS if each >= reach)
        if pen.changed(width_ohms=width_ohms):
            plane.set(xlim=(0, width_ohms), ylim=(-0.6 * width_ohms, 0.6 * width_ohms))
        for ohms, colour, width in (
            (resistance + 1j * np.append(-run[::-1], run), ORANGE, 1.3),
            (run + 1j * reactance, RED, 1.3),
            (along.impedance, BLUE, 2),
        ):
            pen.line(plane, ohms.real, ohms.imag, color=colour, linewidth=width, pin=colour == BLUE)
            plots.draw_smith_path(
                pen,
                smith,
                units.reflection_coefficient(ohms),
                color=colour,
                linewidth=width,
                pin=colour == BLUE,
                arrow=colour == BLUE,
            )
        for ax, path in ((plane, along.impedance), (smith, along.reflection)):
            pen.dot(ax, path[0].real, path[0].imag, marker="s")
            pen.dot(ax, path[-1].real, path[-1].imag, color=GREEN)
        ends = along.reflection[[0, -1]]
        if abs(ends[0]) > 1e-9:
            rim = 1.35 * ends / abs(ends)
            plots.draw_smith_path(pen, smith, [rim[0], 0, rim[1]], color=INK, linewidth=0.6)
        z = along.impedance[-1] / 50
        values = {"r": z.real, "x": z.imag, "g": (1 / z).real, "b": (1 / z).imag, "vswr": units.vswr(ends[1])}
        angle = round(float(np.angle(np.round(ends[1], 9) + 0, deg=True)), 1) if abs(ends[0]) > 1e-9 else None
        return {name: round(value, 6) + 0 for name, value in values.items()} | {"angle_deg": angle}

    return Lab(
        figure,
        draw,
        {
            "resistance": slider("Load R", "Ω", 10, 245, 25, 1),
            "reactance": slider("Load X", "Ω", -145, 145, 50, 1),
            "length": slider("Line length", "λg", 0, 1, 0.15, 0.005),
            "loss_db": slider("Loss", "dB/λg", 0, 6, 0, 0.1),
            "admittance": switch("Admittance grid"),
        },
        readouts={
            "r": ("Input r", ""),
            "x": ("Input x", ""),
            "g": ("Input g", ""),
            "b": ("Input b", ""),
            "vswr": ("VSWR at the input", ""),
            "angle_deg": ("Angle of Γ there", "°"),
        },
        title="Where does a load go when you add cable?",
        caption="The same load (a square) and the input of its 50 Ω line (a green dot), on the impedance "
        "plane, which zooms out when it must, and on the Smith chart. The two thin spokes cross the scales "
        "of Γ's angle (purple) and of wavelengths towards the generator (grey).",
        presets={
            "No line": {"length": 0},
            "Quarter wave": {"length": 0.25},
            "Bad mismatch": {"resistance": 10, "reactance": 100, "length": 0.5},
            "Long and lossy": {"length": 1, "loss_db": 4},
        },
    )


@lab("6.2/dipole")
def dipole() -> Lab:
    figure, (ohms, smith) = plots.panels("plot", "sketch", size=(720, 360))
    sweep = np.linspace(130e6, 170e6, 161)
    ohms.set(xlim=(130, 170), ylim=(-230, 440), xlabel="frequency (MHz)", ylabel="at the analyser (Ω)")
    plots.legend(ohms, {"R": BLUE, "X": RED})
    plots.dress_smith(smith, wavelengths=False)
    plots.draw_vswr_circle(Pen(), smith, 2)

    def draw(pen: Pen, frequency: float, cable: float, radius: float) -> dict:
        line = matching.Line(50, cable, velocity_factor=0.66)
        z = line.input_impedance(solved_dipole(0.97, radius * 1e-3), np.append(sweep, frequency * 1e6))
        gamma = units.reflection_coefficient(z)
        pen.line(ohms, sweep / 1e6, z.real[:-1])
        pen.line(ohms, sweep / 1e6, z.imag[:-1], color=RED)
        pen.line(ohms, [frequency] * 2, ohms.get_ylim(), color=GREEN, linewidth=1.2)
        plots.draw_smith_path(pen, smith, gamma[:-1], pin=True, arrow=True)
        ticks = gamma[:-1:20]
        pen.dot(smith, ticks.real, ticks.imag, color=BLUE, markersize=4)
        for at, name in ((ticks[0], "130"), (ticks[-1], "170")):
            away = at / abs(at)  # far enough that the label's backing leaves its dot in view
            pen.text(
                smith,
                at.real,
                at.imag,
                name,
                offset=(17 * away.real, 12 * away.imag),
                color=GREY,
                backed=True,
            )
        pen.dot(smith, gamma[-1].real, gamma[-1].imag, color=GREEN)
        values = {"resistance": z[-1].real, "reactance": z[-1].imag, "vswr": units.vswr(gamma[-1])}
        values["s11_db"] = units.field_to_db(abs(gamma[-1]))
        return {name: float(f"{value:.3g}") for name, value in values.items()}

    return Lab(
        figure,
        draw,
        {
            "frequency": slider("Marker", "MHz", 130, 170, 146, 0.5),
            "cable": slider("Cable", "m", 0, 2, 0, 0.01),
            "radius": choice("Wire radius (mm)", [1, 2, 5], 1),
        },
        readouts={
            "resistance": ("R at the marker", "Ω"),
            "reactance": ("X at the marker", "Ω"),
            "s11_db": ("|S11|", "dB"),
            "vswr": ("VSWR", ""),
        },
        title="What does a dipole look like on a network analyser?",
        caption="A solved dipole, 0.97 m long, behind lossless 50 Ω cable with a velocity factor of 0.66. The "
        "curve has a "
        "dot every 5 MHz. Inside the dashed circle the VSWR is under 2.",
        presets={
            "Fat wire": {"radius": 5},
            "Quarter wave of cable": {"cable": 0.34},
            "Two metres of cable": {"cable": 2},
        },
    )


@lab("6.2/moves")
def moves() -> Lab:
    figure, (circuit, smith) = plots.panels("sketch", "sketch", widths=(1, 1.25), size=(720, 360))
    circuit.set(xlim=(0, 10), ylim=(0, 6))

    def draw(pen: Pen, shunt: float, series: float, load: str, grid: str) -> dict:
        if pen.changed(grid=grid):
            _clear(smith)
            plots.dress_smith(
                smith, impedance=grid != "admittance", admittance=grid != "impedance", wavelengths=False
            )
        steps: list[tuple[matching.Series | matching.Shunt, str]] = []
        if round(series, 6):
            steps.append((matching.Series(matching.part_with_reactance(50 * series, FREQUENCY)), RED))
        if round(shunt, 6):
            steps.append((matching.Shunt(matching.part_with_reactance(-50 / shunt, FREQUENCY)), PURPLE))
        network, ohms = matching.Network([element for element, _ in steps]), LOADS[load]
        plots.draw_schematic(pen, circuit, network, load="load", source="input")
        for path, (_, colour) in zip(network.trace(ohms, FREQUENCY), steps[::-1], strict=True):
            plots.draw_smith_path(pen, smith, path, arrow=True, color=colour, linewidth=2.2, pin=True)
        z = complex(network.input_impedance(ohms, FREQUENCY)) / 50
        start, end = units.reflection_coefficient([ohms, 50 * z])
        pen.dot(smith, start.real, start.imag, marker="s")
        pen.dot(smith, end.real, end.imag, color=GREEN)
        y, vswr = 1 / z, float(units.vswr(end))
        values = {"g": y.real, "b": y.imag, "r": z.real, "x": z.imag, "vswr": vswr}
        return {name: round(value, 2) + 0 for name, value in values.items()}

    return Lab(
        figure,
        draw,
        {
            "shunt": slider("Shunt part adds b", "", -2, 2, 0.8, 0.01),
            "series": slider("Series part adds x", "", -3, 3, 0, 0.01),
            "load": choice("Load", list(LOADS)),
            "grid": choice("Grid", ["both", "impedance", "admittance"]),
        },
        readouts={
            "g": ("Input g", ""),
            "b": ("Input b", ""),
            "r": ("Input r", ""),
            "x": ("Input x", ""),
            "vswr": ("VSWR", ""),
        },
        title="Where does a coil or a capacitor move a load?",
        caption="A load (the square) at 146 MHz, with a part across it (purple) and then one in series (red). The "
        "green dot is the input. The impedance grid is grey, and the admittance grid green.",
        presets={
            "Series only": {"shunt": 0, "series": -1, "grid": "impedance"},
            "Shunt coil": {"shunt": -1, "grid": "admittance"},
            "Matched": {"shunt": 0.31, "series": -1.22},
        },
    )


def _two_port(ohms: float, nanohenries: float, picofarads: float) -> matching.Network:
    series = [
        matching.Series(matching.Resistor(ohms)),
        matching.Series(matching.Inductor(nanohenries * 1e-9)),
    ]
    return matching.Network([*series, matching.Shunt(matching.Capacitor(picofarads * 1e-12))])


@lab("6.2/two-port")
def two_port() -> Lab:
    figure, (circuit, table, plane) = plots.panels(("sketch", "sketch"), "map", widths=(1.25, 1))
    for ax in (circuit, table):
        ax.set(xlim=(0, 10), ylim=(0, 3.6))
    plane.set(xlim=(-1.05, 1.05), ylim=(-1.05, 1.05), xticks=[-1, 0, 1], yticks=[-1, 0, 1])
    plane.set(xlabel="real part", ylabel="imaginary part")
    still, dot = Pen(), {"marker": "o", "linestyle": "none"}
    plots.sketch.circle(still, plane, (0, 0), 1)
    plots.legend(
        plane,
        {
            "$S_{11}$": BLUE,
            "$S_{21}$": ORANGE,
            "$S_{22}$": PURPLE,
            r"$\Gamma_\mathrm{in}$": dot | {"color": INK},
        },
    )
    plots.draw_schematic(still, circuit, _two_port(1, 1, 1), source="1", load="2")
    for label, name in zip(circuit.texts, "RLC", strict=False):  # the sliders show the values
        label.set_text(name)
    for y, name in ((2.9, "S ="), (1, "Z (Ω) =")):
        still.text(table, 1.9, y, name, ha="right")
        for x, side in ((2.4, 0.2), (9.4, -0.2)):
            still.line(
                table, [x + side, x, x, x + side], y + 0.65 * np.array([1, 1, -1, -1]), color=INK, linewidth=1
            )

    def draw(
        pen: Pen, resistance: float, inductance: float, capacitance: float, reference: float, load: float
    ) -> dict:
        s = _two_port(resistance, inductance, capacitance).s_parameters(FREQUENCY, (50, reference))
        z = np.round(matching.z_from_s(s, (50, reference)), 6) + 0
        seen = matching.input_reflection(s, units.reflection_coefficient(load, reference))
        for x, waves, ohms in zip((4.2, 7.6), s.T, z.T, strict=True):
            polar = (f"{abs(each):.2f} ∠ {round(np.angle(each, deg=True))}°" for each in waves)
            parts = (
                f"{each.real:.0f} {'−' if each.imag < 0 else '+'} j{abs(each.imag):.0f}" for each in ohms
            )
            pen.text(table, x, 2.9, "\n".join(polar).replace("-", "−"))
            pen.text(table, x, 1, "\n".join(parts))
        for value, colour in ((s[0, 0], BLUE), (s[1, 0], ORANGE), (s[1, 1], PURPLE)):
            pen.line(plane, [0, value.real], [0, value.imag], color=colour, linewidth=2.2, pin=True)
        pen.dot(plane, seen.real, seen.imag)
        return {"s11": abs(s[0, 0]), "s21": abs(s[1, 0]), "out": np.sum(abs(s[:, 0]) ** 2), "seen": abs(seen)}

    return Lab(
        figure,
        draw,
        {
            "resistance": slider("Series R", "Ω", 0, 100, 0, 1),
            "inductance": slider("Series L", "nH", 5, 200, 80, 1),
            "capacitance": slider("Shunt C", "pF", 2, 40, 20, 0.5),
            "reference": slider("Reference of port 2", "Ω", 10, 300, 50, 5),
            "load": slider("Load on port 2", "Ω", 0, 300, 50, 5),
        },
        readouts={
            "s11": ("|S11|", ""),
            "s21": ("|S21|", ""),
            "out": ("|S11|² + |S21|²", ""),
            "seen": ("|Γin| with the load", ""),
        },
        title="Which numbers belong to the circuit, and which to the measurement?",
        caption="A two-port at 146 MHz, with a reference of 50 Ω at port 1. Right: its S-parameters as "
        "phasors, and the "
        "reflection at port 1 when the load is on port 2.",
        presets={
            "Lossy": {"resistance": 40},
            "Unequal references": {"reference": 200, "load": 200},
            "Port 2 shorted": {"load": 0},
        },
    )
