"""The drawing of chapter 8's own notebook."""

from antcourse import plots
from antcourse.drawings._catalogue import drawing
from antcourse.plots import BLUE, GREY, ORANGE, Pen, Picture


@drawing("8.0/loop")
def loop() -> Picture:
    """A design goes from a specification to a model, a check of the model, and a measurement. A failed check
    sends you back to the model, and so does a measurement that disagrees.
    """
    figure, (ax,) = plots.panels("sketch", size=(720, 200))
    pen = Pen()
    ax.set(xlim=(-1.2, 10.2), ylim=(-1.75, 1))
    steps = {"Specify": "8.4 to 8.6", "Model": "8.1", "Check": "8.2", "Build, measure": "8.3"}
    for n, (name, lessons) in enumerate(steps.items()):
        x = 3 * n
        pen.fill(ax, [x - 1.05, x + 1.05, x + 1.05, x - 1.05], [-0.45, -0.45, 0.55, 0.55], color=BLUE)
        pen.text(ax, x, 0.22, name, fontsize=11)
        pen.text(ax, x, -0.18, lessons, color=GREY)
        if n:
            pen.arrow(ax, (x - 1.9, 0.05), (x - 1.1, 0.05))
    for start, end, depth, words in (
        (6, 3.4, -0.95, "it has not settled"),
        (9, 2.6, -1.5, "it left something out"),
    ):
        pen.line(ax, [start, start, end], [-0.45, depth, depth], color=ORANGE, linewidth=1.4)
        pen.arrow(ax, (end, depth), (end, -0.45), color=ORANGE)
        pen.text(ax, start - 1.3, depth, words, offset=(0, 7))
    return figure
