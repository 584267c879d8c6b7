"""Chapter 7's labs and exercises, against what a student gets from the lessons' formulas."""

import re

import numpy as np
import pytest

from antcourse import exercises, labs


def numbers_in(exercise):
    return [float(each) for each in re.findall(r"\d+(?:\.\d+)?", exercise.statement)]


@pytest.mark.parametrize("length", [1, 2, 4, 6.35, 8])
def test_the_wire_lab_reads_the_lobe_that_a_fine_search_finds(length):
    theta = np.radians(np.arange(1, 90, 0.001))
    slip = 1 - np.cos(theta)
    field = np.sin(theta) * abs(np.sin(np.pi * length * slip)) / slip
    lab = labs.catalogue()["7.8/wire"]()
    lab.set(length=length)
    assert lab.readouts["lobe_deg"] == pytest.approx(np.degrees(theta[field.argmax()]), abs=0.051)


@pytest.mark.parametrize("seed", range(8))
def test_a_log_periodic_needs_room_for_its_active_region(seed):
    exercise = exercises.get("7.10/television", seed)
    tau, _, _, lowest, _, highest, _ = numbers_in(exercise)

    def passes(margin):
        count = np.ceil(1 + np.log(margin * highest / lowest) / np.log(1 / tau))
        return exercise.check({"longest": round(1.5e5 / lowest), "count": count}).correct

    assert passes(1.6)
    assert not passes(1)


@pytest.mark.parametrize("seed", range(12))
def test_a_reflectarray_cell_follows_from_its_statement(seed):
    exercise = exercises.get("7.5/cell", seed)
    wavelength, focal, lean_deg, x, *_ = numbers_in(exercise)
    head_start = x * np.sin(np.radians(lean_deg)) * (1 if "+x" in exercise.statement else -1)
    assert exercise.check(round(360 * ((np.hypot(x, focal) - focal - head_start) / wavelength % 1))).correct
