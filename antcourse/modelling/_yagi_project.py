"""Scoring a Yagi against a specification, and its cutting list (lesson 8.4)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import at_least, finite, positive, require, single
from antcourse._results import Result, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas import Yagi
from antcourse.modelling._scorecard import Requirement, Scorecard, band_samples
from antcourse.units import power_to_db, reflection_coefficient, vswr, wavelength


@dataclass(frozen=True)
class YagiSpecification:
    """The least gain and front-to-back ratio, and the most VSWR on `z0` ohms, across a `band` in hertz.

    `boom` is the most metres from the first rod to the last.
    """

    gain_dbi: float
    front_to_back_db: float
    vswr: float
    boom: float
    band: tuple[float, float] = (144e6, 146e6)
    z0: float = 50.0

    def __post_init__(self) -> None:
        for name in ("gain_dbi", "front_to_back_db"):
            single(name, finite(name, getattr(self, name)))
        for name in ("boom", "z0"):
            single(name, positive(name, getattr(self, name)))
        single("vswr", at_least("vswr", self.vswr, 1))
        band_samples(self.band)


@dataclass(frozen=True, repr=False)
class YagiSweep(Result):
    """A Yagi's solved figures at each frequency. The gain is along the boom, and leaves out mismatch."""

    gain_dbi: FloatArray = measured_in("dBi")
    front_to_back_db: FloatArray = measured_in("dB")
    impedance: ComplexArray = measured_in("Ω")
    vswr: FloatArray = measured_in("")


def sweep_yagi(yagi: Yagi, frequencies: ArrayLike, z0: float = 50.0) -> YagiSweep:
    """Solve a Yagi once at each frequency in hertz. Every rod must be 0.25 to 0.75 wavelength long."""
    if not isinstance(yagi, Yagi):
        raise ValueError(f"yagi must be an antennas.Yagi, not {type(yagi).__name__}")
    hertz = positive("frequencies", frequencies).ravel()
    lam, lengths = float(wavelength(hertz.mean())), np.array(yagi.lengths)
    allowed = f"between {lam / 4:.3g} and {0.75 * lam:.3g} m, which is near half a wavelength"
    require("each length", lengths, abs(lengths / lam - 0.5) <= 0.25, allowed)
    model = yagi.wires()
    solutions = [model.solve(each) for each in hertz]
    front, back = np.transpose([each.pattern.intensity(np.pi / 2, [0, np.pi]) for each in solutions])
    accepted = np.array([each.input_power for each in solutions])
    impedance = np.array([each.impedances[0] for each in solutions])
    return YagiSweep(
        power_to_db(4 * np.pi * front / accepted),
        power_to_db(front / back),
        impedance,
        vswr(reflection_coefficient(impedance, z0)),
    )


def score_yagi(yagi: Yagi, specification: YagiSpecification) -> Scorecard:
    """Score a Yagi by its worst figures at the bottom, middle and top of the band.

    One point of margin is 0.5 dB of gain, 5 dB from front to back, 0.5 of VSWR or 0.1 m of boom.

    >>> beam = Yagi([1.03, 0.96, 0.92], [0, 0.4, 0.7], radius=3e-3)
    >>> score_yagi(beam, YagiSpecification(gain_dbi=7, front_to_back_db=10, vswr=3, boom=1)).passed
    True
    """
    wanted = specification
    got = sweep_yagi(yagi, band_samples(wanted.band), wanted.z0)
    return Scorecard(
        (
            Requirement("gain", got.gain_dbi.min(), wanted.gain_dbi, "dBi", True, 0.5, 2),
            Requirement("front to back", got.front_to_back_db.min(), wanted.front_to_back_db, "dB", True, 5),
            Requirement("VSWR", got.vswr.max(), wanted.vswr, "", False, 0.5, 2),
            Requirement("boom", yagi.positions[-1] - yagi.positions[0], wanted.boom, "m", False, 0.1, 3),
        )
    )


def cutting_list(yagi: Yagi) -> str:
    """Return a table of each rod's length from tip to tip, and its place from the back rod, in millimetres."""
    rows = [f"{'rod':12s}{'length':>10s}{'position':>11s}"]
    for n, (length, position) in enumerate(zip(yagi.lengths, yagi.positions, strict=True)):
        name = (
            "reflector" if n < yagi.driven else f"director {n - yagi.driven}" if n > yagi.driven else "driven"
        )
        rows.append(f"{name:12s}{length * 1e3:7.0f} mm{(position - yagi.positions[0]) * 1e3:8.0f} mm")
    return "\n".join(
        [*rows, f"{sum(yagi.lengths):.2f} m of rod in all, {yagi.radius * 2e3:g} mm in diameter"]
    )
