"""The exercises of lesson 7.9."""

import numpy as np

from antcourse import matching, units
from antcourse.antennas import PIFA, DielectricResonator, InvertedL
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("7.9/short-top")
def short_top(draw: Draw) -> Choice:
    """Not enough garden."""
    return Choice(
        r"An inverted-L's riser and top add up to only $\lambda/8$. What does its feed see?",
        right=(
            "A small resistance and a large capacitive reactance.",
            "It is an open line well short of a quarter-wave, so it needs a series coil.",
        ),
        wrong={
            "A small resistance and a large inductive reactance.": (
                "That is a short line with its far end grounded. This one's tip is open."
            ),
            "A small resistance alone, since the top tunes it.": "The top tunes it only when the whole is near λ/4.",
            "About 36 Ω, like any monopole.": "That needs a quarter-wave of upright wire.",
        },
        hint="Think of the top and its image as a transmission line. How does it end?",
    )


def _low_l(draw: Draw) -> tuple[InvertedL, float, str]:
    kilohertz, height, top = draw.choice([475, 600, 800]), draw.number(20, 32, 2), draw.number(15, 30, 5)
    text = f"An inverted-L for {kilohertz} kHz has a riser {height:g} m tall and a top {top:g} m long."
    return InvertedL(height, top, 1e-3), kilohertz * 1e3, text


@exercise("7.9/effective-height")
def effective_height(draw: Draw) -> Number:
    """What the top is for."""
    antenna, frequency, text = _low_l(draw)
    answer, k = antenna.rule_effective_height(frequency), units.wavenumber(frequency)
    return Number(
        f"{text} What is its effective height, in m?",
        answer=answer,
        unit="m",
        hint="It is not resonant, so keep the sine in the denominator.",
        solution=rf"$k\ell = {k * antenna.top:.4f}$ and $k(h + \ell) = {k * (antenna.top + antenna.height):.4f}$ rad, "
        rf"which give $h_\text{{eff}} = {tex(answer)}$ m. A bare riser would have about {antenna.height / 2:g} m.",
        traps=[
            (antenna.height, "The current is not quite uniform: it falls up the riser."),
            (antenna.height / 2, "That is without the top."),
        ],
    )


@exercise("7.9/resistance")
def resistance(draw: Draw) -> Number:
    """On a train's roof."""
    millimetres, megahertz = draw.number(30, 60, 5), draw.choice([390, 420, 460])
    wavelength = float(units.wavelength(megahertz * 1e6))
    antenna = InvertedL(millimetres / 1e3, wavelength / 4 - millimetres / 1e3, 1e-3)
    answer, effective = (
        antenna.rule_radiation_resistance(megahertz * 1e6),
        antenna.rule_effective_height(megahertz * 1e6),
    )
    return Number(
        rf"An inverted-L for {megahertz} MHz is {millimetres:g} mm tall, with $h + \ell = \lambda/4$. By the rule, "
        "what is its radiation resistance, in Ω?",
        answer=answer,
        unit="Ω",
        hint=r"At resonance $h_\text{eff} = \sin(kh)/k$.",
        solution=rf"$h_\text{{eff}} = {tex(effective * 1e3)}$ mm, "
        rf"so $R = 1578\,(h_\text{{eff}}/\lambda)^2 = {tex(answer)}$ Ω.",
        traps=[
            (answer / 2, "That is an element in free space. With its image it has twice the resistance."),
            (
                answer * (antenna.height / effective) ** 2,
                "That takes all of h. The current falls a little up the riser.",
            ),
            (
                answer * (antenna.height / effective / 2) ** 2,
                "That is a bare riser. The top evens out the current.",
            ),
        ],
    )


@exercise("7.9/tap")
def tap(draw: Draw) -> Number:
    """Tune out the tap."""
    ohms = draw.number(4, 10, 0.5)
    q = float(matching.l_section_q(4 * ohms, 50))
    answer = -matching.parallel_equivalent(4 * ohms * (1 - 1j * q))[1]
    return Number(
        rf"The antenna mode of an inverted-F has a resistance of {ohms:g} Ω, and trimming the top sets its reactance "
        r"as you please. What must the line mode's reactance $Z_0\tan kh$ be for a match to 50 Ω? Answer in Ω.",
        answer=answer,
        unit="Ω",
        hint=r"The feed sees $4Z_a$. Choose its reactance so that the real part of $1/4Z_a$ is 1/50 S, and let the "
        "line cancel the imaginary part.",
        solution=rf"This is an L network from {4 * ohms:g} Ω up to 50 Ω, with $Q = \sqrt{{50/{4 * ohms:g} - 1}} = "
        rf"{tex(q)}$. The shunt inductor is $50/Q = {tex(answer)}$ Ω, and the top is cut so that $Z_a$ has a "
        f"reactance of $-{tex(q * ohms)}$ Ω.",
        traps=[
            (50 / matching.l_section_q(ohms, 50), "The two posts first multiply the impedance by four."),
            (4 * ohms * q, "That is the size of the series reactance, which the top supplies."),
        ],
    )


@exercise("7.9/smaller-product")
def smaller_product(draw: Draw) -> Choice:
    """The same antenna, in a tag."""
    return Choice(
        "A 900 MHz PIFA has a band of 9 % on a board 100 mm long. It is copied exactly onto a tag 50 mm long, and "
        "matched again with lossless parts. What band should you expect?",
        right=(
            "About 1 %.",
            "The short board is far from resonance, and radiates little more than the plate alone.",
        ),
        wrong={
            "Still 9 %, since the antenna is the same.": "Only the plate is. The board was most of the antenna.",
            "About 4.5 %, in proportion to the length.": "A short radiator's Q grows roughly as the cube of 1/size.",
            "More than 9 %, with less metal to store energy.": "The plate, which stores the energy, is unchanged.",
        },
        hint="Which part carried the current that radiated?",
    )


@exercise("7.9/puck")
def puck(draw: Draw) -> Number:
    """A ceramic puck."""
    permittivity, gigahertz = draw.choice([12, 20, 30, 38]), draw.choice([2.44, 3.5, 5.5])
    answer = DielectricResonator.resonant(gigahertz * 1e9, permittivity).radius * 1e3
    return Number(
        rf"A cylinder with $\varepsilon_r = {permittivity}$ is as tall as its radius, and stands on the ground. What "
        f"radius puts its broadside mode at {gigahertz:g} GHz, by the magnetic-wall estimate? Answer in mm.",
        answer=answer,
        unit="mm",
        hint="With d = a, the root is a plain number.",
        solution=rf"The root is 2.420, so $a = 2.420\,c/(2\pi f\sqrt{{\varepsilon_r}}) = {tex(answer)}$ mm.",
        traps=[
            (answer * np.sqrt(permittivity), "The wave is slower in the ceramic."),
            (answer / np.sqrt(permittivity), "It is slower by the root of the permittivity."),
            (2 * answer, "That is the diameter."),
            (answer * 1.841 / 2.42, "That leaves out the quarter-wave from the ground to the top."),
        ],
    )


@exercise("7.9/handset")
def handset(draw: Draw) -> Design:
    """Make it fit."""
    megahertz, longest, tallest = draw.choice([868, 900, 940]), draw.number(44, 48, 2), draw.number(6, 8)
    quarter = 250 * float(units.wavelength(megahertz * 1e6))
    widest = round(quarter - longest - tallest + 4)

    def assess(length: float, width: float, short: float) -> list[tuple[bool, str]]:
        if not 0 <= short <= width:
            return [
                (False, f"the short is {short:g} mm wide, and must be from 2 mm to the plate's {width:g} mm")
            ]
        plate = PIFA(length / 1e3, width / 1e3, tallest / 1e3, length / 5e3, short / 1e3)
        error = 100 * (plate.rule_frequency / (megahertz * 1e6) - 1)
        return [
            (
                length <= longest and width <= widest,
                f"it is {length:g} by {width:g} mm, in {longest:g} by {widest}",
            ),
            (short >= 2, f"the short is {short:g} mm wide, and must be at least 2 mm"),
            (
                abs(error) <= 1,
                f"by the rule it resonates {error:+.1f} % from the band, and must be within 1 %",
            ),
        ]

    short = round(longest + tallest + widest - quarter, 1)
    return Design(
        f"A phone has room for a plate of {longest:g} mm by {widest} mm, {tallest:g} mm above its board. Make a first "
        f"estimate of a PIFA for {megahertz} MHz, to 1 %, with a shorting strip at least 2 mm wide. Give the plate's "
        "`length` and `width`, and the width of the `short`, in mm.",
        fields={"length": "mm", "width": "mm", "short": "mm"},
        assess=assess,
        answer={"length": longest, "width": widest, "short": short},
        hint="A full-width short will not fit. How much of the width must the current cross?",
        solution=f"A quarter-wave is {quarter:.1f} mm. Use all of the room, and a short {short:g} mm wide. Then expect "
        "to trim it by a tenth.",
    )
