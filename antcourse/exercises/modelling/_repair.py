"""An exercise that shows a broken NEC deck, and takes the one card that mends it."""

import warnings
from collections.abc import Mapping
from typing import Any

from antcourse import files
from antcourse._results import figures
from antcourse.exercises._exercise import Exercise, Unreadable, Verdict

_MOST_UNKNOWNS, _LONGEST_CARD = 200, 200


def _solved(cards: list[str]) -> tuple[complex, list[str]]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        deck = files.parse_nec("\n".join(cards), max_unknowns=_MOST_UNKNOWNS)
        frequency = deck.frequencies[0]
        return complex(deck.antenna.impedance(frequency)), deck.antenna.doubts(frequency)


def _key(card: str) -> tuple[str, ...]:
    """A card replaces the one of its kind; a wire, the one with its tag."""
    name = card[:2].upper()
    return (name, *card[2:].replace(",", " ").split()[: name == "GW"])


class Repair(Exercise):
    """Accepts any card that gives the impedance that `answer` gives, within `tolerance` of it, without a warning.

    `traps` gives likely wrong cards, and what to say of any card that has the same effect.
    """

    def __init__(
        self,
        story: str,
        *,
        deck: list[str],
        answer: str,
        hint: str,
        why: str,
        tolerance: float = 0.05,
        traps: Mapping[str, str] | None = None,
    ) -> None:
        self._tolerance, self._traps = tolerance, traps or {}
        self._deck, self.answer, self.fields = deck, answer, {"answer": ""}
        listing, self._wanted = "\n".join(deck), _solved(self._with(answer))[0]
        super().__init__(
            f"{story} The solver reports {figures(_solved(deck)[0], 3)} Ω.\n\n```text\n{listing}\n```\n\n"
            "One card is wrong. Type it as it should be.",
            hint,
            f"{why} With `{answer}` the feed sees {figures(self._wanted, 3)} Ω.",
        )

    def _with(self, card: str) -> list[str]:
        return [card if _key(each) == _key(card) else each for each in self._deck]

    def _near(self, impedance: complex, target: complex) -> bool:
        return abs(impedance - target) <= self._tolerance * abs(target)

    def _cause(self, impedance: complex) -> str:
        slips = self._traps.items()
        return next((why for card, why in slips if self._near(impedance, _solved(self._with(card))[0])), "")

    def _judge(self, value: Any) -> Verdict:
        card = value.strip().strip("`") if isinstance(value, str) else ""
        if "\n" in card or len(card) > _LONGEST_CARD or _key(card) not in map(_key, self._deck):
            raise Unreadable(
                "Type one whole card of this deck, starting with its two letters, and keep a wire's tag."
            )
        try:
            impedance, doubts = _solved(self._with(card))
        except ValueError as error:
            return Verdict(False, f"With that card the deck does not run: {error}.")
        found = f"the feed sees {figures(impedance, 3)} Ω"
        if doubts:
            return Verdict(False, f"With that card {found}, and the solver warns that {doubts[0]}.")
        if not self._near(impedance, self._wanted):
            message = (
                f"With that card {found}, which is not yet the antenna described. {self._cause(impedance)}"
            )
            return Verdict(False, message.rstrip())
        return Verdict(True, f"Correct: now {found}.")
