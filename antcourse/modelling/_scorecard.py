"""A design's figures beside the limits of its specification."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from antcourse._types import FloatArray


@dataclass(frozen=True)
class Requirement:
    """One line of a specification: the design's `value`, and its `limit`, both in `unit`.

    `at_least` says which side of the limit passes. `scale` is how much of the unit counts as one point
    of margin, so that unlike lines can be compared. `decimals` is for printing only.
    """

    name: str
    value: float
    limit: float
    unit: str
    at_least: bool
    scale: float = 1.0
    decimals: int = 1

    @property
    def margin(self) -> float:
        """The points to spare: negative if the line is not met."""
        return (self.value - self.limit) / self.scale * (1 if self.at_least else -1)

    @property
    def met(self) -> bool:
        """Whether the value is within the limit, round-off aside."""
        return bool(self.margin >= -1e-9)

    def _cells(self) -> tuple[str, str]:
        value = round(self.value, self.decimals) + 0.0
        side = "at least" if self.at_least else "at most"
        return (
            f"{value:.{self.decimals}f} {self.unit}".rstrip(),
            f"{side} {self.limit:g} {self.unit}".rstrip(),
        )

    def __str__(self) -> str:
        value, limit = self._cells()
        return f"{self.name} is {value}, and must be {limit}"


@dataclass(frozen=True, repr=False)
class Scorecard:
    """Every line of a specification, for one design. It prints as a table, and ``card["gain"]`` is one line.

    >>> card = Scorecard((Requirement("gain", 8.6, 9, "dBi", at_least=True),))
    >>> print(card.passed, card.margins.round(1))
    False [-0.4]
    """

    requirements: tuple[Requirement, ...]

    @property
    def passed(self) -> bool:
        """Whether every line is met."""
        return all(each.met for each in self)

    @property
    def margins(self) -> FloatArray:
        """Each line's points to spare, in order: what an optimiser should raise."""
        return np.array([each.margin for each in self])

    def __iter__(self) -> Iterator[Requirement]:
        return iter(self.requirements)

    def __getitem__(self, name: str) -> Requirement:
        for each in self:
            if each.name == name:
                return each
        raise KeyError(f"no line is called {name!r}; there are {', '.join(repr(each.name) for each in self)}")

    def __repr__(self) -> str:
        rows = [("", "design", "specification", "")]
        rows += [(each.name, *each._cells(), "met" if each.met else "NOT MET") for each in self]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("   ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def band_samples(band: tuple[float, float]) -> FloatArray:
    """Return the bottom, middle and top of a band in hertz, or refuse what is not a band."""
    if np.shape(band) != (2,) or not 0 < band[0] <= band[1] < np.inf:
        raise ValueError(f"band must be (lowest, highest) in hertz, not {band!r}")
    return np.linspace(band[0], band[1], 3)
