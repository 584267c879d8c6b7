"""A load that is known only at the frequencies of a sweep."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, non_negative, positive, require, single
from antcourse._results import figures, with_prefix
from antcourse._types import ComplexArray, FloatArray
from antcourse.units import field_to_db, reflection_coefficient


@dataclass(frozen=True, eq=False, repr=False)
class MeasuredLoad:
    """One port of a sweep. It is a load for `matching` like any antenna.

    Attributes
    ----------
    frequencies
        In hertz, rising.
    reflection
        The reflection coefficient as stored, at each frequency.
    z0
        The ohms to which it is referred, at each frequency.
    port, ports
        Which port this is, from 1, and how many the file has. The others end in their references.
    comments, assumed
        The file's opening comments, and what the reader had to take for granted.

    Examples
    --------
    >>> load = MeasuredLoad.from_impedances([1e6, 2e6], [100, 25])
    >>> print(f"{load.impedance(1.5e6).real:.0f} Ω, {load.best_s11_db:.1f} dB")
    50 Ω, -9.5 dB
    """

    frequencies: FloatArray
    reflection: ComplexArray
    z0: ComplexArray
    port: int = 1
    ports: int = 1
    comments: str = ""
    assumed: tuple[str, ...] = ()

    @classmethod
    def from_impedances(
        cls, frequencies: ArrayLike, impedances: ArrayLike, z0: float = 50.0
    ) -> "MeasuredLoad":
        """Make a sweep from ohms at frequencies in hertz, as an analyser of `z0` ohms would store it."""
        hertz, ohms = np.atleast_1d(non_negative("frequencies", frequencies)), np.asarray(impedances, complex)
        z0 = single("z0", positive("z0", z0))
        if hertz.ndim != 1 or not len(hertz) or np.atleast_1d(ohms).shape != hertz.shape:
            raise ValueError(f"impedances must have one value per frequency, {hertz.shape}, not {ohms.shape}")
        order = np.argsort(hertz, kind="stable")
        reflection = reflection_coefficient(np.atleast_1d(ohms), z0)
        return cls(hertz[order], reflection[order], np.full(len(hertz), complex(z0)))

    @property
    def impedances(self) -> ComplexArray:
        """The ohms at each stored frequency."""
        return _ohms(self.reflection, self.z0)

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the ohms at any frequency inside the sweep, with Γ taken as straight between samples."""
        hertz, (low, high) = finite("frequency", frequency), self.frequencies[[0, -1]]
        inside = (hertz >= low * (1 - 1e-9)) & (hertz <= high * (1 + 1e-9))
        require("frequency", hertz, inside, f"inside the sweep, {self._span()}")
        return _ohms(*(np.interp(hertz, self.frequencies, each) for each in (self.reflection, self.z0)))

    @property
    def s11_db(self) -> FloatArray:
        """20·log|Γ| at each stored frequency, not renormalised."""
        return field_to_db(self.reflection)

    @property
    def best_match_frequency(self) -> float:
        """The stored frequency with the least |Γ|."""
        return float(self.frequencies[self._best])

    @property
    def best_s11_db(self) -> float:
        """The level there."""
        return float(self.s11_db[self._best])

    @property
    def resonant_frequencies(self) -> FloatArray:
        """Where the reactance changes sign. A cable in front of the antenna moves these and adds its own."""
        # The reactance times |1 − Γ|², which stays smooth where the reactance passes through infinity.
        side = (self.z0 * (1 + self.reflection) * (1 - self.reflection).conj()).imag
        (signed,) = np.nonzero(side)
        before, after = (each[np.diff(np.sign(side[signed])) != 0] for each in (signed[:-1], signed[1:]))
        share = side[before] / (side[before] - side[after])
        return self.frequencies[before] + share * (self.frequencies[after] - self.frequencies[before])

    def band_edges(self, vswr: float = 2.0) -> tuple[float | None, float | None] | None:
        """Return the edges of the band round the best match in which the VSWR is below `vswr`.

        It is None if there is no such band, and an edge is None if it lies beyond the sweep.
        """
        vswr = single("vswr", finite("vswr", vswr))
        require("vswr", vswr, vswr > 1, "above 1")
        excess = abs(self.reflection) - (vswr - 1) / (vswr + 1)
        if excess[self._best] > 0:
            return None

        def edge(way: int) -> float | None:
            over, hertz = excess[self._best :: way], self.frequencies[self._best :: way]
            n = int(np.argmax(over > 0))
            return float(np.interp(0, over[n - 1 : n + 1], hertz[n - 1 : n + 1])) if n else None

        return edge(-1), edge(1)

    def __repr__(self) -> str:
        return (
            f"MeasuredLoad({len(self.frequencies)} points, {self._span()}, "
            f"best {figures(self.best_s11_db, 3)} dB at {with_prefix(self.best_match_frequency, 'Hz', 4)})"
        )

    @property
    def _best(self) -> int:
        return int(np.argmin(abs(self.reflection)))

    def _span(self) -> str:
        return " to ".join(with_prefix(each, "Hz", 6) for each in self.frequencies[[0, -1]])


def _ohms(reflection: ComplexArray, reference: ComplexArray) -> ComplexArray:
    is_open = abs(1 - reflection) < 1e-100
    return np.where(is_open, np.inf, reference * (1 + reflection) / np.where(is_open, 1, 1 - reflection))[()]
