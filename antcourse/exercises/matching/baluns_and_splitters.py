"""The exercises of lesson 6.6."""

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
        return [
            (abs(split / ratio - 1) <= 0.05, f"port 3 gets {split:.3g} times the power of port 2"),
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
