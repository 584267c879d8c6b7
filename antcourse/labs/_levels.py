"""Decibels for drawing."""

import numpy as np
from numpy.typing import ArrayLike

from antcourse import units
from antcourse._types import FloatArray


def floored_db(power_ratio: ArrayLike, floor_db: float) -> FloatArray:
    """Return a power ratio in decibels, but no lower than `floor_db`, so that a null leaves no gap in a curve."""
    return np.maximum(units.power_to_db(np.maximum(power_ratio, 0)), floor_db)
