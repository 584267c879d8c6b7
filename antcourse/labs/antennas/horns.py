"""The lab of lesson 7.7. The wavelength is 1 m."""

import numpy as np

from antcourse import arrays, plots, units
from antcourse.antennas import Horn
from antcourse.labs import Lab, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, ORANGE, Pen
from antcourse.units import C


@lab("7.7/mouth")
def mouth() -> Lab:
    figure, (size, lag, beam, gain) = plots.panels(("plot", "plot"), "plot", "plot", widths=(0.8, 1.1, 1))
    size.set(xlim=(-5.3, 5.3), ylim=(0, 1.1), ylabel="|E|")
    lag.set(
        xlim=(-5.3, 5.3),
        ylim=(-520, 20),
        yticks=[-360, -180, 0],
        xlabel="across the mouth (λ)",
        ylabel="phase (°)",
    )
    beam.set(xlim=(0, 45), ylim=(-10, 28), xlabel="θ (degrees)", ylabel="directivity (dBi)")
    plots.legend(beam, {"H plane": ORANGE, "E plane": BLUE})
    gain.set(
        xlim=(1, 10), ylim=(3, 28), yticks=range(5, 26, 5), xlabel="a or b (λ)", ylabel="on the axis (dBi)"
    )
    plots.legend(gain, {"changing a": ORANGE, "changing b": BLUE})
    angles_deg, sizes, across = np.arange(0, 45.1, 0.5), np.linspace(1, 10, 73), np.linspace(-0.5, 0.5, 41)
    # Each plane's efficiency depends only on size over the root of the length, so one table serves every horn.
    shapes = np.linspace(0.15, 3.4, 66)
    tables = np.array([[each.taper_efficiency for each in Horn(x, x, 1, 1).apertures(C)] for x in shapes]).T

    def draw(pen: Pen, width: float, height: float, length: float) -> dict:
        horn = Horn(width, height, length, length)
        levels = units.power_to_db(
            horn.directivity_at(C, np.radians(angles_deg), np.array([[0], [np.pi / 2]]))
        )
        edges = horn.edge_phases_deg(C)
        for n, (line, colour) in enumerate(zip(horn.apertures(C), (ORANGE, BLUE), strict=True)):
            extent = (width, height)[n]
            x = across * extent
            field = np.asarray(line.illumination(x) if callable(line.illumination) else line.illumination)
            phase_deg = np.degrees(np.unwrap(np.angle(field)))
            pen.line(size, np.r_[x[0], x, x[-1]], np.r_[0, np.abs(field), 0], color=colour)
            # With equal lengths the two lie on one parabola, so the one beneath is drawn wider.
            pen.line(lag, x, phase_deg - phase_deg.max(), color=colour, linewidth=(4, 1.5)[n])
            pen.line(beam, angles_deg, levels[n], color=colour, pin=True)
            mouths = np.where(np.arange(2)[:, None] == n, sizes, [[width], [height]])
            e_h, e_e = (np.interp(mouths[m] / length**0.5, shapes, tables[m]) for m in (0, 1))
            tried = e_h * e_e * arrays.area_directivity(mouths.prod(axis=0), C)
            pen.line(gain, sizes, units.power_to_db(tried), color=colour)
            pen.dot(gain, extent, levels[0, 0], color=colour, clip_on=False)
        return {
            "t": round(float(edges[0]) / 360, 3),
            "s": round(float(edges[1]) / 360, 3),
            "efficiency": round(100 * horn.aperture_efficiency(C), 1),
            "gain_dbi": round(levels[0, 0], 1),
        }

    return Lab(
        figure,
        draw,
        {
            "height": slider("Height b, E plane", "λ", 1, 10, 2, 0.05),
            "width": slider("Width a, H plane", "λ", 1, 10, 2, 0.05),
            "length": slider("Apex to mouth", "λ", 9, 30, 10, 0.5),
        },
        readouts={
            "t": ("H-plane lag t", "cycles"),
            "s": ("E-plane lag s", "cycles"),
            "efficiency": ("Aperture efficiency", "%"),
            "gain_dbi": ("Directivity on the axis", "dBi"),
        },
        title="Is a bigger mouth always better?",
        caption="Orange is the H plane and blue the E plane throughout. Left: the field across the mouth. Right: what "
        "the directivity would be if you changed that one dimension.",
        presets={
            "Optimum": {"width": 5.5, "height": 4.45},
            "Too wide": {"width": 9, "height": 8.5},
            "Optimum, lengthened": {"width": 5.5, "height": 4.45, "length": 30},
            "E-plane sectoral": {"width": 1, "height": 4.45},
            "H-plane sectoral": {"width": 5.5, "height": 1},
        },
        pattern=lambda width, height, length: Horn(width, height, length, length).pattern(C),
    )
