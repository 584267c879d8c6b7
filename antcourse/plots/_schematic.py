"""Circuit diagrams of networks and splitters, with schemdraw's symbols."""

from functools import cache
from typing import Any

import numpy as np

from antcourse._results import figures
from antcourse.matching import AnyLine, Network, Series, Splitter, Stub
from antcourse.plots._figure import Picture, panels
from antcourse.plots._pen import Pen
from antcourse.plots._style import GREY, INK

_PITCH, _DROP = 3.0, 2.6  # the room for one element along the path, and across it
_RUNG = 2.7  # between the parts that bridge a splitter, with room for a value
_BREAK = complex(np.nan, np.nan)


@cache
def _symbol(kind: str) -> Any:
    """Return a symbol's strokes as one broken path about the origin, to lie along a wire on the real axis.

    Taking only the outline from schemdraw lets a lab redraw a whole circuit as a single line.
    """
    from schemdraw import elements, segments  # slow to import

    if kind == "line":  # a cylinder, since a box would read as a resistor
        turn = np.linspace(np.pi / 2, 5 * np.pi / 2, 25)
        end = 0.12 * np.cos(turn) + 0.22j * np.sin(turn)
        return np.array([*(end + 0.78), *(end[:13] - 0.78), 0.78 - 0.22j, _BREAK, 0.78, 0.9])
    element = {
        "Resistor": elements.ResistorIEEE,
        "Capacitor": elements.Capacitor,
        "Inductor": elements.Inductor2,
    }[kind]()
    strokes = [
        np.array(each.path, float) @ [1, 1j]
        for each in element.segments
        if isinstance(each, segments.Segment)
    ]
    path = np.concatenate([np.append(stroke, _BREAK) for stroke in strokes])[:-1]
    return 1.15 * (path - (np.nanmin(path.real) + np.nanmax(path.real)) / 2)


class _Sheet:
    """Collects the strokes, joints and labels of a diagram. Points are complex numbers."""

    def __init__(self) -> None:
        self.strokes: list[Any] = []
        self.joints: list[complex] = []
        self.ports: list[complex] = []
        self.labels: list[tuple[complex, str, dict[str, Any]]] = []

    def wire(self, *points: complex) -> None:
        self.strokes += [*points, _BREAK]

    def label(self, at: complex, text: str, **style: Any) -> None:
        self.labels.append((at, text, style))

    def between(self, thing: Any, start: complex, end: complex) -> None:
        symbol = _symbol("line" if isinstance(thing, AnyLine | Stub) else type(thing).__name__)
        middle, heading = (start + end) / 2, (end - start) / abs(end - start)
        self.wire(start, middle + heading * np.nanmin(symbol.real))
        self.wire(*(middle + heading * symbol))
        self.wire(middle + heading * np.nanmax(symbol.real), end)

    def earth(self, at: complex, down: complex) -> None:
        for step, half in enumerate((0.32, 0.2, 0.08)):
            self.wire(at + 0.13 * step * down - half, at + 0.13 * step * down + half)

    def ladder(self, network: Network, at: complex, notes: list[str], down: complex = -1j) -> complex:
        """Draw a network from left to right, and return where it ends."""
        for element, note in zip(network, notes or [""] * len(network), strict=True):
            thing = element if isinstance(element, AnyLine) else element.part
            text = "\n".join(filter(None, [*str(thing).split(", "), note]))
            if isinstance(element, AnyLine | Series):
                self.between(thing, at, at + _PITCH)
                self.label(at + _PITCH / 2 - 0.5 * down, text, va="bottom" if down == -1j else "top")
            else:
                top = at + 0.5
                self.wire(at, at + _PITCH)
                self.joints.append(top)
                self.between(thing, top, top + _DROP * down)
                if not (isinstance(thing, Stub) and thing.ending == "open"):
                    self.earth(top + _DROP * down, down)
                self.label(top + _DROP * down / 2 + 0.6, text.replace(" stub", ""), ha="left")
            at += _PITCH
        return at

    def port(self, at: complex, name: str, side: int) -> None:
        self.ports.append(at)
        self.label(at + 0.3 * side, name, ha="left" if side > 0 else "right", color=GREY)


def _of_network(network: Network, load: str, source: str, notes: list[str]) -> _Sheet:
    sheet = _Sheet()
    end = sheet.ladder(network, 0, notes) if len(network) else _PITCH
    sheet.wire(*((-0.5, 0) if len(network) else (-0.5, end)))
    sheet.port(-0.5, source, -1)
    sheet.port(end, load, 1)
    return sheet


def _of_splitter(splitter: Splitter) -> _Sheet:
    sheet = _Sheet()
    sheet.wire(-0.7, 0)
    sheet.port(-0.7, "1", -1)
    fork = sheet.ladder(splitter.common, 0, [])
    sheet.joints.append(fork)
    bridged = fork + 0.5 + _PITCH * max(map(len, splitter.arms))
    after = bridged + _RUNG * max(len(splitter.bridge) - 1, 0) + 0.7
    last = after + _PITCH * max(map(len, splitter.outputs)) + 1
    for name, side, arm, output in zip("23", (1j, -1j), splitter.arms, splitter.outputs, strict=True):
        level = 1.5 * side
        sheet.wire(fork, fork + level)
        sheet.wire(sheet.ladder(arm, fork + level, [], down=-side), after + level)
        sheet.wire(sheet.ladder(output, after + level, [], down=-side), last + level)
        sheet.port(last + level, name, 1)
    for n, part in enumerate(splitter.bridge):
        x = bridged + _RUNG * n
        sheet.between(part, x + 1.5j, x - 1.5j)
        sheet.joints += [x + 1.5j, x - 1.5j]
        sheet.label(x + 0.45, str(part), ha="left")
    return sheet


def _sheet(circuit: Network | Splitter, load: Any, source: str, notes: list[str] | None) -> _Sheet:
    if isinstance(circuit, Splitter):
        return _of_splitter(circuit)
    if not isinstance(circuit, Network):
        raise ValueError(f"circuit must be one Network or Splitter, not {type(circuit).__name__}")
    if notes and len(notes) != len(circuit):
        raise ValueError(
            f"notes must have one text for each of the {len(circuit)} elements, not {len(notes)}"
        )
    name = (
        load
        if isinstance(load, str)
        else "antenna"
        if hasattr(load, "impedance")
        else f"{figures(load, 3)} Ω"
    )
    return _of_network(circuit, name, source, notes or [])


def _paint(pen: Pen, ax: Any, sheet: _Sheet, shift: complex, scale: float, fontsize: float) -> None:
    strokes, joints, ports = (
        (np.array(each, complex) + shift) * scale for each in (sheet.strokes, sheet.joints, sheet.ports)
    )
    pen.line(ax, strokes.real, strokes.imag, color=INK, linewidth=1.4, clip_on=False)
    pen.dot(ax, joints.real, joints.imag, markersize=4)
    pen.dot(ax, ports.real, ports.imag, markersize=5.5, markerfacecolor="white")
    for at, text, style in sheet.labels:
        where = (at + shift) * scale
        pen.text(ax, where.real, where.imag, text, fontsize=fontsize, parse_math=False, **style)


def _bounds(sheet: _Sheet) -> tuple[complex, complex]:
    """Return the centre of a diagram, and its width and height with room for the labels."""
    points = np.array(sheet.strokes, complex)
    lines_above = max(
        (text.count("\n") + 1 for _, text, style in sheet.labels if style.get("va") == "bottom"), default=0
    )
    lines_below = max(
        (text.count("\n") + 1 for _, text, style in sheet.labels if style.get("va") == "top"), default=0
    )
    left, right = (
        0.5
        + 0.22
        * max(len(text) for _, text, style in sheet.labels if style.get("ha") == side and "color" in style)
        for side in ("right", "left")
    )
    low = complex(np.nanmin(points.real) - left, np.nanmin(points.imag) - 0.3 - 0.5 * lines_below)
    high = complex(np.nanmax(points.real) + right, np.nanmax(points.imag) + 0.3 + 0.5 * lines_above)
    return (low + high) / 2, high - low


def draw_schematic(
    pen: Pen,
    ax: Any,
    circuit: Network | Splitter,
    *,
    load: Any = "load",
    source: str = "source",
    notes: list[str] | None = None,
) -> None:
    """Draw a circuit with its values, fitted to the limits of a "sketch" panel. It is quick enough for a lab.

    `load` and `source` name a network's two ends, and `notes` adds a line under each element's value.
    """
    sheet = _sheet(circuit, load, source, notes)
    (centre, size), (x, y) = _bounds(sheet), np.array([ax.get_xlim(), ax.get_ylim()])
    scale = min(np.ptp(x) / max(size.real, 10), np.ptp(y) / size.imag)
    _paint(pen, ax, sheet, complex(x.mean(), y.mean()) / scale - centre, scale, 9)


def schematic(
    circuit: Network | Splitter, load: Any = "load", *, source: str = "source", notes: list[str] | None = None
) -> Picture:
    """Return the circuit diagram of a network or a splitter, with its values.

    `load` is a name, an impedance or an antenna, and `notes` adds a line under each element's value.
    """
    sheet = _sheet(circuit, load, source, notes)
    centre, size = _bounds(sheet)
    figure, (ax,) = panels("sketch", size=(round(38 * size.real) + 20, round(38 * size.imag) + 30))
    ax.set(xlim=(-size.real / 2, size.real / 2), ylim=(-size.imag / 2, size.imag / 2))
    _paint(Pen(), ax, sheet, -centre, 1, 10)
    figure.description = (
        f"A circuit diagram: {'; '.join(text.replace(chr(10), ', ') for _, text, _ in sheet.labels)}"
    )
    return figure
