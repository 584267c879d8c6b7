"""The families of antennas, each with the course's one antenna interface.

Those made of wire are `Solved`, with the textbook's estimates beside the solution as `rule_` methods. The rest use
their classical models, and warn outside the range in which those hold. `plots.antenna_view` draws any of them.
"""

from antcourse.antennas._base import Outline, Solved
from antcourse.antennas._fractals import KochDipole, KochLoop, Sierpinski, fractal_dimension
from antcourse.antennas._handset import Handset
from antcourse.antennas._helix import Helix
from antcourse.antennas._horns import Horn
from antcourse.antennas._loops import Loop, LoopFields, MagneticDipole, uniform_loop_pattern
from antcourse.antennas._low_profile import PIFA, DielectricResonator, InvertedF, InvertedL
from antcourse.antennas._patch import Patch, slot_conductance, two_slot_pattern
from antcourse.antennas._reflectors import Paraboloid, Reflectarray, reflection_phase, round_aperture_pattern
from antcourse.antennas._slots import FoldedDipole, Slot, booker_impedance, folded_impedance
from antcourse.antennas._travelling import Rhombic, TerminatedWire, travelling_wave_pattern
from antcourse.antennas._wideband import LogPeriodic, Spiral
from antcourse.antennas._yagi import Yagi

__all__ = [
    "PIFA",
    "DielectricResonator",
    "FoldedDipole",
    "Handset",
    "Helix",
    "Horn",
    "InvertedF",
    "InvertedL",
    "KochDipole",
    "KochLoop",
    "LogPeriodic",
    "Loop",
    "LoopFields",
    "MagneticDipole",
    "Outline",
    "Paraboloid",
    "Patch",
    "Reflectarray",
    "Rhombic",
    "Sierpinski",
    "Slot",
    "Solved",
    "Spiral",
    "TerminatedWire",
    "Yagi",
    "booker_impedance",
    "folded_impedance",
    "fractal_dimension",
    "reflection_phase",
    "round_aperture_pattern",
    "slot_conductance",
    "travelling_wave_pattern",
    "two_slot_pattern",
    "uniform_loop_pattern",
]
