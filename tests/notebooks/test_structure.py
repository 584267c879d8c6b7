"""What every stored notebook must have. nbval checks what they compute."""

import re
from pathlib import Path

import nbformat
import pytest

from antcourse import course, drawings, exercises, labs

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"
LESSONS = [lesson for lesson in course.lessons() if not lesson.number.endswith(".0")]
CHAPTERS = [lesson for lesson in course.lessons() if lesson.number.endswith(".0") and lesson.chapter]


def each(lessons):
    return pytest.mark.parametrize("lesson", lessons, ids=lambda lesson: lesson.number)


def cells(lesson, kind=None):
    notebook = nbformat.read(NOTEBOOKS / lesson.notebook, as_version=4)
    return [cell for cell in notebook.cells if kind in (None, cell.cell_type)]


def source(lesson, kind):
    return "\n".join(cell.source for cell in cells(lesson, kind))


def of(lesson, ids):
    return {id for id in ids if id.startswith(f"{lesson.number}/")}


def test_the_course_lists_exactly_the_stored_notebooks():
    stored = {path for path in NOTEBOOKS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts}
    reference = {NOTEBOOKS / "reference" / name for name in ("glossary.ipynb", "formula_sheet.ipynb")}
    assert stored == reference | {NOTEBOOKS / lesson.notebook for lesson in course.lessons()}


def test_the_course_map_links_to_every_notebook():
    start, *others = course.lessons()
    assert [each.number for each in others if f"]({each.notebook})" not in source(start, "markdown")] == []


@each(course.lessons())
def test_it_is_stored_run_and_free_of_this_machine(lesson):
    counts = [cell.execution_count for cell in cells(lesson, "code")]
    assert counts == list(range(1, len(counts) + 1))
    text = (NOTEBOOKS / lesson.notebook).read_text(encoding="utf-8")
    assert "jupyter.widget" not in text
    assert not re.search(
        r"site-packages|/(home|tmp|root|Users)/\w+[/.]", re.sub(r'"image/png": ".*"', "", text)
    )
    assert all(output.output_type != "error" for cell in cells(lesson, "code") for output in cell.outputs)


@each(course.lessons())
def test_links_lead_to_notebooks(lesson):
    folder = (NOTEBOOKS / lesson.notebook).parent
    targets = re.findall(r"\]\(([^)#\s]+\.\w+)(?:#[^)]*)?\)", source(lesson, "markdown"))
    assert targets
    assert [target for target in targets if not (folder / target).is_file()] == []


@each(course.lessons())
def test_it_shows_all_that_was_made_for_it(lesson):
    for name, ids in (
        ("labs", labs.catalogue()),
        ("drawings", drawings.catalogue()),
        ("exercises", exercises.catalogue()),
    ):
        shown = re.findall(rf'{name}\.show\("([^"]+)"', source(lesson, "code"))
        assert of(lesson, shown) == of(lesson, ids)


@each(course.lessons())
def test_it_is_marked_as_slides_and_its_maths_is_closed(lesson):
    kinds = [cell.metadata.slideshow.slide_type for cell in cells(lesson)]
    assert kinds.count("slide") >= 5
    assert set(kinds) <= {"slide", "fragment", "notes", "skip"}  # the others lose cells in jupyterlab-deck
    assert {each.metadata.slideshow.slide_type for each in cells(lesson) if "labs.show(" in each.source} <= {
        "slide"
    }
    for cell in cells(lesson, "markdown"):
        assert cell.source.count("$") % 2 == 0, cell.source
        assert cell.source.count("{") == cell.source.count("}"), cell.source


@each(LESSONS)
def test_a_lesson_has_its_parts(lesson):
    prose, code = source(lesson, "markdown"), cells(lesson, "code")
    assert prose.startswith(f"# {lesson.number} {lesson.title}")
    assert "Predict" in prose and "<details>" in prose
    assert lesson.terms and lesson.formulas
    assert of(lesson, labs.catalogue()) and of(lesson, drawings.catalogue())
    assert len(of(lesson, exercises.catalogue())) >= 4
    assert sum("image/png" in output.get("data", {}) for cell in code for output in cell.outputs) >= 2
    typed_live = [cell.source for cell in code if "live-coding" in cell.metadata.get("tags", [])]
    assert typed_live
    for text in typed_live:
        assert text.startswith("#"), "a live cell opens with its prompt"
        assert sum(bool(line.strip()) for line in text.splitlines()[1:]) <= 15


@each(CHAPTERS)
def test_a_chapter_notebook_has_its_map_sheet_quiz_and_problems(lesson):
    code, ids = source(lesson, "code"), of(lesson, exercises.catalogue())
    assert f"exercises.progress({lesson.chapter})" in code
    assert f"course.formula_sheet({lesson.chapter})" in code
    quiz = {id for id in ids if "/quiz-" in id}
    assert len(quiz) == 10 and len(ids - quiz) >= 2


def test_a_term_is_introduced_once():
    terms = [term.casefold() for lesson in course.lessons() for term in lesson.terms]
    assert sorted(terms) == sorted(set(terms))
