"""Names that load on first use, so that a lesson pays only for what it shows."""

import gc
import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from types import ModuleType
from typing import Any


def load(module: str) -> ModuleType:
    if module in sys.modules:  # the usual case, which must leave the collector alone
        return import_module(module)
    # Importing makes many objects and no garbage, and searching them for some would take a fifth of the time.
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        return import_module(module)
    finally:
        if was_enabled:
            if "ipykernel" in sys.modules:  # any other host may have frozen objects of its own
                gc.freeze()
                gc.unfreeze()  # now they count as old, and the frequent collections pass them by
            gc.enable()


def on_first_use(
    package: str, homes: Mapping[str, str]
) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """Return a package's `__getattr__` and `__dir__`. `homes` is {submodule: its names, between spaces}.

    Any other name in the package's `__all__` is itself a submodule.
    """
    home_of = {name: module for module, names in homes.items() for name in names.split()}

    def names() -> list[str]:
        return list(sys.modules[package].__all__)

    def get(name: str) -> Any:
        if name in home_of:
            return getattr(load(f"{package}.{home_of[name]}"), name)
        if name in names():
            return load(f"{package}.{name}")
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return get, names
