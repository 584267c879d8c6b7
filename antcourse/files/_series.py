"""One run of levels from a table."""

from dataclasses import dataclass, replace

import numpy as np

from antcourse._types import FloatArray
from antcourse.files._errors import doubt
from antcourse.files._text import quoted


@dataclass(frozen=True, eq=False)
class Series:
    """Levels, still in the file's units, against one angle or against θ and φ."""

    name: str
    heading: str
    lines: np.ndarray
    levels: FloatArray
    angles_deg: FloatArray
    phi_deg: FloatArray | None = None
    kind: str = "angle"
    frequency: float | None = None


def complete_rows(series: Series) -> Series:
    placed = ~np.isnan(series.angles_deg + (0 if series.phi_deg is None else series.phi_deg))
    measured = ~np.isnan(series.levels)
    for lacking, rows in (("angle", measured & ~placed), ("level", placed & ~measured)):
        if rows.any():
            doubt(
                f"line {series.lines[rows][0]}: {rows.sum()} row(s) of {quoted(series.name)} have no "
                f"{lacking}, and are left out"
            )
    return _rows(series, placed & measured)


def _rows(series: Series, rows: np.ndarray | slice) -> Series:
    phi = None if series.phi_deg is None else series.phi_deg[rows]
    return replace(
        series,
        lines=series.lines[rows],
        levels=series.levels[rows],
        angles_deg=series.angles_deg[rows],
        phi_deg=phi,
    )


def passes(series: Series, assumed: list[str]) -> list[Series]:
    """Split scans that follow each other with nothing between them."""
    angles = series.angles_deg
    if series.phi_deg is not None or len(angles) < 8:
        return [series]
    (starts,) = np.nonzero(angles == angles[0])
    lengths = np.diff(starts, append=len(angles))
    if not 1 < len(starts) <= 20 or lengths.min() < 4 or (angles[starts + 1] != angles[1]).any():
        return [series]
    assumed.append(f"The angles start again, so there are {len(starts)} scans, each a series of its own.")
    return [
        replace(_rows(series, slice(start, start + length)), name=f"{series.name}, scan {n}")
        for n, (start, length) in enumerate(zip(starts, lengths, strict=True), 1)
    ]
