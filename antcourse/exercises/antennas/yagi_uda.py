"""The exercises of lesson 7.3."""

import numpy as np

from antcourse import arrays, dipoles, units
from antcourse._types import ComplexArray
from antcourse.antennas import Yagi
from antcourse.antennas._yagi import gain_over_half_wave, pair_impedance, parasite_current
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise
from antcourse.units import C

_HALF_WAVE = dipoles.Dipole(0.5)


def _ohms(z: complex) -> str:
    return f"{z.real:g} {'−' if z.imag < 0 else '+'} j{abs(z.imag):g} Ω"


def _pair(draw: Draw, reactances: list[int]) -> tuple[float, complex, complex]:
    """Return a spacing in wavelengths, Z12 and Z22, rounded as they are to be printed."""
    spacing = draw.choice([0.1, 0.15, 0.2, 0.25])
    mutual = complex(np.round(dipoles.mutual_impedance(_HALF_WAVE, _HALF_WAVE, (spacing, 0, 0), C)))
    return spacing, mutual, complex(73, draw.choice(reactances))


def _levels(positions: list[float], currents: ComplexArray | list[complex]) -> tuple[float, float]:
    """Return |AF| along +x and along −x."""
    row = arrays.Array([(x, 0, 0) for x in positions], currents)
    forward, backward = abs(row.factor(C, np.pi / 2, np.array([0, np.pi])))
    return forward, backward


@exercise("7.3/exact-half-wave")
def exact_half_wave(draw: Draw) -> Choice:
    """Reflector or director?"""
    return Choice(
        r"A rod exactly $\lambda/2$ long is put $0.15\lambda$ east of a driven dipole. Which way is the beam?",
        right=("West.", "A half-wave is longer than resonance. It is inductive, and so it reflects."),
        wrong={
            "East.": "A director must be capacitive, and an exact half-wave has about +42 Ω of reactance.",
            "Equally east and west, since the rod is resonant.": "A rod resonates a few per cent short of λ/2.",
            "North and south.": "Its current is nearly opposite to the driven one, so broadside they nearly cancel.",
        },
        hint="What is the reactance of a half-wave dipole?",
    )


@exercise("7.3/current-ratio")
def current_ratio(draw: Draw) -> Number:
    """The parasite's phase."""
    spacing, mutual, own = _pair(draw, [-60, -40, 30, 45, 60])
    ratio = parasite_current(mutual, own)
    answer = float(np.angle(ratio, deg=True) % 360)
    return Number(
        f"A parasite {spacing:g}λ from the driven element has $Z_{{22}}$ = {_ohms(own)}, and $Z_{{12}}$ = "
        f"{_ohms(mutual)}. By what angle does its current lead the driven one, in degrees?",
        answer=answer,
        unit="°",
        period=360,
        tolerance=1.5,
        hint="Subtract the angles of the two impedances, and do not lose the minus sign.",
        solution=rf"$180° + ({np.angle(mutual, deg=True):.1f}°) - ({np.angle(own, deg=True):.1f}°) = {answer:.1f}°$, "
        f"and the ratio's size is {abs(ratio):.2f}.",
        traps=[(answer - 180, "The minus sign in −Z12/Z22 is worth 180°.")],
    )


@exercise("7.3/tune-the-feed")
def tune_the_feed(draw: Draw) -> Number:
    """What the feed sees."""
    _, mutual, own = _pair(draw, [40, 50, 60])
    driven = complex(70, 0)
    answer = pair_impedance(driven, mutual, own)
    return Number(
        f"A resonant driven element of 70 Ω is given a reflector, with $Z_{{22}}$ = {_ohms(own)} and $Z_{{12}}$ = "
        f"{_ohms(mutual)}. What is the impedance at the feed, in Ω? Decide for yourself whether the driven element "
        "must then be lengthened or shortened.",
        answer=answer,
        unit="Ω",
        hint=r"$Z_{12}^2$ is the square of a complex number, not of its size.",
        solution=rf"$Z_\text{{in}} = 70 - Z_{{12}}^2/Z_{{22}}$ = {_ohms(np.round(answer, 1))}. That is inductive, so "
        f"shorten the driven element until it has −{answer.imag:.0f} Ω of its own.",
        traps=[
            (driven + mutual**2 / own, "The parasite's current has a minus sign, so the term is subtracted."),
            (driven - abs(mutual) ** 2 / own, "Square Z12 with its phase."),
        ],
    )


@exercise("7.3/front-to-back")
def front_to_back(draw: Draw) -> Number:
    """Both directions."""
    spacing, size, lead = draw.choice([0.15, 0.2]), draw.number(0.5, 0.7, 0.05), draw.number(115, 140, 5)
    forward, backward = _levels([-spacing, 0], [size * np.exp(1j * np.radians(lead)), 1])
    answer = units.field_to_db(forward / backward)
    return Number(
        f"A reflector {spacing:g}λ behind the driven element carries {size:g} of its current, leading by {lead:g}°. "
        "What is the front-to-back ratio, in dB?",
        answer=answer,
        unit="dB",
        tolerance=0.2,
        hint="Going forwards, the reflector's wave loses kd. Going backwards, it gains as much.",
        solution=rf"$kd = {360 * spacing:g}°$. In front, $|1 + {size:g}\angle{lead - 360 * spacing:g}°| = "
        rf"{forward:.3f}$. Behind, $|1 + {size:g}\angle{lead + 360 * spacing:g}°| = {backward:.3f}$. The ratio is "
        f"{answer:.1f} dB.",
        traps=[(-answer, "Front is away from the reflector.")],
    )


@exercise("7.3/three-element-gain")
def three_element_gain(draw: Draw) -> Number:
    """Three rods."""
    lengths = [draw.choice([0.49, 0.5, 0.51]), 0.475, draw.choice([0.44, 0.445, 0.45])]
    yagi = Yagi(lengths, [-0.2, 0, 0.2], 1e-3)
    found = yagi.rule_currents(C)
    ohms, ratios = round((1 / found[1]).real), found / found[1]
    sizes, leads = abs(ratios).round(2), np.angle(ratios, deg=True).round()
    forward, _ = _levels([-0.2, 0, 0.2], sizes * np.exp(1j * np.radians(leads)))
    dbd = float(units.power_to_db(gain_over_half_wave(forward, ohms)))
    answer = units.dbd_to_dbi(dbd)
    return Number(
        rf"A Yagi has a reflector and a director, each $0.2\lambda$ from the driven element. Relative to the feed's "
        rf"current, they carry ${sizes[0]:g}\angle{leads[0]:.0f}°$ and ${sizes[2]:g}\angle{leads[2]:.0f}°$. The feed "
        f"resistance is {ohms} Ω. Treat all three as half-waves. What is the forward gain, in dBi?",
        answer=answer,
        unit="dBi",
        tolerance=0.15,
        hint="Towards the front the director has a head start of 72°, and the reflector a handicap of as much.",
        solution=rf"The sum is ${forward:.3f}$. The gain over a dipole is ${forward:.3f}^2 \times 73.1/{ohms}$, "
        f"or {dbd:.2f} dBd. Add 2.15 dB: {answer:.2f} dBi.",
        traps=[
            (dbd, "That is in dBd. A dipole has 2.15 dBi."),
            (units.field_to_db(forward) + 2.15, "That is for equal feed currents. Compare at equal power."),
        ],
    )


@exercise("7.3/fox-hunt")
def fox_hunt(draw: Draw) -> Design:
    """Deaf behind."""
    megahertz = draw.choice([144, 162, 173, 222])
    wavelength = float(units.wavelength(megahertz * 1e6))

    def figures(reflector: float, director: float, spacing: float) -> tuple[float, float]:
        lengths = [reflector / wavelength, 0.47, director / wavelength]
        yagi = Yagi(lengths, [-0.2, 0, spacing / wavelength], 2e-3)
        return yagi.forward_gain_dbi(C), yagi.front_to_back_db(C)

    def assess(reflector: float, director: float, spacing: float) -> list[tuple[bool, str]]:
        if max(reflector, director, spacing) > 2 * wavelength:
            return [(False, f"give metres: a wavelength is {wavelength:.3g} m")]
        gain, ratio = figures(reflector, director, spacing)
        return [
            (gain >= 7.8, f"the forward gain is {gain:.1f} dBi, and must be at least 7.8 dBi"),
            (ratio >= 22, f"the front-to-back ratio is {ratio:.1f} dB, and must be at least 22 dB"),
        ]

    answer = {
        name: round(size * wavelength, 3)
        for name, size in (("reflector", 0.49), ("director", 0.44), ("spacing", 0.14))
    }
    gain, ratio = figures(**answer)
    return Design(
        f"To track a tagged animal on {megahertz} MHz you need three elements with at least 7.8 dBi, and 22 dB from "
        "front to back. As in the last lab, the rods are 0.004λ thick and the reflector is 0.2λ behind, so search "
        "there. Give the lengths of the `reflector` and the `director`, and the director's `spacing`, all in m.",
        fields={"reflector": "m", "director": "m", "spacing": "m"},
        assess=assess,
        answer=answer,
        hint="Start from the lab's first setting, and bring the director closer. Then multiply by the wavelength.",
        solution=f"A 0.49λ reflector, and a 0.44λ director at 0.14λ, give {gain:.1f} dBi and {ratio:.0f} dB. With "
        f"λ = {wavelength:.3f} m those are {answer['reflector']}, {answer['director']} and {answer['spacing']} m.",
    )
