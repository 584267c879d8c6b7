"""The exercises of lesson 6.2."""

from collections.abc import Callable
from typing import Any

import numpy as np

from antcourse import matching, units
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise, tex


@exercise("6.2/what-is-inside")
def what_is_inside(draw: Draw) -> Choice:
    """A sealed box."""
    return Choice(
        "A two-port has $S_{11} = S_{22} = 0.6$ and $S_{21} = S_{12} = j0.8$. What is it?",
        right=(
            "Reciprocal and lossless.",
            "S is symmetric, 0.6² + 0.8² = 1, and the cross terms 0.6·j0.8 and −j0.8·0.6 cancel.",
        ),
        wrong={
            "Reciprocal, but lossy.": "What does not get through comes back: 64 % and 36 %. None is heat.",
            "Lossless, but not reciprocal.": "Reciprocity asks for S = its transpose, with no conjugate.",
            "Active, since 0.6 + 0.8 is more than 1.": "Powers add, and they are the squares of the waves.",
        },
        hint="Compare $S$ with its transpose. Then test the length of each column, and their product.",
    )


@exercise("6.2/marker")
def marker(draw: Draw) -> Number:
    """Reading a marker."""
    vswr, degrees = draw.number(2, 4, 0.5), draw.choice([-130, -110, -60, 40, 70, 120])
    gamma = units.reflection_coefficient(50 * vswr) * np.exp(1j * np.radians(degrees))
    answer = complex(matching.impedance_from_reflection(gamma))
    return Number(
        f"On a 50 Ω analyser, a marker lies on the circle of VSWR {vswr:g}, with Γ at an angle of {degrees}°. "
        f"What is the "
        "complex impedance, in Ω?",
        answer=answer,
        unit="Ω",
        hint=r"$|\Gamma| = (s - 1)/(s + 1)$, and $z = (1 + \Gamma)/(1 - \Gamma)$.",
        solution=rf"$\Gamma = {tex(complex(gamma), 3)}$, so $z = {tex(answer / 50, 3)}$ and $Z = {tex(answer, 3)}$ Ω.",
        traps=[
            (answer / 50, "That is normalised. Multiply by 50 Ω."),
            (2500 / answer, "That is the opposite point of the chart: check the sign of Γ."),
        ],
    )


@exercise("6.2/along-the-line")
def along_the_line(draw: Draw) -> Number:
    """Round the chart."""
    load, length = (
        complex(draw.number(80, 150, 10), draw.number(30, 70, 10)),
        draw.choice([0.08, 0.1, 0.15, 0.18, 0.2]),
    )

    def admittance(wavelengths: float) -> complex:
        return complex(50 / matching.Line(50, wavelengths).input_impedance(load, units.C))

    answer, gamma = admittance(length), units.reflection_coefficient(load)
    return Number(
        f"A load of ${tex(load)}$ Ω ends {length:g} λg of lossless 50 Ω line. What is the normalised "
        f"admittance $g + jb$ at "
        "the input, as a plain complex number? A careful reading of the chart is close enough.",
        answer=answer,
        unit="",
        tolerance=0.05 * abs(answer),
        hint="Turn clockwise by 720° for each wavelength, and then by a further half turn for admittance.",
        solution=rf"$\Gamma_L$ is {abs(gamma):.3f} at {np.angle(gamma, deg=True):.1f}°. Turn it back by "
        rf"{720 * length:.4g}°, where "
        f"$z = {tex(1 / answer, 3)}$. Opposite that, $y = {tex(answer, 3)}$.",
        traps=[
            (1 / answer, "That is the impedance. The admittance is half a turn away."),
            (admittance(length / 2), "Γ turns by twice the electrical length."),
            (admittance(0.5 - length), "Towards the generator is clockwise."),
        ],
    )


@exercise("6.2/shunt-move")
def shunt_move(draw: Draw) -> Number:
    """Down to the axis."""
    load, megahertz = complex(draw.number(20, 40, 5), draw.number(45, 80, 5)), draw.choice([50, 146, 433])
    y = 50 / load

    def picofarads_to_cancel(reactance: Any) -> float:
        capacitor: Any = matching.part_with_reactance(-reactance, megahertz * 1e6)
        return float(1e12 * capacitor.capacitance)

    answer = picofarads_to_cancel(matching.parallel_equivalent(load)[1])
    return Number(
        f"An antenna has ${tex(load)}$ Ω at {megahertz} MHz. What capacitor *across* it makes it a pure "
        "resistance, in pF?",
        answer=answer,
        unit="pF",
        hint="Parts in parallel add as admittances. Find $y = 1/z$, and cancel its imaginary part.",
        solution=rf"On 50 Ω, $y = 1/z = {tex(y, 3)}$. The capacitor must add $b = \omega CZ_0 = {-y.imag:.3f}$, so "
        f"$C = {tex(answer)}$ pF. The point follows its green circle to the axis, at {50 / y.real:.0f} Ω.",
        traps=[
            (
                picofarads_to_cancel(load.imag),
                "That cancels X, as a series capacitor would. A shunt one cancels B.",
            )
        ],
    )


@exercise("6.2/loaded")
def loaded(draw: Draw) -> Number:
    """A load on the far port."""
    s11, s21, s22, ohms = (
        draw.number(0.05, 0.15, 0.05),
        draw.number(0.6, 0.7, 0.05),
        draw.number(0.2, 0.3, 0.05),
        draw.number(150, 450, 100),
    )
    gamma = float(units.reflection_coefficient(ohms).real)
    answer = float(matching.input_reflection([[s11, s21], [s21, s22]], gamma).real)
    return Number(
        f"With 50 Ω references, a reciprocal two-port has $S_{{11}}$ = {s11:g}, $S_{{21}}$ = {s21:g} and "
        f"$S_{{22}}$ = {s22:g}. "
        f"Port 2 feeds a {ohms:g} Ω antenna. What is the reflection coefficient at port 1, as a plain number?",
        answer=answer,
        unit="",
        hint="Find the antenna's Γ. Its echo goes through twice, and bounces off port 2 as well.",
        solution=rf"$\Gamma_L = {gamma:.3f}$, so $\Gamma_\text{{in}} = {s11:g} + {s21:g}^2\Gamma_L/(1 - "
        rf"{s22:g}\,\Gamma_L) = {answer:.3f}$.",
        traps=[
            (s11, "It is S11 only when port 2 is matched."),
            (s11 + s21**2 * gamma, "You left out the repeated bounces between port 2 and the load."),
        ],
    )


@exercise("6.2/s-to-z")
def s_to_z(draw: Draw) -> Number:
    """Back to ohms."""
    s11, s21 = draw.number(0.1, 0.3, 0.05), draw.number(0.4, 0.6, 0.05)
    s = [[s11, s21], [s21, 0]]
    answer = float(matching.z_from_s(s, (50, 75))[1, 0].real)
    return Number(
        f"With references of 50 Ω at port 1 and 75 Ω at port 2, a two-port has $S_{{11}}$ = {s11:g}, "
        f"$S_{{21}} = S_{{12}}$ = {s21:g} "
        "and $S_{22}$ = 0. What is $Z_{21}$, in Ω?",
        answer=answer,
        unit="Ω",
        hint="Find Δ first. Both references appear in $Z_{21}$.",
        solution=rf"$\Delta = 1 - {s11:g} - {s21:g}^2 = {1 - s11 - s21**2:.4g}$, and $Z_{{21}} = "
        rf"2\sqrt{{50\times75}}\,S_{{21}}/\Delta = {tex(answer)}$ Ω.",
        traps=[
            (matching.z_from_s(s, ohms)[1, 0].real, "Use the geometric mean of the two references.")
            for ohms in (50, 75)
        ]
        + [
            (
                answer / (50 * 75) ** 0.5,
                "That is normalised. Multiply by the geometric mean of the references.",
            )
        ],
    )


@exercise("6.2/z-to-s")
def z_to_s(draw: Draw) -> Code:
    """Any number of ports."""

    def s_matrix(z: Any, references: Any) -> Any:
        return matching.s_from_z(z, references)

    def miswritten(formula: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
        return lambda z, references: formula(z / np.sqrt(np.outer(references, references)), np.eye(len(z)))

    def of_voltage_waves(z: Any, references: Any) -> Any:
        return s_matrix(z, references) * np.sqrt(np.outer(references, 1 / references))

    mutual = complex(draw.number(20, 40), -draw.number(10, 30))
    pair = np.array([[73 + 42j, mutual], [mutual, 73 + 42j]])
    return Code(
        "Write `s_matrix(z, references)`. It takes an N×N NumPy array of impedances and an array of N real "
        "references, all "
        "in ohms, and returns the S matrix.",
        answer=s_matrix,
        trials=[
            (pair, np.array([50.0, 50.0])),
            (pair, np.array([50.0, 300.0])),
            (20 + np.diag([10j, 40, -30j]), np.array([50.0, 75.0, 25.0])),
        ],
        unit="",
        hint="`np.outer(references, references)` holds every product. The 1 is `np.eye(len(z))`, and matrices "
        "multiply with `@`.",
        solution="""
        ```python
        def s_matrix(z, references):
            z = z / np.sqrt(np.outer(references, references))
            one = np.eye(len(z))
            return (z - one) @ np.linalg.inv(z + one)
        ```
        """,
        traps=[
            (
                lambda z, references: matching.s_from_z(z, references[0]),
                "Each port has a reference of its own.",
            ),
            (
                miswritten(lambda z, one: (z - one) / (z + one)),
                "A / divides entry by entry. Multiply by np.linalg.inv, with @.",
            ),
            (
                miswritten(lambda z, one: (z - one) * np.linalg.inv(z + one)),
                "A * multiplies entry by entry. Matrices need @.",
            ),
            (
                miswritten(lambda z, _: (z - 1) @ np.linalg.inv(z + 1)),
                "A plain 1 is added to every entry. The 1 here is the identity matrix, np.eye.",
            ),
            (
                of_voltage_waves,
                "Those relate voltage waves. Divide each entry of Z by the root of its two references.",
            ),
        ],
    )
