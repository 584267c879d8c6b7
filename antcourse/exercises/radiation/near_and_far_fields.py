"""The exercises of lesson 1.3."""

import numpy as np

from antcourse import radiation, units, waves
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex
from antcourse.radiation import HertzianDipole, Waveform


@exercise("1.3/crossover")
def crossover(draw: Draw) -> Number:
    """Where the terms cross."""
    kilohertz = draw.number(540, 1600, 10)
    metres, wavelength = (
        radiation.regions(0, kilohertz * 1e3).radian_distance,
        units.wavelength(kilohertz * 1e3),
    )
    return Number(
        f"A short antenna transmits at {kilohertz:g} kHz. At what distance are the three terms of its "
        r"$E_\theta$ equally large? Answer in m.",
        answer=metres,
        unit="m",
        hint="The terms are in the ratio $1 : 1/kr : 1/(kr)^2$.",
        solution=rf"They are equal at $kr = 1$, so $r = \lambda/2\pi = {tex(wavelength)}/2\pi = {tex(metres)}$ m.",
        traps=[(wavelength, "That is a whole wavelength, kr = 2π. The terms cross at kr = 1.")],
    )


@exercise("1.3/classify")
def classify(draw: Draw) -> Choice:
    """Which region?"""
    size, frequency, distance = draw.choice(
        [
            (1.2, 12e9, 40),
            (0.6, 10e9, 0.8),
            (0.05, 13.56e6, 1),
            (0.3, 5.8e9, 12),
            (0.1, 100e6, 2),
            (3, 4e9, 600),
        ]
    )
    found = radiation.regions(size, frequency)
    edges = (
        f"The reactive region ends at {found.reactive_boundary:.3g} m, "
        f"and the far field begins at {found.far_field_distance:.3g} m."
    )
    options = {
        "reactive near field": "That is inside the larger of λ/2π and 0.62·√(D³/λ).",
        "radiating near field": "That begins at the larger of λ/2π and 0.62·√(D³/λ), "
        "and ends at the larger of 3λ and 2D²/λ.",
        "far field": "That is beyond the larger of 3λ and 2D²/λ. For a small antenna, 3λ is the larger.",
    }
    right = str(found.name_at(distance))
    return Choice(
        f"An antenna is {size:g} m across and works at {frequency / 1e6:g} MHz. By the usual boundaries, "
        f"in which region is a point {distance:g} m away?",
        right=(f"The {right}.", edges),
        wrong={f"The {name}.": why for name, why in options.items() if name != right},
        hint="Find the wavelength first. Each boundary is the larger of two distances.",
    )


@exercise("1.3/reactive-flux")
def reactive_flux(draw: Draw) -> Number:
    """Energy that comes back."""
    centimetres, megahertz = draw.number(10, 40, 5), draw.choice([13.56, 27.12, 40.68])
    fields = HertzianDipole(0.01).fields(megahertz * 1e6, centimetres / 100)
    outward = waves.poynting(fields.e, fields.h)[0]
    ratio, kr = abs(outward.imag / outward.real), units.wavenumber(megahertz * 1e6) * centimetres / 100
    return Number(
        f"You are {centimetres:g} cm broadside from a Hertzian dipole at {megahertz:g} MHz. How many times "
        "larger is the reactive flux than the real flux?",
        answer=ratio,
        unit="",
        hint="The real flux falls as $1/r^2$ and the reactive flux as $1/r^5$. Where are they equal?",
        solution=rf"$kr = {tex(kr)}$, and the ratio is $1/(kr)^3 = {tex(ratio)}$. "
        "That energy flows out and back twice in each cycle.",
        traps=[
            (kr**-5, "The reactive flux goes as 1/r⁵, but the real flux also falls, as 1/r²."),
            (kr**-2, "That compares two terms of E. The flux is E times H, which has a near term too."),
        ],
    )


@exercise("1.3/radial-field")
def radial_field(draw: Draw) -> Number:
    """How transverse is it?"""
    wavelengths, theta_deg = draw.number(3, 10), draw.choice([10, 15, 20, 25, 30])
    theta = np.radians(theta_deg)
    fields = HertzianDipole(0.01).fields(units.C, wavelengths, theta)
    percent = abs(fields.e_r / fields.e_theta) * 100
    return Number(
        f"At {wavelengths:g} wavelengths from a Hertzian dipole and {theta_deg}° from its axis, how large is "
        r"$|E_r|$ as a percentage of $|E_\theta|$?",
        answer=percent,
        unit="%",
        hint=r"Far out, $|E_r/E_\theta| \approx 2\cot\theta/(kr)$, and each wavelength adds $2\pi$ to $kr$.",
        solution=rf"$kr = {2 * np.pi * wavelengths:.2f}$, so $2\cot {theta_deg}°/kr$ is {percent:.3g} %.",
        traps=[
            (percent / 2, "Er has a factor of 2 that Eθ lacks: compare their 1/r² terms."),
            (percent * 2 * np.pi, "kr is 2π times the number of wavelengths."),
            (percent * np.tan(theta), "Er goes as cos θ and Eθ as sin θ, so the ratio has a factor cot θ."),
        ],
    )


@exercise("1.3/reactance")
def reactance(draw: Draw) -> Choice:
    """What the transmitter feels."""
    return Choice(
        "Besides a small resistance, what does a transmitter see at the feed of a short straight wire?",
        right=(
            "A large negative reactance, like a capacitor's.",
            "The 1/r³ field is electric and has no magnetic partner, so the stored energy is electric.",
        ),
        wrong={
            "A large positive reactance, like a coil's.": (
                "That needs stored magnetic energy to dominate, as it does for a small loop."
            ),
            "No reactance, since $E$ and $H$ are in phase.": (
                "They are in phase only in the far field. Next to the wire they are a quarter-cycle apart."
            ),
            "The 377 Ω of free space.": "That is E/H in the far field, not V/I at the feed.",
        },
        hint="Which field has a $1/r^3$ term, and what kind of component stores energy in that field?",
    )


@exercise("1.3/edge")
def edge(draw: Draw) -> Number:
    """A logic edge."""
    milliamperes, rise, centimetres = (
        draw.number(10, 40, 5),
        draw.choice([0.5, 0.8, 1.5, 2]),
        draw.number(1, 3, 0.5),
    )
    slope = milliamperes * 1e-3 / (rise * 1e-9)
    ramp = Waveform(
        charge=lambda t: slope * t**2 / 2, current=lambda t: slope * t, slope=lambda t: slope + 0 * t
    )
    field = radiation.pulse_fields(ramp, centimetres / 100, radiation.travel_time(10), 10).radiation * 1e3
    return Number(
        f"The current in {centimetres:g} cm of wire rises steadily from 0 to {milliamperes:g} mA in {rise:g} ns, "
        "and then stays there. How high is the radiated pulse of $E_\\theta$, broadside at 10 m? Answer in mV/m.",
        answer=field,
        unit="mV/m",
        hint=r"Only the $di/dt$ term radiates, and $\eta/(4\pi c) = 10^{-7}$ H/m.",
        solution=rf"$di/dt = {tex(slope)}$ A/s during the edge and zero after it, so the field is a flat pulse "
        rf"{rise:g} ns long, of $10^{{-7}} \times {centimetres / 100:g} \times {tex(slope)} / 10$ V/m, "
        f"which is {field:.3g} mV/m.",
        traps=[(field / units.ETA_0, "That is Hφ, in mA/m. Multiply by η.")],
    )


@exercise("1.3/test-range")
def measuring_range(draw: Draw) -> Design:
    """Room to measure."""
    size, lowest, highest = (
        draw.number(0.3, 0.6, 0.05),
        draw.choice([40, 50, 60, 150]),
        draw.choice([1, 2, 3, 6]),
    )
    low, high = (float(radiation.regions(size, f).far_field_distance) for f in (lowest * 1e6, highest * 1e9))
    needed = max(low, high)

    def assess(distance: float) -> list[tuple[bool, str]]:
        return [
            (
                str(radiation.regions(size, lowest * 1e6).name_at(distance)) == "far field",
                f"it must be in the far field at {lowest} MHz, beyond both 3λ and 2D²/λ",
            ),
            (distance >= high, f"it must be beyond both at {highest} GHz too"),
            (distance <= 1.25 * needed, "it may be at most a quarter longer than it has to be"),
        ]

    return Design(
        f"You must measure an antenna {size:g} m across at every frequency from {lowest} MHz to {highest} GHz. "
        "Choose one distance, in m, that is in its far field throughout and at most a quarter longer than "
        "it has to be.",
        fields={"distance": "m"},
        assess=assess,
        answer={"distance": 1.1 * needed},
        hint="One rule is hardest to meet at the bottom of the band, and the other at the top.",
        solution=rf"At {lowest} MHz, $3\lambda = {low:.3g}$ m. At {highest} GHz the larger of $3\lambda$ and "
        rf"$2D^2/\lambda$ is {high:.3g} m. Any distance from {needed:.3g} m to {1.25 * needed:.3g} m will do.",
    )
