"""The labs of lesson 7.2. The wavelength is 1 m throughout."""

from functools import lru_cache

import numpy as np

from antcourse import dipoles, plots, units
from antcourse._types import ComplexArray
from antcourse.antennas import FoldedDipole, Slot
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.labs.antennas._gain import CIRCLE, draw_gain, dress_gain, gain_dbi
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.units import ETA_0, C

_WIDTH, _RADIUS = 0.01, 5e-4
_LENGTHS = np.arange(0.2, 0.701, 0.005)


@lab("7.2/slot")
def slot() -> Lab:
    figure, (face, polar, smith) = plots.panels("sketch", "polar", "sketch", widths=(0.85, 1.15, 1))
    face.set(xlim=(-0.5, 0.5), ylim=(-0.5, 0.5), title="Face on")
    dress_gain(polar, -20, 8, {"E plane": BLUE, "H plane": ORANGE})
    plots.dress_smith(smith, wavelengths=False)
    plots.legend(smith, {"strip": RED, "slot": BLUE, "backed": PURPLE})
    sizes, still = np.arange(0.1, 0.901, 0.01), Pen()
    colours = {"strip": RED, "slot": BLUE, "backed slot": PURPLE}

    def impedance(kind: str, length: float) -> complex:
        opening = Slot(length, _WIDTH, backed=kind == "backed slot")
        return complex((opening.complement if kind == "strip" else opening).impedance(C))

    for kind, colour in colours.items():
        locus = units.reflection_coefficient([impedance(kind, size) for size in sizes], ETA_0 / 2)
        still.line(smith, locus.real, locus.imag, color=colour, linewidth=1.3)

    def draw(pen: Pen, kind: str, length: float) -> dict:
        opening, z = Slot(length, _WIDTH, backed=kind == "backed slot"), impedance(kind, length)
        x = np.linspace(-0.4, 0.4, 3 + 2 * int(length / 0.17)) * length
        shape, ends = opening.complement.current(C, x), np.array([-1, 1, 1, -1]) / 2
        size = 0.16 * shape / abs(shape).max()
        if kind == "strip":
            pattern = dipoles.Turned(opening.complement, (1, 0, 0)).pattern(C)
            pen.fill(face, ends * length, np.roll(ends, 1) * 0.04, color=GREY, alpha=0.8)
        else:
            pattern = opening.pattern(C)
            pen.fill(face, ends, np.roll(ends, 1) * 0.8, color=GREY, alpha=0.35)
            pen.fill(face, ends * length, np.roll(ends, 1) * 0.04, color="white", alpha=1)
        pen.arrows(face, x, -size, 0, 2 * size, color=ORANGE if kind == "strip" else BLUE, head=0.03)
        label = "H, just in front" if kind == "strip" else "E, across the gap"
        pen.text(face, 0, 0.3, label, color=ORANGE if kind == "strip" else BLUE)
        along, across = (gain_dbi(pattern, pattern.radiated_power, CIRCLE, phi) for phi in (0, np.pi / 2))
        for levels, colour in zip(
            (along, across)[:: 1 if kind == "strip" else -1], (BLUE, ORANGE), strict=True
        ):
            draw_gain(pen, polar, levels, color=colour, pin=True)
        here = units.reflection_coefficient(z, ETA_0 / 2)
        pen.dot(smith, here.real, here.imag, pin=True)
        return {"resistance": z.real, "reactance": z.imag, "size": abs(z), "directivity_dbi": across.max()}

    return Lab(
        figure,
        draw,
        {"kind": choice("Antenna", list(colours)), "length": slider("Length", "λ", 0.1, 0.9, 0.5, 0.005)},
        readouts={
            "resistance": ("R", "Ω"),
            "reactance": ("X", "Ω"),
            "size": ("|Z|", "Ω"),
            "directivity_dbi": ("Directivity", "dBi"),
        },
        title="What changes when metal and air change places?",
        caption="Strip and slot are λ/100 wide. The sheet is endless, and θ = 0° is straight out of it. The Smith "
        "chart's centre is η/2 = 188 Ω, and its curves run over all lengths.",
        presets={
            "Half-wave slot": {"kind": "slot"},
            "Resonant slot": {"kind": "slot", "length": 0.475},
            "Short slot": {"kind": "slot", "length": 0.1},
            "With a cavity": {"kind": "backed slot"},
        },
    )


@lru_cache(maxsize=16)
def _rule_kilohms(spacing: float) -> ComplexArray:
    return np.array([FoldedDipole(length, spacing, _RADIUS).rule_impedance(C) for length in _LENGTHS]) / 1e3


@lab("7.2/folded")
def folded() -> Lab:
    figure, (modes, ohms) = plots.panels("plot", "plot", widths=(1.5, 1))
    modes.set(xlim=(-0.7, 7.7), ylim=(-0.38, 0.38), ylabel="z (λ)")
    modes.set_xticks([0.5, 3.5, 6.5], ["antenna mode", "+  line mode", "=  their sum"])
    modes.grid(False)
    plots.legend(modes, {"current at one instant": RED, "solved": SOLVED})
    ohms.set_yscale("asinh", linear_width=0.2)  # so that 300 Ω and the parallel resonance both show
    ohms.set_yticks(
        [-10, -3, -1, -0.3, 0, 0.3, 1, 3, 10], ["−10", "−3", "−1", "−0.3", "0", "0.3", "1", "3", "10"]
    )
    ohms.minorticks_off()
    ohms.set(xlim=(0.19, 0.71), ylim=(-30, 40), xlabel="length (λ)", ylabel="impedance (kΩ)")
    plots.legend(ohms, {"R": BLUE, "X": PURPLE, "solved": {"color": INK, "marker": "o", "linestyle": "none"}})
    along = np.linspace(-0.5, 0.5, 41)

    def draw(pen: Pen, length: float, spacing: float, time_deg: float) -> dict:
        dipole, z = FoldedDipole(length, spacing, _RADIUS), along * length
        antenna, line = dipole.rule_currents(C, z)
        solution = dipole.wires().solve(C)
        fed, other = (solution.current_on(n, z + length / 2).current for n in (0, 2))
        largest = max(abs(each).max() for each in (antenna, line, fed, other, antenna + line, antenna - line))
        scale, gap = 0.5 * np.exp(1j * np.radians(time_deg)) / largest, [np.nan]
        pairs = ((antenna, antenna), (line, -line), (antenna + line, antenna - line))
        for x, (left, right) in zip((0, 3, 6), pairs, strict=True):
            pen.line(modes, x + np.array([0, 0, 1, 1, 0]), z[[0, -1, -1, 0, 0]], color=INK, linewidth=1.5)
            curves = np.r_[x + (left * scale).real, gap, x + 1 + (right * scale).real]
            pen.line(modes, curves, np.r_[z, gap, z], color=RED, pin=True)
        pen.line(
            modes, np.r_[6 + (fed * scale).real, gap, 7 - (other * scale).real], np.r_[z, gap, z], **SOLVED
        )
        pen.dot(modes, 6, 0, color=GREEN)
        pen.line(ohms, [length] * 2, ohms.get_ylim(), color=GREY, linewidth=1)
        pen.line(ohms, _LENGTHS, _rule_kilohms(spacing).real)
        pen.line(ohms, _LENGTHS, _rule_kilohms(spacing).imag, color=PURPLE)
        rule, found = dipole.rule_impedance(C), solution.impedances[0]
        pen.dot(ohms, [length] * 2, [found.real / 1e3, found.imag / 1e3], markersize=5, pin=True)
        values = {"rule_r": rule.real, "rule_x": rule.imag, "solved_r": found.real, "solved_x": found.imag}
        return {name: float(f"{value:.3g}") for name, value in values.items()}

    return Lab(
        figure,
        draw,
        {
            "length": slider("Length", "λ", 0.2, 0.7, 0.47, 0.005),
            "spacing": slider("Spacing", "λ", 0.005, 0.05, 0.01, 0.005),
            "time_deg": slider("Time ωt", "°", 0, 355, 45, 5),
        },
        readouts={
            "rule_r": ("R, two modes", "Ω"),
            "rule_x": ("X, two modes", "Ω"),
            "solved_r": ("R, solved", "Ω"),
            "solved_x": ("X, solved", "Ω"),
        },
        title="Is a folded dipole an antenna or a transmission line?",
        caption="The spacing is drawn enlarged, and an upward current is drawn to the right of its wire. The feed "
        "(green) is at its greatest voltage at ωt = 0.",
        presets={
            "Half-wave": {"length": 0.5, "time_deg": 90},
            "Short": {"length": 0.25, "time_deg": 90},
            "Modes cancel": {"length": 0.3, "time_deg": 90},
            "Wide": {"spacing": 0.05},
        },
        play="time_deg",
        shared=["time_deg"],
    )
