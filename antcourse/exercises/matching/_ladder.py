"""A Π of any coils and capacitors, as the design exercises ask for it."""

from typing import Any

from antcourse import matching
from antcourse.exercises.matching._mismatch import Slip, why_mismatched
from antcourse.matching import Network, Series, Shunt, part_with_reactance

FIELDS = {"b_source": "mS", "x_series": "Ω", "b_load": "mS"}
FREQUENCY = 146e6


def ladder(b_source: float, x_series: float, b_load: float) -> Network:
    """Return the network with these arms; a zero leaves its arm out."""
    arms = ((Shunt, b_source and -1e3 / b_source), (Series, x_series), (Shunt, b_load and -1e3 / b_load))
    return Network(place(part_with_reactance(ohms, FREQUENCY)) for place, ohms in arms if ohms)


def why_not(arms: tuple[float, float, float], load: complex, limit: float, *slips: Slip) -> str:
    """Explain why the ladder with these arms does not match `load`, or return "" if it does."""
    b_source, x_series, b_load = arms
    signs = "Reverse the sign of the susceptances: B is positive for a capacitor, and negative for a coil."
    siemens = "The susceptances are read in mS, and yours look like siemens."
    return why_mismatched(
        ladder(*arms),
        load,
        FREQUENCY,
        limit,
        (ladder(-b_source, x_series, -b_load), load, signs),
        (ladder(1e3 * b_source, x_series, 1e3 * b_load), load, siemens),
        *slips,
    )


def broad_pi(load: complex) -> dict[str, float]:
    """Return the arms of a Π whose Q is a little above the least."""
    q = 1.2 * float(matching.l_section_q(50, matching.parallel_equivalent(load)[0])) + 0.3
    network: Any = matching.pi_networks(load, FREQUENCY, q)[0]
    first, middle, last = (each.part.impedance(FREQUENCY) for each in network)
    return dict(zip(FIELDS, ((1e3 / first).imag, middle.imag, (1e3 / last).imag), strict=True))


def in_words(arms: dict[str, float]) -> str:
    return ", ".join(f"`{name}` = {value:.4g}" for name, value in arms.items())
