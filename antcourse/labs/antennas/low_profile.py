"""The labs of lesson 7.9."""

import numpy as np

from antcourse import plots, units, waves
from antcourse.antennas import PIFA, DielectricResonator, InvertedF, InvertedL
from antcourse.labs import Lab, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.labs._solving import say_solving
from antcourse.labs.antennas._currents import draw_current_dots, skeleton
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, sketch
from antcourse.plots._style import SOLVED
from antcourse.units import C

_RADIUS = 3e-4
_BOX = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j])


def _bent(height: float, whole: float, shorted: bool, tap: float) -> InvertedL | InvertedF:
    top = whole - height
    if shorted:
        return InvertedF(height, top, min(tap, 0.8 * top), _RADIUS)
    return InvertedL(height, top, _RADIUS)


@lab("7.9/bend")
def bend() -> Lab:
    figure, (side, smith) = plots.panels("sketch", "sketch", widths=(1.1, 1))
    side.set(xlim=(-0.08, 0.3), ylim=(-0.1, 0.27))
    plots.legend(side, {"solved current": RED, "image": GREY})
    plots.dress_smith(smith, wavelengths=False)
    smith.set_title("On 50 Ω, over ±15 %")
    still, sweep = Pen(), C * (1 + 0.15 * np.sinh(np.linspace(-3, 3, 61)) / np.sinh(3))
    still.fill(side, 0.11 + 0.19 * _BOX.real, -0.05 + 0.05 * _BOX.imag, color=GREY, alpha=0.15)
    plots.draw_vswr_circle(still, smith, 2)

    def draw(pen: Pen, height: float, whole: float, shorted: bool, tap: float) -> dict:
        antenna = _bent(height, whole, shorted, tap)
        model = antenna.wires()
        solution = model.solve(C)
        plots.draw_wires(pen, side, model, solution, view="xz", height=0.035)
        image = skeleton(model)
        pen.line(side, image[:, 0], -image[:, 2], color=GREY)
        z = solution.impedances[0]
        here = units.reflection_coefficient(z)
        pen.dot(smith, here.real, here.imag)
        rule = None
        if height <= 0.1 and not shorted:
            rule = float(f"{InvertedL(height, whole - height, _RADIUS).rule_radiation_resistance(C):.3g}")
        readouts = {
            "rule": rule,
            "resistance": float(f"{z.real:.3g}"),
            "reactance": round(z.imag),
            "band": None,
        }
        if not pen.at_rest:
            say_solving(pen, smith)
            return readouts
        locus = units.reflection_coefficient(model.impedance(sweep))
        pen.line(smith, locus.real, locus.imag, pin=True)
        return readouts | {"band": round(100 * float(waves.fractional_bandwidth(waves.tuned_q(model, C))), 1)}

    return Lab(
        figure,
        draw,
        {
            "height": slider("Height h", "λ", 0.02, 0.22, 0.22, 0.005),
            "whole": slider("Height plus top", "λ", 0.23, 0.29, 0.245, 0.001),
            "shorted": switch("Short it, and feed by a tap"),
            "tap": slider("Tap, from the short", "λ", 0.002, 0.04, 0.004, 0.001),
        },
        readouts={
            "rule": ("R of a low L, by the rule", "Ω"),
            "resistance": ("R, solved", "Ω"),
            "reactance": ("X, solved", "Ω"),
            "band": ("Band, once matched", "%"),
        },
        title="What does bending a whip cost?",
        caption="A wire over perfect ground, fed at the green dot. The circle on the chart is a VSWR of 2, which also "
        "defines the band. The tap counts only once the riser is shorted.",
        presets={
            "Inverted-L": {"height": 0.08, "whole": 0.25},
            "Lower still": {"height": 0.04, "whole": 0.25},
            "Inverted-F": {"height": 0.08, "whole": 0.267, "shorted": True},
            "Wider tap": {"height": 0.08, "whole": 0.283, "shorted": True, "tap": 0.015},
        },
        pattern=lambda **settings: _bent(**settings).pattern(C),
    )


@lab("7.9/plate")
def plate() -> Lab:
    figure, (view, ohms) = plots.panels("sketch", "plot", widths=(1, 1.1))
    view.set(xlim=(-24, 37), ylim=(-22, 16), title="The current at resonance")
    ohms.set(xlim=(0.6, 2), ylim=(0, 1.1), xlabel="frequency (GHz)", ylabel="R over its peak")
    plots.legend(ohms, {"the rule": BLUE, "solved": SOLVED})
    sweep = np.geomspace(0.6e9, 2e9, 241)

    def draw(pen: Pen, shorted: float, width: float, height: float) -> dict:
        antenna = PIFA(0.04, width / 1e3, height / 1e3, tap=0.007, short_width=width / 1e3 * (shorted / 100))
        model, rule = antenna.wires(), antenna.rule_frequency
        ends = skeleton(model)
        shadow = np.c_[20 * (_BOX.real + 1), width / 2 * (_BOX.imag + 1), np.zeros(len(_BOX))]
        pen.fill(view, *sketch.project(shadow), color=GREY, alpha=0.2)
        pen.line(view, *sketch.project(ends * 1e3), color=GREY, linewidth=1)
        pen.dot(view, *sketch.project((7, 0, 0)), color=GREEN, zorder=5)
        pen.line(ohms, [rule / 1e9] * 2, [0, 1.1], pin=True)
        if not pen.at_rest:
            say_solving(pen, ohms)
            return {"rule": round(rule / 1e6), "solved": None}
        resistance = model.impedance(sweep).real
        peak = sweep[resistance.argmax()]
        solution = model.solve(peak)
        draw_current_dots(pen, view, *sketch.project(solution.positions * 1e3), solution.currents)
        pen.line(ohms, sweep / 1e9, resistance / resistance.max(), pin=True, **SOLVED)
        return {"rule": round(rule / 1e6), "solved": round(peak / 1e6, -1)}

    return Lab(
        figure,
        draw,
        {
            "shorted": slider("Edge shorted", "%", 0, 100, 100, 25),
            "width": slider("Width w", "mm", 12, 40, 26, 2),
            "height": slider("Height h", "mm", 5, 12, 8, 1),
        },
        readouts={"rule": ("Resonance, by the rule", "MHz"), "solved": ("Peak of R, solved", "MHz")},
        title="How does a narrower short shrink a PIFA?",
        caption="A plate 40 mm long over endless ground, solved as a grid of wires. Each step in the size of the red "
        "dots is a factor of two in current. The feed is green, and the plate's shadow is grey.",
        presets={
            "Half shorted": {"shorted": 50},
            "One pin": {"shorted": 0},
            "Wide, one pin": {"shorted": 0, "width": 40},
        },
    )


@lab("7.9/resonator")
def resonator() -> Lab:
    figure, (section, curve) = plots.panels("map", "plot", widths=(1.5, 1))
    section.set(xlim=(-16, 16), ylim=(-1.5, 19), xlabel="x (mm)", ylabel="z (mm)", title="E in the cylinder")
    curve.set(xlim=(10, 80), ylim=(0, 13), xlabel="εr", ylabel="resonance (GHz)")
    Pen().fill(section, 16 * _BOX.real, _BOX.imag - 1, color=GREY, alpha=0.4)
    across, up = np.meshgrid(np.linspace(-0.9, 0.9, 9), np.linspace(0.1, 0.9, 5))
    permittivities = np.geomspace(10, 80, 15)

    def draw(pen: Pen, permittivity: float, radius: float, height: float) -> dict:
        x, z = across * radius, up * height
        puck = DielectricResonator(radius / 1e3, height / 1e3, permittivity)
        field = puck.mode_field(np.stack([x, 0 * x, z], axis=-1) / 1e3)
        field *= 0.22 * np.sqrt(radius * height) / abs(field).max()
        pen.line(section, radius * _BOX.real, height * (_BOX.imag + 1) / 2, color=INK, pin=True)
        pen.arrows(
            section, x - field[..., 0] / 2, z - field[..., 2] / 2, field[..., 0], field[..., 2], color=BLUE
        )
        others = [DielectricResonator(puck.radius, puck.height, each) for each in permittivities]
        pen.line(curve, permittivities, [each.resonant_frequency / 1e9 for each in others], pin=True)
        frequency = puck.resonant_frequency
        pen.dot(curve, permittivity, frequency / 1e9, clip_on=False)
        return {"gigahertz": round(frequency / 1e9, 2), "size": round(2 * puck.radius * frequency / C, 3)}

    return Lab(
        figure,
        draw,
        {
            "permittivity": slider("Ceramic's εr", "", 10, 80, 10, 1),
            "radius": slider("Radius a", "mm", 4, 15, 10, 0.5),
            "height": slider("Height d", "mm", 3, 18, 10, 0.5),
        },
        readouts={"gigahertz": ("Resonance, estimated", "GHz"), "size": ("Diameter", "λ")},
        title="What sets a ceramic's frequency?",
        caption="The broadside mode of a cylinder on the ground, by the magnetic-wall estimate, in section.",
        presets={
            "εr = 40": {"permittivity": 40},
            "Coin": {"radius": 15, "height": 3},
            "Post": {"radius": 4, "height": 18},
        },
    )
