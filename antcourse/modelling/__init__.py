"""Chapter 8: a small method-of-moments solver, and the designs and scoring of the three projects."""

from antcourse.modelling._ground_station import Downlink, GroundStation, StationSpecification, score_station
from antcourse.modelling._measurements import directivity_from_beamwidths, fit_cable, measured_q, remove_cable
from antcourse.modelling._microstrip import Microstrip
from antcourse.modelling._moments import MomentDipole
from antcourse.modelling._orbit import SatellitePass, satellite_pass, slant_range
from antcourse.modelling._patch_array import (
    FeedBranch,
    PatchArray,
    PatchArraySpecification,
    score_patch_array,
)
from antcourse.modelling._sample_decks import SAMPLE_DECKS
from antcourse.modelling._sample_files import SAMPLE_FILES, sample_file
from antcourse.modelling._scorecard import Requirement, Scorecard
from antcourse.modelling._yagi_project import (
    YagiSpecification,
    YagiSweep,
    cutting_list,
    score_yagi,
    sweep_yagi,
)
from antcourse.systems._clearance import EARTH_RADIUS

__all__ = [
    "EARTH_RADIUS",
    "SAMPLE_DECKS",
    "SAMPLE_FILES",
    "Downlink",
    "FeedBranch",
    "GroundStation",
    "Microstrip",
    "MomentDipole",
    "PatchArray",
    "PatchArraySpecification",
    "Requirement",
    "SatellitePass",
    "Scorecard",
    "StationSpecification",
    "YagiSpecification",
    "YagiSweep",
    "cutting_list",
    "directivity_from_beamwidths",
    "fit_cable",
    "measured_q",
    "remove_cable",
    "sample_file",
    "satellite_pass",
    "score_patch_array",
    "score_station",
    "score_yagi",
    "slant_range",
    "sweep_yagi",
]
