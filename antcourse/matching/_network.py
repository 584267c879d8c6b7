"""A ladder of parts and lines between a source and a load."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, phasor, positive, require, single
from antcourse._results import Result, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.dipoles import Band, matched_band
from antcourse.matching._lines import AnyLine, Stub, chain_matrix
from antcourse.matching._loads import load_impedance, load_state, ratio
from antcourse.matching._parameters import references, s_from_abcd
from antcourse.matching._parts import Capacitor, Inductor, Resistor, from_stock, stock_value, with_q
from antcourse.pattern import Pattern
from antcourse.units import power_to_db, reflection_coefficient

Part = Resistor | Inductor | Capacitor | Stub

_NEARLY_OPEN = 1e30  # ohms; with its reciprocal it keeps a chain matrix finite


@dataclass(frozen=True)
class _Placed:
    part: Part

    def __post_init__(self) -> None:
        if not isinstance(self.part, Part):
            raise ValueError(
                f"part must be a Resistor, an Inductor, a Capacitor or a Stub, not {self.part!r}"
            )

    def _ohms(self, frequency: ArrayLike) -> ComplexArray:
        z = self.part.impedance(frequency)
        return np.where(np.isinf(z), _NEARLY_OPEN, np.where(z == 0, 1 / _NEARLY_OPEN, z))

    def __str__(self) -> str:
        return f"{type(self).__name__.lower()} {self.part}"


class Series(_Placed):
    """A part in the path from source to load."""

    def abcd(self, frequency: ArrayLike, share: ArrayLike = 1.0) -> ComplexArray:
        """Return the chain matrix of its impedance, or of a `share` of it."""
        return chain_matrix(1, self._ohms(frequency) * np.asarray(share), 0, 1)


class Shunt(_Placed):
    """A part across the path."""

    def abcd(self, frequency: ArrayLike, share: ArrayLike = 1.0) -> ComplexArray:
        """Return the chain matrix of its admittance, or of a `share` of it."""
        return chain_matrix(1, 0, np.asarray(share) / self._ohms(frequency), 1)


Element = Series | Shunt | AnyLine


@dataclass(frozen=True, repr=False)
class PowerFlow(Result):
    """Where a source's available power goes. `heat` has a last axis for the elements, from the source end."""

    reflected: FloatArray = measured_in("W")
    heat: FloatArray = measured_in("W")
    delivered: FloatArray = measured_in("W")


@dataclass(frozen=True, init=False, repr=False)
class Network:
    """Elements in a row, from the source to the load: each a `Series`, a `Shunt` or a line.

    It keeps its parts when the frequency changes. Wherever a method takes a `load`, that is a number of
    ohms or any antenna with one feed. ``first + second`` joins two networks.

    >>> network = Network([Series(Inductor(38.85e-9)), Shunt(Capacitor(2.59e-12))])
    >>> network
    Network(series 38.9 nH, shunt 2.59 pF)
    >>> print(f"{abs(network.input_impedance(300, 458e6)):.1f} Ω")
    50.0 Ω
    """

    elements: tuple[Element, ...]

    def __init__(self, elements: Iterable[Element] = ()) -> None:
        vars(self)["elements"] = tuple(elements) if isinstance(elements, Iterable) else (elements,)
        for element in self.elements:
            if not isinstance(element, Element):
                raise ValueError(f"elements must each be a Series, a Shunt or a line, not {element!r}")

    def __len__(self) -> int:
        return len(self.elements)

    def __iter__(self) -> Iterator[Element]:
        return iter(self.elements)

    def __add__(self, other: "Network") -> "Network":
        return Network(self.elements + Network(other).elements)

    def __repr__(self) -> str:
        names = [f"line ({each})" if isinstance(each, AnyLine) else str(each) for each in self.elements]
        return f"Network({', '.join(names)})"

    def reversed(self) -> "Network":
        """Return it as seen from its other end."""
        return Network(self.elements[::-1])

    def with_q(self, inductor_q: float | None = None, capacitor_q: float | None = None) -> "Network":
        """Return it built from coils and capacitors of these Qs; None is lossless."""
        return self._with_parts(lambda part: with_q(part, inductor_q, capacitor_q))

    def with_stock_values(self, series: str = "E24") -> "Network":
        """Return it with each resistor, coil and capacitor at the nearest value of an E series."""
        stock_value(1, series)
        return self._with_parts(lambda part: from_stock(part, series))

    def abcd(self, frequency: ArrayLike) -> ComplexArray:
        """Return its chain matrix, on two last axes."""
        nothing = chain_matrix(1, 0 * positive("frequency", frequency), 0, 1)
        return reduce(np.matmul, (each.abcd(frequency) for each in self.elements), nothing)

    def s_parameters(self, frequency: ArrayLike, z0: ArrayLike = 50.0) -> ComplexArray:
        """Return its S matrix, on two last axes. `z0` is one reference in ohms, or a pair with the source's first."""
        s = s_from_abcd(self.abcd(frequency), z0)
        s[..., 0, 1] = s[..., 1, 0]  # exact for these parts, where AD − BC can lose every digit
        return s

    def input_impedance(self, load: Any, frequency: ArrayLike) -> ComplexArray:
        """Return the ohms that the source sees."""
        return ratio(self._states(load, frequency)[0])

    def reflection(self, load: Any, frequency: ArrayLike, z0: float = 50.0) -> ComplexArray:
        """Return the reflection coefficient that a source of `z0` ohms sees."""
        return reflection_coefficient(self.input_impedance(load, frequency), z0)

    def matched_band(
        self, load: Any, frequency: float, *, vswr: float = 2.0, z0: float = 50.0
    ) -> Band | None:
        """Return the band about `frequency` in which the VSWR stays within `vswr`, or None if it is higher there."""
        return matched_band(self.terminated(load), frequency, vswr=vswr, z0=z0)

    def powers(
        self, load: Any, frequency: ArrayLike, *, z0: complex = 50.0, available: ArrayLike = 1.0
    ) -> PowerFlow:
        """Return what becomes of the `available` watts of a source whose impedance is `z0` ohms."""
        source, states = phasor("z0", z0), np.array(self._states(load, frequency))
        emf = states[0, ..., 0] + source * states[0, ..., 1]
        offered = positive("available", available)
        passing = (
            (states[..., 0] * states[..., 1].conj()).real * 4 * positive("z0", source.real) / abs(emf) ** 2
        )
        heat = -np.diff(passing, axis=0)
        heat = np.moveaxis(np.where(abs(heat) > 1e-13, heat, 0), 0, -1)  # no round-off in a lossless part
        return PowerFlow(
            offered * np.maximum(1 - passing[0], 0), offered[..., None] * heat, offered * passing[-1]
        )

    def transducer_loss_db(self, load: Any, frequency: ArrayLike, z0: complex = 50.0) -> FloatArray:
        """Return the source's available power over the power in the load."""
        return 0 - power_to_db(np.maximum(self.powers(load, frequency, z0=z0).delivered, 0))

    def insertion_loss_db(self, load: Any, frequency: ArrayLike, z0: complex = 50.0) -> FloatArray:
        """Return the load's power without the network over that with it. It is negative if the network helps."""
        ohms = load_impedance(load, frequency)
        require(
            "load",
            ohms.real,
            (ohms.real > 0) & np.isfinite(ohms),
            "able to take power, with a positive resistance",
        )
        return self.transducer_loss_db(ohms, frequency, z0) - Network().transducer_loss_db(
            ohms, frequency, z0
        )

    def trace(self, load: Any, frequency: float, z0: float = 50.0) -> list[ComplexArray]:
        """Return the path of Γ as each element grows from nothing, starting with the one next to the load."""
        states, paths = self._states(load, single("frequency", positive("frequency", frequency))), []
        for element, before in zip(self.elements[::-1], states[::-1], strict=False):
            if isinstance(element, AnyLine):
                turns = element.length / float(element.wavelength(frequency))
                shares = np.linspace(0, 1, min(60 + int(240 * turns), 5000))
            else:
                shares = _even_on_the_chart(element, before, frequency, z0)
            paths.append(reflection_coefficient(ratio(element.abcd(frequency, shares) @ before), z0))
        return paths

    def terminated(self, load: Any) -> "Terminated":
        """Return the network with a load on it: an antenna itself, if the load is one."""
        return Terminated(self, load)

    def to_skrf(self, frequencies: ArrayLike, z0: ArrayLike = 50.0) -> Any:
        """Return it as a two-port `skrf.Network`, at rising frequencies in hertz."""
        sweep = np.atleast_1d(positive("frequencies", frequencies))
        return as_skrf(sweep, self.s_parameters(sweep, z0), references(z0, 2))

    def _with_parts(self, change: Callable[[Any], Any]) -> "Network":
        return Network(
            each if isinstance(each, AnyLine) else replace(each, part=change(each.part))
            for each in self.elements
        )

    def _states(self, load: Any, frequency: ArrayLike) -> list[ComplexArray]:
        """Return (V, I), on one arbitrary scale, at the source end and after each element."""
        states = [load_state(load, frequency)]
        for element in self.elements[::-1]:
            states.append((element.abcd(frequency) @ states[-1][..., None])[..., 0])
        return states[::-1]


def _even_on_the_chart(
    element: Series | Shunt, before: ComplexArray, frequency: float, z0: float
) -> FloatArray:
    """Return shares of an element that are about equal steps round its circle."""
    v, i = before
    # 1/(start + share·step) is Γ but for a shift and a scale, and its angle turns evenly along the arc.
    start, step = (
        (v + z0 * i, element._ohms(frequency) * i)
        if isinstance(element, Series)
        else (v + z0 * i, z0 * v / element._ohms(frequency))
    )
    offset = start / step if step else 1
    if abs(offset.imag) < 1e-9 * abs(offset):
        return np.linspace(0, 1, 61)
    first, last = np.arctan((offset.real + np.array([0, 1])) / abs(offset.imag))
    angles = np.linspace(first, last, 61)
    return np.append(np.clip(abs(offset.imag) * np.tan(angles[:-1]) - offset.real, 0, 1), 1)


def as_skrf(frequencies: FloatArray, s: ComplexArray, z0: FloatArray) -> Any:
    import skrf  # slow to import

    if frequencies.ndim != 1:
        raise ValueError(f"frequencies must be a list, not of shape {frequencies.shape}")
    require("frequencies", frequencies[1:], np.diff(finite("frequencies", frequencies)) > 0, "rising")
    return skrf.Network(
        frequency=skrf.Frequency.from_f(frequencies, unit="Hz"), s=s, z0=np.tile(z0, (len(s), 1))
    )


@dataclass(frozen=True, eq=False)
class Terminated:
    """A `network` with a `load` on it, seen from the source end."""

    network: Network
    load: Any

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the ohms at the network's input."""
        return self.network.input_impedance(self.load, frequency)

    def pattern(self, frequency: float) -> Pattern:
        """Return the antenna's pattern, with the network's heat counted in its efficiency and gain."""
        if not hasattr(self.load, "pattern"):
            raise ValueError("the load is no antenna, so there is no pattern")
        flow, alone = self.network.powers(self.load, frequency), self.load.pattern(frequency)
        return Pattern(
            alone._function,
            alone._field,
            efficiency=min(alone.efficiency * float(flow.delivered / (flow.delivered + flow.heat.sum())), 1),
            electrical_size=alone.electrical_size,
            above_ground=alone.above_ground,
        )
