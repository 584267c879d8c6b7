"""The exercises of lesson 5.6."""

from collections.abc import Callable

from antcourse import systems, units
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise


@exercise("5.6/whose-lobe")
def whose_lobe(draw: Draw) -> Choice:
    """A suspicious lobe."""
    return Choice(
        "A symmetrical dish shows a lobe 22 dB down at +30°, and nothing like it at −30°. You mount the dish upside "
        "down, and the lobe is still at +30° on the turntable. What is the likeliest cause?",
        right=(
            "An echo in the room.",
            "At +30° the main beam faces the reflector. The room did not turn over.",
        ),
        wrong={
            "A dent in the dish.": "A fault of the dish would have moved to −30° when you turned it over.",
            "A range that is too short.": "That fills the nulls near the beam, equally on both sides.",
            "Loss in the receiving cable.": "That lowers every angle alike, and leaves the shape alone.",
        },
        hint="What changed sides when you turned the dish over, and what did not?",
    )


@exercise("5.6/highest-frequency")
def highest_frequency(draw: Draw) -> Number:
    """Is the chamber long enough?"""
    metres, centimetres = draw.number(5, 12), draw.number(30, 60, 5)
    answer = 10 * metres / systems.range_length(centimetres / 100, 10e9)
    return Number(
        f"A chamber gives a range of {metres:g} m. Up to what frequency does it meet the usual rule for a dish "
        f"{centimetres:g} cm across? Answer in GHz.",
        answer=answer,
        unit="GHz",
        hint=r"Solve $r = 2D^2/\lambda$ for the wavelength.",
        solution=rf"$\lambda = 2D^2/r$ = {100 * units.wavelength(answer * 1e9):.3g} cm, which is {answer:.3g} GHz. "
        "Shorter waves need a longer range.",
        traps=[(4 * answer, "D is the diameter, not the radius."), (2 * answer, "You left out the 2.")],
    )


@exercise("5.6/against-a-dipole")
def against_a_dipole(draw: Draw) -> Number:
    """By comparison."""
    reference, more, extra = -draw.number(48, 56, 0.5), draw.number(6, 11, 0.5), draw.number(0.6, 1.4, 0.2)
    answer = systems.gain_by_comparison(units.HALF_WAVE_DIPOLE_DBI, reference + more + extra, reference)
    return Number(
        f"A half-wave dipole receives ${reference:g}$ dBm. A Yagi in its place receives ${reference + more:g}$ dBm, "
        f"through an extra lead that loses {extra:g} dB. Both are matched. What is the Yagi's gain, in dBi?",
        answer=answer,
        unit="dBi",
        hint="Find what the Yagi delivered at its own terminals. The dipole is not 0 dBi.",
        solution=f"It is {more:g} + {extra:g} = {more + extra:g} dB above the dipole, and adding 2.15 gives "
        f"{answer:.2f} dBi.",
        traps=[
            (more + extra, "That is in dBd. Add the dipole's own 2.15 dB."),
            (answer - 2 * extra, "The lead made the Yagi look worse, so add its loss back."),
            (answer - 2 * (more + extra), "The ratio is the test antenna over the reference."),
        ],
    )


@exercise("5.6/identical-pair")
def identical_pair(draw: Draw) -> Number:
    """Two of a kind."""
    metres, gigahertz, reading = draw.number(3, 6, 0.5), draw.number(8, 12), -draw.number(28, 36)
    answer, path = (
        systems.gain_of_pair(reading, metres, gigahertz * 1e9),
        systems.path_loss_db(metres, gigahertz * 1e9),
    )
    return Number(
        f"Two identical matched horns face each other {metres:g} m apart. At {gigahertz:g} GHz, the transmission "
        f"from one's terminals to the other's is ${reading:g}$ dB. What is the gain of each, in dBi?",
        answer=answer,
        unit="dBi",
        hint="The reading is two gains less the path loss.",
        solution=f"The path loses {path:.2f} dB, so the gains total {2 * answer:.2f} dB. Each is {answer:.2f} dBi.",
        traps=[
            (2 * answer, "That is the two horns together."),
            (systems.gain_of_pair(reading, metres, units.C), "You left out the wavelength."),
        ],
    )


@exercise("5.6/spinning-source")
def spinning_source(draw: Draw) -> Number:
    """From ripple to dBic."""
    top, ripple = draw.number(5, 12, 0.5), draw.number(2, 5, 0.5)
    answer = systems.circular_gain_db(top, ripple)
    total = units.power_to_db(units.db_to_power(top) + units.db_to_power(top - ripple))
    # With little ripple, the other hand holds too little power to tell the two apart.
    both_hands = (
        [(total, "Adding the powers counts both hands. Add the fields.")] if total - answer > 0.11 else []
    )
    return Number(
        f"As a linear source spins, the gain of a helix swings between {top - ripple:g} and {top:g} dBil. What is "
        "its co-polar circular gain, in dBic?",
        answer=answer,
        unit="dBic",
        hint="The swing is the axial ratio. Start from the top of the ripple.",
        solution=rf"The axial ratio is {ripple:g} dB, so $b/a$ = {units.db_to_field(-ripple):.3f}. Then "
        rf"${top:g} + 3.01 + 20\log[(1 + b/a)/2]$ = {answer:.2f} dBic.",
        traps=[
            (systems.circular_gain_db(top, 0), "Adding 3 dB is right only for a perfect circle."),
            (answer - ripple, "Start from the major axis, the top of the ripple."),
            *both_hands,
        ],
    )


@exercise("5.6/reading-to-field")
def reading_to_field(draw: Draw) -> Number:
    """An emission test."""
    megahertz, gain_dbi = draw.number(500, 900, 50), draw.number(5, 7, 0.5)
    reading_dbm, cable = -draw.number(78, 90), draw.number(1.5, 3, 0.5)
    factor, dbuv = systems.antenna_factor_db(gain_dbi, megahertz * 1e6), reading_dbm - systems.dbuv_to_dbm(0)
    answer = systems.field_from_reading_dbuv(dbuv, factor, cable)
    return Number(
        f"A {gain_dbi:g} dBi antenna feeds a 50 Ω analyser through a cable that loses {cable:g} dB. At "
        f"{megahertz:g} MHz it reads ${reading_dbm:g}$ dBm. What is the field, in dBµV/m?",
        answer=answer,
        unit="dBµV/m",
        hint="Turn dBm into dBµV, and find the antenna factor from the gain.",
        solution=rf"The reading is {dbuv:.1f} dBµV. With $\lambda$ = {units.wavelength(megahertz * 1e6):.3f} m the "
        f"antenna factor is {factor:.2f} dB/m. Add both to the cable's {cable:g} dB: {answer:.1f} dBµV/m.",
        traps=[
            (answer - 2 * cable, "The cable hid some of the field, so its loss is added back."),
            (
                answer + 2 * units.field_to_db(units.wavelength(megahertz * 1e6)),
                "Below 1 m, −20 log λ is positive.",
            ),
        ],
    )


@exercise("5.6/three-antennas")
def three_antennas(draw: Draw) -> Code:
    """No standard needed."""

    def three_gains(ab: float, ac: float, bc: float, distance: float, frequency: float) -> list[float]:
        return [float(gain) for gain in systems.gains_of_three(ab, ac, bc, distance, frequency)]

    def with_path_loss_times(factor: float) -> Callable[..., list[float]]:
        return lambda *given: [
            gain + (factor - 1) * float(systems.path_loss_db(*given[3:])) / 2 for gain in three_gains(*given)
        ]

    return Code(
        "Write `three_gains(ab, ac, bc, distance, frequency)`. The first three are the transmissions between pairs "
        "in dB, and the rest are in metres and hertz. It returns the gains of A, B and C, in dBi.",
        answer=three_gains,
        trials=[
            (-33.5, -36.5, -41.0, 3.0, 10e9),
            (-draw.number(30, 36), -38.0, -draw.number(40, 45), 5.0, 2.4e9),
        ],
        unit="dBi",
        tolerance=0.05,
        hint="Add the path loss to each reading. Half the total of the three is then A + B + C.",
        solution="""
        ```python
        def three_gains(ab, ac, bc, distance, frequency):
            path = 20 * np.log10(4 * np.pi * distance * frequency / 2.998e8)
            sums = np.array([bc, ac, ab]) + path  # each lacks one antenna
            return sums.sum() / 2 - sums
        ```
        """,
        traps=[
            (
                lambda *given: [2 * gain for gain in three_gains(*given)],
                "AB + AC − BC holds A twice. Halve it.",
            ),
            (
                lambda *given: three_gains(*given)[::-1],
                "Those are C, B and A. The pair BC is the one that lacks A.",
            ),
            (
                with_path_loss_times(0),
                "Each reading is two gains less the path loss. You left the path loss out.",
            ),
            (with_path_loss_times(-1), "The path took its loss from each reading, so add it back."),
            (with_path_loss_times(0.5), "The path loss is 20 log of 4πr/λ, not 10 log."),
            (with_path_loss_times(2), "Two antennas share each path, so each gain gets half of its loss."),
        ],
    )
