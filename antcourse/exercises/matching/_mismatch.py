"""What to tell a learner whose matching network does not match."""

from antcourse import units
from antcourse._results import figures
from antcourse.matching import Network

# What the learner may have thought they were building, its load, and what to say if that would have matched.
Slip = tuple[Network, complex, str]


def why_mismatched(network: Network, load: complex, frequency: float, limit: float, *slips: Slip) -> str:
    """Return sentences to follow a VSWR that is over `limit`: what the source sees, and the likely slip."""

    def matches(tried: Network, ohms: complex) -> bool:
        return bool(units.vswr(tried.reflection(ohms, frequency)) <= limit)

    if matches(network, load):
        return ""
    conjugate = "That would match the conjugate of the load: check the sign of its reactance."
    backwards = "It would match if you turned it round: check which part goes next to the load."
    usual = (network, load.conjugate(), conjugate), (network.reversed(), load, backwards)
    cause = next((text for tried, ohms, text in (*slips, *usual) if matches(tried, ohms)), "")
    seen = complex(network.input_impedance(load, frequency))
    return f". The source sees {figures(seen, 3)} Ω. {cause}".rstrip()
