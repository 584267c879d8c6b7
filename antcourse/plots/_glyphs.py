"""Letters as outlines. Matplotlib measures and renders each glyph afresh; here it is traced once."""

import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from matplotlib.ft2font import FT2Font, Kerning, LoadFlags
from matplotlib.path import Path

from antcourse._types import FloatArray

_TRACED_AT = 100  # points


class CannotSetError(Exception):
    """This text must be left to Matplotlib."""


class Letters(NamedTuple):
    """Outlines about the start of their baseline, and how far they move the pen on; all in font sizes."""

    vertices: FloatArray
    codes: np.ndarray
    width: float

    @property
    def top(self) -> float:
        return float(self.vertices[:, 1].max(initial=0))

    @property
    def depth(self) -> float:
        return -float(self.vertices[:, 1].min(initial=0))

    def placed(self, across: float, up: float = 0, size: float = 1) -> "Letters":
        return Letters(size * self.vertices + (across, up), self.codes, across + size * self.width)


def space(width: float) -> Letters:
    return Letters(np.zeros((0, 2)), np.zeros(0, np.uint8), width)


def overlaid(parts: Iterable[Letters]) -> Letters:
    vertices, codes, widths = zip(space(0), *parts, strict=True)
    return Letters(np.concatenate(vertices), np.concatenate(codes), max(widths))


def in_a_row(parts: Iterable[Letters]) -> Letters:
    placed = [space(0)]
    for part in parts:
        placed.append(part.placed(placed[-1].width))
    return overlaid(placed)._replace(width=placed[-1].width)


@cache
def _face(font: str) -> FT2Font:
    face = FT2Font(font)  # not Matplotlib's shared one, whose size and slant it keeps changing
    face.set_size(_TRACED_AT, 72)
    return face


@cache
def _glyph(character: str, font: str) -> Letters:
    face = _face(font)
    needs_shaping = unicodedata.category(character)[0] in "MC" or unicodedata.bidirectional(character) in (
        "R",
        "AL",
    )
    if needs_shaping or not face.get_char_index(ord(character)):
        raise CannotSetError
    advance = face.load_char(ord(character), flags=LoadFlags.NO_HINTING).linearHoriAdvance / 2**16
    vertices, codes = face.get_path()
    return Letters(
        np.reshape(vertices, (-1, 2)) / _TRACED_AT, np.asarray(codes, np.uint8), advance / _TRACED_AT
    )


@lru_cache(1024)
def _kerning(before: str, after: str, font: str) -> float:
    face = _face(font)
    pair = face.get_char_index(ord(before)), face.get_char_index(ord(after))
    return face.get_kerning(*pair, Kerning.UNFITTED) / 64 / _TRACED_AT


def words(text: str, font: str) -> Letters:
    """Return a line of plain text in the font of this file."""
    glyphs = [_glyph(character, font) for character in text]
    if not glyphs:
        return space(0)
    steps = [
        glyph.width + _kerning(*pair, font) for glyph, *pair in zip(glyphs, text, text[1:], strict=False)
    ]
    starts = np.cumsum([0.0, *steps])
    vertices = np.concatenate([glyph.vertices for glyph in glyphs])
    vertices[:, 0] += np.repeat(starts, [len(glyph.codes) for glyph in glyphs])
    return Letters(vertices, np.concatenate([glyph.codes for glyph in glyphs]), starts[-1] + glyphs[-1].width)


def as_path(letters: Letters) -> Path:
    return Path(letters.vertices, letters.codes if len(letters.codes) else None)
