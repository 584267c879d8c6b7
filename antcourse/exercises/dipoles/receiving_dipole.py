"""The exercises of lesson 3.5."""

from collections.abc import Callable

import numpy as np

from antcourse import dipoles, units, waves
from antcourse.dipoles import Dipole
from antcourse.dipoles._circuits import misalignment_for_loss
from antcourse.exercises._authoring import Choice, Code, Draw, Number, exercise, tex
from antcourse.units import C

HALF_WAVE = Dipole(0.5)  # at the frequency C, whose wavelength is 1 m
_RMS = "The field is a peak value, so the divisor is 8R. With RMS it would be 4R."


@exercise("3.5/matched-split")
def matched_split(draw: Draw) -> Choice:
    """Half and half."""
    return Choice(
        "In the equivalent circuit of a lossless antenna with a conjugate load, as much power is spent in "
        r"$R_\text{rad}$ as in the load. Satisfy yourself of that. What follows from it?",
        right=(
            "For a dipole up to about a half-wave, the scattered power roughly equals the absorbed power.",
            "One current flows through two equal resistances. That accounts for all the scattering only if the "
            "antenna scatters little when its terminals are open.",
        ),
        wrong={
            "Every matched antenna scatters exactly as much as it absorbs.": (
                "The circuit leaves out the current that flows with the terminals open, and that scatters too."
            ),
            r"The load gets only half of $SG\lambda^2/4\pi$.": (
                "The effective area is defined by the load's power. Re-radiation is extra, and is not taken from it."
            ),
            "An antenna with open terminals is invisible to radar.": (
                "No current crosses the gap, but current still flows on each arm."
            ),
        },
        hint="Which currents on the wire does the circuit know about?",
    )


@exercise("3.5/voltage")
def voltage(draw: Draw) -> Number:
    """A leaning aerial."""
    megahertz, millivolts = draw.number(90, 220, 10), draw.number(4, 20, 2)
    chi_deg = draw.choice([25, 35, 55, 65])
    effective, chi = HALF_WAVE.effective_length(C) * units.wavelength(megahertz * 1e6), np.radians(chi_deg)
    answer = dipoles.open_circuit_voltage(effective, millivolts, chi)
    return Number(
        f"A {megahertz:g} MHz wave of {millivolts:g} mV/m peak arrives broadside at a half-wave dipole, with its "
        f"field at {chi_deg}° to the wire. What is the peak open-circuit voltage, in mV?",
        answer=answer,
        unit="mV",
        hint=r"The half-wave's effective length is not its length.",
        solution=rf"$h_e = \lambda/\pi = {tex(effective)}$ m, so $V_\text{{oc}} = h_eE\cos\chi = {tex(answer)}$ mV.",
        traps=[
            (answer * np.pi / 2, "You used the whole length, λ/2. The effective length is λ/π."),
            (answer * np.cos(chi), "cos²χ is for power. A voltage goes as cos χ."),
            (answer * np.tan(chi), "χ is measured from the wire, so take its cosine."),
        ],
    )


@exercise("3.5/available-power")
def available_power(draw: Draw) -> Number:
    """From field to dBm."""
    megahertz, millivolts = draw.number(400, 900, 50), draw.number(2, 9)
    effective = HALF_WAVE.effective_length(C) * units.wavelength(megahertz * 1e6)
    volts = dipoles.open_circuit_voltage(effective, millivolts * 1e-3)
    watts = dipoles.available_power(volts, HALF_WAVE.radiation_resistance(C))
    answer = units.watts_to_dbm(watts)
    return Number(
        f"A lossless half-wave dipole is lined up with a wave of {millivolts:g} mV/m peak at {megahertz:g} MHz. What "
        "power reaches a conjugate load, in dBm?",
        answer=answer,
        unit="dBm",
        hint=r"Use either $|V_\text{oc}|^2/8R_A$ or $SA_e$, and check one by the other.",
        solution=rf"$V_\text{{oc}} = {tex(volts * 1e3)}$ mV, which behind 73.08 Ω makes ${tex(watts)}$ W available, or "
        rf"{answer:.1f} dBm. "
        rf"Equally, $S = {tex(waves.power_density(millivolts * 1e-3))}$ W/m² falls on $0.131\lambda^2$.",
        traps=[
            (units.watts_to_dbm(2 * watts), _RMS),
            (
                units.watts_to_dbm(4 * watts),
                "Only half of the open-circuit voltage appears across a matched load.",
            ),
        ],
    )


@exercise("3.5/measured-area")
def measured_area(draw: Draw) -> Number:
    """An unknown antenna."""
    millivolts, level_dbm = draw.number(40, 90, 10), -draw.number(24, 30)
    density, watts = waves.power_density(millivolts * 1e-3), units.dbm_to_watts(level_dbm)
    answer = watts / density
    return Number(
        f"In a wave of {millivolts:g} mV/m peak, an antenna at its best delivers −{-level_dbm:g} dBm to a conjugate "
        "load. What is its effective area, in m²?",
        answer=answer,
        unit="m²",
        hint="Turn the field into a power density, and the level into watts.",
        solution=rf"$S = |E|^2/2\eta = {tex(density)}$ W/m² and $P = {tex(watts)}$ W, "
        rf"so $A_e = P/S = {tex(answer)}$ m².",
        traps=[
            (answer / 2, "The field is a peak value, so S is E² over 2η."),
            (answer * millivolts * 1e-3, "Square the field to find the power density."),
        ],
    )


@exercise("3.5/offset-link")
def offset_link(draw: Draw) -> Number:
    """Up to the roof."""
    megahertz, across, up = draw.choice([433, 868, 915]), draw.number(40, 70, 5), draw.number(25, 45, 5)
    distance, theta, frequency = np.hypot(across, up), np.arctan2(across, up), megahertz * 1e6
    pattern = HALF_WAVE.pattern(C)
    gain = pattern.gain_at(theta, 0)

    def level_dbm(sending: float, receiving: float, range_m: float = distance) -> float:
        density = waves.density_at_distance(0.01, range_m, sending)
        return float(units.watts_to_dbm(density * dipoles.effective_area(receiving, frequency)))

    answer = level_dbm(float(gain), float(gain))
    return Number(
        f"Two vertical half-wave dipoles, lossless and matched, work at {megahertz} MHz in free space. One is "
        f"{across:g} m along from the other and {up:g} m higher. The lower is fed 10 mW. What does the upper "
        "deliver, in dBm?",
        answer=answer,
        unit="dBm",
        hint=r"Each sees the other off broadside, where $G = 1.641\,F(\theta)^2$.",
        solution=rf"$r = {tex(distance)}$ m, far beyond $2\ell^2/\lambda$, and $\theta = {np.degrees(theta):.1f}°$. "
        f"There each gain is {gain:.3f}, and Friis gives {answer:.1f} dBm.",
        traps=[
            (level_dbm(pattern.gain, pattern.gain), "Neither dipole is broadside to the other."),
            (
                level_dbm(float(gain), pattern.gain),
                "The pattern counts twice: once sending and once receiving.",
            ),
            (level_dbm(float(gain), float(gain), across), "Use the slant distance."),
        ],
    )


@exercise("3.5/twist")
def twist(draw: Draw) -> Number:
    """How far may it turn?"""
    loss_db = draw.choice([0.5, 1, 1.5, 2, 4, 5, 8, 10])
    answer = np.degrees(misalignment_for_loss(loss_db))
    return Number(
        "Two parallel dipoles face each other. Through how many degrees (°) can you turn one about the line "
        f"between them before the received power has fallen by {loss_db:g} dB?",
        answer=answer,
        unit="°",
        hint=r"They stay broadside, so only $\cos^2\chi$ changes.",
        solution=rf"$\cos^2\chi = {tex(units.db_to_power(-loss_db))}$, so $\chi = {answer:.1f}°$.",
        traps=[
            (np.degrees(np.arccos(units.db_to_power(-loss_db))), "Power goes as the square of cos χ."),
            (90 - answer, "That is the angle still to go before the dipoles are crossed."),
        ],
    )


@exercise("3.5/load-power")
def load_power(draw: Draw) -> Code:
    """Any load."""

    def power(effective_length: float, field: float, antenna: complex, load: complex) -> float:
        volts = dipoles.open_circuit_voltage(effective_length, field)
        return float(dipoles.series_circuit(volts, antenna, load).terminal_power)

    def times(factor: Callable[[complex, complex], complex]) -> Callable[..., complex]:
        return lambda h, e, antenna, load: power(h, e, antenna, load) * factor(antenna, load)

    return Code(
        "Write `load_power(effective_length, field, antenna, load)`. The effective length is in m, the field is a "
        "peak value in V/m and lined up with the antenna, and the two impedances are complex, in ohms. It "
        "returns the watts in the load.",
        answer=power,
        trials=[
            (0.65, draw.number(1, 5), 73 + 42.5j, 50 + 0j),
            (0.65, 1.0, 73 + 42.5j, 73 - 42.5j),
            (0.1, 2.0, complex(2, -draw.number(600, 900, 50)), 300 + 200j),
        ],
        unit="W",
        hint="Find the current round the loop. Only `load.real` takes power.",
        solution="""
        ```python
        def load_power(effective_length, field, antenna, load):
            current = effective_length * field / (antenna + load)
            return abs(current) ** 2 * load.real / 2
        ```
        """,
        traps=[
            (
                lambda h, e, antenna, load: dipoles.available_power(h * e, antenna.real),
                "That is the available power, which only a conjugate load receives.",
            ),
            (
                lambda h, e, antenna, load: power(h, e, antenna.real, load.real),
                "The reactances take no power, but they do limit the current.",
            ),
            (times(lambda _, load: load / load.real), "Only the load's resistance takes power: load.real."),
            (
                times(lambda _, load: abs(load) / load.real),
                "The load's reactance takes no power. Use load.real.",
            ),
            (
                times(lambda _, load: abs(load / load.real) ** 2),
                "Only part of the load's voltage is across its resistance. Go by way of the current.",
            ),
            (
                times(lambda antenna, load: antenna.real / load.real),
                "That is the power in the antenna's own resistance.",
            ),
            (
                times(lambda antenna, load: (abs(antenna + load) / (antenna + load)) ** 2),
                "The current is complex. Take abs before you square it.",
            ),
            (
                times(lambda antenna, load: (abs(antenna + load) / (abs(antenna) + abs(load))) ** 2),
                "Add the impedances as complex numbers, and only then take the size.",
            ),
        ],
    )
