"""What every kind of exercise has in common."""

import inspect
from abc import ABC, abstractmethod
from dataclasses import dataclass
from html import escape
from typing import Any

from antcourse.exercises._draw import Draw


class Unreadable(ValueError):
    """An answer that cannot be judged. The message tells the learner what to type."""


@dataclass(frozen=True)
class Verdict:
    """The result of a check. `message` is plain text."""

    correct: bool
    message: str

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return f"{'✓' if self.correct else '✗'} {self.message}"


def verdict_html(verdict: Verdict) -> str:
    colour = "--jp-success-color1" if verdict.correct else "--jp-warn-color1"
    style = f"border-left:4px solid var({colour});padding:3px 8px;line-height:1.4;white-space:pre-wrap"
    return f'<div role="status" class="antcourse-verdict" style="{style}">{escape(repr(verdict))}</div>'


class Exercise(ABC):
    """One exercise with one seed's numbers.

    Attributes
    ----------
    id, seed, title
        Which one it is.
    statement, hint, solution
        Markdown.
    answer
        A value that `check` accepts, in the unit asked for: a number, a letter, a dict for a design or
        a function for a coding exercise.
    """

    id, seed, title = "", 0, ""
    answer: Any

    def __init__(self, statement: str, hint: str, solution: str) -> None:
        self.statement, self.hint, self.solution = map(inspect.cleandoc, (statement, hint, solution))

    def check(self, value: Any) -> Verdict:
        """Judge a Python value or typed text. This never raises, and saves nothing."""
        try:
            if is_blank(value):
                return Verdict(False, "There is no answer yet.")
            return self._judge(value)
        except Unreadable as error:
            return Verdict(False, str(error))
        except Exception as error:  # whatever object was handed in, Run All must reach the end
            return Verdict(False, f"That could not be read as an answer ({type(error).__name__}).")

    @abstractmethod
    def _judge(self, value: Any) -> Verdict: ...

    def _finish(self, draw: Draw) -> None:  # noqa: B027
        """Make the draws that belong to the kind of exercise, after its author's own."""

    def _trap(self, value: str) -> str:
        """Return the known mistake behind a wrong answer, for the lecturer, or ""."""
        return ""

    def _as_typed(self, value: Any) -> str:
        """Return text for the progress file that `check` judges as it did the value."""
        return str(value)

    def __repr__(self) -> str:
        return f"Exercise {self.id}: {self.title}"

    def _repr_markdown_(self) -> str:
        return f"**Exercise: {self.title}** &nbsp; `{self.id}`\n\n{self.statement}"


def is_blank(value: Any) -> bool:
    if isinstance(value, dict):
        return all(not isinstance(entry, dict) and is_blank(entry) for entry in value.values())
    return value is None or value is Ellipsis or (isinstance(value, str) and not value.strip())
