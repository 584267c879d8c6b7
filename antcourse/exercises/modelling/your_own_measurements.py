"""The exercises of lesson 8.3."""

from typing import Any

import numpy as np

from antcourse import files, matching, modelling, units, waves
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.matching import Capacitor, Inductor, Line, Network, Series, Shunt


def _cable(delay: float, loss_db: float) -> Line:
    length = delay * units.C
    return Line(50, length, loss_db_per_m=loss_db / length)


def _at_the_antenna(reflection: complex, frequency: float, delay: float, loss_db: float) -> complex:
    """Return the ohms at the far end of a 50 Ω cable."""
    seen = files.MeasuredLoad(np.array([frequency]), np.array([complex(reflection)]), np.array([50 + 0j]))
    return complex(modelling.remove_cable(seen, _cable(delay, loss_db)).impedances[0])


def _through_a_second_cable(reflection: complex, frequency: float, delay: float, loss_db: float) -> complex:
    seen = matching.impedance_from_reflection(reflection)
    return complex(_cable(delay, loss_db).input_impedance(seen, frequency))


@exercise("8.3/too-good")
def too_good(draw: Draw) -> Choice:
    """An antenna that got better."""
    return Choice(
        "After three winters, a rooftop dipole's VSWR at the radio has fallen from 1.6 to 1.15, and it now stays "
        "below 1.3 far outside the band. Signals seem weaker. What do you suspect first?",
        right=(
            "Water has got into the cable.",
            "Loss shrinks the reflection at every frequency, and the signal with it.",
        ),
        wrong={
            "The wire has stretched to a better length.": "That would move the dip. It could not flatten "
            "the whole sweep.",
            "The connector at the dipole has come apart.": (
                "Behind a good cable, an open end reflects nearly everything, and the VSWR would rise."
            ),
            "The cable's velocity factor has changed.": "Delay only turns Γ round the chart, and leaves "
            "the VSWR alone.",
        },
        hint="What could make |Γ| small even where the dipole reflects nearly everything?",
    )


@exercise("8.3/q-from-a-sweep")
def q_from_a_sweep(draw: Draw) -> Number:
    """Two markers."""
    centre, width = draw.choice([433, 868, 915]), draw.number(12, 30, 2)
    low, high = centre - width / 2, centre + width / 2
    answer = float(waves.q_for_bandwidth(width / centre, 2))
    return Number(
        f"With the cable calibrated out, an antenna shows one deep dip, and its VSWR passes through 2 at {low:g} MHz "
        f"and at {high:g} MHz. What is its Q, as a plain number?",
        answer=answer,
        unit="",
        hint=r"A matched resonance stays below a VSWR of $s$ over the fractional band $(s - 1)/(Q\sqrt s)$.",
        solution=rf"The band is ${width:g}/{centre} = {tex(width / centre)}$ of its centre, so "
        rf"$Q = 1/(\sqrt2 \times {tex(width / centre)}) = {tex(answer, 3)}$.",
        traps=[
            (centre / width, "Centre over bandwidth holds only at a VSWR of 2.62. These markers are at 2."),
            (2 * centre / width, "That is for the half-power points, where the VSWR is 5.83."),
            (2 * answer, "Take the whole width between the markers, not half of it."),
        ],
    )


@exercise("8.3/cable-length")
def cable_length(draw: Draw) -> Number:
    """A reel with no label."""
    megahertz, factor = draw.number(3, 9, 0.2), draw.choice([0.66, 0.8, 0.85])
    hertz = 100e6 + megahertz * 1e6 * np.linspace(0, 1, 21)
    turning = files.MeasuredLoad(
        hertz, 0.8 * np.exp(-2j * np.pi * np.linspace(0, 1, 21)), np.full(21, 50 + 0j)
    )
    answer = modelling.fit_cable(turning, factor).length
    return Number(
        f"A reel of cable has a velocity factor of {factor:g}. With its far end open, Γ goes once round the Smith "
        f"chart for every {megahertz:g} MHz of the sweep. How long is it, in m?",
        answer=answer,
        unit="m",
        hint=r"The phase of Γ is $-4\pi f\tau$, where $\tau$ is the delay one way.",
        solution=rf"One turn takes $\Delta f = 1/2\tau$, so $\tau = {tex(500 / megahertz)}$ ns, and "
        rf"$\ell = {factor:g}\,c\,\tau = {tex(answer, 3)}$ m.",
        traps=[
            (2 * answer, "That is the way there and back. The cable is half as long."),
            (answer / factor, "That is the length in air. The wave in the cable is slower."),
            (
                answer / factor**2,
                "Multiply by the velocity factor: a slower wave covers less cable in the time.",
            ),
        ],
    )


@exercise("8.3/behind-the-cable")
def behind_the_cable(draw: Draw) -> Number:
    """The VSWR at the mast."""
    seen, loss_db = draw.number(1.4, 1.7, 0.05), draw.number(2.2, 3.6, 0.2)
    size = float(units.reflection_coefficient(50 * seen).real)

    def vswr(one_way_db: float) -> float:
        return float(units.vswr(units.reflection_coefficient(_at_the_antenna(size, 1e8, 1e-8, one_way_db))))

    return Number(
        f"At the foot of a mast you measure a VSWR of {seen:g}. The cable loses {loss_db:g} dB one way. What is the "
        "VSWR at the antenna, as a plain number?",
        answer=vswr(loss_db),
        unit="",
        hint="Turn the VSWR into |Γ|. The reflection has crossed the cable twice.",
        solution=rf"$|\Gamma_\text{{in}}| = {tex(size, 3)}$. Multiply by $10^{{2 \times {loss_db:g}/20}}$ to get "
        rf"$|\Gamma| = {tex(size * 10 ** (loss_db / 10), 3)}$, which is a VSWR of {vswr(loss_db):.3g}.",
        traps=[
            (vswr(loss_db / 2), "You allowed for one trip along the cable. There are two."),
            (
                float(units.vswr(size / 10 ** (loss_db / 10))),
                "The cable hides mismatch, so the antenna is worse than it looks.",
            ),
        ],
    )


@exercise("8.3/under-the-floor")
def under_the_floor(draw: Draw) -> Number:
    """A back lobe in the noise."""
    peak, noise, above = draw.number(-48, -38), draw.number(-76, -68), draw.number(1.5, 3.5, 0.5)
    back = noise + above
    signal = float(units.watts_to_dbm(units.dbm_to_watts(back) - units.dbm_to_watts(noise)))
    return Number(
        f"On a turntable, a power meter reads {peak:g} dBm in the beam and {back:g} dBm straight behind. With the "
        f"source off it reads {noise:g} dBm. What is the antenna's front-to-back ratio, in dB?",
        answer=peak - signal,
        unit="dB",
        hint="Signal and noise add as powers. Subtract in milliwatts, not in decibels.",
        solution=rf"Behind, the signal alone is $10\log(10^{{{back / 10:g}}} - 10^{{{noise / 10:g}}}) = {signal:.1f}$ "
        f"dBm. The noise hardly touches the peak, so the ratio is {peak - signal:.1f} dB.",
        traps=[(peak - back, "That is the ratio of the two readings, and the weaker is partly noise.")],
    )


@exercise("8.3/match-it")
def match_it(draw: Draw) -> Design:
    """From a marker to two parts."""
    delay_ns, loss_db, frequency = draw.number(30, 60, 0.5), draw.number(1, 2, 0.5), 145e6
    cable = _cable(delay_ns * 1e-9, loss_db)
    built = complex(draw.number(85, 110, 5), draw.number(30, 60, 5))
    seen = complex(units.reflection_coefficient(cable.input_impedance(built, frequency)))
    size, angle_deg = round(abs(seen), 3), round(float(np.angle(seen, deg=True)))

    def behind(delay_ns: float, loss_db: float) -> complex:
        return _at_the_antenna(size * np.exp(1j * np.radians(angle_deg)), frequency, delay_ns * 1e-9, loss_db)

    load = behind(delay_ns, loss_db)

    def assess(capacitor: float, coil: float) -> list[tuple[Any, str]]:
        network = Network([Series(Inductor(coil * 1e-9)), Shunt(Capacitor(capacitor * 1e-12))])
        vswr = units.vswr(network.reflection(load, frequency))
        why = ""
        if vswr > 1.15:
            slips = {
                ". You left the cable's loss in Γ. It counts twice.": behind(delay_ns, 0),
                ". The delay counts twice, there and back.": behind(delay_ns / 2, loss_db),
                ". That matches the reading. Take the cable out first.": complex(
                    matching.impedance_from_reflection(seen)
                ),
            }
            why = next(
                (text for text, ohms in slips.items() if abs(network.reflection(ohms, frequency)) < 0.02), ""
            )
        return [(vswr <= 1.15, f"the VSWR at the top of the cable is {vswr:.3g}; at most 1.15{why}")]

    low_pass: Any = next(
        each for each in matching.l_networks(load, frequency) if matching.filter_form(each) == "low-pass"
    )
    coil, capacitor = (each.part for each in low_pass.elements)
    answer = {"capacitor": round(capacitor.capacitance * 1e12, 1), "coil": round(coil.inductance * 1e9, 1)}
    return Design(
        rf"At 145 MHz an analyser reads $\Gamma_\text{{in}} = {size:g}\angle{{{angle_deg:g}°}}$ through a 50 Ω cable "
        f"with a delay of {delay_ns:g} ns and a loss of {loss_db:g} dB, each one way. Match the antenna to the cable, "
        "with a VSWR of at most 1.15. Give a `capacitor` in pF to go across its terminals, and a `coil` in nH to go "
        "in series between that and the cable.",
        fields={"capacitor": "pF", "coil": "nH"},
        assess=assess,
        answer=answer,
        hint=r"Take the cable out first: add $720°\,f\tau$ to the angle, and $2L$ dB to the size.",
        solution=rf"The cable turns Γ by ${tex(720 * frequency * delay_ns * 1e-9, 5)}°$ and shrinks it by "
        rf"{2 * loss_db:g} dB. Undo both, and $Z = {tex(load, 3)}$ Ω, or $Y = {tex(1e3 / load, 3)}$ mS. The "
        rf"capacitor must bring the susceptance to $\sqrt{{G/50 - G^2}}$, which takes {answer['capacitor']:g} pF. "
        f"That leaves 50 Ω in series with a capacitive reactance, which {answer['coil']:g} nH cancels.",
    )


@exercise("8.3/take-out-the-cable")
def take_out_the_cable(draw: Draw) -> Code:
    """What the analyser's port extension does."""
    return Code(
        "Write `antenna_ohms(reflection, frequency, delay, loss_db)`. It takes the complex Γ seen through a 50 Ω "
        "cable, the frequency in Hz, and the cable's delay in s and loss in dB, each one way. It returns the "
        "antenna's complex impedance in Ω.",
        answer=_at_the_antenna,
        trials=[
            (0.2 + 0.1j, 145e6, 62.7e-9, 2.2),
            (-0.3j, 435e6, 5.1e-9, 0.5),
            (-0.15, 2.44e9, 1.33e-9, 3.0),
        ],
        unit="Ω",
        hint=r"Multiply Γ by $10^{2L/20}e^{+j4\pi f\tau}$, then use $Z = 50\,(1 + \Gamma)/(1 - \Gamma)$.",
        solution="```python\ndef antenna_ohms(reflection, frequency, delay, loss_db):\n"
        "    gamma = reflection * 10 ** (loss_db / 10) * np.exp(4j * np.pi * frequency * delay)\n"
        "    return 50 * (1 + gamma) / (1 - gamma)\n```",
        traps=[
            (lambda g, f, t, db: _at_the_antenna(g, f, t / 2, db / 2), "The wave crosses the cable twice."),
            (lambda g, f, t, db: _at_the_antenna(g, f, t / 2, db), "The delay counts twice, like the loss."),
            (lambda g, f, t, db: _at_the_antenna(g, f, t, db / 2), "The loss counts twice, like the delay."),
            (
                lambda g, f, t, db: _at_the_antenna(np.conj(g), f, t, db).conjugate(),
                "You turned Γ clockwise, which adds a second cable. Turn it the other way.",
            ),
            (
                lambda g, f, t, db: _at_the_antenna(g, f, t, 2 * db),
                "Γ is a ratio of voltages, so the 2L dB is divided by 20, not by 10.",
            ),
            (
                lambda g, f, t, db: _at_the_antenna(g * units.db_to_field(-2 * db), f, t, 0),
                "The cable shrank the echo, so taking it out must make Γ larger.",
            ),
            (
                _through_a_second_cable,
                "That adds a second cable. To take one out, divide Γ by the round trip.",
            ),
        ],
    )
