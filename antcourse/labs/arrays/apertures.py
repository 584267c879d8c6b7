"""The labs of lesson 4.6. Lengths are in wavelengths, at the frequency C."""

from collections.abc import Callable
from typing import Any

import numpy as np

from antcourse import arrays, plots, radiation
from antcourse._types import ComplexArray, FloatArray
from antcourse.labs import Lab, choice, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.plots import BLUE, GREY, INK, PURPLE, RED, Pen
from antcourse.units import C

# Each is a function of s = 2x/a, which runs from −1 to 1.
ILLUMINATIONS: dict[str, Callable[[FloatArray], FloatArray]] = {
    "uniform": np.ones_like,
    "cosine": lambda s: np.cos(np.pi * s / 2),
    "triangular": lambda s: 1 - abs(s),
    "edge-weighted": lambda s: 0.25 + 0.75 * s**2,
}
SAMPLINGS = {"none": 0.0, "every λ/2": 0.5, "every λ": 1.0, "every 2λ": 2.0}
FLOOR_DB = -40


def _db(ratio: Any) -> FloatArray:
    return floored_db(abs(ratio) ** 2, FLOOR_DB - 5)


@lab("4.6/transform")
def transform() -> Lab:
    figure, (size, phase, far) = plots.panels(("plot", "plot"), "plot", widths=(1, 1.75))
    size.set(xlim=(-10.5, 10.5), ylim=(0, 1.12), xlabel="x (λ)", ylabel="|A|")
    phase.set(xlim=(-10.5, 10.5), ylim=(-190, 190), yticks=[-180, 0, 180], xlabel="x (λ)", ylabel="phase (°)")
    far.set(xlim=(-1.25, 1.25), ylim=(FLOOR_DB, 3), xlabel="u = sin θ", ylabel="level (dB)")
    plots.legend(far, {"aperture": BLUE, "sampled array": RED})
    for side in (-1, 1):
        Pen().band(far, side, 1.25 * side, color=GREY, alpha=0.2)
        Pen().text(far, 1.125 * side, -6, "invisible", rotation=90, color=GREY)
    u = np.linspace(-1.25, 1.25, 601)

    def draw(pen: Pen, width: float, shape: str, aim_deg: float, edge_lag_deg: float, sampling: str) -> dict:
        aim = np.sin(np.radians(aim_deg))

        def unsteered(x: FloatArray) -> ComplexArray:
            s = 2 * x / width
            return ILLUMINATIONS[shape](s) * np.exp(-1j * np.radians(edge_lag_deg) * s**2)

        def lit(x: FloatArray) -> ComplexArray:
            return unsteered(x) * np.exp(-2j * np.pi * x * aim)

        aperture, x = arrays.LineAperture(width, lit), np.linspace(-width / 2, width / 2, 301)
        outline = np.concatenate([x[:1], x, x[-1:]]), np.pad(abs(lit(x)), 1)
        pen.fill(size, *outline)
        pen.line(size, *outline, pin=True)
        angle = np.angle(lit(0.999 * x), deg=True)
        pen.line(
            phase, x, np.where(abs(np.diff(angle, prepend=angle[0])) > 180, np.nan, angle), linewidth=1.3
        )

        in_phase = np.trapezoid(abs(lit(x)), x)
        pen.line(far, u, _db(aperture.transform(C, u) / in_phase), pin=True)
        if spacing := SAMPLINGS[sampling]:
            count = int(width / spacing)
            places = (np.arange(count) - (count - 1) / 2) * spacing
            pen.dot(size, places, abs(lit(places)), color=RED, markersize=3.5)
            # The factor depends only on x·u, so a stretched row brings |u| > 1 into view.
            row = arrays.Array(np.outer(places * u[-1], [0, 0, 1]), lit(places))
            factor = row.factor(C, np.arccos(u / u[-1])) / abs(row.weights).sum()
            pen.line(far, u, _db(factor), color=RED, linewidth=1)

        cut = aperture.cut(C)
        if cut.half_power_deg is not None:
            level = _db(np.sqrt(cut.peak_intensity / 2) / in_phase)
            pen.dot(far, np.sin(np.radians(cut.half_power_deg)), [level] * 2, color=INK, markersize=4)
        return {
            "beamwidth_deg": cut.beamwidth_deg,
            "sidelobe_level_db": cut.sidelobe_level_db,
            "efficiency": 100 * arrays.LineAperture(width, unsteered).taper_efficiency,
        }

    return Lab(
        figure,
        draw,
        {
            "width": slider("Width a", "λ", 4, 20, 8, 0.5),
            "shape": choice("Illumination", list(ILLUMINATIONS)),
            "aim_deg": slider("Phase steers to", "°", -45, 45, 0, 1),
            "edge_lag_deg": slider("Quadratic lag at edge", "°", 0, 180, 0, 2.5),
            "sampling": choice("Array of samples", list(SAMPLINGS)),
        },
        readouts={
            "beamwidth_deg": ("Beamwidth", "°"),
            "sidelobe_level_db": ("Highest sidelobe", "dB"),
            "efficiency": ("Taper efficiency", "%"),
        },
        title="What does each change to the opening do to the beam?",
        caption="Left: the field across the opening. Right: its transform, with 0 dB for the same amplitudes all in "
        "step. Black dots mark half power. The efficiency counts the quadratic phase, and not the steering.",
        presets={
            "Cosine": {"shape": "cosine"},
            "Edge-weighted": {"shape": "edge-weighted"},
            "Steered": {"aim_deg": 40},
            "Out of focus": {"edge_lag_deg": 90},
            "Sampled": {"sampling": "every λ", "aim_deg": 20},
        },
    )


@lab("4.6/range")
def with_range() -> Lab:
    figure, (across, around) = plots.panels("plot", "plot")
    across.set(
        xlim=(-1.5, 1.5), ylim=(0, 1.5), xlabel="x/a, on a line at this range", ylabel="field, over A(0)"
    )
    around.set(
        xlim=(-5, 5), ylim=(FLOOR_DB, 3), xlabel="(a/λ) sin θ, on an arc at this range", ylabel="level (dB)"
    )
    plots.legend(across, {"in the opening": GREY, "at this range": BLUE})
    plots.legend(around, {"transform": PURPLE, "at this range": BLUE})
    s, beams = np.linspace(-1.5, 1.5, 181), np.linspace(-5, 5, 201)

    def draw(pen: Pen, distance: float, width: float, shape: str) -> dict:
        aperture = arrays.LineAperture(width, lambda x: ILLUMINATIONS[shape](2 * x / width))
        inside = np.linspace(-1, 1, 41)
        outline = np.concatenate([[-1], inside, [1]]) / 2, np.pad(ILLUMINATIONS[shape](inside), 1)
        pen.fill(across, *outline, color=GREY, alpha=0.3)
        pen.line(across, s, abs(aperture.field(C, s * width, distance)), pin=True)

        u = beams / width
        far = aperture.transform(C, u)
        here = aperture.field(C, distance * u, distance * np.sqrt(1 - u**2))
        pen.line(around, beams, _db(far / abs(far).max()), color=PURPLE, linewidth=1.1)
        pen.line(around, beams, _db(here / abs(here).max()), pin=True)
        edge_phase = radiation.edge_phase(width, distance, C)
        return {
            "share": distance / radiation.regions(width, C).far_field_distance,
            "edge_lag_deg": np.degrees(edge_phase),
            "on_axis": abs(here[len(here) // 2]),
        }

    return Lab(
        figure,
        draw,
        {
            "distance": log_slider("Range r", "λ", 2, 20_000, 20),
            "width": slider("Width a", "λ", 10, 30, 20, 1),
            "shape": choice("Illumination", list(ILLUMINATIONS)[:3]),
        },
        readouts={
            "share": ("Range over 2a²/λ", ""),
            "edge_lag_deg": ("Edge lags by", "°"),
            "on_axis": ("Field on the axis, over A(0)", ""),
        },
        title="Where does the beam form?",
        caption="A long slit, with Huygens' wavelets added at their true distances. Left: the field across the "
        "beam. Right: the same field against angle, and the far pattern, each in dB below its own peak.",
        presets={
            "Close": {"distance": 2},
            "Brightest": {"distance": 2 * 10**1.84},
            "At 2a²/λ": {"distance": 2 * 10**2.6},
            "Far": {"distance": 20_000},
        },
        play="distance",
    )
