import json
import os
import socket
import subprocess
import sys

import pytest

from antcourse import __version__, course
from antcourse.cli import main
from antcourse.learner import _server, _workspace

START = "0_start_here.ipynb"


def notebook(source):
    return json.dumps({"cells": [{"source": source}]})


@pytest.fixture
def originals(tmp_path, monkeypatch):
    folder = tmp_path / "originals"
    folder.mkdir()
    (folder / START).write_text(notebook("first"))
    monkeypatch.setattr(_workspace, "shipped_notebooks", lambda: folder)
    return folder


@pytest.fixture
def served(monkeypatch):
    calls = []
    monkeypatch.setattr(_server, "serve", lambda *arguments, **options: calls.append((*arguments, options)))
    return calls


def refusal(capsys, *arguments):
    try:
        status = main([str(each) for each in arguments])
    except SystemExit as stop:
        status = stop.code
    error = capsys.readouterr().err
    assert status == 2
    assert error.startswith("antcourse: ")
    assert len(error.splitlines()) <= 2
    return error


def test_init_delivers_every_lesson_even_on_an_ascii_console(tmp_path):
    folder = tmp_path / "mes leçons"
    command = [sys.executable, "-m", "antcourse", "init", folder]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, b"")
    for name in (START, *(lesson.notebook for lesson in course.lessons())):
        assert (folder / name).is_file()


def test_init_says_what_it_did(tmp_path, originals, capsys):
    def init():
        assert main(["init", str(tmp_path / "w")]) == 0
        return capsys.readouterr().out

    assert f"Added {START}." in init()
    assert "up to date" in init()
    (originals / START).write_text(notebook("second"))
    assert f"Updated {START}." in init()
    (originals / START).write_text(notebook("third"))
    (tmp_path / "w" / START).write_text(notebook("mine"))
    assert "was kept. The new version is beside it: 0_start_here.new.ipynb" in init()
    (tmp_path / "w" / START).write_text("{")
    assert "is damaged" in init()


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"antcourse {__version__}\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["init"], "DIR"),
        (["unpack"], "unpack"),
        (["--colour"], "--colour"),
        *((["--port", port], "1 to 65535") for port in ("0", "65536", "http", "8.5", "²")),
    ],
)
def test_bad_arguments_are_refused(capsys, served, arguments, cause):
    assert cause in refusal(capsys, *arguments)
    assert not served


def test_a_folder_that_cannot_be_a_workspace_is_refused(tmp_path, originals, served, capsys):
    (tmp_path / "file").write_text("mine")
    assert "is a file" in refusal(capsys, "init", tmp_path / "file")
    assert "file" in refusal(capsys, "--dir", tmp_path / "file" / "below")
    assert "x" * 300 in refusal(capsys, "init", tmp_path / ("x" * 300))
    assert (tmp_path / "file").read_text() == "mine"
    assert not served


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX links and users")
def test_a_path_that_leads_nowhere_is_refused(tmp_path, originals, capsys):
    (tmp_path / "loop").symlink_to(tmp_path / "loop")
    assert "loop" in refusal(capsys, "init", tmp_path / "loop")
    assert "~no-such-user" in refusal(capsys, "init", "~no-such-user/course")


def test_a_busy_port_is_refused_before_anything_is_made(tmp_path, served, capsys):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        assert f"port {port}" in refusal(capsys, "--dir", tmp_path / "w", "--port", port)
    assert not (tmp_path / "w").exists()


def test_with_no_arguments_the_default_workspace_opens(tmp_path, originals, served, monkeypatch):
    monkeypatch.setenv("ANTCOURSE_WORKSPACE", str(tmp_path / "w"))
    assert main([]) == 0
    assert served == [(tmp_path / "w", None, {"open_browser": True, "projector": False})]


def test_a_workspace_that_cannot_be_updated_still_opens(tmp_path, originals, served, capsys):
    (tmp_path / "w").mkdir()
    (tmp_path / "w" / START).write_text(notebook("first"))
    (tmp_path / "w" / ".antcourse").write_text("in the way")
    assert main(["--dir", str(tmp_path / "w"), "--no-browser"]) == 0
    assert "opening it as it is" in capsys.readouterr().err
    assert served == [(tmp_path / "w", None, {"open_browser": False, "projector": False})]
