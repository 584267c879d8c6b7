"""Fractal antennas (lesson 7.10). Sizes are in metres."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import positive, require, single, whole_number
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import Dimension, Solved, one_wavelength, require_sizes, trimmed
from antcourse.units import C
from antcourse.wires import Gap, Ground, Model, VoltageSource, Wire

_GASKET_HEIGHT = 0.26  # of the triangle that is active in a band, in wavelengths


def fractal_dimension(copies: ArrayLike, scale: ArrayLike) -> FloatArray:
    """Return ln N/ln s, for a shape made of N copies of itself that are each s times smaller.

    >>> print(f"{fractal_dimension(4, 3):.3f}")
    1.262
    """
    require("scale", scale, positive("scale", scale) > 1, "above 1")
    return np.log(positive("copies", copies)) / np.log(positive("scale", scale))


def _check_iterations(iterations: int, most: int) -> None:
    require("iterations", iterations, whole_number("iterations", iterations, 0) <= most, f"at most {most}")


def _koch(corners: ArrayLike, iterations: int) -> ComplexArray:
    """Return a path, in complex numbers, with a tooth raised on the right of the middle third of each side."""
    path = np.asarray(corners, complex)
    for _ in range(iterations):
        fractions = np.array([0, 1 / 3, 1 / 2 - 1j * math.sqrt(3) / 6, 2 / 3])
        path = np.append(path[:-1, None] + np.diff(path)[:, None] * fractions, path[-1])
    return path


@dataclass(frozen=True)
class KochDipole(Solved):
    """A dipole along z, `span` from tip to tip, whose arms are Koch curves in the xz plane."""

    span: float
    iterations: int
    radius: float
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "span", "radius", "conductivity")
        _check_iterations(self.iterations, 4)
        require(
            "radius",
            self.radius,
            self.radius < self.span / 3**self.iterations / 10,
            "under a fifth of the smallest tooth's side",
        )

    @classmethod
    def resonant(
        cls, frequency: float, iterations: int, radius: float, conductivity: float | None = None
    ) -> "KochDipole":
        """Return the shortest that has no reactance."""
        lam = one_wavelength(frequency)
        return trimmed(
            lambda span: cls(span, iterations, radius, conductivity), frequency, 0.26 * lam, 0.5 * lam
        )

    @property
    def wire_length(self) -> float:
        """The span times 4/3 for each iteration."""
        return self.span * (4 / 3) ** self.iterations

    def _build(self) -> Model:
        path = _koch(np.array([-0.5j, 0, 0.5j]) * self.span, self.iterations)
        points = np.column_stack([path.real, 0 * path.real, path.imag])
        gap = Gap((0, 0, 0), width=max(self.span * min(1 / 50, 3.0**-self.iterations), 4 * self.radius))
        return Model(Wire(*points, radius=self.radius, conductivity=self.conductivity), VoltageSource(gap))

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        return "xz", [("span", (0, 0, -self.span / 2), (0, 0, self.span / 2))]


@dataclass(frozen=True)
class KochLoop(Solved):
    """A Koch snowflake in the xy plane, grown from a triangle of this `side`, and fed next to one corner."""

    side: float
    iterations: int
    radius: float
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "side", "radius", "conductivity")
        _check_iterations(self.iterations, 4)
        require(
            "radius",
            self.radius,
            self.radius < self.side / 3**self.iterations / 8,
            "under an eighth of the smallest tooth's side",
        )

    @classmethod
    def resonant(
        cls, frequency: float, iterations: int, radius: float, conductivity: float | None = None
    ) -> "KochLoop":
        """Return the smallest, with about a wavelength of current round it, that has no reactance."""
        lam = one_wavelength(frequency)
        return trimmed(
            lambda side: cls(side, iterations, radius, conductivity), frequency, 0.17 * lam, 0.41 * lam
        )

    @property
    def wire_length(self) -> float:
        """Three sides, times 4/3 for each iteration."""
        return 3 * self.side * (4 / 3) ** self.iterations

    def _build(self) -> Model:
        path = _koch(self.side / math.sqrt(3) * np.exp(2j * np.pi * np.arange(4) / 3), self.iterations)
        points = np.column_stack([path.real, path.imag, 0 * path.real])
        gap = Gap(
            points[:2].mean(axis=0),
            width=max(self.side * min(1 / 20, 3.0**-self.iterations / 3), 2.5 * self.radius),
        )
        return Model(Wire(*points, radius=self.radius, conductivity=self.conductivity), VoltageSource(gap))

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        x = -self.side / math.sqrt(3) * (1 if self.iterations else 0.5)
        return "xy", [("side", (x, -self.side / 2, 0), (x, self.side / 2, 0))]


@dataclass(frozen=True)
class Sierpinski(Solved):
    """A 60° gasket, `height` tall, that stands on its point over perfect ground, in the xz plane.

    The solver sees the edges of its triangles as wires. With no `iterations` it is half of a wire bow-tie.
    """

    height: float
    iterations: int

    def __post_init__(self) -> None:
        require_sizes(self, "height")
        _check_iterations(self.iterations, 4)

    @classmethod
    def for_band(cls, lowest: float, iterations: int) -> "Sierpinski":
        """Return the gasket whose band n = 1 is at `lowest` by the rule; the others follow at each octave above."""
        return cls(single("lowest", 2 * _GASKET_HEIGHT * C / positive("lowest", lowest)), iterations)

    @property
    def rule_frequencies(self) -> FloatArray:
        """0.26·(c/h)·2ⁿ for n from 1 to `iterations`, in hertz. The rule was fitted to printed sheet gaskets."""
        return _GASKET_HEIGHT * C / self.height * 2.0 ** np.arange(1, self.iterations + 1)

    def rule_active_height(self, frequency: float) -> float:
        """Return the height in metres of the nested triangle whose band, by that rule, is nearest to `frequency`."""
        band = round(math.log2(self.height / (_GASKET_HEIGHT * one_wavelength(frequency))))
        return self.height / 2 ** min(max(band, 0), self.iterations)

    def _build(self) -> Model:
        half = 1 / math.sqrt(3)
        triangles = np.array([[0, half + 1j, -half + 1j]]) * self.height
        for _ in range(self.iterations):
            triangles = ((triangles[:, :, None] + triangles[:, None, :]) / 2).reshape(-1, 3)
        radius = self.height / 2**self.iterations / 30 if self.iterations > 2 else self.height / 120
        post = self.height / 40 if self.iterations < 3 else 4 * radius
        ends = [
            (0j, 1j * post),
            *(pair for corners in triangles + 1j * post for pair in pairwise([*corners, corners[0]])),
        ]
        wires = [Wire((a.real, 0, a.imag), (b.real, 0, b.imag), radius=radius) for a, b in ends]
        return Model(wires, VoltageSource(Gap((0, 0, 0), width=post)), ground=Ground())

    def _dimensions(self) -> tuple[str, list[Dimension]]:
        x, foot = self.height / math.sqrt(3), self.wires().wires[0].length
        return "xz", [("height", (x, 0, foot), (x, 0, foot + self.height))]
