"""The pictures that are sent are the pixels that were drawn, as Pillow reads them."""

import io

import numpy as np
import pytest
from PIL import Image

from antcourse import plots
from antcourse.plots._encoding import exact_png, jpeg, small_png
from antcourse.plots._figure import pixels


def decoded(content):
    Image.open(io.BytesIO(content)).verify()
    return np.asarray(Image.open(io.BytesIO(content)).convert("RGBA")).astype(int)


@pytest.fixture
def drawn():
    figure, (ax,) = plots.panels("plot", size=(301, 203))
    for height, colour in enumerate([plots.BLUE, plots.ORANGE, plots.RED]):
        ax.plot([0, 1], [0, height], color=colour)
    figure.canvas.draw()
    return pixels(figure)


@pytest.mark.parametrize("shape", [(1, 1), (3, 7), (64, 5)])
def test_an_exact_png_loses_nothing(shape):
    noise = np.random.default_rng(1).integers(0, 256, (*shape, 4), dtype=np.uint8)
    assert np.array_equal(decoded(exact_png(noise)), noise)


def test_a_small_png_keeps_the_paper_white_and_the_ink_near_its_colour(drawn):
    error = abs(decoded(small_png(drawn)) - drawn).max(axis=-1)
    assert not error[(drawn == 255).all(axis=-1)].any()
    assert error.max() < 64  # the side of the octree's coarsest cube
    assert len(small_png(drawn)) < len(exact_png(drawn))


def test_a_blank_picture_is_white():
    assert (decoded(small_png(np.full((4, 6, 4), 255, np.uint8))) == 255).all()


def test_a_jpeg_is_close(drawn):
    assert abs(decoded(jpeg(drawn)) - drawn).mean() < 2
