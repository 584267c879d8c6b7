"""The drawings of lesson 5.5."""

import numpy as np

from antcourse import plots, units
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREEN, GREY, RED, Pen, Picture, sketch
from antcourse.plots._style import SOLVED
from antcourse.wires import IncidentWave, Model, Wire


@drawing("5.5/chain")
def chain() -> Picture:
    """A transmitter lights a target at the distance r1. The target catches the power in an area σ, and spreads
    it over a sphere. A receiver at the distance r2 catches what falls on its effective area.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 290))
    ax.set(xlim=(-2.2, 13.6), ylim=(-2.9, 2.9))
    pen, target = Pen(), 10 + 0j
    for station, name in ((1.7j, "transmitter\n$P_t$, $G_t$"), (2 - 1.9j, "receiver\n$A_e$, $P_r$")):
        heading = (target - station) / abs(target - station)
        across = np.linspace(-0.6, 0.6, 21)
        dish = station + heading * (0.8 * across**2 + 1j * across)
        pen.line(ax, dish.real, dish.imag, color=GREEN, linewidth=3)
        pen.text(ax, station.real - 0.3, station.imag, name, ha="right", fontsize=10.5)
    pen.fill(ax, [0, 10.2, 9.75], [1.7, 1.25, -1.2])
    pen.arrow(ax, (0.3, 1.65), (9.6, 0.07), color=BLUE)
    pen.arrow(ax, (9.6, -0.1), (2.3, -1.83), color=RED)
    for radius in (1.5, 2.1, 2.7):
        sketch.circle(pen, ax, (10, 0), radius, color=RED, linewidth=0.6)
    turn = np.linspace(0, 2 * np.pi, 61)
    pen.fill(ax, 10 + 0.25 * np.cos(turn), 0.6 * np.sin(turn), color=GREY, alpha=1)
    pen.text(ax, 10.6, 0, r"$\sigma$", fontsize=13)
    pen.text(ax, 4.5, 1.9, "$r_1$", color=BLUE, fontsize=12)
    pen.text(ax, 9.1, 0.6, "$S_i$", color=BLUE, fontsize=12)
    pen.text(ax, 5.8, -1.4, "$r_2$", color=RED, fontsize=12)
    pen.text(ax, 3.1, -1.2, "$S_s$", color=RED, fontsize=12)
    pen.text(ax, 10, -2.4, r"$\sigma S_i$ spreads out", color=RED, backed=True, fontsize=10.5)
    return figure


@drawing("5.5/rod")
def rod() -> Picture:
    """The solved cross section of a rod 1 m long and 4 mm thick. Left: against frequency it peaks near half-wave
    resonance, far above its silhouette. Right: it collapses as the rod turns its end to the radar.
    """
    figure, (tuning, aspect) = plots.panels("plot", "plot", size=(720, 270))
    pen, wire = Pen(), Wire((0, 0, -0.5), (0, 0, 0.5), radius=2e-3)

    def dbsm(megahertz: float, angle_deg: float) -> float:
        solution = Model([wire], IncidentWave(np.radians(angle_deg), 0)).solve(megahertz * 1e6)
        return float(units.power_to_db(solution.radar_cross_section()))

    megahertz, angles = range(42, 300, 4), range(6, 175, 4)
    tuning.set(xlabel="frequency (MHz)", xlim=(40, 300), ylabel="cross section (dBsm)", title="Side on")
    aspect.set(xlabel="angle from the rod's axis (degrees)", xlim=(0, 180), xticks=range(0, 181, 45))
    aspect.set_title("At 142 MHz")
    pen.line(tuning, megahertz, [dbsm(each, 90) for each in megahertz], **SOLVED)
    pen.line(aspect, angles, [dbsm(142, each) for each in angles], **SOLVED)
    pen.line(tuning, [40, 300], [units.power_to_db(4e-3)] * 2, color=GREY)
    for ax in (tuning, aspect):
        ax.set_ylim(-40, 10)
    plots.legend(tuning, {"solved": SOLVED, "silhouette": GREY}, loc="lower right")
    return figure
