"""A concept question with one right option."""

import re
from collections.abc import Mapping
from string import ascii_uppercase
from typing import Any

from antcourse.exercises._draw import Draw
from antcourse.exercises._exercise import Exercise, Unreadable, Verdict


class Choice(Exercise):
    """Asks for a letter. The seed shuffles the options.

    Parameters
    ----------
    right
        The right option in Markdown, and why it is right in plain text.
    wrong
        {option: why it is wrong}, likewise.
    """

    def __init__(
        self, statement: str, *, right: tuple[str, str], wrong: Mapping[str, str], hint: str
    ) -> None:
        super().__init__(statement, hint, solution="")
        self._right, self._reasons = right[0], {right[0]: right[1], **wrong}
        self.options: dict[str, str] = {}

    def _finish(self, draw: Draw) -> None:
        self.options = dict(zip(ascii_uppercase, draw.shuffled(list(self._reasons)), strict=False))
        self.answer = next(letter for letter, option in self.options.items() if option == self._right)
        self.statement += "\n\n" + "\n".join(
            f"- **{letter}.** {text}" for letter, text in self.options.items()
        )
        self.solution = f"**{self.answer}.** {self._reasons[self._right]}\n\n" + "\n".join(
            f"- Not {letter}: {self._reasons[option]}"
            for letter, option in self.options.items()
            if letter != self.answer
        )

    def _chosen(self, value: Any) -> str | None:
        text = value.strip() if isinstance(value, str) else ""
        letter = re.fullmatch(r"\(?([A-Za-z])[.)]?", text)
        spelt_out = {option.casefold(): option for option in self._reasons}
        return self.options.get(letter[1].upper()) if letter else spelt_out.get(text.casefold())

    def _trap(self, value: str) -> str:
        option = self._chosen(value)
        return f"Chose “{option}”" if option else ""

    def _judge(self, value: Any) -> Verdict:
        option = self._chosen(value)
        if option is None:
            raise Unreadable(f"Answer with one of the letters {', '.join(self.options)}.")
        correct = option == self._right
        return Verdict(correct, f"{'Correct.' if correct else 'No.'} {self._reasons[option]}")
