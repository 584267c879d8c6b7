"""Chapter 1: the fields of charges and of the Hertzian dipole, and the regions around an antenna."""

from antcourse.radiation._charges import (
    acceleration_field,
    coulomb_field,
    larmor_power,
    overtaking_distance,
    potential,
    travel_time,
)
from antcourse.radiation._far_field import far_field_from_potential, line_source_pattern
from antcourse.radiation._hertzian import (
    DipoleFields,
    HertzianDipole,
    current_for_field,
    wave_impedance,
)
from antcourse.radiation._moving_charge import MovingCharge
from antcourse.radiation._pulses import PulsedWire, PulseFields, Waveform, pulse_fields
from antcourse.radiation._regions import Regions, edge_phase, regions

__all__ = [
    "DipoleFields",
    "HertzianDipole",
    "MovingCharge",
    "PulseFields",
    "PulsedWire",
    "Regions",
    "Waveform",
    "acceleration_field",
    "coulomb_field",
    "current_for_field",
    "edge_phase",
    "far_field_from_potential",
    "larmor_power",
    "line_source_pattern",
    "overtaking_distance",
    "potential",
    "pulse_fields",
    "regions",
    "travel_time",
    "wave_impedance",
]
