"""Each card means what it means to nec2c."""

import numpy as np
import pytest

from antcourse import files, units
from tests.reference.nec2c import Run, needs_nec2c

pytestmark = [needs_nec2c, pytest.mark.filterwarnings("ignore::antcourse.units.ModelRangeWarning")]

F = 299.8e6
BENT = "GW 1 3 .1 .2 .3 .2 .4 .5 .001\nGW 0 2 .5 .2 .3 .7 .4 .3 .002\nGW 2 2 1 1 1 1 1.2 1 .001\n"
PAIR = "GW 1 31 0 -.24 .6 0 .24 .6 .0005\nGW 2 31 .2 -.2 .45 .25 .2 .7 .0005\n"


def both(tmp_path, cards):
    text = f"CE\n{cards}\nEN\n"
    (tmp_path / "deck.nec").write_text(text, encoding="ascii")
    return files.read_nec(tmp_path / "deck.nec"), Run(text)


@pytest.mark.parametrize(
    "geometry",
    [
        "GW 1 6 0 0 0 1 2 3 0\nGC 0 0 1.3 .001 .004",
        "GA 1 7 .4 20 200 .001",
        "GH 1 30 .2 .5 .1 .15 .1 .15 .001",
        "GH 1 30 .2 -.5 .1 .1 .1 .1 .001",
        "GH 1 30 .2 -.5 .1 .15 .1 .15 .001",
        "GH 1 30 .2 .5 .1 .15 .2 .3 .001",
        "GH 1 30 .2 .5 .1 0 .1 0 .001",
        BENT + "GM 5 0 10 20 30 1 2 3 0",
        BENT + "GM 5 2 10 20 30 1 2 3 0",
        BENT + "GM 1 3 0 0 0 0 0 1 2",
        BENT + "GR 10 3",
        BENT + "GX 10 111",
        BENT + "GX 10 010",
        BENT + "GS 0 0 .3048\nGW 7 1 5 5 5 5 5 5.1 .001",
    ],
    ids=lambda text: text.removeprefix(BENT),
)
@pytest.mark.filterwarnings("ignore:the radius steps")
def test_segments_have_the_same_places_radii_and_numbers(tmp_path, geometry):
    table = Run(f"CE\n{geometry}\nGE 0\nEN\n").table("SEGMENTATION DATA", 12)
    tags = table[:, 11].astype(int)
    numbers = [(tags[: n + 1] == tag).sum() if tag else n + 1 for n, tag in enumerate(tags)]
    loads = "".join(f"LD 4 {tag} {number} {number} 1 0\n" for tag, number in zip(tags, numbers, strict=True))
    (tmp_path / "deck.nec").write_text(f"{geometry}\nGE 0\n{loads}EN\n", encoding="ascii")
    model = files.read_nec(tmp_path / "deck.nec").antenna
    assert np.array([load.at.position for load in model.loads]) == pytest.approx(table[:, 1:4], abs=6e-5)
    assert [model.wires[load.at.wire].radius for load in model.loads] == pytest.approx(table[:, 7], abs=6e-5)
    assert sum((len(wire.points) - 1) * wire.segments for wire in model.wires) == len(table)


@pytest.mark.parametrize(
    "cards",
    [
        "LD 0 2 16 16 20 5e-8 4e-12",
        "LD 1 2 16 0 300 5e-8 4e-12",
        "LD 0 0 40 45 5",
        "LD 2 2 0 0 100 2e-7",
        "LD 2 2 0 0 100 0 5e-9",
        "LD 3 1 3 9 500 2e-7 1e-9",
        "LD 4 1 16 16 10 -40",
        "LD 5 0 0 0 1e6",
        "TL 1 16 2 16 100",
        "TL 1 16 2 16 -200 .3 .001 .002 .003 -.004",
        "NT 1 16 2 16 .004 .001 -.002 .003 .01 -.005",
        "LD 4 1 16 16 30 20\nTL 1 16 2 16 100",
        "GN 1",
        "GN 0 0 0 0 13 .05",
        "GN 1\nGN -1",
        "EK",
    ],
)
@pytest.mark.parametrize(
    "sources", ["EX 0 1 16 0 1 0", "EX 0 0 16 0 0 0\nEX 0 2 12 0 .5 .5"], ids=["one", "two"]
)
def test_impedances_and_gains_agree(tmp_path, cards, sources):
    ground = int(cards.endswith(("GN 1", "13 .05")))
    deck, run = both(tmp_path, f"{PAIR}GE {ground}\n{cards}\n{sources}\nRP 0 4 5 1000 10 0 22 70")
    assert np.all(abs(deck.antenna.impedance(F) - run.impedances) < 1.5 + 0.025 * abs(run.impedances))
    theta, phi, gain_dbi = run.pattern.T
    gains = deck.antenna.pattern(F).gain_at(np.radians(theta), np.radians(phi))
    assert gains == pytest.approx(units.db_to_power(gain_dbi), abs=0.03 * gains.max())


@pytest.mark.parametrize("ground", ["GE 0", "GE 1\nGN 0 0 0 0 13 .05"], ids=["free", "ground"])
@pytest.mark.parametrize("wave", ["1 1 1 0 50 30 40", "2 1 1 0 50 30 40 0 0 .6", "3 1 1 0 50 30 40 0 0 .6"])
def test_a_plane_wave_drives_the_same_currents(tmp_path, wave, ground):
    deck, run = both(tmp_path, f"{PAIR}{ground}\nEX {wave}\nXQ")
    solution = deck.antenna.solve(F)
    centres = (np.arange(31) + 0.5) / 31
    ours = [
        solution.current_on(n, centres * wire.length).current for n, wire in enumerate(deck.antenna.wires)
    ]
    assert np.concatenate(ours) == pytest.approx(run.currents, abs=0.02 * abs(run.currents).max())


def test_the_bistatic_cross_section_agrees(tmp_path):
    deck, run = both(tmp_path, f"{PAIR}GE 0\nEX 1 1 1 0 50 30 70\nRP 0 3 3 1000 30 10 50 100")
    theta, phi, level_db = run.pattern.T
    areas = deck.antenna.solve(F).radar_cross_section(np.radians(theta), np.radians(phi))
    assert units.power_to_db(areas) == pytest.approx(level_db, abs=0.15)


@pytest.mark.parametrize("ground", ["GE 0", "GE 1\nGN 0 0 0 0 13 .05"], ids=["free", "ground"])
def test_the_near_field_agrees(tmp_path, ground):
    deck, run = both(tmp_path, f"{PAIR}{ground}\nEX 0 1 16 0 1\nNE 0 2 2 2 -.1 .1 .3 .6 .3 .5")
    rows = run.table("NEAR ELECTRIC FIELDS", 9)
    wanted = rows[:, 3::2] * np.exp(1j * np.radians(rows[:, 4::2]))
    assert deck.antenna.solve(F).near_field(rows[:, :3]).e == pytest.approx(
        wanted, abs=0.02 * abs(wanted).max()
    )
