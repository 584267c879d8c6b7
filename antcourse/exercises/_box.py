"""Answering an exercise in a notebook, from a box or from code. Both save the attempt."""

from html import escape
from typing import Any
from weakref import WeakSet

import ipywidgets as widgets

from antcourse._notebook import close_when_cell_reruns, close_widget, fixed_look, view_of
from antcourse.exercises._catalogue import get
from antcourse.exercises._choice import Choice
from antcourse.exercises._code import NOT_WRITTEN, Code
from antcourse.exercises._design import Design
from antcourse.exercises._exercise import Exercise, Verdict, is_blank, verdict_html
from antcourse.exercises._number import Number
from antcourse.exercises._transfer import REMINDER, download_button, on_binder
from antcourse.learner import Progress, seed_of
from antcourse.learner._progress_name import first_seed

# The numbers that each exercise's box shows now, so that an answer from code is judged on the same.
_seed_on_screen: dict[str, int] = {}
# The boxes that show the learner's own numbers, and so change with their name.
_following: "WeakSet[ExerciseBox]" = WeakSet()

_STALE = "The name in your progress file has changed: run the exercise's cell again for your own numbers."


def _own_seed(id: str) -> int:
    """Return the learner's own seed that was last attempted, or else their first."""
    progress = Progress()
    first = seed_of(progress.name)
    return next((each.seed for each in progress.attempts(id)[::-1] if first_seed(each.seed) == first), first)


def follow_name() -> None:
    """Give the learner's own numbers to every box in this notebook that shows someone else's."""
    first = seed_of(Progress().name)
    for box in list(_following):
        if box._box.comm is not None and first_seed(box.exercise.seed) != first:
            box._present(get(box.exercise.id, _own_seed(box.exercise.id)))


def _check_and_save(exercise: Exercise, value: Any, *, own: bool, remind: bool = False) -> Verdict:
    verdict = exercise.check(value)
    if is_blank(value) or verdict is NOT_WRITTEN:
        return verdict
    try:
        typed = exercise._as_typed(value)
    except Exception:  # whatever object was handed in, Run All must reach the end
        typed = type(value).__name__
    progress = Progress()
    earlier = [(each.seed, each.answer, each.correct) for each in progress.attempts(exercise.id)]
    # Run All hands in the same answer again, and that is no new attempt.
    if earlier[-1:] != [(exercise.seed, typed, verdict.correct)]:
        progress.record_attempt(exercise.id, exercise.seed, typed, verdict.correct)
    lines = [verdict.message, progress.notice]
    # The name was entered in another notebook. The answer is still judged on the numbers that were shown.
    if own and first_seed(exercise.seed) != seed_of(progress.name):
        lines.append(_STALE)
    if remind and on_binder():
        lines.append(f"{REMINDER} exercises.progress_box() has the button.")
    return Verdict(verdict.correct, "\n".join(filter(None, lines)))


def _typeset(*markdown: str) -> tuple[dict[str, Any], ...]:
    """Return outputs for an Output widget, which has the notebook typeset Markdown and equations."""
    return tuple(
        {"output_type": "display_data", "data": {"text/markdown": text}, "metadata": {}} for text in markdown
    )


class ExerciseBox:
    """An exercise's statement, a place to answer, and buttons for a hint, the solution and new numbers.

    Attributes
    ----------
    exercise
        With the numbers now shown.
    inputs, buttons
        The widgets, by name.
    """

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self._statement, self._help, self._feedback = map(
            fixed_look, (widgets.Output, widgets.Output, widgets.HTML)
        )
        self.inputs = self._make_inputs()
        actions = {"Check": self.check, "Hint": self.show_hint, "Solution": self.show_solution}
        if isinstance(exercise, Code):
            del actions["Check"]
        elif not isinstance(exercise, Choice):
            actions["New numbers"] = self.new_numbers
        self.buttons = {}
        for label, action in actions.items():
            style = "primary" if label == "Check" else ""
            self.buttons[label] = fixed_look(
                widgets.Button, description=label, button_style=style, layout={"width": "auto"}
            )
            self.buttons[label].on_click(lambda _, action=action: action())
        row = fixed_look(
            widgets.HBox, [*self.inputs.values(), *self.buttons.values()], layout={"flex_flow": "row wrap"}
        )
        frame = {"border": "1px solid var(--jp-border-color2)", "padding": "8px", "max_width": "900px"}
        self._box = fixed_look(widgets.VBox, [self._statement, row, self._feedback, self._help], layout=frame)
        self._box.add_class("antcourse-exercise")
        close_when_cell_reruns(lambda: close_widget(self._box))
        self._present(exercise)

    def check(self) -> Verdict:
        """Check and save what is in the box."""
        values = {name: widget.value for name, widget in self.inputs.items()}
        value = values if isinstance(self.exercise, Design) else values.get("answer")
        verdict = _check_and_save(self.exercise, value, own=self in _following)
        self._feedback.value = verdict_html(verdict)
        if on_binder() and not is_blank(value) and self._box.children[-1] is self._help:
            reminder = [widgets.HTML(REMINDER), download_button()]
            self._box.children += (widgets.HBox(reminder, layout={"flex_flow": "row wrap"}),)
        return verdict

    def show_hint(self) -> None:
        """Show the hint."""
        self._help.outputs = _typeset(f"**Hint.** {self.exercise.hint}")

    def show_solution(self) -> None:
        """Show the worked solution. Later attempts with these numbers are marked as having seen it."""
        progress = Progress()
        progress.record_solution_shown(self.exercise.id, self.exercise.seed)
        if progress.notice:
            self._feedback.value = escape(progress.notice)
        self._help.outputs = _typeset(f"**Solution.** {self.exercise.solution}")

    def new_numbers(self) -> None:
        """Draw the exercise again, with numbers that differ from these."""
        seeds = range(self.exercise.seed + 1, self.exercise.seed + 21)
        options = (get(self.exercise.id, seed) for seed in seeds)
        self._present(
            next((each for each in options if each.statement != self.exercise.statement), self.exercise)
        )

    def _make_inputs(self) -> dict[str, Any]:
        exercise = self.exercise
        if isinstance(exercise, Choice):
            return {
                "answer": fixed_look(
                    widgets.ToggleButtons,
                    options=list(exercise.options),
                    value=None,
                    style={"button_width": "44px"},
                    layout={"margin": "2px 2px 0"},
                )
            }
        units = {"answer": exercise.unit} if isinstance(exercise, Number) else getattr(exercise, "fields", {})
        # Any other kind takes a line of text, such as a NEC card.
        width = "250px" if isinstance(exercise, Number | Design) else "480px"
        inputs = {}
        for name, unit in units.items():
            label = name.replace("_", " ").capitalize() + (f" ({unit})" if unit else "")
            inputs[name] = fixed_look(
                widgets.Text,
                description=label,
                style={"description_width": "initial"},
                layout={"width": width},
            )
            inputs[name].on_msg(self._on_key)
        return inputs

    def _on_key(self, _widget: Any, message: dict[str, Any], _buffers: Any) -> None:
        if message.get("event") == "submit":  # Enter
            self.check()

    def _present(self, exercise: Exercise) -> None:
        self.exercise, _seed_on_screen[exercise.id] = exercise, exercise.seed
        self._statement.outputs, self._help.outputs = _typeset(exercise._repr_markdown_()), ()
        for widget in self.inputs.values():
            widget.value = None if isinstance(exercise, Choice) else ""
        progress = Progress()
        solved = {first_seed(each.seed) for each in progress.attempts(exercise.id) if each.correct}
        note = "✓ You have solved this one before." if solved else ""
        if solved and (first := seed_of(progress.name)) and first not in solved:
            note = "You have solved this one before, but not yet with your own numbers."
        self._feedback.value = escape(f"{note} {progress.notice}".strip())

    def __repr__(self) -> str:
        return repr(self.exercise)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        still = f"{self.exercise._repr_markdown_()}\n\n*Run this cell to answer it, or to see a hint.*"
        return {"text/markdown": still, "text/plain": repr(self), **view_of(self._box)}


def show(id: str, seed: int | None = None) -> ExerciseBox:
    """Return the box in which an exercise is answered; by default with the learner's own numbers."""
    box = ExerciseBox(get(id, _own_seed(id) if seed is None else seed))
    if seed is None:
        _following.add(box)
    return box


def submit(id: str, value: Any, seed: int | None = None) -> Verdict:
    """Check an answer from code and save the attempt; by default against the numbers that its box shows."""
    own = seed is None and any(box.exercise.id == id for box in _following)
    if seed is None:
        seed = _seed_on_screen[id] if id in _seed_on_screen else seed_of(Progress().name)
    return _check_and_save(get(id, seed), value, own=own, remind=True)
