"""The course's exercises, by id."""

import inspect
import numbers
import re
from collections.abc import Callable
from typing import TypeVar

from antcourse._registry import Registry
from antcourse.exercises._draw import Draw
from antcourse.exercises._exercise import Exercise

# A function here takes a Draw and returns the exercise. Its docstring is the title.
_EXERCISES: Registry[Callable[[Draw], Exercise]] = Registry("antcourse.exercises", "exercise")
exercise = _EXERCISES.register
# A lecturer's own, which are no part of the catalogue.
DEFINED: dict[str, Callable[[Draw], Exercise]] = {}

Maker = TypeVar("Maker", bound=Callable[[Draw], Exercise])


def define(id: str) -> Callable[[Maker], Maker]:
    """Decorate a function that takes a `Draw` and returns an exercise of your own. Its docstring is the title.

    `show`, `submit` and `get` then know it by `id`, such as "week3/mast"; defining that again replaces it.
    All that varies must come from the `Draw`, or a stored answer cannot be checked again.
    """
    if not isinstance(id, str) or not re.fullmatch(r"[a-z0-9][a-z0-9.-]*/[a-z0-9-]+", id):
        raise ValueError(f"id must be a group and a name in lower case, such as 'week3/mast', not {id!r}")
    if id[0].isdigit() and id in _EXERCISES.all():
        raise ValueError(f"the course already has an exercise with the id {id!r}")

    def add(make: Maker) -> Maker:
        DEFINED[id] = make
        return make

    return add


def catalogue(chapter: int | None = None) -> list[str]:
    """Return the id of every exercise, or of a chapter's. An id starts with its lesson, and never changes."""
    return list(_EXERCISES.all(chapter))


def get(id: str, seed: int = 0) -> Exercise:
    """Return an exercise with the numbers that `seed` draws. Seed 0 is the one in the notebooks.

    >>> exercise = get("1.1/travel-time", seed=3)
    >>> exercise.check(exercise.answer).correct
    True
    """
    if not isinstance(seed, numbers.Integral):
        raise ValueError(f"seed must be a whole number, not {seed!r}")
    return drawn(id, int(seed))[0]


def drawn(id: str, seed: int) -> tuple[Exercise, Draw]:
    """Return an exercise, and the draws that made it."""
    make = DEFINED[id] if isinstance(id, str) and id in DEFINED else _EXERCISES.get(id)
    draw = Draw(id, seed)
    made = make(draw)
    if not isinstance(made, Exercise):
        raise ValueError(f"{id} must return a Number, Choice, Design or Code, not {type(made).__name__}")
    made.id, made.seed, made.title = id, seed, (inspect.getdoc(make) or id).rstrip(".")
    made._finish(draw)
    return made, draw
