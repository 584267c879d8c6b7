"""The labs of lesson 3.3."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse import dipoles, plots, units
from antcourse._types import ComplexArray
from antcourse.dipoles import Dipole, SeriesRLC
from antcourse.labs import Lab, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, ORANGE, PURPLE, Pen
from antcourse.plots._style import SOLVED
from antcourse.units import C

LENGTHS = np.linspace(0.2, 1.4, 241)  # wavelengths
SWEEP_MHZ = np.linspace(110, 190, 161)


@lru_cache(maxsize=32)
def _solved_lengths(slenderness: float) -> ComplexArray:
    # One dipole at many frequencies is every length of that shape at one.
    return Dipole(1.0, 1 / slenderness).wires().impedance(C * LENGTHS)


@lru_cache(maxsize=32)
def _formula_lengths(slenderness: float) -> ComplexArray:
    curve = Dipole(1.0, 1 / slenderness).impedance(C * LENGTHS)
    return np.where(np.isfinite(curve), curve, complex(np.nan, np.nan))


@lab("3.3/formula-and-solver")
def formula_and_solver() -> Lab:
    figure, (real, imaginary) = plots.panels("plot", "plot")
    plots.log_axis(real, "y", 5, 1e5)
    real.set(xlim=LENGTHS[[0, -1]], xlabel="length (λ)", ylabel="R (Ω)")
    imaginary.set(xlim=LENGTHS[[0, -1]], ylim=(-4, 4), xlabel="length (λ)", ylabel="X (kΩ)")
    plots.legend(real, {"induced EMF": BLUE, "solved": SOLVED})
    plots.legend(imaginary, {"induced EMF": PURPLE, "solved": SOLVED})
    Pen().line(imaginary, LENGTHS[[0, -1]], [0, 0], color=GREY, linewidth=0.8)
    last_swept = [0.0]

    def draw(pen: Pen, length: float, slenderness: float) -> dict:
        dipole = Dipole(1.0, 1 / slenderness)
        curve, formula = _formula_lengths(slenderness), dipole.impedance(C * length)
        pen.line(real, LENGTHS, curve.real)
        pen.line(imaginary, LENGTHS, curve.imag / 1e3, color=PURPLE)
        if pen.at_rest or slenderness == last_swept[0]:
            last_swept[0], curve = slenderness, _solved_lengths(slenderness)
            solved = complex(np.interp(length, LENGTHS, curve))
            pen.line(real, LENGTHS, curve.real, pin=True, **SOLVED)
            pen.line(imaginary, LENGTHS, curve.imag / 1e3, pin=True, **SOLVED)
        else:
            solved = complex(dipole.wires().impedance(C * length))
            pen.text(real, 0.23, 5e4, "stop to solve", ha="left", color=GREY)
        exists = bool(np.isfinite(formula))
        for ax, part, scale, colour in ((real, np.real, 1, BLUE), (imaginary, np.imag, 1e3, PURPLE)):
            pen.dot(ax, length, part(formula) / scale if exists else np.nan, color=colour)
            pen.dot(ax, length, part(solved) / scale, markersize=4.5)
        return {
            "formula_resistance": formula.real if exists else None,
            "solved_resistance": float(f"{solved.real:.3g}"),
            "formula_reactance": formula.imag if exists else None,
            "solved_reactance": float(f"{solved.imag:.3g}"),
        }

    return Lab(
        figure,
        draw,
        {
            "length": slider("Length", "λ", 0.2, 1.4, 0.5, 0.005),
            "slenderness": log_slider("Length over radius", "", 100, 1e5, 1000),
        },
        readouts={
            "formula_resistance": ("R, induced EMF", "Ω"),
            "solved_resistance": ("R, solved", "Ω"),
            "formula_reactance": ("X, induced EMF", "Ω"),
            "solved_reactance": ("X, solved", "Ω"),
        },
        title="How far can the induced-EMF formula be trusted?",
        caption="The impedance at the feed of one dipole as the frequency rises, so that it grows in wavelengths. "
        "At one wavelength the formula is infinite, and its readouts say none.",
        presets={
            "Full-wave": {"length": 1},
            "Full-wave, thin": {"length": 1, "slenderness": 1e5},
            "Full-wave, thick": {"length": 1, "slenderness": 100},
            "Quarter of a wave": {"length": 0.25},
        },
    )


@dataclass(frozen=True)
class _Swept:
    """Stands in for the solved dipole, so that searching for the band's edges solves nothing again."""

    impedances: ComplexArray

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        return np.interp(np.asarray(frequency) / 1e6, SWEEP_MHZ, self.impedances)


@lru_cache(maxsize=32)
def _swept(length: float, radius: float) -> Any:
    return _Swept(Dipole(length, radius).wires().impedance(SWEEP_MHZ * 1e6))


@cache
def _family() -> tuple[scipy.interpolate.RectBivariateSpline, scipy.interpolate.RectBivariateSpline]:
    """Return the solved R and X against the logarithm of length over radius, and length in wavelengths."""
    logs, lengths = np.linspace(1.9, 4.1, 7), np.linspace(0.31, 0.7, 40)
    table = np.array([Dipole(1.0, 10**-log).wires().impedance(C * lengths) for log in logs])
    return scipy.interpolate.RectBivariateSpline(
        logs, lengths, table.real
    ), scipy.interpolate.RectBivariateSpline(logs, lengths, table.imag)


def _looked_up(length: float, radius: float) -> Any:
    """Return `_swept` from a table of solved dipoles, which is quick enough for a moving slider."""
    real, imaginary = (part(np.log10(length / radius), SWEEP_MHZ * 1e6 * length / C)[0] for part in _family())
    return _Swept(real + 1j * imaginary)


@lab("3.3/sweep")
def sweep() -> Lab:
    figure, (ohms, match) = plots.panels("plot", "plot")
    hertz, ends = SWEEP_MHZ * 1e6, SWEEP_MHZ[[0, -1]]
    ohms.set(xlim=ends, ylim=(-250, 250), xlabel="frequency (MHz)", ylabel="impedance (Ω)")
    match.set(xlim=ends, ylim=(1, 5), yticks=range(1, 6), xlabel="frequency (MHz)", ylabel="VSWR")
    plots.legend(ohms, {"R of the RLC": BLUE, "X of the RLC": PURPLE, "solved": SOLVED})
    band_style: dict[str, Any] = {"color": GREEN, "linewidth": 7, "alpha": 0.3}
    fano_style: dict[str, Any] = {"color": ORANGE, "linewidth": 3}
    plots.legend(match, {"RLC": BLUE, "usable band": band_style, "Bode–Fano": fano_style}, handletextpad=0.8)
    Pen().line(ohms, ends, [0, 0], color=GREY, linewidth=0.8)
    _family()  # now, and not at the first touch of a slider

    def draw(pen: Pen, length: float, radius: float, z0: float) -> dict:
        antenna = (_swept if pen.at_rest else _looked_up)(length, radius * 1e-3)
        resonance = dipoles.resonant_frequency(antenna, hertz[0], hertz[-1])
        circuit = SeriesRLC.fitted(antenna, resonance)
        fit, solved = circuit.impedance(hertz), antenna.impedances
        fit_vswr, vswr = units.vswr(units.reflection_coefficient([fit, solved], z0))
        pen.line(ohms, SWEEP_MHZ, fit.real)
        pen.line(ohms, SWEEP_MHZ, fit.imag, color=PURPLE)
        pen.line(match, SWEEP_MHZ, fit_vswr)
        for ax, curve in ((ohms, solved.real), (ohms, solved.imag), (match, vswr)):
            pen.line(ax, SWEEP_MHZ, curve, pin=True, **SOLVED)
        pen.dot(ohms, resonance / 1e6, 0, markersize=5)
        band = dipoles.matched_band(antenna, hertz[vswr.argmin()], z0=z0)
        if band is not None:
            pen.band(match, band.lowest / 1e6, band.highest / 1e6, color=GREEN, alpha=0.2)
        widest = float(dipoles.fano_bandwidth(circuit.q)) * resonance / 1e6
        pen.line(match, resonance / 1e6 + np.array([-0.5, 0.5]) * widest, [2, 2], zorder=1.5, **fano_style)
        return {
            "resonance": round(resonance / 1e6, 1),
            "resistance": round(circuit.resistance, 1),
            "q": round(circuit.q, 1),
            "band": None if band is None else round((band.highest - band.lowest) / 1e6, 1),
            "fano_band": round(widest),
        }

    return Lab(
        figure,
        draw,
        {
            "length": slider("Length", "m", 0.85, 1.1, 1.027, 0.001),
            "radius": log_slider("Wire radius", "mm", 0.1, 10, 1),
            "z0": slider("Feeder impedance", "Ω", 30, 150, 50, 1),
        },
        readouts={
            "resonance": ("Resonant at", "MHz"),
            "resistance": ("R there", "Ω"),
            "q": ("Unloaded Q", ""),
            "band": ("Band with VSWR under 2", "MHz"),
            "fano_band": ("Its Bode–Fano limit", "MHz"),
        },
        title="Where does this dipole resonate, and over what band will it work?",
        caption="A solved dipole (dashes) and the series RLC circuit that fits it at resonance (the dot). The green "
        "band has a VSWR under 2 on the bare feeder. No lossless network could make it wider than the orange bar.",
        presets={
            "Trimmed": {"length": 0.982},
            "Trimmed, 75 Ω": {"length": 0.982, "z0": 75},
            "Tube, 75 Ω": {"length": 0.951, "radius": 10, "z0": 75},
        },
    )
