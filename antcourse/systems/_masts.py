"""Masts that stand on the ground and are fed at the base (lesson 5.1)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import non_negative, positive, single, within
from antcourse._types import FloatArray
from antcourse.units import ETA_0, wavelength
from antcourse.wires import Gap, Ground, Model, VoltageSource, Wire


def effective_height(height: ArrayLike, tip_current: ArrayLike = 0.0) -> FloatArray:
    """Return ½h(1 + b) in metres, for a current that falls in a straight line to b times that at the base."""
    return positive("height", height) * (1 + within("tip_current", tip_current, 0, 1)) / 2


def mast_resistance(effective_height: ArrayLike, frequency: ArrayLike) -> FloatArray:
    """Return (4π/3)·η·(hₑ/λ)², the radiation resistance in ohms of a short mast on perfect ground.

    >>> print(f"{mast_resistance(15, 1e6):.2f}")
    3.95
    """
    return (
        4 * np.pi / 3 * ETA_0 * (positive("effective_height", effective_height) / wavelength(frequency)) ** 2
    )


def mast_model(height: float, arm: float = 0.0, radius: float = 0.01) -> Model:
    """Return a mast on perfect ground for the wire solver, with a T on top whose two arms are each `arm` long.

    Sizes are in metres. The upright is wire 0.
    """
    top = single("height", positive("height", height))
    arm = single("arm", non_negative("arm", arm))
    ends = [(0.0, side * arm, top) for side in (-1, 1) if arm]
    wires = [
        Wire((0, 0, 0), (0, 0, top), radius=radius),
        *(Wire((0, 0, top), end, radius=radius) for end in ends),
    ]
    return Model(wires, VoltageSource(Gap((0, 0, 0), width=top / 50)), ground=Ground())


@dataclass(frozen=True)
class SolvedMast:
    """The `current` at `heights` in metres for 1 A at the base, the area under it, and the ohms at the base."""

    heights: FloatArray
    current: FloatArray
    effective_height: float
    resistance: float

    @property
    def tip_current(self) -> float:
        """b, the current at the top of the upright over that at the base."""
        return float(np.clip(round(self.current[-1], 6), 0, 1))


def solve_mast(height: float, arm: float, frequency: float) -> SolvedMast:
    """Solve `mast_model`. Only the current in phase with the base's is kept: below a quarter-wave it is nearly all."""
    solution = mast_model(height, arm).solve(frequency)
    upright = solution.current_on(0)
    current = (upright.current / solution.feed_currents[0]).real
    area = float(np.trapezoid(current, upright.along))
    return SolvedMast(upright.along, current, area, float(solution.impedances[0].real))
