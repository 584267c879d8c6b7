"""Radiation and reaction of the current Im·sin k(h − |z|), in ohms referred to Im.

Every length is in radians: kh is k times half the dipole's length.
"""

import numpy as np
import scipy

from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import ETA_0


def pattern_factor(kh: FloatArray | float, theta: FloatArray) -> FloatArray:
    """Return F = [cos(kh·cosθ) − cos kh]/sinθ, as a product that is exact on the axis and for a tiny kh."""
    near, far = np.sin(theta / 2) ** 2, np.cos(theta / 2) ** 2
    return kh**2 / 2 * np.sin(theta) * np.sinc(kh * near / np.pi) * np.sinc(kh * far / np.pi)


def crest_resistance(kh: FloatArray) -> FloatArray:
    """Return (η/2π)·∫F²·sinθ dθ. The closed form in Si and Ci loses every digit on a short dipole."""
    nodes, weights = gauss(16 * (2 + int(np.max(kh, initial=0)) // 12))
    return ETA_0 / np.pi * (pattern_factor(kh[..., None], np.arccos(2 * nodes - 1)) ** 2 @ weights)


def _spherical_wave_integral(start: FloatArray, stop: FloatArray, ka: FloatArray) -> ComplexArray:
    """Return ∫exp(−js)·exp(−jR)/R ds, where R² = s² + ka². With u = R + s it is ∫exp(−ju)/u du."""

    def primitive(s: FloatArray) -> ComplexArray:
        long_way = np.hypot(s, ka) + abs(s)
        si, ci = scipy.special.sici(np.where(s < 0, ka**2 / long_way, long_way))
        return ci - 1j * si

    return primitive(stop) - primitive(start)


def crest_reactance(kh: FloatArray, ka: FloatArray) -> FloatArray:
    """Return the imaginary part of −∫Ez·I dz/Im², with Ez taken at the wire's radius.

    A sinusoidal current's Ez is three spherical waves: one from each tip and one from the feed.
    """
    total = np.zeros(np.broadcast_shapes(kh.shape, ka.shape), complex)
    for source, strength in ((kh, 1.0), (-kh, 1.0), (0 * kh, -2 * np.cos(kh))):
        to_tip = kh - source
        # sin(kh − kz) is two travelling waves along the upper arm; the lower arm gives the same again.
        outward = np.exp(1j * to_tip) * _spherical_wave_integral(-source, to_tip, ka)
        inward = np.exp(-1j * to_tip) * _spherical_wave_integral(-to_tip, source, ka)
        total += strength * (outward - inward)
    return ETA_0 / (4 * np.pi) * total.imag
