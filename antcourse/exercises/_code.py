"""An exercise that takes the learner's function and tries it."""

import copy
import inspect
import re
import warnings
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from antcourse._results import figures
from antcourse.exercises._exercise import Exercise, Unreadable, Verdict, is_blank
from antcourse.exercises._slips import likely_slip
from antcourse.exercises._time_limit import TooSlow, time_limit

_SECONDS_A_TRIAL = 30
_CARET = "\nIn Python a power is written x**2, not x^2."
_NOT_A_NUMBER = (
    "A NaN comes from 0/0, or from the root or logarithm of a negative number. "
    "Where a formula is 0/0, give its limit, or keep clear of that point."
)

NOT_WRITTEN = Verdict(False, "The function returns nothing yet. Fill it in, then run this cell again.")


def _brief(value: Any) -> str:
    if callable(value):
        return "a function"
    array = np.asarray(value)
    if array.ndim == 0:
        return figures(array.item())
    return f"[{', '.join(figures(each) for each in array.ravel()[:4].tolist())}{', …' if array.size > 4 else ''}]"


class Code(Exercise):
    """Asks for a function.

    Parameters
    ----------
    answer
        The right function, which calls the package.
    trials
        The arguments of each call.
    unit
        Of the result, so that a common slip can be named.
    traps
        (a function with this exercise's own slip, what to say in plain text).
    tolerance
        Relative to the result, or in dB for a result in decibels.
    """

    def __init__(
        self,
        statement: str,
        *,
        answer: Callable[..., Any],
        trials: Sequence[tuple[Any, ...]],
        unit: str,
        hint: str,
        solution: str,
        traps: Sequence[tuple[Callable[..., Any], str]] = (),
        tolerance: float = 0.01,
    ) -> None:
        super().__init__(statement, hint, solution)
        self.answer, self.unit = answer, unit
        self._trials, self._traps, self._tolerance = trials, traps, tolerance

    def _agrees(self, got: Any, wanted: Any) -> bool:
        got, wanted = np.asarray(got, complex), np.asarray(wanted, complex)
        if got.shape != wanted.shape:
            return False
        finite = np.isfinite(wanted)  # a null is −∞ dB
        size = abs(wanted[finite])
        allowed = 1 if self.unit.startswith("dB") else size + 1e-3 * size.max(initial=0) + 1e-30
        near = abs(got[finite] - wanted[finite]) <= self._tolerance * allowed
        return bool(near.all() and (got[~finite] == wanted[~finite]).all())

    def _cause(self, got: Any, wanted: Any, arguments: tuple[Any, ...]) -> str:
        for slipped, explanation in self._traps:
            if self._agrees(got, slipped(*arguments)):
                return explanation
        if np.shape(got) != np.shape(wanted):
            return f"Its shape is {np.shape(got)}, and should be {np.shape(wanted)}."
        if np.isnan(got).any():
            return _NOT_A_NUMBER
        largest = np.abs(wanted).argmax()
        given, right = complex(np.ravel(got)[largest]), complex(np.ravel(wanted)[largest])
        return likely_slip(given, right, self.unit).partition(" A bare")[0]

    def _judge(self, value: Any) -> Verdict:
        if not callable(value):
            raise Unreadable("Hand in the function itself: its name, with no brackets and no quotes.")
        for number, arguments in enumerate(self._trials):
            call = f"With the arguments ({', '.join(map(_brief, arguments))})"
            try:
                with warnings.catch_warnings(), time_limit(value, _SECONDS_A_TRIAL):
                    warnings.simplefilter("ignore")
                    got = value(*copy.deepcopy(arguments))
            except TooSlow:
                advice = "Does a loop never end? If it is only slow, work on whole arrays."
                return Verdict(
                    False, f"{call} your function was stopped after {_SECONDS_A_TRIAL} s. {advice}"
                )
            except NotImplementedError:
                return NOT_WRITTEN
            except (Exception, SystemExit) as error:
                advice = _CARET if isinstance(error, TypeError) and re.search(r"\^|_xor", str(error)) else ""
                return Verdict(False, f"{call} your function raised {type(error).__name__}: {error}{advice}")
            if is_blank(got):
                return Verdict(False, f"{call} your function returns nothing.") if number else NOT_WRITTEN
            if np.asarray(got).dtype.kind not in "iufc":
                return Verdict(False, f"{call} your function returns {type(got).__name__}, not numbers.")
            wanted = self.answer(*arguments)
            if not self._agrees(got, wanted):
                outcome = f"{call} your function gives {_brief(got)}, and should give {_brief(wanted)}."
                return Verdict(False, f"{outcome} {self._cause(got, wanted, arguments)}".strip())
        return Verdict(True, f"Correct: your function passes all {len(self._trials)} trials.")

    def _as_typed(self, value: Any) -> str:
        try:
            return inspect.getsource(value)
        except (OSError, TypeError, SyntaxError):
            return f"function {getattr(value, '__name__', '')}".strip()
