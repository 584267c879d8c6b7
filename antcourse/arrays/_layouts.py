"""Evenly spaced lines and grids, their steering and their grating lobes (lessons 4.2 and 4.4)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, phasor, positive, require, single, unit_vector, whole_number
from antcourse._types import FloatArray
from antcourse.arrays._array import Array
from antcourse.coordinates import unit_vectors
from antcourse.units import wavelength, wavenumber

MOST_ELEMENTS = 1_000_000
_WIDEST_PITCH = 300  # wavelengths


def element_count(name: str, count: int) -> int:
    require(name, count, whole_number(name, count) <= MOST_ELEMENTS, f"at most {MOST_ELEMENTS:,}")
    return int(count)


def linear(
    count: int,
    spacing: float,
    weights: ArrayLike | None = None,
    *,
    phase_step: float = 0.0,
    element: Any = None,
    direction: ArrayLike = (0, 0, 1),
) -> Array:
    """Return a line from the origin, with element n at n·`spacing` metres and leading by n·`phase_step` radians.

    The line runs along z unless `direction` says otherwise. Without `weights` it is uniform.

    >>> print(f"{linear(10, 0.5).pattern(299_792_458).directivity:.1f}")
    10.0
    """
    n = np.arange(element_count("count", count))
    positions = np.outer(
        n * single("spacing", positive("spacing", spacing)), unit_vector("direction", direction)
    )
    taper = Array(positions, np.ones(count) if weights is None else weights).weights
    return Array(
        positions, taper * np.exp(1j * n * single("phase_step", finite("phase_step", phase_step))), element
    )


def _pair(name: str, value: Any) -> tuple[Any, Any]:
    if np.shape(value) not in ((), (2,)):
        raise ValueError(f"{name} must be one number, or a pair for x and y, not {value!r}")
    return (value, value) if np.ndim(value) == 0 else tuple(value)


def planar(counts: Any, pitches: Any, weights: ArrayLike | None = None, *, element: Any = None) -> Array:
    """Return a grid in the xy plane, centred on the origin.

    `counts` and `pitches` (in metres) are each one number, or a pair for x and y. `weights` has a row for each
    x and a column for each y: ``np.outer`` of two tapers makes a separable one.

    >>> print(f"{planar(8, 0.5).pattern(299_792_458).directivity:.1f}")
    94.1
    """
    shape = tuple(element_count("counts", count) for count in _pair("counts", counts))
    element_count("the product of counts", shape[0] * shape[1])
    pitch = positive("pitches", _pair("pitches", pitches))
    x, y = np.meshgrid(
        *((np.arange(n) - (n - 1) / 2) * d for n, d in zip(shape, pitch, strict=True)), indexing="ij"
    )
    grid = np.ones(shape) if weights is None else phasor("weights", weights)
    if grid.shape != shape:
        raise ValueError(f"weights must have the shape {shape} of counts, not {grid.shape}")
    return Array(np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)]), grid.ravel(), element)


def uniform_factor(count: int, psi: ArrayLike) -> FloatArray:
    """Return |sin(Nψ/2)/sin(ψ/2)|, where ψ is the radians by which each element's wave leads the last's.

    >>> print(uniform_factor(4, [0, np.pi / 2, 2 * np.pi]).round(9))
    [4. 0. 4.]
    """
    turns = (finite("psi", psi) / (2 * np.pi) + 0.5) % 1 - 0.5
    return abs(element_count("count", count) * np.sinc(count * turns) / np.sinc(turns))


def phase_step(spacing: ArrayLike, frequency: ArrayLike, theta: ArrayLike) -> FloatArray:
    """Return α = −kd·cosθ in radians, which steers a line's beam to θ radians from its axis."""
    return -wavenumber(frequency) * positive("spacing", spacing) * np.cos(finite("theta", theta))


def planar_phase_steps(pitches: Any, frequency: float, theta: float, phi: float) -> FloatArray:
    """Return the phase steps along x and y, in radians, that steer a grid's beam to (θ, φ)."""
    return (
        -wavenumber(frequency)
        * positive("pitches", _pair("pitches", pitches))
        * unit_vectors(theta, phi)[0][..., :2]
    )


def widest_spacing(frequency: ArrayLike, theta: ArrayLike = np.pi / 2) -> FloatArray:
    """Return λ/(1 + |cosθ|): the metres at which a grating lobe's peak appears, for a beam θ radians from the line."""
    return wavelength(frequency) / (1 + abs(np.cos(finite("theta", theta))))


def _repeats(name: str, spacing: float, frequency: float) -> FloatArray:
    """Return the multiples of λ/d that could be visible."""
    period = single("frequency", wavelength(frequency)) / single(name, positive(name, spacing))
    require(name, spacing, period > 1 / _WIDEST_PITCH, f"under {_WIDEST_PITCH} wavelengths")
    most = int(2 / period + 1e-9)
    return period * np.arange(-most, most + 1)


def grating_lobes(spacing: float, frequency: float, theta: float = np.pi / 2) -> FloatArray:
    """Return the angles from a line's axis, in radians, at which its beam towards θ is repeated.

    >>> print(np.degrees(grating_lobes(1.5, 299_792_458)).round(1))
    [ 48.2 131.8]
    """
    shifts = _repeats("spacing", spacing, frequency)[::-1]
    cosines = np.cos(single("theta", finite("theta", theta))) + shifts[shifts != 0]
    return np.arccos(np.clip(cosines[abs(cosines) <= 1 + 1e-12], -1, 1))


def planar_grating_lobes(pitches: Any, frequency: float, theta: float = 0.0, phi: float = 0.0) -> FloatArray:
    """Return a row of (θ, φ) in radians for each repeat, above the plane, of a grid's beam towards (θ, φ)."""
    along_x, along_y = (_repeats("pitches", pitch, frequency) for pitch in _pair("pitches", pitches))
    shifts = (along_x[:, None] + 1j * along_y).ravel()
    beam = np.sin(single("theta", finite("theta", theta))) * np.exp(1j * single("phi", finite("phi", phi)))
    lobes = beam + shifts[shifts != 0]  # u + jv
    lobes = lobes[abs(lobes) <= 1 + 1e-12]
    return np.column_stack([np.arcsin(np.minimum(abs(lobes), 1)), np.angle(lobes) % (2 * np.pi)])
