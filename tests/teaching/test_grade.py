import csv
import json
import re
import uuid
from pathlib import Path

import pytest

from antcourse import exercises, teaching
from antcourse.cli import main
from antcourse.learner import seed_of
from antcourse.teaching import _checker_pool
from antcourse.teaching._checker import Questions

NUMBER, CHOICE, CODE, CARD = "0.0/wavelength", "1.1/which-radiates", "0.0/field-ratio", "8.2/mend-the-dipole"
SLOW = """
import time
from antcourse.exercises import Design, define
print("loading")

@define("own/wait")
def wait(draw):
    assess = lambda seconds: [(time.sleep(seconds) is None, "waited")]
    return Design("?", fields={"seconds": "s"}, assess=assess, answer={"seconds": 0}, hint="", solution="")
"""


def attempt(id, seed, answer=None, correct=True, shown=False):
    answer = str(exercises.get(id, seed).answer) if answer is None else answer
    record = {"id": uuid.uuid4().hex, "time": "2026-03-02T09:00:00+00:00", "exercise": id, "seed": seed}
    return record | {"answer": answer, "correct": correct, "solution_shown": shown}


def progress(name, *attempts):
    head = {"format": "antcourse-progress", "version": 1, "name": name}
    return json.dumps(head | {"attempts": attempts, "solutions_shown": []}, indent=1)


def hand_in(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return {name: (folder / name).read_bytes() for name in files}


def test_a_class_as_a_platform_exports_it(tmp_path, capsys, monkeypatch):
    zoe, bo = seed_of("Zoë"), seed_of("Bo")
    upside_down = {seed: str(1 / exercises.get(NUMBER, seed).answer) for seed in (zoe, bo)}
    first = [attempt(NUMBER, zoe, upside_down[zoe], False), attempt(NUMBER, zoe + 1)]
    trip = "open('ran', 'w')"
    files = {
        "Zoë_1_file/progress.json": progress("Zoë", *first).encode("utf-8-sig"),
        "Zoë_1_file/progress (1).json": progress("ZOË", *first, attempt(CARD, zoe), attempt(CODE, zoe, trip)),
        "bo.txt": progress(
            "Bo",
            attempt(NUMBER, bo, upside_down[bo]),
            attempt(CHOICE, bo, shown=True),
            attempt(CARD, 10**400, "GE 0"),
            attempt("\x1b[2J/what", bo, "1"),
        ).encode("utf-16"),
        "copy.json": progress("=1+1", *first),
        "cut.json": progress("<b>\x1b;@x", attempt(NUMBER, 0), attempt(CHOICE, 0))[:-80],
        "nameless.json": progress("", attempt(NUMBER, 0)),
        "number.json": progress("007"),
        "empty.json": "",
        "gradebook.csv": "a learner's own",
        "json.py": trip,
    }
    before = hand_in(tmp_path, files)
    monkeypatch.chdir(tmp_path)
    assert main(["grade", "."]) == 0
    printed, written = capsys.readouterr().out, tmp_path / "gradebook-2.csv"
    assert {name: (tmp_path / name).read_bytes() for name in files} == before
    assert not (tmp_path / "ran").exists()
    assert written.read_bytes().startswith(b"\xef\xbb\xbf")
    rows = {row["learner"]: row for row in csv.DictReader(written.read_text("utf-8-sig").splitlines())}
    totals = ("solved", "own_work", "other_numbers", "after_solution", "self_reported", "attempts")
    assert {name: "".join(map(row.get, totals)) for name, row in rows.items()} == {
        "ZOË": "220014",
        "Bo": "100104",
        "'=1+1": "101002",
        "<b>;'@x": "101001",
        "nameless.json": "101001",
        "'007": "000000",
    }
    assert [rows["Bo"][id] for id in (NUMBER, CARD)] == ["wrong", "not checked"]
    assert "numbers of: ZOË" in rows["'=1+1"]["notes"]
    assert "\x1b" not in printed
    for words in (
        str(written),
        "empty.json: not graded: it is empty",
        "cut.json: damaged",
        "progress.json: duplicate",
        f"Bo: stored as right, but wrong: {NUMBER}",
        "Bo: unknown exercises",
        f"3 of 5 wrong at first, 1 never right: {NUMBER}",
        f"3 × {NUMBER}: That is f/c.",
    ):
        assert words in printed
    assert teaching.grade(tmp_path).write_csv(tmp_path) == written


def test_a_slow_answer_is_stopped_and_the_rest_are_graded(tmp_path, monkeypatch):
    monkeypatch.setattr(_checker_pool, "SECONDS_AN_ANSWER", 1.5)
    waits = {"A": "0", "B": "1000", "C": "0"}
    hand_in(tmp_path, {f"in/{n}": progress(n, attempt("own/wait", seed_of(n), s)) for n, s in waits.items()})
    hand_in(tmp_path, {"own.py": SLOW})
    grades = teaching.grade(tmp_path / "in", tmp_path / "own.py").grades
    assert [each.marks["own/wait"] for each in grades] == ["solved", "not checked", "solved"]


def test_the_manuals_exercise_is_graded(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "grading.md").read_text("utf-8")
    source = next(each for each in re.findall(r"(?s)```python\n(.*?)```", manual) if "define" in each)
    # A quarter wave at any of its frequencies, 140 to 150 MHz, is within 1.5 % of one of these.
    answers = [attempt("week3/whip", seed_of("A"), f"{cm} cm") for cm in (50.5, 51.7, 53)]
    hand_in(tmp_path, {"own.py": source, "in/a": progress("A", *answers)})
    assert teaching.grade(tmp_path / "in", tmp_path / "own.py").grades[0].own_work == 1


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing"], "is not a folder"),
        (["other"], "no progress file"),
        (["in", "--output", "in/a.json"], "not a gradebook"),
        (["in", "--exercises", "other/own.py"], "line 2: NameError"),
    ],
)
def test_a_refusal_names_its_cause(tmp_path, monkeypatch, capsys, arguments, words):
    hand_in(tmp_path, {"in/a.json": progress("A"), "other/own.py": "\nmistake"})
    monkeypatch.chdir(tmp_path)
    assert main(["grade", *arguments]) == 2
    assert words in capsys.readouterr().err


@pytest.mark.parametrize("id", [NUMBER, CHOICE, "0.0/decibels"])
def test_a_shared_question_is_the_one_that_the_seed_draws(id):
    questions = Questions(id)
    shared = [questions.get(seed) for seed in range(200)]
    assert [each.statement for each in shared] == [exercises.get(id, seed).statement for seed in range(200)]
    assert len(set(shared)) < 100
