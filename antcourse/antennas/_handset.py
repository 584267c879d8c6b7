"""A PIFA on a phone's chassis, in free space (lesson 7.9). Sizes are in metres."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, require
from antcourse._types import ComplexArray
from antcourse.antennas._base import Dimension, Solved, one_wavelength, require_sizes
from antcourse.wires import Model, VoltageSource, Wire

_CELLS_ALONG = 7  # below the plate; a fixed number, so that results move smoothly with the length


@dataclass(frozen=True)
class Handset(Solved):
    """A plate `length` by `width`, a `height` in front of the top of a bare chassis, both as grids of wires.

    The chassis stands along z, from 0 to `chassis_length`, in the plane x = 0. The plate's `length` lies along y and
    spans it. One pin joins their top corners, and the fed post is `tap` from it along the top edge. The grid is
    coarse: a finer one has much the same Q, but resonates a few per cent lower.
    """

    chassis_length: float
    length: float
    width: float
    height: float
    tap: float

    def __post_init__(self) -> None:
        require_sizes(self, "chassis_length", "length", "width", "height", "tap")
        for name, lowest, highest in (("width", 0.25, 1), ("height", 0.08, 0.4), ("tap", 0.06, 0.5)):
            size = getattr(self, name)
            allowed = f"from {lowest:g} to {highest:g} times the plate's length"
            require(name, size, lowest <= size / self.length <= highest, allowed)
        require(
            "chassis_length",
            self.chassis_length,
            0.4 <= (self.chassis_length - self.width) / self.length <= 5,
            "more than the plate's width by 0.4 to 5 times the plate's length",
        )

    def lengthwise_current(self, frequency: float, z: ArrayLike) -> ComplexArray:
        """Return the peak amperes that flow upwards through each plane `z` metres above the chassis's foot.

        It is the sum over chassis and plate, for 1 W into the feed and with the feed's voltage at phase 0. It is
        zero beyond the ends, and steps at each rung of the grid, where charge gathers.
        """
        heights = finite("z", z)
        solution, net = self._model.solve(frequency), np.zeros(heights.shape, complex)
        for index, wire in enumerate(self._model.wires):
            bottom, top = wire.points[[0, -1], 2]
            if (crossed := (bottom <= heights) & (heights < top)).any():
                net[crossed] += solution.current_on(index, heights[crossed] - bottom).current
        return net / np.sqrt(solution.input_power)

    def tuned_bandwidth(self, frequency: float) -> float:
        """Return the fractional band with a VSWR under 2, once a series part and a transformer match it here.

        It is read from a sweep, since `waves.tuned_q` misleads where plate and chassis resonate together.
        """
        from antcourse import files, matching  # here, so that the other families load without them

        one_wavelength(frequency)
        offsets = np.linspace(-1, 1, 101)
        sweep = frequency * (1 + 0.3 * offsets * abs(offsets))  # crowded near the centre, for a narrow band
        ohms = self.impedance(sweep)
        centre = ohms[len(sweep) // 2]
        tuned = ohms + matching.part_with_reactance(-centre.imag, frequency).impedance(sweep)
        edges = files.MeasuredLoad.from_impedances(sweep, tuned, centre.real).band_edges()
        lowest, highest = edges or (None, None)
        if lowest is None or highest is None:
            raise ValueError("the band reaches more than 30 % from frequency: sweep the impedance instead")
        return (highest - lowest) / frequency

    def _build(self) -> Model:
        top, h = self.chassis_length, self.height
        across = np.r_[0, np.linspace(self.tap, self.length, 4)]
        covered = np.linspace(top - self.width, top, 3)
        bare = np.linspace(0, covered[0], _CELLS_ALONG + 1)[:-1]
        ends: list[tuple[Any, Any]] = [((0, y, top), (h, y, top)) for y in (0, self.tap)]
        for x, along in ((h, covered), (0, np.r_[bare, covered])):
            ends += [((x, y, a), (x, y, b)) for y in across for a, b in pairwise(along)]
            ends += [((x, a, z), (x, b, z)) for z in along for a, b in pairwise(across)]
        wires = [Wire(a, b, radius=self.length / 70, segments=1) for a, b in ends]
        return Model(wires, VoltageSource((h / 2, self.tap, top)))

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        top, y, h = self.chassis_length, self.length, self.height
        return "yz", [
            ("chassis length", (0, 0, 0), (0, 0, top)),
            ("length", (h, 0, top), (h, y, top)),
            ("width", (h, y, top - self.width), (h, y, top)),
        ]
