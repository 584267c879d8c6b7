"""The program that checks stored answers again. `_checker_pool` runs it, and they speak in lines of JSON."""

import json
import os
import sys
import warnings
from pathlib import Path
from typing import Any, TextIO

from antcourse.exercises import Code, Exercise, catalogue
from antcourse.exercises._catalogue import DEFINED, drawn
from antcourse.exercises._draw import Draw
from antcourse.teaching._own_exercises import load_exercises

Picks = tuple[tuple[int, int], ...]


class Questions:
    """One exercise's questions, each built once however many seeds draw it.

    Building can call the solver, but most exercises have only tens of questions. So a seed's draws are
    made first, without the exercise, from the number of options that each earlier build met at that point.
    """

    def __init__(self, id: str) -> None:
        self._id = id
        self._next_count: dict[Picks, int] = {}
        self._built: dict[Picks, Exercise] = {}

    def get(self, seed: int) -> Exercise:
        draw = Draw(self._id, seed)
        while (picks := tuple(draw._picks)) in self._next_count:
            draw._pick(self._next_count[picks])
        if picks not in self._built:
            exercise, draw = drawn(self._id, seed)
            picks = tuple(draw._picks)
            self._next_count.update({picks[:n]: count for n, (count, _) in enumerate(picks)})
            self._built[picks] = exercise
        return self._built[picks]


def _check_all(id: str, answers: list[tuple[int, str]], replies: TextIO) -> None:
    questions = Questions(id)
    first = questions.get(0)
    print(json.dumps([first.title, isinstance(first, Code)]), file=replies, flush=True)
    if isinstance(first, Code):
        return
    judged: dict[tuple[Exercise, str], str] = {}
    for seed, answer in answers:
        try:
            exercise = questions.get(seed)
        except Exception:  # a lecturer's exercise that fails for this seed
            replies.write("n\n")
        else:
            if (exercise, answer) not in judged:
                verdict = exercise.check(answer)
                judged[exercise, answer] = "y\n" if verdict else json.dumps(exercise._trap(answer)) + "\n"
            replies.write(judged[exercise, answer])
        replies.flush()


def main() -> None:
    """Send the ids, or a refusal. Then for each [id, answers] send [title, is it code], and a line an answer.

    That line is y for right, n for not checked, or else the trap as a string.
    """
    replies = os.fdopen(os.dup(1), "w", encoding="ascii")
    os.dup2(2, 1)  # what a lecturer's file prints is no reply
    warnings.simplefilter("ignore")
    greeting: Any
    try:
        for name in sys.argv[1:]:
            load_exercises(Path(name))
        greeting = [*catalogue(), *DEFINED]
    except ValueError as error:
        greeting = str(error)
    print(json.dumps(greeting), file=replies, flush=True)
    for line in sys.stdin:
        id, answers = json.loads(line)
        _check_all(id, answers, replies)


if __name__ == "__main__":
    main()
