"""The near field of a sinusoidal current, and the voltage that it induces in another dipole (lesson 4.5)."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, require, unit_vector, vectors
from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._dipole import Dipole
from antcourse.units import ETA_0, wavenumber


def _field(half: float, k: FloatArray, points: FloatArray) -> ComplexArray:
    """Return E for Im = 1 A: three spherical waves, from the two tips and from the feed."""
    x, y, z = np.moveaxis(points, -1, 0)
    rho_squared = x**2 + y**2
    along, outward = np.zeros((), complex), np.zeros((), complex)
    for source, strength in ((half, 1.0), (-half, 1.0), (0.0, -2 * np.cos(k * half))):
        distance = np.sqrt(rho_squared + (z - source) ** 2) + 1e-300
        wave = 1j * ETA_0 / (4 * np.pi) * strength * np.exp(-1j * k * distance) / distance
        along, outward = along - wave, outward + wave * (z - source)
    # On the axis beyond a tip the outward part is 0/0, and its limit is 0.
    outward = outward / np.where(rho_squared > (1e-7 * half) ** 2, rho_squared, np.inf)
    return np.stack(np.broadcast_arrays(outward * x, outward * y, along), axis=-1)


def near_field(dipole: Dipole, frequency: ArrayLike, points: ArrayLike) -> ComplexArray:
    """Return the exact E in V/m of a dipole's assumed current, for Im = 1 A, at points (..., 3) in metres."""
    points = vectors("points", finite("points", points))
    off_wire = points[..., :2].any(axis=-1) | (abs(points[..., 2]) > dipole.length / 2)
    require("points", points[..., 2], off_wire, "off the wire's axis, where the field is infinite; check z")
    return _field(dipole.length / 2, wavenumber(frequency), points)


def mutual_impedance(
    first: Dipole, second: Dipole, offset: ArrayLike, frequency: ArrayLike, direction: ArrayLike = (0, 0, 1)
) -> ComplexArray:
    """Return the induced-EMF mutual impedance Z21 in ohms, referred to the two feed currents.

    The first dipole lies along z at the origin. The second is centred at `offset`, of shape (..., 3) in
    metres, and lies along `direction`. Offsets and frequencies broadcast.

    >>> half_wave = Dipole(0.5)
    >>> print(f"{mutual_impedance(half_wave, half_wave, (0.25, 0, 0), 299_792_458):.1f}")
    40.8-28.3j
    """
    offset, direction = vectors("offset", finite("offset", offset)), unit_vector("direction", direction)
    k, h1, h2 = wavenumber(frequency), first.length / 2, second.length / 2
    _require_apart(offset, direction, h1, h2, first._radius + second._radius)

    # The field peaks opposite each of its three sources, so break the integral there and crowd the nodes.
    opposite = np.array([h1, 0, -h1]) * direction[2] - (offset @ direction)[..., None]
    edges = np.sort(np.concatenate([np.clip(opposite, -h2, h2), opposite * 0 + [-h2, 0, h2]], axis=-1))
    t, weights = gauss(32 + 2 * int(np.max(k, initial=0) * h2))
    widths = np.diff(edges)[..., None]
    s = edges[..., :-1, None] + widths * t**3 * (10 - 15 * t + 6 * t**2)
    ds = widths * 30 * (t * (1 - t)) ** 2 * weights
    kk = np.asarray(k)[..., None, None]
    field = _field(h1, kk, offset[..., None, None, :] + s[..., None] * direction) @ direction
    reaction = -(field * np.sin(kk * (h2 - abs(s))) * ds).sum(axis=(-2, -1))

    feeds = np.sin(k * h1) * np.sin(k * h2)
    at_a_null = np.minimum(abs(np.sin(k * h1)) / h1, abs(np.sin(k * h2)) / h2) < 1e-9 * k
    require(
        "frequency",
        frequency,
        ~at_a_null,
        "one at which neither dipole is a whole number of wavelengths long",
    )
    return reaction / feeds


def _require_apart(offset: FloatArray, direction: FloatArray, h1: float, h2: float, touching: float) -> None:
    across = direction[:2] @ direction[:2]
    closest = (
        -(offset[..., :2] @ direction[:2]) / across if across > 1e-12 else -offset[..., 2] * direction[2]
    )
    nearest = offset + np.clip(closest, -h2, h2)[..., None] * direction
    sideways = np.hypot(nearest[..., 0], nearest[..., 1])
    apart = (sideways >= 0.999 * touching) | (abs(nearest[..., 2]) >= h1 * (1 - 1e-9))
    require("offset", np.linalg.norm(offset, axis=-1), apart, "far enough that the two wires do not overlap")
