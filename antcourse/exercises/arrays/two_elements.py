"""The exercises of lesson 4.1. The wavelength is 1 m unless a frequency is given."""

import numpy as np

from antcourse import arrays, units
from antcourse._types import FloatArray
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise
from antcourse.units import C


@exercise("4.1/leaning")
def leaning(draw: Draw) -> Choice:
    """A longer cable."""
    return Choice(
        "Two masts stand λ/2 apart on an east–west line, and beam north and south. You lengthen the cable to the "
        "east mast, so that its current lags by 45°. What do the beams do?",
        right=(
            "Both lean towards the east.",
            "The late wave needs the shorter path, so the two arrive in step on the lagging side.",
        ),
        wrong={
            "Both lean towards the west.": "Westwards the east mast's wave starts late and has further to go too.",
            "Both turn clockwise, like a propeller.": "A pair's pattern is symmetric about its line.",
            "They stay where they are, but weaken.": "The field due north falls only because the peak has moved.",
        },
        hint="In which direction does the path make up for the delay?",
    )


@exercise("4.1/unequal-pair")
def unequal_pair(draw: Draw) -> Number:
    """Two unequal fields."""
    lower, upper = draw.number(8, 12), draw.number(4, 6)
    spacing, lag, theta = (
        draw.choice([0.4, 0.45, 0.5]),
        draw.choice([30, 35, 40]),
        draw.choice([25, 30, 35, 40]),
    )

    def field(phase: float, angle: float) -> float:
        pair = arrays.linear(2, spacing, [lower, upper], phase_step=np.radians(phase))
        return float(abs(pair.factor(C, np.radians(angle))))

    psi = -lag - np.degrees(arrays.phase_step(spacing, C, np.radians(theta)))
    return Number(
        rf"Two sources lie {spacing:g}λ apart on the $z$ axis. At a distant point with $\theta$ = {theta}°, the "
        f"lower one alone gives {lower:g} mV/m and the upper one alone {upper:g} mV/m. The upper current lags by "
        f"{lag}°. What do they give together, in mV/m?",
        answer=field(-lag, theta),
        unit="mV/m",
        hint=r"Find $\psi$, with a negative $\alpha$ for a lag. Then add the two phasors.",
        solution=rf"$\psi = {360 * spacing:g}°\cos {theta}° - {lag}° = {psi:.1f}°$, so $|E|^2 = {lower:g}^2 + "
        rf"{upper:g}^2 + 2 \times {lower:g} \times {upper:g}\cos\psi$ and $|E|$ = {field(-lag, theta):.4g} mV/m.",
        traps=[
            (field(lag, theta), "You made the upper source lead. A lag is a negative α."),
            (field(-lag, 90 - theta), "θ is measured from the line of the pair, so the path is d·cosθ."),
            (lower + upper, "They add like that only where they arrive in step."),
        ],
    )


@exercise("4.1/find-the-null")
def find_the_null(draw: Draw) -> Number:
    """Find the null."""
    megahertz, metres, lead = (
        draw.choice([144, 146, 148]),
        draw.number(0.85, 1, 0.05),
        draw.number(50, 90, 10),
    )
    pair = arrays.linear(2, metres, phase_step=np.radians(lead))
    null = min(abs(angle) for angle in pair.pattern(megahertz * 1e6).cut(phi_deg=0).nulls_deg)
    kd = np.degrees(units.wavenumber(megahertz * 1e6) * metres)
    return Number(
        f"Two isotropic sources at {megahertz} MHz lie {metres:g} m apart on the $z$ axis. Their currents are "
        rf"equal, and the upper one leads by {lead:g}°. At what $\theta$ is the null, in degrees?",
        answer=null,
        unit="°",
        tolerance=0.5,
        hint=r"Set $\psi = kd\cos\theta + \alpha$ to +180° and to −180°. Only one has $|\cos\theta| \le 1$.",
        solution=rf"$kd = {kd:.1f}°$. For $\psi = 180°$, $\cos\theta = {180 - lead:g}/{kd:.1f}$ and $\theta = "
        rf"{null:.1f}°$. The peak, at $\psi = 0$, is on the other side of broadside, by the lagging source.",
        traps=[
            (180 - null, "That is the null if the upper source lags. It leads, so α is positive."),
            (np.degrees(np.arccos(-lead / kd)), "That is where ψ = 0: the peak."),
        ],
    )


@exercise("4.1/three-planes")
def three_planes(draw: Draw) -> Choice:
    """Sketch it in three planes."""
    return Choice(
        "Two short dipoles point along $x$. They lie λ/2 apart on the $z$ axis, with equal and opposite currents. "
        "Sketch element, array factor and product in the $xz$, $yz$ and $xy$ planes. Which is right?",
        right=(
            "Lobes along ±z in both vertical planes, fatter in $yz$; nothing at all in $xy$.",
            "The factor peaks along z and vanishes all round broadside. The element narrows the lobes only in xz.",
        ),
        wrong={
            "The same lobes along ±z in both vertical planes; nothing at all in $xy$.": (
                "The element is |cosθ| only in the xz plane. In yz you are always broadside to it, so it is 1."
            ),
            "Four lobes in each vertical plane, with nulls along ±z.": "That is for dipoles that point along z.",
            "Lobes along ±y in $yz$ and in $xy$; nulls along ±z.": "That is for currents in phase.",
        },
        hint="Mark the nulls of each factor first. The product has them all.",
    )


@exercise("4.1/spacing-and-gain")
def spacing_and_gain(draw: Draw) -> Number:
    """What spacing buys."""
    spacing = draw.choice([0.15, 0.2, 0.25, 0.3, 0.35, 0.65, 0.7, 0.75, 0.8])
    directivity, kd = arrays.uniform_directivity(2, spacing, C), 2 * np.pi * spacing
    return Number(
        f"Two isotropic sources, {spacing:g}λ apart, carry equal currents in phase. What is their directivity, in dBi?",
        answer=units.power_to_db(directivity),
        unit="dBi",
        hint=r"The mean of $|AF|^2$ over the sphere is $2 + 2\sin(kd)/(kd)$, with $kd$ in radians.",
        solution=rf"$kd = {kd:.3f}$ and $\sin(kd)/(kd) = {np.sin(kd) / kd:.3f}$, so $D = {directivity:.3f}$, or "
        f"{units.power_to_db(directivity):.2f} dBi.",
        traps=[
            (units.power_to_db(2), "A pair has D = 2 only when the spacing is a multiple of λ/2."),
            (
                units.power_to_db(4),
                "The peak intensity is four times one source's, but the power has risen too.",
            ),
        ],
    )


@exercise("4.1/one-sided")
def one_sided(draw: Draw) -> Design:
    """Serve one town, and spare another."""
    megahertz, bearing = draw.choice([0.72, 0.9, 1.08, 1.26, 1.44]), draw.number(105, 140, 5)
    frequency = megahertz * 1e6
    kd = np.pi / (1 - np.cos(np.radians(bearing)))
    metres, wavelength = kd / units.wavenumber(frequency), float(units.wavelength(frequency))

    def assess(spacing: float, phase: float) -> list[tuple[bool, str]]:
        pair = arrays.linear(2, spacing, phase_step=np.radians(phase))
        town, rival = abs(pair.factor(frequency, np.radians([0, bearing])))
        behind = abs(pair.factor(frequency, np.pi))
        why = (
            ". The beam points away from the town: the nearer mast must lag." if town < 1.95 <= behind else ""
        )
        return [
            (town >= 1.95, f"|AF| towards the town is {town:.3f}, and must be at least 1.95{why}"),
            (rival <= 0.05, f"|AF| towards the other station is {rival:.3f}, and must be at most 0.05"),
            (
                spacing <= wavelength / 2,
                f"the masts are {spacing / wavelength:.3g}λ apart, and λ/2 is allowed",
            ),
        ]

    return Design(
        f"A station on {megahertz * 1e3:.0f} kHz has two masts with equal currents, on a line that points at its "
        f"town. Another station lies {bearing:g}° round from the town. Choose the `spacing` (in m, at most λ/2) and "
        "the `phase` (in degrees) by which the mast nearer the town *leads*, so that $|AF|$ is at least 1.95 "
        "towards the town and at most 0.05 towards the other station.",
        fields={"spacing": "m", "phase": "°"},
        assess=assess,
        answer={"spacing": metres, "phase": -np.degrees(kd)},
        hint=rf"You want $\psi = 0$ at $\theta = 0$, and $\psi = -180°$ at $\theta$ = {bearing:g}°. Subtract the two.",
        solution=rf"$kd + \alpha = 0$ and $kd\cos {bearing:g}° + \alpha = -180°$ give $kd = {np.degrees(kd):.1f}°$. "
        rf"With $\lambda$ = {wavelength:.1f} m the spacing is {metres:.1f} m, and the phase is "
        f"−{np.degrees(kd):.1f}°: the nearer mast lags.",
    )


@exercise("4.1/pair-of-pairs")
def pair_of_pairs(draw: Draw) -> Code:
    """Four from two."""

    def four(inner: float, outer: float, theta: FloatArray) -> FloatArray:
        pattern = arrays.linear(2, outer, element=arrays.linear(2, inner)).pattern(C)
        return abs(pattern.field(theta, 0)[0])

    def signed(inner: float, outer: float, theta: FloatArray) -> FloatArray:
        z = np.array([-inner - outer, inner - outer, outer - inner, inner + outer]) / 2
        return arrays.Array(np.outer(z, [0, 0, 1]), np.ones(4)).factor(C, theta).real

    theta = np.radians([10, 35, 50, 80, 90, 130])
    return Code(
        "Four equal sources in phase lie at $z$ = 0, `inner`, `outer` and `inner + outer` wavelengths. Write "
        "`four(inner, outer, theta)`, which returns $|AF|$ for an array of angles in radians. Use no complex "
        "numbers: treat them as a pair of pairs.",
        answer=four,
        trials=[
            (0.5, 1.0, theta),
            (0.5, 0.5, theta),
            (draw.number(0.2, 0.4, 0.05), draw.number(1, 2, 0.1), theta),
        ],
        unit="",
        hint=r"One pair has $2|\cos(\pi d\cos\theta)|$, with $d$ in wavelengths. Multiply two of those.",
        solution="""
        ```python
        def four(inner, outer, theta):
            u = np.pi * np.cos(theta)
            return abs(2 * np.cos(inner * u) * 2 * np.cos(outer * u))
        ```
        """,
        traps=[
            (lambda a, b, theta: four(a, b, theta) / 4, "That is normalised. Four sources in step give 4."),
            (lambda a, b, theta: four(2 * a, 2 * b, theta), "The cosine takes ψ/2, and you gave it ψ."),
            (signed, "A cosine can be negative. Return the size, with abs."),
            (
                lambda a, b, theta: four(a, b, abs(np.pi / 2 - theta)),
                "θ is from the z axis: the path is d·cosθ.",
            ),
            (
                lambda a, b, theta: four(a / (2 * np.pi), b / (2 * np.pi), theta),
                "A path in wavelengths needs k = 2π to become a phase.",
            ),
            (
                lambda a, b, theta: sum(abs(arrays.linear(2, d).factor(C, theta)) for d in (a, b)),
                "The inner pair is the element of the outer pair. Multiply their factors.",
            ),
        ],
    )
