"""What the families of antennas share."""

import itertools
import warnings
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import positive, single
from antcourse._types import ComplexArray, FloatArray
from antcourse.pattern import Pattern
from antcourse.units import ModelRangeWarning, wavelength
from antcourse.wires import Model
from antcourse.wires._parts import as_gap

# A name, and the two points that it is measured between.
Dimension = tuple[str, ArrayLike, ArrayLike]


@dataclass(frozen=True, eq=False)
class Outline:
    """An antenna's shape in metres, which `plots.antenna_view` draws.

    Attributes
    ----------
    paths
        Each an (N, 3) array of points along an edge or a wire.
    dimensions
        (name, first point, second point) for each length to be marked.
    view
        The plane that shows it best: "xz", "yz", "xy" or "oblique".
    """

    paths: Sequence[FloatArray]
    dimensions: Sequence[Dimension]
    view: str
    feeds: Sequence[ArrayLike] = ()
    above_ground: bool = False


class Solved(ABC):
    """An antenna whose pattern and impedance come from the wire solver. Its `rule_` methods are the textbook's."""

    def wires(self) -> Model:
        """Return its wire model, from which the currents can be had."""
        return self._model

    def pattern(self, frequency: float) -> Pattern:
        """Return the solved far field, for 1 V at the feed."""
        return self._model.pattern(frequency)

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the solved impedance at the feed, in ohms."""
        return self._model.impedance(frequency)

    def outline(self) -> Outline:
        """Return its shape and dimensions."""
        model, (view, dimensions) = self._model, self._dimensions()
        feeds = [as_gap(source.at).position for source in model.sources]
        return Outline(
            [wire.points for wire in model.wires], dimensions, view, feeds, model.ground is not None
        )

    @cached_property
    def _model(self) -> Model:
        return self._build()

    @abstractmethod
    def _build(self) -> Model: ...

    @abstractmethod
    def _dimensions(self) -> tuple[str, list[Dimension]]: ...


def require_sizes(antenna: Any, *names: str) -> None:
    """Refuse any of these attributes that is given and is not one positive number."""
    for name in names:
        if (value := getattr(antenna, name)) is not None:
            single(name, positive(name, value))


def one_wavelength(frequency: float) -> float:
    return single("frequency", wavelength(frequency))


def warn_outside(what: str, name: str, values: ArrayLike, lowest: float, highest: float) -> None:
    values = np.asarray(values, float)
    if (outside := (values < lowest * 0.99) | (values > highest * 1.01)).any():
        span = (
            f"up to {highest:g}"
            if not lowest
            else f"from {lowest:g}"
            if highest == np.inf
            else f"from {lowest:g} to {highest:g}"
        )
        message = f"{what} holds for {name} {span}, and this is {values[outside].flat[0]:.3g}"
        warnings.warn(message, ModelRangeWarning, stacklevel=3)


def trimmed(make: Callable[[float], Any], frequency: float, shortest: float, longest: float) -> Any:
    """Return ``make(size)`` at the first size in a range at which the solved reactance rises through zero."""

    def reactance(size: float) -> float:
        return float(make(size).wires()._solve(frequency).impedances[0].imag)

    sizes = np.linspace(shortest, longest, 9)
    before = reactance(sizes[0])
    for low, high in itertools.pairwise(sizes):
        after = reactance(high)
        if before < 0 <= after:
            return make(float(scipy.optimize.brentq(reactance, low, high, xtol=1e-6 * high)))
        before = after
    raise ValueError(
        "no size of this shape resonates at this frequency: try a thinner wire, or other proportions"
    )


def rectangle(width: float, height: float, z: float = 0.0) -> FloatArray:
    return np.array([[-1, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0], [-1, -1, 0]]) * [
        width / 2,
        height / 2,
        0,
    ] + [0, 0, z]
