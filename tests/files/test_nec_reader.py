import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from antcourse import files
from tests.reference.nec2c import DECKS

PUBLIC = Path(__file__).parents[3] / "shared/files"
WIRE = "GW 1 11 0 0 -0.25 0 0 0.25 0.001"
CLEAN = f"CM Dipôle\nCE\n{WIRE}\nGE 0\nEX 0 1 6 0 1 0\nFR 0 1 0 0 290 0\nEN\n"


def read(folder, text):
    path = folder / "deck.nec"
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return files.read_nec(path)


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "  \n\n  "),
        CLEAN.replace(" ", "\t"),
        CLEAN.replace(" ", ","),
        CLEAN.replace(" ", ", ").replace(" 0,", ","),
        CLEAN.lower(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("cp1252"),
        CLEAN + "notes after the end\x1a",
        CLEAN.removesuffix("\nEN\n"),
        CLEAN.replace("0.001", "1.0D-3 ' the wire, 2 mm thick"),
        CLEAN.replace("290 0", "290 0 MHz"),
        CLEAN.replace(WIRE, f"GW  1   11{'':20}-2.500E-01{'':20}2.5000E-011.0000E-03"),
        CLEAN.replace("FR 0 1 0 0 290 0", "FR       1                290."),
        CLEAN.replace("FR 0 1 0 0 290 0", "RP 0 1 1\nFR 0 1 0 0 290"),
    ],
    ids=range(18),
)
def test_a_deck_reads_the_same_however_it_was_saved(tmp_path, text):
    deck, clean = read(tmp_path, text), read(tmp_path, CLEAN)
    assert deck.frequencies.tolist() == [290e6] and len(deck.cases) == 1
    assert deck.antenna.impedance(290e6) == clean.antenna.impedance(290e6)
    assert "dipôle" in deck.comments.lower()


@pytest.mark.parametrize(
    ("cards", "megahertz"),
    [
        ("", [299.8]),
        ("FR 0 3 0 0 14 .1", [14, 14.1, 14.2]),
        ("FR 1 3 0 0 10 2", [10, 20, 40]),
        ("FR 0 0 0 0 7", [7]),
        ("FR 0 1 0 0 7\nXQ\nRP 0 1 1\nFR 0 2 0 0 21 7\nXQ", [7, 21, 28]),
    ],
)
def test_frequencies(tmp_path, cards, megahertz):
    deck = read(tmp_path, f"{WIRE}\nGE 0\nEX 0 1 6 0 1\n{cards}\nEN")
    assert deck.frequencies == pytest.approx(np.array(megahertz) * 1e6, rel=1e-14)


def test_loads_and_lines_can_be_cancelled(tmp_path):
    cards = "LD 4 1 3 3 500\nLD -1\nLD 4 1 6 6 50\nTL 1 2 1 9 100\nTL 0 -1\nEX 0 1 6 0 1"
    model = read(tmp_path, f"{WIRE}\nGE 0\n{cards}").antenna
    assert [load.resistance for load in model.loads] == [50] and not model.networks


def test_each_arrangement_that_is_run_is_a_case(tmp_path):
    deck = read(tmp_path, f"{WIRE}\nGE 0\nEX 0 1 6 0 1\nXQ\nLD 4 1 6 6 50\nXQ\nEX 1 2 1 0 30 0 0 20\nXQ\nEN")
    plain, loaded, *waves = (case.antenna for case in deck.cases)
    assert plain is deck.antenna
    assert loaded.impedance(3e8) - plain.impedance(3e8) == pytest.approx(50)
    assert [np.degrees(each.sources[0].theta) for each in waves] == pytest.approx([30, 50])


@pytest.mark.parametrize(
    ("cards", "words"),
    [
        ("GE 0\nEX 0 1 6 0 1\nGN -1\nEX 0 1 5 0 1", "line 5: EX card: .* replaces the sources of line 3"),
        ("GE 1\nEX 0 1 6 0 1", "line 2: GE card: .* free space"),
        ("GE\nEX 0 1 6 0 1\nEX 0 0 6 0 2", "line 4: EX card: .* already on its segment"),
        ("GE\nEX 0 1 6 0 1\nRP 3 1 1", "line 4: RP card: .* cliff"),
        ("GM 0 0 0 0 0 0 0 1\nGE 1\nGN 0 8 0 0 13 .005 5 .001\nEX 0 1 6 0 1", "line 4: GN card: .* screen"),
        ("GE\nLD 7 0 0 0 3 .0005\nEX 0 1 6 0 1", "line 3: LD card: .* not the thickness"),
        ("GW 2 11 0 0 .25 0 0 -.25 .001\nGE\nEX 0 1 6 0 1", "line 2: GW card: .* on that of line 1"),
        (
            "GW 2 3 0 0 .25 0 0 .4 .003\nGE\nEX 0 1 6 0 1",
            "radius steps by a factor of 3 at the wire of line 2",
        ),
        ("GW 2 1 0 0 .25 0 0 .45 .001\nGE\nEX 0 1 11 0 1", "source on the wire of line 1 .* factor of 4.4"),
    ],
)
def test_a_likely_slip_gets_a_warning(tmp_path, cards, words):
    with pytest.warns(files.FileWarning, match=words):
        assert len(read(tmp_path, f"{WIRE}\n{cards}").antenna.sources) == 1


@pytest.mark.parametrize(
    ("cards", "words"),
    [
        ("SP 0 0 1 1 1 0 0 .01", "line 2: SP card: surface patches are outside a wire solver"),
        ("SM 2 2 0 0 0 1 0 0", "line 2: SM card: surface patches"),
        ("ZZ 1", "line 2: 'ZZ 1' is not a card"),
        ("GW 2 3 1 1 1 1 1 1 .001\nGE", "line 2: GW card: a wire must have a length"),
        ("GW 2 3 1 1 1 1 1 2\nGE", "line 2: GW card: its radius is 0 or missing"),
        ("GW 2 0 1 1 1 1 1 2 .001\nGE", "line 2: GW card: .*at least 1 segment"),
        ("GW 2 3 1 1 1 1 1 nan .001\nGE", "line 2: GW card: field 8 must be a number"),
        ("GW 2 3 1 1 1 1 1 1e999 .001\nGE", "line 2: GW card: field 8 is too large"),
        ("GW 2 3 0 0,5 0 0 1,5 0 0,001\nGE", "line 2: GW card: .*decimal commas"),
        ("GW 2 3.5 1 1 1 1 1 2 .001\nGE", "line 2: GW card: field 2 must be a whole number"),
        ("GC 0 0 1 .1 .1\nGE", "line 2: GC card: it must follow a GW"),
        ("GM 0 1 0 0 0 1 0 0 9\nGE", "line 2: GM card: no wire has the tag 9"),
        ("GH 2 999999999 1 1 1 1 1 1 .001\nGE", "line 2: GH card: .* GB of memory"),
        ("GR 1 999999999\nGE", "line 2: GR card: .* GB of memory"),
        ("GW 2 3 1 1 1 1 1 2 .001", "line 2: the deck stops here"),
        ("GE\nGW 2 3 1 1 1 1 1 2 .001", "line 3: GW card: the geometry has already ended, at line 2"),
        ("GE\nEX 0 7 1 0 1", "line 3: EX card: no wire has the tag 7"),
        ("GE\nEX 0 1 12 0 1", "line 3: EX card: there is no segment 12: tag 1 has 11"),
        ("GE\nEX 4 0 0 0 1", "line 3: EX card: type 4 is not supported"),
        ("GE\nLD 8 1 1 1 1", "line 3: LD card: type 8 is not supported"),
        ("GE\nLD 6 1 1 1 1", "line 3: LD card: a trap's inductance"),
        ("GE\nEX 0 1 101% 0 1", "line 3: EX card: a percentage"),
        ("GW 2 3 1 1 1 1 1 len .001\nGE", "line 2: GW card: .* no SY card above defines 'len'"),
        ("SY a=1,5", "line 2: SY card: .* decimal commas"),
        ("SY a=__import__(1)", "line 2: SY card: .* no function"),
        ("GE\nTL 1 1 1 2 0", "line 3: TL card: impedance must be greater than 0"),
        ("GE 1\nGN 2 0 0 0 13 .005", "line 1: GW card: buried wires"),
        ("GE\nFR 0 999999999 0 0 1 1", "line 3: FR card: the number of frequencies"),
        ("GE\nFR 0 3 0 0 1 -1", "line 3: FR card: each frequency"),
        ("GE\n" + "FR 0 60000 0 0 1 1\n" * 2, "line 4: FR card: the number of frequencies"),
        ("GE\n" + "EX 1 30 30 0 0 0 0 1 1\nXQ\n" * 2, "line 6: XQ card: .* 1,000 cases"),
        ("GR 1 500\n" + "GM 0 0 0 0 0 1\n" * 200 + "GE", "line 103: GM card: .* 50,000 wires"),
        ("\n" * 20_001, "line 20001: .*at most 20,000 lines"),
    ],
    ids=lambda text: text[:40],
)
def test_a_refusal_names_the_line_and_the_cause(tmp_path, cards, words):
    with pytest.raises(files.FileError, match=words):
        read(tmp_path, f"{WIRE}\n{cards}")


@pytest.mark.parametrize(
    ("content", "words"), [(b"", "no wires"), (bytes(range(256)) * 4, "not a text file")]
)
def test_what_is_no_deck_is_refused(tmp_path, content, words):
    with pytest.raises(ValueError, match=words):
        read(tmp_path, content)


@pytest.mark.filterwarnings("ignore::UserWarning")
@given(
    position=st.integers(0, 500),
    word=st.sampled_from(["0", "-1", "2", "1e-9", "1e9", "1e99", "x", "", "0.5"]),
)
def test_any_field_can_be_wrong_without_a_crash(tmp_path_factory, position, word):
    words = (DECKS / "helix_axial.nec").read_text(encoding="ascii").split("CE\n")[1].split(" ")
    _, newline, card = words[position % len(words)].partition("\n")
    words[position % len(words)] = word + newline + card
    try:
        deck = read(tmp_path_factory.mktemp("deck"), " ".join(words))
        results = [
            deck.antenna.impedance(deck.frequencies[0]),
            deck.antenna.pattern(deck.frequencies[0]).gain_dbi,
        ]
    except ValueError as refusal:
        assert len(str(refusal).split()) > 4 and "array" not in str(refusal)
    else:
        assert np.isfinite(results).all()


WORDS = "0 1 2 -1 3 6 7 11 .5 1e-9 1e9 1e99 50% #12 a -a a^a 1/0 sin(a) ( ) a=2 a= ft , ' ²"
NAMES = "GW GC GA GH GM GR GX GS GE EX LD TL NT GN FR RP XQ NX SY CE EN SP"
CARDS = st.builds(
    lambda name, words: " ".join([name, *words]),
    st.sampled_from(NAMES.split()),
    st.lists(st.sampled_from(WORDS.split()), max_size=10),
)


@pytest.mark.filterwarnings("ignore::antcourse.files.FileWarning")
@settings(max_examples=400)
@given(st.lists(st.tuples(st.integers(0, 7), CARDS | st.text(max_size=12)), max_size=3))
def test_any_text_gives_a_deck_or_an_error_with_a_line(tmp_path_factory, insertions):
    lines = ["SY a=2", *CLEAN.splitlines()]
    for position, line in insertions:
        lines.insert(position + 1, line.replace("\0", ""))
    try:
        assert read(tmp_path_factory.mktemp("deck"), "\n".join(lines)).cases
    except files.FileError as refusal:
        assert refusal.line and "array" not in str(refusal)


EXPECTED = json.loads((PUBLIC / "expected.json").read_text(encoding="utf-8")) if PUBLIC.is_dir() else {}


@pytest.mark.skipif(not EXPECTED, reason="the public decks in ../shared/files are not here")
@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", [name for name in EXPECTED if name.startswith("nec/")] or ["none"])
def test_public_decks(name):
    expected = EXPECTED[name]
    try:
        deck = files.read_nec(PUBLIC / name)
    except files.FileError as refusal:
        assert expected["standing"] == "none" and refusal.line
        return
    frequency = deck.frequencies[0]
    impedances, gain = (
        np.atleast_1d(deck.antenna.impedance(frequency)),
        deck.antenna.pattern(frequency).gain_dbi,
    )
    assert frequency == pytest.approx(expected["frequency_hz"]) and np.isfinite([*impedances, gain]).all()
    if expected["standing"] == "confirmed":
        wanted = np.array([complex(*pair) for pair in expected["impedances_ohm"]])
        assert np.all(abs(impedances - wanted) <= 5 + 0.1 * abs(wanted))
        assert gain == pytest.approx(expected["peak_gain_dbi"], abs=0.5)
