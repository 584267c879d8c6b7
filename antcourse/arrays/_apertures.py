"""Openings with any illumination: the continuous limit of an array (lesson 4.6).

An aperture lies in the plane z = 0, centred on the origin, and radiates towards +z.
"""

import math
import warnings
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, phasor, positive, require, single, vectors
from antcourse._types import ComplexArray, FloatArray
from antcourse.arrays._array import pattern_size
from antcourse.arrays._factor import Factor
from antcourse.dipoles import gain_from_area
from antcourse.pattern import Cut, Pattern
from antcourse.units import ModelRangeWarning, wavelength

_SAMPLES_A_WAVELENGTH, _FEWEST_SAMPLES = 6, 128
_WIDEST_LINE, _WIDEST_PLANE = 600, 150  # wavelengths
_TERMS_A_BATCH = 200_000


def _simpson(width: float, lam: float, widest: float) -> tuple[FloatArray, FloatArray]:
    """Return evenly spaced nodes and their weights. The centre, where a taper may have a corner, ends a panel."""
    require("the aperture's size in wavelengths", width / lam, width / lam <= widest, f"at most {widest}")
    count = 4 * math.ceil(max(_FEWEST_SAMPLES, _SAMPLES_A_WAVELENGTH * width / lam) / 4)
    weights = np.append(np.tile([2.0, 4.0], count // 2), 1.0)
    weights[0] = 1
    return np.linspace(-width / 2, width / 2, count + 1), weights * width / (3 * count)


def _lit(illumination: Any, *coordinates: FloatArray) -> ComplexArray:
    values = phasor("illumination", illumination(*coordinates) if callable(illumination) else illumination)
    if np.ndim(values) and not callable(illumination):
        raise ValueError(
            "illumination must be one number or a function; np.interp makes a function from samples"
        )
    finite("illumination", abs(values))
    if not values.any():
        raise ValueError("illumination must not be zero everywhere")
    return np.broadcast_to(values, coordinates[0].shape)


def _clear_of(name: str, distance: ArrayLike, lam: float) -> FloatArray:
    distance = positive(name, distance)
    if np.min(distance, initial=np.inf) < 0.99 * lam:
        message = f"an aperture's field is found only from one wavelength out, and this is {np.min(distance) / lam:.2g}"
        warnings.warn(message, ModelRangeWarning, stacklevel=3)
    return distance


def _summed(kernel: Callable[[slice], ComplexArray], sources: ComplexArray, count: int) -> ComplexArray:
    rows = max(1, _TERMS_A_BATCH // len(sources))
    return np.concatenate(
        [kernel(slice(first, first + rows)) @ sources for first in range(0, max(count, 1), rows)]
    )


@dataclass(frozen=True, eq=False)
class LineAperture:
    """A slit `width` metres wide along x, and endless along y.

    `illumination` is the complex field in it: one number, or a function of an array of x in metres.

    >>> print(f"{LineAperture(10).cut(299_792_458).sidelobe_level_db:.2f} dB")
    -13.26 dB
    """

    width: float
    illumination: complex | Callable[[FloatArray], ArrayLike] = 1.0

    def __post_init__(self) -> None:
        self._samples(single("width", positive("width", self.width)))

    def transform(self, frequency: float, u: ArrayLike) -> ComplexArray:
        """Return F(u) = ∫A(x)·exp(jkxu)dx, where u = sinθ from the normal. Only |u| ≤ 1 radiates."""
        lam, u = _one_wavelength(frequency), finite("u", u)
        reach = max(float(np.max(abs(u), initial=0)), 1)
        return self._factor(lam / reach)(2 * np.pi / lam * reach, np.arccos(u / reach), np.zeros(()))[()]

    def cut(self, frequency: float, *, obliquity: bool = False) -> Cut:
        """Return the far pattern against θ from the normal; with `obliquity`, times ½(1 + cosθ) in field."""
        lam = _one_wavelength(frequency)
        factor = self._factor(lam)

        def intensity(theta: FloatArray) -> FloatArray:
            field = factor(2 * np.pi / lam, np.pi / 2 - theta, np.zeros(()), size_only=True)
            return abs(field * ((1 + np.cos(theta)) / 2 if obliquity else 1)) ** 2 * (np.cos(theta) > -1e-12)

        return Cut(intensity, phi_deg=0, samples=720 * math.ceil(self.width / lam / 5))

    def field(self, frequency: float, x: ArrayLike, z: ArrayLike) -> ComplexArray:
        """Return the field at (x, z) in metres, in the Fresnel zone or beyond, by adding Huygens' wavelets."""
        lam = _one_wavelength(frequency)
        x, z = np.broadcast_arrays(finite("x", x), _clear_of("z", z, lam))
        nodes, weights, values = self._samples(lam)

        def wavelets(rows: slice) -> ComplexArray:
            height = z.ravel()[rows, None]
            path = np.hypot(x.ravel()[rows, None] - nodes, height)
            return height / path**1.5 * np.exp(-2j * np.pi / lam * path)

        return (np.sqrt(1j / lam) * _summed(wavelets, weights * values, x.size).reshape(x.shape))[()]

    @property
    def taper_efficiency(self) -> float:
        """|∫A|²/(a·∫|A|²): the directivity along the normal over that of uniform illumination."""
        _, weights, values = self._samples(self.width / 100)
        return float(abs(weights @ values) ** 2 / (self.width * weights @ abs(values) ** 2))

    def _samples(self, lam: float) -> tuple[FloatArray, FloatArray, ComplexArray]:
        nodes, weights = _simpson(self.width, lam, _WIDEST_LINE)
        return nodes, weights, _lit(self.illumination, nodes)

    def _factor(self, lam: float) -> Factor:
        nodes, weights, values = self._samples(lam)
        return Factor(np.outer(nodes, [0, 0, 1]), weights * values)


@dataclass(frozen=True, eq=False)
class PlaneAperture:
    """A rectangle, `width` metres along x by `height` along y, whose field points along x.

    Parameters
    ----------
    illumination
        The complex peak field in V/m: one number, or a function of arrays of x and y in metres. A function
        that is zero outside some outline gives an opening of that shape.
    obliquity
        Whether the far field has the factor ½(1 + cosθ).

    Examples
    --------
    >>> print(f"{PlaneAperture(0.3, 0.2).directivity(10e9):.0f}")
    839
    """

    width: float
    height: float
    illumination: complex | Callable[[FloatArray, FloatArray], ArrayLike] = 1.0
    _: KW_ONLY
    obliquity: bool = True

    def __post_init__(self) -> None:
        self._samples(
            max(
                single("width", positive("width", self.width)),
                single("height", positive("height", self.height)),
            )
        )

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field, (j/λ)·∬A·exp(jk r̂·r)dx dy, in front of the aperture."""
        lam = _one_wavelength(frequency)
        points, areas, values = self._samples(lam)
        factor, k = Factor(points, 1j / lam * areas * values), 2 * np.pi / lam

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, ComplexArray]:
            strength = factor(k, theta, phi) * ((1 + np.cos(theta)) / 2 if self.obliquity else 1)
            return strength * np.cos(phi), -strength * np.sin(phi)

        return Pattern.from_field(field, electrical_size=pattern_size(points, k) + 1, above_ground=True)

    def field(self, frequency: float, points: ArrayLike) -> ComplexArray:
        """Return the scalar field in V/m at points (..., 3) in metres, in the Fresnel zone or beyond."""
        lam, where = _one_wavelength(frequency), vectors("points", finite("points", points))
        flat, (sources, areas, values) = where.reshape(-1, 3), self._samples(lam)
        _clear_of("z of points", flat[:, 2], lam)

        def wavelets(rows: slice) -> ComplexArray:
            path = np.linalg.norm(flat[rows, None] - sources, axis=-1)
            return (
                flat[rows, 2:]
                / path**2
                * (1j / lam + 1 / (2 * np.pi * path))
                * np.exp(-2j * np.pi / lam * path)
            )

        return _summed(wavelets, areas * values, len(flat)).reshape(where.shape[:-1])[()]

    @property
    def taper_efficiency(self) -> float:
        """|∬A|²/(ab·∬|A|²), with ab the area of the whole rectangle."""
        _, areas, values = self._samples(max(self.width, self.height) / 100)
        return float(abs(areas @ values) ** 2 / (self.width * self.height * areas @ abs(values) ** 2))

    def directivity(self, frequency: ArrayLike) -> FloatArray:
        """Return the directivity along the normal, taking the power to be what crosses the opening."""
        return self.taper_efficiency * area_directivity(self.width * self.height, frequency)

    def _samples(self, lam: float) -> tuple[FloatArray, FloatArray, ComplexArray]:
        (x, dx), (y, dy) = (_simpson(side, lam, _WIDEST_PLANE) for side in (self.width, self.height))
        x, y = (each.ravel() for each in np.meshgrid(x, y, indexing="ij"))
        return np.column_stack([x, y, 0 * x]), np.outer(dx, dy).ravel(), _lit(self.illumination, x, y)


def area_directivity(area: ArrayLike, frequency: ArrayLike, theta: ArrayLike = 0.0) -> FloatArray:
    """Return 4πA·cosθ/λ²: a large, uniform opening of `area` m², with its beam θ radians off the normal."""
    cosine = np.cos(finite("theta", theta))
    require("theta", theta, cosine >= 0, "within π/2 of the normal")
    return gain_from_area(positive("area", area) * cosine, frequency)


def illumination_for(
    wanted: Callable[[FloatArray], ArrayLike], frequency: float, x: ArrayLike
) -> ComplexArray:
    """Return A(x) = (1/λ)∫F(u)·exp(−jkxu)du at x in metres, for the far field ``wanted(u)`` in |u| ≤ 1."""
    lam, x, count = _one_wavelength(frequency), finite("x", x), 2**15
    require("x", x, abs(x) <= _WIDEST_LINE * lam, f"within {_WIDEST_LINE} wavelengths of the centre")
    u = (np.arange(count) + 0.5) * 2 / count - 1
    reach = max(float(np.max(abs(x), initial=0)), lam)
    factor = Factor(np.outer(u, [0, 0, -1]), _lit(wanted, u) * 2 / (count * lam))
    return factor(2 * np.pi * reach / lam, np.arccos(x / reach), np.zeros(()))[()]


def _one_wavelength(frequency: float) -> float:
    return single("frequency", wavelength(frequency))
