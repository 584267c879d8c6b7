"""Turn a canvas's pixels into files: quickly for a live lab, and small for a stored notebook."""

import io
import struct
import zlib

import numpy as np
from numpy.typing import NDArray
from PIL import Image

Pixels = NDArray[np.uint8]  # rows, columns, RGBA

_PAPER = 0xFFFFFFFF
_COLOURS = 128
_PALETTE, _RGBA = 3, 6  # PNG's colour types


def jpeg(pixels: Pixels) -> bytes:
    """Return a picture in motion, in under half the time that a PNG takes."""
    file = io.BytesIO()
    image = Image.frombytes("RGB", pixels.shape[1::-1], pixels.data, "raw", "RGBX")
    image.save(file, "jpeg", quality=88, subsampling=0)
    return file.getvalue()


def exact_png(pixels: Pixels) -> bytes:
    return _png(pixels, _RGBA, level=1)


def small_png(pixels: Pixels) -> bytes:
    """Return a picture in 128 colours. The paper stays pure white, and only the ink is quantised."""
    packed = pixels.view(np.uint32)[..., 0]
    inked = packed != _PAPER
    indices, palette = np.zeros(packed.shape, np.uint8), [255, 255, 255]
    if (ink := packed[inked]).size:
        row = Image.frombytes("RGB", (ink.size, 1), ink.tobytes(), "raw", "RGBX")
        few = row.quantize(_COLOURS - 1, method=Image.Quantize.FASTOCTREE)
        indices[inked] = np.asarray(few)[0] + 1
        palette += few.getpalette() or []
    return _png(indices, _PALETTE, level=3, extra=_chunk(b"PLTE", bytes(palette)))


def _png(pixels: Pixels, colour_type: int, level: int, extra: bytes = b"") -> bytes:
    # Pillow tries a filter on every row, which takes most of its time and gains nothing on line drawings.
    height, width = pixels.shape[:2]
    rows = np.zeros((height, 1 + pixels[0].size), np.uint8)  # each starts with 0, for no filter
    rows[:, 1:] = pixels.reshape(height, -1)
    header = _chunk(b"IHDR", struct.pack(">2I5B", width, height, 8, colour_type, 0, 0, 0))
    data = _chunk(b"IDAT", zlib.compress(rows.data, level))
    return b"\x89PNG\r\n\x1a\n" + header + extra + data + _chunk(b"IEND", b"")


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
