"""The geometry cards of a NEC deck, and the numbering of its segments."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from antcourse._checks import require
from antcourse._types import FloatArray
from antcourse.files._errors import FileError
from antcourse.files._nec_cards import Card, blamed_on
from antcourse.files._nec_expressions import UNITS
from antcourse.wires import Gap, Wire
from antcourse.wires._geometry import rotation_matrix
from antcourse.wires._layout import require_size

_MOST_MOVES = 50_000


@dataclass(frozen=True)
class _Path:
    """Straight pieces through `points`, each of `segments` equal segments."""

    card: Card
    tag: int
    points: FloatArray
    radius: float
    segments: int = 1

    @property
    def count(self) -> int:
        return (len(self.points) - 1) * self.segments

    def moved(self, matrix: FloatArray, shift: Sequence[float], tag_step: int) -> "_Path":
        return replace(self, points=self.points @ matrix.T + shift, tag=self.tag and self.tag + tag_step)


class Geometry:
    """The wires that a run of geometry cards makes, numbered as NEC numbers them."""

    def __init__(self, cards: Sequence[Card], max_unknowns: int) -> None:
        self._paths: list[_Path] = []
        self._count, self._limit, self._moves = 0, max_unknowns, 0
        for before, card, after in zip([None, *cards], cards, [*cards[1:], None], strict=False):
            with blamed_on(card):
                if card.name == "GC":
                    self._taper(before, card)
                elif card.name == "GW" and not card.reals[6]:
                    if after is None or after.name != "GC":
                        raise ValueError("its radius is 0 or missing, and no GC card follows to taper it")
                else:
                    getattr(self, f"_{card.name.lower()}")(card)
        self._paths, listed = _without_twins(self._paths)
        self.wires = [_wire(path) for path in self._paths]
        self._is_above_ground = False
        # For each tag: its wires, with None for a repeat; and how many segments come before each.
        self._tagged: dict[int, tuple[list[int | None], list[int]]] = {}
        for path, wire in listed:
            for tag in {0, path.tag}:
                wires, counts = self._tagged.setdefault(tag, ([], [0]))
                wires.append(wire)
                counts.append(counts[-1] + path.count)

    def runs(self, tag: int, first: int, last: int) -> list[tuple[int, range]]:
        """Return each wire's share of the segments `first` to `last` of a tag; 0 for all of them."""
        wires, before = self._numbering(tag)
        first, last = (first, last or first) if first else (1, before[-1])
        if not 1 <= first <= last <= before[-1]:
            asked = f"segment {first}" if first == last else f"segments {first} to {last}"
            raise ValueError(f"there is no {asked}: {f'tag {tag}' if tag else 'the model'} has {before[-1]}")
        found = [
            (wire, range(max(first - 1 - before[n], 0), min(last, before[n + 1]) - before[n]))
            for n in range(bisect_left(before, first) - 1, bisect_left(before, last))
            if (wire := wires[n]) is not None
        ]
        if not found:
            raise ValueError("it names a wire that lies exactly on another, which shorts it")
        return found

    def _numbering(self, tag: int) -> tuple[list[int | None], list[int]]:
        if tag not in self._tagged:
            raise ValueError(f"no wire has the tag {tag}")
        return self._tagged[tag]

    def segment(self, card: Card, tag_field: int, field: int) -> int:
        """Return the segment number in a field, which may be a percentage of the way along its tag."""
        if field not in card.shares:
            return card.integers[field]
        require("a percentage", 100 * card.shares[field], 0 <= card.shares[field] <= 1, "between 0 and 100")
        count = self._numbering(card.integers[tag_field])[1][-1]
        return max(math.ceil(card.shares[field] * count - 1e-9), 1)

    def place(self, card: Card, tag_field: int, field: int) -> tuple[int, int]:
        """Return the wire and its segment, both counted from 0, that two fields of a card name."""
        segment = self.segment(card, tag_field, field)
        require("the segment number", segment, segment > 0, "at least 1")
        ((wire, share),) = self.runs(card.integers[tag_field], segment, segment)
        return wire, share[0]

    def require_above_ground(self) -> None:
        for path in [] if self._is_above_ground else self._paths:
            # As in NEC, an end within a thousandth of a segment is on the ground.
            slack = 1e-3 * np.linalg.norm(path.points[1] - path.points[0]) / path.segments
            if (depth := -path.points[:, 2].min()) > slack:
                message = (
                    f"{path.card.name} card: buried wires are not modelled, and this one goes {depth:.4g} m"
                )
                raise FileError(f"{message} below the ground", path.card.line)
        self._is_above_ground = True

    def gap_on(self, wire: int, segment: int) -> Gap:
        path = self._paths[wire]
        piece, position = divmod(segment, path.segments)
        start, end = path.points[piece : piece + 2]
        return Gap(start + (position + 0.5) / path.segments * (end - start), wire=wire)

    def edges(self, wire: int) -> FloatArray:
        """Return the metres along a wire at which its segments begin and end."""
        path = self._paths[wire]
        lengths = np.linalg.norm(np.diff(path.points, axis=0), axis=1) / path.segments
        return np.append(0, np.cumsum(np.repeat(lengths, path.segments)))

    def _reserve(self, segments: int) -> int:
        self._count += segments
        require_size(self._count, self._limit)
        return segments

    def _segments(self, card: Card) -> int:
        if card.integers[1] < 1:
            raise ValueError(f"a wire must have at least 1 segment, not {card.integers[1]}")
        return self._reserve(card.integers[1])

    def _gw(self, card: Card) -> None:
        ends = np.array(card.reals[:6]).reshape(2, 3)
        self._paths.append(_Path(card, card.integers[0], ends, card.reals[6], self._segments(card)))

    def _taper(self, wire: Card | None, card: Card) -> None:
        if wire is None or wire.name != "GW" or wire.reals[6]:
            raise ValueError("it must follow a GW card whose radius is 0")
        if card.integers[0]:
            raise ValueError("it is in NEC-4's layout, which is not supported; field 1 must be 0")
        ratio, first, last = card.reals[:3]
        if min(ratio, first, last) <= 0:
            raise ValueError(
                f"the length ratio and both radii must be above 0, not {ratio:g}, {first:g}, {last:g}"
            )
        count, (start, end) = self._segments(wire), np.array(wire.reals[:6]).reshape(2, 3)
        growth = np.log(ratio) * np.arange(count)
        edges = np.append(0, np.cumsum(np.exp(growth - growth.max())))
        points = start + (edges / edges[-1])[:, None] * (end - start)
        for n, radius in enumerate(np.geomspace(first, last, count)):
            self._paths.append(_Path(wire, wire.integers[0], points[n : n + 2], float(radius)))

    def _ga(self, card: Card) -> None:
        size, first_deg, last_deg, radius = card.reals[:4]
        require("the arc", last_deg - first_deg, abs(last_deg - first_deg) <= 360.00001, "at most 360°")
        angles = np.radians(np.linspace(first_deg, last_deg, self._segments(card) + 1))
        points = size * np.column_stack([np.cos(angles), 0 * angles, np.sin(angles)])
        self._paths.append(_Path(card, card.integers[0], points, radius))

    def _gh(self, card: Card) -> None:
        spacing, length, x_first, y_first, x_last, y_last, radius = card.reals
        if not spacing or not length:
            raise ValueError("a helix needs a spacing between its turns and a length, and one is 0")
        if x_last == x_first:
            y_first = y_last = y_first or x_first
        climbed = np.linspace(0, 1, self._segments(card) + 1)
        angles = 2 * np.pi * climbed * abs(length) / spacing
        x = (x_first + (x_last - x_first) * climbed) * np.cos(angles)
        y = (y_first + ((y_last or x_last) - y_first) * climbed) * np.sin(angles)
        across = (x, y) if length > 0 else (y, x)  # a negative length makes it left-handed
        self._paths.append(
            _Path(card, card.integers[0], np.column_stack([*across, abs(length) * climbed]), radius)
        )

    def _copy(
        self, paths: list[_Path], copies: int, matrix: FloatArray, shift: Sequence[float], tag_step: int
    ) -> None:
        if not paths:
            raise ValueError("there is no wire yet to copy")
        self._reserve(copies * sum(path.count for path in paths))
        for _ in range(copies):
            paths = [path.moved(matrix, shift, tag_step) for path in paths]
            self._paths += paths

    def _gm(self, card: Card) -> None:
        (tag_step, copies), shift, tag = card.integers, card.reals[3:6], card.reals[6]
        require("the number of copies", copies, copies >= 0, "at least 0")
        about_x, about_y, about_z = map(rotation_matrix, np.eye(3), np.radians(card.reals[:3]))
        tags = [path.tag for path in self._paths]
        # Some programs read 2.005 as the tags from 2 to 5.
        first_tag, last_tag = divmod(round(1000 * tag), 1000)
        for each in {first_tag, last_tag} - {0, *tags}:
            raise ValueError(f"no wire has the tag {each}")
        first = tags.index(first_tag) if first_tag else 0
        chosen = slice(first, len(tags) - tags[::-1].index(last_tag) if last_tag else None)
        matrix = about_z @ about_y @ about_x
        self._count_moves()
        if copies:
            self._copy(self._paths[chosen], copies, matrix, shift, tag_step)
        else:
            self._paths[chosen] = [path.moved(matrix, shift, tag_step) for path in self._paths[chosen]]

    def _count_moves(self) -> None:
        self._moves += len(self._paths)
        if self._moves > _MOST_MOVES:
            raise ValueError(
                f"the GM and GS cards of a deck may pass over at most {_MOST_MOVES:,} wires in all"
            )

    def _gr(self, card: Card) -> None:
        tag_step, count = card.integers
        require("the number of occurrences", count, count >= 1, "at least 1")
        self._copy(
            self._paths[:], count - 1, rotation_matrix((0, 0, 1), 2 * np.pi / count), (0, 0, 0), tag_step
        )

    def _gx(self, card: Card) -> None:
        tag_step, planes = card.integers
        if f"{planes:03}".strip("01") or planes > 111:
            raise ValueError(f"field 2 must be three digits, each 0 or 1, not {planes}")
        for axis in (2, 1, 0):
            if f"{planes:03}"[axis] == "1":
                self._copy(self._paths[:], 1, np.diag(1.0 - 2 * np.eye(3)[axis]), (0, 0, 0), tag_step)
                tag_step *= 2

    def _gs(self, card: Card) -> None:
        (first, last), scale = card.integers, card.reals[0]
        if not scale and not last:  # some versions of NEC have codes for feet and inches
            scale = {1: UNITS["ft"], 2: UNITS["in"]}.get(first, 0)
        require("the scale", scale, scale > 0, "greater than 0")
        self._count_moves()
        self._paths = [
            replace(path, points=path.points * scale, radius=path.radius * scale)
            if not 0 < first <= last or first <= path.tag <= last
            else path
            for path in self._paths
        ]


def _without_twins(paths: list[_Path]) -> tuple[list[_Path], list[tuple[_Path, int | None]]]:
    """Return the paths less any that repeats another, as the edges of a copied grid do; and where each went."""
    kept: dict[tuple[int, bytes], _Path] = {}
    listed: list[tuple[_Path, int | None]] = []
    size = max((abs(path.points).max() for path in paths), default=0) or 1
    has_warned = False
    for path in paths:
        rounded = np.round(path.points / size, 7) + 0
        first = kept.setdefault((path.segments, min(rounded.tobytes(), rounded[::-1].tobytes())), path)
        listed.append((path, len(kept) - 1 if first is path else None))
        if first is not path and not has_warned:
            path.card.warn(
                f"a wire lies exactly on that of line {first.card.line}; such repeats are left out"
            )
            has_warned = True
    return list(kept.values()), listed


def _wire(path: _Path) -> Wire:
    name = f"the wire of line {path.card.line}" + (f" (tag {path.tag})" if path.tag else "")
    with blamed_on(path.card):
        if not (abs(path.points).max() < 1e9 and 1e-12 < abs(path.radius) < 1e9) and path.radius > 0:
            raise ValueError(
                "its size is out of range: coordinates must be under 1e9 m, and the radius over 1e-12 m"
            )
        return Wire(*path.points, radius=path.radius, segments=path.segments, name=name)
