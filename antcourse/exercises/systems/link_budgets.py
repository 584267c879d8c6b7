"""The exercises of lesson 5.3."""

import numpy as np

from antcourse import dipoles, systems, units, waves
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("5.3/double-the-frequency")
def double_the_frequency(draw: Draw) -> Choice:
    """The same two dishes."""
    return Choice(
        "A link between two dishes moves from 6 GHz to 12 GHz. The power, the dishes and their efficiency are "
        "unchanged, and the air is dry. What happens to the received power?",
        right=(
            "It rises by 6 dB.",
            "The path loss rises by 6 dB, but each of the two gains rises by 6 dB too.",
        ),
        wrong={
            "It falls by 6 dB.": "That is for fixed gains. A dish's gain grows as the square of the frequency.",
            "It stays the same.": "That is for one dish and one antenna of fixed gain.",
            "It rises by 12 dB.": "The gains do, but the path loss takes 6 dB back.",
        },
        hint="Write Friis's formula with areas.",
    )


@exercise("5.3/range")
def link_range(draw: Draw) -> Number:
    """How far?"""
    power_dbm, gain_dbi, least_dbm, margin = draw.number(10, 20), draw.number(5, 9), -draw.number(82, 92), 12
    gain = units.db_to_power(gain_dbi)
    least = units.dbm_to_watts(least_dbm + margin)
    answer = systems.link_range(units.dbm_to_watts(power_dbm), gain, gain, least, 2.44e9) / 1e3
    allowed = power_dbm + 2 * gain_dbi - least_dbm - margin
    return Number(
        f"Two 2.44 GHz radios each have an antenna of {gain_dbi:g} dBi. They send {power_dbm:g} dBm, and need "
        f"${least_dbm:g}$ dBm. How far apart may they be in free space, with a margin of {margin} dB? Answer in km.",
        answer=answer,
        unit="km",
        hint="Find the largest path loss that the budget allows, and then undo the 20 log.",
        solution=rf"The path may lose ${power_dbm:g} + 2 \times {gain_dbi:g} + {-least_dbm:g} - {margin} = "
        rf"{allowed:g}$ dB. So $r = (\lambda/4\pi)\,10^{{{allowed:g}/20}}$ = {answer:.3g} km.",
        traps=[
            (answer * units.db_to_field(margin), "That leaves no margin."),
            (answer * units.db_to_field(2 * margin), "The margin must come off the allowed loss."),
            (answer / np.sqrt(gain), "There is an antenna at each end."),
        ],
    )


@exercise("5.3/off-broadside")
def off_broadside(draw: Draw) -> Number:
    """Up to a drone."""
    across, up = draw.number(200, 300, 20), draw.number(150, 300, 25)
    dipole = dipoles.Dipole(float(units.wavelength(868e6)) / 2)
    budget = systems.Link(dipole, dipole, (across, 0, up)).budget(0.025, 868e6)
    steps, theta_deg = dict(budget.steps), np.degrees(np.arctan2(across, up))
    pointing = steps["transmit pointing"]
    return Number(
        f"A vertical half-wave dipole accepts 25 mW at 868 MHz. Another, also vertical and matched, is on a drone "
        f"{across:g} m away horizontally, and {up:g} m higher. What does it receive in free space, in dBm?",
        answer=budget.received_dbm,
        unit="dBm",
        hint=r"Each has the gain $1.64\cos^2(\frac\pi2\cos\theta)/\sin^2\theta$ towards the other.",
        solution=rf"$r$ = {np.hypot(across, up):.0f} m, so the path loses {-steps['free-space path']:.2f} dB. At "
        rf"$\theta = {theta_deg:.1f}°$ each gain is ${steps['receiving antenna'] + pointing:.2f}$ dBi. Starting from "
        f"13.98 dBm, that leaves ${budget.received_dbm:.1f}$ dBm.",
        traps=[
            (
                budget.received_dbm - 2 * pointing,
                "2.15 dBi is the gain broadside, and the drone is not there.",
            ),
            (budget.received_dbm - pointing, "Both dipoles are off broadside, so the pattern counts twice."),
        ],
    )


@exercise("5.3/satellite-eirp")
def satellite_eirp(draw: Draw) -> Number:
    """What must the satellite send?"""
    centimetres, wanted_dbm = draw.number(45, 90, 5), -draw.number(86, 92)
    gain_dbi = units.power_to_db(systems.dish_gain(centimetres / 100, 11.7e9, 0.65))
    path = systems.path_loss_db(38.5e6, 11.7e9)
    answer = wanted_dbm - gain_dbi + path - 30
    return Number(
        f"A dish {centimetres:g} cm across with an aperture efficiency of 65 % must deliver ${wanted_dbm:g}$ dBm at "
        "11.7 GHz from a satellite 38,500 km away. What EIRP is needed, in dBW?",
        answer=answer,
        unit="dBW",
        hint="Run the budget backwards from the receiver. 0 dBW is 30 dBm.",
        solution=f"The dish has {gain_dbi:.2f} dBi and the path loses {path:.2f} dB. So the EIRP is "
        f"${wanted_dbm:g} - {gain_dbi:.2f} + {path:.2f} = {answer + 30:.1f}$ dBm, or {answer:.1f} dBW.",
        traps=[
            (answer + 30, "That is in dBm. Take off 30 for dBW."),
            (answer + units.power_to_db(0.65), "You left out the aperture efficiency."),
        ],
    )


@exercise("5.3/gain-from-field")
def gain_from_field(draw: Draw) -> Number:
    """A survey from a helicopter."""
    kilowatts, kilometres, field = draw.number(1, 3, 0.5), draw.number(2, 4, 0.5), draw.number(250, 400, 10)
    eirp = waves.power_for_field(np.sqrt(2) * field * 1e-3, kilometres * 1e3)
    answer = units.power_to_db(eirp / kilowatts / 1e3)
    return Number(
        f"A broadcast antenna radiates {kilowatts:g} kW. In its beam, {kilometres:g} km away and clear of "
        f"reflections, a meter reads {field:g} mV/m RMS. What is its directivity, in dBi?",
        answer=answer,
        unit="dBi",
        hint=r"$E_\text{rms} \approx \sqrt{30\,\text{EIRP}}/r$.",
        solution=rf"The EIRP is $(Er)^2/30 = {tex(eirp / 1e3, 3)}$ kW. Over the {kilowatts:g} kW that is radiated, "
        f"that is {answer:.1f} dBi.",
        traps=[(answer - units.power_to_db(2), "The 60 is for a peak field. With RMS it is 30.")],
    )


@exercise("5.3/zone-radius")
def zone_radius(draw: Draw) -> Number:
    """A crane near one end."""
    total, near, gigahertz = draw.number(10, 20), draw.number(1, 2, 0.25), draw.choice([2.4, 5.8, 7.5])
    answer, middle = (
        systems.fresnel_radius(d * 1e3, (total - d) * 1e3, gigahertz * 1e9) for d in (near, total / 2)
    )
    return Number(
        f"A crane stands {near:g} km from one end of a path {total:g} km long. At {gigahertz:g} GHz, what is the "
        "radius of the first Fresnel zone there, in m?",
        answer=answer,
        unit="m",
        hint="$d_1$ and $d_2$ are the distances to the two ends, in metres.",
        solution=rf"$\sqrt{{{tex(units.wavelength(gigahertz * 1e9))} \times {near * 1e3:g} \times "
        rf"{(total - near) * 1e3:g}/{total * 1e3:g}}}$ = {answer:.3g} m. At mid-path it would be {middle:.3g} m.",
        traps=[
            (middle, "That is at mid-path. The zone narrows towards each end."),
            (0.6 * answer, "That is the clearance to allow. The question asks for the whole radius."),
        ],
    )


@exercise("5.3/two-masts")
def two_masts(draw: Draw) -> Design:
    """Over the wood."""
    total, near, trees = draw.number(9, 14), draw.number(2, 3, 0.5), draw.number(14, 22)
    ends = near * 1e3, (total - near) * 1e3
    radius, bulge = systems.fresnel_radius(*ends, 5.8e9), systems.earth_bulge(*ends)
    level = float(trees + bulge + 0.6 * radius)
    allowed = np.floor(2 * level) - 3
    near_mast = np.ceil(10 * (level * total - 8 * near) / (total - near)) / 10 + 0.1

    def assess(near_mast: float, far_mast: float) -> list[tuple[bool, str]]:
        share = float(systems.path_clearance(near_mast, far_mast, trees + bulge, *ends) / radius)
        why = (
            ". That would do on a flat Earth: add the bulge."
            if 0.595 <= share + bulge / radius <= 0.65 and share < 0.6
            else ""
        )
        return [
            (share >= 0.6, f"the clearance is {share:.3g} of the first zone, and must be 0.6{why}"),
            (
                min(near_mast, far_mast) >= 8,
                f"the shorter mast is {min(near_mast, far_mast):g} m, and must be 8 m",
            ),
            (
                near_mast + far_mast <= allowed,
                f"they total {near_mast + far_mast:g} m, and may total {allowed:g} m",
            ),
        ]

    return Design(
        f"A 5.8 GHz path is {total:g} km long, over level ground. Trees {trees:g} m tall stand {near:g} km from the "
        "near end. Choose the heights `near_mast` and `far_mast`, in m, to clear them by $0.6r_1$, "
        f"allowing for the Earth's bulge. Each must be at least 8 m, and you can afford {allowed:g} m in all.",
        fields={"near_mast": "m", "far_mast": "m"},
        assess=assess,
        answer={"near_mast": near_mast, "far_mast": 8},
        hint="Equal masts cost too much. Which mast lifts the line more where the trees are?",
        solution=f"At the trees $r_1$ = {radius:.3g} m and the bulge is {bulge:.2g} m, so the line must pass at "
        f"{level:.3g} m. The near mast has more leverage. Leave the far one at 8 m, and {near_mast:.3g} m will do.",
    )
