"""The problems of chapter 8, which span its lessons."""

from antcourse import dipoles, matching, units, waves
from antcourse.exercises._authoring import Design, Draw, Number, exercise


@exercise("8.0/will-it-fit")
def will_it_fit(draw: Draw) -> Number:
    """Will it fit?"""
    metres, megahertz = draw.number(120, 300, 10), draw.choice([145, 220, 435])
    count = 15 * metres / float(units.wavelength(megahertz * 1e6))
    megabytes = 16 * count**2 / 1e6
    return Number(
        f"A wire-grid model of a van holds {metres:g} m of wire. At {megahertz} MHz you cut it into segments of "
        r"$\lambda/15$, and then halve them as a convergence test. How much memory does the test's matrix need? "
        "Answer in MB, each a million bytes.",
        answer=4 * megabytes,
        unit="MB",
        hint="There is one unknown for each segment, and a complex entry takes 16 bytes.",
        solution=rf"The model has {count:.0f} unknowns, and the test twice as many. So $16(2N)^2$ bytes is "
        f"{4 * megabytes:.0f} MB.",
        traps=[
            (megabytes, "That is the first model. The test halves its segments."),
            (2 * megabytes, "Twice the unknowns make four times the entries, and each takes 16 bytes."),
        ],
    )


@exercise("8.0/hidden-loss")
def hidden_loss(draw: Draw) -> Number:
    """The stake's share."""
    modelled, added, cable_db = draw.number(9, 14, 1), draw.number(8, 16, 1), draw.number(1, 2.5, 0.5)
    seen_db = round(
        2 * cable_db - float(units.field_to_db(abs(units.reflection_coefficient(modelled + added)))), 1
    )

    def resistance(return_loss_db: float) -> float:
        return float(matching.impedance_from_reflection(-units.db_to_field(-return_loss_db)).real)

    def efficiency(return_loss_db: float) -> float:
        return float(100 * waves.efficiency(modelled, resistance(return_loss_db) - modelled))

    ohms, answer = resistance(seen_db - 2 * cable_db), efficiency(seen_db - 2 * cable_db)
    return Number(
        f"A lossless model of a resonant whip on perfect ground has {modelled:g} Ω. The real whip stands on a stake. "
        f"Through a 50 Ω cable that loses {cable_db:g} dB, its return loss at resonance is {seen_db:g} dB, and its "
        "resistance is known to be under 50 Ω. If all the extra resistance is loss, what is its efficiency, in %?",
        answer=answer,
        unit="%",
        hint="Take the cable out, twice. Turn the reflection into a resistance, and compare that with the model's.",
        solution=f"At the whip the return loss is {seen_db - 2 * cable_db:.1f} dB. That is a VSWR of {50 / ohms:.2f}, "
        f"so the resistance is {ohms:.1f} Ω, of which {modelled:g} Ω radiates: {answer:.1f} %.",
        traps=[
            (efficiency(seen_db), "The cable has flattered the match. Take its loss out first."),
            (efficiency(seen_db - cable_db), "The wave crosses the cable twice."),
        ],
    )


@exercise("8.0/model-to-mast")
def model_to_mast(draw: Draw) -> Design:
    """From the model to the mast."""
    megahertz, slowing = draw.choice([14.2, 18.1, 21.2, 28.5]), draw.number(1.025, 1.045, 0.005)
    bare = float(dipoles.resonant_length(megahertz * 1e6, 1e-3))
    cut = round(bare, 2)
    found = round(megahertz * bare / cut / slowing, 2)

    def assess(length: float) -> list[tuple[bool, str]]:
        reactance = float(dipoles.Dipole(length * slowing, 1e-3).impedance(megahertz * 1e6).imag)
        why = ". It resonated too low, so it must become shorter." if length > cut else ""
        return [
            (
                abs(reactance) <= 6,
                f"the reactance is {reactance:+.1f} Ω, and should be within 6 Ω of zero{why}",
            )
        ]

    return Design(
        f"A model of bare wire said that a dipole of {cut:g} m would resonate at {megahertz:g} MHz. You built it of "
        f"insulated wire, and its de-embedded sweep crosses zero reactance at {found:g} MHz. Choose the length, in "
        f"m, that brings the reactance at {megahertz:g} MHz within 6 Ω of zero.",
        fields={"length": "m"},
        assess=assess,
        answer={"length": cut * found / megahertz},
        hint="Whatever the model left out, it changes the wavelength on the wire by nearly the same factor nearby.",
        solution=rf"Scale the wire by the ratio of the frequencies: ${cut:g}\times{found:g}/{megahertz:g} = "
        f"{cut * found / megahertz:.2f}$ m. The measurement has calibrated the model.",
    )
