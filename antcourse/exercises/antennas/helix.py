"""The exercises of lesson 7.6."""

from typing import cast

import numpy as np

from antcourse import matching, units
from antcourse.antennas import Helix
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("7.6/dish-feed")
def dish_feed(draw: Draw) -> Choice:
    """Which way to wind it."""
    return Choice(
        "A satellite transmits right-hand circular polarisation. You receive it with a plain dish, which has an "
        "axial-mode helix at its focus. How must the helix be wound?",
        right=(
            "Left-handed.",
            "The dish reverses the hand once, so the wave that reaches the feed is left-handed.",
        ),
        wrong={
            "Right-handed.": "That would do without the dish. A reflection reverses the hand.",
            "Either way, if it is turned end for end to suit.": "A screw has the same hand from both ends.",
            "Either way: the wrong hand costs only 3 dB.": "That is a linear antenna's loss. The wrong hand is a null.",
        },
        hint="On reflection the field goes on turning the same way in space, but the wave travels backwards.",
    )


@exercise("7.6/former")
def former(draw: Draw) -> Number:
    """What to wind it on."""
    wire, spacing = draw.number(120, 145, 5), draw.number(40, 60, 5)
    answer = np.sqrt(wire**2 - spacing**2) / np.pi
    helix = Helix(answer, spacing, 1, 0.5)
    return Number(
        f"Each turn of a helix takes {wire:g} mm of wire and rises by {spacing:g} mm. What is its diameter, in mm?",
        answer=answer,
        unit="mm",
        hint="Unroll one turn.",
        solution=rf"$C = \sqrt{{L^2 - S^2}} = {tex(helix.circumference)}$ mm, and $d = C/\pi = {tex(answer)}$ mm. The "
        f"pitch angle is {helix.pitch_deg:.1f}°.",
        traps=[
            (wire / np.pi, "The wire is the hypotenuse, and is longer than the circumference."),
            (answer * np.sqrt(np.pi), "π belongs outside the root."),
        ],
    )


@exercise("7.6/beamwidth")
def beamwidth(draw: Draw) -> Number:
    """By the rule."""
    diameter, turns = draw.number(66, 80, 2), draw.number(6, 12)
    spacing = round(0.23 * np.pi * diameter)
    helix, frequency = Helix(diameter / 1e3, spacing / 1e3, turns, 1e-3), 1296e6
    answer, size = helix.rule_beamwidth_deg(frequency), helix.circumference / units.wavelength(frequency)
    return Number(
        f"A helix for 1296 MHz has {turns:g} turns, {diameter:g} mm across and {spacing} mm apart. What half-power "
        "beamwidth does Kraus's rule give, in degrees?",
        answer=answer,
        unit="°",
        hint=r"Find $C/\lambda$ and $nS/\lambda$.",
        solution=rf"$C/\lambda = {size:.3f}$, so the rule holds, and gives {answer:.1f}°. Its resistance is about "
        f"{helix.rule_resistance(frequency):.0f} Ω. Expect the real beam to be wider.",
        traps=[
            (answer * np.pi, "The rule takes the circumference, not the diameter."),
            (helix.rule_first_null_beamwidth_deg(frequency), "That is between the nulls."),
        ],
    )


@exercise("7.6/resistance")
def resistance(draw: Draw) -> Number:
    """What the cable sees."""
    diameter, megahertz = draw.number(200, 250, 10), draw.choice([435, 438])
    helix = Helix(diameter / 1e3, 0.23 * np.pi * diameter / 1e3, 8, 2e-3)
    ohms = helix.rule_resistance(megahertz * 1e6)
    (line,) = matching.quarter_wave_transformers(ohms, megahertz * 1e6)[0].elements
    answer = cast(matching.Line, line).z0
    return Number(
        f"An axial-mode helix for {megahertz} MHz is {diameter:g} mm across. By Kraus's rule, what impedance of "
        "quarter-wave line matches it to 50 Ω, in Ω?",
        answer=answer,
        unit="Ω",
        hint="Find the helix's resistance first.",
        solution=rf"$R = 140\,C/\lambda = {ohms:.0f}$ Ω, so the line needs $\sqrt{{50R}} = {tex(answer)}$ Ω. The rule "
        "is rough, so measure the helix before you cut the line.",
        traps=[
            (ohms, "That is the helix's own resistance."),
            (answer / np.sqrt(np.pi), "The rule takes the circumference, not the diameter."),
        ],
    )


@exercise("7.6/stub")
def stub(draw: Draw) -> Number:
    """How round is a rubber duck?"""
    diameter, spacing, megahertz = draw.number(9, 14), draw.number(3, 5, 0.5), draw.choice([146, 156, 169])
    helix = Helix(diameter / 1e3, spacing / 1e3, 10, 4e-4, ground=False)
    ratio = helix.rule_normal_mode_ratio(megahertz * 1e6)
    answer = units.field_to_db(ratio)
    return Number(
        f"A handset's helix for {megahertz} MHz is {diameter:g} mm across, with {spacing:g} mm between turns. What is "
        "its axial ratio broadside, in dB?",
        answer=answer,
        unit="dB",
        hint="The two components are in quadrature, so they are the axes of the ellipse.",
        solution=rf"$2S\lambda/C^2 = {tex(ratio)}$, which is {answer:.1f} dB. It is a short vertical antenna, for all "
        "practical purposes.",
        traps=[(units.field_to_db(ratio * np.pi**2), "Use the circumference, not the diameter.")],
    )


@exercise("7.6/satellite")
def satellite(draw: Draw) -> Design:
    """Enough gain, really."""
    megahertz, target = draw.choice([437, 1296, 1691, 2400]), draw.choice([10.5, 11, 11.5])
    millimetres = 1e3 * float(units.wavelength(megahertz * 1e6))

    def assess(diameter: float, spacing: float, turns: float) -> list[tuple[bool, str]]:
        size, pitch = np.pi * diameter / millimetres, np.degrees(np.arctan2(spacing, np.pi * diameter))
        shape = [
            (0.95 <= size <= 1.15, f"it is {size:.2f} λ round, and must be from 0.95 to 1.15"),
            (12 <= pitch <= 14, f"the pitch angle is {pitch:.1f}°, and must be from 12° to 14°"),
            (3 <= turns <= 14, f"it has {turns:g} turns, and may have from 3 to 14"),
        ]
        if not all(met for met, _ in shape):
            return shape
        helix = Helix(diameter / millimetres, spacing / millimetres, turns, 3e-3)
        gain = float(units.power_to_db(helix.pattern(units.C).gain_at(0, 0)))
        return [*shape, (gain >= target, f"solved, it has {gain:.1f} dBi, and must have {target:g} dBi")]

    round_mm = 1.1 * millimetres
    answer = {"diameter": round(round_mm / np.pi, 1), "spacing": round(0.23 * round_mm, 1), "turns": 10}
    return Design(
        f"Design a helix for {megahertz} MHz whose *solved* gain is at least {target:g} dBi. It must be from 0.95 to "
        "1.15 wavelengths round, with a pitch angle of 12° to 14° and at most 14 turns. Give the `diameter` and the "
        "`spacing` in mm, and the number of `turns`.",
        fields={"diameter": "mm", "spacing": "mm", "turns": ""},
        assess=assess,
        answer=answer,
        hint="Ask Kraus's rule for 4 to 5 dB more than you need. A slightly fatter helix helps.",
        solution=f"For C = 1.1λ and 13°, take a diameter of {answer['diameter']} mm and a spacing of "
        f"{answer['spacing']} mm. "
        "Ten turns are enough, although the rule promises far more than that from them.",
    )
