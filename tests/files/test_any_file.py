"""Telling the kinds apart, on the command line and in a notebook."""

import json
from pathlib import Path

import pytest
from PIL import Image

from antcourse import files, labs
from antcourse.cli import main

PUBLIC = Path(__file__).parents[3] / "shared/files"
EXPECTED = json.loads((PUBLIC / "expected.json").read_text(encoding="utf-8")) if PUBLIC.is_dir() else {}
needs_public = pytest.mark.skipif(
    not PUBLIC.is_dir(), reason="the public files in ../shared/files are not here"
)

DECK = "gw 1 11 0 0 -.24 0 0 .24 .001\nge 0\nex 0 1 6 0 1\nen\n"
SWEEP = "# MHz S MA R 50\n1 .99 0 0 0 0 0 .5 0\n2 .98 0 0 0 0 0 .1 0\n"
TABLE = "angle,<b>\x1b[31m$^$\n0,-1\n90,-4\n180,-9\n270,-4\n"


def analyse(capsys, *arguments):
    return main(["analyse", *map(str, arguments)]), *capsys.readouterr()


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (DECK + "# Hz S RI R 50\nHORIZONTAL 360\n" + "1 2 3\n" * 30, "deck"),
        ("! GW 1 2 3 4\n" + SWEEP, "touchstone"),
        ("# dB\n" + TABLE, "pattern"),
    ],
)
def test_each_kind_gives_json_and_a_sheet_whatever_its_name(capsys, tmp_path, text, kind):
    (tmp_path / "$^$.nec").write_text(text, encoding="utf-8")
    status, out, _ = analyse(capsys, tmp_path / "$^$.nec", "--json", "--plot", tmp_path / "a.png")
    assert (status, json.loads(out)["kind"]) == (0, kind)
    with Image.open(tmp_path / "a.png") as sheet:
        assert sheet.width > 1000 and sheet.convert("L").getextrema()[0] < 50


def test_options_reach_their_reader_and_no_other(capsys, tmp_path):
    (tmp_path / "a").write_text(SWEEP, encoding="utf-8")
    (tmp_path / "b").write_text(TABLE, encoding="utf-8")
    assert "--port 2" in analyse(capsys, tmp_path / "a")[2]
    assert json.loads(analyse(capsys, tmp_path / "a", "--json", "--port", 2)[1])[
        "best_s11_db"
    ] == pytest.approx(-20)
    assert "150 ohm" in analyse(capsys, tmp_path / "a", "--port", 2, "--frequency", "1MHz")[1]
    assert json.loads(analyse(capsys, tmp_path / "b", "--json", "--units", "dBd")[1])[
        "peak_db"
    ] == pytest.approx(1.15)
    assert "\x1b" not in analyse(capsys, tmp_path / "b")[1]
    status, out, err = analyse(capsys, tmp_path / "b", "--port", 2)
    assert (status, out, err.count("\n")) == (2, "", 1) and "pattern file" in err


def test_the_notebook_shows_refusals_and_warnings_as_text():
    view = labs.open_file()
    assert not view.open_bytes("<i>.csv", b"<script>") and "was not opened" in view.message
    assert "<i>" not in view._notes.value and "&lt;i&gt;" in view._notes.value
    assert not view.open("absent.s1p") and view.opened is None
    assert view.open_bytes("../a", SWEEP.encode()) and "port 2" in view.message
    view._port.value = 2
    assert view.opened.port == 2 and view.message == ""
    assert view.open_bytes("b", TABLE.encode()) and "<b>" not in view._report.value


def test_a_file_joins_a_menu_only_if_it_is_wanted():
    opener = labs.FileOpener({"sample": None}, kinds=["deck"])
    assert not opener.open_bytes("a", SWEEP.encode()) and opener.menu.value == "sample"
    assert opener.open_bytes("sample", DECK.encode())
    assert isinstance(opener.files[opener.menu.value], files.Deck) and opener.files["sample"] is None


@needs_public
@pytest.mark.parametrize("name", [name for name in EXPECTED if not name.startswith("nec/")] or [""])
def test_public_sweeps_and_patterns(capsys, name):
    status, out, _ = analyse(capsys, PUBLIC / name, "--json")
    assert status == 0
    report, expected = json.loads(out), EXPECTED[name]
    if name.startswith("touchstone"):
        assert len(report["frequencies_hz"]) == expected["points"]
        assert report["best_match_hz"] == pytest.approx(expected["best_match_hz"], rel=1e-9)
        assert report["best_s11_db"] == pytest.approx(expected["best_s11_db"], abs=0.01)
    else:
        first, *others = expected["peak_db_of_each_series"]
        assert report["peak_db"] == pytest.approx(first, abs=0.1)
        assert [cut["peak_db"] for cut in report["cuts"][1 : 1 + len(others)]] == pytest.approx(
            others, abs=0.1
        )
