"""How far a real array's pattern is from the one that was planned (lesson 4.5)."""

import numpy as np

from antcourse._types import FloatArray
from antcourse.units import power_to_db


def level_beyond_nulls_db(gain: FloatArray, planned: FloatArray, aim: int) -> float | None:
    """Return the highest level outside the planned beam, relative to the peak; None if that beam has no null.

    A distorted beam has shoulders, which a `Cut` would take for sidelobes. Both gains are sampled in the same
    directions, and `aim` is the index of one within the planned beam.
    """
    nulls = np.flatnonzero((planned[1:-1] < planned[:-2]) & (planned[1:-1] <= planned[2:])) + 1
    first, last = nulls[nulls < aim].max(initial=0), nulls[nulls > aim].min(initial=len(planned))
    outside = np.append(gain[:first], gain[last + 1 :])
    return float(power_to_db(outside.max() / gain.max())) if len(outside) else None
