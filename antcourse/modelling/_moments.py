"""A small method-of-moments solver for one straight dipole (lesson 8.1).

Its basis and testing functions are short dipoles with sine currents, so its matrix holds the mutual
impedances of lesson 4.5. `antcourse.wires` is the solver for real work.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import finite, positive, require, single, whole_number
from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, wavenumber

_MOST_UNKNOWNS = 2001


def currents_for_feed(matrix: ComplexArray, feed: int) -> ComplexArray:
    """Solve Z·I = V, with 1 V at the arch numbered `feed` and none at the others."""
    return np.linalg.solve(matrix, np.arange(len(matrix)) == feed).astype(complex)


@dataclass(frozen=True)
class MomentDipole:
    """A dipole along z, solved with an odd `count` of sine arches, for 1 V across a gap of no width.

    `length` and `radius` are in metres, and `frequency` in hertz. It does not stop you from making the
    segments shorter than the wire is thick, since that failure is part of the lesson.

    >>> print(f"{MomentDipole(0.5, 1e-3, 299_792_458, count=3).impedance:.1f}")
    81.1+41.3j
    """

    length: float
    radius: float
    frequency: float
    count: int

    def __post_init__(self) -> None:
        for name in ("length", "radius", "frequency"):
            single(name, positive(name, getattr(self, name)))
        count = whole_number("count", self.count)
        require("count", count, count % 2 == 1, "odd, so that one arch peaks at the feed")
        require("count", count, count <= _MOST_UNKNOWNS, f"at most {_MOST_UNKNOWNS}")
        # At half a wavelength an arch would have a null where it should peak.
        require(
            "count", count, self._k * self.step < 0.9 * np.pi, "enough for segments under 0.45 wavelength"
        )

    @property
    def step(self) -> float:
        """Δ, the metres from one peak to the next."""
        return self.length / (self.count + 1)

    @property
    def nodes(self) -> FloatArray:
        """The z of each arch's peak, in metres."""
        return self.step * (np.arange(self.count, dtype=float) - self.count // 2)

    def basis(self, z: ArrayLike) -> FloatArray:
        """Return the height of every arch at z metres, on a last axis."""
        return self._arch(finite("z", z)[..., None] - self.nodes)

    @cached_property
    def matrix(self) -> ComplexArray:
        """Z, the self and mutual impedances of the arches in ohms."""
        k, step = self._k, self.step
        overlap = self._overlap(step * np.arange(-1.0, self.count + 1))
        row = overlap[:-2] + overlap[2:] - 2 * np.cos(k * step) * overlap[1:-1]
        row *= 1j * ETA_0 / (4 * np.pi * np.sin(k * step))
        return np.asarray(scipy.linalg.toeplitz(row, row))

    @cached_property
    def currents(self) -> ComplexArray:
        """The solution of Z·I = V: the amperes at each node."""
        return currents_for_feed(self.matrix, self.count // 2)

    @property
    def impedance(self) -> complex:
        """The ohms at the feed."""
        return complex(1 / self.currents[self.count // 2])

    def current(self, z: ArrayLike) -> ComplexArray:
        """Return the amperes at z metres from the feed."""
        return self.basis(z) @ self.currents

    @cached_property
    def pattern(self) -> Pattern:
        """The far field: that of one arch, times the array factor of the currents."""
        k, kd = self._k, self._k * self.step

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, float]:
            u = np.cos(theta)
            # [cos(kΔ·u) − cos kΔ]/sinθ, in a form that has no 0/0 on the axis.
            arch = kd**2 / 2 * np.sin(theta) * np.sinc(kd * (1 + u) / (2 * np.pi))
            arch = arch * np.sinc(kd * (1 - u) / (2 * np.pi)) / np.sin(kd)
            factor = np.exp(1j * k * np.multiply.outer(u, self.nodes)) @ self.currents
            return 1j * ETA_0 / (2 * np.pi) * arch * factor, 0

        return Pattern.from_field(field, electrical_size=k * self.length / 2)

    def efficiency(self, conductivity: float) -> float:
        """Return the radiation efficiency if this current flowed in a metal of so many S/m."""
        t, weights = gauss(6)
        z = self.step * (np.arange(self.count + 1)[:, None] + t) - self.length / 2
        per_metre = waves.surface_resistance(self.frequency, conductivity) / (2 * np.pi * self.radius)
        loss = per_metre * self.step * np.sum(abs(self.current(z) * self.impedance) ** 2 @ weights)
        return float(self.impedance.real / (self.impedance.real + loss))

    @cached_property
    def _k(self) -> float:
        return float(wavenumber(self.frequency))

    def _arch(self, offset: FloatArray) -> FloatArray:
        return np.sin(self._k * np.maximum(self.step - abs(offset), 0)) / np.sin(self._k * self.step)

    def _overlap(self, peaks: FloatArray) -> ComplexArray:
        """Integrate exp(−jkR)/R, from a point at the origin, over arches that peak at these z."""
        t, weights = gauss(24)
        total = np.zeros(len(peaks), complex)
        for end in (peaks - self.step, peaks + self.step):
            # With z = a·sinh(s), dz/R is ds, and the kernel's spike is gone.
            start, stop = np.arcsinh(peaks / self.radius), np.arcsinh(end / self.radius)
            s = start[:, None] + np.outer(stop - start, t)
            wave = np.exp(-1j * self._k * self.radius * np.cosh(s))
            total += abs(stop - start) * (
                (self._arch(self.radius * np.sinh(s) - peaks[:, None]) * wave) @ weights
            )
        return total
