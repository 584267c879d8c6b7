"""The exercises of lesson 6.3."""

import numpy as np

from antcourse import matching, units
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex
from antcourse.matching import Network, Resistor, Series, Shunt

ANY_FREQUENCY = 100e6  # resistors do not care


def _ohms(pad: Network) -> list[float]:
    return [
        float(each.part.impedance(ANY_FREQUENCY).real) for each in pad if isinstance(each, Series | Shunt)
    ]


@exercise("6.3/too-good")
def too_good(draw: Draw) -> Choice:
    """A suspiciously good match."""
    return Choice(
        "You measure an antenna through a 10 dB pad, and read a return loss of 20 dB at every frequency. What "
        "have you learnt?",
        right=(
            "The antenna reflects nearly everything, and may not even be connected.",
            "The echo crosses the pad twice, so an open or a short already reads 20 dB. The antenna adds nothing.",
        ),
        wrong={
            "The antenna is well matched over a wide band.": "The pad is. Take off what it adds to the reading.",
            "The antenna's own return loss is 10 dB.": "The echo loses 10 dB on the way out, and 10 dB coming back.",
            "The antenna's own return loss is 40 dB.": "A pad can only raise the reading, so subtract its share.",
        },
        hint="What would you read with nothing at all on the far end of the pad?",
    )


@exercise("6.3/l-pad")
def l_pad(draw: Draw) -> Design:
    """Match two resistances."""
    high, low = draw.choice([75, 93, 110, 150, 300]), 50
    r1, r2 = _ohms(matching.l_pad(low, high))

    def assess(series: float, shunt: float) -> list[tuple[bool, str]]:
        pad = Network([Series(Resistor(series)), Shunt(Resistor(shunt))])
        results = []
        for seen, own, other in ((pad, high, low), (pad.reversed(), low, high)):
            ohms = float(seen.input_impedance(other, ANY_FREQUENCY).real)
            results.append((abs(ohms / own - 1) <= 0.02, f"the {own} Ω side sees {ohms:.1f} Ω"))
        if np.allclose([shunt, series], [r1, r2], rtol=0.02) and not all(met for met, _ in results):
            results.append((False, "the two values are right, but each is in the other's place"))
        return results

    return Design(
        f"Match a {high} Ω source and a {low} Ω load to each other with two resistors: one in `series` on the "
        "source's side, and one in `shunt` across the load, both in Ω. Each side must see its own resistance to "
        "within 2 %.",
        fields={"series": "Ω", "shunt": "Ω"},
        assess=assess,
        answer={"series": r1, "shunt": r2},
        hint="Both roots hold $R_H - R_L$, which must be positive. Check your pad from each end.",
        solution=rf"$R_1 = \sqrt{{{high} \times {high - low}}} = {tex(r1)}$ Ω, and $R_2 = R_HR_L/R_1 = {tex(r2)}$ Ω. "
        f"The pad loses {matching.least_pad_loss_db(high, low):.2f} dB.",
    )


@exercise("6.3/pi-pad")
def pi_pad(draw: Draw) -> Design:
    """Design a Π."""
    loss_db, z0 = draw.choice([4, 7, 8, 12, 14, 16, 18]), draw.choice([50, 75])
    across, along, _ = _ohms(matching.pi_pad(loss_db, z0))

    def assess(series: float, shunt: float) -> list[tuple[bool, str]]:
        pad = Network([Shunt(Resistor(shunt)), Series(Resistor(series)), Shunt(Resistor(shunt))])
        loss = float(pad.transducer_loss_db(z0, ANY_FREQUENCY, z0))
        vswr = float(units.vswr(pad.reflection(z0, ANY_FREQUENCY, z0)))
        why = (
            ". N is a ratio of voltages, so it takes 20 log, not 10 log."
            if abs(loss / 2 - loss_db) <= 0.2
            else ""
        )
        return [
            (abs(loss - loss_db) <= 0.2, f"it loses {loss:.2f} dB, and should lose {loss_db} ± 0.2 dB{why}"),
            (vswr <= 1.05, f"its VSWR is {vswr:.3f}, and may be 1.05 at most"),
        ]

    return Design(
        f"Design a Π pad for {z0} Ω that loses {loss_db} ± 0.2 dB, with a VSWR of at most 1.05. Give its `series` "
        "resistor and the value of each `shunt` resistor, in Ω.",
        fields={"series": "Ω", "shunt": "Ω"},
        assess=assess,
        answer={"series": along, "shunt": across},
        hint="$N$ is a ratio of voltages, so divide the decibels by 20.",
        solution=rf"$N = {tex(units.db_to_field(loss_db))}$. Each shunt is $Z_0(N + 1)/(N - 1) = {tex(across)}$ Ω, "
        rf"and the series arm is $Z_0(N^2 - 1)/(2N) = {tex(along)}$ Ω.",
    )


@exercise("6.3/from-the-drawer")
def from_the_drawer(draw: Draw) -> Number:
    """A T of stock resistors."""
    design_db = draw.choice([10, 11, 17, 18, 19, 20, 22, 23])
    pad = matching.t_pad(design_db).with_stock_values("E6")
    along, across, _ = _ohms(pad)
    answer = pad.transducer_loss_db(50, ANY_FREQUENCY)
    seen = float(pad.input_impedance(50, ANY_FREQUENCY).real)
    source = 1 / (50 + seen)
    load = source * (seen - along) / (along + 50)
    return Number(
        f"A T pad meant for {design_db} dB was built with series arms of {along:g} Ω and a shunt of {across:g} Ω. "
        "What is its true loss between a 50 Ω source and a 50 Ω load, in dB?",
        answer=answer,
        unit="dB",
        hint="Drive it from 1 V behind 50 Ω, and find the load's voltage. Without the pad that would be 0.5 V.",
        solution=f"The source sees {seen:.2f} Ω, and sends {source * 1e3:.4g} mA. Of that the load gets "
        rf"{load * 1e3:.4g} mA, or {50 * load:.4g} V. So the loss is $20\log(0.5/{50 * load:.4g}) = {answer:.2f}$ dB.",
        traps=[
            (design_db, "That is what it was meant to lose. Analyse the circuit as it was built."),
            (
                answer + units.field_to_db(2),
                "Compare with the 0.5 V that the load would get without the pad.",
            ),
            (
                -units.field_to_db(50 * load / (source * seen)),
                "That compares the pad's output with its input, which is not quite matched. Compare with no pad.",
            ),
        ],
    )


@exercise("6.3/rating")
def rating(draw: Draw) -> Number:
    """The middle resistor's heat."""
    watts, loss_db = draw.number(20, 100, 10), draw.choice([8, 12, 13, 15, 16])
    pad = matching.t_pad(loss_db)
    flow, (along, across, _) = pad.powers(50, ANY_FREQUENCY, available=watts), _ohms(pad)
    current = np.sqrt(watts / 50)
    return Number(
        f"A transmitter sends {watts:g} W into a 50 Ω T pad of {loss_db} dB, with a matched load. How much heat does "
        "the shunt resistor make, in W?",
        answer=flow.heat[1],
        unit="W",
        hint="The input is 50 Ω, which gives you the current. Take off the voltage across the first resistor.",
        solution=f"The arms are {along:.2f} Ω and {across:.2f} Ω. The RMS input current is {current:.4g} A, which "
        f"leaves {current * (50 - along):.4g} V across the shunt, and {flow.heat[1]:.3g} W in it. As a check, the "
        f"series arms take {flow.heat[0]:.3g} W and {flow.heat[2]:.3g} W and the load {flow.delivered:.3g} W: "
        f"{watts:g} W in all.",
        traps=[
            (flow.heat[0], "That is the heat in the first series resistor."),
            (flow.heat.sum(), "That is the heat in all three."),
            (flow.heat.sum() / 3, "The three resistors do not share the heat equally."),
            (
                current**2 * across,
                "Some of the input current goes on to the load, and not through the shunt.",
            ),
        ],
    )


@exercise("6.3/tame-it")
def tame_it(draw: Draw) -> Number:
    """The least pad that will do."""
    load, wanted = draw.number(3, 8, 0.5), draw.choice([1.2, 1.3, 1.4, 1.5])
    answer = matching.pad_loss_for_vswr(load, wanted)
    has, needs = (matching.return_loss_db(units.reflection_coefficient(50 * s)) for s in (load, wanted))
    return Number(
        f"A test antenna has a VSWR of up to {load:g}, and the amplifier that drives it must see no more than "
        f"{wanted:g}. What is the smallest matched pad that will do, in dB?",
        answer=answer,
        unit="dB",
        hint="Turn both VSWRs into return losses.",
        solution=f"The antenna's return loss is {has:.2f} dB and the amplifier needs {needs:.2f} dB. The echo "
        f"crosses the pad twice, so the pad supplies half of the difference: {answer:.2f} dB.",
        traps=[
            (2 * answer, "The echo crosses the pad twice, so half of that is enough."),
            (needs / 2, "That would tame even an open circuit. The antenna has some return loss of its own."),
        ],
    )
