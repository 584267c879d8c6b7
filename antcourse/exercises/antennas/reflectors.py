"""The exercises of lesson 7.5."""

import numpy as np

from antcourse import antennas, systems, units
from antcourse.antennas import Paraboloid
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("7.5/narrower-feed")
def narrower_feed(draw: Draw) -> Choice:
    """A better feed?"""
    return Choice(
        "A dish is lit at −11 dB at its rim. You fit a feed with much more gain. What happens to the dish?",
        right=(
            "Its gain falls, its beam widens and its sidelobes drop.",
            "The narrow feed lights only the middle, so the dish acts as a smaller one with a strong taper.",
        ),
        wrong={
            "Its gain rises by as much as the feed's did.": "The gains do not multiply. The lit area sets the gain.",
            "Its gain rises, since less spills.": "Only a few per cent was spilling. The taper loses far more.",
            "Its beam narrows, like the feed's.": "A smaller lit area makes a wider beam.",
        },
        hint="How much of the dish does the new feed use?",
    )


@exercise("7.5/gain")
def gain(draw: Draw) -> Number:
    """A radio link's dish."""
    metres, gigahertz, percent = (
        draw.number(0.6, 1.8, 0.3),
        draw.choice([7, 11, 18, 23]),
        draw.number(50, 70, 5),
    )
    ideal = systems.dish_gain(metres, gigahertz * 1e9)
    answer = units.power_to_db(systems.dish_gain(metres, gigahertz * 1e9, percent / 100))
    return Number(
        f"A dish {metres:g} m across has an aperture efficiency of {percent:g} % at {gigahertz} GHz. What is its gain, "
        "in dBi?",
        answer=answer,
        unit="dBi",
        hint="Find its circumference in wavelengths.",
        solution=rf"$(\pi D/\lambda)^2 = {tex(ideal)}$. Times {percent / 100:g}, that is {answer:.1f} dBi.",
        traps=[
            (units.power_to_db(ideal), "That is for even illumination and no losses."),
            (answer - 2.15, "That is in dBd."),
            (answer + units.power_to_db(4), "You were given the diameter. The area is πD²/4."),
        ],
    )


@exercise("7.5/nulls")
def nulls(draw: Draw) -> Number:
    """Null to null."""
    metres, gigahertz = draw.number(1, 3, 0.5), draw.choice([4, 6, 8])
    cut = antennas.round_aperture_pattern(metres, gigahertz * 1e9).cut(phi_deg=0)
    answer = cut.first_null_beamwidth_deg or 0
    return Number(
        f"A circle {metres:g} m across is evenly lit at {gigahertz} GHz. How wide is its beam between the first nulls, "
        "in degrees?",
        answer=answer,
        unit="°",
        hint=r"Each null is at $\sin\theta = 1.22\lambda/D$.",
        solution=rf"$2\arcsin(1.22\lambda/D) = {tex(answer)}°$. At half power it is {cut.beamwidth_deg:.3g}° wide.",
        traps=[
            (answer / 2, "That is from the axis to one null."),
            (answer / 1.22, "That is for a square. A circle has less area near its sides."),
        ],
    )


@exercise("7.5/edge")
def edge(draw: Draw) -> Number:
    """Dimmer than the feed says."""
    ratio, exponent = draw.choice([0.35, 0.4, 0.45]), draw.choice([2, 3, 4])
    dish = Paraboloid(1, ratio, exponent)
    feed = exponent * units.power_to_db(np.cos(np.radians(dish.rim_angle_deg)))
    return Number(
        rf"A dish has $f/D = {ratio:g}$, and its feed's gain goes as $\cos^{exponent}\theta'$. What is the edge "
        "illumination, relative to the centre, in dB? It is negative.",
        answer=dish.edge_level_db,
        unit="dB",
        hint="Find the rim's angle. Two things weaken the field there.",
        solution=rf"$\theta_0 = {dish.rim_angle_deg:.1f}°$. The feed gives {feed:.2f} dB, and the longer path "
        rf"$40\log_{{10}}\cos(\theta_0/2) = {dish.edge_level_db - feed:.2f}$ dB: {dish.edge_level_db:.1f} dB in all.",
        traps=[
            (feed, "That is the feed's pattern alone. The rim is also further from the focus."),
            (
                (feed + dish.edge_level_db) / 2,
                "The path weakens the field by cos²(θ0/2), and a field takes 20 log.",
            ),
        ],
    )


@exercise("7.5/cell")
def cell(draw: Draw) -> Number:
    """One cell's phase."""
    focal, x, aim = draw.number(180, 240, 20), draw.number(60, 100, 10), draw.choice([-20, -15, 10, 15])
    frequency = units.C / 0.025

    def phase(theta_deg: float) -> float:
        found = antennas.reflection_phase(
            (x / 1e3, 0, 0), (0, 0, focal / 1e3), frequency, np.radians(theta_deg)
        )
        return float(np.degrees(found))

    return Number(
        f"A reflectarray works at λ = 25 mm, with its feed {focal:g} mm above its centre. Its beam is to lean "
        f"{abs(aim)}° from the normal, towards {'+' if aim > 0 else '−'}x. By how much must the reflection phase of "
        f"the cell at x = {x:g} mm lead that of the centre cell, in degrees from 0 to 360?",
        answer=phase(aim),
        unit="°",
        period=360,
        tolerance=3,
        hint="Its path from the feed is longer, and its path towards the beam is shorter by x sin θ. A lean "
        "towards −x is a negative θ.",
        solution=f"The detour is {np.hypot(focal, x) - focal:.2f} mm and the head start is "
        f"{x * np.sin(np.radians(aim)):.2f} mm. Their difference is {phase(aim):.0f}°, less whole turns.",
        traps=[
            (-phase(aim), "A longer path needs an advance, not a delay."),
            (phase(-aim), "That leans the beam the other way. The head start is subtracted from the detour."),
            (phase(0), "That is for a beam on the normal."),
        ],
    )


@exercise("7.5/suit-the-feed")
def suit_the_feed(draw: Draw) -> Design:
    """A dish for this horn."""
    exponent, gigahertz, target = (
        draw.choice([6, 8, 10, 12]),
        draw.choice([10.4, 12, 24]),
        draw.number(36, 42, 2),
    )
    frequency = gigahertz * 1e9
    good = Paraboloid.for_gain(frequency, target + 0.15, exponent)
    widest = round(1.03 * good.diameter, 3)

    def assess(diameter: float, focal_length: float) -> list[tuple[bool, str]]:
        dish = Paraboloid(diameter, focal_length, exponent)
        found = float(units.power_to_db(systems.dish_gain(diameter, frequency, dish.aperture_efficiency)))
        return [
            (diameter <= widest, f"it is {diameter:.3g} m across, and may be {widest:g} m"),
            (
                found >= target,
                f"with its rim at {dish.edge_level_db:.1f} dB it has {found:.2f} dBi, and must have {target:g}",
            ),
        ]

    return Design(
        rf"A horn's gain goes as $\cos^{{{exponent}}}\theta'$. Give it an offset dish, with no blockage, that has "
        f"{target:g} dBi at {gigahertz:g} GHz and is at most {widest:g} m across. Treat it as a symmetric one, and "
        "give its `diameter` and `focal_length` in m.",
        fields={"diameter": "m", "focal_length": "m"},
        assess=assess,
        answer={"diameter": round(good.diameter, 3), "focal_length": round(good.focal_length, 3)},
        hint=r"Find the $\theta_0$ that puts the rim near −11 dB. Then $f/D = 1/(4\tan(\theta_0/2))$.",
        solution=rf"$\theta_0 = {good.rim_angle_deg:.0f}°$ gives {good.edge_level_db:.1f} dB at the rim, "
        f"f/D = {good.focal_length / good.diameter:.2f} and an efficiency of {100 * good.aperture_efficiency:.0f} %. "
        f"Then {good.diameter:.3f} m is enough, with a focal length of {good.focal_length:.3f} m.",
    )
