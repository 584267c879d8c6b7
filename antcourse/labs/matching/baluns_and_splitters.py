"""The labs of lesson 6.6."""

from functools import cache
from typing import Any

import numpy as np

from antcourse import matching, plots, units
from antcourse._types import FloatArray
from antcourse.dipoles import Dipole
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.matching import Line, Network, Resistor, Splitter, Stub
from antcourse.matching._splitters import half_circuit_reflections
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen, sketch
from antcourse.plots._style import SOLVED

DIPOLE_HERTZ, DIPOLE_LENGTH, RADIUS = 146e6, 0.97, 2.5e-3
DESIGN_HERTZ = 100e6
SWEEP_MHZ = np.arange(40, 161, 1.0)
FLOOR_DB = -40
SPLITTERS = {
    "bare tee": matching.tee_splitter(),
    "resistive star": matching.resistive_splitter(),
    "Wilkinson": matching.wilkinson(DESIGN_HERTZ),
    **{f"Wilkinson, P₃/P₂ = {ratio}": matching.wilkinson(DESIGN_HERTZ, ratio=ratio) for ratio in (2, 3, 4)},
    "lumped": matching.lumped_splitter(DESIGN_HERTZ),
}


def _choke_ohms(ferrite: float, coil: float, sleeve: float) -> complex:
    """Return the three chokes in series. Each vanishes when its slider is at zero."""
    tube = Line.of_wavelengths(60, sleeve, DIPOLE_HERTZ, loss_db_per_m=0.05)
    return complex(ferrite, coil) + complex(Stub(tube).impedance(DIPOLE_HERTZ))


@lab("6.6/shield-current")
def shield_current() -> Lab:
    figure, (wires, polar) = plots.panels("sketch", "polar", widths=(1, 1.15))
    still, wavelength = Pen(), float(units.wavelength(DIPOLE_HERTZ))
    wires.set(xlim=(-0.55, 0.55), ylim=(-0.93, 0.25), title="The size of the current")
    arm = DIPOLE_LENGTH / wavelength / 2
    still.line(wires, [-arm, arm], [0, 0], color=INK, linewidth=2.5)
    sketch.dimension(still, wires, (-0.42, -0.1), (-0.42, -0.35), "λ/4")
    plots.dress_polar(polar)
    circle = np.radians(np.arange(-180, 181, 2))
    alone = Dipole(DIPOLE_LENGTH).pattern(DIPOLE_HERTZ).intensity(abs(abs(circle) - np.pi / 2), 0)
    still.line(polar, circle, floored_db(alone / alone.max(), -30))
    plots.legend(polar, {"dipole alone": BLUE, "solved, with cable": SOLVED}, bbox_to_anchor=(0.5, 1.1))

    def draw(pen: Pen, cable: float, ferrite: float, coil: float, sleeve: float) -> dict:
        blocking = _choke_ohms(ferrite, coil, sleeve)
        model = matching.coax_fed_dipole(DIPOLE_LENGTH, RADIUS, cable * wavelength, blocking)
        solution = model.solve(DIPOLE_HERTZ)
        arms, shield = solution.current_on(0), solution.current_on(1)
        feed = abs(solution.feed_currents[0])
        scale = 0.2 / max(abs(arms.current).max(), abs(shield.current).max())
        x, (top, _, z) = arms.points[:, 0] / wavelength, shield.points.T / wavelength
        pen.line(wires, x, scale * abs(arms.current), color=RED)
        pen.fill(wires, [top[0], *(top + scale * abs(shield.current))], [0, *z], color=RED, alpha=0.3)
        pen.line(wires, top + scale * abs(shield.current), z, color=RED, pin=True)
        pen.line(wires, top[[0, -1]], z[[0, -1]], color=GREY, linewidth=3)
        if blocking:
            pen.dot(wires, top[0], -0.03, marker="s", color=PURPLE, markersize=8)
        angles = circle if pen.at_rest else circle[::3]
        intensity = solution.pattern.intensity(angles, 0)
        level = floored_db(intensity / intensity.max(), -30)
        pen.line(polar, angles, level, pin=True, clip_on=False, **SOLVED)
        in_null = solution.pattern.intensity(np.pi / 2, np.array([0, np.pi])).max() / intensity.max()
        return {
            "choke": float(f"{abs(blocking):.3g}"),
            "shield": round(100 * abs(shield.current).max() / feed),
            "resistance": round(solution.impedances[0].real),
            "reactance": round(solution.impedances[0].imag),
            "null_db": round(float(units.power_to_db(in_null))),
        }

    return Lab(
        figure,
        draw,
        {
            "cable": slider("Cable length", "λ", 0.05, 0.9, 0.25, 0.01),
            "ferrite": slider("Ferrite's R", "Ω", 0, 2000, 0, 5),
            "coil": slider("Coil's X", "Ω", 0, 2000, 0, 5),
            "sleeve": slider("Sleeve length", "λ", 0, 0.35, 0, 0.005),
        },
        readouts={
            "choke": ("Size of the choke", "Ω"),
            "shield": ("Shield over feed current", "%"),
            "resistance": ("Feed resistance", "Ω"),
            "reactance": ("Feed reactance", "Ω"),
            "null_db": ("Along the arms", "dB"),
        },
        title="When does the cable become part of the antenna?",
        caption="A resonant dipole whose coax (grey) hangs from the left arm and ends in the air, as at a small "
        "battery transmitter. The choke (purple) at the top of the shield is a ferrite, a coil and a 60 Ω "
        "sleeve in series, and 0 leaves one out. The cut is in the page.",
        presets={
            "Lucky length": {"cable": 0.5},
            "Ferrite": {"ferrite": 1000},
            "Unlucky coil": {"cable": 0.1, "coil": 315},
            "Sleeve": {"sleeve": 0.25},
        },
    )


@lab("6.6/even-odd")
def even_odd() -> Lab:
    figure, (smith, sweep) = plots.panels("sketch", "plot")
    plots.dress_smith(smith, wavelengths=False)
    plots.legend(smith, {r"even echo $\Gamma_e$": BLUE, r"odd echo $\Gamma_o$": RED})
    sweep.set(xlim=(40, 160), ylim=(FLOOR_DB - 1, 0), xlabel="frequency (MHz)", ylabel="|S| (dB)")
    plots.legend(sweep, {"echo S22": ORANGE, "leak S32": PURPLE})

    def draw(pen: Pen, arm: float, resistor: float, frequency: float) -> dict:
        hertz, line = np.append(SWEEP_MHZ, frequency) * 1e6, Line.quarter_wave(arm, DESIGN_HERTZ)
        even, odd = half_circuit_reflections(line, resistor, hertz)
        whole = Splitter(arms=(Network([line]),) * 2, bridge=(Resistor(resistor),))
        echo, leak = whole.s_parameters(hertz)[:, 1:, 1].T
        plots.draw_smith_path(pen, smith, [even[-1], odd[-1]], color=PURPLE, linewidth=2.5)
        for gamma, colour, size in ((even, BLUE, 11), (odd, RED, 7)):
            plots.draw_smith_path(pen, smith, gamma[:-1], color=colour, linewidth=1, pin=True)
            pen.dot(smith, gamma[-1].real, gamma[-1].imag, color=colour, markersize=size)
        pen.dot(smith, echo[-1].real, echo[-1].imag, color=ORANGE, markersize=4.5)
        for s, colour in ((echo, ORANGE), (leak, PURPLE)):
            pen.line(sweep, SWEEP_MHZ, floored_db(abs(s[:-1]) ** 2, FLOOR_DB), color=colour, pin=True)
        pen.line(sweep, [frequency] * 2, [FLOOR_DB, 0], color=INK, linewidth=0.8)
        sizes = {"even": even, "odd": odd, "echo": echo, "leak": leak}
        return {name: round(abs(each[-1]), 3) for name, each in sizes.items()}

    return Lab(
        figure,
        draw,
        {
            "arm": slider("Each arm", "Ω", 30, 120, 50, 0.1),
            "resistor": slider("Resistor R", "Ω", 20, 500, 400, 5),
            "frequency": slider("Frequency", "MHz", 40, 160, 100, 1),
        },
        readouts={
            "even": ("|Γe|", ""),
            "odd": ("|Γo|", ""),
            "echo": ("Echo |S22|", ""),
            "leak": ("Leak |S32|", ""),
        },
        title="Which arm and which resistor silence both echoes?",
        caption="The two half circuits, seen from a 50 Ω port 2, with arms that are λg/4 long at 100 MHz. The thin "
        "curves run from 40 to 160 MHz. S22 (orange) is midway between the two echoes, and S32 is half of the "
        "purple line that joins them.",
        presets={
            "Right arms": {"arm": 70.7},
            "Right resistor": {"resistor": 100},
            "Both": {"arm": 70.7, "resistor": 100},
        },
    )


@cache
def _sweep_db(kind: str) -> FloatArray:
    return floored_db(abs(SPLITTERS[kind].s_parameters(SWEEP_MHZ * 1e6)) ** 2, FLOOR_DB)


@lab("6.6/splitter")
def splitter() -> Lab:
    figure, (circuit, bar, sweep) = plots.panels(("sketch", "plot"), "plot", widths=(1.1, 1))
    circuit.set_position((0.01, 0.32, 0.5, 0.67))
    circuit.set(xlim=(0, 12), ylim=(0, 7.6))
    bar.set_position((0.03, 0.13, 0.46, 0.09))
    bar.set(xlim=(0, 100), ylim=(0, 1), yticks=[], xlabel="where the power goes (%)")
    sinks = {"load 2": BLUE, "load 3": GREEN, "heat": RED, "back": GREY}
    swatches = {name: {"color": colour, "linewidth": 7} for name, colour in sinks.items()}
    plots.legend(bar, swatches, handlelength=0.4, handletextpad=0.8)
    sweep.set(xlim=(40, 160), ylim=(FLOOR_DB - 1, 9), yticks=range(FLOOR_DB, 1, 10), xlabel="frequency (MHz)")
    sweep.set_ylabel("|S| (dB)")
    # The other three follow by reciprocity.
    curves = {
        "S21": (1, 0, BLUE, "-"),
        "S31": (2, 0, GREEN, ":"),
        "S11": (0, 0, GREY, "-"),
        "S32": (2, 1, PURPLE, "-"),
        "S22": (1, 1, ORANGE, "-"),
        "S33": (2, 2, INK, ":"),
    }
    styles: dict[str, dict[str, Any]] = {
        name: {"color": colour, "linestyle": dashes} for name, (*_, colour, dashes) in curves.items()
    }
    for name in ("S21", "S11"):  # wide enough to show round an equal curve
        styles[name] |= {"linewidth": 4}
    plots.legend(sweep, styles, loc="upper center", ncols=3, bbox_to_anchor=(0.5, 1.1), columnspacing=1)

    def draw(pen: Pen, frequency: float, reflection: float, kind: str) -> dict:
        chosen, levels = SPLITTERS[kind], _sweep_db(kind)
        if pen.changed(kind=kind):  # its labels are too slow to draw in every frame
            for artist in [*circuit.lines, *circuit.texts]:
                artist.remove()
            plots.draw_schematic(Pen(), circuit, chosen)
        for name, (row, column, *_) in curves.items():
            pen.line(sweep, SWEEP_MHZ, levels[:, row, column], pin=name == "S32", **styles[name])
        pen.line(sweep, [frequency] * 2, [FLOOR_DB, 0], color=INK, linewidth=0.8)
        flow = chosen.powers(frequency * 1e6, reflections=(0, 0, reflection))
        shares = np.round(100 * np.array([*flow.absorbed[1:], flow.heat, flow.absorbed[0]]), 6)
        for stop, share, colour in zip(np.cumsum(shares), shares, sinks.values(), strict=True):
            pen.fill(bar, stop - share * np.array([1, 0, 0, 1]), [0, 0, 1, 1], color=colour, alpha=1)
        leak = round(100 * abs(chosen.s_parameters(frequency * 1e6)[2, 1]) ** 2, 6)
        return dict(zip(("second", "third", "heat", "back"), shares, strict=True)) | {"leak": leak}

    return Lab(
        figure,
        draw,
        {
            "frequency": slider("Frequency", "MHz", 40, 160, 100, 1),
            "reflection": slider("Γ of load 3", "", -1, 1, 0, 0.05),
            "kind": choice("Splitter", list(SPLITTERS), "Wilkinson"),
        },
        readouts={
            "second": ("In load 2", "%"),
            "third": ("In load 3", "%"),
            "heat": ("Heat in the splitter", "%"),
            "back": ("Back to the source", "%"),
            "leak": ("Leak between outputs", "%"),
        },
        title="Does one output notice a fault on the other?",
        caption="A 50 Ω splitter for 100 MHz, driven at port 1. Its S-parameters are for matched ports, so load 3 "
        f"changes only the bar. Curves below −{-FLOOR_DB} dB lie on the floor.",
        presets={
            "Load 3 falls off": {"reflection": 1},
            "Tee": {"kind": "bare tee"},
            "Tee, load 3 shorted": {"kind": "bare tee", "reflection": -1},
            "Two to one": {"kind": "Wilkinson, P₃/P₂ = 2"},
        },
    )
