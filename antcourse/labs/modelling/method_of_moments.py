"""The labs of lesson 8.1."""

from functools import lru_cache
from typing import Any

import numpy as np

from antcourse import plots, units
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles import Dipole
from antcourse.labs import Lab, count_slider, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.modelling import MomentDipole
from antcourse.plots import BLUE, GREY, INK, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED

COUNTS = (3, 7, 15, 31, 47, 63, 95, 127)


@lab("8.1/arches")
def arches() -> Lab:
    figure, (wire, matrix) = plots.panels("plot", "map", widths=(1.7, 1))
    wire.set(xlim=(-0.5, 0.5), ylim=(0, 1.1), xlabel="z over the length", ylabel="|I| over its largest value")
    sine: dict[str, Any] = {"color": BLUE, "linewidth": 1.3}
    plots.legend(wire, {"arches": {"color": GREY, "linewidth": 0.8}, "their sum": RED, "assumed sine": sine})
    matrix.set(xlim=(0, 1), ylim=(0, 1), xticks=[], yticks=[], xlabel="source arch n →")
    matrix.set(ylabel="← testing arch m", title="|Z|, over 80 dB")
    matrix.grid(False)

    def draw(pen: Pen, count: int, length: float, radius: float) -> dict:
        dipole = MomentDipole(length, radius, units.C, count)
        points = max(3, 96 // (count + 1))
        z = np.linspace(-length / 2, length / 2, points * (count + 1) + 1)
        total = abs(dipole.current(z))
        across = dipole.nodes[:, None] + dipole.step * np.linspace(-1, 1, 2 * points + 1)
        shape = dipole.basis(across[0])[:, 0]
        heights = np.outer(abs(dipole.currents), np.append(shape, np.nan))
        largest = max(total.max(), np.nanmax(heights))  # arches in antiphase can outgrow their sum
        places = np.column_stack([across, across[:, -1]]) / length
        pen.line(wire, places.ravel(), heights.ravel() / largest, color=GREY, linewidth=0.8)
        assumed = abs(Dipole(length).current(units.C, z))
        pen.line(wire, z / length, assumed / assumed.max(), **sine)
        pen.line(wire, z / length, total / largest, color=RED, pin=True)
        level = units.field_to_db(dipole.matrix / abs(dipole.matrix).max())
        cells = np.ones((max(1, 120 // count),) * 2)  # keeps a few large cells sharp
        pen.shade(matrix, np.kron(np.maximum(1 + level[::-1] / 80, 0), cells), (0, 1, 0, 1))
        return {
            "resistance": round(dipole.impedance.real, 1),
            "reactance": round(dipole.impedance.imag, 1),
            "directivity_dbi": round(dipole.pattern.directivity_dbi, 2) if pen.at_rest else None,
            "slenderness": dipole.step / radius,
        }

    return Lab(
        figure,
        draw,
        {
            "count": count_slider("Arches N", 3, 63, 5, 2),
            "length": slider("Length", "λ", 0.1, 1.5, 0.5, 0.01),
            "radius": log_slider("Radius", "λ", 1e-5, 1e-2, 1e-3),
        },
        readouts={
            "resistance": ("Resistance", "Ω"),
            "reactance": ("Reactance", "Ω"),
            "directivity_dbi": ("Directivity, at rest", "dBi"),
            "slenderness": ("Segment over radius", ""),
        },
        title="What current does the wire really carry?",
        caption="Left: the size of each arch, and of their phasor sum, beside the sine of chapter 3. Right: the size "
        "of each entry of the matrix, from orange for the largest to white for 80 dB less.",
        presets={
            "Many arches": {"count": 31},
            "Full wave": {"count": 31, "length": 1.0},
            "Thick full wave": {"count": 15, "length": 1.0, "radius": 1e-2},
            "Too many": {"count": 63, "radius": 1e-2},
        },
    )


@lru_cache(maxsize=32)
def _refined(length: float, radius: float) -> ComplexArray:
    return np.array([MomentDipole(length, radius, units.C, count).impedance for count in COUNTS])


@lru_cache(maxsize=32)
def _directivities(length: float, radius: float) -> FloatArray:
    return np.array([MomentDipole(length, radius, units.C, n).pattern.directivity_dbi for n in COUNTS])


@lab("8.1/convergence")
def convergence() -> Lab:
    figure, (ohms, gain) = plots.panels("plot", "plot", widths=(1.4, 1))
    for ax in (ohms, gain):
        plots.log_axis(ax, "x", 3, 127)
        ax.set_xticks([3, 7, 15, 31, 63, 127], ["3", "7", "15", "31", "63", "127"])
        ax.set_xlabel("arches N")
    ohms.set(ylim=(-100, 160), ylabel="at the feed (Ω)")
    gain.set(ylim=(1.9, 2.4), ylabel="directivity (dBi)", title="Drawn when the slider stops")
    plots.legend(ohms, {"R": BLUE, "X": PURPLE, "antcourse.wires": SOLVED})

    def draw(pen: Pen, radius: float, length: float) -> dict:
        z, limit = _refined(length, radius), length / (4 * radius) - 1
        pen.line(ohms, COUNTS, z.real, color=BLUE, marker="o", markersize=3, pin=True)
        pen.line(ohms, COUNTS, z.imag, color=PURPLE, marker="o", markersize=3, pin=True)
        if limit < COUNTS[-1]:
            pen.band(ohms, limit, COUNTS[-1], color=GREY, alpha=0.15)
            pen.text(ohms, 122, 148, "Δ < 4a", ha="right", color=INK)
        if pen.at_rest:
            solved = complex(Dipole(length, radius).wires().impedance(units.C))
            for part in (solved.real, solved.imag):
                pen.line(ohms, [3, 127], [part, part], **SOLVED)
            pen.line(gain, COUNTS, _directivities(length, radius), marker="o", markersize=3)
        few, many = z[COUNTS.index(15)], z[COUNTS.index(63)]
        return {
            "resistance_15": round(few.real, 1),
            "resistance_63": round(many.real, 1),
            "reactance_15": round(few.imag, 1),
            "reactance_63": round(many.imag, 1),
        }

    return Lab(
        figure,
        draw,
        {
            "radius": log_slider("Radius", "λ", 1e-5, 1e-2, 1e-3),
            "length": slider("Length", "λ", 0.46, 0.52, 0.5, 0.005),
        },
        readouts={
            "resistance_15": ("R with 15 arches", "Ω"),
            "resistance_63": ("R with 63", "Ω"),
            "reactance_15": ("X with 15 arches", "Ω"),
            "reactance_63": ("X with 63", "Ω"),
        },
        title="Are more segments always better?",
        caption="One dipole, solved with more and more arches. In the grey band a segment is shorter than four "
        "radii. The dashes are the course's solver, whose feed gap has a fixed width.",
        presets={"Thin wire": {"radius": 1e-5}, "Fat tube": {"radius": 1e-2}},
    )
