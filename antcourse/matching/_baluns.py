"""Baluns, and the shield current that they are there to stop (lesson 6.6)."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import phasor, positive, require, single
from antcourse._types import ComplexArray
from antcourse.matching._lines import AnyLine, Line, Stub
from antcourse.matching._loads import load_impedance
from antcourse.matching._network import Network, Shunt
from antcourse.wires import Gap, Load, Model, VoltageSource, Wire


def sleeve_choke(frequency: float, z0: float, *, velocity_factor: float = 1.0) -> Stub:
    """Return the shorted quarter-wave, of `z0` ohms between sleeve and shield, that the shield current must pass."""
    return Stub(Line.quarter_wave(z0, frequency, velocity_factor=velocity_factor))


def folded_balun(frequency: float, z0: float, *, velocity_factor: float = 1.0) -> Network:
    """Return what a folded balun puts across the antenna: a shorted quarter-wave of `z0` ohms between its two tubes."""
    return Network([Shunt(sleeve_choke(frequency, z0, velocity_factor=velocity_factor))])


@dataclass(frozen=True)
class FourToOneBalun:
    """Two equal lines, in parallel at the source and in series at the load.

    `isolation` is anything with an impedance, such as a stub or a coil: the path along the outside of the lines,
    which lies across the input. Without it the ends are perfectly isolated.

    >>> print(f"{FourToOneBalun.for_load(300, 100e6).input_impedance(300, 100e6).real:.0f} Ω")
    75 Ω
    """

    line: AnyLine
    isolation: Any = None

    @classmethod
    def for_load(cls, load: float, frequency: float, z0: float | None = None) -> "FourToOneBalun":
        """Return quarter-wave lines of √(load·z0) ohms. With the usual z0 = load/4 they match at any length."""
        load = single("load", positive("load", load))
        return cls(
            Line.quarter_wave(math.sqrt(load * (load / 4 if z0 is None else positive("z0", z0))), frequency)
        )

    def input_impedance(self, load: Any, frequency: ArrayLike) -> ComplexArray:
        """Return the ohms that the source sees, with a number or an antenna as the `load`."""
        lines = self.line.input_impedance(load_impedance(load, frequency) / 2, frequency) / 2
        return (
            lines
            if self.isolation is None
            else 1 / (1 / lines + 1 / load_impedance(self.isolation, frequency))
        )


def coax_fed_dipole(length: float, radius: float, cable_length: float, choke: complex = 0) -> Model:
    """Return a dipole along x, with the outside of its feeder hanging down from the arm on −x and ending in the air.

    Sizes are in metres, and `choke` is the ohms in the shield's path at the top. Wire 0 is the dipole and wire 1
    the shield.
    """
    length, radius = (
        single("length", positive("length", length)),
        single("radius", positive("radius", radius)),
    )
    gap = max(length / 50, 4 * radius)
    cable = single("cable_length", positive("cable_length", cable_length))
    require("cable_length", cable, cable >= 2 * gap, f"at least {2 * gap:.3g} m")
    ohms = complex(phasor("choke", choke))
    dipole = Wire((-length / 2, 0, 0), (length / 2, 0, 0), radius=radius)
    shield = Wire((-gap / 2, 0, 0), (-gap / 2, 0, -cable), radius=radius)
    load = Load(Gap((-gap / 2, 0, -gap / 2), width=gap, wire=1), resistance=ohms.real, reactance=ohms.imag)
    return Model([dipole, shield], VoltageSource(Gap(np.zeros(3), width=gap, wire=0)), loads=load)
