"""Tables are written here from a formula, so every expected figure is the formula's own."""

import contextlib
import warnings

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from antcourse import Pattern, dipoles, files, plots
from antcourse.files import FileError, FileWarning, MeasuredCut, _report

ANGLES = np.arange(0, 360, 5)
FUZZ = settings(max_examples=300, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
CARDIOID_DEG = 2 * np.degrees(np.arccos(2 * (0.499 / 0.999) ** 0.25 - 1))


def power(angle_deg):
    """A beam at 40°, with a floor at −30 dB."""
    return 0.999 * ((1 + np.cos(np.radians(angle_deg - 40))) / 2) ** 4 + 0.001


def level(angle_deg):
    return 6.5 + 10 * np.log10(power(angle_deg))


def table(row, head="", angles=ANGLES):
    return head + "".join(
        row.format(
            a=a,
            n=n,
            v=level(a),
            w=level(a) - 9,
            r=np.radians(a),
            p=power(a),
            f=power(a) ** 0.5,
            d=level(a) - 2.15,
            t=6.5 - level(a),
        )
        + "\n"
        for n, a in enumerate(angles)
    )


def sphere(row, head="", thetas=range(0, 181, 5), phis=range(0, 360, 15)):
    """A short dipole along y: 1.5 at the poles and along ±x."""
    gains = (
        (t, p, 1.5 * (1 - (np.sin(np.radians(t)) * np.sin(np.radians(p))) ** 2) + 1e-9)
        for p in phis
        for t in thetas
    )
    return head + "".join(
        row.format(t=t, p=p, e=90 - t, g=g, f=g**0.5, v=10 * np.log10(g)) + "\n" for t, p, g in gains
    )


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (tmp_path / "a").write_bytes(text.encode(encoding))
        return files.read(tmp_path / "a", **options)

    return read


CLEAN = {
    "bare": table("{a},{v:.4f}"),
    "title": table("{a},{v:.4f}", "3 element Yagi, 2 May\nFrequency,2450\n,\nAngle,Level\n"),
    "card-like title": table("{a} {v:.4f}", "SP 3 antenna on roof\n"),
    "semicolons": table("{a};{v:.4f}", "Winkel;Pegel\n").replace(".", ","),
    "spaces and decimal commas": table("{a:.1f}  {v:.4f}").replace(".", ","),
    "quoted decimal commas": table('{a}|"{v:.4f}"').replace(".", ",").replace("|", ","),
    "units in cells": table("{a}°\t{v:.4f} dB").replace("-", "−"),
    "row of units": table("{a},{d:.4f}", "Azimuth,Gain\n(deg),(dBd)\n"),
    "index": table("{n},{a},{v:.4f}"),
    "pandas": table("{n},{a},{v:.4f}", ",0,1\n"),
    "level first": table("{v:.4f},{a}"),
    "frequency first": table("2450,{a},{v:.4f}"),
    "time first": table("12:00:{n:02d},{a},{v:.4f}", "Time,Angle,RSSI\n"),
    "phase first": table("{a},{n},{v:.4f}", "Angle,Phase (deg),S21 (dB)\n"),
    "radians": table("{r:.9f},{v:.4f}", "theta_rad,gain_db\n"),
    "signed, both ends": table("{a},{v:.4f}", angles=range(-180, 181, 5)),
    "backwards": table("{a},{v:.4f}", angles=ANGLES[::-1]),
    "shuffled": table("{a},{v:.4f}", angles=np.random.default_rng(0).permutation(ANGLES)),
    "side by side": table("{a},{v:.4f},{a},{w:.4f}", "Angle,E plane,Angle,H plane\n"),
    "stacked": table("{a},{v:.4f}", "E\n") + table("{a},{w:.4f}", "\nH\n"),
    "two scans": table("{a},{v:.4f}") + table("{a},{w:.4f}"),
    "hfss": table(
        "5mm,2.4,90,{a},{v:.4f}", '"L []","Freq [GHz]","Phi [deg]","Theta [deg]","dB(GainTotal) []"\n'
    ),
    "total last": table("{a},{w:.4f},{v:.4f}", "Theta [deg],dB(GainPhi) [],dB(GainTotal) []\n"),
    "from column B": table(",{a},{v:.4f}", ",angle,level\n"),
    "unit in the title": table("{a} {d:.4f}", "Gain in dBd against azimuth\n"),
    "planes as headings": table("{a},{v:.4f},{w:.4f}", "Theta,Phi 0°,Phi 90°\n"),
    "temperature first": table("{a},2{n}.5,{v:.4f},", "angle,temp,value,\n"),
    "markdown": table("| {a} | {v:.4f} |", "| angle | level |\n|---|---|\n"),
}


@pytest.mark.parametrize("name", CLEAN)
def test_a_table_reads_the_same_however_it_is_laid_out(read, name):
    found = read(CLEAN[name])
    assert (found.peak_db, found.peak_deg) == pytest.approx((6.5, 40), abs=1e-3)
    assert found.beamwidth_deg == pytest.approx(CARDIOID_DEG, abs=0.1)
    assert found.cut.front_to_back_db == pytest.approx(30, abs=0.01)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_encoding(read, encoding):
    found = read(table("{a}\t{v:.4f}\r", "Ángulo (°)\tGanancia (dBi)\r\n"), encoding)
    assert (found.peak_db, found.unit) == (6.5, "dBi")


@pytest.mark.parametrize(
    ("row", "heading"),
    [
        ("{p:.6f}", "Power (mW)"),
        ("{f:.6f}", "E (V/m)"),
        ("{t:.4f}", "Attenuation (dB)"),
        ("{p:.6f}", "GainTotal []"),
        ("{f:.6f}", "10^(dB10normalize(GainL3y)/20) []"),
    ],
)
def test_a_heading_gives_the_units(read, row, heading):
    found = read(table("{a}," + row, f"Angle,{heading}\n"))
    assert (found.peak_deg, found.beamwidth_deg) == pytest.approx((40, CARDIOID_DEG), abs=0.1)


@pytest.mark.parametrize(
    ("text", "words", "options"),
    [
        (table("{a},{p:.6f}"), "never negative", {"units": "power"}),
        (table("{r:.9f},{v:.4f}"), "radians", {"angle_units": "rad"}),
        (table("{v:.4f}"), "no column of angles", {"step_deg": 5}),
        (table("{v:.4f}").replace(".", ","), "no column of angles", {"step_deg": 5}),
    ],
)
def test_a_guess_is_warned_of_and_can_be_overridden(read, text, words, options):
    with pytest.warns(FileWarning, match=words):
        read(text)
    found = read(text, **options)
    assert (found.peak_deg, found.beamwidth_deg) == pytest.approx((40, CARDIOID_DEG), abs=0.1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (table("{a},{v:.2f}").replace(".", ","), "line 1: commas may mark both"),
        (table("{a},{v:.2f}", "angle,level\n").replace(".", ","), "line 2: commas may mark both"),
        (table("{a},{t:.2f}"), "decibels or linear"),
        (table("{a},{v:.2f}").replace("\n20,", "\n2O,"), "line 5: '2O'"),
        ("0,-3.x\n" + table("{a},{v:.2f}", angles=ANGLES[1:]), "line 1: '-3.x'"),
        (table("{a},{v:.2f}").replace("\n20,", "\n20,x"), "line 5"),
        (table("1{a:03d},{v:.2f}", "Frequency (MHz),S11 (dB)\n"), "Touchstone"),
        (table("{v:.2f},{w:.2f}"), "no column runs like an angle"),
        ("HORIZONTAL 360\n0 0\n1 1\n", "line 1: HORIZONTAL announces 360"),
        ("Dear Sir\n", "no table of numbers"),
        ("0,1\n" * 600_000, "limit"),
        (("1," * 900 + "\n") * 3000, "limit"),
    ],
    ids=range(12),
)
def test_what_is_ambiguous_or_broken_is_refused(read, text, words):
    with pytest.raises(FileError, match=words):
        read(text)


FEKO = (
    "#Frequency: 1.0E+009\n#No. of Header Lines: 1\n"
    '#  "Theta" "Phi" "Re(Etheta)" "Im(Etheta)" "Gain(Phi)" "Gain(Total)"\n'
)
CST = "Theta [deg.]  Phi   [deg.]  Abs(E   )[V/m   ]  Phase(Theta)[deg.]\n------\n"
SPHERES = {
    "phi first": sphere("{p},{t},{v:.4f}", "Phi[deg],Theta[deg],dB(GainTotal)\n"),
    "through the pole": sphere("{t},{p},{v:.4f}", "theta,phi,gain\n", range(-180, 181, 5), range(0, 180, 15)),
    "elevation": sphere("{p};{e};{v:.4f}", "Az;El;Gain (dBi)\n"),
    "cst field": sphere("{t} {p} {f:.6f} 12", CST),
    "cst source": sphere(
        "{p} {t} 0 {f:.6f} 0 0",
        "// Version:\n3.0\n// zAxis\n0 0 1\n24 37\n// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):\n",
    ),
    "feko": sphere("{t} {p} 1 2 -9 {v:.4f}", FEKO)
    + sphere("{t} {p} 1 2 -9 -3", FEKO.replace("1.0E", "2.0E")),
}


@pytest.mark.parametrize("name", SPHERES)
def test_a_sphere_gives_its_directivity(read, name):
    found = read(SPHERES[name])
    assert found.peak_db == pytest.approx(1.761, abs=1e-3) and found.peak_deg == (0, 0)
    assert found.pattern.directivity == pytest.approx(1.5, rel=0.005)
    assert found.pattern.cut(phi_deg=90).beamwidth_deg == pytest.approx(90, abs=0.1)


def test_unnamed_angles_are_told_apart_by_their_range(read):
    with pytest.warns(FileWarning, match="column 2 is taken as θ"):
        assert read(sphere("{p} {t} {v:.4f}")).pattern.intensity(np.pi / 2, np.pi / 2) < 1e-6


def test_a_matrix_is_a_sphere(read):
    phis = range(0, 360, 30)
    rows = [
        f"{t}," + ",".join([f"{10 * np.log10(1.5 * np.sin(np.radians(t)) ** 2 + 1e-9):.3f}"] * 12)
        for t in range(0, 181, 5)
    ]
    head = "Theta [deg]," + ",".join(f"dB(GainTotal) [] - Freq='1GHz' Phi='{p}deg'" for p in phis)
    assert read("\n".join([head, *rows])).pattern.gain == pytest.approx(1.5, rel=0.005)


def test_a_frequency_or_a_series_can_be_chosen(read):
    assert read(SPHERES["feko"], frequency=1.9e9).peak_db == -3
    assert read(CLEAN["side by side"], series=2).peak_db == pytest.approx(-2.5)
    assert read(CLEAN["side by side"], angle_column=3, level_column="h plane").peak_db == pytest.approx(-2.5)


def test_a_sweep_at_each_angle_is_read_at_one_frequency(read):
    rows = (f"{a},{2000 + n},{level(a) - n / 100:.4f}" for a in ANGLES for n in range(401))
    text = "\n".join(["Azimuth,Frequency (MHz),Gain (dBi)", *rows])
    with pytest.warns(FileWarning, match="401 frequencies"):
        assert read(text).peak_db == 6.5
    assert read(text, frequency=2.2e9).peak_db == 4.5


def test_two_planes_are_not_a_sphere(read):
    found = read(sphere("{t},{p},{v:.4f}", "theta,phi,gain\n", range(-180, 180, 5), [0, 90]))
    assert found.pattern is None and [cut.beamwidth_deg for cut in found.cuts] == [
        None,
        pytest.approx(90, abs=0.1),
    ]


def test_nothing_is_made_up_outside_a_sector(read):
    cut = read(table("{a},{v:.4f}", "angle,dB\n", range(0, 181, 5))).cut
    assert cut.sector_deg == (0, 180)
    assert (cut.beamwidth_deg, cut.front_to_back_db, cut.sidelobe_level_db, cut.nulls_deg) == (
        None,
        None,
        None,
        (),
    )


@pytest.mark.parametrize(
    ("gain", "row", "dbi"), [("10 dBd", "{a} {t:.2f}", 12.15), ("(dBi) 10,5", "{a}\t-{t:.2f}", 10.5)]
)
def test_msi_values_are_attenuations(read, gain, row, dbi):
    found = read(table(row, f"NAME a\nGAIN {gain}\nHORIZONTAL 72\n") + table(row, "VERTICAL 72\n"))
    assert (found.peak_db, found.peak_deg, found.cuts[1].peak_deg) == (dbi, 40, 130)
    assert found.beamwidth_deg == pytest.approx(CARDIOID_DEG, abs=0.2)


def test_patterns_read_back_from_csv_and_msi(tmp_path):
    pattern = Pattern.from_intensity(
        lambda t, p: np.sin(t) ** 2 * power(np.degrees(p)), efficiency=0.5, electrical_size=6
    )
    files.write_csv(tmp_path / "a", pattern, step_deg=2)
    files.write_msi(tmp_path / "b", pattern, 146e6, name="two\nlines")
    files.write_csv(tmp_path / "c", pattern.cut(theta_deg=60))
    whole, msi, cut = (files.read(tmp_path / name) for name in "abc")
    assert (whole.pattern.gain_dbi, whole.pattern.efficiency) == pytest.approx(
        (pattern.gain_dbi, 0.5), abs=0.005
    )
    assert (msi.peak_db, msi.frequency) == pytest.approx((pattern.gain_dbi, 146e6), abs=0.005)
    assert msi.cuts[1].beamwidth_deg == pytest.approx(90, abs=0.2)
    assert (cut.cut.theta_deg, cut.beamwidth_deg) == pytest.approx((60, CARDIOID_DEG), abs=0.01)
    for found, write in ((whole, files.write_csv), (msi, files.write_csv), (msi, files.write_msi)):
        write(tmp_path / "d", found)
        again = files.read(tmp_path / "d")
        for one, other in zip(found.cuts, again.cuts, strict=True):
            assert other.samples_db == pytest.approx(one.samples_db) and other.peak_deg == one.peak_deg


@FUZZ
@given(st.lists(st.floats(-90, 40), min_size=3, max_size=40), st.floats(-180, 0), st.text(max_size=12))
def test_any_cut_reads_back(tmp_path, levels, start, name):
    cut = MeasuredCut(start + 7.5 * np.arange(len(levels)), levels, name=name)
    files.write_csv(tmp_path / "a", cut)
    assert files.read(tmp_path / "a").cut.samples_db == pytest.approx(cut.samples_db, abs=1e-9)


def test_a_name_is_no_formula_and_no_equation(tmp_path):
    files.write_csv(tmp_path / "a", MeasuredCut(ANGLES, level(ANGLES), name=r"=$\bad{$"))
    assert "\"'=$" in (tmp_path / "a").read_text(encoding="utf-8")
    found = files.read(tmp_path / "a")
    assert found.cut.name == r"=$\bad{$"
    plots.sheet(found, "$\\bad{$ 角").savefig(tmp_path / "a.png")


def test_a_cut_is_turned_to_lie_over_theory():
    theory = dipoles.Dipole(0.5).pattern(3e8).cut(phi_deg=0)
    measured = MeasuredCut(ANGLES + 12, theory.level_db(np.radians(ANGLES)), theta_deg=90).laid_over(theory)
    assert measured.sample_angles_deg == pytest.approx(ANGLES)
    plots.polar_cut(theory, measured)


CELLS = st.sampled_from(
    [
        "0",
        "5",
        "10",
        "90",
        "180",
        "-3.5",
        "1,5",
        "1e999",
        "-inf",
        "1e300",
        "nan",
        "",
        '"',
        "x",
        "#",
        "theta",
        "phi",
        "angle",
        "Freq",
        "dBd",
        "re(a)",
        "el",
        "HORIZONTAL",
        "GAIN",
        "2",
        "\n",
        "\r",
        "Gain []",
    ]
)
NOISE = st.builds(
    lambda rows, mark: "\n".join(map(mark.join, rows)),
    st.lists(st.lists(CELLS, max_size=5), max_size=12),
    st.sampled_from(",; \t"),
)
SMALL = [text[:700] for text in CLEAN.values()] + [
    sphere("{t},{p},{v:.1f}", "theta,phi,dB\n", range(0, 181, 45), range(0, 360, 60)),
    "GAIN 3 dBd\nHORIZONTAL 3\n0 0\n120 3\n240 9\n",
]
DAMAGED = st.builds(
    lambda text, at, lost, new: text[:at] + new + text[at + lost :],
    st.sampled_from(SMALL),
    st.integers(0, 200),
    st.integers(0, 9),
    CELLS | st.text(max_size=3),
)


@FUZZ
@given(NOISE | DAMAGED)
def test_any_text_gives_a_report_or_a_file_error(tmp_path, text):
    (tmp_path / "a").write_text(text, encoding="utf-8")
    with warnings.catch_warnings(), contextlib.suppress(FileError):
        warnings.simplefilter("ignore", FileWarning)
        found = files.read_pattern(tmp_path / "a")
        assert np.isfinite(found.peak_db) and _report.as_text(found, _report.analyse(found))
