"""A learner's name, their progress on the move, and a lecturer's own exercises."""

import hashlib
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from antcourse import exercises
from antcourse.exercises import _catalogue
from antcourse.learner import Progress, seed_of

NUMBER = "1.1/travel-time"
STORED = Path(__file__).parents[1] / "learner" / "stored" / "version-1" / "progress.json"


def enter_name(name):
    box = exercises.progress_box()
    box._name.value = name
    box._save_name()
    return box._feedback.value


def test_a_name_gives_one_seed_however_it_is_typed():
    number = int(hashlib.sha256("zoëstrauss".encode()).hexdigest()[:16], 16)
    spellings = ["Zoë Strauß", "ZOE\u0308  STRAUSS", "\ufeffzoë\u00a0strauss\n", "Ｚoëstrauss"]
    assert set(map(seed_of, spellings)) == {(1 + number % 9_000_000_000) * 1_000_000}
    assert seed_of(" ") == 0


@given(st.text(max_size=20))
def test_a_seed_is_exact_in_any_json_reader_and_ignores_spaces(name):
    assert 0 <= seed_of(name) == seed_of(f" {name}\t") < 2**53


def test_boxes_and_submit_follow_the_name():
    box, fixed, own = exercises.show(NUMBER), exercises.show("0.0/decibels", seed=4), seed_of("Ada")
    exercises.submit(NUMBER, box.exercise.answer)
    assert "&lt;b&gt;" in enter_name("<b>")
    enter_name("Ada")
    assert (box.exercise.seed, fixed.exercise.seed) == (own, 4)
    assert "not yet with your own" in box._feedback.value
    assert exercises.submit("0.0/phasor", exercises.get("0.0/phasor", own).answer).correct
    box.new_numbers()
    assert exercises.submit(NUMBER, box.exercise.answer).correct
    assert own < exercises.show(NUMBER).exercise.seed == box.exercise.seed
    assert "at most 100" in enter_name("x" * 101)
    enter_name("")
    assert (Progress().name, box.exercise.seed) == ("", 0)


def test_a_box_that_missed_the_name_judges_what_it_shows_and_says_so():
    box = exercises.show(NUMBER)
    Progress().set_name(12345)
    verdict = exercises.submit(NUMBER, box.exercise.answer)
    assert verdict.correct
    assert "run the exercise's cell again" in verdict.message


def test_a_file_with_no_name_gains_one_and_keeps_all_else(tmp_path):
    (tmp_path / "progress.json").write_bytes(STORED.read_bytes())
    Progress().set_name("Zoë")
    assert json.loads(Progress().to_bytes()) == json.loads(STORED.read_bytes()) | {"name": "Zoë"}


def test_an_upload_loses_neither_side_and_the_name_here_stays(tmp_path):
    here, there, fresh = (Progress(tmp_path / name) for name in "abc")
    for progress, name in (here, "Ada"), (there, "Bo"):
        progress.set_name(name)
        progress.record_attempt(NUMBER, seed_of(name), name, False)
    assert "still “Ada”" in here.merge(there.to_bytes())
    assert "added: 0" in here.merge(there.to_bytes().decode().encode("utf-16"))
    assert (here.name, [each.answer for each in here.attempts()]) == ("Ada", ["Ada", "Bo"])
    assert "damaged" in fresh.merge(here.to_bytes()[:-60])
    assert (fresh.name, len(fresh.attempts())) == ("Ada", 1)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b'{"cells": [], "version": 4}', "not a progress file"),
        (b"\xff\xfe\x00", "not a progress file"),
        (b" " * 5_000_001, "over 5 MB"),
        (b'{"format": "antcourse-progress", "version": 2}', "newer antcourse"),
    ],
    ids=range(5),
)
def test_a_wrong_upload_is_refused_and_changes_nothing(tmp_path, content, words):
    with pytest.raises(ValueError, match=words):
        Progress().merge(content)
    assert not list(tmp_path.iterdir())


def test_only_binder_reminds_and_only_after_an_answer(monkeypatch):
    assert "Binder" not in exercises.submit(NUMBER, 1).message
    stored = exercises.show(NUMBER)._repr_mimebundle_()["text/markdown"]
    monkeypatch.setenv("BINDER_LAUNCH_HOST", "binder")
    assert exercises.show(NUMBER)._repr_mimebundle_()["text/markdown"] == stored
    assert "Binder" not in exercises.submit(NUMBER, ...).message
    assert "Binder" in exercises.submit(NUMBER, 2).message


def test_a_lecturers_exercise_can_be_redefined_and_is_saved(monkeypatch):
    monkeypatch.setitem(_catalogue.DEFINED, "week1/sum", None)  # so that it is removed afterwards
    for answer in (1, 2):
        exercises.define("week1/sum")(
            lambda draw, answer=answer: exercises.Number(
                "1 + 1?", answer=answer, unit="", hint="", solution=""
            )
        )
    box = exercises.show("week1/sum")
    box.inputs["answer"].value = "2"
    assert box.check().correct
    assert [each.exercise for each in Progress().attempts()] == ["week1/sum"]
    assert "week1/sum" not in exercises.catalogue()
    with pytest.raises(ValueError, match="already has"):
        exercises.define(NUMBER)
