"""The exercises of lesson 1.4."""

from collections.abc import Callable

import numpy as np

from antcourse import units
from antcourse.drawings.radiation.reading_a_pattern import DATA_SHEET, data_sheet_cut
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise
from antcourse.pattern import Pattern


def _forward_beam(power: float) -> Pattern:
    return Pattern.from_intensity(lambda theta, phi: np.maximum(np.cos(theta), 0) ** power)


@exercise("1.4/normalise")
def normalise(draw: Draw) -> Number:
    """From a formula to a level."""
    scale, theta_deg = draw.number(3, 9), draw.choice([10, 15, 20, 25, 70, 75])
    pattern = Pattern.from_field(lambda theta, phi: (scale * np.sin(theta) * np.cos(theta), 0))
    level = float(pattern.cut(phi_deg=0).level_db(np.radians(theta_deg)))
    return Number(
        rf"An antenna's far field is $E_\theta = {scale:g}\sin\theta\cos\theta\;e^{{-jkr}}/r$ V/m. Sketch its "
        f"pattern. What is the level at $\\theta = {theta_deg}°$, in dB relative to the peak?",
        answer=level,
        unit="dB",
        hint=r"$\sin\theta\cos\theta = \frac12\sin2\theta$. Where is that greatest, and how large is it there?",
        solution=r"The normalised field is $|\sin 2\theta|$: four petals, with peaks at 45° and 135° on each side. "
        rf"$20\log_{{10}}\sin {2 * theta_deg}° = {level:.2f}$ dB.",
        traps=[
            (level + units.field_to_db(0.5), "The greatest value of sin θ·cos θ is ½, not 1. Divide by it.")
        ],
    )


@exercise("1.4/half-power")
def half_power(draw: Draw) -> Number:
    """A beam along the axis."""
    power = draw.number(2, 12)
    width = _forward_beam(2 * power).cut(phi_deg=0).beamwidth_deg or 0
    return Number(
        rf"A horn's **field** pattern is $\cos^{{{power:g}}}\theta$ in front of it, and zero behind. "
        "What is its half-power beamwidth, in degrees?",
        answer=width,
        unit="°",
        hint=r"Find where the field has fallen to $1/\sqrt2$. The beam has two sides.",
        solution=rf"$\cos\theta = 0.7071^{{1/{power:g}}}$ gives $\theta = {width / 2:.2f}°$. The beam straddles "
        rf"$\theta = 0$, so its width is twice that: {width:.2f}°.",
        traps=[
            (width / 2, "That is the angle from the axis to one edge. The beamwidth spans both sides."),
            (
                _forward_beam(power).cut(phi_deg=0).beamwidth_deg,
                "That is where the field halves. At half power the field is 0.707 of its peak.",
            ),
        ],
    )


@exercise("1.4/first-nulls")
def first_nulls(draw: Draw) -> Number:
    """Between the nulls."""
    # Not 2 or near √2, where a slip gives the right answer.
    size = draw.choice([1.2, 1.3, 1.6, 1.7, 1.8, 2.3, 2.4, 2.5])
    cut = Pattern.from_intensity(lambda theta, phi: np.sinc(size * np.cos(theta)) ** 2).cut(phi_deg=0)
    width = cut.first_null_beamwidth_deg or 0
    return Number(
        rf"A field pattern is $\sin u/u$, with $u = {size:g}\,\pi\cos\theta$. What is the first-null beamwidth of "
        r"its main lobe, at $\theta = 90°$? Answer in degrees.",
        answer=width,
        unit="°",
        hint=r"$\sin u/u$ is 1 at $u = 0$, and first vanishes at $u = \pm\pi$.",
        solution=rf"The nulls have $\cos\theta = \pm1/{size:g}$, so they lie at {90 - width / 2:.2f}° and "
        f"{90 + width / 2:.2f}°, which are {width:.2f}° apart.",
        traps=[
            (width / 2, "That is from the peak to one null. The beamwidth runs from null to null."),
            (90 - width / 2, "That is where one null lies. Find the other, and take the difference."),
            (180 - width, "The main lobe is at θ = 90°, not on the axis."),
        ],
    )


@exercise("1.4/planes")
def planes(draw: Draw) -> Choice:
    """A dipole on its side."""
    wire, beam, third = tuple(draw.choice(["xyz", "yxz", "xzy", "yzx"]))

    def plane(*axes: str) -> str:
        return f"${''.join(sorted(axes))}$"

    e_plane, h_plane, neither = plane(wire, beam), plane(beam, third), plane(wire, third)
    return Choice(
        f"A short dipole lies along ${wire}$, and you receive it from far out along ${beam}$. "
        "Which are its principal planes for that direction?",
        right=(
            f"The E plane is {e_plane}, and the H plane is {h_plane}.",
            "E is parallel to the wire, H circles it, and each plane also holds the direction of the beam.",
        ),
        wrong={
            f"The E plane is {h_plane}, and the H plane is {e_plane}.": (
                "They are swapped: E is parallel to the wire, so the E plane holds the wire."
            ),
            f"The E plane is {neither}, and the H plane is {h_plane}.": (
                "That E plane holds the wire, but it must hold the direction of the beam too."
            ),
            f"The E plane is {e_plane}, and the H plane is {neither}.": (
                "The H plane must hold the direction of the beam, and is at right angles to the wire."
            ),
        },
        hint="Each plane is spanned by the direction towards you and one of the two fields that you receive.",
    )


@exercise("1.4/data-sheet")
def data_sheet(draw: Draw) -> Number:
    """Read the plot."""
    name, figure = draw.choice(
        [(name, "front-to-back ratio") for name in DATA_SHEET] + [(name, "sidelobe level") for name in "BC"]
    )
    cut = data_sheet_cut(name)
    level = cut.front_to_back_db if figure == "front-to-back ratio" else cut.sidelobe_level_db
    if figure == "front-to-back ratio":
        ask, working = "", "The peak is on the rim at 90°. Straight behind it, at −90°, the curve is"
    else:
        ask, working = " It is negative, and a back lobe counts as a sidelobe.", "The highest other lobe is"
    return Number(
        f"The three plots above have a ring every 5 dB. Read the {figure} of antenna {name}, in dB, "
        f"to within 1.5 dB.{ask}",
        answer=level,
        unit="dB",
        hint="The rim is 0 dB and the centre −30 dB, with a ring every 5 dB.",
        solution=f"{working} {abs(level or 0):.1f} dB lower, so the {figure} is {level:.1f} dB.",
        tolerance=1.5,
    )


@exercise("1.4/short-wire")
def short_wire(draw: Draw) -> Choice:
    """No calculator needed."""
    centimetres = draw.number(2, 9)
    return Choice(
        f"A wire {centimetres:g} cm long radiates at 27 MHz. You double its length. "
        "What happens to its half-power beamwidth in the E plane?",
        right=(
            "It stays at 90°.",
            "Either wire is tiny against 11 m, and every short wire has the sin θ pattern.",
        ),
        wrong={
            "It halves, from 90° to 45°.": "Length narrows a beam only once it is comparable with a wavelength.",
            "It stays at 120°.": "At θ = 30° the field is halved, which is a quarter of the power.",
            "It stays at 180°.": "That is the width between the nulls.",
        },
        hint="Compare the length with the wavelength.",
    )


@exercise("1.4/solid-angle")
def solid_angle(draw: Draw) -> Code:
    """Add up a sphere."""

    def beam_solid_angle(intensity: Callable) -> float:
        return Pattern.from_intensity(intensity).beam_solid_angle

    def unweighted(intensity: Callable) -> float:
        theta, phi = np.meshgrid(np.radians(np.arange(0.5, 180)), np.radians(np.arange(0.5, 360)))
        return float(np.mean(intensity(theta, phi)) / np.max(intensity(theta, phi)) * 2 * np.pi**2)

    power = draw.number(2, 6)
    return Code(
        "Write `solid_angle(intensity)`. It is given a function `intensity(theta, phi)` that takes arrays in "
        "radians and may have any scale. It returns the beam solid angle in sr, to 1 %.",
        answer=beam_solid_angle,
        trials=[
            (lambda theta, phi: np.sin(theta) ** 2 + 0 * phi,),
            (lambda theta, phi: 7 * (1 + np.cos(theta)) ** power + 0 * phi,),
            (lambda theta, phi: 3 * (1 + np.sin(theta) * np.sin(phi)) ** 2,),
        ],
        unit="sr",
        hint=r"Sample the middles of 1° cells with `np.meshgrid`. Each cell covers $\sin\theta\,d\theta\,d\phi$.",
        solution="""
        ```python
        def solid_angle(intensity):
            step = np.radians(1)
            theta, phi = np.meshgrid(np.arange(step / 2, np.pi, step), np.arange(step / 2, 2 * np.pi, step))
            u = intensity(theta, phi)
            return np.sum(u / u.max() * np.sin(theta)) * step**2
        ```
        """,
        traps=[
            (unweighted, "The weight sin θ is missing: cells near the poles are smaller."),
            (lambda u: Pattern.from_intensity(u).radiated_power, "Divide the intensity by its peak."),
            (
                lambda u: beam_solid_angle(lambda theta, phi: u(theta, phi) ** 2),
                "An intensity is a power already. Do not square it.",
            ),
            (lambda u: Pattern.from_intensity(u).directivity, "That is 4π over the beam solid angle."),
            (lambda u: beam_solid_angle(u) / (2 * np.pi), "Integrate over φ as well, from 0 to 2π."),
            (lambda u: beam_solid_angle(u) / 2, "That is half of the sphere. θ runs to π, and φ to 2π."),
        ],
    )
