"""The exercises of lesson 7.2."""

import numpy as np

from antcourse import antennas, units, waves
from antcourse.dipoles import ShortDipole
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise, tex
from antcourse.units import ETA_0, C


@exercise("7.2/mast")
def mast(draw: Draw) -> Choice:
    """Slots up a mast."""
    return Choice(
        "A television mast is a metal tube with upright slots cut in it. How should viewers mount their dipoles?",
        right=("Level.", "E lies across a slot's width, so an upright slot is horizontally polarised."),
        wrong={
            "Upright, like the slots.": "It is H that lies along a slot. A dipole must line up with E.",
            "At 45°, to catch both fields.": "E and H belong to one wave. Turning away from E only loses signal.",
            "It does not matter.": "The wave is linearly polarised, so a crossed dipole hears almost nothing.",
        },
        hint="Between which two edges is the feed's voltage applied?",
    )


@exercise("7.2/booker")
def booker(draw: Draw) -> Number:
    """From strip to slot."""
    z = complex(draw.number(50, 95, 5), draw.choice([-90, -60, -40, 30, 55, 80]))
    answer, sign = complex(antennas.booker_impedance(z)), "+" if z.imag > 0 else "−"
    return Number(
        f"A strip dipole has an impedance of {z.real:g} {sign} j{abs(z.imag):g} Ω. What is that of a slot of that "
        "size, in a large sheet, in Ω?",
        answer=answer,
        unit="Ω",
        hint=r"$1/Z = Z^*/|Z|^2$.",
        solution=rf"$Z = \eta^2Z_d^*/(4|Z_d|^2) = {answer.real:.0f} {answer.imag:+.0f}j$ Ω, with $\eta^2/4$ = "
        f"{ETA_0**2 / 4:.0f} Ω². The reactance has changed sign.",
        traps=[
            (ETA_0**2 / 4 * (1 / z.real - 1j / z.imag), "Invert the whole complex number, not each part."),
            (4 * answer, "The product of the two impedances is a quarter of η²."),
        ],
    )


@exercise("7.2/short-backed")
def short_backed(draw: Draw) -> Number:
    """A short slot with a box behind."""
    length = draw.number(0.05, 0.1, 0.01)
    # The dipole's series resistance becomes the slot's parallel one.
    answer = 2e-3 * antennas.booker_impedance(ShortDipole(length).radiation_resistance(C)).real
    return Number(
        f"A slot is {length:g}λ long, and a cavity stops it from radiating backwards. What radiation resistance "
        "appears in parallel with its terminals, in kΩ?",
        answer=answer,
        unit="kΩ",
        hint="For the same voltage, one side takes half the power of two.",
        solution=rf"Open on both sides it has $180(\lambda/\ell)^2 = {tex(answer / 2)}$ kΩ. The cavity halves the "
        f"conductance, which makes that {answer:.3g} kΩ.",
        traps=[
            (answer / 2, "That is with both sides open."),
            (answer / 4, "Less power from the same voltage means a higher resistance."),
        ],
    )


@exercise("7.2/three-wires")
def three_wires(draw: Draw) -> Number:
    """Fold it again."""
    wires, ohms = draw.choice([3, 5]), draw.number(18, 32, 2)
    answer = waves.radiation_resistance(ohms / 2, 1 / wires)
    return Number(
        f"In a certain array a plain half-wave has a feed resistance of {ohms:g} Ω. You replace it by {wires} equal "
        "close wires, joined at both ends, which share the current equally. Only one is fed. Equate the powers to "
        "find the new resistance, in Ω.",
        answer=answer,
        unit="Ω",
        hint="The same total current radiates the same power. How much of it passes through the feed?",
        solution=rf"$\frac12I^2 \times {ohms:g} = \frac12(I/{wires})^2R$, so $R = {wires}^2 \times {ohms:g} = "
        rf"{answer:.0f}$ Ω. With two wires the same steps give the factor of four.",
        traps=[(answer / wires, "Power goes as current squared."), (4 * ohms, "That is for two wires.")],
    )


@exercise("7.2/feeder")
def feeder(draw: Draw) -> Number:
    """The wrong cable."""
    ohms, cable = draw.number(66, 73), draw.choice([50, 75])
    z = complex(antennas.folded_impedance(ohms, 0.5, C))
    answer = units.vswr(units.reflection_coefficient(z, cable))
    return Number(
        f"A resonant dipole has {ohms:g} Ω. Somebody folds it, and joins it to {cable} Ω cable through a 1:1 balun. "
        "What is the VSWR, as a plain number?",
        answer=answer,
        unit="",
        hint="For a pure resistance, the VSWR is the ratio of the larger impedance to the smaller.",
        solution=f"Folded, it has {z.real:.0f} Ω, so the VSWR is {answer:.2f}. It wants 300 Ω ribbon, or a 4:1 balun.",
        traps=[
            (answer / 2, "Folding multiplies the impedance by four, not by two."),
            (max(ohms / cable, cable / ohms), "That is the dipole before it was folded."),
        ],
    )


@exercise("7.2/two-modes")
def two_modes(draw: Draw) -> Code:
    """Any length."""

    def impedance(dipole: complex, line: float, length: float) -> complex:
        return complex(antennas.folded_impedance(dipole, length, C, line))

    return Code(
        "Write `folded(dipole, line, length)`. It takes the complex impedance of the antenna mode and the "
        "characteristic impedance of the two wires, both in ohms, and the whole length in wavelengths. It returns "
        "the complex impedance at the feed.",
        answer=impedance,
        trials=[
            (62 - 15j, draw.number(250, 400, 50), 0.46),
            (13 - 400j, 300.0, 0.25),
            (120 + 150j, 450.0, 0.58),
        ],
        unit="Ω",
        hint="Each shorted line is half the length long.",
        solution="""
        ```python
        def folded(dipole, line, length):
            stub = 1j * line * np.tan(np.pi * length)
            return 4 * stub * dipole / (stub + 2 * dipole)
        ```
        """,
        traps=[
            (
                lambda dipole, line, length: 4 * dipole,
                "That holds only at λ/2, where the line mode takes no current.",
            ),
            (
                lambda dipole, line, length: impedance(dipole, line, 2 * length),
                "Each line runs from the feed to one end, so it is half the length long.",
            ),
            (
                lambda dipole, line, length: impedance(dipole, line, length / (2 * np.pi)),
                "The length is in wavelengths, so kℓ is 2π times it.",
            ),
            (
                lambda dipole, line, length: impedance(dipole, line, length + 0.5),
                "That is an open line. The wires are joined at their ends, so each line is shorted.",
            ),
            (
                lambda dipole, line, length: impedance(dipole, line / 2, length),
                "The two shorted lines are in series, so the line mode's impedance is twice that of one.",
            ),
            (
                lambda dipole, line, length: -1j * impedance(1j * dipole, line, length),
                "A shorted line is a reactance. Its impedance needs the j, which is 1j in Python.",
            ),
        ],
    )
