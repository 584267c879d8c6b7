import re

import pytest

from antcourse import course, exercises, teaching
from antcourse.cli import main
from antcourse.learner import seed_of
from antcourse.teaching._typeset import Typesetter


def test_every_exercise_is_typeset_and_nothing_is_fetched(tmp_path):
    chapters = sorted({str(lesson.chapter) for lesson in course.lessons()})
    # An equation that cannot be set gives a warning, which fails the test.
    for path in teaching.write_sheet(chapters, tmp_path, seed=1):
        page = path.read_text("utf-8")
        assert sorted(re.findall(r"<small>(.*?)</small>", page)) == sorted(exercises.catalogue())
        assert set(re.findall(r'href="#?(.*?)"', page)) <= set(re.findall(r'<path id="(.*?)"', page))
        assert not re.search(r"<script|src=|url\(", page)
        assert not re.findall(
            r".{0,30}(?:[$\\⟦]|\*\*).{0,30}", re.sub(r"(?s)<svg.*?</svg>|<code.*?</code>", "", page)
        )


def test_a_name_gives_that_learners_numbers_and_stays_text(tmp_path):
    name = "../<b>Zoë"
    assert main(["sheet", "0.0", "--name", name, "--output", str(tmp_path)]) == 0
    solutions, problems = (path.read_text("utf-8") for path in sorted(tmp_path.iterdir()))
    assert exercises.get("0.0/decibels", seed_of(name)).statement in problems
    assert "../&lt;b&gt;Zoë" in problems
    assert (problems.count('class="solution"'), solutions.count('class="solution"')) == (0, 5)


def test_unknown_tex_is_shown_as_text_and_code_is_no_equation():
    setter = Typesetter()
    assert "<code>\\nonsense&lt;</code>" in setter.html(r"$\nonsense<$ and `$a$` and $\tfrac12$")
    assert setter.failed == [r"\nonsense<"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["3.99"], "no exercises for '3.99'"),
        (["1", "--seed", "1", "--name", "A"], "not both"),
        (["0.0"], "not replaced"),
    ],
)
def test_a_refusal_names_its_cause(tmp_path, capsys, arguments, words):
    (tmp_path / "sheet-0.0-seed-0.html").write_text("mine")
    assert main(["sheet", *arguments, "--output", str(tmp_path)]) == 2
    assert words in capsys.readouterr().err
