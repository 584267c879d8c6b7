"""The exercises of lesson 3.3."""

import numpy as np

from antcourse import dipoles, units, waves
from antcourse.dipoles import Dipole, SeriesRLC
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("3.3/wire-to-tube")
def wire_to_tube(draw: Draw) -> Choice:
    """A sturdier copy."""
    return Choice(
        "A thin wire dipole resonates at just the frequency you want. You copy it, at the same length, in thick "
        "tube. What does the copy do?",
        right=(
            "It resonates at a lower frequency, and has a wider band.",
            "Thick arms resonate at a smaller share of a wavelength, and their lower Zc means a lower Q.",
        ),
        wrong={
            "It resonates at the same frequency, since any dipole is cut to 95 % of a half-wave.": (
                "No shortening factor is universal. It depends on the radius."
            ),
            "It has a narrower band, since less copper loss means a higher Q.": (
                "Radiation sets this Q, not heat. The tube stores less energy for the same radiation."
            ),
            "It resonates at a higher frequency, and has a wider band.": (
                "A thicker dipole needs more shortening, so the copy is too long and resonates low."
            ),
        },
        hint="What does the radius do to Zc, and so to the slope of the reactance?",
    )


@exercise("3.3/vswr")
def vswr(draw: Draw) -> Number:
    """Cut a little long."""
    impedance, z0 = complex(draw.number(78, 90), draw.number(30, 55)), draw.choice([50, 75])
    reflection = units.reflection_coefficient(impedance, z0)
    return Number(
        f"A dipole measures ${tex(impedance)}$ Ω. What is its VSWR on a {z0} Ω feeder, as a plain ratio?",
        answer=units.vswr(reflection),
        unit="",
        hint=r"Find the sizes of $Z - Z_0$ and $Z + Z_0$ as complex numbers.",
        solution=rf"$|\Gamma| = {tex(abs(impedance - z0))}/{tex(abs(impedance + z0))} = {tex(abs(reflection))}$, "
        rf"so the VSWR is $(1 + |\Gamma|)/(1 - |\Gamma|) = {tex(units.vswr(reflection), 3)}$.",
        traps=[
            (impedance.real / z0, "The reactance reflects too."),
            (abs(impedance) / z0, "|Z|/Z₀ is the VSWR only of a pure resistance. Go by way of Γ."),
            (abs(reflection), "That is |Γ|. One more step."),
        ],
    )


@exercise("3.3/power-split")
def power_split(draw: Draw) -> Number:
    """Where the generator's power goes."""
    volts, radiation, loss = draw.number(40, 120, 10), draw.number(30, 44, 2), draw.number(6, 16, 2)
    total = radiation + loss
    circuit = dipoles.series_circuit(volts, total - 80j, total + 80j, waves.efficiency(radiation, loss))
    answer = circuit.radiated_power
    return Number(
        rf"An antenna has $R_\text{{rad}} = {radiation:g}$ Ω, $R_\text{{loss}} = {loss:g}$ Ω and $X = -80$ Ω. A "
        f"generator of {volts:g} V peak is conjugate-matched to it. How many watts (W) are radiated?",
        answer=answer,
        unit="W",
        hint="The reactances cancel, and the generator's resistance equals the antenna's whole resistance.",
        solution=rf"$R_g = {total:g}$ Ω, so the antenna accepts $|V_g|^2/8R_g = {tex(circuit.terminal_power)}$ W, and "
        rf"as much again heats $R_g$. Of the antenna's half, ${radiation:g}/{total:g}$ is radiated: {answer:.3g} W.",
        traps=[
            (circuit.terminal_power, "That is all that the antenna accepts. Some of it becomes heat."),
            (
                2 * answer,
                "The voltage is a peak value, so the antenna accepts V²/8Rg. With RMS it would be V²/4Rg.",
            ),
            (
                2 * circuit.terminal_power,
                "That is all that the source supplies. Half of it never leaves the generator.",
            ),
        ],
    )


@exercise("3.3/open-line-capacitor")
def open_line_capacitor(draw: Draw) -> Number:
    """A dummy antenna."""
    megahertz, millimetres = draw.choice([28, 50, 70, 100, 145]), draw.number(1, 4)
    frequency, radius = megahertz * 1e6, millimetres * 1e-3
    length = round(dipoles.resonant_length(frequency, radius), 2)
    circuit, line = (
        SeriesRLC.from_open_line(length, radius, frequency, 72),
        dipoles.average_impedance(length, radius),
    )
    answer = circuit.capacitance * 1e12
    return Number(
        f"A dipole {length:g} m long and {millimetres:g} mm in radius resonates at {megahertz:g} MHz, with 72 Ω. You "
        "want a series RLC circuit to stand in for it on the bench. By the open-line model, what is its C, in pF?",
        answer=answer,
        unit="pF",
        hint=r"Find $Z_c$ first, with the length and the radius in the same unit.",
        solution=rf"$Z_c = {tex(line)}$ Ω, so $C = 2/(\pi^2f_0Z_c) = {tex(answer)}$ pF. The coil is $Z_c/8f_0 = "
        rf"{tex(circuit.inductance * 1e6)}$ µH, and $Q = \pi Z_c/4R = {tex(circuit.q, 3)}$.",
        traps=[
            (
                answer * line / dipoles.average_impedance(length, 2 * radius),
                "Near resonance the logarithm is of ℓ/a. The one with ℓ/2a is for short dipoles.",
            ),
            (answer * np.pi / 4, "You took Zc for the coil's reactance. That is πZc/4, from the slope of X."),
            (answer / (2 * np.pi), "The formula takes f₀ in hertz, not ω₀."),
        ],
    )


@exercise("3.3/which-bandwidth")
def which_bandwidth(draw: Draw) -> Number:
    """Half power, with a real generator."""
    megahertz, nanohenries = draw.number(120, 180, 10), draw.number(600, 900, 50)
    omega = 2e6 * np.pi * megahertz
    q = SeriesRLC(72, nanohenries * 1e-9, 1e9 / (omega**2 * nanohenries)).q
    answer = megahertz * waves.fractional_bandwidth(q, units.vswr(np.sqrt(0.5)))
    return Number(
        f"Near its resonance at {megahertz:g} MHz, a dipole behaves as 72 Ω in series with {nanohenries:g} nH and a "
        "capacitor. A 72 Ω generator drives it. How wide, in MHz, is the band in which it accepts at least half of "
        "the available power?",
        answer=answer,
        unit="MHz",
        hint="Find the unloaded Q. Then ask how much resistance is in the whole loop.",
        solution=rf"$Q = \omega_0L/R = {tex(q)}$. The generator doubles the loop's resistance, so the band is "
        rf"$2f_0/Q = {tex(answer, 3)}$ MHz.",
        traps=[
            (answer / 2, "That is for an ideal voltage source. The generator's resistance halves the Q."),
            (
                megahertz * waves.fractional_bandwidth(q),
                "That is the band for a VSWR of 2, a stricter limit.",
            ),
        ],
    )


@exercise("3.3/best-vswr")
def best_vswr(draw: Draw) -> Number:
    """The best that any network could do."""
    q, percent = draw.number(24, 40, 2), draw.number(8, 14)
    reflection = dipoles.fano_reflection(q, percent / 100)
    return Number(
        f"An antenna with an unloaded Q of {q:g} must cover a band {percent:g} % wide. What is the lowest VSWR that a "
        "lossless network could hold right across it, as a plain ratio?",
        answer=units.vswr(reflection),
        unit="",
        hint=r"Bode–Fano gives $|\Gamma|$. $B$ is a fraction, not a percentage.",
        solution=rf"$|\Gamma| \ge e^{{-\pi/({q:g} \times {percent / 100:g})}} = {tex(reflection)}$, which is a VSWR "
        f"of {units.vswr(reflection):.3g}.",
        traps=[
            (reflection, "That is |Γ|. Turn it into a VSWR."),
            (
                units.vswr(reflection**2),
                "The limit takes the unloaded Q and the whole band, and gives |Γ| itself.",
            ),
        ],
    )


@exercise("3.3/cut-a-dipole")
def cut_a_dipole(draw: Draw) -> Design:
    """Trim it to resonance."""
    megahertz, percent = draw.number(136, 160, 2), draw.choice([11, 12, 13])
    frequency, good_radius = megahertz * 1e6, 8.0
    edges = frequency * (1 + percent / 200 * np.array([-1, 0, 1]))
    good_length = round(dipoles.resonant_length(frequency, good_radius * 1e-3, solved=True), 3)

    def assess(length: float, radius: float) -> list[tuple[bool, str]]:
        if not (0.3 <= length <= 2 and 0.1 <= radius <= 10):
            raise ValueError("the length must be from 0.3 to 2 m, and the radius from 0.1 to 10 mm")
        impedance = Dipole(length, radius * 1e-3).wires().impedance(edges)
        worst, reactance = units.vswr(units.reflection_coefficient(impedance, 75)).max(), impedance[1].imag
        why = (
            f". It is too {'long' if reactance > 0 else 'short'}."
            if abs(reactance) > 5 and length < 1.4 * good_length
            else ""
        )
        return [
            (
                abs(reactance) <= 5,
                f"X at {megahertz:g} MHz is {reactance:+.1f} Ω, and must be within 5 Ω of zero{why}",
            ),
            (worst <= 2, f"the VSWR at the worse edge of the band is {worst:.2f}, and may be 2"),
        ]

    return Design(
        f"Cut a dipole that resonates at {megahertz:g} MHz, to within 5 Ω of reactance, and keeps its VSWR on 75 Ω "
        f"under 2 across a band {percent} % wide about that frequency. Give its `length` in m and its `radius` in "
        "mm, up to 10 mm. The wire solver is the judge, and the sweep lab is your test bench.",
        fields={"length": "m", "radius": "mm"},
        assess=assess,
        answer={"length": good_length, "radius": good_radius},
        hint="Choose the radius for the band first, and then trim. A positive reactance means too long.",
        solution=rf"A VSWR of 2 holds over about $0.707/Q$, so $Q$ must be below {70.7 / percent:.1f}. That takes "
        f"a tube. With a radius of {good_radius:g} mm it resonates at {good_length:g} m, which is "
        f"{good_length / units.wavelength(frequency):.3f}λ.",
    )
