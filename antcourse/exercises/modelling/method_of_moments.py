"""The exercises of lesson 8.1."""

from functools import cache

from antcourse import dipoles, units
from antcourse._types import ComplexArray
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise
from antcourse.modelling import MomentDipole
from antcourse.modelling._moments import currents_for_feed


def _ohms(z: complex) -> str:
    return f"{z.real:.2f} {'-' if z.imag < 0 else '+'} j{abs(z.imag):.2f}"


@exercise("8.1/what-is-enforced")
def what_is_enforced(draw: Draw) -> Choice:
    """One row of the matrix."""
    return Choice(
        r"Take a row of $\mathbf Z\,\mathbf I = \mathbf V$ that is not the feed's, so that its right-hand side is "
        "zero. What does it say?",
        right=(
            "The field along the wire, averaged with that row's arch as a weight, is zero.",
            "All the arches together must leave no voltage across a stretch of unbroken metal.",
        ),
        wrong={
            "The current at that row's node is zero.": "The zero is a voltage. The currents are the unknowns.",
            "The field along the wire is zero at every point under that arch.": (
                "N unknowns can meet only N conditions. Just the weighted average vanishes."
            ),
            "That arch radiates no field.": "Every arch radiates. It is the sum of their fields that cancels.",
        },
        hint="What are the units of an entry of Z times a current?",
    )


@exercise("8.1/three-unknowns")
def three_unknowns(draw: Draw) -> Number:
    """Three arches by hand."""
    length, radius = draw.number(0.52, 0.6, 0.02), draw.choice([5e-4, 1e-3, 2e-3])
    dipole = MomentDipole(length, radius, units.C, 3)
    own, near, far = (complex(each) for each in dipole.matrix[0])
    ratio = complex(dipole.currents[0] / dipole.currents[1])
    return Number(
        f"A dipole {length:g}λ long, of radius {radius:g}λ, has three arches and is fed at the middle one. An arch's "
        f"self impedance is ${_ohms(own)}$ Ω. The mutual impedance is ${_ohms(near)}$ Ω between neighbours, and "
        f"${_ohms(far)}$ Ω between the outer two. Fill the 3×3 system and solve it. What is the input impedance, in Ω? "
        "Keep five figures as you go: large terms cancel.",
        answer=dipole.impedance,
        unit="Ω",
        hint="By symmetry $I_1 = I_3$. The first row then gives $I_1/I_2$, and the second gives $V/I_2$.",
        solution=r"Row 1 is $(Z_{11} + Z_{13})I_1 + Z_{12}I_2 = 0$, so $I_1/I_2 = "
        rf"{ratio.real:.4f} {'-' if ratio.imag < 0 else '+'} j{abs(ratio.imag):.4f}$. Row 2 is "
        rf"$V = 2Z_{{12}}I_1 + Z_{{11}}I_2$, so $V/I_2 = {_ohms(dipole.impedance)}$ Ω.",
        traps=[
            (own, "That is the middle arch alone. Its neighbours carry current too."),
            (own + near * ratio, "The middle arch has two neighbours, and each induces a voltage in it."),
            (own - 2 * near**2 / own, "You left out the coupling between the two outer arches."),
        ],
    )


@exercise("8.1/run-time")
def run_time(draw: Draw) -> Number:
    """A bigger model."""
    fill, solve, times = draw.number(0.4, 0.8, 0.1), draw.number(0.1, 0.3, 0.05), draw.choice([4, 5, 6, 8])
    answer = fill * times**2 + solve * times**3
    return Number(
        f"With 1000 unknowns, a solver takes {fill:g} s to fill its matrix and {solve:g} s to solve it. You raise the "
        f"frequency {times} times, and keep the same number of segments in each wavelength of wire. How long does "
        "it take now, in s?",
        answer=answer,
        unit="s",
        hint="How many unknowns are there now? The two stages grow by different powers of that.",
        solution=f"There are {times} times the unknowns. Filling takes {times}² × {fill:g} = {fill * times**2:.3g} s, "
        f"and solving {times}³ × {solve:g} = {solve * times**3:.4g} s: {answer:.4g} s in all.",
        traps=[
            ((fill + solve) * times**2, "Filling grows as N², but solving grows as N³."),
            ((fill + solve) * times**3, "Solving grows as N³, but filling only as N²."),
            (
                (fill + solve) * times,
                "Every unknown couples to every other, so the work grows faster than N.",
            ),
        ],
    )


@exercise("8.1/finer-still")
def finer_still(draw: Draw) -> Choice:
    """A reactance that will not settle."""
    return Choice(
        "You model a tube 1 m long and 20 mm in radius as a thin wire. With 11, 51 and 201 segments the gain "
        "hardly moves at first, but the impedance changes more with each refinement. What should you do?",
        right=(
            "Go back to about 11 segments, and treat the reactance as uncertain.",
            "Only those are over four radii long. The rest of the doubt lies in the feed gap, not in the mesh.",
        ),
        wrong={
            "Go on to 801 segments.": "At 201 a segment is already a quarter of the radius. The kernel has failed.",
            "Take the 201-segment result, since it is the finest.": (
                "Finer is better only while a segment is long compared with the radius."
            ),
            "Trust all three impedances, since the gain is steady.": (
                "Gain averages the current over the wire, and hides an error at the feed."
            ),
        },
        hint="Compare each segment's length with the radius.",
    )


_resonant_length = cache(dipoles.resonant_length)


@exercise("8.1/resonant-length")
def resonant_length(draw: Draw) -> Design:
    """Cut it to resonance."""
    megahertz, diameter = draw.choice([(162, 8), (175, 6), (200, 5), (225, 4), (435, 3)])
    frequency, radius = megahertz * 1e6, diameter / 2e3
    answer = _resonant_length(frequency, radius, solved=True)

    def assess(length: float) -> list[tuple[bool, str]]:
        if not 0.2 < length * 1e-3 / units.wavelength(frequency) < 0.7:
            return [(False, "the first resonance lies a little under half a wavelength")]
        reactance = float(dipoles.Dipole(length * 1e-3, radius).wires().impedance(frequency).imag)
        met = abs(reactance) <= 3
        why = (
            ""
            if met
            else f". The rod, whose radius is {diameter / 2:g} mm, is too {'long' if reactance > 0 else 'short'}."
        )
        return [(met, f"the solved reactance is {reactance:+.1f} Ω, and must be within ±3 Ω{why}")]

    return Design(
        f"Use `antcourse.wires` to find the `length`, in mm, of a dipole of rod {diameter} mm in diameter that has "
        f"its first resonance at {megahertz} MHz. The solved reactance must be within ±3 Ω.",
        fields={"length": "mm"},
        assess=assess,
        answer={"length": round(answer * 1e3)},
        hint="Solve at 0.46λ and at 0.48λ, and interpolate to $X = 0$. `Dipole` takes the radius, in metres.",
        solution=f"The reactance passes through zero at {answer * 1e3:.0f} mm, which is "
        f"{answer / units.wavelength(frequency):.3f}λ. `scipy.optimize.brentq` on "
        f"`dipoles.Dipole(length, {radius:g}).wires().impedance({megahertz}e6).imag` finds it.",
    )


@exercise("8.1/feed-anywhere")
def feed_anywhere(draw: Draw) -> Code:
    """Move the feed."""

    def input_impedance(matrix: ComplexArray, feed: int) -> complex:
        return complex(1 / currents_for_feed(matrix, feed)[feed])

    return Code(
        "Write `input_impedance(matrix, feed)`. It is given a wire's impedance matrix in ohms and the number of "
        "the arch that holds the generator, counted from 0. It returns the complex ohms that the generator sees.",
        answer=input_impedance,
        trials=[
            (MomentDipole(draw.number(0.44, 0.5, 0.01), 1e-3, units.C, 11).matrix, 1),
            (MomentDipole(0.5, 1e-3, units.C, 7).matrix, 3),
            (MomentDipole(1.0, 1e-4, units.C, 15).matrix, 3),
        ],
        unit="Ω",
        hint="The matrix does not know where the feed is. Only the right-hand side does.",
        solution="""
        ```python
        def input_impedance(matrix, feed):
            voltages = np.zeros(len(matrix))
            voltages[feed] = 1
            return 1 / np.linalg.solve(matrix, voltages)[feed]
        ```
        """,
        traps=[
            (
                lambda matrix, feed: matrix[feed, feed],
                "That is the impedance with the wire cut at every other node. Those gaps are shorted.",
            ),
            (
                lambda matrix, feed: input_impedance(matrix, len(matrix) // 2),
                "You fed the middle arch. Put the volt where feed says, and read the current there.",
            ),
            (
                lambda matrix, feed: 1 / input_impedance(matrix, feed),
                "That is the current for 1 V, which is the admittance. Invert it.",
            ),
            (
                lambda matrix, feed: input_impedance(matrix, feed - 1),
                "You fed the arch before. They are counted from 0.",
            ),
            (
                lambda matrix, feed: 1 / currents_for_feed(matrix, feed).sum(),
                "Only the feed's arch has a volt, and only its current passes through the generator.",
            ),
            (
                lambda matrix, feed: 1 / currents_for_feed(matrix, feed)[len(matrix) // 2],
                "The volt and the current must both be at the feed. One of yours is in the middle.",
            ),
        ],
    )
