"""Time `antcourse grade` on a computed class, beside only reading the same files as JSON.

    python benchmarks/grading.py [--learners 500]

Each learner has a name, and so numbers of their own. They answer every exercise of the chosen chapters that
takes a number or a choice, and get a third of them wrong at first.
"""

import argparse
import json
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from _timing import best_seconds, print_table

from antcourse import exercises
from antcourse.learner import seed_of
from antcourse.teaching._checker import Questions


def attempts(name: str, questions: dict[str, Questions]) -> Iterator[dict[str, object]]:
    chance, seed = random.Random(name), seed_of(name)
    for id, each in questions.items():
        right = str(each.get(seed).answer)
        for n, answer in enumerate([f"{chance.random():.3f}"] * (chance.random() < 1 / 3) + [right]):
            record = {"id": f"{name}{id}{n}", "time": f"2026-03-02T09:00:0{n}+00:00", "exercise": id}
            yield record | {
                "seed": seed,
                "answer": answer,
                "correct": answer == right,
                "solution_shown": False,
            }


def measure(learners: int, chapters: str) -> list[object]:
    ids = [id for id in exercises.catalogue() if id[0] in chapters]
    kinds = exercises.Number | exercises.Choice
    questions = {id: Questions(id) for id in ids if isinstance(exercises.get(id), kinds)}
    with tempfile.TemporaryDirectory() as folder:
        count = 0
        for name in (f"s{number:05d}" for number in range(learners)):
            count += len(given := list(attempts(name, questions)))
            content = {"format": "antcourse-progress", "version": 1, "name": name, "attempts": given}
            Path(folder, f"{name}.json").write_text(json.dumps(content | {"solutions_shown": []}), "utf-8")
        reading = best_seconds(lambda: [json.loads(each.read_bytes()) for each in Path(folder).iterdir()])
        began = time.perf_counter()
        subprocess.run([sys.executable, "-m", "antcourse", "grade", folder], check=True, capture_output=True)
        seconds = time.perf_counter() - began
    return [len(questions), count, f"{seconds:.1f} s", f"{seconds / reading:.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the gradebook.")
    parser.add_argument("--learners", type=int, default=500)
    learners = parser.parse_args().learners
    work = {"chapter 3": "3", "the whole course": "012345678"}
    rows = [[name, *measure(learners, chapters)] for name, chapters in work.items()]
    print_table(
        [[f"{learners} files of", "exercises", "answers", "graded in", "times reading the JSON"], *rows]
    )


if __name__ == "__main__":
    main()
