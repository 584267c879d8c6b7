"""The exercises of lesson 6.5."""

from typing import Any

from antcourse import matching, units
from antcourse.dipoles import Dipole
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex
from antcourse.exercises.matching._mismatch import Slip, why_mismatched
from antcourse.matching import Capacitor, Line, Network, Series, Shunt, Stub

IN_AIR = "That would do in air. Multiply by the velocity factor."


def _within(
    network: Network, load: Any, frequency: float, limit: float, *slips: Slip
) -> list[tuple[Any, str]]:
    vswr = units.vswr(network.reflection(load, frequency))
    why = why_mismatched(network, load, frequency, limit, *slips)
    return [(vswr <= limit, f"the VSWR is {vswr:.3g}; at most {limit:g}{why}")]


@exercise("6.5/after-the-stub")
def after_the_stub(draw: Draw) -> Choice:
    """What a stub leaves behind."""
    return Choice(
        "A load with a VSWR of 4 is perfectly matched by a lossless shunt stub. What is the VSWR between the "
        "stub and the load?",
        right=(
            "Still 4.",
            "The load alone sets the reflection on that stretch. The stub cancels the echo only towards the source.",
        ),
        wrong={
            "1, since all the power is "
            "delivered.": "It is all delivered, but only after bouncing between the load and the stub.",
            "2, the square root of "
            "4.": "That is what you find inside a quarter-wave transformer, whose Z0 is different.",
            "Infinite, because of the short circuit.": "That is the VSWR on the stub itself.",
        },
        hint="Which impedances appear in the load's Γ?",
    )


@exercise("6.5/transformer")
def transformer(draw: Draw) -> Design:
    """Cut a transformer."""
    ohms, megahertz, factor = (
        draw.number(110, 300, 10),
        draw.choice([146, 162, 435]),
        draw.choice([0.66, 0.7, 0.8]),
    )
    frequency = megahertz * 1e6
    line: Any = matching.quarter_wave_transformers(ohms, frequency, velocity_factor=factor)[0].elements[0]

    def assess(impedance: float, length: float) -> list[tuple[Any, str]]:
        cut, in_air = (Network([Line(impedance, length / 1e3, velocity_factor=each)]) for each in (factor, 1))
        geometric = Network([Line(line.z0, length / 1e3, velocity_factor=factor)])
        mean = "The length is right. The impedance is the geometric mean of the two ends."
        return _within(cut, ohms, frequency, 1.1, (in_air, ohms, IN_AIR), (geometric, ohms, mean))

    return Design(
        f"Match {ohms:g} Ω to 50 Ω at {megahertz} MHz, to a VSWR of 1.1, with one piece of line whose "
        f"velocity factor is {factor:g}. "
        "Give its `impedance` in Ω and its `length` in mm.",
        fields={"impedance": "Ω", "length": "mm"},
        assess=assess,
        answer={"impedance": line.z0, "length": line.length * 1e3},
        hint="Take the geometric mean, and a quarter of the wavelength *on the line*.",
        solution=rf"$\sqrt{{50\times{ohms:g}}} = {tex(line.z0)}$ Ω. $\lambda_g = {factor:g}\,c/f$ = "
        rf"{4e3 * line.length:.4g} mm, and a quarter of it is {1e3 * line.length:.4g} mm.",
    )


@exercise("6.5/stock-cable")
def stock_cable(draw: Draw) -> Number:
    """A harness from the cable that you have."""
    ohms, count = draw.choice([20, 25, 30, 35, 40]), draw.choice([3, 4, 6])
    seen = float(matching.joined_branches([Line.quarter_wave(50, 1e8)] * count, ohms, 1e8).impedance.real)
    answer = units.vswr(units.reflection_coefficient(seen))
    return Number(
        f"{count} uncoupled antennas of {ohms} Ω are each fed through three quarters of a wavelength of 50 Ω "
        f"cable. The branches are joined "
        "in parallel to a 50 Ω feeder. What is its VSWR, as a plain number?",
        answer=answer,
        unit="",
        hint="Three quarters act like one quarter. Transform each antenna, and then put them in parallel.",
        solution=rf"Each appears as $50^2/{ohms} = {tex(seen * count)}$ Ω, and together they are {seen:.4g} "
        rf"Ω: a VSWR of {answer:.3g}. "
        rf"A match would need cable of $\sqrt{{{count}\times50\times{ohms}}} = {tex((count * 50 * ohms) ** 0.5)}$ Ω.",
        traps=[(50 * count / ohms, "The cable transforms each antenna before the branches meet.")],
    )


@exercise("6.5/line-and-capacitor")
def line_and_capacitor(draw: Draw) -> Design:
    """A line and a capacitor."""
    ohms, megahertz = draw.choice([12, 15, 18, 20, 25]), draw.choice([146, 162, 435])
    frequency = megahertz * 1e6
    design: Any = matching.line_and_series(ohms, frequency)[0]
    series, line = design
    turns = line.length / units.wavelength(frequency)

    def assess(distance: float, capacitance: float) -> list[tuple[Any, str]]:
        def built(wavelengths: float) -> Network:
            run = Line.of_wavelengths(50, wavelengths, frequency)
            return Network([Series(Capacitor(capacitance * 1e-12)), run])

        lower = "That is the crossing in the lower half of the chart, which needs a coil."
        twice = "Γ turns through twice the line's electrical length, so halve the distance."
        slips = (built(-distance % 0.5), ohms, lower), (built(distance / 2), ohms, twice)
        return _within(built(distance), ohms, frequency, 1.2, *slips)

    return Design(
        f"An antenna has {ohms} + j0 Ω at {megahertz} MHz. Match it, to a VSWR of 1.2, with one series "
        f"capacitor in its 50 Ω feeder. Give the "
        "`distance` from the antenna in wavelengths on the line (λ), and the `capacitance` in pF.",
        fields={"distance": "λ", "capacitance": "pF"},
        assess=assess,
        answer={"distance": turns, "capacitance": series.part.capacitance * 1e12},
        hint="Turn clockwise to the $r = 1$ circle, in the upper half, where a capacitor can cancel $x$.",
        solution=rf"$s = {tex(50 / ohms)}$, and Γ starts at 180°. It meets $r = 1$ where its angle is "
        rf"$\arccos|\Gamma|$ = {180 - 720 * turns:.4g}°, after "
        rf"{turns:.3f} λ. There $x = (s - 1)/\sqrt s = {tex(abs(series.part.impedance(frequency)) / 50)}$, "
        rf"which takes {series.part}.",
    )


@exercise("6.5/open-stub")
def open_stub(draw: Draw) -> Number:
    """A badly mismatched load."""
    ohms = draw.number(300, 700, 50)
    near: Any = matching.single_stubs(ohms, units.C, ending="open")[0]
    shunt, line = near
    answer, b = shunt.part.line.length, (50 / line.input_impedance(ohms, units.C)).imag
    return Number(
        f"A {ohms:g} Ω resistor ends a 50 Ω line. An *open* 50 Ω stub is to match it, at the nearest possible "
        f"place. How long is the "
        "shortest such stub, in wavelengths on the line (λ)?",
        answer=answer,
        unit="λ",
        tolerance=0.004,
        hint="Clockwise from the right of the chart, you first meet $g = 1$ in the lower half. What is the "
        "sign of $b$ there?",
        solution=rf"$s = {ohms / 50:g}$. After {line.length:.3f} λ, $b = +(s - 1)/\sqrt s = {b:.3f}$. Then "
        rf"$\tan\beta\ell = -b$ gives "
        rf"$\beta\ell$ = {360 * answer:.1f}°, or {answer:.3f} λ.",
        traps=[
            (answer - 0.25, "That is the shorted stub."),
            (0.5 - answer, "That stub adds +b. It must add −b."),
        ],
    )


@exercise("6.5/match-the-dipole")
def match_the_dipole(draw: Draw) -> Design:
    """With a tape measure."""
    antenna = Dipole(draw.number(1.12, 1.18, 0.02), 1e-3).wires()
    load = complex(antenna.impedance(146e6))
    near: Any = matching.single_stubs(load, 146e6, velocity_factor=0.66)[0]
    shunt, line = near
    gamma, b = units.reflection_coefficient(load), (50 / line.input_impedance(load, 146e6)).imag

    quarter = 250 * line.wavelength(146e6)  # in mm

    def built(distance: float, length: float, factor: float = 0.66) -> Network:
        stub, run = (Line(50, each / 1e3, velocity_factor=factor) for each in (length, distance))
        return Network([Shunt(Stub(stub)), run])

    def assess(distance: float, length: float) -> list[tuple[Any, str]]:
        network = built(distance, length)
        why = why_mismatched(
            network,
            load,
            146e6,
            1.2,
            (built(distance, length, 1), load, IN_AIR),
            (
                built(distance, length + quarter),
                load,
                "That length is for an open stub, and this one is shorted.",
            ),
            (
                built(distance, -length % (2 * quarter)),
                load,
                "The stub doubles the susceptance that it should cancel.",
            ),
            (built(distance + quarter, length), load, "That place is on r = 1. A shunt stub needs g = 1."),
        )
        middle, *edges = units.vswr(network.reflection(antenna, [146e6, 144e6, 148e6]))
        return [
            (middle <= 1.2, f"the VSWR is {middle:.3g} at 146 MHz; at most 1.2{why}"),
            (max(edges) <= 1.6, f"it is {max(edges):.3g} at the worse of 144 and 148 MHz; at most 1.6"),
        ]

    return Design(
        f"A dipole has ${tex(load, 3)}$ Ω at 146 MHz. Match it with a shorted stub, using 50 Ω cable with a "
        f"velocity factor of 0.66. The VSWR "
        "must be at most 1.2 there, and 1.6 at 144 and 148 MHz. Give the stub's `distance` from the antenna "
        "and its `length`, in mm.",
        fields={"distance": "mm", "length": "mm"},
        assess=assess,
        answer={"distance": line.length * 1e3, "length": shunt.part.line.length * 1e3},
        hint=r"Turn Γ clockwise until the cosine of its angle is $-|\Gamma|$. Shorter lines keep more bandwidth.",
        solution=rf"$\Gamma_L = {tex(complex(gamma), 3)}$ and $\lambda_g$ = "
        rf"{1e3 * line.wavelength(146e6):.4g} mm. The first crossing of $g = 1$ is "
        rf"{line.length / line.wavelength(146e6):.3f} λg away, or {1e3 * line.length:.3g} mm. There $b = "
        rf"{b:.2f}$, and $\cot\beta\ell = b$ gives "
        f"{1e3 * shunt.part.line.length:.3g} mm. The second crossing matches too, but its band is too narrow.",
    )
