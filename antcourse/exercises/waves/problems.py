"""Problems that span the lessons of chapter 2."""

import numpy as np

from antcourse import units, waves
from antcourse.exercises._authoring import Design, Draw, Number, exercise, tex
from antcourse.pattern import Pattern


@exercise("2.0/field-survey")
def field_survey(draw: Draw) -> Number:
    """Efficiency from a field survey."""
    watts, microamps, theta_deg = draw.number(40, 60, 5), draw.number(20, 28), draw.choice([50, 60, 65])
    pattern = Pattern.from_intensity(
        lambda theta, phi: np.sin(theta) ** 2, electrical_size=1, above_ground=True
    )
    directivity = pattern.directivity_at(np.radians(theta_deg), 0)
    field = np.sqrt(2) * microamps * 1e-6 * units.ETA_0
    density = waves.power_density(field)
    radiated = waves.power_for_field(field, 3e3, directivity)
    percent = 100 * radiated / watts
    return Number(
        f"A short vertical whip on a perfectly conducting ground accepts {watts:g} W at 5 MHz. Its intensity goes "
        rf"as $\sin^2\theta$ above the ground. A drone 3 km from it, at $\theta = {theta_deg}°$, measures a "
        f"magnetic field of {microamps:g} µA/m RMS. What is the whip's radiation efficiency, in %?",
        answer=percent,
        unit="%",
        hint=r"Go from $H$ to $S$ to $U$. Then find the directivity *in that direction*, and so the radiated power.",
        solution=rf"$S = \eta H_\text{{rms}}^2 = {tex(density)}$ W/m², so $U = r^2S = {tex(density * 9e6)}$ W/sr. "
        rf"Over ground the peak directivity is 3, and towards the drone it is $3\sin^2\theta = {tex(directivity)}$. "
        rf"So $P_\text{{rad}} = 4\pi U/D = {tex(radiated)}$ W, which is {percent:.3g} % of {watts:g} W.",
        traps=[
            (percent / 2, "The reading is RMS, so the power density needs no ½."),
            (percent * 2, "You filled the whole sphere. Nothing is radiated below the ground."),
            (
                percent * directivity / pattern.directivity,
                "The drone is not in the peak direction. Allow for sin²θ.",
            ),
            (
                percent * directivity,
                "That is the gain towards the drone, times 100. Divide by the directivity.",
            ),
        ],
    )


@exercise("2.0/capped-tag")
def capped_tag(draw: Draw) -> Number:
    """From the bench to the car park."""
    in_open, radiation, metres = draw.number(14, 22), draw.number(3, 5, 0.5), draw.number(20, 60, 5)
    capped, offered = in_open - radiation, 10e-3
    efficiency, reflection = waves.wheeler_efficiency(in_open, capped), units.reflection_coefficient(in_open)
    accepted = units.mismatch_factor(reflection)
    realised = waves.realised_gain(1.5 * efficiency, reflection)
    density = waves.density_at_distance(offered, metres, realised)
    field = 1e3 * waves.peak_field(density)
    return Number(
        f"A tag's short dipole is tuned to 433.92 MHz, where it measures {in_open:g} Ω in the open and {capped:g} Ω "
        "under a Wheeler cap. A 50 Ω transmitter offers it 10 mW, with no further matching. What is the peak "
        f"field {metres:g} m away, broadside in free space? Answer in mV/m.",
        answer=field,
        unit="mV/m",
        hint="Three factors make the realised gain: the mismatch, the efficiency and a short dipole's directivity.",
        solution=rf"$e = 1 - {capped:g}/{in_open:g} = {tex(efficiency)}$. With $|\Gamma| = {abs(reflection):.3f}$ it "
        rf"accepts {accepted:.3f} of the power, so the realised gain is $1.5 \times {tex(efficiency)} \times "
        rf"{accepted:.3f} = {tex(realised)}$. Then $S = {tex(density)}$ W/m², and "
        rf"$\sqrt{{2\eta S}}$ = {field:.4g} mV/m.",
        traps=[
            (field / np.sqrt(accepted), "Not all of the 10 mW is accepted. Allow for the mismatch to 50 Ω."),
            (
                field / np.sqrt(1.5),
                "That is for an isotropic pattern. A short dipole has a directivity of 1.5.",
            ),
            (
                field * np.sqrt((1 - efficiency) / efficiency),
                "The resistance under the cap is the loss. The radiation resistance is the difference.",
            ),
        ],
    )


@exercise("2.0/wildlife-collar")
def wildlife_collar(draw: Draw) -> Design:
    """A collar for a lynx."""
    millimetres, kilohertz, microvolts = (
        draw.number(70, 100, 5),
        draw.number(600, 900, 50),
        draw.number(100, 200, 10),
    )
    frequency, distance, margin = 150e6, 2e3, 4
    ka = waves.electrical_size(millimetres / 2e3, frequency)
    lossless_q, allowed_q = margin * waves.chu_q(ka), waves.q_for_bandwidth(kilohertz * 1e3 / frequency)
    best = float(allowed_q / lossless_q)
    least_mw = 1e3 * float(waves.power_for_field(microvolts * 1e-6, distance, 1.5 * best))
    budget = float(f"{1.25 * least_mw:.2g}")
    chosen = {"efficiency": float(f"{96 * best:.3g}"), "power": float(f"{1.1 * least_mw:.3g}")}

    def assess(efficiency: float, power: float) -> list[tuple[bool, str]]:
        if not (power > 0 and 0 < efficiency <= 100):
            raise ValueError("the power must be above 0, and the efficiency above 0 and at most 100 %")
        band = float(waves.fractional_bandwidth(margin * waves.chu_q(ka, efficiency / 100))) * frequency / 1e3
        density = waves.density_at_distance(power / 1e3, distance, 1.5 * efficiency / 100)
        field = 1e6 * float(waves.peak_field(density))
        as_rms = power > budget and abs(field / microvolts / np.sqrt(2) - 1) <= 0.05
        why = ". The field asked for is a peak value, so the density is E²/2η." if as_rms else ""
        return [
            (
                band >= 0.995 * kilohertz,
                f"the band is {band:.4g} kHz, and must be at least {kilohertz:g} kHz",
            ),
            (
                field >= 0.995 * microvolts,
                f"the field is {field:.4g} µV/m, and must be at least {microvolts:g} µV/m",
            ),
            (power <= budget, f"the power is {power:.3g} mW, and may be at most {budget:g} mW{why}"),
        ]

    return Design(
        f"A 150 MHz tracking collar has an antenna in a sphere {millimetres:g} mm across, with a short dipole's "
        f"pattern and a Q of {margin} times the Chu limit. Wet fur detunes it, so it needs {kilohertz:g} kHz of band "
        f"at a VSWR of 2. At resonance it is matched, and must give a peak field of {microvolts:g} µV/m broadside, "
        f"2 km away in free space. The battery allows {budget:g} mW. Choose the `efficiency`, in %, and the "
        "accepted `power`, in mW.",
        fields={"efficiency": "%", "power": "mW"},
        assess=assess,
        answer=chosen,
        hint="The band sets a *highest* efficiency. Stay just below it, and then find the power for the field.",
        solution=rf"$ka = {tex(ka)}$, so with no loss Q would be {lossless_q:.0f}. The band allows {allowed_q:.4g}, "
        rf"so the efficiency can be at most {100 * best:.3g} %. The field needs $GP_\text{{in}} = 4\pi r^2|E|^2/2\eta$ "
        f"= {least_mw * 1.5 * best:.3g} mW, and with $G = 1.5e$ that takes at least {least_mw:.3g} mW. "
        f"For a little margin, take {chosen['efficiency']:g} % and {chosen['power']:g} mW.",
    )
