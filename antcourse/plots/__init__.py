"""Pictures in one style: cuts, field maps, 3-D patterns and drawings.

`polar_cut`, `rectangular_cut`, `field_map`, `pattern_3d`, `wire_view`, `smith_chart`, `schematic` and
`waterfall` each make a whole picture. A lab or a drawing starts from `panels` and draws with a `Pen`;
`sketch` has the marks of a geometry drawing.
"""

from typing import TYPE_CHECKING

from antcourse import _lazy
from antcourse.plots import sketch
from antcourse.plots._cuts import (
    draw_cut,
    dress_polar,
    dress_rectangular,
    polar_cut,
    rectangular_cut,
)
from antcourse.plots._fields import contour_lines, field_map
from antcourse.plots._figure import Picture, legend, log_axis, panels
from antcourse.plots._pen import Pen
from antcourse.plots._projector import projector
from antcourse.plots._style import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SKY
from antcourse.plots._surface import draw_surface, dress_surface
from antcourse.plots._view_3d import pattern_3d

if TYPE_CHECKING:
    from antcourse.plots._outline import antenna_view, draw_antenna
    from antcourse.plots._schematic import draw_schematic, schematic
    from antcourse.plots._sheet import sheet
    from antcourse.plots._smith import draw_smith_path, draw_trace, draw_vswr_circle, dress_smith, smith_chart
    from antcourse.plots._waterfall import draw_waterfall, dress_waterfall, waterfall
    from antcourse.plots._wires import draw_wires, wire_view

__all__ = [
    "BLUE",
    "GREEN",
    "GREY",
    "INK",
    "ORANGE",
    "PURPLE",
    "RED",
    "SKY",
    "Pen",
    "Picture",
    "antenna_view",
    "contour_lines",
    "draw_antenna",
    "draw_cut",
    "draw_schematic",
    "draw_smith_path",
    "draw_surface",
    "draw_trace",
    "draw_vswr_circle",
    "draw_waterfall",
    "draw_wires",
    "dress_polar",
    "dress_rectangular",
    "dress_smith",
    "dress_surface",
    "dress_waterfall",
    "field_map",
    "legend",
    "log_axis",
    "panels",
    "pattern_3d",
    "polar_cut",
    "projector",
    "rectangular_cut",
    "schematic",
    "sheet",
    "sketch",
    "smith_chart",
    "waterfall",
    "wire_view",
]

# These bring in the physics that they show.
__getattr__, __dir__ = _lazy.on_first_use(
    __name__,
    {
        "_outline": "antenna_view draw_antenna",
        "_schematic": "draw_schematic schematic",
        "_sheet": "sheet",
        "_smith": "draw_smith_path draw_trace draw_vswr_circle dress_smith smith_chart",
        "_waterfall": "draw_waterfall dress_waterfall waterfall",
        "_wires": "draw_wires wire_view",
    },
)
