"""The exercises of lesson 5.4."""

from collections.abc import Sequence

import numpy as np

from antcourse import systems, units
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.systems import T0, Cascade, Stage


@exercise("5.4/more-gain")
def more_gain(draw: Draw) -> Choice:
    """A second amplifier."""
    return Choice(
        "A dish has a G/T of 15 dB/K, and nearly all of its noise comes from the sky, the ground and its first "
        "amplifier. You add a further 20 dB amplifier after that one. What is G/T now?",
        right=(
            "Still about 15 dB/K.",
            "The new amplifier lifts signal and noise alike. Its gain enters both G and T, and cancels.",
        ),
        wrong={
            "About 35 dB/K.": "You moved G to a plane after the amplifier, and left T at the antenna.",
            "About −5 dB/K.": "You moved T to a plane after the amplifier, and left G at the antenna.",
            "15 dB/K less the new amplifier's noise figure.": (
                "Its noise is divided by the first amplifier's gain before it counts, so little of it is left."
            ),
        },
        hint="G/T is the signal-to-noise ratio in disguise. What does the amplifier do to each of the two?",
    )


@exercise("5.4/lossy-feed")
def lossy_feed(draw: Draw) -> Number:
    """A warm cable after a cold antenna."""
    antenna, loss_db, cable = draw.number(40, 90, 5), draw.number(0.8, 2, 0.1), draw.number(270, 320, 10)
    passed, answer = units.db_to_power(-loss_db), systems.temperature_after_loss(antenna, loss_db, cable)
    return Number(
        f"An antenna with a noise temperature of {antenna:g} K feeds a matched cable that loses {loss_db:g} dB and "
        f"is at {cable:g} K. What is the noise temperature at the cable's far end, in K?",
        answer=answer,
        unit="K",
        hint="The cable passes the share $g$ of what comes in, and fills the rest with its own temperature.",
        solution=rf"$g = 10^{{-{loss_db / 10:g}}} = {tex(passed)}$, so $T = {tex(passed)} \times {antenna:g} + "
        rf"{tex(1 - passed)} \times {cable:g} = {tex(answer)}$ K.",
        traps=[
            (passed * antenna, "That is what is left of the antenna's noise. What absorbs also emits."),
            (
                answer + (1 - passed) * antenna,
                "The cable attenuates the antenna's noise too. Multiply that by g.",
            ),
            (answer / passed, "That is referred to the cable's input. The question asks about its far end."),
        ],
    )


@exercise("5.4/y-factor")
def y_factor(draw: Draw) -> Number:
    """Hot and cold loads."""
    y_db, hot = draw.number(2.6, 4.2, 0.1), draw.number(293, 300)
    y = units.db_to_power(y_db)
    answer = systems.y_factor_temperature(y, hot, 77)
    return Number(
        f"A receiver's output noise falls by {y_db:g} dB when a matched load at {hot:g} K is dipped into liquid "
        "nitrogen at 77 K. What is the receiver's noise temperature, in K?",
        answer=answer,
        unit="K",
        hint=r"$Y = (T_\text{hot} + T_e)/(T_\text{cold} + T_e)$, as a ratio of powers.",
        solution=rf"$Y = {tex(y)}$, so $T_e = ({hot:g} - {tex(y)} \times 77)/{tex(y - 1)} = {tex(answer)}$ K. "
        f"That is a noise figure of {systems.noise_figure_db(answer):.2f} dB.",
        traps=[
            ((hot - y_db * 77) / (y_db - 1), "Y must be a ratio. Convert it from decibels first."),
            (answer + 77, "That includes the cold load's own 77 K."),
            (
                systems.y_factor_temperature(np.sqrt(y), hot, 77),
                "Y is a ratio of powers: divide the dB by 10.",
            ),
        ],
    )


@exercise("5.4/satellite")
def satellite(draw: Draw) -> Number:
    """The station that a downlink needs."""
    eirp_dbw, gigahertz = draw.number(44, 52), draw.number(11, 12.5, 0.5)
    megahertz, wanted_db = draw.choice([27, 30, 33, 36]), draw.number(8, 13)
    answer = wanted_db - systems.snr_db(eirp_dbw + 30, 38e6, gigahertz * 1e9, 0, megahertz * 1e6)
    path_db, band_db = systems.path_loss_db(38e6, gigahertz * 1e9), units.power_to_db(megahertz * 1e6)
    return Number(
        f"A satellite 38,000 km away has an EIRP of {eirp_dbw:g} dBW at {gigahertz:g} GHz. You need a "
        f"signal-to-noise ratio of {wanted_db:g} dB in {megahertz} MHz, with no further margin. What G/T must your "
        "station have, in dB/K?",
        answer=answer,
        unit="dB/K",
        hint="Write the equation for the SNR in decibels, with $B$ in hertz, and solve it for G/T.",
        solution=rf"The path loses {path_db:.2f} dB, and $10\log B = {band_db:.2f}$. So $G/T = {wanted_db:g} - "
        f"{eirp_dbw:g} + {path_db:.2f} - 228.6 + {band_db:.2f} = {answer:.2f}$ dB/K.",
        traps=[
            (answer - 30, "The 228.6 goes with an EIRP in dBW, not in dBm."),
            (answer - 60, "The bandwidth must be in hertz, and the distance in metres."),
            (answer + 3, "You added 3 dB of margin that nobody asked for."),
        ],
    )


@exercise("5.4/masthead")
def masthead(draw: Draw) -> Design:
    """Specify a preamplifier."""
    antenna, cable_db, receiver_db = draw.number(60, 120, 10), draw.number(3, 5, 0.5), draw.number(5, 8)
    indoors = [Stage.loss(cable_db), Stage.amplifier(0, receiver_db)]
    before = Cascade(indoors).system_temperature(antenna)

    def benefit_db(gain: float, noise_figure: float) -> float:
        after = Cascade([Stage.amplifier(gain, noise_figure), *indoors]).system_temperature(antenna)
        return float(units.power_to_db(before / after))

    strongest_dbm, overload_dbm = draw.number(-48, -42), -30
    most_gain = overload_dbm - strongest_dbm + cable_db
    wanted_db = round(benefit_db(most_gain, draw.number(1, 2, 0.1)), 1)
    aim_db = wanted_db + 0.1
    allowed, behind = before / units.db_to_power(aim_db), (before - antenna) / units.db_to_power(most_gain)
    own = allowed - antenna - behind
    figure_db = Cascade([Stage(most_gain, float(own))]).noise_figure_db

    def assess(gain: float, noise_figure: float) -> list[tuple[bool, str]]:
        benefit, level_dbm = benefit_db(gain, noise_figure), strongest_dbm + gain - cable_db
        alone_db, why = benefit_db(100, noise_figure), ""  # so much gain hides all that follows
        if benefit < wanted_db <= alone_db <= wanted_db + 0.2:
            why = ". The cable and the receiver still add their noise, divided by the amplifier's gain."
        return [
            (
                wanted_db <= benefit <= wanted_db + 0.2,
                f"the SNR rises by {benefit:.2f} dB, and must rise by {wanted_db:.1f} to {wanted_db + 0.2:.1f} dB{why}",
            ),
            (
                level_dbm <= overload_dbm,
                f"the strongest signal reaches the receiver at {level_dbm:g} dBm; at most {overload_dbm} dBm",
            ),
        ]

    return Design(
        f"An antenna at {antenna:g} K feeds a receiver with a noise figure of {receiver_db:g} dB, through "
        f"{cable_db:g} dB of cable at 290 K. Choose the `gain` and `noise_figure`, in dB, of a masthead amplifier "
        f"that raises the SNR by {wanted_db:.1f} to {wanted_db + 0.2:.1f} dB: a quieter one would be money wasted. "
        f"The strongest signal at the antenna is −{-strongest_dbm:g} dBm, and the receiver overloads above "
        f"−{-overload_dbm} dBm.",
        fields={"gain": "dB", "noise_figure": "dB"},
        assess=assess,
        answer={"gain": most_gain, "noise_figure": figure_db},
        hint="Take all the gain that the receiver can stand. The SNR rises as the system temperature at the antenna "
        "falls, so find how many kelvins are left for the amplifier.",
        solution=f"The overload allows {most_gain:g} dB of gain, counting the cable's loss. Cable and receiver "
        f"together have {before - antenna:.0f} K, so the system has {before:.0f} K, and for {aim_db:.1f} dB it must "
        f"come down to {allowed:.0f} K. The antenna takes {antenna:g} K of that, and cable and receiver now take "
        f"{behind:.0f} K. That leaves {own:.0f} K for the amplifier, which is a noise figure of {figure_db:.2f} dB.",
    )


@exercise("5.4/cascade")
def cascade(draw: Draw) -> Code:
    """Any chain's noise figure."""

    def chain_figure_db(gains_db: Sequence[float], figures_db: Sequence[float]) -> float:
        return Cascade(map(Stage.amplifier, gains_db, figures_db)).noise_figure_db

    def without_minus_one(gains_db: Sequence[float], figures_db: Sequence[float]) -> float:
        later = [
            Stage(g, T0 * float(units.db_to_power(f))) for g, f in zip(gains_db, figures_db, strict=True)
        ]
        return Cascade([Stage.amplifier(gains_db[0], figures_db[0]), *later[1:]]).noise_figure_db

    def by_the_last_gain_alone(gains_db: Sequence[float], figures_db: Sequence[float]) -> float:
        return chain_figure_db(np.diff(gains_db, prepend=0).tolist(), figures_db)

    def by_its_own_gain_too(gains_db: Sequence[float], figures_db: Sequence[float]) -> float:
        return chain_figure_db([gains_db[0] + gains_db[1], *gains_db[2:], 0], figures_db)

    def the_first_too(gains_db: Sequence[float], figures_db: Sequence[float]) -> float:
        return chain_figure_db([*gains_db, 0], [0, *figures_db])

    loss_db = draw.number(1, 4, 0.5)
    return Code(
        "Write `chain_figure_db(gains_db, figures_db)`. Its arguments are arrays of the gain and the noise figure "
        "of each stage, in dB, from the antenna onwards. It returns the noise figure of the whole chain, in dB.",
        answer=chain_figure_db,
        trials=[
            (np.array([10.0, -loss_db, 30]), np.array([1.5, loss_db, 8])),
            (np.array([-loss_db, 15, 30]), np.array([loss_db, 1, draw.number(6, 12)])),
            (np.array([8.0, 8, -6, 20]), np.array([1.0, 2, 6, 10])),
        ],
        unit="dB",
        tolerance=0.02,
        hint="Convert everything to ratios. Loop over the stages, keeping the gain of all those already passed.",
        solution="""
        ```python
        def chain_figure_db(gains_db, figures_db):
            factor, gain_before = 1, 1
            for gain_db, figure_db in zip(gains_db, figures_db):
                factor += (10 ** (figure_db / 10) - 1) / gain_before
                gain_before *= 10 ** (gain_db / 10)
            return 10 * np.log10(factor)
        ```
        """,
        traps=[
            (without_minus_one, "A later stage adds F − 1, not F. The source's noise is counted only once."),
            (
                lambda gains, figures: np.sum(figures),
                "Noise figures do not add. Earlier gain shrinks later noise.",
            ),
            (
                lambda gains, figures: figures[0] + np.sum((figures[1:] - 1) / np.cumprod(gains)[:-1]),
                "The formula is for ratios. Convert each gain and noise figure from decibels first.",
            ),
            (
                by_the_last_gain_alone,
                "Divide by the gain of all the earlier stages, not just of the last one.",
            ),
            (
                by_its_own_gain_too,
                "A stage's noise is referred to its input, so its own gain does not divide it.",
            ),
            (the_first_too, "No stage's own gain divides its noise, and the first has nothing before it."),
            (
                lambda gains, figures: 2 * chain_figure_db(gains / 2, figures / 2),
                "Gains and noise figures are ratios of powers. Use 10 log, not 20 log.",
            ),
        ],
    )
