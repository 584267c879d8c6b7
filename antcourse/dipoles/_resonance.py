"""Resonance, Q and bandwidth (lesson 3.3)."""

from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import at_least, positive, require, single
from antcourse._results import Result, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._dipole import Dipole
from antcourse.pattern import FedAntenna
from antcourse.units import ETA_0, mismatch_factor, reflection_coefficient, wavelength


def resonant_length(frequency: float, radius: float, *, solved: bool = False) -> float:
    """Return the metres of wire, just under half a wavelength, at which a dipole has no reactance.

    It comes from the induced-EMF formula or, if `solved`, from the method of moments.

    >>> print(f"{resonant_length(299_792_458, 1e-3):.3f}, {resonant_length(299_792_458, 1e-3, solved=True):.3f}")
    0.478, 0.475
    """
    lam, radius = single("frequency", wavelength(frequency)), single("radius", positive("radius", radius))
    require(
        "radius", radius, radius <= 0.015 * lam, f"at most 0.015 wavelength, which is {0.015 * lam:.3g} m"
    )

    def reactance(length: float) -> float:
        dipole = Dipole(length, radius)
        return float((dipole.wires() if solved else dipole).impedance(frequency).imag)

    return float(scipy.optimize.brentq(reactance, 0.36 * lam, 0.5 * lam, xtol=1e-9 * lam))


def _one_feed(antenna: FedAntenna, frequencies: FloatArray) -> ComplexArray:
    if not isinstance(antenna, FedAntenna) and not hasattr(antenna, "impedance"):
        raise ValueError(
            f"antenna must have an impedance(frequency) method, which a {type(antenna).__name__} lacks"
        )
    impedance = np.asarray(antenna.impedance(frequencies))
    if impedance.shape != np.shape(frequencies):
        raise ValueError(f"antenna must have one feed, not {impedance.shape[-1]}")
    return impedance


def resonant_frequency(antenna: FedAntenna, lowest: float, highest: float) -> float:
    """Return the first frequency between two, in hertz, at which the reactance rises through zero."""
    lowest, highest = (
        single("lowest", positive("lowest", lowest)),
        single("highest", positive("highest", highest)),
    )
    require("highest", highest, highest > lowest, "above lowest")
    sweep = np.geomspace(lowest, highest, 101)
    reactance = _one_feed(antenna, sweep).imag
    for n in np.flatnonzero((reactance[:-1] < 0) & (reactance[1:] >= 0))[:1]:
        close = np.linspace(sweep[n], sweep[n + 1], 41)
        return float(np.interp(0, _one_feed(antenna, close).imag, close))
    raise ValueError(
        f"the antenna has no series resonance between lowest and highest, {lowest:g} and {highest:g} Hz"
    )


@dataclass(frozen=True, repr=False)
class Band(Result):
    """The edges of a band, and its width over the frequency midway between them."""

    lowest: float = measured_in("Hz")
    highest: float = measured_in("Hz")
    fractional: float = measured_in("")


def matched_band(
    antenna: FedAntenna, frequency: float, *, vswr: float = 2.0, z0: float = 50.0
) -> Band | None:
    """Return the band about `frequency` in which the VSWR on a `z0`-ohm line stays within `vswr`.

    It is None if the VSWR at `frequency` is already higher. The search stops an octave away.
    """
    frequency, s = (
        single("frequency", positive("frequency", frequency)),
        single("vswr", at_least("vswr", vswr, 1)),
    )

    def margin(frequencies: FloatArray) -> FloatArray:
        return (
            mismatch_factor(reflection_coefficient(_one_feed(antenna, frequencies), z0))
            - 4 * s / (s + 1) ** 2
        )

    def edge(limit: float) -> float:
        sweep = frequency * limit ** np.append(0, np.geomspace(1e-4, 1, 80))
        for _ in range(3):
            margins = margin(sweep)
            if margins.min() >= 0:
                return float(sweep[-1])
            n = max(int((margins < 0).argmax()), 1)
            inside, outside = sweep[n - 1 : n + 1]
            sweep = np.linspace(inside, outside, 21)
        return float(inside + (outside - inside) * margins[n - 1] / (margins[n - 1] - margins[n]))

    if margin(np.array([frequency]))[0] < 0:
        return None
    lowest, highest = edge(0.5), edge(2.0)
    return Band(lowest, highest, 2 * (highest - lowest) / (highest + lowest))


@dataclass(frozen=True, repr=False)
class SeriesRLC(Result):
    """A resistor, a coil and a capacitor in series: an antenna near its first resonance."""

    resistance: float = measured_in("Ω")
    inductance: float = measured_in("H")
    capacitance: float = measured_in("F")

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            single(name, positive(name, value))

    @classmethod
    def fitted(cls, antenna: FedAntenna, frequency: float) -> "SeriesRLC":
        """Return the circuit with an antenna's impedance, and the slope of its reactance, at one frequency."""
        omega = 2 * np.pi * single("frequency", positive("frequency", frequency))
        below, z, above = _one_feed(antenna, frequency * np.array([0.999, 1, 1.001]))
        slope = (above - below).imag / 0.002  # ω·dX/dω = ωL + 1/ωC
        require(
            "frequency", frequency, slope > abs(z.imag), "near a series resonance, where the reactance rises"
        )
        return cls(z.real, (slope + z.imag) / (2 * omega), 2 / (omega * (slope - z.imag)))

    @classmethod
    def from_open_line(cls, length: float, radius: float, frequency: float, resistance: float) -> "SeriesRLC":
        """Return L = Zc/8f and C = 2/(π²f·Zc), for a dipole that resonates at `frequency` as a quarter-wave line."""
        line, f = (
            float(average_impedance(length, radius)),
            single("frequency", positive("frequency", frequency)),
        )
        return cls(resistance, line / (8 * f), 2 / (np.pi**2 * f * line))

    @property
    def frequency(self) -> float:
        """Its resonant frequency in hertz."""
        return 1 / (2 * np.pi * (self.inductance * self.capacitance) ** 0.5)

    @property
    def q(self) -> float:
        """Its unloaded Q, ω0·L/R."""
        return (self.inductance / self.capacitance) ** 0.5 / self.resistance

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return its impedance in ohms."""
        s = 2j * np.pi * positive("frequency", frequency)
        return self.resistance + s * self.inductance + 1 / (s * self.capacitance)


def average_impedance(length: ArrayLike, radius: ArrayLike) -> FloatArray:
    """Return Zc = (η/π)[ln(ℓ/a) − 1] in ohms: a dipole's arms seen as a transmission line."""
    slenderness = positive("length", length) / positive("radius", radius)
    require("radius", radius, slenderness > 5, "under a fifth of the length")
    return ETA_0 / np.pi * (np.log(slenderness) - 1)


def half_power_bandwidth(resistance: ArrayLike, reactance: ArrayLike) -> FloatArray:
    """Return 1/Q = R/|X|, the fractional band of a short antenna that is tuned and driven by an ideal voltage.

    `resistance` is that of the whole loop, and `reactance` the antenna's own, before tuning.
    """
    return positive("resistance", resistance) / positive("the size of reactance", np.abs(reactance))


def fano_reflection(q: ArrayLike, bandwidth: ArrayLike) -> FloatArray:
    """Return exp(−π/QB): the least |Γ| that any lossless network can hold over a fractional `bandwidth`.

    >>> print(f"{fano_reflection(20, 0.1):.3f}")
    0.208
    """
    return np.exp(-np.pi / (positive("q", q) * positive("bandwidth", bandwidth)))


def fano_bandwidth(q: ArrayLike, vswr: ArrayLike = 2.0) -> FloatArray:
    """Return the widest fractional band over which any lossless network can keep within `vswr`."""
    s = at_least("vswr", vswr, 1)
    with np.errstate(divide="ignore"):
        return np.pi / (positive("q", q) * np.log((s + 1) / (s - 1)))
