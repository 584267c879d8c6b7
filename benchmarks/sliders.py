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
from typing import Any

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
        times: dict[str, list[float]] = {}
        # A few labs to a notebook, as in a lesson. The yardsticks recur, since a machine's speed drifts.
        for number, first in enumerate(range(0, len(ids), LABS_TO_A_NOTEBOOK)):
            batch = ids[first : first + LABS_TO_A_NOTEBOOK]
            cells = {"# floor": FLOOR} | {
                id: f'from antcourse import labs\nlabs.show("{id}")' for id in batch
            }
            if number % 3 == 0:
                cells["# interact"] = INTERACT
            write_notebook(Path(folder, f"{number}.ipynb"), *cells.values())
            page = open_notebook(browser, server, f"{number}.ipynb")
            run_all(page)
            for name in cells:
                times.setdefault(name, []).extend(milliseconds(page, name))
            command(page, "docmanager:save")
            command(page, "notebook:shutdown-kernel")
            command(page, "application:close-all")
            page.close()
            print(f"timed up to {batch[-1]}", file=sys.stderr)

    floor, interact = (statistics.median(times.pop(name)) for name in ("# floor", "# interact"))
    typical = {id: statistics.median(each) for id, each in times.items() if each}
    rows = {"the floor": floor, "`interact`": interact, "the median lab": statistics.median(typical.values())}
    for chapter in sorted({id.partition(".")[0] for id in typical}):
        own = [each for id, each in typical.items() if id.startswith(f"{chapter}.")]
        rows[f"the median of chapter {chapter}"] = statistics.median(own)
    rows |= {f"{id} (slowest slider {max(times[id]):.0f} ms)": each for id, each in typical.items()}
    print_table(
        [
            ["what", "key to picture", "times the floor", "lead over `interact`"],
            *(
                [name, f"{ms:.0f} ms", f"{ms / floor:.1f}", f"{interact / ms:.1f}×"]
                for name, ms in rows.items()
            ),
        ]
    )


if __name__ == "__main__":
    main()
