"""A pattern that is known only at the angles of a table."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, real, require, single
from antcourse._results import figures
from antcourse._types import FloatArray
from antcourse.pattern import Cut, Lobe, Pattern

FLOOR_DB = -300.0  # stands for no signal at all


def averaged(angles_deg: FloatArray, power: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Return each angle once, in order, with the mean of its powers."""
    angles, group, counts = np.unique(angles_deg.round(7), return_inverse=True, return_counts=True)
    return angles, np.bincount(group, power) / counts


class MeasuredCut(Cut):
    """A `Cut` through levels in dB at angles in any order, which need not go all the way round.

    Power is taken as straight between samples, and averaged where they share an angle. Outside the sector
    that they cover the intensity is 0, and a figure that would need it is None.

    Attributes
    ----------
    name, unit
        What the series is called, and "dBi" or the file's own kind of decibel.
    sample_angles_deg, samples_db
        The table, as it was given.
    sector_deg
        The first and last angle covered, or None for a whole circle.

    Examples
    --------
    >>> cut = MeasuredCut([-60, -30, 0, 30, 60], [-20, 1.99, 5, 1.99, -20])
    >>> print(cut.peak_db, round(cut.beamwidth_deg), cut.front_to_back_db)
    5.0 60 None
    """

    def __init__(
        self,
        angles_deg: ArrayLike,
        levels_db: ArrayLike,
        *,
        name: str = "",
        unit: str = "dB",
        phi_deg: float | None = None,
        theta_deg: float | None = None,
    ) -> None:
        angles, levels = finite("angles_deg", angles_deg), np.maximum(real("levels_db", levels_db), FLOOR_DB)
        if angles.ndim != 1 or len(angles) < 2 or angles.shape != levels.shape:
            raise ValueError(
                f"give a level for each of two or more angles, not {levels.shape} for {angles.shape}"
            )
        require("levels_db", levels, levels <= -FLOOR_DB, f"at most {-FLOOR_DB:g}")
        self.name, self.unit, self.sample_angles_deg, self.samples_db = name, unit, angles, levels
        self._known, self._power = known, power = averaged(angles.round(7) % 360, 10 ** (levels / 10))
        gaps = np.diff(known, append=known[0] + 360)
        widest, second = int(np.argmax(gaps)), np.sort(gaps)[-2:][0]
        self.sector_deg: tuple[float, float] | None = None
        if gaps[widest] > min(90, max(4 * second, 20)) + 1e-6:
            start = 180 - (180 - float(known[(widest + 1) % len(known)])) % 360
            start -= 360 * (start == 180 and theta_deg is None)
            self.sector_deg = (start, start + 360 - float(gaps[widest]))
        round_angles = np.concatenate([known[-1:] - 360, known, known[:1] + 360])
        round_power = np.concatenate([power[-1:], power, power[:1]])

        def intensity(angle: FloatArray) -> FloatArray:
            degrees = np.degrees(angle)
            return np.interp(degrees % 360, round_angles, round_power) * self._covers(degrees, -1e-7)

        super().__init__(intensity, phi_deg=phi_deg, theta_deg=theta_deg)

    @property
    def peak_db(self) -> float:
        """The highest sample, in `unit`."""
        return float(self.samples_db.max())

    @property
    def peak_intensity(self) -> float:
        """The greatest intensity along the cut."""
        return float(self._power.max())

    @cached_property
    def peak_deg(self) -> float:
        """The angle of the strongest sample. Ties take the angle that was given nearest to 0."""
        strongest, given = (
            self._known[self._power >= self.peak_intensity * (1 - 1e-12)],
            self.sample_angles_deg,
        )
        tied = given[np.isin((given.round(7) % 360).round(7), strongest)].tolist()
        return self._wrapped(min(tied, key=lambda angle: (abs(angle), angle < 0)))

    @cached_property
    def half_power_deg(self) -> tuple[float, float] | None:
        """The half-power angles either side of the peak, if the samples reach both."""
        edges = super().half_power_deg
        return edges if edges and self._covers(np.array(edges), 1e-4).all() else None

    @cached_property
    def nulls_deg(self) -> tuple[float, ...]:
        """The angles of the nulls inside the covered sector."""
        return tuple(null for null in super().nulls_deg if self._covers(null, 0.05))

    @property
    def first_nulls_deg(self) -> tuple[float, float] | None:
        """The nulls either side of the peak, if the samples reach both."""
        nulls = super().first_nulls_deg
        return nulls if nulls and self._covers(np.linspace(*nulls, 361), 0).all() else None

    @cached_property
    def sidelobes(self) -> tuple[Lobe, ...]:
        """The lobes beyond the main beam, strongest first. Ripple that dips by under 3 dB makes no lobe."""
        steps = np.linspace(0, 360, 3601)
        levels = np.maximum(self.level_db(np.radians(self.peak_deg + steps)), FLOOR_DB)

        def end_of_beam(outwards: FloatArray) -> float:
            risen = outwards - np.minimum.accumulate(outwards) >= 3
            return float(steps[np.argmin(outwards[: np.argmax(risen) + 1])]) if risen.any() else 360.0

        first, last = end_of_beam(levels), 360 - end_of_beam(levels[::-1])
        return tuple(
            lobe
            for lobe in super().sidelobes
            if first < (lobe.angle_deg - self.peak_deg) % 360 < last and self._covers(lobe.angle_deg, 0.05)
        )

    def laid_over(self, theory: Cut, turn_deg: float | None = None) -> "MeasuredCut":
        """Return this cut in the plane of `theory`, ready to be plotted with it.

        `turn_deg` is added to every angle. By default it is the turn that makes the two agree best.
        """
        if turn_deg is None:
            angles = np.radians(np.arange(1440) / 4)
            mine, theirs = (np.fft.rfft(np.sqrt(cut.intensity(angles))) for cut in (self, theory))
            agreement = np.fft.irfft(theirs * mine.conj())
            turns = (np.nonzero(agreement >= agreement.max() * (1 - 1e-9))[0] / 4 + 180) % 360 - 180
            turn_deg = float(min(turns, key=abs))
        return MeasuredCut(
            self.sample_angles_deg + single("turn_deg", finite("turn_deg", turn_deg)),
            self.samples_db,
            name=self.name,
            unit=self.unit,
            phi_deg=theory.phi_deg,
            theta_deg=theory.theta_deg,
        )

    def _covers(self, angle_deg: FloatArray | float, margin: float) -> np.ndarray:
        if self.sector_deg is None:
            return np.ones(np.shape(angle_deg), bool)
        start, stop = self.sector_deg
        return np.asarray((angle_deg - start - margin) % 360 <= stop - start - 2 * margin)


@dataclass(frozen=True, eq=False)
class Sphere:
    """Levels with a row for each θ and a column for each φ."""

    theta_deg: FloatArray
    phi_deg: FloatArray
    levels_db: FloatArray


@dataclass(frozen=True, eq=False, repr=False)
class MeasuredPattern:
    """What a pattern file holds.

    Attributes
    ----------
    cuts
        A `MeasuredCut` for each series or plane, the main one first. A sphere gives two through its peak.
    peak_db, unit
        The peak of the total gain, or else of the first series; in "dBi" where the file gives a gain.
    peak_deg
        Its angle as the file counts it, or (θ, φ) where the file has more than one plane.
    frequency
        In hertz, if the file says.
    comments, assumed
        The words above the table, and how the reader took its columns and units.
    """

    cuts: tuple[MeasuredCut, ...]
    peak_db: float
    peak_deg: float | tuple[float, float]
    unit: str
    frequency: float | None = None
    comments: str = ""
    assumed: tuple[str, ...] = ()
    _sphere: Sphere | None = None

    @property
    def cut(self) -> MeasuredCut:
        """The main cut."""
        return self.cuts[0]

    @property
    def beamwidth_deg(self) -> float | None:
        """The half-power beamwidth of the main cut."""
        return self.cut.beamwidth_deg

    @cached_property
    def pattern(self) -> Pattern | None:
        """The whole `Pattern`, or None if the file has only cuts. Levels in dBi give it its efficiency."""
        if self._sphere is None:
            return None
        power = 10 ** (self._sphere.levels_db / 10)
        pattern = Pattern.from_samples(self._sphere.theta_deg, self._sphere.phi_deg, power)
        if self.unit == "dBi":
            pattern.efficiency = min(1.0, pattern.radiated_power / (4 * np.pi))
        return pattern

    def __repr__(self) -> str:
        holds = "a sphere" if self._sphere else f"{len(self.cuts)} cut{'s' * (len(self.cuts) > 1)}"
        where = ", ".join(f"{figures(angle)}°" for angle in np.atleast_1d(self.peak_deg))
        return f"MeasuredPattern({holds}, peak {figures(self.peak_db)} {self.unit} at {where})"
