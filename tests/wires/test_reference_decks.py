"""The solver at its default settings against nec2c on a mesh three times as fine."""

import json

import numpy as np
import pytest

from antcourse import files
from tests.reference.nec2c import DECKS

EXPECTED = json.loads((DECKS / "expected.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_a_reference_deck(name):
    expected, deck = EXPECTED[name], files.read_nec(DECKS / name)
    (frequency,) = deck.frequencies
    assert frequency == expected["frequency_hz"]
    wanted = np.array([complex(*pair) for pair in expected["impedances_ohm"]])
    impedance, pattern = deck.antenna.impedance(frequency), deck.antenna.pattern(frequency)
    assert np.all(abs(impedance - wanted) <= 3 + 0.03 * abs(wanted) + expected["spread_ohm"])
    assert pattern.gain_dbi == pytest.approx(expected["peak_gain_dbi"], abs=0.2 + expected["spread_db"])
    assert deck.antenna.solve(frequency).efficiency == pytest.approx(expected["efficiency"], abs=0.01)
    assert pattern.polarisation().sense == expected["sense_at_peak"]
    if name == "loop_small.nec":
        assert impedance.real == pytest.approx(wanted[0].real, rel=0.03)
