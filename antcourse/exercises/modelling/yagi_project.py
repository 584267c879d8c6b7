"""The exercises of lesson 8.4."""

from functools import lru_cache

import numpy as np

from antcourse import units
from antcourse.antennas import Yagi
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise
from antcourse.modelling import Scorecard, YagiSpecification, cutting_list, score_yagi

WANTED = YagiSpecification(gain_dbi=10, front_to_back_db=18, vswr=1.5, boom=1.8)
FIELDS = ("l0", "l1", "l2", "l3", "l4", "x1", "x2", "x3", "x4")
# For each rod diameter, one design that the lesson's optimiser finds, in millimetres. Any other may pass too.
EXAMPLES = {
    4: (1040, 985, 937, 915, 870, 370, 620, 1160, 1750),
    8: (1040, 989, 928, 910, 863, 370, 630, 1180, 1750),
    10: (1040, 989, 922, 905, 860, 380, 630, 1190, 1750),
}


def _yagi(diameter: float, sizes: tuple[float, ...]) -> Yagi:
    metres = [each / 1e3 for each in sizes]
    return Yagi(metres[:5], [0, *metres[5:]], diameter / 2e3, conductivity=3.5e7)


@lru_cache(maxsize=128)
def _scored(diameter: float, sizes: tuple[float, ...]) -> Scorecard:
    return score_yagi(_yagi(diameter, sizes), WANTED)


@exercise("8.4/what-to-trim")
def what_to_trim(draw: Draw) -> Choice:
    """On the mast."""
    return Choice(
        "Your finished Yagi has the gain and the front-to-back ratio that you designed, right across the band. But "
        "at the feed you measure 45 + j25 Ω. What do you cut?",
        right=(
            "A little off both tips of the driven element.",
            "It is inductive, so too long, and its length hardly touches the pattern.",
        ),
        wrong={
            "A little off every rod.": "That moves the pattern up in frequency too, and the pattern was right.",
            "A little off the first director.": "That does move the impedance, but it spoils the front-to-back ratio.",
            "A little off the feeder.": "A 50 Ω line turns Γ round the Smith chart, and leaves the VSWR as it was.",
        },
        hint="Which rod changes the impedance and nothing else?",
    )


@exercise("8.4/common-error")
def common_error(draw: Draw) -> Number:
    """A tape with a bent hook."""
    extra, length = draw.number(4, 12), draw.number(930, 970, 10)
    answer = 145 - 145 * length / (length + extra)
    return Number(
        f"A bent tape makes every rod of a 145 MHz Yagi {extra:g} mm too long. The rods average {length:g} mm. By "
        "about how much does its response move down in frequency? Answer in MHz.",
        answer=answer,
        unit="MHz",
        tolerance=0.03,
        hint=r"A rod's reactance depends on $\ell/\lambda$. The spacings matter far less.",
        solution=f"The rods are {100 * extra / length:.2f} % long, so they behave as designed at a frequency that "
        f"is lower by the same share: about {answer:.2f} MHz.",
        traps=[
            (
                145 * extra * 1e-3 / units.wavelength(145e6),
                "Compare the error with the rod, not the wavelength.",
            ),
            (2 * answer, "The error is from tip to tip already. Do not count it at both ends."),
        ],
    )


@exercise("8.4/tolerance")
def tolerance(draw: Draw) -> Number:
    """How well must you cut?"""
    slopes = np.array(
        [draw.number(0.06, 0.12, 0.02), draw.number(0.16, 0.24, 0.02), draw.number(0.1, 0.14, 0.02)]
    )
    spare = draw.number(0.8, 1.6, 0.2)
    total = float(np.linalg.norm(slopes))
    answer = spare / (2 * total)
    return Number(
        f"A Yagi's front-to-back ratio has {spare:g} dB to spare. It changes by {slopes[0]:g}, {slopes[1]:g} and "
        f"{slopes[2]:g} dB for each millimetre of error in its three parasitic rods. Their errors are independent, "
        r"with the same standard deviation $\sigma$. What $\sigma$, in mm, leaves two standard deviations to spare?",
        answer=answer,
        unit="mm",
        hint="Independent errors add as squares.",
        solution=rf"The root of the sum of the squared slopes is {total:.3f} dB/mm. Setting $2 \times {total:.3f}\,"
        rf"\sigma = {spare:g}$ gives $\sigma$ = {answer:.2f} mm.",
        traps=[
            (spare / (2 * slopes.sum()), "You added the slopes. That is for errors which all conspire."),
            (2 * answer, "That leaves only one standard deviation, and about one build in six would fail."),
        ],
    )


@exercise("8.4/five-elements")
def five_elements(draw: Draw) -> Design:
    """Your own Yagi."""
    diameter = draw.choice(sorted(EXAMPLES))

    def assess(**design: float) -> list[tuple[bool, str]]:
        if not 0 < design["x1"] < design["x2"] < design["x3"] < design["x4"]:
            raise ValueError(
                "x1 to x4 must rise from 0, since each is measured from the reflector, not from the last rod"
            )
        return [(line.met, str(line)) for line in _scored(diameter, tuple(design[name] for name in FIELDS))]

    return Design(
        f"Design a **five-element** Yagi of aluminium rod {diameter} mm in diameter (3.5×10⁷ S/m). From 144 to "
        f"146 MHz it needs at least {WANTED.gain_dbi:g} dBi and {WANTED.front_to_back_db:g} dB from front to back, "
        f"with a VSWR of at most {WANTED.vswr:g} on 50 Ω. The boom is at most {WANTED.boom:g} m. Give the lengths "
        "`l0` (reflector), `l1` (driven) to `l4`, and the positions `x1` to `x4` from the reflector, all in mm.",
        fields=dict.fromkeys(FIELDS, "mm"),
        assess=assess,
        answer=dict(zip(FIELDS, EXAMPLES[diameter], strict=True)),
        hint="Start from `Yagi.with_elements` with five rods, and measure its positions from the reflector. Give its "
        "five lengths and three inner positions to `optimise`, with `boom=1780` and your own radius, in metres.",
        solution=f"One of many designs that pass:\n\n```\n{cutting_list(_yagi(diameter, EXAMPLES[diameter]))}\n```\n\n"
        "The close first director holds up the feed resistance, and the longer boom brings the gain.",
    )
