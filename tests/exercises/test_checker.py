"""The four kinds of exercise, on questions made up here."""

import math
import sys
import warnings
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from antcourse.exercises import Verdict, _code
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number
from antcourse.units import ModelRangeWarning


def number(answer, unit="", **options):
    return Number("?", answer=answer, unit=unit, hint="", solution="", **options)


def choice(seed=0):
    made = Choice("?", right=("Up", "It rises."), wrong={"Down": "No fall.", "Flat": "It moves."}, hint="")
    made._finish(Draw("1.1/a", seed))
    return made


def design():
    def assess(length, peak_current):
        if length < 0:
            raise ValueError("length must be positive")
        if length > 100:
            warnings.warn("length must be short", ModelRangeWarning, stacklevel=1)
        return [(length * peak_current >= 10, "moment"), (1 / length >= 0.25, "size")]

    fields, answer = {"length": "m", "peak_current": "mA"}, {"length": 2, "peak_current": 5}
    return Design("?", fields=fields, assess=assess, answer=answer, hint="", solution="")


def code(answer=np.square, unit="W"):
    trials = [(3.0,), (np.arange(3.0),)]
    traps = [(lambda x: x**3, "That is the cube.")]
    return Code("?", answer=answer, trials=trials, unit=unit, hint="", solution="", traps=traps)


@pytest.mark.parametrize(
    ("answer", "unit", "accepted", "rejected"),
    [
        (
            73.08,
            "Ω",
            [73, "73.13", np.float32(73.1), np.array([73.1]), Decimal(73), Fraction(731, 10)],
            [70, 75],
        ),
        (1.234, "", [1.2, 1.23, 1.25], [1, 1.3]),
        (2.151, "dBi", [2.1, 2.2, "0 dBd"], [2, 2.3]),
        (182.46, "dB", [182, 182.5], [180, 183, 182.2]),
        (2 - 1000j, "Ω", ["2-j1000", "1000∠-89.9°"], ["12-j1000", "2+j1000"]),
        (0, "V", [0, "0 mV", "-0.0"], [0.1]),
    ],
)
def test_hand_rounding_passes_and_no_more(answer, unit, accepted, rejected):
    check = number(answer, unit).check
    assert [value for value in accepted if not check(value)] == []
    assert [value for value in rejected if check(value)] == []


@pytest.mark.parametrize(
    ("answer", "unit", "given", "cause"),
    [
        (10, "V/m", 7.07, "peak against RMS"),
        (10, "W", 20, "peak against RMS"),
        (10, "m", 5, "factor of 2"),
        (13, "dB", 26, "10 log against 20 log"),
        (13, "dB", -13, "not the sign"),
        (13, "dB", 16, "3 dB out"),
        (13, "dBm", 43, "dBm against dBW"),
        (13, "dB", 29.9, "natural logarithm"),
        (33, "dB", 2000, "plain ratio"),
        (-60, "dB", 0.05, "is not it"),
        (1.64, "", 2.15, "in decibels"),
        (1.64, "", 0.61, "reciprocal"),
        (40, "%", 0.4, "per cent"),
        (30, "°", 0.524, "in radians"),
        (0.524, "rad", 30, "in degrees"),
        (4.7, "nH", "4.7 µH", "out by 10^3"),
        (4.7, "nH", 4.7e-9, "read in nH"),
        (100, "Hz", 628, "2π"),
        (73 + 42.5j, "Ω", "73-j42.5", "conjugate"),
        (73 + 42.5j, "Ω", 84.5, "magnitude"),
        (73 + 42.5j, "Ω", 73, "real part"),
        (73, "Ω", "73+j42.5", "real number"),
        (73, "Ω", 75, "close"),
    ],
)
def test_a_wrong_number_gets_its_likely_cause(answer, unit, given, cause):
    verdict = number(answer, unit).check(given)
    assert not verdict.correct
    assert cause in verdict.message


def test_an_exercises_own_trap_comes_before_the_common_slips():
    assert number(10, traps=[(20, "There and back.")]).check("20") == Verdict(False, "There and back.")


def test_traps_that_coincide_are_both_named():
    assert number(10, traps=[(20, "One."), (20.1, "Two.")]).check(20).message == "One.\nOr else: Two."


def test_a_phase_repeats_and_no_slip_is_invented_for_it():
    phase = number(30, "°", period=360, tolerance=1)
    assert all(map(phase.check, [30, -330, "390.9°"]))
    assert "sign" in phase.check(330).message
    for wrong in (0, 120, 210):
        assert "is not it" in phase.check(wrong).message


def test_a_choice_is_shuffled_and_explains_each_option():
    assert {choice(seed).answer for seed in range(20)} == set("ABC")
    question = choice()
    for form in ("{}", " ({}) ", "{}."):
        assert question.check(form.format(question.answer.lower())).correct
    assert question.check("down") == Verdict(False, "No. No fall.")
    assert "A, B, C" in question.check("D").message


@pytest.mark.parametrize(
    ("value", "outcome"),
    [
        ({"length": 1, "peak_current": "0.02 A"}, "Correct"),
        ("length = 250 cm; peak current: 4,5", "Correct"),
        ("Length=2,5, peak_current=5 mA", "Correct"),
        ({"length": 5, "peak_current": 5}, "met: moment\nNOT MET: size"),
        ({"length": 2}, "still needs its peak_current, in mA"),
        ({"length": 2, "colour": 1}, "has no “colour”"),
        ({"length": "2 kg", "peak_current": 5}, "length: Give the answer in m"),
        ({"length": 2j, "peak_current": 5}, "real number"),
        ({"length": -1, "peak_current": 5}, "length must be positive"),
        ({"length": 0, "peak_current": 5}, "a value is zero"),
        ({"length": 200, "peak_current": 5}, "length must be short"),
        ({"length": None, "peak_current": ...}, "no answer yet"),
        (7, "length = …"),
    ],
)
def test_a_design_is_held_to_its_specification(value, outcome):
    verdict = design().check(value)
    assert outcome in verdict.message
    assert verdict.correct == (outcome == "Correct")


@pytest.mark.parametrize(
    ("function", "outcome"),
    [
        (lambda x: x * x, "Correct"),
        (lambda x: x**3, "gives 27, and should give 9. That is the cube."),
        (lambda x: 2 * x * x, "peak against RMS"),
        (lambda x: 9, "shape is (), and should be (3,)"),
        (lambda x: math.pow(x, 2), "raised TypeError"),
        (lambda: 9, "raised TypeError"),
        (lambda x: exit(), "raised SystemExit"),
        (lambda x: "9", "returns str"),
        (lambda x: np.nan, "gives nan, and should give 9. A NaN comes from 0/0"),
        (lambda x: (x / 1) ^ 2, "written x**2"),
        (lambda x: np.float64(x) ^ 2, "written x**2"),
        (lambda x: ..., "returns nothing yet"),
        ("lambda x: x * x", "function itself"),
    ],
)
def test_a_function_is_tried(function, outcome):
    verdict = code().check(function)
    assert outcome in verdict.message
    assert verdict.correct == (outcome == "Correct")


def test_a_function_cannot_spoil_the_trials():
    def in_place(x):
        x *= x
        return x

    question = code()
    assert question.check(in_place).correct
    assert question._trials[1][0].tolist() == [0, 1, 2]


@pytest.mark.skipif(sys.gettrace() is not None, reason="there is no time limit under a debugger or coverage")
def test_an_endless_loop_is_stopped(monkeypatch):
    def endless(x):
        while x:
            x += 1

    monkeypatch.setattr(_code, "_SECONDS_A_TRIAL", 0.05)
    assert "Does a loop never end?" in code().check(endless).message
    assert sys.gettrace() is None


def test_a_null_in_decibels_can_be_right():
    question = code(lambda x: np.where(x, 3.0, -np.inf), "dB")
    assert question.check(question.answer).correct
    assert not question.check(lambda x: np.where(x, 3.0, np.inf)).correct


class Awkward:
    def __getattr__(self, name):
        raise RuntimeError(name)


KINDS = [number(73 + 42.5j, "Ω"), number(3, "dBm"), number(30, "°", period=360), choice(), design(), code()]
PIECES = [*"0129.,+-eEjiπ∠°×/^()=:;λΩµkmV% ²½", "10", "dB", "exp(", "rad", "999", "length", "peak_current"]
TYPED = st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text()
VALUES = st.recursive(
    st.none() | st.integers() | st.floats() | st.complex_numbers() | st.decimals() | st.binary() | TYPED,
    lambda inner: st.lists(inner) | st.dictionaries(st.sampled_from(["length", "peak_current", 1]), inner),
    max_leaves=4,
)


@settings(max_examples=400)
@given(TYPED)
@example("a" + " " * 1990 + "!")
@example(" " * 1990 + "!")
@example("1" + " -" * 59)
@example("1" + "," * 119)
@example("9" * 10**6)
def test_any_text_gets_a_verdict_in_words(text):
    for kind in KINDS:
        assert "could not be read" not in kind.check(text).message


@given(VALUES)
@example(10**400)
@example(range(10**15))
@example(np.array([["a"], ["b"]]))
@example(print)
def test_no_value_makes_check_raise(value):
    for kind in KINDS:
        assert kind.check(value).message


def test_an_awkward_object_or_an_endless_one_is_only_wrong():
    endless = {}
    endless["length"] = endless
    assert not any(kind.check(value).correct for kind in KINDS for value in (Awkward(), endless))


@pytest.mark.parametrize(
    ("asked", "right", "wrong"), [("peak", "7.07 V rms", "10 V RMS"), ("RMS", "14.1 V (peak)", "10 V pk")]
)
def test_a_value_marked_as_rms_or_peak_is_taken_at_its_word(asked, right, wrong):
    exercise = Number(f"What is the {asked} voltage, in V?", answer=10, unit="V", hint="", solution="")
    assert exercise.check(right) and exercise.check(f"10 V {asked}") and exercise.check("10")
    assert "peak against RMS" in exercise.check(wrong).message
