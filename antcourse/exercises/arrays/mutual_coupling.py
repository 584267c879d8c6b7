"""The exercises of lesson 4.5."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from antcourse import arrays, dipoles, units
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.units import C

HALF_WAVE = dipoles.Dipole(0.5)
ONE_DIPOLE_DBI = units.HALF_WAVE_DIPOLE_DBI


def _pair(spacing: float, second: complex = 1) -> arrays.Array:
    """Lay it along y. Broadside is then φ = 0, which a cut takes as its beam when several lobes tie."""
    return arrays.linear(2, spacing, [1, second], element=HALF_WAVE, direction=(0, 1, 0))


def _given(spacing: float) -> tuple[complex, complex, str]:
    """Return Z11 and Z12, and the words that state them."""
    own, mutual = _pair(spacing).impedance_matrix(C)[0]
    return own, mutual, f"$Z_{{11}} = {tex(own, 3)}$ Ω and $Z_{{12}} = {tex(mutual, 3)}$ Ω"


@exercise("4.5/held-currents")
def held_currents(draw: Draw) -> Choice:
    """Currents held fast."""
    return Choice(
        "A feed network forces equal currents into two thin dipoles, whatever their impedances. You work out "
        "the array twice, with and without mutual coupling. Which result is the same both times?",
        right=(
            "The beamwidth.",
            "The array factor depends only on positions and currents, and both are fixed.",
        ),
        wrong={
            "The power needed for those currents.": "Each feed also works against the voltage that the other induces.",
            "The field for one watt of input.": "The same currents cost another power, so a watt buys other currents.",
            "The VSWR on each feeder.": "Each feeder sees the active impedance, which includes Z12.",
        },
        hint="Which of these can be found from the currents alone?",
    )


@exercise("4.5/active-impedance")
def active_impedance(draw: Draw) -> Number:
    """What the first feed sees."""
    spacing, size, lag = (
        draw.number(0.15, 0.35, 0.05),
        draw.choice([0.6, 0.8, 1.2]),
        draw.choice([60, 90, 120]),
    )
    (own, mutual, given), ratio = _given(spacing), size * np.exp(-1j * np.radians(lag))
    answer = _pair(spacing, ratio).impedance(C)[0]
    return Number(
        f"Two half-wave dipoles {spacing:g}λ apart have {given}. The current in the second is {size:g} times that "
        f"in the first, and lags it by {lag}°. What impedance does the first feed see, in Ω?",
        answer=answer,
        unit="Ω",
        hint=r"Divide $V_1 = Z_{11}I_1 + Z_{12}I_2$ by $I_1$. A lag is a negative angle.",
        solution=rf"$I_2/I_1 = {size:g}e^{{-j{lag}°}}$, so the neighbour adds ${tex(mutual * ratio)}$ Ω, and "
        f"$Z_1 = {tex(answer)}$ Ω.",
        traps=[
            (own + mutual / ratio, "That is what the second feed sees. The first needs I2/I1."),
            (
                own + mutual * ratio.conjugate(),
                "You made the second current lead. A lag is a negative angle.",
            ),
            (own + mutual, "That is for equal currents in phase. Multiply Z12 by I2/I1."),
        ],
    )


@exercise("4.5/pair-gain")
def pair_gain(draw: Draw) -> Number:
    """More than 3 dB, or less."""
    spacing = draw.choice([0.2, 0.3, 0.35, 0.55, 0.6, 0.7, 0.8])
    own, mutual, given = _given(spacing)
    answer = float(units.power_to_db(_pair(spacing).pattern(C).gain_at(np.pi / 2, 0)))
    return Number(
        f"Two lossless half-wave dipoles, side by side and {spacing:g}λ apart, are fed equally and in phase. "
        f"They have {given}. What is the broadside gain, in dBi?",
        answer=answer,
        unit="dBi",
        hint="Twice the field, for the power of two active resistances. One dipole has 2.15 dBi.",
        solution=rf"$2R_{{11}}/(R_{{11}} + R_{{12}}) = {tex(2 * own.real / (own + mutual).real)}$, or "
        f"{answer - ONE_DIPOLE_DBI:.2f} dB over one dipole, which makes {answer:.2f} dBi.",
        traps=[
            (answer - ONE_DIPOLE_DBI, "That is the gain over one dipole. Add the dipole's own 2.15 dBi."),
            (ONE_DIPOLE_DBI + units.power_to_db(2), "A pair gains just 3 dB only when R12 is zero."),
            (
                ONE_DIPOLE_DBI + units.power_to_db(2 * own.real / (own - mutual).real),
                "In phase, R12 is added to R11, with its own sign.",
            ),
        ],
    )


@exercise("4.5/filled-null")
def filled_null(draw: Draw) -> Number:
    """A null fills in."""
    first, second = draw.number(30, 50, 5), draw.number(90, 120, 5)
    ratio = abs(np.divide(*arrays.currents_for_powers(np.diag([first, second]), [1, 1], [0, 0])[::-1]))

    def front_to_back(size: float) -> float:
        front, back = abs(_pair(0.25, -1j * size).factor(C, np.pi / 2, [np.pi / 2, -np.pi / 2]))
        return float(units.field_to_db(front / back))

    return Number(
        "Two dipoles λ/4 apart carry currents in quadrature, so that without coupling they would have a perfect "
        f"rear null. Each accepts the same power, and their active resistances are then {first:g} Ω and "
        f"{second:g} Ω. What is the front-to-back ratio, in dB?",
        answer=front_to_back(ratio),
        unit="dB",
        hint=r"Get the current ratio from $\tfrac12|I|^2R$. The two fields add in front, and subtract behind.",
        solution=rf"$\rho = \sqrt{{{first:g}/{second:g}}} = {ratio:.3f}$, and $20\log[(1 + \rho)/(1 - \rho)]$ is "
        f"{front_to_back(ratio):.2f} dB.",
        traps=[(front_to_back(ratio**2), "Power goes as the current squared. Take the root of the ratio.")],
    )


@exercise("4.5/shorted-neighbour")
def shorted_neighbour(draw: Draw) -> Number:
    """A rod beside the antenna."""
    spacing = draw.number(0.1, 0.3, 0.02)
    own, mutual, given = _given(spacing)
    flowing = replace(_pair(spacing), weights=[1, 0]).coupled(C)
    answer = flowing.impedance(C)[0]
    return Number(
        f"An unbroken metal rod stands {spacing:g}λ from a half-wave dipole, parallel to it and just as long. The "
        f"two have {given}. What is the impedance at the dipole's feed, in Ω?",
        answer=answer,
        unit="Ω",
        hint=r"The rod is a dipole with $V_2 = 0$ and $Z_{22} = Z_{11}$. Find its current first.",
        solution=rf"$I_2/I_1 = -Z_{{12}}/Z_{{22}} = {tex(flowing.weights[1] / flowing.weights[0], 3)}$, so "
        rf"$Z_1 = Z_{{11}} - Z_{{12}}^2/Z_{{22}} = {tex(answer)}$ Ω.",
        traps=[
            (own, "That is with the rod cut in the middle. Shorted, it carries a current."),
            (own + mutual**2 / own, "The induced current has a minus sign: I2 = −I1·Z21/Z22."),
            (own - mutual, "That needs I2 = −I1. The rod's own impedance limits its current."),
        ],
    )


@exercise("4.5/space-a-pair")
def space_a_pair(draw: Draw) -> Design:
    """Gain from spacing."""
    gain, width = draw.number(6.2, 6.6, 0.1), draw.number(48, 51)

    def assess(spacing: float) -> list[tuple[bool, str]]:
        if not 0.05 <= spacing <= 3:
            raise ValueError(f"spacing must be between 0.05 and 3 wavelengths, not {spacing:g}")
        pattern = _pair(spacing).pattern(C)
        reached = float(units.power_to_db(pattern.gain_at(np.pi / 2, 0)))
        beam = pattern.cut(theta_deg=90).beamwidth_deg or 360
        return [
            (reached >= gain, f"the broadside gain is {reached:.2f} dBi, and must be {gain:g}"),
            (beam >= width, f"the beam is {beam:.1f}° wide, and must be {width:g}°"),
        ]

    return Design(
        f"Two half-wave dipoles side by side, fed in phase, must have a broadside gain of at least {gain:g} dBi and "
        f"an H-plane beamwidth of at least {width:g}°. Choose their spacing, in wavelengths. The first lab gives "
        "$R_{12}$.",
        fields={"spacing": "λ"},
        assess=assess,
        answer={"spacing": 0.57},
        hint=r"The gain needs $R_{12}$ to be negative enough. The array factor $\cos(\tfrac12kd\cos\phi)$ is at half "
        r"power $\arcsin(\lambda/4d)$ either side of broadside.",
        solution=rf"The beamwidth allows $d \le {1 / (4 * np.sin(np.radians(width / 2))):.3f}\lambda$. The gain needs "
        rf"$R_{{12}} \le {_given(1)[0].real * (2 / units.db_to_power(gain - ONE_DIPOLE_DBI) - 1):.1f}$ Ω. "
        rf"At $0.57\lambda$, $R_{{12}} = {_given(0.57)[1].real:.1f}$ Ω, which meets both.",
    )


@exercise("4.5/induced-emf")
def induced_emf(draw: Draw) -> Code:
    """Radiation resistance, with no sphere."""

    def resistance(length: float) -> float:
        return float(dipoles.Dipole(length).radiation_resistance(C))

    def at_crest(length: float) -> ArrayLike:
        return dipoles.Dipole(length).crest_resistance(C)

    def impedance(length: float) -> complex:
        return complex(dipoles.Dipole(length, 1e-3).impedance(C))

    def from_the_tips_alone(length: float) -> float:
        dipole, z = dipoles.Dipole(length), np.linspace(-length / 2, length / 2, 201)
        # The real part of the centre's wave, which the learner's sum lacks.
        missing = (
            units.ETA_0 * np.cos(np.pi * length) * np.trapezoid(np.sinc(2 * z) * dipole.current(C, z), z)
        )
        return resistance(length) + missing / dipole.current(C, 0) ** 2

    return Code(
        "Write `resistance(length)`. It takes a dipole's length in wavelengths, and returns its radiation "
        "resistance at the feed, in Ω, by the induced-EMF integral. Take $E_z$ at $10^{-3}\\lambda$ from the axis.",
        answer=resistance,
        trials=[(0.5,), (draw.number(0.25, 0.4, 0.05),), (draw.number(0.65, 0.8, 0.05),)],
        unit="Ω",
        hint=r"Start from the lesson's code. Now the wave from the centre is needed, and $I(0) = I_m\sin(k\ell/2)$.",
        solution="""
        ```python
        def resistance(length):
            k, half = 2 * np.pi, length / 2
            z = np.linspace(-half, half, 2001)
            r1, r2, r0 = (np.hypot(1e-3, z - source) for source in (half, -half, 0))
            g1, g2, g0 = (np.exp(-1j * k * r) / r for r in (r1, r2, r0))
            e_z = -1j * 376.73 / (4 * np.pi) * (g1 + g2 - 2 * np.cos(k * half) * g0)
            current = np.sin(k * (half - abs(z)))
            return -np.trapezoid(e_z * current, z).real / np.sin(k * half) ** 2
        ```
        """,
        traps=[
            (at_crest, "That is referred to Im. Divide by the square of the feed current, sin²(kℓ/2)."),
            (
                lambda length: -resistance(length),
                "The generator works against the field: mind the minus sign.",
            ),
            (from_the_tips_alone, "The wave from the centre is missing. It vanishes only for the half-wave."),
            (
                lambda length: resistance(length) * dipoles.Dipole(length).current(C, 0),
                "Divide by the feed current twice: once for the field, and once for the current that it acts on.",
            ),
            (impedance, "That is the whole impedance. Return its real part."),
            (lambda length: abs(impedance(length)), "That is |Z|. The resistance is its real part."),
            (lambda length: resistance(length) / 2, "That is one arm. Integrate from tip to tip."),
        ],
    )
