"""What a program may rely on, a line for each thing. After adding to it, run `python -m tests.surface.record`.

That only ever adds lines to recorded.txt. To remove a line by hand is to break somebody's program.
"""

import inspect
import re
from pathlib import Path

import antcourse
from antcourse import cli, drawings, exercises, labs
from antcourse.exercises._catalogue import drawn

FILE = Path(__file__).with_name("recorded.txt")
# Users are handed these, and never make one.
_NOT_CONSTRUCTED = {
    "Antenna",
    "FedAntenna",
    "AnyLine",
    "Solved",
    "Solution",
    "ModelRangeWarning",
    "FileWarning",
}


def recorded():
    return set(FILE.read_text(encoding="utf-8").splitlines())


def _arguments(name, function):
    """A line for each argument, so that a new optional one changes no old line."""
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    # A new argument without a default would break every call, and so it changes this line.
    required = [p.name for p in parameters if p.default is p.empty and "VAR" not in p.kind.name]
    yield f"{name}({', '.join(required)})"
    for place, each in enumerate(parameters):
        if each.default is not each.empty and not each.name.startswith("_"):
            where = "keyword" if each.kind is each.KEYWORD_ONLY else f"argument {place + 1}"
            # Rounded, since SciPy's constants change in their tenth figure from one version to another.
            default = f"{each.default:g}" if isinstance(each.default, float) else repr(each.default)
            yield f"{name} {where}: {each.name}={default}"


def _members(name, kind):
    for base in (each for each in kind.__mro__ if each.__module__.startswith("antcourse")):
        for key, value in vars(base).items():
            # Matplotlib gives every subclass of its own a `set`.
            if not key.startswith("_") and (kind.__name__, key) != ("Picture", "set"):
                is_method = inspect.isfunction(value) or isinstance(value, classmethod | staticmethod)
                yield from _arguments(f"{name}.{key}", getattr(kind, key)) if is_method else [f"{name}.{key}"]


def _names(module):
    for key in module.__all__:
        value, name = getattr(module, key), f"{module.__name__}.{key}"
        if inspect.ismodule(value):
            yield from _names(value)
        elif callable(value) and key not in _NOT_CONSTRUCTED:
            yield from _arguments(name, value)
        else:
            yield name
        if inspect.isclass(value):
            yield from _members(name, value)


def _flags(parser):
    for action in parser._actions:
        if isinstance(action.choices, dict):
            for command in action.choices.values():
                yield from _flags(command)
        else:
            yield from (f"command {parser.prog} {each}" for each in action.option_strings or [action.metavar])


def lab_lines(id, lab):
    return {f"lab {id} control {name}" for name in lab.controls} | {
        f"lab {id} readout {name}" for name in lab.readouts
    }


def lines_without_labs():
    """Labs are slow to build, so tests/labs/test_catalogue.py compares theirs as it goes."""
    lines = {*_names(antcourse), *_flags(cli._parser())}
    lines |= {f"drawing {id}" for id in drawings.catalogue()} | {f"lab {id}" for id in labs.catalogue()}
    # A stored attempt names a seed, which must go on drawing the same question.
    for id in exercises.catalogue():
        lines.add(f"exercise {id} draws from {[count for count, _ in drawn(id, 0)[1]._picks]}")
    return lines


def is_of_a_built_lab(line):
    return bool(re.match(r"lab \S+ ", line))


if __name__ == "__main__":
    now = lines_without_labs().union(*(lab_lines(id, make()) for id, make in labs.catalogue().items()))
    FILE.write_text("".join(f"{line}\n" for line in sorted(now | recorded())), encoding="utf-8")
