"""Thermal noise, and how it adds up along a receiver (lesson 5.4). Temperatures are in kelvins."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import constants

from antcourse._checks import finite, non_negative, phasor, positive, require, single, whole_number
from antcourse._types import FloatArray
from antcourse.systems._friis import path_loss_db
from antcourse.units import db_to_power, power_to_db, watts_to_dbm

BOLTZMANN: float = constants.k
T0 = 290.0


def noise_power(temperature: ArrayLike, bandwidth: ArrayLike) -> FloatArray:
    """Return kTB, the available watts in a bandwidth in hertz.

    >>> print(f"{watts_to_dbm(noise_power(T0, 1)):.0f} dBm")
    -174 dBm
    """
    return BOLTZMANN * non_negative("temperature", temperature) * positive("bandwidth", bandwidth)


def noise_voltage(resistance: ArrayLike, temperature: ArrayLike, bandwidth: ArrayLike) -> FloatArray:
    """Return √(4kTBR), the RMS open-circuit voltage of a resistor."""
    return np.sqrt(4 * non_negative("resistance", resistance) * noise_power(temperature, bandwidth))


def noise_temperature(noise_figure_db: ArrayLike) -> FloatArray:
    """Return T0·(F − 1)."""
    return T0 * (db_to_power(non_negative("noise_figure_db", noise_figure_db)) - 1)


def noise_figure_db(temperature: ArrayLike) -> FloatArray:
    """Return 10·log(1 + Te/T0)."""
    return power_to_db(1 + non_negative("temperature", temperature) / T0)


def noise_floor_dbm(
    noise_figure_db: ArrayLike, bandwidth: ArrayLike, source_temperature: ArrayLike = T0
) -> FloatArray:
    """Return the input signal that equals the noise."""
    return watts_to_dbm(
        noise_power(
            non_negative("source_temperature", source_temperature) + noise_temperature(noise_figure_db),
            bandwidth,
        )
    )


def temperature_after_loss(
    temperature: ArrayLike, loss_db: ArrayLike, physical_temperature: ArrayLike = T0
) -> FloatArray:
    """Return g·T + (1 − g)·Tp: a noise temperature after a matched loss that passes the share g."""
    passed = db_to_power(-non_negative("loss_db", loss_db))
    return passed * non_negative("temperature", temperature) + (1 - passed) * non_negative(
        "physical_temperature", physical_temperature
    )


@dataclass(frozen=True)
class Stage:
    """A matched block with a gain in dB, and a noise temperature referred to its input."""

    gain_db: float
    noise_temperature: float
    name: str = ""

    def __post_init__(self) -> None:
        require(
            "gain_db",
            self.gain_db,
            abs(single("gain_db", finite("gain_db", self.gain_db))) <= 300,
            "within ±300",
        )
        single("noise_temperature", non_negative("noise_temperature", self.noise_temperature))

    @classmethod
    def amplifier(cls, gain_db: float, noise_figure_db: float, name: str = "amplifier") -> "Stage":
        """Return a stage from its data sheet."""
        return cls(gain_db, float(noise_temperature(noise_figure_db)), name)

    @classmethod
    def loss(cls, loss_db: float, physical_temperature: float = T0, name: str = "loss") -> "Stage":
        """Return a cable, a filter or a pad: Te = (1/g − 1)·Tp."""
        added = temperature_after_loss(0, loss_db, physical_temperature) * db_to_power(loss_db)
        return cls(-loss_db, single("loss_db", added), name)


@dataclass(frozen=True, init=False)
class Cascade:
    """Stages in a row, from the antenna onwards.

    >>> receiver = Cascade([Stage.loss(1), Stage.amplifier(20, 1), Stage.amplifier(30, 10)])
    >>> print(f"{receiver.noise_figure_db:.2f} dB")
    2.30 dB
    """

    stages: tuple[Stage, ...]

    def __init__(self, stages: Iterable[Stage]) -> None:
        vars(self)["stages"] = tuple(stages)
        if not all(isinstance(stage, Stage) for stage in self.stages):
            raise ValueError(f"stages must each be a Stage, not {self.stages!r}")

    @property
    def gain_db(self) -> float:
        """The gain from end to end."""
        return float(self._gains_db[-1])

    @property
    def contributions(self) -> FloatArray:
        """Each stage's noise temperature, referred to the input of the first."""
        return np.array([stage.noise_temperature for stage in self.stages]) / db_to_power(self._gains_db[:-1])

    @property
    def noise_temperature(self) -> float:
        """T1 + T2/G1 + T3/(G1·G2) + …"""
        return float(self.contributions.sum())

    @property
    def noise_figure_db(self) -> float:
        """The noise figure of the whole."""
        return float(noise_figure_db(self.noise_temperature))

    def system_temperature(self, antenna_temperature: ArrayLike, plane: int = 0) -> FloatArray:
        """Return the antenna's noise and the receiver's together, referred to the plane after so many stages."""
        require(
            "plane", plane, whole_number("plane", plane, 0) <= len(self.stages), f"at most {len(self.stages)}"
        )
        total = non_negative("antenna_temperature", antenna_temperature) + self.noise_temperature
        return total * db_to_power(self._gains_db[plane])

    def g_over_t_db(self, antenna_gain_dbi: ArrayLike, antenna_temperature: ArrayLike) -> FloatArray:
        """Return G/T in dB/K, which is the same at every plane."""
        system = positive("the system temperature", self.system_temperature(antenna_temperature))
        return finite("antenna_gain_dbi", antenna_gain_dbi) - power_to_db(system)

    @property
    def _gains_db(self) -> FloatArray:
        return np.cumsum([0.0, *(stage.gain_db for stage in self.stages)])


def snr_db(
    eirp_dbm: ArrayLike,
    distance: ArrayLike,
    frequency: ArrayLike,
    g_over_t_db: ArrayLike,
    bandwidth: ArrayLike,
) -> FloatArray:
    """Return the signal-to-noise ratio across free space, from the EIRP in dBm and G/T in dB/K."""
    per_kelvin_dbm = watts_to_dbm(noise_power(1, bandwidth))
    return (
        finite("eirp_dbm", eirp_dbm)
        - path_loss_db(distance, frequency)
        + finite("g_over_t_db", g_over_t_db)
        - per_kelvin_dbm
    )


def noise_bandwidth(frequencies: ArrayLike, response: ArrayLike) -> float:
    """Return ∫|H|²df/|H|²max in hertz, from samples of a voltage response at rising frequencies."""
    f, power = non_negative("frequencies", frequencies), abs(phasor("response", response)) ** 2
    if f.ndim != 1 or len(f) < 2 or power.shape != f.shape:
        raise ValueError(
            f"response must have one value for each of two or more frequencies, not shape {power.shape}"
        )
    require("frequencies", f[1:], np.diff(f) > 0, "rising")
    return float(np.trapezoid(power, f) / positive("the peak of response", power.max()))


def y_factor_temperature(y_factor: ArrayLike, hot: ArrayLike, cold: ArrayLike) -> FloatArray:
    """Return (Thot − Y·Tcold)/(Y − 1): a receiver's noise temperature, from the ratio Y of its two output powers."""
    y, hot, cold = finite("y_factor", y_factor), positive("hot", hot), non_negative("cold", cold)
    require("hot", hot, hot > cold, "above cold")
    require(
        "y_factor",
        y,
        (y > 1) & (y * cold <= hot),
        "a ratio above 1, and at most hot/cold, which a noiseless receiver gives",
    )
    return (hot - y * cold) / (y - 1)
