"""The labs of lesson 3.5."""

from functools import lru_cache
from typing import Any

import numpy as np

from antcourse import dipoles, plots, units, waves
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles import Dipole
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen, sketch
from antcourse.plots._style import SOLVED
from antcourse.units import C

FIELD = 10e-3  # V/m, peak
LOADS = ("conjugate match", "short circuit", "open circuit")
RADIUS = 1e-3  # wavelengths
ALONG = np.linspace(0, 1, 161)
THETA = np.radians(np.arange(0, 181, 2))


def _draw_circuit(ax: Any, impedance: complex) -> None:
    pen = Pen()
    ax.set(xlim=(-0.6, 8), ylim=(-1.2, 1.6), title="The equivalent circuit")
    pen.line(ax, [0, 6.2, 6.2, 0, 0], [1, 1, -1, -1, 1], color=INK, linewidth=1.3)
    sketch.generator(pen, ax, (0, 0), 0.42)
    pen.dot(ax, [4.9, 4.9], [1, -1], markerfacecolor="white", markersize=5)
    ohms = f"{impedance.real:.1f} + j{impedance.imag:.1f} Ω"
    for x, y, width, name, colour in ((2.4, 1, 1.75, ohms, PURPLE), (6.2, 0, 0.8, "load", GREEN)):
        sides, levels = x + width * np.array([-1, 1, 1, -1, -1]), y + 0.38 * np.array([-1, -1, 1, 1, -1])
        pen.fill(ax, sides, levels, color="white", alpha=1, zorder=3)
        pen.line(ax, sides, levels, color=colour, linewidth=1.4, zorder=3)
        pen.text(ax, x, y, name)


@lab("3.5/receive")
def receive() -> Lab:
    figure, (space, circuit, bars) = plots.panels("map", ("sketch", "plot"))
    space.set(xlim=(-1.2, 1.2), ylim=(-1.2, 1.2), xticks=[-1, 0, 1], yticks=[-1, 0, 1], xlabel="x (m)")
    space.set_ylabel("z (m)")
    dashes: dict[str, Any] = {"color": GREY, "linestyle": "--", "linewidth": 1.1}
    plots.legend(space, {"area collected": GREEN, "at best": dashes, "E": BLUE})
    bars.set(xlim=(0, 410), ylim=(-0.6, 1.6), xlabel="% of the most that the load could get")
    bars.set_yticks([1, 0], ["load", "re-\nradiated"])
    bars.grid(False, axis="y")
    turn, density = np.exp(1j * np.linspace(0, 2 * np.pi, 61)), waves.power_density(FIELD)
    half_wave = Dipole(0.5)
    impedance, gain = half_wave.impedance(C), half_wave.pattern(C).gain
    _draw_circuit(circuit, complex(impedance))

    def draw(
        pen: Pen, theta_deg: float, chi_deg: float, resistance: float, reactance: float, frequency: float
    ) -> dict:
        theta, chi, wavelength = np.radians(theta_deg), np.radians(chi_deg), units.wavelength(frequency * 1e6)
        voltage = dipoles.open_circuit_voltage(half_wave.effective_length(C, theta) * wavelength, FIELD, chi)
        flow = dipoles.series_circuit(voltage, impedance, resistance + 1j * reactance)
        best, collected = dipoles.effective_area(gain, frequency * 1e6), flow.terminal_power / density
        disc, limit = np.sqrt(collected / np.pi) * turn, np.sqrt(best / np.pi) * turn
        pen.fill(space, disc.real, disc.imag, color=GREEN, alpha=0.2)
        pen.line(space, disc.real, disc.imag, color=GREEN, linewidth=1.2, pin=True)
        pen.line(space, limit.real, limit.imag, **dashes)
        pen.line(space, [0, 0], [-wavelength / 4, wavelength / 4], color=INK, linewidth=2)
        ray = 1j * np.exp(-1j * theta)
        tail, along_e = 1.05 * ray, 0.3j * ray * np.cos(chi)
        pen.arrows(space, tail.real, tail.imag, -0.28 * ray.real, -0.28 * ray.imag, color=GREY)
        pen.arrows(space, tail.real, tail.imag, along_e.real, along_e.imag, color=BLUE, linewidth=1.8)
        pen.text(circuit, 0.65, -0.1, rf"$V_\mathrm{{oc}}$ = {voltage * 1e3:.2f} mV", ha="left")
        for row, power, colour in ((1, flow.terminal_power, GREEN), (0, flow.radiated_power, PURPLE)):
            share = 100 * power / (best * density)
            pen.fill(bars, [0, share, share, 0], row + 0.35 * np.array([-1, -1, 1, 1]), color=colour, alpha=1)
        return {
            "voltage": np.round(voltage * 1e3, 6),
            "load_power": np.round(flow.terminal_power * 1e9, 6),
            "reradiated": np.round(flow.radiated_power * 1e9, 6),
            "collected": np.round(collected, 6),
        }

    return Lab(
        figure,
        draw,
        {
            "theta_deg": slider("Arrives from θ", "°", 0, 180, 90, 1),
            "chi_deg": slider("Polarisation χ", "°", 0, 90, 0, 1),
            "resistance": slider("Load resistance", "Ω", 0, 400, 50, 1),
            "reactance": slider("Load reactance", "Ω", -200, 200, 0, 0.5),
            "frequency": slider("Frequency", "MHz", 100, 600, 100, 5),
        },
        readouts={
            "voltage": ("Open-circuit voltage", "mV"),
            "load_power": ("Into the load", "nW"),
            "reradiated": ("Re-radiated", "nW"),
            "collected": ("Area collected", "m²"),
        },
        title="How much of the passing wave reaches the load?",
        caption="A wave of 10 mV/m peak arrives along the grey arrow, at a dipole cut to half a wavelength. As χ "
        "grows, E turns out of the page. The green disc, drawn to scale, is as much of the wavefront as carries "
        "the load's power.",
        presets={
            "Conjugate match": {"resistance": 73, "reactance": -42.5},
            "Tuned short": {"resistance": 0, "reactance": -42.5},
            "Twisted by 60°": {"resistance": 73, "reactance": -42.5, "chi_deg": 60},
            "Twice the frequency": {"resistance": 73, "reactance": -42.5, "frequency": 200},
        },
    )


def _three_figures(value: Any) -> float:
    return float(f"{round(float(value), 3):.3g}")


def _snapshot(current: ComplexArray) -> FloatArray:
    """Return the current over its largest value, at the instant when that on the upper arm peaks."""
    upper = current[len(current) // 2 :]
    return (current * np.exp(-1j * np.angle(upper[abs(upper).argmax()]))).real / abs(current).max()


@lru_cache(maxsize=32)
def _transmitting(length: float) -> tuple[complex, FloatArray, FloatArray]:
    """Return the solved dipole's impedance, a snapshot of its current, and its effective length at `THETA`."""
    model = Dipole(length, RADIUS).wires()
    solution = model.solve(C)
    current = solution.current_on(0, ALONG * length).current
    return complex(solution.impedances[0]), _snapshot(current), dipoles.effective_length(model, C, THETA)


@lab("3.5/currents")
def currents() -> Lab:
    figure, (wire, volts) = plots.panels("plot", "plot", widths=(1.1, 1))
    wire.set(xlim=(-0.52, 0.52), ylim=(-1.08, 1.08), xticks=[-0.5, -0.25, 0, 0.25, 0.5], xlabel="z / length")
    wire.set(yticks=[-1, 0, 1], ylabel="current at one instant, over its peak")
    plots.legend(wire, {"transmitting": RED, "receiving": SOLVED})
    volts.set(
        xlim=(0, 180),
        xticks=range(0, 181, 45),
        ylim=(0, 2.2),
        xlabel="θ (degrees)",
        ylabel=r"$|V_\mathrm{oc}|$ (V)",
    )
    marker: dict[str, Any] = {"color": INK, "marker": "o", "linestyle": "none"}
    plots.legend(volts, {"transmitting $h_e E$": BLUE, "receiving": marker})

    def draw(pen: Pen, theta_deg: float, length: float, load: str) -> dict:
        impedance, sent, effective = _transmitting(length)
        ohms = (impedance.conjugate(), 0, 1e10)[LOADS.index(load)]
        solution = dipoles.receiving_model(Dipole(length, RADIUS), ohms, np.radians(theta_deg)).solve(C)
        current, through = solution.current_on(0, ALONG * length).current, solution.load_currents[0]
        voltage = abs(through * (impedance + ohms))
        flow = dipoles.series_circuit(voltage, impedance, ohms)
        pen.line(wire, ALONG - 0.5, sent, color=RED)
        pen.line(wire, ALONG - 0.5, _snapshot(current), pin=True, **SOLVED)
        pen.line(volts, np.degrees(THETA), effective)
        pen.dot(volts, theta_deg, voltage, pin=True)
        return {
            "largest_current": _three_figures(abs(current).max() * 1e3),
            "load_power": _three_figures(flow.terminal_power * 1e6),
            "reradiated": _three_figures(flow.radiated_power * 1e6),
            "scattered": _three_figures(solution.pattern.radiated_power * 1e6) if pen.at_rest else None,
        }

    return Lab(
        figure,
        draw,
        {
            "theta_deg": slider("Arrives from θ", "°", 10, 170, 90, 2),
            "length": slider("Length", "λ", 0.2, 1.5, 0.5, 0.01),
            "load": choice("Load", LOADS),
        },
        readouts={
            "largest_current": ("Largest current", "mA"),
            "load_power": ("Into the load", "µW"),
            "reradiated": ("Re-radiated, by circuit", "µW"),
            "scattered": ("Scattered, solved", "µW"),
        },
        title="Does a receiving dipole carry the same current as a transmitting one?",
        caption="Everything here is solved, for a wire of 1 mm radius and a wavelength of 1 m. The solid curves "
        "come from driving its feed. The dashes and the dot come from a separate solution, in a wave of 1 V/m. "
        "The scattered power is added up when the slider stops.",
        presets={
            "Open circuit": {"load": LOADS[2]},
            "Full-wave, oblique": {"length": 1, "theta_deg": 50},
            "Full-wave, open": {"length": 1, "load": LOADS[2]},
        },
    )
