"""Effective length and area (lesson 5.1)."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import fraction, positive
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles import Dipole, Monopole, effective_length, gain_from_area
from antcourse.dipoles._turned import unturned
from antcourse.pattern import FedAntenna
from antcourse.wires import Model


def dish_gain(diameter: ArrayLike, frequency: ArrayLike, efficiency: ArrayLike = 1.0) -> FloatArray:
    """Return efficiency·(πD/λ)², for a round aperture `diameter` metres across.

    >>> print(f"{dish_gain(0.6, 12e9, 0.65):.0f}")
    3700
    """
    return gain_from_area(
        fraction("efficiency", efficiency) * np.pi * positive("diameter", diameter) ** 2 / 4, frequency
    )


def effective_length_vector(
    antenna: FedAntenna, frequency: float, theta: ArrayLike = np.pi / 2, phi: ArrayLike = 0.0
) -> tuple[ComplexArray, ComplexArray]:
    """Return the θ and φ parts of hₑ in metres, where F = jηk·I·hₑ/4π and the open-circuit voltage is E·hₑ.

    Its phase is that of the feed current for dipoles, monopoles and wire models. For any other antenna it is
    that of the current for which the pattern is given.
    """
    f_theta, f_phi = antenna.pattern(frequency).field(theta, phi)
    inner, _ = unturned(antenna)
    inner = inner.dipole if isinstance(inner, Monopole) else inner
    feed: complex = 1
    if isinstance(inner, Model):
        feed = inner.solve(frequency).feed_currents[0]
    elif isinstance(inner, Dipole):
        feed = complex(inner.current(frequency, 0))
    size = np.hypot(abs(f_theta), abs(f_phi))
    scale = (
        effective_length(antenna, frequency, theta, phi)
        / np.where(size > 0, size, 1)
        * abs(feed)
        / (1j * feed)
    )
    return f_theta * scale, f_phi * scale
