"""The exercises of lesson 6.4."""

from typing import Any

from antcourse import matching, units
from antcourse.dipoles import Dipole
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex
from antcourse.exercises.matching._ladder import FIELDS, broad_pi, in_words, ladder, why_not
from antcourse.exercises.matching._mismatch import why_mismatched
from antcourse.matching import Capacitor, Inductor, Network, Series, Shunt


def _of_form(networks: list[Network], form: str) -> Network:
    return next(each for each in networks if matching.filter_form(each) == form)


def _parts(networks: list[Network], form: str) -> list[Any]:
    network: Any = _of_form(networks, form)
    return [each.part for each in network]


@exercise("6.4/masthead")
def masthead(draw: Draw) -> Choice:
    """Power up the cable."""
    return Choice(
        "An L network joins 50 Ω cable to the 200 Ω output of a masthead amplifier, whose DC supply comes up "
        "the same cable. Which will do?",
        right=(
            "A series coil, with a capacitor across the amplifier.",
            "It passes DC, and its shunt part is across the higher resistance.",
        ),
        wrong={
            "A series capacitor, with a coil across the "
            "amplifier.": "That matches, but the capacitor blocks the supply.",
            "A series coil, with a capacitor across the cable.": "That passes DC, but matches 50 Ω to something lower.",
            "A series coil, with a coil across the "
            "amplifier.": "The shunt coil shorts the supply, and nothing cancels the reactance.",
        },
        hint="What is each part at DC? And on which side does the shunt part go?",
    )


@exercise("6.4/on-the-chart")
def on_the_chart(draw: Draw) -> Choice:
    """Two arcs."""
    return Choice(
        "On the chart, a load lies at $z = 0.2 - j0.1$. You add a series coil. Where should it stop, so that "
        "one shunt capacitor can finish the match?",
        right=(
            "At $0.2 + j0.4$.",
            "There y = 1 − j2, on the g = 1 circle, and a capacitor with b = +2 ends at the centre.",
        ),
        wrong={
            "At $0.2 + j0$.": "That is resonant, but y = 5, and a shunt part cannot change g.",
            "At $0.2 - j0.4$.": "That is on g = 1, but a series capacitor takes you there, and a shunt coil finishes.",
            "At $1 + j2$.": "A series coil cannot change r.",
        },
        hint="A shunt part keeps $g$, so it must start from $g = 1$.",
    )


@exercise("6.4/high-pass")
def high_pass(draw: Draw) -> Number:
    """Both forms."""
    ohms, megahertz = draw.number(200, 400, 50), draw.number(400, 470, 10)
    designs = matching.l_networks(ohms, megahertz * 1e6)
    low, high, q = _parts(designs, "low-pass"), _parts(designs, "high-pass"), matching.l_section_q(50, ohms)
    return Number(
        f"Design both L networks between 50 Ω and {ohms:g} Ω at {megahertz:g} MHz. What is the coil of the "
        f"*high-pass* one, in nH?",
        answer=high[1].inductance * 1e9,
        unit="nH",
        hint="Find $Q$. The high-pass form has its coil in shunt, across the higher resistance.",
        solution=f"$Q = {tex(q)}$, so the series arm is {50 * q:.4g} Ω and the shunt arm {ohms / q:.4g} Ω. "
        f"The low-pass form has {low[0]} in "
        f"series and {low[1]} in shunt. The high-pass form has {high[0]} in series and {high[1]} in shunt.",
        traps=[
            (low[0].inductance * 1e9, "That is the series coil of the low-pass form."),
            (high[1].inductance * 1e9 * q / (ohms / 50) ** 0.5, "Q is the root of the ratio less one."),
        ],
    )


@exercise("6.4/tee")
def tee(draw: Draw) -> Number:
    """A T of a chosen Q."""
    ohms, q = draw.number(150, 300, 50), draw.number(5, 9)
    shunt = _parts(matching.t_networks(ohms, 1e8, q), "low-pass")[1]
    answer, virtual = abs(shunt.impedance(1e8)), 50 * (1 + q**2)
    other = matching.l_section_q(virtual, ohms)
    return Number(
        f"A low-pass T matches 50 Ω to {ohms:g} Ω, with $Q_1$ = {q:g} on the 50 Ω side. What is the size of "
        f"its shunt reactance, in Ω?",
        answer=answer,
        unit="Ω",
        hint="Find $R_v$, and from it $Q_2$. The two shunt halves are in parallel.",
        solution=f"$R_v = 50(1 + Q_1^2) = {virtual:g}$ Ω and $Q_2 = {tex(other)}$. The shunt arm is $R_v/(Q_1 "
        f"+ Q_2) = {tex(answer)}$ Ω, "
        f"between series arms of {50 * q:g} Ω and {ohms * other:.4g} Ω.",
        traps=[
            (virtual / 2 / q, "The two Qs are equal only if the terminations are."),
            (virtual / q, "That is one of the two halves."),
        ],
    )


@exercise("6.4/harmonic")
def harmonic(draw: Draw) -> Design:
    """A match that filters."""
    ohms, megahertz, old_q = draw.number(200, 400, 50), draw.choice([14, 21, 28, 50]), draw.number(5, 6, 0.5)
    frequency, q = megahertz * 1e6, 2 * old_q
    old = _of_form(matching.pi_networks(ohms, frequency, old_q), "low-pass")
    old_db = round(float(old.transducer_loss_db(ohms, 2 * frequency)), 1)
    rejection_db = old_db + 6

    def built(c_source: float, coil: float, c_load: float) -> Network:
        return Network(
            [
                Shunt(Capacitor(c_source * 1e-12)),
                Series(Inductor(coil * 1e-9)),
                Shunt(Capacitor(c_load * 1e-12)),
            ]
        )

    def assess(c_source: float, coil: float, c_load: float) -> list[tuple[Any, str]]:
        network = built(c_source, coil, c_load)
        vswr, edge = units.vswr(network.reflection(ohms, [frequency, 1.015 * frequency]))
        loss_db = network.transducer_loss_db(ohms, 2 * frequency)
        why = why_mismatched(network, ohms, frequency, 1.2)
        return [
            (vswr <= 1.2, f"the VSWR is {vswr:.3g} at {megahertz} MHz; at most 1.2{why}"),
            (edge <= 2, f"it is {edge:.3g} at 1.5 % higher; at most 2"),
            (
                loss_db >= rejection_db,
                f"the second harmonic loses {loss_db:.3g} dB; at least {rejection_db:g}",
            ),
        ]

    first, coil, last = _parts(matching.pi_networks(ohms, frequency, q), "low-pass")
    virtual = ohms / (1 + q**2)
    return Design(
        f"A lossless low-pass Π with $Q$ = {old_q:g} matches a 50 Ω transmitter to {ohms:g} Ω at {megahertz} MHz, and "
        f"takes {old_db:.1f} dB from the second harmonic. Redesign it to take at least {rejection_db:.1f} dB. The "
        "VSWR must be at most 1.2, and at most 2 at a frequency 1.5 % higher. Give the shunt capacitors `c_source` "
        "and `c_load` in pF, and the series `coil` in nH, each to three figures.",
        fields={"c_source": "pF", "coil": "nH", "c_load": "pF"},
        assess=assess,
        answer={
            "c_source": first.capacitance * 1e12,
            "coil": coil.inductance * 1e9,
            "c_load": last.capacitance * 1e12,
        },
        hint="What does doubling $Q$ do to the second harmonic? Use the new $Q$ on the side of the higher "
        "resistance, to find $R_v$.",
        solution=f"Doubling $Q$ takes a further 6 or 7 dB, so use $Q_1$ = {q:g} on the {ohms:g} Ω side. Then "
        f"$R_v = {ohms:g}/{1 + q**2:g} = {tex(virtual)}$ Ω, and on the other side "
        f"$Q_2 = {tex(matching.l_section_q(50, virtual))}$. The reactances $50/Q_2$, $R_v(Q_1 + Q_2)$ and "
        f"${ohms:g}/Q_1$ are {first}, {coil} and {last}.",
    )


@exercise("6.4/reactive-antenna")
def reactive_antenna(draw: Draw) -> Design:
    """A dipole of the wrong length."""
    length = draw.choice([0.75, 0.85, 1.08, 1.12, 1.16, 1.2])
    solved = complex(Dipole(length, 1e-3).wires().impedance(146e6))
    load = complex(round(solved.real), round(solved.imag))

    def assess(b_source: float, x_series: float, b_load: float) -> list[tuple[Any, str]]:
        network = ladder(b_source, x_series, b_load)
        vswr = units.vswr(network.reflection(load, 146e6))
        bare = (
            network,
            load.real,
            "That would match the resistance alone. Allow for the dipole's reactance.",
        )
        why = why_not((b_source, x_series, b_load), load, 1.2, bare)
        return [
            (
                vswr <= 1.2,
                f"{', '.join(map(str, network)) or 'no part'} gives a VSWR of {vswr:.3g}; at most 1.2{why}",
            )
        ]

    designs: list[Any] = [each.elements for each in matching.l_networks(load, 146e6)]
    design = next(
        each for each in designs if isinstance(each[0], Series) and isinstance(each[0].part, Inductor)
    )
    series, shunt = (each.part for each in design)
    reactance, susceptance = series.impedance(146e6).imag, (1e3 / shunt.impedance(146e6)).imag
    parallel = matching.parallel_equivalent(load)[0]
    return Design(
        f"A {length:g} m dipole has ${tex(load)}$ Ω at 146 MHz. Match it to 50 Ω, with a VSWR of at most 1.2, "
        f"by any L or Π. Give the series "
        "reactance `x_series` in Ω, and the shunt susceptances on either side of it, `b_source` and `b_load`, "
        "in mS. Each has its sign, "
        "and 0 leaves a part out.",
        fields=FIELDS,
        assess=assess,
        answer=broad_pi(load),
        hint="Turn the load into an admittance. Design the L for $R_p = 1/G$, and take the load's own $B$ "
        "from the shunt part.",
        solution=f"$Y = {tex(1e3 / load)}$ mS, so $R_p = {tex(parallel)}$ Ω and $Q = "
        f"{tex(matching.l_section_q(50, parallel))}$. The series "
        f"arm is $50Q = {tex(reactance)}$ Ω ({series}). The shunt arm must total $Q/R_p = "
        f"{tex(susceptance + (1e3 / load).imag)}$ mS. "
        f"Less the load's own, that is {susceptance:.4g} mS ({shunt}), with nothing on the source side. "
        f"One of the many Πs that also pass is {in_words(broad_pi(load))}.",
    )
