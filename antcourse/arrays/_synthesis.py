"""Weights for an evenly spaced line (lesson 4.3). They are currents, in the order of `linear`."""

from collections.abc import Callable

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, phasor, positive, require, single, whole_number, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.arrays._layouts import element_count
from antcourse.units import wavenumber

_DEEPEST_DB = 200


def _field_ratio(sidelobe_db: float) -> float:
    level = abs(single("sidelobe_db", finite("sidelobe_db", sidelobe_db)))
    require(
        "sidelobe_db",
        sidelobe_db,
        0 < level <= _DEEPEST_DB,
        f"more than 0 and at most {_DEEPEST_DB} dB from the peak",
    )
    return 10 ** (level / 20)


def binomial(count: int) -> FloatArray:
    """Return a row of Pascal's triangle, scaled so that the largest is 1.

    >>> print((binomial(5) * 6).round(9))
    [1. 4. 6. 4. 1.]
    """
    n = np.arange(element_count("count", count))
    logarithm = -scipy.special.gammaln(n + 1) - scipy.special.gammaln(count - n)
    return np.exp(logarithm - logarithm.max())


def chebyshev_scale(count: int, sidelobe_db: float) -> float:
    """Return x0 = cosh[acosh(R)/(N − 1)], where R is the field ratio of the beam to the sidelobes."""
    return float(np.cosh(np.arccosh(_field_ratio(sidelobe_db)) / (whole_number("count", count, 2) - 1)))


def chebyshev_widest_spacing(count: int, sidelobe_db: float) -> float:
    """Return arccos(−1/x0)/π: the most wavelengths of spacing at which a broadside design keeps its level."""
    return float(np.arccos(-1 / chebyshev_scale(count, sidelobe_db)) / np.pi)


def chebyshev(count: int, sidelobe_db: float) -> FloatArray:
    """Return the Dolph–Chebyshev weights, the largest 1, that put every sidelobe `sidelobe_db` below the beam.

    The level may be given with either sign.

    >>> print(chebyshev(4, 20).round(3))
    [0.576 1.    1.    0.576]
    """
    _field_ratio(sidelobe_db)
    if element_count("count", count) == 1:
        return np.ones(1)
    # The factor T(x0·cos(ψ/2)) is a polynomial in exp(jψ), so N samples of it give its N coefficients.
    half_psi = np.pi * np.arange(count) / count
    x = chebyshev_scale(count, sidelobe_db) * np.cos(half_psi)
    samples = np.cos((count - 1) * np.arccos(x + 0j)).real
    weights = np.fft.fft(samples * np.exp(1j * (count - 1) * half_psi)).real
    weights = weights + weights[::-1]
    return weights / abs(weights).max()


def taylor(count: int, sidelobe_db: float, nbar: int = 4) -> FloatArray:
    """Return Taylor's weights, the largest 1. The first `nbar` − 1 sidelobes are near the level; the rest fall away."""
    # SciPy has this window, but scipy.signal takes a second to import.
    a = np.arccosh(_field_ratio(sidelobe_db)) / np.pi
    require("nbar", nbar, whole_number("nbar", nbar) <= 100, "at most 100")
    x = (np.arange(element_count("count", count)) + 0.5) / count - 0.5
    # The first nulls of sin(πu)/πu move to Chebyshev's, stretched to meet the one that stays at u = nbar.
    n = np.arange(1, nbar)
    nulls_squared = nbar**2 * (a**2 + (n - 0.5) ** 2) / (a**2 + (nbar - 0.5) ** 2)
    weights = np.ones(count)
    for m in n:
        # The pattern at each whole u is one Fourier coefficient of the taper.
        coefficient = np.prod((1 - m**2 / nulls_squared) / np.where(n == m, 1, 1 - (m / n) ** 2))
        weights -= (-1) ** m * coefficient * np.cos(2 * np.pi * m * x)
    return weights / abs(weights).max()


def from_roots(psi: ArrayLike) -> ComplexArray:
    """Return the weights, the first 1, whose factor Σ wₙ·exp(jnψ) vanishes at each ψ in radians."""
    roots = np.exp(1j * finite("psi", psi).ravel())
    require("the number of psi", len(roots), len(roots) <= 1000, "at most 1000")
    # Multiplying the polynomial out loses its digits, and sampling it round the circle does not.
    circle = np.exp(2j * np.pi * np.arange(len(roots) + 1) / (len(roots) + 1))
    return np.fft.fft(np.prod(1 - circle[:, None] / roots, axis=1), norm="forward")


def schelkunoff(nulls: ArrayLike, spacing: float, frequency: float) -> ComplexArray:
    """Return the weights, the first 1, of the shortest line with a null at each θ, in radians from its axis.

    >>> print(abs(schelkunoff(np.radians([60, 120]), 0.5, 299_792_458)).round(9))
    [1. 0. 1.]
    """
    return from_roots(_kd(spacing, frequency) * np.cos(within("nulls", nulls, 0, np.pi)))


def _kd(spacing: float, frequency: float) -> float:
    return single("frequency", wavenumber(frequency)) * single("spacing", positive("spacing", spacing))


def _visible_psi(spacing: float, frequency: float) -> float:
    kd = _kd(spacing, frequency)
    require(
        "spacing", spacing, kd <= np.pi * 1.001, "at most half a wavelength, or two directions share one ψ"
    )
    return kd


def fourier(
    count: int, wanted: Callable[[FloatArray], ArrayLike], spacing: float, frequency: float
) -> ComplexArray:
    """Return the weights whose factor, with its phase taken at the line's centre, is nearest to ``wanted(theta)``.

    Nearest is by least squares over ψ, with nothing wanted outside the visible range.
    """
    kd, samples = _visible_psi(spacing, frequency), max(2**16, 16 * element_count("count", count))
    psi = (np.arange(samples) + 0.5) * 2 * np.pi / samples - np.pi
    values, visible = np.zeros(samples, complex), abs(psi) <= kd
    values[visible] = phasor("wanted", wanted(np.arccos(psi[visible] / kd)))
    spectrum = np.fft.fft(values * np.exp(0.5j * (count - 1) * psi), norm="forward")[:count]
    return spectrum * np.exp(-1j * np.arange(count) * psi[0])


def sector(count: int, first: float, last: float, spacing: float, frequency: float) -> ComplexArray:
    """Return `fourier`'s weights, in closed form, for a factor of 1 between two θ in radians and 0 elsewhere."""
    first, last = (
        single("first", within("first", first, 0, np.pi)),
        single("last", within("last", last, 0, np.pi)),
    )
    require("last", last, last > first, "greater than first")
    high, low = _visible_psi(spacing, frequency) * np.cos([first, last])
    n, share = np.arange(element_count("count", count)) - (count - 1) / 2, (high - low) / (2 * np.pi)
    return share * np.sinc(n * share) * np.exp(-0.5j * n * (high + low))


def taper_efficiency(weights: ArrayLike) -> float:
    """Return |Σw|²/(N·Σ|w|²): the broadside directivity over a uniform line's, at half-wave spacing."""
    w = phasor("weights", weights)
    if not w.any():
        raise ValueError("weights must not all be zero")
    return float(abs(w.sum()) ** 2 / (w.size * (abs(w) ** 2).sum()))
