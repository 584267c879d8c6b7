"""The lab of lesson 8.5."""

from functools import cache
from typing import Any

import numpy as np

from antcourse import arrays, plots
from antcourse.antennas import Patch
from antcourse.drawings.modelling.patch_board import draw_patch_board
from antcourse.labs import Lab, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.modelling import PatchArray, PatchArraySpecification, score_patch_array
from antcourse.plots import BLUE, GREEN, ORANGE, PURPLE, RED, Pen

CENTRE = 2.437e9
WANTED = PatchArraySpecification(11, 10, -17, 1.5, span=0.32, band=(2.426e9, 2.448e9), tilt_error_deg=1.5)
LINES = {
    "gain_dbi": "realised gain",
    "tilt_error_deg": "tilt error",
    "sidelobe_level_db": "sidelobe level",
    "vswr": "VSWR",
}


@cache
def _patch() -> Patch:
    return Patch.resonant(CENTRE, 1.6e-3, 2.2, 50, loss_tangent=0.001, conductivity=5.8e7)


@lab("8.5/row")
def row() -> Lab:
    figure, (board, cut) = plots.panels("sketch", "plot", widths=(1, 1.35))
    board.set(xlim=(-195, 195), ylim=(-150, 45), title="The copper, to scale")
    cut.set(
        xlim=(-90, 90), xticks=range(-90, 91, 30), ylim=(-35, 2), xlabel="θ (degrees)", ylabel="level (dB)"
    )
    edges: list[dict[str, Any]] = [{"color": colour, "linewidth": 1.1} for colour in (ORANGE, PURPLE)]
    plots.legend(cut, {"2426 MHz": edges[0], "2437": BLUE, "2448": edges[1]})
    still = Pen()
    still.band(cut, 8.5, 11.5, color=GREEN, alpha=0.25)
    still.line(cut, [-90, -15, np.nan, 38, 90], [WANTED.sidelobe_db] * 5, color=RED, linewidth=1)
    theta_deg = np.arange(-90, 91)

    def draw(pen: Pen, spacing: float, taper_db: float, lag_deg: float, drop: float) -> dict:
        array = PatchArray(
            _patch(),
            spacing / 1e3,
            arrays.chebyshev(4, taper_db).tolist(),
            np.radians(lag_deg),
            CENTRE,
            drop / 1e3,
        )
        draw_patch_board(pen, board, array)

        def level(frequency: float) -> np.ndarray:
            intensity = array.pattern(frequency).intensity(np.radians(theta_deg), np.pi / 2)
            return floored_db(intensity / intensity.max(), -40)

        pen.line(cut, theta_deg, level(CENTRE), pin=True)
        if not pen.at_rest:
            return dict.fromkeys(LINES) | {"span": array.span * 1e3}
        for frequency, style in zip(WANTED.band, edges, strict=True):
            pen.line(cut, theta_deg, level(frequency), **style)
        card = score_patch_array(array, WANTED)
        figures = {key: round(card[name].value, card[name].decimals) for key, name in LINES.items()}
        return figures | {"span": array.span * 1e3}

    return Lab(
        figure,
        draw,
        {
            "spacing": slider("Spacing d", "mm", 66, 110, 85, 1),
            "taper_db": slider("Chebyshev taper", "dB", 12, 30, 18, 1),
            "lag_deg": slider("Phase lag α", "°", 0, 70, 45, 1),
            "drop": slider("Drop", "mm", 20, 65, 25, 1),
        },
        readouts={
            "gain_dbi": ("Worst realised gain", "dBi"),
            "tilt_error_deg": ("Worst tilt error", "°"),
            "sidelobe_level_db": ("Worst sidelobe", "dB"),
            "vswr": ("Worst VSWR", ""),
            "span": ("Span", "mm"),
        },
        title="Does the real feed give the pattern that you asked for?",
        caption="The peak belongs in the green band, and the sidelobes under the red line. The feed's transformers are "
        "purple. The outer two frequencies and the worst figures are worked out when the slider stops.",
        presets={
            "More taper": {"taper_db": 25},
            "Too wide": {"taper_db": 25, "spacing": 105, "lag_deg": 55},
            "No tilt": {"taper_db": 25, "lag_deg": 0},
            "Finished": {"taper_db": 25, "drop": 50},
        },
    )
