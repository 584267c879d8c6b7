"""One sheet of plots for each kind of file that people bring."""

import warnings
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from matplotlib import font_manager
from matplotlib.ticker import MaxNLocator

from antcourse import units
from antcourse._results import figures, with_prefix
from antcourse._types import FloatArray
from antcourse.files import Deck, MeasuredCut, MeasuredLoad, MeasuredPattern
from antcourse.files._any_file import Opened
from antcourse.files._report import Report, analyse
from antcourse.files._text import printable
from antcourse.pattern import Cut, Pattern
from antcourse.plots._cuts import draw_cut, dress_polar, dress_rectangular
from antcourse.plots._figure import DPI, Picture, add_panels, legend
from antcourse.plots._pen import Pen
from antcourse.plots._smith import draw_smith_path, draw_vswr_circle, dress_smith
from antcourse.plots._style import BLUE, GREEN, GREY, INK, ORANGE, SERIES
from antcourse.plots._surface import draw_surface, dress_surface
from antcourse.plots._wires import wire_view
from antcourse.wires import IncidentWave

_WIDTH, _ROW, _HEADING = 1050, 330, 56  # pixels
_MOST_UNKNOWNS_TO_SWEEP = 500


def sheet(opened: Opened, title: str = "") -> Picture:
    """Return a sheet of plots for what `files.read` gave: a deck, a sweep or a pattern."""
    if not isinstance(opened, Opened):
        raise ValueError(f"opened must come from files.read, not be a {type(opened).__name__}")
    return sheet_of(opened, analyse(opened), title)


def sheet_of(opened: Opened, report: Report, title: str) -> Picture:
    if isinstance(opened, MeasuredLoad):
        figure, summary = _of_load(opened)
    elif isinstance(opened, MeasuredPattern):
        figure, summary = _of_pattern(opened, report)
    else:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", units.ModelRangeWarning)  # the report has given them
            figure, summary = _of_deck(opened, report)
    height = figure.size[1]
    figure.text(0.012, 1 - 20 / height, drawable(title, 90), fontsize=13, weight="bold", parse_math=False)
    figure.text(0.012, 1 - 41 / height, summary, fontsize=10, color=INK)
    figure.description = f"A sheet of plots. {summary}"
    return figure


def drawable(text: str, longest: int) -> str:
    """Return a file's own words with "?" for any letter that the font lacks. Draw them with parse_math=False."""
    font = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    return "".join(each if font.get_char_index(ord(each)) else "?" for each in printable(text, longest))


def _laid_out(
    columns: Sequence[str | Sequence[str]],
    widths: Sequence[float] | None = None,
    figure: Picture | None = None,
) -> tuple[Picture, list[Any]]:
    """Return panels as `plots.panels` does, with room for a heading above them."""
    height = _ROW * max(1 if isinstance(column, str) else len(column) for column in columns)
    figure = figure or Picture()
    figure.size = (_WIDTH, height)
    axes = add_panels(figure, columns, widths)
    figure.size, share = (_WIDTH, height + _HEADING), height / (height + _HEADING)
    figure.set_size_inches(_WIDTH / DPI, figure.size[1] / DPI)
    for ax in axes:
        left, bottom, wide, tall = ax.get_position(original=True).bounds
        ax.set_position((left, bottom * share, wide, tall * share))
    return figure, axes


def frequency_axis(ax: Any, frequencies: FloatArray) -> FloatArray:
    unit = with_prefix(max(float(frequencies.max()), 1), "Hz").split()[1]
    scaled = frequencies / 1000.0 ** " kMGT".index(unit[:-2] or " ")
    low, high = (scaled.min(), scaled.max()) if np.ptp(scaled) else (0.95 * scaled[0], 1.05 * scaled[0] or 1)
    ax.set(xlim=(low, high), xlabel=f"frequency ({unit})")
    ax.ticklabel_format(axis="x", useOffset=False)
    ax.locator_params(axis="x", nbins=5)
    return scaled


def _curve(ax: Any, x: FloatArray, y: FloatArray, colour: str = BLUE) -> None:
    ax.plot(x, y, color=colour, linewidth=1.8, marker="o" if len(x) < 12 else "", markersize=4)


def _draw_sweep(load: MeasuredLoad, smith: Any, match: Any, impedance: Any, marked_hz: float) -> None:
    pen, marked = Pen(), int(np.argmin(abs(load.frequencies - marked_hz)))
    dress_smith(smith, wavelengths=False)
    draw_vswr_circle(pen, smith, 2)
    draw_smith_path(pen, smith, load.reflection, arrow=True)
    pen.dot(smith, load.reflection[marked].real, load.reflection[marked].imag, color=GREEN)
    reference = load.z0[marked]
    smith.set_title(f"Against {figures(reference if reference.imag else reference.real, 3)} Ω; VSWR 2 dashed")

    x, levels = frequency_axis(match, load.frequencies), np.maximum(load.s11_db, -60)
    _curve(match, x, levels)
    match.axhline(units.field_to_db(1 / 3), color=GREY, linestyle="--", linewidth=1)
    pen.dot(match, x[marked], levels[marked], color=GREEN, clip_on=False)
    match.set(ylim=(min(-12, 1.08 * levels.min()), max(0.5, levels.max() + 0.5)))
    match.set(ylabel=f"|S{load.port}{load.port}| (dB)", title="Match; VSWR 2 dashed")

    ohms = np.where(np.isfinite(load.impedances), load.impedances, np.nan)
    frequency_axis(impedance, load.frequencies)
    _curve(impedance, x, ohms.real)
    _curve(impedance, x, ohms.imag, ORANGE)
    impedance.axhline(0, color=GREY, linewidth=0.8)
    # An antiresonance would flatten the part that matters.
    reach, (low, high) = 8 * max(abs(np.nan_to_num(ohms[marked])), abs(reference)), impedance.get_ylim()
    impedance.set(ylim=(max(low, -reach), min(high, reach)), ylabel="impedance (Ω)")
    legend(impedance, {"resistance": BLUE, "reactance": ORANGE})


def _of_load(load: MeasuredLoad) -> tuple[Picture, str]:
    figure, (match, impedance, smith) = _laid_out(["plot", "plot", "sketch"], (1.1, 1.1, 0.9))
    _draw_sweep(load, smith, match, impedance, load.best_match_frequency)
    best = f"{load.best_s11_db:.1f} dB at {with_prefix(load.best_match_frequency, 'Hz', 6)}"
    return figure, f"Port {load.port} of {load.ports}. Best match {best} (green)."


def _draw_own_cut(ax: Any, cut: Cut, name: str) -> None:
    dress_polar(ax, azimuth=cut.theta_deg is not None)
    draw_cut(Pen(), ax, cut)
    width = "" if cut.beamwidth_deg is None else f": {cut.beamwidth_deg:.3g}° wide"
    ax.set_title(name + width, parse_math=False)


def _draw_solid(ax: Any, pattern: Pattern) -> None:
    dress_surface(ax)
    draw_surface(Pen(), ax, pattern)
    ax.set_title("The whole pattern, from −30 dB")


def _draw_levels(ax: Any, cuts: Sequence[MeasuredCut], unit: str) -> None:
    """Draw the cuts on the file's own scale, so that they can be compared with each other."""
    top, first = max(cut.peak_db for cut in cuts), cuts[0]
    dress_rectangular(ax)
    start, stop = -180.0, 180.0
    if first.sector_deg is not None and all(cut.sector_deg for cut in cuts):
        start = min(cut.sector_deg[0] for cut in cuts if cut.sector_deg)
        stop = max(cut.sector_deg[1] for cut in cuts if cut.sector_deg)
        ax.xaxis.set_major_locator(MaxNLocator(12, steps=[1, 1.5, 3, 5, 10]))
    styles = {}
    for n, cut in enumerate(cuts):
        angles, order = np.unique((cut.sample_angles_deg - start) % 360 + start, return_index=True)
        levels = cut.samples_db[order]
        if cut.sector_deg is None:
            angles = np.concatenate([angles[-1:] - 360, angles, angles[:1] + 360])
            levels = np.concatenate([levels[-1:], levels, levels[:1]])
        elif (gap := int(np.searchsorted(angles, (cut.sector_deg[0] - start) % 360 + start - 1e-6))) > 0:
            angles, levels = np.insert(angles, gap, np.nan), np.insert(levels, gap, np.nan)
        ax.plot(
            angles,
            levels,
            color=SERIES[n],
            linewidth=1.5,
            marker="o" if len(angles) < 50 else "",
            markersize=3,
        )
        styles[f"({n + 1}) {drawable(cut.name, 100 // len(cuts))}"] = SERIES[n]
    lowest = min(float(cut.samples_db.min()) for cut in cuts)
    bottom = min(max(lowest - 1, min(cut.peak_db for cut in cuts) - 45), top - 10)
    ax.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    ax.set(xlim=(start, stop), ylim=(bottom, top + 2), xlabel="angle (degrees)", ylabel=f"level ({unit})")
    legend(ax, styles)
    for text in ax.get_legend().get_texts():
        text.set_parse_math(False)


def _of_pattern(found: MeasuredPattern, report: Report) -> tuple[Picture, str]:
    shown = found.cuts[:3]
    kinds = ["polar"] * len(shown) + ["sketch"] * (found.pattern is not None)
    if len(kinds) == 1:
        figure, (*upper, lower) = _laid_out(["polar", "plot"], (1, 1.8))
    else:
        figure, axes = _laid_out([(kind, "plot") for kind in kinds])
        upper, lower = axes[::2], axes[1]
        lower.set_position(lower.get_position().union([ax.get_position() for ax in axes[1::2]]))
        for ax in axes[3::2]:
            ax.remove()
    for n, (ax, cut) in enumerate(zip(upper, shown, strict=False)):
        dress_polar(ax, azimuth=cut.theta_deg is not None)
        draw_cut(Pen(), ax, cut, color=SERIES[n])
        if cut.theta_deg is None and cut.phi_deg is None:  # the file does not say that its angle is θ
            ax.set_thetagrids(
                range(0, 360, 30), ["0°", *(each.get_text() for each in ax.get_xticklabels()[1:])]
            )
        width = "" if cut.beamwidth_deg is None else f": {cut.beamwidth_deg:.3g}° wide"
        ax.set_title(drawable(cut.name, 32) + width, parse_math=False)
    if found.pattern is not None:
        _draw_solid(upper[-1], found.pattern)
    _draw_levels(lower, found.cuts[: len(SERIES)], found.unit)
    summary = f"Peak {found.peak_db:.2f} {found.unit}"
    summary += f" at {with_prefix(found.frequency, 'Hz', 6)}" if found.frequency else ""
    if report["directivity_dbi"] is not None:
        summary += f"; directivity {report['directivity_dbi']:.2f} dBi"
    summary += ". Each polar cut is in dB below its own peak, with half-power points in red."
    return figure, summary + (f" The file has {len(found.cuts)} cuts." if found.cuts[3:] else "")


def _of_deck(deck: Deck, report: Report) -> tuple[Picture, str]:
    model, frequencies = deck.antenna, np.array(report["frequencies_hz"])
    case = f" Case 1 of {len(deck.cases)}." if deck.cases[1:] else ""
    if isinstance(model.sources[0], IncidentWave):
        figure, (ax,) = _beside_wires(deck, frequencies[0], ["map", "plot"])
        _curve(
            ax,
            frequency_axis(ax, np.sort(frequencies)),
            np.array(report["radar_cross_section_m2"])[np.argsort(frequencies)],
        )
        ax.set(ylabel="radar cross section (m²)")
        return figure, f"Current induced by a plane wave at {with_prefix(frequencies[0], 'Hz', 6)}.{case}"
    ohms = [
        complex(np.inf if real is None else real, imag or 0) for (real, imag), *_ in report["impedances_ohm"]
    ]
    load = MeasuredLoad.from_impedances(frequencies, ohms)
    frequency = load.best_match_frequency
    figure, (smith, elevation, match, azimuth, impedance) = _beside_wires(
        deck, frequency, [("map", "sketch"), ("polar", "plot"), ("polar", "plot")]
    )
    pattern, sweep = model.pattern(frequency), ""
    theta, phi = pattern.peak_deg
    _draw_own_cut(elevation, pattern.cut(phi_deg=phi), f"φ = {phi:.4g}°")
    if min(theta, 180 - theta) < 5:
        _draw_own_cut(azimuth, pattern.cut(phi_deg=(phi + 90) % 360), f"φ = {(phi + 90) % 360:.4g}°")
    else:
        _draw_own_cut(azimuth, pattern.cut(theta_deg=theta), f"θ = {theta:.4g}°")
    there = load.impedances[np.argmin(abs(load.reflection))]
    if len(frequencies) == 1 and report["unknowns"][0] <= _MOST_UNKNOWNS_TO_SWEEP:
        band = frequency * np.linspace(0.95, 1.05, 41)
        with suppress(ValueError):  # a model may be at the end of its range already
            load = MeasuredLoad.from_impedances(band, model.impedance(band).reshape(41, -1)[:, 0])
            sweep = " The sweep is ±5 % round it."
    _draw_sweep(load, smith, match, impedance, frequency)
    feed = "the first feed" if model.sources[1:] else "the feed"
    at = with_prefix(frequency, "Hz", 6)
    return (
        figure,
        f"At {at} (green): gain {pattern.gain_dbi:.2f} dBi, {figures(complex(there), 3)} Ω at {feed}.{sweep}{case}",
    )


def _beside_wires(
    deck: Deck, frequency: float, columns: Sequence[str | Sequence[str]]
) -> tuple[Picture, list[Any]]:
    """Grow the usual drawing of the wires into a sheet, of which it is the first panel."""
    figure = wire_view(deck.antenna, frequency)
    (wires,) = figure.axes
    _, (place, *others) = _laid_out(columns, None, figure)
    left, bottom, wide, tall = place.get_position(original=True).bounds
    wires.set_position((left + 0.015, bottom, wide - 0.015, tall))
    place.remove()
    return figure, others
