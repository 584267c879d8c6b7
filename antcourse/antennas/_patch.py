"""The rectangular microstrip patch, by the transmission-line model (lesson 7.4).

It lies over the ground plane z = 0, with its resonant length along x, which is also its polarisation.
"""

from dataclasses import KW_ONLY, dataclass, replace

import numpy as np
import scipy
from numpy.typing import ArrayLike

from antcourse import waves
from antcourse._checks import at_least, non_negative, positive, require, single
from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas._base import (
    Dimension,
    Outline,
    one_wavelength,
    rectangle,
    require_sizes,
    warn_outside,
)
from antcourse.antennas._strip import strip_impedance, strip_permittivity
from antcourse.pattern import Pattern
from antcourse.units import ETA_0, C, wavelength, wavenumber

_MODEL = "the transmission-line model of a patch"


def slot_conductance(width: ArrayLike, frequency: ArrayLike, separation: ArrayLike = 0.0) -> FloatArray:
    """Return the siemens of a thin, uniform slot `width` metres long; or its mutual conductance with a twin.

    >>> print(f"{slot_conductance(0.11565, 1e9) * 1e3:.2f} mS")
    1.51 mS
    """
    half, apart = (
        wavenumber(frequency) * positive("width", width) / 2,
        wavenumber(frequency) * non_negative("separation", separation),
    )
    u, weights = gauss(24 + int(min(np.max(half + apart, initial=0), 2000)))
    half, apart = np.asarray(half)[..., None], np.asarray(apart)[..., None]
    return (
        2
        / (np.pi * ETA_0)
        * ((half * np.sinc(half * u / np.pi)) ** 2 * (1 - u**2) * scipy.special.j0(apart * np.sqrt(1 - u**2)))
        @ weights
    )


def narrow_slot_conductance(width: float, frequency: float) -> float:
    """Return W²/90λ², the limit of `slot_conductance` for a slot much shorter than a wavelength."""
    return (width / one_wavelength(frequency)) ** 2 / 90


def two_edge_resistance(conductance: ArrayLike) -> FloatArray:
    """Return the ohms of two edges in parallel, when each has this G + G12 in siemens."""
    return 1 / (2 * np.asarray(conductance))


def cosine_inset(length: float, edge_resistance: float, wanted: float) -> float:
    """Return how far in from the edge cos²(πy/L) brings its resistance down to `wanted` ohms."""
    return float(length / np.pi * np.arccos(np.sqrt(wanted / edge_resistance)))


def two_slot_pattern(width: float, separation: float, frequency: float, efficiency: float = 1.0) -> Pattern:
    """Return the far field of two slots along y in a ground plane, `separation` metres apart, with 1 V across each."""
    k = 2 * np.pi / one_wavelength(frequency)
    kw, kl = (
        k * single("width", positive("width", width)),
        k * single("separation", non_negative("separation", separation)),
    )

    def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, ComplexArray]:
        u, v = np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi)
        strength = 1j * kw / np.pi * np.sinc(kw * v / (2 * np.pi)) * np.cos(kl * u / 2)
        return strength * np.cos(phi), -strength * np.cos(theta) * np.sin(phi)

    return Pattern.from_field(
        field, efficiency=efficiency, electrical_size=np.hypot(kw, kl) / 2 + 1, above_ground=True
    )


@dataclass(frozen=True)
class Patch:
    """A `length` by `width` patch on a board `height` thick, fed `inset` in from one radiating edge; all in metres.

    The model holds for a width over the height, a height up to 0.02 wavelength, and frequencies within a
    quarter of the resonance. It has no surface waves, and its ground plane is endless.

    >>> patch = Patch.resonant(2.44e9, height=1.6e-3, relative_permittivity=2.2, z0=50)
    >>> print(f"{patch.length * 1e3:.1f} mm by {patch.width * 1e3:.1f} mm, {patch.impedance(2.44e9).real:.0f} Ω")
    40.6 mm by 48.6 mm, 50 Ω
    """

    length: float
    width: float
    height: float
    relative_permittivity: float
    inset: float = 0.0
    _: KW_ONLY
    loss_tangent: float = 0.0
    conductivity: float | None = None

    def __post_init__(self) -> None:
        require_sizes(self, "length", "width", "height", "conductivity")
        single("relative_permittivity", at_least("relative_permittivity", self.relative_permittivity, 1))
        single("loss_tangent", non_negative("loss_tangent", self.loss_tangent))
        require(
            "inset",
            self.inset,
            single("inset", non_negative("inset", self.inset)) <= self.length / 2,
            "at most half the length",
        )

    @classmethod
    def resonant(
        cls,
        frequency: float,
        height: float,
        relative_permittivity: float,
        z0: float | None = None,
        *,
        loss_tangent: float = 0.0,
        conductivity: float | None = None,
    ) -> "Patch":
        """Return the patch of the usual width that resonates here: fed at its edge, or inset to give `z0` ohms."""
        lam, eps = (
            one_wavelength(frequency),
            single("relative_permittivity", at_least("relative_permittivity", relative_permittivity, 1)),
        )
        rough = cls(
            lam,
            lam / 2 * (2 / (eps + 1)) ** 0.5,
            height,
            eps,
            loss_tangent=loss_tangent,
            conductivity=conductivity,
        )
        length = lam / (2 * rough.effective_permittivity**0.5) - 2 * rough.edge_extension
        require("height", height, length > 0, "thin enough to leave some patch between the fringing fields")
        patch = replace(rough, length=length)
        if z0 is None:
            return patch
        most, least = (
            float(replace(patch, inset=each).impedance(frequency).real) for each in (0, length / 2)
        )
        require(
            "z0",
            z0,
            least < single("z0", positive("z0", z0)) <= most,
            f"between {least:.2g} and the edge's {most:.0f} Ω",
        )
        return replace(
            patch,
            inset=float(
                scipy.optimize.brentq(
                    lambda y: replace(patch, inset=y).impedance(frequency).real - z0, 0, length / 2
                )
            ),
        )

    @property
    def effective_permittivity(self) -> float:
        """That of a microstrip line as wide as the patch."""
        return strip_permittivity(self.width / self.height, self.relative_permittivity)

    @property
    def edge_extension(self) -> float:
        """Hammerstad's ΔL: the metres that the fringing field adds at each radiating edge."""
        eps, ratio = self.effective_permittivity, self.width / self.height
        return 0.412 * self.height * (eps + 0.3) * (ratio + 0.264) / ((eps - 0.258) * (ratio + 0.8))

    @property
    def line_impedance(self) -> float:
        """The ohms of that microstrip line."""
        return strip_impedance(self.width / self.height, self.relative_permittivity)

    @property
    def resonant_frequency(self) -> float:
        """Where the patch and its two extensions are half a wavelength long, in hertz."""
        return C / (2 * (self.length + 2 * self.edge_extension) * self.effective_permittivity**0.5)

    @property
    def edge_resistance(self) -> float:
        """1/(2(G + G12)): the ohms at an edge at resonance, if there is no loss."""
        return float(two_edge_resistance(self._edge_conductance(self.resonant_frequency)))

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the ohms at the feed: two lengths of line in parallel, each ending in a radiating edge."""
        self._check_range(frequency)
        gamma, z0 = self._propagation(frequency), self.line_impedance
        edge = z0 * self._edge_conductance(frequency) + np.tanh(gamma * self.edge_extension)
        tangents = (np.tanh(gamma * each) for each in (self.inset, self.length - self.inset))
        return z0 / np.sum([(edge + each) / (1 + edge * each) for each in tangents], axis=0)

    def efficiency(self, frequency: ArrayLike) -> FloatArray:
        """Return radiated over accepted power, with the loss in the board and the metal."""
        lost = (
            self._propagation(frequency).real * (self.length + 2 * self.edge_extension) / self.line_impedance
        )
        return 1 / (1 + lost / (2 * self._edge_conductance(frequency)))

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field of the two radiating edges, for 1 V across each."""
        self._check_range(frequency)
        return two_slot_pattern(self.width, self.length, frequency, float(self.efficiency(frequency)))

    def gain_at(self, frequency: float, theta: ArrayLike, phi: ArrayLike) -> FloatArray:
        """Return the gain towards (θ, φ) in radians, from the power that the edges take. It needs no integral."""
        pattern = self.pattern(frequency)
        return waves.gain(
            pattern.intensity(theta, phi), self._edge_conductance(frequency) / pattern.efficiency
        )

    def outline(self) -> Outline:
        """Return its shape and dimensions."""
        x, y = self.length / 2, self.width / 2
        dimensions: list[Dimension] = [("length", (-x, -y, 0), (x, -y, 0)), ("width", (x, -y, 0), (x, y, 0))]
        dimensions += [("inset", (-x, y, 0), (self.inset - x, y, 0))] if self.inset else []
        return Outline([rectangle(self.length, self.width)], dimensions, "xy", [(self.inset - x, 0, 0)])

    def _edge_conductance(self, frequency: ArrayLike) -> FloatArray:
        return slot_conductance(self.width, frequency) + slot_conductance(self.width, frequency, self.length)

    def _propagation(self, frequency: ArrayLike) -> ComplexArray:
        beta, eps = wavenumber(frequency) * self.effective_permittivity**0.5, self.relative_permittivity
        in_the_board = (
            eps * (self.effective_permittivity - 1) / (self.effective_permittivity * (eps - 1))
            if eps > 1
            else 1
        )
        skin = waves.surface_resistance(frequency, self.conductivity) if self.conductivity else 0
        return beta * (1j + in_the_board * self.loss_tangent / 2) + skin / (self.line_impedance * self.width)

    def _check_range(self, frequency: ArrayLike) -> None:
        warn_outside(_MODEL, "width over height", self.width / self.height, 1, np.inf)
        warn_outside(
            _MODEL, "a height in wavelengths", self.height / wavelength(self.resonant_frequency), 0, 0.02
        )
        warn_outside(
            _MODEL,
            "frequency over resonance",
            positive("frequency", frequency) / self.resonant_frequency,
            0.75,
            1.25,
        )
