"""The exercises of lesson 8.6."""

import warnings
from dataclasses import replace
from functools import lru_cache

import numpy as np

from antcourse import systems, units
from antcourse.antennas import Paraboloid
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise
from antcourse.modelling import (
    Downlink,
    GroundStation,
    Scorecard,
    StationSpecification,
    score_station,
    slant_range,
)
from antcourse.systems import Cascade, Stage

HANDS = {1.0: "right", -1.0: "left"}


@exercise("8.6/low-in-the-sky")
def low_in_the_sky(draw: Draw) -> Number:
    """The price of a low pass."""
    altitude, elevation_deg = draw.number(400, 800, 50), draw.number(5, 15)
    angle = np.radians(elevation_deg)
    distance = float(slant_range(altitude * 1e3, angle)) / 1e3
    answer = units.field_to_db(distance / altitude)
    return Number(
        f"A satellite orbits {altitude:g} km up, over an Earth of radius 6371 km. How much greater is the path loss "
        f"at an elevation of {elevation_deg:g}° than overhead? Answer in dB.",
        answer=answer,
        unit="dB",
        hint="Find the slant range. The frequency cancels from the ratio of the two losses.",
        solution=rf"The slant range is {distance:.0f} km, and $20\log({distance:.0f}/{altitude:g})$ = {answer:.2f} dB.",
        traps=[
            (
                -units.field_to_db(np.sin(angle)),
                "h over the sine of the elevation is for a flat Earth. The orbit curves down to meet you.",
            )
        ],
    )


@exercise("8.6/needed-merit")
def needed_merit(draw: Draw) -> Number:
    """What must the station be worth?"""
    eirp, kilometres, kilobits = (
        draw.number(27, 36),
        draw.number(1500, 2500, 100),
        draw.choice([128, 256, 512]),
    )
    needed, margin = draw.number(4, 10), draw.number(2, 4)
    answer = needed + margin - systems.snr_db(eirp, kilometres * 1e3, 2.2e9, 0, kilobits * 1e3)
    loss = systems.path_loss_db(kilometres * 1e3, 2.2e9)
    return Number(
        f"A satellite {kilometres:g} km away sends {kilobits} kbit/s at 2.2 GHz, with an EIRP of {eirp:g} dBm. The "
        f"decoder needs an $E_b/N_0$ of {needed:g} dB, and you want a margin of {margin:g} dB. With no other loss, "
        "what G/T must the station have? Answer in dB/K.",
        answer=answer,
        unit="dB/K",
        hint="Solve the boxed link equation for G/T. Its 228.6 goes with an EIRP in dBW.",
        solution=rf"The path loss is {loss:.1f} dB and $10\log R_b$ is {units.power_to_db(kilobits * 1e3):.1f}. So "
        f"G/T = {needed + margin:g} − ({eirp - 30:g}) + {loss:.1f} − 228.6 + "
        f"{units.power_to_db(kilobits * 1e3):.1f} = {answer:.1f} dB/K.",
        traps=[
            (answer - 30, "Use the EIRP in dBW and the rate in bit/s. One of yours is out by a thousand."),
            (answer - margin, "That just closes the link. Add the margin."),
        ],
    )


@exercise("8.6/weak-signal")
def weak_signal(draw: Draw) -> Choice:
    """First light."""
    return Choice(
        "Your new dish has a right-hand helix as its feed, for a right-hand satellite. It tracks well and the noise "
        "is as you designed, but the signal is some 15 dB weak all through the pass. What is the cure?",
        right=(
            "Wind the feed the other way.",
            "Reflection reverses the hand, so a right-hand wave reaches the focus as a left-hand one.",
        ),
        wrong={
            "Turn the feed by 90° about its axis.": "A circular wave has no angle to line up with, only a hand.",
            "Add a second preamplifier.": "It would raise the noise as much as the signal.",
            "Use a dish of twice the diameter.": "That brings 6 dB at best, with a beam that is harder to aim.",
        },
        hint="What does a mirror do to a corkscrew?",
    )


@lru_cache(maxsize=512)
def _scored(wanted: StationSpecification, cable_db: float, design: tuple[float, ...]) -> Scorecard:
    diameter, focal_length, hand, gain = design
    if hand not in HANDS:
        raise ValueError(f"feed_hand must be +1 for right or −1 for left, not {hand:g}")
    if not 0 <= gain <= 60:
        raise ValueError(f"preamplifier must be between 0 and 60 dB, not {gain:g}")
    chain = Cascade(
        [Stage.loss(0.5), Stage.amplifier(gain, 0.7), Stage.loss(cable_db), Stage.amplifier(30, 8)]
    )
    dish = Paraboloid(diameter, focal_length, blockage=0.15)
    with warnings.catch_warnings():
        # A dish too large for the rotator should be shown its lost margin, and not be refused.
        warnings.filterwarnings("ignore", "the parabola fits", units.ModelRangeWarning)
        return score_station(GroundStation(dish, chain, feed_sense=HANDS[hand]), wanted)


@exercise("8.6/weather-satellite")
def weather_satellite(draw: Draw) -> Design:
    """Your own station."""
    error_deg, cable_db, sense = draw.choice([4, 4.5]), draw.choice([9, 13]), draw.choice(["left", "right"])
    link = Downlink(1.7e9, 830e3, 36, 1e6, 6, sense)
    wanted = StationSpecification(link, 7, 3, error_deg, size=2.6, gain_ahead_db=22)
    example = (1.8, 0.68, 1.0 if sense == "left" else -1.0, 22.0 + cable_db)
    # The rate is what this example supports with a little to spare, so only a well-chosen station passes.
    spare = _scored(wanted, cable_db, example)["link margin"].margin
    megabits = float(np.floor(10 * units.db_to_power(spare - 0.25)) / 10)
    wanted = replace(wanted, downlink=replace(link, data_rate=megabits * 1e6))
    fields = {"diameter": "m", "focal_length": "m", "feed_hand": "", "preamplifier": "dB"}

    def assess(**design: float) -> list[tuple[bool, str]]:
        results = [
            (line.met, str(line))
            for line in _scored(wanted, cable_db, tuple(design[name] for name in fields))
        ]
        if HANDS[design["feed_hand"]] == sense:
            results.append((False, "the feed has the satellite's own hand, but the dish reverses it"))
        return results

    return Design(
        f"A weather satellite 830 km up sends {megabits:g} Mbit/s at 1.7 GHz, with an EIRP of 36 dBm and a "
        f"**{sense}-hand** axial ratio of 3 dB. The decoder needs an $E_b/N_0$ of 6 dB. You need a margin of 3 dB from "
        f"7° up, with a rotator that is {error_deg:g}° off target. The dish is at most 2.6 m across, and its feed is "
        f"the lesson's, with a shadow of 0.15 m. After it come a 0.5 dB filter, a preamplifier with a 0.7 dB noise "
        f"figure, {cable_db} dB of cable, and a receiver with an 8 dB noise figure. The net gain ahead of the receiver "
        "is at most 22 dB, and the polarisation loss at most 1 dB. Give the `diameter` and `focal_length` in m, the "
        "`feed_hand` (+1 for right, −1 for left), and the gain of the `preamplifier` in dB.",
        fields=fields,
        assess=assess,
        answer=dict(zip(fields, example, strict=True)),
        hint="A larger dish stops helping: scan the diameter with `score_station`. Keep the focal length near "
        "0.4 of it, and use all the gain that the receiver allows.",
        solution="The pointing loss overtakes the extra gain near 1.8 m. Take that, a focal length of 0.68 m, a "
        f"{HANDS[example[2]]}-hand feed and a preamplifier of {example[3]:g} dB:\n\n"
        f"```\n{_scored(wanted, cable_db, example)}\n```",
    )
