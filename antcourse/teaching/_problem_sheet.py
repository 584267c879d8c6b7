"""A problem sheet and its solutions, as two pages to print from a browser."""

import os
import re
import warnings
from collections.abc import Sequence
from html import escape
from pathlib import Path

from antcourse._registry import lesson_of
from antcourse.learner._progress_name import LONGEST_NAME, seed_of, tidy_name
from antcourse.teaching._own_exercises import load_exercises

_GENERATOR = '<meta name="generator" content="antcourse sheet">'
_STYLE = """
@page { margin: 18mm; @bottom-center { content: counter(page); font: 9pt serif } }
body { font: 11.5pt/1.4 "STIX Two Text", "Times New Roman", "Liberation Serif", Times, serif;
  max-width: 174mm; margin: auto; color: black; background: white }
h1 { font-size: 1.6em; margin-bottom: 0 }
h2 { font-size: 1.2em; border-bottom: 1px solid; margin-top: 1.4em; break-after: avoid }
h3 { font-size: 1em; margin: 1em 0 0 }
h3 small { float: right; font: 8pt monospace; color: #555 }
section { break-inside: avoid }
p, ul, pre { margin: 0.3em 0 }
pre, code { font-size: 9pt; white-space: pre-wrap }
td, th { padding: 0 0.6em }
.solution { border-left: 2px solid #999; padding-left: 0.8em }
.tex { overflow: visible; max-width: 100% }
.whole { white-space: nowrap }
.display { display: block; text-align: center; margin: 0.4em }
"""


def _chosen(lessons: Sequence[str], ids: list[str]) -> list[str]:
    chosen = []
    for lesson in lessons:
        found = [id for id in ids if lesson in (id, lesson_of(id), lesson_of(id).partition(".")[0])]
        if not found:
            raise ValueError(
                f"there are no exercises for {lesson!r}: give a lesson (3.1), a chapter (3) or an exercise's id"
            )
        # A chapter's quiz and problems come after its lessons.
        chosen += sorted(found, key=lambda id: lesson_of(id).endswith(".0"))
    return list(dict.fromkeys(chosen))


def _pages(ids: list[str], seed: int, whose: str) -> list[str]:
    from antcourse import course, exercises
    from antcourse.teaching._typeset import Typesetter

    titles = {each.number: f"{each.number} {each.title}" for each in course.lessons()}
    setter, problems, solutions, lesson = Typesetter(), "", "", ""
    for number, id in enumerate(ids, 1):
        exercise, heading = exercises.get(id, seed), ""
        if lesson_of(id) != lesson:
            lesson = lesson_of(id)
            heading = f"<h2>{escape(titles.get(lesson, lesson))}</h2>"
        title = f"<h3>{number}. {escape(exercise.title)} <small>{id}</small></h3>"
        question = f"{heading}<section>{title}{setter.html(exercise.statement)}"
        problems += f"{question}</section>\n"
        solutions += f'{question}<div class="solution">{setter.html(exercise.solution)}</div></section>\n'
    for tex in setter.failed:
        warnings.warn(f"this equation could not be typeset, and is printed as TeX: {tex}", stacklevel=3)
    return [
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">{_GENERATOR}<title>{title}</title>'
        f"<style>{_STYLE}</style></head>\n<body>{setter.glyphs()}<h1>{title}</h1><p>{escape(whose)}</p>\n{body}</body></html>\n"
        for title, body in (("Antennas: problems", problems), ("Antennas: solutions", solutions))
    ]


def write_sheet(
    lessons: str | Sequence[str],
    folder: str | os.PathLike[str] = ".",
    *,
    seed: int | None = None,
    name: str | None = None,
    exercises: str | os.PathLike[str] | None = None,
) -> tuple[Path, Path]:
    """Write a problem sheet and its solutions as HTML files in `folder`, and return their paths.

    Parameters
    ----------
    lessons
        Lessons ("3.1"), chapters ("3"), ids of exercises, or groups of your own exercises.
    seed, name
        One of them draws the numbers: a name gives those that this learner first sees. The default is seed 0.
    exercises
        A Python file of your own that defines more exercises; it is run.
    """
    from antcourse.exercises._catalogue import DEFINED, catalogue

    lessons = [lessons] if isinstance(lessons, str) else [str(each) for each in lessons]
    if not lessons:
        raise ValueError("lessons must name at least one lesson")
    if name is None:
        seed = seed or 0
        whose = f"seed {seed}"
    elif seed is not None:
        raise ValueError("give a seed or a name, not both")
    elif not 0 < len(whose := tidy_name(name)) <= LONGEST_NAME:
        raise ValueError(f"name must have from 1 to {LONGEST_NAME} characters")
    else:
        seed = seed_of(whose)
    if exercises:
        load_exercises(Path(exercises).absolute())
    ids = _chosen(lessons, [*catalogue(), *DEFINED])
    stem = "-".join(
        re.sub(r"[^\w.]+", "-", part)[:40].strip("-.") for part in ("sheet", " ".join(lessons), whose)
    )
    paths = Path(folder, f"{stem}.html"), Path(folder, f"{stem}-solutions.html")
    for path in paths:
        if path.exists() and _GENERATOR.encode() not in path.read_bytes():
            raise ValueError(f"{path} exists and is not a problem sheet, so it is not replaced")
    pages = _pages(ids, seed, f"Numbers for {whose}")
    Path(folder).mkdir(parents=True, exist_ok=True)
    for path, page in zip(paths, pages, strict=True):
        path.write_text(page, encoding="utf-8")
    return paths
