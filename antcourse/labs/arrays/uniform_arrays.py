"""The labs of lesson 4.2. The wavelength is 1 m."""

import warnings
from functools import lru_cache
from typing import Any

import numpy as np

from antcourse import arrays, plots
from antcourse._types import FloatArray
from antcourse.dipoles import Dipole, Turned
from antcourse.labs import Lab, choice, count_slider, slider, text_box
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.labs._typed_list import TypingMistake, read_list, read_positions
from antcourse.pattern import Cut, Pattern
from antcourse.plots import BLUE, GREEN, GREY, INK, PURPLE, RED, Pen, sketch
from antcourse.units import C, ModelRangeWarning

MOST_ELEMENTS = 256
WIDEST = 50  # wavelengths; with the most elements scattered that far, an answer takes a few seconds
ELEMENTS = {
    "isotropic": None,
    "half-wave dipole along z": Dipole(0.5),
    "half-wave dipole along x": Turned(Dipole(0.5), (1, 0, 0)),
}
CALCULATED = {
    "factor": ("|AF| at the peak", ""),
    "directivity_dbi": ("Directivity", "dBi"),
    "peak_theta_deg": ("Peak at θ", "°"),
    "peak_phi_deg": ("Peak at φ", "°"),
    "beamwidth_deg": ("Beamwidth, upper cut", "°"),
    "beamwidth_across_deg": ("Beamwidth, lower cut", "°"),
    "sidelobe_level_db": ("Highest sidelobe of the cuts", "dB"),
}


@lab("4.2/window")
def window() -> Lab:
    figure, (curve, polar) = plots.panels("plot", "polar", widths=(1.35, 1))
    curve.set(xlim=(-720, 720), xticks=range(-720, 721, 360), ylim=(0, 1.1), xlabel="ψ (degrees)")
    curve.set(ylabel="|AF| ÷ N", title="The factor, and its visible window")
    plots.dress_polar(polar)
    polar.set_title("The window, wrapped round")
    psi_deg, theta = np.linspace(-720, 720, 481), np.linspace(0, np.pi, 361)

    def draw(pen: Pen, count: int, spacing: float, phase_step_deg: float) -> dict:
        alpha = np.radians(phase_step_deg)
        psi = alpha - arrays.phase_step(spacing, C, theta)
        size, ends = arrays.uniform_factor(count, psi) / count, np.degrees(psi[[0, -1]])
        pen.band(curve, *ends, color=GREEN, alpha=0.1)
        pen.line(
            curve,
            psi_deg,
            arrays.uniform_factor(count, np.radians(psi_deg)) / count,
            color=GREY,
            linewidth=0.8,
        )
        pen.line(curve, np.degrees(psi), size, pin=True)
        level = floored_db(size**2, -30)
        pen.line(
            polar, np.append(theta, -theta[::-1]), np.append(level, level[::-1]), pin=True, clip_on=False
        )
        for end, angle, marker, colour in zip((0, -1), (0, np.pi), "^v", (RED, PURPLE), strict=True):
            style: dict[str, Any] = {"marker": marker, "color": colour, "markersize": 8, "clip_on": False}
            pen.dot(curve, ends[end], size[end], **style)
            pen.dot(polar, angle, level[end], **style)
        cut = arrays.linear(count, spacing, phase_step=alpha).pattern(C).cut(phi_deg=0)
        return {
            "peak_deg": cut.peak_deg,
            "sidelobe_level_db": cut.sidelobe_level_db,
            "left_deg": round(ends[1], 6),
            "right_deg": round(ends[0], 6),
        }

    return Lab(
        figure,
        draw,
        {
            "count": count_slider("Elements N", 2, 20, 6),
            "spacing": slider("Spacing d", "λ", 0.05, 1.5, 0.5, 0.01),
            "phase_step_deg": slider("Phase step α", "°", -180, 180, 0, 2),
        },
        readouts={
            "peak_deg": ("First peak at θ", "°"),
            "sidelobe_level_db": ("Sidelobe level", "dB"),
            "left_deg": ("Window from α − kd", "°"),
            "right_deg": ("to α + kd", "°"),
        },
        title="Which part of the array factor reaches real space?",
        caption="Equal isotropic sources along z. Only the green window of ψ belongs to real directions: its right "
        "edge (red triangle) is θ = 0°, and its left edge (purple) is θ = 180°. The sidelobe level leaves out any "
        "lobe as high as the beam.",
        presets={
            "Steered": {"phase_step_deg": -90},
            "End-fire": {"spacing": 0.25, "phase_step_deg": -90},
            "End-fire at λ/2": {"phase_step_deg": -180},
            "Grating lobes": {"spacing": 1.25},
        },
        pattern=lambda count, spacing, phase_step_deg: arrays.linear(
            count, spacing, phase_step=np.radians(phase_step_deg)
        ).pattern(C),
    )


@lab("4.2/steer")
def steer() -> Lab:
    figure, (polar, gain) = plots.panels("polar", "plot", widths=(1, 1.2))
    plots.dress_polar(polar)
    polar.set_title("Beam (green) and grating lobes (red)")
    gain.set(xlim=(0.1, 1.5), ylim=(0, 2), xlabel="spacing d (λ)", ylabel="directivity ÷ N")
    plots.legend(
        gain,
        {"exact": BLUE, " a grating lobe's peak shows": {"color": RED, "alpha": 0.2, "linewidth": 8}},
    )
    spacings, circle = np.linspace(0.1, 1.5, 281), np.linspace(-np.pi, np.pi, 721)

    def line(aim_deg: float, spacing: float, count: int) -> arrays.Array:
        return arrays.linear(count, spacing).steered(C, np.radians(aim_deg))

    def draw(pen: Pen, aim_deg: float, spacing: float, count: int) -> dict:
        theta, array = np.radians(aim_deg), line(aim_deg, spacing, count)
        level = floored_db(abs(array.factor(C, circle) / count) ** 2, -30)
        pen.line(polar, circle, level, pin=True, linewidth=1.4, clip_on=False)
        lobes = arrays.grating_lobes(spacing, C, theta)
        pen.dot(polar, theta, 0, color=GREEN, clip_on=False)
        pen.dot(polar, lobes, 0 * lobes, color=RED, marker="s", clip_on=False)
        widest, directivity = (
            arrays.widest_spacing(C, theta),
            arrays.uniform_directivity(count, spacing, C, theta),
        )
        pen.band(gain, float(widest), 1.5, color=RED, alpha=0.1)
        pen.line(gain, spacings, arrays.uniform_directivity(count, spacings, C, theta) / count, pin=True)
        pen.dot(gain, spacing, directivity / count, clip_on=False)
        cut = array.pattern(C).cut(phi_deg=0)
        return {
            "phase_step_deg": round(float(np.degrees(arrays.phase_step(spacing, C, theta))), 6),
            "directivity": directivity,
            # With several equal beams, the cut would measure whichever came first.
            "beamwidth_deg": None if len(lobes) else cut.beamwidth_deg,
            "widest": widest,
            "grating_lobe_deg": np.degrees(lobes[0]) if len(lobes) else None,
        }

    return Lab(
        figure,
        draw,
        {
            "aim_deg": slider("Aim θ₀", "°", 0, 180, 90, 1),
            "spacing": slider("Spacing d", "λ", 0.1, 1.5, 0.7, 0.01),
            "count": count_slider("Elements N", 2, 24, 10),
        },
        readouts={
            "phase_step_deg": ("Phase step α", "°"),
            "directivity": ("Directivity", ""),
            "beamwidth_deg": ("Width of a lone beam", "°"),
            "widest": ("Spacing must be below", "λ"),
            "grating_lobe_deg": ("First grating lobe at θ", "°"),
        },
        title="How far can the beam swing before a second one appears?",
        caption="Equal isotropic sources along z, phased for the aim. Right: the directivity that every other "
        "spacing would give with the same aim, and a dot on this one.",
        presets={
            "On the brink": {"aim_deg": 65},
            "Two beams": {"aim_deg": 45},
            "Cured": {"aim_deg": 45, "spacing": 0.5},
            "End-fire": {"aim_deg": 0, "spacing": 0.25},
        },
        pattern=lambda aim_deg, spacing, count: line(aim_deg, spacing, count).pattern(C),
    )


def _typed_array(positions: str, amplitudes: str, phases_deg: str, element: str) -> arrays.Array:
    places = read_positions("Positions", positions)
    if len(places) > MOST_ELEMENTS:
        raise TypingMistake(
            "Positions", f"there are {len(places)} elements, and the limit is {MOST_ELEMENTS}"
        )
    apart = np.linalg.norm(places[:, None] - places, axis=-1)
    if apart.max() > WIDEST:
        raise TypingMistake(
            "Positions", f"the array is {apart.max():.4g} wavelengths across, and the limit is {WIDEST}"
        )
    if len(twins := np.argwhere(np.triu(apart < 1e-3, 1))):
        first, second = twins[0] + 1
        raise TypingMistake(
            "Positions",
            f"elements {first} and {second} are in one place. If you meant (x, y, z), bracket each triple",
        )
    sizes = read_list("Amplitudes", amplitudes, len(places))
    if abs(sizes).max() < 1e-12:
        raise TypingMistake("Amplitudes", "all are zero, so nothing radiates")
    turns = np.exp(1j * np.radians(read_list("Phases", phases_deg, len(places), "°")))
    return arrays.Array(places - places.mean(axis=0), sizes * turns, ELEMENTS[element])


@lru_cache(maxsize=4)
def _calculated(*boxes: str) -> tuple[arrays.Array, Pattern, Cut, Cut]:
    """Return the array, its pattern, and two cuts that cross at right angles on the peak."""
    array = _typed_array(*boxes)
    pattern = array.pattern(C)
    theta, phi = pattern.peak_deg
    across = pattern.cut(phi_deg=phi + 90) if theta in (0, 180) else pattern.cut(theta_deg=theta)
    return array, pattern, pattern.cut(phi_deg=phi), across


def _draw_elements(pen: Pen, ax: Any, places: FloatArray, weights: Any) -> None:
    reach = np.linalg.norm(places, axis=1).max() or 1
    x, y = sketch.project(places / reach)
    hands = min(0.35, 1.4 / np.sqrt(len(x))) * weights / abs(weights).max()
    pen.dot(ax, x, y, markersize=4 if len(x) < 40 else 2)
    pen.arrows(ax, x, y, hands.real, hands.imag, color=RED, head=0.07, zorder=4.5)
    pen.text(ax, 0, -1.6, f"{len(x)} element{'s' * (len(x) > 1)}")


def _draw_marked_cut(pen: Pen, ax: Any, cut: Cut) -> None:
    """Draw on −180° to 180°, whichever angle the cut runs over."""
    angles = np.linspace(-180, 180, len(cut.angles_deg))
    pen.line(ax, angles, np.maximum(cut.level_db(np.radians(angles)), -50), pin=True, linewidth=1.4)
    if cut.half_power_deg is not None:
        pen.dot(ax, (np.array(cut.half_power_deg) + 180) % 360 - 180, [-3.01] * 2, color=RED, markersize=4)
    # Mirror images count once.
    lobes = list(
        {f"{lobe.level_db:.1f}": lobe for lobe in reversed(cut.sidelobes) if lobe.level_db > -100}.values()
    )
    lobes = sorted(lobes, key=lambda lobe: -lobe.level_db)[:3]
    places = [(180 - (180 - lobe.angle_deg) % 360, lobe.level_db) for lobe in lobes]
    pen.dot(
        ax,
        [angle for angle, _ in places],
        [max(level, -50) for _, level in places],
        marker="v",
        markersize=5,
        clip_on=False,
    )
    listed = ", ".join(f"{level:.1f} dB at {angle:.0f}°" for angle, level in places).replace("-", "−")
    words = f"sidelobes: {listed}" if lobes else "no sidelobes"
    pen.text(ax, 0.5, 1.08, words, xycoords="axes fraction", fontsize=9)


@lab("4.2/calculator")
def calculator() -> Lab:
    figure, (layout, upper, lower) = plots.panels("sketch", ("plot", "plot"), widths=(1, 2.5))
    layout.set(xlim=(-1.4, 1.5), ylim=(-1.8, 1.7))
    sketch.axes_3d(Pen(), layout, 1.35)
    for ax in (upper, lower):
        ax.set(
            xlim=(-180, 180),
            xticks=range(-180, 181, 45),
            ylim=(-50, 2),
            yticks=[-40, -20, 0],
            ylabel="level (dB)",
        )

    def draw(pen: Pen, positions: str, amplitudes: str, phases_deg: str, element: str) -> dict:
        try:
            array, pattern, *cuts = _calculated(positions, amplitudes, phases_deg, element)
        except TypingMistake as mistake:
            # A lab shows a warning as a plain note, and carries on.
            warnings.warn(str(mistake), ModelRangeWarning, stacklevel=1)
            pen.text(upper, 0, -25, "Nothing to draw: see the note below.", color=RED, backed=True)
            return dict.fromkeys(CALCULATED)
        _draw_elements(pen, layout, array.positions, array.weights)
        for ax, cut in zip((upper, lower), cuts, strict=True):
            _draw_marked_cut(pen, ax, cut)
            name = (
                f"φ (degrees), at θ = {cut.theta_deg:.4g}°"
                if cut.phi_deg is None
                else (f"θ (degrees), at φ = {cut.phi_deg % 360:.4g}°")
            )
            pen.text(ax, 0.5, 0, name, offset=(0, -24), xycoords="axes fraction", color=INK)
        theta, phi = pattern.peak_deg
        return {
            "factor": abs(array.factor(C, *np.radians(pattern.peak_deg))),
            "directivity_dbi": round(pattern.directivity_dbi, 6),
            "peak_theta_deg": theta,
            "peak_phi_deg": phi,
            "beamwidth_deg": cuts[0].beamwidth_deg,
            "beamwidth_across_deg": cuts[1].beamwidth_deg,
            "sidelobe_level_db": max(
                (cut.sidelobes[0].level_db for cut in cuts if cut.sidelobes), default=None
            ),
        }

    def pattern(positions: str, amplitudes: str, phases_deg: str, element: str) -> Pattern:
        try:
            return _calculated(positions, amplitudes, phases_deg, element)[1]
        except TypingMistake:  # the note is already there; the 3-D view falls back to a sphere
            return arrays.linear(1, 1).pattern(C)

    ring = "(1/2, 0, 0) (1/4, 0.433, 0) (-1/4, 0.433, 0) (-1/2, 0, 0) (-1/4, -0.433, 0) (1/4, -0.433, 0)"
    return Lab(
        figure,
        draw,
        {
            "positions": text_box("Positions", "λ", "0, 0.5, 1, 1.5, 2, 2.5"),
            "amplitudes": text_box("Amplitudes", "", "1"),
            "phases_deg": text_box("Phases", "°", "0"),
            "element": choice("Element", list(ELEMENTS)),
        },
        readouts=CALCULATED,
        title="Array calculator: what do these positions, amplitudes and phases give?",
        caption="Type or paste, then press Enter. Positions are a list along z, or (x, y, z) triples: up to "
        f"{MOST_ELEMENTS}, within {WIDEST} λ. One amplitude or phase stands for all. Each red arrow is an element's "
        "phasor. Both cuts pass through the peak (the first, if several tie), with red dots at half power. A lobe "
        "as high as the peak is not listed as a sidelobe.",
        presets={
            "Steered": {"phases_deg": "0, -90, -180, -270, -360, -450"},
            "One dead": {"amplitudes": "1, 1, 0, 1, 1, 1"},
            "Sparse": {"positions": "0, 1.25, 2.5, 3.75, 5, 6.25"},
            "Irregular": {"positions": "0, 0.9, 1.6, 3.7, 4.5, 6.25"},
            "Ring": {
                "positions": ring,
                "phases_deg": "-180, -90, 90, 180, 90, -90",
                "element": list(ELEMENTS)[1],
            },
        },
        pattern=pattern,
    )
