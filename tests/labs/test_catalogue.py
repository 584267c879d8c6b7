"""What must hold for every lab and every drawing of the course."""

import base64
import io
import math
import zlib

import ipywidgets
import numpy as np
import pytest
from PIL import Image

from antcourse import course, drawings, labs, plots
from antcourse.labs._controls import ends
from tests.labs.labels import Labels
from tests.surface import record

LESSONS = [lesson.number for lesson in course.lessons()]


def extremes(control):
    if hasattr(control, "options"):
        return list(control._options_values)
    if isinstance(control, ipywidgets.Text):  # it has no ends: its own test and the presets try it
        return [control.value]
    return [False, True] if isinstance(control.value, bool) else list(ends(control))


def settings_of(lab):
    return {name: control.value for name, control in lab.controls.items()}


def text_boxes(lab):
    return [name for name, control in lab.controls.items() if isinstance(control, ipywidgets.Text)]


def is_inked(bundle):
    grey = np.asarray(Image.open(io.BytesIO(base64.b64decode(bundle["image/png"]))).convert("L"))
    return 0.002 < np.mean(grey < 200) < 0.9


@pytest.fixture(scope="module", autouse=True)
def pictures_as_checksums():
    """Pictures are only compared here, and compressing thousands of them would take a third of the time."""
    with pytest.MonkeyPatch.context() as patch:
        for encoder in ("exact_png", "jpeg"):
            patch.setattr(f"antcourse.labs._lab.{encoder}", lambda pixels: b"%d" % zlib.crc32(pixels))
        yield


@pytest.fixture(scope="module", autouse=True)
def labels():
    with pytest.MonkeyPatch.context() as patch:
        yield Labels(patch)


@pytest.fixture
def seen(labels):
    def set_and_look(lab, **settings):
        lab.set(**settings)
        assert lab.message == "", settings
        assert all(value is None or math.isfinite(value) for value in lab.readouts.values()), settings
        assert labels.faults(lab._screen.figure) == [], settings
        return hash(bytes(lab.picture.value)), tuple(lab.readouts.items())

    return set_and_look


@pytest.fixture(scope="module", params=labs.catalogue())
def lab(request):
    assert request.param.partition("/")[0] in LESSONS
    made = labs.show(request.param)
    yield made
    made.close()


def test_it_opens_with_a_question_a_picture_and_few_controls(lab):
    assert lab.title
    assert lab.caption
    assert 1 <= len(lab.controls) <= 5
    assert all(control.description for control in lab.controls.values())
    assert lab.readouts
    assert set(lab.readouts) <= set(lab._labels)
    assert is_inked(lab._repr_mimebundle_()[0])


def test_its_controls_and_readouts_keep_their_recorded_names(lab, request):
    id = request.node.callspec.params["lab"]
    assert record.lab_lines(id, lab) == {line for line in record.recorded() if line.startswith(f"lab {id} ")}


def test_every_control_goes_to_both_ends_and_does_something(lab, seen):
    start = lab._start
    at_first = seen(lab, **start)
    for name, control in lab.controls.items():
        if name in text_boxes(lab):
            continue
        results = {seen(lab, **start | {name: value}) for value in extremes(control)}
        # Some controls act only in one of the lab's other cases.
        others = (start | preset for preset in lab.presets.values())
        assert results != {at_first} or any(
            len({seen(lab, **case | {name: value}) for value in extremes(control)}) > 1 for case in others
        ), f"{name} changes nothing"
    assert seen(lab, **start) == at_first, "the picture depends on what was drawn before it"


def test_a_text_box_has_an_example_and_survives_nonsense(lab, seen):
    at_first = seen(lab, **lab._start)
    for name in text_boxes(lab):
        assert any(case.get(name, lab._start[name]) != lab._start[name] for case in lab.presets.values())
        lab.controls[name].value = "<b>nonsense</b>"
        assert lab.controls[name].description.partition(" (")[0] in lab.message
        assert "Error" not in lab.message
        assert "<b>" not in lab._page._message.value
        assert seen(lab, **lab._start) == at_first


def test_all_controls_go_to_an_end_together(lab, seen):
    for end in (0, -1):
        seen(lab, **{name: extremes(control)[end] for name, control in lab.controls.items()})


def test_every_preset_is_a_case_of_its_own(lab, labels):
    results = set()
    for button in lab._page.presets:
        button.click()
        assert lab.message == ""
        assert settings_of(lab) == pytest.approx(lab._start | lab.presets[button.description])
        assert labels.faults(lab._screen.figure) == [], button.description
        results.add((bytes(lab.picture.value), tuple(lab.readouts.items())))
    assert len(results) == len(lab.presets)


def test_it_pins_and_draws_in_motion(lab):
    lab.reset()
    lab.pin()
    assert lab._ghosts[0][1].curves, "Pin keeps no curve: draw one with pin=True"
    assert lab._refresh(at_rest=False) is None
    if lab._pattern is not None:
        shown = lab._pattern(**settings_of(lab))
        assert (shown[0] if isinstance(shown, tuple) else shown).directivity_dbi >= 0
    lab.reset()


@pytest.mark.parametrize("id", drawings.catalogue())
def test_a_drawing_renders_and_describes_itself(id, labels):
    assert id.partition("/")[0] in LESSONS
    figure = drawings.show(id)
    bundle, _ = figure._repr_mimebundle_()
    assert labels.faults(figure) == []
    assert is_inked(bundle)
    assert len(bundle["text/plain"].split()) > 3


def test_bad_labels_are_noticed(labels):
    figure, (ax,) = plots.panels("sketch")
    plots.Pen().text(ax, 0.5, 0.5, "fixed")

    def draw(pen, y):
        pen.text(ax, 0.5, y, "moving")

    lab = labs.Lab(figure, draw, {"y": labs.slider("y", "", -1, 1, 0.2)})
    for y, faults in {0.2: [], 0.5: ["fixed overlaps moving"], -0.1: ["moving is cut off"]}.items():
        lab.set(y=y)
        assert labels.faults(figure) == faults
