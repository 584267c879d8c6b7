"""The labs of lesson 7.9."""

from contextlib import suppress

import numpy as np

from antcourse import plots, units, waves
from antcourse.antennas import PIFA, DielectricResonator, Handset, InvertedF, InvertedL
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._solving import say_solving
from antcourse.labs.antennas._currents import draw_current_dots, skeleton
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, sketch
from antcourse.plots._style import SOLVED
from antcourse.units import C

_RADIUS = 3e-4
_BOX = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j])


def _bent(height: float, whole: float, tap: float) -> InvertedL | InvertedF:
    top = whole - height
    if tap:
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

    def draw(pen: Pen, height: float, whole: float, tap: float) -> dict:
        antenna = _bent(height, whole, tap)
        model = antenna.wires()
        solution = model.solve(C)
        plots.draw_wires(pen, side, model, solution, view="xz", height=0.035)
        image = skeleton(model)
        pen.line(side, image[:, 0], -image[:, 2], color=GREY)
        z = solution.impedances[0]
        here = units.reflection_coefficient(z)
        pen.dot(smith, here.real, here.imag)
        rule = None
        if height <= 0.1 and not tap:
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
            "tap": slider("Tap, from the riser", "λ", 0, 0.04, 0, 0.001),
        },
        readouts={
            "rule": ("R of a low L, by the rule", "Ω"),
            "resistance": ("R, solved", "Ω"),
            "reactance": ("X, solved", "Ω"),
            "band": ("Band, once matched", "%"),
        },
        title="What does bending a whip cost?",
        caption="A wire over perfect ground, fed at the green dot. The circle on the chart is a VSWR of 2, which also "
        "defines the band. A tap above zero grounds the riser and feeds a second post, short of the tip.",
        presets={
            "Inverted-L": {"height": 0.08, "whole": 0.25},
            "Lower still": {"height": 0.04, "whole": 0.25},
            "Inverted-F": {"height": 0.08, "whole": 0.267, "tap": 0.004},
            "Wider tap": {"height": 0.08, "whole": 0.283, "tap": 0.015},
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


@lab("7.9/chassis")
def chassis() -> Lab:
    figure, (face, smith) = plots.panels("map", "sketch")
    per_ampere = 200  # millimetres of the picture, so that the current stands beside the phone
    face.set(xlim=(-70, 135), ylim=(-205, 14), ylabel="from the top (mm)", xlabel="net current at 1 W (A)")
    face.set_xticks(per_ampere * np.arange(4) / 5, ["0", "0.2", "0.4", "0.6"])
    Pen().line(face, [0, 0], [-205, 14], color=GREY, linewidth=0.8)
    plots.dress_smith(smith, wavelengths=False)
    smith.set_title("On 50 Ω, from 800 to 1000 MHz")
    plots.draw_vswr_circle(Pen(), smith, 2)
    frequency, sweep = 900e6, np.linspace(800e6, 1000e6, 101)

    def draw(pen: Pen, length: float, width: float, tap: float) -> dict:
        phone = Handset(length / 1e3, 0.048, width / 1e3, 0.007, tap / 1e3)
        x, y, z = skeleton(phone.wires()).T * 1e3
        # The plate is drawn a little up and to the right, so that its posts show.
        pen.line(face, y + x - 63, z - length + x, color=GREY, linewidth=1)
        pen.fill(face, -32 + 24 * _BOX.real, 7 + width / 2 * (_BOX.imag - 1), color=BLUE, alpha=0.35)
        pen.dot(face, tap - 59.5, 3.5, color=GREEN, zorder=5)
        readouts = {"size": round(length / 1e3 * frequency / C, 2)} | dict.fromkeys(("band", "r", "x"))
        if not pen.at_rest:
            say_solving(pen, smith)
            return readouts
        heights = np.linspace(0.001, 0.999, 60) * length
        current = abs(phone.lengthwise_current(frequency, heights / 1e3))
        pen.line(face, per_ampere * current, heights - length, color=RED, pin=True)
        impedance = phone.impedance(sweep)
        locus, middle = units.reflection_coefficient(impedance), len(sweep) // 2
        pen.line(smith, locus.real, locus.imag, pin=True)
        pen.dot(smith, locus[middle].real, locus[middle].imag)
        with suppress(ValueError):  # a band too wide to measure reads "none"
            readouts["band"] = float(f"{100 * phone.tuned_bandwidth(frequency):.2g}")
        return readouts | {"r": round(impedance[middle].real), "x": round(impedance[middle].imag)}

    return Lab(
        figure,
        draw,
        {
            "length": slider("Chassis length", "mm", 50, 200, 70, 5),
            "width": slider("Plate's width w", "mm", 22, 30, 28, 1),
            "tap": slider("Tap, from the pin", "mm", 3, 10, 7, 1),
        },
        readouts={
            "size": ("Chassis length", "λ"),
            "band": ("Band, once matched", "%"),
            "r": ("R at 900 MHz", "Ω"),
            "x": ("X at 900 MHz", "Ω"),
        },
        title="Does the length of the phone matter?",
        caption="A plate (blue) 7 mm in front of a bare chassis, fed at the green dot. The red curve is the current "
        "along the phone at 900 MHz, in chassis and plate together; its steps are the grid's rungs. The black dot is "
        "900 MHz, and the circle a VSWR of 2.",
        presets={
            "Stub": {"length": 50},
            "125 mm": {"length": 125},
            "Too long": {"length": 200},
            "Matched": {"length": 100, "width": 25, "tap": 5},
        },
        pattern=lambda length, width, tap: Handset(
            length / 1e3, 0.048, width / 1e3, 0.007, tap / 1e3
        ).pattern(frequency),
    )


@lab("7.9/resonator")
def resonator() -> Lab:
    figure, (section, match) = plots.panels("map", "plot", widths=(1.15, 1))
    section.set(xlim=(-14, 14), ylim=(-1.5, 14), xlabel="x (mm)", ylabel="z (mm)", title="E in the cylinder")
    match.set(xlim=(5, 7.2), ylim=(-25, 0), xlabel="frequency (GHz)", ylabel="|Γ| (dB)")
    plots.legend(match, {"by the fits": BLUE, "wanted": GREEN, "VSWR 2": GREY})
    still, target, sweep = Pen(), 5.8e9, np.linspace(5e9, 7.2e9, 441)
    still.fill(section, 14 * _BOX.real, _BOX.imag - 1, color=GREY, alpha=0.4)
    still.band(match, 5.725, 5.875, color=GREEN, alpha=0.25)
    still.line(
        match, [5, 7.2], [units.field_to_db(units.reflection_coefficient(100))] * 2, color=GREY, linewidth=1
    )
    across, up = np.meshgrid(np.linspace(-0.85, 0.85, 7), np.linspace(0.15, 0.85, 4))

    def draw(pen: Pen, permittivity: float, shape: float, sized: str) -> dict:
        puck = DielectricResonator.resonant(target, permittivity, 1 / shape, fitted=sized == "the fit")
        radius, height = puck.radius * 1e3, puck.height * 1e3
        x, z = across * radius, up * height
        field = puck.mode_field(np.stack([x, 0 * x, z], axis=-1) / 1e3)
        field *= 0.27 * np.sqrt(radius * height) / abs(field).max()
        pen.line(section, radius * _BOX.real, height * (_BOX.imag + 1) / 2, color=INK, pin=True)
        pen.arrows(
            section, x - field[..., 0] / 2, z - field[..., 2] / 2, field[..., 0], field[..., 2], color=BLUE
        )
        centre, q = puck.fitted_frequency, puck.fitted_q
        gamma = units.reflection_coefficient(puck.fitted_circuit().impedance(sweep))
        pen.line(match, sweep / 1e9, units.field_to_db(np.maximum(abs(gamma), 0.01)), pin=True)
        return {
            "radius": round(radius, 2),
            "gigahertz": round(centre / 1e9, 2),
            "band": round(100 * float(waves.fractional_bandwidth(q)), 1),
        }

    return Lab(
        figure,
        draw,
        {
            "permittivity": slider("Ceramic's εr", "", 10, 40, 10, 1),
            "shape": slider("Radius over height, a/d", "", 0.5, 3, 1, 0.1),
            "sized": choice("Sized for 5.8 GHz by", ["the fit", "magnetic walls"]),
        },
        readouts={
            "radius": ("Radius a", "mm"),
            "gigahertz": ("Resonance, by the fit", "GHz"),
            "band": ("Band, once matched", "%"),
        },
        title="How small a ceramic still covers the band?",
        caption="Left: the broadside mode between magnetic walls, in section. Right: a matched resonance with the "
        "fitted frequency and Q. It must stay below the grey line all across the green band.",
        presets={
            "εr = 40": {"permittivity": 40},
            "Coin": {"permittivity": 40, "shape": 3},
            "Trust the walls": {"permittivity": 20, "sized": "magnetic walls"},
        },
    )
