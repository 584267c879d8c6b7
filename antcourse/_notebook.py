"""Living in a notebook: who owns a widget, and how text is shown."""

import sys
from collections.abc import Callable
from typing import Any

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"

Look = dict[str, str] | None

# For each cell: which of its runs built things, and how to close them.
_built: dict[str, tuple[object, list[Callable[[], None]]]] = {}
_shared: dict[tuple[object, ...], Any] = {}


def shell() -> Any:
    """Return the running IPython shell, or None in a plain script."""
    ipython = sys.modules.get("IPython")
    return ipython.get_ipython() if ipython else None


def close_when_cell_reruns(close: Callable[[], None]) -> None:
    """Keep something alive until the cell that is building it builds again.

    ipywidgets holds every widget for ever, and `Out` every cell's value, so each run of a cell
    would otherwise leave a figure behind.
    """
    ipython = shell()
    if ipython is None:
        return
    request = ipython.get_parent() if hasattr(ipython, "get_parent") else {}
    # JupyterLab names the cell. Other front ends only send its code.
    cell = request.get("metadata", {}).get("cellId") or request.get("content", {}).get("code", "")
    run = request.get("header", {}).get("msg_id") if cell else None
    earlier_run, closers = _built.get(cell, (run, []))
    if earlier_run != run:
        for earlier in closers:
            earlier()
        closers = []
    _built[cell] = (run, [*closers, close])


def fixed_look(kind: Any, *args: Any, layout: Look = None, style: Look = None, **traits: Any) -> Any:
    """Return a widget whose layout and style are shared with others, and so must never be changed.

    A layout and a style are widgets too, and would be two thirds of all the messages of a Run All.
    """
    for name, settings in (("layout", layout or {}), ("style", style or {})):
        if hasattr(kind, name):
            key = (part := getattr(kind, name).klass, *sorted(settings.items()))
            if key not in _shared or _shared[key].comm is None:
                _shared[key] = part(**settings)
            traits[name] = _shared[key]
    return kind(*args, **traits)


def close_widget(widget: Any) -> None:
    """Close a widget with all that it holds; ipywidgets closes only the one."""
    for child in getattr(widget, "children", ()):
        close_widget(child)
    for part in (getattr(widget, "layout", None), getattr(widget, "style", None)):
        if part is not None and part not in _shared.values():
            part.close()
    widget.close()


def view_of(widget: Any) -> dict[str, Any]:
    """Return the part of a MIME bundle that shows a live widget: nothing once it is closed."""
    return {WIDGET_VIEW: widget._repr_mimebundle_()[WIDGET_VIEW]} if widget.comm is not None else {}


def remove_widget_views(notebook: dict[str, Any]) -> None:
    """Drop live views that have a still form. A saved view is only an error once its kernel has gone."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            if "image/png" in data or "text/markdown" in data:
                data.pop(WIDGET_VIEW, None)


class Markdown(str):
    """Text that a notebook typesets."""

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        return {"text/markdown": str(self), "text/plain": self.partition("\n")[0]}
