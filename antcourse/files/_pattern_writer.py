"""Write patterns as CSV tables and MSI files."""

import os
from itertools import zip_longest

import numpy as np

from antcourse._checks import finite, positive, single, within
from antcourse._types import FloatArray
from antcourse.files._measured_pattern import FLOOR_DB, MeasuredCut, MeasuredPattern, Sphere
from antcourse.files._text import printable, write_lines
from antcourse.pattern import Cut, Pattern
from antcourse.units import HALF_WAVE_DIPOLE_DBI, power_to_db


def _decibels(power: FloatArray) -> FloatArray:
    return np.maximum(power_to_db(power), FLOOR_DB)


def _cell(text: str) -> str:
    """Quote a heading, and keep a spreadsheet from taking it for a formula."""
    text = printable(text, 200)
    return '"{}{}"'.format("'" if text.startswith(("=", "+", "-", "@")) else "", text.replace('"', '""'))


def write_csv(
    path: str | os.PathLike[str], source: Pattern | Cut | MeasuredPattern, *, step_deg: float = 1.0
) -> None:
    """Write a table that a spreadsheet opens and `read_pattern` reads back.

    A `Pattern` gives θ, φ and the gain in dBi, and a `Cut` its level below the peak, about every `step_deg`.
    What was read from a file keeps its own samples.
    """
    count = 4 * round(
        90
        / single("step_deg", within("step_deg", step_deg, 0.5 if isinstance(source, Pattern) else 0.01, 45))
    )
    circle = np.arange(count) * 360 / count
    if isinstance(source, Pattern):
        theta = circle[: count // (4 if source.above_ground else 2) + 1]
        gain = source.gain_at(np.radians(theta)[:, None], np.radians(circle))
        columns = _sphere_columns(Sphere(theta, circle, _decibels(gain)), "dBi")
    elif isinstance(source, MeasuredPattern) and source._sphere is not None:
        columns = _sphere_columns(source._sphere, source.unit)
    elif isinstance(source, MeasuredPattern | MeasuredCut):
        cuts = source.cuts if isinstance(source, MeasuredPattern) else [source]
        columns = [column for cut in cuts for column in _cut_columns(cut)]
    elif isinstance(source, Cut):
        angles = circle + source.angles_deg[0]
        levels = source.level_db(np.radians(angles))
        name = f"Level, θ={source.theta_deg:g}" if source.theta_deg is not None else "Level"
        name += "" if source.phi_deg is None else f", φ={source.phi_deg:g}"
        columns = _cut_columns(
            MeasuredCut(angles, levels, name=name, phi_deg=source.phi_deg, theta_deg=source.theta_deg)
        )
    else:
        raise ValueError(f"source must be a Pattern, a Cut or a MeasuredPattern, not {type(source).__name__}")
    rows = zip_longest(
        *([f"{value:.12g}" for value in values.tolist()] for _, values in columns), fillvalue=""
    )
    # Without the byte-order mark, Excel garbles anything but ASCII.
    header = ",".join(_cell(name) for name, _ in columns)
    write_lines(path, [header, *map(",".join, rows)], "ascii" if header.isascii() else "utf-8-sig")


def _sphere_columns(sphere: Sphere, unit: str) -> list[tuple[str, FloatArray]]:
    theta, phi = np.meshgrid(sphere.theta_deg, sphere.phi_deg, indexing="ij")
    level = f"{'Gain' if unit == 'dBi' else 'Level'} [{unit}]"
    return [("Theta [deg]", theta.ravel()), ("Phi [deg]", phi.ravel()), (level, sphere.levels_db.ravel())]


def _cut_columns(cut: MeasuredCut) -> list[tuple[str, FloatArray]]:
    angle = "Phi" if cut.theta_deg is not None else "Angle" if cut.phi_deg is None else "Theta"
    return [
        (f"{angle} [deg]", cut.sample_angles_deg),
        (f"{printable(cut.name, 150) or 'Level'} [{cut.unit}]", cut.samples_db),
    ]


def write_msi(
    path: str | os.PathLike[str],
    source: Pattern | MeasuredPattern,
    frequency: float | None = None,
    *,
    name: str = "antenna",
    phi_deg: float = 0.0,
) -> None:
    """Write an MSI (Planet) file: the gain in dBd, and attenuations to 0.01 dB at every degree.

    The horizontal cut is θ = 90°, counted from `phi_deg`, and the vertical cut is the plane of `phi_deg`.
    A `MeasuredPattern` needs a sphere or both cuts, in dBi. `frequency` is in hertz.
    """
    angles, front = np.radians(np.arange(360)), np.radians(single("phi_deg", finite("phi_deg", phi_deg)))
    if isinstance(source, MeasuredPattern):
        frequency = source.frequency if frequency is None else frequency
        if source.unit != "dBi":
            raise ValueError(f"source must be in dBi to give an MSI file its gain, not in {source.unit}")
        source = source.pattern or source
    if isinstance(source, Pattern):
        gain_dbi = source.gain_dbi
        planes = [source.gain_at(np.pi / 2, front + angles), source.gain_at(np.pi / 2 + angles, front)]
    elif isinstance(source, MeasuredPattern):
        whole = [cut for cut in source.cuts if cut.sector_deg is None]
        horizontal = next((cut for cut in whole if cut.theta_deg == 90), None)
        vertical = next((cut for cut in whole if cut.theta_deg is None), None)
        if horizontal is None or vertical is None:
            raise ValueError("source must have a whole horizontal cut and a whole vertical one")
        gain_dbi = source.peak_db
        planes = [horizontal.intensity(front + angles), vertical.intensity(np.pi / 2 + angles)]
    else:
        raise ValueError(f"source must be a Pattern or a MeasuredPattern, not {type(source).__name__}")
    lines = [f"NAME {printable(name)}"]
    if frequency is not None:
        lines.append(f"FREQUENCY {single('frequency', positive('frequency', frequency)) / 1e6:.9g}")
    lines.append(f"GAIN {gain_dbi - HALF_WAVE_DIPOLE_DBI:.2f} dBd")
    for title, gains in zip(("HORIZONTAL", "VERTICAL"), planes, strict=True):
        attenuations = np.minimum(gain_dbi - _decibels(gains), 99.99).round(2) + 0.0
        lines += [f"{title} 360", *(f"{angle} {value:.2f}" for angle, value in enumerate(attenuations))]
    write_lines(path, lines)
