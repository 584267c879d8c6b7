"""Open a deck, a sweep or a pattern in a notebook, by path or by upload."""

import io
import os
import tempfile
from collections.abc import Callable, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from antcourse._notebook import close_when_cell_reruns, close_widget, view_of
from antcourse.files import FileError, read
from antcourse.files._any_file import KINDS, Opened, kind_of
from antcourse.files._levels import UNITS
from antcourse.files._report import analyse, as_text, collected_warnings
from antcourse.files._text import LARGEST_BYTES, printable
from antcourse.labs._controls import choice
from antcourse.labs._lab import Lab
from antcourse.plots import Picture
from antcourse.plots._figure import DRAWING
from antcourse.plots._sheet import sheet_of

_MOST_KEPT = 8
_NARROW = {"style": {"description_width": "initial"}, "layout": {"width": "auto", "display": "none"}}


def _as_html(text: str, colour: str = "var(--jp-content-font-color1)") -> str:
    style = f"color:{colour};white-space:pre-wrap;line-height:1.35;margin:0;font-size:12px"
    return f'<pre style="{style}">{escape(text)}</pre>' if text else ""


class FileOpener:
    """An upload button and a box for a path, with refusals and warnings shown under them as text.

    For a lab, give it `samples`, make `menu` one of the lab's controls, look the menu's value up in `files`
    when drawing, and call `attach`. A file that opens joins the menu and is chosen.

    Parameters
    ----------
    samples
        {name: anything that the lab can draw}, which the menu starts with.
    kinds
        Those that it takes, of "deck", "touchstone" and "pattern".
    check
        ``check(opened)`` may raise a ValueError to refuse a file, for instance one too large to be quick.
    options
        For the reader, as in `files.read`.

    Attributes
    ----------
    opened, name
        What `files.read` gave for the last file that opened, and its name; None and "" before that.
    message
        The refusal or the warnings of the last attempt, or "".
    """

    def __init__(
        self,
        samples: Mapping[str, Any] | None = None,
        *,
        kinds: Sequence[str] = tuple(KINDS),
        label: str = "File",
        check: Callable[[Any], object] | None = None,
        **options: Any,
    ) -> None:
        if not kinds or set(kinds) - set(KINDS):
            raise ValueError(f"kinds must be some of {', '.join(KINDS)}, not {kinds!r}")
        self.files: dict[str, Any] = dict(samples or {})
        self.menu = choice(label, list(self.files)) if samples else None
        self.opened: Opened | None = None
        self.name = self.message = ""
        self._samples, self._kinds, self._check, self._options = list(self.files), kinds, check, options
        self._last: tuple[str, Path | bytes] | None = None
        self._upload = widgets.FileUpload(description="Upload", layout={"width": "auto"})
        self._path = widgets.Text(
            placeholder="or type a path, and press Enter", continuous_update=False, layout={"flex": "1"}
        )
        self._port = widgets.BoundedIntText(1, min=1, max=32, description="Port", **_NARROW)
        self._units = widgets.Dropdown(options=["as found", *UNITS], description="Levels", **_NARROW)
        self._notes = widgets.HTML(layout={"display": "none"})
        row = widgets.HBox([self._upload, self._path, self._port, self._units])
        self.widget = widgets.VBox([row, self._notes], layout={"width": "720px", "max_width": "100%"})
        self._upload.observe(self._on_upload, "value")
        self._path.observe(self._on_path, "value")
        for control in (self._port, self._units):
            control.observe(self._on_option, "value")

    def open(self, path: str | os.PathLike[str]) -> bool:
        """Open a file on this computer, and return whether it opened. A refusal is shown, not raised."""
        return self._open_new(Path(path).name, Path(path))

    def open_bytes(self, name: str, content: bytes) -> bool:
        """Open a file's content, as the upload button does."""
        return self._open_new(name, bytes(content[: LARGEST_BYTES + 1]))

    def attach(self, lab: Lab) -> Lab:
        """Put the button and the box at the foot of a lab, which closes them with itself, and return the lab."""
        lab._page.box.children += (self.widget,)
        return lab

    def _on_upload(self, change: Any) -> None:
        if change.new:
            self.open_bytes(change.new[0]["name"], change.new[0]["content"])
            self._upload.value = ()  # so that the same file, once mended, can be sent again

    def _on_path(self, change: Any) -> None:
        if typed := change.new.strip().strip("\"'"):  # Windows copies a path with quotes round it
            self.open(typed)

    def _on_option(self, _: Any) -> None:
        if self._last is not None:
            self._attempt(*self._last)

    def _open_new(self, name: str, source: Path | bytes) -> bool:
        self._last = None
        self._port.value, self._units.value = 1, "as found"
        self._last = printable(name, 60) or "the file", source
        return self._attempt(*self._last)

    def _attempt(self, name: str, source: Path | bytes) -> bool:
        self._say(f"Reading {name}…")
        try:
            with collected_warnings() as doubts:
                opened = self._read(name, source)
                if self._check is not None:
                    self._check(opened)
                notes = self._accept(name, opened)
        except (ValueError, OSError, MemoryError, RuntimeError) as error:
            cause = "it needs more memory than there is" if isinstance(error, MemoryError) else error
            cause = error.strerror or error if isinstance(error, OSError) else cause
            self.message = f"{name} was not opened: {printable(str(cause), 600)}"
            self._say(self.message, "var(--jp-error-color1)")
            return False
        self.opened, self.name = opened, name
        self.message = "\n".join(f"Warning: {doubt}" for doubt in doubts)
        self._say("\n".join(filter(None, [self.message, *notes])))
        return True

    def _read(self, name: str, source: Path | bytes) -> Opened:
        if isinstance(source, bytes):
            with tempfile.TemporaryDirectory() as folder:
                # The name is the sender's, and never becomes a path.
                path = Path(folder, "upload.s1p" if name.lower().endswith((".s1p", ".s2p")) else "upload")
                path.write_bytes(source)
                return self._read(name, path)
        path = source.expanduser()
        kind, options = self._options.get("kind") or kind_of(path), dict(self._options)
        if kind not in self._kinds:
            wanted = " or ".join(KINDS[each] for each in self._kinds)
            raise FileError(f"it does not look like {wanted}")
        self._port.layout.display = None if kind == "touchstone" else "none"
        self._units.layout.display = None if kind == "pattern" else "none"
        if kind == "touchstone" and self._port.value != 1:
            options["port"] = self._port.value
        if kind == "pattern" and self._units.value in UNITS:
            options["units"] = self._units.value
        return read(path, **options | {"kind": kind})

    def _accept(self, name: str, opened: Opened) -> list[str]:
        """Put a file that has been read to use, and return what to say about it."""
        if self.menu is not None:
            entry, copies = name, 1
            while entry in self.files:  # a new entry, so that a pinned curve keeps its own data
                copies += 1
                entry = f"{name} ({copies})"
            self.files[entry] = opened
            own = [each for each in self.files if each not in self._samples]
            with self.menu.hold_trait_notifications():
                self.menu.options = [*self._samples, *own[-_MOST_KEPT:]]
            self.menu.value = entry
            for old in own[:-_MOST_KEPT]:
                del self.files[old]
        return [f"Opened {name}.", *(printable(note, 600) for note in getattr(opened, "assumed", ()))]

    def _say(self, text: str, *colour: str) -> None:
        self._notes.value = _as_html(text, *colour)
        self._notes.layout.display = None if text else "none"


class FileView(FileOpener):
    """A `FileOpener` that shows the report and the sheet of `antcourse analyse`. `open_file` makes one.

    Attributes
    ----------
    text
        The report on the last file that opened.
    """

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.text = ""
        self._sheet: Picture | None = None
        self._report = widgets.HTML()
        self._picture = widgets.Image(
            layout={"display": "none", "max_width": "100%", "object_fit": "contain"}
        )
        self.widget.children += (self._picture, self._report)
        self.widget.layout.width = "1050px"
        close_when_cell_reruns(lambda: close_widget(self.widget))

    def __repr__(self) -> str:
        return "\n".join(filter(None, [self.message, self.text])) or "No file is open."

    def _accept(self, name: str, opened: Opened) -> list[str]:
        report, png = analyse(opened), io.BytesIO()
        with DRAWING:
            sheet = sheet_of(opened, report, name)
            sheet.savefig(png, format="png", dpi=135)
        self._sheet, self.text = sheet, as_text(opened, report)
        self._picture.value, self._picture.layout.display = png.getvalue(), None
        self._report.value = _as_html(self.text)
        return []

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data: dict[str, Any] = {"text/markdown": "*Run this cell to open a file of your own.*"}
        metadata: dict[str, Any] = {}
        if self._sheet is not None:
            data, metadata = self._sheet._repr_mimebundle_()
        return data | {"text/plain": repr(self)} | view_of(self.widget), metadata


def open_file(path: str | os.PathLike[str] | None = None, **options: Any) -> FileView:
    """Return a box that opens a NEC deck, a Touchstone file or a pattern file, and reports on it with plots.

    It starts on `path`, if one is given; `options` go to the reader. What it last read is its `opened`.
    """
    view = FileView(**options)
    if path is not None:
        view.open(path)
    return view
