"""The labs of lesson 2.4."""

from typing import Any

import numpy as np

from antcourse import plots, units, waves
from antcourse.dipoles import Dipole
from antcourse.labs import Lab, choice, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen, sketch
from antcourse.waves._small_antennas import capped_impedance

CAP_FREQUENCY = 433.92e6


@lab("2.4/limit")
def limit() -> Lab:
    figure, (quality, band) = plots.panels("plot", "plot")
    ka = np.geomspace(0.02, 1.5, 60)
    for ax in (quality, band):
        plots.log_axis(ax, "x", ka[0], ka[-1])
        ax.set_xticks([0.03, 0.1, 0.3, 1], ["0.03", "0.1", "0.3", "1"])
        ax.set_xlabel("electrical size ka")
    plots.log_axis(quality, "y", 1, 1e7)
    plots.log_axis(band, "y", 1e-5, 200)
    quality.set_ylabel("Q")
    band.set_ylabel("bandwidth (%)")
    lossless: dict[str, Any] = {"color": INK, "linewidth": 1, "linestyle": ":"}
    plots.legend(quality, {"Chu limit": INK, "wire dipole": PURPLE})
    plots.legend(band, {"Chu limit with no loss": lossless})
    still = Pen()
    still.line(quality, ka, waves.chu_q(ka), **lossless)
    still.line(band, ka, 100 * waves.fractional_bandwidth(waves.chu_q(ka)), **lossless)
    still.text(quality, 0.023, 3, "forbidden", ha="left", color=RED)
    still.text(band, 0.023, 60, "forbidden", ha="left", color=RED)
    # A dipole 2 m long has a = 1 m, so its ka is the wavenumber.
    dipole, hertz_per_ka = Dipole(2, 2e-3), 1 / units.wavenumber(1)
    dipole_q = waves.tuned_q(dipole, ka * hertz_per_ka)

    def draw(pen: Pen, radius: float, frequency: float, efficiency: float) -> dict:
        size, share = waves.electrical_size(radius * 1e-3, frequency * 1e6), efficiency / 100
        curves = np.array([waves.chu_q(ka, share), share * dipole_q])
        here = np.array([waves.chu_q(size, share), share * waves.tuned_q(dipole, size * hertz_per_ka)])
        widths, width_here = 100 * waves.fractional_bandwidth(curves), 100 * waves.fractional_bandwidth(here)
        for ax, (bound, wire), marks, edge in (
            (quality, curves, here, 1e-3),
            (band, widths, width_here, 1e4),
        ):
            pen.fill(ax, [ka[0], *ka, ka[-1]], [edge, *bound, edge], color=RED, alpha=0.12)
            pen.line(ax, ka, bound, color=INK)
            pen.line(ax, ka, wire, color=PURPLE)
            pen.dot(ax, [size, size], marks, color=GREEN, marker="s", pin=True)
        megahertz = np.where(here >= 1, width_here / 100 * frequency, np.nan)
        return {
            "electrical_size": size,
            "lowest_q": here[0],
            "widest_band": megahertz[0],
            "dipole_q": here[1],
            "dipole_band": megahertz[1],
        }

    return Lab(
        figure,
        draw,
        {
            "radius": slider("Sphere radius a", "mm", 10, 70, 20, 1),
            "frequency": slider("Frequency", "MHz", 100, 1000, 868, 2),
            "efficiency": slider("Efficiency", "%", 5, 100, 100, 5),
        },
        readouts={
            "electrical_size": ("Electrical size ka", ""),
            "lowest_q": ("Lowest possible Q", ""),
            "widest_band": ("Widest possible band", "MHz"),
            "dipole_q": ("Q of the wire dipole", ""),
            "dipole_band": ("Its band", "MHz"),
        },
        title="How much bandwidth fits in a sphere?",
        caption="Bandwidth is at a VSWR of 2. The dipole spans the sphere, its wire radius is a thousandth of its "
        "length, and it has the same efficiency. Green squares mark your size. Below Q = 1 no band is read out.",
        presets={
            "Half the size": {"radius": 10},
            "Key fob": {"radius": 15, "frequency": 434, "efficiency": 10},
            "Handset, 700 MHz": {"radius": 70, "frequency": 700, "efficiency": 60},
            "Handset, FM radio": {"radius": 70, "frequency": 100, "efficiency": 60},
        },
    )


@lab("2.4/wheeler-cap")
def wheeler_cap() -> Lab:
    figure, (space, meter) = plots.panels("map", "plot", widths=(1, 1.25))
    space.set(xlim=(-36, 36), ylim=(-36, 36), xlabel="x (cm)", ylabel="z (cm)")
    meter.set(xlim=(300, 600), xlabel="frequency (MHz)", ylabel="input resistance (Ω)")
    plots.log_axis(meter, "y", 0.8, 80)
    meter.set_yticks([1, 2, 5, 10, 20, 50], ["1", "2", "5", "10", "20", "50"])
    plots.legend(meter, {"meter": GREEN, "in the open": BLUE, "true loss": RED})
    still, radian_cm = Pen(), 100 / float(units.wavenumber(CAP_FREQUENCY))
    still.line(meter, [CAP_FREQUENCY / 1e6] * 2, meter.get_ylim(), color=GREY, linewidth=1)
    sketch.circle(still, space, (0, 0), radian_cm, linestyle="--")
    plots.legend(space, {"radian sphere": {"color": GREY, "linewidth": 1, "linestyle": "--"}, "cap": INK})
    arc = np.append(np.exp(1j * np.linspace(-0.7, 0.7, 25)), np.nan)
    fronts = np.outer([-33, -25, -17, 17, 25, 33], arc).ravel()
    steel, coarse = waves.CONDUCTIVITY["stainless steel"], np.linspace(300e6, 600e6, 31)
    around_resonance = 1 + np.outer([-1, 1], np.geomspace(1e-4, 0.06, 16)).ravel()

    def draw(pen: Pen, capped: bool, cap_radius: float, length: float, coil_q: int) -> dict:
        dipole, metres = Dipole(length / 100, 0.5e-3, waves.CONDUCTIVITY["copper"]), cap_radius / 100
        sweep = np.sort(np.append(coarse, waves.cap_resonance(metres) * around_resonance))
        hertz = np.append(sweep, CAP_FREQUENCY)
        impedance, radiation = dipole.impedance(hertz), dipole.radiation_resistance(hertz)
        loss = dipole.loss_resistance(hertz) + waves.coil_resistance(impedance.imag, coil_q)
        in_open = loss + radiation
        reading = loss + capped_impedance(radiation, metres, hertz, steel).real if capped else in_open

        pen.line(space, [0, 0], [-length / 2, length / 2], color=RED, linewidth=2.5)
        if capped:
            sketch.circle(pen, space, (0, 0), cap_radius, color=INK, linewidth=2.5)
        else:
            pen.line(space, fronts.real, fronts.imag, linewidth=1.2)
        pen.line(meter, sweep / 1e6, reading[:-1], color=GREEN, linewidth=4, alpha=0.6, pin=True)
        pen.line(meter, sweep / 1e6, in_open[:-1], linewidth=1.2)
        pen.line(meter, sweep / 1e6, loss[:-1], color=RED, linewidth=1.2)
        pen.dot(meter, CAP_FREQUENCY / 1e6, reading[-1], color=GREEN, marker="s", markersize=8)
        measurable = capped and reading[-1] <= in_open[-1]
        return {
            "open_resistance": in_open[-1],
            "reading": reading[-1],
            "measured": 100 * waves.wheeler_efficiency(in_open[-1], reading[-1]) if measurable else None,
            "efficiency": 100 * waves.efficiency(radiation[-1], loss[-1]),
        }

    return Lab(
        figure,
        draw,
        {
            "capped": switch("Cap on", True),
            "cap_radius": slider("Cap radius b", "cm", 8, 34, 11, 0.1),
            "length": slider("Dipole length", "cm", 3, 8, 7, 0.5),
            "coil_q": choice("Q of the tuning coil", [50, 100, 200, 400, 800], 200),
        },
        readouts={
            "open_resistance": ("Resistance in the open", "Ω"),
            "reading": ("The meter reads", "Ω"),
            "measured": ("1 − Rcap/Ropen", "%"),
            "efficiency": ("True efficiency", "%"),
        },
        title="Can a resistance meter tell radiation from heat?",
        caption="A short copper dipole (red) with its tuning coil, at the centre of a stainless steel sphere. "
        "The readouts are taken at 433.92 MHz, on the grey line.",
        presets={
            "Cap off": {"capped": False},
            "Poor coil": {"coil_q": 50},
            "Cap too large": {"cap_radius": 30},
        },
    )
