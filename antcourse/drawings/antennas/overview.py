"""The drawing of chapter 7's own notebook."""

from typing import Any

import numpy as np

from antcourse import antennas, plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, Pen, Picture
from antcourse.plots._outline import _extent
from antcourse.units import C


@drawing("7.0/gallery")
def gallery() -> Picture:
    """Twelve types of antenna, each made for the same frequency, over a blue bar a quarter of a wavelength long."""
    made: dict[str, Any] = {
        "Loop": antennas.Loop(1.06, 1e-3),
        "Folded dipole": antennas.FoldedDipole(0.45, 0.03, 1e-3),
        "Yagi": antennas.Yagi.with_elements(C, 6, 2e-3),
        "Patch": antennas.Patch.resonant(C, 0.01, 2.2, 50),
        "Dish": antennas.Paraboloid.for_gain(C, 27),
        "Helix": antennas.Helix.for_gain(C, 14, 3e-3),
        "Horn": antennas.Horn.optimum(C, 4),
        "Rhombic": antennas.Rhombic.for_axis(C, 3, 1e-4),
        "Inverted-F": antennas.InvertedF(0.08, 0.2, 0.015, 3e-4),
        "Spiral": antennas.Spiral.for_band(C, 3 * C),
        "Log-periodic": antennas.LogPeriodic.for_band(C, 2 * C),
        "Gasket": antennas.Sierpinski.for_band(C, 3),
    }
    figure, axes = plots.panels(*[("sketch",) * 3] * 4, size=(720, 520))
    pen = Pen()
    for ax, (name, antenna) in zip(np.reshape(axes, (4, 3)).T.ravel(), made.items(), strict=True):
        low, high = _extent(antenna.outline())
        centre, reach = (low + high) / 2, 0.62 * max((high - low).real, (high - low).imag, 0.25)
        ax.set(xlim=centre.real + reach * np.array([-1, 1]), ylim=centre.imag + reach * np.array([-1.1, 0.9]))
        ax.set_title(name)
        plots.draw_antenna(pen, ax, antenna, dimensions=False)
        pen.line(
            ax, centre.real + np.array([-0.125, 0.125]), [centre.imag - reach] * 2, color=BLUE, linewidth=2.5
        )
    return figure
