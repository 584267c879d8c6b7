"""The lab of lesson 1.4."""

from typing import Any

import numpy as np

from antcourse import coordinates, plots, radiation, units
from antcourse._types import FloatArray
from antcourse.labs import Lab, choice, slider, switch
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.pattern import Pattern
from antcourse.plots import BLUE, GREY, INK, RED, Pen, sketch
from antcourse.plots._surface import Scale, decibel_scale


def _antennas() -> dict[str, Pattern]:
    return {
        "panel with a reflector": radiation.line_source_pattern(3, units.C, front_to_back_db=20),
        "vertical collinear": radiation.line_source_pattern(3, units.C),
        "short dipole along z": radiation.HertzianDipole(0.01).pattern(units.C),
        "short dipole along x": radiation.HertzianDipole(0.01, direction=(1, 0, 0)).pattern(units.C),
        "isotropic": Pattern.from_intensity(lambda theta, phi: 1, electrical_size=0),
    }


def _plotted(power: FloatArray, scale: str, floor_db: float) -> FloatArray:
    if scale == "dB":
        return floored_db(power, floor_db)
    return np.sqrt(power) if scale == "field" else power


def _radius(scale: str, floor_db: float) -> Scale:
    return decibel_scale(floor_db) if scale == "dB" else lambda power: _plotted(power, scale, floor_db)


def _dress(polar: Any, flat: Any, scale: str, floor_db: float, horizontal: bool) -> None:
    plots.dress_polar(polar, azimuth=horizontal, floor_db=floor_db)
    plots.dress_rectangular(flat, azimuth=horizontal, floor_db=floor_db)
    if scale != "dB":
        polar.set_ylim(0, 1)
        polar.set_yticks([0.25, 0.5, 0.75], ["", "0.5", ""], color=GREY)
        flat.set(ylim=(0, 1.06), yticks=[0, 0.25, 0.5, 0.75, 1], ylabel=f"{scale} over its peak")


@lab("1.4/views")
def views() -> Lab:
    figure, (surface, polar, flat) = plots.panels("sketch", "polar", "plot", widths=(0.72, 1.08, 1))
    antennas = _antennas()

    def draw(pen: Pen, phi_deg: float, horizontal: bool, antenna: str, scale: str, floor_db: float) -> dict:
        pattern, radius = antennas[antenna], _radius(scale, floor_db)
        if pen.changed(scale=scale, floor_db=floor_db, horizontal=horizontal):
            _dress(polar, flat, scale, floor_db, horizontal)
        if pen.changed(antenna=antenna, scale=scale, floor_db=floor_db):
            for old in list(surface.collections):
                old.remove()
            plots.draw_surface(Pen(), surface, pattern, radius)

        cut = pattern.cut(theta_deg=90) if horizontal else pattern.cut(phi_deg=phi_deg)
        angles = np.radians(cut.angles_deg)
        power = cut.intensity(angles) / pattern.peak_intensity
        direction = coordinates.unit_vectors(
            *((np.pi / 2, angles) if horizontal else (angles, np.radians(phi_deg)))
        )[0]
        pen.line(surface, *sketch.project(direction), color=GREY, linewidth=0.7)
        pen.line(surface, *sketch.project(radius(power)[:, None] * direction), color=RED, linewidth=1.3)
        levels = _plotted(power, scale, floor_db)
        pen.line(polar, angles, levels, pin=True, clip_on=False)
        pen.line(flat, cut.angles_deg, levels, pin=True)

        highest = [lobe.angle_deg for lobe in cut.sidelobes[:1]]
        for marked, style in (
            (cut.half_power_deg or [], {"color": RED, "markersize": 5}),
            (highest, {"marker": "v", "color": INK}),
            (cut.nulls_deg, {"marker": "x", "color": BLUE, "markersize": 5}),
        ):
            at = np.radians(marked)
            level = _plotted(cut.intensity(at) / pattern.peak_intensity, scale, floor_db)
            wrapped = (np.degrees(at) - cut.angles_deg[0]) % 360 + cut.angles_deg[0]
            pen.dot(flat, wrapped, level, clip_on=False, **style)
            if marked is not cut.nulls_deg:
                pen.dot(polar, at, level, clip_on=False, **style)
        return {
            "beamwidth_deg": cut.beamwidth_deg,
            "first_null_beamwidth_deg": cut.first_null_beamwidth_deg,
            "sidelobe_level_db": cut.sidelobe_level_db,
            "front_to_back_db": cut.front_to_back_db,
            "beam_solid_angle": pattern.beam_solid_angle,
        }

    plots.dress_surface(surface)
    surface.set_xlim(left=-1.35)  # room for the x label, since this panel is at the edge of the picture
    return Lab(
        figure,
        draw,
        {
            "phi_deg": slider("Vertical cut at φ", "°", 0, 180, 0, 5),
            "antenna": choice("Antenna", list(antennas)),
            "horizontal": switch("Horizontal cut instead"),
            "scale": choice("Scale", ["dB", "field", "power"]),
            "floor_db": choice("Floor (dB)", [-10, -20, -30, -40, -60], -30),
        },
        readouts={
            "beamwidth_deg": ("Half-power beamwidth", "°"),
            "first_null_beamwidth_deg": ("First-null beamwidth", "°"),
            "sidelobe_level_db": ("Highest sidelobe", "dB"),
            "front_to_back_db": ("Front-to-back ratio", "dB"),
            "beam_solid_angle": ("Beam solid angle", "sr"),
        },
        title="How different can one pattern be made to look?",
        caption="A surface, and the cut along its red line as a polar and a rectangular plot. Red dots mark half "
        "power, the black triangle the highest sidelobe and blue crosses the nulls. The floor applies only to dB.",
        presets={
            "Flattering": {"scale": "power"},
            "Candid": {"floor_db": -60},
            "From above": {"horizontal": True},
            "x dipole": {"antenna": "short dipole along x", "scale": "field"},
        },
        shared=["scale", "floor_db", "horizontal"],
        pattern=lambda antenna, scale, floor_db, **_: (antennas[antenna], _radius(scale, floor_db)),
    )
