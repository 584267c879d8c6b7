"""What size allows: Q, bandwidth and gain, and the Wheeler cap (lesson 2.4)."""

import warnings

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import at_least, fraction, non_negative, positive, require
from antcourse._types import ComplexArray, FloatArray
from antcourse.pattern import FedAntenna
from antcourse.units import ETA_0, ModelRangeWarning, wavenumber
from antcourse.waves._loss import surface_resistance

_FIRST_CAVITY_MODE = 2.743707270  # kb at which a hollow sphere's TM₁ mode resonates


def electrical_size(radius: ArrayLike, frequency: ArrayLike) -> FloatArray:
    """Return ka, where `radius` in metres is that of the smallest sphere around the antenna."""
    return wavenumber(frequency) * positive("radius", radius)


def chu_q(electrical_size: ArrayLike, efficiency: ArrayLike = 1.0) -> FloatArray:
    """Return the lowest Q of a linearly polarised antenna of size ka: e·[1/(ka)³ + 1/(ka)].

    >>> print(chu_q(0.5))
    10.0
    """
    ka = positive("electrical_size", electrical_size)
    return fraction("efficiency", efficiency) * (1 / ka**3 + 1 / ka)


def smallest_electrical_size(q: ArrayLike, efficiency: ArrayLike = 1.0) -> FloatArray:
    """Return the ka at which the Chu limit equals `q`: no smaller antenna can have so low a Q.

    >>> print(f"{smallest_electrical_size(10):.3f}")
    0.500
    """
    lossless_q = positive("q", q) / fraction("efficiency", efficiency)
    # The one real root of u³ + u = Q, where u = 1/(ka).
    return np.sqrt(3) / (2 * np.sinh(np.arcsinh(1.5 * np.sqrt(3) * lossless_q) / 3))


def fractional_bandwidth(q: ArrayLike, vswr: ArrayLike = 2.0) -> FloatArray:
    """Return (s − 1)/(Q√s): the band, over its centre, in which a matched resonance keeps VSWR below s.

    >>> print(f"{fractional_bandwidth(20):.4f}")
    0.0354
    """
    s = at_least("vswr", vswr, 1)
    return (s - 1) / (positive("q", q) * np.sqrt(s))


def q_for_bandwidth(bandwidth: ArrayLike, vswr: ArrayLike = 2.0) -> FloatArray:
    """Return the highest Q that keeps VSWR below s over a fractional `bandwidth` (0.05 for 5 %)."""
    return fractional_bandwidth(1, vswr) / positive("bandwidth", bandwidth)


def tuned_q(antenna: FedAntenna, frequency: ArrayLike) -> FloatArray:
    """Return the Q of an antenna that a lossless series coil or capacitor tunes to `frequency`.

    It is ω·|dZ/dω|/2R of the tuned impedance, so it gives the bandwidth through `fractional_bandwidth`.
    """
    f, step = positive("frequency", frequency), 1e-4
    impedance = antenna.impedance(f)
    slope = (antenna.impedance(f * (1 + step)) - antenna.impedance(f * (1 - step))) / (2 * step)
    # Coil or capacitor, the tuning element adds |X| to ω·dX/dω.
    return abs(slope + 1j * abs(impedance.imag)) / (2 * impedance.real)


def harrington_gain(electrical_size: ArrayLike) -> FloatArray:
    """Return the normal gain (ka)² + 2ka as a ratio. Below ka = 1 it is no limit, and this warns."""
    ka = positive("electrical_size", electrical_size)
    if np.any(ka < 1):
        warnings.warn(
            "Harrington's normal gain applies from ka = 1 upwards; a lossless dipole keeps a gain of 1.5 "
            "however small it is",
            ModelRangeWarning,
            stacklevel=2,
        )
    return ka**2 + 2 * ka


def capped_impedance(
    radiation_resistance: ArrayLike, cap_radius: ArrayLike, frequency: ArrayLike, conductivity: ArrayLike
) -> ComplexArray:
    """Return the ohms that replace a dipole's radiation resistance at the centre of a hollow metal sphere.

    The real part is the loss in the wall, of `conductivity` in S/m, and the imaginary part detunes the
    dipole. The dipole must be much smaller than both the wavelength and `cap_radius`, in metres.
    """
    kb = wavenumber(frequency) * positive("cap_radius", cap_radius)
    wall = (1 + 1j) * surface_resistance(frequency, conductivity) / ETA_0

    def misfit(bessel: np.ufunc) -> ComplexArray:
        """Return how far the standing wave r·Hφ = kr·bessel(1, kr) is from Eθ = Zs·Hφ at the wall."""
        return bessel(1, kb) * (1 + 1j * wall * kb) + kb * bessel(1, kb, derivative=True)

    in_open = positive("radiation_resistance", radiation_resistance)
    return 1j * in_open * misfit(scipy.special.spherical_yn) / misfit(scipy.special.spherical_jn)


def cap_resonance(cap_radius: ArrayLike) -> FloatArray:
    """Return the lowest resonant frequency, in hertz, of a hollow sphere with this radius in metres."""
    return _FIRST_CAVITY_MODE / (wavenumber(1.0) * positive("cap_radius", cap_radius))


def wheeler_efficiency(open_resistance: ArrayLike, capped_resistance: ArrayLike) -> FloatArray:
    """Return 1 − Rcap/Ropen, the radiation efficiency of a series-resonant antenna; both in ohms.

    >>> print(wheeler_efficiency(8.0, 2.0))
    0.75
    """
    in_open = positive("open_resistance", open_resistance)
    capped = non_negative("capped_resistance", capped_resistance)
    allowed = "at most open_resistance (if a cap raises it, the resonance is a parallel one)"
    require("capped_resistance", capped, capped <= in_open, allowed)
    return 1 - capped / in_open
