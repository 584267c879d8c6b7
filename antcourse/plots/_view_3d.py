"""A pattern that turns under the mouse. k3d is megabytes to the browser, so it loads on request."""

import warnings
from typing import Any

import ipywidgets as widgets
import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize

from antcourse._checks import finite, require, single
from antcourse._notebook import close_when_cell_reruns, close_widget, view_of
from antcourse.pattern import Pattern
from antcourse.plots import sketch
from antcourse.plots._encoding import exact_png
from antcourse.plots._figure import DRAWING, panels, pixels
from antcourse.plots._pen import Pen
from antcourse.plots._projector import magnification
from antcourse.plots._surface import (
    COLOURS,
    Scale,
    decibel_scale,
    draw_surface,
    dress_surface,
    rings_for,
    surface,
)


class TurningPattern:
    """A k3d scene of a pattern and a note on its scale. It can be given another without being rebuilt."""

    def __init__(self, floor_db: float = -30) -> None:
        import k3d

        self._floor_db = floor_db
        self._mesh: Any = None
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # k3d's own, about its traits
            self._scene = k3d.plot(
                height=320,
                grid_visible=False,
                menu_visibility=False,
                camera_auto_fit=False,
                camera_mode="orbit",
            )
            for name, unit in zip("xyz", np.eye(3, dtype=np.float32), strict=True):
                self._scene += k3d.line([0 * unit, 1.25 * unit], color=0x555555, shader="simple")
                self._scene += k3d.text(
                    name, (1.3 * unit).tolist(), color=0x222222, label_box=False, is_html=True
                )
        self._scene.camera = [*(2.9 * sketch.VIEW[2]).tolist(), 0, 0, 0, 0, 0, 1]
        self._note = widgets.Label()
        self.widget = widgets.VBox([self._scene, self._note])

    def show(self, pattern: Pattern, scale: Scale | None = None) -> None:
        import k3d

        in_db = f"Level in dB, from −{-self._floor_db:g} at the centre."
        self._note.value = f"{'The scale is the one chosen below.' if scale else in_db} Drag to turn it."
        rings, spokes = rings_for(pattern), 120
        points, radius = surface(pattern, scale or decibel_scale(self._floor_db), rings, spokes)
        vertices = points.reshape(-1, 3).astype(np.float32)
        if self._mesh is not None and np.array_equal(vertices, self._mesh.vertices):
            return
        first = (np.arange(rings)[:, None] * (spokes + 1) + np.arange(spokes)).reshape(-1, 1)
        triangles = first + np.array([0, spokes + 1, spokes + 2, 0, spokes + 2, 1])
        rgb = COLOURS(radius.ravel(), bytes=True)[:, :3] @ np.array([1 << 16, 1 << 8, 1])
        # A new mesh: given new vertices and colours together, k3d paints the colours on the old shape.
        if self._mesh is not None:
            self._scene -= self._mesh
            close_widget(self._mesh)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            self._mesh = k3d.mesh(
                vertices,
                triangles.reshape(-1, 3).astype(np.uint32),
                colors=rgb.astype(np.uint32),
                color=0xFFFFFF,  # k3d multiplies the colour of each vertex by this one
                side="double",
                flat_shading=False,
            )
        self._scene += self._mesh

    def close(self) -> None:
        for part in (*self._scene.objects, self.widget):
            close_widget(part)
        widgets.Widget.close(self._scene)  # k3d's own close() only clears where it was displayed


class PatternView:
    """A still picture of a pattern, and a button that replaces it with one that turns."""

    def __init__(self, pattern: Pattern, floor_db: float) -> None:
        self._pattern, self._floor_db = pattern, floor_db
        self._turning: TurningPattern | None = None
        figure, (ax,) = panels("sketch", size=(460, 340))
        figure.description = "A radiation pattern as a surface: distance from the centre is the level in dB"
        dress_surface(ax)
        draw_surface(Pen(), ax, pattern, decibel_scale(floor_db))
        scale = ScalarMappable(Normalize(floor_db, 0), COLOURS)
        figure.colorbar(scale, ax=ax, label="level (dB)", shrink=0.7, fraction=0.2)
        with DRAWING:
            self._still = figure._repr_mimebundle_()
            png = exact_png(pixels(figure))
        self.button = widgets.Button(description="Turn it in 3-D", icon="cube")
        self.button.on_click(lambda _: self.turn())
        self._picture = widgets.Image(value=png, width=round(figure.size[0] * magnification()))
        self._box = widgets.VBox([self._picture, self.button])
        close_when_cell_reruns(self.close)

    def turn(self) -> None:
        """Load the view that turns: drag to rotate it, and scroll to zoom."""
        if self._turning is None:
            self._turning = TurningPattern(self._floor_db)
            self._turning.show(self._pattern)
            self._box.children = [self._turning.widget]

    def close(self) -> None:
        """Free the widgets."""
        if self._turning is not None:
            self._turning.close()
        self._box.children = [self._picture, self.button]
        close_widget(self._box)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = self._still
        return data | view_of(self._box), metadata


def pattern_3d(pattern: Pattern, *, floor_db: float = -30) -> PatternView:
    """Show a pattern as a surface in dB down to `floor_db`: still at first, turning on request."""
    if not isinstance(pattern, Pattern):
        raise ValueError(
            f"pattern must be a Pattern, such as antenna.pattern(146e6), not {type(pattern).__name__}"
        )
    require("floor_db", floor_db, single("floor_db", finite("floor_db", floor_db)) < 0, "below 0")
    return PatternView(pattern, floor_db)
