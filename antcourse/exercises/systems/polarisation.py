"""The exercises of lesson 5.2."""

import numpy as np

from antcourse import units
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.systems import PolarisationState


@exercise("5.2/which-hand")
def which_hand(draw: Draw) -> Choice:
    """Read the exponent."""
    return Choice(
        r"With time as $e^{+j\omega t}$, what is the polarisation of $\mathbf E = (\hat{\mathbf x} - "
        r"j\hat{\mathbf y})\,e^{+jkz}$?",
        right=(
            "Left-hand circular.",
            "It turns from x towards y, and it travels along −z. Only a left hand fits.",
        ),
        wrong={
            "Right-hand circular.": "It would be along +z, but exp(+jkz) travels along −z.",
            "Linear, at −45°.": "That is x − y. The j puts the parts a quarter-cycle apart.",
            "Unpolarised, since it points every way in turn.": "It does so in a fixed order, once in each cycle.",
        },
        hint="Find the direction of travel first. Then find E at ωt = 0 and at 90°.",
    )


@exercise("5.2/axial-ratio")
def axial_ratio(draw: Draw) -> Number:
    """From two probes."""
    ex, ey, delta = draw.number(5, 8), draw.number(3, 4, 0.5), draw.choice([-55, -40, 35, 50, 130])
    wave = PolarisationState(ex, ey * np.exp(1j * np.radians(delta)))
    return Number(
        rf"A wave along $+z$ has $E_x$ = {ex:g} mV/m and $E_y = {ey:g}\angle{{{delta}°}}$ mV/m. What is its axial "
        "ratio, in dB?",
        answer=wave.axial_ratio_db,
        unit="dB",
        hint="Turn the two linear parts into circular ones. The axes go as their sum and their difference.",
        solution=f"$|E_R|$ = {abs(wave.right):.4g} and $|E_L|$ = {abs(wave.left):.4g} mV/m, so it is "
        f"{wave.sense}-hand. Their sum over their difference is {wave.axial_ratio:.4g}, and 20 log of that is "
        f"{wave.axial_ratio_db:.2f} dB.",
        traps=[
            (units.field_to_db(ex / ey), "Ex and Ey are the axes of the ellipse only when δ is ±90°."),
            (wave.axial_ratio_db / 2, "The axial ratio compares fields, so it takes 20 log."),
        ],
    )


@exercise("5.2/tilt")
def tilt(draw: Draw) -> Number:
    """Which way does it lean?"""
    ex, ey, delta = draw.number(2, 3, 0.5), draw.number(4, 7), draw.choice([-60, -45, 50, 120, 135])
    answer = PolarisationState(ex, ey * np.exp(1j * np.radians(delta))).tilt_deg or 0
    return Number(
        rf"A wave has $|E_x|$ = {ex:g} V/m, $|E_y|$ = {ey:g} V/m and $\delta = {delta}°$. What is the tilt of its "
        "major axis, from $+x$ towards $+y$, in degrees?",
        answer=answer,
        unit="°",
        tolerance=0.5,
        period=180,
        hint="$E_y$ is the larger part, so the major axis must be nearer to y than to x.",
        solution=rf"$S_1 = {ex**2 - ey**2:g}$ and $S_2 = {tex(2 * ex * ey * np.cos(np.radians(delta)))}$. The point "
        rf"$(S_1, S_2)$ lies at ${2 * answer:.1f}°$, and half of that is ${answer:.1f}°$.",
        traps=[
            (answer - 90, "That is the minor axis. A plain arctangent loses the quadrant: use atan2."),
            (90 - answer, "You measured from y. The tilt is from x."),
        ],
    )


@exercise("5.2/leaning-whip")
def leaning_whip(draw: Draw) -> Number:
    """A line in an ellipse."""
    ratio, turn = draw.number(2, 4, 0.5), draw.number(55, 80, 5)
    wave = PolarisationState.from_ellipse(ratio)
    level = units.power_to_db(wave.loss_factor(PolarisationState.linear(np.radians(turn), -1)))
    return Number(
        f"A wave has an axial ratio of {ratio:g} (as a ratio). A dipole lies across its path, {turn:g}° from the "
        "major axis. What is the polarisation loss factor, in dB? It is negative.",
        answer=level,
        unit="dB",
        hint=rf"Put x along the major axis. The wave is $({ratio:g}, \mp j)$, divided by its length.",
        solution=rf"The two parts are in quadrature, so their powers add: $({ratio**2:g}\cos^2 {turn:g}° + \sin^2 "
        rf"{turn:g}°)/{ratio**2 + 1:g} = {tex(units.db_to_power(level), 3)}$, or {level:.2f} dB.",
        traps=[
            (
                units.power_to_db(np.cos(np.radians(turn)) ** 2),
                "cos²χ is for two lines. The minor axis helps.",
            ),
            (units.power_to_db(0.5), "A half is for a circular wave, and this one is an ellipse."),
        ],
    )


@exercise("5.2/make-it-left")
def make_it_left(draw: Draw) -> Design:
    """Mend the feed."""
    ey, delta = draw.number(0.4, 0.8, 0.1), draw.number(-70, 30, 10)

    def assess(factor: float, advance: float) -> list[tuple[bool, str]]:
        wave = PolarisationState(1, ey * factor * np.exp(1j * np.radians(delta + advance)))
        ratio = "infinite" if wave.sense == "linear" else f"{wave.axial_ratio_db:.3g} dB"
        why = ". Along +z, a left-hand wave has Ey leading Ex." if wave.sense == "right" else ""
        return [
            (wave.sense == "left", f"the sense is {wave.sense}, and must be left{why}"),
            (wave.axial_ratio_db <= 1, f"the axial ratio is {ratio}, and may be 1 dB"),
        ]

    return Design(
        rf"A feed sends $E_x = 1$ and $E_y = {ey:g}\angle{{{delta:g}°}}$ along $+z$. You may multiply $E_y$ by a "
        "`factor`, and `advance` its phase by some degrees. Make the wave left-hand, with an axial ratio within 1 dB.",
        fields={"factor": "", "advance": "°"},
        assess=assess,
        answer={"factor": 1 / ey, "advance": 90 - delta},
        hint="What are the sizes and the phase difference of a left-hand circle along +z?",
        solution=rf"The sizes must be equal, so the factor is $1/{ey:g}$ = {1 / ey:.3g}. Left-hand needs $\delta = "
        f"+90°$, so advance it by {90 - delta:g}°.",
    )


@exercise("5.2/circular-parts")
def circular_parts(draw: Draw) -> Code:
    """Linear readings, circular answers."""

    def parts(ex: complex, ey: complex) -> list[float]:
        wave = PolarisationState(ex, ey)
        return [abs(wave.right), abs(wave.left)]

    def phasors(ex: complex, ey: complex) -> list[complex]:
        wave = PolarisationState(ex, ey)
        return [wave.right, wave.left]

    return Code(
        "Write `circular_parts(ex, ey)`. From two complex readings of a wave along $+z$, it returns the sizes "
        "$|E_R|$ and $|E_L|$, in that order.",
        answer=parts,
        trials=[(1, -0.5j), (draw.number(2, 5), 1 + 2j), (1 - 1j, -draw.number(1, 4))],
        unit="",
        hint="The two parts together must carry the same power as `ex` and `ey` do.",
        solution="""
        ```python
        def circular_parts(ex, ey):
            return abs(ex + 1j * ey) / np.sqrt(2), abs(ex - 1j * ey) / np.sqrt(2)
        ```
        """,
        traps=[
            (lambda ex, ey: parts(ex, ey)[::-1], "The hands are exchanged. The right-hand part has +jEy."),
            (
                lambda ex, ey: np.sqrt(2) * np.array(parts(ex, ey)),
                "Keep the 1/√2. It cancels only in ratios.",
            ),
            (
                lambda ex, ey: np.array(parts(ex, ey)) / np.sqrt(2),
                "Divide by √2, not by 2, or half of the power is lost.",
            ),
            (phasors, "Those are the two phasors. Take abs() of each for its size."),
            (lambda ex, ey: parts(ex, -1j * ey), "Without the j, those are the linear parts at ±45°."),
        ],
    )
