"""The exercises of lesson 6.1."""

import numpy as np

from antcourse import dipoles, matching, units
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise, tex


@exercise("6.1/longer-cable")
def longer_cable(draw: Draw) -> Choice:
    """A cure by cable."""
    return Choice(
        "A friend adds 20 m of 50 Ω coax to a 50 Ω feeder, and the VSWR at the transmitter falls from 3 to 1.6. "
        "No current flows on the outside of the cable. What has happened?",
        right=(
            "The cable turns part of both waves into heat.",
            "The echo pays the loss twice. The antenna is as badly matched as before, and gets less power.",
        ),
        wrong={
            "The new length transforms the antenna to nearer 50 "
            "Ω.": "Length alone turns the angle of Γ. It cannot change the size.",
            "The standing wave radiates from the cable.": "Both waves are inside the shield, and stay there.",
            "The meter now sits at a voltage "
            "minimum.": "VSWR compares maximum with minimum, and on a lossless line is the same everywhere.",
        },
        hint=r"What in $\Gamma(d) = \Gamma_Le^{-2\gamma d}$ can change $|\Gamma|$?",
    )


@exercise("6.1/delivered")
def delivered(draw: Draw) -> Number:
    """From return loss to watts."""
    watts, decibels = draw.number(20, 100, 10), draw.number(4, 8, 0.5)
    gamma = float(units.db_to_field(-decibels))
    answer = watts * units.mismatch_factor(gamma)
    return Number(
        f"An antenna has a return loss of {decibels:g} dB, and a wave of {watts:g} W arrives at it. How much "
        f"does it accept, in W?",
        answer=answer,
        unit="W",
        hint=r"Return loss is $-20\log|\Gamma|$, and the accepted share is $1 - |\Gamma|^2$.",
        solution=rf"$|\Gamma| = 10^{{-{decibels:g}/20}} = {gamma:.3f}$, a VSWR of {units.vswr(gamma):.3g}. It accepts "
        rf"${watts:g}\,(1 - {gamma**2:.3f}) = {tex(answer)}$ W.",
        traps=[
            (watts * (1 - gamma), "Γ is a ratio of voltages. Square it for power."),
            (watts * (1 - gamma**4), "Return loss is 20 log of |Γ|, not 10 log."),
            (watts - answer, "That is the power that comes back."),
        ],
    )


@exercise("6.1/constants")
def constants(draw: Draw) -> Number:
    """A cable from its constants."""
    ohms, nanohenries, picofarads = (
        draw.number(1, 3, 0.25),
        draw.number(250, 400, 10),
        draw.number(65, 100, 5),
    )
    line = matching.RLGCLine(ohms, nanohenries * 1e-9, 0, picofarads * 1e-12, length=30)
    answer, z0 = line.attenuation_db(100e6), float(line.characteristic_impedance(100e6).real)
    return Number(
        f"At 100 MHz a cable has $R$ = {ohms:g} Ω/m, $L$ = {nanohenries:g} nH/m, $C$ = {picofarads:g} pF/m and no $G$. "
        "What do 30 m of it lose into a matched load, in dB?",
        answer=answer,
        unit="dB",
        hint=r"$\omega L \gg R$, so find $Z_0 = \sqrt{L/C}$ and then $\alpha = R/2Z_0$, in nepers per metre.",
        solution=rf"$Z_0 = {tex(z0)}$ Ω and $\alpha = {tex(ohms / 2 / z0)}$ Np/m. Times 30 m and 8.686 dB/Np, "
        rf"that is {answer:.2f} dB.",
        traps=[
            (line.propagation(100e6).real * 30, "That is in nepers. Each is 8.686 dB."),
            (2 * answer, "The 8.686 already allows for power going as the square, and α is R over twice Z0."),
        ],
    )


@exercise("6.1/phase")
def phase(draw: Draw) -> Number:
    """A delay line."""
    centimetres, megahertz = draw.number(30, 60, 5), draw.choice([100, 146, 162, 174])
    line = matching.Line(50, centimetres / 100, velocity_factor=2.25**-0.5)
    guided = float(line.wavelength(megahertz * 1e6))
    answer = 360 * line.length / guided
    return Number(
        rf"A matched cable is {centimetres:g} cm long, and filled with polyethylene ($\varepsilon_r$ = 2.25). "
        rf"By how many "
        f"degrees does its output lag its input at {megahertz} MHz?",
        answer=answer,
        unit="°",
        period=360,
        hint=r"Find the delay $\ell/v$. Each period of it is 360°.",
        solution=rf"$v = c/1.5$, so the delay is {line.length / guided / megahertz * 1e3:.3g} ns and "
        rf"$\lambda_g$ = {guided:.4g} m. "
        rf"The lag is $360°\,\ell/\lambda_g$ = {answer:.4g}°.",
        traps=[
            (answer / 1.5, "That is the lag in air. The wave is slower in polyethylene."),
            (answer * 1.5, "The speed falls by the square root of the permittivity."),
            (answer * 2, "That is there and back, as for an echo."),
        ],
    )


@exercise("6.1/input-power")
def input_power(draw: Draw) -> Number:
    """The generator's view."""
    volts, load = draw.number(20, 60, 10), draw.number(250, 450, 50)
    seen = float(matching.Line.quarter_wave(75, 1e8).input_impedance(load, 1e8).real)

    def watts_in(ohms: float) -> float:
        return float(dipoles.series_circuit(volts, ohms, 50).radiated_power)

    amperes = float(abs(dipoles.series_circuit(volts, seen, 50).current))
    return Number(
        f"A generator of {volts:g} V peak, with 50 Ω inside, feeds a {load:g} Ω antenna through a quarter of "
        f"a wavelength "
        "of lossless 75 Ω line. What power reaches the antenna, in W?",
        answer=watts_in(seen),
        unit="W",
        hint=r"As $\tan\beta\ell \to \infty$, $Z_\text{in} \to Z_0^2/Z_L$. Find the input current. A lossless "
        r"line passes on all that it takes.",
        solution=rf"$Z_\text{{in}} = 75^2/{load:g} = {tex(seen)}$ Ω, so $I = {tex(amperes)}$ A and "
        rf"$P = \frac12|I|^2R_\text{{in}} = {tex(watts_in(seen))}$ W.",
        traps=[
            (
                watts_in(load),
                "The generator sees the line's input impedance, not the antenna's.",
            ),
            (watts_in(75), "A line looks like Z0 only when it is matched."),
            (amperes**2 * load / 2, "That current flows at the input. The antenna's is different."),
        ],
    )


@exercise("6.1/find-the-load")
def find_the_load(draw: Draw) -> Number:
    """A slotted line."""
    vswr, minimum = draw.number(2, 4, 0.5), draw.choice([0.08, 0.1, 0.15, 0.18, 0.32, 0.35, 0.4])
    answer = complex(matching.load_from_standing_wave(vswr, minimum))
    return Number(
        f"On a lossless 50 Ω line the VSWR is {vswr:g}, and the first voltage minimum is {minimum:g} λg from the load. "
        "What is the load's complex impedance, in Ω?",
        answer=answer,
        unit="Ω",
        hint=r"At the minimum $Z = Z_0/s$. Go from there to the load: use the formula for $Z_\text{in}$ with "
        r"a negative length.",
        solution=rf"With $t = \tan\beta d = {tex(np.tan(2 * np.pi * minimum))}$, $Z_L = Z_0(1 - jst)/(s - jt) "
        rf"= {tex(answer, 3)}$ Ω.",
        traps=[
            (answer.conjugate(), "You moved towards the generator. The load lies the other way."),
            (
                matching.load_from_standing_wave(vswr, minimum + 0.25),
                "At a minimum the impedance is Z0/s, not Z0·s.",
            ),
        ],
    )


@exercise("6.1/lossy-line")
def lossy_line(draw: Draw) -> Code:
    """Any line, any load."""

    def input_impedance(load: complex, z0: float, wavelengths: float, loss_db: float) -> complex:
        return complex(
            matching.Line(z0, wavelengths, loss_db_per_m=loss_db / wavelengths).input_impedance(load, units.C)
        )

    return Code(
        "Write `input_impedance(load, z0, wavelengths, loss_db)`, in ohms, for a line that is so many of its own "
        "wavelengths long, and loses `loss_db` in all when it is matched.",
        answer=input_impedance,
        trials=[
            (73 + 42.5j, 50.0, 0.1, 0.0),
            (draw.number(100, 300), 75.0, 1.3, 2.0),
            (0.0, 50.0, 0.2, draw.number(1, 4)),
        ],
        unit="Ω",
        hint=r"$\gamma\ell$ is the loss in nepers plus $j$ times the length in radians. `np.tanh` takes "
        r"complex numbers.",
        solution="""
        ```python
        def input_impedance(load, z0, wavelengths, loss_db):
            t = np.tanh(loss_db / 8.686 + 2j * np.pi * wavelengths)
            return z0 * (load + z0 * t) / (z0 + load * t)
        ```
        """,
        traps=[
            (
                lambda load, z0, n, db: input_impedance(load, z0, n, db * 8.686),
                "The loss must be in nepers: divide by 8.686.",
            ),
            (lambda load, z0, n, db: input_impedance(load, z0, n, 0), "You left out the loss."),
            (
                lambda load, z0, n, db: input_impedance(load, z0, n, 2 * db),
                "A neper is 8.686 dB, not 4.343. And tanh already counts the way back.",
            ),
            (
                lambda load, z0, n, db: input_impedance(load, z0, n, db / 2),
                "That is half of the loss. The echo pays loss_db on the way out, and again on the way back.",
            ),
            (
                lambda load, z0, n, db: input_impedance(load, z0, n, db * n),
                "loss_db is for the whole line, not for each wavelength.",
            ),
            (
                lambda load, z0, n, db: input_impedance(load, z0, n / (2 * np.pi), db),
                "Each wavelength is 2π radians.",
            ),
            (
                lambda load, z0, n, db: input_impedance(load, z0, 2 * n, db),
                "It is Γ that turns by 2βℓ. The tanh takes βℓ, once.",
            ),
            (
                lambda load, z0, n, db: input_impedance(load, z0, -n % 1, db),
                "You moved towards the load. With γ = α + jβ, the phase has a plus sign.",
            ),
        ],
    )
