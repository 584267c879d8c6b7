"""The pages that are no lesson: the index, the glossary, the formula sheet and the API reference."""

import inspect
from collections.abc import Iterable
from importlib import import_module
from itertools import groupby
from pathlib import PurePosixPath

import antcourse
from antcourse import course
from antcourse.teaching._book._lesson_page import lesson_table
from antcourse.teaching._book._prose import with_page_links

_WELCOME = """\
# A course on antennas

This is antcourse as a book: every lesson, with its pictures, its code and what that printed, and exercises
whose hints and solutions fold out. New readers begin at [Start here](0_start_here.md).

A lab is shown here as a still picture, with its settings and readouts. Where a lesson asks you to predict and
then move a slider, make the prediction and open *What happened*. To move the sliders yourself and have your
answers checked, install the package and run `antcourse`.

To look something up, use the search box, the [glossary](reference/glossary.md), the
[formula sheet](reference/formula_sheet.md) or the [API reference](api/index.md).
"""


def _contents(pages: Iterable[str], caption: str = "") -> str:
    options = ":hidden:\n" + (f":caption: {caption}\n" if caption else "")
    return "```{toctree}\n" + options + "\n" + "\n".join(pages) + "\n```"


def _page(lesson: course.Lesson) -> str:
    return str(PurePosixPath(lesson.notebook).with_suffix(""))


def _chapters() -> list[course.Lesson]:
    return [lesson for lesson in course.lessons() if lesson.chapter and lesson.number.endswith(".0")]


def _index() -> str:
    sidebar, parts = [_contents(["0_start_here"])], []
    for chapter in _chapters():
        name = f"{chapter.chapter} {chapter.title}"
        pages = [f"Overview and quiz <{_page(chapter)}>", *map(_page, course.lessons(chapter.chapter)[1:])]
        parts += [f"## [{name}]({_page(chapter)}.md)", lesson_table(chapter.chapter)]
        sidebar.append(_contents(pages, name))
    sidebar.append(_contents(["reference/glossary", "reference/formula_sheet", "api/index"], "Reference"))
    return "\n\n".join([_WELCOME, *sidebar, *parts])


def _glossary() -> str:
    entries = sorted(
        ((term, meaning, lesson) for lesson in course.lessons() for term, meaning in lesson.terms.items()),
        key=lambda entry: entry[0].casefold(),
    )
    parts = ["# Glossary", "Each term leads to the lesson that introduces it."]
    by_letter: dict[str, list[str]] = {}
    for term, meaning, lesson in entries:
        letter = term[0].upper() if term[0].isascii() and term[0].isalpha() else "Symbols"
        by_letter.setdefault(letter, []).append(f"{term}\n  {meaning} ({lesson.link()})")
    for letter, terms in by_letter.items():
        parts += [f"## {letter}", "```{glossary}\n" + "\n\n".join(terms) + "\n```"]
    return with_page_links("\n\n".join(parts))


def _formula_sheet() -> str:
    parts = [
        "# Formula sheet",
        r"Phasors are peak values, time goes as $e^{+j\omega t}$, and $k = 2\pi/\lambda$.",
    ]
    for chapter, group in groupby(course.lessons(), key=lambda lesson: lesson.chapter):
        title = next(group).title
        parts += [f"## {chapter or ''} {title}", course.formula_sheet(chapter)]
    return with_page_links("\n\n".join(parts))


def _api() -> dict[str, str]:
    modules = [name for name in antcourse.__all__ if inspect.ismodule(getattr(antcourse, name))]
    pages, rows = {}, []
    for name in modules:
        module = import_module(f"antcourse.{name}")
        rows.append(f"| [`{name}`]({name}.rst) | {(module.__doc__ or '').splitlines()[0]} |")
        lines = [name, "=" * len(name), "", f".. automodule:: {module.__name__}", ""]
        lines += [", ".join(f":py:obj:`~{module.__name__}.{member}`" for member in module.__all__), ""]
        for member in module.__all__:
            value = getattr(module, member)
            if inspect.isclass(value):
                foreign = [
                    base.__name__ for base in value.__mro__ if not base.__module__.startswith("antcourse")
                ]
                lines += [f".. autoclass:: {member}", "   :members:"]
                lines += [f"   :inherited-members: {', '.join(foreign)}", ""]
            elif inspect.ismodule(value):
                lines += [f".. automodule:: {value.__name__}", "   :members:", ""]
                lines += [f".. currentmodule:: {module.__name__}", ""]
            elif callable(value):
                lines += [f".. autofunction:: {member}", ""]
            else:
                shown = f"   :value: {value!r}" if isinstance(value, int | float | complex | str) else ""
                lines += [f".. py:data:: {member}", shown, ""]
        pages[f"api/{name}.rst"] = "\n".join(lines)
    others = ", ".join(f"`{name}`" for name in antcourse.__all__ if name not in modules)
    introduction = (
        "Import a module with `from antcourse import dipoles`. Units are SI and radians, unless a name ends in "
        f"`_deg`, `_db`, `_dbi`, `_dbd` or `_dbm`. {others} can also be imported from `antcourse` itself."
    )
    table = "\n".join(["| Module | What it holds |", "| :-- | :-- |", *rows])
    return pages | {"api/index.md": "\n\n".join(["# API reference", introduction, table, _contents(modules)])}


def reference_pages() -> dict[str, str]:
    """Return {file name: text}. The glossary and the formula sheet are named after their notebooks."""
    return {
        "index.md": _index(),
        "reference/glossary.md": _glossary(),
        "reference/formula_sheet.md": _formula_sheet(),
        **_api(),
    }
