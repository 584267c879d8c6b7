"""A picture that keeps up with its controls."""

import asyncio
import gc
import math
import warnings
import weakref
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import ipywidgets as widgets

from antcourse._notebook import close_when_cell_reruns, close_widget, view_of
from antcourse.labs._controls import advance, checked_value, meant_value, move, setting_text
from antcourse.labs._page import Page, Readouts, reading
from antcourse.labs._screen import Screen
from antcourse.pattern import Pattern
from antcourse.plots import GREY, Picture
from antcourse.plots._encoding import exact_png, jpeg
from antcourse.plots._figure import DRAWING, still_bundle
from antcourse.plots._pen import FramePen, GhostPen
from antcourse.plots._projector import magnification
from antcourse.plots._surface import Scale
from antcourse.plots._view_3d import TurningPattern
from antcourse.units import ModelRangeWarning

_REST_SECONDS = 0.3
_MOST_GHOSTS = 3

Settings = dict[str, Any]


def _weakly(method: Callable[..., None], *arguments: Any) -> Callable[..., None]:
    """Return a widget callback that does not keep its lab alive, since ipywidgets keeps the widget."""
    reference = weakref.WeakMethod(method)

    def callback(event: Any = None) -> None:
        if (alive := reference()) is not None:
            alive(event, *arguments)

    return callback


class Lab:
    """Controls, a picture and readouts.

    Parameters
    ----------
    figure
        From `plots.panels`, with its limits set and everything that never moves already drawn.
    draw
        ``draw(pen, **settings)`` draws one frame with a `plots.Pen`, and returns the readouts as
        {name: number or None}.
    controls
        {name: widget}, from `slider`, `log_slider`, `count_slider`, `choice`, `switch` and `text_box`.
    readouts
        {name: (label, unit)}.
    title, caption
        The question that the lab answers, and what the picture shows. Both are plain text.
    presets
        {button label: settings}. A control that a preset leaves out goes back to its start.
    play
        The name of the slider that the play button runs round.
    shared
        Controls that only change the view, such as time or scale. Pinned ghosts follow them.
    pattern
        ``pattern(**settings)`` gives the pattern for a 3-D button; or that and a scale, as `plots.draw_surface`
        takes them.

    Attributes
    ----------
    controls
        {name: widget}, without pin, reset and play.
    picture
        The `ipywidgets.Image`.
    message
        The error or warning shown under the lab, or "".

    Examples
    --------
    >>> from antcourse import labs, plots
    >>> figure, (ax,) = plots.panels("plot")
    >>> def draw(pen, slope):
    ...     pen.line(ax, [0, 1], [0, slope], pin=True)
    ...     return {"area": slope / 2}
    >>> lab = Lab(figure, draw, {"slope": labs.slider("Slope", "", 0, 1, 0.5)})
    >>> lab.set(slope=0.8)
    >>> lab.readouts
    {'area': 0.4}
    """

    def __init__(
        self,
        figure: Picture,
        draw: Callable[..., Mapping[str, Any] | None],
        controls: Mapping[str, Any],
        *,
        readouts: Mapping[str, tuple[str, str]] | None = None,
        title: str = "",
        caption: str = "",
        presets: Mapping[str, Mapping[str, Any]] | None = None,
        play: str | None = None,
        shared: Sequence[str] = (),
        pattern: Callable[..., Pattern | tuple[Pattern, Scale]] | None = None,
    ) -> None:
        if not isinstance(figure, Picture):
            raise ValueError(f"figure must come from plots.panels, not be a {type(figure).__name__}")
        self.controls, self.title, self.caption = dict(controls), title, caption
        self.presets = {name: self._checked(settings) for name, settings in (presets or {}).items()}
        self._require_controls([*shared, *([play] if play else [])])
        if play and not hasattr(self.controls[play], "step"):
            raise ValueError(f"play must name a slider, and {play!r} is not one")
        self._asked = {name: control.value for name, control in self.controls.items()}
        self._shown: Readouts = {}
        self.message = ""
        self._draw, self._pattern, self._labels = draw, pattern, dict(readouts or {})
        self._played, self._shared, self._start = play, tuple(shared), self._settings()
        self._screen: Screen | None = Screen(figure)
        self._pen = FramePen()
        self._pinned: list[Settings] = []
        self._ghosts: list[tuple[Settings, GhostPen, Readouts]] = []
        self._turning: TurningPattern | None = None
        self._sharpening: asyncio.TimerHandle | None = None
        self._moving_several = self._failed = False
        self._page = Page(
            figure.size,
            list(controls.values()),
            title,
            caption,
            list(self.presets),
            bool(play),
            bool(pattern),
        )
        self.picture: widgets.Image = self._page.picture
        self._close_widgets = weakref.finalize(self, close_widget, self._page.box)
        self._close_widgets.atexit = False
        self._connect()
        close_when_cell_reruns(self._make_way)
        self._refresh(at_rest=True)

    @property
    def readouts(self) -> Readouts:
        """{name: number} as shown beside the picture; None for one that is infinite, or does not exist here."""
        return {
            name: None if value is None or math.isinf(value) else value for name, value in self._shown.items()
        }

    def set(self, **settings: Any) -> None:
        """Move controls, and return when the picture and readouts are final. Raises what the drawing raised."""
        if self._screen is None:
            raise RuntimeError("this lab was closed, because its cell was run again: use the new one")
        self._move(self._checked(settings))
        if (error := self._refresh(at_rest=True)) is not None:
            raise error

    def pin(self) -> None:
        """Keep the present curves as ghosts to compare with. The last three stay."""
        if not self._failed:
            self._pinned = [*self._pinned, self._settings()][-_MOST_GHOSTS:]
            self._refresh(at_rest=True)

    def reset(self) -> None:
        """Stop playing, clear the ghosts and put every control back where it started."""
        if self._screen is not None and self._page.play is not None:
            self._page.play.playing = False
        self._pinned = []
        self._move(self._start)
        self._refresh(at_rest=True)

    def close(self) -> None:
        """Free the figure and the widgets. Running the lab's cell again does this."""
        with DRAWING:
            if self._screen is None:
                return
            self._hide_3d()
            self._close_widgets()
            self.picture.value = b""
            self._screen, self._pen, self._ghosts = None, FramePen(), []
            self._draw, self._pattern = lambda *_, **__: None, None

    def _make_way(self) -> None:
        self.close()
        # `Out` keeps the lab, and would keep all its widgets.
        del self._page, self.picture
        self.controls, self.presets, self._start, self._shown = {}, {}, {}, {}
        gc.collect()  # a figure is full of cycles, and ten dead ones could wait for the collector

    def __repr__(self) -> str:
        lines = [f"Lab: {self.title}"]
        lines += [f"  {setting_text(control, control.value)}" for control in self.controls.values()]
        for name, value in self._shown.items():
            label, unit = self._labels.get(name, (name, ""))
            lines.append(f"  {label}: {reading(value, unit)}")
        return "\n".join([*lines, self.message]).rstrip()

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        with DRAWING:
            if self._screen is None:
                return {"text/plain": "This lab was closed when its cell was run again."}, {}
            if self._failed:
                return {"text/plain": repr(self)} | view_of(self._page.box), {}
            image = self._screen.sharp_picture(self._pen.finish())
            data, metadata = still_bundle(image, self._screen.figure.size, repr(self))
        return data | view_of(self._page.box), metadata

    def _settings(self) -> Settings:
        return {name: meant_value(control, self._asked.get(name)) for name, control in self.controls.items()}

    def _require_controls(self, names: Sequence[str]) -> None:
        for name in names:
            if name not in self.controls:
                raise ValueError(f"this lab has no control {name!r}; it has {', '.join(self.controls)}")

    def _checked(self, settings: Mapping[str, Any]) -> Settings:
        self._require_controls(list(settings))
        return {name: checked_value(name, self.controls[name], value) for name, value in settings.items()}

    def _move(self, settings: Settings) -> None:
        self._moving_several = True
        try:
            for name, value in settings.items():
                move(self.controls[name], value)
                self._asked[name] = self.controls[name].value
        finally:
            self._moving_several = False

    def _connect(self) -> None:
        page = self._page
        for control in self.controls.values():
            control.observe(_weakly(self._on_move), "value")
        page.pin.on_click(_weakly(self._on_button, "pin"))
        page.reset.on_click(_weakly(self._on_button, "reset"))
        for button in page.presets:
            button.on_click(_weakly(self._on_preset))
        if page.play is not None:
            page.play.observe(_weakly(self._on_tick), "value")
        if page.turn is not None:
            page.turn.on_click(_weakly(self._on_3d))

    def _on_button(self, _: Any, action: str) -> None:
        getattr(self, action)()

    def _on_preset(self, button: Any) -> None:
        self._move(self._start | self.presets[button.description])
        self._refresh(at_rest=True)

    def _on_tick(self, change: Any) -> None:
        if change.new and not change.owner.playing:  # on its way when Reset was pressed
            return
        # Ticks are merged when the kernel lags, so the motion keeps its speed. Stop sets them to 0.
        advance(self.controls[self._played or ""], change.new - change.old if change.new else None)

    def _on_move(self, _: Any) -> None:
        if self._moving_several:
            return
        try:
            loop = asyncio.get_running_loop()
        except RuntimeError:  # a plain script: nothing would come back to sharpen the picture
            self._refresh(at_rest=True)
            return
        self._refresh(at_rest=False)
        self._sharpening = loop.call_later(_REST_SECONDS, _weakly(self._on_rest))

    def _on_rest(self, _: Any) -> None:
        self._refresh(at_rest=True)

    def _on_3d(self, _: Any) -> None:
        if self._turning is not None:
            self._hide_3d()
            return
        try:
            self._turning = TurningPattern()
        except Exception as error:
            self.message = f"The 3-D view could not be loaded ({type(error).__name__}: {error})."
            self._page.show_message(self.message)
            return
        self._refresh(at_rest=True)
        self._page.show_3d(self._turning.widget)

    def _hide_3d(self) -> None:
        if self._turning is not None:
            self._page.show_3d(None)
            self._turning.close()
            self._turning = None

    def _refresh(self, at_rest: bool) -> Exception | None:
        """Redraw, and put any trouble in words under the lab. Returns the error, if there was one."""
        with DRAWING:
            if self._sharpening is not None:
                self._sharpening.cancel()
            if self._screen is None:
                return None
            failure = None
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", ModelRangeWarning)
                try:
                    self._paint(self._screen, at_rest)
                except Exception as error:
                    failure = error
            self.message = " ".join(dict.fromkeys(f"Note: {warning.message}." for warning in caught))
            self._failed = failure is not None
            if failure is not None:
                self._pen.forget_changes()
                self._shown = dict.fromkeys(self._shown)
                self.message = (
                    f"The lab could not draw this setting ({type(failure).__name__}: {failure}). "
                    "Move a control, or press Reset."
                )
            self._page.show_readouts(
                self._labels, self._shown, self._ghosts[-1][2] if self._ghosts else None, at_rest
            )
            self._page.show_message(self.message)
            return failure

    def _paint(self, screen: Screen, at_rest: bool) -> None:
        settings, pen = self._settings(), self._pen
        pen.begin(at_rest)
        self._shown = _numbers(self._draw(pen, **settings))
        self._draw_ghosts(settings, screen.figure)
        if pen.background_changed:
            screen.forget_background()
            pen.background_changed = False
        if at_rest:
            self._page.show_picture(exact_png(screen.render(pen.finish(), scale=2)), "png")
            if self._turning is not None and self._pattern is not None:
                shown = self._pattern(**settings)
                self._turning.show(*(shown if isinstance(shown, tuple) else (shown, None)))
        else:
            self._page.show_picture(jpeg(screen.render(pen.finish(), scale=magnification())), "jpeg")

    def _draw_ghosts(self, settings: Settings, figure: Picture) -> None:
        view = {name: settings[name] for name in self._shared}
        known, self._ghosts = self._ghosts, []
        for pinned in self._pinned:
            ghost = next((ghost for ghost in known if ghost[0] == pinned | view), None)
            if ghost is None:
                pen = GhostPen()
                try:
                    ghost = (pinned | view, pen, _numbers(self._draw(pen, **pinned | view)))
                except Exception:  # what was pinned cannot be drawn in this view
                    continue
            self._ghosts.append(ghost)
            for ax, x, y, marker in ghost[1].curves:
                if ax not in figure.axes:  # the lab has laid out other panels since
                    continue
                style: dict[str, Any] = {"marker": marker, "linestyle": "none" if marker else (0, (4, 2))}
                self._pen.line(ax, x, y, color=GREY, linewidth=1.2, zorder=1.9, **style)


def _numbers(readouts: Mapping[str, Any] | None) -> Readouts:
    return {
        name: float(value) + 0.0 if value is not None and not math.isnan(value) else None
        for name, value in (readouts or {}).items()
    }
