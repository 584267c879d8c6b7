"""Problems that span the lessons of chapter 5."""

import numpy as np

from antcourse import systems, units
from antcourse.exercises._authoring import Design, Draw, Number, exercise
from antcourse.systems import PolarisationState


@exercise("5.0/weather-satellite")
def weather_satellite(draw: Draw) -> Number:
    """Pictures from orbit."""
    eirp_dbm, kilometres, figure_db = draw.number(34, 38), draw.number(1200, 2400, 100), draw.number(3, 6)
    factor = PolarisationState.circular("right").loss_factor(PolarisationState.linear(direction=-1))
    path = systems.path_loss_db(kilometres * 1e3, 137e6)
    signal = eirp_dbm - path + 2 + units.power_to_db(factor)
    noise = systems.noise_floor_dbm(figure_db, 40e3, 1000)
    return Number(
        f"A satellite {kilometres:g} km away sends a right-hand circular wave at 137 MHz, with an EIRP of "
        f"{eirp_dbm:g} dBm. Your matched dipole has 2 dBi towards it, and an antenna temperature of 1000 K. The "
        f"receiver has a noise figure of {figure_db:g} dB and a noise bandwidth of 40 kHz. What is the "
        "signal-to-noise ratio, in dB?",
        answer=signal - noise,
        unit="dB",
        hint="The budget has a line for polarisation. For the noise, add two temperatures.",
        solution=f"The path loses {path:.1f} dB, and a line takes half of a circle, so the signal is ${signal:.1f}$ "
        f"dBm. The receiver adds {systems.noise_temperature(figure_db):.0f} K to the 1000 K, so $k_BTB$ is "
        f"${noise:.1f}$ dBm. The ratio is {signal - noise:.1f} dB.",
        traps=[
            (signal - noise - units.power_to_db(factor), "A dipole loses 3 dB of a circular wave."),
            (
                signal - systems.noise_floor_dbm(figure_db, 40e3),
                "−174 dBm/Hz plus the noise figure assumes a source at 290 K. This antenna is hotter.",
            ),
        ],
    )


@exercise("5.0/radar-from-the-range")
def radar_from_the_range(draw: Draw) -> Number:
    """From the bench to the sky."""
    reading, watts, target = -draw.number(22, 27, 0.5), draw.number(2, 10), draw.choice([0.02, 0.05, 0.1])
    gain_dbi = systems.gain_of_pair(reading, 10, 10e9)
    least_dbm = systems.noise_floor_dbm(5, 10e3) + 13
    answer = systems.radar_range(
        watts, units.db_to_power(gain_dbi), target, units.dbm_to_watts(least_dbm), 10e9
    )
    return Number(
        f"Two identical horns, 10 m apart at 10 GHz, give a transmission of ${reading:g}$ dB. You then put them side "
        f"by side as a radar of {watts:g} W. Its noise figure is 5 dB in 10 kHz, the antenna is at 290 K, and an echo "
        f"must be 13 dB above the noise. How far away can it see a drone of {target:g} m²? Answer in m.",
        answer=answer,
        unit="m",
        hint="Find the gain, then the least echo, and then the range.",
        solution=f"The bench's path loses {systems.path_loss_db(10, 10e9):.2f} dB, so each horn has {gain_dbi:.2f} "
        f"dBi. The least echo is $-174 + 40 + 5 + 13 = {least_dbm:.0f}$ dBm. Then "
        rf"$r = [P_tG^2\lambda^2\sigma/(4\pi)^3P_\text{{min}}]^{{1/4}}$ = {answer:.0f} m.",
        traps=[
            (
                answer * units.db_to_power(13 / 4),
                "There the echo only equals the noise. It needs 13 dB more.",
            ),
            (answer * units.db_to_power(gain_dbi / 2), "The bench gives the sum of two gains. Halve it."),
        ],
    )


@exercise("5.0/island-link")
def island_link(draw: Draw) -> Design:
    """Across the sound."""
    kilometres, gigahertz, margin = draw.number(8, 14), draw.choice([6, 7, 8]), draw.number(30, 36, 2)
    half, hertz = kilometres * 500, gigahertz * 1e9
    radius, bulge = systems.fresnel_radius(half, half, hertz), systems.earth_bulge(half, half)
    needed_dbm, path = systems.noise_floor_dbm(6, 20e6) + 20, systems.path_loss_db(2 * half, hertz)

    def margin_db(diameter: float) -> float:
        return float(20 + 2 * units.power_to_db(systems.dish_gain(diameter, hertz, 0.55)) - path - needed_dbm)

    least = 10 ** ((margin - margin_db(1)) / 40)  # each gain goes as the square of the diameter
    narrowest_deg = np.floor(10 * systems.dish_beamwidth_deg(1.25 * least, hertz)) / 10

    def assess(diameter: float, height: float) -> list[tuple[bool, str]]:
        got, beam_deg = margin_db(diameter), systems.dish_beamwidth_deg(diameter, hertz)
        share = float((height - bulge) / radius)
        why = f". The sea bulges by {bulge:.2g} m at mid-path." if share < 0.6 <= height / radius else ""
        return [
            (got >= margin, f"the free-space margin is {got:.2f} dB, and must be {margin:g} dB"),
            (
                bool(beam_deg >= narrowest_deg),
                f"the beam is {beam_deg:.3g}° wide, and must be at least {narrowest_deg:g}°",
            ),
            (
                0.6 <= share <= 1.2,
                f"the clearance is {share:.3g} of the first zone, and must be 0.6 to 1.2{why}",
            ),
        ]

    return Design(
        f"Link an island {kilometres:g} km away at {gigahertz} GHz, with 100 mW and equal dishes of 55 % efficiency. "
        "The receiver needs 20 dB over its noise, with a noise figure of 6 dB, a bandwidth of 20 MHz and the antenna "
        f"at 290 K. Choose the dishes' `diameter` for a free-space margin of {margin:g} dB, with a beam at least "
        f"{narrowest_deg:g}° wide so that the masts may sway. Choose their `height` above the sea for a mid-path "
        "clearance of 0.6 to 1.2 times $r_1$ over the Earth's bulge, which keeps clear of the echo's null. "
        "Give both in m.",
        fields={"diameter": "m", "height": "m"},
        assess=assess,
        answer={"diameter": 1.1 * least, "height": bulge + 0.9 * radius},
        hint="Work back from the noise to the two gains. The height is the bulge plus the clearance.",
        solution=f"The receiver needs ${needed_dbm:.1f}$ dBm and the path loses {path:.1f} dB, so each dish must have "
        f"{(needed_dbm + margin + path - 20) / 2:.1f} dBi, which takes {least:.3g} m. Choose {1.1 * least:.3g} m. At "
        f"mid-path $r_1$ = {radius:.3g} m and the bulge is {bulge:.2g} m, so {bulge + 0.9 * radius:.3g} m will do.",
    )
