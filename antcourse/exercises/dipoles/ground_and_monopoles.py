"""The exercises of lesson 3.4."""

import numpy as np

from antcourse import dipoles, units
from antcourse._types import FloatArray
from antcourse.dipoles._lobes import ground_factor, height_for_null
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex


@exercise("3.4/stack")
def stack(draw: Draw) -> Choice:
    """A stack and its double."""
    return Choice(
        "Two vertical dipoles stand one above the other over perfect ground. In free space you build a line of "
        "four: those two, and two more where their images were. All carry the same current. Compared with the "
        "line of four, what does the grounded pair give on the horizon?",
        right=(
            "The same field from half the power: 3 dB more directivity.",
            "Above the plane the two fields are identical, and the pair supplies only that half of space.",
        ),
        wrong={
            "Twice the field: 6 dB more directivity.": "The line of four already has the images in it.",
            "The same field from the same power.": "An image takes no power, and no field exists below the ground.",
            "No field, because the images cancel it.": "Only horizontal currents have opposing images.",
        },
        hint="Compare the fields above the plane. Then ask how much of the sphere each one fills.",
    )


@exercise("3.4/null-height")
def null_height(draw: Draw) -> Number:
    """A null on an interferer."""
    megahertz, elevation = draw.number(20, 60, 5), draw.choice([15, 20, 25, 35, 40])
    wavelength, angle = units.wavelength(megahertz * 1e6), np.radians(elevation)
    height = height_for_null(megahertz * 1e6, angle, horizontal=False)
    return Number(
        f"A short vertical dipole works at {megahertz:g} MHz over perfect ground. What is the lowest height, in m, "
        f"that puts a null {elevation}° above the horizon?",
        answer=height,
        unit="m",
        hint=r"The image is in phase, so its path must be longer by $\lambda/2$. Take $\theta$ from the zenith.",
        solution=rf"$\theta = {90 - elevation}°$ and $\lambda = {tex(wavelength)}$ m. The first zero of "
        rf"$\cos(kh\cos\theta)$ is at $h = \lambda/(4\cos\theta) = {tex(height)}$ m.",
        traps=[
            (
                wavelength / (4 * np.cos(angle)),
                "You used the elevation as θ, which is measured from the zenith.",
            ),
            (2 * height, "That suits a horizontal dipole, or is the distance to the image, which is 2h."),
            (3 * height, "That has a null there too, but it is not the lowest height."),
        ],
    )


@exercise("3.4/raised-element")
def raised_element(draw: Draw) -> Number:
    """The resistance at a height."""
    height, free = draw.number(0.08, 0.24, 0.02), draw.number(0.4, 1.6, 0.2)
    ratio, lying = dipoles.resistance_over_ground(height, units.C, [0, np.pi / 2])
    directivity = dipoles.directivity_over_ground(height, units.C, np.pi / 2)
    return Number(
        f"A Hertzian element has a radiation resistance of {free:g} Ω in free space. It stands upright, "
        f"{height:g}λ above perfect ground. Find its directivity, and from that its radiation resistance. "
        "Give the resistance, in Ω.",
        answer=free * ratio,
        unit="Ω",
        hint=r"Find $M$ at $x = 2kh$, in radians. The horizon field is doubled, so $D \times R$ is four times its "
        "free-space value.",
        solution=rf"$x = {tex(4 * np.pi * height)}$, so $M = {tex(ratio / 3)}$ and $D = 2/M = {tex(directivity)}$. "
        rf"Then $R = 4 \times 1.5 \times {free:g}/D = {tex(free * ratio)}$ Ω, which is $3M$ times {free:g} Ω.",
        traps=[
            (2 * free * ratio, "You counted the power below the ground too. Only the upper half exists."),
            (
                free * dipoles.resistance_over_ground(height / 2, units.C),
                "The image is 2h away: x = 2kh, not kh.",
            ),
            (free * lying, "That is for a horizontal element, whose image opposes it."),
            (free * ratio / 3, "M is 1/3 far from the ground, so the resistance is multiplied by 3M, not M."),
            (2 * free, "The resistance is doubled only at the ground itself. Higher up it depends on 2kh."),
            (directivity, "That is the directivity. Now find the resistance."),
        ],
    )


@exercise("3.4/short-mast")
def short_mast(draw: Draw) -> Number:
    """A beacon's mast."""
    height, kilohertz, amperes = draw.number(15, 30), draw.number(280, 420, 20), draw.number(4, 10)
    with_image = dipoles.ShortDipole(2 * height)
    ohms = with_image.radiation_resistance(kilohertz * 1e3) / 2
    watts = amperes**2 * with_image.pattern(kilohertz * 1e3).radiated_power / 2  # the upper half
    return Number(
        f"A bare mast {height:g} m tall stands on perfect ground. It carries {amperes:g} A peak at its base, at "
        f"{kilohertz:g} kHz. What power does it radiate, in W?",
        answer=watts,
        unit="W",
        hint="It is half of a short dipole that is twice as long.",
        solution=rf"$\lambda = {tex(units.wavelength(kilohertz * 1e3))}$ m, so "
        rf"$R = 395\,(h/\lambda)^2 = {tex(ohms)}$ Ω and $P = \tfrac12|I|^2R = {tex(watts)}$ W.",
        traps=[
            (watts / 4, "10π² goes with the doubled length 2h. With the height, use 40π²."),
            (
                watts / 2,
                "197(h/λ)² is for a dipole of that whole length. This one's image doubles its length.",
            ),
            (2 * watts, "That is the whole dipole's power, or you left out the ½ for a peak current."),
        ],
    )


@exercise("3.4/whip-vswr")
def whip_vswr(draw: Draw) -> Number:
    """A whip on a roof."""
    resistance, reactance = draw.number(74, 86, 2), draw.number(30, 50, 5)
    dipole = complex(resistance, reactance)

    def vswr(impedance: complex) -> float:
        return float(units.vswr(units.reflection_coefficient(impedance)))

    return Number(
        f"A dipole 1 m long measures {resistance:g} + j{reactance:g} Ω. One of its arms is mounted on a very large "
        "metal roof, and fed against it at the same frequency. What is the VSWR on a 50 Ω feeder?",
        answer=vswr(dipole / 2),
        unit="",
        hint="The same current now needs half the voltage.",
        solution=rf"$Z = {tex(dipole / 2)}$ Ω, so $|\Gamma| = {abs(units.reflection_coefficient(dipole / 2)):.3f}$ "
        f"and the VSWR is {vswr(dipole / 2):.3g}.",
        traps=[
            (vswr(dipole), "That is the dipole's VSWR. The monopole has half the impedance."),
            (vswr(complex(resistance / 2, reactance)), "The reactance is halved too."),
            (vswr(resistance / 2), "The reactance reflects too. Keep it in Γ."),
        ],
    )


@exercise("3.4/tall-monopole")
def tall_monopole(draw: Draw) -> Code:
    """Any monopole's directivity."""

    def horizon_directivity(height: float) -> float:
        return float(dipoles.Monopole(height).pattern(units.C).directivity_at(np.pi / 2, 0))

    def unweighted(height: float) -> float:
        factor = dipoles.Monopole(height).dipole.pattern_factor
        squared = factor(units.C, np.radians(np.arange(0.5, 90))) ** 2
        return 4 * factor(units.C, np.pi / 2) ** 2 / (np.pi * squared.mean())

    return Code(
        "Write `horizon_directivity(height)`. It takes a monopole's height in wavelengths, and returns its "
        "directivity on the horizon, as a ratio. Assume perfect ground and the sine current.",
        answer=horizon_directivity,
        trials=[(0.25,), (0.625,), (draw.number(0.75, 0.9, 0.05),)],
        unit="",
        hint=r"$F = [\cos(kh\cos\theta) - \cos kh]/\sin\theta$, and $D = 2F^2(90°)/\int F^2\sin\theta\,d\theta$. "
        "Where does the integral stop?",
        solution="""
        ```python
        def horizon_directivity(height):
            kh = 2 * np.pi * height
            theta = np.linspace(1e-6, np.pi / 2, 500)
            f = (np.cos(kh * np.cos(theta)) - np.cos(kh)) / np.sin(theta)
            return 2 * f[-1] ** 2 / np.trapezoid(f**2 * np.sin(theta), theta)
        ```
        """,
        traps=[
            (
                lambda height: horizon_directivity(height) / 2,
                "You integrated over the whole sphere. Stop at 90°.",
            ),
            (
                lambda height: dipoles.Monopole(height).pattern(units.C).directivity,
                "That is the peak, which on a tall monopole is not on the horizon.",
            ),
            (
                lambda height: horizon_directivity(height / 2),
                "The equivalent dipole is twice the height long.",
            ),
            (unweighted, "The integral needs the weight sin θ."),
            (
                lambda height: 4 / dipoles.Monopole(height).dipole.pattern_integral(units.C),
                "F is 1 on the horizon only for the quarter-wave.",
            ),
            (
                lambda height: 2 * horizon_directivity(height),
                "Stopping the integral at 90° has doubled D already. Do not double it again.",
            ),
        ],
    )


@exercise("3.4/hang-a-wire")
def hang_a_wire(draw: Draw) -> Design:
    """Hear one, not the other."""
    megahertz, null = draw.choice([14, 18, 21, 28]), draw.number(34, 46, 2)
    wanted = round(null / 4)
    best = float(height_for_null(megahertz * 1e6, np.radians(null), horizontal=True, order=2))
    mast = round(1.25 * best)

    def factors(height: float) -> FloatArray:
        return np.abs(ground_factor(height, megahertz * 1e6, np.radians([wanted, null]), horizontal=True))

    def assess(height: float) -> list[tuple[bool, str]]:
        signal, interference = factors(height)
        why = ". Start from the heights that put a null there." if signal >= 1.8 and interference > 1 else ""
        return [
            (signal >= 1.8, f"at {wanted}° the field is multiplied by {signal:.2f}, and needs 1.8"),
            (
                interference <= 0.2,
                f"at {null:g}° it is multiplied by {interference:.2f}, and may be by 0.2{why}",
            ),
            (height <= mast, f"it hangs at {height:.3g} m, and the masts reach {mast}"),
        ]

    return Design(
        f"A horizontal dipole for {megahertz} MHz hangs over perfect ground, between masts {mast} m tall. "
        f"Broadside, the ground must multiply its field by at least 1.8 at an elevation of {wanted}°, and by at "
        f"most 0.2 at {null:g}°, where an interferer arrives. Choose its height in m.",
        fields={"height": "m"},
        assess=assess,
        answer={"height": best},
        hint=r"List the heights at which $2\sin(kh\cos\theta)$ vanishes for the interferer. Try each on the signal.",
        solution=rf"The null needs a multiple of $\lambda/(2\sin {null:g}°) = {best / 2:.2f}$ m. The first gives the "
        f"signal a factor of only {factors(best / 2)[0]:.2f}. The second, {best:.2f} m, gives {factors(best)[0]:.2f}.",
    )
