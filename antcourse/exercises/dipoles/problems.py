"""The problems of chapter 3, which span its lessons."""

import numpy as np

from antcourse import dipoles, units, waves
from antcourse.dipoles._resonance import half_power_bandwidth
from antcourse.exercises._authoring import Design, Draw, Number, exercise, tex


@exercise("3.0/car-aerial")
def car_aerial(draw: Draw) -> Number:
    """A car's aerial."""
    height, field, picofarads = draw.number(0.7, 1, 0.1), draw.number(10, 40, 5), draw.number(40, 80, 10)
    frequency, whip = 1e6, dipoles.Monopole(height, 2e-3)
    impedance, load = whip.impedance(frequency), 1 / (2j * np.pi * frequency * picofarads * 1e-12)
    # The base sees half of the dipole's gap, and the stated field already includes the ground's reflection.
    open_circuit = float(dipoles.open_circuit_voltage(whip.dipole.effective_length(frequency) / 2, field))

    def across_load(source: complex) -> float:
        return float(abs(dipoles.series_circuit(open_circuit, source, load).current * load))

    answer = across_load(complex(impedance))
    return Number(
        f"A bare whip {height:g} m tall and 2 mm in radius stands on a car, which you may take as perfect ground. "
        f"The vertical field there is {field:g} mV/m peak at 1 MHz, ground reflection included. The cable and the "
        f"radio together look like {picofarads:g} pF. What peak voltage reaches the radio, in mV?",
        answer=answer,
        unit="mV",
        tolerance=0.03 * answer,
        hint="The current is a triangle, so the effective length is half the height. The source impedance is half "
        "that of a short dipole twice as long, and is almost all reactance.",
        solution=rf"$V_\text{{oc}} = Eh/2 = {tex(open_circuit, 3)}$ mV. The whip has half of the reactance of a "
        f"{2 * height:g} m dipole, {impedance.imag / 1e3:.3g} kΩ, and the load has {load.imag / 1e3:.3g} kΩ. They "
        f"form a capacitive divider, which passes {answer / open_circuit:.3f} of it: {answer:.3g} mV.",
        traps=[
            (open_circuit, "That is the open-circuit voltage. The load is far from an open circuit."),
            (2 * answer, "The current tapers to the tip, so the effective length is half the height."),
            (
                across_load(complex(2 * impedance)),
                "You used the whole dipole's reactance. A monopole has half.",
            ),
        ],
    )


@exercise("3.0/over-the-lake")
def over_the_lake(draw: Draw) -> Number:
    """A link over water."""
    megahertz, first, second = draw.choice([50, 70, 145]), draw.number(8, 12), draw.number(6, 10)
    kilometres, watts = draw.number(2, 4, 0.5), draw.number(2, 10, 2)
    frequency, distance, dipole = megahertz * 1e6, kilometres * 1e3, dipoles.Dipole(units.C / megahertz / 2e6)
    lying, theta = dipoles.Turned(dipole, (1, 0, 0)), np.arctan2(distance, second)
    free, raised = lying.pattern(frequency), dipoles.OverGround(lying, first).pattern(frequency)
    factor = np.sqrt(raised.intensity(theta, np.pi / 2) / free.peak_intensity)
    density = waves.density_at_distance(watts, distance, free.gain)
    direct = units.watts_to_dbm(density * dipoles.effective_area(free.gain, frequency))
    answer = direct + units.field_to_db(factor)
    return Number(
        f"Two matched half-wave dipoles for {megahertz} MHz are horizontal, and broadside to each other across "
        f"{kilometres:g} km of flat water, which you may take as a perfect conductor. One is {first:g} m up and "
        f"radiates {watts:g} W. What does the other, {second:g} m up, receive, in dBm? Take their impedances to be "
        "those in free space.",
        answer=answer,
        unit="dBm",
        tolerance=0.15,
        hint="Do the link in free space first. Then multiply the field by the factor for the transmitter's image, at "
        "the elevation of the receiver.",
        solution=rf"With gains of 1.64, free space gives {direct:.2f} dBm. The receiver is at $\cos\theta = "
        rf"{tex(np.cos(theta), 3)}$, so the field is multiplied by $2\sin(kh\cos\theta) = {tex(factor, 3)}$. That "
        f"leaves {answer:.2f} dBm. Both antennas are deep in the horizon's null, and raising either would help.",
        traps=[
            (direct, "That is the link in free space. The image nearly cancels the direct ray."),
            (
                direct + units.field_to_db(2),
                "That is for vertical antennas. A horizontal one has an opposing image.",
            ),
            (
                direct + units.power_to_db(factor),
                "The image's factor multiplies the field. Take 20 log of it.",
            ),
        ],
    )


@exercise("3.0/loaded-mast")
def loaded_mast(draw: Draw) -> Design:
    """Efficiency against bandwidth."""
    height, kilohertz = draw.number(14, 18), draw.number(450, 550, 25)
    frequency, earth = kilohertz * 1e3, 2.0
    impedance = dipoles.ShortDipole(2 * height, 0.05).impedance(frequency) / 2
    radiation, reactance = float(impedance.real), float(impedance.imag)

    def performance(coil_q: float) -> tuple[float, float]:
        loss = earth + float(waves.coil_resistance(reactance, coil_q))
        width = kilohertz * float(half_power_bandwidth(radiation + loss, reactance))
        return 100 * float(waves.efficiency(radiation, loss)), width

    best = draw.number(120, 200, 20)
    percent, band = (float(f"{0.9 * each:.2g}") for each in performance(best))
    inductance = 1e6 * float(dipoles.tuning_inductance(reactance, frequency))

    def assess(coil: float, q: float) -> list[tuple[bool, str]]:
        efficiency, width = performance(q)
        why = (
            ". A monopole has half the reactance of its dipole." if abs(coil / inductance - 2) <= 0.1 else ""
        )
        return [
            (
                abs(coil / inductance - 1) <= 0.05,
                f"the coil cancels {100 * coil / inductance:.1f} % of the reactance{why}",
            ),
            (efficiency >= percent, f"the efficiency is {efficiency:.3g} %, and must be {percent:g}"),
            (width >= band, f"the band is {width:.3g} kHz, and must be {band:g}"),
        ]

    return Design(
        f"A bare mast {height:g} m tall and 5 cm in radius works at {kilohertz:g} kHz. Its earth adds {earth:g} Ω of "
        "loss, but is otherwise perfect. A base coil must cancel its reactance to within 5 %, and a tap does the "
        f"rest. The efficiency must be at least {percent:g} %, and the half-power band, with an ideal voltage drive, "
        f"at least {band:g} kHz. Choose the `coil` in µH, and its `q`.",
        fields={"coil": "µH", "q": ""},
        assess=assess,
        answer={"coil": inductance, "q": best},
        hint=r"Halve the $R$ and $X$ of a dipole twice as long. The coil adds $|X|/Q_\text{coil}$, and the band is "
        r"$f\,R_\text{total}/|X|$: a better coil narrows it.",
        solution=rf"The mast has $R_\text{{rad}} = {tex(radiation, 3)}$ Ω and $X = {reactance:.0f}$ Ω, so it needs "
        f"{inductance:.0f} µH. The efficiency allows a total resistance of at most {100 * radiation / percent:.3g} Ω, "
        f"and the band needs at least {-reactance * band / kilohertz:.3g} Ω. A coil with a Q of {best:g} lies between.",
    )
