"""The exercises of lesson 5.1."""

import numpy as np

from antcourse import dipoles, systems, units, waves
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise, tex


@exercise("5.1/what-is-shared")
def what_is_shared(draw: Draw) -> Choice:
    """Changing ends."""
    return Choice(
        "A dish and a stubby whip are in the same cluttered hall. A current of 1 A into the dish raises 2 mV "
        "across the open whip. What does 1 A into the whip raise across the open dish?",
        right=("Exactly 2 mV.", "Z12 = Z21 for any two ports, whatever ordinary things stand between them."),
        wrong={
            "More, because the dish collects more.": "It also concentrated more when it sent, by the same factor.",
            "Less, because the whip radiates badly.": "It received just as badly the first time.",
            "It depends on the echoes in the hall.": "Both readings depend on them, and in exactly the same way.",
        },
        hint="Which two entries of the impedance matrix are being measured?",
    )


@exercise("5.1/from-the-matrix")
def from_the_matrix(draw: Draw) -> Number:
    """Three impedances."""
    first, second = complex(draw.number(20, 35), 30), complex(draw.number(80, 120, 5), -60)
    mutual = complex(draw.number(0.2, 0.6, 0.1), -draw.number(0.3, 0.8, 0.1))
    level = units.power_to_db(systems.two_port_transfer([[first, mutual], [mutual, second]]))
    return Number(
        f"Two antennas have $Z_{{11}} = {tex(first)}$ Ω, $Z_{{22}} = {tex(second)}$ Ω and $Z_{{21}} = "
        f"{tex(mutual)}$ Ω. Port 2 has a conjugate load. What is $P_L/P_\\text{{in}}$, in dB?",
        answer=level,
        unit="dB",
        hint="The coupling is weak. The reactances of the two antennas are tuned out, but that of $Z_{21}$ counts.",
        solution=rf"$|Z_{{21}}|^2 = {tex(abs(mutual) ** 2)}$ Ω². Divide by $4 \times {first.real:g} \times "
        rf"{second.real:g}$ to get ${tex(units.db_to_power(level), 3)}$, or {level:.1f} dB.",
        traps=[
            (
                level + units.power_to_db(4),
                "The load sees only half of the open-circuit voltage: divide by 4.",
            ),
            (
                level + units.power_to_db(first.real * second.real / abs(first * second)),
                "Use the resistances R11 and R22. Reactance takes no power.",
            ),
        ],
    )


@exercise("5.1/logbook")
def logbook(draw: Draw) -> Number:
    """Another mast's logbook."""
    kilohertz, amperes = draw.number(600, 900, 50), draw.number(2, 5)
    sent, arriving = draw.number(20, 45), draw.number(0.2, 0.8, 0.1)
    per_metre = abs(systems.far_mutual_impedance([1], [1], 2e3, kilohertz * 1e3))
    length = float(sent * 1e-3 / (amperes * per_metre))
    answer = length * arriving / 2
    return Number(
        f"At {kilohertz:g} kHz, {amperes:g} A in the base of a mast of unknown shape makes {sent:g} mV/m at the ground "
        f"2 km away. A station in that direction, on that frequency, lays {arriving:g} V/m at the ground round the "
        "mast. All are RMS, and the ground is perfect. What is the voltage across the open base, in V?",
        answer=answer,
        unit="V",
        hint=r"Find the effective length from $|E| = \eta kI|\mathbf h_e|/4\pi r$. Which field goes with it?",
        solution=rf"$|\mathbf h_e| = 4\pi rE/(\eta kI) = {tex(length)}$ m, image included. The arriving wave is half "
        f"of the field at the ground, {arriving / 2:g} V/m, so the base has {answer:.3g} V.",
        traps=[(2 * answer, "That counts the ground twice: in the effective length, and in the field.")],
    )


@exercise("5.1/capture")
def capture(draw: Draw) -> Number:
    """Where did it go?"""
    area, radiation, loss = draw.number(2000, 8000, 500), draw.number(2, 5), draw.number(7, 12)
    own = radiation + loss
    circuit = dipoles.series_circuit(1, own, [own, 0], waves.efficiency(radiation, loss))
    scattered, answer = area * circuit.radiated_power / circuit.terminal_power[0]
    return Number(
        f"A short mast has {radiation:g} Ω of radiation resistance, {loss:g} Ω of loss, and an effective area of "
        f"{area:g} m². Its conjugate load is replaced by a tuning coil alone, with no further resistance. By the "
        "equivalent circuit, what is its scattering area now, in m²?",
        answer=answer,
        unit="m²",
        hint="First share the matched mast's area between its two resistances. Then ask what the current does.",
        solution=f"Matched, the mast's own {radiation + loss:g} Ω take as much as the load, and the radiation "
        f"resistance's share is {scattered:.4g} m². Without the load the current doubles, so each power is four "
        f"times as large: {answer:.4g} m².",
        traps=[
            (scattered, "That is with the load in place. Removing it changes the current."),
            (2 * scattered, "The current doubles, and power goes as its square."),
            (4 * area, "That is the whole capture area. Part of it is heat."),
        ],
    )


@exercise("5.1/area-off-axis")
def area_off_axis(draw: Draw) -> Number:
    """Through a sidelobe."""
    gain_dbi, down_db, gigahertz = draw.number(30, 38), draw.number(12, 18), draw.choice([4, 6, 8])
    peak, area = 1e4 * dipoles.effective_area(
        units.db_to_power([gain_dbi, gain_dbi - down_db]), gigahertz * 1e9
    )
    return Number(
        f"A dish has a gain of {gain_dbi:g} dBi at {gigahertz} GHz. Interference arrives through a sidelobe that "
        f"was {down_db:g} dB down when the dish was tested as a transmitter. What is its effective area in that "
        "direction, in cm²?",
        answer=area,
        unit="cm²",
        hint=r"$A_e = G\lambda^2/4\pi$ holds in each direction separately.",
        solution=rf"There the gain is {gain_dbi - down_db:g} dBi, or ${tex(units.db_to_power(gain_dbi - down_db))}$. "
        rf"With $\lambda$ = {100 * units.wavelength(gigahertz * 1e9):.3g} cm, $G\lambda^2/4\pi = {tex(area)}$ cm².",
        traps=[
            (peak, "That is the area on the axis. It falls with the pattern."),
            (
                peak * units.db_to_field(-down_db),
                "Area goes with power, so divide the decibels by 10, not 20.",
            ),
        ],
    )


@exercise("5.1/aperture-efficiency")
def aperture_efficiency(draw: Draw) -> Number:
    """How much of the dish works?"""
    diameter, field = draw.number(0.6, 1.2, 0.1), draw.number(20, 60, 5)
    density, mouth = waves.power_density(np.sqrt(2) * field * 1e-3), np.pi * diameter**2 / 4
    nanowatts = round(float(density * mouth) * draw.number(0.5, 0.7, 0.02) * 1e9, -1)
    percent = 100 * nanowatts * 1e-9 / density / mouth
    return Number(
        f"A dish {diameter:g} m across faces a wave of {field:g} mV/m RMS, and delivers {nanowatts:g} nW to a "
        "matched load. What is its aperture efficiency, in %?",
        answer=percent,
        unit="%",
        hint=r"For an RMS field, $S = E^2/\eta$. The effective area is the power over $S$.",
        solution=rf"$S = {tex(density)}$ W/m², so $A_e = {tex(nanowatts * 1e-9 / density)}$ m². The mouth is "
        f"{mouth:.4g} m², and the ratio is {percent:.3g} %.",
        traps=[
            (2 * percent, "The 2η is for peak fields. This one is RMS."),
            (percent / 4, "You used the diameter as the radius."),
        ],
    )


@exercise("5.1/field-from-mast")
def field_from_mast(draw: Draw) -> Number:
    """The mast as a field meter."""
    height, top = draw.number(16, 26, 2), draw.number(0.4, 0.7, 0.1)
    loss, microwatts = draw.number(4, 8), draw.number(20, 90, 10)
    effective = systems.effective_height(height, top)
    radiation = systems.mast_resistance(effective, 1e6)

    def field(metres: float, ohms: float) -> float:
        return float(1e3 * np.sqrt(microwatts * 1e-6 / dipoles.available_power(np.sqrt(2) * metres, ohms)))

    answer = field(float(effective), float(radiation + loss))
    return Number(
        f"A top-loaded mast {height:g} m tall has $b$ = {top:g}, and {loss:g} Ω of loss. At 1 MHz it delivers "
        f"{microwatts:g} µW to a conjugate load. What is the RMS field at the ground, in mV/m?",
        answer=answer,
        unit="mV/m",
        hint=r"Find $h_\text{eff}$, then $R_\text{rad}$. With RMS values, $P = (h_\text{eff}E)^2/4R_A$.",
        solution=rf"$h_\text{{eff}}$ = {effective:.4g} m, so $R_\text{{rad}}$ = {radiation:.3g} Ω and $R_A$ = "
        rf"{radiation + loss:.4g} Ω. Then $E = \sqrt{{4R_AP}}/h_\text{{eff}}$ = {answer:.3g} mV/m.",
        traps=[
            (answer * np.sqrt(2), "That is the peak field. RMS values go with 4R, not 8R."),
            (
                field(float(effective), float(radiation)),
                "The loss is in series too. Add it to the resistance.",
            ),
            (
                field(float(effective), float(radiation / 2 + loss)),
                "The factor 789 is for a dipole. A mast has 1578.",
            ),
        ],
    )


@exercise("5.1/beacon-mast")
def beacon_mast(draw: Draw) -> Design:
    """A mast beside a runway."""
    kilohertz, limit, loss = draw.number(380, 520, 20), draw.number(18, 30, 2), draw.number(4, 8)

    def percent(height: float, tip_current: float) -> float:
        radiation = systems.mast_resistance(systems.effective_height(height, tip_current), kilohertz * 1e3)
        return float(100 * waves.efficiency(radiation, loss))

    wanted, most = (float(f"{percent(limit, each):.3g}") for each in (0.5, 0.62))

    def assess(height: float, tip_current: float) -> list[tuple[bool, str]]:
        got, why = percent(height, tip_current), ""
        if got < wanted <= percent(height, 1) <= most:
            why = ". That would do with a uniform current, but the effective height is only ½h(1 + b)."
        return [
            (height <= limit, f"the height is {height:g} m, and may be {limit:g} m"),
            (tip_current <= 0.7, f"b is {tip_current:g}, and may be 0.7"),
            (
                wanted <= got <= most,
                f"the efficiency is {got:.3g} %, and must be {wanted:g} to {most:g} %{why}",
            ),
        ]

    return Design(
        f"An airfield beacon on {kilohertz:g} kHz may be {limit:g} m tall at most, and there is room for a hat that "
        f"gives up to $b$ = 0.7. Its coil and ground have {loss:g} Ω of loss. Choose its `height` in m, and "
        "`tip_current`, which is $b$, "
        f"for an efficiency of at least {wanted:g} %. Above {most:g} % it would radiate more than its licence allows.",
        fields={"height": "m", "tip_current": ""},
        assess=assess,
        answer={"height": limit, "tip_current": 0.55},
        hint=r"Turn the efficiency into a radiation resistance, and that into an effective height.",
        solution=f"Even at {limit:g} m a bare mast gives only {percent(limit, 0):.2g} %. The specification needs an "
        f"effective height of about {0.75 * limit:.3g} m, so $b$ must pass 0.5. With 0.55 the efficiency is "
        f"{percent(limit, 0.55):.3g} %.",
    )
