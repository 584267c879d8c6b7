"""What real ground adds to the weighted image of a current element."""

from functools import cached_property

import numpy as np

from antcourse._quadrature import gauss
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import ETA_0
from antcourse.wires import _sommerfeld
from antcourse.wires._basis import crowded_gauss, shapes
from antcourse.wires._ground import MIRROR, Ground, complex_permittivity, image_strength, weights
from antcourse.wires._lines import Indices, Lines

# Radians above and beside the image. Farther off, plane waves stand in for Sommerfeld's integrals.
_HIGHEST, _WIDEST = 100.0, 3000.0


class Remainder:
    """The field of unit current elements on `segments`, at `observers` or anywhere between them.

    The methods take arrays that broadcast together, with (x, y, z) on the last axis.
    """

    def __init__(self, ground: Ground, k: float, segments: Lines, observers: FloatArray) -> None:
        self._ground, self._k = ground, k
        ends = np.concatenate([segments.start, segments.end])
        # Closer than a segment's length, a wire is no longer a row of point elements to a plane wave.
        self._nearest = float(np.median(segments.length))
        lowest = k * max(ends[:, 2].min() + observers[:, 2].min(), segments.radius.min())
        highest = k * (ends[:, 2].max() + observers[:, 2].max())
        widest = k * float(np.hypot(*np.ptp(np.concatenate([ends, observers]), axis=0)[:2]))
        self._is_exact = ground.method == "sommerfeld" and lowest < _HIGHEST
        self._extent = min(widest, _WIDEST), lowest, min(max(highest, lowest), _HIGHEST)

    def electric(
        self, observers: FloatArray, along: FloatArray, sources: FloatArray, directions: FloatArray
    ) -> ComplexArray:
        """Return the component of E along a unit vector at each observer."""
        pairs = _Pairs(self._k, observers, along, sources, directions)
        (t_rho, t_phi, t_z), (p_rho, p_phi, p_z) = pairs.along, pairs.image
        zz, rho_z, rho_rho, phi_phi = self._components(pairs, is_electric=True)
        field = zz * (t_z * p_z) + rho_z * (t_rho * p_z + t_z * p_rho)
        field += rho_rho * (t_rho * p_rho) + phi_phi * (t_phi * p_phi)
        return -1j * self._k**2 * ETA_0 * field

    def magnetic(
        self, observers: FloatArray, along: FloatArray, sources: FloatArray, directions: FloatArray
    ) -> ComplexArray:
        """Return the component of H along a unit vector at each observer."""
        pairs = _Pairs(self._k, observers, along, sources, directions)
        (t_rho, t_phi, t_z), (p_rho, p_phi, p_z) = pairs.along, pairs.image
        phi_z, z_phi, phi_rho, rho_phi = self._components(pairs, is_electric=False)
        field = t_phi * (phi_z * p_z + phi_rho * p_rho) + p_phi * (z_phi * t_z + rho_phi * t_rho)
        return -1j * self._k**2 * field

    def _components(self, pairs: "_Pairs", is_electric: bool) -> ComplexArray:
        rho, z = pairs.rho, pairs.z
        if not self._is_exact:
            return self._of_plane_waves(rho, z, is_electric)
        components = (self._electric_table if is_electric else self._magnetic_table)(rho, z)
        if (far := (rho > _WIDEST) | (z > _HIGHEST)).any():
            components[:, far] = self._of_plane_waves(rho[far], z[far], is_electric)
        return components

    def _of_plane_waves(self, rho: FloatArray, z: FloatArray, is_electric: bool) -> ComplexArray:
        """Weight the image's whole field as if it all arrived along the ray from the image."""
        distance = np.hypot(rho, z) + 1e-300
        s, c = rho / distance, z / distance
        vertical, horizontal = weights(self._ground, c, self._k)
        strength = image_strength(self._ground, self._k)
        distance = np.maximum(distance, self._k * self._nearest)
        x, wave = 1 / (1j * distance), np.exp(-1j * distance) / (4 * np.pi * distance)
        v, h = (vertical - strength) * wave, (horizontal - strength) * wave
        if not is_electric:
            return (1 + x) * np.array([-v * s, h * s, v * c, -h * c])
        across, radial = 1 + x + x**2, 1 + 3 * (x + x**2)
        return np.array(
            [v * (across - radial * c**2), -v * radial * s * c, v * (across - radial * s**2), h * across]
        )

    @cached_property
    def _electric_table(self) -> _sommerfeld.Table:
        return _sommerfeld.Table(
            _sommerfeld.electric, complex_permittivity(self._ground, self._k), *self._extent
        )

    @cached_property
    def _magnetic_table(self) -> _sommerfeld.Table:
        return _sommerfeld.Table(
            _sommerfeld.magnetic, complex_permittivity(self._ground, self._k), *self._extent
        )


class _Pairs:
    """Each observer as its source's image sees it: ρ and z in radians, and directions as (ρ, φ, z)."""

    def __init__(
        self, k: float, observers: FloatArray, along: FloatArray, sources: FloatArray, directions: FloatArray
    ) -> None:
        path = k * (observers - sources * MIRROR)
        self.rho, self.z = np.sqrt(path[..., 0] ** 2 + path[..., 1] ** 2), path[..., 2]
        overhead = self.rho == 0  # where any bearing will do
        cos, sin = (path[..., 0] + overhead) / (self.rho + overhead), path[..., 1] / (self.rho + overhead)
        self.along, self.image = (
            (v[..., 0] * cos + v[..., 1] * sin, v[..., 1] * cos - v[..., 0] * sin, v[..., 2])
            for v in (along, -directions * MIRROR)
        )


def missed_by_gauss(
    remainder: Remainder, segments: Lines, m: Indices, n: Indices, order: int
) -> ComplexArray:
    """Return what `order` Gauss points leave out of ∫∫ shape·E·shape, for segments m near the image of n."""

    def moments(u: FloatArray, du: FloatArray, v: FloatArray, dv: FloatArray) -> ComplexArray:
        here, there = segments.at(m[:, None, None], u[:, None]), segments.at(n[:, None, None], v)
        along, directions = segments.direction[m, None, None], segments.direction[n, None, None]
        inner = ((remainder.electric(here, along, there, directions) * dv)[..., None] * shapes(v)).sum(axis=2)
        return (shapes(u) * du[:, None]).T @ inner

    (u, du), (plain, weight) = gauss(6), gauss(order)
    nearest, distance = segments.nearest(n[:, None], segments.at(m[:, None], u) * MIRROR)
    closeness = np.maximum(distance, segments.radius[n, None]) / segments.length[n, None]
    error = moments(u, du, *crowded_gauss(12, nearest, closeness)) - moments(plain, weight, plain, weight)
    return error * (segments.length[m] * segments.length[n])[:, None, None]
