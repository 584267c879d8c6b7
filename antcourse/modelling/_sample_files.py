"""Files to practise on. They are computed, with the faults of a real bench added, and say so in their first line."""

import tempfile
from functools import cache
from pathlib import Path

import numpy as np

from antcourse import files
from antcourse._types import ComplexArray
from antcourse.antennas import Yagi
from antcourse.dipoles import Dipole
from antcourse.files._text import write_lines
from antcourse.matching import Line

SAMPLE_FILES = {
    "dipole.s1p": "a dipole for 145 MHz, seen through its cable",
    "open_cable.s1p": "that cable, with its far end open",
    "bare_dipole.s1p": "the dipole with no cable",
    "yagi.csv": "the E and H planes of a five-element Yagi on a turntable",
    "yagi.msi": "that Yagi as a maker would publish it",
    "yagi_sphere.csv": "that Yagi's whole pattern, as a simulator would export it",
}

_LABEL = "Computed by antcourse, not measured"
_HERTZ = np.linspace(130e6, 160e6, 301)
_CABLE = Line(50, 12.4, velocity_factor=0.66, loss_db_per_m=2.2 / 12.4)
_FEED_FARADS = 1e-12
_YAGI_HERTZ = 435e6


@cache
def _folder() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="antcourse-samples-")


def sample_file(name: str) -> Path:
    """Return the path of one of `SAMPLE_FILES`. It is computed on first use, and lasts until Python stops."""
    if name not in SAMPLE_FILES:
        raise ValueError(f"name must be one of {', '.join(SAMPLE_FILES)}, not {name!r}")
    path, label = Path(_folder().name, name), f"{_LABEL}: {SAMPLE_FILES[name]}"
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        (_write_sweep if name.endswith(".s1p") else _write_pattern)(path, label)
    return path


def _noise(count: int) -> ComplexArray:
    """Return phasors of size 1 that look random, and are the same on every version of NumPy."""
    return np.exp(2j * np.pi * (np.arange(count) ** 3 * 7919 % 10007) / 10007)


def _write_sweep(path: Path, label: str) -> None:
    ohms = 1 / (1 / Dipole(1.023, 1e-3).wires().impedance(_HERTZ) + 2j * np.pi * _HERTZ * _FEED_FARADS)
    if path.name != "bare_dipole.s1p":
        ohms = _CABLE.input_impedance(np.inf if path.name == "open_cable.s1p" else ohms, _HERTZ)
    clean = files.MeasuredLoad.from_impedances(_HERTZ, ohms)
    reflection = (clean.reflection + 1e-3 * _noise(len(_HERTZ))).round(6)
    files.write_touchstone(path, files.MeasuredLoad(_HERTZ, reflection, clean.z0), comments=label)


def _write_pattern(path: Path, label: str) -> None:
    pattern = Yagi.with_elements(_YAGI_HERTZ, 5, radius=2e-3).pattern(_YAGI_HERTZ)
    if path.name == "yagi.msi":
        files.write_msi(path, pattern, _YAGI_HERTZ, name=label)
    elif path.name == "yagi_sphere.csv":
        files.write_csv(path, pattern, step_deg=5)
        write_lines(path, [f"# {label}", *path.read_text(encoding="utf-8").splitlines()])
    else:
        dial = np.arange(0, 360, 3)
        angles, columns = np.radians(dial - 12.0), []  # the dial's zero is 12° from the boom
        for direction in (lambda a: (np.pi / 2 + a, 0.0), lambda a: (np.pi / 2, a)):
            # The direct wave, and an echo at −30 dB from a wall 70° to one side.
            direct, echo = (sum(pattern.field(*direction(angles - turn))) for turn in (0, np.radians(70)))
            received = abs(direct + 10**-1.5 * echo) ** 2
            floor = 10**-2.8 * (1 + 0.25 * _noise(len(dial)).real)
            columns.append(10 * np.log10(received / np.max(received) + floor) - 42)
        rows = (f"{angle},{e:.1f},{h:.1f}" for angle, e, h in zip(dial, *columns, strict=True))
        write_lines(path, [f"# {label}", "Angle (deg),E plane (dBm),H plane (dBm)", *rows])
