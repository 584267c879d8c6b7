"""Time Run All in every notebook, and find its kernel's peak memory, beside a notebook that draws one plot.

    python benchmarks/run_all.py [NUMBER PREFIX ...]

Each notebook has a fresh kernel on one thread, as on Binder. The yardstick recurs, since a machine's speed drifts.
"""

import json
import statistics
import sys
import time
from pathlib import Path

from _kernel import fresh_kernel
from _timing import print_table, use_one_thread

from antcourse import course

NOTEBOOKS = Path(__file__).parents[1] / "notebooks"
ONE_PLOT = """\
import ipywidgets, matplotlib.pyplot as plt, numpy as np, scipy.optimize, scipy.special
x = np.linspace(0, 20, 400)
plt.plot(x, scipy.special.j0(x))
plt.show()
"""


def run_all(cells: list[str]) -> tuple[float, float, float]:
    """Return the seconds for the cells, the same with the kernel's start, and the peak megabytes."""
    with fresh_kernel() as kernel:
        began = time.perf_counter()
        kernel.run_all(cells)
        seconds = time.perf_counter() - began
        return seconds, seconds + kernel.start_seconds, kernel.peak_megabytes()


def code_of(lesson: course.Lesson) -> list[str]:
    cells = json.loads((NOTEBOOKS / lesson.notebook).read_bytes())["cells"]
    return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]


def main() -> None:
    use_one_thread()
    chosen = [each for each in course.lessons() if each.number.startswith(tuple(sys.argv[1:]) or "")]
    run_all(code_of(chosen[0]))  # fills the disk cache
    yardsticks, results = [], {}
    for count, lesson in enumerate(chosen):
        if count % 5 == 0:
            yardsticks.append(run_all([ONE_PLOT]))
        results[lesson.number] = run_all(code_of(lesson))
    yardstick = [*map(statistics.median, zip(*yardsticks, strict=True))]
    rows = {"one plot": yardstick}
    if lessons := [each for number, each in results.items() if not number.endswith(".0")]:
        rows["the median lesson"] = [*map(statistics.median, zip(*lessons, strict=True))]
    rows |= dict(sorted(results.items(), key=lambda item: -item[1][0]))
    print_table(
        [
            ["notebook", "Run All", "times one plot", "with the kernel's start", "peak memory"],
            *(
                [
                    name,
                    f"{run:.1f} s",
                    f"{run / yardstick[0]:.1f}",
                    f"{whole / yardstick[1]:.1f}",
                    f"{peak:.0f} MB",
                ]
                for name, (run, whole, peak) in rows.items()
            ),
        ]
    )


if __name__ == "__main__":
    main()
