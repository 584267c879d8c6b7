"""What a beam loses by missing its mark, or by grazing an edge (lesson 5.3)."""

import warnings

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, positive
from antcourse._types import FloatArray
from antcourse.systems._clearance import fresnel_radius
from antcourse.units import ModelRangeWarning, wavelength


def dish_beamwidth_deg(diameter: ArrayLike, frequency: ArrayLike) -> FloatArray:
    """Return 70°·λ/D, the usual estimate of the half-power beamwidth of a dish with a tapered illumination."""
    return 70 * wavelength(frequency) / positive("diameter", diameter)


def pointing_loss_db(error_deg: ArrayLike, beamwidth_deg: ArrayLike) -> FloatArray:
    """Return 12·(error/beamwidth)²: a parabola in dB, fitted to the top of a main lobe.

    >>> print(pointing_loss_db(1, 2))
    3.0
    """
    share = abs(finite("error_deg", error_deg)) / positive("beamwidth_deg", beamwidth_deg)
    if (worst := np.max(share, initial=0)) > 0.75:
        message = f"the parabola fits a main lobe up to 0.75 beamwidths off its axis, and this is {worst:.3g}"
        warnings.warn(message, ModelRangeWarning, stacklevel=2)
    return 12 * share**2


def knife_edge_factor(
    clearance: ArrayLike, first_distance: ArrayLike, second_distance: ArrayLike, frequency: ArrayLike
) -> FloatArray:
    """Return |E| over its free-space value, with a sharp ridge `clearance` metres below the line of sight.

    A negative clearance blocks the line. The distances are in metres, from the ridge to the two ends.

    >>> print(f"{knife_edge_factor(0, 500, 500, 1e9):.2f}")
    0.50
    """
    radius = fresnel_radius(
        positive("first_distance", first_distance), positive("second_distance", second_distance), frequency
    )
    sine, cosine = scipy.special.fresnel(np.sqrt(2) * finite("clearance", clearance) / radius)
    return np.hypot(0.5 + cosine, 0.5 + sine) / np.sqrt(2)
