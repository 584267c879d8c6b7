"""The exercises of lesson 2.2."""

from collections.abc import Callable

import numpy as np

from antcourse import units, waves
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.pattern import Pattern
from antcourse.radiation import HertzianDipole


@exercise("2.2/quadrature")
def quadrature(draw: Draw) -> Choice:
    """Strong fields."""
    return Choice(
        r"At a point close to an antenna, $E_x = 100\cos\omega t$ V/m and $H_y = 2\sin\omega t$ A/m. "
        "What is the power doing there?",
        right=(
            r"Swinging to and fro along $z$ at $2\omega$, with no average flow.",
            "The product is 100·sin 2ωt W/m². The fields are in quadrature, so the flow is all reactive.",
        ),
        wrong={
            "Flowing towards $+z$, at 100 W/m² on average.": (
                "That would be so if E and H were in phase. The average has a factor cos δ, and here δ is 90°."
            ),
            "Flowing towards $+z$, at 13.3 W/m² on average.": (
                "That is E²/2η, which holds only where H is E/η and in phase with it. Here it is neither."
            ),
            "Nothing: the Poynting vector is zero at every instant.": (
                "Only its average is zero. At ωt = 45° both fields are present, and at right angles."
            ),
        },
        hint="Multiply the two fields, and use a double-angle formula.",
    )


@exercise("2.2/instant")
def instant(draw: Draw) -> Number:
    """Now, and on average."""
    field, phase_deg = draw.number(4, 18), draw.choice([20, 25, 30, 35, 50, 55, 65])
    wave = waves.PlaneWave(1e9, (field, 0, 0))
    now = 1e3 * waves.instantaneous_poynting(wave.e(), wave.h(), np.radians(phase_deg))[2]
    mean = 1e3 * waves.power_density(field)
    return Number(
        rf"A plane wave in air has $E_x = {field:g}\cos(\omega t - kz)$ V/m. Find its average power density, and "
        rf"then the density at a place and instant where $\omega t - kz = {phase_deg}°$. Give the second, in mW/m².",
        answer=now,
        unit="mW/m²",
        hint=r"At any instant $H = E/\eta$. The ½ comes only from averaging.",
        solution=rf"The average is ${field:g}^2/(2\times376.7)$ W/m², or {mean:.4g} mW/m². The density pulses "
        rf"between zero and twice that, so here it is "
        rf"$2 \times {tex(mean)} \times \cos^2 {phase_deg}° = {tex(now)}$ mW/m².",
        traps=[
            (mean, "That is the average. Now find the value at this instant."),
            (2 * mean, "That is the density at a crest. Here both fields are lower, by the cosine."),
            (now / 2, "The ½ is the average of cos². An instantaneous value does not have it."),
            (now / np.cos(np.radians(phase_deg)), "E and H each have the cosine, so it is squared."),
        ],
    )


@exercise("2.2/field-from-density")
def field_from_density(draw: Draw) -> Number:
    """What the meter should read."""
    density = draw.number(15, 95, 5)
    peak = waves.peak_field(density * 1e-2)
    rms = peak / np.sqrt(2)
    return Number(
        f"A survey reports an average power density of {density:g} µW/cm² in the far field of a mast. "
        "What is the RMS electric field there, in V/m?",
        answer=rms,
        unit="V/m",
        hint=r"Convert to W/m² first: a square metre has $10^4$ cm². Then $S = E_\text{rms}^2/\eta$.",
        solution=rf"{density:g} µW/cm² is {density / 100:g} W/m², so $E_\text{{rms}} = \sqrt{{\eta S}} = "
        rf"\sqrt{{376.7 \times {density / 100:g}}} = {tex(rms)}$ V/m. The peak is {peak:.4g} V/m.",
        traps=[
            (peak, "That is the peak field. With RMS values there is no 2 in the formula."),
            (rms / 100, "You took the density as per square metre. There are 10,000 cm² in one."),
            (rms**2, "That is the square of the field."),
        ],
    )


@exercise("2.2/hemisphere")
def hemisphere(draw: Draw) -> Number:
    """Add it up."""
    overhead, radius, exponent = draw.number(2, 9), draw.number(20, 60, 5), draw.choice([2, 4, 6])
    intensity = overhead * 1e-3 * radius**2
    watts = Pattern.from_intensity(
        lambda theta, phi: intensity * np.maximum(np.cos(theta), 0) ** exponent
    ).radiated_power
    theta = (np.arange(200) + 0.5) * np.pi / 400
    unweighted = np.pi**2 * intensity * np.mean(np.cos(theta) ** exponent)
    return Number(
        f"An antenna on the ground points straight up. At {radius:g} m its average power density is "
        rf"${overhead:g}\cos^{exponent}\theta$ mW/m² above the horizon, and nothing below. "
        "What power does it radiate, in W?",
        answer=watts,
        unit="W",
        hint=r"Integrate over rings of area $2\pi r^2\sin\theta\,d\theta$ from 0 to 90°. Substitute $u = \cos\theta$.",
        solution=rf"$\int_0^{{\pi/2}}\cos^{exponent}\theta\,\sin\theta\,d\theta = 1/{exponent + 1}$, so "
        rf"$P = 2\pi \times {radius:g}^2 \times {overhead / 1e3:g}/{exponent + 1} = {tex(watts)}$ W.",
        traps=[
            (
                2 * watts,
                "That is a whole sphere, or a 2 for peak values. Stop at θ = 90°; S is already an average.",
            ),
            (unweighted, "You left out the sin θ. Rings near the zenith are small, and count for less."),
            (watts * (exponent + 1), "That gives the whole sky the density that is found overhead."),
        ],
    )


@exercise("2.2/field-at-range")
def field_at_range(draw: Draw) -> Number:
    """From watts to volts per metre."""
    milliwatts, metres = draw.number(50, 400, 50), draw.number(300, 900, 100)
    density = waves.density_at_distance(milliwatts / 1e3, metres)
    peak = 1e3 * waves.peak_field(density)
    return Number(
        f"A weather balloon's transmitter radiates {milliwatts:g} mW equally in all directions. What is the "
        f"peak electric field {metres:g} m away, in mV/m?",
        answer=peak,
        unit="mV/m",
        hint=r"Spread the power over a sphere, then turn the density into a field with $S = |E|^2/2\eta$.",
        solution=rf"$S = {milliwatts / 1e3:g}/(4\pi \times {metres:g}^2) = {tex(density)}$ W/m², and "
        rf"$\sqrt{{2\eta S}} = {tex(peak)}$ mV/m. The shortcut $\sqrt{{60P}}/r$ gives the same.",
        traps=[
            (peak / np.sqrt(2), "That is the RMS field, which is what √(30P)/r gives. The peak is √(60P)/r."),
            (
                peak * np.sqrt(2),
                "That spreads the power over a hemisphere. A whole sphere has the area 4πr².",
            ),
            (density * 1e3, "That is the power density, in mW/m². Turn it into a field."),
        ],
    )


@exercise("2.2/field-from-current")
def field_from_current(draw: Draw) -> Number:
    """From the ammeter to the survey meter."""
    amperes, megahertz = draw.number(2, 8), draw.choice([3.5, 5, 7])
    kilometres, theta_deg = draw.number(2, 6), draw.choice([25, 35, 55, 65])
    element, theta = HertzianDipole(2.0, amperes * np.sqrt(2)), np.radians(theta_deg)
    peak = abs(element.fields(megahertz * 1e6, kilometres * 1e3, theta).e_theta)
    rms, density = peak / np.sqrt(2), 1e9 * waves.power_density(peak)
    return Number(
        f"An ammeter shows {amperes:g} A RMS in a Hertzian dipole 2 m long, at {megahertz:g} MHz. Find the RMS "
        rf"field {kilometres:g} km away in free space, at $\theta = {theta_deg}°$, and from it the average power "
        "density. Give the density, in nW/m².",
        answer=density,
        unit="nW/m²",
        hint=r"The field is proportional to the current, so an RMS current in $\eta I\ell\sin\theta/(2\lambda r)$ "
        "gives an RMS field.",
        solution=rf"$\lambda = {tex(units.wavelength(megahertz * 1e6))}$ m, so $E_\text{{rms}} = "
        rf"\eta I_\text{{rms}}\ell\sin\theta/(2\lambda r) = {tex(rms * 1e3)}$ mV/m. An RMS field needs no ½, so "
        rf"$S = E_\text{{rms}}^2/\eta = {tex(density)}$ nW/m².",
        traps=[
            (density / 2, "The current is RMS, and so is its field. The ½ is already in it."),
            (density / np.sin(theta) ** 2, "That is the density broadside. It goes as sin²θ."),
            (density / np.sin(theta), "The field goes as sin θ, so the density goes as its square."),
        ],
    )


@exercise("2.2/fence")
def fence(draw: Draw) -> Design:
    """Heard far away, safe close by."""
    kilometres, needed, limit = draw.number(20, 40, 5), draw.number(12, 20), 2.0

    def density(power: float, distance: float) -> float:
        return float(waves.density_at_distance(power, distance, gain=2))

    least = float(waves.power_density(needed * 1e-3 * np.sqrt(2))) / density(1, kilometres * 1e3)
    nearest = np.sqrt(density(least, 1) / limit)
    plot = int(np.ceil(1.15 * nearest))
    chosen = float(f"{1.1 * least:.3g}")

    def assess(power: float, fence: float) -> list[tuple[bool, str]]:
        field = 1e3 * waves.peak_field(density(power, kilometres * 1e3)) / np.sqrt(2)
        exposure = density(power, fence)
        weak = (
            ". The field is RMS, so the density is E²/η, with no ½."
            if abs(power / least - 0.5) <= 0.05
            else ""
        )
        doubled = exposure > limit and abs(power / least - 2) <= 0.2
        strong = ". Half of that power would do: only a hemisphere is filled." if doubled else ""
        return [
            (
                field >= needed,
                f"the field at {kilometres:g} km is {field:.4g} mV/m RMS (at least {needed:g}){weak}",
            ),
            (
                exposure <= limit,
                f"the density at the fence is {exposure:.4g} W/m² (at most {limit:g}){strong}",
            ),
            (fence <= plot, f"the fence is {fence:.4g} m from the antenna (at most {plot})"),
        ]

    return Design(
        "A VHF beacon on the ground spreads its power evenly over the hemisphere above it. Aircraft "
        f"{kilometres:g} km away need at least {needed:g} mV/m RMS. At its fence the average density must not "
        f"exceed {limit:g} W/m², and your land reaches {plot} m from the antenna. Choose the radiated `power` in W "
        "and the radius of the `fence` in m.",
        fields={"power": "W", "fence": "m"},
        assess=assess,
        answer={"power": chosen, "fence": plot},
        hint=r"$S = P/(2\pi r^2)$ at both distances. The aircraft set the least power, and the fence the greatest.",
        solution=rf"The aircraft need $P \ge 2\pi r^2 E_\text{{rms}}^2/\eta = {tex(least)}$ W. A fence at {plot} m "
        rf"allows $P \le 2\pi \times {plot}^2 \times {limit:g} = {tex(limit / density(1, plot))}$ W. "
        f"So {chosen:g} W will do, with the fence at {plot} m.",
    )


@exercise("2.2/integrate")
def integrate(draw: Draw) -> Code:
    """A power meter in NumPy."""
    amplitude = draw.number(2, 9)

    def radiated_power(field: Callable, r: float) -> float:
        return float(waves.power_through_sphere(lambda theta, phi: waves.power_density(field(theta)), r))

    def unweighted(field: Callable, r: float) -> float:
        theta = (np.arange(200) + 0.5) * np.pi / 200
        return float(2 * np.pi**2 * r**2 * waves.power_density(field(theta)).mean())

    def without_abs(field: Callable, r: float) -> complex:
        return complex(
            waves.power_through_sphere(lambda theta, phi: field(theta) ** 2 / (2 * units.ETA_0), r)
        )

    return Code(
        "Write `radiated_power(field, r)`. On a sphere of radius `r` metres in an antenna's far field, "
        "`field(theta)` gives the peak phasor in V/m, perhaps complex, for an array of angles in radians. "
        r"Nothing depends on $\phi$. Return the average power in W.",
        answer=radiated_power,
        trials=[
            (lambda theta: 5 * np.sin(theta), 10.0),
            (lambda theta: amplitude * (1 + np.cos(theta)), 3.0),
            (lambda theta: np.sin(theta) ** 2 * np.exp(2j * np.cos(theta)), 100.0),
        ],
        unit="W",
        hint=r"Cut $\theta$ into a few hundred rings, and add up $|E|^2/2\eta$ times the area of each. Use `abs`.",
        solution="""
        ```python
        def radiated_power(field, r):
            step = np.pi / 200
            theta = np.arange(step / 2, np.pi, step)
            density = abs(field(theta)) ** 2 / (2 * units.ETA_0)
            return np.sum(density * 2 * np.pi * r**2 * np.sin(theta) * step)
        ```
        """,
        traps=[
            (unweighted, "The area of a ring has a factor sin θ."),
            (
                lambda field, r: 2 * radiated_power(field, r),
                "The field is a peak value, so the density needs a ½.",
            ),
            (lambda field, r: radiated_power(field, 1), "The area of a ring has a factor r²."),
            (lambda field, r: radiated_power(field, r) * units.ETA_0, "Divide by η to get watts."),
            (lambda field, r: radiated_power(field, r) / (2 * np.pi), "A ring goes all the way round: 2π."),
            (
                lambda field, r: radiated_power(lambda theta: abs(field(theta)) ** 0.5, r),
                "Power goes as the square of the field.",
            ),
            (without_abs, "This field is complex. Take its size with abs before you square it."),
            (
                lambda field, r: radiated_power(lambda theta: field(theta).real, r),
                "The imaginary part of a phasor carries power too. Use abs.",
            ),
        ],
    )
