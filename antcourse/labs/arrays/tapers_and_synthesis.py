"""The labs of lesson 4.3. The wavelength is 1 m."""

from typing import Any

import numpy as np

from antcourse import arrays, plots
from antcourse._types import FloatArray
from antcourse.labs import Lab, choice, count_slider, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, sketch
from antcourse.units import C

TAPERS = {
    "Chebyshev": arrays.chebyshev,
    "Taylor": arrays.taylor,
    "binomial": lambda count, _: arrays.binomial(count),
    "uniform": lambda count, _: np.ones(count),
}
THETA_DEG = np.linspace(0, 180, 721)
THETA = np.radians(THETA_DEG)
INTERFERER_DEG = 70


def _dress_weights(ax: Any, lowest: float = 0) -> None:
    ax.set(xlim=(-1.12, 1.12), xticks=[-1, 1], xticklabels=["first", "last"], ylim=(lowest, 1.08))
    ax.set(xlabel="element", ylabel="current ÷ largest")


def _draw_weights(pen: Pen, ax: Any, heights: FloatArray) -> None:
    x = np.linspace(-1, 1, len(heights))
    pen.line(ax, np.repeat(x, 3), np.outer(heights, [0, 1, np.nan]).ravel(), color=RED, linewidth=1.2)
    pen.dot(ax, x, heights, color=RED, markersize=4, pin=True, clip_on=False)


def _dress_pattern(ax: Any, floor_db: float) -> None:
    ax.set(
        xlim=(0, 180), xticks=range(0, 181, 30), ylim=(floor_db, 2), xlabel="θ (degrees)", ylabel="level (dB)"
    )


def _levels(size: FloatArray) -> FloatArray:
    return floored_db((size / size.max()) ** 2, -80)


@lab("4.3/tapers")
def tapers() -> Lab:
    figure, (currents, lobes) = plots.panels("plot", "plot", widths=(1, 2))
    _dress_weights(currents)
    _dress_pattern(lobes, -60)
    thin: dict[str, Any] = {"color": GREY, "linewidth": 0.7}
    plots.legend(lobes, {"this taper": BLUE, "uniform": thin})

    def draw(pen: Pen, sidelobe_db: float, count: int, spacing: float, taper: str) -> dict:
        weights = TAPERS[taper](count, sidelobe_db)
        line = arrays.linear(count, spacing, weights)
        _draw_weights(pen, currents, weights)
        pen.line(
            lobes,
            THETA_DEG,
            _levels(arrays.uniform_factor(count, arrays.phase_step(spacing, C, THETA))),
            **thin,
        )
        pen.line(lobes, THETA_DEG, _levels(abs(line.factor(C, THETA))), pin=True)
        pattern = line.pattern(C)
        cut = pattern.cut(phi_deg=0)
        if cut.half_power_deg is not None:
            pen.dot(lobes, cut.half_power_deg, [-3.01] * 2, color=RED, markersize=4)
        return {
            "beamwidth_deg": cut.beamwidth_deg,
            "sidelobe_level_db": cut.sidelobe_level_db,
            "directivity": pattern.directivity_at(np.pi / 2, 0),
            "efficiency": 100 * arrays.taper_efficiency(weights),
            "range": weights.max() / weights.min(),
        }

    return Lab(
        figure,
        draw,
        {
            "sidelobe_db": slider("Sidelobes down by", "dB", 14, 50, 25, 1),
            "count": count_slider("Elements N", 4, 20, 10),
            "spacing": slider("Spacing d", "λ", 0.3, 0.95, 0.5, 0.01),
            "taper": choice("Taper", list(TAPERS)),
        },
        readouts={
            "beamwidth_deg": ("Beamwidth", "°"),
            "sidelobe_level_db": ("Sidelobe level", "dB"),
            "directivity": ("Directivity", ""),
            "efficiency": ("Taper efficiency", "%"),
            "range": ("Largest ÷ smallest current", ""),
        },
        title="What do low sidelobes cost?",
        caption="A broadside line of isotropic sources: its currents, and its pattern with red dots at half power. "
        "The sidelobe slider acts on the Chebyshev and Taylor tapers only.",
        presets={
            "−40 dB": {"sidelobe_db": 40},
            "Binomial": {"taper": "binomial"},
            "Long Chebyshev": {"count": 20, "sidelobe_db": 20},
            "Long Taylor": {"count": 20, "sidelobe_db": 20, "taper": "Taylor"},
            "Too far apart": {"spacing": 0.92},
        },
    )


@lab("4.3/roots")
def roots() -> Lab:
    figure, (plane, lobes, currents) = plots.panels("sketch", "plot", "plot", widths=(1.15, 1.9, 1))
    still = Pen()
    plane.set(xlim=(-1.45, 1.55), ylim=(-1.6, 1.6), title="Roots in the z plane")
    sketch.circle(still, plane, (0, 0), 1)
    for angle, name in ((0, "ψ = 0°\nθ = 90°"), (90, "90°"), (180, "180°"), (270, "270°")):
        spot = np.exp(1j * np.radians(angle))
        still.line(plane, *np.outer([spot.real, spot.imag], [0.94, 1.06]), color=GREY, linewidth=1)
        inset = 0.72 if angle % 180 else 0.55
        still.text(plane, inset * spot.real, inset * spot.imag, name, color=GREY, fontsize=8.5)
    spot = np.exp(-1j * arrays.phase_step(0.5, C, np.radians(INTERFERER_DEG)))
    still.line(plane, *np.outer([spot.real, spot.imag], [0.8, 1.15]), color=GREEN)
    _dress_pattern(lobes, -50)
    lobes.set_xticks(range(0, 181, 45))
    _dress_weights(currents)
    still.line(lobes, [INTERFERER_DEG] * 2, [-50, 2], color=GREEN, linewidth=1.2)
    plots.legend(lobes, {"pattern": BLUE, "interferer": GREEN})

    def draw(pen: Pen, **angles: float) -> dict:
        psi = np.radians(list(angles.values()))
        weights = arrays.from_roots(psi)
        line = arrays.linear(5, 0.5, weights)
        pen.dot(plane, np.cos(psi), np.sin(psi), markerfacecolor="white", markersize=8, pin=True)
        if pen.at_rest:
            for number, angle in enumerate(psi, 1):
                beside = angle + 0.16 * sum(abs(psi[: number - 1] - angle) < 0.1)  # where roots coincide
                pen.text(plane, 1.25 * np.cos(beside), 1.25 * np.sin(beside), str(number), fontsize=9)
        pen.line(lobes, THETA_DEG, _levels(abs(line.factor(C, THETA))), pin=True)
        _draw_weights(pen, currents, abs(weights) / abs(weights).max())
        cut = line.pattern(C).cut(phi_deg=0)
        return {
            "interferer_db": cut.level_db(np.radians(INTERFERER_DEG)),
            "peak_deg": cut.peak_deg,
            "beamwidth_deg": cut.beamwidth_deg,
            "sidelobe_level_db": cut.sidelobe_level_db,
        }

    names = ("first_deg", "second_deg", "third_deg", "fourth_deg")
    return Lab(
        figure,
        draw,
        {name: slider(f"Root {n} at ψ", "°", 0, 360, 72 * n, 1) for n, name in enumerate(names, 1)},
        readouts={
            "interferer_db": ("Level at the interferer", "dB"),
            "peak_deg": ("Peak at θ", "°"),
            "beamwidth_deg": ("Beamwidth", "°"),
            "sidelobe_level_db": ("Sidelobe level", "dB"),
        },
        title="Place the nulls: what currents make them?",
        caption="Five isotropic sources, λ/2 apart, so that ψ = 180°·cos θ. Each root on the circle is a null of the "
        "pattern. An interferer at θ = 70° is marked in green on both. The currents are shown without their phases.",
        presets={
            "Null the interferer": {"first_deg": 62},
            "Chebyshev": dict(zip(names, (109, 152, 208, 251), strict=True)),
            "Binomial": dict.fromkeys(names, 180),
        },
    )


@lab("4.3/sector")
def sector() -> Lab:
    figure, (currents, shape) = plots.panels("plot", "plot", widths=(1, 1.7))
    _dress_weights(currents, lowest=-1.08)
    currents.set(yticks=[-1, 0, 1], ylabel="real part of current ÷ largest")
    shape.set(xlim=(0, 180), xticks=range(0, 181, 30), ylim=(0, 1.25), xlabel="θ (degrees)", ylabel="|AF|")
    plots.legend(shape, {"wanted": {"color": INK, "linewidth": 1}, "achieved": BLUE})

    def draw(pen: Pen, count: int, first_deg: float, last_deg: float, smooth: bool) -> dict:
        weights = arrays.sector(count, np.radians(first_deg), np.radians(last_deg), 0.5, C)
        weights = weights * (arrays.taylor(count, 35) if smooth else 1)
        line = arrays.linear(count, 0.5, weights)
        size = abs(line.factor(C, THETA))
        _draw_weights(pen, currents, weights.real / abs(weights).max())
        pen.line(shape, [first_deg, first_deg, last_deg, last_deg], [0, 1, 1, 0], color=INK, linewidth=1)
        pen.line(shape, THETA_DEG, size, pin=True)
        edge, outside = abs(line.factor(C, np.radians([first_deg, first_deg - 10])))
        return {"highest": size.max(), "edge": edge, "outside": outside}

    return Lab(
        figure,
        draw,
        {
            "count": count_slider("Elements 2M + 1", 3, 61, 11, 2),
            "first_deg": slider("Sector from θ", "°", 20, 85, 60, 1),
            "last_deg": slider("Sector to θ", "°", 95, 160, 120, 1),
            "smooth": switch("Taper the weights too"),
        },
        readouts={
            "highest": ("Highest |AF|", ""),
            "edge": ("At the first edge", ""),
            "outside": ("10° outside it", ""),
        },
        title="Can enough elements make a perfect sector?",
        caption="Isotropic sources, λ/2 apart, with the Fourier weights for the black rectangle. The tick box "
        "multiplies them by a 35 dB Taylor taper.",
        presets={
            "Many": {"count": 61},
            "Many, tapered": {"count": 61, "smooth": True},
            "Off centre": {"count": 21, "first_deg": 40, "last_deg": 100},
        },
    )
