"""The lab of lesson 7.4."""

from dataclasses import replace

import numpy as np

from antcourse import plots, units, waves
from antcourse.antennas import Patch
from antcourse.labs import Lab, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.labs.antennas._gain import SKY, draw_gain, dress_gain, shade_ground
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, RED, Pen

_SWEEP = 1 + 0.1 * np.sinh(np.linspace(-4, 4, 81)) / np.sinh(4)  # crowded where the locus moves fastest


def _patch(gigahertz: float, permittivity: float, height: float, loss: float, inset: float) -> Patch:
    metal = waves.CONDUCTIVITY["copper"]
    edge_fed = Patch.resonant(
        gigahertz * 1e9, height / 1e3, permittivity, loss_tangent=loss, conductivity=metal
    )
    return replace(edge_fed, inset=edge_fed.length * inset / 100)


@lab("7.4/design")
def design() -> Lab:
    figure, (plan, side, smith, polar) = plots.panels(
        ("map", "sketch"), "sketch", "polar", widths=(0.8, 1, 1.2)
    )
    plan.set(xlim=(-80, 80), ylim=(-80, 80), xticks=[-50, 0, 50], yticks=[-50, 0, 50], ylabel="mm")
    side.set(xlim=(-1.5, 1.5), ylim=(-0.2, 1.1), title="E, with the height enlarged")
    plots.dress_smith(smith, wavelengths=False)
    smith.set_title("On 50 Ω, over ±10 %")
    dress_gain(polar, -15, 11, {"E plane": BLUE, "H plane": ORANGE})
    shade_ground(polar)
    still, arc = Pen(), np.linspace(0, np.pi / 2, 12)
    plots.draw_vswr_circle(still, smith, 2)
    still.line(side, [-1.5, 1.5], [0, 0], color=INK, linewidth=2.5)
    x, square = np.linspace(-0.9, 0.9, 8), np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j]) / 2

    def draw(pen: Pen, **settings: float) -> dict:
        patch, frequency = _patch(**settings), settings["gigahertz"] * 1e9
        length, width, top = patch.length * 1e3, patch.width * 1e3, 0.2 + 0.3 * settings["height"]
        pen.fill(plan, square.real * length, square.imag * width, color=GREY, alpha=0.6)
        pen.dot(plan, (patch.inset - patch.length / 2) * 1e3, 0, color=GREEN, markersize=4)
        pen.line(side, [-1, 1], [top, top], color=INK, linewidth=2.5)
        strength = -0.9 * top * np.sin(np.pi * x / 2)
        pen.arrows(side, x, (top - strength) / 2, 0, strength, color=BLUE, head=0.09)
        fringe = np.r_[1 + 0.6 * top * np.sin(arc), np.nan]
        pen.line(side, np.r_[fringe, -fringe], np.tile(np.r_[top * np.cos(arc), np.nan], 2), linewidth=1.2)
        pen.line(side, [settings["inset"] / 50 - 1] * 2, [-0.15, top], color=GREEN)

        z = patch.impedance(frequency * _SWEEP)
        locus, middle = units.reflection_coefficient(z), len(_SWEEP) // 2
        pen.line(smith, locus.real, locus.imag, color=RED, pin=True)
        pen.dot(smith, locus[middle].real, locus[middle].imag)
        planes = patch.gain_at(frequency, abs(SKY), np.array([[0], [np.pi / 2]]))  # each is symmetric
        for levels, colour in zip(floored_db(planes, -90), (BLUE, ORANGE), strict=True):
            draw_gain(pen, polar, levels, SKY, color=colour, pin=True)
        return {
            "length": length,
            "width": width,
            "resistance": z[middle].real,
            "band": round(100 * float(waves.fractional_bandwidth(waves.tuned_q(patch, frequency))), 2),
            "efficiency": round(100 * float(patch.efficiency(frequency)), 1),
            "gain_dbi": round(levels.max(), 1),
        }

    return Lab(
        figure,
        draw,
        {
            "inset": slider("Feed inset", "% of L", 0, 45, 0, 0.5),
            "permittivity": slider("Board's εr", "", 1, 10.2, 2.2, 0.1),
            "height": slider("Board's thickness", "mm", 0.4, 2, 1.6, 0.1),
            "loss": slider("Board's tan δ", "", 0, 0.025, 0.001, 0.001),
            "gigahertz": slider("Design frequency", "GHz", 1, 3, 2.44, 0.02),
        },
        readouts={
            "length": ("Length L", "mm"),
            "width": ("Width W", "mm"),
            "resistance": ("R at the feed", "Ω"),
            "band": ("Band, once matched", "%"),
            "efficiency": ("Efficiency", "%"),
            "gain_dbi": ("Gain", "dBi"),
        },
        title="What does the board do to a patch?",
        caption="A copper patch, cut afresh to resonate at each setting. The feed is green, and the circle on the "
        "Smith chart is a VSWR of 2, which also defines the band.",
        presets={
            "Matched": {"inset": 34},
            "Thin": {"inset": 32, "height": 0.8},
            "Ceramic": {"inset": 38.5, "permittivity": 10.2},
            "FR-4": {"inset": 27, "permittivity": 4.4, "loss": 0.02},
            "Air": {"inset": 34.5, "permittivity": 1, "loss": 0},
        },
        pattern=lambda **settings: _patch(**settings).pattern(settings["gigahertz"] * 1e9),
    )
