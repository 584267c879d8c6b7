"""The Smith chart."""

from collections.abc import Sequence
from textwrap import fill
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import at_least, phasor, positive, single
from antcourse._results import figures, with_prefix
from antcourse.matching import Network
from antcourse.matching._loads import load_impedance
from antcourse.plots._figure import Picture, legend, panels
from antcourse.plots._pen import Pen
from antcourse.plots._style import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED
from antcourse.units import reflection_coefficient

_LABELLED = (0.2, 0.5, 1, 2, 5)
_FINE = (0.1, 0.3, 0.4, 0.6, 0.8, 1.5, 3, 4, 10)
_CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 241))
_UP_TO_INFINITY = np.tan(np.linspace(0, np.pi / 2 - 1e-4, 120))
_BREAK = [complex(np.nan, np.nan)]
_RINGS = (1.18, 1.35)  # the radii of the scales round the rim
_ADMITTANCE = "#7FC4B0"
_STEP_COLOURS = (RED, ORANGE, PURPLE, GREEN)


def _gamma(z: Any) -> Any:
    return (z - 1) / (z + 1)


def _grid(values: Sequence[float], largest: float = np.inf) -> Any:
    """Return circles of constant real and imaginary part as one broken path, each as far as `largest`."""
    paths = []
    for value in values:
        run = np.minimum((1 + value) * _UP_TO_INFINITY, largest if value < largest else np.inf)
        paths += [value + 1j * np.append(-run[::-1], run), run + 1j * value, run - 1j * value]
    return np.concatenate([part for path in paths for part in (_gamma(path), _BREAK)])


def _path(pen: Pen, ax: Any, points: Any, **style: Any) -> None:
    pen.line(ax, np.real(points), np.imag(points), **style)


def _along_the_rim(at: complex) -> float:
    """Return the angle in degrees at which a label lies between the rings, and is never upside down."""
    return float(np.angle(at, deg=True) % 180 - 90)


def _scale(pen: Pen, ax: Any, radius: float, directions: Any, labels: dict[int, str], ink: str) -> None:
    """Draw a ring with a tick in each direction, and a longer one under each label, by the tick's number."""
    lengths = np.array([0.03 if n in labels else 0.015 for n in range(len(directions))])
    ticks = np.column_stack([radius * directions, (radius + lengths) * directions, _BREAK * len(directions)])
    _path(pen, ax, np.append(ticks, radius * _CIRCLE), color=ink, linewidth=0.6)
    for n, label in labels.items():
        at = (radius + 0.085) * directions[n]
        pen.text(ax, at.real, at.imag, label, color=ink, fontsize=7.5, rotation=_along_the_rim(at))


def dress_smith(
    ax: Any,
    *,
    impedance: bool = True,
    admittance: bool = False,
    wavelengths: bool = True,
    angles: bool = False,
    fine: bool = False,
) -> None:
    """Rule a "sketch" panel as a Smith chart, whose coordinates are the real and imaginary parts of Γ.

    The `impedance` grid is grey and the `admittance` grid green, both normalised. `angles` puts the angle of Γ
    round the rim in purple, and `wavelengths` the distance towards the generator outside that. `fine` adds more
    circles, for a large chart.
    """
    pen, rings = Pen(), _RINGS[: wavelengths + angles]
    reach = rings[-1] + 0.12 if rings else 1.16
    ax.set(xlim=(-reach, reach), ylim=(-reach, reach))
    for shown, turn, colour, ink in (
        (admittance, -1, _ADMITTANCE, GREEN),
        (impedance, 1, "#B5B5B5", "#555555"),
    ):
        if not shown:
            continue
        if fine and (turn == 1 or not impedance):
            _path(pen, ax, turn * _grid(_FINE, 5), color=colour, linewidth=0.35, alpha=0.7, zorder=0.7)
        _path(pen, ax, turn * _grid(_LABELLED), color=colour, linewidth=0.6, zorder=0.8)
        _path(pen, ax, turn * (1 + _CIRCLE) / 2, color=colour, linewidth=1.3, zorder=0.8)
        words: dict[str, Any] = {"color": ink, "fontsize": 7.5, "zorder": 1}
        inside = turn == -1 and impedance  # the rim is taken
        for value in _LABELLED:
            pen.text(
                ax,
                turn * _gamma(value),
                0,
                f"{value:g}",
                offset=(turn, 5 * turn),
                ha="left" if turn > 0 else "right",
                **words,
            )
            for sign in (1, -1) if fine or not inside else ():
                at = turn * _gamma(1j * sign * value) * (0.91 if inside else 1.085)
                label = f"{'+' if sign > 0 else '−'}j{value:g}"
                pen.text(ax, at.real, at.imag, label, rotation=_along_the_rim(at), **words)
    _path(pen, ax, np.concatenate([_CIRCLE, _BREAK, [-1, 1]]), color=GREY, linewidth=0.9, zorder=0.9)
    if angles:
        degrees = np.arange(-170, 181, 10)
        labels = {n: f"{each}°".replace("-", "−") for n, each in enumerate(degrees) if each % 30 == 0}
        _scale(pen, ax, rings[0], np.exp(1j * np.radians(degrees)), labels, PURPLE)
    if wavelengths:
        labels = {n: f"{n / 100:g}" + (" λ" if n == 5 else "") for n in range(0, 50, 5)}
        _scale(pen, ax, rings[-1], -np.exp(-4j * np.pi * np.arange(50) / 100), labels, GREY)


def draw_vswr_circle(pen: Pen, ax: Any, vswr: float, **style: Any) -> None:
    """Draw the circle of one VSWR on a panel from `dress_smith`."""
    radius = _gamma(single("vswr", at_least("vswr", min(vswr, 1e9), 1)))
    _path(pen, ax, radius * _CIRCLE, **{"color": GREY, "linewidth": 1, "linestyle": "--", **style})


def draw_smith_path(pen: Pen, ax: Any, reflections: ArrayLike, *, arrow: bool = False, **style: Any) -> None:
    """Draw a curve of reflection coefficients; with `arrow`, mark its direction half way along."""
    path = np.atleast_1d(phasor("reflections", reflections))
    _path(pen, ax, path, **style)
    travelled = np.cumsum(abs(np.diff(path)))
    if arrow and len(travelled) and travelled[-1] > 0.12:
        n = int(np.searchsorted(travelled, travelled[-1] / 2))
        head = path[n + 1] + 0.06 * np.exp(1j * np.angle(path[n + 1] - path[n])) * np.array(
            [-1 + 0.5j, 0, -1 - 0.5j]
        )
        _path(pen, ax, head, color=style.get("color", BLUE), linewidth=style.get("linewidth", 1.8))


def draw_trace(pen: Pen, ax: Any, network: Network, load: Any, frequency: float, z0: float = 50.0) -> None:
    """Draw a network's path from the load (a square) to its input (a dot).

    The element next to the load is red, and those after it orange, purple and green.
    """
    start = reflection_coefficient(load_impedance(load, frequency), z0)
    paths = network.trace(load, frequency, z0)
    for n, path in enumerate(paths):
        draw_smith_path(pen, ax, path, arrow=True, color=_STEP_COLOURS[n % 4], linewidth=2.2, pin=True)
    end = paths[-1][-1] if paths else start
    pen.dot(ax, start.real, start.imag, marker="s")
    pen.dot(ax, end.real, end.imag)


def smith_chart(
    load: Any = None,
    frequency: ArrayLike | None = None,
    network: Network | None = None,
    *,
    z0: float = 50.0,
    vswr: ArrayLike = 2.0,
    admittance: bool | None = None,
    angles: bool = False,
) -> Picture:
    """Return a Smith chart, normalised to `z0` ohms, with a dashed circle for each `vswr`.

    Parameters
    ----------
    load
        Impedances in ohms, or an antenna.
    frequency
        In hertz. An array gives a curve, with its ends, its middle and its best match marked.
    network
        At one frequency it is traced element by element. Over a sweep, the curve is that of its input.
    admittance
        Whether to add the admittance grid; by default, when a network is traced.
    angles
        Whether to add a scale for the angle of Γ.
    """
    if frequency is None and (network is not None or hasattr(load, "impedance")):
        raise ValueError("frequency must be given with an antenna or a network")
    sweep = positive("frequency", 1.0 if frequency is None else frequency)
    traced = network is not None and sweep.ndim == 0
    figure, (ax, key) = panels("sketch", "sketch", widths=(2.1, 1), size=(760, 520))
    dress_smith(ax, admittance=traced if admittance is None else admittance, angles=angles, fine=True)
    pen, circles = Pen(), np.atleast_1d(at_least("vswr", vswr, 1))
    entries: dict[str, Any] = {}
    if load is not None:
        ohms = load_impedance(load, sweep)
        if network is not None and traced:
            draw_trace(pen, ax, network, ohms, float(sweep), z0)
            entries[f"load, {figures(complex(ohms), 3)} Ω"] = {
                "color": INK,
                "marker": "s",
                "linestyle": "none",
            }
            entries |= {f"{n + 1}. {each}": _STEP_COLOURS[n % 4] for n, each in enumerate(network.reversed())}
            seen = complex(np.round(network.input_impedance(ohms, sweep), 6))
            entries[f"input, {figures(seen, 3)} Ω"] = {"color": INK, "marker": "o", "linestyle": "none"}
        else:
            seen_ohms = np.ravel(ohms if network is None else network.input_impedance(ohms, sweep))
            entries |= _draw_points(pen, ax, seen_ohms, sweep.ravel() if sweep.ndim else None, z0)
    for each in circles:
        draw_vswr_circle(pen, ax, each)
    if len(circles):
        entries[f"VSWR {', '.join(f'{each:g}' for each in circles)}"] = {
            "color": GREY,
            "linestyle": "--",
            "linewidth": 1,
        }
    entries[f"impedance over {z0:g} Ω"] = {"color": "#B5B5B5", "linewidth": 1}
    if traced if admittance is None else admittance:
        entries[f"admittance times {z0:g} Ω"] = {"color": _ADMITTANCE, "linewidth": 1}
    if angles:
        entries["rim: angle of Γ"] = {"color": PURPLE, "linewidth": 0.6, "marker": "|"}
    entries["rim: λ towards the generator"] = {"color": GREY, "linewidth": 0.6, "marker": "|"}
    legend(
        key, {fill(name, 30): style for name, style in entries.items()}, loc="center left", borderaxespad=0
    )
    figure.description = f"A Smith chart: {'; '.join(entries)}"
    return figure


def _draw_points(pen: Pen, ax: Any, ohms: Any, frequencies: Any, z0: float) -> dict[str, Any]:
    gamma, entries = reflection_coefficient(ohms, z0), {}
    marked: Any = range(len(gamma)) if len(gamma) <= 8 else []
    if frequencies is not None and len(gamma) > 1:
        draw_smith_path(pen, ax, gamma, arrow=True)
        marked = sorted({0, len(gamma) // 2, int(abs(gamma).argmin()), len(gamma) - 1})
    elif not marked:
        pen.dot(ax, gamma.real, gamma.imag, color=BLUE, markersize=3)
    for number, n in enumerate(marked, 1):
        pen.dot(ax, gamma[n].real, gamma[n].imag, color=BLUE)
        pen.text(ax, gamma[n].real, gamma[n].imag, str(number), offset=(8, 7), color=BLUE, backed=True)
        where = "" if frequencies is None else f"{with_prefix(frequencies[n], 'Hz', 4)}, "
        entries[f"{number}: {where}{figures(complex(np.round(ohms[n], 6)), 3)} Ω"] = {
            "color": BLUE,
            "marker": "o",
            "linestyle": "none",
        }
    return entries
