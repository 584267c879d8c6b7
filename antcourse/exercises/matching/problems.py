"""Problems that span the lessons of chapter 6."""

from typing import Any

import numpy as np

from antcourse import matching, units
from antcourse.dipoles import Dipole
from antcourse.exercises._authoring import Design, Draw, Number, exercise, tex
from antcourse.exercises.matching._ladder import FIELDS, broad_pi, in_words, ladder, why_not
from antcourse.matching import Line, Network


@exercise("6.0/from-the-ground")
def from_the_ground(draw: Draw) -> Number:
    """Measured from the ground."""
    size, degrees = draw.number(0.15, 0.25, 0.05), draw.choice([-140, -70, 35, 100])
    length, loss_db = draw.choice([5.1, 6.15, 7.2, 8.35]), draw.number(0.5, 1, 0.25)
    shown = size * np.exp(1j * np.radians(degrees))
    trip = complex(
        Line(50, length, loss_db_per_m=(loss_db + 3) / length).waves(np.inf, units.C, length).reflection
    )
    answer = complex(matching.impedance_from_reflection(shown / trip))
    return Number(
        f"A 50 Ω analyser shows $S_{{11}}$ = {size:g} at {degrees}°. Between it and the antenna are a matched "
        f"3 dB pad with no delay, and "
        f"{length:g} λg of 50 Ω cable that loses {loss_db:g} dB. What is the antenna's complex impedance, in Ω?",
        answer=answer,
        unit="Ω",
        hint="Undo the round trip, in size and in angle. Whole half wavelengths do not count.",
        solution=f"The echo lost {2 * (loss_db + 3):g} dB, a factor of {1 / abs(trip):.3f}. It turned "
        f"clockwise by {720 * (length % 0.5):.0f}° "
        rf"and some whole turns. So $\Gamma_L = {tex(shown / trip, 3)}$, and $Z = {tex(answer, 3)}$ Ω.",
        traps=[
            (
                matching.impedance_from_reflection(shown / trip * abs(trip) ** 0.5),
                "The echo pays the loss twice.",
            ),
            (
                matching.impedance_from_reflection(shown / trip.conjugate()),
                "Towards the load is anticlockwise.",
            ),
            (matching.impedance_from_reflection(shown), "That is the impedance at the analyser."),
        ],
    )


@exercise("6.0/tuner-in-the-shack")
def tuner_in_the_shack(draw: Draw) -> Number:
    """A tuner at the wrong end."""
    ohms, loss_db = draw.number(400, 800, 100), draw.number(1, 2, 0.25)
    feeder = Line(50, 10, loss_db_per_m=loss_db / 10)
    seen = complex(feeder.input_impedance(ohms, units.C))
    answer = (
        (matching.l_networks(seen, units.C)[0] + Network([feeder]))
        .powers(ohms, units.C, available=100)
        .delivered
    )
    far, near = abs(units.reflection_coefficient([ohms, seen]))
    share = units.db_to_power(-loss_db)
    return Number(
        f"An antenna of {ohms:g} Ω ends a 50 Ω feeder whose matched loss is {loss_db:g} dB. A lossless L network "
        f"at the *transmitter's* end gives a "
        "perfect match, so that a net 100 W enters the feeder. How much reaches the antenna, in W?",
        answer=answer,
        unit="W",
        hint=r"At either end, the net power is the incident power there times $1 - |\Gamma|^2$ there.",
        solution=rf"$|\Gamma|$ is {far:.3f} at the antenna, and {near:.3f} at the tuner. The incident wave "
        rf"starts with $100/(1 - {near:.3f}^2) = "
        rf"{tex(100 / (1 - near**2))}$ W. A share of {share:.3f} arrives, and the antenna accepts "
        rf"{1 - far**2:.3f} of that: {answer:.3g} W. "
        f"With the same tuner's job done at the antenna, it would get {100 * share:.3g} W.",
        traps=[
            (
                100 * share,
                "That is for a matched feeder. The standing wave is still there, beyond the tuner.",
            ),
            (
                100 * share * (1 - far**2),
                "That is without the tuner, which sends the echo back up the feeder.",
            ),
        ],
    )


@exercise("6.0/stacked-pair")
def stacked_pair(draw: Draw) -> Design:
    """Two dipoles, one network."""
    antenna, branch = Dipole(draw.number(1.02, 1.08, 0.02), 1e-3).wires(), draw.choice([0.6, 0.65, 0.7, 0.85])
    sweep = np.array([146e6, 144e6, 148e6])
    ohms, line = antenna.impedance(sweep), Line.of_wavelengths(75, branch, 146e6)
    junction = matching.joined_branches([line] * 2, ohms, sweep).impedance

    def assess(b_source: float, x_series: float, b_load: float) -> list[tuple[Any, str]]:
        network = ladder(b_source, x_series, b_load)
        middle, *edges = units.vswr(network.reflection(junction, sweep))
        why = why_not(
            (b_source, x_series, b_load),
            complex(junction[0]),
            1.15,
            (
                network,
                2 * junction[0],
                "That would match one branch. Two in parallel have half its impedance.",
            ),
            (network, ohms[0] / 2, "That would match the dipoles alone. Their cables transform them first."),
        )
        return [
            (middle <= 1.15, f"the VSWR is {middle:.3g} at 146 MHz; at most 1.15{why}"),
            (max(edges) <= 1.6, f"it is {max(edges):.3g} at the worse of 144 and 148 MHz; at most 1.6"),
        ]

    design: Any = matching.l_networks(junction[0], 146e6)[0]
    answer = broad_pi(junction[0])
    return Design(
        f"Two uncoupled dipoles of ${tex(complex(ohms[0]), 3)}$ Ω at 146 MHz each have {branch:g} λg of "
        f"lossless 75 Ω cable, and the cables are "
        "joined in parallel. Match the junction to 50 Ω with any L or Π, to a VSWR of 1.15 there and 1.6 at "
        "144 and 148 MHz. Give the "
        "series reactance `x_series` in Ω, and the shunt susceptances `b_source` and `b_load` in mS, with "
        "their signs. A 0 leaves a part out.",
        fields=FIELDS,
        assess=assess,
        answer=answer,
        hint="Transform one dipole along its cable, normalised to 75 Ω. Halve the result, and match that.",
        solution=f"Each branch shows ${tex(complex(2 * junction[0]), 3)}$ Ω, so the junction has "
        f"${tex(complex(junction[0]), 3)}$ Ω. One L "
        f"network, from the source, is {' and '.join(map(str, design))}. "
        f"A Π of slightly higher Q passes too: {in_words(answer)}.",
    )
