import contextlib
import json
import pickle
import warnings

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from antcourse import dipoles, files, matching
from antcourse.files import FileError, FileWarning, MeasuredLoad, _report

FUZZ = settings(max_examples=300, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
V2 = "[Version] 2.0\n# MHz {} RI R 75\n[Number of Ports] {}\n{}[Network Data]\n{}\n[End]\nthanks"
# Each is 100 Ω at 1 MHz and 25 Ω at 2 MHz.
SPELLINGS = {
    "ri": "# Hz S RI R 50\n1e6 .33333333 0\n2e6 -.33333333 0",
    "ma, any order of options": "! a\n  #ma r 50 khz s\n1000 .33333333 0 ! b\n\n2000 .33333333 180",
    "db, unsorted": "# MHz S dB R 50\n2 -9.5424251 -180\n1 -9.5424251 0",
    "defaults": "# GHz S\n.001 .33333333 0\n.002 .33333333 180",
    "75 ohms, decimal commas": "# MHz S RI R 75,0\n1,0\t0,14285714\t0\n2\t-0,5\t0",
    "commas between": "# MHz S RI R 75\n1,0.14285714,0\n2, -0.5, 0",
    "z": "# MHz Z RI R 50\n1 2 0\n2 .5 0",
    "y": "# MHz Y RI R 50\n1 .5 0\n2 2 0",
    "z, version 2": V2.format("Z", 1, "", "1 100 0\n2 25 0"),
    "y, version 2": V2.format("Y", 1, "", "1 .01 0\n2 .04 0"),
    "lower triangle": V2.format(
        "S",
        2,
        "[Reference] 50\n20\n[Matrix Format] Lower\n",
        "1 .33333333 0\n0 0 .9 0\n2 -.33333333 0 0 0 .9 0",
    ),
    "two ports, unsorted, noise": "# MHz S RI R 50\n2 -.33333333 0 0 0 0 0 .9 0\n1 .33333333 0 0 0 0 0 "
    ".9 0\n1 2 .5 20 .3",
    "hfss": "# MHz S MA\n1 0 0\n! Gamma 0 1\n! Port Impedance100 0\n2 .5 180\n! Port Impedance 75 0",
}


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "a.S4P").write_text(text, encoding="utf-8")
        return files.read(tmp_path / "a.S4P", **options)

    return read


@pytest.mark.parametrize("name", SPELLINGS)
def test_every_spelling_gives_the_same_ohms(read, name):
    assert read(SPELLINGS[name]).impedance([1e6, 2e6]) == pytest.approx([100, 25], abs=1e-4)


def test_the_port_with_the_antenna_is_suggested(read):
    text = "# MHz S MA R 50\n1 .99 0 0 0 0 0 .2 0"
    with pytest.warns(FileWarning, match="--port 2"):
        read(text)
    assert read(text, port=2).impedance(1e6) == pytest.approx(75)


@pytest.mark.parametrize(
    ("rows", "words"), [("1 0.5 0", "above 1"), ("1 -200 0", "placeholder"), ("1 -3 0\n1 -4 0", "repeat")]
)
def test_doubtful_data_is_warned_of(read, rows, words):
    with pytest.warns(FileWarning, match=words):
        read("# MHz S DB R 50\n" + rows)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 0 0", "option line"),
        ("# Hz S XY R 50\n1 0 0", "line 1"),
        ("# Hz S RI R 0\n1 0 0", "reference"),
        ("# Hz S RI\n1 0 0\n2 0", "line 3"),
        ("# Hz S RI\n1 0 0\n2 nan 0", "line 3"),
        ("# Hz S RI\n1,0,5,0,2", "line 2: commas"),
        ("# Hz S RI\n-1 0 0", "line 2"),
        ("[Version] 2.0\n[Number of Ports] 99999999", "line 2.*limit"),
        ("# Hz S RI\n" + "1 0 0\n" * 200_001, "limit"),
    ],
    ids=range(9),
)
def test_refusals(read, text, words):
    with pytest.raises(FileError, match=words):
        read(text)


def test_a_pickle_is_never_loaded(tmp_path):
    class Marker:
        def __reduce__(self):
            return open, (str(tmp_path / "loaded"), "w")

    (tmp_path / "a.s1p").write_bytes(pickle.dumps(Marker(), protocol=0))
    with pytest.raises(FileError):
        files.read_touchstone(tmp_path / "a.s1p")
    assert not (tmp_path / "loaded").exists()


def test_a_written_antenna_is_a_load_for_matching(tmp_path):
    import skrf

    dipole, hertz = dipoles.Dipole(1.0, 1e-3), np.linspace(130e6, 160e6, 301)
    files.write_touchstone(tmp_path / "a.s1p", dipole, hertz, z0=75, comments="one\n# GHz")
    assert skrf.Network(tmp_path / "a.s1p").z[:, 0, 0] == pytest.approx(dipole.impedance(hertz))
    load = files.read(tmp_path / "a.s1p")
    assert load.comments == "one\n# GHz"
    for network in matching.l_networks(load, 146.05e6):
        assert network.input_impedance(dipole, 146.05e6) == pytest.approx(50, abs=0.01)
    with pytest.raises(ValueError, match="inside the sweep"):
        load.impedance(161e6)


def test_the_band_and_resonance_of_a_series_circuit():
    hertz = np.linspace(90e6, 110e6, 400)
    load = MeasuredLoad.from_impedances(hertz, 50 * (1 + 20j * (hertz / 1e8 - 1e8 / hertz)))
    assert load.resonant_frequencies == pytest.approx([1e8], rel=1e-6)
    assert np.ptp(load.band_edges(2)) == pytest.approx(1e8 / 20 / 2**0.5, rel=1e-4)
    assert load.band_edges(100) == (None, None)


@FUZZ
@given(
    st.lists(st.complex_numbers(min_magnitude=1e-3, max_magnitude=0.999), min_size=1, max_size=5),
    st.floats(1, 600),
)
def test_any_sweep_reads_back_to_the_last_digit(tmp_path, reflections, z0):
    load = MeasuredLoad(
        np.arange(len(reflections)) * 1e6 / 3, np.array(reflections), np.full(len(reflections), z0 + 0j)
    )
    files.write_touchstone(tmp_path / "a", load)
    again = files.read(tmp_path / "a")
    for name in ("frequencies", "reflection", "z0"):
        assert np.array_equal(getattr(again, name), getattr(load, name))


PIECES = st.sampled_from(
    [
        "",
        " ",
        "\n",
        "-1",
        "1",
        "0",
        "1e29",
        "1e999",
        "-inf",
        ",",
        '"',
        "!",
        "#",
        "[",
        "]",
        " Z ",
        " DB ",
        "[Reference]",
        "\n! Port Impedance 0 1\n",
    ]
)


@FUZZ
@given(
    st.sampled_from(list(SPELLINGS.values())),
    st.lists(st.tuples(st.integers(0, 140), st.integers(0, 9), PIECES | st.text(max_size=2)), max_size=3),
)
def test_any_text_gives_a_report_or_a_file_error(tmp_path, text, edits):
    for at, lost, new in edits:
        text = text[:at] + new + text[at + lost :]
    (tmp_path / "a").write_text(text, encoding="utf-8")
    with warnings.catch_warnings(), contextlib.suppress(FileError):
        warnings.simplefilter("ignore", FileWarning)
        load = files.read_touchstone(tmp_path / "a")
        report = _report.analyse(load)
        assert json.dumps(report, allow_nan=False) and _report.as_text(load, report)
