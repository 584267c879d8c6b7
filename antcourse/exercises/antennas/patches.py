"""The exercises of lesson 7.4."""

import numpy as np

from antcourse import antennas, units
from antcourse.antennas import Patch
from antcourse.antennas._patch import cosine_inset, narrow_slot_conductance, two_edge_resistance
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("7.4/small-board")
def small_board(draw: Draw) -> Choice:
    """Trimming the ground."""
    return Choice(
        "You cut a patch's board down until it is only a little larger than the patch. Which plane's pattern suffers "
        "more, and why?",
        right=(
            "The E plane, because its field is still strong along the board.",
            "The rim is brightly lit there, and what it radiates makes ripple and a back lobe.",
        ),
        wrong={
            "The H plane, because the patch is wider than it is long.": (
                "The H plane has a null along the board, so it hardly lights the rim."
            ),
            "Neither, because the field is all beneath the patch.": (
                "The stored field is. The radiated wave runs out along the ground, and meets its edge."
            ),
        },
        hint="Look at each plane's formula at θ = 90°.",
    )


@exercise("7.4/length")
def length(draw: Draw) -> Number:
    """Cut to length."""
    gigahertz, millimetres = draw.choice([(10, 0.508), (1, 3.2), (5.8, 0.787)])
    permittivity = draw.choice([2.2, 3.0, 3.5, 4.4])
    patch = Patch.resonant(gigahertz * 1e9, millimetres / 1e3, permittivity)
    answer, extra = patch.length * 1e3, patch.edge_extension * 1e3
    return Number(
        f"Find the length, in mm, of a patch of the usual width for {gigahertz:g} GHz, on a board {millimetres:g} mm "
        rf"thick with $\varepsilon_r = {permittivity:g}$.",
        answer=answer,
        unit="mm",
        tolerance=0.007 * answer,
        hint=r"Take them in order: $W$, $\varepsilon_\text{eff}$, $\Delta L$ and $L$. Keep four figures.",
        solution=rf"$W = {tex(patch.width * 1e3)}$ mm, $\varepsilon_\text{{eff}} = {patch.effective_permittivity:.3f}$ "
        rf"and $\Delta L = {tex(extra)}$ mm. So $L = {answer + 2 * extra:.4g} - 2\Delta L = {answer:.4g}$ mm.",
        traps=[
            (answer + 2 * extra, "That is the half wavelength. The fringing fields supply part of it."),
            (answer + extra, "There is a fringe at each end, so take off ΔL twice."),
            (
                (answer + 2 * extra) * (patch.effective_permittivity / permittivity) ** 0.5 - 2 * extra,
                "That uses the board's own permittivity. Part of the field is in air, so use the effective one.",
            ),
        ],
    )


@exercise("7.4/inset")
def inset(draw: Draw) -> Number:
    """Where to feed it."""
    ohms, millimetres = draw.number(200, 340, 20), draw.number(26, 40, 2)
    answer = cosine_inset(millimetres, ohms, 50)
    return Number(
        f"A patch is {millimetres:g} mm long, and has {ohms:g} Ω at its edge. By the cosine rule, how far in from "
        "the edge is the nearest 50 Ω point, in mm?",
        answer=answer,
        unit="mm",
        hint="The resistance goes as the square of the voltage.",
        solution=rf"$\cos(\pi y/L) = \sqrt{{50/{ohms:g}}}$, so $y = {tex(answer)}$ mm.",
        traps=[
            (millimetres / np.pi * np.arccos(50 / ohms), "The cosine is squared."),
            (millimetres / 2 - answer, "That is measured from the centre."),
        ],
    )


@exercise("7.4/edge-resistance")
def edge_resistance(draw: Draw) -> Number:
    """A narrow patch."""
    width, apart = draw.number(0.16, 0.22, 0.02), draw.choice([0.14, 0.15, 0.16])
    share = round(
        float(antennas.slot_conductance(width, units.C, apart) / antennas.slot_conductance(width, units.C)), 2
    )
    conductance = narrow_slot_conductance(width, units.C)
    answer = float(two_edge_resistance(conductance * (1 + share)))
    return Number(
        rf"A patch on ceramic is ${width:g}\lambda$ wide, and its edges are so close that $G_{{12}} = {share:g}\,G$. "
        "Use the right one of the two limits for $G$. What is its resistance at the edge, in Ω?",
        answer=answer,
        unit="Ω",
        tolerance=0.04 * answer,
        hint="Is the width much more than a wavelength, or much less?",
        solution=rf"$G \approx W^2/90\lambda^2 = {tex(conductance * 1e3)}$ mS, so $R = 1/(2(G + G_{{12}})) = "
        rf"{tex(answer)}$ Ω.",
        traps=[
            (60 / (width * (1 + share)), "That is the limit for a slot many wavelengths wide."),
            (answer * (1 + share), "The two edges also couple."),
            (2 * answer, "There are two edges."),
        ],
    )


@exercise("7.4/beamwidth")
def beamwidth(draw: Draw) -> Number:
    """The E plane."""
    size = draw.number(0.3, 0.46, 0.02)
    answer = antennas.two_slot_pattern(0.4, size, units.C).cut(phi_deg=0).beamwidth_deg or 0
    return Number(
        rf"A patch's radiating edges are ${size:g}\lambda$ apart. What is its half-power beamwidth in the E plane, in "
        "degrees?",
        answer=answer,
        unit="°",
        hint=r"Set $\cos(\frac12kL\sin\theta) = 1/\sqrt2$.",
        solution=rf"$\sin\theta = \lambda/4L = {0.25 / size:.3f}$, so the beam is $2\theta = {answer:.1f}°$ wide.",
        traps=[
            (answer / 2, "That is one side of the beam."),
            (180 - answer, "θ is measured from broadside, so take the arcsine."),
        ],
    )


@exercise("7.4/design")
def design(draw: Draw) -> Design:
    """A patch for a sensor."""
    megahertz, permittivity = draw.choice([868, 915, 1575]), draw.choice([2.2, 3.0, 3.5])
    frequency, height = megahertz * 1e6, 3.2e-3
    good = Patch.resonant(frequency, height, permittivity, z0=50)
    answer = {name: round(getattr(good, name) * 1e3, 1) for name in ("length", "width", "inset")}

    def assess(length: float, width: float, inset: float) -> list[tuple[bool, str]]:
        patch = Patch(length / 1e3, width / 1e3, height, permittivity, inset / 1e3)
        error = 100 * (patch.resonant_frequency / frequency - 1)
        vswr = float(units.vswr(units.reflection_coefficient(patch.impedance(patch.resonant_frequency))))
        return [
            (
                abs(error) <= 0.5,
                f"it resonates {error:+.2f} % from {megahertz} MHz, and must be within 0.5 %",
            ),
            (vswr <= 1.4, f"at resonance its VSWR on 50 Ω is {vswr:.2f}, and may be 1.4"),
        ]

    return Design(
        rf"Design a lossless patch for {megahertz} MHz on a board 3.2 mm thick with $\varepsilon_r = "
        rf"{permittivity:g}$. "
        "It must resonate within 0.5 %, with a VSWR on 50 Ω of at most 1.4 there. Give its `length`, `width` and "
        "`inset` in mm.",
        fields={"length": "mm", "width": "mm", "inset": "mm"},
        assess=assess,
        answer=answer,
        hint="Change the numbers in the lesson's two cells of NumPy.",
        solution=f"The usual width is {answer['width']} mm, and then the length is {answer['length']} mm. The edge has "
        f"{good.edge_resistance:.0f} Ω, and 50 Ω is {answer['inset']} mm in.",
    )
