"""What `antcourse analyse` says about a NEC deck."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from antcourse import units
from antcourse._results import figures
from antcourse._types import FloatArray
from antcourse.files._nec_reader import Deck
from antcourse.files._text import printable
from antcourse.wires import IncidentWave, Model, Solution
from antcourse.wires._progress import progress

Report = dict[str, Any]


def analyse(deck: Deck, frequencies: list[float] | None = None) -> Report:
    """Return plain lists with an entry for each frequency. Any further cases are under "other_cases"."""
    first, *others = (
        _of_case(case.antenna, np.array(frequencies or case.frequencies)) for case in deck.cases
    )
    return first | ({"other_cases": others} if others else {})


def _of_case(model: Model, frequencies: FloatArray) -> Report:
    model._require_drive(waves_count=True)
    model._warn(frequencies)  # once for the whole band
    rows = []
    with progress(len(frequencies), "frequencies") as advance:
        for frequency in frequencies.tolist():
            rows.append(_row(model._solve(frequency), model.sources[0]))
            advance(1)
    return {name: [row[name] for row in rows] for name in rows[0]}


def _row(solution: Solution, source: object) -> Report:
    row = {
        "frequencies_hz": solution.frequency,
        "unknowns": solution.unknowns,
        "impedances_ohm": [
            [finite_or_none(z.real), finite_or_none(z.imag)] for z in solution.impedances.tolist()
        ],
    }
    if isinstance(source, IncidentWave):
        return row | {
            "peak_gain_dbi": None,
            "incidence_deg": np.degrees([source.theta, source.phi]).round(9).tolist(),
            "radar_cross_section_m2": float(solution.radar_cross_section()),
        }
    pattern = solution.pattern
    return row | {
        "peak_gain_dbi": pattern.gain_dbi,
        "peak_deg": list(pattern.peak_deg),
        "polarisation": pattern.polarisation().sense,
        "efficiency": solution.efficiency,
    }


def finite_or_none(value: float) -> float | None:
    return value if math.isfinite(value) else None


def as_text(deck: Deck, report: Report) -> str:
    title = printable(deck.comments.partition("\n")[0], 200)
    lines = [title] if title else []
    for number, (case, part) in enumerate(
        zip(deck.cases, [report, *report.get("other_cases", [])], strict=True), 1
    ):
        heading = f"{repr(case.antenna)[len('Model(') : -1]}; {max(part['unknowns'])} unknowns"
        lines += [f"\nCase {number}: {heading}" if len(deck.cases) > 1 else heading, ""]
        lines += aligned(list(_table(part)))
    return "\n".join(lines)


def aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(len(row[n]) for row in rows) for n in range(len(rows[0]))]
    return ["  ".join(map(str.rjust, row, widths)).rstrip() for row in rows]


def _table(report: Report) -> Iterator[list[str]]:
    if "radar_cross_section_m2" in report:
        yield ["MHz", "theta", "phi", "radar cross section (m2)"]
        for n, frequency in enumerate(report["frequencies_hz"]):
            angles = (f"{angle:.1f}" for angle in report["incidence_deg"][n])
            yield [
                figures(frequency / 1e6, 7),
                *angles,
                figures(round(report["radar_cross_section_m2"][n], 30)),
            ]
        return
    yield ["MHz", "impedance (ohm)", "VSWR (50)", "gain (dBi)", "theta", "phi", "polarisation", "efficiency"]
    for n, frequency in enumerate(report["frequencies_hz"]):
        pattern = [
            f"{report['peak_gain_dbi'][n]:.2f}",
            *(f"{angle:.1f}" for angle in report["peak_deg"][n]),
            report["polarisation"][n],
            f"{figures(100 * report['efficiency'][n], 3)} %",
        ]
        for source, (real, imag) in enumerate(report["impedances_ohm"][n]):
            z = complex(np.inf if real is None else real, imag or 0)
            vswr = (
                figures(float(units.vswr(units.reflection_coefficient(z))), 3) if 0 < z.real < np.inf else "-"
            )
            yield (
                [figures(frequency / 1e6, 7), figures(z), vswr, *pattern]
                if not source
                else ["", figures(z), vswr, *[""] * 5]
            )
