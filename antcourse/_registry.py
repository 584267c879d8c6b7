"""Catalogues of course content (labs, drawings, exercises), keyed by ids such as "1.1/kink"."""

import difflib
import pkgutil
import re
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import PurePosixPath
from typing import Generic, TypeVar

from antcourse import course
from antcourse._lazy import load

Item = TypeVar("Item")

_ID = re.compile(r"\d+\.\d+/[a-z0-9-]+")


def lesson_of(id: str) -> str:
    return id.partition("/")[0]


class Registry(Generic[Item]):
    """Collects what the chapter modules of `package` register, importing them on first use."""

    def __init__(self, package: str, noun: str) -> None:
        self._package, self._noun = package, noun
        self._items: dict[str, Item] = {}
        self._imported: set[str] = set()

    def register(self, id: str) -> Callable[[Item], Item]:
        if not _ID.fullmatch(id):
            raise ValueError(f"id must be a lesson and a name, such as '1.1/kink', not {id!r}")

        def add(item: Item) -> Item:
            if id in self._items:
                raise ValueError(f"there is already a {self._noun} with the id {id!r}")
            self._items[id] = item
            return item

        return add

    def all(self, chapter: int | None = None) -> dict[str, Item]:
        """Return everything, or a chapter's, by lesson; and within a lesson in the order it was written."""
        lessons = course.lessons(chapter)
        for package in dict.fromkeys(self._module_of(lesson).rpartition(".")[0] for lesson in lessons):
            self._import_all_of(package)
        return {
            id: item for each in lessons for id, item in self._items.items() if lesson_of(id) == each.number
        }

    def get(self, id: str) -> Item:
        if isinstance(id, str) and id not in self._items:
            self._import_lesson(lesson_of(id))
        if not isinstance(id, str) or (id not in self._items and id not in self.all()):
            close = difflib.get_close_matches(str(id), self.all(), n=3)
            advice = f"did you mean {' or '.join(map(repr, close))}?" if close else "see catalogue()"
            raise ValueError(f"there is no {self._noun} with the id {id!r}; {advice}")
        return self._items[id]

    def _import_lesson(self, number: str) -> None:
        """Importing every lesson would add a second to each Run All."""
        for lesson in (each for each in course.lessons() if each.number == number):
            if find_spec(module := self._module_of(lesson)):
                load(module)
            else:  # a chapter notebook has several
                self.all(lesson.chapter)

    def _module_of(self, lesson: course.Lesson) -> str:
        """3_dipoles/3.1_finite_dipole.ipynb has dipoles.finite_dipole."""
        parts = PurePosixPath(lesson.notebook).with_suffix("").parts
        return ".".join([self._package, *(part.partition("_")[2] for part in parts)])

    def _import_all_of(self, package: str) -> None:
        if package in self._imported:
            return
        for module in pkgutil.iter_modules(load(package).__path__, f"{package}."):
            if "._" not in module.name and not module.ispkg:  # engines are private; lessons are not
                load(module.name)
        self._imported.add(package)
