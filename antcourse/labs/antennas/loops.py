"""The labs of lesson 7.1."""

import numpy as np

from antcourse import plots, units, waves
from antcourse.antennas import Loop, MagneticDipole
from antcourse.antennas._loops import bearing_voltage, small_loop_q
from antcourse.labs import Lab, choice, count_slider, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.labs.antennas._gain import CIRCLE, draw_gain, dress_gain, gain_dbi
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen
from antcourse.plots._style import SOLVED
from antcourse.units import C

_BEARING = np.radians(50)


@lab("7.1/bearing")
def bearing() -> Lab:
    figure, (plan, meter) = plots.panels("sketch", "plot", widths=(1, 1.15))
    plan.set(xlim=(-1.5, 1.5), ylim=(-1.3, 1.5), title="From above: the loop stands upright")
    meter.set(xlim=(0, 360), ylim=(0, 2.05), xticks=range(0, 361, 90), ylabel="voltage over the loop's best")
    meter.set_xlabel("bearing of the loop's marked edge (degrees)")
    still, turns = Pen(), np.radians(np.arange(361))

    def heading(angle: float) -> complex:
        return complex(1j * np.exp(-1j * angle))  # clockwise from north

    ray = heading(_BEARING)
    tails = ray * (np.linspace(-0.8, 0.8, 5) + 0.9j)
    across = -1.8j * ray
    still.arrows(plan, tails.real, tails.imag, across.real, across.imag, color=ORANGE, head=0.08)
    still.text(plan, -1.15, 0.4, "H", color=ORANGE, fontsize=11)
    still.arrow(plan, (1.65 * ray.real, 1.65 * ray.imag), (ray.real, ray.imag), color=GREY)
    still.text(plan, 1.05, 1.25, "the wave", color=GREY)
    plots.sketch.vector(still, plan, (-1.3, 0.85), (-1.3, 1.3), "N", color=GREY)

    def draw(pen: Pen, turn_deg: float, whip: bool) -> dict:
        turn = np.radians(turn_deg)
        edge, level = 0.7 * heading(turn), float(bearing_voltage(turn - _BEARING, whip))
        pen.line(plan, [-edge.real, edge.real], [-edge.imag, edge.imag], color=INK, linewidth=4)
        pen.dot(plan, edge.real, edge.imag, color=GREEN, markersize=9)
        if whip:
            pen.dot(plan, 0, 0, color=PURPLE, markersize=10)
        pen.line(meter, np.degrees(turns), bearing_voltage(turns - _BEARING, whip), pin=True)
        pen.dot(meter, turn_deg, level, color=GREEN, clip_on=False)
        return {"level_db": round(float(units.field_to_db(level)), 2) if level > 1e-6 else None}

    return Lab(
        figure,
        draw,
        {"turn_deg": slider("Turn the loop", "°", 0, 360, 90, 1), "whip": switch("Add a sense whip")},
        readouts={"level_db": ("Signal, over the loop's best", "dB")},
        title="Where is the transmitter?",
        caption="The wave's E is vertical, and its H (orange) is horizontal. The black bar is the loop, seen from "
        "above. The whip (purple) gives the same voltage from every bearing, phased to add to the loop's.",
        presets={
            "Edge on": {"turn_deg": 50},
            "10° off the peak": {"turn_deg": 60},
            "1° off the null": {"turn_deg": 139},
            "Which side?": {"turn_deg": 230, "whip": True},
        },
        play="turn_deg",
    )


@lab("7.1/efficiency")
def efficiency() -> Lab:
    figure, (ohms, share) = plots.panels("plot", "plot", widths=(1.2, 1))
    for ax in (ohms, share):
        plots.log_axis(ax, "x", 1, 30)
        ax.set_xticks([1, 3, 10, 30], ["1", "3", "10", "30"])
        ax.set_xlabel("frequency (MHz)")
    plots.log_axis(ohms, "y", 1e-8, 1e4, every=2)
    ohms.set_ylabel("resistance (Ω)")
    plots.legend(ohms, {"radiation": BLUE, "loss": RED})
    plots.log_axis(share, "y", 1e-4, 100, every=2)
    share.set(ylabel="efficiency (%)", ylim=(1e-5, 200))
    plots.legend(
        share, {"over λ/10 of wire": {"color": RED, "alpha": 0.15, "linewidth": 8}}, handletextpad=0.9
    )
    sweep = np.geomspace(1e6, 30e6, 40)

    def draw(pen: Pen, diameter: float, turns: int, thickness: float, megahertz: float, metal: str) -> dict:
        frequency, sigma = megahertz * 1e6, waves.CONDUCTIVITY[metal]
        loop = Loop(np.pi * diameter, thickness / 2e3, turns, conductivity=sigma)
        wire, at = turns * loop.perimeter, np.append(sweep, frequency)
        radiation = MagneticDipole(loop.area, turns).radiation_resistance(at)
        loss = waves.wire_loss_resistance(wire, loop.radius, at, sigma)
        percent, limit = 100 * waves.efficiency(radiation, loss), C / (10 * wire)
        for ax, values, colour in ((ohms, radiation, BLUE), (ohms, loss, RED), (share, percent, BLUE)):
            pen.line(ax, sweep / 1e6, values[:-1], color=colour, pin=True)
            pen.dot(ax, megahertz, values[-1], color=colour, clip_on=False)
        for ax in (ohms, share):
            pen.band(ax, min(limit / 1e6, 30), 30, color=RED, alpha=0.1)
        if frequency > limit:
            pen.text(
                share, 0.5, 0.12, "Not a small loop:\nthe formulas fail", xycoords="axes fraction", color=RED
            )
            unknown = dict.fromkeys(("radiation", "loss", "efficiency", "q", "band"))
            return {"wire": wire * frequency / C, **unknown}
        q = small_loop_q(loop, frequency, radiation[-1] + loss[-1])
        return {
            "wire": wire * frequency / C,
            "radiation": 1e3 * radiation[-1],
            "loss": 1e3 * loss[-1],
            "efficiency": percent[-1],
            "q": q,
            "band": waves.fractional_bandwidth(q) * frequency / 1e3,
        }

    return Lab(
        figure,
        draw,
        {
            "diameter": slider("Loop diameter", "m", 0.3, 2, 1, 0.05),
            "turns": count_slider("Turns", 1, 6, 1),
            "thickness": slider("Wire diameter", "mm", 1, 30, 22, 1),
            "megahertz": slider("Frequency", "MHz", 1, 30, 3.6, 0.1),
            "metal": choice("Metal", ["copper", "aluminium", "stainless steel"]),
        },
        readouts={
            "wire": ("All the wire", "λ"),
            "radiation": ("Radiation resistance", "mΩ"),
            "loss": ("Loss resistance", "mΩ"),
            "efficiency": ("Efficiency", "%"),
            "q": ("Q", ""),
            "band": ("Band to VSWR 2", "kHz"),
        },
        title="What makes a small loop efficient?",
        caption="The small-loop formulas, with a perfect tuning capacitor. They do not hold in the shaded band.",
        presets={
            "Two turns": {"turns": 2},
            "Twice as wide": {"diameter": 2},
            "House wire": {"thickness": 2},
            "7.1 MHz": {"megahertz": 7.1},
            "21 MHz": {"megahertz": 21},
        },
    )


@lab("7.1/grow")
def grow() -> Lab:
    figure, (ring, polar, ohms) = plots.panels("sketch", "polar", "plot", widths=(0.8, 1.15, 1))
    ring.set(xlim=(-0.27, 0.27), ylim=(-0.27, 0.27), title="Solved current")
    dress_gain(polar, -20, 5, {"small loop": BLUE, "solved, xz": SOLVED})
    plots.log_axis(ohms, "y", 1e-6, 1e6, every=2)
    ohms.set(xlim=(0, 1.4), xlabel="perimeter (λ)", ylabel="resistance (Ω)")
    plots.legend(ohms, {"formula": BLUE, "solved": SOLVED})
    # One loop at many frequencies is every size at one.
    loop, sizes, still = Loop(1.0, 1e-3, sides=24), np.arange(0.02, 1.41, 0.01), Pen()
    ideal = MagneticDipole(loop.area)
    still.line(ohms, sizes, ideal.radiation_resistance(C * sizes))
    still.line(ohms, sizes, loop.impedance(C * sizes).real, **SOLVED)
    draw_gain(still, polar, gain_dbi(ideal.pattern(C), float(ideal.radiated_power(C)), CIRCLE, 0))

    def draw(pen: Pen, size: float) -> dict:
        solution = loop.wires().solve(C * size)
        levels, z = gain_dbi(solution.pattern, solution.input_power, CIRCLE, 0), solution.impedances[0]
        plots.draw_wires(pen, ring, loop.wires(), solution, view="xy", height=0.09)
        draw_gain(pen, polar, levels, pin=True, **SOLVED)
        pen.dot(ohms, size, z.real, clip_on=False)
        return {
            "formula": float(f"{ideal.radiation_resistance(C * size):.3g}"),
            "resistance": float(f"{z.real:.3g}"),
            "reactance": float(f"{z.imag:.3g}"),
            "axis_dbi": round(levels[len(levels) // 2], 1),
        }

    return Lab(
        figure,
        draw,
        {"size": slider("Perimeter", "λ", 0.02, 1.4, 0.05, 0.01)},
        readouts={
            "formula": ("R by the formula", "Ω"),
            "resistance": ("R, solved", "Ω"),
            "reactance": ("X, solved", "Ω"),
            "axis_dbi": ("Gain on the axis", "dBi"),
        },
        title="When does a loop stop being small?",
        caption="A lossless loop in the xy plane, fed at the green dot. The red curve stands off the wire by the size "
        "of the current. In the pattern, θ = 0° is the loop's axis.",
        presets={"λ/10": {"size": 0.1}, "0.4 λ": {"size": 0.4}, "Resonant": {"size": 1.06}},
        play="size",
        pattern=lambda size: loop.pattern(C * size),
    )
