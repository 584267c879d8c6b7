"""The exercises of lesson 8.2."""

import numpy as np

from antcourse import units
from antcourse.dipoles._lobes import height_for_null
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise
from antcourse.exercises.modelling._repair import Repair
from antcourse.wires import Ground, Model, VoltageSource, Wire


@exercise("8.2/evidence")
def evidence(draw: Draw) -> Choice:
    """What a good balance proves."""
    return Choice(
        "A lossless model in free space has an average gain of 1.000, and its impedance does not move when the "
        "segments are halved. What have you shown?",
        right=(
            "That the solver has solved the wires that you typed.",
            "Both checks look only inside the model. Whether it is the antenna you meant is another question.",
        ),
        wrong={
            "That the real antenna will have this impedance.": "The mast, the feeder or a mistyped length would "
            "change the real one, and upset neither check.",
            "That all the wires that should be joined are joined.": "Two separate wires are a sound model too, of "
            "another antenna.",
            "That the antenna is isotropic.": "Every lossless pattern averages to 1 over the sphere, however sharp.",
        },
        hint="Would either check notice a wire typed 10 % too long?",
    )


@exercise("8.2/average-gain")
def average_gain(draw: Draw) -> Number:
    """Too good to be true."""
    gain_dbi, average = draw.number(6, 12, 0.1), draw.number(1.2, 1.6, 0.05)
    excess = float(units.power_to_db(average))
    return Number(
        f"Another program gives a lossless antenna in free space a peak gain of {gain_dbi:g} dBi, and an average "
        f"gain of {average:g}. If the shape of its pattern is right, what is the true gain, in dBi?",
        answer=gain_dbi - excess,
        unit="dBi",
        hint="The whole pattern is too strong by one factor, and the average should have been 1.",
        solution=rf"Take off $10\log {average:g} = {excess:.2f}$ dB, which leaves {gain_dbi - excess:.2f} dBi. "
        "The feed resistance is suspect by the same factor.",
        traps=[
            (gain_dbi + excess, "The program found more power than went in, so its gain is too high."),
            (gain_dbi - 2 * excess, "Average gain is a ratio of powers: use 10 log."),
            (
                gain_dbi / average,
                "Decibels cannot be divided by a ratio. Turn the ratio into dB, and subtract.",
            ),
        ],
    )


@exercise("8.2/mend-the-loop")
def mend_the_loop(draw: Draw) -> Repair:
    """A loop with too many ohms."""
    side = draw.number(2.6, 5.4, 0.2)
    megahertz, typed = round(1.057 * units.C / (4e6 * side), 1), round(side - 0.01, 2)
    return Repair(
        f"This should be a square loop of side {side:g} m, one wavelength round, with a little over 100 Ω.",
        deck=[
            f"GW 1 7 0 0 0 0 {side:g} 0 0.001",
            f"GW 2 7 0 {side:g} 0 0 {side:g} {side:g} 0.001",
            f"GW 3 7 0 {typed:g} {side:g} 0 0 {side:g} 0.001",
            f"GW 4 7 0 0 {side:g} 0 0 0 0.001",
            "GE 0",
            "EX 0 1 4 0 1 0",
            f"FR 0 1 0 0 {megahertz:g} 0",
        ],
        answer=f"GW 3 7 0 {side:g} {side:g} 0 0 {side:g} 0.001",
        hint="Walk round the loop: each wire must start where the last one stopped.",
        why="Wire 3 starts a centimetre from the end of wire 2, so no current can turn that corner.",
    )


@exercise("8.2/mend-the-dipole")
def mend_the_dipole(draw: Draw) -> Repair:
    """Refined, and ruined."""
    half, segments = draw.number(2.4, 5.2, 0.2), int(draw.number(31, 51, 2))
    return Repair(
        f"A centre-fed dipole gave about 72 Ω with 11 segments. Its author raised them to {segments}, which she "
        "wants to keep, and got no warning.",
        deck=[
            f"GW 1 {segments} 0 {-half:g} 0 0 {half:g} 0 0.001",
            "GE 0",
            "EX 0 1 6 0 1 0",
            f"FR 0 1 0 0 {0.485 * units.C / (2e6 * half):.1f} 0",
        ],
        answer=f"EX 0 1 {segments // 2 + 1} 0 1 0",
        hint="Is the model still symmetrical?",
        why=f"Segment 6 was the middle of 11, but is far off the middle of {segments}. `50%` would have followed it.",
        tolerance=1e-3,  # the segment next to the middle one differs by a fraction of an ohm
        traps={
            f"EX 0 1 {segments // 2} 0 1 0": "That is one segment off the middle. They are counted from 1.",
            f"GW 1 11 0 {-half:g} 0 0 {half:g} 0 0.001": f"That undoes her change, and she wants {segments} segments.",
        },
    )


@exercise("8.2/mend-the-whip")
def mend_the_whip(draw: Draw) -> Repair:
    """A coil that does too much."""
    microhenries = draw.number(8.3, 8.8, 0.05)
    return Repair(
        f"A 2.4 m whip on perfect ground has a coil of {microhenries:g} µH and 2 Ω in its fifth segment, which "
        "should bring it near resonance at 14.2 MHz. There is no warning.",
        deck=[
            "GW 1 9 0 0 0 0 0 2.4 0.003",
            "GE 1",
            "GN 1",
            f"LD 0 1 5 5 2 {microhenries:g}",
            "EX 0 1 1 0 1 0",
            "FR 0 1 0 0 14.2 0",
        ],
        answer=f"LD 0 1 5 5 2 {microhenries:g}e-6",
        hint="That is the impedance of a bare whip of half the height. What would cut off the top half?",
        why=f"NEC reads henries, and {microhenries:g} H is an open circuit.",
        traps={
            f"LD 0 1 5 5 2 {microhenries:g}e-9": "That coil is too small to matter. A microhenry is 1e-6 H."
        },
    )


@exercise("8.2/mast")
def mast(draw: Draw) -> Design:
    """A mast for a take-off angle."""
    megahertz, wanted = draw.choice([7.1, 10.1, 14.2, 21.2]), draw.number(16, 34, 2)
    wavelength = float(units.wavelength(megahertz * 1e6))

    def take_off(height: float) -> float:
        ends = [(sign * 0.243 * wavelength, 0, height) for sign in (-1, 1)]
        model = Model(
            Wire(*ends, radius=1e-3, segments=11), VoltageSource((0, 0, height)), ground=Ground(13, 0.005)
        )
        return float(np.degrees(model.solve(megahertz * 1e6).take_off_angle(np.pi / 2)))

    def assess(height: float) -> list[tuple[bool, str]]:
        angle, why = take_off(height), ""
        if angle < wanted - 1.5 and abs(height / by_rule - 1) <= 0.02:
            why = ". That height is for perfect ground. Soil pulls the lobe down, so hang it lower."
        return [
            (
                abs(angle - wanted) <= 1.5,
                f"the take-off angle is {angle:.1f}°, and should be {wanted:g}° ± 1.5°{why}",
            )
        ]

    # A horizontal wire has its lobes where a vertical one has its nulls.
    by_rule = float(height_for_null(megahertz * 1e6, np.radians(wanted), horizontal=False))
    return Design(
        f"A horizontal dipole for {megahertz:g} MHz is to hang over average soil, with a take-off angle within 1.5° "
        f"of {wanted:g}°. Choose its height in m.",
        fields={"height": "m"},
        assess=assess,
        answer={"height": 0.94 * by_rule},
        hint="Start from the rule for perfect ground. Soil tilts the lobe down, so take about 6 % off.",
        solution=rf"Perfect ground would need $\lambda/(4\sin {wanted:g}°) = {by_rule:.1f}$ m. Over soil, 6 % less, "
        f"{0.94 * by_rule:.1f} m, gives {take_off(0.94 * by_rule):.1f}°.",
    )
