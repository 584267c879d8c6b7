"""What a learner stored with an earlier release opens whole. Add a folder for a new format; never change one."""

import json
import shutil
from pathlib import Path

import pytest

from antcourse import teaching
from antcourse.cli import main
from antcourse.learner import Progress
from antcourse.learner._workspace import START, shipped_notebooks

# Written by the package itself, for a made-up learner, with two short notebooks in place of the course.
STORED = Path(__file__).with_name("stored") / "version-1-workspace"
EDITED = "1_radiation/1.1_why_charges_radiate.ipynb"


@pytest.fixture
def updated(tmp_path):
    workspace = shutil.copytree(STORED, tmp_path / "workspace")
    assert main(["init", str(workspace)]) == 0
    return workspace


def test_an_update_replaces_only_the_lesson_that_was_never_edited(updated):
    for name in (EDITED, "notes.txt"):
        assert (updated / name).read_bytes() == (STORED / name).read_bytes()
    for name, shipped in ((START, START), (EDITED.replace(".ipynb", ".new.ipynb"), EDITED)):
        assert (updated / name).read_bytes() == (shipped_notebooks() / shipped).read_bytes()


def test_the_name_and_every_answer_survive_a_save(updated):
    Progress(updated).record_attempt("1.1/travel-time", 0, "1 ms", False)
    progress = Progress(updated)
    stored = json.loads((STORED / "progress.json").read_bytes())["attempts"]
    assert {each.answer for each in progress.attempts()} == {"1 ms", *(each["answer"] for each in stored)}
    assert (progress.name, progress.notice) == ("s0012345 é", "")


def test_its_answers_are_still_right_for_its_own_numbers(tmp_path):
    shutil.copy(STORED / "progress.json", tmp_path)
    (grade,) = teaching.grade(tmp_path).grades
    assert grade.marks == {
        "0.0/wavelength": "solved",
        "0.0/phasor": "solved",
        "0.0/field-ratio": "self-reported",
        "1.1/which-radiates": "solved after solution",
        "1.2/sensor": "solved",
    }
