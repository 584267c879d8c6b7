"""The loads of an LD card."""

import itertools
import math
from typing import Any

from antcourse._checks import require
from antcourse.files._nec_cards import Card
from antcourse.files._nec_geometry import Geometry
from antcourse.units import MU_0
from antcourse.wires import DistributedLoad, Load

_USUAL_COIL_Q = 100  # 4nec2's, for a trap that states none


def loads(card: Card, geometry: Geometry, frequency: float) -> list[Load | DistributedLoad]:
    """Return the card's loads. A trap's loss is fixed at `frequency`, unless the card gives another."""
    (kind, tag, _, _), (r, second, c, megahertz) = card.integers, card.reals[:4]
    if kind not in range(8):
        raise ValueError(f"type {kind} is not supported; types 0 to 7 are")
    runs = geometry.runs(tag, geometry.segment(card, 1, 2), geometry.segment(card, 1, 3))
    if kind == 7:
        return _insulation(card, geometry, runs)
    if kind == 6:
        require("a trap's inductance", second, second > 0, "greater than 0")
        require("a trap's Q", r, r >= 0, "greater than 0")
        r = (r or _USUAL_COIL_Q) * 2 * math.pi * (1e6 * max(megahertz, 0) or frequency) * second
    parts: dict[str, Any] = {
        "resistance": r or None,
        "reactance" if kind == 4 else "inductance": second or None,
        "parallel": kind in (1, 3, 6),
    }
    if kind in (0, 1, 4, 6):
        parts["capacitance"] = c if c and kind != 4 else None
        return [Load(geometry.gap_on(wire, n), **parts) for wire, share in runs for n in share]
    found: list[Load | DistributedLoad] = []
    for wire, share in runs:
        edges = geometry.edges(wire)[share.start : share.stop + 1]
        if kind == 5:
            found.append(DistributedLoad(wire, edges[0], edges[-1], conductivity=r))
        elif not c:
            found.append(DistributedLoad(wire, edges[0], edges[-1], **parts))
        else:  # NEC puts a capacitor of C·Δ in each segment, so a metre of them has C·Δ²
            found += [
                DistributedLoad(wire, start, stop, capacitance=c * (stop - start) ** 2, **parts)
                for start, stop in itertools.pairwise(edges)
            ]
    return found


def _insulation(
    card: Card, geometry: Geometry, runs: list[tuple[int, range]]
) -> list[Load | DistributedLoad]:
    """Return the inductance that slows the wave as a sleeve does, by Cebik's rule, which 4nec2 uses."""
    permittivity, outer = card.reals[:2]
    require("the insulation's permittivity", permittivity, permittivity >= 1, "at least 1")
    found: list[Load | DistributedLoad] = []
    for wire, share in runs:
        ratio, edges = outer / geometry.wires[wire].radius, geometry.edges(wire)
        if ratio > 1:
            static = MU_0 / (2 * math.pi) * (1 - 1 / permittivity) * math.log(ratio)
            henries = static * (permittivity * ratio) ** (1 / 12)
            found.append(DistributedLoad(wire, edges[share.start], edges[share.stop], inductance=henries))
    if len(found) < len(runs):
        card.warn(
            f"the insulation's radius of {outer:g} m is no more than the wire's own, so that wire is left "
            "bare; the field is the outer radius in metres, not the thickness"
        )
    return found
