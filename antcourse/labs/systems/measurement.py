"""The labs of lesson 5.6."""

from typing import Any

import numpy as np

from antcourse import plots, radiation, systems, units
from antcourse.labs import Lab, log_slider, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Pen
from antcourse.systems._virtual_range import range_response

SIZE, HERTZ, EDGE_FIELD, WALL_DEG = 0.3, 10e9, 0.3, 25
AXIAL_RATIO_DB = 3
TRUE_DBI = 16.5


@lab("5.6/range")
def virtual_range() -> Lab:
    figure, (room, cut) = plots.panels("sketch", "plot", widths=(1, 2.3))
    room.set(xlim=(-1.3, 1.6), ylim=(-0.7, 4.1), title="From above, not to scale")
    cut.set(xlim=(-40, 40), ylim=(-50, 3), xlabel="turntable angle (degrees)", ylabel="level (dB)")
    true_style: dict[str, Any] = {"color": INK, "linestyle": "--", "linewidth": 1}
    plots.legend(cut, {"measured": BLUE, "true far field": true_style})
    degrees = np.linspace(-40, 40, 321)
    angles, still, x = np.radians(degrees), Pen(), np.linspace(-0.8, 0.8, 31)
    true = units.field_to_db(abs(range_response(SIZE, np.inf, HERTZ, angles, edge_field=EDGE_FIELD)))
    still.line(cut, degrees, true, **true_style)
    still.line(room, [-0.8, 0.8], [0, 0], color=INK, linewidth=4)
    still.line(room, [1.3, 1.3], [-0.2, 3.8], color=GREY, linewidth=4)
    still.text(room, 0, -0.35, "under test")
    null, lobe = (
        160 + np.flatnonzero(sign * np.diff(np.sign(np.diff(true[160:]))) > 0)[0] + 1 for sign in (1, -1)
    )
    wave = systems.PolarisationState.from_ellipse(float(units.db_to_field(AXIAL_RATIO_DB)))
    # The source turns right round for each 4° of the turntable. The major axis is the 0 dB of the plot.
    ripple = wave.loss_factor(systems.PolarisationState.linear(direction=-1), 90 * angles)
    ripple_db = units.power_to_db(ripple / ripple.max())

    def draw(pen: Pen, distance: float, wall_db: float, spin: bool) -> dict:
        echo = float(units.db_to_field(wall_db)), np.radians(WALL_DEG)
        response = range_response(SIZE, distance, HERTZ, angles, edge_field=EDGE_FIELD, echo=echo)
        measured = units.field_to_db(abs(response))
        pen.line(cut, degrees, measured + spin * ripple_db, linewidth=1.4, pin=True)
        y = 1.9 + 0.85 * np.log10(distance / 0.6)
        lag = radiation.edge_phase(SIZE, distance, HERTZ)
        pen.line(room, x, 0.12 + 0.15 * lag * (x / 0.8) ** 2, linewidth=1.3)
        pen.line(room, [0, 0], [y, 0.15], color=GREY, linewidth=1)
        pen.line(room, [0, 1.3, 0], [y, y / 2, 0], color=PURPLE, linewidth=0.2 + (wall_db + 80) / 30)
        pen.dot(room, 0, y, color=GREEN, marker="X" if spin else "v", markersize=10)
        pen.text(room, 0, y, "source", offset=(-28, 0))
        return {
            "edge_lag_deg": np.degrees(lag),
            "ripple_db": np.ptp(ripple_db) if spin else None,
            "gain_error_db": round(measured[160], 3),
            "null_db": measured[null] - measured[160],
            "sidelobe_db": measured[lobe] - measured[160],
            "sidelobe_error_db": round(measured[lobe] - measured[160] - true[lobe], 2),
        }

    return Lab(
        figure,
        draw,
        {
            "distance": log_slider("Range", "m", 0.6, 60, 6),
            "wall_db": slider("Wall's echo", "dB", -80, -10, -80, 1),
            "spin": switch("Spin the source"),
        },
        readouts={
            "edge_lag_deg": ("Lag at the edge", "°"),
            "ripple_db": ("Ripple", "dB"),
            "gain_error_db": ("Error in gain", "dB"),
            "null_db": ("At the first null", "dB"),
            "sidelobe_db": ("At the first sidelobe", "dB"),
            "sidelobe_error_db": ("Error in that sidelobe", "dB"),
        },
        title="Is that the antenna's pattern, or the room's?",
        caption="A tapered line aperture 30 cm wide at 10 GHz, for which 2D²/λ is 6 m. The purple echo arrives "
        "25° to one side of the source. The antenna is nearly circularly polarised, and the source is linear.",
        presets={
            "Too short": {"distance": 0.6},
            "Long and quiet": {"distance": 60},
            "Bare wall": {"distance": 60, "wall_db": -20},
            "Spinning": {"spin": True},
        },
    )


@lab("5.6/gain-bench")
def gain_bench() -> Lab:
    figure, (pairs, single) = plots.panels("plot", "plot", widths=(1.2, 1))
    colours, corners = (BLUE, ORANGE, PURPLE), np.array([-0.3, 0.3, 0.3, -0.3])
    pairs.set(xlim=(-0.6, 2.6), ylim=(0, 40), ylabel="reading + path + cables (dB)", title="What is measured")
    pairs.set_xticks(range(3), ["A with B", "A with C", "B with C"])
    single.set(xlim=(-0.6, 2.6), ylim=(0, 28), ylabel="gain (dBi)")
    single.set_xticks(range(3), list("ABC"))
    truth: dict[str, Any] = {"color": RED, "linestyle": "--", "linewidth": 1.4, "zorder": 3}
    plots.legend(single, {"A's true gain": truth})
    Pen().line(single, [-0.5, 0.5], [TRUE_DBI] * 2, **truth)

    def draw(pen: Pen, ab_db: float, ac_db: float, bc_db: float, cables_db: float, distance: float) -> dict:
        gains = np.array(
            systems.gains_of_three(ab_db + cables_db, ac_db + cables_db, bc_db + cables_db, distance, HERTZ)
        )
        for column, pair in enumerate(((0, 1), (0, 2), (1, 2))):
            for n, bottom in zip(pair, (0, gains[pair[0]]), strict=True):
                heights = bottom + gains[n] * np.array([0, 0, 1, 1])
                pen.fill(pairs, column + corners, heights, color=colours[n], alpha=0.75, zorder=2)
            heights = gains[column] * np.array([0, 0, 1, 1])
            pen.fill(single, column + corners, heights, color=colours[column], alpha=0.75, zorder=2)
        pen.dot(single, range(3), gains, marker="_", markersize=42, pin=True)
        return {
            "path_loss_db": systems.path_loss_db(distance, HERTZ),
            "a_dbi": gains[0],
            "b_dbi": gains[1],
            "c_dbi": gains[2],
        }

    return Lab(
        figure,
        draw,
        {
            "ab_db": slider("Reading, A with B", "dB", -39, -33, -36.5, 0.1),
            "ac_db": slider("Reading, A with C", "dB", -42, -36, -39.5, 0.1),
            "bc_db": slider("Reading, B with C", "dB", -47, -41, -44, 0.1),
            "cables_db": slider("Cables counted as", "dB", 0, 6, 0, 0.1),
            "distance": slider("Distance", "m", 2.5, 3.5, 3, 0.05),
        },
        readouts={
            "path_loss_db": ("Path loss", "dB"),
            "a_dbi": ("Gain of A", "dBi"),
            "b_dbi": ("Gain of B", "dBi"),
            "c_dbi": ("Gain of C", "dBi"),
        },
        title="Three readings, three gains: where does an error go?",
        caption="Three horns, measured in pairs at 10 GHz. Each reading is received over sent power. They are "
        "computed examples. Left: each gives the sum of two gains. Right: the only three gains that fit.",
        presets={
            "Cables counted": {"cables_db": 3},
            "One bad reading": {"cables_db": 3, "bc_db": -45},
            "Tape 15 cm out": {"cables_db": 3, "distance": 3.15},
        },
    )
