"""The exercises of lesson 4.3. The wavelength is 1 m."""

import numpy as np

from antcourse import arrays, units
from antcourse._types import ComplexArray, FloatArray
from antcourse.arrays._synthesis import chebyshev_widest_spacing
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise
from antcourse.units import C


@exercise("4.3/divider")
def divider(draw: Draw) -> Choice:
    """Ordering the divider."""
    return Choice(
        "You need a 1 : 2 : 1 binomial array of three like, uncoupled elements. How must the divider share the power?",
        right=("1 : 4 : 1", "Weights are currents, and power goes as their square."),
        wrong={
            "1 : 2 : 1": "That gives the currents 1 : 1.41 : 1, and sidelobes.",
            "1 : 1.41 : 1": "You took the root. Power is the square of the current.",
            "Equally, with the middle phase doubled.": "A taper is in amplitude. At broadside all phases are equal.",
        },
        hint="What is a weight?",
    )


@exercise("4.3/binomial-beam")
def binomial_beam(draw: Draw) -> Number:
    """A binomial beam."""
    count, spacing = draw.choice([4, 5, 6, 7]), draw.choice([0.4, 0.45, 0.5])

    def width(elements: int) -> float:
        cut = arrays.linear(elements, spacing, arrays.binomial(elements)).pattern(C).cut(phi_deg=0)
        return cut.beamwidth_deg or 360

    cosine = 2 ** (-0.5 / (count - 1))
    return Number(
        f"What is the half-power beamwidth of a broadside binomial line of {count} isotropic elements, {spacing:g}λ "
        "apart, in degrees?",
        answer=width(count),
        unit="°",
        tolerance=0.4,
        hint=r"Solve $\cos^{N-1}(\psi/2) = 1/\sqrt2$. At an angle $\delta$ from broadside, $\psi = kd\sin\delta$.",
        solution=rf"$\cos(\psi/2) = 2^{{-1/{2 * count - 2}}} = {cosine:.4f}$, so $\psi = "
        rf"{2 * np.degrees(np.arccos(cosine)):.2f}°$. With $kd = {360 * spacing:g}°$ that is {width(count) / 2:.2f}° "
        f"from broadside, and the beam is {width(count):.2f}° wide.",
        traps=[
            (width(count) / 2, "That is the angle from broadside. The beam has two sides."),
            (width(count + 1), "The power of the cosine is N − 1, one less than the number of elements."),
        ],
    )


@exercise("4.3/four-weights")
def four_weights(draw: Draw) -> Number:
    """Four Chebyshev weights."""
    level = draw.number(22, 34)
    weights, x0 = arrays.chebyshev(4, level), arrays.chebyshev_scale(4, level)
    wrong_order = arrays.chebyshev_scale(5, level)
    return Number(
        f"A Dolph–Chebyshev line of four elements has sidelobes at −{level:g} dB. What is the outer current "
        "divided by the inner one?",
        answer=weights[0],
        unit="",
        hint=r"Find $R$ and $x_0$. The outer weight is $x_0^3$, and the inner $3x_0^3 - 3x_0$.",
        solution=rf"$R = {units.db_to_field(level):.2f}$, $x_0 = \cosh(\frac13\operatorname{{arcosh}}R) = {x0:.4f}$. "
        rf"The ratio is ${x0**3:.3f}/{3 * x0**3 - 3 * x0:.3f} = {weights[0]:.4f}$.",
        traps=[
            (arrays.chebyshev(4, 2 * level)[0], "R is a ratio of fields: divide the decibels by 20, not 10."),
            (wrong_order**2 / (3 * wrong_order**2 - 3), "The order of the polynomial is N − 1 = 3, not 4."),
            (1 / weights[0], "That is the inner over the outer."),
        ],
    )


@exercise("4.3/chebyshev-null")
def chebyshev_null(draw: Draw) -> Number:
    """The edge of a Chebyshev beam."""
    count, level = draw.choice([5, 6, 7, 8]), draw.number(24, 36, 2)
    cut = arrays.linear(count, 0.5, arrays.chebyshev(count, level)).pattern(C).cut(phi_deg=0)
    x0, root = arrays.chebyshev_scale(count, level), np.cos(np.pi / (2 * count - 2))
    width = cut.first_null_beamwidth_deg or 360
    one_more = np.cos(np.pi / (2 * count)) / arrays.chebyshev_scale(count + 1, level)
    return Number(
        f"A broadside Dolph–Chebyshev line has {count} elements, λ/2 apart, and sidelobes at −{level:g} dB. What is "
        "the whole angle between its first nulls, in degrees?",
        answer=width,
        unit="°",
        hint=r"The first null is at the polynomial's largest root: $x_0\cos(\psi/2) = \cos[\pi/(2N - 2)]$.",
        solution=rf"$x_0 = {x0:.4f}$, $x = {root:.4f}$ and $\psi = {2 * np.degrees(np.arccos(root / x0)):.2f}°$. "
        rf"From $\psi = 180°\sin\delta$ the null is {width / 2:.2f}° off broadside: in all, {width:.2f}°.",
        traps=[
            (width / 2, "That is the angle from broadside to one null."),
            (
                2 * np.degrees(np.arcsin(2 / count)),
                "That is for equal currents. A taper pushes the nulls outwards.",
            ),
            (cut.beamwidth_deg, "That is between the half-power points."),
            (
                2 * np.degrees(np.arcsin(2 * np.arccos(one_more) / np.pi)),
                "The polynomial's order is N − 1, not N.",
            ),
        ],
    )


@exercise("4.3/radar-line")
def radar_line(draw: Draw) -> Design:
    """Narrow, quiet and cheap."""
    width, level = draw.choice([3, 3.5, 4, 5]), draw.choice([30, 40])
    length = {30: 1.06, 40: 1.20}[level] / np.radians(width)
    enough = int(np.ceil(length / 0.85)) + 1

    def assess(count: float, spacing: float, sidelobe: float) -> list[tuple[bool, str]]:
        if count % 1 or not 3 <= count <= enough + 1:
            return [(False, f"count must be a whole number from 3 to {enough + 1}")]
        if spacing >= 0.99:
            return [(False, "at that spacing the line has a grating lobe")]
        cut = (
            arrays.linear(int(count), spacing, arrays.chebyshev(int(count), sidelobe))
            .pattern(C)
            .cut(phi_deg=0)
        )
        wide, lobe = cut.beamwidth_deg or 360, cut.sidelobe_level_db or -np.inf
        met, why = lobe <= 0.05 - level, ""
        if not met and abs(sidelobe) >= level:
            why = ". The weights are right, but a grating lobe is rising along the line."
        return [
            (wide <= width, f"the beam is {wide:.2f}° wide, and {width:g}° is allowed"),
            (met, f"the highest sidelobe is at {lobe:.1f} dB, and −{level} dB is allowed{why}"),
        ]

    limit = chebyshev_widest_spacing(enough, level)
    return Design(
        f"A broadside Dolph–Chebyshev line must have a beam at most {width:g}° wide, no sidelobe above −{level} dB, "
        f"and at most {enough + 1} isotropic elements. Give the `count`, the `spacing` in wavelengths, and the "
        "`sidelobe` level in dB for which you compute the weights.",
        fields={"count": "", "spacing": "λ", "sidelobe": "dB"},
        assess=assess,
        answer={"count": enough, "spacing": 0.86, "sidelobe": level},
        hint=r"$K\lambda/L$ gives the length. So few elements cannot fill it at λ/2: how far apart may they go?",
        solution=rf"$K\lambda/L$ asks for about {length:.1f}λ, and a short line needs a little more. With {enough} "
        rf"elements the sidelobes hold out to $(\lambda/\pi)\arccos(-1/x_0)$ = {limit:.3f}λ, so take 0.86λ, "
        f"with weights for {level} dB.",
    )


@exercise("4.3/sector-weight")
def sector_weight(draw: Draw) -> Number:
    """One weight of a sector."""
    half, n = draw.choice([40, 42, 44, 46]), draw.choice([1, 2])
    weights = arrays.sector(11, np.radians(90 - half), np.radians(90 + half), 0.5, C).real
    edge = np.pi * np.sin(np.radians(half))
    return Number(
        f"Eleven elements, λ/2 apart, are to give $AF = 1$ within {half}° of broadside and 0 elsewhere. By Fourier "
        f"synthesis, what is $w_{n}$, counting from $w_0$ at the centre? Keep its sign.",
        answer=weights[5 + n],
        unit="",
        hint=r"Turn the edge of the sector into $\psi_0$ first. Then $w_n = \sin(n\psi_0)/(n\pi)$.",
        solution=rf"$\psi_0 = \pi\sin {half}° = {edge:.4f}$, so $w_{n} = \sin({n * edge:.4f})/({n}\pi) = "
        f"{weights[5 + n]:.4f}$.",
        traps=[
            (
                np.sin(n * np.radians(half)) / (n * np.pi),
                "You used the angle in space. The series is in ψ = kd·cosθ.",
            ),
            (
                np.sin(n * np.pi * np.cos(np.radians(half))) / (n * np.pi),
                "That angle is from broadside, and θ is from the line. Take its sine.",
            ),
        ],
    )


@exercise("4.3/null-them")
def null_them(draw: Draw) -> Code:
    """Null the interferers."""

    def null_weights(nulls: FloatArray, spacing: float) -> ComplexArray:
        return arrays.schelkunoff(nulls, spacing, C)

    def unscaled(nulls: FloatArray, spacing: float) -> ComplexArray:
        weights = null_weights(nulls, spacing)
        return weights / weights[-1]

    return Code(
        r"Write `null_weights(nulls, spacing)`. It takes an array of directions $\theta$ in radians, and a spacing in "
        "wavelengths. It returns the weights $w_0, w_1, \\dots$ of the shortest line that has those nulls, scaled so "
        "that $w_0 = 1$.",
        answer=null_weights,
        trials=[
            (np.radians([70.0]), 0.5),
            (np.radians([40, draw.number(100, 120, 5)]), 0.5),
            (np.radians([20, 65, draw.number(130, 160, 5)]), 0.4),
        ],
        unit="",
        hint="`np.poly` multiplies out a list of roots, and gives the *highest* power first.",
        solution="""
        ```python
        def null_weights(nulls, spacing):
            roots = np.exp(2j * np.pi * spacing * np.cos(nulls))
            weights = np.poly(roots)[::-1]
            return weights / weights[0]
        ```
        """,
        traps=[
            (
                lambda nulls, spacing: null_weights(np.pi - nulls, spacing),
                "Your nulls are mirrored about broadside. Each root is exp(+jψ), and w₀ goes with the lowest "
                "power of z.",
            ),
            (unscaled, "The nulls are right. Now divide all the weights by w₀."),
            (
                lambda nulls, spacing: null_weights(abs(np.pi / 2 - nulls), spacing),
                "θ is measured from the line, so ψ = kd·cosθ.",
            ),
        ],
    )
