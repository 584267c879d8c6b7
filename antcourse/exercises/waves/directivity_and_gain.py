"""The exercises of lesson 2.3."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from antcourse import units, waves
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise, tex
from antcourse.pattern import Pattern
from antcourse.radiation import HertzianDipole

HALF_WAVE_GAIN = units.db_to_power(units.HALF_WAVE_DIPOLE_DBI)


@exercise("2.3/impossible-claim")
def impossible_claim(draw: Draw) -> Choice:
    """Four test reports."""
    return Choice(
        "Four reports on passive antennas land on your desk. Which one must contain a mistake?",
        right=(
            "A peak directivity of 0.8.",
            "Directivity is the peak over the average, and no peak lies below its own average.",
        ),
        wrong={
            "A peak gain of −6 dBi.": "Gain includes the efficiency, so a lossy antenna can be below 0 dBi all round.",
            "A gain of 1000, with an efficiency of 60 %.": (
                "Gain makes no power. A dish with a narrow enough beam does just this."
            ),
            "A gain of 7 dBi, with half of the offered power reflected.": (
                "Gain counts only the accepted power. It is the realised gain that falls, here to 4 dBi."
            ),
        },
        hint="For each figure, ask which power it is divided by.",
    )


@exercise("2.3/part-of-the-sphere")
def part_of_the_sphere(draw: Draw) -> Number:
    """A sector of the sky."""
    n, width_deg = draw.number(2, 7), draw.choice([60, 90, 120, 150])

    def directivity(power: float) -> float:
        all_round = Pattern.from_intensity(
            lambda theta, phi: np.cos(theta) ** power, electrical_size=8, above_ground=True
        )
        return all_round.directivity * 360 / width_deg

    answer = directivity(n)
    return Number(
        rf"An idealised antenna has the intensity $U = \cos^{n:g}\theta$ for $0 \le \theta \le 90°$ and "
        rf"$0 \le \phi \le {width_deg}°$, and none elsewhere. What is its directivity, as a plain ratio?",
        answer=answer,
        unit="",
        hint=r"Find $\Omega_A = \iint U\sin\theta\,d\theta\,d\phi$ over just that region. Substitute $u = \cos\theta$.",
        solution=rf"The $\theta$ integral is $\int_0^1 u^{n:g}\,du = 1/{n + 1:g}$, and the $\phi$ integral is "
        rf"{np.radians(width_deg):.4g} rad. So $\Omega_A = {tex(4 * np.pi / answer)}$ sr, and "
        rf"$D = 4\pi/\Omega_A = {tex(answer)}$.",
        traps=[
            (answer * width_deg / 360, "You went all the way round in φ. Only the sector radiates."),
            (answer / 2, "You counted the lower half of the sphere too. Stop at θ = 90°."),
            (directivity(2 * n), "U is already a power pattern. Do not square it."),
        ],
    )


@exercise("2.3/gain-from-intensity")
def gain_from_intensity(draw: Draw) -> Number:
    """From the test range."""
    intensity, radiated, percent = draw.number(12, 30), draw.number(4, 8), draw.number(55, 80, 5)
    accepted, directivity = radiated / percent * 100, waves.directivity(intensity, radiated)
    gain = waves.gain(intensity, accepted)
    gain_dbi, directivity_dbi = units.power_to_db(gain), units.power_to_db(directivity)
    return Number(
        f"An antenna radiates {radiated:g} W in all, with a peak intensity of {intensity:g} W/sr. Its radiation "
        f"efficiency is {percent:g} %. What is its gain, in dBi?",
        answer=gain_dbi,
        unit="dBi",
        hint=r"Gain compares $U_\text{max}$ with the *accepted* power spread over $4\pi$ steradians.",
        solution=rf"It accepts ${radiated:g}/{percent / 100:g} = {tex(accepted)}$ W, so $G = 4\pi \times "
        rf"{intensity:g}/{tex(accepted)} = {tex(gain)}$, or {gain_dbi:.2f} dBi. Equally, the directivity is "
        f"{directivity_dbi:.2f} dBi and the loss takes {directivity_dbi - gain_dbi:.2f} dB off it.",
        traps=[
            (directivity_dbi, "That is the directivity. Gain also pays for the heat."),
            (2 * directivity_dbi - gain_dbi, "Loss cannot raise the gain. Multiply by the efficiency."),
            (
                directivity_dbi * percent / 100,
                "You multiplied decibels by the efficiency. Multiply the ratios, or add both in dB.",
            ),
            (
                directivity_dbi + percent / 100,
                "The efficiency can be added to the directivity only when it too is in dB.",
            ),
        ],
    )


@exercise("2.3/field-at-range")
def field_at_range(draw: Draw) -> Number:
    """A repeater's signal."""
    watts, gain_dbd, kilometres = draw.number(10, 50, 5), draw.choice([3, 3.5, 7, 8, 9]), draw.number(5, 30)
    gain = units.db_to_power(units.dbd_to_dbi(gain_dbd))

    def field(ratio: ArrayLike) -> float:
        return 1e3 * float(waves.peak_field(waves.density_at_distance(watts, kilometres * 1e3, ratio)))

    return Number(
        f"A repeater's antenna has a gain of {gain_dbd:g} dBd and accepts {watts:g} W. What is the peak field "
        f"in its beam, {kilometres:g} km away in free space? Answer in mV/m.",
        answer=field(gain),
        unit="mV/m",
        hint=r"Turn dBd into dBi, and dBi into a ratio. Then find $S$, and from it $|E| = \sqrt{2\eta S}$.",
        solution=rf"{gain_dbd:g} dBd is {units.dbd_to_dbi(gain_dbd):.2f} dBi, so $G = {tex(gain)}$. Then "
        rf"$S = GP_\text{{in}}/(4\pi r^2) = {tex(waves.power_density(field(gain) / 1e3))}$ W/m², and "
        rf"$\sqrt{{2\eta S}} = {tex(field(gain))}$ mV/m.",
        traps=[
            (field(gain / HALF_WAVE_GAIN), "You read dBd as dBi. Add the dipole's own 2.15 dB first."),
            (field(gain / HALF_WAVE_GAIN**2), "You took 2.15 dB off. A gain in dBi is the larger figure."),
        ],
    )


@exercise("2.3/copper-dipole")
def copper_dipole(draw: Draw) -> Number:
    """A short copper dipole."""
    length, diameter_mm, megahertz = (
        draw.number(1, 2, 0.1),
        draw.number(1, 1.6, 0.2),
        draw.choice([1.8, 2, 2.5]),
    )
    frequency, copper = megahertz * 1e6, waves.CONDUCTIVITY["copper"]
    radiation = HertzianDipole(length / 2).radiation_resistance(frequency)  # the same current moment
    loss = waves.wire_loss_resistance(length, diameter_mm / 2e3, frequency, copper, 1 / 3)
    percent = 100 * waves.efficiency(radiation, loss)
    return Number(
        f"A bare centre-fed dipole, {length:g} m long, is made of copper wire {diameter_mm:g} mm in diameter "
        rf"($\sigma = 5.8\times10^7$ S/m). What is its radiation efficiency at {megahertz:g} MHz, in %? "
        "Count the wire's loss alone, with the surface-resistance formula.",
        answer=percent,
        unit="%",
        hint=r"It is short, so its current is triangular: $R_\text{rad} = 197\,(\ell/\lambda)^2$ Ω, and the "
        r"loss integral is $\ell/3$.",
        solution=rf"$\lambda = {tex(units.wavelength(frequency))}$ m, so $R_\text{{rad}} = {tex(radiation)}$ Ω. "
        rf"The skin depth is {waves.skin_depth(frequency, copper) * 1e6:.3g} µm and $R_s = "
        rf"{tex(waves.surface_resistance(frequency, copper))}$ Ω. With $a$ = {diameter_mm / 2:g} mm, "
        rf"$R_\text{{loss}} = R_s\ell/(6\pi a) = {tex(loss)}$ Ω, and $e$ = {percent:.3g} %.",
        traps=[
            (
                100 * waves.efficiency(radiation, loss / 2),
                "You used the diameter. The formula takes the radius.",
            ),
            (
                100 * waves.efficiency(radiation, loss * 1.5),
                "Rs·ℓ/(4πa) belongs to a half-wave current. A triangular one gives ℓ/3, not ℓ/2.",
            ),
            (
                100 * waves.efficiency(radiation, loss * 3),
                "That loss is for a uniform current. A triangular one heats the wire a third as much.",
            ),
            (
                100 * waves.efficiency(radiation * 4, loss * 3),
                "Both of your resistances are for a uniform current. On a bare wire it is triangular.",
            ),
            (
                100 * waves.efficiency(radiation * 4, loss),
                "789(ℓ/λ)² is for a uniform current. A triangular one has a quarter of that resistance.",
            ),
        ],
    )


@exercise("2.3/same-field")
def same_field(draw: Draw) -> Number:
    """The price of a stubby antenna."""
    field, percent, ohms = draw.number(20, 60, 5), draw.number(20, 45, 5), draw.number(12, 22, 2)
    gain, reflection = 1.5 * percent / 100, units.reflection_coefficient(ohms)
    realised = waves.realised_gain(gain, reflection)
    dipole, stubby, unreflected, lossless = waves.power_for_field(
        field * 1e-3, 1e3, np.array([HALF_WAVE_GAIN, realised, gain, waves.realised_gain(1.5, reflection)])
    )
    return Number(
        f"A beacon must give a peak field of {field:g} mV/m at 1 km in free space. It could use a matched, "
        f"lossless half-wave dipole, or a short antenna with a directivity of 1.5, an efficiency of {percent:g} % "
        f"and an impedance of {ohms:g} + j0 Ω on the 50 Ω feeder. How much *more* power must be offered to the "
        "short one? Answer in W.",
        answer=stubby - dipole,
        unit="W",
        hint=r"Both must give $S = |E|^2/2\eta$. The offered power is $4\pi r^2S$ over the *realised* gain.",
        solution=rf"$4\pi r^2S = {tex(waves.power_for_field(field * 1e-3, 1e3))}$ W, so the dipole, with a gain of "
        rf"1.64, needs {dipole:.4g} W. The short antenna has $|\Gamma| = {abs(reflection):.3f}$ and a realised "
        rf"gain of $1.5 \times {percent / 100:g} \times {units.mismatch_factor(reflection):.3f} = {tex(realised)}$. "
        f"It needs {stubby:.4g} W, which is {stubby - dipole:.4g} W more.",
        traps=[
            (stubby, "That is all that the short antenna needs. Take off what the dipole would."),
            (unreflected - dipole, "That much more must be accepted. Gain leaves out the reflected power."),
            (lossless - dipole, "You allowed for the reflection, but not for the heat."),
        ],
    )


@exercise("2.3/realised-gain")
def realised_gain(draw: Draw) -> Code:
    """The whole chain."""

    def realised_gain_dbi(directivity: float, r_rad: float, r_loss: float, reactance: float) -> float:
        return float(units.power_to_db(directivity * waves.power_split(r_rad, r_loss, reactance).radiated))

    def with_accepted_share(share: Callable[[complex], complex]) -> Callable[..., complex]:
        def slipped(directivity: float, r_rad: float, r_loss: float, reactance: float) -> complex:
            reflection = complex(units.reflection_coefficient(r_rad + r_loss + 1j * reactance))
            return 10 * np.log10(directivity * waves.efficiency(r_rad, r_loss) * share(reflection))

        return slipped

    return Code(
        "Write `realised_gain_dbi(directivity, r_rad, r_loss, reactance)`. The directivity is a ratio, and the "
        "other three are in ohms at the feed. It returns the realised gain on a 50 Ω feeder, in dBi.",
        answer=realised_gain_dbi,
        trials=[
            (1.64, 73.0, 2.0, 42.5),
            (1.5, draw.number(2, 8), draw.number(5, 15), 0.0),
            (10.0, draw.number(20, 40), 1.0, -draw.number(10, 30)),
        ],
        unit="dBi",
        tolerance=0.02,
        hint="Build `z = r_rad + r_loss + 1j * reactance`. You need the efficiency and $1 - |\\Gamma|^2$.",
        solution="""
        ```python
        def realised_gain_dbi(directivity, r_rad, r_loss, reactance):
            z = r_rad + r_loss + 1j * reactance
            gamma = (z - 50) / (z + 50)
            efficiency = r_rad / (r_rad + r_loss)
            return 10 * np.log10(directivity * efficiency * (1 - abs(gamma) ** 2))
        ```
        """,
        traps=[
            (
                lambda d, r_rad, r_loss, x: units.power_to_db(d * waves.efficiency(r_rad, r_loss)),
                "That is the gain. The realised gain also pays for the reflection.",
            ),
            (
                lambda d, r_rad, r_loss, x: realised_gain_dbi(d, r_rad, r_loss, 0),
                "The reactance makes no heat, but it does reflect. Put it into Γ.",
            ),
            (
                lambda d, r_rad, r_loss, x: realised_gain_dbi(d, r_rad + r_loss, 0, x),
                "The reflection is right. Now multiply by the radiation efficiency.",
            ),
            (with_accepted_share(lambda gamma: 1 - abs(gamma)), "Γ is a ratio of voltages. Square its size."),
            (with_accepted_share(lambda gamma: 1 - gamma**2), "Γ is complex. Take abs before you square it."),
            (
                with_accepted_share(lambda gamma: abs(gamma) ** 2),
                "|Γ|² is the share that is reflected. The antenna accepts the rest.",
            ),
            (
                lambda d, r_rad, r_loss, x: realised_gain_dbi(
                    d * waves.efficiency(r_rad, r_loss), r_rad, 0, x
                ),
                "The feeder sees the loss resistance too. Put it into Γ.",
            ),
        ],
    )
