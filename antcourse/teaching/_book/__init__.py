"""The course as a static site. Stored notebooks become MyST pages, and Sphinx does the rest."""

import os
import tempfile
from importlib.util import find_spec
from pathlib import Path

from antcourse.teaching._book._publish import publish, require_room

_EXTRA = ("sphinx", "myst_parser", "furo", "sphinx-mathjax-offline")


def build_book(folder: str | os.PathLike[str]) -> Path:
    """Write the course as a static site, running no notebook, and return the path of its ``index.html``.

    It needs the extra ``book``. An earlier book in `folder` is brought up to date. If a file of yours is
    in the way, it raises ValueError and changes nothing.
    """
    if not all(map(find_spec, _EXTRA)):
        raise ValueError(
            "the book needs Sphinx and the rest of the extra 'book', which is not installed.\n"
            'Install it with: pip install "antcourse[book]" (in a clone: pip install ".[book]")'
        )
    from antcourse.teaching._book._site import build_site

    folder = Path(folder).expanduser()
    require_room(folder)
    with tempfile.TemporaryDirectory(prefix="antcourse-book-") as scratch:
        publish(build_site(Path(scratch)), folder)
    return folder / "index.html"
