"""One switch that makes every picture and lab large enough for a lecture hall."""

import os
from collections.abc import Callable
from weakref import WeakMethod

# The largest at which a lab, with its readouts and controls, still fits a slide of 1366×768.
_PROJECTED = 1.3

_is_on = os.environ.get("ANTCOURSE_PROJECTOR", "") not in ("", "0")
_listeners: list[WeakMethod[Callable[[], None]]] = []


def projector(on: bool = True) -> None:
    """Enlarge the type and lines of every open lab, and of every picture shown from now on; or undo that.

    `antcourse --projector` starts every notebook with it on.
    """
    global _is_on
    if on not in (True, False):
        raise ValueError(f"on must be True or False, not {on!r}")
    _is_on = bool(on)
    for listener in filter(None, [each() for each in _listeners]):
        listener()


def magnification() -> float:
    return _PROJECTED if _is_on else 1.0


def on_switch(method: Callable[[], None]) -> None:
    """Call a method whenever the switch is thrown, for as long as its object lives."""
    _listeners[:] = [*(each for each in _listeners if each() is not None), WeakMethod(method)]
