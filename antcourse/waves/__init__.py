"""Chapter 2: plane waves, power flow, gain and efficiency, and the limits of small antennas."""

from antcourse.waves._gain import (
    directivity,
    efficiency,
    gain,
    power_for_field,
    radiation_resistance,
    realised_gain,
)
from antcourse.waves._loss import (
    CONDUCTIVITY,
    PowerSplit,
    coil_resistance,
    exact_resistance_per_metre,
    power_split,
    skin_depth,
    surface_resistance,
    wire_loss_resistance,
)
from antcourse.waves._plane_wave import (
    PlaneWave,
    displacement_current,
    displacement_current_density,
)
from antcourse.waves._power import (
    density_at_distance,
    instantaneous_poynting,
    peak_field,
    power_density,
    power_through_sphere,
    poynting,
)
from antcourse.waves._small_antennas import (
    cap_resonance,
    chu_q,
    electrical_size,
    fractional_bandwidth,
    harrington_gain,
    q_for_bandwidth,
    smallest_electrical_size,
    tuned_q,
    wheeler_efficiency,
)

__all__ = [
    "CONDUCTIVITY",
    "PlaneWave",
    "PowerSplit",
    "cap_resonance",
    "chu_q",
    "coil_resistance",
    "density_at_distance",
    "directivity",
    "displacement_current",
    "displacement_current_density",
    "efficiency",
    "electrical_size",
    "exact_resistance_per_metre",
    "fractional_bandwidth",
    "gain",
    "harrington_gain",
    "instantaneous_poynting",
    "peak_field",
    "power_density",
    "power_for_field",
    "power_split",
    "power_through_sphere",
    "poynting",
    "q_for_bandwidth",
    "radiation_resistance",
    "realised_gain",
    "skin_depth",
    "smallest_electrical_size",
    "surface_resistance",
    "tuned_q",
    "wheeler_efficiency",
    "wire_loss_resistance",
]
