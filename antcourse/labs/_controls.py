"""The controls of a lab. Each is an ordinary ipywidget."""

import math
import numbers
from collections.abc import Sequence
from typing import Any

import ipywidgets as widgets

from antcourse._results import figures


def _look(label: str, unit: str = "") -> dict[str, Any]:
    return {
        "description": f"{label} ({unit})" if unit else label,
        "style": {"description_width": "165px"},
        "layout": {"width": "auto"},
    }


def _check_range(label: str, low: float, high: float, value: float) -> None:
    if not (math.isfinite(low) and math.isfinite(high) and low < high and low <= value <= high):
        raise ValueError(
            f"{label} must have low < high and start between them, not {low}, {high} and {value}"
        )


def _check_step(label: str, step: float) -> None:
    if not step > 0:
        raise ValueError(f"the step of {label} must be greater than 0, not {step}")


def slider(
    label: str, unit: str, low: float, high: float, value: float, step: float | None = None
) -> widgets.FloatSlider:
    """Return a slider from `low` to `high` that starts at `value`.

    Without a `step` it has between 100 and 1,000 round ones.
    """
    _check_range(label, low, high, value)
    if step is None:
        step = 10.0 ** math.floor(math.log10((high - low) / 100))
    _check_step(label, step)
    decimals = len(f"{step:.9f}".rstrip("0").partition(".")[2])
    digits = f".{decimals}f" if step >= 1e-5 and max(abs(low), abs(high)) < 1e6 else ".4s"
    return widgets.FloatSlider(
        value, min=low, max=high, step=step, readout_format=digits, **_look(label, unit)
    )


def count_slider(label: str, low: int, high: int, value: int, step: int = 1) -> widgets.IntSlider:
    """Return a slider of whole numbers."""
    _check_range(label, low, high, value)
    _check_step(label, step)
    return widgets.IntSlider(value, min=low, max=high, step=step, **_look(label))


class _LogSlider(widgets.FloatLogSlider):
    """A logarithmic slider whose step may be chosen to suit its value."""


def _log_step(low: float, value: float) -> float:
    """Return a whole fraction of a decade that steps from `low` to `value`, to the three figures shown.

    The browser rounds a slider to its steps, and would show 13.8 MHz for 13.56.
    """
    for count in sorted(range(35, 121), key=lambda count: abs(count - 50)):
        if f"{low * 10 ** (round(math.log10(value / low) * count) / count):.3g}" == f"{value:.3g}":
            return 1 / count
    return 1 / 50


def log_slider(label: str, unit: str, low: float, high: float, value: float) -> widgets.FloatLogSlider:
    """Return a slider with about 50 equal steps to a factor of ten."""
    _check_range(label, low, high, value)
    if low <= 0:
        raise ValueError(f"{label} must stay above 0 on a logarithmic slider, not reach {low}")
    ends = {"min": math.log10(low), "max": math.log10(high)}
    return _LogSlider(value, **ends, step=_log_step(low, value), readout_format=".3r", **_look(label, unit))


def choice(label: str, options: Sequence[Any], value: Any = None) -> widgets.Dropdown:
    """Return a menu that starts at `value`, or at its first option."""
    if not options or (value is not None and value not in options):
        raise ValueError(f"{label} must have options and start at one of them, not {value!r} of {options!r}")
    return widgets.Dropdown(
        options=list(options), value=options[0] if value is None else value, **_look(label)
    )


def switch(label: str, value: bool = False) -> widgets.Checkbox:
    """Return a tick box."""
    return widgets.Checkbox(value, **_look(label))


def text_box(label: str, unit: str = "", value: str = "") -> widgets.Text:
    """Return a box to type in. Its value changes on Enter or on leaving it, so half a number is never read."""
    return widgets.Text(value, continuous_update=False, **_look(label, unit))


def ends(control: Any) -> tuple[float, float]:
    """Return the lowest and highest value of a slider."""
    if isinstance(control, widgets.FloatLogSlider):
        return control.base**control.min, control.base**control.max
    return control.min, control.max


def move(control: Any, value: Any) -> None:
    with control.hold_sync():
        if isinstance(control, _LogSlider):
            control.step = _log_step(ends(control)[0], value)
        control.value = value


def advance(control: Any, steps: int | None) -> None:
    """Move a slider on by some steps, round from its end to its start; or to its start, for None."""
    logarithmic = isinstance(control, widgets.FloatLogSlider)
    now = math.log(control.value, control.base) if logarithmic else control.value
    count = math.floor((control.max - control.min) / control.step + 1e-6) + 1
    position = 0 if steps is None else (round((now - control.min) / control.step) + steps) % count
    then = control.min + control.step * position
    control.value = control.base**then if logarithmic else then


def meant_value(control: Any, asked: Any) -> Any:
    """Return a control's value; or the one last `asked` for, if the browser has only rounded that to a step."""
    if not getattr(control, "step", None):
        return control.value
    if isinstance(control, widgets.FloatLogSlider):
        offset, distance = (
            math.log(asked, control.base) - control.min,
            math.log(control.value / asked, control.base),
        )
    elif isinstance(control, widgets.FloatSlider):
        offset, distance = asked - control.min, control.value - asked
    else:
        return control.value
    to_step = round(offset / control.step) - offset / control.step
    return asked if abs(distance / control.step - to_step) < 1e-3 else control.value


def checked_value(name: str, control: Any, value: Any) -> Any:
    """Refuse what a control cannot hold. ipywidgets would silently clamp it."""
    if hasattr(control, "options"):
        allowed = control._options_values
        if value not in allowed:
            raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")
    elif isinstance(control, widgets.Checkbox):
        if value not in (True, False):
            raise ValueError(f"{name} must be True or False, not {value!r}")
        return bool(value)
    elif isinstance(control, widgets.Text):
        if not isinstance(value, str):
            raise ValueError(f"{name} must be text, as it would be typed, not {value!r}")
    elif hasattr(control, "min"):
        low, high = ends(control)
        if not isinstance(value, numbers.Real) or not low - 1e-9 * abs(low) <= float(
            value
        ) <= high + 1e-9 * abs(high):
            raise ValueError(f"{name} must be between {low:g} and {high:g}, not {value!r}")
        if isinstance(control, widgets.IntSlider) and value % 1:
            raise ValueError(f"{name} must be a whole number, not {value!r}")
    return value


def setting_text(control: Any, value: Any) -> str:
    return f"{control.description} = {figures(value) if isinstance(value, float) else value}"
