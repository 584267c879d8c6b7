"""The labs of lesson 8.3."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache

import numpy as np

from antcourse import antennas, arrays, files, matching, modelling, plots, units
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles import Dipole
from antcourse.labs import FileOpener, Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.labs._levels import floored_db
from antcourse.modelling._measurements import with_noise
from antcourse.pattern import Cut
from antcourse.plots import BLUE, GREEN, GREY, INK, RED, Pen
from antcourse.plots._sheet import frequency_axis
from antcourse.plots._style import SOLVED

MOST_POINTS = 2500  # a longer sweep or table is thinned to this
VELOCITY_FACTOR = 0.66
FLOOR_DB = -40
CIRCLE = np.arange(-180, 180.5)
PLANES = ["first", "second"]


def _yagi(count: int, **plane: float) -> Cut:
    return antennas.Yagi.with_elements(435e6, count, radius=2e-3).pattern(435e6).cut(**plane)


THEORIES: dict[str, Callable[[], Cut]] = {
    "3-element Yagi, E plane": lambda: _yagi(3, phi_deg=0),
    "5-element Yagi, E plane": lambda: _yagi(5, phi_deg=0),
    "5-element Yagi, H plane": lambda: _yagi(5, theta_deg=90),
    "10-element Yagi, E plane": lambda: _yagi(10, phi_deg=0),
    "half-wave dipole": lambda: Dipole(0.5).pattern(units.C).cut(phi_deg=0),
    "one-wavelength loop": lambda: antennas.Loop(1.05, 1e-3).pattern(units.C).cut(phi_deg=90),
    "patch, E plane": lambda: (
        antennas.Patch.resonant(2.44e9, relative_permittivity=2.2, height=1.6e-3)
        .pattern(2.44e9)
        .cut(phi_deg=0)
    ),
    "12 dBi helix": lambda: (
        antennas.Helix.for_gain(2.4e9, gain_dbi=12, radius=5e-4).pattern(2.4e9).cut(phi_deg=0)
    ),
    "horn, H plane": lambda: antennas.Horn.optimum(units.C, 4).pattern(units.C).cut(phi_deg=0),
    "8-element broadside array": lambda: (
        arrays.Array(np.outer(np.arange(8), [0.5, 0, 0]), np.ones(8)).pattern(units.C).cut(phi_deg=0)
    ),
}


def _has_a_band(load: files.MeasuredLoad) -> None:
    if len(np.unique(load.frequencies)) < 3:
        raise ValueError("this lab needs a sweep of three frequencies or more")


@lru_cache(maxsize=8)
def _thinned(load: files.MeasuredLoad) -> files.MeasuredLoad:
    step = -(-len(load.frequencies) // MOST_POINTS)
    return files.MeasuredLoad(load.frequencies[::step], load.reflection[::step], load.z0[::step])


@lru_cache(maxsize=64)
def _solved_dipole(wavelengths: float, lowest: float, highest: float) -> tuple[FloatArray, ComplexArray]:
    """Return frequencies within a fifth of the sweep's centre, and the ohms of a dipole of wire λ/1000 thick."""
    centre = (lowest + highest) / 2
    hertz = np.linspace(max(lowest, 0.8 * centre), min(highest, 1.2 * centre), 41)
    return hertz, Dipole(wavelengths, 5e-4).wires().impedance(hertz / centre * units.C)


def _figures_of(load: files.MeasuredLoad) -> dict[str, float | None]:
    band, crossings = load.band_edges(), load.resonant_frequencies
    size = abs(load.reflection).min()
    found: dict[str, float | None] = dict.fromkeys(["resonance", "resistance", "q"])
    if len(crossings) and (hertz := crossings[np.argmin(abs(crossings - load.best_match_frequency))]) > 0:
        found |= {"resonance": hertz / 1e6, "resistance": round(float(load.impedance(hertz).real), 1)}
        # The slope must be fitted well inside the next zero of reactance, which a cable brings close.
        span = np.min(abs(crossings[crossings != hertz] / hertz - 1) / 4, initial=0.02)
        with suppress(ValueError):  # with too much loss taken out, the resistance is negative
            found["q"] = round(modelling.measured_q(load, hertz, span), 1)
    return {
        "vswr": round(float(units.vswr(size)), 2) if size < 1 else None,
        "bandwidth": round((band[1] - band[0]) / 1e6, 3) if band and band[0] and band[1] else None,
        "crossings": len(crossings),
    } | found


@lab("8.3/cable")
def cable() -> Lab:
    names = {
        "dipole, through cable": "dipole.s1p",
        "open cable": "open_cable.s1p",
        "bare dipole": "bare_dipole.s1p",
    }
    samples = {
        f"{label} (computed)": files.read(modelling.sample_file(name)) for label, name in names.items()
    }
    opener = FileOpener(samples, kinds=["touchstone"], label="Sweep", check=_has_a_band)
    figure, (smith, match) = plots.panels("sketch", "plot", widths=(1, 1.25), size=(720, 310))
    plots.dress_smith(smith, wavelengths=False)
    plots.draw_vswr_circle(Pen(), smith, 2)
    match.set(ylim=(-30, 2), ylabel="|S11| (dB)")
    match.axhline(units.field_to_db(1 / 3), color=GREY, linewidth=1, linestyle=":")
    plots.legend(match, {"as saved": "#BBBBBB", "cable taken out": BLUE, "solved dipole": SOLVED})
    hertz_a_unit = [1.0]

    def draw(pen: Pen, sweep: str, length: float, loss_db: float, dipole: float) -> dict:
        saved = _thinned(opener.files[sweep])
        if pen.changed(sweep=sweep):
            hertz_a_unit[0] = saved.frequencies[-1] / frequency_axis(match, saved.frequencies)[-1]
        metres, z0 = max(length, 1e-9), abs(saved.z0[0])
        load = modelling.remove_cable(
            saved, matching.Line(z0, metres, velocity_factor=VELOCITY_FACTOR, loss_db_per_m=loss_db / metres)
        )
        hertz, ohms = _solved_dipole(dipole, *saved.frequencies[[0, -1]].tolist())
        for frequencies, reflection, style in (
            (saved.frequencies, saved.reflection, {"color": "#BBBBBB", "linewidth": 1.2}),
            (load.frequencies, load.reflection, {"color": BLUE, "pin": True}),
            (hertz, units.reflection_coefficient(ohms, z0), SOLVED),
        ):
            pen.line(smith, reflection.real, reflection.imag, **style)
            pen.line(
                match, frequencies / hertz_a_unit[0], np.maximum(units.field_to_db(reflection), -40), **style
            )
        if loss_db and abs(load.reflection).max() > 1.02:  # a little is the analyser's noise
            warning = "|Γ| is over 1: too much loss taken out"
            pen.text(match, 0.5, 0.06, warning, xycoords="axes fraction", color=RED, backed=True)
        readouts = _figures_of(load)
        if readouts["resonance"] is not None:
            there = np.interp(1e6 * readouts["resonance"], load.frequencies, load.reflection)
            pen.dot(smith, there.real, there.imag, color=GREEN)
        return readouts

    made = Lab(
        figure,
        draw,
        {
            "sweep": opener.menu,
            "length": slider("Cable taken out", "m", 0, 20, 0, 0.02),
            "loss_db": slider("Its loss, one way", "dB", 0, 5, 0, 0.1),
            "dipole": slider("Dipole at mid-band", "λ", 0.44, 0.54, 0.495, 0.005),
        },
        readouts={
            "vswr": ("Least VSWR", ""),
            "bandwidth": ("Band under VSWR 2", "MHz"),
            "crossings": ("Zeros of reactance", ""),
            "resonance": ("Zero nearest the dip", "MHz"),
            "resistance": ("Resistance there", "Ω"),
            "q": ("Q there", ""),
        },
        title="Which part of this sweep is the antenna?",
        caption="A sweep before and after a cable of velocity factor 0.66 is taken out. The green dot is the zero of "
        "reactance that is read out; the circle and the dotted line are VSWR 2.",
        presets={
            "Delay out": {"length": 12.4},
            "Delay and loss out": {"length": 12.4, "loss_db": 2.2},
            "Open cable": {"sweep": list(samples)[1]},
        },
    )
    return opener.attach(made)


@cache
def _theory(name: str) -> tuple[FloatArray, float | None]:
    """Return the power round `CIRCLE`, counted from the beam and over that at the peak; and the beamwidth."""
    cut = THEORIES[name]()
    return cut.intensity(np.radians(CIRCLE + cut.peak_deg)) / cut.peak_intensity, cut.beamwidth_deg


@lab("8.3/overlay")
def overlay() -> Lab:
    names = {"Yagi on a turntable": "yagi.csv", "Yagi's MSI file": "yagi.msi"}
    samples = {
        f"{label} (computed)": files.read(modelling.sample_file(name)) for label, name in names.items()
    }
    opener = FileOpener(samples, kinds=["pattern"], label="Pattern")
    figure, (polar, flat) = plots.panels("polar", "plot", widths=(1, 1.3), size=(720, 300))
    plots.dress_polar(polar, floor_db=FLOOR_DB)
    plots.dress_rectangular(flat, floor_db=FLOOR_DB)
    flat.set_xlabel("angle from the theory's beam (degrees)")
    plots.legend(
        flat,
        {
            "file": {"color": BLUE, "marker": ".", "linestyle": "none"},
            "theory": {"color": INK, "linewidth": 1.3},
        },
    )

    def draw(pen: Pen, table: str, plane: str, theory: str, turn_deg: float, noise_db: float) -> dict:
        cuts = opener.files[table].cuts
        cut = cuts[min(PLANES.index(plane), len(cuts) - 1)]
        step = -(-len(cut.samples_db) // MOST_POINTS)
        angles = (cut.sample_angles_deg[::step] + turn_deg + 180) % 360 - 180
        levels = np.maximum(cut.samples_db[::step] - cut.peak_db, FLOOR_DB)
        power, width = _theory(theory)
        model_db = floored_db(with_noise(power, noise_db), FLOOR_DB)
        edges = (np.array(cut.half_power_deg or []) + turn_deg + 180) % 360 - 180
        for ax, scale in ((polar, np.pi / 180), (flat, 1)):
            pen.line(ax, scale * CIRCLE, model_db, color=INK, linewidth=1.3, pin=True)
            pen.dot(ax, scale * angles, levels, color=BLUE, marker=".", markersize=4)
            pen.dot(ax, scale * edges, np.full(len(edges), -3.0), color=RED, markersize=5)
        difference = levels - np.interp(angles, CIRCLE, model_db)
        return {
            "beamwidth_deg": cut.beamwidth_deg and round(cut.beamwidth_deg, 1),
            "theory_beamwidth_deg": width and round(width, 1),
            "front_to_back_db": cut.front_to_back_db and round(cut.front_to_back_db, 1),
            "deepest_db": round(float(cut.samples_db.min() - cut.peak_db), 1),
            "difference_db": round(float(np.sqrt(np.mean(difference**2))), 2),
        }

    fitted = {"theory": "5-element Yagi, E plane", "turn_deg": -12, "noise_db": -28}
    made = Lab(
        figure,
        draw,
        {
            "table": opener.menu,
            "plane": choice("Its cut", PLANES),
            "theory": choice("Theory", list(THEORIES)),
            "turn_deg": slider("Turn the file by", "°", -180, 180, 0, 1),
            "noise_db": slider("Theory's noise", "dB", -60, -10, -60, 1),
        },
        readouts={
            "beamwidth_deg": ("Beamwidth, file", "°"),
            "theory_beamwidth_deg": ("Beamwidth, theory", "°"),
            "front_to_back_db": ("Front to back, file", "dB"),
            "deepest_db": ("Deepest sample", "dB"),
            "difference_db": ("RMS difference", "dB"),
        },
        title="Is it the antenna that differs from theory, or the range?",
        caption="A file's samples over a computed cut, each below its own peak. Red dots are the file's half-power "
        "points. The difference counts nothing below −40 dB.",
        presets={
            "E plane fitted": fitted,
            "H plane fitted": fitted | {"plane": "second", "theory": "5-element Yagi, H plane"},
        },
    )
    return opener.attach(made)
