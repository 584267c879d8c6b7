"""One ordinary antenna of each type, for a wavelength of one metre."""

from functools import cache

import numpy as np

from antcourse import antennas, units

F = units.C

_SOLVED = {
    "small loop": lambda: antennas.Loop(0.08, 1e-4),
    "coil": lambda: antennas.Loop(0.02, 2e-5, turns=3, spacing=3e-4),
    "resonant loop": lambda: antennas.Loop.resonant(F, 1e-3),
    "square loop": lambda: antennas.Loop.resonant(F, 1e-3, sides=4),
    "folded dipole": lambda: antennas.FoldedDipole.resonant(F, 0.02, 5e-4),
    "Yagi": lambda: antennas.Yagi.with_elements(F, 6, 1e-3),
    "axial helix": lambda: antennas.Helix.for_gain(F, 13, 1e-3),
    "normal helix": lambda: antennas.Helix(0.02, 0.01, 6, 2e-4),
    "terminated wire": lambda: antennas.TerminatedWire(3, 0.1, 5e-4),
    "rhombic": lambda: antennas.Rhombic.for_elevation(F, np.radians(25), 5e-4),
    "inverted-L": lambda: antennas.InvertedL.resonant(F, 0.06, 4e-4),
    "inverted-F": lambda: antennas.InvertedF.matched(F, 0.09, 4e-4),
    "PIFA": lambda: antennas.PIFA(0.14, 0.09, 0.03, 0.025),
    "spiral": lambda: antennas.Spiral.for_band(0.7 * F, 2 * F),
    "log-periodic": lambda: antennas.LogPeriodic.for_band(0.7 * F, 1.5 * F),
    "Koch dipole": lambda: antennas.KochDipole.resonant(F, 2, 3e-4),
    "Koch loop": lambda: antennas.KochLoop.resonant(F, 2, 3e-4),
    "Sierpinski": lambda: antennas.Sierpinski.for_band(F, 2),
}
_CLASSICAL = {
    "slot": lambda: antennas.Slot.resonant(F, 0.01),
    "backed slot": lambda: antennas.Slot(0.5, 0.01, backed=True),
    "patch": lambda: antennas.Patch.resonant(F, 0.01, 2.2, 50),
    "dish": lambda: antennas.Paraboloid.for_gain(F, 30),
    "reflectarray": lambda: antennas.Reflectarray(16, 0.5, 7, F, 0.3),
    "horn": lambda: antennas.Horn.for_gain(F, 18, 0.76, 0.34),
}
SOLVED, CLASSICAL = list(_SOLVED), list(_CLASSICAL)


@cache
def example(name):
    return (_SOLVED | _CLASSICAL)[name]()
