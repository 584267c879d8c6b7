"""What the feeds of a coupled array pay (lesson 4.5)."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import phasor
from antcourse._types import FloatArray
from antcourse.arrays._array import Array


def port_powers(impedances: ArrayLike, currents: ArrayLike) -> FloatArray:
    """Return the watts ½·Re(V·I*) that each port accepts, from the impedance matrix and the peak currents.

    A port that hands back some of its neighbours' power accepts less than nothing.

    >>> print(port_powers([[70, 40], [40, 70]], [1, -0.5]))
    [25.   -1.25]
    """
    z, amperes = phasor("impedances", impedances), phasor("currents", currents)
    if amperes.ndim != 1 or z.shape != amperes.shape * 2:
        raise ValueError(f"currents must have one number for each row of impedances, shape {z.shape}")
    return np.real((z @ amperes) * amperes.conj()) / 2


def gain_from_ports(
    array: Array, impedances: ArrayLike, frequency: float, theta: ArrayLike, phi: ArrayLike
) -> FloatArray:
    """Return the gain towards (θ, φ) of an array of `Dipole`s that has this impedance matrix.

    The ports give the power far sooner than an integral over the sphere would.
    """
    accepted = port_powers(impedances, array.weights * array.element.current(frequency, 0)).sum()
    return waves.gain(array.pattern(frequency).intensity(theta, phi), accepted)
