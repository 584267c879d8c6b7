"""The exercises of lesson 3.1. A frequency of C makes metres into wavelengths."""

import numpy as np

from antcourse import dipoles, units, waves
from antcourse.dipoles import Dipole
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.units import C


@exercise("3.1/infinite-resistance")
def infinite_resistance(draw: Draw) -> Choice:
    """One volt on a full-wave dipole."""
    return Choice(
        r"The sine model gives a full-wave dipole $R_\text{in} = \infty$. You connect 1 V to a real one. What happens?",
        right=(
            "A small current flows in, and the amount depends on how thick the wire is.",
            "The radiated power has to come in at the feed, so the true current has a dip there and not a zero.",
        ),
        wrong={
            "No current flows anywhere, and nothing is radiated.": (
                "That takes the model at its word just where it fails. Full-wave dipoles radiate well."
            ),
            "The arms carry current and radiate, while the feed current is exactly zero.": (
                "With no feed current the generator supplies no power, and there is none to radiate."
            ),
            "The generator sees 199 Ω.": "That is Rm, which is referred to the crests, a quarter-wave from the feed.",
        },
        hint="Follow the power back from the far field to the generator.",
    )


@exercise("3.1/full-wave-level")
def full_wave_level(draw: Draw) -> Number:
    """Off the full-wave's beam."""
    theta_deg = draw.choice([44, 48, 52, 56, 64, 68, 72])
    theta = np.radians(theta_deg)
    factor = float(Dipole(1.0).pattern_factor(C, theta))
    answer = units.field_to_db(factor / 2)
    return Number(
        rf"Work out $F$ for $\ell = \lambda$ from the general formula. What is the level at $\theta = {theta_deg:g}°$, "
        "in dB relative to the peak?",
        answer=answer,
        unit="dB",
        hint=r"$\cos(k\ell/2)$ is now $-1$. Find $F$ at the peak as well as at your angle.",
        solution=rf"$F = [\cos(\pi\cos\theta) + 1]/\sin\theta$, which is 2 broadside and {factor:.4g} here. "
        rf"It is a field, so the level is $20\log_{{10}}({factor:.4g}/2) = {answer:.2f}$ dB.",
        traps=[
            (units.field_to_db(factor), "This F peaks at 2, not at 1. Divide by the peak."),
            (
                units.field_to_db((factor - 2 / np.sin(theta)) / 2),
                "The numerator ends in −cos π, which is +1.",
            ),
            (units.field_to_db(Dipole(0.5).pattern_factor(C, theta)), "That is the half-wave's pattern."),
        ],
    )


@exercise("3.1/feed-resistance")
def feed_resistance(draw: Draw) -> Number:
    """From the crest to the feed."""
    length = draw.choice([0.3, 0.35, 0.4, 0.6, 0.65, 0.7, 0.75])
    dipole = Dipole(length)
    crest, answer, feed = dipole.crest_resistance(C), dipole.radiation_resistance(C), dipole.current(C, 0)
    return Number(
        rf"A thin dipole ${length:g}\lambda$ long has $J = {dipole.pattern_integral(C):.4g}$. What radiation "
        "resistance does the sine model give at its feed, in Ω?",
        answer=answer,
        unit="Ω",
        hint=r"$J$ gives $R_m$. The same power flows whichever current you refer it to.",
        solution=rf"$R_m = \eta J/2\pi = {tex(crest)}$ Ω. The feed carries $\sin({length:g}\pi) = {tex(feed)}$ of "
        rf"$I_m$, so $R_\text{{in}} = {tex(crest)}/{tex(feed)}^2 = {tex(answer)}$ Ω.",
        traps=[
            (crest, "That is Rm. The feed current is not Im at this length."),
            (crest / feed, "Power goes as the square of the current, so square the sine."),
            (crest * feed**2, "A smaller current needs a larger resistance for the same power. Divide."),
        ],
    )


@exercise("3.1/field-from-current")
def field_from_current(draw: Draw) -> Number:
    """An ammeter at the feed."""
    length, amperes = draw.choice([0.65, 0.7, 0.75]), draw.number(0.2, 0.9, 0.1)
    kilometres = draw.number(2, 9)
    dipole = Dipole(length)
    feed, factor = dipole.current(C, 0), dipole.pattern_factor(C, np.pi / 2)
    answer = abs(dipole.pattern(C).field(np.pi / 2, 0)[0]) * amperes / feed / kilometres
    return Number(
        rf"A thin dipole ${length:g}\lambda$ long has a peak current of {amperes:g} A at its feed. What is the "
        f"peak field broadside, {kilometres:g} km away in free space? Answer in mV/m.",
        answer=answer,
        unit="mV/m",
        hint=r"The field formula wants $I_m$, and you have $I(0)$. Broadside, $F = 1 - \cos(k\ell/2)$.",
        solution=rf"$I_m = {amperes:g}/\sin({length:g}\pi) = {tex(amperes / feed)}$ A and $F = {tex(factor)}$, so "
        rf"$|E| = \eta I_mF/(2\pi r) = {tex(answer)}$ mV/m.",
        traps=[
            (answer * feed, "You took the feed current for Im."),
            (answer / factor, "F is 1 broadside for the half-wave, but not for this length."),
            (amperes * units.ETA_0 / (2 * np.pi * kilometres), "60·I/r is for the half-wave alone."),
        ],
    )


@exercise("3.1/area")
def area(draw: Draw) -> Number:
    """The same dipole, receiving."""
    length, megahertz = draw.choice([1.5, 2.0, 3.0]), draw.number(60, 240, 20)
    dipole, frequency = Dipole(length), megahertz * 1e6
    pattern = dipole.pattern(C)
    answer = dipoles.effective_area(pattern.directivity, frequency)
    return Number(
        r"Lesson 3.5 will show that a lossless antenna collects power from an *effective area* of $D\lambda^2/4\pi$. "
        rf"From the table, find the largest that a ${length:g}\lambda$ dipole has at {megahertz:g} MHz, in m².",
        answer=answer,
        unit="m²",
        hint=r"$D = 2\max(F^2)/J$, wherever that maximum lies.",
        solution=rf"$D = {tex(pattern.directivity)}$, at $\theta = {pattern.peak_deg[0]:.0f}°$. With $\lambda = "
        rf"{tex(units.wavelength(frequency))}$ m, the area is {answer:.3g} m².",
        traps=[
            (
                dipoles.effective_area(round(float(pattern.directivity_at(np.pi / 2, 0)), 9), frequency),
                "That is broadside. This dipole's strongest lobes point elsewhere.",
            ),
            (answer / units.wavelength(frequency), "The wavelength is squared."),
        ],
    )


@exercise("3.1/reach-the-valley")
def reach_the_valley(draw: Draw) -> Design:
    """More field from the same transmitter."""
    kilometres, millivolts = draw.number(10, 30, 5), draw.number(2, 5)
    good_length, lobe_limit_db = 1.15, -15
    good = Dipole(good_length).pattern(C).directivity
    needed = float(waves.power_for_field(millivolts / 1e3, kilometres * 1e3, good))
    most = float(f"{1.1 * needed:.3g}")

    def assess(length: float, power: float) -> list[tuple[bool, str]]:
        if not 0.01 <= length <= 3:
            raise ValueError("the length must be between 0.01 and 3 wavelengths")
        pattern = Dipole(length).pattern(C)
        density = waves.density_at_distance(power, kilometres * 1e3, pattern.directivity_at(np.pi / 2, 0))
        field, lobe = 1e3 * float(waves.peak_field(density)), pattern.cut(phi_deg=0).sidelobe_level_db
        return [
            (
                field >= 0.995 * millivolts,
                f"the field is {field:.3g} mV/m, and must be at least {millivolts:g}",
            ),
            (power <= most, f"the power is {power:.3g} W, and may be {most:g} W"),
            (
                lobe is None or lobe <= lobe_limit_db,
                "it has no sidelobes"
                if lobe is None
                else f"the sidelobes are {-lobe:.1f} dB down, and need 15",
            ),
        ]

    return Design(
        f"You need a peak field of {millivolts:g} mV/m broadside at {kilometres:g} km, in free space, and may "
        f"radiate up to {most:g} W. Any sidelobes must be at least 15 dB down. Choose a thin dipole's `length`, in "
        "wavelengths, and the radiated `power`, in W. The first lab will help.",
        fields={"length": "λ", "power": "W"},
        assess=assess,
        answer={"length": good_length, "power": float(f"{1.03 * needed:.3g}")},
        hint=r"$|E|^2/2\eta = DP/4\pi r^2$ gives the least $D$ that will do. Find a length that has it.",
        solution=f"At full power you need $D = {good * needed / most:.3g}$, which is more than a full-wave has. The "
        f"best broadside length has too high a sidelobe. In between, {good_length}λ has $D = {good:.3g}$ and "
        f"needs {needed:.3g} W. Take {1.03 * needed:.3g} W.",
    )


@exercise("3.1/directivity")
def directivity(draw: Draw) -> Code:
    """Any length."""

    def dipole_directivity(length: float) -> float:
        return Dipole(length).pattern(C).directivity

    def unweighted(length: float) -> float:
        squared = Dipole(length).pattern_factor(C, np.radians(np.arange(0.5, 180))) ** 2
        return 2 * squared.max() / (np.pi * squared.mean())

    return Code(
        "Write `dipole_directivity(length)`, which returns the peak directivity of a thin dipole as a ratio. "
        "The length is in wavelengths. Use NumPy alone.",
        answer=dipole_directivity,
        trials=[(0.5,), (draw.number(0.8, 1.2, 0.05),), (draw.number(1.6, 1.9, 0.05),), (2.5,)],
        unit="",
        tolerance=0.01,
        hint="Sample θ at the middles of a thousand steps, which avoids 0/0 on the axis. Use `np.max`.",
        solution="""
        ```python
        def dipole_directivity(length):
            step = np.pi / 1000
            theta = np.arange(0.5, 1000) * step
            f = (np.cos(np.pi * length * np.cos(theta)) - np.cos(np.pi * length)) / np.sin(theta)
            return 2 * np.max(f**2) / np.sum(f**2 * np.sin(theta) * step)
        ```
        """,
        traps=[
            (
                lambda length: Dipole(length).pattern(C).directivity_at(np.pi / 2, 0),
                "That is the directivity broadside. Search every angle for the peak.",
            ),
            (lambda length: 2 / Dipole(length).pattern_integral(C), "F peaks at 1 only for the half-wave."),
            (unweighted, "The integral needs the weight sin θ."),
            (lambda length: dipole_directivity(2 * length), "F holds half of the length: kℓ/2 is π·length."),
            (
                lambda length: 2 * np.pi * dipole_directivity(length),
                "The integral over φ gives 2π, which turns the 4π into 2.",
            ),
        ],
    )
