import asyncio
import gc
import io
import sys
import warnings
import weakref
from types import SimpleNamespace

import ipywidgets
import numpy as np
import pytest
from PIL import Image

from antcourse import Lab, Pattern, _notebook, labs, plots
from antcourse.units import ModelRangeWarning


def make(trouble=lambda pen, ax: None, **options):
    """A level line, with `trouble` whenever it is above 0.9."""
    figure, (ax,) = plots.panels("sketch", size=(120, 130))

    def draw(pen, height, time, wide):
        pen.line(ax, [0, 1 if wide else 0.5], [height] * 2, pin=True, linewidth=3)
        extra = trouble(pen, ax) if height > 0.9 else None
        return {"twice": 2 * height, "time": time, **(extra or {})}

    controls = {
        "height": labs.slider("Height", "m", 0, 1, 0.25),
        "time": labs.count_slider("Time", 0, 3, 0),
        "wide": labs.switch("Wide"),
    }
    return Lab(figure, draw, controls, **{"readouts": {"twice": ("Twice <it>", "m")}, **options})


def ink(lab):
    """Return the heights, to a twentieth, at which anything is drawn."""
    grey = np.asarray(Image.open(io.BytesIO(lab.picture.value)).convert("L"))
    rows = np.nonzero((grey < 180).any(axis=1))[0] * 130 / len(grey)
    return {round((126 - row) / 5) / 20 for row in rows}


def open_widgets():
    """Count them, but for the few looks that all labs share."""
    gc.collect()
    return len(set(ipywidgets.widgets.widget._instances.values()) - set(_notebook._shared.values()))


def test_the_picture_and_readouts_follow_a_control():
    lab = make()
    assert ink(lab) == {0.25}
    lab.controls["height"].value = 0.5
    assert (ink(lab), lab.readouts["twice"]) == ({0.5}, 1.0)
    assert "Twice <it>: 1 m" in repr(lab)
    assert "Twice &lt;it&gt;" in lab._page._table.value


def test_a_moving_picture_is_quick_and_sharpens_at_rest():
    async def drag(lab):
        lab.controls["height"].value = 0.5
        moving = Image.open(io.BytesIO(lab.picture.value)).width, ink(lab)
        await asyncio.sleep(0.4)
        return moving, (Image.open(io.BytesIO(lab.picture.value)).width, ink(lab))

    assert asyncio.run(drag(make())) == ((120, {0.5}), (240, {0.5}))


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"height": 1.5}, "between 0 and 1"),
        ({"height": np.nan}, "between 0 and 1"),
        ({"height": "0.5"}, "between 0 and 1"),
        ({"time": 1.5}, "whole number"),
        ({"height": 0.5, "wide": "yes"}, "True or False"),
        ({"width": 1}, "no control 'width'; it has height"),
    ],
)
def test_an_impossible_setting_moves_nothing(settings, cause):
    lab = make()
    with pytest.raises(ValueError, match=cause):
        lab.set(**settings)
    assert lab.controls["height"].value == 0.25


def test_the_last_three_pins_stay_until_reset():
    lab = make()
    for height in (0.1, 0.2, 0.3, 0.4):
        lab.set(height=height)
        lab._page.pin.click()
    lab.set(height=0.8)
    assert ink(lab) == {0.2, 0.3, 0.4, 0.8}
    assert "(0.8 m)" in lab._page._table.value
    lab._page.reset.click()
    assert ink(lab) == {0.25}
    assert "(" not in lab._page._table.value.replace("var(", "")


def test_a_ghost_follows_the_shared_controls():
    lab = make(shared=["height"])
    lab.pin()
    lab.set(height=0.5)
    assert ink(lab) == {0.5}


def test_a_preset_puts_the_other_controls_back():
    lab = make(presets={"High": {"height": 0.75}})
    lab.set(time=2)
    lab._page.presets[0].click()
    assert lab.readouts == {"twice": 1.5, "time": 0}


def test_play_runs_round_keeps_its_speed_and_stops_on_reset():
    lab, times = make(play="time"), []
    lab._page.play.playing = True
    for tick in (1, 2, 3, 4, 7, 0):
        lab._page.play.value = tick
        times.append(lab.readouts["time"])
    assert times == [1, 2, 3, 0, 3, 0]
    lab.reset()
    assert not lab._page.play.playing
    lab._page.play.value = 9  # a tick that was already on its way
    assert lab.readouts["time"] == 0


def test_play_runs_a_logarithmic_slider_and_refuses_what_is_no_slider():
    controls = {"size": labs.log_slider("Size", "", 10, 1000, 100)}
    lab = Lab(plots.panels("sketch")[0], lambda pen, size: {"size": size}, controls, play="size")
    lab._page.play.playing = True
    lab._page.play.value = 50
    assert lab.readouts["size"] == pytest.approx(1000)
    with pytest.raises(ValueError, match="play must name a slider"):
        make(play="wide")


@pytest.mark.parametrize(
    ("trouble", "error"),
    [
        (lambda pen, ax: 1 / 0, ZeroDivisionError),
        (lambda pen, ax: pen.line(ax, [0, 1], [0, 1, 2]), ValueError),
        (lambda pen, ax: pen.text(ax, 0.5, 0.5, r"$\nonsense$"), ValueError),
        (lambda pen, ax: pen.line(ax, 0, 0, color="no colour"), ValueError),
        (lambda pen, ax: {"array": np.ones(3)}, TypeError),
    ],
)
def test_an_error_is_put_in_words_and_the_lab_stays_usable(trouble, error):
    lab = make(trouble)
    lab.controls["height"].value = 1
    assert error.__name__ in lab._page._message.value
    assert set(lab.readouts.values()) == {None}
    assert "could not draw" in lab._repr_mimebundle_()[0]["text/plain"]
    lab.pin()
    with pytest.raises(error):
        lab.set(height=0.95)
    lab.set(height=0.5)
    assert (lab.message, ink(lab), lab.readouts["twice"]) == ("", {0.5}, 1)


def test_a_background_that_failed_half_way_is_made_again():
    calls = []

    def trouble(pen, ax):
        if pen.changed(scale=2):
            calls.append(1)
            assert len(calls) > 1

    lab = make(trouble)
    lab.controls["height"].value = 1
    lab.set(height=0.95)
    assert len(calls) == 2


def test_a_warning_is_a_note_and_a_missing_readout_is_none():
    def trouble(pen, ax):
        warnings.warn("too <high>", ModelRangeWarning, stacklevel=1)
        return {"nan": np.nan, "infinite": np.inf}

    lab = make(trouble)
    lab.set(height=1)
    assert "Note: too &lt;high&gt;." in lab._page._message.value
    assert lab.readouts == {"twice": 2, "time": 0, "nan": None, "infinite": None}


def test_the_3d_view_opens_follows_and_closes():
    lab = make(pattern=lambda time, **_: Pattern.from_intensity(lambda t, p: np.sin(t) ** (2 * time)))
    before = open_widgets()
    lab._page.turn.click()
    assert np.ptp(lab._turning._mesh.vertices[:, 2]) == pytest.approx(2)
    assert lab.picture.layout.display == "none"
    lab.set(time=3)
    assert np.ptp(lab._turning._mesh.vertices[:, 2]) < 1.2
    lab._page.turn.click()
    assert lab.picture.layout.display is None
    assert open_widgets() == before


def test_the_3d_view_takes_a_labs_own_scale():
    dipole = Pattern.from_intensity(lambda theta, phi: np.sin(theta) ** 2)
    lab = make(pattern=lambda **_: (dipole, np.sqrt))
    lab._page.turn.click()
    assert np.ptp(lab._turning._mesh.vertices[:, 2]) == pytest.approx(1, abs=1e-3)  # circles of diameter 1


def test_a_3d_view_that_cannot_load_says_so(monkeypatch):
    monkeypatch.setitem(sys.modules, "k3d", None)
    lab = make(pattern=lambda **_: None)
    lab._page.turn.click()
    assert "k3d" in lab.message
    lab.set(height=0.5)
    assert lab.message == ""


def test_two_of_one_lab_share_nothing():
    first, second = labs.show("1.2/loops"), labs.show("1.2/loops")
    before = bytes(second.picture.value), second.readouts
    first.set(frequency=500)
    first.pin()
    second.set()
    assert (bytes(second.picture.value), second.readouts) == before


def test_a_forgotten_lab_leaves_no_figure_and_no_widget():
    before = open_widgets()
    lab = make(play="time", presets={"High": {"height": 0.75}})
    figure = weakref.ref(lab._screen.figure)
    del lab
    assert open_widgets() == before
    assert figure() is None


def test_running_a_cell_again_frees_its_labs_and_no_others(monkeypatch):
    def run(cell, number):
        request = {"metadata": {"cellId": cell}, "header": {"msg_id": number}}
        monkeypatch.setattr(_notebook, "shell", lambda: SimpleNamespace(get_parent=lambda: request))
        return make(), make()

    monkeypatch.setattr(_notebook, "_built", {})
    old, other = run("a", 1), run("b", 2)
    figures, before = [weakref.ref(lab._screen.figure) for lab in old], open_widgets()
    control = weakref.ref(old[0].controls["height"])
    new = run("a", 3)
    assert control() is None
    assert open_widgets() == before
    assert [figure() for figure in figures] == [None, None]
    with pytest.raises(RuntimeError, match="run again"):
        old[0].set(height=0.5)
    for lab in (*other, *new):
        lab.set(height=0.5)
        assert ink(lab) == {0.5}


def test_a_value_between_steps_survives_the_browser_rounding_it():
    figure, _ = plots.panels("plot")
    controls = {"f": labs.log_slider("f", "MHz", 10, 1000, 13.56), "x": labs.slider("x", "", 0, 1, 0.27, 0.1)}
    lab = Lab(figure, lambda pen, f, x: {"f": f, "x": x}, controls)
    step = controls["f"].step
    controls["f"].value, controls["x"].value = 10 ** (1 + step * round(np.log10(1.356) / step)), 0.3
    assert lab.readouts == {"f": 13.56, "x": 0.27}
    controls["f"].value, controls["x"].value = 10**1.16, 0.2
    assert lab.readouts == pytest.approx({"f": 10**1.16, "x": 0.2})


@pytest.mark.parametrize("value", [13.56, 100, 146, 433.92, 868, 1000])
def test_a_logarithmic_slider_has_a_step_that_reads_as_its_value(value):
    control = labs.log_slider("f", "MHz", 10, 1000, 50)
    Lab(plots.panels("plot")[0], lambda pen, f: None, {"f": control}).set(f=value)
    steps = np.logspace(1, 3, round(2 / control.step) + 1)
    assert {f"{value:.3g}", "100"} <= {f"{each:.3g}" for each in steps}


def test_closing_one_lab_leaves_the_looks_that_it_shares():
    first, second = make(), make()
    first.close()
    assert second._page.pin.layout is first._page.pin.layout
    assert second._page.pin.layout.comm is not None


def test_an_infinite_readout_is_shown_as_such_and_a_deferred_one_as_on_its_way():
    def draw(pen, x):
        return {"open": np.inf, "solved": -0.09999 if pen.at_rest else None}

    labels = {"open": ("Open", "Ω"), "solved": ("Solved", "dB")}
    lab = Lab(plots.panels("plot")[0], draw, {"x": labs.slider("x", "", 0, 1, 0)}, readouts=labels)
    assert lab.readouts == {"open": None, "solved": -0.09999}
    assert repr(lab).splitlines()[-2:] == ["  Open: ∞ Ω", "  Solved: −0.1 dB"]
    lab._refresh(at_rest=False)
    assert "<b>…</b>" in lab._page._table.value
