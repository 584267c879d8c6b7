"""Watch a kernel's memory over 1,000 moves of a slider and 50 runs of a lab's cell, beside `interact`.

    python benchmarks/memory_growth.py [LAB ID ...]

Each is done in five equal parts, after one part that fills the caches. A leak shows as equal steps.
"""

import sys

from _kernel import fresh_kernel
from _timing import print_table, use_one_thread
from sliders import INTERACT

LABS = ["3.1/length", "6.2/chart"]
PARTS, MOVES, RUNS = 5, 1000, 50
# A new value every time, so that a cache with no limit would show. Every tenth move comes to rest.
MOVE = """\
import random
for n in range({count}):
    slider.value = random.uniform(slider.min, slider.max)
    if n % 10 == 9:
        lab.set()
"""


def growth(cell: str, moves: bool) -> list[str]:
    with fresh_kernel() as kernel:
        kernel.run(cell)
        if moves:
            kernel.run("slider = next(c for c in lab.controls.values() if type(c).__name__ == 'FloatSlider')")
        sizes = []
        for _ in range(PARTS + 1):
            for code in [MOVE.format(count=MOVES // PARTS)] if moves else [cell] * (RUNS // PARTS):
                kernel.run(code)
            sizes.append(kernel.megabytes())
    return [f"{sizes[0]:.0f} MB", *(f"{each - sizes[0]:+.1f}" for each in sizes[1:])]


def main() -> None:
    use_one_thread()
    rows = [["", "at first", *(f"after {part}/{PARTS}" for part in range(1, PARTS + 1))]]
    for id in sys.argv[1:] or LABS:
        cell = f"from antcourse import labs\nlab = labs.show({id!r})\nlab"
        rows += [
            [f"{id}, {MOVES:,} moves", *growth(cell, True)],
            [f"{id}, {RUNS} runs", *growth(cell, False)],
        ]
    for name, cell in {"`interact`": INTERACT, "a cell that shows a line of text": "'x' * 80"}.items():
        rows.append([f"{name}, {RUNS} runs", *growth(cell, False)])
    print_table(rows)


if __name__ == "__main__":
    main()
