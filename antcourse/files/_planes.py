"""Turn samples over θ and φ into cuts and, where they cover it, a sphere."""

import numpy as np

from antcourse._types import FloatArray
from antcourse.files._errors import FileError, doubt
from antcourse.files._measured_pattern import MeasuredCut, Sphere, averaged
from antcourse.files._series import Series
from antcourse.files._table import MOST_CELLS

_WIDEST_STEP_DEG = 60  # so that two principal planes are never passed off as a sphere


class Planes:
    """Samples with θ folded into 0…180° and φ into 0…360°."""

    def __init__(self, series: Series, levels_db: FloatArray, unit: str) -> None:
        assert series.phi_deg is not None
        self.name, self.levels, self.unit = series.name, levels_db, unit
        self.stored_theta, self.stored_phi = series.angles_deg.round(4), series.phi_deg.round(4)
        turned = self.stored_theta % 360
        self.theta = np.minimum(turned, 360 - turned).round(4)
        self.phi = ((self.stored_phi + 180 * (turned > 180)) % 360).round(4) % 360
        self.thetas, self.phis = np.unique(self.theta), np.unique(self.phi)
        if len(self.thetas) * len(self.phis) > min(MOST_CELLS, 4 * len(levels_db) + 100):
            raise FileError(
                "θ and φ do not form a grid: scattered directions are not read", int(series.lines[0])
            )
        if len(np.unique(self.stored_theta + 1j * self.stored_phi)) <= len(levels_db) / 2:
            doubt(
                "each direction comes more than once, and its powers are averaged: the file may hold "
                "several frequencies"
            )
        (tied,) = np.nonzero(levels_db == levels_db.max())
        self.top = int(tied[np.lexsort((self.phi[tied], self.theta[tied]))[0]])
        self.peak_deg = float(self.theta[self.top]), float(self.phi[self.top])

    def sphere(self, assumed: list[str]) -> Sphere | None:
        thetas, phis = self.thetas, self.phis
        if len(thetas) < 3 or np.diff(phis, append=phis[0] + 360).max() > _WIDEST_STEP_DEG:
            return None
        step = np.diff(thetas).max()
        end = 90 if thetas[-1] <= 90 else 180
        if step > _WIDEST_STEP_DEG or max(thetas[0], end - thetas[-1]) > max(step, 15 * (end == 180)):
            assumed.append(f"θ covers only {thetas[0]:g}° to {thetas[-1]:g}°, so there is no directivity.")
            return None
        if end == 90:
            assumed.append("θ stops at 90°, so the directivity takes it that nothing goes below the horizon.")
        if thetas[0] > 0 or thetas[-1] < end:
            assumed.append("The last ring of samples is carried on to the end of the sphere.")
        thetas, power = np.union1d(thetas, [0, end]), 10 ** (self.levels / 10)
        order = np.argsort(self.phi, kind="stable")
        planes = np.split(order, np.searchsorted(self.phi[order], phis[1:]))
        if np.median([len(rows) for rows in planes]) < len(self.thetas) / 2:
            return None
        grid = np.column_stack(
            [np.interp(thetas, *averaged(self.theta[rows], power[rows])) for rows in planes]
        )
        for row, pole in ((0, 0), (-1, 180)):  # a scan through the pole stores it for only half of the planes
            if (there := self.theta == pole).any():
                grid[row, ~np.isin(phis, self.phi[there])] = power[there].mean()
        return Sphere(thetas, phis, 10 * np.log10(grid))

    def cuts(self, sphere: Sphere | None = None) -> list[MeasuredCut]:
        """Return the cut through the peak, and then every other plane if they are few, or else one across it."""
        theta, phi = self.peak_deg
        planes = np.unique((self.phis % 180).round(4))
        if len(np.unique(self.stored_theta)) < min(5, len(np.unique(self.stored_phi))):
            cuts = [self._cone(each) for each in sorted(self.thetas, key=lambda each: each != theta)]
        elif len(planes) <= 4 and sphere is None:
            stored = {round(each % 180, 4): each for each in self.stored_phi[::-1].tolist()}
            cuts = [
                self._plane(each)
                for each in sorted(stored.values(), key=lambda each: round((each - phi) % 180, 3) % 180 != 0)
            ]
        else:
            across = self.phis[np.argmin(abs((self.phis - phi + 90) % 360 - 180))]
            near_pole = min(theta, 180 - theta) < 20
            cuts = [self._plane(phi, sphere), self._plane(across, sphere) if near_pole else self._cone(theta)]
        return [cut for cut in cuts if cut is not None]

    def _plane(self, phi: float, sphere: Sphere | None = None) -> MeasuredCut | None:
        away = abs((self.phi - phi + 180) % 360 - 180)
        near, far = away < 1e-3, away > 180 - 1e-3
        rows = near | far
        if len(np.unique(self.theta[rows])) < 2:
            return None
        angles, name = np.where(far, -self.theta, self.theta)[rows] + 0.0, f"{self.name}, φ = {phi:g}°"
        levels = self.levels[rows]
        if sphere is not None and not far.any():  # the far side lies between two planes of samples
            behind = [
                np.interp(phi + 180, sphere.phi_deg, ring, period=360)
                for ring in 10 ** (sphere.levels_db[1:] / 10)
            ]
            angles, levels = (
                np.append(angles, -sphere.theta_deg[1:]),
                np.append(levels, 10 * np.log10(behind)),
            )
        return MeasuredCut(angles, levels, name=name, unit=self.unit, phi_deg=float(phi))

    def _cone(self, theta: float) -> MeasuredCut | None:
        rows, name = self.theta == theta, f"{self.name}, θ = {theta:g}°"
        if len(np.unique(self.phi[rows])) < 2:
            return None
        return MeasuredCut(
            self.phi[rows], self.levels[rows], name=name, unit=self.unit, theta_deg=float(theta)
        )
