"""The exercises of lesson 4.2. The wavelength is 1 m unless a frequency is given."""

from collections.abc import Callable

import numpy as np

from antcourse import arrays, units
from antcourse._types import FloatArray
from antcourse.dipoles import Dipole
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise
from antcourse.units import C


@exercise("4.2/more-elements")
def more_elements(draw: Draw) -> Choice:
    """Twice as many, in the same length."""
    return Choice(
        "A broadside line has 20 isotropic elements, λ/2 apart. You rebuild it with 40, λ/4 apart. What changes?",
        right=(
            "Hardly anything.",
            "Nd is the same, so the beamwidth is too, and D stays near 2Nd/λ = 20.",
        ),
        wrong={
            "The directivity doubles.": "D = N holds only at multiples of λ/2. Closer in, length is what counts.",
            "The beam becomes half as wide.": "The beamwidth depends on Nd, which has not changed.",
            "The first sidelobe falls by 6 dB.": "With equal currents it never gets below −13.26 dB, whatever N is.",
        },
        hint="Which of the formulas contain $N$ other than in the product $Nd$?",
    )


@exercise("4.2/steered-nulls")
def steered_nulls(draw: Draw) -> Number:
    """Between the first nulls."""
    count, spacing, aim = draw.choice([8, 9, 10, 12]), draw.choice([0.45, 0.5]), draw.choice([45, 50, 55])
    broadside = arrays.linear(count, spacing)
    cut = broadside.steered(C, np.radians(aim)).pattern(C).cut(phi_deg=0)
    near, far = cut.first_nulls_deg or (0, 0)
    return Number(
        rf"A uniform line of {count} elements, {spacing:g}λ apart, is steered to $\theta_0$ = {aim}°. What is the "
        "whole angle between the two nulls that bound its beam, in degrees?",
        answer=far - near,
        unit="°",
        tolerance=0.25,
        hint=r"The nulls are at $\cos\theta = \cos\theta_0 \pm \lambda/(Nd)$. Find each: they are not symmetric.",
        solution=rf"$\cos\theta = {np.cos(np.radians(aim)):.4f} \pm {1 / (count * spacing):.4f}$, so the nulls are at "
        f"{near:.2f}° and {far:.2f}°, which is {far - near:.2f}° apart.",
        traps=[
            (
                broadside.pattern(C).cut(phi_deg=0).first_null_beamwidth_deg,
                "That is at broadside. Steering widens it.",
            ),
            (2 * (aim - near), "You doubled one side. A steered beam is wider on the side nearer the axis."),
            (
                2 * (far - aim),
                "You doubled one side. A steered beam is narrower on the side nearer broadside.",
            ),
        ],
    )


@exercise("4.2/next-beam")
def next_beam(draw: Draw) -> Number:
    """The next beam of a scan."""
    gigahertz, millimetres = draw.number(9, 9.8, 0.2), draw.number(13, 16)
    first = draw.choice([55, 60, 65, 70])
    second = first - 20
    before, after = np.degrees(
        arrays.phase_step(millimetres / 1e3, gigahertz * 1e9, np.radians([first, second]))
    )
    kd = np.degrees(units.wavenumber(gigahertz * 1e9) * millimetres / 1e3)
    return Number(
        rf"A {gigahertz:g} GHz radar has a line of elements {millimetres:g} mm apart. Its scan steps from "
        rf"$\theta_0$ = {first}° to {second}°, measured from the line. Element 0 stays at 0°. By how many degrees "
        "must the phase of element 3 change? Count a lead as positive.",
        answer=3 * (after - before),
        unit="°",
        period=360,
        tolerance=1.5,
        hint=r"Element $n$ has the phase $n\alpha$, with $\alpha = -kd\cos\theta_0$.",
        solution=rf"$kd = {kd:.1f}°$, so $\alpha$ goes from ${before:.1f}°$ to ${after:.1f}°$. Element 3 changes three "
        f"times as much: ${3 * (after - before):.1f}°$.",
        traps=[(after - before, "That is the change in α, from each element to the next. Element 3 has 3α.")],
    )


@exercise("4.2/collinear")
def collinear(draw: Draw) -> Number:
    """Six collinear dipoles."""
    spacing, below = draw.choice([0.6, 0.65, 0.7]), draw.choice([36, 37, 38])
    theta, dipole = np.radians(90 + below), Dipole(0.5)
    psi = -arrays.phase_step(spacing, C, theta)
    factor = units.field_to_db(arrays.uniform_factor(6, psi) / 6)
    element = units.field_to_db(abs(dipole.pattern_factor(C, theta)))
    return Number(
        f"Six collinear half-wave dipoles on a mast, {spacing:g}λ between centres, carry equal currents in phase. "
        f"What is the level {below}° below the horizon, in dB relative to the peak?",
        answer=factor + element,
        unit="dB",
        tolerance=0.3,
        hint=r"Multiply $|\sin 3\psi/(6\sin\frac{\psi}{2})|$ by the dipole's $\cos(\frac\pi2\cos\theta)/\sin\theta$.",
        solution=rf"$\theta = {90 + below}°$ and $\psi = {np.degrees(psi):.1f}°$. The factor is ${factor:.2f}$ dB "
        f"and the element ${element:.2f}$ dB. Together they make ${factor + element:.2f}$ dB.",
        traps=[
            (factor, "That is the array factor alone. The dipole is weaker down there too."),
            (factor + element + units.field_to_db(6), "Divide the array factor by its peak, N."),
        ],
    )


@exercise("4.2/safe-spacing")
def safe_spacing(draw: Draw) -> Number:
    """The widest safe spacing."""
    low, scan = draw.choice([3.3, 3.4, 3.5]), draw.choice([25, 30, 35, 55, 60])
    high = round(low + 0.4, 1)
    at_low, at_high = 1e3 * arrays.widest_spacing(np.array([low, high]) * 1e9, np.radians(90 - scan))
    millimetres = 1e3 * units.wavelength(high * 1e9)
    return Number(
        f"A line must work from {low:g} to {high:g} GHz, and scan up to {scan}° either side of *broadside*. At what "
        "spacing does the peak of a grating lobe first become visible, in mm?",
        answer=at_high,
        unit="mm",
        hint=r"Use the shortest wavelength, and remember that $\theta_0$ is measured from the line.",
        solution=rf"At {high:g} GHz, $\lambda$ = {millimetres:.1f} mm. With $\theta_0 = {90 - scan}°$, "
        rf"$\lambda/(1 + \cos\theta_0)$ = {at_high:.1f} mm. A real design stays a little below that.",
        traps=[
            (at_low, "That is for the bottom of the band. The shortest wavelength meets the lobe first."),
            (millimetres, "One wavelength is the limit only for a beam that stays at broadside."),
            (
                1e3 * arrays.widest_spacing(high * 1e9, np.radians(scan)),
                "The scan is given from broadside. θ₀ is 90° less that.",
            ),
        ],
    )


@exercise("4.2/tilted-beam")
def tilted_beam(draw: Draw) -> Design:
    """A narrow beam from few elements."""
    aim, width = draw.choice([55, 60, 65, 70]), draw.choice([6, 7, 8])
    theta = np.radians(aim)
    length = 0.9 / (np.radians(width) * np.sin(theta))
    # The spacing that keeps the grating lobe one null's distance out of sight.
    fewest = int(np.ceil(length / arrays.widest_spacing(C, theta) + 1))
    apart = round(float(length / fewest), 3)
    step = float(np.degrees(arrays.phase_step(apart, C, theta)))

    def assess(count: float, spacing: float, phase: float) -> list[tuple[bool, str]]:
        if count % 1 or not 2 <= count <= fewest + 1:
            return [(False, f"count must be a whole number from 2 to {fewest + 1}")]
        if spacing >= arrays.widest_spacing(C, theta):
            return [(False, "with this spacing, a beam at that angle has a grating lobe")]
        cut = arrays.linear(int(count), spacing, phase_step=np.radians(phase)).pattern(C).cut(phi_deg=0)
        wide, lobe = cut.beamwidth_deg or 360, cut.sidelobe_level_db or -np.inf
        why = ""
        if abs(cut.peak_deg - (180 - aim)) <= 1:
            why = ". That is its mirror image: α = −kd·cos θ₀, with a minus sign."
        elif abs(cut.peak_deg - (90 - aim)) <= 1:
            why = ". θ is measured from the line, so α takes its cosine, not its sine."
        return [
            (
                abs(cut.peak_deg - aim) <= 1,
                f"the beam is at {cut.peak_deg:.1f}°, and must be within 1° of {aim}°{why}",
            ),
            (wide <= width, f"it is {wide:.2f}° wide, and {width}° is allowed"),
            (lobe <= -12, f"the highest other lobe is at {lobe:.1f} dB, and −12 dB is allowed"),
        ]

    return Design(
        rf"Design a uniform isotropic line with its beam within 1° of $\theta$ = {aim}°, at most {width}° wide at half "
        f"power, and with every other lobe at least 12 dB down. You can afford {fewest + 1} elements. Give the "
        "`count`, the `spacing` in wavelengths, and the `phase` in degrees by which each element leads the last.",
        fields={"count": "", "spacing": "λ", "phase": "°"},
        assess=assess,
        answer={"count": fewest, "spacing": apart, "phase": step},
        hint=r"The beamwidth fixes $Nd$. The skirt of the grating lobe limits $d$. Then $\alpha$ follows from $d$.",
        solution=rf"$0.886\lambda/(Nd\sin\theta_0)$, with a little in hand, asks for $Nd = {length:.2f}\lambda$. Take "
        rf"{fewest} elements {apart:g}λ apart, which is below $(1 - 1/N)\,\lambda/(1 + \cos\theta_0)$. Then "
        rf"$\alpha = -kd\cos\theta_0 = {step:.1f}°$.",
    )


@exercise("4.2/closed-form")
def closed_form(draw: Draw) -> Code:
    """The closed form, without its hole."""

    def factor(count: int, spacing: float, alpha: float, theta: FloatArray) -> FloatArray:
        return abs(arrays.linear(count, spacing, phase_step=alpha).factor(C, theta))

    def signed(count: int, spacing: float, alpha: float, theta: FloatArray) -> FloatArray:
        from_centre = np.exp(-0.5j * (count - 1) * (alpha - arrays.phase_step(spacing, C, theta)))
        return (arrays.linear(count, spacing, phase_step=alpha).factor(C, theta) * from_centre).real

    def with_peak(value: float) -> Callable[..., FloatArray]:
        return lambda count, *rest: np.where(
            np.isclose(factor(count, *rest), count), value, factor(count, *rest)
        )

    theta = np.radians([0, 25, 50, 80, 110, 155])
    return Code(
        "Write `factor(count, spacing, alpha, theta)`, which returns $|AF|$ of a uniform line for an array of angles. "
        "The spacing is in wavelengths, and the angles are in radians. It must be right on the peak too, where the "
        "closed form is 0/0.",
        answer=factor,
        trials=[
            (5, 0.5, 0.0, theta),
            (7, draw.number(0.3, 0.7, 0.1), -1.0, theta),
            (6, 0.25, -np.pi / 2, theta),
        ],
        unit="",
        hint="Use `np.where` to return `count` wherever the denominator is tiny. Or simply add up the phasors.",
        solution="""
        ```python
        def factor(count, spacing, alpha, theta):
            psi = 2 * np.pi * spacing * np.cos(theta) + alpha
            below = np.sin(psi / 2)
            on_peak = abs(below) < 1e-9
            return np.where(on_peak, count, abs(np.sin(count * psi / 2) / np.where(on_peak, 1, below)))
        ```
        """,
        traps=[
            (lambda n, d, a, theta: factor(n, d, a, theta) / n, "That is normalised. The peak should be N."),
            (lambda n, d, a, theta: factor(n, d, -a, theta), "α has the wrong sign: ψ = kd·cosθ + α."),
            (signed, "The ratio of the sines can be negative. Return its size, with abs."),
            (
                lambda n, d, a, theta: factor(n, 2 * d, 2 * a, theta),
                "Both sines take ψ/2, and you gave them ψ.",
            ),
            (
                lambda n, d, a, theta: factor(n, d, a, np.pi / 2 - theta),
                "θ is from the line, so ψ holds cosθ.",
            ),
            (with_peak(0), "Where the closed form is 0/0 every element is in step. The limit is N, not 0."),
            (with_peak(1), "This factor is not normalised, so its limit at 0/0 is N, not 1."),
        ],
    )
