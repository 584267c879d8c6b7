"""The exercises of lesson 2.4."""

from antcourse import units, waves
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("2.4/wider-band")
def wider_band(draw: Draw) -> Choice:
    """An improvement?"""
    return Choice(
        "A short dipole is tuned by a coil and matched. A colleague swaps the coil for a cheaper one of the same "
        "inductance, matches again, and finds twice the bandwidth. What else has happened?",
        right=(
            "The gain has fallen by 3 dB.",
            "The stored energy is the same, so the resistance has doubled. All of the increase is loss.",
        ),
        wrong={
            "The directivity has halved.": "The current keeps its shape, and so does the pattern: D is still 1.5.",
            "The radiation resistance has doubled.": "That is set by the dipole's length, which has not changed.",
            "The dipole now resonates without the coil.": (
                "A short dipole is capacitive whatever its loss. It resonates only when a coil tunes it."
            ),
        },
        hint=r"$Q = |X|/R$. Which of the two can the new coil have changed, and which part of it?",
    )


@exercise("2.4/lowest-q")
def lowest_q(draw: Draw) -> Number:
    """The best that could be."""
    centimetres, megahertz = draw.number(22, 40), draw.choice([144, 156, 169])
    ka = waves.electrical_size(centimetres / 200, megahertz * 1e6)
    q = waves.chu_q(ka)
    return Number(
        f"A dipole for {megahertz} MHz is {centimetres:g} cm from tip to tip. What is the lowest Q that any "
        "lossless, linearly polarised antenna could have in the same sphere? Give a plain number.",
        answer=q,
        unit="",
        hint="$a$ is the *radius* of the smallest sphere around the dipole.",
        solution=rf"$a$ = {centimetres / 200:g} m and $k = {tex(units.wavenumber(megahertz * 1e6))}$ rad/m, so "
        rf"$ka = {tex(ka)}$. Then $Q \ge 1/(ka)^3 + 1/ka = {tex(ka**-3)} + {tex(1 / ka)} = {tex(q)}$.",
        traps=[
            (waves.chu_q(2 * ka), "You took a as the whole length. The sphere's radius is half of it."),
            (ka**-3, "That is the first term alone. At this size 1/ka matters too."),
            (ka**-3 - 1 / ka, "The two terms add: each is stored energy."),
        ],
    )


@exercise("2.4/widest-band")
def widest_band(draw: Draw) -> Number:
    """A tag for a cow's ear."""
    millimetres, percent, vswr = draw.number(30, 50, 2), draw.number(20, 40, 5), draw.choice([1.5, 2.5, 3])
    ka = waves.electrical_size(millimetres / 2e3, 433.92e6)
    q = waves.chu_q(ka, percent / 100)
    band = 433.92 * waves.fractional_bandwidth(q, vswr)
    return Number(
        f"A 433.92 MHz tag fits in a sphere {millimetres:g} mm across, and is {percent:g} % efficient. It is "
        f"linearly polarised, and matched at its one resonance. Over how wide a band, at best, is its VSWR below "
        f"{vswr:g}? Answer in MHz.",
        answer=band,
        unit="MHz",
        hint="Find $ka$, then the Chu limit with loss, then the fractional bandwidth.",
        solution=rf"$ka = {tex(ka)}$, so $Q \ge {percent / 100:g} \times {tex(waves.chu_q(ka))} = {tex(q)}$. "
        rf"The fraction $(s - 1)/(Q\sqrt{{s}})$ is {band / 433.92:.4g}, which is {band:.4g} MHz.",
        traps=[
            (band * percent / 100, "That is for a lossless antenna. Loss lowers Q and widens the band."),
            (band * (percent / 100) ** 2, "Loss lowers Q. Multiply the limit by the efficiency."),
            (433.92 / q, "That is f/Q. The band at a given VSWR has the factor (s − 1)/√s as well."),
            (
                433.92 * waves.fractional_bandwidth(waves.chu_q(2 * ka, percent / 100), vswr),
                "You used the sphere's diameter for a, which is its radius.",
            ),
        ],
    )


@exercise("2.4/normal-gain")
def normal_gain(draw: Draw) -> Number:
    """Gain in a box."""
    centimetres = draw.number(8, 20)
    ka = waves.electrical_size(centimetres / 200, 2.44e9)
    gain = waves.harrington_gain(ka)
    level = units.power_to_db(gain)
    return Number(
        f"A 2.44 GHz antenna must fit in a sphere {centimetres:g} cm across. How much gain can you hope for "
        "with a reasonable bandwidth? Answer in dBi.",
        answer=level,
        unit="dBi",
        hint="Check that $ka$ is at least 1, and then use Harrington's normal gain.",
        solution=rf"$ka = {tex(ka)}$, so the expression applies: $(ka)^2 + 2ka = {tex(gain)}$, or {level:.2f} dBi.",
        traps=[
            (
                units.power_to_db(waves.harrington_gain(2 * ka)),
                "You used the diameter for a, which is the radius.",
            ),
            (
                units.power_to_db(ka**2),
                "That is (ka)² alone, which does only for a very large antenna. Add 2ka.",
            ),
        ],
    )


@exercise("2.4/tiny-gain")
def tiny_gain(draw: Draw) -> Choice:
    """A limit that is none."""
    return Choice(
        "For $ka = 0.1$, Harrington's $(ka)^2 + 2ka$ is 0.21. What is the gain of a lossless dipole of that size?",
        right=(
            "1.5, but over a very narrow band.",
            "Its pattern is still sin²θ and it loses nothing. The expression is no limit below ka = 1.",
        ),
        wrong={
            "0.21 at most.": "With no loss, gain equals directivity, and a peak directivity is never below 1.",
            "1, since so small a source is isotropic.": "However short it is, it sends nothing along its axis.",
            "Almost zero, since it reflects nearly everything.": "Untuned it does, but gain leaves out mismatch.",
        },
        hint="$G = eD$. What are $e$ and $D$ here?",
    )


@exercise("2.4/two-readings")
def two_readings(draw: Draw) -> Number:
    """Under the cap."""
    capped = draw.number(6, 12, 0.1)
    in_open = round(capped + draw.number(2, 3.2, 0.1), 1)
    percent = 100 * waves.wheeler_efficiency(in_open, capped)
    return Number(
        f"A coil-loaded whip has {in_open:g} Ω at its series resonance. Under a Wheeler cap, at the slightly "
        f"shifted resonance, it has {capped:g} Ω. What is the whip's radiation efficiency, in %?",
        answer=percent,
        unit="%",
        hint="Which of the two resistances in the antenna does the cap remove?",
        solution=rf"The cap leaves $R_\text{{loss}}$ = {capped:g} Ω, so $R_\text{{rad}}$ = {in_open - capped:.1f} Ω "
        f"and $e = {in_open - capped:.1f}/{in_open:g}$, or {percent:.3g} %.",
        traps=[
            (
                100 - percent,
                "That is the share lost as heat. The cap removes the radiation and leaves the loss.",
            ),
            (
                100 * (in_open / capped - 1),
                "That is Rrad over Rloss. Divide by the whole resistance, in the open.",
            ),
        ],
    )


@exercise("2.4/smallest-case")
def smallest_case(draw: Draw) -> Design:
    """As small as physics allows."""
    band, least = draw.number(6, 26, 2), draw.number(30, 60, 5)
    frequency, margin = 915e6, 3
    allowed_q = waves.q_for_bandwidth(band * 1e6 / frequency)
    ka = waves.smallest_electrical_size(allowed_q / margin, least / 100)
    smallest = float(2e3 * ka / units.wavenumber(frequency))

    def assess(diameter: float, efficiency: float) -> list[tuple[bool, str]]:
        if not (diameter > 0 and 0 < efficiency <= 100):
            raise ValueError("the diameter must be above 0, and the efficiency above 0 and at most 100 %")
        q = margin * waves.chu_q(waves.electrical_size(diameter / 2e3, frequency), efficiency / 100)
        width = float(waves.fractional_bandwidth(q)) * frequency / 1e6
        why = (
            ". That looks like the radius a. Give the diameter."
            if 0.99 <= 2 * diameter / smallest <= 1.1
            else ""
        )
        return [
            (efficiency >= least, f"the efficiency is {efficiency:.3g} %, and must be at least {least:g} %"),
            (width >= 0.995 * band, f"the band is {width:.3g} MHz, and must be at least {band:g} MHz{why}"),
            (diameter <= 1.1 * smallest, "the diameter must be within 10 % of the smallest that would do"),
        ]

    return Design(
        f"A 915 MHz sensor needs {band:g} MHz of band at a VSWR of 2, and an efficiency of at least {least:g} %. "
        f"Your antennas reach a Q of {margin} times the Chu limit. Choose the `diameter` of the enclosing sphere, "
        "in mm, and the `efficiency`, in %. Come within 10 % of the smallest diameter that would do.",
        fields={"diameter": "mm", "efficiency": "%"},
        assess=assess,
        answer={"diameter": round(1.03 * smallest, 1), "efficiency": least},
        hint=r"Spend all the loss that you may. Find the Q that the band allows, solve with $1/(ka)^3$ alone, and "
        r"then go up a little to pay for $1/ka$.",
        solution=rf"The band allows $Q = 0.7071 \times 915/{band:g} = {tex(allowed_q)}$. At {least:g} % efficiency, "
        rf"$1/(ka)^3 + 1/ka$ may be ${tex(allowed_q)}/({margin} \times {least / 100:g}) = {tex(waves.chu_q(ka))}$, "
        f"so $ka = {tex(ka)}$ and the sphere is {smallest:.3g} mm across. Take {1.03 * smallest:.1f} mm.",
    )
