import nbformat
import pytest

from antcourse import course
from antcourse.cli import main
from antcourse.learner._workspace import shipped_notebooks

LESSON = course.lessons(3)[1].notebook


def cells(folder, notebook):
    read = nbformat.read(folder / notebook, as_version=4)
    nbformat.validate(read)
    return read.cells


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lectures")
    assert main(["init", str(folder), "--live-coding"]) == 0
    return folder


def test_each_live_cell_is_its_prompt_with_the_full_cell_folded_below(copy):
    emptied = 0
    for lesson in course.lessons():
        copied = iter(cells(copy, lesson.notebook))
        for original in cells(shipped_notebooks(), lesson.notebook):
            cell = next(copied)
            if "live-coding" not in original.metadata.get("tags", ()):
                assert cell == original
                continue
            emptied += 1
            assert cell.source.splitlines()[0] == original.source.splitlines()[0]
            assert all(line.startswith("#") for line in cell.source.splitlines()) and cell.outputs == []
            full = next(copied)
            assert full.metadata.jupyter.source_hidden and full.source.endswith(original.source)
        assert next(copied, None) is None
    assert emptied >= len([each for each in course.lessons() if not each.number.endswith(".0")])


def test_a_plain_update_keeps_it_a_live_copy_and_keeps_what_was_typed(copy):
    typed = (copy / LESSON).read_text("utf-8").replace("The finite dipole", "Typed in class", 1)
    (copy / LESSON).write_text(typed, "utf-8")
    before = {path: path.read_bytes() for path in copy.rglob("*.ipynb")}
    assert main(["init", str(copy)]) == 0
    assert {path: path.read_bytes() for path in copy.rglob("*.ipynb")} == before


def test_an_ordinary_workspace_is_not_emptied(tmp_path, capsys):
    assert main(["init", str(tmp_path)]) == 0
    assert main(["init", str(tmp_path), "--live-coding"]) == 2
    assert "ordinary workspace" in capsys.readouterr().err
    assert cells(tmp_path, LESSON) == cells(shipped_notebooks(), LESSON)
