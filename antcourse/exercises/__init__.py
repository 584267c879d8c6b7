"""Self-checking exercises: the checker, and the exercises of each chapter.

In a notebook, ``exercises.show(id)`` puts up a box to answer in, and ``exercises.submit(id, value)``
answers from code; both save the attempt. ``exercises.get(id).check(value)`` only checks.
`define` adds a `Number`, `Choice`, `Design` or `Code` of your own.
"""

from antcourse.exercises._box import show, submit
from antcourse.exercises._catalogue import catalogue, define, get
from antcourse.exercises._choice import Choice
from antcourse.exercises._code import Code
from antcourse.exercises._design import Design
from antcourse.exercises._draw import Draw
from antcourse.exercises._exercise import Exercise, Verdict
from antcourse.exercises._number import Number
from antcourse.exercises._progress_box import progress_box
from antcourse.exercises._report import progress

__all__ = [
    "Choice",
    "Code",
    "Design",
    "Draw",
    "Exercise",
    "Number",
    "Verdict",
    "catalogue",
    "define",
    "get",
    "progress",
    "progress_box",
    "show",
    "submit",
]
