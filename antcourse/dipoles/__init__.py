"""Chapter 3: dipoles of any length, monopoles, images, resonance and reception."""

from antcourse.dipoles._circuits import (
    SeriesCircuit,
    available_power,
    effective_area,
    effective_length,
    gain_from_area,
    open_circuit_voltage,
    series_circuit,
)
from antcourse.dipoles._dipole import Dipole
from antcourse.dipoles._ground import Monopole, OverGround, resistance_over_ground
from antcourse.dipoles._images import directivity_over_ground, two_ray_gain
from antcourse.dipoles._line_current import LineCurrent
from antcourse.dipoles._mutual import mutual_impedance, near_field
from antcourse.dipoles._receiving import receiving_model
from antcourse.dipoles._resonance import (
    Band,
    SeriesRLC,
    average_impedance,
    fano_bandwidth,
    fano_reflection,
    matched_band,
    resonant_frequency,
    resonant_length,
)
from antcourse.dipoles._short import ShortDipole, tuning_inductance
from antcourse.dipoles._turned import Turned

__all__ = [
    "Band",
    "Dipole",
    "LineCurrent",
    "Monopole",
    "OverGround",
    "SeriesCircuit",
    "SeriesRLC",
    "ShortDipole",
    "Turned",
    "available_power",
    "average_impedance",
    "directivity_over_ground",
    "effective_area",
    "effective_length",
    "fano_bandwidth",
    "fano_reflection",
    "gain_from_area",
    "matched_band",
    "mutual_impedance",
    "near_field",
    "open_circuit_voltage",
    "receiving_model",
    "resistance_over_ground",
    "resonant_frequency",
    "resonant_length",
    "series_circuit",
    "tuning_inductance",
    "two_ray_gain",
]
