"""Places where NEC-2 itself goes wrong, so that a deck's author saw other figures than this solver gives."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from antcourse.wires import Gap, Model, Wire

_RADIUS_STEP, _LENGTH_STEP, _MOST_WIRES = 1.1, 2.5, 5
_CONSEQUENCE = "NEC-2 is known to err there, so a design tuned with it may be off tune here"


def doubts(model: Model) -> Iterator[str]:
    """Yield the first step in radius, and the first source beside an unlike segment or a sharp corner."""
    size = max(abs(wire.points).max() for wire in model.wires)
    joints: dict[bytes, list[tuple[Wire, np.ndarray]]] = defaultdict(list)
    for wire in model.wires:
        for end, next_point in (wire.points[:2], wire.points[:-3:-1]):
            joints[(np.round(end / size, 6) + 0).tobytes()].append(
                (wire, (next_point - end) / (wire.segments or 1))
            )
    for met in joints.values():
        thin, thick = (pick((wire for wire, _ in met), key=lambda wire: wire.radius) for pick in (min, max))
        if thick.radius > _RADIUS_STEP * thin.radius:
            yield f"the radius steps by a factor of {thick.radius / thin.radius:.2g} at {thick.name}: {_CONSEQUENCE}"
            break
    for source in model.sources[:100]:
        gap = getattr(source, "at", None)
        if isinstance(gap, Gap) and gap.wire is not None:
            wire = model.wires[gap.wire]
            for end in wire.points[[0, -1]]:
                steps = [step for _, step in joints[(np.round(end / size, 6) + 0).tobytes()]]
                is_beside = np.linalg.norm(end - gap.position) < 0.6 * wire.length / (wire.segments or 1)
                if is_beside and (fault := _fault(steps)):
                    yield f"the source on {wire.name} is beside {fault}: {_CONSEQUENCE}"
                    return


def _fault(steps: Sequence[np.ndarray]) -> str:
    """Say what is wrong with a joint, given each segment that leaves it."""
    lengths = np.linalg.norm(steps, axis=1)
    if len(steps) > _MOST_WIRES:
        return f"a junction of {len(steps)} wires"
    if lengths.max() > _LENGTH_STEP * lengths.min():
        return f"a segment that differs in length by a factor of {lengths.max() / lengths.min():.2g}"
    return "a sharp corner" if len(steps) == 2 and steps[0] @ steps[1] > 0.1 * lengths.prod() else ""
