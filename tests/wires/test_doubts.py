"""What the solver says about a doubtful or an impossible model."""

import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from antcourse import dipoles, units
from antcourse.units import ModelRangeWarning
from antcourse.wires import (
    Gap,
    Ground,
    IncidentWave,
    Load,
    Model,
    TransmissionLine,
    VoltageSource,
    Wire,
    _progress,
    _sweep,
)

F, ORIGIN = units.C, (0, 0, 0)
FEED = VoltageSource(Gap(ORIGIN, wire=0))


def wire(*points, radius=5e-4, **options):
    return Wire(*points or [(0, 0, -0.25), (0, 0, 0.25)], radius=radius, **options)


def standing(bottom, ground):
    return Model(wire((0, 0, bottom), (0, 0, 0.5)), VoltageSource((0, 0, 0.25)), ground=ground)


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (Model(wire(segments=3), FEED), "segments too long"),
        (Model(wire(segments=101, radius=4e-3), FEED), "segments too fat"),
        (Model(wire(radius=0.03), FEED), "too fat for a thin-wire model: its radius"),
        (Model([wire(), wire((0, 0, 0.2508), (0.2, 0, 0.25))], FEED), "almost meets"),
        (Model([wire(), wire((0.0008, 0, 0.1), (0.2, 0, 0.1))], FEED), "almost meets"),
        (Model([wire(segments=11), wire((0, 0, 0.1), (0.2, 0, 0.1), segments=5)], FEED), "between two nodes"),
        (Model([wire(), wire((-0.2, 0, 0.1), (0.2, 0, 0.1))], FEED), "cross or touch"),
        (Model([wire(), wire((7e-4, 0, -0.2), (7e-4, 0, 0.2))], FEED), "almost meets|touch"),
        (Model([wire(segments=11), wire((0, 0, 0.1), (0, 0, 0.4), segments=7)], FEED), "overlap"),
        (Model([wire(segments=11), wire((0, 0, 0.25), (0, 0, 0.22), segments=1)], FEED), "overlap"),
        (standing(3e-4 + 5e-4, Ground()), "almost meets the ground"),
        (standing(0, Ground(bonded=False)), "almost meets the ground"),
        (standing(0.05, Ground(13, 0.005, method="reflection")), "too near real ground"),
        (standing(0, Ground(13, 0.005)), "connected to real ground"),
        (Model(wire((0, 0, -1e-5), (0, 0, 1e-5), radius=1e-8), FEED), "round-off"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
@pytest.mark.filterwarnings("ignore::antcourse.units.ModelRangeWarning")
def test_a_doubt_is_a_warning_in_words(model, words):
    with pytest.warns(ModelRangeWarning, match=words):
        assert np.isfinite(model.impedance(F))


@pytest.mark.parametrize(
    "wires",
    [
        [wire(), wire((0, 0, 0.25), (0.03, 0, 0))],
        [wire(), wire((0.003, 0, -0.25), (0.003, 0, 0.25))],
        [wire(radius=0.004), wire((0, 0, 0.25), (0.2, 0, 0.25), radius=0.004)],
        [wire(), Wire.helix(0.01, 0.004, 8, radius=5e-4).translated((-0.01, 0, 0.25))],
    ],
    ids=["sharp bend", "twin wires", "fat bend", "coil"],
)
def test_a_sound_model_raises_no_doubt(wires):
    assert Model(wires, FEED).doubts(F) == []


@pytest.mark.parametrize("radius", [1e-7, 1e-4, 0.004, 0.01])
def test_a_dipole_meshes_itself_soundly(radius):
    for length in np.linspace(0.25, 3, 12):
        assert dipoles.Dipole(length, radius).wires().doubts(F) == []


def test_a_power_balance_that_does_not_close_is_reported():
    sea = Ground(80, 5, method="reflection")
    low = Model(wire((-0.24, 0, 0.03), (0.24, 0, 0.03)), VoltageSource((0, 0, 0.03)), ground=sea)
    with pytest.warns(ModelRangeWarning) as caught:
        low.pattern(F)
    assert any("power balance does not close" in str(each.message) for each in caught)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: wire((1, 2, 3), (1, 2, 3)), r"must have a length.*\(1, 2, 3\)"),
        (lambda: wire((0, 0), (1, 1)), "points must be two or more"),
        (lambda: wire(radius=0), "radius must be greater than 0"),
        (lambda: wire(segments=2.5), "segments must be a whole number"),
        (lambda: Model([]), "at least one Wire"),
        (lambda: Model(wire(), ORIGIN), "sources must hold only"),
        (lambda: Model(wire()).impedance(F), "no source"),
        (lambda: Model(wire()).pattern(F), "no source"),
        (lambda: Model(wire(), IncidentWave(1, 0)).impedance(F), "no feed"),
        (lambda: Model(wire(), VoltageSource(ORIGIN, 0)).solve(F), "every source .* is zero"),
        (lambda: Model(wire(), FEED).solve(-1), "frequency must be greater than 0"),
        (lambda: Model(wire(), FEED, ground=Ground()).solve(F), "below the ground"),
        (
            lambda: Model(wire((-1, 0, 0), (1, 0, 0)), FEED, ground=Ground()).solve(F),
            "in the surface of the ground",
        ),
        (lambda: Model([wire(segments=9)] * 2, FEED).solve(F), "overlap exactly.*singular"),
        (lambda: Model(wire(), VoltageSource((0.1, 0, 0))).solve(F), "not on a wire.*0.1 m away"),
        (lambda: Model(wire(), VoltageSource((0, 0, 0.25))).solve(F), "free end"),
        (
            lambda: Model([wire(), wire(ORIGIN, (1, 0, 0))], VoltageSource(ORIGIN)).solve(F),
            "say which is cut",
        ),
        (lambda: Model(wire(), [FEED, VoltageSource(ORIGIN)]).solve(F), "two sources share"),
        (
            lambda: Model(wire(), FEED, networks=TransmissionLine(ORIGIN, ORIGIN, 50, crossed=True)).solve(F),
            "singular",
        ),
        (lambda: Model(wire(), FEED, loads=Load(ORIGIN, resistance=-500)).pattern(F), "power balance"),
        (lambda: Model(wire(), FEED).solve(F).radar_cross_section(), "needs one IncidentWave"),
        (lambda: Ground(13), "both relative_permittivity and conductivity"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_the_impossible_is_refused_in_words(attempt, words):
    with pytest.raises(ValueError, match=words):
        attempt()


@pytest.mark.parametrize(("segments", "frequency"), [(20_000, F), (10**12, F), (None, 1e6 * F)])
def test_a_huge_model_is_refused_before_it_takes_memory(segments, frequency):
    tracemalloc.start()
    with pytest.raises(ValueError, match=r"would need .* GB .* 8,000 unknowns, which max_unknowns raises"):
        Model(wire(segments=segments, radius=1e-9), FEED).impedance(frequency)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1e6


def test_the_limit_can_be_raised():
    model = Model(wire(segments=41), FEED, max_unknowns=20)
    with pytest.raises(ValueError, match="limit is 20"):
        model.impedance(F)
    assert replace(model, max_unknowns=50).solve(F).unknowns <= 50


def test_a_long_sweep_shows_progress_and_survives_an_interrupt(monkeypatch, capsys):
    model, frequencies = Model(wire(), FEED), F * np.linspace(0.9, 1.1, 5)
    solve, calls = _sweep.solve_symmetric, []

    def interrupted(*arguments):
        calls.append(None)
        if len(calls) == 3:
            raise KeyboardInterrupt
        return solve(*arguments)

    monkeypatch.setattr(_progress, "PATIENCE_SECONDS", -1)
    monkeypatch.delenv(_progress.SILENCER)
    monkeypatch.setattr(_sweep, "solve_symmetric", interrupted)
    with pytest.raises(KeyboardInterrupt):
        model.impedance(frequencies)
    assert "1/5" in capsys.readouterr().err
    assert model.impedance(frequencies)[2] == pytest.approx(Model(wire(), FEED).impedance(F))
