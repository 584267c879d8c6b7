"""Three-port splitters and combiners (lesson 6.6)."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import phasor, positive, single
from antcourse._results import Result, measured_in
from antcourse._types import ComplexArray, FloatArray
from antcourse.matching._lines import Line
from antcourse.matching._network import Network, Part, Series, Shunt, as_skrf
from antcourse.matching._parts import Capacitor, Inductor, Resistor, from_stock, with_q

_NOTHING = Network()


@dataclass(frozen=True, repr=False)
class SplitterPowers(Result):
    """The power that the termination on each port absorbs, on a last axis, and the splitter's own heat."""

    absorbed: FloatArray = measured_in("W")
    heat: FloatArray = measured_in("W")


@dataclass(frozen=True)
class Splitter:
    """Port 1 leads through `common` to a fork. Two `arms` lead on to the `bridge`, and two `outputs` to ports 2 and 3.

    The parts of the bridge lie side by side between the ends of the arms. Every port is referred to `z0` ohms.
    """

    common: Network = _NOTHING
    arms: tuple[Network, Network] = (_NOTHING, _NOTHING)
    bridge: tuple[Part, ...] = ()
    outputs: tuple[Network, Network] = (_NOTHING, _NOTHING)
    z0: float = 50.0

    def __post_init__(self) -> None:
        single("z0", positive("z0", self.z0))

    def s_parameters(self, frequency: ArrayLike) -> ComplexArray:
        """Return its 3×3 S matrix, on two last axes."""
        frequency = positive("frequency", frequency)
        # Nodes 0 to 2 are the ports, 3 is the fork, and 4 and 5 are the ends of the arms.
        branches = [
            (0, 3, self.common),
            (3, 4, self.arms[0]),
            (3, 5, self.arms[1]),
            (4, 1, self.outputs[0]),
            (5, 2, self.outputs[1]),
        ]
        branches += [(4, 5, Network([Series(part)])) for part in self.bridge]
        # Unknowns: each node's voltage, and z0 times the current that leaves the far end of each branch.
        size = 6 + len(branches)
        system = np.zeros((*frequency.shape, size, size), complex)
        system[..., range(3), range(3)] = 1
        for row, (start, end, network) in enumerate(branches, 6):
            (a, b), (c, d) = np.moveaxis(network.abcd(frequency), (-2, -1), (0, 1))
            system[..., row, start], system[..., row, end], system[..., row, row] = -1, a, b / self.z0
            system[..., start, end] += c * self.z0
            system[..., start, row], system[..., end, row] = d, -1
        return np.linalg.solve(system, 2 * np.eye(size)[:, :3] + 0 * system[..., :3])[..., :3, :] - np.eye(3)

    def powers(
        self, frequency: ArrayLike, incident: ArrayLike = (1, 0, 0), reflections: ArrayLike = (0, 0, 0)
    ) -> SplitterPowers:
        """Return where the power goes.

        `incident` is the wave sent into each port, as the root of its watts with a phase. `reflections` is the
        Γ of what each port is connected to.
        """
        sent, gamma = phasor("incident", incident), phasor("reflections", reflections)
        if sent.shape != (3,) or gamma.shape != (3,):
            raise ValueError("incident and reflections must each have one number for each of the 3 ports")
        s = self.s_parameters(frequency)
        leaving = np.linalg.solve(np.eye(3) - s * gamma, s @ sent[:, None])[..., 0]
        heat = (abs(sent + gamma * leaving) ** 2 - abs(leaving) ** 2).sum(axis=-1)
        return SplitterPowers(
            abs(leaving) ** 2 * (1 - abs(gamma) ** 2),
            np.where(heat > 1e-13 * (abs(sent) ** 2).sum(), heat, 0)[()],
        )

    def with_q(self, inductor_q: float | None = None, capacitor_q: float | None = None) -> "Splitter":
        """Return it built from coils and capacitors of these Qs; None is lossless."""
        return self._with_parts(lambda part: with_q(part, inductor_q, capacitor_q))

    def with_stock_values(self, series: str = "E24") -> "Splitter":
        """Return it with each resistor, coil and capacitor at the nearest value of an E series."""
        return self._with_parts(lambda part: from_stock(part, series))

    def to_skrf(self, frequencies: ArrayLike) -> Any:
        """Return it as a three-port `skrf.Network`, at rising frequencies in hertz."""
        sweep = np.atleast_1d(positive("frequencies", frequencies))
        return as_skrf(sweep, self.s_parameters(sweep), np.full(3, self.z0))

    def _with_parts(self, change: Callable[[Any], Any]) -> "Splitter":
        def both(pair: tuple[Network, Network]) -> tuple[Network, Network]:
            return pair[0]._with_parts(change), pair[1]._with_parts(change)

        common, bridge = self.common._with_parts(change), tuple(map(change, self.bridge))
        return replace(self, common=common, arms=both(self.arms), bridge=bridge, outputs=both(self.outputs))


def half_circuit_reflections(
    arm: Line, resistor: float, frequency: ArrayLike, z0: float = 50
) -> tuple[ComplexArray, ComplexArray]:
    """Return Γe and Γo: what port 2 of an equal Wilkinson reflects when port 3 is driven in step, and in opposition."""
    even = Network([arm]).reflection(2 * z0, frequency, z0)
    odd = Network([Shunt(Resistor(resistor / 2)), arm]).reflection(0, frequency, z0)
    return even, odd


def tee_splitter(z0: float = 50) -> Splitter:
    """Return three ports simply joined."""
    return Splitter(z0=z0)


def resistive_splitter(z0: float = 50) -> Splitter:
    """Return the star of three resistors of z0/3, which is matched at every port and every frequency."""
    arm = Network([Series(Resistor(single("z0", positive("z0", z0)) / 3))])
    return Splitter(arm, (arm, arm), z0=z0)


def lumped_splitter(frequency: float, z0: float = 50) -> Splitter:
    """Return the equal, isolated splitter of two coils, two capacitors and a resistor."""
    omega, z0 = (
        2 * math.pi * single("frequency", positive("frequency", frequency)),
        single("z0", positive("z0", z0)),
    )
    arm, farads = Network([Series(Inductor(z0 / omega))]), 1 / (2 * omega * z0)
    return Splitter(
        Network([Shunt(Capacitor(2 * farads))]), (arm, arm), (Resistor(2 * z0), Capacitor(farads)), z0=z0
    )


def wilkinson(
    frequency: float, z0: float = 50, *, ratio: float = 1.0, velocity_factor: float = 1.0
) -> Splitter:
    """Return the Wilkinson splitter that gives port 3 `ratio` times the power of port 2.

    >>> print(abs(wilkinson(1e9).s_parameters(1e9)[:, 0]).round(3))
    [0.    0.707 0.707]
    """
    k, z0 = math.sqrt(single("ratio", positive("ratio", ratio))), single("z0", positive("z0", z0))

    def line(impedance: float) -> Network:
        return Network([Line.quarter_wave(z0 * impedance, frequency, velocity_factor=velocity_factor)])

    arms = line(math.sqrt(k * (1 + k**2))), line(math.sqrt((1 + k**2) / k**3))
    outputs = (_NOTHING, _NOTHING) if ratio == 1 else (line(k**0.5), line(k**-0.5))
    return Splitter(_NOTHING, arms, (Resistor(z0 * (k + 1 / k)),), outputs, z0)
