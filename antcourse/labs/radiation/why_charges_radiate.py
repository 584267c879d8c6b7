"""The labs of lesson 1.1."""

import numpy as np

from antcourse import plots, radiation
from antcourse.labs import Lab, choice, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, ORANGE, RED, Pen, sketch
from antcourse.units import C

CHARGE = 1e-9
PROBE_DISTANCE = 2.0


def _moving_charge(motion: str, acceleration: float, duration: float) -> radiation.MovingCharge:
    if motion == "kicked":
        return radiation.MovingCharge.kicked(CHARGE, acceleration * duration, duration)
    if motion == "coasting":
        return radiation.MovingCharge.coasting(CHARGE, acceleration * duration)
    # Each push, up or down, lasts half a cycle and peaks at the same acceleration.
    return radiation.MovingCharge.oscillating(CHARGE, acceleration * duration / np.pi, 1 / (2 * duration))


@lab("1.1/kink")
def kink() -> Lab:
    figure, (space, cause, effect) = plots.panels("map", ("plot", "plot"))
    space.set(
        xlim=(-3.2, 3.2), ylim=(-3.2, 3.2), xlabel="x (m)", ylabel="z (m)", title="Electric field lines"
    )
    cause.set(xlim=(0, 10), ylim=(-60, 60), ylabel="a (10¹⁵ m/s²)", title="Acceleration of the charge")
    effect.set(xlim=(0, 10), ylim=(-5, 5), xlabel="time (ns)", ylabel=r"$E_\theta$ (V/m)")
    effect.set_title("Radiated field at the probe")
    times_ns, reach = np.linspace(-0.01, 10, 400), np.linspace(0, 6.5, 400)
    launch_angles = np.radians(np.arange(9, 360, 18))

    def draw(
        pen: Pen, motion: str, acceleration: float, duration: float, time: float, probe_deg: float
    ) -> dict:
        push, seconds, theta = acceleration * 1e15, duration * 1e-9, np.radians(probe_deg)
        charge = _moving_charge(motion, push, seconds)
        x, z = charge.field_lines(time * 1e-9, launch_angles, np.append(reach, reach[-1]))
        x[:, -1] = np.nan  # lift the pen between lines
        pen.line(space, x.ravel(), z.ravel(), linewidth=1.1)
        if motion == "kicked":
            for event in (0, min(duration, time)):
                centre = charge.motion(np.array(event * 1e-9))[0]
                sketch.circle(
                    pen, space, (0, centre), C * (time - event) * 1e-9, linestyle="--", linewidth=0.8
                )
        pen.dot(space, 0, charge.motion(np.array(time * 1e-9))[0], color=RED, markersize=8)
        probe = PROBE_DISTANCE * np.sin(theta), PROBE_DISTANCE * np.cos(theta)
        pen.dot(space, *probe, marker="s", color=GREEN, markersize=8)

        pushes = charge.motion(times_ns * 1e-9)[2] / 1e15
        signal = charge.radiated_field(*charge.as_seen_from(*probe, times_ns * 1e-9))
        for ax, curve, colour in ((cause, pushes, RED), (effect, signal, GREEN)):
            pen.line(ax, times_ns, curve, color=colour, pin=True)
            pen.line(ax, [time, time], ax.get_ylim(), color=GREY, linewidth=1)
        felt = 0 if motion == "coasting" else push
        return {
            "speed": abs(charge.motion(np.append(times_ns * 1e-9, 0))[1]).max() / C * 100,
            "delay": radiation.travel_time(PROBE_DISTANCE) * 1e9,
            "slow_formula": round(
                float(radiation.acceleration_field(CHARGE, felt, PROBE_DISTANCE, theta)), 9
            ),
            "exact": round(abs(signal).max(), 9),
        }

    return Lab(
        figure,
        draw,
        {
            "time": slider("Time", "ns", 0, 10, 7.5, 0.1),
            "motion": choice("Motion", ["kicked", "coasting", "oscillating"]),
            "acceleration": slider("Acceleration", "10¹⁵ m/s²", 0, 50, 40, 1),
            "duration": slider("Length of a push", "ns", 0.5, 1.6, 1.3, 0.1),
            "probe_deg": slider("Probe angle θ", "°", 0, 180, 90, 5),
        },
        readouts={
            "speed": ("Top speed", "% of c"),
            "delay": ("Delay r/c to the probe", "ns"),
            "slow_formula": ("Eθ, slow-motion formula", "V/m"),
            "exact": ("Eθ, exact peak", "V/m"),
        },
        title="Which motions of a charge send out a signal?",
        caption="The exact field lines (blue) of a 1 nC charge (red) that moves along z, with a probe (green) 2 m "
        "from where it started. The dashed circles carry the news that the kick began and that it ended.",
        presets={
            "Coasting": {"motion": "coasting"},
            "Oscillating": {"motion": "oscillating", "acceleration": 50, "duration": 1.6},
            "Probe on the axis": {"probe_deg": 0},
            "Gentle kick": {"acceleration": 5, "probe_deg": 45},
        },
        play="time",
        shared=["time"],
    )


@lab("1.1/reach")
def reach() -> Lab:
    figure, (around, outward) = plots.panels("polar", "plot", widths=(1, 1.4))
    plots.dress_polar(around)
    around.set(ylim=(0, 1), title="Radiated field, sin θ")
    around.set_yticks([0.5], ["0.5"], color=GREY)
    circle = np.radians(np.arange(361))
    Pen().line(around, circle, abs(np.sin(circle)), color=ORANGE, clip_on=False)
    plots.log_axis(outward, "x", 0.01, 1e6, every=2)
    plots.log_axis(outward, "y", 1e-12, 1e6, every=3)
    outward.set(xlabel="distance r (m)", ylabel="field (V/m)")
    plots.legend(outward, {"radial, 1/r²": BLUE, "transverse, 1/r": ORANGE})
    ends = np.array([0.01, 1e6])

    def draw(pen: Pen, acceleration: float, theta_deg: float, distance: float) -> dict:
        push, theta = acceleration * 1e15, np.radians(theta_deg)
        r = np.append(ends, distance)
        radial, transverse = (
            radiation.coulomb_field(CHARGE, r),
            radiation.acceleration_field(CHARGE, push, r, theta),
        )
        pen.arrow(around, (theta, 0), (theta, np.sin(theta)), color=GREEN, linewidth=2)
        pen.line(outward, ends, radial[:2])
        pen.line(outward, ends, transverse[:2], color=ORANGE, pin=True)
        pen.dot(outward, r[[2, 2]], [radial[2], transverse[2]], marker="s", color=GREEN, clip_on=False)
        crossing = radiation.overtaking_distance(push, theta)
        level = radiation.coulomb_field(CHARGE, crossing)
        pen.dot(outward, crossing, level)
        pen.text(outward, crossing, level, "equal", offset=(4, 9), ha="left")
        return {
            "radial": radial[2],
            "transverse": transverse[2],
            "ratio": transverse[2] / radial[2],
            "crossing": crossing,
        }

    return Lab(
        figure,
        draw,
        {
            "distance": log_slider("Probe distance", "m", 0.01, 1e6, 1e4),
            "acceleration": log_slider("Acceleration", "10¹⁵ m/s²", 0.1, 1000, 10),
            "theta_deg": slider("Probe angle θ", "°", 2, 178, 90, 2),
        },
        readouts={
            "radial": ("Radial field at the probe", "V/m"),
            "transverse": ("Transverse field there", "V/m"),
            "ratio": ("Transverse over radial", ""),
            "crossing": ("The two are equal at", "m"),
        },
        title="How far out does the radiated field take over?",
        caption="The two fields of a slow, accelerating 1 nC charge, along the direction of the green arrow. "
        "The green squares are what the probe reads.",
        presets={"Close in": {"distance": 0.1}, "Near the axis": {"theta_deg": 2}},
    )
