"""The labs of lesson 3.1. The wavelength is 1 m throughout, so metres are wavelengths."""

from typing import Any

import numpy as np

from antcourse import plots, waves
from antcourse.dipoles import Dipole
from antcourse.dipoles._elements import element_phasors
from antcourse.labs import Lab, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.units import C


def _wire_panel(ax: Any, reach: float) -> None:
    ax.set(xlim=(-1.15, 1.15), ylim=(-reach, reach), xticks=[-1, 0, 1], xlabel="$I/I_m$", ylabel="z (λ)")
    ax.set_title("Current")


def _draw_wire(pen: Pen, ax: Any, dipole: Dipole) -> None:
    z = np.linspace(-0.5, 0.5, 121) * dipole.length
    pen.line(ax, [0, 0], z[[0, -1]], color=INK, linewidth=2.5)
    pen.line(ax, dipole.current(C, z), z, color=RED, pin=True)
    pen.dot(ax, dipole.current(C, 0), 0, color=GREEN)


@lab("3.1/length")
def length() -> Lab:
    figure, (wire, polar, gain, ohms) = plots.panels(
        "plot", "polar", ("plot", "plot"), widths=(0.6, 1.25, 1.05)
    )
    _wire_panel(wire, 1.55)
    plots.dress_polar(polar)
    polar.set_title("Pattern, below its own peak")
    gain.set(xlim=(0, 3), ylim=(0, 4), yticks=[0, 2, 4], xlabel="length (λ)", ylabel="directivity")
    plots.legend(gain, {"peak": BLUE, "broadside": GREY})
    plots.log_axis(ohms, "y", 0.01, 1e4, every=2)
    ohms.set(xlim=(0, 3), xlabel="length (λ)", ylabel="resistance (Ω)")
    plots.legend(ohms, {"$R_m$": PURPLE, r"$R_\mathrm{in}$": GREEN})

    # One dipole at many frequencies is every length at one.
    lengths, unit, still = np.arange(0.025, 3, 0.01), Dipole(1.0), Pen()
    shapes = unit.pattern_factor(C * lengths[:, None], np.radians(np.arange(1, 91))) ** 2
    spread = waves.directivity(shapes, 2 * np.pi * unit.pattern_integral(C * lengths)[:, None])
    still.line(gain, lengths, spread[:, -1], color=GREY, linewidth=1.2)
    still.line(gain, lengths, spread.max(axis=1), linewidth=1.5)
    still.line(ohms, lengths, unit.radiation_resistance(C * lengths), color=GREEN, linewidth=1.5)
    still.line(ohms, lengths, unit.crest_resistance(C * lengths), color=PURPLE, linewidth=1.5)

    def draw(pen: Pen, length: float) -> dict:
        dipole = Dipole(length)
        pattern = dipole.pattern(C)
        cut, crest, feed = pattern.cut(phi_deg=0), dipole.crest_resistance(C), dipole.radiation_resistance(C)
        directivity = waves.directivity(cut.peak_intensity, crest / 2)  # the watts of Im = 1 A
        _draw_wire(pen, wire, dipole)
        plots.draw_cut(pen, polar, cut)
        pen.dot(gain, length, directivity, markersize=5, clip_on=False)
        pen.dot(ohms, [length] * 2, np.minimum([crest, feed], 1e4), markersize=5, clip_on=False)
        return {
            "directivity": directivity,
            "peak_deg": abs(cut.peak_deg),
            "beamwidth_deg": cut.beamwidth_deg,
            "sidelobe_level_db": cut.sidelobe_level_db,
            "crest_resistance": crest,
            "feed_resistance": feed,
        }

    return Lab(
        figure,
        draw,
        {"length": slider("Length", "λ", 0.05, 3, 0.5, 0.01)},
        readouts={
            "directivity": ("Directivity", ""),
            "peak_deg": ("Peak at θ", "°"),
            "beamwidth_deg": ("Beamwidth", "°"),
            "sidelobe_level_db": ("Highest sidelobe", "dB"),
            "crest_resistance": ("Rm, at the crest", "Ω"),
            "feed_resistance": ("Rin, at the feed", "Ω"),
        },
        title="Is a longer dipole a better one?",
        caption="The assumed sine (red), with the feed current in green, and all that follows from it. On the "
        "pattern, red dots mark half power and a triangle the highest sidelobe.",
        presets={
            "Short": {"length": 0.1},
            "Full-wave": {"length": 1},
            "Best broadside": {"length": 1.27},
            "1.5 λ": {"length": 1.5},
            "2 λ": {"length": 2},
        },
        play="length",
        pattern=lambda length: Dipole(length).pattern(C),
    )


@lab("3.1/phasors")
def phasors() -> Lab:
    figure, (wire, chain, factor) = plots.panels("plot", "map", "plot", widths=(0.55, 1.25, 1))
    _wire_panel(wire, 1.05)
    wire.set_yticks([-1, -0.5, 0, 0.5, 1])
    chain.set(
        xlim=(-1.6, 1.6), ylim=(-1.6, 1.6), yticks=[-1, 0, 1], xlabel="real part", ylabel="imaginary part"
    )
    plots.legend(chain, {"elements": RED, "their sum": BLUE})
    factor.set(xlim=(0, 180), xticks=range(0, 181, 45), ylim=(0, 2.5), xlabel="θ (degrees)", ylabel="|F|")
    factor.set_title("The sum times sin θ")
    angles_deg = np.arange(181)

    def draw(pen: Pen, theta_deg: float, length: float) -> dict:
        dipole, theta = Dipole(length), np.radians(theta_deg)
        steps = element_phasors(dipole, C, theta, count=240)
        total = steps.sum()
        # Centred on the origin, so that the chain stays in view whichever way it curls.
        path = np.append(0, steps.cumsum()) - total / 2
        _draw_wire(pen, wire, dipole)
        pen.line(chain, path.real, path.imag, color=RED, marker="o", markevery=12, markersize=3, pin=True)
        if abs(total) > 0.02:
            pen.arrow(chain, (path[0].real, 0), (path[-1].real, 0), color=BLUE, linewidth=1.6, zorder=1.5)
        pen.line(factor, angles_deg, abs(dipole.pattern_factor(C, np.radians(angles_deg))), pin=True)
        pen.dot(factor, theta_deg, abs(total) * np.sin(theta), color=GREEN, clip_on=False)
        return {
            "straight": round(abs(steps).sum(), 2),
            "sum": round(abs(total), 2),
            "factor": round(abs(float(dipole.pattern_factor(C, theta))), 2),
        }

    return Lab(
        figure,
        draw,
        {
            "theta_deg": slider("Direction θ", "°", 0, 180, 60, 1),
            "length": slider("Length", "λ", 0.1, 2, 1, 0.01),
        },
        readouts={
            "straight": ("The chain, pulled straight", ""),
            "sum": ("From its start to its end", ""),
            "factor": ("|F|", ""),
        },
        title="Why do the elements cancel in some directions?",
        caption="Middle: each element's I(z)·exp(jkz cos θ)·k dz/2, laid head to tail from the lower tip to the "
        "upper. A dot marks every twentieth of the wire. Right: the green dot is this sum times sin θ.",
        presets={
            "Broadside": {"theta_deg": 90},
            "Half-wave": {"length": 0.5},
            "2 λ, broadside": {"length": 2, "theta_deg": 90},
            "2 λ, on a lobe": {"length": 2, "theta_deg": 58},
        },
        play="theta_deg",
    )


@lab("3.1/solved")
def solved() -> Lab:
    figure, (wire, polar) = plots.panels("plot", "polar", widths=(1.2, 1))
    wire.set(xlim=(-0.52, 0.52), ylim=(0, 1.08), xticks=[-0.5, -0.25, 0, 0.25, 0.5], xlabel="z / length")
    wire.set_ylabel("|I| over its largest value")
    plots.legend(wire, {"assumed sine": RED, "its pattern": BLUE, "solved": SOLVED})
    plots.dress_polar(polar)
    along, theta = np.linspace(0, 1, 201), np.radians(np.arange(181))
    both_sides = np.append(-theta[::-1], theta)

    def draw(pen: Pen, length: float, radius: float) -> dict:
        dipole = Dipole(length, radius)
        solution = dipole.wires().solve(C)
        results: dict[str, float] = {}
        assumed, found = (
            dipole.current(C, (along - 0.5) * length),
            solution.current_on(0, along * length).current,
        )
        for name, current, pattern, on_wire, on_polar in (
            ("assumed", assumed, dipole.pattern(C), {"color": RED}, {"color": BLUE}),
            ("solved", found, solution.pattern, SOLVED, SOLVED),
        ):
            shape, spread = abs(current) / abs(current).max(), pattern.directivity_at(theta, 0)
            level = floored_db(spread / spread.max(), -30)
            pen.line(wire, along - 0.5, shape, pin=name == "solved", **on_wire)
            pen.line(polar, both_sides, np.append(level[::-1], level), clip_on=False, **on_polar)
            results |= {f"{name}_feed": round(shape[100], 2), f"{name}_directivity": round(spread.max(), 2)}
        return dict(sorted(results.items(), key=lambda item: item[0].endswith("directivity")))

    return Lab(
        figure,
        draw,
        {
            "length": slider("Length", "λ", 0.1, 2, 0.5, 0.01),
            "radius": log_slider("Wire radius", "λ", 1e-6, 1e-2, 1e-3),
        },
        readouts={
            "assumed_feed": ("Feed over largest I, sine", ""),
            "solved_feed": ("Feed over largest I, solved", ""),
            "assumed_directivity": ("Directivity, sine", ""),
            "solved_directivity": ("Directivity, solved", ""),
        },
        title="Is the current really a sine?",
        caption="The size of the current along the wire, and the pattern below its own peak. The solid curves "
        "assume a sine and know nothing of the radius. The black dashes are solved.",
        presets={
            "Full-wave": {"length": 1},
            "Full-wave, hair-thin": {"length": 1, "radius": 1e-6},
            "Full-wave, tube": {"length": 1, "radius": 1e-2},
            "1.25 λ, tube": {"length": 1.25, "radius": 1e-2},
        },
        pattern=lambda length, radius: Dipole(length, radius).wires().pattern(C),
    )
