"""An exercise whose answer is a real or a complex number."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from antcourse._results import with_unit
from antcourse.exercises._exercise import Exercise, Verdict
from antcourse.exercises._slips import likely_slip
from antcourse.exercises._typed import read_quantity, rescaling
from antcourse.exercises._typed_units import is_decibels

# Enough for three-figure hand work with c = 3×10⁸ m/s and η₀ = 120π Ω.
_RELATIVE = 0.015
_DECIBELS = 0.1


class Number(Exercise):
    """Asks for one number in `unit`, which the statement must name.

    Parameters
    ----------
    traps
        This exercise's own slips: (the number that the slip gives, what to say in plain text).
    tolerance
        In `unit`, in place of the usual 1.5 % or 0.1 dB.
    period
        Answers that differ by this are the same: 360 for a phase in degrees.
    """

    def __init__(
        self,
        statement: str,
        *,
        answer: Any,
        unit: str,
        hint: str,
        solution: str,
        traps: Sequence[tuple[Any, str]] = (),
        tolerance: float | None = None,
        period: float | None = None,
    ) -> None:
        super().__init__(statement, hint, solution)
        self.answer = complex(answer) if np.iscomplexobj(answer) else float(answer)
        self.unit, self._traps, self._tolerance, self._period = unit, traps, tolerance, period

    def _matches(self, given: complex, target: complex) -> bool:
        error = given - target
        if self._period:
            error = complex((error.real + self._period / 2) % self._period - self._period / 2, error.imag)
        if self._tolerance is not None:
            return abs(error) <= self._tolerance * (1 + 1e-9)
        if is_decibels(self.unit):
            return abs(error) <= _DECIBELS + 1e-9 or given == float(f"{target.real:.3g}")
        if given == complex(float(f"{target.real:.2g}"), float(f"{target.imag:.2g}")):
            return True
        # A small resistance beside a huge reactance must still be about right.
        parts = zip((error.real, error.imag), (target.real, target.imag), strict=True)
        each_is_near = all(abs(off) <= 0.1 * abs(part) + 1e-3 * abs(target) for off, part in parts)
        return abs(error) <= _RELATIVE * abs(target) and each_is_near

    def _read(self, value: Any) -> complex:
        given = read_quantity(value, self.unit) * rescaling(value, self.unit, self.statement)
        return complex(float(f"{given.real:.12g}"), float(f"{given.imag:.12g}"))  # the unit's round-off

    def _cause(self, given: complex) -> str:
        # With some numbers two slips give the same result, and either may be the one.
        if causes := [text for result, text in self._traps if self._matches(given, complex(result))]:
            return "\nOr else: ".join(dict.fromkeys(causes))
        for turn in (0, -self._period, self._period) if self._period else (0,):
            if explanation := likely_slip(given + turn, complex(self.answer), self.unit):
                return explanation
        return ""

    def _judge(self, value: Any) -> Verdict:
        given = self._read(value)
        if self._matches(given, complex(self.answer)):
            return Verdict(True, f"Correct: {with_unit(self.answer, self.unit)}.")
        if cause := self._cause(given):
            return Verdict(False, cause)
        if given.imag and not complex(self.answer).imag:
            return Verdict(False, "The answer is a real number, and that has an imaginary part.")
        read_as = with_unit(given if given.imag else given.real, self.unit)
        if abs(given - self.answer) <= (0.5 if is_decibels(self.unit) else 0.04 * abs(self.answer)):
            return Verdict(False, f"{read_as} is close, but not close enough. Carry more figures through.")
        return Verdict(False, f"{read_as} is not it. Check your steps, or take the hint.")

    def _trap(self, value: str) -> str:
        try:
            return self._cause(self._read(value)).partition("\n")[0]
        except (ValueError, ArithmeticError):
            return ""

    def _as_typed(self, value: Any) -> str:
        return str(value.item() if isinstance(value, np.ndarray) and value.size == 1 else value)
