"""Hammerstad's formulas for a thin microstrip. `ratio` is its width over the thickness of its board."""

import math

from antcourse.units import ETA_0


def strip_permittivity(ratio: float, permittivity: float) -> float:
    narrow = 0.04 * max(1 - ratio, 0) ** 2
    return (permittivity + 1) / 2 + (permittivity - 1) / 2 * (1 / math.sqrt(1 + 12 / ratio) + narrow)


def strip_impedance(ratio: float, permittivity: float) -> float:
    if ratio < 1:
        in_air = ETA_0 / (2 * math.pi) * math.log(8 / ratio + ratio / 4)
    else:
        in_air = ETA_0 / (ratio + 1.393 + 0.667 * math.log(ratio + 1.444))
    return in_air / math.sqrt(strip_permittivity(ratio, permittivity))
