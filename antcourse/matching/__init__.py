"""Chapter 6: lines, S-parameters, pads, matching networks, baluns and splitters.

A design function returns every solution, each a `Network`. `plots.schematic` and `plots.smith_chart` draw one.
"""

from antcourse.matching._baluns import FourToOneBalun, coax_fed_dipole, folded_balun, sleeve_choke
from antcourse.matching._branches import Junction, joined_branches
from antcourse.matching._line_matches import (
    harnesses,
    line_and_series,
    quarter_wave_transformers,
    single_stubs,
)
from antcourse.matching._lines import AnyLine, Coax, Line, LineWaves, RLGCLine, Stub, load_from_standing_wave
from antcourse.matching._lumped import (
    filter_form,
    l_networks,
    l_section_q,
    parallel_equivalent,
    pi_networks,
    t_networks,
)
from antcourse.matching._network import Network, PowerFlow, Series, Shunt, Terminated
from antcourse.matching._pads import (
    image_parameters,
    l_pad,
    least_pad_loss_db,
    pad_loss_for_vswr,
    pi_pad,
    t_pad,
)
from antcourse.matching._parameters import (
    impedance_from_reflection,
    input_reflection,
    is_lossless,
    is_reciprocal,
    return_loss_db,
    s_from_abcd,
    s_from_z,
    z_from_s,
)
from antcourse.matching._parts import Capacitor, Inductor, Resistor, part_with_reactance, stock_value
from antcourse.matching._splitters import (
    Splitter,
    SplitterPowers,
    lumped_splitter,
    resistive_splitter,
    tee_splitter,
    wilkinson,
)

__all__ = [
    "AnyLine",
    "Capacitor",
    "Coax",
    "FourToOneBalun",
    "Inductor",
    "Junction",
    "Line",
    "LineWaves",
    "Network",
    "PowerFlow",
    "RLGCLine",
    "Resistor",
    "Series",
    "Shunt",
    "Splitter",
    "SplitterPowers",
    "Stub",
    "Terminated",
    "coax_fed_dipole",
    "filter_form",
    "folded_balun",
    "harnesses",
    "image_parameters",
    "impedance_from_reflection",
    "input_reflection",
    "is_lossless",
    "is_reciprocal",
    "joined_branches",
    "l_networks",
    "l_pad",
    "l_section_q",
    "least_pad_loss_db",
    "line_and_series",
    "load_from_standing_wave",
    "lumped_splitter",
    "pad_loss_for_vswr",
    "parallel_equivalent",
    "part_with_reactance",
    "pi_networks",
    "pi_pad",
    "quarter_wave_transformers",
    "resistive_splitter",
    "return_loss_db",
    "s_from_abcd",
    "s_from_z",
    "single_stubs",
    "sleeve_choke",
    "stock_value",
    "t_networks",
    "t_pad",
    "tee_splitter",
    "wilkinson",
    "z_from_s",
]
