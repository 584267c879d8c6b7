"""The lab of lesson 8.6."""

import numpy as np

from antcourse import plots, units
from antcourse.antennas import Helix, Paraboloid
from antcourse.labs import Lab, choice, slider
from antcourse.labs._catalogue import lab
from antcourse.modelling import Downlink, GroundStation, satellite_pass
from antcourse.plots import BLUE, GREEN, RED, Pen
from antcourse.systems import Cascade, Stage

LINK = Downlink(2.25e9, altitude=550e3, eirp_dbm=33, data_rate=2e6, required_ebn0_db=4.5)
LOWEST_DEG, MARGIN_DB, ERROR_DEG, FLOOR_DB = 10, 3, 3, -30
ANTENNAS = {
    "dish, left-hand feed": "left",
    "dish, right-hand feed": "right",
    "dish, linear feed": "linear",
    "helix, 20 turns": None,
}
FILTER, PREAMPLIFIER, RECEIVER = Stage.loss(0.5), Stage.amplifier(25, 0.7), Stage.amplifier(30, 6)
PLACES = ("on the mast", "indoors", "none")


def _chain(place: str, cable_db: float) -> Cascade:
    cable = Stage.loss(cable_db)
    ahead = ([FILTER, PREAMPLIFIER, cable], [cable, FILTER, PREAMPLIFIER], [cable, FILTER])
    return Cascade([*ahead[PLACES.index(place)], RECEIVER])


@lab("8.6/pass")
def one_pass() -> Lab:
    figure, (sky, link) = plots.panels("plot", "plot", widths=(1, 1.4))
    for ax in (sky, link):
        ax.set(xlim=(-6.2, 6.2), xticks=range(-6, 7, 2), xlabel="minutes from the highest point")
    sky.set(ylim=(0, 92), yticks=range(0, 91, 30), ylabel="elevation (degrees)")
    link.set(ylim=(FLOOR_DB, 20), ylabel="link margin (dB)")
    plots.legend(
        link, {"margin": BLUE, "required": RED, "above 10°": {"color": GREEN, "linewidth": 7, "alpha": 0.2}}
    )
    Pen().line(link, [-6.2, 6.2], [MARGIN_DB] * 2, color=RED, linewidth=1)
    lam = float(units.wavelength(LINK.frequency))
    helix = Helix(lam / np.pi, 0.23 * lam, 20, 1e-3)

    def draw(
        pen: Pen, diameter: float, antenna: str, preamplifier: str, cable_db: float, highest_deg: float
    ) -> dict:
        sense, chain = ANTENNAS[antenna], _chain(preamplifier, cable_db)
        dish = Paraboloid(diameter, 0.4 * diameter, blockage=0.12)
        station = GroundStation(dish, chain, feed_sense=sense) if sense else GroundStation(helix, chain)
        whole, lowest = satellite_pass(LINK.altitude, np.radians(highest_deg)), np.radians(LOWEST_DEG)
        rising = station.margin_db(LINK, np.append(whole.elevation[:61], lowest), ERROR_DEG)
        margin, at_lowest = np.append(rising[:61], rising[59::-1]), rising[-1]  # it sets as it rose
        minutes, end = (
            whole.time / 60,
            satellite_pass(LINK.altitude, np.radians(highest_deg), lowest).time[-1] / 60,
        )
        for ax in (sky, link):
            pen.band(ax, -end, end, color=GREEN, alpha=0.12)
        pen.line(sky, minutes, np.degrees(whole.elevation), pin=True)
        pen.line(link, minutes, np.maximum(margin, FLOOR_DB), pin=True, clip_on=False)
        pen.dot(link, [-end, end], [max(at_lowest, FLOOR_DB)] * 2, markersize=5, clip_on=False)
        temperature = chain.system_temperature(station.antenna_temperature(LINK.frequency, lowest))
        return {
            "margin_db": round(float(at_lowest), 1),
            "gain_dbi": round(station.gain_dbi(LINK.frequency, ERROR_DEG), 1),
            "temperature": float(f"{temperature:.3g}"),
            "polarisation_loss_db": round(station.polarisation_loss_db(LINK), 1),
            "minutes": round(2 * end, 1),
        }

    return Lab(
        figure,
        draw,
        {
            "diameter": slider("Dish diameter", "m", 0.7, 2.3, 0.9, 0.05),
            "antenna": choice("Antenna", list(ANTENNAS)),
            "preamplifier": choice("Preamplifier", PLACES),
            "cable_db": slider("Cable loss", "dB", 0, 15, 5.5, 0.5),
            "highest_deg": slider("Top of the pass", "°", 12, 90, 60, 1),
        },
        readouts={
            "margin_db": ("Margin at 10°", "dB"),
            "gain_dbi": ("Gain, 3° off target", "dBi"),
            "temperature": ("System noise at 10°", "K"),
            "polarisation_loss_db": ("Polarisation loss", "dB"),
            "minutes": ("Time above 10°", "min"),
        },
        title="Does the link hold from one end of the pass to the other?",
        caption="One pass, from horizon to horizon, with the antenna always 3° off target. The blue margin must stay "
        "above the red line between the two dots, and is drawn no lower than −30 dB. The helix has one size.",
        presets={
            "Helix": {"antenna": "helix, 20 turns"},
            "Wrong hand": {"diameter": 1.2, "antenna": "dish, right-hand feed"},
            "Preamplifier indoors": {"diameter": 1.2, "preamplifier": "indoors"},
            "Finished": {"diameter": 1.2},
        },
    )
