"""Matching with lengths of line (lesson 6.5). Each design lists its solutions, the shortest first."""

import cmath
import math
from typing import Any

import numpy as np

from antcourse._checks import require, whole_number
from antcourse.matching._lines import Line, Stub
from antcourse.matching._loads import to_be_matched
from antcourse.matching._lumped import NEGLIGIBLE, is_matched
from antcourse.matching._network import Network, Series, Shunt
from antcourse.matching._parts import part_with_reactance


def _wavelengths_to(gamma: complex, angle: float) -> float:
    """Return how far towards the generator, under half a wavelength, Γ has turned to this angle."""
    distance = (cmath.phase(gamma) - angle) / (4 * math.pi) % 0.5
    return 0.0 if min(distance, 0.5 - distance) < NEGLIGIBLE / 100 else distance


def _crossings(w: complex) -> list[tuple[float, float]]:
    """Return (wavelengths, imaginary part) where a normalised impedance or admittance has a real part of 1."""
    gamma, left_over = (w - 1) / (w + 1), abs(w - 1) / math.sqrt(w.real)
    angle = math.atan2(2, left_over)
    return sorted((_wavelengths_to(gamma, sign * angle), sign * left_over) for sign in (1, -1))


def _line(z0: float, wavelengths: float, frequency: float, velocity_factor: float) -> list[Line]:
    """Return a line in a list, which is empty if it has no length."""
    line = Line.of_wavelengths(z0, wavelengths, frequency, velocity_factor=velocity_factor)
    return [line] if wavelengths else []


def single_stubs(
    load: Any, frequency: float, z0: float = 50, *, ending: str = "short", velocity_factor: float = 1.0
) -> list[Network]:
    """Return both places within half a wavelength at which one shunt stub matches a load to `z0` ohms.

    `load` is a number of ohms or an antenna, and `ending` is "short" or "open". Line and stub have the
    impedance `z0`. A matched load gives one empty network.

    >>> single_stubs(73 - 25j, 1e9, velocity_factor=0.7)[0]
    Network(shunt shorted stub, 50 Ω, 35.4 mm, line (50 Ω, 20.3 mm))
    """
    z, frequency, z0 = to_be_matched(load, frequency, z0)
    Stub(Line(z0, 0, velocity_factor=velocity_factor), ending)
    if is_matched(z, z0):
        return [Network()]
    networks = []
    for distance, susceptance in _crossings(z0 / z):
        turns = math.atan2(1, susceptance) / (2 * math.pi) + (0.25 if ending == "open" else 0)
        stub = Stub(Line.of_wavelengths(z0, turns % 0.5, frequency, velocity_factor=velocity_factor), ending)
        networks.append(Network([Shunt(stub), *_line(z0, distance, frequency, velocity_factor)]))
    return networks


def line_and_series(
    load: Any, frequency: float, z0: float = 50, *, velocity_factor: float = 1.0
) -> list[Network]:
    """Return both places within half a wavelength at which one series coil or capacitor matches a load."""
    z, frequency, z0 = to_be_matched(load, frequency, z0)
    if is_matched(z, z0):
        return [Network()]
    return [
        Network(
            [
                Series(part_with_reactance(-reactance * z0, frequency)),
                *_line(z0, distance, frequency, velocity_factor),
            ]
        )
        for distance, reactance in _crossings(z / z0)
    ]


def quarter_wave_transformers(
    load: Any, frequency: float, z0: float = 50, *, sections: int = 1, velocity_factor: float = 1.0
) -> list[Network]:
    """Return every match by a quarter-wave transformer, of several `sections` in binomial steps if asked.

    A resistive load needs nothing else. Any other is first made real: by a series part, or by a length of `z0`
    line up to the first voltage maximum or minimum.

    >>> quarter_wave_transformers(200, 299_792_458)
    [Network(line (100 Ω, 250 mm))]
    """
    z, frequency, z0 = to_be_matched(load, frequency, z0)
    require("sections", sections, whole_number("sections", sections) <= 20, "at most 20")
    climbed = np.cumsum([math.comb(sections, n) for n in range(sections)]) / 2**sections

    def transformer(resistance: float) -> list[Line]:
        steps = [] if is_matched(resistance, z0) else z0 * (resistance / z0) ** climbed
        return [Line.quarter_wave(each, frequency, velocity_factor=velocity_factor) for each in steps]

    if abs(z.imag) <= NEGLIGIBLE * z.real:
        return [Network(transformer(z.real))]
    gamma, vswr = (z - z0) / (z + z0), (abs(z + z0) + abs(z - z0)) ** 2 / (4 * z.real * z0)
    real_at = sorted([(_wavelengths_to(gamma, 0), z0 * vswr), (_wavelengths_to(gamma, math.pi), z0 / vswr)])
    return [
        Network([*transformer(z.real), Series(part_with_reactance(-z.imag, frequency))]),
        *(
            Network([*transformer(ohms), *_line(z0, distance, frequency, velocity_factor)])
            for distance, ohms in real_at
        ),
    ]


def harnesses(
    load: Any, frequency: float, count: int, z0: float = 50, *, velocity_factor: float = 1.0
) -> list[Network]:
    """Return each branch that raises one of `count` equal antennas to count·z0, so that together they match `z0`."""
    return quarter_wave_transformers(
        load, frequency, whole_number("count", count) * z0, velocity_factor=velocity_factor
    )
