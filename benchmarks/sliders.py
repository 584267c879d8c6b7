"""Time slider key to new picture in JupyterLab and Chromium, for every lab, beside two yardsticks.

    pip install -e ".[test]"       # and Chromium on the PATH
    python benchmarks/sliders.py [ID PREFIX ...]

The floor is a slider that swaps an 8×8 picture. `interact` redraws an inline figure of a dipole's
current and pattern, as notebook courses usually do.
"""

import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from _timing import print_table

sys.path.insert(0, str(Path(__file__).parents[1]))

from antcourse import labs
from tests.browser.session import chromium, command, open_notebook, run_all, serve, show_cell, write_notebook

PRESSES, LABS_TO_A_NOTEBOOK = 8, 8

FLOOR = """\
# floor
import io
import ipywidgets as widgets
from PIL import Image

slider, picture = widgets.IntSlider(100, 0, 255), widgets.Image()

def redraw(_):
    file = io.BytesIO()
    Image.new("L", (8, 8), slider.value).save(file, "png")
    picture.value = file.getvalue()

slider.observe(redraw, "value")
redraw(None)
widgets.VBox([slider, picture])
"""

INTERACT = """\
# interact
import matplotlib.pyplot as plt
import numpy as np
from ipywidgets import interact

@interact(length=(0.1, 3.0, 0.05))
def dipole(length=0.8):
    z, theta = np.linspace(-length / 2, length / 2, 201), np.linspace(0.001, 2 * np.pi - 0.001, 720)
    field = abs((np.cos(np.pi * length * np.cos(theta)) - np.cos(np.pi * length)) / np.sin(theta))
    figure = plt.figure(figsize=(9, 4), dpi=100)
    figure.add_subplot(121, xlabel="current", ylabel="z").plot(np.sin(2 * np.pi * (length / 2 - abs(z))), z)
    figure.add_subplot(122, polar=True, ylim=(-30, 0)).plot(theta, 20 * np.log10(field / field.max() + 1e-9))
    plt.show()
"""

# Press a key, and wait until the cell holds a different picture that has been decoded. A step that leaves a
# lab's picture as it was brings only the larger one that follows at rest, and is not counted.
TIME_A_SLIDER = """async (cell, [number, presses, isLab]) => {
    const handle = cell.querySelectorAll('.noUi-handle')[number];
    const picture = () => cell.querySelector('img');
    const pause = ms => new Promise(done => setTimeout(done, ms));
    const rising = handle.getAttribute('aria-valuenow') * 2 <=
        +handle.getAttribute('aria-valuemin') + +handle.getAttribute('aria-valuemax');
    const times = [], restingWidth = picture().naturalWidth;
    for (let n = 0; n < presses; n++) {
        const before = picture()?.src, began = performance.now();
        const key = (n % 4 < 2) === rising ? 'ArrowRight' : 'ArrowLeft';
        handle.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
        while (!picture()?.complete || picture().src === before) {
            if (performance.now() - began > 3000) return times;
            await pause(0);
        }
        if (!isLab || picture().naturalWidth < restingWidth) times.push(performance.now() - began);
        await pause(40);
    }
    await pause(500);
    return times;
}"""


class Timing(NamedTuple):
    milliseconds: float
    floors: float
    lead: float  # over interact


def milliseconds(page: Any, text: str) -> list[float]:
    """Return the median time of each slider in the cell that holds `text`."""
    cell = show_cell(page, text)
    cell.locator("img").first.wait_for()
    sliders = range(cell.locator(".noUi-handle").count())
    timings = [cell.evaluate(TIME_A_SLIDER, [number, PRESSES, text[0] != "#"])[2:] for number in sliders]
    return [statistics.median(each) for each in timings if each]


def main() -> None:
    ids = [id for id in labs.catalogue() if id.startswith(tuple(sys.argv[1:]) or "")]
    with tempfile.TemporaryDirectory() as folder, serve(folder) as server, chromium() as browser:
        timings: dict[str, Timing] = {}
        slowest: dict[str, float] = {}
        # A few labs to a notebook, as in a lesson. Each has its own yardsticks, since a machine's speed drifts.
        for number, first in enumerate(range(0, len(ids), LABS_TO_A_NOTEBOOK)):
            batch = ids[first : first + LABS_TO_A_NOTEBOOK]
            cells = {"# floor": FLOOR, "# interact": INTERACT}
            cells |= {id: f'from antcourse import labs\nlabs.show("{id}")' for id in batch}
            write_notebook(Path(folder, f"{number}.ipynb"), *cells.values())
            page = open_notebook(browser, server, f"{number}.ipynb")
            run_all(page)
            times = {name: milliseconds(page, name) for name in cells}
            (floor,), (interact,) = times["# floor"], times["# interact"]
            for name, sliders in times.items():
                if sliders:
                    typical = statistics.median(sliders)
                    key = name if name in batch else f"{name} {number}"
                    timings[key], slowest[key] = (
                        Timing(typical, typical / floor, interact / typical),
                        max(sliders),
                    )
            command(page, "docmanager:save")
            command(page, "notebook:shutdown-kernel")
            command(page, "application:close-all")
            page.close()
            print(f"timed up to {batch[-1]}", file=sys.stderr)

    def median_of(*prefixes: str) -> Timing:
        chosen = [each for name, each in timings.items() if name.startswith(prefixes)]
        return Timing(*map(statistics.median, zip(*chosen, strict=True)))

    timed = [id for id in ids if id in timings]
    rows = {
        "the floor": median_of("# floor"),
        "`interact`": median_of("# interact"),
        "the median lab": median_of(*timed),
    }
    for chapter in sorted({id.partition(".")[0] for id in timed}):
        rows[f"the median of chapter {chapter}"] = median_of(f"{chapter}.")
    for id in sorted(timed, key=lambda id: timings[id].lead):
        rows[f"{id} (slowest slider {slowest[id]:.0f} ms)"] = timings[id]
    print_table(
        [
            ["what", "key to picture", "times the floor", "lead over `interact`"],
            *(
                [name, f"{ms:.0f} ms", f"{floors:.1f}", f"{lead:.1f}×"]
                for name, (ms, floors, lead) in rows.items()
            ),
        ]
    )


if __name__ == "__main__":
    main()
