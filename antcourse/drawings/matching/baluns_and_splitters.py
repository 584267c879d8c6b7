"""The drawings of lesson 6.6."""

from typing import Any

import numpy as np

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.matching import Capacitor, Inductor, Line, Resistor
from antcourse.plots import BLUE, GREY, INK, PURPLE, RED, Pen, Picture, sketch
from antcourse.plots._schematic import _paint, _Sheet

# Only their symbols are drawn, so any value will do.
_RESISTOR, _COIL, _CAPACITOR, _LINE = Resistor(1), Inductor(1), Capacitor(1), Line(1, 1)


def _fed_dipole(pen: Pen, ax: Any, title: str) -> None:
    """Draw a coax in section, with its shield joined to the left arm and its inner wire to the right."""
    ax.set(xlim=(-3, 3), ylim=(-4.5, 1.3), title=title)
    for side in (-0.5, 0.5):
        pen.line(ax, [side, side], [0, -4.4], color=GREY, linewidth=3.5)
    pen.line(ax, [-2.9, -0.5, -0.5], [0.5, 0.5, 0], color=INK, linewidth=2.2)
    pen.line(ax, [0, 0, 2.9], [-4.4, 0.5, 0.5], color=INK, linewidth=2.2)


def _finish(ax: Any, sheet: _Sheet, labels: list[tuple[complex, str]]) -> None:
    pen = Pen()
    _paint(pen, ax, sheet, 0, 1, 10)
    for at, text in labels:
        pen.text(ax, at.real, at.imag, text, fontsize=11)


def _to_earth(sheet: _Sheet, part: Any, top: complex) -> None:
    sheet.between(part, top, top - 2j)
    sheet.earth(top - 2j, -1j)


@drawing("6.6/third-current")
def third_current() -> Picture:
    """Left: coax on a dipole, in section. The current I inside the shield is supplied partly by the left arm and
    partly by the outside of the shield. Right: as a circuit, the outside of the shield is in parallel with the
    left arm, and a choke goes in series with it.
    """
    figure, (bare, circuit) = plots.panels("sketch", "sketch", size=(720, 270))
    pen = Pen()
    _fed_dipole(pen, bare, "What you built")
    for start, end in (
        ((0.2, -2.4), (0.2, -1.2)),
        ((-0.27, -1.2), (-0.27, -2.4)),
        ((1, 0.75), (2.3, 0.75)),
        ((-2.3, 0.75), (-1.4, 0.75)),
        ((-0.8, -2.2), (-0.8, -1.2)),
    ):
        pen.arrow(bare, start, end, color=RED, mutation_scale=9)
    for x, y, name in ((1.6, 1.1, "$I$"), (-1.8, 1.1, "$I - I_c$"), (-1.25, -1.7, "$I_c$")):
        pen.text(bare, x, y, name, color=RED, fontsize=11.5)
    pen.text(bare, 0.75, -1.8, "$I$ up, $I$ down\ninside", color=RED, ha="left")
    circuit.set(xlim=(-3.2, 3.2), ylim=(-4.5, 1.3), title="What the current sees")
    pen.line(circuit, [-2.9, 2.9], [0.5, 0.5], color=INK, linewidth=2.2)
    pen.dot(circuit, 0, 0.5, markersize=19, markerfacecolor="white")
    pen.text(circuit, 0, 0.5, "~", fontsize=13)
    pen.line(circuit, [-0.7, -0.7], [0.5, -4.4], color=GREY, linewidth=3.5)
    pen.dot(circuit, -0.7, -0.5, marker="s", color=PURPLE, markersize=13)
    pen.text(circuit, -0.3, -0.5, "a choke goes here", color=PURPLE, ha="left")
    pen.text(circuit, -0.3, -2.6, "the shield's outside:\na third arm", color=GREY, ha="left")
    pen.arrow(circuit, (-1.05, -3.1), (-1.05, -2.1), color=RED, mutation_scale=9)
    pen.text(circuit, -1.5, -2.6, "$I_c$", color=RED, fontsize=11.5)
    return figure


@drawing("6.6/tuned-baluns")
def tuned_baluns() -> Picture:
    """Left: a sleeve, shorted to the shield at its lower end, puts a stub in series with the outside current.
    Right: a folded balun's second tube runs from the right arm to the shield. The arms are at opposite voltages,
    the joint is at zero, and the stub lies across the feed.
    """
    figure, (sleeve, folded) = plots.panels("sketch", "sketch", size=(720, 280))
    pen = Pen()
    _fed_dipole(pen, sleeve, "Sleeve: a stub in the way")
    _fed_dipole(pen, folded, "Folded balun: a stub across the feed")
    for side in (-1, 1):
        pen.line(sleeve, side * np.array([1.2, 1.2, 0.5]), [0, -3.4, -3.4], color=PURPLE, linewidth=3)
    pen.line(folded, [1.7, 1.7, 0.5], [0.5, -3.4, -3.4], color=PURPLE, linewidth=3.5)
    for ax, x, top in ((sleeve, 0.85, 0), (folded, 1.1, 0.3)):
        sketch.dimension(pen, ax, (2.5, top), (2.5, -3.4), r"$\ell$")
        pen.text(ax, x, -2.5, "$Z_c$", color=PURPLE, fontsize=10.5)
    for y, name in ((0, "open"), (-3.4, "shorted")):
        pen.text(sleeve, -1.4, y, name, color=PURPLE, ha="right")
    for x, y, name in ((-1.4, 0.9, "$-V/2$"), (1.7, 0.9, "$+V/2$"), (1.2, -3.8, "0 V")):
        pen.text(folded, x, y, name, color=BLUE, fontsize=11)
    pen.arrow(folded, (1.42, -0.6), (1.42, -1.7), color=RED, mutation_scale=9)
    pen.arrow(folded, (0.78, -1.7), (0.78, -0.6), color=RED, mutation_scale=9)
    return figure


@drawing("6.6/four-to-one")
def four_to_one() -> Picture:
    """Two lines of impedance Zb are joined in parallel on the left, where the voltage is V and the current 2I,
    and in series on the right, where the voltage is 2V and the current I. Both wires of the lower line are V
    lower on the right than on the left, which drives a common-mode current along it.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 240))
    ax.set(xlim=(-3, 13), ylim=(-1, 3.9))
    pen = Pen()
    for bottom in (0, 2.2):
        for y in (bottom, bottom + 1):
            pen.line(ax, [3, 8], [y, y], color=INK, linewidth=3)
        pen.text(ax, 5.5, bottom + 0.5, "$Z_b$, carrying $V$ and $I$", fontsize=10.5)
    hop = 1.2 + 2.2j + 0.16 * np.exp(1j * np.linspace(np.pi / 2, 3 * np.pi / 2, 15))
    paths: list[Any] = [
        [3.2j, 3 + 3.2j],
        [0, 3],
        [2 + 3.2j, *(hop + 0.8), 2 + 1j, 3 + 1j],
        [1.2, 1.2 + 2.2j, 3 + 2.2j],
        [8 + 2.2j, 8.6 + 2.2j, 8.6 + 1j, 8 + 1j],
        [8 + 3.2j, 10 + 3.2j],
        [8, 10],
    ]
    for path in paths:
        pen.line(ax, np.real(path), np.imag(path), color=INK, linewidth=1.3)
    pen.dot(ax, [2, 1.2], [3.2, 0], markersize=4.5)
    pen.dot(ax, [0, 0, 10, 10], [0, 3.2, 0, 3.2], markerfacecolor="white")
    pen.text(ax, -1.1, 1.6, "in parallel\n$V$, $2I$\n$Z_b/2$", fontsize=11)
    pen.text(ax, 11, 1.6, "in series\n$2V$, $I$\n$2Z_b$", fontsize=11)
    for x, y, volts in (
        (-0.5, 3.2, "$V$"),
        (-0.5, 0, "0"),
        (10.6, 3.2, "$+V$"),
        (8.9, 1.6, "0"),
        (10.6, 0, "$-V$"),
    ):
        pen.text(ax, x, y, volts, color=BLUE, fontsize=11.5)
    pen.arrow(ax, (4.5, -0.3), (6.5, -0.3), color=RED)
    pen.text(ax, 5.5, -0.7, "$I_c$, along both wires together", color=RED, fontsize=10.5)
    return figure


@drawing("6.6/tee-and-star")
def tee_and_star() -> Picture:
    """A tee joins port 1 straight to two loads of Z0. A resistive star has a resistor of Z0/3 in each of its
    three arms.
    """
    figure, (tee, star) = plots.panels("sketch", "sketch", size=(720, 220))
    for ax, title in ((tee, "Tee"), (star, "Resistive star")):
        ax.set(xlim=(-1, 8.6), ylim=(-2.3, 2.3), title=title)
        sheet, labels = _Sheet(), [(6.4 + 0j, "loads")]
        sheet.port(0, "1", -1)
        sheet.joints.append(2.4)
        arms: list[tuple[complex, complex]] = [(0, 2.4)]
        for name, level in (("2", 1.2j), ("3", -1.2j)):
            sheet.wire(2.4, 2.4 + level)
            arms.append((2.4 + level, 5 + level))
            sheet.ports.append(5 + level)
            sheet.label(5 + 0.6 * level, name, color=GREY)
            sheet.between(_RESISTOR, 5 + level, 7.8 + level)
            sheet.wire(7.8 + level, 7.8 + level - 0.4j)
            sheet.earth(7.8 + level - 0.4j, -1j)
            labels.append((6.4 + 1.6 * level, "$Z_0$"))
        for start, end in arms:
            if ax is star:
                sheet.between(_RESISTOR, start, end)
                labels.append(((start + end) / 2 + (0.72j if start.imag >= 0 else -0.72j), "$Z_0/3$"))
            else:
                sheet.wire(start, end)
        _finish(ax, sheet, labels)
    return figure


@drawing("6.6/wilkinson")
def wilkinson() -> Picture:
    """A Wilkinson splitter: quarter-wave arms Z2 and Z3 lead from port 1 to ports 2 and 3, and a resistor R
    bridges their ends. A dashed line of symmetry cuts port 1 and the resistor in half.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 205))
    ax.set(xlim=(-3.5, 11.5), ylim=(-2.1, 2.1))
    sheet = _Sheet()
    sheet.wire(0, 1.5)
    sheet.port(0, "port 1", -1)
    labels = [(6.7 + 0.4j, "$R$")]
    for level, port in ((1.2j, 2), (-1.2j, 3)):
        sheet.wire(1.5, 1.5 + level)
        sheet.between(_LINE, 1.5 + level, 6 + level)
        sheet.wire(6 + level, 7.5 + level)
        sheet.port(7.5 + level, f"port {port}", 1)
        labels.append((3.75 + 1.5 * level, rf"$Z_{port}$, $\lambda_g/4$"))
    sheet.between(_RESISTOR, 6 + 1.2j, 6 - 1.2j)
    sheet.joints += [1.5, 6 + 1.2j, 6 - 1.2j]
    sheet.label(8.7, "mirror line", ha="left", color=GREY)
    Pen().line(ax, [1.5, 8.5], [0, 0], color=GREY, linewidth=0.9, linestyle="--")
    _finish(ax, sheet, labels)
    return figure


def _halves(lumped: bool) -> Picture:
    """Draw the upper half of an equal splitter under an even and an odd drive."""
    figure, (even, odd) = plots.panels("sketch", "sketch", size=(720, 200))
    for ax, title in ((even, "Even: the mirror line is cut"), (odd, "Odd: the mirror line is earthed")):
        ax.set(xlim=(-1.4, 8.4), ylim=(-2.8, 1.2), title=title)
        sheet = _Sheet()
        sheet.between(_COIL if lumped else _LINE, 0, 4.6)
        sheet.wire(4.6, 7.4)
        sheet.port(7.4, "2", 1)
        labels = [(2.3 + 0.7j, "$L$" if lumped else r"$Z_2$, $\lambda_g/4$")]
        if ax is even:
            _to_earth(sheet, _RESISTOR, 0)
            labels.append((-0.85 - 1j, "$2Z_0$"))
            sheet.label(5 - 1.2j, "no current\nin the bridge", color=GREY)
            shunts: list[tuple[Any, float, str]] = [(_CAPACITOR, 1.2, "$C$")] if lumped else []
        else:
            sheet.wire(0, -2j)
            sheet.earth(-2j, -1j)
            shunts = [(_RESISTOR, 4.4, "$R/2$")] + [(_CAPACITOR, 6.4, "$2C$")] * lumped
        for part, x, name in shunts:
            _to_earth(sheet, part, x)
            sheet.joints.append(x)
            labels.append((x + 0.8 - 1j, name))
        _finish(ax, sheet, labels)
        Pen().text(ax, 7.4, 0.7, r"$\Gamma_e$" if ax is even else r"$\Gamma_o$", fontsize=12)
    return figure


@drawing("6.6/halves")
def halves() -> Picture:
    """Half of a Wilkinson, seen from port 2. Even: the arm ends in 2Z0, and the resistor is idle. Odd: the arm
    ends in a short circuit, and half of the resistor lies across the port.
    """
    return _halves(lumped=False)


@drawing("6.6/lumped-halves")
def lumped_halves() -> Picture:
    """Half of a lumped splitter, seen from port 2. Even: the coil L leads to C in parallel with 2Z0. Odd: the coil,
    half of the resistor and a capacitance 2C all lie across the port.
    """
    return _halves(lumped=True)
