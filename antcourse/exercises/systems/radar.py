"""The exercises of lesson 5.5."""

import numpy as np

from antcourse import systems, units, waves
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("5.5/new-frequency")
def new_frequency(draw: Draw) -> Choice:
    """The same dish, on a new band."""
    return Choice(
        "A radar keeps its dish, its aperture efficiency and its pulse power, and doubles its frequency. The "
        "target's cross section does not change. What happens to the echo?",
        right=(
            "It rises by 6 dB.",
            "The gain rises fourfold and counts twice, and λ² falls fourfold. So the echo goes as 1/λ².",
        ),
        wrong={
            "It falls by 6 dB.": "That holds at a fixed gain. The same dish has more gain at a shorter wavelength.",
            "It rises by 12 dB.": "G² does rise by 12 dB, but the equation also has λ².",
            "It stays the same.": "The dish catches with the same area, but it sends a narrower, brighter beam.",
        },
        hint=r"Put $G = 4\pi A_e/\lambda^2$ into the radar equation.",
    )


@exercise("5.5/equal-echo")
def equal_echo(draw: Draw) -> Number:
    """A bird or an aircraft?"""
    near, factor = draw.number(6, 14), draw.choice([3, 4, 5, 6, 7])
    echo = systems.echo_power(1, 1, 0.01, near * 1e3, 3e9)
    answer = systems.cross_section_from_echo(echo, 1, 1, near * factor * 1e3, 3e9)
    return Number(
        f"A bird of 0.01 m² is {near:g} km from a radar. What cross section, in m², gives an equal echo from "
        f"{near * factor:g} km?",
        answer=answer,
        unit="m²",
        hint=r"Everything cancels but $\sigma/r^4$.",
        solution=rf"It is {factor} times as far, so it needs $0.01 \times {factor}^4 = {tex(answer)}$ m².",
        traps=[
            (0.01 * factor**2, "That pays for the way out only. The echo spreads again on its way back."),
            (0.01 / factor**4, "The farther target must be the larger."),
        ],
    )


@exercise("5.5/scattered-field")
def scattered_field(draw: Draw) -> Number:
    """The field that comes back."""
    kilowatts, gain_dbi = draw.number(100, 500, 50), draw.number(30, 36)
    kilometres, dbsm = draw.number(20, 60, 5), draw.choice([3, 6, 13, 17])
    sigma = units.db_to_power(dbsm)
    incident = waves.density_at_distance(kilowatts * 1e3, kilometres * 1e3, units.db_to_power(gain_dbi))
    scattered = systems.scattered_density(incident, sigma, kilometres * 1e3)
    answer = 1e6 * waves.peak_field(scattered)
    return Number(
        f"A radar sends {kilowatts:g} kW from an antenna of {gain_dbi:g} dBi at a target of {dbsm} dBsm, "
        f"{kilometres:g} km away. What is the peak field of the echo back at the radar, in µV/m?",
        answer=answer,
        unit="µV/m",
        hint=r"Find $S_i$, then $S_s$, then $\sqrt{2\eta S_s}$. The frequency is not needed.",
        solution=rf"$S_i = P_tG/(4\pi r^2) = {tex(incident)}$ W/m², a field of {waves.peak_field(incident):.3g} V/m. "
        rf"With $\sigma = {tex(sigma)}$ m², $S_s = \sigma S_i/(4\pi r^2) = {tex(scattered)}$ W/m², and "
        rf"$\sqrt{{2\eta S_s}} = {tex(answer)}$ µV/m.",
        traps=[
            (1e6 * waves.peak_field(incident), "That is the field at the target. It has yet to come back."),
            (answer * np.sqrt(dbsm / sigma), "Turn the dBsm into square metres first."),
        ],
    )


@exercise("5.5/greatest-range")
def greatest_range(draw: Draw) -> Number:
    """A small X-band radar."""
    kilowatts, diameter = draw.number(4, 12, 2), draw.number(0.6, 1.2, 0.1)
    sigma, least_dbm = draw.number(2, 10), draw.number(-98, -92)
    gain, least = systems.dish_gain(diameter, 9.4e9, 0.6), units.dbm_to_watts(least_dbm)
    answer = systems.radar_range(kilowatts * 1e3, gain, sigma, least, 9.4e9) / 1e3
    return Number(
        f"A 9.4 GHz radar has {kilowatts:g} kW pulses, and a {diameter:g} m dish with an aperture efficiency of "
        f"60 %. It can detect −{-least_dbm:g} dBm. How far away can it see {sigma:g} m² in free space, in km?",
        answer=answer,
        unit="km",
        hint=r"$G = 0.6\,(\pi D/\lambda)^2$. Put the least power into watts, and take a fourth root.",
        solution=rf"$\lambda = {tex(units.wavelength(9.4e9))}$ m, $G = {tex(gain)}$ and $P_\text{{min}} = "
        rf"{tex(least)}$ W. So $r^4 = {tex((answer * 1e3) ** 4)}$ m⁴, and $r = {tex(answer)}$ km.",
        traps=[
            (answer / np.sqrt(0.6), "You left out the aperture efficiency."),
            (answer / gain**0.25, "The gain counts twice: once to send, and once to receive."),
            (answer / 1000**0.25, "The least power is in dBm. A milliwatt is 0.001 W."),
            (
                answer * (4 * np.pi) ** 0.25,
                "There are three factors of 4π: two spheres and one effective area.",
            ),
        ],
    )


@exercise("5.5/bistatic-power")
def bistatic_power(draw: Draw) -> Number:
    """A silent receiver."""
    out, back, sigma = draw.number(80, 140, 10), draw.number(15, 35, 5), draw.number(2, 8)
    sending_dbi, receiving_dbi = draw.number(32, 36), draw.number(20, 26)
    gains = units.db_to_power([sending_dbi, receiving_dbi])
    per_watt = systems.echo_power(
        1, gains[0], sigma, out * 1e3, 1.3e9, receive_gain=gains[1], receive_distance=back * 1e3
    )
    answer = units.dbm_to_watts(-105) / per_watt / 1e3
    return Number(
        f"A target with a bistatic cross section of {sigma:g} m² is {out:g} km from a 1.3 GHz transmitter of "
        f"{sending_dbi:g} dBi, and {back:g} km from a receiver of {receiving_dbi:g} dBi that needs −105 dBm. The "
        "transmitter is on for 1 % of the time. What is the least power that its pulses must have, in kW?",
        answer=answer,
        unit="kW",
        hint="Solve the bistatic equation for $P_t$. Which power is that: the pulse's, or the average?",
        solution=rf"Each watt sent returns $G_tG_r\lambda^2\sigma/((4\pi)^3r_1^2r_2^2) = {tex(per_watt)}$ W, and "
        rf"−105 dBm is ${tex(units.dbm_to_watts(-105))}$ W. So $P_t = {tex(answer)}$ kW. The 1 % plays no part.",
        traps=[
            (answer / 100, "That is the average power. The equation gives the power during the pulse."),
            (answer * 100, "The equation already gives the power during the pulse."),
            (answer * (out / back) ** 2, "The way back is shorter than the way out. Use both distances."),
        ],
    )


@exercise("5.5/drone-radar")
def drone_radar(draw: Draw) -> Design:
    """Size a radar."""
    kilometres, sigma = draw.number(8, 14), draw.choice([0.01, 0.02, 0.03])
    least = units.dbm_to_watts(-100)

    def reach(power: float, diameter: float) -> float:
        gain = systems.dish_gain(diameter, 9.4e9, 0.6)
        return float(systems.radar_range(power * 1e3, gain, sigma, least, 9.4e9)) / 1e3

    needed = (kilometres / reach(1, 1.2)) ** 4
    power, allowed = float(f"{1.1 * needed:.2g}"), float(f"{1.6 * needed:.2g}")
    fastest = systems.unambiguous_range(1) / (kilometres * 1e3) / 1e3

    def assess(power: float, diameter: float, rate: float) -> list[tuple[bool, str]]:
        seen, clear = reach(power, diameter), float(systems.unambiguous_range(rate * 1e3)) / 1e3
        why = (
            ". An echo goes there and back, so that range is c/2 over the rate."
            if clear < kilometres <= 2.01 * clear
            else ""
        )
        return [
            (seen >= kilometres, f"it sees the drone to {seen:.4g} km, and must reach {kilometres:g} km"),
            (seen <= 1.08 * kilometres, f"it may not see beyond {1.08 * kilometres:.3g} km"),
            (clear >= kilometres, f"its ranges are unambiguous to {clear:.3g} km{why}"),
            (rate >= 8, f"it sends {rate:g} thousand pulses a second, and must send 8 thousand"),
            (power <= allowed, f"its pulses have {power:g} kW, of {allowed:g} kW allowed"),
            (diameter <= 1.2, f"its dish is {diameter:g} m across, of 1.2 m allowed"),
        ]

    return Design(
        f"A 9.4 GHz radar must find a drone of {sigma:g} m² at {kilometres:g} km, and read that range without "
        "ambiguity. It can detect −100 dBm, and its dish has an aperture efficiency of 60 %. Choose the pulse "
        f"`power` (at most {allowed:g} kW), the dish's `diameter` (at most 1.2 m) and the pulse `rate` (at least "
        "8 kHz). To spare others on the band, it may not reach more than 8 % further than it must.",
        fields={"power": "kW", "diameter": "m", "rate": "kHz"},
        assess=assess,
        answer={"power": power, "diameter": 1.2, "rate": 9},
        hint="The echo goes as the fourth power of the diameter, so settle the dish first.",
        solution=f"The largest dish has a gain of {systems.dish_gain(1.2, 9.4e9, 0.6):.0f}, and then needs "
        f"{needed:.3g} kW: take {power:g} kW. The rate must stay below $c/2r$ = {fastest:.3g} kHz, so 9 kHz will do.",
    )
