import pytest

from antcourse import drawings, labs, plots


@pytest.fixture(autouse=True)
def switched_off_again():
    yield
    plots.projector(False)


def drawing_width():
    return drawings.show("0.0/spherical")._repr_mimebundle_()[1]["image/png"]["width"]


def test_one_switch_enlarges_open_labs_and_new_pictures_and_is_undone():
    lab = labs.show("0.0/phasors")

    def widths():
        return drawing_width(), int(lab.picture.layout.width.removesuffix("px"))

    ordinary, readouts = widths(), lab.readouts
    plots.projector()
    assert widths() == pytest.approx([1.3 * each for each in ordinary], abs=1)
    assert lab.readouts == readouts
    plots.projector(False)
    assert widths() == ordinary


def test_the_word_off_does_not_switch_it_on():
    with pytest.raises(ValueError, match="True or False"):
        plots.projector("off")
