"""The lab of lesson 3.2."""

import numpy as np

from antcourse import plots, waves
from antcourse.dipoles import ShortDipole
from antcourse.labs import Lab, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen

FREQUENCY = 7.1e6
RADIUS = 2e-3
FLOOR_DBI = -55
FEWEST_OHMS = 0.003


def _dipole(length: float, tip_current: float) -> ShortDipole:
    return ShortDipole(length, RADIUS, waves.CONDUCTIVITY["copper"], tip_current)


@lab("3.2/loading")
def loading() -> Lab:
    figure, (wire, polar, bars) = plots.panels("plot", "polar", "plot", widths=(0.8, 1.25, 0.9))
    wire.set(xlim=(-0.45, 1.1), ylim=(-2.2, 2.2), xticks=[0, 1], yticks=range(-2, 3))
    wire.set(xlabel="I / I(0)", ylabel="z (m)")
    plots.legend(wire, {"current": RED, "same area": GREEN})
    plots.dress_polar(polar)
    polar.set(ylim=(FLOOR_DBI, 5))
    polar.set_yticks([-40, -20, 0], ["", "−20", "0 dBi"], color=GREY, fontsize=8)
    plots.legend(polar, {"gain": BLUE, "directivity": GREY}, bbox_to_anchor=(0.5, 1.12))
    plots.log_axis(bars, "y", FEWEST_OHMS, 1000)
    bars.set(xlim=(-0.6, 2.6), ylabel="resistance (Ω)", title="In series at the feed")
    bars.set_xticks(range(3), ["radiation", "wire", "coil"])
    bars.grid(False, axis="x")
    circle = np.radians(np.linspace(-180, 180, 361))
    directivity = _dipole(2, 0).pattern(FREQUENCY).directivity_at(circle, 0)
    Pen().line(polar, circle, floored_db(directivity, FLOOR_DBI), color=GREY, linewidth=1.2)

    def draw(pen: Pen, length: float, tip_current: float, coil_q: float) -> dict:
        dipole, tip = _dipole(length, tip_current), length / 2
        effective, reactance = dipole.effective_length(FREQUENCY), dipole.impedance(FREQUENCY).imag
        efficiency = dipole.efficiency(FREQUENCY, coil_q)
        z = np.array([-tip, -tip, 0, tip, tip])
        current = dipole.current(z) * [0, 1, 1, 1, 0]
        pen.fill(wire, current, z, color=RED)
        pen.line(wire, current, z, color=RED, pin=True)
        pen.line(wire, [0, 1, 1, 0], effective / 2 * np.array([-1, -1, 1, 1]), color=GREEN, linewidth=1.3)
        hat = 0.4 * tip_current * np.array([-1, 1, 0, 0, -1, 1])
        pen.line(wire, hat, np.repeat([-tip, tip], 3), color=INK, linewidth=2.2)
        pen.line(polar, circle, floored_db(efficiency * directivity, FLOOR_DBI), pin=True)
        radiation, coil = dipole.radiation_resistance(FREQUENCY), waves.coil_resistance(reactance, coil_q)
        parts = ((radiation, BLUE), (dipole.loss_resistance(FREQUENCY), RED), (coil, PURPLE))
        for place, (ohms, colour) in enumerate(parts):
            sides, heights = place + 0.35 * np.array([-1, 1, 1, -1]), np.repeat([FEWEST_OHMS, ohms], 2)
            pen.fill(bars, sides, heights, color=colour, alpha=1)
        return {
            "effective_length": effective,
            "radiation_resistance": radiation,
            "reactance": reactance,
            "coil_resistance": coil,
            "efficiency": 100 * efficiency,
        }

    return Lab(
        figure,
        draw,
        {
            "length": slider("Length", "m", 0.5, 4.2, 2, 0.05),
            "tip_current": slider("Tip current b", "", 0, 0.9, 0, 0.01),
            "coil_q": slider("Q of the coil", "", 30, 800, 200, 10),
        },
        readouts={
            "effective_length": ("Effective length", "m"),
            "radiation_resistance": ("Radiation resistance", "Ω"),
            "reactance": ("Reactance to cancel", "Ω"),
            "coil_resistance": ("Loss in the coil", "Ω"),
            "efficiency": ("Efficiency", "%"),
        },
        title="What buys the most signal: length, hats or a better coil?",
        caption="A copper dipole of 2 mm radius at 7.1 MHz, tuned by a coil at its feed. The green rectangle has "
        "the area of the current, and its height is the effective length. The hats are not to scale.",
        presets={
            "Twice the length": {"length": 4},
            "Hats": {"tip_current": 0.8},
            "Superb coil": {"coil_q": 800},
        },
        pattern=lambda length, tip_current, coil_q: _dipole(length, tip_current).pattern(FREQUENCY),
    )
