"""The exercises of lesson 7.8."""

import numpy as np

from antcourse import units
from antcourse.antennas import Rhombic, travelling_wave_pattern
from antcourse.antennas._travelling import rule_lobe_deg
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.units import C


@exercise("7.8/burnt-resistor")
def burnt_resistor(draw: Draw) -> Choice:
    """Struck by lightning."""
    return Choice(
        "Lightning burns out a rhombic's resistor, and leaves its far end open. What do the operators notice?",
        right=(
            "It now hears stations behind it, and its match changes quickly with frequency.",
            "The echo is a second travelling wave. It has a beam of its own, and it returns to the feed.",
        ),
        wrong={
            "The forward signal rises by 3 dB, since no power is wasted.": (
                "The power that the resistor took is now mostly radiated backwards."
            ),
            "It stops working, since no current can flow.": "Current flows on an open wire, as on any dipole.",
            "The beam swings to broadside.": "Each wave still beams close to its own direction of travel.",
        },
        hint="Where does the wave go when it reaches the open end?",
    )


@exercise("7.8/lobe")
def lobe(draw: Draw) -> Number:
    """Where is the cone?"""
    metres, megahertz = draw.number(100, 200, 20), draw.number(8, 14)
    size = metres / float(units.wavelength(megahertz * 1e6))
    answer = travelling_wave_pattern(size, C).peak_deg[0]
    first_null = np.degrees(np.arccos(1 - 1 / size))
    return Number(
        f"A terminated wire is {metres:g} m long. At {megahertz:g} MHz, how far from the wire is its main lobe, in "
        "degrees?",
        answer=answer,
        unit="°",
        tolerance=0.8,
        hint="Find the length in wavelengths first.",
        solution=rf"It is ${size:.2f}\lambda$ long, and $\cos\theta = 1 - 0.371/{size:.2f}$ gives "
        f"{rule_lobe_deg(size):.1f}°. The exact peak is at {answer:.1f}°.",
        traps=[
            (
                np.degrees(np.arccos(1 - 0.5 / size)),
                "That makes the sine greatest, but the factor in front is falling.",
            ),
            (first_null, "That is the first null."),
        ],
    )


@exercise("7.8/two-stations")
def two_stations(draw: Draw) -> Number:
    """Wanted and unwanted."""
    size, wanted, other = draw.choice([2.5, 3.5, 4.5]), draw.number(22, 28, 2), draw.choice([88, 90, 92])
    fields = travelling_wave_pattern(size, C).field(np.radians([wanted, other]), 0)[0]
    first, second = abs(fields) * 2 * np.pi / units.ETA_0
    answer = first / second
    return Number(
        f"Two equally strong waves, each with the best polarisation, fall on a terminated wire {size:g}λ long. One "
        f"comes from θ = {wanted:g}° and the other from {other}°. What is the ratio of their voltages, first over "
        "second, as a plain number?",
        answer=answer,
        unit="",
        hint="By reciprocity, it is the ratio of the transmitted fields.",
        solution=rf"$\sin\theta\,|\sin u|/(1 - \cos\theta)$ comes to {first:.3f} and {second:.3f}, whose ratio is "
        f"${tex(answer)}$.",
        traps=[(answer**2, "That is the ratio of the powers.")],
    )


@exercise("7.8/best-angle")
def best_angle(draw: Draw) -> Code:
    """The best rhombus."""

    def angle_deg(leg: float) -> float:
        return float(np.degrees(Rhombic.for_axis(C, leg, 1e-4).angle))

    return Code(
        "Write `best_angle(leg)`. For legs of that many wavelengths, it returns the angle $A$ in degrees that gives a "
        "rhombic in free space the greatest field along its axis. Search in steps of 0.01° or less.",
        answer=angle_deg,
        trials=[(2.0,), (draw.number(3, 6, 0.5),), (10.0,)],
        unit="°",
        hint="Evaluate the formula on an array of angles from 1° to 80°, and use `argmax`.",
        solution="""
        ```python
        def best_angle(leg):
            a = np.radians(np.arange(1, 80, 0.005))
            slip = 1 - np.cos(a)
            return np.degrees(a[np.argmax(np.sin(a) * np.sin(np.pi * leg * slip) ** 2 / slip)])
        ```
        """,
        traps=[
            (lambda leg: 90 - angle_deg(leg), "That is the tilt angle, 90° − A."),
            (
                lambda leg: 0.0,
                "At A = 0 the formula is 0/0, and argmax stops at that NaN. Start the search above 0.",
            ),
            (
                lambda leg: angle_deg(2 * leg),
                "The sine's argument is π times the leg times (1 − cos A), not 2π times.",
            ),
            (
                lambda leg: np.degrees(np.arccos(1 - 0.5 / leg)),
                "That makes the sine greatest, but the factor in front of it is falling.",
            ),
            (
                lambda leg: travelling_wave_pattern(leg, C).peak_deg[0],
                "That is one wire's lobe. The rhombic's field has the sine squared, which moves the best angle out.",
            ),
        ],
    )


@exercise("7.8/ocean-path")
def ocean_path(draw: Draw) -> Design:
    """A smaller field."""
    megahertz, elevation = draw.number(10, 18, 2), draw.number(14, 20)
    frequency, rise = megahertz * 1e6, np.radians(elevation)
    best = Rhombic.for_elevation(frequency, rise, 1e-3)
    longest, tall = round(0.75 * best.leg), float(best.height or 0)

    def share(leg: float, angle: float, height: float) -> float:
        field = Rhombic(leg, np.radians(angle), 1e-3, height=height).rule_field(frequency, rise)
        return float(100 * field / best.rule_field(frequency, rise))

    def assess(leg: float, angle: float, height: float) -> list[tuple[bool, str]]:
        found = share(leg, angle, height)
        return [
            (leg <= longest, f"the legs are {leg:.3g} m, and may be {longest} m"),
            (found >= 93, f"the field is {found:.1f} % of the greatest, and must be at least 93 %"),
        ]

    angle = max(np.arange(10, 40, 0.5), key=lambda each: share(longest, each, tall))
    return Design(
        f"A link on {megahertz:g} MHz needs an elevation of {elevation:g}°. The greatest-field rhombic is too large "
        f"for the site, where a leg may be only {longest} m. By the formula, get at least 93 % of its field at that "
        "elevation. Give the `leg` in m, the `angle` A in degrees, and the `height` in m.",
        fields={"leg": "m", "angle": "°", "height": "m"},
        assess=assess,
        answer={"leg": longest, "angle": float(angle), "height": round(tall, 1)},
        hint="The best height is unchanged. A shorter leg needs a wider angle, to bring u back towards 90°.",
        solution=rf"Keep $h = \lambda/(4\sin\theta_\mathrm{{el}})$ = {tall:.1f} m. "
        rf"With legs of {longest} m, $A = \theta_\mathrm{{el}}$ gives "
        f"{share(longest, elevation, tall):.0f} %, but {angle:g}° gives {share(longest, angle, tall):.1f} %.",
    )
