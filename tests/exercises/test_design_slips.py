"""A design that fails through a common slip is told which, and one that passes is told nothing of the kind."""

import re

import numpy as np
import pytest

from antcourse import exercises


def scaled(**factors):
    return lambda design, _: design | {name: design[name] * factor for name, factor in factors.items()}


def swapped(first, second):
    return lambda design, _: design | {first: design[second], second: design[first]}


def cut_for_air(*lengths):
    def slip(design, statement):
        factor = float(re.search(r"velocity factor (?:is|of) (0\.\d+)", statement)[1])
        return design | {name: design[name] / factor for name in lengths}

    return slip


def open_stub(design, _):
    quarter_mm = 0.66 * 75e3 / 146
    return design | {"length": (design["length"] + quarter_mm) % (2 * quarter_mm)}


def ten_log_pad(_, statement):
    z0, loss_db = map(float, re.findall(r"\d+", statement)[:2])
    n = 10 ** (loss_db / 10)
    return {"series": z0 * (n**2 - 1) / (2 * n), "shunt": z0 * (n + 1) / (n - 1)}


def broadside_beacon(design, statement):
    _, _, up, across = map(float, re.findall(r"\d+", statement)[:4])
    return design | {"current": design["current"] * across / np.hypot(up, across)}


SLIPS = [
    ("1.0/beacon", broadside_beacon, "not broadside"),
    ("2.0/wildlife-collar", scaled(power=1.9), "peak value"),
    (
        "2.1/ceramic",
        lambda design, _: design | {"permittivity": design["permittivity"] ** 0.5},
        "square root",
    ),
    ("2.2/fence", scaled(power=1.85), "hemisphere"),
    ("2.2/fence", scaled(power=0.46), "no ½"),
    ("2.4/smallest-case", scaled(diameter=0.5), "radius"),
    ("3.0/loaded-mast", scaled(coil=2), "monopole"),
    ("3.2/loft-antenna", scaled(inductance=0.5), "whole inductance"),
    ("3.3/cut-a-dipole", scaled(length=1.05), "too long"),
    ("4.0/quiet-horizon", scaled(phase=-1), "above the horizon"),
    ("4.1/one-sided", scaled(phase=-1), "must lag"),
    ("4.2/tilted-beam", scaled(phase=-1), "mirror image"),
    ("4.3/radar-line", lambda design, _: design | {"spacing": 0.98}, "grating lobe"),
    ("4.6/size-a-radar", scaled(width=50.8 / 68.1), "uniform"),
    ("5.2/make-it-left", lambda design, _: design | {"advance": design["advance"] - 180}, "Ey leading"),
    ("6.0/stacked-pair", scaled(b_source=-1, b_load=-1), "sign of the susceptances"),
    ("6.3/l-pad", swapped("series", "shunt"), "other's place"),
    ("6.3/pi-pad", ten_log_pad, "20 log"),
    ("6.4/harmonic", swapped("c_source", "c_load"), "turned it round"),
    ("6.4/reactive-antenna", scaled(b_source=-1, x_series=-1, b_load=-1), "conjugate"),
    ("6.0/stacked-pair", scaled(b_source=1e-3, b_load=1e-3), "siemens"),
    ("6.5/transformer", cut_for_air("length"), "velocity factor"),
    ("6.5/transformer", scaled(impedance=1.3), "geometric mean"),
    (
        "6.5/line-and-capacitor",
        lambda design, _: design | {"distance": 0.5 - design["distance"]},
        "lower half",
    ),
    ("6.5/match-the-dipole", cut_for_air("distance", "length"), "velocity factor"),
    ("6.5/match-the-dipole", open_stub, "open stub"),
    ("6.6/unequal-wilkinson", swapped("arm_2", "arm_3"), "lower impedance"),
    ("8.0/model-to-mast", scaled(length=1.1), "shorter"),
    ("8.1/resonant-length", scaled(length=0.97), "too short"),
    (
        "8.4/five-elements",
        lambda design, _: design | {"x2": design["x2"] - design["x1"]},
        "from the reflector",
    ),
    ("8.5/eight-patches", scaled(lag=-1), "other way"),
    ("8.6/weather-satellite", scaled(feed_hand=-1), "reverses"),
]


@pytest.mark.parametrize(("id", "slip", "words"), SLIPS, ids=[f"{id}: {words}" for id, _, words in SLIPS])
def test_a_slip_in_a_design_is_named(id, slip, words):
    for seed in range(6):
        exercise = exercises.get(id, seed)
        verdict = exercise.check(slip(exercise.answer, exercise.statement))
        assert not verdict.correct
        assert words in verdict.message, (seed, verdict.message)
        assert words not in exercise.check(exercise.answer).message


def test_a_slip_in_a_mended_card_is_named():
    dipole = exercises.get("8.2/mend-the-dipole")
    segments = int(re.search(r"GW 1 (\d+)", dipole.statement)[1])
    assert "off the middle" in dipole.check(f"EX 0 1 {segments // 2 + 2} 0 1 0").message
    whip = exercises.get("8.2/mend-the-whip")
    assert "1e-6" in whip.check(re.search("LD .*", whip.statement)[0] + "e-9").message
