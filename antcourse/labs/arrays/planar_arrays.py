"""The labs of lesson 4.4. The wavelength is 1 m."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import numpy as np

from antcourse import arrays, plots, units
from antcourse._types import FloatArray
from antcourse.labs import Lab, choice, count_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.pattern import Pattern
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen, sketch
from antcourse.plots._style import SOLVED
from antcourse.units import C

ELEMENTS = {
    "one-sided, cos θ in power": Pattern.from_intensity(
        lambda theta, phi: np.cos(theta), electrical_size=1, above_ground=True
    ),
    "one-sided, even": Pattern.from_intensity(lambda theta, phi: 1, electrical_size=0, above_ground=True),
    "isotropic": None,
}
TAPERS: dict[str, Callable[[int], FloatArray]] = {
    "uniform": np.ones,
    "Chebyshev, −25 dB": lambda count: arrays.chebyshev(count, 25),
}
SCAN_COUNT = 10
SCANS_DEG = np.arange(0, 81, 2.5)
RANGE_DB = 35


def _dress_map(ax: Any, reach: float) -> None:
    ax.set(xlim=(-reach, reach), ylim=(-reach, reach), xlabel="u = sin θ cos φ", ylabel="v = sin θ sin φ")
    ax.set(xticks=[-1, 0, 1], yticks=[-1, 0, 1])


def _brightness(size: FloatArray) -> FloatArray:
    """Turn a field over its peak into 1 at the peak and 0 at the bottom of the range."""
    return np.maximum(1 + units.field_to_db(size) / RANGE_DB, 0)


def _tapered_grid(along_x: int, along_y: int, taper: str, element: str) -> arrays.Array:
    weights = np.outer(TAPERS[taper](along_x), TAPERS[taper](along_y))
    return arrays.planar((along_x, along_y), 0.5, weights, element=ELEMENTS[element])


@cache
def _row_beamwidth(count: int, taper: str, element: str) -> float | None:
    """With separable weights, a principal cut is that of one row."""
    return _tapered_grid(count, 1, taper, element).pattern(C).cut(phi_deg=0).beamwidth_deg


@lab("4.4/stack")
def stack() -> Lab:
    figure, (layout, sky, solid) = plots.panels("sketch", "map", "sketch", widths=(0.62, 1.3, 1.1))
    layout.set(xlim=(-9, 9), ylim=(-19, 19), title="The grid")
    Pen().arrows(layout, -8, -15, [4, 0], [0, 4], color=GREY, head=0.8)
    Pen().text(layout, -2.8, -15, "x", color=GREY)
    Pen().text(layout, -8, -9.8, "y", color=GREY)
    _dress_map(sky, 1.05)
    sky.set_title("Array factor")
    plots.dress_surface(solid)

    def draw(pen: Pen, along_x: int, along_y: int, taper: str, element: str) -> dict:
        grid = _tapered_grid(along_x, along_y, taper, element)
        pen.dot(layout, *(2 * grid.positions[:, :2].T), color=RED, markersize=2.5, pin=True)
        u = np.linspace(-1, 1, 201 if pen.at_rest else 81)
        rows = (
            abs(arrays.linear(count, 0.5, TAPERS[taper](count)).factor(C, np.arccos(u)))
            for count in (along_y, along_x)
        )
        size = np.outer(*rows)
        pen.shade(sky, _brightness(size / size.max()) * (np.hypot(u, u[:, None]) <= 1), (-1, 1, -1, 1))
        sketch.circle(pen, sky, (0, 0), 1, color=INK)
        pattern = grid.pattern(C)
        if pen.at_rest:
            plots.draw_surface(pen, solid, pattern)
        else:
            pen.text(solid, 0, -0.8, "drawn when you stop", color=GREY)
        return {
            "beamwidth_xz_deg": _row_beamwidth(along_x, taper, element),
            "beamwidth_yz_deg": _row_beamwidth(along_y, taper, element),
            "directivity": pattern.directivity_at(0, 0),
            "from_area": arrays.area_directivity(along_x * along_y / 4, C),
        }

    return Lab(
        figure,
        draw,
        {
            "along_x": count_slider("M, along x", 1, 16, 8),
            "along_y": count_slider("N, along y", 1, 16, 1),
            "taper": choice("Taper", list(TAPERS)),
            "element": choice("Element", list(ELEMENTS)),
        },
        readouts={
            "beamwidth_xz_deg": ("Beamwidth in xz", "°"),
            "beamwidth_yz_deg": ("Beamwidth in yz", "°"),
            "directivity": ("Directivity, integrated", ""),
            "from_area": ("4πA/λ²", ""),
        },
        title="How do rows turn a fan into a pencil?",
        caption="A grid with a pitch of λ/2. Middle: its array factor over the sky, from orange at the peak to white "
        f"at −{RANGE_DB} dB; the circle is the horizon. Right: the whole pattern, element included, down to −30 dB.",
        presets={
            "Square": {"along_y": 8},
            "Oblong": {"along_x": 16, "along_y": 4},
            "Tapered": {"along_y": 8, "taper": list(TAPERS)[1]},
            "Isotropic": {"along_y": 8, "element": "isotropic"},
        },
        pattern=lambda **settings: _tapered_grid(**settings).pattern(C),
    )


def _scanned(theta_deg: float, phi_deg: float, pitch_x: float, pitch_y: float, element: str) -> Pattern:
    grid = arrays.planar(SCAN_COUNT, (pitch_x, pitch_y), element=ELEMENTS[element])
    return grid.steered(C, *np.radians([theta_deg, phi_deg])).pattern(C)


def _on_aim_dbi(theta_deg: float, phi_deg: float, *grid: Any) -> float:
    return float(
        units.power_to_db(
            _scanned(theta_deg, phi_deg, *grid).directivity_at(*np.radians([theta_deg, phi_deg]))
        )
    )


@lru_cache(maxsize=8)
def _scan_curve_dbi(*settings: Any) -> list[float]:
    return [_on_aim_dbi(theta_deg, *settings) for theta_deg in SCANS_DEG]


@lab("4.4/scan")
def scan() -> Lab:
    figure, (sky, gain) = plots.panels("map", "plot")
    reach = 1.8
    _dress_map(sky, reach)
    sky.set_title("Array factor")
    gain.set(xlim=(0, 80), ylim=(10, 33), xlabel="scan angle θ₀ (degrees)", ylabel="directivity on aim (dBi)")
    plots.legend(gain, {"4πA cos θ₀/λ²": BLUE, "integrated (at rest)": SOLVED})

    def draw(
        pen: Pen, theta_deg: float, phi_deg: float, pitch_x: float, pitch_y: float, element: str
    ) -> dict:
        pitches, aim = np.array([pitch_x, pitch_y]), np.radians([theta_deg, phi_deg])
        steps = arrays.planar_phase_steps(pitches, C, *aim)
        u = np.linspace(-reach, reach, 361 if pen.at_rest else 121)
        across, up = arrays.uniform_factor(SCAN_COUNT, np.outer(2 * np.pi * pitches, u) + steps[:, None])
        side = np.where(np.hypot(u, u[:, None]) <= 1, 1, -1)
        pen.shade(
            sky, side * _brightness(np.outer(up, across) / SCAN_COUNT**2), (-reach, reach, -reach, reach)
        )
        sketch.circle(pen, sky, (0, 0), 1, color=INK)
        lobes = arrays.planar_grating_lobes(pitches, C, *aim)
        for (polar, azimuth), colour, marker in ((aim, GREEN, "o"), (lobes.T, RED, "s")):
            spot = np.sin(polar) * np.exp(1j * azimuth)
            pen.dot(sky, spot.real, spot.imag, color=colour, marker=marker, markersize=5, pin=True)

        area = SCAN_COUNT**2 * pitch_x * pitch_y
        pen.line(gain, SCANS_DEG, units.power_to_db(arrays.area_directivity(area, C, np.radians(SCANS_DEG))))
        if pen.at_rest:
            pen.line(gain, SCANS_DEG, _scan_curve_dbi(phi_deg, pitch_x, pitch_y, element), pin=True, **SOLVED)
        here = _on_aim_dbi(theta_deg, phi_deg, pitch_x, pitch_y, element)
        pen.dot(gain, theta_deg, here, color=GREEN, clip_on=False)
        return {
            "step_x_deg": round(np.degrees(steps[0]), 6),
            "step_y_deg": round(np.degrees(steps[1]), 6),
            "grating_lobes": len(lobes),
            "directivity_dbi": here,
            "from_area_dbi": units.power_to_db(arrays.area_directivity(area, C, aim[0])),
        }

    return Lab(
        figure,
        draw,
        {
            "theta_deg": slider("Scan θ₀", "°", 0, 80, 0, 1),
            "phi_deg": slider("Towards φ₀", "°", 0, 360, 0, 5),
            "pitch_x": slider("Pitch dx", "λ", 0.4, 1.2, 0.7, 0.01),
            "pitch_y": slider("Pitch dy", "λ", 0.4, 1.2, 0.7, 0.01),
            "element": choice("Element", list(ELEMENTS)),
        },
        readouts={
            "step_x_deg": ("Phase step αx", "°"),
            "step_y_deg": ("Phase step αy", "°"),
            "grating_lobes": ("Visible grating lobes", ""),
            "directivity_dbi": ("Directivity on aim", "dBi"),
            "from_area_dbi": ("From the area", "dBi"),
        },
        title="When does a grating lobe cross the horizon, and what does it cost?",
        caption=f"A uniform {SCAN_COUNT} × {SCAN_COUNT} grid. Its factor is orange in the visible circle and purple "
        "outside, where it belongs to no direction. The beam has a green dot, and visible grating lobes red squares.",
        presets={
            "Along x": {"theta_deg": 40},
            "Diagonal": {"theta_deg": 40, "phi_deg": 45},
            "Half-wave pitch": {"theta_deg": 60, "pitch_x": 0.5, "pitch_y": 0.5},
            "Sparse": {"pitch_x": 1.2, "pitch_y": 1.2},
        },
        pattern=_scanned,
    )
