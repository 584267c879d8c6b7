"""Read a text file however it was saved."""

import codecs
import os
import re
from pathlib import Path

from antcourse.files._errors import FileError

_LARGEST_BYTES = 20_000_000


def read_lines(path: str | os.PathLike[str]) -> list[str]:
    """Return the lines of a file in UTF-8, UTF-16 or an 8-bit code page, with any line ending."""
    with Path(path).open("rb") as file:
        data = file.read(_LARGEST_BYTES + 1)
    if len(data) > _LARGEST_BYTES:
        raise FileError(f"the file is larger than the limit of {_LARGEST_BYTES // 1_000_000} MB")
    text = _decoded(data).replace("\ufeff", "").partition("\x1a")[0].rstrip("\0")  # Ctrl-Z ends a DOS file
    if "\0" in text:
        raise FileError("this is not a text file")
    return re.split(r"\r*\n|\r", text)


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    start = data[:200]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes):
            return data.decode(encoding, "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")
