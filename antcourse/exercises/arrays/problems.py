"""Problems that span the lessons of chapter 4."""

import numpy as np

from antcourse import arrays, units
from antcourse.dipoles import Dipole
from antcourse.exercises._authoring import Design, Draw, Number, exercise
from antcourse.units import C


@exercise("4.0/close-pair")
def close_pair(draw: Draw) -> Number:
    """A close pair in antiphase."""
    spacing, dipole = draw.choice([0.15, 0.2, 0.25, 0.3, 0.35]), Dipole(0.5)
    pair = arrays.linear(2, spacing, [1, -1], element=dipole, direction=(1, 0, 0))
    own, mutual = pair.impedance_matrix(C)[0].real
    factor = abs(pair.factor(C, np.pi / 2, 0))
    answer = pair.pattern(C).gain_dbi - dipole.pattern(C).gain_dbi
    return Number(
        f"Two lossless half-wave dipoles, side by side and {spacing:g}λ apart, carry equal and opposite currents. "
        f"Each has $R_{{11}}$ = {own:.1f} Ω, and $R_{{12}}$ = {mutual:.1f} Ω. What is the gain of the pair along its "
        "line, in dB over one dipole that takes the same total power?",
        answer=answer,
        unit="dB",
        hint="For 1 A in each, find the field from the array factor and the power from the active resistances.",
        solution=rf"$|AF| = 2\sin(kd/2) = {factor:.3f}$. Each feed sees $R_{{11}} - R_{{12}} = {own - mutual:.1f}$ Ω, "
        rf"so the gain is ${factor:.3f}^2 \times {own:.1f}/(2 \times {own - mutual:.1f})$, or {answer:.2f} dB. The "
        "field is weak for the current, but the current is cheap.",
        traps=[
            (
                units.power_to_db(factor**2 / 2),
                "You left out the coupling, which lowers the power that 1 A needs.",
            ),
            (
                units.power_to_db(factor**2 / 2 * own / (own + mutual)),
                "The currents are opposite, so the mutual resistance is subtracted.",
            ),
            (answer + units.power_to_db(2), "Both elements take power."),
        ],
    )


@exercise("4.0/tapered-panel")
def tapered_panel(draw: Draw) -> Number:
    """A tapered panel, scanned."""
    gigahertz, scan, edge = draw.choice([26, 27, 28]), draw.choice([30, 35, 40]), draw.number(0.2, 0.4, 0.1)
    half = np.array([edge, 0.5, 0.7, 0.9, 1, 1])
    frequency, theta, area = gigahertz * 1e9, np.radians(scan), (12 * 5.5e-3) ** 2
    efficiency = arrays.taper_efficiency(np.append(half, half[::-1]))
    uniform = arrays.area_directivity(area, frequency, theta)
    answer = units.power_to_db(uniform * efficiency**2)
    return Number(
        f"A one-sided {gigahertz} GHz panel has 12 × 12 elements at a pitch of 5.5 mm. Along every row and every "
        f"column the currents go {edge:g}, 0.5, 0.7, 0.9, 1, 1 and back again. Estimate its directivity from its area, "
        f"when it is scanned {scan}° from the normal. Answer in dBi.",
        answer=answer,
        unit="dBi",
        hint="Start from the uniform aperture. Then pay for the scan, and for the taper in each direction.",
        solution=rf"The panel is 66 mm square, so $4\pi A\cos\theta_0/\lambda^2 = {uniform:.0f}$. The pitch is "
        f"{5.5e-3 / units.wavelength(frequency):.2f}λ, which hides the grating lobes. One line has a taper efficiency "
        rf"of {efficiency:.3f}, so $D = {uniform:.0f} \times {efficiency:.3f}^2$, or {answer:.2f} dBi.",
        traps=[
            (units.power_to_db(uniform * efficiency), "The taper acts along both x and y. Pay for it twice."),
            (units.power_to_db(uniform), "That is for equal currents."),
            (
                answer - units.power_to_db(np.cos(theta)),
                "That is at broadside. Scanning shrinks the projected area.",
            ),
            (
                answer + units.field_to_db(11 / 12),
                "The side is 12 pitches long, with half a cell beyond each edge.",
            ),
        ],
    )


@exercise("4.0/quiet-horizon")
def quiet_horizon(draw: Draw) -> Design:
    """Keep off the horizon."""
    megahertz, tilt = draw.choice([700, 800, 900, 1800]), draw.choice([8, 9, 10, 11])
    frequency = megahertz * 1e6
    wavelength = float(units.wavelength(frequency))
    length = wavelength / np.sin(np.radians(tilt))
    enough = int(np.ceil(length / (0.75 * wavelength)))

    def assess(count: float, spacing: float, phase: float) -> list[tuple[bool, str]]:
        if count % 1 or not 2 <= count <= enough + 1:
            return [(False, f"count must be a whole number from 2 to {enough + 1}")]
        if not 0.5 <= spacing / 1e3 / wavelength <= 2:
            return [(False, "the spacing must be from λ/2, where the dipoles touch, to 2λ")]
        dipole = Dipole(wavelength / 2)
        column = arrays.linear(int(count), spacing / 1e3, phase_step=np.radians(phase), element=dipole)
        cut = column.pattern(frequency).cut(phi_deg=0)
        below, horizon = cut.peak_deg - 90, max(float(cut.level_db(np.pi / 2)), -99)
        lobe = cut.sidelobe_level_db or -99
        side, why = (
            ("below", "") if below > -0.05 else ("above", ". A beam leans towards the elements that lag.")
        )
        return [
            (
                abs(below - tilt) <= 0.5,
                f"the beam is {abs(below):.1f}° {side} the horizon, and should be {tilt}° ± 0.5° below{why}",
            ),
            (horizon <= -30, f"the horizon is at {horizon:.1f} dB, and −30 dB is allowed"),
            (lobe <= -11, f"the highest other lobe is at {lobe:.1f} dB, and −11 dB is allowed"),
        ]

    return Design(
        f"A column of collinear half-wave dipoles with equal currents serves a valley on {megahertz} MHz. Its beam "
        f"must be {tilt}° ± 0.5° below the horizon. To spare distant cells, the horizon itself must be 30 dB down, "
        f"and every other lobe 11 dB down. Give the `count` (at most {enough + 1}), the `spacing` in mm, and the "
        "`phase` in degrees by which each dipole leads the one below.",
        fields={"count": "", "spacing": "mm", "phase": "°"},
        assess=assess,
        answer={"count": enough, "spacing": 1e3 * length / enough, "phase": 360 / enough},
        hint=r"Put the first null on the horizon, where $\psi = \alpha$. The tilt then fixes $Nd$.",
        solution=rf"The null needs $\alpha = 360°/N$ and the beam needs $\alpha = kd\sin {tilt}°$, so $Nd = "
        rf"\lambda/\sin {tilt}°$ = {length:.3f} m. With {enough} dipoles, $d$ = {1e3 * length / enough:.0f} mm and "
        rf"$\alpha$ = {360 / enough:.1f}°. Too few would let in a grating lobe.",
    )
