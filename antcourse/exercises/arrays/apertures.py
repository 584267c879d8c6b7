"""The exercises of lesson 4.6."""

import numpy as np
import scipy

from antcourse import arrays, units
from antcourse._types import FloatArray
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.units import C


def _cosine(width: float) -> arrays.LineAperture:
    return arrays.LineAperture(width, lambda x: np.cos(np.pi * x / width))


@exercise("4.6/narrower")
def narrower(draw: Draw) -> Choice:
    """A sharper bearing."""
    return Choice(
        "A uniformly lit rectangle faces the horizon. Which change makes its beam narrower from left to right?",
        right=(
            "Light the left and right edges more strongly than the middle.",
            "That uses the width to the full. The price is high sidelobes, and less directivity.",
        ),
        wrong={
            "Make it taller.": "That narrows the beam from top to bottom. Each cut belongs to its own dimension.",
            "Let the field fall to zero at the left and right edges.": "A taper widens the beam.",
            "None: uniform illumination gives the narrowest beam.": "It only gives the most directivity.",
        },
        hint="Which parts of the opening fall out of step first, as you move off the axis?",
    )


@exercise("4.6/triangle")
def triangle(draw: Draw) -> Number:
    """Transform a triangle."""
    width, degrees = draw.choice([2, 2.25, 2.5]), draw.number(26, 36, 2)
    theta = np.radians(degrees)

    def level(aperture: arrays.LineAperture, u: float) -> float:
        return float(units.field_to_db(abs(aperture.transform(C, u) / aperture.transform(C, 0))))

    aperture, half_x = (
        arrays.LineAperture(width, lambda x: 1 - 2 * abs(x) / width),
        np.pi * width * np.sin(theta) / 2,
    )
    answer = level(aperture, np.sin(theta))
    return Number(
        rf"A slit {width:g}λ wide has the illumination $1 - 2|x|/a$. What is the level of its transform {degrees:g}° "
        "from the normal, in dB relative to the peak?",
        answer=answer,
        unit="dB",
        hint="A triangle is a uniform slit of half the width, convolved with itself. Or integrate by parts.",
        solution=rf"$F/F(0) = [\sin(X/2)/(X/2)]^2$, with $X/2 = \pi a\sin\theta/(2\lambda) = {tex(half_x)}$. That is "
        f"{units.db_to_field(answer):.3f} in field, or {answer:.2f} dB.",
        traps=[
            (level(aperture, theta), "The transform's variable is sin θ, not θ."),
            (answer / 2, "The square belongs to the field. Take 20 log of the squared ratio."),
            (2 * level(arrays.LineAperture(width), np.sin(theta)), "Each of the two slits is only a/2 wide."),
        ],
    )


@exercise("4.6/rectangle")
def rectangle(draw: Draw) -> Number:
    """A flat panel."""
    width, height, gigahertz = draw.number(40, 70, 5), draw.number(15, 30, 5), draw.number(10, 14)
    panel = arrays.PlaneAperture(width / 100, height / 100, lambda x, y: np.cos(100 * np.pi * x / width))
    answer, efficiency = units.power_to_db(
        np.append(panel.directivity(gigahertz * 1e9), panel.taper_efficiency)
    )
    return Number(
        f"A panel for {gigahertz:g} GHz is {width:g} cm wide and {height:g} cm high. Its field is in phase, a cosine "
        "across the width and uniform up the height. What is its directivity, in dBi?",
        answer=answer,
        unit="dBi",
        hint=r"Start from $4\pi ab/\lambda^2$. Each direction has its own taper efficiency.",
        solution=rf"$\lambda = {tex(100 * units.wavelength(gigahertz * 1e9))}$ cm, so $4\pi ab/\lambda^2$ is "
        rf"{answer - efficiency:.2f} dBi. One cosine costs $8/\pi^2$, or {-efficiency:.2f} dB: {answer:.2f} dBi.",
        traps=[
            (answer - efficiency, "That is for uniform illumination. Multiply by the taper efficiency."),
            (
                answer + efficiency,
                "Only one direction is tapered, and the efficiency is already a power ratio.",
            ),
        ],
    )


@exercise("4.6/flat-top")
def flat_top(draw: Draw) -> Number:
    """From the pattern to the opening."""
    degrees, gigahertz = draw.number(25, 45, 5), draw.choice([2.4, 3.5, 5.8])
    edge, wavelength = np.sin(np.radians(degrees)), float(units.wavelength(gigahertz * 1e9))

    def lit(x: float) -> float:
        return float(arrays.illumination_for(lambda u: 1.0 * (abs(u) < edge), C, x).real)

    answer = 100 * wavelength * scipy.optimize.brentq(lit, 0.1, 0.75 / edge, xtol=1e-5)
    return Number(
        f"You want a far field at {gigahertz:g} GHz that is constant within {degrees:g}° of the normal, and zero "
        "outside. Find the illumination. How far from the centre does it first change sign, in cm?",
        answer=answer,
        unit="cm",
        hint=r"Integrate $e^{-jkxu}$ from $-u_0$ to $u_0$, where $u_0$ is the sine of the angle.",
        solution=rf"$A(x) \propto \sin(kxu_0)/x$, with $u_0 = {edge:.3f}$. Its first zero is at $\lambda/(2u_0) = "
        f"{answer:.3g}$ cm. A flat-topped beam needs parts of the opening in antiphase.",
        traps=[
            (answer * edge / np.radians(degrees), "The limit of the integral is the sine of the angle."),
            (2 * answer, "That is from one zero to the other, or you took the angle as the whole sector."),
        ],
    )


@exercise("4.6/phase-error")
def phase_error(draw: Draw) -> Number:
    """Ice on the antenna."""
    lag = draw.choice([50, 60, 70, 80, 100, 110])

    def loss(degrees: float) -> float:
        stepped = arrays.LineAperture(1, lambda x: np.exp(-0.5j * np.radians(degrees) * np.sign(x)))
        return -float(units.power_to_db(stepped.taper_efficiency))

    return Number(
        f"A sheet of ice covers the left half of a uniform aperture. It absorbs and reflects nothing, but delays "
        f"that half by {lag}°. By how many dB does the directivity along the normal fall?",
        answer=loss(lag),
        unit="dB",
        hint=r"$\int|A|^2dx$ has not changed. For $\int A\,dx$, add two equal phasors.",
        solution=rf"The sum shrinks by $\cos {lag / 2:g}°$, so the efficiency is {units.db_to_power(-loss(lag)):.3f}, "
        f"a loss of {loss(lag):.2f} dB.",
        traps=[
            (-loss(lag), "That is the change. The question asks for the fall, which is positive."),
            (loss(lag) / 2, "The cosine is a ratio of fields. Square it, or take 20 log."),
            (loss(2 * lag), "Each half is only half of that angle from their sum."),
        ],
    )


@exercise("4.6/size-a-radar")
def size_a_radar(draw: Draw) -> Design:
    """Size an opening."""
    gigahertz, across, up = draw.choice([5.6, 9.4, 13.5]), draw.number(1.5, 3, 0.5), draw.number(8, 14, 2)
    frequency = gigahertz * 1e9
    wavelength = float(units.wavelength(frequency))
    wide, tall = 1.03 * wavelength * 68.1 / across, 1.03 * wavelength * 50.8 / up
    area = float(f"{1.15 * wide * tall:.3g}")

    def assess(width: float, height: float) -> list[tuple[bool, str]]:
        if min(width, height) < wavelength:
            raise ValueError(f"each side must be at least a wavelength, {wavelength:.3g} m")
        first, second = (
            aperture.cut(frequency).beamwidth_deg or 180
            for aperture in (_cosine(width), arrays.LineAperture(height))
        )
        slack = 1.01  # sides worked out from the lesson's constants, to three figures, must pass
        uniform = abs(first / across * 50.8 / 68.1 - 1) <= 0.05
        why = ". That width would suit a uniform field. The cosine widens the beam." if uniform else ""
        return [
            (
                first <= slack * across,
                f"the beam is {first:.3g}° from side to side, and may be {across:g}°{why}",
            ),
            (second <= slack * up, f"it is {second:.3g}° from top to bottom, and may be {up:g}°"),
            (width * height <= area, f"the area is {width * height:.3g} m², and may be {area:g}"),
        ]

    return Design(
        f"A radar at {gigahertz:g} GHz needs a beam at most {across:g}° from side to side and {up:g}° from top to "
        "bottom. Its opening has a cosine taper across the width, and is uniform up the height. The wind allows an "
        f"area of {area:g} m². Choose the width and height, in m.",
        fields={"width": "m", "height": "m"},
        assess=assess,
        answer={"width": wide, "height": tall},
        hint="Each dimension sets the beamwidth in its own plane, with the constant for its own taper.",
        solution=rf"$\lambda = {tex(wavelength)}$ m. The width must exceed $68.1\lambda/{across:g}$, and the height "
        rf"$50.8\lambda/{up:g}$. With 3 % to spare, that is {wide:.3g} m by {tall:.3g} m.",
    )


@exercise("4.6/efficiency")
def efficiency(draw: Draw) -> Code:
    """Any illumination."""
    x = (np.arange(200) + 0.5) / 100 - 1
    pedestal, lag = draw.number(0.1, 0.4, 0.1), draw.number(1, 2, 0.25)

    def taper_efficiency(samples: FloatArray) -> float:
        return arrays.taper_efficiency(samples)

    return Code(
        "Write `taper_efficiency(samples)`. It takes an array of complex values of $A(x)$, one from the middle of "
        "each of many equal strips, and returns the taper efficiency along the normal.",
        answer=taper_efficiency,
        trials=[(1 - abs(x),), (3 - 3 * (1 - pedestal) * x**2,), (np.exp(-1j * lag * x**2),)],
        unit="",
        hint="Each integral is the width times a mean. Add the phasors before you take the size.",
        solution="""
        ```python
        def taper_efficiency(samples):
            return abs(np.mean(samples)) ** 2 / np.mean(abs(samples) ** 2)
        ```
        """,
        traps=[
            (
                lambda samples: taper_efficiency(abs(samples)),
                "You dropped the phases. Add first, then take the size.",
            ),
            (lambda samples: abs(np.mean(samples)) ** 2, "Divide by the mean of |A|², which is the power."),
            (
                lambda samples: len(samples) * taper_efficiency(samples),
                "With sums in place of means, divide by the number of strips as well.",
            ),
            (
                lambda samples: taper_efficiency(samples) / abs(np.mean(samples)),
                "Square the size of the mean.",
            ),
            (
                lambda samples: np.mean(samples) ** 2 / np.mean(samples**2),
                "These samples are complex. Take abs before each square.",
            ),
            (
                lambda samples: abs(np.mean(samples)) ** 2 / np.mean(samples**2),
                "The power is the mean of |A|², so the denominator needs abs too.",
            ),
        ],
    )
