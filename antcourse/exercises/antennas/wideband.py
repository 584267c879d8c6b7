"""The exercises of lesson 7.10."""

import numpy as np

from antcourse import arrays, units, waves
from antcourse.antennas import LogPeriodic, Sierpinski, Spiral, fractal_dimension
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("7.10/mirror-behind")
def mirror_behind(draw: Draw) -> Choice:
    """One beam too many."""
    return Choice(
        "A flat spiral sends right-hand polarisation forwards. Why is it usually backed with absorber, which wastes "
        "half of the power, and not with a metal plate?",
        right=(
            "The plate's distance is a length, and is right for only part of the band.",
            "At a quarter-wave the reflection helps, but at twice that frequency it cancels the beam.",
        ),
        wrong={
            "The reflected wave would have the wrong hand.": (
                "The back beam is left-handed, and reflection reverses it. Its hand would be right."
            ),
            "There is nothing to reflect, since the back beam is weak.": "A flat spiral's two beams are equally "
            "strong.",
        },
        hint="What does Rumsey's principle forbid?",
    )


@exercise("7.10/turns")
def turns(draw: Draw) -> Number:
    """Room for the band."""
    lowest, ratio, growth = draw.choice([0.5, 1, 2]), draw.choice([4, 6, 9]), draw.number(0.16, 0.24, 0.02)
    spiral = Spiral.for_band(lowest * 1e9, lowest * ratio * 1e9, growth)
    return Number(
        f"A spiral with $a = {growth:g}$ must cover {lowest:g} to {lowest * ratio:g} GHz. Its rim is to be two of the "
        "longest wavelengths round, and its feed a quarter of the shortest. How many turns has each arm? Give a "
        "plain number.",
        answer=spiral.turns,
        unit="",
        hint="Find the two radii. Each turn multiplies the radius by the same factor.",
        solution=f"The radii are {spiral.inner_radius * 1e3:.3g} and {spiral.outer_radius * 1e3:.3g} mm, a ratio of "
        rf"{8 * ratio}. So there are $\ln {8 * ratio}/(2\pi a) = {tex(spiral.turns)}$ turns.",
        traps=[
            (2 * np.pi * spiral.turns, "That is the angle in radians."),
            (np.log(ratio) / (2 * np.pi * growth), "That leaves no margin at either end."),
            (spiral.turns / np.log(10), "The logarithm is a natural one."),
        ],
    )


@exercise("7.10/rotation")
def rotation(draw: Draw) -> Number:
    """The same, but turned."""
    growth, percent = draw.number(0.18, 0.3, 0.02), draw.number(20, 60, 10)
    answer = Spiral(0.003, growth, 2).rule_rotation_deg(1 + percent / 100)
    return Number(
        f"A spiral has $a = {growth:g}$. Through how many degrees does its pattern turn when the frequency rises by "
        f"{percent:g} %?",
        answer=answer,
        unit="°",
        hint="What rotation is the same as scaling by K?",
        solution=rf"$\ln({1 + percent / 100:g})/a = {np.radians(answer):.3f}$ rad, or {answer:.1f}°.",
        traps=[(np.degrees(percent / 100 / growth), "Take the logarithm of the frequency ratio.")],
    )


@exercise("7.10/straight-line")
def straight_line(draw: Draw) -> Number:
    """The builder forgot to cross it."""
    gap = draw.number(0.11, 0.19, 0.01)
    delay = 2 * np.pi * gap
    # The short dipole is at the origin, and the long one behind it on −z.
    pair = arrays.Array([(0, 0, 0), (0, 0, -gap)], [1, np.exp(-1j * delay)])
    forward, backward = abs(pair.factor(units.C, np.array([0, np.pi])))
    answer = units.field_to_db(forward / backward)
    return Number(
        f"Two neighbours in a log-periodic are {gap:g}λ apart, on a line that has been left straight. Take their "
        "currents as equal in size, and delayed only by the line, at the speed of light. What is the field towards "
        "the feed, in dB relative to the field towards the long rods?",
        answer=answer,
        unit="dB",
        hint=r"The longer dipole lags by $kd$. Add its path to that, in each direction, and use $2|\cos(\psi/2)|$.",
        solution=rf"$kd = {np.degrees(delay):.1f}°$. Towards the long rods the path undoes the lag, so $\psi = 0$ "
        rf"and the sum is 2. Towards the feed $\psi = -2kd$, and the sum is $2\cos kd = {tex(forward)}$. That is "
        f"{answer:.2f} dB: the pair fires the wrong way.",
        traps=[
            (-answer, "The other way round: a straight line favours the long rods."),
            (
                units.field_to_db(np.cos(delay / 2)),
                "Towards the feed, the line and the path each give a lag of kd.",
            ),
        ],
    )


@exercise("7.10/dimension")
def dimension(draw: Draw) -> Number:
    """How much does it fill?"""
    (copies, scale), span = draw.choice([(5, 3), (6, 4), (7, 5), (8, 4), (9, 5)]), draw.number(90, 180, 30)
    growth, answer = copies / scale, fractal_dimension(copies, scale)
    return Number(
        f"Each iteration of a fractal replaces every line by a chain of pieces, each 1/{scale} as long. After two "
        f"iterations, an arm that spans {span:g} mm holds {span * growth**2:.4g} mm of wire. What is the curve's "
        "dimension? Give a plain number.",
        answer=answer,
        unit="",
        hint="By what factor does one iteration lengthen the wire? So how many pieces replace each line?",
        solution=rf"Two iterations multiply the wire by {growth**2:.4g}, so one does by {growth:.4g}, which is "
        rf"{copies}/{scale}. There are {copies} pieces, and $\ln {copies}/\ln {scale} = {tex(answer)}$.",
        traps=[
            (fractal_dimension(scale * growth**2, scale), "That growth took two iterations. Take its root."),
            (answer - 1, "The top of the fraction takes the number of pieces, not the growth in length."),
            (1 / answer, "That is upside down. A curve that fills more than a line has a dimension above 1."),
        ],
    )


@exercise("7.10/finer-teeth")
def finer_teeth(draw: Draw) -> Choice:
    """Three more iterations."""
    return Choice(
        "The lab's Koch dipole resonates at 144 MHz when straight, and at 91 MHz after three iterations. A maker "
        "with a very fine etching process goes on to six, in the same span. What does the resonance do?",
        right=(
            "It falls only a little further.",
            "The wire grows without limit, but the wave cuts across teeth that are so much smaller than itself.",
        ),
        wrong={
            "It falls by (4/3)³, to 38 MHz.": "The wire does grow by that factor. But the first three iterations "
            "added as much, and did not lower the resonance in proportion.",
            "It falls by the same ratio again, to 58 MHz.": "Step through the lab: each iteration does less than "
            "the last.",
            "It falls by 1.26 at each step, since that is the curve's dimension.": "The dimension, ln 4/ln 3, "
            "describes how the curve fills space. It says nothing about the current.",
        },
        hint="In the lab, compare what the first, second and third iterations each achieve.",
    )


@exercise("7.10/data-sheet")
def data_sheet(draw: Draw) -> Number:
    """Too good to be lossless."""
    megahertz, millimetres = draw.choice([315, 403, 434]), draw.number(50, 70, 5)
    percent = draw.number(6, 10)
    size = float(waves.electrical_size(millimetres / 2e3, megahertz * 1e6))
    chu, measured = float(waves.chu_q(size)), float(waves.q_for_bandwidth(percent / 100))
    answer = 100 * measured / chu
    return Number(
        f"A fractal antenna for {megahertz} MHz fits, with all that it is joined to, in a ball {millimetres:g} mm "
        rf"across. It has one resonance, and its VSWR really is under 2 over a band of {percent:g} %. As a fraction, "
        r"such a band is $1/(\sqrt2\,Q)$. What is the highest efficiency that the antenna can have, in %?",
        answer=answer,
        unit="%",
        hint="Chu's limit, from lesson 2.4, is for a lossless antenna. Loss multiplies Q by the efficiency.",
        solution=rf"The ball's radius times $k$ is {size:.3f}, so without loss $Q \ge 1/{size:.3f}^3 + 1/{size:.3f} = "
        rf"{tex(chu)}$, whatever the shape. The band gives $Q = {tex(measured)}$. Only loss can have lowered it, so "
        f"the efficiency is at most their ratio, {answer:.3g} %.",
        traps=[
            (
                100 * measured / float(waves.chu_q(2 * size)),
                "Chu's limit takes the radius, not the diameter.",
            ),
            (100 * measured * size**3, "Keep both terms of Chu's limit: 1/(ka)³ + 1/(ka)."),
        ],
    )


@exercise("7.10/two-bands")
def two_bands(draw: Draw) -> Design:
    """One gasket for two radios."""
    low, octaves = draw.number(0.8, 1.4, 0.1), draw.choice([1, 2])
    high, good = low * 2**octaves, Sierpinski.for_band(low * 1e9, octaves + 1)
    limit = round(1.5e3 * good.height, -1)

    def assess(height: float, iterations: float) -> list[tuple[bool, str]]:
        if iterations not in (1, 2, 3, 4) or height <= 0:
            return [(False, "use a positive height, and 1, 2, 3 or 4 iterations")]
        bands = Sierpinski(height / 1e3, int(iterations)).rule_frequencies / 1e9
        nearest = {wanted: bands[abs(bands - wanted).argmin()] for wanted in (low, high)}
        return [
            (height <= limit, f"it is {height:g} mm tall, and may be {limit:g} mm"),
            *(
                (
                    bool(abs(got / wanted - 1) <= 0.05),
                    f"its nearest band to {wanted:g} GHz is at {got:.3g} GHz",
                )
                for wanted, got in nearest.items()
            ),
        ]

    return Design(
        f"Two radios, on {low:g} and {high:g} GHz, are to share a 60° gasket at most {limit:g} mm tall. Choose its "
        "`height` in mm and its `iterations`, so that the rule puts a band within 5 % of each.",
        fields={"height": "mm", "iterations": ""},
        assess=assess,
        answer={"height": round(good.height * 1e3), "iterations": good.iterations},
        hint="The rule does not hold for the whole gasket, n = 0. Each iteration adds one band, an octave higher.",
        solution=rf"Give the lower radio $n = 1$, so $h = 0.52\,c/f$ = {good.height * 1e3:.0f} mm. The upper then has "
        f"$n = {good.iterations}$, which takes {good.iterations} iterations. Had their ratio been 3, no height "
        "would have served both.",
    )


@exercise("7.10/television")
def television(draw: Draw) -> Design:
    """Every channel."""
    lowest, highest = draw.choice([470, 500]), draw.choice([700, 790, 860])
    good = LogPeriodic.for_band(lowest * 1e6, highest * 1e6)
    # The middle too: with too few rods, a chance resonance can rescue the top of the band alone.
    channels = (lowest, (lowest + highest) // 2, highest)

    def assess(longest: float, count: float) -> list[tuple[bool, str]]:
        if count != round(count) or not 2 <= count <= good.count + 1 or not 100 <= longest <= 1000:
            return [
                (False, f"use a whole number of dipoles up to {good.count + 1}, from 100 to 1000 mm long")
            ]
        antenna = LogPeriodic(
            longest / 1e3, good.tau, good.sigma, int(count), line_impedance=good.line_impedance
        )
        gains = [units.power_to_db(antenna.pattern(each * 1e6).gain_at(np.pi / 2, 0)) for each in channels]
        return [
            (bool(gain >= 8.3), f"at {megahertz} MHz it has {gain:.2f} dBi, and must have 8.3")
            for gain, megahertz in zip(gains, channels, strict=True)
        ]

    return Design(
        rf"Design a log-periodic with $\tau = 0.9$ and $\sigma = {good.sigma:.3f}$ that has 8.3 dBi at {lowest}, "
        f"{channels[1]} and {highest} MHz, with at most {good.count + 1} dipoles. Give the `longest` one's length in "
        "mm, and the `count`.",
        fields={"longest": "mm", "count": ""},
        assess=assess,
        answer={"longest": round(good.longest * 1e3), "count": good.count},
        hint="The whole active region must fit at the top of the band.",
        solution=f"The longest is half a wavelength at {lowest} MHz, {good.longest * 1e3:.0f} mm. The lengths must "
        f"span 1.6 times the band's ratio, which takes {good.count} dipoles.",
    )
