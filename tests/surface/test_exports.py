import inspect
import pkgutil
import subprocess
import sys
from importlib import import_module

import pytest

import antcourse

# The chapters inside these only register their content, which is reached by its id.
CONTENT = ("antcourse.drawings.", "antcourse.exercises.", "antcourse.labs.")
MODULES = [
    "antcourse",
    *(
        module.name
        for module in pkgutil.walk_packages(antcourse.__path__, "antcourse.")
        if "._" not in module.name and not module.name.startswith(CONTENT)
    ),
]
NOT_PHYSICS = {"cli", "course", "drawings", "exercises", "labs", "learner", "plots"}


def is_ours(value):
    return (inspect.isclass(value) or inspect.isfunction(value)) and value.__module__.startswith("antcourse")


def has_docstring(value):
    # A dataclass without one is given its signature.
    return bool(value.__doc__) and not value.__doc__.startswith(f"{getattr(value, '__name__', '')}(")


@pytest.mark.parametrize("name", MODULES)
def test_all_lists_exactly_what_a_module_offers(name):
    module = import_module(name)
    assert len(set(module.__all__)) == len(module.__all__) > 0
    assert [each for each in module.__all__ if each.startswith("_") or not hasattr(module, each)] == []
    offered = {
        key for key, value in vars(module).items() if is_ours(value) and value.__module__.startswith(name)
    }
    assert {key for key in offered if not key.startswith("_")} <= set(module.__all__)


@pytest.mark.parametrize("name", MODULES)
def test_every_public_name_has_a_docstring(name):
    module = import_module(name)
    public = {key: getattr(module, key) for key in module.__all__ if is_ours(getattr(module, key))}
    for key, owner in list(public.items()):
        for base in getattr(owner, "__mro__", ()):
            for member, value in vars(base).items() if is_ours(base) else ():
                is_code = inspect.isroutine(value) or isinstance(value, property)
                if is_code and not member.startswith("_"):
                    public[f"{key}.{member}"] = value
    assert [key for key, value in {name: module, **public}.items() if not has_docstring(value)] == []


def test_the_physics_loads_nothing_that_draws():
    physics = [name for name in MODULES[1:] if name.split(".")[1] not in NOT_PHYSICS]
    code = f"import sys, {', '.join(physics)}; from antcourse import Pattern; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "antcourse.radiation" in loaded.split()
    assert not {"matplotlib", "ipywidgets", "IPython", "k3d"} & set(loaded.split())


def test_an_unknown_name_is_an_attribute_error():
    assert not hasattr(antcourse, "antenna_tuner")
    assert "Pattern" in dir(antcourse)
