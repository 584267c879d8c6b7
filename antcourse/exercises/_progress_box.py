"""The box in which a learner gives their name, and downloads or uploads their progress."""

from typing import Any

import ipywidgets as widgets

from antcourse._notebook import close_when_cell_reruns, close_widget, view_of
from antcourse.exercises._box import follow_name
from antcourse.exercises._exercise import Verdict, verdict_html
from antcourse.exercises._transfer import REMINDER, download_button, on_binder, upload_button
from antcourse.learner import Progress

_RERUN = "In any other lesson that is open, run all cells again."


class ProgressBox:
    """A place for the learner's name or number, and buttons to download and upload their progress."""

    def __init__(self) -> None:
        self._name = widgets.Text(
            Progress().name, description="Name or number", style={"description_width": "initial"}
        )
        self._name.on_msg(self._on_key)
        save = widgets.Button(description="Save name", button_style="primary", layout={"width": "auto"})
        save.on_click(lambda _: self._save_name())
        self._feedback = widgets.HTML(REMINDER if on_binder() else "")
        controls = [self._name, save, upload_button(self._merge), download_button()]
        frame = {"border": "1px solid var(--jp-border-color2)", "padding": "8px", "max_width": "900px"}
        row = widgets.HBox(controls, layout={"flex_flow": "row wrap"})
        self._box = widgets.VBox([row, self._feedback], layout=frame)
        close_when_cell_reruns(lambda: close_widget(self._box))

    def _on_key(self, _widget: Any, message: dict[str, Any], _buffers: Any) -> None:
        if message.get("event") == "submit":  # Enter
            self._save_name()

    def _save_name(self) -> None:
        progress = Progress()
        try:
            progress.set_name(self._name.value)
        except ValueError as error:
            self._feedback.value = verdict_html(Verdict(False, f"Not saved: the {error}."))
            return
        notice, name = progress.notice, progress.name
        whose = f"the numbers of “{name}”" if name else "the numbers that everyone starts with"
        self._done(f"The exercises now have {whose}.", notice)

    def _merge(self, content: bytes) -> None:
        progress = Progress()
        try:
            words = progress.merge(content)
        except ValueError as error:
            self._feedback.value = verdict_html(Verdict(False, f"That file was not taken: {error}."))
            return
        self._done(words, progress.notice)

    def _done(self, words: str, notice: str) -> None:
        self._name.value = Progress().name
        follow_name()
        self._feedback.value = verdict_html(Verdict(not notice, f"{words} {_RERUN}\n{notice}".strip()))

    def __repr__(self) -> str:
        return "Your name and your progress file"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        still = "*Run this cell to enter your name, or to download or upload your progress.*"
        return {"text/markdown": still, "text/plain": repr(self), **view_of(self._box)}


def progress_box() -> ProgressBox:
    """Return the box for the learner's name or number, with buttons to download and upload their progress."""
    return ProgressBox()
