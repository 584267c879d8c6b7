"""The lab of lesson 6.1."""

import numpy as np

from antcourse import matching, plots, units
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, SKY, Pen, sketch

LOADS = {
    "150 Ω": 150,
    "16.7 Ω": 50 / 3,
    "matched, 50 Ω": 50,
    "dipole, 73 + j42.5 Ω": 73 + 42.5j,
    "short circuit": 0,
    "open circuit": np.inf,
}


@lab("6.1/waves")
def waves() -> Lab:
    figure, (volts, plane) = plots.panels("plot", "map", widths=(1.9, 1))
    volts.set(
        xlim=(2.03, -0.06), ylim=(-2.45, 2.1), xlabel="distance d from the load (λg)", ylabel="voltage (V)"
    )
    volts.set_xticks([2, 1.5, 1, 0.5, 0])
    plots.legend(volts, {"incident": SKY, "reflected": PURPLE, "total": BLUE, "envelope": GREY})
    plane.set(
        xlim=(-1.1, 1.1), ylim=(-1.1, 1.1), xticks=[-1, 0, 1], yticks=[-1, 0, 1], title="Γ along the line"
    )
    plane.set(xlabel="real part", ylabel="imaginary part")
    sketch.circle(Pen(), plane, (0, 0), 1)
    Pen().dot(plane, 0, 0, marker="+", color=GREY)

    def draw(pen: Pen, time_deg: float, load: str, length: float, loss_db: float, probe: float) -> dict:
        d = np.append(np.linspace(0, length, 161), min(probe, length))
        line = matching.Line(50, length, loss_db_per_m=loss_db)
        along = line.waves(LOADS[load], units.C, d)  # the wavelength is 1 m
        now = np.exp(1j * np.radians(time_deg)) / abs(along.incident[-2])
        envelope, gamma = abs(along.voltage * now), along.reflection
        pen.line(
            volts,
            [*d[:-1], np.nan, *d[:-1]],
            [*envelope[:-1], np.nan, *-envelope[:-1]],
            color=GREY,
            linewidth=1,
            pin=True,
        )
        for wave, colour, width in (
            (along.incident, SKY, 1.2),
            (along.reflected, PURPLE, 1.2),
            (along.voltage, BLUE, 2.2),
        ):
            pen.line(volts, d[:-1], (wave * now).real[:-1], color=colour, linewidth=width)
        pen.line(volts, [length, 0], [-2.28, -2.28], color=INK, linewidth=3)
        pen.dot(volts, 0, -2.28, marker="s")
        pen.line(volts, [d[-1]] * 2, [-2.28, 2.1], color=GREEN, linewidth=1.5)
        pen.line(plane, gamma.real[:-1], gamma.imag[:-1], color=GREY, linewidth=1, pin=True)
        pen.dot(plane, gamma[0].real, gamma[0].imag, marker="s")
        pen.dot(plane, gamma[-1].real, gamma[-1].imag, color=GREEN)
        ohms, size = np.round(along.impedance[-1], 6) + 0, round(abs(gamma[-1]), 9)
        return {
            "resistance": ohms.real if abs(ohms) < 1e9 else np.inf,
            "reactance": ohms.imag if abs(ohms) < 1e9 else np.inf,
            "reflection": size,
            "angle_deg": round(np.angle(np.round(gamma[-1], 9) + 0, deg=True), 6) if size else None,
            "vswr": units.vswr(size) if size < 1 else np.inf,
        }

    return Lab(
        figure,
        draw,
        {
            "time_deg": slider("Time ωt", "°", 0, 350, 40, 10),
            "load": choice("Load", list(LOADS)),
            "length": slider("Length", "λg", 0.25, 2, 2, 0.05),
            "loss_db": slider("Loss", "dB/λg", 0, 4, 0, 0.1),
            "probe": slider("Probe at d", "λg", 0, 2, 0.25, 0.005),
        },
        readouts={
            "resistance": ("R at the probe", "Ω"),
            "reactance": ("X at the probe", "Ω"),
            "reflection": ("|Γ| at the probe", ""),
            "angle_deg": ("Angle of Γ", "°"),
            "vswr": ("VSWR from that |Γ|", ""),
        },
        title="What does a mismatched load do to the line that feeds it?",
        caption="A 1 V wave enters a 50 Ω line from the left, and meets the load (a square) on the right. The green "
        "probe reads V/I and the reflected over the incident wave. It stops at the end of the line.",
        presets={
            "Matched": {"load": "matched, 50 Ω"},
            "Short": {"load": "short circuit", "probe": 0.125},
            "Dipole": {"load": "dipole, 73 + j42.5 Ω", "probe": 0},
            "Lossy, with no antenna": {"load": "open circuit", "loss_db": 3, "probe": 2},
        },
        play="time_deg",
        shared=("time_deg",),
    )
