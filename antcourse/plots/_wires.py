"""Wire models, with their currents and feeds."""

from typing import Any

import numpy as np

from antcourse._results import figures
from antcourse._types import FloatArray
from antcourse.plots import sketch
from antcourse.plots._figure import Picture, legend, panels
from antcourse.plots._pen import Pen
from antcourse.plots._style import BLUE, GREEN, GREY, INK, PURPLE, RED
from antcourse.wires import IncidentWave, Load, Model, Solution
from antcourse.wires._parts import as_gap

_VIEWS = {"xz": np.eye(3)[[0, 2]], "yz": np.eye(3)[[1, 2]], "xy": np.eye(3)[:2], "oblique": sketch.VIEW[:2]}
_FEED: dict[str, Any] = {"color": GREEN, "marker": "o", "markersize": 8, "markeredgecolor": "white"}
_LOAD: dict[str, Any] = {"color": PURPLE, "marker": "s", "markersize": 6}
_LINE: dict[str, Any] = {"color": BLUE, "linestyle": "--", "linewidth": 1.1}
_GAP = np.array([complex(np.nan, np.nan)])


def _on_page(points: Any, view: str) -> Any:
    """Return page coordinates as complex numbers."""
    if view not in _VIEWS:
        raise ValueError(f"view must be one of {', '.join(map(repr, _VIEWS))}, not {view!r}")
    return np.reshape(points, (-1, 3)) @ (_VIEWS[view][0] + 1j * _VIEWS[view][1])


def _draw(pen: Pen, ax: Any, paths: list[Any], **style: Any) -> None:
    joined = np.concatenate([part for path in paths for part in (path, _GAP)] or [_GAP])
    pen.line(ax, joined.real, joined.imag, **style)


def draw_wires(
    pen: Pen,
    ax: Any,
    model: Model,
    solution: Solution | None = None,
    *,
    view: str = "oblique",
    height: float | None = None,
) -> None:
    """Draw wires in black, feeds in green, loads in purple and lines in blue, on a panel with equal scales.

    With a `solution`, a red curve stands off each wire by the size of its current: by `height` metres
    where that is largest. `view` is "xz", "yz", "xy" or "oblique".
    """
    paths = [_on_page(wire.points, view) for wire in model.wires]
    _draw(pen, ax, paths, color=INK, linewidth=2 if len(paths) < 60 else 0.9, zorder=2.5)
    if solution is not None:
        currents = [solution.current_on(n) for n in range(len(paths))]
        largest = max(abs(each.current).max() for each in currents) or 1
        height = _usual_height(model) if height is None else height
        traces = [_on_page(each.points, view) for each in currents]
        normals = [np.exp(1j * np.angle(_tangents(path))) * -1j for path in traces]
        # Stand the curve on the outside of a loop, whichever way round it was drawn.
        spread = np.concatenate(traces) - np.concatenate(traces).mean()
        inward = (np.concatenate(normals).conj() * spread).real.sum() < -0.2 * abs(spread).sum()
        curves, shading = [], []
        for each, path, normal in zip(currents, traces, normals, strict=True):
            curves.append(path + (-1 if inward else 1) * normal * height * abs(each.current) / largest)
            shading += [
                paths[0][:1],
                path,
                curves[-1][::-1],
                path[:1],
            ]  # one polygon, joined by lines of no area
        outline = np.concatenate(shading)
        pen.fill(ax, outline.real, outline.imag, color=RED, alpha=0.13)
        _draw(pen, ax, curves, color=RED, linewidth=1.3 if len(paths) < 60 else 0.8, pin=True)

    def positions(gaps: Any) -> Any:
        return _on_page([as_gap(gap).position for gap in gaps], view)

    _draw(pen, ax, [positions([each.first, each.second]) for each in model.networks], **_LINE)
    loads = positions(each.at for each in model.loads if isinstance(each, Load))
    pen.dot(ax, loads.real, loads.imag, **_LOAD)
    feeds = positions(each.at for each in model.sources if not isinstance(each, IncidentWave))
    pen.dot(ax, feeds.real, feeds.imag, **_FEED)


def _tangents(path: Any) -> Any:
    tangents = np.gradient(path)
    if abs(path[0] - path[-1]) < 1e-6 * abs(tangents[0]):  # a closed loop has no ends
        tangents[[0, -1]] = tangents[0] + tangents[-1]
    return tangents


def _usual_height(model: Model) -> float:
    size = np.ptp(np.concatenate([wire.points for wire in model.wires]), axis=0).max()
    longest = max(model.wires, key=lambda wire: wire.length)
    coiled = max(1, longest.length / size / 2.5)  # the turns of a helix leave less room
    return float(min(0.13 * size / coiled, 0.3 * longest.length))


def frame_wires(ax: Any, model: Model, view: str = "oblique") -> None:
    """Set a panel's limits to a square that holds the wires and the curves of their current."""
    seen = _on_page(np.concatenate([wire.points for wire in model.wires]), view)
    reach = (max(np.ptp(seen.real), np.ptp(seen.imag)) / 2 + 1.1 * _usual_height(model)) * np.array([-1, 1])
    ax.set(
        xlim=(seen.real.min() + seen.real.max()) / 2 + reach,
        ylim=(seen.imag.min() + seen.imag.max()) / 2 + reach,
    )


def _flat_view(points: FloatArray, over_ground: bool) -> str:
    flat = np.ptp(points, axis=0) <= 1e-6 * np.ptp(points)
    planes = [view for view, normal in (("xz", 1), ("yz", 0), ("xy", 2)) if flat[normal]]
    return next((view for view in planes if not (over_ground and view == "xy")), "oblique")


def wire_view(model: Model, frequency: float | None = None, *, view: str | None = None) -> Picture:
    """Return a drawing of a wire model to scale, with its feeds marked; and its current, at a `frequency` in hertz.

    `view` is "xz", "yz", "xy" or "oblique". By default a flat antenna is seen face on.
    """
    if not isinstance(model, Model):
        raise ValueError(
            f"model must be a wires.Model, such as Dipole.wires() gives, not {type(model).__name__}"
        )
    points = np.concatenate([wire.points for wire in model.wires])
    view = view or _flat_view(points, model.ground is not None)
    low, high, margin = points.min(axis=0), points.max(axis=0), 1.35 * _usual_height(model)
    floor = np.array([[low[0] - margin, high[0] + margin], [low[1] - margin, high[1] + margin]])
    corners = _on_page(np.column_stack([floor[0, [0, 1, 1, 0]], floor[1, [0, 0, 1, 1]], np.zeros(4)]), view)
    seen = np.append(_on_page(points, view), corners if model.ground is not None else [])
    width, tall = np.ptp(seen.real) + 2 * margin, np.ptp(seen.imag) + 2 * margin
    width, tall = max(width, tall), max(tall, 0.3 * width)
    centre = complex(seen.real.min() + seen.real.max(), seen.imag.min() + seen.imag.max()) / 2

    figure, (ax,) = panels(
        "sketch" if view == "oblique" else "map", size=(720, 400 if tall > 0.45 * width else 300)
    )
    ax.set(xlim=centre.real + width * np.array([-0.5, 0.5]), ylim=centre.imag + tall * np.array([-0.5, 0.5]))
    pen, solution = Pen(), None if frequency is None else model.solve(frequency)
    if view == "oblique":
        _draw_compass(pen, ax, centre - complex(0.6 * width, 0.3 * tall), 0.12 * width)
    else:
        ax.set(xlabel=f"{view[0]} (m)", ylabel=f"{view[1]} (m)")
    if model.ground is not None:
        if view in ("xz", "yz"):
            corners = centre.real + np.array([-1, 1, 1, -1]) * width - 1j * np.array([0, 0, 1, 1]) * tall
        pen.fill(ax, corners.real, corners.imag, color=GREY, alpha=0.2)
    draw_wires(pen, ax, model, solution, view=view)

    entries: dict[str, Any] = {}
    if solution is not None:
        entries[f"current, up to {figures(1e3 * abs(solution.currents).max(), 3)} mA"] = RED
    for name, style, present in (
        (
            "feed",
            _FEED | {"linestyle": "none"},
            any(not isinstance(each, IncidentWave) for each in model.sources),
        ),
        ("load", _LOAD | {"linestyle": "none"}, any(isinstance(each, Load) for each in model.loads)),
        ("line or network", _LINE, model.networks),
    ):
        entries |= {name: style} if present else {}
    if entries:
        legend(ax, entries)
    figure.description = f"A drawing of {model!r}" + ("" if solution is None else " with its current")
    return figure


def _draw_compass(pen: Pen, ax: Any, origin: complex, about: float) -> None:
    """Draw the three axes, each a round number of metres long."""
    length = float(f"{about:.1g}")
    for name, tip in zip("xyz", origin + _on_page(length * np.eye(3), "oblique"), strict=True):
        sketch.vector(
            pen,
            ax,
            (origin.real, origin.imag),
            (tip.real, tip.imag),
            name,
            color=GREY,
            linewidth=0.9,
            clip_on=False,
        )
    pen.text(ax, origin.real, origin.imag, f"each {length:g} m", offset=(8, -32), color=GREY)
