"""The Poynting vector and power density (lesson 2.2). Phasors are peak values."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, phasor, positive, single, vectors
from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import ETA_0


def poynting(e: ArrayLike, h: ArrayLike) -> ComplexArray:
    """Return ½·E×H* in W/m². Its real part is the average flow and its imaginary part the reactive flow.

    `e` in V/m and `h` in A/m have right-handed components, (x, y, z) or (r, θ, φ), on a last axis.

    >>> print(poynting([2, 0, 0], [0, 3, 0]).real)
    [0. 0. 3.]
    """
    return np.cross(vectors("e", phasor("e", e)), vectors("h", phasor("h", h)).conj()) / 2


def instantaneous_poynting(e: ArrayLike, h: ArrayLike, phase: ArrayLike) -> FloatArray:
    """Return the real E×H in W/m² at the instant ωt = `phase` in radians, from the phasors of `poynting`."""
    turn = np.exp(1j * finite("phase", phase))[..., None]
    return np.cross((vectors("e", phasor("e", e)) * turn).real, (vectors("h", phasor("h", h)) * turn).real)


def power_density(field: ArrayLike, impedance: ArrayLike = ETA_0) -> FloatArray:
    """Return the average W/m² of a plane wave or far field, |E|²/2η, from its peak field in V/m.

    >>> print(f"{power_density(20):.4f}")
    0.5309
    """
    return abs(phasor("field", field)) ** 2 / (2 * positive("impedance", impedance))


def peak_field(density: ArrayLike, impedance: ArrayLike = ETA_0) -> FloatArray:
    """Return √(2ηS), the peak V/m of a linearly polarised wave of average power density S in W/m²."""
    return np.sqrt(2 * positive("impedance", impedance) * non_negative("density", density))


def density_at_distance(power: ArrayLike, distance: ArrayLike, gain: ArrayLike = 1.0) -> FloatArray:
    """Return the far-field power density G·P/(4πr²) in W/m².

    Give the accepted power in watts with the gain, or the radiated power with the directivity; either
    as a ratio, not in decibels.
    """
    r = positive("distance", distance)
    return non_negative("gain", gain) * non_negative("power", power) / (4 * np.pi * r**2)


def power_through_sphere(density: Callable[[FloatArray, FloatArray], ArrayLike], radius: float) -> np.inexact:
    """Return the watts that leave a sphere, given the outward flow `density(theta, phi)` on it in W/m².

    The flow may be negative or complex, as it is close to an antenna, but must be as smooth as a small
    antenna's. `Pattern.radiated_power` integrates narrow beams and steps.
    """
    radius = single("radius", positive("radius", radius))
    nodes, weights = gauss(24)
    phi = np.arange(32) * 2 * np.pi / 32
    flow = np.broadcast_to(
        np.asarray(density(np.arccos(2 * nodes - 1)[:, None], phi[None, :])), (len(weights), 32)
    )
    return np.dot(4 * np.pi * radius**2 * weights, flow.mean(axis=1))


def instantaneous_power(
    fields: Callable[[FloatArray, FloatArray], tuple[ArrayLike, ArrayLike]], radius: float, phase: ArrayLike
) -> FloatArray:
    """Return the watts that leave a sphere at the instants ωt = `phase` in radians.

    `fields(theta, phi)` gives the phasors E and H on the sphere, with (r, θ, φ) on a last axis. They must
    be as smooth as `power_through_sphere` asks.
    """

    def swinging(theta: FloatArray, phi: FloatArray) -> ComplexArray:
        e, h = fields(theta, phi)
        return poynting(e, np.conj(h))[..., 0]  # ½·E×H, the phasor of the part at 2ω

    steady = power_through_sphere(lambda theta, phi: poynting(*fields(theta, phi))[..., 0], radius)
    return (steady + power_through_sphere(swinging, radius) * np.exp(2j * finite("phase", phase))).real
