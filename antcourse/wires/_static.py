"""Integrals of 1/R between segments that are too close together for a few Gauss points.

They do not depend on the frequency, so a sweep finds them once.
"""

import numpy as np

from antcourse._quadrature import gauss
from antcourse._types import FloatArray
from antcourse.wires._basis import shapes
from antcourse.wires._lines import Indices, Lines, dot, norm

# The potential of a segment has a logarithmic kink at each of its ends, so crowd the nodes there.
_T, _T_WEIGHTS = gauss(10)
_NODES, _WEIGHTS = _T**2 * (3 - 2 * _T), 6 * _T * (1 - _T) * _T_WEIGHTS

# Angles round the tube, crowded towards 0 where two points of one surface meet.
_A, _A_WEIGHTS = gauss(4)
_RING_COSINES, _RING_WEIGHTS = np.cos(np.pi * _A**2), 2 * _A * _A_WEIGHTS

_FINGERPRINT = np.log([2, 3, 5, 7, 11, 13, 17])  # no rational combination of these is zero
_POWERS_TO_SHAPES = np.array([[1.0, 0, 0], [-2, 2, 0], [1, -2, 1]])


def exact_moments(observers: Lines, sources: Lines, m: Indices, n: Indices) -> FloatArray:
    """Return ∫∫ shape(u)·shape(v)/R du dv as a 3×3 block for each observing segment m and source n."""
    # Work in the source's frame and in units of its length: z along it, and the rest sideways.
    scale, axis = sources.length[n], sources.direction[n]
    offset = (observers.start[m] - sources.start[n]) / scale[:, None]
    run = (observers.end[m] - observers.start[m]) / scale[:, None]
    z0, z_run = dot(offset, axis), dot(run, axis)
    side0, side_run = offset - z0[:, None] * axis, run - z_run[:, None] * axis

    sideways = np.array([dot(side0, side0), dot(side0, side_run), dot(side_run, side_run)])
    radii = np.array([observers.radius[m], sources.radius[n]]) / scale

    # An even mesh repeats a few arrangements many times, so integrate each only once.
    arrangement = np.vstack([z0, z_run, np.arcsinh(sideways / radii[0] ** 2), np.log(radii)]).round(9)
    _, first, which = np.unique(_FINGERPRINT @ arrangement, return_index=True, return_inverse=True)
    return (
        _integrate(z0[first], z_run[first], sideways[:, first], radii[:, first])[which] / scale[:, None, None]
    )


def _integrate(z0: FloatArray, z_run: FloatArray, sideways: FloatArray, radii: FloatArray) -> FloatArray:
    """Integrate along the source in closed form, and along the observer by quadrature."""
    pair, low, high = _panels(z0, z_run)
    u = low[:, None] + (high - low)[:, None] * _NODES
    a, b, c = sideways[:, pair, None]
    sideways_squared = np.maximum(a + u * (2 * b + u * c), 0)
    powers = _tube_potentials(z0[pair, None] + z_run[pair, None] * u, sideways_squared, *radii[:, pair])
    tested = shapes(u) * ((high - low)[:, None] * _WEIGHTS)[..., None]
    blocks = tested.transpose(0, 2, 1) @ powers.transpose(1, 2, 0) @ _POWERS_TO_SHAPES
    return np.add.reduceat(blocks, np.searchsorted(pair, np.arange(len(z0))))


def gauss_moments(
    observers: Lines, sources: Lines, m: Indices, n: Indices, order: int, floor: float
) -> FloatArray:
    """Return what the matrix fill makes of `exact_moments` with `order` points a segment."""
    nodes, weights = gauss(order)
    here, there = observers.at(m, nodes[:, None]), sources.at(n, nodes[:, None])
    inverse = 1 / np.maximum(norm(here[:, None] - there[None]), floor)
    tested = shapes(nodes) * weights[:, None]
    return (
        inverse.reshape(order**2, -1).T @ np.einsum("pi,qj->pqij", tested, tested).reshape(-1, 9)
    ).reshape(-1, 3, 3)


def _panels(z0: FloatArray, z_run: FloatArray) -> tuple[Indices, FloatArray, FloatArray]:
    """Split each observing segment where it passes an end of the source."""
    passes = (np.array([[0.0], [1.0]]) - z0) / np.where(abs(z_run) > 1e-9, z_run, 1e-9)
    passes = np.where((abs(passes - 0.5) < 0.4999) & (abs(z_run) > 1e-9), passes, 0)
    edges = np.column_stack([0 * z0, passes.min(axis=0), passes.max(axis=0), 0 * z0 + 1])
    pair, panel = np.nonzero(np.diff(edges) > 0)
    return pair, edges[pair, panel], edges[pair, panel + 1]


def _tube_potentials(z: FloatArray, sideways_squared: FloatArray, a: FloatArray, b: FloatArray) -> FloatArray:
    """Return the mean of `_line_potentials` between the surfaces of two tubes of radii a and b.

    From outside, a tube acts as a line on its axis. On a common axis R has to be averaged round the
    ring, which is the exact kernel: it is what lets the solution converge as segments shrink.
    """
    thicker = np.maximum(a, b)[:, None]
    inside = np.maximum(1 - sideways_squared / thicker**2, 0)
    coaxial = inside.any(axis=1)
    powers = np.empty((3, *z.shape))
    powers[:, ~coaxial] = _line_potentials(z[~coaxial], sideways_squared[~coaxial])

    a, b = a[coaxial], b[coaxial]
    chords_squared = a**2 + b**2 - 2 * a * b * _RING_COSINES[:, None]
    # The true mean of log(chord) is the log of the larger radius. Make the rule agree.
    chords_squared *= np.maximum(a, b) ** 2 / np.exp(_RING_WEIGHTS @ np.log(chords_squared))
    ring = _line_potentials(
        z[coaxial], sideways_squared[coaxial] + chords_squared[..., None] * inside[coaxial], _RING_WEIGHTS
    )
    powers[:, coaxial] = ring
    return powers


def _line_potentials(z: FloatArray, rho_squared: FloatArray, weights: FloatArray | None = None) -> FloatArray:
    """Return ∫ vⁿ/√((v − z)² + ρ²) dv from 0 to 1 for n = 0, 1, 2; with `weights`, the mean over ρ."""
    ahead, behind = np.maximum(z, 1 - z), np.minimum(z, 1 - z)
    far, near = np.sqrt(ahead**2 + rho_squared), np.sqrt(behind**2 + rho_squared)
    # asinh(ahead/ρ) + asinh(behind/ρ), written so that nothing cancels when `behind` is negative.
    close = abs(behind) + near
    flat = np.log((ahead + far) * np.where(behind < 0, 1 / close, close / rho_squared))
    spread = rho_squared * flat
    if weights is not None:
        flat, spread, far, near = ((each.T @ weights).T for each in (flat, spread, far, near))
    linear = np.where(z < 0.5, far - near, near - far)
    square = (ahead * far + behind * near - spread) / 2
    return np.array([flat, linear + z * flat, square + z * (2 * linear + z * flat)])
