"""An antenna between a generator or a wave, and a load (lessons 3.3 and 3.5). Voltages are peak values."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, phasor, positive, require, single
from antcourse._results import Result, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles._resonance import _one_feed
from antcourse.pattern import FedAntenna
from antcourse.units import ETA_0, db_to_field, wavelength


@dataclass(frozen=True, repr=False)
class SeriesCircuit(Result):
    """The current round the loop, and the average power in each resistance.

    Attributes
    ----------
    terminal_power
        In what is connected to the antenna: a receiver's load, or a generator's own resistance.
    radiated_power
        In the radiation resistance. In reception this is the circuit's account of re-radiation.
    heat
        In the antenna's loss resistance.
    """

    current: ComplexArray = measured_in("A")
    terminal_power: FloatArray = measured_in("W")
    radiated_power: FloatArray = measured_in("W")
    heat: FloatArray = measured_in("W")


def series_circuit(
    voltage: ArrayLike,
    antenna_impedance: ArrayLike,
    terminal_impedance: ArrayLike,
    efficiency: ArrayLike = 1.0,
) -> SeriesCircuit:
    """Solve a voltage in series with an antenna and with what is connected to it, both in ohms.

    In transmission they are a generator's voltage and impedance; in reception, the open-circuit voltage
    and the load. `efficiency` is the share of the antenna's resistance that radiates.

    >>> series_circuit(1, 73 + 42j, 73 - 42j)
    SeriesCircuit(current=0.006849 + j0 A, terminal_power=0.001712 W, radiated_power=0.001712 W, heat=0 W)
    """
    antenna, terminal = (
        phasor("antenna_impedance", antenna_impedance),
        phasor("terminal_impedance", terminal_impedance),
    )
    positive("the resistance of antenna_impedance", antenna.real)
    non_negative("the resistance of terminal_impedance", terminal.real)
    share = positive("efficiency", efficiency)
    require("efficiency", share, share <= 1, "at most 1")
    current = phasor("voltage", voltage) / (antenna + terminal)
    per_ohm = abs(current) ** 2 / 2
    return SeriesCircuit(
        current, per_ohm * terminal.real, per_ohm * antenna.real * share, per_ohm * antenna.real * (1 - share)
    )


def available_power(voltage: ArrayLike, resistance: ArrayLike) -> FloatArray:
    """Return |V|²/8R: the watts that a conjugate load takes from a peak voltage behind a resistance."""
    return abs(phasor("voltage", voltage)) ** 2 / (8 * positive("resistance", resistance))


def open_circuit_voltage(
    effective_length: ArrayLike, field: ArrayLike, misalignment: ArrayLike = 0.0
) -> FloatArray:
    """Return he·E·cosχ in volts, for a field in V/m whose polarisation is χ radians from the antenna's."""
    return (
        finite("effective_length", effective_length)
        * finite("field", field)
        * np.cos(finite("misalignment", misalignment))
    )


def misalignment_for_loss(loss_db: ArrayLike) -> FloatArray:
    """Return the angle χ in radians at which cos²χ costs `loss_db` decibels."""
    return np.arccos(db_to_field(-non_negative("loss_db", loss_db)))


def effective_area(gain: ArrayLike, frequency: ArrayLike) -> FloatArray:
    """Return Gλ²/4π in m², for a gain as a ratio.

    >>> print(f"{effective_area(1.5, 299_792_458):.3f}")
    0.119
    """
    return non_negative("gain", gain) * wavelength(frequency) ** 2 / (4 * np.pi)


def effective_length(
    antenna: FedAntenna, frequency: float, theta: ArrayLike = np.pi / 2, phi: ArrayLike = 0.0
) -> FloatArray:
    """Return the size of any antenna's effective length in metres, √(4·R·Ae/η), towards (θ, φ) in radians."""
    resistance = _one_feed(antenna, np.array(single("frequency", positive("frequency", frequency)))).real
    require(
        "frequency", frequency, np.isfinite(resistance), "one at which current flows at the antenna's feed"
    )
    return np.sqrt(
        4 * resistance * effective_area(antenna.pattern(frequency).gain_at(theta, phi), frequency) / ETA_0
    )


def gain_from_area(effective_area: ArrayLike, frequency: ArrayLike) -> FloatArray:
    """Return 4π·Ae/λ², for an effective area in m²."""
    return 4 * np.pi * non_negative("effective_area", effective_area) / wavelength(frequency) ** 2
