"""The exercises of lesson 3.2."""

import numpy as np

from antcourse import dipoles, units, waves
from antcourse.dipoles import LineCurrent, ShortDipole
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex

_UNIFORM = "That is for a uniform current. A bare wire's is a triangle, with a quarter of the resistance."


@exercise("3.2/what-the-coil-does")
def what_the_coil_does(draw: Draw) -> Choice:
    """A perfect coil."""
    return Choice(
        "You tune a short bare dipole with a lossless coil at its feed. The generator stays the same, and the "
        "signal rises enormously. Why?",
        right=(
            "More current flows, in the same triangular shape.",
            "The coil removes the reactance that was holding the current back, and changes nothing on the wire.",
        ),
        wrong={
            "The effective length has grown.": (
                "That needs a new shape of current. The tips are still bare, so it is still a triangle."
            ),
            "The efficiency has risen.": (
                "The radiation and loss resistances are as they were. What has fallen is the mismatch."
            ),
            "The beam has narrowed.": "Every short dipole has the same doughnut, with a directivity of 1.5.",
        },
        hint="Which of the antenna's properties could a part in series with the generator alter?",
    )


@exercise("3.2/triangle-field")
def triangle_field(draw: Draw) -> Number:
    """The field of a triangle."""
    length, megahertz = draw.number(1, 2.5, 0.5), draw.number(4, 10)
    amperes, theta_deg = draw.number(2, 6), draw.choice([35, 40, 50, 55, 60])
    frequency, theta = megahertz * 1e6, np.radians(theta_deg)
    answer = abs(ShortDipole(length).pattern(frequency).field(theta, 0)[0]) * amperes / 2
    return Number(
        f"A bare dipole {length:g} m long has a peak feed current of {amperes:g} A at {megahertz:g} MHz. Integrate "
        rf"its current to find the peak field 2 km away at $\theta = {theta_deg}°$, in mV/m.",
        answer=answer,
        unit="mV/m",
        hint=r"The area under the current is $I_0\ell/2$. It takes the place of the Hertzian dipole's $I\ell$.",
        solution=rf"$k = {tex(units.wavenumber(frequency))}$ rad/m and $h_e = \frac12\ell\sin\theta = "
        rf"{tex(length / 2 * np.sin(theta))}$ m, so $|E| = \eta kI_0h_e/(4\pi r) = {tex(answer)}$ mV/m.",
        traps=[
            (2 * answer, "That is for a uniform current. The triangle has half of its area."),
            (answer / np.sin(theta), "That is broadside. The effective length depends on direction."),
        ],
    )


@exercise("3.2/length-for-resistance")
def length_for_resistance(draw: Draw) -> Number:
    """Long enough."""
    ohms, megahertz = draw.number(0.4, 1.8, 0.2), draw.number(3, 15)
    per_square_metre = ShortDipole(1.0).radiation_resistance(megahertz * 1e6)
    answer, wavelength = np.sqrt(ohms / per_square_metre), units.wavelength(megahertz * 1e6)
    return Number(
        f"How long must a bare dipole be, in m, to have {ohms:g} Ω of radiation resistance at {megahertz:g} MHz?",
        answer=answer,
        unit="m",
        hint=r"Solve the short dipole's formula for $\ell/\lambda$, and check that it is under a tenth.",
        solution=rf"$\ell/\lambda = \sqrt{{{ohms:g}/197.3}} = {tex(answer / wavelength)}$, which is short enough for "
        rf"the formula. With $\lambda = {tex(wavelength)}$ m, $\ell = {tex(answer)}$ m.",
        traps=[(answer / 2, _UNIFORM), (answer / wavelength, "That is in wavelengths. Give metres.")],
    )


@exercise("3.2/current-for-power")
def current_for_power(draw: Draw) -> Number:
    """What the wire must carry."""
    length, megahertz, watts = draw.number(2, 5), draw.choice([1.9, 3.6, 5.3]), draw.number(5, 50, 5)
    ohms = ShortDipole(length).radiation_resistance(megahertz * 1e6)
    answer = np.sqrt(2 * watts / ohms)
    return Number(
        f"Two whips, end to end, make a bare dipole {length:g} m long. What peak feed current, in A, makes it "
        f"radiate {watts:g} W at {megahertz:g} MHz?",
        answer=answer,
        unit="A",
        hint=r"Find $R_\text{rad}$, and use $P = \frac12|I_0|^2R_\text{rad}$.",
        solution=rf"$R_\text{{rad}} = 197.3\,(\ell/\lambda)^2 = {tex(ohms)}$ Ω, so "
        rf"$I_0 = \sqrt{{2P/R_\text{{rad}}}} = {tex(answer)}$ A.",
        traps=[(answer / 2, _UNIFORM)],
    )


@exercise("3.2/effective-length")
def effective_length(draw: Draw) -> Number:
    """Coils partway out."""
    length, percent = draw.number(3, 8), draw.choice([30, 40, 50, 60, 70])
    share = percent / 100
    wire = LineCurrent(length, lambda z: np.interp(2 * abs(z) / length, [share, 1], [1, 0]))
    answer = abs(wire.effective_length(1e6))
    return Number(
        f"A short dipole is {length:g} m long, with a coil in each arm {percent} % of the way from the feed to the "
        "tip. The current is uniform between the coils, and falls in a straight line from each to zero at the "
        "tip. What is the effective length broadside, in m?",
        answer=answer,
        unit="m",
        hint="Sketch the current. Its area is a rectangle and two triangles.",
        solution=rf"The middle {share * length:.3g} m counts in full and the other {(1 - share) * length:.3g} m by "
        rf"half: $h_e = {answer:.3g}$ m. Moved away from the feed, a coil does enlarge the effective length.",
        traps=[
            (length / 2, "That is the triangle of a bare wire. These coils change its shape."),
            (share * length, "The outer parts carry current too."),
            (answer / 2, "That is one arm. Count both."),
        ],
    )


@exercise("3.2/efficiency-with-hats")
def efficiency_with_hats(draw: Draw) -> Number:
    """Before and after."""
    ohms, reactance = draw.number(0.3, 0.8, 0.1), draw.number(3000, 4500, 100)
    coil_q, tip = draw.number(150, 300, 50), draw.choice([0.5, 0.6, 0.7, 0.8])
    rise = (
        ShortDipole(1.0, tip_current=tip).effective_length(1e6) / ShortDipole(1.0).effective_length(1e6)
    ) ** 2
    bare_coil, coil = waves.coil_resistance(-reactance * np.array([1, 1 - tip]), coil_q)
    answer, bare = 100 * waves.efficiency(ohms * rise, coil), 100 * waves.efficiency(ohms, bare_coil)
    return Number(
        f"A bare short dipole has an impedance of {ohms:g} − j{reactance:g} Ω. You add hats that give $b = {tip:g}$, "
        f"and tune it with a coil whose Q is {coil_q:g}. Neglect the wire's loss. What is the efficiency, in %?",
        answer=answer,
        unit="%",
        hint=r"The hats multiply $R_\text{rad}$ by $(1 + b)^2$, and $X$ by about $1 - b$.",
        solution=rf"Now $R_\text{{rad}} = {tex(ohms * rise)}$ Ω and $X = -{reactance * (1 - tip):.0f}$ Ω, so the coil "
        f"adds {coil:.3g} Ω. The efficiency is {answer:.3g} %, against {bare:.3g} % without the hats.",
        traps=[
            (bare, "That is without the hats."),
            (
                100 * waves.efficiency(ohms * rise, bare_coil),
                "The hats also lower |X|, and so the coil's loss.",
            ),
            (100 * waves.efficiency(ohms, coil), "The hats also raise the radiation resistance."),
            (
                100 * waves.efficiency(ohms * (1 + tip), coil),
                "Resistance goes as the effective length squared.",
            ),
        ],
    )


@exercise("3.2/loft-antenna")
def loft_antenna(draw: Draw) -> Design:
    """An antenna for the loft."""
    megahertz, coil_q, good_length = (
        draw.choice([3.6, 5.3, 7.1]),
        draw.number(150, 300, 50),
        draw.number(2.5, 3.5, 0.1),
    )
    frequency, radius, longest = megahertz * 1e6, 1e-3, round(good_length + 0.3, 1)
    good = ShortDipole(good_length, radius)
    least = float(f"{90 * good.efficiency(frequency, coil_q):.2g}")
    good_reactance = good.impedance(frequency).imag
    microhenries = 1e6 * float(dipoles.tuning_inductance(good_reactance, frequency))

    def assess(length: float, inductance: float) -> list[tuple[bool, str]]:
        dipole = ShortDipole(length, radius)
        percent = 100 * float(dipole.efficiency(frequency, coil_q))
        needed = 1e6 * float(dipoles.tuning_inductance(dipole.impedance(frequency).imag, frequency))
        error = 100 * (inductance / needed - 1)
        why = ". Give the whole inductance, not one arm's half of it." if abs(error + 50) <= 1 else ""
        return [
            (length <= longest, f"the length is {length:.3g} m, and may be {longest:g} m"),
            (
                percent >= least,
                f"once tuned, the efficiency is {percent:.3g} %, and must be at least {least:g} %",
            ),
            (abs(error) <= 2, f"the coil is {error:+.1f} % from resonance, and must be within 2 %{why}"),
        ]

    return Design(
        f"Design a bare dipole for {megahertz:g} MHz, from wire of 1 mm radius whose loss you may neglect. It may be "
        f"{longest:g} m long, and must be at least {least:g} % efficient with a coil whose Q is {coil_q:g}. Give the "
        "`length` in m, and the `inductance` in µH that tunes it, to within 2 %.",
        fields={"length": "m", "inductance": "µH"},
        assess=assess,
        answer={"length": good_length, "inductance": float(f"{microhenries:.4g}")},
        hint=r"Try a length near the limit. Find $X$, then $L = |X|/\omega$, and compare $|X|/Q$ with $R_\text{rad}$.",
        solution=rf"At {good_length:g} m, $R_\text{{rad}} = {tex(good.radiation_resistance(frequency))}$ Ω and "
        f"$X = {good_reactance:.0f}$ Ω. The coil is {microhenries:.4g} µH and adds "
        f"{waves.coil_resistance(good_reactance, coil_q):.3g} Ω, which leaves an efficiency of "
        f"{100 * good.efficiency(frequency, coil_q):.3g} %.",
    )
