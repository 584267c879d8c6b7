"""Chapter 5: reception, polarisation, links, noise, radar and measurement. Gains are ratios unless named in dB."""

from antcourse.systems._aperture import dish_gain, effective_length_vector
from antcourse.systems._beam_losses import dish_beamwidth_deg, knife_edge_factor, pointing_loss_db
from antcourse.systems._budget import Budget, link_budget
from antcourse.systems._clearance import earth_bulge, fresnel_radius, path_clearance, two_ray_factor
from antcourse.systems._friis import eirp_dbm, link_range, path_loss_db, received_power
from antcourse.systems._ground_pickup import brightness_temperature
from antcourse.systems._link import Link
from antcourse.systems._masts import effective_height, mast_model, mast_resistance
from antcourse.systems._measurement import (
    ScaleModel,
    antenna_factor_db,
    circular_gain_db,
    dbuv_to_dbm,
    field_from_reading_dbuv,
    gain_by_comparison,
    gain_of_pair,
    gains_of_three,
    range_length,
    scale_model,
)
from antcourse.systems._noise import (
    BOLTZMANN,
    T0,
    Cascade,
    Stage,
    noise_bandwidth,
    noise_figure_db,
    noise_floor_dbm,
    noise_power,
    noise_temperature,
    noise_voltage,
    snr_db,
    temperature_after_loss,
    y_factor_temperature,
)
from antcourse.systems._polarisation import PolarisationState
from antcourse.systems._radar import (
    RADAR_BANDS,
    band_letter,
    cross_section_from_echo,
    echo_delay,
    echo_power,
    radar_range,
    scattered_density,
)
from antcourse.systems._radar_geometry import unambiguous_range
from antcourse.systems._sky import antenna_temperature
from antcourse.systems._two_port import far_mutual_impedance, two_port_transfer

__all__ = [
    "BOLTZMANN",
    "RADAR_BANDS",
    "T0",
    "Budget",
    "Cascade",
    "Link",
    "PolarisationState",
    "ScaleModel",
    "Stage",
    "antenna_factor_db",
    "antenna_temperature",
    "band_letter",
    "brightness_temperature",
    "circular_gain_db",
    "cross_section_from_echo",
    "dbuv_to_dbm",
    "dish_beamwidth_deg",
    "dish_gain",
    "earth_bulge",
    "echo_delay",
    "echo_power",
    "effective_height",
    "effective_length_vector",
    "eirp_dbm",
    "far_mutual_impedance",
    "field_from_reading_dbuv",
    "fresnel_radius",
    "gain_by_comparison",
    "gain_of_pair",
    "gains_of_three",
    "knife_edge_factor",
    "link_budget",
    "link_range",
    "mast_model",
    "mast_resistance",
    "noise_bandwidth",
    "noise_figure_db",
    "noise_floor_dbm",
    "noise_power",
    "noise_temperature",
    "noise_voltage",
    "path_clearance",
    "path_loss_db",
    "pointing_loss_db",
    "radar_range",
    "range_length",
    "received_power",
    "scale_model",
    "scattered_density",
    "snr_db",
    "temperature_after_loss",
    "two_port_transfer",
    "two_ray_factor",
    "unambiguous_range",
    "y_factor_temperature",
]
