"""The book among a user's own files. None of this needs the extra."""

import json

import pytest

from antcourse import cli
from antcourse.teaching import _book
from antcourse.teaching._book._publish import RECORD, publish, require_room


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != RECORD)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@pytest.fixture
def book(tmp_path):
    first = write(tmp_path / "first", {"index.html": "1", "a/old.html": "1", "a/edited.html": "1"})
    publish(first, tmp_path / "book")
    return tmp_path / "book"


def test_a_second_book_replaces_only_what_the_first_wrote(book, tmp_path):
    write(book, {"a/mine.html": "mine", "a/edited.html": "mine"})
    publish(write(tmp_path / "second", {"index.html": "2"}), book)
    assert contents(book) == {"index.html": "2", "a/mine.html": "mine", "a/edited.html": "mine"}


@pytest.mark.parametrize("mine", ["index.html", "b/new.html", "b"])
def test_a_file_in_the_way_stops_it_before_anything_is_written(book, tmp_path, mine):
    before = contents(write(book, {mine: "mine"}))
    second = write(tmp_path / "second", {"a/old.html": "2", "index.html": "2", "b/new.html": "2"})
    with pytest.raises(ValueError, match="would overwrite"):
        publish(second, book)
    assert contents(book) == before


def test_nothing_outside_the_folder_is_touched(book, tmp_path):
    outside = write(tmp_path / "outside", {"page.html": "1"})
    record = json.loads((book / RECORD).read_text())
    for name in ("../outside/page.html", str(outside / "page.html")):
        record["files"][name] = record["files"]["index.html"]
    (book / RECORD).write_text(json.dumps(record))
    publish(write(tmp_path / "second", {"index.html": "2"}), book)
    (book / "b").symlink_to(outside)
    with pytest.raises(ValueError, match="would overwrite"):
        publish(write(tmp_path / "third", {"b/other.html": "3"}), book)
    assert contents(outside) == {"page.html": "1"}


def test_an_interrupted_copy_is_taken_up_again(book, tmp_path, monkeypatch):
    second = write(tmp_path / "second", {"index.html": "2", "a/old.html": "2"})
    write_whole, calls = _book._publish.write_whole, []

    def fill_the_disk(path, content):
        calls.append(path)
        if len(calls) == 3:
            raise OSError("no space")
        write_whole(path, content)

    monkeypatch.setattr(_book._publish, "write_whole", fill_the_disk)
    with pytest.raises(OSError, match="no space"):
        publish(second, book)
    publish(write(tmp_path / "third", {"index.html": "3", "a/old.html": "3"}), book)
    assert contents(book) == {"index.html": "3", "a/old.html": "3"}


@pytest.mark.parametrize(
    ("mine", "cause"),
    [("dir", "is a file"), ("dir/index.html", "would overwrite"), (f"dir/{RECORD}", "damaged")],
)
def test_a_plain_obstacle_is_refused_before_the_build(tmp_path, mine, cause):
    with pytest.raises(ValueError, match=cause):
        require_room(write(tmp_path, {mine: "mine"}) / "dir")
    assert (tmp_path / mine).read_text() == "mine"


def test_without_the_extra_two_lines_say_what_to_install(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(_book, "find_spec", lambda name: None)
    assert cli.main(["book", str(tmp_path / "book")]) == 2
    _, advice = capsys.readouterr().err.splitlines()
    assert 'pip install "antcourse[book]"' in advice
    assert not (tmp_path / "book").exists()
