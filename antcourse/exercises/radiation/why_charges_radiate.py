"""The exercises of lesson 1.1."""

import numpy as np

from antcourse import coordinates, radiation, units
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise, tex


@exercise("1.1/which-radiates")
def which_radiates(draw: Draw) -> Choice:
    """Who is heard?"""
    return Choice(
        "You are a long way out along the $+x$ axis. Four slow charges are near the origin. "
        "From which one do you receive a field that falls as $1/r$?",
        right=(
            "One that is momentarily at rest, but accelerating along $y$.",
            "Its acceleration lies across your line of sight. Its speed at that moment does not matter.",
        ),
        wrong={
            "One that moves along $z$ at a steady speed.": (
                "Steady motion leaves the field lines straight. With no acceleration there is no kink."
            ),
            "One that accelerates straight towards you.": (
                "It radiates, but not your way: you are on the axis of its acceleration, where sin θ = 0."
            ),
            "A very large one that stays at rest.": (
                "However large the charge, its Coulomb field falls as 1/r²."
            ),
        },
        hint="Which part of the motion puts a kink in the one field line that passes through you?",
    )


@exercise("1.1/travel-time")
def travel_time(draw: Draw) -> Number:
    """Old news."""
    kilometres = draw.number(20_200, 25_700, 100)
    seconds = radiation.travel_time(kilometres * 1e3)
    return Number(
        f"A GPS satellite is {kilometres:.0f} km from you. How long ago did the charges in its antenna make "
        "the field that reaches you now? Answer in ms.",
        answer=seconds * 1e3,
        unit="ms",
        hint="The field at time $t$ is set by the acceleration at the retarded time $t - r/c$.",
        solution=rf"$r/c = {tex(kilometres * 1e3)}\ \text{{m}} \,/\, {tex(units.C)}\ \text{{m/s}} "
        rf"= {tex(seconds * 1e3)}$ ms.",
        traps=[(2 * seconds * 1e3, "That is the time there and back. The signal only has to come one way.")],
    )


@exercise("1.1/potential")
def potential(draw: Draw) -> Number:
    """Two charges."""
    charge, height, point = draw.number(1, 9), draw.number(10, 25, 5), draw.number(40, 80, 5)
    q, near, far = charge * 1e-9, (point - height) / 100, (point + height) / 100
    positions = [(0, 0, height / 100), (0, 0, -height / 100)]
    volts = radiation.potential([q, -q], positions, (0, 0, point / 100))
    return Number(
        f"A charge of +{charge:g} nC sits at $z = {height:g}$ cm and one of −{charge:g} nC at "
        f"$z = -{height:g}$ cm. What is the potential on the axis at $z = {point:g}$ cm, in V?",
        answer=volts,
        unit="V",
        hint=r"Add $q/(4\pi\varepsilon_0 R)$ for each charge, with its sign and its own distance $R$ in metres.",
        solution=rf"The distances are {near:g} m and {far:g} m, and $1/(4\pi\varepsilon_0) = 8.988\times10^9$ m/F. "
        rf"So $V = 8.988\times10^9 \times {tex(q)} \times (1/{near:g} - 1/{far:g}) = {tex(volts)}$ V.",
        traps=[
            (
                radiation.potential([q, q], positions, (0, 0, point / 100)),
                "The lower charge is negative, so its potential subtracts.",
            ),
            (
                radiation.coulomb_field(q, near) - radiation.coulomb_field(q, far),
                "That is the field, in V/m. Potential falls as 1/R, not 1/R².",
            ),
        ],
    )


@exercise("1.1/electron")
def electron(draw: Draw) -> Number:
    """One electron."""
    metres = draw.number(1.5, 6, 0.25)
    field = radiation.coulomb_field(units.ELEMENTARY_CHARGE, metres)
    return Number(
        f"How strong is the field of one electron at rest, {metres:g} m away? Give its magnitude in nV/m. "
        r"The electron's charge is $-1.602\times10^{-19}$ C.",
        answer=field * 1e9,
        unit="nV/m",
        hint=r"$1/(4\pi\varepsilon_0)$ is close to $9\times10^9$ m/F. Collect the powers of ten separately.",
        solution=rf"$|E_r| = 8.988\times10^9 \times 1.602\times10^{{-19}} / {metres:g}^2 = {tex(field)}$ V/m, "
        f"which is {field * 1e9:.4g} nV/m.",
        traps=[(field * metres * 1e9, "That is the potential, which falls as 1/r. The field falls as 1/r².")],
    )


@exercise("1.1/scale-field")
def scale_field(draw: Draw) -> Number:
    """Farther out and higher up."""
    field, distance, theta_deg = draw.number(20, 90, 5), draw.number(5, 12), draw.number(20, 55, 5)
    theta = np.radians(theta_deg)
    scaled = (
        field * radiation.acceleration_field(1, 1, distance, theta) / radiation.acceleration_field(1, 1, 2)
    )
    return Number(
        f"Charge oscillates along $z$. Its radiated field is {field:g} mV/m at 2 km, at $\\theta = 90°$. "
        f"What is it at {distance:g} km, at $\\theta = {theta_deg:g}°$? Answer in mV/m.",
        answer=scaled,
        unit="mV/m",
        hint=r"You need neither $q$ nor $a$: only how $E_\theta$ depends on $r$ and on $\theta$.",
        solution=rf"$E_\theta \propto \sin\theta / r$, so it is ${field:g} \times (2/{distance:g}) \times "
        rf"\sin {theta_deg:g}° = {tex(scaled)}$ mV/m.",
        traps=[
            (scaled * 2 / distance, "That is the 1/r² of a Coulomb field. A radiated field falls as 1/r."),
            (
                scaled / np.sin(theta),
                "The distance is right. Now allow for the angle: the field goes as sin θ.",
            ),
            (scaled * np.sin(theta), "The field goes as sin θ. It is power that goes as its square."),
        ],
    )


@exercise("1.1/overtaking")
def overtaking(draw: Draw) -> Number:
    """Where the kink takes over."""
    acceleration, theta_deg = draw.number(2, 9) * 1e14, draw.choice([20, 25, 30, 35, 55, 60])
    metres = radiation.overtaking_distance(acceleration, np.radians(theta_deg))
    return Number(
        f"An electron between two charged plates accelerates at ${tex(acceleration)}$ m/s². At {theta_deg}° "
        "from the acceleration, at what distance is its radiated field as strong as its Coulomb field? "
        "Treat it as slow, and answer in m.",
        answer=metres,
        unit="m",
        hint=r"Set $E_\theta/E_r$ equal to 1. The charge cancels.",
        solution=rf"$E_\theta/E_r = a r \sin\theta / c^2$, which is 1 at $r = c^2/(a\sin\theta) = "
        rf"{tex(units.C**2)} / ({tex(acceleration)} \times \sin {theta_deg}°) = {tex(metres)}$ m.",
        traps=[
            (
                radiation.overtaking_distance(acceleration),
                "That is the distance broadside. Only the part a·sin θ of the acceleration counts.",
            ),
            (
                radiation.overtaking_distance(acceleration, np.radians(90 - theta_deg)),
                "You used cos θ. The part across the line of sight is a·sin θ.",
            ),
        ],
    )


@exercise("1.1/resolve")
def resolve(draw: Draw) -> Code:
    """The part that you see."""

    def transverse(vector: np.ndarray, theta: float, phi: float) -> tuple:
        return coordinates.spherical_components(vector, theta, phi)[1:]

    return Code(
        "Write `transverse(vector, theta, phi)`. Given a NumPy vector $(x, y, z)$ and a direction in radians, "
        r"it returns the pair of components along $\hat{\boldsymbol\theta}$ and $\hat{\boldsymbol\phi}$.",
        answer=transverse,
        trials=[
            (np.array([0.0, 0.0, 1.0]), 1.0, 0.5),
            (np.array([1.0, 0.0, 0.0]), 0.7, 2.0),
            (np.array([draw.number(1, 5), -2.0, draw.number(1, 5)]), 2.2, 4.0),
        ],
        unit="",
        hint="Build the two unit vectors as arrays. Each component is a dot product, `vector @ unit`.",
        solution="""
        ```python
        def transverse(vector, theta, phi):
            theta_hat = [np.cos(theta) * np.cos(phi), np.cos(theta) * np.sin(phi), -np.sin(theta)]
            phi_hat = [-np.sin(phi), np.cos(phi), 0]
            return vector @ theta_hat, vector @ phi_hat
        ```
        """,
        traps=[
            (
                lambda vector, theta, phi: transverse(vector * [1, 1, -1], theta, phi),
                "Check the z part of the θ unit vector. It points away from +z, so it is −sin θ.",
            ),
            (
                lambda vector, theta, phi: transverse(vector, theta, phi)[::-1],
                "Return the θ component first, and then the φ one.",
            ),
            (
                lambda vector, theta, phi: transverse(vector, np.radians(theta), np.radians(phi)),
                "The angles are in radians already.",
            ),
            (
                lambda vector, theta, phi: vector * np.array(coordinates.unit_vectors(theta, phi)[1:]),
                "The operator * multiplies term by term. A dot product adds the terms too: use @.",
            ),
            (coordinates.spherical_components, "Leave out the radial component."),
        ],
    )
