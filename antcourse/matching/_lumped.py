"""L, T and Π networks of coils and capacitors (lesson 6.4)."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import phasor, positive, single
from antcourse._types import FloatArray
from antcourse.matching._loads import to_be_matched
from antcourse.matching._network import Network, Series, Shunt
from antcourse.matching._parts import Capacitor, Inductor, part_with_reactance

NEGLIGIBLE = 1e-9

# Each step is a normalised series reactance or shunt susceptance, from the source to the load.
Steps = list[tuple[type[Series] | type[Shunt], float]]


def is_matched(load: complex, z0: float) -> bool:
    return abs(load - z0) <= NEGLIGIBLE * z0


def _root(square: float) -> float | None:
    """Return a square root, taking round-off about zero for zero; None if it is not real."""
    return None if square < -1e-13 else math.sqrt(square) if square > 1e-13 else 0.0


def _built(solutions: Iterable[Steps], frequency: float, z0: float) -> list[Network]:
    """Return each different solution once, without its parts that do nothing; the simplest and low-pass first."""
    distinct: list[Steps] = []
    for steps in solutions:
        kept: Steps = []
        for kind, size in steps:
            if kept and kept[-1][0] is kind:  # the part between them has gone
                size += kept.pop()[1]
            if abs(size) > NEGLIGIBLE:
                kept.append((kind, size))
        if not any(_are_alike(kept, other) for other in distinct):
            distinct.append(kept)
    distinct.sort(
        key=lambda steps: (
            len(steps),
            [size < 0 for _, size in steps].count(True) % max(len(steps), 1),
            steps[:1] and steps[0][1] < 0,
        )
    )
    return [
        Network(
            kind(part_with_reactance(size * z0 if kind is Series else -z0 / size, frequency))
            for kind, size in steps
        )
        for steps in distinct
    ]


def _are_alike(one: Steps, other: Steps) -> bool:
    return len(one) == len(other) and all(
        a[0] is b[0] and math.isclose(a[1], b[1], rel_tol=1e-7) for a, b in zip(one, other, strict=True)
    )


def l_networks(load: Any, frequency: float, z0: float = 50) -> list[Network]:
    """Return every network of two reactive parts, or of fewer, that matches a load to `z0` ohms.

    `load` is a number of ohms or an antenna. There are two or four, the two-coil and two-capacitor forms among
    them. One part stands alone where it is enough, and a matched load gives one empty network.

    >>> l_networks(300, 458e6)
    [Network(series 38.9 nH, shunt 2.59 pF), Network(series 3.11 pF, shunt 46.6 nH)]
    """
    z, frequency, z0 = to_be_matched(load, frequency, z0)
    if is_matched(z, z0):
        return [Network()]
    solutions: list[Steps] = []
    # The two layouts are duals: swap impedance for admittance, and series for shunt.
    for w, beside_load, beside_source in ((z0 / z, Shunt, Series), (z / z0, Series, Shunt)):
        if (q := _root(1 / w.real - 1)) is not None:
            solutions += [
                [(beside_source, sign * q), (beside_load, sign * q * w.real - w.imag)] for sign in (1, -1)
            ]
    return _built(solutions, frequency, z0)


def _three_parts(load: Any, frequency: float, q: float, z0: float, outer: Any, inner: Any) -> list[Network]:
    z, frequency, z0 = to_be_matched(load, frequency, z0)
    q = single("q", positive("q", q))
    if is_matched(z, z0):
        return [Network()]
    w = z / z0 if outer is Series else z0 / z
    least = math.sqrt(max(w.real, 1 / w.real) - 1)
    if q < least * (1 - 1e-9):
        raise ValueError(
            f"q must be at least {least:.4g}, not {q:g}: that is the Q of the L network between these two "
            "resistances, and a third part can only raise it"
        )
    virtual = min(w.real, 1) * (1 + q**2)
    source_q, load_q = (_root(max(virtual / end - 1, 0)) or 0.0 for end in (1, w.real))
    solutions = [
        [
            (outer, a * source_q),
            (inner, (a * source_q + b * load_q) / virtual),
            (outer, b * load_q * w.real - w.imag),
        ]
        for a in (1, -1)
        for b in (1, -1)
    ]
    # Where the middle part cancels, the T or Π has no Q left to speak of.
    return _built([steps for steps in solutions if abs(steps[1][1]) * virtual > NEGLIGIBLE], frequency, z0)


def t_networks(load: Any, frequency: float, q: float, z0: float = 50) -> list[Network]:
    """Return every series, shunt, series match in which the sharper of its two L sections has this `q`.

    The part next to the load absorbs the load's reactance. A matched load gives one empty network.
    """
    return _three_parts(load, frequency, q, z0, Series, Shunt)


def pi_networks(load: Any, frequency: float, q: float, z0: float = 50) -> list[Network]:
    """Return every shunt, series, shunt match in which the sharper of its two L sections has this `q`.

    The part next to the load absorbs the load's susceptance. A matched load gives one empty network.
    """
    return _three_parts(load, frequency, q, z0, Shunt, Series)


def l_section_q(first: ArrayLike, second: ArrayLike) -> FloatArray:
    """Return √(RH/RL − 1), the Q of an L network between two resistances in ohms."""
    step = positive("first", first) / positive("second", second)
    return np.sqrt(np.maximum(step, 1 / step) - 1)


def parallel_equivalent(impedance: ArrayLike) -> tuple[FloatArray, FloatArray]:
    """Return the resistance and the reactance that have this impedance in parallel; either may be infinite."""
    z = phasor("impedance", impedance)
    positive("the size of impedance", abs(z))
    with np.errstate(divide="ignore"):
        return abs(z) ** 2 / z.real, abs(z) ** 2 / z.imag


def filter_form(network: Network) -> str:
    """Return "low-pass", "high-pass" or "mixed" for a network of coils and capacitors.

    >>> [filter_form(each) for each in l_networks(300, 458e6)]
    ['low-pass', 'high-pass']
    """
    lumped = [
        each
        for each in network
        if isinstance(each, Series | Shunt) and isinstance(each.part, Inductor | Capacitor)
    ]
    passes_low = {isinstance(each, Series) == isinstance(each.part, Inductor) for each in lumped}
    return (
        "mixed"
        if len(passes_low) != 1 or len(lumped) < len(network)
        else "low-pass"
        if passes_low.pop()
        else "high-pass"
    )
