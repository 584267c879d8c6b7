"""Horns, by their aperture field (lesson 7.7). The mouth is in the plane z = 0, and its field is along y."""

import math
from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse._checks import finite, positive, real, require, single, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import (
    Dimension,
    Outline,
    one_wavelength,
    rectangle,
    require_sizes,
    warn_outside,
)
from antcourse.arrays import LineAperture, area_directivity
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, db_to_power, wavelength

_MODEL = "the aperture model of a horn"


@dataclass(frozen=True)
class Horn:
    """A mouth `width` metres along x (the H plane) by `height` along y (the E plane).

    `h_length` and `e_length` run along the axis from the mouth to the apex of each flare. Leave one infinite for a
    sectoral horn. The model holds near the main beam, for a mouth at least a wavelength across in one plane and
    flares up to 30° from the axis. It has no terminals, and so no impedance.

    >>> print(f"{Horn.optimum(299_792_458, 10).aperture_efficiency(299_792_458):.2f}")
    0.51
    """

    width: float
    height: float
    h_length: float = math.inf
    e_length: float = math.inf

    def __post_init__(self) -> None:
        require_sizes(self, "width", "height")
        for name in ("h_length", "e_length"):
            require(
                name, getattr(self, name), single(name, real(name, getattr(self, name))) > 0, "greater than 0"
            )

    @classmethod
    def on_guide(
        cls, width: float, height: float, length: float, guide_width: float, guide_height: float
    ) -> "Horn":
        """Return the horn that flares from a guide's inner size to this mouth, in `length` metres along the axis."""
        length = single("length", positive("length", length))

        def apex(name: str, mouth: float, guide: float) -> float:
            guide = single(f"guide_{name}", positive(f"guide_{name}", guide))
            require(name, mouth, single(name, positive(name, mouth)) >= guide, "at least that of the guide")
            return length * mouth / (mouth - guide) if mouth > guide else math.inf

        return cls(width, height, apex("width", width, guide_width), apex("height", height, guide_height))

    @classmethod
    def optimum(cls, frequency: float, h_length: float, e_length: float | None = None) -> "Horn":
        """Return the mouth with the most gain for these lengths: √(3λℓH) by √(2λℓE)."""
        lam, h_length = one_wavelength(frequency), single("h_length", positive("h_length", h_length))
        e_length = h_length if e_length is None else single("e_length", positive("e_length", e_length))
        return cls((3 * lam * h_length) ** 0.5, (2 * lam * e_length) ** 0.5, h_length, e_length)

    @classmethod
    def for_gain(cls, frequency: float, gain_dbi: float, guide_width: float, guide_height: float) -> "Horn":
        """Return the optimum horn with this gain whose flares meet a waveguide of this inner size in one plane."""
        lam = one_wavelength(frequency)
        a, b = (
            single("guide_width", positive("guide_width", guide_width)),
            single("guide_height", positive("guide_height", guide_height)),
        )
        require("guide_width", a, a > lam / 2, "over half a wavelength, or the guide is cut off")
        gain = db_to_power(single("gain_dbi", finite("gain_dbi", gain_dbi)))
        area = float(
            gain * lam**2 / (4 * np.pi * cls.optimum(frequency, 10 * lam).aperture_efficiency(frequency))
        )
        require("gain_dbi", gain_dbi, area > 1.01 * a * b, "more than the bare waveguide gives")
        # From the mouth back to the guide is ℓH(1 − a/width) in one plane, and ℓE(1 − b/height) in the other.
        width = scipy.optimize.brentq(
            lambda each: each * (each - a) / 3 - area / each * (area / each - b) / 2,
            a,
            area / b,
            xtol=1e-12 * a,
        )
        return cls.optimum(frequency, width**2 / (3 * lam), (area / width) ** 2 / (2 * lam))

    def flare_lengths(self, guide_width: float, guide_height: float) -> tuple[float, float]:
        """Return the metres from the mouth back to a guide's size, in the H plane and in the E plane.

        A pyramidal horn fits that guide only if the two are equal. A plane that is not flared gives infinity.
        """
        a = single("guide_width", within("guide_width", guide_width, 0, self.width))
        b = single("guide_height", within("guide_height", guide_height, 0, self.height))
        return (
            self.h_length * (1 - a / self.width) if a < self.width else math.inf,
            self.e_length * (1 - b / self.height) if b < self.height else math.inf,
        )

    def edge_phases_deg(self, frequency: ArrayLike) -> tuple[FloatArray, FloatArray]:
        """Return how far the edges lag the centre of the mouth, in the H plane and in the E plane."""
        lam = wavelength(frequency)
        return 45 * self.width**2 / (lam * self.h_length), 45 * self.height**2 / (lam * self.e_length)

    def apertures(self, frequency: float) -> tuple[LineAperture, LineAperture]:
        """Return the field across the mouth in the H plane and in the E plane. Their product is the whole."""
        k = 2 * np.pi / one_wavelength(frequency)
        return (
            LineAperture(
                self.width,
                lambda x: np.cos(np.pi * x / self.width) * np.exp(-0.5j * k * x**2 / self.h_length),
            ),
            LineAperture(self.height, lambda y: np.exp(-0.5j * k * y**2 / self.e_length)),
        )

    def aperture_efficiency(self, frequency: float) -> float:
        """Return |∬E|²/(ab·∬|E|²), which is 8/π² with no phase error."""
        return math.prod(each.taper_efficiency for each in self.apertures(frequency))

    def directivity(self, frequency: float) -> float:
        """Return the directivity on the axis, taking the power to be what crosses the mouth."""
        self._check_range(frequency)
        return float(
            self.aperture_efficiency(frequency) * area_directivity(self.width * self.height, frequency)
        )

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field in front of the mouth, for 1 V/m at its centre."""
        pattern = self._far_field(frequency)
        # What crosses the mouth and is not found in front has gone behind, where the model is silent.
        pattern.efficiency = min(pattern.radiated_power / self._mouth_power, 1)
        return pattern

    def directivity_at(self, frequency: float, theta: ArrayLike, phi: ArrayLike) -> FloatArray:
        """Return the same as `directivity`, towards (θ, φ) in radians."""
        return 4 * np.pi * self._far_field(frequency).intensity(theta, phi) / self._mouth_power

    @property
    def _mouth_power(self) -> float:
        return self.width * self.height / (4 * ETA_0)

    def _far_field(self, frequency: float) -> Pattern:
        self._check_range(frequency)
        lam, (across, up) = one_wavelength(frequency), self.apertures(frequency)
        factors, k = (across._factor(lam), up._factor(lam)), 2 * np.pi / lam

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, ComplexArray]:
            u, v = (np.arccos(np.sin(theta) * each) for each in (np.cos(phi), np.sin(phi)))
            strength = 0.5j / lam * (1 + np.cos(theta)) * factors[0](k, u, phi) * factors[1](k, v, phi)
            return strength * np.sin(phi), strength * np.cos(phi)

        size = k * math.hypot(self.width, self.height) / 2 + 1
        return Pattern.from_field(field, electrical_size=size, above_ground=True)

    def outline(self) -> Outline:
        """Return its shape and dimensions, with its walls drawn back four fifths of the way to the nearer apex."""
        depth = 0.8 * min(self.h_length, self.e_length, 10 * max(self.width, self.height))
        mouth = rectangle(self.width, self.height)
        throat = rectangle(
            self.width * (1 - depth / self.h_length), self.height * (1 - depth / self.e_length), -depth
        )
        dimensions: list[Dimension] = [("width", mouth[0], mouth[1]), ("height", mouth[3], mouth[4])]
        return Outline(
            [mouth, throat, *np.stack([mouth, throat], axis=1)[:4]], dimensions, "oblique", [(0, 0, -depth)]
        )

    def _check_range(self, frequency: float) -> None:
        warn_outside(
            _MODEL,
            "a mouth in wavelengths",
            max(self.width, self.height) / one_wavelength(frequency),
            1,
            np.inf,
        )
        flare = np.degrees(np.arctan(max(self.width / self.h_length, self.height / self.e_length) / 2))
        warn_outside(_MODEL, "a flare in degrees from the axis", flare, 0, 30)
