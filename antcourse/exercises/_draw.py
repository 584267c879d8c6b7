"""The random numbers of an exercise.

They come from SHA-256 and not from NumPy or `random`, whose streams may change between releases:
a stored attempt means something only while its seed still gives the same question.
"""

import hashlib
from collections.abc import Sequence
from decimal import Decimal
from typing import TypeVar

Option = TypeVar("Option")


class Draw:
    """Draws the numbers of one exercise for one seed. Never reorder a released exercise's draws."""

    def __init__(self, id: str, seed: int) -> None:
        self._name = f"{id}:{seed}"
        # (how many options, which one) for each draw so far. Seeds that agree in these give one question.
        self._picks: list[tuple[int, int]] = []

    def _pick(self, count: int) -> int:
        digest = hashlib.sha256(f"{self._name}:{len(self._picks) + 1}".encode()).digest()
        index = int.from_bytes(digest[:8], "big") % count
        self._picks.append((count, index))
        return index

    def choice(self, options: Sequence[Option]) -> Option:
        """Return one of the options."""
        return options[self._pick(len(options))]

    def number(self, low: float, high: float, step: float = 1) -> float:
        """Return one of low, low + step, … high, free of round-off so that it prints as it is."""
        steps = self.choice(range(round((high - low) / step) + 1))
        return float(f"{Decimal(str(low)) + steps * Decimal(str(step)):.10g}")

    def shuffled(self, options: Sequence[Option]) -> list[Option]:
        """Return the options in a drawn order."""
        left = list(options)
        return [left.pop(self.choice(range(len(left)))) for _ in options]
