"""The labs of lesson 5.4."""

from functools import lru_cache
from itertools import permutations

import numpy as np

from antcourse import plots, systems, units
from antcourse._types import FloatArray
from antcourse.labs import Lab, choice, count_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SKY, Pen, sketch
from antcourse.systems import Cascade, Stage
from antcourse.systems._ground_pickup import beam_over_floor, ground_share, temperature_from_share

ELEVATIONS_DEG = np.arange(-30, 90.1, 2)
ORDERS = [", ".join(order) for order in permutations(["cable", "filter", "LNA"])]
COLOURS = {"antenna": SKY, "cable": RED, "filter": ORANGE, "LNA": PURPLE, "receiver": GREY}
DISH_DBI = 36


@lru_cache(maxsize=16)
def _ground_shares(beamwidth: float, sidelobes: float) -> FloatArray:
    beam = beam_over_floor(np.radians(beamwidth), sidelobes)
    return ground_share(beam, np.radians(ELEVATIONS_DEG))


@lab("5.4/tilt")
def tilt() -> Lab:
    figure, (scene, kelvins) = plots.panels("sketch", "plot", widths=(1, 1.15))
    still, depth_db = Pen(), 60
    scene.set(xlim=(-1.1, 1.1), ylim=(-0.85, 1.1), title="The pattern, from the side")
    for bottom, top, colour, name in ((0, 1.1, SKY, "cold sky"), (0, -0.85, ORANGE, "warm ground")):
        still.fill(scene, [-1.1, 1.1, 1.1, -1.1], [bottom, bottom, top, top], color=colour, alpha=0.2)
        still.text(scene, -1.05, 0.92 * top, name, ha="left")
    for level in (20, 40):
        sketch.circle(still, scene, (0, 0), 1 - level / depth_db, linewidth=0.6)
        still.text(scene, 0, level / depth_db - 1, f"−{level} dB", offset=(0, -6), fontsize=8)
    kelvins.set(xlim=(-30, 90), xticks=range(-30, 91, 30), ylim=(0, 300), xlabel="elevation (degrees)")
    kelvins.set_ylabel("antenna temperature (K)")
    plots.legend(kelvins, {"antenna": BLUE, "sky alone": {"color": GREY, "linewidth": 1}})
    around = np.linspace(-np.pi, np.pi, 721)

    def draw(
        pen: Pen,
        elevation_deg: float,
        beamwidth_deg: float,
        sidelobes_db: float,
        reflectivity: float,
        sky: float,
    ) -> dict:
        beam = beam_over_floor(np.radians(beamwidth_deg), sidelobes_db)
        ground = systems.brightness_temperature(reflectivity / 100, sky)
        share = ground_share(beam, np.radians(elevation_deg))
        temperature = temperature_from_share(share, sky, ground)
        radius = 1 + units.power_to_db(beam(abs(around))) / depth_db
        outline = radius * np.exp(1j * (around + np.radians(elevation_deg)))
        pen.fill(scene, outline.real, np.minimum(outline.imag, 0), color=RED, alpha=0.4)
        pen.line(scene, outline.real, outline.imag, pin=True)
        pen.line(kelvins, [-30, 90], [sky, sky], color=GREY, linewidth=1)
        swept = temperature_from_share(_ground_shares(beamwidth_deg, sidelobes_db), sky, ground)
        pen.line(kelvins, ELEVATIONS_DEG, swept, pin=True)
        pen.dot(kelvins, elevation_deg, temperature, clip_on=False)
        pen.text(kelvins, 88, 275, f"{temperature:.3g} K", ha="right")
        return {"share": 100 * share, "ground": ground, "temperature": temperature}

    return Lab(
        figure,
        draw,
        {
            "elevation_deg": slider("Elevation", "°", -30, 90, 40, 1),
            "beamwidth_deg": slider("Beamwidth", "°", 4, 60, 10, 1),
            "sidelobes_db": slider("Sidelobe floor", "dB", -55, -15, -30, 1),
            "reflectivity": slider("Ground reflects", "%", 0, 100, 0, 5),
            "sky": slider("Sky brightness", "K", 3, 100, 10, 1),
        },
        readouts={
            "share": ("Pattern on the ground", "%"),
            "ground": ("Ground brightness", "K"),
            "temperature": ("Antenna temperature", "K"),
        },
        title="How much of the ground does a skyward beam hear?",
        caption="A lossless antenna with a round beam and an even floor of sidelobes, under a uniform sky and over "
        "ground at 290 K. The red part of the pattern looks at the ground.",
        presets={
            "Horizon": {"elevation_deg": 0},
            "Zenith": {"elevation_deg": 90},
            "Clean pattern": {"sidelobes_db": -45},
            "Ground screen": {"reflectivity": 95},
        },
    )


@lab("5.4/chain")
def chain() -> Lab:
    figure, (blocks, bar, levels) = plots.panels(("sketch", "plot"), "plot", widths=(1.45, 1))
    still = Pen()
    blocks.set(xlim=(-0.1, 10.1), ylim=(-1.6, 1.6), title="The chain, and its reference planes")
    still.line(blocks, [1, 9], [0, 0], color=INK, zorder=0.5)
    for number in range(4):
        still.text(blocks, 2 + 2 * number, -1.25, str(number), color=GREY)
    bar.set(xlim=(0, 100), ylim=(0, 1), yticks=[], xlabel="share of the system noise (%)")
    bar.grid(False)
    swatches = {name: {"color": colour, "linewidth": 7} for name, colour in COLOURS.items()}
    plots.legend(bar, swatches, handlelength=0.4, handletextpad=0.8, bbox_to_anchor=(0.45, 1))
    levels.set(xlim=(-0.3, 3.3), xticks=range(4), ylim=(10, 80), xlabel="reference plane", ylabel="decibels")
    plots.legend(levels, {"gain (dBi)": BLUE, "system noise (dBK)": RED})
    labels = [blocks.text(2 * place + 1, 0.7, "", ha="center", fontsize=9) for place in range(5)]
    across, up = np.array([0, 1, 1, 0]), np.array([0, 0, 1, 1])

    def draw(pen: Pen, cable_db: float, gain_db: float, antenna: float, plane: int, order: str) -> dict:
        stages = {
            "cable": Stage.loss(cable_db),
            "filter": Stage.loss(1),
            "LNA": Stage.amplifier(gain_db, 0.7),
            "receiver": Stage.amplifier(0, 8),
        }
        names = ["antenna", *order.split(", "), "receiver"]
        if pen.changed(order=order):
            for label, name in zip(labels, names, strict=True):
                label.set_text(name)
        cascade = Cascade(stages[name] for name in names[1:])
        system = np.array([cascade.system_temperature(antenna, each) for each in range(4)])
        gain_dbi = DISH_DBI + np.cumsum([0, *(stage.gain_db for stage in cascade.stages[:3])])
        shares = 100 * np.append(antenna, cascade.contributions) / system[0]
        for place, (name, share, stop) in enumerate(zip(names, shares, np.cumsum(shares), strict=True)):
            pen.fill(blocks, 2 * place + 0.15 + 1.7 * across, up - 0.5, color=COLOURS[name], alpha=1)
            pen.fill(bar, stop - share * across, 0.8 * up, color=COLOURS[name], alpha=1)
        pen.line(blocks, [2 + 2 * plane] * 2, [-0.95, 1.3], color=GREEN, linewidth=2.5)
        noise_db = units.power_to_db(system)
        merit_db = cascade.g_over_t_db(DISH_DBI, antenna)
        pen.line(levels, range(4), gain_dbi, marker="o")
        pen.line(levels, range(4), noise_db, color=RED, marker="o", pin=True)
        pen.line(levels, [plane] * 2, [noise_db[plane], gain_dbi[plane]], color=GREEN, linewidth=3)
        pen.text(levels, -0.2, 13, f"G/T = {merit_db:.1f} dB/K".replace("-", "−"), color=GREEN, ha="left")
        return {
            "noise_figure_db": cascade.noise_figure_db,
            "gain_dbi": gain_dbi[plane],
            "system_temperature": system[plane],
            "g_over_t_db": merit_db,
        }

    return Lab(
        figure,
        draw,
        {
            "cable_db": slider("Cable loss", "dB", 0, 10, 3, 0.1),
            "gain_db": slider("LNA gain", "dB", 0, 40, 25, 1),
            "antenna": slider("Antenna temperature", "K", 10, 3000, 40, 10),
            "plane": count_slider("Reference plane", 0, 3, 0),
            "order": choice("Order", ORDERS),
        },
        readouts={
            "noise_figure_db": ("Noise figure of the chain", "dB"),
            "gain_dbi": ("Gain at the plane", "dBi"),
            "system_temperature": ("System noise there", "K"),
            "g_over_t_db": ("G/T", "dB/K"),
        },
        title="Which block makes the noise?",
        caption=f"A {DISH_DBI} dBi dish, a cable and a 1 dB filter at 290 K, a low-noise amplifier (LNA) with a noise "
        "figure of 0.7 dB, and a receiver with one of 8 dB. G/T is the green gap between the two curves.",
        presets={
            "LNA first": {"order": "LNA, filter, cable"},
            "Filter, then LNA": {"order": "filter, LNA, cable"},
            "Noisy sky": {"antenna": 3000},
            "Noisy sky, LNA first": {"antenna": 3000, "order": "LNA, filter, cable"},
        },
    )
