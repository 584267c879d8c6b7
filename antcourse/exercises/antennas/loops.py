"""The exercises of lesson 7.1."""

import numpy as np

from antcourse import dipoles, units, waves
from antcourse.antennas import Loop, MagneticDipole
from antcourse.antennas._loops import small_loop_q
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("7.1/sketch")
def sketch(draw: Draw) -> Choice:
    """A loop on the table."""
    return Choice(
        r"A square loop with sides of $\lambda/100$ lies flat on a wooden table. Sketch its pattern. What does a "
        "distant receiver at the level of the table find, as it walks round?",
        right=(
            "The same signal all the way round, horizontally polarised.",
            "The doughnut lies in the loop's plane, and E circles the axis as the current does.",
        ),
        wrong={
            "The same signal all the way round, vertically polarised.": (
                "That is a vertical dipole. No current here is vertical, so E cannot be."
            ),
            "Four lobes, one for each side.": "Only the area counts. What one pair of sides loses, the other supplies.",
            "Nothing: the loop beams upwards.": "On the axis the opposite sides are equally far away, and cancel.",
        },
        hint="In which directions is one side of the loop nearer than the opposite one?",
    )


@exercise("7.1/turns")
def turns(draw: Draw) -> Number:
    """Wind it up."""
    centimetres, megahertz, count = draw.number(10, 20, 2), draw.number(2, 4, 0.5), draw.number(5, 9)
    one = 1e6 * MagneticDipole(np.pi * (centimetres / 200) ** 2).radiation_resistance(megahertz * 1e6)
    wanted = float(f"{one * count**2:.3g}")
    return Number(
        f"How many turns {centimetres:g} cm in diameter give a radiation resistance of {wanted:g} µΩ at "
        f"{megahertz:g} MHz? Give a plain number.",
        answer=np.sqrt(wanted / one),
        unit="",
        hint="Find the resistance of one turn. How does it grow with N?",
        solution=rf"One turn has $31\,150\,(A/\lambda^2)^2 = {tex(one)}$ µΩ, and $N$ turns have $N^2$ times that. So "
        rf"$N = \sqrt{{{wanted:g}/{tex(one)}}} = {count:g}$.",
        traps=[
            (wanted / one, "That is N². The field goes as N, and the resistance as its square."),
            (
                np.sqrt(wanted / one) / 4,
                "The area is π times the radius squared, and you were given the diameter.",
            ),
        ],
    )


@exercise("7.1/current-for-field")
def current_for_field(draw: Draw) -> Number:
    """Loop against dipole."""
    side, megahertz, millivolts = draw.number(0.4, 0.8, 0.1), draw.number(5, 9), draw.number(1, 5)
    frequency, loop = megahertz * 1e6, MagneticDipole(side**2)
    answer = millivolts / abs(loop.pattern(frequency).field(np.pi / 2, 0)[1])
    ks = units.wavenumber(frequency) * side
    return Number(
        f"A one-turn square loop with sides of {side:g} m must make {millivolts:g} mV/m (peak) at 1 km in its own "
        f"plane, at {megahertz:g} MHz. What peak current does it need, in A?",
        answer=answer,
        unit="A",
        hint=r"$|E| = \eta k^2IA/4\pi r$.",
        solution=rf"$I = 4\pi r|E|/(\eta k^2A) = {tex(answer)}$ A. One side alone, as a Hertzian dipole, would need "
        rf"only $ks$ times that, {answer * ks:.3g} A. Both have $D = 1.5$, so both radiate the same "
        f"{1e3 * answer**2 * loop.radiated_power(frequency):.3g} mW. The loop just heats its wire more in doing so.",
        traps=[
            (answer * ks, "That is for one side alone. The opposite side cancels all but ks of its field.")
        ],
    )


@exercise("7.1/area-off-peak")
def area_off_peak(draw: Draw) -> Number:
    """What it collects."""
    megahertz, from_axis, percent = (
        draw.number(5, 15),
        draw.choice([25, 30, 35, 55, 60]),
        draw.number(4, 12, 2),
    )
    frequency, theta = megahertz * 1e6, np.radians(from_axis)
    lossless = dipoles.effective_area(MagneticDipole(0.1).pattern(frequency).gain_at(theta, 0), frequency)
    answer = lossless * percent / 100
    return Number(
        f"A matched small loop is {percent:g} % efficient at {megahertz:g} MHz. A wave of the right polarisation "
        f"arrives {from_axis}° from its axis. What is its effective area, in m²?",
        answer=answer,
        unit="m²",
        hint=r"The gain is the efficiency times $1.5\sin^2\theta$.",
        solution=rf"$A_e = e \times 1.5\sin^2\theta\,\lambda^2/4\pi = {tex(answer)}$ m². The loop's own area enters "
        "only through its efficiency.",
        traps=[
            (lossless, "That is for a lossless loop."),
            (answer / np.tan(theta) ** 2, "The null is on the axis, so it is sin²θ."),
            (answer / np.sin(theta), "An area goes with power, so square the sine."),
        ],
    )


@exercise("7.1/across-the-room")
def across_the_room(draw: Draw) -> Number:
    """Too close for the far field."""
    metres, amperes = draw.number(2, 4, 0.5), draw.number(1, 4)
    frequency, loop = 13.56e6, MagneticDipole(0.04, current=amperes)
    answer, kr = abs(loop.fields(frequency, metres).e_phi) * 1e3, units.wavenumber(frequency) * metres
    far = 1e3 * abs(loop.pattern(frequency).field(np.pi / 2, 0)[1]) / metres
    return Number(
        f"A card reader drives {amperes:g} A peak round one turn of 0.04 m² at 13.56 MHz. What is the peak electric "
        f"field {metres:g} m away in the plane of the loop, in mV/m?",
        answer=answer,
        unit="mV/m",
        hint="Work out kr before you choose a formula.",
        solution=rf"$kr = {tex(kr)}$, so this is the near field. The far-field term is {far:.3g} mV/m, and "
        rf"$|1 + 1/jkr| = {tex(answer / far)}$ raises it to {answer:.3g} mV/m.",
        traps=[
            (far, "That is the far field alone, and kr is not large here."),
            (far * (1 + 1 / kr), "The two terms are in quadrature. Add their squares."),
        ],
    )


@exercise("7.1/balcony-loop")
def balcony_loop(draw: Draw) -> Design:
    """Efficient, but not too sharp."""
    megahertz, good = draw.choice([5.3, 7.1]), (draw.number(0.9, 1.2, 0.05), draw.number(12, 22, 2))
    frequency, copper = megahertz * 1e6, waves.CONDUCTIVITY["copper"]

    def figures(diameter: float, tube: float) -> tuple[float, float]:
        loop = Loop(np.pi * diameter, tube / 2e3)
        radiation = MagneticDipole(loop.area).radiation_resistance(frequency)
        loss = waves.wire_loss_resistance(loop.perimeter, loop.radius, frequency, copper)
        q = small_loop_q(loop, frequency, float(radiation + loss))
        return float(100 * waves.efficiency(radiation, loss)), q

    percent, q = figures(*good)
    least, sharpest, widest = float(f"{0.85 * percent:.2g}"), round(1.08 * q, -1), round(good[0] + 0.1, 2)

    def assess(diameter: float, tube: float) -> list[tuple[bool, str]]:
        found, found_q = figures(diameter, tube)
        return [
            (diameter <= widest, f"it is {diameter:.3g} m across, and may be {widest:g} m"),
            (found >= least, f"the efficiency is {found:.3g} %, and must be at least {least:g} %"),
            (found_q <= sharpest, f"Q is {found_q:.0f}, and may be {sharpest:.0f}"),
        ]

    return Design(
        f"Design a one-turn copper loop for {megahertz:g} MHz, where $R_s$ = "
        f"{1e3 * waves.surface_resistance(frequency, copper):.3g} mΩ. It may be {widest:g} m across, must be at least "
        f"{least:g} % efficient, and to pass speech must have a Q of at most {sharpest:.0f}. Give its `diameter` in "
        "m, and that of the `tube` in mm.",
        fields={"diameter": "m", "tube": "mm"},
        assess=assess,
        answer={"diameter": good[0], "tube": good[1]},
        hint="Size raises the efficiency and barely changes Q. A thicker tube raises both.",
        solution=f"A loop {good[0]:g} m across, of {good[1]:g} mm tube, is {percent:.3g} % efficient with a Q of "
        f"{q:.0f}. Take the largest loop allowed, and then only as much copper as the efficiency needs.",
    )
