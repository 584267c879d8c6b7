"""Read a text file however it was saved."""

import codecs
import os
from pathlib import Path

from antcourse.files._errors import FileError

LARGEST_BYTES = 20_000_000
MOST_LINES = 500_000

_SPELLINGS = str.maketrans("−–‐‑\xa0\u202f\u2009，；．－", "----   ,;.-")


def read_lines(path: str | os.PathLike[str]) -> list[str]:
    """Return the lines of a file in UTF-8, UTF-16 or an 8-bit code page, with any line ending."""
    with Path(path).open("rb") as file:
        data = file.read(LARGEST_BYTES + 1)
    if len(data) > LARGEST_BYTES:
        raise FileError(f"the file is larger than the limit of {LARGEST_BYTES // 1_000_000} MB")
    text = _decoded(data).replace("\ufeff", "").partition("\x1a")[0].rstrip("\0")  # Ctrl-Z ends a DOS file
    if "\0" in text:
        raise FileError("this is not a text file")
    # Two carriage returns come of writing Windows line ends through a Windows text stream.
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > MOST_LINES:
        raise FileError(f"the file has more lines than the limit of {MOST_LINES:,}")
    return text.split("\n")


def plain_signs(line: str) -> str:
    """Replace a word processor's minus signs, spaces and commas by the keyboard's."""
    return line if line.isascii() else line.translate(_SPELLINGS)


def printable(text: str, longest: int = 100) -> str:
    """Return a file's own words as one short line that cannot steer a terminal."""
    shown = "".join(filter(str.isprintable, " ".join(text[: 4 * longest].split())))
    return shown if len(shown) <= longest else shown[: longest - 1] + "…"


def quoted(text: str) -> str:
    return f"'{printable(text, 40)}'"


def write_lines(path: str | os.PathLike[str], lines: list[str], encoding: str = "utf-8") -> None:
    Path(path).write_text("\n".join(lines) + "\n", encoding=encoding, newline="\n")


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
