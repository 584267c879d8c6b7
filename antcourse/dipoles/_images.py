"""An antenna and its image in closed form, quick enough to follow a slider (lesson 3.4)."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, positive, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._dipole import Dipole
from antcourse.dipoles._ground import OverGround, resistance_over_ground
from antcourse.dipoles._turned import unturned
from antcourse.units import ETA_0, wavenumber
from antcourse.wires import Ground


def directivity_over_ground(
    height: ArrayLike,
    frequency: ArrayLike,
    theta: ArrayLike,
    phi: ArrayLike = np.pi / 2,
    tilt: ArrayLike = 0.0,
) -> FloatArray:
    """Return the directivity towards (θ, φ) of a Hertzian dipole `height` metres over perfect ground.

    It leans `tilt` radians from the vertical, towards +x. The peak is always in the plane φ = π/2.

    >>> print(f"{directivity_over_ground(0.459, 299_792_458, np.pi / 2):.3f}")
    6.566
    """
    theta, phi = within("theta", finite("theta", theta), 0, np.pi / 2 + 1e-9), finite("phi", phi)
    lead = wavenumber(frequency) * positive("height", height) * np.cos(theta)
    upright = (np.sin(theta) * np.cos(lead)) ** 2
    lying = (1 - (np.sin(theta) * np.cos(phi)) ** 2) * np.sin(lead) ** 2
    # The two parts arrive in quadrature, so their powers add.
    intensity = lying + (upright - lying) * np.cos(finite("tilt", tilt)) ** 2
    return 6 * intensity / resistance_over_ground(height, frequency, tilt)


def field_over_ground(
    height: float, frequency: float, x: ArrayLike, z: ArrayLike, tilt: float = 0.0
) -> tuple[ComplexArray, ComplexArray]:
    """Return the exact (Ex, Ez) in V/m, at (x, 0, z) in metres, of 1 A·m `height` metres over perfect ground.

    The current leans `tilt` radians from the vertical, towards +x.
    """
    k, x, z = wavenumber(frequency), finite("x", x), non_negative("z", z)
    height, tilt_from_z = float(non_negative("height", height)), finite("tilt", tilt)
    e_x, e_z = np.zeros((), complex), np.zeros((), complex)
    for side in (1, -1):  # the element, then its image with the horizontal part reversed
        u_x, u_z, rise = side * np.sin(tilt_from_z), np.cos(tilt_from_z), z - side * height
        r = positive("the distance from the element", np.hypot(x, rise))
        near = 1 / (1j * k * r)
        wave = -1j * ETA_0 * k * np.exp(-1j * k * r) / (4 * np.pi * r)
        along, outward = 1 + near + near**2, (1 + 3 * (near + near**2)) * (u_x * x + u_z * rise) / r**2
        e_x, e_z = e_x + wave * (along * u_x - outward * x), e_z + wave * (along * u_z - outward * rise)
    return e_x, e_z


def two_ray_gain(
    raised: OverGround, frequency: float, theta: ArrayLike, phi: ArrayLike, ground: Ground | None = None
) -> FloatArray:
    """Return the gain towards (θ, φ) of a raised `Dipole`, from its direct ray and the one that `ground` reflects.

    The default ground is perfect. Over real ground the image that changes the feed resistance is weakened by
    the reflection coefficient straight down, which is fair from 0.2 wavelength up.
    """
    dipole, _ = unturned(raised.antenna)
    if not isinstance(dipole, Dipole):
        raise ValueError(f"raised must hold a Dipole, not a {type(dipole).__name__}; use wires()")
    ground, theta, free = ground or Ground(), finite("theta", theta), raised.antenna.pattern(frequency)
    vertical, horizontal = ground.image_weights(frequency, theta)
    lag = np.exp(-2j * wavenumber(frequency) * raised.height * np.cos(theta))
    direct, downward = free.field(theta, phi), free.field(np.pi - theta, phi)
    field_squared = (
        abs(direct[0] + vertical * lag * downward[0]) ** 2
        + abs(direct[1] - horizontal * lag * downward[1]) ** 2
    )
    alone = dipole.impedance(frequency)
    impedance = alone + ground.image_weights(frequency, 0)[0] * (raised.impedance(frequency) - alone)
    return 4 * np.pi * field_squared / (ETA_0 * impedance.real * dipole.current(frequency, 0) ** 2)
