"""The labs of lesson 1.3."""

import numpy as np

from antcourse import plots, radiation, units
from antcourse.labs import Lab, choice, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SKY, Pen
from antcourse.radiation import Waveform
from antcourse.radiation._hertzian import field_terms

WAVEFORMS = {"Gaussian": Waveform.gaussian, "monocycle": Waveform.monocycle, "smooth step": Waveform.step}


@lab("1.3/regions")
def regions() -> Lab:
    figure, (terms, impedance) = plots.panels("plot", "plot", widths=(1.25, 1))
    nearest, farthest = 0.01, 2e4
    kr = np.geomspace(nearest, farthest, 200)
    still = Pen()
    for ax in (terms, impedance):
        plots.log_axis(ax, "x", nearest, farthest, every=2)
        ax.set_xlabel("distance kr (radians)")
    plots.log_axis(terms, "y", 1e-6, 1e6, every=2)
    terms.set_ylabel(r"size of each term of $E_\theta$")
    colours = {"1/r": ORANGE, "1/r²": GREEN, "1/r³": PURPLE}
    for term, colour in zip(field_terms(kr), colours.values(), strict=True):
        still.line(terms, kr, abs(term), color=colour)
    plots.legend(terms, colours)
    impedance.set(ylim=(-600, 500), ylabel="wave impedance (Ω)")
    still.line(impedance, kr, radiation.wave_impedance(kr).real, color=BLUE)
    still.line(impedance, kr, radiation.wave_impedance(kr).imag, color=BLUE, linestyle="--")
    plots.legend(impedance, {"real": BLUE, "imaginary": {"color": BLUE, "linestyle": "--"}})

    def draw(pen: Pen, probe: float, size: float, frequency: float) -> dict:
        k, found = units.wavenumber(frequency * 1e6), radiation.regions(size, frequency * 1e6)
        edges = [nearest, float(k * found.reactive_boundary), float(k * found.far_field_distance), farthest]
        for ax in (terms, impedance):
            pen.band(ax, edges[0], edges[1], color=RED, alpha=0.1)
            pen.band(ax, edges[1], edges[2], color=SKY, alpha=0.2)
        pen.line(terms, [probe, probe], [1e-6, 3e4], color=INK, linewidth=1)  # stops short of the names
        pen.line(impedance, [probe, probe], impedance.get_ylim(), color=INK, linewidth=1)
        outline = [edges[1], edges[1], np.nan, edges[2], edges[2]]
        pen.line(terms, outline, [1e-6, 1e6, np.nan, 1e-6, 1e6], color=GREY, linewidth=0.6, pin=True)
        for name, start, stop in zip(("reactive", "Fresnel", "far"), edges, edges[1:], strict=False):
            pen.text(terms, np.sqrt(start * stop), 2e5, name)
        z = radiation.wave_impedance(probe)
        pen.dot(terms, [probe] * 3, np.abs(field_terms(probe)), markersize=4)
        pen.dot(impedance, [probe] * 2, [z.real, z.imag], markersize=4)
        return {
            "distance": probe / k,
            "impedance": abs(z),
            "phase_deg": np.angle(z, deg=True).round(4),
            "reactive_boundary": found.reactive_boundary,
            "far_field_distance": found.far_field_distance,
        }

    return Lab(
        figure,
        draw,
        {
            "probe": log_slider("Probe distance kr", "rad", 0.01, 1e4, 1),
            "size": log_slider("Antenna size D", "m", 0.01, 1, 0.1),
            "frequency": log_slider("Frequency", "MHz", 10, 5000, 1000),
        },
        readouts={
            "distance": ("Probe distance", "m"),
            "impedance": ("Size of Eθ/Hφ there", "Ω"),
            "phase_deg": ("Phase of Eθ/Hφ there", "°"),
            "reactive_boundary": ("Reactive region ends at", "m"),
            "far_field_distance": ("Far field begins at", "m"),
        },
        title="How far away is far?",
        caption="The curves belong to one Hertzian element, and against kr they are the same at every frequency. "
        "The bands are the regions of a whole antenna of size D: reactive (pink), Fresnel (blue) and far (white).",
        presets={
            "Beside an HF whip": {"size": 1, "frequency": 10, "probe": 0.1},
            "Wi-Fi whip": {"size": 0.06, "frequency": 2400, "probe": 50},
            "1 m dish at 5 GHz": {"size": 1, "frequency": 5000, "probe": 500},
        },
    )


@lab("1.3/pulse")
def pulse() -> Lab:
    figure, (source, received) = plots.panels("plot", "plot")
    times_ns = np.linspace(-5, 5, 300)
    source.set(xlim=(-5, 5), ylim=(-1.15, 1.15), xlabel="time t (ns)", ylabel="each over its own peak")
    received.set(
        xlim=(-5, 5),
        ylim=(-1.15, 1.15),
        xlabel="time t − r/c (ns)",
        ylabel=r"$E_\theta$ over the largest value",
    )
    plots.legend(source, {"charge q": PURPLE, "current i": GREEN, "slope di/dt": ORANGE})
    plots.legend(received, {r"$E_\theta$ at the probe: the sum of three terms": INK})

    def draw(pen: Pen, distance: float, waveform: str, width: float) -> dict:
        wave, seconds = WAVEFORMS[waveform](width * 1e-9), times_ns * 1e-9
        fields = radiation.pulse_fields(wave, 0.002, seconds + radiation.travel_time(distance), distance)
        shapes = wave.charge(seconds), wave.current(seconds), wave.slope(seconds)
        terms = fields.quasi_static, fields.induction, fields.radiation
        largest = np.abs([*terms, fields.e_theta]).max()
        for shape, term, colour in zip(shapes, terms, (PURPLE, GREEN, ORANGE), strict=True):
            pen.line(source, times_ns, shape / abs(shape).max(), color=colour)
            pen.line(received, times_ns, term / largest, color=colour, linewidth=1.2)
        pen.line(
            received, times_ns, fields.e_theta / largest, color=INK, linewidth=2.2, zorder=1.95, pin=True
        )
        return {
            "peak": abs(fields.e_theta).max(),
            "pulse_length": units.C * width * 1e-9,
            "radiation_share": abs(fields.radiation).max() / np.abs(terms).max(axis=1).sum() * 100,
        }

    return Lab(
        figure,
        draw,
        {
            "distance": log_slider("Probe distance", "m", 0.02, 20, 0.2),
            "waveform": choice("Current", list(WAVEFORMS)),
            "width": slider("Width τ", "ns", 0.4, 2, 1, 0.05),
        },
        readouts={
            "peak": ("Largest Eθ on the plot", "V/m"),
            "pulse_length": ("Pulse length cτ", "m"),
            "radiation_share": ("Share of the di/dt term", "%"),
        },
        title="Does a pulse keep its shape on the way out?",
        caption="Left: what a 2 mm element does, with a peak current of 1 A. Right: the field broadside to it "
        "(black), with the part that each of q, i and di/dt contributes in the same colours.",
        presets={
            "Close": {"distance": 0.02},
            "Far": {"distance": 20},
            "Step, far": {"distance": 20, "waveform": "smooth step"},
        },
    )


@lab("1.3/wire")
def wire() -> Lab:
    figure, (space, along, probe_trace) = plots.panels("map", ("plot", "plot"))
    space.set(
        xlim=(-2.4, 2.4), ylim=(-2.4, 2.4), xlabel="x (m)", ylabel="z (m)", title="Electric field lines"
    )
    along.set(
        xlim=(-0.75, 0.75), ylim=(-1.2, 1.2), xlabel="z (m)", ylabel="current (A)", title="On the wire, now"
    )
    probe_trace.set(
        xlim=(0, 14), ylim=(-320, 320), xlabel="time (ns)", ylabel=r"$H_\phi$ (mA/m)", title="At the probe"
    )
    wave = Waveform.gaussian(0.25e-9)
    levels = np.outer([-1, 1], [0.1, 0.35, 0.65, 0.9, 1.4]).ravel() * wave.charge(np.array(1.0))
    grid, times_ns = np.linspace(0.002, 2.4, 110), np.linspace(0, 14, 400)

    def draw(pen: Pen, time: float, length: float, probe_deg: float) -> dict:
        antenna = radiation.PulsedWire(wave, length)
        x, z = plots.contour_lines(grid, grid, antenna.flux(grid, grid[:, None], time * 1e-9), levels)
        pen.line(space, np.concatenate([x, x, -x, -x]), np.concatenate([z, -z, z, -z]), linewidth=1)
        pen.line(space, [0, 0], [-length / 2, length / 2], color=INK, linewidth=3)
        probe = 2 * np.sin(np.radians(probe_deg)), 2 * np.cos(np.radians(probe_deg))
        pen.dot(space, *probe, marker="s", color=GREEN, markersize=8)
        heights = np.linspace(-length / 2, length / 2, 151)
        pen.line(along, heights[[0, -1]], [0, 0], color=INK, linewidth=3)
        pen.line(along, heights, antenna.current(heights, time * 1e-9), color=RED)
        pen.line(probe_trace, times_ns, antenna.h_phi(*probe, times_ns * 1e-9) * 1e3, color=GREEN, pin=True)
        pen.line(probe_trace, [time, time], [-320, 320], color=GREY, linewidth=1)
        arrivals = np.array(antenna.delays(*probe)) * 1e9
        return dict(zip(("launch", "upper", "lower", "back"), arrivals, strict=True))

    return Lab(
        figure,
        draw,
        {
            "time": slider("Time", "ns", 0, 14, 3.3, 0.1),
            "length": slider("Length of the wire", "m", 0.5, 1.5, 1.2, 0.05),
            "probe_deg": slider("Probe angle θ", "°", 20, 160, 60, 5),
        },
        readouts={
            "launch": ("Heard from the feed at", "ns"),
            "upper": ("From the upper tip at", "ns"),
            "lower": ("From the lower tip at", "ns"),
            "back": ("From the feed again at", "ns"),
        },
        title="Which parts of a wire radiate?",
        caption="A pulse of current (red) runs from the centre of a thin wire (black) to its tips and back, where "
        "it is absorbed. The probe (green) is 2 m from the centre.",
        presets={
            "Still on its way out": {"time": 1.5},
            "All over": {"time": 7},
            "Broadside": {"probe_deg": 90, "time": 7},
        },
        play="time",
        shared=["time"],
    )
