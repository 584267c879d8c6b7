"""The labs of lesson 6.3."""

from functools import cache

import numpy as np

from antcourse import matching, plots, units
from antcourse._results import with_prefix
from antcourse._types import FloatArray
from antcourse.labs import Lab, choice, log_slider, slider
from antcourse.labs._catalogue import lab
from antcourse.plots import BLUE, GREY, INK, ORANGE, PURPLE, RED, Pen
from antcourse.systems import Cascade, Stage, noise_floor_dbm

FORMS = {"T": matching.t_pad, "Π": matching.pi_pad}
ANY_FREQUENCY = 100e6  # resistors do not care
LOSSES_DB = np.arange(0.5, 40.1, 0.5)
SINKS = {"first": RED, "middle": ORANGE, "last": PURPLE, "load": BLUE}


@cache
def _shares(form: str) -> FloatArray:
    """Return the percentage of the power in each resistor and in the load, for every loss."""
    flows = [FORMS[form](loss).powers(50, ANY_FREQUENCY, available=100) for loss in LOSSES_DB]
    return np.array([[*flow.heat, flow.delivered] for flow in flows]).T


@lab("6.3/build")
def build() -> Lab:
    figure, (circuit, shares) = plots.panels("sketch", "plot", widths=(1.2, 1))
    circuit.set(xlim=(0, 12), ylim=(0, 9), title="Values, and the heat in each")
    shares.set(xlim=(0, 40), ylim=(0, 102), xlabel="design loss (dB)", ylabel="share of the power (%)")
    plots.legend(shares, SINKS, handlelength=1)

    def draw(pen: Pen, loss_db: float, power: float, form: str, series: str) -> dict:
        pad = FORMS[form](loss_db)
        pad = pad if series == "exact" else pad.with_stock_values(series)
        flow = pad.powers(50, ANY_FREQUENCY, available=power)
        notes = [with_prefix(float(heat), "W") for heat in flow.heat]
        plots.draw_schematic(pen, circuit, pad, load="out", source="in", notes=notes)
        for curve, colour in zip(_shares(form), SINKS.values(), strict=True):
            pen.line(shares, LOSSES_DB, curve, color=colour, pin=colour == RED)
        pen.dot(
            shares,
            [loss_db] * 4,
            100 * np.append(flow.heat, flow.delivered) / power,
            markersize=5,
            clip_on=False,
        )
        return {
            "loss_db": pad.transducer_loss_db(50, ANY_FREQUENCY),
            "vswr": units.vswr(pad.reflection(50, ANY_FREQUENCY)),
            "hottest": flow.heat.max(),
            "delivered": flow.delivered,
        }

    return Lab(
        figure,
        draw,
        {
            "loss_db": slider("Design loss", "dB", 0.5, 40, 10, 0.5),
            "power": log_slider("Input power", "W", 0.1, 100, 10),
            "form": choice("Form", list(FORMS)),
            "series": choice("Resistors", ["exact", "E24", "E12", "E6"]),
        },
        readouts={
            "loss_db": ("True loss", "dB"),
            "vswr": ("Input VSWR", ""),
            "hottest": ("Hottest resistor", "W"),
            "delivered": ("In the load", "W"),
        },
        title="Which resistor gets hot, and do stock values matter?",
        caption="A pad between a 50 Ω source and a 50 Ω load. The curves show where the power goes with exact "
        "resistors, counted from the input, and the dots where it goes in the pad on the left.",
        presets={
            "3 dB": {"loss_db": 3},
            "30 dB": {"loss_db": 30},
            "From E24": {"series": "E24"},
            "From E6": {"series": "E6"},
        },
    )


@lab("6.3/bad-load")
def bad_load() -> Lab:
    figure, (chart, price) = plots.panels("sketch", "plot")
    plots.dress_smith(chart, wavelengths=False)
    plots.legend(chart, {"the load": RED, "through the pad": BLUE})
    price.set(xlim=(0, 15), ylim=(-30, 32), xticks=range(0, 16, 3), xlabel="pad (dB)", ylabel="change (dB)")
    plots.legend(price, {"return loss": BLUE, "power": INK, "SNR": ORANGE})
    still, pads, receiver = Pen(), np.linspace(0, 15, 31), Stage.amplifier(20, 1)
    figures_db = np.array([Cascade([Stage.loss(pad), receiver]).noise_figure_db for pad in pads])
    still.line(price, pads, 2 * pads)
    still.line(price, pads, -pads, color=INK)

    def draw(pen: Pen, loss_db: float, resistance: float, reactance: float, antenna: float) -> dict:
        load, pad = complex(resistance, reactance), matching.t_pad(loss_db)
        bare, padded = units.reflection_coefficient(load), pad.reflection(load, ANY_FREQUENCY)
        for gamma, colour in ((bare, RED), (padded, BLUE)):
            plots.draw_vswr_circle(
                pen, chart, float(units.vswr(gamma)), color=colour, linestyle="-", linewidth=1.5
            )
            pen.dot(chart, gamma.real, gamma.imag, color=colour, pin=colour == BLUE)
        pen.line(chart, [bare.real, padded.real], [bare.imag, padded.imag], color=GREY, linewidth=1)
        figure_db = Cascade([Stage.loss(loss_db), receiver]).noise_figure_db
        floors_dbm = noise_floor_dbm(np.append(figures_db, figure_db), 1, antenna)
        *swept, snr_lost = floors_dbm - floors_dbm[0]
        pen.line(price, pads, np.negative(swept), color=ORANGE, pin=True)
        pen.dot(price, [loss_db] * 3, [2 * loss_db, -loss_db, -float(snr_lost)], markersize=5, clip_on=False)
        return {
            "load_vswr": units.vswr(bare),
            "vswr": units.vswr(padded),
            "return_loss_db": matching.return_loss_db(padded) if abs(bare) else None,
            "delivered": 100 * pad.powers(load, ANY_FREQUENCY).delivered,
            "snr_lost_db": round(float(snr_lost), 9),
        }

    return Lab(
        figure,
        draw,
        {
            "loss_db": slider("Pad", "dB", 0, 15, 3, 0.5),
            "resistance": slider("Load resistance", "Ω", 1, 300, 20, 1),
            "reactance": slider("Load reactance", "Ω", -200, 200, 50, 5),
            "antenna": log_slider("Antenna temperature", "K", 10, 1e5, 100),
        },
        readouts={
            "load_vswr": ("VSWR of the load", ""),
            "vswr": ("VSWR through the pad", ""),
            "return_loss_db": ("Return loss", "dB"),
            "delivered": ("Power delivered", "%"),
            "snr_lost_db": ("SNR lost", "dB"),
        },
        title="What does a pad's good match cost?",
        caption="Left: a load and its VSWR circle, bare and through a 50 Ω pad. Right: what the pad changes. The SNR "
        "is for the same pad, at 290 K, between a matched antenna and a receiver with a noise figure of 1 dB.",
        presets={
            "No pad": {"loss_db": 0},
            "10 dB": {"loss_db": 10},
            "Nearly a short, 10 dB": {"loss_db": 10, "resistance": 1, "reactance": 0},
            "Short-wave noise": {"loss_db": 10, "antenna": 1e5},
        },
    )
