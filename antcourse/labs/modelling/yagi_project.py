"""The lab of lesson 8.4."""

import numpy as np

from antcourse import plots
from antcourse.antennas import Yagi
from antcourse.labs import Lab, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.modelling import YagiSpecification, sweep_yagi
from antcourse.plots import GREEN, GREY, INK, Pen

WANTED = YagiSpecification(gain_dbi=8.5, front_to_back_db=18, vswr=1.5, boom=1.1)
MEGAHERTZ = np.array([141, 142.5, 144, 145, 146, 147.5, 149])
IN_BAND = slice(2, 5)


@lab("8.4/by-hand")
def by_hand() -> Lab:
    figure, (plan, polar, *curves) = plots.panels(
        ("sketch", "polar"), "plot", "plot", "plot", widths=(1.5, 1, 1, 1)
    )
    plan.set(xlim=(-0.15, 1.25), ylim=(-0.58, 0.58))
    plots.dress_polar(polar, azimuth=True)
    polar.set_position((0.02, 0.03, 0.24, 0.46))
    polar.set_xticks([])
    polar.set_yticks([-20, -10], ["", ""])
    still = Pen()
    still.line(plan, [0, 1.08], [0, 0], color=GREY, linewidth=3)
    still.dot(plan, 0.4, 0, color=GREEN, zorder=5)
    scales = (
        ("Gain (dBi)", 6, 11, (WANTED.gain_dbi, 11)),
        ("Front to back (dB)", 0, 30, (WANTED.front_to_back_db, 30)),
        ("VSWR", 1, 4, (1, WANTED.vswr)),
    )
    for ax, (title, low, high, allowed) in zip(curves, scales, strict=True):
        ax.set(xlim=(141, 149), xticks=[142, 145, 148], ylim=(low, high), xlabel="MHz", title=title)
        still.fill(ax, [144, 146, 146, 144], np.repeat(allowed, 2), color=GREEN, alpha=0.25)
    round_the_boom = np.radians(np.arange(0, 361, 3))

    def draw(pen: Pen, reflector: float, driven: float, first: float, second: float, place: float) -> dict:
        lengths, positions = np.array([reflector, driven, first, second]) / 1e3, [0, 0.4, place / 1e3, 1.08]
        yagi = Yagi(lengths.tolist(), positions, 3e-3, conductivity=3.5e7)
        pen.line(plan, np.repeat(positions, 3), np.outer(lengths, [-0.5, 0.5, np.nan]).ravel(), color=INK)
        megahertz = MEGAHERTZ if pen.at_rest else MEGAHERTZ[3:4]
        got = sweep_yagi(yagi, megahertz * 1e6)
        results = got.gain_dbi, got.front_to_back_db, got.vswr
        for ax, values in zip(curves, results, strict=True):
            shown = np.clip(values, *ax.get_ylim())
            pen.dot(ax, 145, shown[len(shown) // 2], markersize=5, clip_on=False)
            if pen.at_rest:
                pen.line(ax, megahertz, shown, pin=True, clip_on=False)
        if not pen.at_rest:
            return dict.fromkeys(("gain_dbi", "front_to_back_db", "vswr", "resistance", "reactance"))
        intensity = yagi.pattern(145e6).intensity(np.pi / 2 - round_the_boom, 0)
        level = floored_db(intensity / intensity.max(), -30)
        pen.line(polar, round_the_boom, level, pin=True)
        return {
            "gain_dbi": round(got.gain_dbi[IN_BAND].min(), 2),
            "front_to_back_db": round(got.front_to_back_db[IN_BAND].min(), 1),
            "vswr": round(got.vswr[IN_BAND].max(), 2),
            "resistance": round(got.impedance[3].real, 1),
            "reactance": round(got.impedance[3].imag, 1),
        }

    return Lab(
        figure,
        draw,
        {
            "reflector": slider("Reflector", "mm", 990, 1090, 1026, 1),
            "driven": slider("Driven element", "mm", 930, 1030, 971, 1),
            "first": slider("Director 1", "mm", 860, 960, 923, 1),
            "second": slider("Director 2", "mm", 820, 940, 910, 1),
            "place": slider("Director 1 at", "mm", 500, 900, 720, 10),
        },
        readouts={
            "gain_dbi": ("Worst gain", "dBi"),
            "front_to_back_db": ("Worst front to back", "dB"),
            "vswr": ("Worst VSWR", ""),
            "resistance": ("R at 145 MHz", "Ω"),
            "reactance": ("X at 145 MHz", "Ω"),
        },
        title="Can you thread all three windows?",
        caption="Each curve must stay in its green window from 144 to 146 MHz. The dots, at 145 MHz, follow the "
        "slider. The curves, the worst figures and the pattern (plane of the rods, 10 dB rings) come when it stops. "
        "What is off a scale lies along its edge.",
        presets={
            "By hand": {"reflector": 1040, "driven": 985, "first": 935, "second": 870, "place": 650},
            "Optimised": {"reflector": 1040, "driven": 990, "first": 937, "second": 858, "place": 620},
        },
    )
