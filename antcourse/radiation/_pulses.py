"""The fields of a Hertzian dipole that carries any waveform (lesson 1.3)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, positive, single
from antcourse._results import Result, measured_in
from antcourse._types import FloatArray
from antcourse.units import ETA_0, C


def _checked(width: float, peak: float) -> tuple[float, float]:
    return single("width", positive("width", width)), single("peak", finite("peak", peak))


@dataclass(frozen=True)
class Waveform:
    """A current with its integral and derivative, each a function of time in seconds.

    Attributes
    ----------
    charge
        q = ∫i dt in coulombs, from an uncharged start.
    current
        i in amperes.
    slope
        di/dt in A/s.
    """

    charge: Callable[[FloatArray], FloatArray]
    current: Callable[[FloatArray], FloatArray]
    slope: Callable[[FloatArray], FloatArray]

    @classmethod
    def gaussian(cls, width: float, peak: float = 1.0) -> "Waveform":
        """Return i = peak·exp(−(t/width)²), which leaves the ends charged."""
        tau, peak = _checked(width, peak)
        return cls(
            charge=lambda t: peak * tau * np.sqrt(np.pi) / 2 * scipy.special.erfc(-t / tau),
            current=lambda t: peak * np.exp(-((t / tau) ** 2)),
            slope=lambda t: -2 * peak * t / tau**2 * np.exp(-((t / tau) ** 2)),
        )

    @classmethod
    def monocycle(cls, width: float, peak: float = 1.0) -> "Waveform":
        """Return a Gaussian's derivative, scaled to ±peak: the charge goes out and all comes back."""
        tau, peak = _checked(width, peak)
        bell = cls.gaussian(tau, peak * tau * np.sqrt(np.e / 2))
        return cls(
            charge=bell.current,
            current=bell.slope,
            slope=lambda t: (4 * t**2 / tau**4 - 2 / tau**2) * bell.current(t),
        )

    @classmethod
    def step(cls, width: float, peak: float = 1.0) -> "Waveform":
        """Return a current that rises smoothly to `peak` in about two widths, and stays there."""
        tau, peak = _checked(width, peak)
        bell = cls.gaussian(tau, peak / (tau * np.sqrt(np.pi)))
        return cls(
            charge=lambda t: t * bell.charge(t) + tau**2 / 2 * bell.current(t),
            current=bell.charge,
            slope=bell.current,
        )


@dataclass(frozen=True, repr=False)
class PulseFields(Result):
    """Instantaneous fields. The last three are the terms of `e_theta` in q, i and di/dt."""

    e_r: FloatArray = measured_in("V/m")
    e_theta: FloatArray = measured_in("V/m")
    h_phi: FloatArray = measured_in("A/m")
    quasi_static: FloatArray = measured_in("V/m")
    induction: FloatArray = measured_in("V/m")
    radiation: FloatArray = measured_in("V/m")


def pulse_fields(
    waveform: Waveform, length: ArrayLike, time: ArrayLike, distance: ArrayLike, theta: ArrayLike = np.pi / 2
) -> PulseFields:
    """Return the fields of a current element along z, `length` metres long, that carries `waveform`.

    `time` is in seconds on the source's clock, so what happens at t = 0 is seen at distance/c.

    >>> long_after = pulse_fields(Waveform.gaussian(1e-9), length=0.01, time=1e-6, distance=1.0)
    >>> print(f"{long_after.e_theta:.4f} V/m, {long_after.h_phi} A/m")
    0.1593 V/m, 0.0 A/m
    """
    r, theta = positive("distance", distance), finite("theta", theta)
    retarded = finite("time", time) - r / C
    scale = positive("length", length) / (4 * np.pi)
    quasi_static = scale * C * waveform.charge(retarded) / r**3
    induction = scale * waveform.current(retarded) / r**2
    radiation = scale * waveform.slope(retarded) / (C * r)
    across = ETA_0 * np.sin(theta)
    return PulseFields(
        e_r=2 * ETA_0 * np.cos(theta) * (quasi_static + induction),
        e_theta=across * (quasi_static + induction + radiation),
        h_phi=np.sin(theta) * (induction + radiation),
        quasi_static=across * quasi_static,
        induction=across * induction,
        radiation=across * radiation,
    )


@dataclass(frozen=True)
class PulsedWire:
    """A very thin centre-fed wire along z, `length` metres long, on which a waveform travels at c.

    The waveform leaves the feed at t = 0, turns over at the tips, and is absorbed when it gets back.
    Its exact field is four spherical waves: two from the feed and one from each tip.
    """

    waveform: Waveform
    length: float

    def __post_init__(self) -> None:
        single("length", positive("length", self.length))

    def current(self, z: ArrayLike, time: ArrayLike) -> FloatArray:
        """Return the current in amperes at `z` metres from the feed; zero beyond the tips."""
        along, time = np.minimum(abs(finite("z", z)), self.length / 2), finite("time", time)
        return self.waveform.current(time - along / C) - self.waveform.current(
            time - (self.length - along) / C
        )

    def delays(self, x: ArrayLike, z: ArrayLike) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray]:
        """Return the seconds until (x, 0, z) hears of the launch, the upper tip, the lower tip and the return."""
        x, z, half = finite("x", x), finite("z", z), self.length / 2
        launch = np.hypot(x, z) / C
        upper, lower = (half + np.hypot(x, z - half)) / C, (half + np.hypot(x, z + half)) / C
        return launch, upper, lower, launch + self.length / C

    def h_phi(self, x: ArrayLike, z: ArrayLike, time: ArrayLike) -> FloatArray:
        """Return Hφ in A/m, `x` metres from the axis at height `z`."""
        return self._four_waves(self.waveform.current, x, z, time) / (2 * np.pi * positive("x", x))

    def flux(self, x: ArrayLike, z: ArrayLike, time: ArrayLike) -> FloatArray:
        """Return the time integral of 2πx·Hφ in coulombs, whose contours are the electric field lines."""
        return self._four_waves(self.waveform.charge, x, z, time)

    def _four_waves(
        self, shape: Callable[[FloatArray], FloatArray], x: ArrayLike, z: ArrayLike, time: ArrayLike
    ) -> FloatArray:
        launch, upper, lower, back = (shape(finite("time", time) - delay) for delay in self.delays(x, z))
        return launch - upper - lower + back
