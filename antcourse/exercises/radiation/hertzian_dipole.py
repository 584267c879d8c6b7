"""The exercises of lesson 1.2."""

import numpy as np

from antcourse import coordinates, radiation, units
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.radiation import HertzianDipole


@exercise("1.2/far-amplitude")
def far_amplitude(draw: Draw) -> Number:
    """A field at a distance."""
    centimetres, amperes = draw.number(2, 5, 0.5), draw.number(0.2, 0.9, 0.1)
    metres, theta_deg = draw.number(200, 900, 50), draw.choice([20, 25, 35, 40, 55])
    theta, wavelength = np.radians(theta_deg), float(units.wavelength(100e6))
    field = abs(HertzianDipole(centimetres / 100, amperes).far_fields(100e6, metres, theta).e_theta) * 1e3
    return Number(
        f"A Hertzian dipole along $z$, {centimetres:g} cm long, carries {amperes:g} A peak at 100 MHz. "
        f"Find the peak value of $E_\\theta$ at {metres:g} m and $\\theta = {theta_deg}°$, in mV/m.",
        answer=field,
        unit="mV/m",
        hint=r"This is many wavelengths away, so $|E_\theta| = \eta I\ell\sin\theta/(2\lambda r)$.",
        solution=rf"$\lambda = {wavelength:.3f}$ m, so $|E_\theta| = 376.7 \times {amperes:g} \times "
        rf"{centimetres / 100:g} \times \sin {theta_deg}° / (2 \times {wavelength:.3f} \times {metres:g})$, "
        f"which is {field:.4g} mV/m.",
        traps=[
            (field / np.sin(theta), "That is the field broadside. Multiply by sin θ."),
            (field / np.tan(theta), "θ is measured from the wire, so the pattern is sin θ, not cos θ."),
            (field / 2, "That is a bare wire, whose current is a triangle. A Hertzian dipole's is uniform."),
            (field * 100, "The length is in centimetres, and the formula wants metres."),
            (field / units.ETA_0, "That is H, in mA/m. E is η times larger."),
        ],
    )


@exercise("1.2/near-phase")
def near_phase(draw: Draw) -> Number:
    """Phase, close in."""
    kr, element = draw.number(0.4, 1.6, 0.1), HertzianDipole(0.01)
    distance = kr / units.wavenumber(100e6)
    phase = np.angle(element.fields(100e6, distance).h_phi, deg=True)
    return Number(
        f"Broadside to a Hertzian dipole, at $kr = {kr:g}$, what is the phase of $H_\\phi$ relative to the "
        "current? Answer in degrees, negative for a lag, to within half a degree.",
        answer=phase,
        unit="°",
        hint=r"$H_\phi \propto j\,(1 + 1/jkr)\,e^{-jkr} \propto (1 + jkr)\,e^{-jkr}$. Add the two phases.",
        solution=rf"The phase is $\arctan(kr) - kr = {np.degrees(np.arctan(kr)):.2f}° - {np.degrees(kr):.2f}° "
        rf"= {phase:.2f}°$. Close in, $H$ lags far less than the travel time suggests.",
        traps=[
            (
                np.angle(element.far_fields(100e6, distance).h_phi, deg=True),
                "That is the far-field term alone. This close you need the factor (1 + x) too.",
            ),
            (-np.degrees(kr), "That is only the delay, exp(−jkr). The factor j(1 + x) has a phase as well."),
            (phase + np.degrees(kr), "You left out the delay, exp(−jkr)."),
            (phase - 90, "You have lost the factor j in front."),
        ],
        tolerance=0.5,
        period=360,
    )


@exercise("1.2/power-for-field")
def power_for_field(draw: Draw) -> Number:
    """What the field costs."""
    field, kilometres = draw.number(2, 9), draw.number(3, 12)
    amperes = float(radiation.current_for_field(field * 1e-3, 2.0, kilometres * 1e3, 3e6))
    element = HertzianDipole(2.0, amperes)
    watts, ohms = element.radiated_power(3e6), element.radiation_resistance(3e6)
    return Number(
        f"A 2 m Hertzian dipole at 3 MHz, in free space, must give {field:g} mV/m peak broadside at "
        f"{kilometres:g} km. How much power must it radiate, in W?",
        answer=watts,
        unit="W",
        hint=r"Find the current from the far field. Then $P = \frac12|I|^2R_\text{rad}$.",
        solution=rf"With $\lambda = 99.93$ m, $I = 2\lambda r E/(\eta\ell) = {tex(amperes)}$ A and "
        rf"$R_\text{{rad}} = 789(\ell/\lambda)^2 = {tex(ohms)}\ \Omega$, so $P = {tex(watts)}$ W. "
        "The length and the frequency cancel: they set the current that you need, but not the power.",
        traps=[(2 * watts, "The current is a peak value, so the power is ½|I|²R.")],
    )


@exercise("1.2/orientation")
def orientation(draw: Draw) -> Number:
    """A leaning element."""
    name, direction = draw.choice([("x", (1, 0, 0)), ("y", (0, 1, 0)), ("the diagonal (1, 0, 1)", (1, 0, 1))])
    theta_deg, phi_deg = draw.choice([55, 65, 70, 75]), draw.choice([25, 30, 35, 55, 60])
    theta, phi = np.radians([theta_deg, phi_deg])
    pattern = HertzianDipole(0.01, direction=direction).pattern(100e6)
    share = np.sqrt(pattern.intensity(theta, phi) / pattern.peak_intensity)
    r_hat = coordinates.unit_vectors(theta, phi)[0]
    cosine = r_hat @ direction / np.linalg.norm(direction)
    # In a few directions a slip happens to land near the answer, and cannot be told from it.
    slips = [
        (value, cause)
        for value, cause in [
            (np.sin(theta), "That is sin θ, for an element along z. Use the angle γ from this wire."),
            (cosine, "That is cos γ, the part along your line of sight. The part across it radiates."),
        ]
        if abs(value / share - 1) > 0.05
    ]
    return Number(
        f"An element points along {name}. What fraction of its greatest far field $|E|$ does it send "
        f"towards $\\theta = {theta_deg}°$, $\\phi = {phi_deg}°$? Give a plain number.",
        answer=share,
        unit="",
        hint=r"The fraction is $\sin\gamma$, where $\cos\gamma = \hat{\mathbf u}\cdot\hat{\mathbf r}$ "
        r"and $\hat{\mathbf u}$ has length 1.",
        solution=rf"$\hat{{\mathbf r}} = ({r_hat[0]:.3f}, {r_hat[1]:.3f}, {r_hat[2]:.3f})$, so $\cos\gamma = "
        rf"{cosine:.4f}$ and $\sin\gamma = \sqrt{{1 - \cos^2\gamma}} = {share:.4f}$.",
        traps=[(share**2, "That is the fraction of the power. The field is its square root."), *slips],
    )


@exercise("1.2/bare-wire")
def bare_wire(draw: Draw) -> Choice:
    """Take the plates off."""
    return Choice(
        "A short centre-fed wire has large plates on its ends and a radiation resistance of 2 Ω. You take the "
        "plates off. What is its radiation resistance now?",
        right=("0.5 Ω", "The average current halves, so the field halves and the power falls to a quarter."),
        wrong={
            "1 Ω": "The field halves, but resistance goes with power, which is the square of the field.",
            "2 Ω": "The length is the same, but the current now has to fall to zero at the tips.",
            "8 Ω": "Less of the wire carries the full current, so it radiates less for each ampere, not more.",
        },
        hint="With nowhere for charge to gather, what shape does the current have?",
    )


@exercise("1.2/sensor")
def sensor(draw: Draw) -> Design:
    """A sensor's antenna."""
    field, limit = draw.number(2, 4, 0.25), draw.number(40, 60, 5)
    frequency, distance = 169e6, 100.0

    def assess(length: float, current: float) -> list[tuple[bool, str]]:
        element = HertzianDipole(length / 100, current / 1e3)
        reached = float(abs(element.far_fields(frequency, distance).e_theta)) * 1e3
        ohms = float(element.radiation_resistance(frequency))
        milliwatts = element.radiated_power(frequency) * 1e3
        return [
            (
                field <= reached <= 1.2 * field,
                f"it radiates {milliwatts:.3g} mW, for a field of {reached:.3g} mV/m, which must be {field:g} to "
                f"{1.2 * field:.3g}",
            ),
            (abs(current) <= limit, f"the current is {current:.3g} mA, and may be {limit:g} at most"),
            (ohms >= 2, f"the radiation resistance is {ohms:.3g} Ω, and must be at least 2"),
        ]

    amperes = radiation.current_for_field(1.1e-3 * field, 0.12, distance, frequency)
    return Design(
        f"A water meter reports at 169 MHz through an end-loaded dipole with uniform current. It must give between "
        f"{field:g} and {1.2 * field:.3g} mV/m peak broadside at 100 m. Its chip can supply {limit:g} mA peak, and "
        "needs a radiation resistance of at least 2 Ω. Choose a length in cm, no more than a tenth of a "
        "wavelength, and a peak current in mA.",
        fields={"length": "cm", "current": "mA"},
        assess=assess,
        answer={"length": 12, "current": amperes * 1e3},
        hint=r"The resistance sets a shortest length. The field then fixes the product $I\ell$.",
        solution=r"$\lambda = 1.774$ m, and $789(\ell/\lambda)^2 \ge 2$ needs $\ell \ge 8.93$ cm. Take 12 cm, and "
        rf"aim at {1.1 * field:.3g} mV/m: $I = 2\lambda rE/(\eta\ell) = {amperes * 1e3:.3g}$ mA.",
    )


@exercise("1.2/from-potential")
def from_potential(draw: Draw) -> Code:
    """From potential to field."""
    far_field = radiation.far_field_from_potential
    return Code(
        "Write `far_field(a, frequency, theta, phi)`. From the phasor vector potential `a`, a NumPy array "
        r"$(A_x, A_y, A_z)$ in Wb/m at a distant point, it returns the pair $(E_\theta, E_\phi)$ in V/m. "
        "You may use `coordinates.spherical_components(a, theta, phi)`.",
        answer=far_field,
        trials=[
            (np.array([0, 0, 1e-9]), 1e8, 1.0, 0.0),
            (np.array([2e-9, 0, 0]), 3e8, 0.5, 1.0),
            (np.array([1, 1j, draw.number(1, 5)]) * 1e-10, 1e9, 2.0, 4.0),
        ],
        unit="V/m",
        hint=r"Discard $A_r$, and multiply the other two components by $-j\omega$.",
        solution="""
        ```python
        def far_field(a, frequency, theta, phi):
            _, a_theta, a_phi = coordinates.spherical_components(a, theta, phi)
            omega = 2 * np.pi * frequency
            return -1j * omega * a_theta, -1j * omega * a_phi
        ```
        """,
        traps=[
            (lambda *given: 1j * np.array(far_field(*given)), "The factor −j is missing."),
            (
                lambda *given: -1j * np.array(far_field(*given)),
                "The j of −jω is missing. In Python it is 1j.",
            ),
            (lambda *given: -np.array(far_field(*given)), "The factor is −jω, with a minus sign."),
        ],
    )
