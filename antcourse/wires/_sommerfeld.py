"""Sommerfeld's integrals: the exact field that a flat, lossy ground sends back to a current element.

A spherical wave is a sum of plane waves, some of them evanescent, and the ground reflects each with
its own coefficient. With s and c for the sine and cosine of a wave's angle from the vertical, each
component of the reflected field is

    (1/4π) ∫ f(s) · Jn(sρ) · exp(−jcz) · s/(jc) ds,   from s = 0 to ∞,

where ρ is the level distance from the element's image and z the height above it, both in radians.
The image weighted by (ε − 1)/(ε + 1) is taken out of every f. What is left grows only as 1/R.
"""

import itertools
import math
from collections.abc import Callable

import numpy as np
import scipy

from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray

# For each component: the factors of J0, J1 and J2, from s, c and the vertical and horizontal weights.
Spectrum = Callable[[FloatArray, ComplexArray, ComplexArray, ComplexArray], list[tuple]]

_STEP = 0.15  # between the table's rows or columns, as a share of the distance
_FINER = 8  # a spline fills in this many, so that straight lines will do between them
_RADIANS_A_PANEL = 6.0
_FADED = 12.0  # nepers
_TAPER = 7.0  # radians of the Bessel functions


def electric(s: FloatArray, c: ComplexArray, vertical: ComplexArray, horizontal: ComplexArray) -> list[tuple]:
    """The components zz, ρz (which is also zρ), ρρ and φφ of E/(−jk²η)."""
    mean, half_difference = (vertical * c**2 + horizontal) / 2, (vertical * c**2 - horizontal) / 2
    return [
        (vertical * s**2, None, None),
        (None, 1j * vertical * c * s, None),
        (mean, None, -half_difference),
        (mean, None, half_difference),
    ]


def magnetic(s: FloatArray, c: ComplexArray, vertical: ComplexArray, horizontal: ComplexArray) -> list[tuple]:
    """The components φz, zφ, φρ and ρφ of H/(−jk²)."""
    mean, half_difference = c * (vertical + horizontal) / 2, c * (vertical - horizontal) / 2
    return [
        (None, 1j * vertical * s, None),
        (None, -1j * horizontal * s, None),
        (mean, None, -half_difference),
        (-mean, None, -half_difference),
    ]


class Table:
    """The four integrals of a spectrum, for ρ up to `widest` and z from `lowest` to `highest`."""

    def __init__(
        self, spectrum: Spectrum, epsilon: complex, widest: float, lowest: float, highest: float
    ) -> None:
        index = np.sqrt(epsilon)
        rho, z = [0.0], lowest * (1 + _STEP) ** np.arange(max(4, 2 + math.log(highest / lowest, 1 + _STEP)))
        while len(rho) < 4 or rho[-1] < widest:
            step = _STEP * math.hypot(rho[-1], lowest)
            # A wave that has travelled in the soil beats with the one in the air, until it has faded.
            beats = lowest < 3 and -index.imag * rho[-1] < 6 and rho[-1] < 60
            rho.append(rho[-1] + (min(step, 0.8 / index.real) if beats else step))
        coarse = integrals(spectrum, epsilon, np.array(rho), z) / _spherical(np.array(rho)[:, None], z)
        self._rho, across = _finer(np.array(rho))
        self._z, up = _finer(z)
        self._values = (across @ (coarse @ up.T)).transpose(1, 2, 0).reshape(-1, len(coarse))

    def __call__(self, rho: FloatArray, z: FloatArray) -> ComplexArray:
        """Return the components on a first axis. Beyond the table, its edge stands in."""
        rho, z = np.minimum(rho, self._rho[-1]), np.clip(z, self._z[0], self._z[-1])
        (row, across), (column, up) = _cell(self._rho, rho), _cell(self._z, z)
        near = row * len(self._z) + column
        far, values = near + len(self._z), self._values
        blend = (1 - across) * ((1 - up) * values[near] + up * values[near + 1])
        blend += across * ((1 - up) * values[far] + up * values[far + 1])
        return np.moveaxis(blend, -1, 0) * _spherical(rho, z)


def integrals(spectrum: Spectrum, epsilon: complex, rho: FloatArray, z: FloatArray) -> ComplexArray:
    """Return each component at each of these rising ρ (rows) and z (columns)."""
    strength, blocks = (epsilon - 1) / (epsilon + 1), []
    # Distances within a factor of three share their nodes, which makes the sums a matrix product.
    band = np.floor(np.log(np.maximum(rho / z[0], 1)) / math.log(3))
    for rows in np.split(rho, np.flatnonzero(np.diff(band)) + 1):
        smooth_from = _smooth_from(epsilon, rows[0])
        width = _TAPER / np.maximum(rows[:, None], 1e-9 * z[0])
        last = min(smooth_from + 6 * width[0, 0], 1.5 + 1.5 * _FADED / z[0])
        s, c, ds = _nodes(epsilon, last, rows[-1], z[-1])
        root = -1j * np.sqrt(s**2 - epsilon + 1e-300j)  # c in the soil, for the wave that dies away downwards
        vertical, horizontal = (epsilon * c - root) / (epsilon * c + root), (root - c) / (root + c)
        # The tail only oscillates, so fading it out gently gives the sum that it tends to.
        x, fade = rows[:, None] * s, scipy.special.erfc((s - smooth_from) / width - 3) / 2
        zeroth, first = scipy.special.j0(x), scipy.special.j1(x)
        bessels = zeroth * fade, first * fade, (2 * first / (x + 1e-300) - zeroth) * (x > 0) * fade
        climb = np.exp(-1j * c[:, None] * z) * (ds / (4 * np.pi))[:, None]
        blocks.append(
            [
                sum(bessel * f for bessel, f in zip(bessels, factors, strict=True) if f is not None) @ climb
                for factors in spectrum(s, c, vertical - strength, horizontal - strength)
            ]
        )
    return np.concatenate(blocks, axis=1)


def _smooth_from(epsilon: complex, rho: float) -> float:
    """Return the s beyond which the integrand has no kink that matters at this distance."""
    index = np.sqrt(epsilon)
    return 1.5 if -index.imag * rho > _FADED else 0.5 + float(index.real)


def _nodes(
    epsilon: complex, last: float, rho: float, z: float
) -> tuple[FloatArray, ComplexArray, ComplexArray]:
    """Return s, c and s·ds/(jc) up to s = `last`. An angle is the variable, which removes the 1/c."""
    index = np.sqrt(epsilon)
    # The weights change fastest at grazing incidence, and where the wave in the soil turns evanescent.
    grazing = 3.0 ** np.arange(math.floor(math.log(0.3 / abs(index), 3)), 1)
    sharpness = max(-index.imag, 1e-3 * index.real)
    kink = index.real + np.outer([-1, 1], sharpness * 4.0 ** np.arange(5)).ravel()
    kink = np.append(kink[abs(kink - index.real) < index.real / 2], index.real)

    rising = np.union1d(grazing, np.linspace(0, np.pi / 2, 2 + int(np.pi / 2 * (rho + z) / _RADIANS_A_PANEL)))
    even = np.arange(1, last, _RADIANS_A_PANEL / max(rho, 1e-300))
    edges = np.concatenate([even, 2.5 ** np.arange(math.log(last, 2.5)), kink, [last]])
    dying = np.arccosh(edges[(edges >= 1) & (edges <= last)])
    steep = 3.0 ** np.arange(math.floor(math.log(1 / z, 3)), 0)  # seen from high up, they die at once
    dying = np.unique(np.concatenate([dying, grazing[grazing < dying.max()], steep]))

    (a, da), (b, db) = _panels(rising), _panels(dying)
    s = np.concatenate([np.cos(a), np.cosh(b)])
    return s, np.concatenate([np.sin(a), -1j * np.sinh(b)]), s * np.concatenate([-1j * da, db])


def _panels(edges: FloatArray) -> tuple[FloatArray, FloatArray]:
    nodes, weights = gauss(8)
    widths = np.diff(edges)[:, None]
    return (edges[:-1, None] + widths * nodes).ravel(), (widths * weights).ravel()


def _spherical(rho: FloatArray, z: FloatArray) -> ComplexArray:
    distance = np.sqrt(rho**2 + z**2)
    return np.exp(-1j * distance) / distance


def _finer(grid: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Return a finer grid, and the matrix that takes values to it along the cubic through the nearest four."""
    fine = np.interp(np.arange(_FINER * (len(grid) - 1) + 1) / _FINER, np.arange(len(grid)), grid)
    rows = np.arange(len(fine))
    first = np.clip(rows // _FINER - 1, 0, len(grid) - 4)
    matrix = np.zeros((len(fine), len(grid)))
    matrix[rows[:, None], first[:, None] + np.arange(4)] = 1
    for own, other in itertools.permutations(range(4), 2):
        matrix[rows, first + own] *= (fine - grid[first + other]) / (grid[first + own] - grid[first + other])
    return fine, matrix


def _cell(grid: FloatArray, x: FloatArray) -> tuple[np.ndarray, FloatArray]:
    """Return the interval that holds each x, and how far along it x lies, on a new last axis."""
    position = np.interp(x, grid, np.arange(len(grid)))
    cell = np.minimum(position.astype(int), len(grid) - 2)
    return cell, (position - cell)[..., None]
