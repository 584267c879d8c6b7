"""The widgets around a lab's picture."""

import math
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

import ipywidgets as widgets

from antcourse._notebook import fixed_look
from antcourse._results import with_unit
from antcourse.plots._projector import magnification, on_switch

Readouts = dict[str, float | None]

_TEXT = "line-height:1.35;color:var(--jp-content-font-color1)"
# Widgets have no attribute for these: a long label wraps, the focus shows, and the projector's type is larger.
_STYLE = """<style>
.antcourse-lab .widget-inline-hbox .widget-label {
  white-space: normal; line-height: 1.05; display: flex; align-items: center; justify-content: flex-end }
.antcourse-lab .noUi-handle:focus-visible, .antcourse-lab button:focus-visible {
  outline: 2px solid var(--jp-brand-color1) !important; outline-offset: 1px }
.antcourse-projected { --jp-widgets-font-size: 17px; --jp-ui-font-size1: 17px; font-size: 17px }
.antcourse-projected .widget-gridbox { grid-template-columns: repeat(auto-fill, minmax(520px, 1fr)) !important }
.antcourse-projected .widget-inline-hbox .widget-label { width: 215px !important }
</style>"""


def reading(value: float | None, unit: str, absent: str = "none") -> str:
    if value is None:
        return absent
    if math.isinf(value):
        return f"{'−' * (value < 0)}∞ {unit}".rstrip()
    if unit.startswith("dB"):  # whose figures count from the point
        value = round(value, 2 if abs(value) >= 1 else 3)
    return with_unit(value, unit).replace("-", "−")


def _button(label: str, icon: str, tooltip: str, **style: str) -> widgets.Button:
    return fixed_look(
        widgets.Button, description=label, icon=icon, tooltip=tooltip, layout={"width": "auto"}, style=style
    )


def _words(text: str, style: str, before: str = "") -> widgets.HTML:
    return fixed_look(widgets.HTML, f'{before}<div style="{_TEXT};{style}">{escape(text)}</div>')


def _row(*children: Any) -> widgets.HBox:
    return fixed_look(widgets.HBox, children, layout={"flex_flow": "row wrap"})


class Page:
    """Picture and readouts side by side; below them the controls, the buttons and the caption."""

    def __init__(
        self,
        size: tuple[int, int],
        controls: Sequence[Any],
        title: str,
        caption: str,
        presets: Sequence[str],
        playable: bool,
        has_3d: bool,
    ) -> None:
        self._width = size[0]
        # No tooltip: with one, ipywidgets 8.1 fails to show an Image in the browser.
        self.picture = widgets.Image(
            layout={"max_width": "100%", "object_fit": "contain", "margin": "0"},
        )
        self.picture.add_class("antcourse-picture")
        self._table = fixed_look(widgets.HTML, layout={"flex": "1 1 170px", "margin": "0 0 0 10px"})
        self._message = widgets.HTML(layout={"display": "none"})
        self.pin = _button("Pin", "thumb-tack", "Keep these curves as grey ghosts to compare with")
        self.reset = _button("Reset", "undo", "Go back to the start and clear the ghosts")
        self.presets = [_button(name, "", f"Preset: {name}", font_style="italic") for name in presets]
        tools = [self.pin, self.reset]
        self.play = self.turn = None
        if playable:
            # Its value only counts ticks; the lab turns them into steps of a slider.
            self.play = widgets.Play(max=10**9, interval=60, show_repeat=False, tooltip="Play")
            tools.insert(0, self.play)
        if has_3d:
            self.turn = _button(
                "3-D", "cube", "Swap between the picture and a pattern that turns under the mouse"
            )
            tools.append(self.turn)
        self._stage = widgets.VBox([self.picture], layout={"max_width": "100%"})
        columns = "repeat(auto-fill, minmax(min(400px, 100%), 1fr))"
        self.box = widgets.VBox(
            [
                _words(title, "font-weight:600", before=_STYLE),
                _row(self._stage, self._table),
                fixed_look(widgets.GridBox, controls, layout={"grid_template_columns": columns}),
                _row(*tools, *self.presets),
                self._message,
                _words(caption, "font-size:0.95em"),
            ]
        )
        self.box.add_class("antcourse-lab")
        self._magnify()
        on_switch(self._magnify)

    def _magnify(self) -> None:
        if self.box.comm is not None:
            scale = magnification()
            self.picture.layout.width = self._stage.layout.width = f"{round(scale * self._width)}px"
            self.box.layout.max_width = f"{round(scale * 980)}px"
            (self.box.add_class if scale > 1 else self.box.remove_class)("antcourse-projected")

    def show_picture(self, data: bytes, format: str) -> None:
        with self.picture.hold_sync():
            self.picture.format, self.picture.value = format, data

    def show_3d(self, view: Any | None) -> None:
        """Put a view in the picture's place, where the controls stay beside it; None brings the picture back."""
        self.picture.layout.display = None if view is None else "none"
        self._stage.children = [self.picture, *([] if view is None else [view])]

    def show_readouts(
        self, labels: Mapping[str, tuple[str, str]], values: Readouts, pinned: Readouts | None, at_rest: bool
    ) -> None:
        rows, absent = [], "none" if at_rest else "…"  # a slow lab leaves some until its control stops
        for name, value in values.items():
            label, unit = labels.get(name, (name, ""))
            ghost = "" if pinned is None else f"({reading(pinned.get(name), unit)})"
            rows.append(
                f'<div style="margin-top:6px;font-size:0.92em;opacity:0.8">{escape(label)}</div>'
                f"<div><b>{escape(reading(value, unit, absent))}</b> "
                f'<span style="opacity:0.65;white-space:nowrap" title="pinned">{escape(ghost)}</span></div>'
            )
        self._table.value = f'<div style="{_TEXT};font-variant-numeric:tabular-nums">{"".join(rows)}</div>'

    def show_message(self, text: str) -> None:
        style = f"{_TEXT};border-left:4px solid var(--jp-warn-color1);padding:3px 8px"
        self._message.value = f'<div role="alert" style="{style}">{escape(text)}</div>' if text else ""
        self._message.layout.display = None if text else "none"
