"""The exercises of lesson 6.6."""

from typing import Any

import numpy as np

from antcourse import matching, units
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex
from antcourse.matching import Line, Network, Resistor, Splitter

ANY_FREQUENCY = 100e6  # every line is cut for it


@exercise("6.6/touchy-cable")
def touchy_cable(draw: Draw) -> Choice:
    """A reading that will not keep still."""
    return Choice(
        "A dipole is fed straight from coax. Its VSWR changes as you slide your hand along the cable's jacket. "
        "What is the cure?",
        right=(
            "A choke on the cable, at the feed.",
            "Your hand can only disturb a current on the outside of the shield, and a choke stops that current.",
        ),
        wrong={
            "A matching network at the feed.": "A mismatch makes standing waves inside, where no hand can reach.",
            "Coax with a thicker shield.": "Nothing leaks through. The current comes round the shield's open end.",
            "A pad at the transmitter.": "That would steady the reading, and leave the cable radiating as before.",
        },
        hint="Which of the cable's three currents has a field outside it?",
    )


@exercise("6.6/sleeve")
def sleeve(draw: Draw) -> Number:
    """Cut a sleeve."""
    megahertz, factor = draw.choice([145, 162, 433, 868, 915]), draw.choice([0.8, 0.85, 0.9])
    answer = 1e3 * matching.sleeve_choke(megahertz * 1e6, 60, velocity_factor=factor).line.length
    return Number(
        f"A sleeve choke for {megahertz} MHz goes over coax whose velocity factor is 0.66. In the space between "
        f"shield and sleeve, partly filled by the jacket, the velocity factor is {factor:g}. How long should the "
        "sleeve be, in mm?",
        answer=answer,
        unit="mm",
        hint="Which two conductors make the shorted line?",
        solution=f"The line is the one between shield and sleeve. The wavelength in air is "
        rf"{4 * answer / factor:.4g} mm, so $\ell = {factor:g}\,\lambda/4 = {tex(answer)}$ mm.",
        traps=[
            (
                answer / factor * 0.66,
                "That is a quarter-wave inside the coax. The choke's wave travels outside it.",
            ),
            (answer / factor, "That is a quarter-wave in air. The jacket slows the wave under the sleeve."),
            (2 * answer, "A shorted half-wave is a short again, and blocks nothing."),
        ],
    )


@exercise("6.6/folded")
def folded(draw: Draw) -> Number:
    """A folded balun, cut short."""
    tubes, length = draw.number(80, 140, 10), draw.choice([0.06, 0.08, 0.1, 0.15])
    balun, hertz = matching.folded_balun(ANY_FREQUENCY, tubes), 4 * length * ANY_FREQUENCY
    answer, stub = complex(balun.input_impedance(70, hertz)), balun.input_impedance(np.inf, hertz).imag
    return Number(
        f"There is room for a folded balun only {length:g} λ long. Its tubes make an air line of {tubes:g} Ω, and "
        "the dipole is a pure 70 Ω. What complex impedance does the coax see, in Ω?",
        answer=answer,
        unit="Ω",
        hint="The tubes are a shorted stub. Is it in series with the dipole, or across it?",
        solution=rf"The stub is $j{tubes:g}\tan {360 * length:.3g}° = j{stub:.1f}$ Ω, across the dipole. Adding "
        rf"admittances, $Z = 1/(1/70 + 1/j{stub:.1f}) = {tex(answer, 3)}$ Ω. The currents are still balanced.",
        traps=[
            (70 + 1j * stub, "The stub joins one arm to the other, so it is in parallel with the dipole."),
            (70, "The stub is an open circuit only when it is a quarter of a wavelength long."),
        ],
    )


@exercise("6.6/four-to-one")
def four_to_one(draw: Draw) -> Number:
    """Lines for a balun."""
    feeder = draw.choice([25, 35, 50, 60, 75, 93, 110])
    answer = matching.FourToOneBalun.for_load(4 * feeder, ANY_FREQUENCY).line.characteristic_impedance(
        ANY_FREQUENCY
    )
    return Number(
        f"A two-line balun is to join an unbalanced {feeder} Ω source to a balanced {4 * feeder} Ω antenna over a "
        "wide band. What characteristic impedance should each line have, in Ω?",
        answer=answer.real,
        unit="Ω",
        hint="The lines are in series at the antenna. What load does each one see?",
        solution=f"Each line takes half of the antenna, {answer.real:g} Ω, and with that impedance it is matched at "
        f"any length. The two in parallel then give {feeder} Ω.",
        traps=[
            (feeder, "The two lines are in parallel at the source, which halves their impedance."),
            (4 * feeder, "The two lines are in series at the antenna, so each sees only half of it."),
        ],
    )


@exercise("6.6/star-or-wilkinson")
def star_or_wilkinson(draw: Draw) -> Number:
    """Feeding many."""
    stages, watts = draw.choice([2, 3, 4]), draw.number(20, 100, 10)
    star, lossless = (
        watts * splitter.powers(ANY_FREQUENCY).absorbed[1] ** stages
        for splitter in (matching.resistive_splitter(), matching.wilkinson(ANY_FREQUENCY))
    )
    return Number(
        f"A tree of two-way splitters shares {watts:g} W among {2**stages} matched antennas. How much more power "
        "does each antenna get from ideal Wilkinsons than from resistive stars, in W?",
        answer=lossless - star,
        unit="W",
        hint="Count the splitters on the way to one antenna. What share does each kind pass on?",
        solution=f"Each path has {stages} splitters. A Wilkinson passes a half, which leaves {lossless:.4g} W, and a "
        f"star a quarter, which leaves {star:.4g} W. The difference is {lossless - star:.4g} W.",
        traps=[
            (lossless, "That is what the Wilkinsons deliver. Take off what the stars would."),
            (lossless / 2, "A star wastes half of the power at every level of the tree, not just once."),
        ],
    )


@exercise("6.6/wrong-resistor")
def wrong_resistor(draw: Draw) -> Number:
    """The wrong resistor."""
    ohms = draw.choice([47, 56, 68, 150, 180, 220, 330])
    built = Splitter(arms=matching.wilkinson(ANY_FREQUENCY).arms, bridge=(Resistor(ohms),))
    leak = abs(built.s_parameters(ANY_FREQUENCY)[2, 1])
    answer, odd = -float(units.field_to_db(leak)), float(units.reflection_coefficient(ohms / 2).real)
    return Number(
        f"An equal 50 Ω Wilkinson has the right arms, but someone has fitted a resistor of {ohms} Ω. What is its "
        "isolation at the design frequency, in dB?",
        answer=answer,
        unit="dB",
        hint="Draw the two half circuits. Only one of them has changed.",
        solution=rf"$\Gamma_e$ is still 0. In the odd half the port sees $R/2$ = {ohms / 2:g} Ω, so $\Gamma_o = "
        rf"{odd:.3f}$. Then $|S_{{32}}| = \frac12|\Gamma_e - \Gamma_o| = {leak:.3f}$, which is {answer:.1f} dB down.",
        traps=[(-units.field_to_db(2 * leak), "That is the odd echo. Only half of the drive is odd.")],
    )


@exercise("6.6/combiner")
def combiner(draw: Draw) -> Number:
    """Two amplifiers, out of step."""
    watts, phase_deg = draw.number(50, 200, 25), draw.number(20, 70, 5)
    waves = np.sqrt(watts) * np.array([0, 1, np.exp(1j * np.radians(phase_deg))])
    flow = matching.wilkinson(ANY_FREQUENCY).powers(ANY_FREQUENCY, incident=waves)
    return Number(
        f"Two amplifiers of {watts:g} W each feed an equal Wilkinson combiner, {phase_deg:g}° apart in phase. How "
        "much heat does its resistor make, in W?",
        answer=flow.heat,
        unit="W",
        hint="Port 1 gets the even part of the two waves. The rest has only one place to go.",
        solution=rf"Port 1 gets $2P\cos^2({phase_deg:g}°/2) = {tex(flow.absorbed[0])}$ W. Nothing returns to the "
        f"amplifiers, so the resistor takes the rest of the {2 * watts:g} W: {flow.heat:.3g} W.",
        traps=[
            (flow.heat / 2, "There are two amplifiers, so 2P goes in."),
            (flow.absorbed[0], "That is the useful output. The resistor gets the rest."),
            (
                2 * watts * np.sin(np.radians(phase_deg)) ** 2,
                "Each wave is only half that angle from their sum.",
            ),
        ],
    )


@exercise("6.6/unequal-wilkinson")
def unequal_wilkinson(draw: Draw) -> Design:
    """Feed a tapered array."""
    ratio = draw.choice([1.5, 2.5, 3, 3.5, 4])
    ideal = matching.wilkinson(ANY_FREQUENCY, ratio=ratio)
    z2, z3, out2, out3 = (
        float(line.z0)
        for network in (*ideal.arms, *ideal.outputs)
        for line in network
        if isinstance(line, Line)
    )
    bridge = float(ideal.bridge[0].impedance(ANY_FREQUENCY).real)

    def assess(arm_2: float, arm_3: float, resistor: float) -> list[tuple[bool, str]]:
        second, third = (Network([Line.quarter_wave(ohms, ANY_FREQUENCY)]) for ohms in (arm_2, arm_3))
        built = Splitter(arms=(second, third), bridge=(Resistor(resistor),), outputs=ideal.outputs)
        s = abs(built.s_parameters(ANY_FREQUENCY))
        split, (echo, leak) = (s[2, 0] / s[1, 0]) ** 2, -units.field_to_db([s.diagonal().max(), s[2, 1]])
        why = ". The arm of lower impedance takes more power." if split < 0.95 else ""
        return [
            (abs(split / ratio - 1) <= 0.05, f"port 3 gets {split:.3g} times the power of port 2{why}"),
            (echo >= 30, f"the worst return loss is {f'{echo:.1f}' if echo < 60 else 'over 60'} dB"),
            (leak >= 30, f"the isolation is {f'{leak:.1f}' if leak < 60 else 'over 60'} dB"),
        ]

    return Design(
        f"A 50 Ω Wilkinson must split its power as $P_3/P_2 = {ratio:g}$, to within 5 %, with 30 dB of return "
        f"loss at each port and of isolation. Its output transformers are in place: {out2:.1f} Ω to port 2 and "
        f"{out3:.1f} Ω to port 3. Give the impedances `arm_2` and `arm_3`, and the `resistor`, in Ω.",
        fields={"arm_2": "Ω", "arm_3": "Ω", "resistor": "Ω"},
        assess=assess,
        answer={"arm_2": z2, "arm_3": z3, "resistor": bridge},
        hint="$K$ is the *root* of the power ratio. As a check, $Z_2/Z_3$ must equal $K^2$.",
        solution=rf"$K = {tex(np.sqrt(ratio))}$, so $Z_2 = 50\sqrt{{K(1 + K^2)}} = {tex(z2)}$ Ω, $Z_3 = "
        rf"50\sqrt{{(1 + K^2)/K^3}} = {tex(z3)}$ Ω and $R = 50\,(K + 1/K) = {tex(bridge)}$ Ω.",
    )


@exercise("6.6/lumped")
def lumped(draw: Draw) -> Number:
    """A splitter for short waves."""
    megahertz, z0 = draw.choice([3.6, 7.1, 10.1, 14.2, 21.2, 28.5]), draw.choice([50, 75])
    splitter: Any = matching.lumped_splitter(megahertz * 1e6, z0)
    answer, each = (
        1e12 * part.capacitance for part in (splitter.common.elements[0].part, splitter.bridge[1])
    )
    return Number(
        f"You build a lumped equal splitter for {z0} Ω at {megahertz:g} MHz, with an L network for each arm. What "
        "single capacitor goes across port 1, in pF?",
        answer=answer,
        unit="pF",
        hint="Find the capacitor of one even half circuit. Then put the two halves together.",
        solution=rf"Each half needs $C = 1/(2\omega Z_0) = {tex(each)}$ pF. The two are in parallel at port 1, "
        f"which makes {answer:.4g} pF.",
        traps=[
            (each, "That serves one half, and is also the bridge's capacitor. Port 1 has both halves on it."),
            (
                answer / np.sqrt(2),
                "That is for Π networks that stand in for the quarter-wave lines. These arms are Ls.",
            ),
            (4 * np.pi * each, "Use ω = 2πf, and not f."),
        ],
    )
