"""Designs that must yield to their lesson's formulas, worked from the statement alone, and not to a guess."""

import re

import numpy as np
import pytest

from antcourse import exercises


def numbers_in(exercise):
    return [float(each) for each in re.findall(r"-?\d+(?:\.\d+)?", exercise.statement.replace("−", "-"))]


@pytest.mark.parametrize("seed", range(40))
def test_the_masthead_amplifier_follows_from_the_cascade_formula(seed):
    exercise = exercises.get("5.4/masthead", seed)
    antenna, receiver_db, cable_db, room, least, most, strongest, overload = stated = numbers_in(exercise)
    gain = overload - strongest + cable_db
    indoors = room * (10 ** ((cable_db + receiver_db) / 10) - 1)
    own = (antenna + indoors) / 10 ** ((least + most) / 20) - antenna - indoors / 10 ** (gain / 10)
    assert exercise.check({"gain": gain, "noise_figure": round(10 * np.log10(1 + own / 290), 2)}).correct
    assert not exercise.check({"gain": gain, "noise_figure": 0.5}).correct
    assert not any(exercise.check({"gain": a, "noise_figure": b}).correct for a in stated for b in stated)


@pytest.mark.parametrize("seed", range(40))
def test_the_harmonic_filter_follows_from_doubling_q(seed):
    exercise = exercises.get("6.4/harmonic", seed)
    old_q, source, load, megahertz, *_ = numbers_in(exercise)
    omega = 2e6 * np.pi * megahertz

    def design(q):
        virtual = load / (1 + q**2)
        other_q = np.sqrt(source / virtual - 1)
        parts = {
            "c_source": 1e12 * other_q / (omega * source),
            "coil": 1e9 * virtual * (q + other_q) / omega,
            "c_load": 1e12 * q / (omega * load),
        }
        return {name: f"{value:.3g}" for name, value in parts.items()}

    assert exercise.check(design(2 * old_q)).correct
    assert not exercise.check(design(old_q)).correct
    assert not exercise.check(design(4 * old_q)).correct
