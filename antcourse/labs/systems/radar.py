"""The labs of lesson 5.5."""

import numpy as np

from antcourse import plots, systems, units
from antcourse.labs import Lab, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen
from antcourse.systems._radar_geometry import apparent_range, detection_contour

TARGETS = {"insect": 1e-5, "bird": 0.01, "person": 1, "airliner": 100}
NOISE_DBM = float(systems.noise_floor_dbm(4, 1e6))
NEEDED_SNR_DB = 13
LEAST_POWER = float(units.dbm_to_watts(NOISE_DBM + NEEDED_SNR_DB))


@lab("5.5/pulse")
def pulse() -> Lab:
    figure, (flight, trace) = plots.panels(("plot", "plot"))
    still, longest = Pen(), 3000
    flight.set(xlim=(-6, 260), ylim=(-1, 1), yticks=[], xlabel="distance from the radar (km)")
    still.dot(flight, 0, 0, marker="s", color=GREEN, markersize=10)
    plots.legend(flight, {"pulses going out": BLUE, "echoes coming back": RED})
    trace.set(xlim=(-70, longest + 70), ylim=(0, 1.45), yticks=[], xlabel="time (µs)")
    trace.set_title("At the antenna")

    def draw(pen: Pen, time: float, distance: float, rate: float) -> dict:
        delay, period = 1e6 * systems.echo_delay(distance * 1e3), 1e6 / rate
        sent = np.arange(0, time + 1e-6, period)
        travelled = 2 * distance * (time - sent) / delay
        out, back = travelled[travelled < distance], 2 * distance - travelled[travelled >= distance]
        pen.line(flight, [distance] * 2, [-0.6, 0.6], color=INK, linewidth=4, pin=True)
        pen.dot(flight, out, 0 * out + 0.35, marker=">", color=BLUE, markersize=12)
        pen.dot(flight, back[back >= 0], 0 * back[back >= 0] - 0.35, marker="<", color=RED, markersize=8)
        heard = sent[sent + delay <= time] + delay
        for times, height, colour in ((sent, 1.1, BLUE), (heard, 0.45, RED)):
            spikes = np.tile([0, height, np.nan], len(times))
            pen.line(trace, np.repeat(times, 3), spikes, color=colour, linewidth=3, pin=colour == RED)
        pen.line(trace, [time] * 2, [0, 1.1], color=GREY, linewidth=1)
        limit = float(systems.unambiguous_range(rate)) / 1e3
        pen.band(flight, limit, max(limit, 260), color=GREY)
        reading = float(apparent_range(distance * 1e3, rate)) / 1e3
        if len(heard):
            pen.line(trace, [delay - delay % period, delay], [1.25, 1.25], color=INK, linewidth=1, marker="|")
            pen.text(trace, delay, 1.25, f"reads {reading:.0f} km", offset=(5, 0), ha="left", backed=True)
        return {"delay": delay, "limit": limit, "apparent": reading}

    return Lab(
        figure,
        draw,
        {
            "time": slider("Time", "µs", 0, longest, 2200, 20),
            "distance": slider("Target range", "km", 10, 250, 110, 1),
            "rate": slider("Pulse rate", "Hz", 400, 2000, 1000, 50),
        },
        readouts={
            "delay": ("Echo delay", "µs"),
            "limit": ("Unambiguous range", "km"),
            "apparent": ("The radar reads", "km"),
        },
        title="How does a radar know how far?",
        caption="Above: a radar (green), its target (black) and the pulses in flight. Grey ranges answer only after "
        "the next pulse has left. Below: the radar times each echo from the latest pulse, and the grey line is now. "
        "Heights are not to scale.",
        presets={"Far target": {"distance": 190}, "Far target, slow pulses": {"distance": 190, "rate": 600}},
        play="time",
        shared=["time"],
    )


@lab("5.5/echo")
def echo() -> Lab:
    figure, (levels, reaches) = plots.panels("plot", "plot", widths=(1.6, 1))
    still, ends = Pen(), np.array([1, 1000.0])
    plots.log_axis(levels, "x", *ends)
    levels.set(ylim=(-150, 50), xlabel="range (km)", ylabel="received power (dBm)")
    levels.set_yticks(range(-150, 51, 50))
    still.fill(levels, [1, 1000, 1000, 1], [-150, -150, NOISE_DBM, NOISE_DBM], color=GREY, alpha=0.25)
    still.text(levels, 1.1, NOISE_DBM - 8, "noise", ha="left")
    threshold = {"color": INK, "linewidth": 1, "linestyle": ":"}
    still.line(levels, ends, [NOISE_DBM + NEEDED_SNR_DB] * 2, color=INK, linewidth=1, linestyle=":")
    plots.legend(levels, {"echo": RED, "one way": BLUE, "least detectable": threshold})
    plots.log_axis(reaches, "x", 0.1, 2000)
    reaches.set(ylim=(-0.6, 3.6), xlabel="greatest range (km)", title="What it can see")
    reaches.set_yticks(range(4), list(TARGETS))

    def draw(pen: Pen, distance: float, sigma: float, power: float, dish: float, frequency: float) -> dict:
        watts, hertz, metres = power * 1e3, frequency * 1e9, np.append(ends, distance) * 1e3
        gain = systems.dish_gain(dish, hertz, 0.6)
        echo_dbm = units.watts_to_dbm(systems.echo_power(watts, gain, sigma, metres, hertz))
        one_way_dbm = systems.eirp_dbm(watts, gain) - systems.path_loss_db(metres, hertz)
        *each, reach = systems.radar_range(watts, gain, [*TARGETS.values(), sigma], LEAST_POWER, hertz) / 1e3
        pen.line(levels, ends, one_way_dbm[:2])
        pen.line(levels, ends, echo_dbm[:2], color=RED, pin=True)
        pen.dot(levels, [distance] * 2, [max(echo_dbm[2], -150), one_way_dbm[2]], clip_on=False)
        pen.dot(levels, reach, NOISE_DBM + NEEDED_SNR_DB, color=RED, markerfacecolor="white")
        pen.dot(reaches, each, range(4), color=RED, pin=True)
        pen.line(reaches, [distance] * 2, [-0.6, 3.6], color=INK, linewidth=1)
        return {
            "gain_dbi": units.power_to_db(gain),
            "one_way_dbm": one_way_dbm[2],
            "echo_dbm": echo_dbm[2],
            "snr_db": echo_dbm[2] - NOISE_DBM,
            "reach": reach,
        }

    return Lab(
        figure,
        draw,
        {
            "distance": log_slider("Target range", "km", 1, 1000, 100),
            "sigma": log_slider("Cross section", "m²", 1e-5, 100, 1),
            "power": log_slider("Pulse power", "kW", 1, 1000, 100),
            "dish": slider("Dish diameter", "m", 0.5, 5, 2, 0.1),
            "frequency": slider("Frequency", "GHz", 1, 12, 3, 0.1),
        },
        readouts={
            "gain_dbi": ("Gain", "dBi"),
            "one_way_dbm": ("One way", "dBm"),
            "echo_dbm": ("Echo", "dBm"),
            "snr_db": ("Echo over noise", "dB"),
            "reach": ("Greatest range", "km"),
        },
        title="What buys a radar more range?",
        caption="A dish of 60 % aperture efficiency, a noise figure of 4 dB and 1 MHz of bandwidth. Detection needs "
        f"{NEEDED_SNR_DB} dB over the noise. One way is what an isotropic antenna on the target hears. Black "
        "marks the target's range, and the hollow dot its greatest.",
        presets={
            "Ten times the power": {"power": 1000},
            "Twice the dish": {"dish": 4},
            "Twice the frequency": {"frequency": 6},
            "Bird": {"sigma": 0.01},
        },
    )


@lab("5.5/bistatic")
def bistatic() -> Lab:
    figure, (ground,) = plots.panels("map")
    ground.set(xlim=(-260, 260), ylim=(-125, 125), xlabel="east (km)", ylabel="north (km)")
    stations = {"color": GREEN, "linestyle": "none"}
    plots.legend(
        ground,
        {
            "transmitter": stations | {"marker": "^"},
            "receiver": stations | {"marker": "v"},
            "limit of detection": BLUE,
            "path of the pulse": RED,
        },
    )
    watts, hertz = 1e6, 3e9
    gain = systems.dish_gain(2, hertz, 0.6)

    def draw(pen: Pen, baseline: float, east: float, north: float, sigma: float) -> dict:
        reach = float(systems.radar_range(watts, gain, sigma, LEAST_POWER, hertz)) / 1e3
        for x, y in zip(*detection_contour(baseline, reach), strict=True):
            pen.fill(ground, x, y)
            pen.line(ground, x, y, pin=True)
        out, back = np.hypot(east + baseline / 2, north), np.hypot(east - baseline / 2, north)
        received = systems.echo_power(watts, gain, sigma, out * 1e3, hertz, receive_distance=back * 1e3)
        margin = units.power_to_db(received / LEAST_POWER)
        pen.line(ground, [-baseline / 2, east, baseline / 2], [0, north, 0], color=RED, linewidth=1.2)
        pen.dot(ground, -baseline / 2, 0, marker="^", color=GREEN, markersize=9)
        pen.dot(ground, baseline / 2, 0, marker="v", color=GREEN, markersize=9)
        pen.dot(ground, east, north)
        pen.text(ground, east, north, "seen" if margin >= 0 else "not seen", offset=(0, 11), backed=True)
        return {"out": out, "back": back, "reach": reach, "margin_db": margin}

    return Lab(
        figure,
        draw,
        {
            "baseline": slider("Stations apart", "km", 0, 400, 150, 2),
            "east": slider("Target east", "km", -230, 230, 0, 2),
            "north": slider("Target north", "km", 4, 104, 50, 2),
            "sigma": log_slider("Cross section", "m²", 0.01, 1, 10**-0.3),
        },
        readouts={
            "out": ("r₁", "km"),
            "back": ("r₂", "km"),
            "reach": ("Monostatic range", "km"),
            "margin_db": ("Margin for detection", "dB"),
        },
        title="What can a radar see when its two halves part?",
        caption="The last lab's radar with 1 MW, as a map. Both dishes point at the target, whose cross section is "
        "taken to be the same at every angle.",
        presets={"Together": {"baseline": 0}, "Pinched": {"baseline": 182}, "Far apart": {"baseline": 300}},
    )
