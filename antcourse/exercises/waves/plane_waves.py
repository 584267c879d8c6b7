"""The exercises of lesson 2.1."""

from collections.abc import Callable

import numpy as np

from antcourse import units, waves
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex


@exercise("2.1/plates")
def plates(draw: Draw) -> Number:
    """Current through an insulator."""
    side, gap, permittivity = draw.number(10, 30, 2), draw.choice([0.4, 0.8, 1.6]), draw.number(3, 4.6, 0.2)
    volts, megahertz = draw.number(2, 9), draw.number(10, 50, 5)
    area, omega = (side / 1e3) ** 2, 2 * np.pi * megahertz * 1e6
    current = 1e3 * abs(waves.displacement_current(volts, area, gap / 1e3, megahertz * 1e6, permittivity))
    return Number(
        f"Two square pads, {side:g} mm on a side, face each other through {gap:g} mm of circuit board with "
        rf"$\varepsilon_r = {permittivity:g}$. The voltage between them is {volts:g} V peak at {megahertz:g} MHz. "
        "What is the peak displacement current through the board, in mA? Neglect fringing.",
        answer=current,
        unit="mA",
        hint=r"The field is $V/d$. Multiply by $\omega\varepsilon_r\varepsilon_0$ for the density, then by the area.",
        solution=rf"$E = V/d = {tex(volts / gap * 1e3)}$ V/m, so $\omega\varepsilon E A = {tex(omega)} \times "
        rf"{permittivity:g} \times {tex(units.EPSILON_0)} \times {tex(volts / gap * 1e3)} \times {tex(area)}$ A, "
        rf"which is {current:.4g} mA. It is the $\omega CV$ of circuit theory.",
        traps=[
            (current / permittivity, "That is for an air gap. The permittivity is εr times ε0."),
            (current / (2 * np.pi), "A time derivative brings out ω = 2πf, not f."),
            (current / area, "That is the density, per square metre. Multiply by the area of a pad."),
        ],
    )


@exercise("2.1/phase-constant")
def phase_constant(draw: Draw) -> Number:
    """Radians per metre."""
    megahertz, permittivity = draw.choice([433, 868, 915, 1575, 2440]), draw.number(2.1, 3.5, 0.1)
    wave = waves.PlaneWave(megahertz * 1e6, relative_permittivity=permittivity)
    in_air = units.wavenumber(wave.frequency)
    return Number(
        rf"A wave at {megahertz} MHz crosses a plastic cover with $\varepsilon_r = {permittivity:g}$. Find its "
        "wavelength there, and from that its phase constant $k$. Give $k$ in rad/m.",
        answer=wave.wavenumber,
        unit="rad/m",
        hint=r"The frequency is the same as in air. The speed is $c/\sqrt{\varepsilon_r}$.",
        solution=rf"$v = c/\sqrt{{{permittivity:g}}} = {tex(wave.speed)}$ m/s, so $\lambda = v/f = "
        rf"{tex(wave.wavelength)}$ m and $k = 2\pi/\lambda = {tex(wave.wavenumber)}$ rad/m.",
        traps=[
            (in_air, "That is k in air. The plastic slows the wave and shortens it."),
            (in_air * permittivity, "The speed falls by the square root of εr, not by εr itself."),
            (in_air / permittivity**0.5, "A slower wave is shorter, so it has more radians in a metre."),
            (wave.wavelength, "That is the wavelength in metres. One more step: k = 2π/λ."),
        ],
    )


@exercise("2.1/trial-solution")
def trial_solution(draw: Draw) -> Choice:
    """Put it to the test."""
    return Choice(
        r"Someone proposes $E_x = E_0\sin(\omega t + kz)$ in a lossless medium, "
        r"with $k = \omega\sqrt{\mu\varepsilon}$. "
        r"Which $H_y$ makes it satisfy both $\varepsilon\,\partial E_x/\partial t = -\partial H_y/\partial z$ and "
        r"$\mu\,\partial H_y/\partial t = -\partial E_x/\partial z$?",
        right=(
            r"$-E_0\sqrt{\varepsilon/\mu}\,\sin(\omega t + kz)$",
            "Both sides of the first equation are then ωεE₀·cos(ωt + kz), and of the second −kE₀·cos(ωt + kz). "
            "The wave goes towards −z, so H is reversed.",
        ),
        wrong={
            r"$+E_0\sqrt{\varepsilon/\mu}\,\sin(\omega t + kz)$": (
                "The two sides come out with opposite signs. With ωt + kz the wave goes towards −z, and "
                "E × H must point that way."
            ),
            r"$-E_0\sqrt{\varepsilon/\mu}\,\cos(\omega t + kz)$": (
                "One side is then a sine and the other a cosine. E and H are at right angles in space, but "
                "in step in time."
            ),
            r"$-E_0\sqrt{\mu/\varepsilon}\,\sin(\omega t + kz)$": (
                "That multiplies E by the impedance. √(μ/ε) is in ohms, so V/m must be divided by it to give A/m."
            ),
        },
        hint=r"Differentiate each candidate, and use $k/\omega = \sqrt{\mu\varepsilon}$. Which way is the wave going?",
    )


@exercise("2.1/crest")
def crest(draw: Draw) -> Number:
    """Follow a crest."""
    omega, sign = draw.number(2, 6), draw.choice(["+", "-"])
    k = round(omega * draw.number(5, 9, 0.5), 1)
    wave = waves.PlaneWave(omega * 1e9 / (2 * np.pi), relative_permittivity=(k * units.C / omega / 1e9) ** 2)
    velocity = wave.speed * (-1 if sign == "+" else 1)
    return Number(
        rf"In a certain solid, $E_x = 5\cos({omega:g}\times10^9\,t {sign} {k:g}\,z)$ V/m, with $t$ in seconds and "
        "$z$ in metres. What is the velocity $dz/dt$ of a crest, with its sign? Answer in m/s.",
        answer=velocity,
        unit="m/s",
        hint="On a crest the argument of the cosine stays the same. Set its time derivative to zero.",
        solution=rf"${omega:g}\times10^9 {sign} {k:g}\,dz/dt = 0$, so $dz/dt = {tex(velocity)}$ m/s: "
        f"the wave travels towards ${'+' if velocity > 0 else '-'}z$. If the solid is not magnetic, "
        rf"its $\varepsilon_r$ is $(c/v)^2 = {wave.relative_permittivity:.3g}$.",
        traps=[
            (-velocity, "As t grows, which way must z move to keep the argument of the cosine fixed?"),
            (np.sign(velocity) * units.C, "That is the speed in a vacuum. Here it is ω/k."),
            (velocity / (2 * np.pi), "The coefficients are ω and k, and each has its 2π already: v = ω/k."),
        ],
    )


@exercise("2.1/h-from-e")
def h_from_e(draw: Draw) -> Number:
    """The other half of the wave."""
    field, permittivity = draw.number(3, 12), draw.choice([2.25, 2.5, 3, 5, 6, 9])
    wave = waves.PlaneWave(1e9, (0, field, 0), relative_permittivity=permittivity)
    h_x = 1e3 * wave.h()[0].real
    return Number(
        rf"A plane wave travels towards $+z$ in a lossless, non-magnetic medium "
        rf"with $\varepsilon_r = {permittivity:g}$. "
        f"At one place and instant its electric field is {field:g} V/m along $+y$. What is $H_x$ there and then, "
        "with its sign, in mA/m?",
        answer=h_x,
        unit="mA/m",
        hint=r"$\mathbf{H} = \hat{\mathbf{k}}\times\mathbf{E}/\eta$, with the $\eta$ of this medium.",
        solution=rf"$\eta = 376.7/\sqrt{{{permittivity:g}}} = {tex(wave.impedance)}$ Ω and "
        r"$\hat{\mathbf{z}}\times\hat{\mathbf{y}} = -\hat{\mathbf{x}}$, so "
        rf"$H_x = -{field:g}/{tex(wave.impedance)}$ A/m, or ${tex(h_x)}$ mA/m.",
        traps=[
            (-h_x, "With that sign E × H points towards −z. The cross product of z with y is −x."),
            (h_x / permittivity**0.5, "That uses the impedance of a vacuum. Here it is lower, by √εr."),
            (h_x / permittivity, "The impedance is √(μ/ε), so a greater permittivity lowers it."),
            (h_x * wave.impedance**2, "Divide E by the impedance, as you would a voltage to find a current."),
        ],
    )


@exercise("2.1/ceramic")
def ceramic(draw: Draw) -> Design:
    """Shrink a patch."""
    megahertz, room = draw.choice([868, 915, 1176, 1228]), draw.number(24, 40, 2)

    def inside(permittivity: float) -> waves.PlaneWave:
        return waves.PlaneWave(megahertz * 1e6, relative_permittivity=permittivity)

    least = float(units.wavelength(megahertz * 1e6) / 2 / (room / 1e3)) ** 2
    floor = int(inside(1.3 * least).impedance)
    chosen = round(1.15 * least)
    length = round(inside(chosen).wavelength / 2 * 1e3, 1)

    def assess(permittivity: float, length: float) -> list[tuple[bool, str]]:
        wave = inside(permittivity)
        fraction = length / 1e3 / wave.wavelength
        met, why = abs(fraction - 0.5) <= 0.01, ""
        if not met and abs(fraction * np.sqrt(permittivity) - 0.5) <= 0.01:
            why = ". The wavelength shrinks by the square root of εr, not by εr itself."
        return [
            (met, f"the patch is {fraction:.3f} wavelengths long (0.49 to 0.51){why}"),
            (length <= room, f"it takes {length:.4g} mm (at most {room:g} mm)"),
            (
                wave.impedance >= floor,
                f"the ceramic's impedance is {wave.impedance:.4g} Ω (at least {floor} Ω)",
            ),
        ]

    return Design(
        f"A patch antenna for {megahertz} MHz must be half a wavelength long, to within 2 %, measured in the "
        f"ceramic under it. You have room for {room:g} mm. The more the ceramic differs from air, the narrower "
        f"the patch's band, so keep its intrinsic impedance at {floor} Ω or more. Choose the relative "
        "`permittivity`, and the `length` in mm.",
        fields={"permittivity": "", "length": "mm"},
        assess=assess,
        answer={"permittivity": chosen, "length": length},
        hint=r"Both $\lambda$ and $\eta$ fall as $1/\sqrt{\varepsilon_r}$. One sets the least $\varepsilon_r$, and "
        "the other the greatest.",
        solution=rf"To fit, $\varepsilon_r \ge (\lambda_0/2L)^2 = {least:.3g}$. For the impedance, "
        rf"$\varepsilon_r \le (376.7/{floor})^2 = {(units.ETA_0 / floor) ** 2:.3g}$. Take {chosen}: half a "
        f"wavelength is then {length:g} mm.",
    )


@exercise("2.1/any-direction")
def any_direction(draw: Draw) -> Code:
    """H anywhere."""

    def magnetic_field(e0: np.ndarray, k_hat: np.ndarray, frequency: float, point: np.ndarray) -> np.ndarray:
        return waves.PlaneWave(frequency, tuple(e0), tuple(k_hat)).h(point)

    def at(wrong_point: Callable[..., np.ndarray]) -> Callable[..., np.ndarray]:
        return lambda e0, k_hat, f, point: magnetic_field(e0, k_hat, f, wrong_point(k_hat, point))

    return Code(
        "Write `magnetic_field(e0, k_hat, frequency, point)` for a plane wave in a vacuum. `e0` is the phasor "
        r"$\mathbf{E}$ at the origin in V/m, `k_hat` the unit vector of travel, and `point` a position in metres, "
        r"all NumPy vectors. The frequency is in Hz. Return the phasor $\mathbf{H}$ at the point, in A/m.",
        answer=magnetic_field,
        trials=[
            (np.array([1.0, 0, 0]), np.array([0, 0, 1.0]), 100e6, np.array([0, 0, 0.4])),
            (np.array([0, 0, 2j]), np.array([-1.0, 0, 0]), 150e6, np.array([0.3, 1.2, 0])),
            (
                np.array([4.0, -3.0, 1j]),
                np.array([0.6, 0.8, 0]),
                50e6,
                np.array([1, draw.number(0.2, 1, 0.2), 2]),
            ),
        ],
        unit="A/m",
        hint="The distance travelled is `k_hat @ point`. Delay the phasor by it, and use `np.cross`.",
        solution="""
        ```python
        def magnetic_field(e0, k_hat, frequency, point):
            k = 2 * np.pi * frequency / units.C
            e = e0 * np.exp(-1j * k * (k_hat @ point))
            return np.cross(k_hat, e) / units.ETA_0
        ```
        """,
        traps=[
            (
                at(lambda k_hat, point: -point),
                "The phase runs the wrong way. With exp(+jωt), a wave that has travelled s has exp(−jks).",
            ),
            (
                lambda *given: -magnetic_field(*given),
                "The cross product is in the wrong order: k comes first.",
            ),
            (lambda *given: magnetic_field(*given) * units.ETA_0**2, "Divide by η; you have multiplied."),
            (lambda *given: magnetic_field(*given) * units.ETA_0, "That is in V/m. Divide by η."),
            (
                at(lambda k_hat, point: 0 * point),
                "That is H at the origin. Delay it by the distance that the wave has travelled.",
            ),
            (
                at(lambda k_hat, point: point / (2 * np.pi)),
                "The phase constant is 2πf/c, not f/c.",
            ),
            (
                at(lambda k_hat, point: k_hat * np.linalg.norm(point)),
                "The wavefronts are planes, so only the distance along the direction of travel counts.",
            ),
        ],
    )
