"""The jobs and problems of chapter 7."""

import numpy as np

from antcourse import antennas, arrays, systems, units
from antcourse.exercises._authoring import Choice, Draw, Number, exercise, tex


@exercise("7.0/job-backhaul")
def backhaul(draw: Draw) -> Choice:
    """Between two masts."""
    return Choice(
        "A fixed link at 18 GHz needs 39 dBi at each end, over a band of 10 %. Which antenna?",
        right=("A dish.", "At 60 % efficiency it is about 0.6 m across, and only its feed limits its band."),
        wrong={
            "A horn.": "An optimum horn with that gain would be about 8 m long.",
            "A Yagi.": "At 2 dB for each doubling, its boom would be thousands of wavelengths long.",
            "A reflectarray of plain patches.": "It could reach the gain, but only over a few per cent.",
        },
        hint="Work out the size of each.",
    )


@exercise("7.0/job-tracker")
def tracker(draw: Draw) -> Choice:
    """On a lorry's roof."""
    return Choice(
        "A navigation receiver must hear satellites anywhere in the sky, on one narrow band at 1575 MHz, with circular "
        "polarisation. Its antenna may be 10 mm tall. Which one?",
        right=(
            "A square patch on ceramic, with two feeds.",
            "It resonates both along and across, and feeding the two 90° apart makes it circular, like crossed "
            "dipoles. It is flat, its beam covers the sky, and its narrow band is no drawback here.",
        ),
        wrong={
            "An axial-mode helix.": "It is circular, but 60 mm across and far taller, and its beam misses low "
            "satellites.",
            "An inverted-F.": "It is low enough, but linear, and weakest overhead.",
            "A spiral.": "It would need a deep cavity, and would waste half of the signal for a band that nobody "
            "wants.",
        },
        hint="Any two equal, crossed polarisations, 90° apart in phase, make a circular one.",
    )


@exercise("7.0/job-emissions")
def emissions(draw: Draw) -> Choice:
    """In a test laboratory."""
    return Choice(
        "A laboratory measures stray radiation from 200 MHz to 1 GHz in one sweep, first vertical and then horizontal. "
        "It wants a steady, modest gain. Which antenna?",
        right=("A log-periodic.", "It is linearly polarised, and keeps its gain and match over five to one."),
        wrong={
            "A spiral.": "It has the band, but a circular antenna cannot tell vertical from horizontal.",
            "A Sierpinski gasket.": "It has separate bands, and is poorly matched between them.",
            "A long Yagi.": "Its band is a few per cent.",
        },
        hint="Check the polarisation as well as the band.",
    )


@exercise("7.0/job-cubesat")
def cubesat(draw: Draw) -> Choice:
    """A student ground station."""
    return Choice(
        "You must build, from wire and with loose tolerances, about 11 dBi at 2.4 GHz for a tumbling satellite that "
        "has one linear whip. Which antenna?",
        right=(
            "An axial-mode helix.",
            "It loses a steady 3 dB however the whip turns, and it forgives errors.",
        ),
        wrong={
            "A Yagi.": "It fades to nothing each time the whip is crossed, and must be cut to a millimetre.",
            "A rhombic.": "It is linear too, and burns half of the signal.",
            "A resonant loop.": "It has under 4 dBi.",
        },
        hint="What happens as the satellite turns?",
    )


@exercise("7.0/horn-or-dish")
def horn_or_dish(draw: Draw) -> Number:
    """Which is smaller?"""
    gigahertz, gain_dbi = draw.choice([6, 10, 12]), draw.number(27, 33)
    frequency, gain = gigahertz * 1e9, units.db_to_power(gain_dbi)
    answer = gain / antennas.Horn.optimum(frequency, 1.0).directivity(frequency)
    dish = np.sqrt(gain / systems.dish_gain(1, frequency, 0.6))
    return Number(
        f"At {gigahertz} GHz, a dish {dish:.2f} m across gives {gain_dbi:g} dBi. How long, in m, is an optimum horn "
        r"with the same gain, if $\ell_E = \ell_H$?",
        answer=answer,
        unit="m",
        hint="Put the optimum width and height into the formula for the gain.",
        solution=rf"$ab = \sqrt6\,\lambda\ell$, so $G = 15.9\,\ell/\lambda$ and $\ell = {tex(answer)}$ m. That is why "
        "a small horn feeds a dish.",
        traps=[(answer * 0.514, "An optimum horn uses only half of its mouth.")],
    )


@exercise("7.0/panel-or-dish")
def panel_or_dish(draw: Draw) -> Number:
    """What the feed lines eat."""
    side, loss_db, gigahertz = (
        draw.number(0.4, 0.7, 0.05),
        draw.number(2, 4, 0.5),
        draw.choice([10.5, 12, 14]),
    )
    frequency, kept = gigahertz * 1e9, units.db_to_power(-loss_db)
    gain = kept * arrays.area_directivity(side**2, frequency)
    answer = np.sqrt(gain / systems.dish_gain(1, frequency, 0.65))
    return Number(
        f"A square panel of patches, {side:g} m on a side, is evenly fed at {gigahertz:g} GHz, and has the full "
        f"directivity of its area. Its feed lines lose {loss_db:g} dB. What diameter of dish, at an aperture "
        "efficiency of 65 %, has the same gain? Answer in m.",
        answer=answer,
        unit="m",
        hint="Equal gains are equal effective areas, so you do not need the wavelength.",
        solution=rf"The lines keep {kept:.3f} of the power, so the panel has ${tex(kept * side**2)}$ m² of effective "
        rf"area. Set that equal to $0.65\,\pi D^2/4$, and $D = {tex(answer)}$ m. Both have "
        f"{units.power_to_db(gain):.1f} dBi.",
        traps=[
            (answer / np.sqrt(kept), "That leaves out the loss in the feed lines."),
            (answer / 2, "That is the radius."),
            (answer * np.sqrt(np.pi / 4), "The dish is round, so its area is πD²/4, not D²."),
            (answer * kept**-0.25, "The lines lose power, so their decibels are 10 log of a ratio of areas."),
            (answer * np.sqrt(0.65), "The dish uses only 65 % of its area."),
        ],
    )


@exercise("7.0/honest-helix")
def honest_helix(draw: Draw) -> Number:
    """What the rule cost."""
    turns, kilometres = draw.choice([6, 12, 20]), draw.number(20, 60, 10)
    helix = antennas.Helix(1 / np.pi, np.tan(np.radians(13)), turns, 3e-3)
    gains = np.array([helix.pattern(units.C).gain, helix.rule_directivity(units.C)])
    real, promised = systems.link_range(1, gains, gains, 1e-9, units.C)
    ratio = float(real / promised)
    return Number(
        f"A free-space link has a helix of {turns} turns at each end, both a wavelength round. By Kraus's gain it just "
        f"reaches {kilometres:g} km. Use the table of lesson 7.6 to find how far it really reaches, in km.",
        answer=kilometres * ratio,
        unit="km",
        tolerance=0.03 * kilometres * ratio,
        hint="Both ends fall short. How does range depend on the product of the gains?",
        solution=f"Each end is {-units.power_to_db(ratio):.1f} dB short, a factor of {ratio:.3f}. Range goes as the "
        f"root of the product of the two gains, so it is {kilometres * ratio:.1f} km.",
        traps=[
            (kilometres * ratio**0.5, "There is a helix at each end."),
            (kilometres * ratio**2, "Power falls as the square of the range."),
        ],
    )
