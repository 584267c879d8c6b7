"""Where offered power goes: skin effect, loss in a wire, and mismatch (lesson 2.3)."""

import warnings
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, positive
from antcourse._results import Result
from antcourse._types import FloatArray
from antcourse.units import MU_0, ModelRangeWarning, mismatch_factor, reflection_coefficient
from antcourse.waves._gain import efficiency

# Typical values in S/m at room temperature. None of these metals is magnetic.
CONDUCTIVITY = MappingProxyType(
    {"silver": 6.3e7, "copper": 5.8e7, "aluminium": 3.5e7, "brass": 1.5e7, "stainless steel": 1.4e6}
)

_FEWEST_SKIN_DEPTHS = 5  # in the radius; the formula is then 10 % low


def skin_depth(
    frequency: ArrayLike, conductivity: ArrayLike, relative_permeability: ArrayLike = 1.0
) -> FloatArray:
    """Return δ = 1/√(πfμσ) in metres, for a conductivity in S/m.

    >>> print(f"{skin_depth(1e9, CONDUCTIVITY['copper']) * 1e6:.2f} µm")
    2.09 µm
    """
    mu = MU_0 * positive("relative_permeability", relative_permeability)
    return 1 / np.sqrt(np.pi * positive("frequency", frequency) * mu * positive("conductivity", conductivity))


def surface_resistance(
    frequency: ArrayLike, conductivity: ArrayLike, relative_permeability: ArrayLike = 1.0
) -> FloatArray:
    """Return Rs = 1/(σδ) in ohms per square, for a conductivity in S/m."""
    depth = skin_depth(frequency, conductivity, relative_permeability)
    return 1 / (positive("conductivity", conductivity) * depth)


def wire_loss_resistance(
    length: ArrayLike,
    radius: ArrayLike,
    frequency: ArrayLike,
    conductivity: ArrayLike,
    mean_square_current: ArrayLike = 1.0,
) -> FloatArray:
    """Return the loss resistance Rs/(2πa)·∫|I(z)/I(0)|²dz of a round, non-magnetic wire in ohms.

    Parameters
    ----------
    length, radius
        In metres. A radius under five skin depths gives a warning.
    frequency, conductivity
        In hertz and S/m.
    mean_square_current
        The mean of |I(z)/I(0)|² along the wire: 1 for a uniform current, 1/2 for a half-wave's and
        1/3 for a triangular one.
    """
    a = positive("radius", radius)
    depths = np.min(a / skin_depth(frequency, conductivity), initial=np.inf)
    if depths < _FEWEST_SKIN_DEPTHS:
        warnings.warn(
            f"the surface-resistance formula needs a radius of at least {_FEWEST_SKIN_DEPTHS} skin depths, "
            f"and this is {depths:.2g}: the true loss is higher",
            ModelRangeWarning,
            stacklevel=2,
        )
    per_metre = surface_resistance(frequency, conductivity) / (2 * np.pi * a)
    return per_metre * positive("length", length) * positive("mean_square_current", mean_square_current)


def exact_resistance_per_metre(
    radius: ArrayLike, frequency: ArrayLike, conductivity: ArrayLike
) -> FloatArray:
    """Return the Ω/m of a round, non-magnetic wire of any radius in metres, from its Bessel-function current.

    It tends to 1/(σπa²) for a radius well below the skin depth, and to Rs/(2πa) for one well above.
    """
    a, sigma = positive("radius", radius), positive("conductivity", conductivity)
    inside = (1 - 1j) * a / skin_depth(frequency, conductivity)
    return (inside * scipy.special.jve(0, inside) / scipy.special.jve(1, inside)).real / (
        2 * np.pi * a**2 * sigma
    )


def coil_resistance(reactance: ArrayLike, coil_q: ArrayLike) -> FloatArray:
    """Return |X|/Q in ohms: the loss of the series coil that cancels an antenna's negative `reactance`.

    A positive reactance is cancelled by a capacitor, which is taken as lossless.

    >>> print(coil_resistance(-1000, 200))
    5.0
    """
    return np.maximum(-finite("reactance", reactance), 0) / positive("coil_q", coil_q)


@dataclass(frozen=True, repr=False)
class PowerSplit(Result):
    """Shares of the offered power, which add up to 1. `radiated` is the total efficiency."""

    reflected: FloatArray
    heat: FloatArray
    radiated: FloatArray


def power_split(
    radiation_resistance: ArrayLike,
    loss_resistance: ArrayLike,
    reactance: ArrayLike = 0.0,
    z0: ArrayLike = 50.0,
) -> PowerSplit:
    """Return what becomes of the power that a line of impedance `z0` offers to an antenna; all in ohms.

    >>> power_split(20, 5)
    PowerSplit(reflected=0.1111, heat=0.1778, radiated=0.7111)
    """
    radiating = positive("radiation_resistance", radiation_resistance)
    losing = non_negative("loss_resistance", loss_resistance)
    load = radiating + losing + 1j * finite("reactance", reactance)
    accepted, share = mismatch_factor(reflection_coefficient(load, z0)), efficiency(radiating, losing)
    return PowerSplit(reflected=1 - accepted, heat=accepted * (1 - share), radiated=accepted * share)
