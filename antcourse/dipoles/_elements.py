"""A dipole as a chain of Hertzian elements (lesson 3.1)."""

import numpy as np

from antcourse._checks import finite, single, whole_number
from antcourse._types import ComplexArray
from antcourse.dipoles._dipole import Dipole
from antcourse.units import wavenumber


def element_phasors(dipole: Dipole, frequency: float, theta: float, count: int = 40) -> ComplexArray:
    """Return I(z)·exp(jkz·cosθ)·k·dz/2 for `count` equal pieces, from the lower tip up, with Im = 1 A.

    Their sum times sinθ tends to the pattern factor F. `theta` is in radians.

    >>> print(f"{element_phasors(Dipole(1.0), 299_792_458, np.pi / 2).sum().real:.2f}")
    2.00
    """
    step = dipole.length / whole_number("count", count)
    z = (np.arange(count) + 0.5) * step - dipole.length / 2
    k = single("frequency", wavenumber(frequency))
    lead = k * z * np.cos(single("theta", finite("theta", theta)))
    return dipole.current(frequency, z) * np.exp(1j * lead) * k * step / 2
