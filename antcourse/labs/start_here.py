"""The lab of the opening notebook."""

import numpy as np

from antcourse import plots, units
from antcourse.labs import Lab, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, INK, ORANGE, Pen


@lab("0.0/phasors")
def phasors() -> Lab:
    figure, (plane, trace) = plots.panels("map", "plot", widths=(1, 1.15))
    plane.set(xlim=(-2.2, 2.2), ylim=(-2.2, 2.2), xlabel="real part (V/m)", ylabel="imaginary part (V/m)")
    plane.set(xticks=range(-2, 3), yticks=range(-2, 3), title="Phasors, head to tail")
    plane.grid(color="0.9")
    trace.set(xlim=(0, 360), ylim=(-2.2, 2.2), xticks=range(0, 361, 90))
    trace.set(xlabel="ωt (degrees)", ylabel="field (V/m)")
    plots.legend(trace, {"first": BLUE, "second": ORANGE, "sum": GREEN})
    cycle_deg = np.arange(0, 361, 4)

    def draw(pen: Pen, amplitude: float, lag_deg: float, time_deg: float) -> dict:
        second = amplitude * np.exp(-1j * np.radians(lag_deg))
        total = np.round(1 + second, 12)
        turn = np.exp(1j * np.radians(time_deg))
        # The widest goes underneath, so that none hides another when they are in step.
        for start, end, colour, width in ((0, total, GREEN, 3.6), (0, 1, BLUE, 2.4), (1, total, ORANGE, 1.5)):
            tail, shaft = start * turn, (end - start) * turn
            pen.arrows(
                plane, tail.real, tail.imag, shaft.real, shaft.imag, color=colour, linewidth=width, head=0.2
            )
            wave = ((end - start) * np.exp(1j * np.radians(cycle_deg))).real
            pen.line(trace, cycle_deg, wave, color=colour, linewidth=width, pin=colour == GREEN)
        now = total * turn
        pen.line(plane, [now.real, now.real], [now.imag, 0], color=INK, linewidth=0.8, linestyle=":")
        pen.dot(plane, now.real, 0)
        pen.dot(trace, time_deg, now.real, clip_on=False)
        return {
            "amplitude": abs(total),
            "phase_deg": np.angle(total, deg=True) if total else None,
            "level_db": units.field_to_db(total),
        }

    return Lab(
        figure,
        draw,
        {
            "lag_deg": slider("Lag of the second", "°", 0, 360, 60, 5),
            "amplitude": slider("Size of the second", "V/m", 0, 1, 0.8, 0.05),
            "time_deg": slider("Time ωt", "°", 0, 355, 70, 5),
        },
        readouts={
            "amplitude": ("Amplitude of the sum", "V/m"),
            "phase_deg": ("Phase of the sum", "°"),
            "level_db": ("Sum over the first alone", "dB"),
        },
        title="When do two waves add, and when do they cancel?",
        caption="Two fields of one frequency, as turning arrows and as waveforms. The black dot is the field "
        "now: the green arrow's shadow on the real axis.",
        presets={"In step": {"lag_deg": 0, "amplitude": 1}, "Opposed": {"lag_deg": 180, "amplitude": 1}},
        play="time_deg",
        shared=["time_deg"],
    )
