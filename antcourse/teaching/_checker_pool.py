"""Check answers in other processes: on every core, and so that one that takes too long can be stopped."""

import json
import os
import subprocess
import sys
import threading
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue
from typing import Any

SECONDS_AN_ANSWER = 5.0
SECONDS_A_LEARNER = 20.0
_SECONDS_TO_START = 120.0
_MOST_PROCESSES = 8
_ANSWERS_A_PROCESS = 2000  # fewer do not repay its start


@dataclass(slots=True)
class Answer:
    """A stored attempt. `correct` is the new verdict: None until it is checked, and for code."""

    learner: int
    seed: int
    text: str
    claimed: bool
    after_solution: bool
    correct: bool | None = None
    trap: str = ""


class _Checker:
    """One process of `_checker`, which is killed if a reply is late."""

    def __init__(self, exercises: Path | None) -> None:
        threads = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
        # -P: the current folder may be the hand-ins, and a numpy.py among them must not be imported.
        command = [
            sys.executable,
            "-P",
            "-m",
            "antcourse.teaching._checker",
            *([str(exercises)] if exercises else []),
        ]
        pipe = subprocess.PIPE
        self._process: Any = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=os.environ | threads, text=True
        )
        self._deadline = float("inf")
        self.ids: list[str] = []
        threading.Thread(target=self._watch, daemon=True).start()

    def _watch(self) -> None:
        while self._process.poll() is None:
            if time.monotonic() > self._deadline:
                self._process.kill()
            time.sleep(0.1)

    def reply(self, seconds: float) -> str:
        """Return the next line, or "" if the process has ended."""
        self._deadline = time.monotonic() + seconds
        line: str = self._process.stdout.readline()
        self._deadline = float("inf")
        return line

    def wait_until_ready(self) -> None:
        if not self.ids:
            greeting = json.loads(self.reply(_SECONDS_TO_START) or '"the checker of answers did not start"')
            if isinstance(greeting, str):
                raise ValueError(greeting)
            self.ids = greeting

    def ask(self, id: str, answers: list[Answer]) -> tuple[str, bool]:
        """Send the answers, and return the exercise's title and whether it asks for code."""
        self.wait_until_ready()
        print(
            json.dumps([id, [(each.seed, each.text) for each in answers]]),
            file=self._process.stdin,
            flush=True,
        )
        if not (line := self.reply(_SECONDS_TO_START)):
            raise ValueError(f"the exercise {id} could not be built")
        title, is_code = json.loads(line)
        return title, is_code

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()

    def close(self) -> None:
        self.kill()
        self._process.stdout.close()
        with suppress(OSError):
            self._process.stdin.close()


class CheckerPool:
    """Checkers for the course's exercises and the lecturer's. Close it after use.

    Attributes
    ----------
    titles, coding
        Of the exercises that have been checked: {id: title}, and the ids that ask for code.
    """

    def __init__(self, exercises: Path | None) -> None:
        self._exercises, self._started = exercises, [_Checker(exercises)]
        self._idle: SimpleQueue[_Checker] = SimpleQueue()
        self._spent: dict[int, float] = defaultdict(float)
        self._stopping = False
        self.titles: dict[str, str] = {}
        self.coding: set[str] = set()

    def ids(self) -> list[str]:
        self._started[0].wait_until_ready()
        return self._started[0].ids

    def check(self, answers: dict[str, list[Answer]]) -> None:
        """Fill in the verdict of each answer to each exercise."""
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        count = min(cores, _MOST_PROCESSES, 1 + sum(map(len, answers.values())) // _ANSWERS_A_PROCESS)
        self._started += [_Checker(self._exercises) for _ in range(count - 1)]
        for checker in self._started:
            self._idle.put(checker)
        with ThreadPoolExecutor(count) as threads:
            try:
                list(threads.map(self._check_exercise, answers, answers.values()))
            finally:  # after Ctrl+C, too
                self._stopping = True
                for checker in self._started:
                    checker.kill()

    def _check_exercise(self, id: str, answers: list[Answer]) -> None:
        checker = self._idle.get()
        try:
            while not self._stopping:
                answers = [each for each in answers if self._spent[each.learner] < SECONDS_A_LEARNER]
                self.titles[id], is_code = checker.ask(id, answers)
                if is_code:
                    self.coding.add(id)
                if is_code or (done := self._take_verdicts(checker, answers)) is None or self._stopping:
                    return
                checker.kill()
                self._started.append(checker := _Checker(self._exercises))
                answers = answers[done:]
        finally:
            self._idle.put(checker)

    def _take_verdicts(self, checker: _Checker, answers: list[Answer]) -> int | None:
        """Return None, or how many answers were dealt with before the checker had to be stopped."""
        for done, answer in enumerate(answers, 1):
            began = time.monotonic()
            line = checker.reply(SECONDS_AN_ANSWER)
            if line == "y\n":
                answer.correct = True
            elif line.endswith('"\n'):
                answer.correct, answer.trap = False, json.loads(line)
            # Only slow answers count, so that an honest learner's many quick ones never add up to the limit.
            if (seconds := time.monotonic() - began) > SECONDS_AN_ANSWER / 5 or not line:
                self._spent[answer.learner] += seconds
                if not line or self._spent[answer.learner] >= SECONDS_A_LEARNER:
                    return done
        return None

    def close(self) -> None:
        for checker in self._started:
            checker.close()
