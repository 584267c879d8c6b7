"""The lab of lesson 2.2."""

from functools import lru_cache

import numpy as np

from antcourse import plots, radiation, waves
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import GREEN, GREY, INK, PURPLE, RED, Pen, sketch
from antcourse.waves._power import instantaneous_power

FREQUENCY = 300e6
FULL_ARROW = 0.06  # metres on the map
FULL_INTENSITY = 0.04  # W/sr; r²S beyond this gets a full arrow


@lab("2.2/sphere")
def sphere() -> Lab:
    figure, (space, trace) = plots.panels("map", "plot", widths=(1, 1.1))
    ticks = [-0.5, 0, 0.5]
    space.set(xlim=(-0.56, 0.56), ylim=(-0.56, 0.56), xticks=ticks, yticks=ticks)
    space.set(xlabel="x (m)", ylabel="z (m)")
    plots.legend(space, {"flowing out": INK, "flowing back": PURPLE})
    trace.set(xlim=(0, 360), ylim=(-0.8, 1.4), xticks=range(0, 361, 90), xlabel="time ωt (°)")
    trace.set_ylabel("power out through the sphere (W)")
    plots.legend(trace, {"at each instant": GREEN, "mean": {"color": INK, "linestyle": "--"}})
    Pen().line(trace, [0, 360], [0, 0], color=GREY, linewidth=0.9)
    # Rings of arrows in the plane φ = 0, with θ signed so that it goes all the way round.
    rings = [(0.085, 10), (0.155, 16), *((r, 24) for r in np.arange(0.225, 0.52, 0.07))]
    r = np.concatenate([np.full(count, radius) for radius, count in rings])
    theta = np.concatenate([np.arange(count) * 2 * np.pi / count for _, count in rings]) + np.pi / 2
    outward = np.sin(theta) + 1j * np.cos(theta)
    degrees = np.linspace(0, 360, 121)

    @lru_cache(maxsize=4)
    def around(length: float) -> tuple:
        fields = radiation.HertzianDipole(length / 100).fields(FREQUENCY, r, theta)
        return fields.e, fields.h

    @lru_cache(maxsize=4)
    def through(length: float, radius: float) -> tuple:
        element = radiation.HertzianDipole(length / 100)

        def fields(theta: np.ndarray, _: np.ndarray) -> tuple:
            on_sphere = element.fields(FREQUENCY, radius, theta)
            return on_sphere.e, on_sphere.h

        watts = instantaneous_power(fields, radius, np.radians(degrees))
        broadside = abs(element.fields(FREQUENCY, radius).e_theta)
        return watts, broadside, element.radiation_resistance(FREQUENCY)

    def draw(pen: Pen, radius: float, time_deg: float, arrows: str, quoted: str, length: float) -> dict:
        e, h = around(length)
        if arrows == "averaged":
            flow = waves.poynting(e, h).real
        else:
            flow = waves.instantaneous_poynting(e, h, np.radians(time_deg))
        spread = r**2 * (flow[:, 0] - 1j * flow[:, 1]) / FULL_INTENSITY
        shaft = FULL_ARROW * np.minimum(abs(spread), 1) ** 0.5 * np.exp(1j * np.angle(spread)) * outward
        tail = r * outward - shaft / 2
        for chosen, colour in ((flow[:, 0] >= 0, INK), (flow[:, 0] < 0, PURPLE)):
            starts, steps = tail[chosen], shaft[chosen]
            width = 1.0 if colour == INK else 1.6
            pen.arrows(space, starts.real, starts.imag, steps.real, steps.imag, color=colour, linewidth=width)
        pen.line(space, [0, 0], [-length / 200, length / 200], color=RED, linewidth=4)
        sketch.circle(pen, space, (0, 0), radius, color=GREEN, linewidth=2)

        watts, broadside, ohms = through(length, radius)
        mean = watts[:-1].mean()
        pen.fill(trace, [0, *degrees, 360], [0, *np.minimum(watts, 0), 0], color=PURPLE, alpha=0.35)
        pen.line(trace, degrees, watts, color=GREEN, pin=True)
        pen.line(trace, [0, 360], [mean, mean], color=INK, linestyle="--", linewidth=1.2)
        pen.line(trace, [time_deg, time_deg], [-0.8, 1.1], color=GREY, linewidth=1)
        scale, half = (1, "½ × ") if quoted == "peak" else (0.5**0.5, "")
        if pen.changed(quoted=quoted, length=length):
            equation.set_text(f"{half}({scale:.4g} A {quoted})² × {ohms:.3g} Ω = {mean:.3g} W")
        return {
            "current": scale,
            "field": scale * broadside,
            "mean": mean,
            "highest": watts.max(),
            "lowest": round(watts.min(), 3),
        }

    equation = trace.text(180, 1.25, "", ha="center", va="center", fontsize=10, backgroundcolor="white")
    return Lab(
        figure,
        draw,
        {
            "radius": slider("Radius of the sphere", "m", 0.09, 0.55, 0.12, 0.01),
            "time_deg": slider("Time ωt", "°", 0, 357, 132, 3),
            "arrows": choice("Arrows", ["instantaneous", "averaged"]),
            "quoted": choice("Quote amplitudes as", ["peak", "RMS"]),
            "length": choice("Length ℓ (cm)", [2.0, 1.5, 1.0]),
        },
        readouts={
            "current": ("Current, as quoted", "A"),
            "field": ("Broadside E, as quoted", "V/m"),
            "mean": ("Mean power", "W"),
            "highest": ("Highest power", "W"),
            "lowest": ("Lowest power", "W"),
        },
        title="How much of the power that leaves a dipole stays away?",
        caption="The Poynting vector round a 300 MHz element (red) that carries 1 A peak, and the power through "
        "the green sphere. An arrow's length goes as the square root of r²S, up to a limit, so that it does "
        "not fade with distance.",
        presets={
            "Large sphere": {"radius": 0.5},
            "Averaged": {"arrows": "averaged"},
            "RMS": {"quoted": "RMS"},
            "Half the length": {"length": 1.0},
        },
        play="time_deg",
        shared=["time_deg"],
    )
