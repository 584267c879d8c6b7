"""A chapter's map, with the learner's progress through it."""

from antcourse import course
from antcourse._notebook import Markdown
from antcourse._registry import lesson_of
from antcourse.exercises._catalogue import catalogue
from antcourse.learner import Attempt, Progress

_KEY = (
    "● solved, ◐ solved after seeing the solution, ✗ tried, ○ not tried. Run this cell again to refresh it."
)


def _mark(attempts: list[Attempt]) -> str:
    solved = [attempt for attempt in attempts if attempt.correct]
    if solved:
        return "◐" if all(attempt.solution_shown for attempt in solved) else "●"
    return "✗" if attempts else "○"


def progress(chapter: int | None = None) -> Markdown:
    """Return a linked table of one chapter's lessons, or of all, with a mark for each exercise."""
    stored = Progress()
    attempts, ids = stored.attempts(), catalogue(chapter)
    rows = ["| Lesson | It answers | Exercises | Solved |", "| :-- | :-- | :-- | --: |"]
    # The chapter notebook's quiz is taken last.
    for lesson in sorted(
        course.lessons(chapter), key=lambda each: (each.chapter, each.number.endswith(".0"))
    ):
        marks = [
            _mark([a for a in attempts if a.exercise == id]) for id in ids if lesson_of(id) == lesson.number
        ]
        solved = sum(mark in "●◐" for mark in marks)
        rows.append(
            f"| {lesson.link()} | {lesson.question} | {''.join(marks)} | {solved}&nbsp;of&nbsp;{len(marks)} |"
        )
    return Markdown("\n".join([*rows, "", _KEY, "", stored.notice]).strip())
