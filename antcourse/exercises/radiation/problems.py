"""Problems that span the lessons of chapter 1."""

import numpy as np

from antcourse import radiation, units
from antcourse.exercises._authoring import Design, Draw, Number, exercise, tex
from antcourse.radiation import HertzianDipole
from antcourse.radiation._hertzian import field_terms


@exercise("1.0/probe-too-close")
def probe_too_close(draw: Draw) -> Number:
    """A probe too close."""
    metres, field = draw.number(1, 2, 0.25), draw.number(2, 9)
    element, frequency = HertzianDipole(0.1), 10e6
    near, far = (abs(element.fields(frequency, r).e_theta) for r in (metres, 300))
    kr = float(units.wavenumber(frequency)) * metres
    bracket, answer = abs(np.sum(field_terms(kr))) * kr, field * far / near * 1e3
    return Number(
        f"A short wire leaks at 10 MHz. Broadside, {metres:g} m from it, you measure $|E_\\theta|$ = {field:g} V/m. "
        "The legal limit applies at 300 m. What is the field there, in free space? Answer in mV/m.",
        answer=answer,
        unit="mV/m",
        hint="Your reading holds all three terms. Divide by $|1 + x + x^2|$ to get the part that falls as $1/r$.",
        solution=rf"At the probe $kr = {kr:.4f}$, so $|1 + x + x^2| = |1 - 1/(kr)^2 - j/kr| = {tex(bracket)}$. "
        rf"The radiation term is ${field:g}/{tex(bracket)}$ V/m there, and ${metres:g}/300$ of that at 300 m: "
        f"{answer:.4g} mV/m.",
        traps=[
            (field * metres / 300 * 1e3, "You scaled the whole reading as 1/r. Most of it is near field."),
            (field * (metres / 300) ** 3 * 1e3, "The 1/r³ law holds only out to about λ/2π, here 4.8 m."),
            (
                answer * bracket / (1 + 1 / kr + 1 / kr**2),
                "The three terms are phasors. Add them with their phases.",
            ),
        ],
    )


@exercise("1.0/crossed-elements")
def crossed_elements(draw: Draw) -> Number:
    """Two elements at once."""
    amperes, theta_deg = draw.number(1.5, 3, 0.25), draw.choice([15, 20, 25, 40])
    theta = np.radians(theta_deg)
    upright, lying = (
        element.far_fields(100e6, 1e3, theta).e_theta
        for element in (HertzianDipole(0.01), HertzianDipole(0.01, amperes, direction=(1, 0, 0)))
    )
    reference = abs(HertzianDipole(0.01).far_fields(100e6, 1e3).e_theta)
    level = units.field_to_db(abs(upright + lying) / reference)
    return Number(
        f"Two equal elements share the origin. One along $+z$ carries 1 A, and one along $+x$ carries {amperes:g} A, "
        f"in phase. What is the far field towards $\\theta = {theta_deg}°$, $\\phi = 0$, in dB relative to the "
        "broadside field of the first alone?",
        answer=level,
        unit="dB",
        hint=r"Add the two vector potentials, and take the component along $\hat{\boldsymbol\theta}$, with its signs.",
        solution=rf"$\mathbf A \propto ({amperes:g}, 0, 1)$ and $\hat{{\boldsymbol\theta}} = (\cos\theta, 0, "
        rf"-\sin\theta)$, so $A_\theta \propto {amperes:g}\cos {theta_deg}° - \sin {theta_deg}° = "
        rf"{abs(upright + lying) / reference:.3f}$, which is {level:.2f} dB. Together they are one leaning element.",
        traps=[
            (
                units.field_to_db((abs(upright) + abs(lying)) / reference),
                "You added the two magnitudes. In this direction the two fields point opposite ways.",
            ),
            (
                units.field_to_db(np.hypot(abs(upright), abs(lying)) / reference),
                "You added powers. The fields are parallel and at one frequency, so add the fields.",
            ),
        ],
    )


@exercise("1.0/beacon")
def beacon(draw: Draw) -> Design:
    """A beacon for aircraft."""
    field, altitude, across = draw.number(100, 200, 10), draw.number(6, 10), draw.number(3, 5)
    frequency, distance = 5e6, np.hypot(altitude, across) * 1e3
    theta = np.arctan2(across, altitude)
    amperes = float(radiation.current_for_field(1.05e-6 * field, 3.5, distance, frequency, theta))
    limit = float(f"{1.3 * HertzianDipole(3.5, amperes).radiated_power(frequency) * 1e3:.2g}")

    def assess(length: float, current: float) -> list[tuple[bool, str]]:
        element = HertzianDipole(length, current)
        reached = float(abs(element.far_fields(frequency, distance, theta).e_theta)) * 1e6
        milliwatts = float(element.radiated_power(frequency)) * 1e3
        misplaced = (
            reached / np.sin(theta),
            reached / np.tan(theta),
        )  # taken as broadside, or θ as the elevation
        charge = float(abs(element.end_charge(frequency))) * 1e9
        why = (
            ". The aircraft is not broadside: use sin θ, with θ from the vertical."
            if reached < field and any(0.99 <= each / field <= 1.15 for each in misplaced)
            else ""
        )
        return [
            (reached >= field, f"the aircraft gets {reached:.4g} µV/m, and needs {field:g}{why}"),
            (milliwatts <= limit, f"it radiates {milliwatts:.3g} mW, and may radiate {limit:g}"),
            (charge <= 25, f"each end holds {charge:.3g} nC, and may hold 25"),
            (length <= 4, f"it is {length:.3g} m long, and may be 4"),
        ]

    return Design(
        f"A vertical element at 5 MHz, in free space, must give {field:g} µV/m peak at an aircraft {altitude:g} km "
        f"higher and {across:g} km to one side. At most, it may radiate {limit:g} mW, be 4 m long, and hold "
        "a peak charge of 25 nC on each end. Choose its length in m and its peak current in A.",
        fields={"length": "m", "current": "A"},
        assess=assess,
        answer={"length": 3.5, "current": amperes},
        hint=r"Find $r$ and $\theta$ first. The field and the power both fix $I\ell$, and $|q| = I/\omega$ limits $I$.",
        solution=rf"$r = {distance / 1e3:.2f}$ km and $\sin\theta = {np.sin(theta):.3f}$. With 5 % to spare, "
        rf"$I\ell = 2\lambda rE/(\eta\sin\theta) = {3.5 * amperes:.3g}$ A·m. The charge allows $I \le 0.785$ A, "
        f"so 3.5 m and {amperes:.3g} A will do.",
    )
