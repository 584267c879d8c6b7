"""Grade a folder of progress files."""

import os
import re
from collections import Counter, defaultdict
from contextlib import closing
from pathlib import Path

from antcourse.learner._progress_name import first_seed, tidy_name
from antcourse.teaching._checker_pool import Answer, CheckerPool
from antcourse.teaching._gradebook import Grade, Gradebook
from antcourse.teaching._hand_ins import HandIn, collect

_MOST_ATTEMPTS = 50  # that are checked, of one learner at one exercise
_LONGEST_ANSWER = 4000
_LARGEST_SEED = 2**63

# The marks of a solved exercise, best first, by (on other numbers, after the solution).
_SOLVED = {
    (False, False): "solved",
    (False, True): "solved after solution",
    (True, False): "solved on other numbers",
    (True, True): "solved on other numbers after solution",
}

Work = dict[str, list[Answer]]  # one learner's, by exercise


def _work(learner: int, hand_in: HandIn) -> Work:
    records, work = hand_in.contents.records, defaultdict(list)
    shown = {(each["exercise"], each["seed"]): each["time"] for each in reversed(records["solutions_shown"])}
    for each in records["attempts"]:
        id, seed, time = each["exercise"], each["seed"], each["time"]
        after = each["solution_shown"] or shown.get((id, seed), time) < time
        work[id].append(Answer(learner, seed, each["answer"][:_LONGEST_ANSWER], each["correct"], after))
    return work


def _to_check(answers: list[Answer]) -> list[Answer]:
    usable = [each for each in answers if abs(each.seed) < _LARGEST_SEED]
    if len(usable) <= _MOST_ATTEMPTS:
        return usable
    # The first shows what was missed. Of the rest, those likeliest to earn a mark.
    return [usable[0], *sorted(usable[1:], key=lambda each: each.claimed)[1 - _MOST_ATTEMPTS :]]


def _mark(answers: list[Answer], seed: int, is_code: bool) -> str:
    if is_code:
        return "self-reported" if any(each.claimed for each in answers) else "self-reported wrong"
    ways = [
        (not seed or first_seed(each.seed) != seed, each.after_solution) for each in answers if each.correct
    ]
    if ways:
        return _SOLVED[min(ways)]
    return "not checked" if any(each.correct is None for each in answers) else "wrong"


def _some(names: list[str]) -> str:
    return ", ".join(tidy_name(each[:100]) for each in names[:3]) + (
        f" and {len(names) - 3} more" if names[3:] else ""
    )


def _doubts(hand_in: HandIn, work: Work, pool: CheckerPool, owners: dict[int, str]) -> list[str]:
    found: dict[str, dict[str, None]] = defaultdict(dict)
    for id, answers in work.items():
        if id not in pool.titles:
            found["unknown exercises (your own need --exercises)"][id] = None
        elif id not in pool.coding:
            for each in answers:
                first = first_seed(each.seed)
                if each.correct is None:
                    found["answers not checked (too slow, too many, or an impossible seed)"][id] = None
                elif each.claimed and not each.correct:
                    found["stored as right, but wrong"][id] = None
                elif each.correct and first not in (0, hand_in.seed):
                    found["solved with the numbers of"][owners.get(first, "another name")] = None
    return [f"{doubt}: {_some(list(names))}" for doubt, names in found.items()]


def _row(hand_in: HandIn, work: Work, pool: CheckerPool, doubts: list[str]) -> Grade:
    marks = {id: _mark(work[id], hand_in.seed, id in pool.coding) for id in work if id in pool.titles}
    counts = Counter(marks.values())
    return Grade(
        learner=hand_in.label,
        files=tuple(hand_in.files),
        solved=sum(counts[mark] for mark in _SOLVED.values()),
        own_work=counts["solved"],
        other_numbers=sum(counts[mark] for (other, _), mark in _SOLVED.items() if other),
        after_solution=sum(counts[mark] for (_, after), mark in _SOLVED.items() if after),
        self_reported=counts["self-reported"],
        attempts=sum(map(len, work.values())),
        notes=(*([] if hand_in.seed else ["no name, so no numbers of their own"]), *hand_in.notes, *doubts),
        marks=marks,
    )


def _missed(works: list[Work], ids: list[str]) -> tuple[tuple[str, int, int, int], ...]:
    rows = []
    for id in ids:
        verdicts = [[each.correct for each in work.get(id, ()) if each.correct is not None] for work in works]
        tried = [each for each in verdicts if each]
        if at_first := sum(not each[0] for each in tried):
            rows.append((id, at_first, sum(not any(each) for each in tried), len(tried)))
    return tuple(sorted(rows, key=lambda row: (-row[1], -row[2])))


def _traps(answers: Work) -> tuple[tuple[str, str, int], ...]:
    rows = []
    for id, given in answers.items():
        by_text = defaultdict(set)
        for each in given:
            if each.trap:
                by_text[each.trap].add(each.learner)
        # A trap's words may quote the learner's own numbers. Options that differ only in a number are not alike.
        alike: dict[str, tuple[str, set[int]]] = {}
        for text, learners in by_text.items():
            key = text if text.startswith("Chose") else re.sub(r"\d[\d.]*", "", text)
            alike.setdefault(key, (text, set()))[1].update(learners)
        rows += [(id, text, len(learners)) for text, learners in alike.values()]
    return tuple(sorted(rows, key=lambda row: -row[2]))


def grade(folder: str | os.PathLike[str], exercises: str | os.PathLike[str] | None = None) -> Gradebook:
    """Check again the answers in every progress file under `folder`. Nothing in it is run or changed.

    `exercises` is a Python file of your own that defines more exercises; that file is run.
    """
    folder = Path(folder)
    if not folder.is_dir():
        raise ValueError(f"{folder} is not a folder; put the hand-ins in one, and unpack any archive")
    with closing(CheckerPool(Path(exercises).absolute() if exercises else None)) as pool:
        hand_ins, problems = collect(folder)
        if not hand_ins:
            raise ValueError(
                f"there is no progress file to grade in {folder}"
                + "".join(f" ({tidy_name(each)})" for each in problems[:1])
            )
        works = [_work(*each) for each in enumerate(hand_ins)]
        answers = {
            id: [each for work in works if id in work for each in _to_check(work[id])]
            for id in pool.ids()
            if any(id in work for work in works)
        }
        pool.check(answers)
    owners, grades = {each.seed: each.label for each in hand_ins}, []
    for hand_in, work in zip(hand_ins, works, strict=True):
        doubts = _doubts(hand_in, work, pool, owners)
        problems += [f"{hand_in.label}: {doubt}" for doubt in doubts]
        grades.append(_row(hand_in, work, pool, doubts))
    titles = {id: pool.titles[id] for id in answers}
    return Gradebook(tuple(grades), titles, _missed(works, list(titles)), _traps(answers), tuple(problems))
