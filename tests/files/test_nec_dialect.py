"""Each of 4nec2's additions, against the plain deck that says the same."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from antcourse.files._nec_expressions import evaluate
from antcourse.wires import Ground
from tests.files.test_nec_reader import read

PLAIN = "GW 1 11 0 -0.25 1 0 0.25 1 0.001\nGE 0\nEX 0 1 6 0 1\nFR 0 1 0 0 290\n"
F = 290e6


def impedance(folder, text):
    deck = read(folder, text)
    return deck.antenna.impedance(deck.frequencies[0])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1+2*3-4/8", 6.5),
        ("8/4/2", 1),
        ("-2^2", -4),
        ("2^-1*4", 2),
        ("2*-a", -6),
        ("(A+1)^2", 16),
        ("1.5D+1", 15),
        ("12 in", 0.3048),
        ("1ft/in", 12),
        ("620 pF", 620e-12),
        ("sin(30)+Cos(60)+tan(45)+atn(1)", 47),
        ("sqr(9)+log(exp(2))+log10(1000)+abs(-1)+sgn(-5)", 8),
        ("int(2.6)*10+fix(2.6)", 32),
        ("7 mod 4 + mod(9, 5) + max(1, min(2, 3))", 9),
        ("2*pi", math.tau),
    ],
)
def test_arithmetic(text, value):
    assert evaluate(text, {"a": 3}) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("gauge", "inches"), [("#12", 0.0808), ("#36", 0.005), ("#0", 0.3249), ("#0000", 0.46)]
)
def test_wire_gauges_match_the_tables(gauge, inches):
    assert evaluate(f"2*{gauge}/in", {}) == pytest.approx(inches, rel=2e-4)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1/0", "divides by zero"),
        ("9^9^9^9", "too large"),
        ("sqr(-1)", "no real value"),
        ("(" * 99 + "1" + ")" * 99, "nested"),
        ("-" * 99 + "1", "nested"),
        ("1+" * 999 + "1", "at most 1000"),
        ("(1", "not closed"),
        ("2 3", "operator is missing"),
        ("a.real", "operator is missing"),
    ],
    ids=range(9),
)
def test_an_expression_is_refused_with_its_cause(text, words):
    with pytest.raises(ValueError, match=words):
        evaluate(text, {"a": 3})


@given(st.text(max_size=20) | st.lists(st.sampled_from([*"+-*/^(),#.09a", "sqr(", "e9", "mm"])).map("".join))
def test_any_text_gives_a_number_or_a_value_error(text):
    try:
        assert math.isfinite(evaluate(text, {"a": 3}))
    except ValueError as refusal:
        assert "float" not in str(refusal)


TREES = st.recursive(
    st.integers(1, 9).map(lambda n: (str(n), n)),
    lambda inner: st.one_of(
        st.builds(lambda a, b: (f"{a[0]}+{b[0]}", a[1] + b[1]), inner, inner),
        st.builds(lambda a, b: (f"{a[0]} - ({b[0]})", a[1] - b[1]), inner, inner),
        st.builds(lambda a, b: (f"({a[0]})*({b[0]})", a[1] * b[1]), inner, inner),
    ),
    max_leaves=10,
)


@given(TREES)
def test_an_expression_has_the_value_that_it_was_built_with(tree):
    assert evaluate(tree[0], {}) == tree[1]


@pytest.mark.parametrize(
    "text",
    [
        "SY len=.5, h=2*Len ' metres\nGW 1 11 0 -len/2 H 0 len/2 h 1mm\nGE\nsy f=290\nEX 0 1 50% 0 1\nFR 0 1 0 0 f",
        "SY y=1\nSY y=y/4\nGW\t1\t22/2.01\t0\t-y\t2 - 1\t0\t25 cm\tmax(0, 1)\t1 * mm\nGE\nEX 0 0 6 0 1\nFR 0 1 0 0 290",
        "GW 1 11 0 -.25/ft 1/ft 0 .25/ft 1/ft mm/ft\nGS 0 0 ft\nGE 0 # free\nEX 6 1 6 0 0 2\nFR 0 1 0 0 290",
        "GW 1 11 0 -.25/in 1/in 0 .25/in 1/in mm/in\nGS 2\nGE\nEX 0 1 6 0 1 0 the feed\nFR 0 1 0 0 290",
        "CM a remark that\nruns on\nCE\nFR 0 1 0 0 290\nGW 1 11 0 -.25 1 0 .25 1 .001\nGE\nEX 0 1 6 0 1",
    ],
    ids=range(5),
)
def test_symbols_units_and_percentages(tmp_path, text):
    assert impedance(tmp_path, text) == pytest.approx(impedance(tmp_path, PLAIN), rel=1e-6)


def test_a_current_source_forces_its_current(tmp_path):
    solution = read(tmp_path, PLAIN.replace("EX 0 1 6 0 1", "EX 6 1 6 0 0 2")).antenna.solve(F)
    assert solution.feed_currents == pytest.approx([2j])


@pytest.mark.parametrize(("given_q", "q"), [(235, 235), (0, 100)])
def test_a_trap_at_resonance_is_q_times_its_coil(tmp_path, given_q, q):
    coil = 2 * math.pi * F * 50e-9
    trapped = impedance(tmp_path, f"SY w=2*pi*290e6\n{PLAIN}LD 6 1 6 6 {given_q} 50nH 1/(w^2*50nH)")
    assert trapped - impedance(tmp_path, PLAIN) == pytest.approx(q * coil)


def test_insulation_is_cebiks_inductance(tmp_path):
    # 2e-7 · (2.25 · 2)^(1/12) · (1 − 1/2.25) · ln 2, on a calculator.
    by_hand = impedance(tmp_path, f"{PLAIN}LD 2 0 0 0 0 8.730e-8")
    assert impedance(tmp_path, f"{PLAIN}LD 7 0 0 0 2.25 2mm") == pytest.approx(by_hand, abs=0.01)


@pytest.mark.parametrize(("kind", "method"), [(0, "reflection"), (2, "sommerfeld"), (3, "mininec")])
def test_each_kind_of_real_ground(tmp_path, kind, method):
    ground = read(tmp_path, f"{PLAIN}GN {kind} 0 0 0 13 .005".replace("GE 0", "GE 1")).antenna.ground
    assert ground == Ground(13, 0.005, method=method)


def test_a_range_of_tags_moves_or_scales_alone(tmp_path):
    wires = "".join(f"GW {tag} 3 {tag} 0 0 {tag} 0 1 .001\n" for tag in (1, 2, 3))
    model = read(tmp_path, f"{wires}GM 0 0 0 0 0 0 5 0 1.002\nGS 2 3 10\nGE").antenna
    assert np.array([wire.points[0] for wire in model.wires]).tolist() == [[1, 5, 0], [20, 50, 0], [30, 0, 0]]


def test_a_second_structure_is_a_second_case(tmp_path):
    deck = read(tmp_path, f"{PLAIN}XQ\nNX\nCE\n{PLAIN.replace('0.25', '0.5').replace('290', '145')}EN")
    assert [(case.antenna.wires[0].length, *case.frequencies) for case in deck.cases] == [
        (0.5, F),
        (1, F / 2),
    ]
