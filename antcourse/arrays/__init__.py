"""Chapter 4: arrays, their weights and their coupling, and apertures."""

from antcourse.arrays._apertures import LineAperture, PlaneAperture, area_directivity, illumination_for
from antcourse.arrays._array import Array
from antcourse.arrays._coupling import currents_for_powers
from antcourse.arrays._isotropic import uniform_directivity
from antcourse.arrays._layouts import (
    grating_lobes,
    linear,
    phase_step,
    planar,
    planar_grating_lobes,
    planar_phase_steps,
    uniform_factor,
    widest_spacing,
)
from antcourse.arrays._powers import port_powers
from antcourse.arrays._synthesis import (
    binomial,
    chebyshev,
    chebyshev_scale,
    fourier,
    from_roots,
    schelkunoff,
    sector,
    taper_efficiency,
    taylor,
)

__all__ = [
    "Array",
    "LineAperture",
    "PlaneAperture",
    "area_directivity",
    "binomial",
    "chebyshev",
    "chebyshev_scale",
    "currents_for_powers",
    "fourier",
    "from_roots",
    "grating_lobes",
    "illumination_for",
    "linear",
    "phase_step",
    "planar",
    "planar_grating_lobes",
    "planar_phase_steps",
    "port_powers",
    "schelkunoff",
    "sector",
    "taper_efficiency",
    "taylor",
    "uniform_directivity",
    "uniform_factor",
    "widest_spacing",
]
