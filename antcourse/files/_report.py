"""What `antcourse analyse` and the notebook's file opener say about a file."""

import math
import os
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from antcourse._results import figures, with_prefix
from antcourse.files import _nec_report
from antcourse.files._any_file import Opened, kind_of, read
from antcourse.files._measured_load import MeasuredLoad
from antcourse.files._measured_pattern import MeasuredPattern
from antcourse.files._nec_report import Report, aligned, finite_or_none
from antcourse.files._text import printable

_MOST_WARNINGS = 20


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """Give a list that, when the block ends, holds its warnings as lines of plain text."""
    messages: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        try:
            yield messages
        finally:
            # A sweep repeats a warning with other numbers in it. The first of each kind will do.
            kinds: dict[str, str] = {}
            for each in caught:
                kinds.setdefault(
                    re.sub(r"[\d.]+ times", "", str(each.message)), printable(str(each.message), 600)
                )
            messages += list(kinds.values())[:_MOST_WARNINGS]
            if len(kinds) > _MOST_WARNINGS:
                messages.append(f"there are {len(kinds) - _MOST_WARNINGS} more warnings")


def examine(
    path: str | os.PathLike[str],
    frequencies: list[float] | None = None,
    kind: str | None = None,
    **options: Any,
) -> tuple[Opened, Report]:
    """Read a file and report on it in plain lists and numbers."""
    kind = kind or kind_of(path)
    if kind == "pattern" and frequencies:
        if len(frequencies) > 1:
            raise ValueError("a pattern file is read at one frequency at a time")
        options["frequency"] = frequencies[0]
    opened = read(path, kind=kind, **options)
    return opened, analyse(opened, frequencies)


def analyse(opened: Opened, frequencies: list[float] | None = None) -> Report:
    if isinstance(opened, MeasuredLoad):
        return _of_load(opened, frequencies or [])
    if isinstance(opened, MeasuredPattern):
        return _of_pattern(opened)
    return {"kind": "deck"} | _nec_report.analyse(opened, frequencies)


def as_text(opened: Opened, report: Report) -> str:
    if isinstance(opened, MeasuredLoad):
        lines = _load_lines(opened, report)
    elif isinstance(opened, MeasuredPattern):
        lines = _pattern_lines(report)
    else:
        return _nec_report.as_text(opened, report)
    notes = [f"  {printable(note, 600)}" for note in opened.assumed]
    return "\n".join(lines + (["", "How it was read:", *notes] if notes else []))


def _pairs(ohms: Any) -> list[list[float | None]]:
    return [[finite_or_none(z.real), finite_or_none(z.imag)] for z in np.atleast_1d(ohms).tolist()]


def _of_load(load: MeasuredLoad, asked: list[float]) -> Report:
    best = int(np.argmin(abs(load.reflection)))
    report = {
        "kind": "touchstone",
        "port": load.port,
        "ports": load.ports,
        "frequencies_hz": load.frequencies.tolist(),
        "best_match_hz": load.best_match_frequency,
        "best_s11_db": finite_or_none(load.best_s11_db),
        "best_impedance_ohm": _pairs(load.impedances[best])[0],
        "reference_ohm": _pairs(load.z0[best])[0],
        "vswr_2_band_hz": load.band_edges(),
        "resonances_hz": load.resonant_frequencies.tolist(),
        "s11_db": [finite_or_none(level) for level in load.s11_db.tolist()],
        "impedances_ohm": [[pair] for pair in _pairs(load.impedances)],
        "assumed": list(load.assumed),
    }
    if asked:
        report |= {"asked_hz": asked, "asked_impedances_ohm": _pairs(load.impedance(asked))}
    return report


def _hertz(frequency: float) -> str:
    return with_prefix(frequency, "Hz", 6)


def _ohms(pair: list[float | None]) -> str:
    real, imag = pair
    return "an open circuit" if real is None else f"{figures(complex(real, imag) if imag else real)} ohm"


def _load_lines(load: MeasuredLoad, report: Report) -> list[str]:
    count, size = len(load.frequencies), float(abs(load.reflection).min())
    vswr = f", VSWR {figures((1 + size) / (1 - size), 3)}" if size < 1 else ""
    band, resonances = report["vswr_2_band_hz"], report["resonances_hz"]
    if band is None:
        width = "nowhere"
    else:
        low = "the start of the sweep" if band[0] is None else _hertz(band[0])
        width = f"from {low} to {'the end of the sweep' if band[1] is None else _hertz(band[1])}"
        if None not in band and sum(band):
            width += f" ({with_prefix(band[1] - band[0], 'Hz')}, {figures(200 * (band[1] - band[0]) / sum(band), 3)} %)"
    nearest = sorted(sorted(resonances, key=lambda each: abs(each - load.best_match_frequency))[:3])
    rows = {
        "Best match": f"{load.best_s11_db:.2f} dB at {_hertz(load.best_match_frequency)}{vswr}",
        "Impedance there": f"{_ohms(report['best_impedance_ohm'])}, against {_ohms(report['reference_ohm'])}",
        "VSWR below 2": width,
        "Zero reactance": (", ".join(map(_hertz, nearest)) or "nowhere")
        + (f" and {len(resonances) - 3} more" if resonances[3:] else ""),
    }
    for frequency, pair in zip(
        report.get("asked_hz", []), report.get("asked_impedances_ohm", []), strict=True
    ):
        rows[f"At {_hertz(frequency)}"] = _ohms(pair)
    span = " to ".join(dict.fromkeys(map(_hertz, load.frequencies[[0, -1]])))
    heading = f"Touchstone file, port {load.port} of {load.ports}: {count} point{'s' * (count > 1)}, {span}"
    return [heading, "", *(f"{name:17s} {text}" for name, text in rows.items())]


def _of_pattern(found: MeasuredPattern) -> Report:
    names = (
        "name",
        "unit",
        "peak_db",
        "peak_deg",
        "beamwidth_deg",
        "sidelobe_level_db",
        "front_to_back_db",
        "sector_deg",
    )
    return {
        "kind": "pattern",
        "peak_db": found.peak_db,
        "unit": found.unit,
        "peak_deg": found.peak_deg,
        "beamwidth_deg": found.beamwidth_deg,
        "directivity_dbi": None if found.pattern is None else found.pattern.directivity_dbi,
        "frequency_hz": found.frequency,
        "cuts": [{name: getattr(cut, name) for name in names} for cut in found.cuts],
        "assumed": list(found.assumed),
    }


def _pattern_lines(report: Report) -> list[str]:
    peak = report["peak_deg"]
    where = "theta {:g}, phi {:g} deg".format(*peak) if isinstance(peak, tuple) else f"{peak:g} deg"
    at = f" at {_hertz(report['frequency_hz'])}" if report["frequency_hz"] else ""
    lines = [f"Pattern{at}: peak {report['peak_db']:.2f} {report['unit']} towards {where}"]
    if report["directivity_dbi"] is not None:
        lines.append(f"Directivity, summed over the samples: {report['directivity_dbi']:.2f} dBi")
    rows = [["cut", "peak", "at (deg)", "beamwidth (deg)", "sidelobe (dB)", "front/back (dB)"]]
    for cut in report["cuts"]:
        numbers = (
            cut[name] for name in ("peak_deg", "beamwidth_deg", "sidelobe_level_db", "front_to_back_db")
        )
        shown = ("-" if value is None or not math.isfinite(value) else f"{value:.1f}" for value in numbers)
        rows.append([printable(cut["name"], 44), f"{cut['peak_db']:.2f} {cut['unit']}", *shown])
    return [*lines, "", *aligned(rows)]
