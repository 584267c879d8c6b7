"""Start the hub of hub/ on loopback, and measure what a learner costs in memory and in waiting.

    pip install -e ".[hub]" && npm install -g configurable-http-proxy
    python benchmarks/hub.py [--learners 10] [--seconds 20]

A simulated learner is a WebSocket through the hub's proxy, which sends what JupyterLab would: every cell of a
lesson, and then a slider's values. Latency runs from a value sent to its picture received. One learner goes
alone before and after the class, as the yardstick. Only the login and the Unix accounts differ from hub/.
"""

import argparse
import os
import random
import statistics
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil
from _hub import Hub, Learner, running_hub
from _timing import print_table

LESSON = "3_dipoles/3.1_finite_dipole.ipynb"
# In a drag a picture is asked for as soon as the last has come. At work, a learner drags for a second or so
# and then looks and thinks.
DRAG_SECONDS, THINK_SECONDS = 1.0, 9.0


def drag(learner: Learner, seconds: float) -> list[float]:
    latencies, end = [], time.monotonic() + seconds
    while time.monotonic() < end:
        latencies.append(learner.move_slider())
    return latencies


def work(learner: Learner, seconds: float) -> list[float]:
    chance, cycle = random.Random(learner.name), DRAG_SECONDS + THINK_SECONDS
    latencies, began = [], time.monotonic()
    for number in range(max(1, round(seconds / cycle))):
        time.sleep(max(0, began + number * cycle + chance.uniform(0, THINK_SECONDS) - time.monotonic()))
        latencies += drag(learner, DRAG_SECONDS)
        learner.next_lab()
    return latencies


def drag_every_lab(learner: Learner, seconds: float) -> list[float]:
    latencies = []
    for _ in learner.sliders:
        latencies += drag(learner, seconds / len(learner.sliders))
        learner.next_lab()
    return latencies


def together(learners: Sequence[Learner], task: Callable[[Learner], list[float]]) -> list[float]:
    with ThreadPoolExecutor(len(learners)) as pool:
        return [each for result in pool.map(task, learners) for each in result]


def megabytes(processes: Sequence[psutil.Process]) -> float:
    """Return the proportional set size, in which a shared library counts once among all who use it."""
    return sum(process.memory_full_info().pss for process in processes) / 1e6


def cpu_seconds(hub: Hub) -> float:
    total = 0.0
    for process in [psutil.Process(), *hub.processes()]:
        with suppress(psutil.NoSuchProcess):
            total += sum(process.cpu_times()[:4])
    return total


def busy_seconds() -> float:
    times = psutil.cpu_times()
    return times.user + times.nice + times.system


def measure(hub: Hub, count: int, seconds: float) -> None:
    rows: list[tuple[str, list[float], float, float]] = []

    def phase(name: str, who: Sequence[Learner], task: Callable[[Learner], list[float]]) -> list[float]:
        began, ours, everyone = time.monotonic(), cpu_seconds(hub), busy_seconds()
        times = together(who, task)
        ours, elapsed = cpu_seconds(hub) - ours, time.monotonic() - began
        rows.append((name, times, ours, max(0, busy_seconds() - everyone - ours) / elapsed))
        return times

    first, *rest = learners = [Learner(hub, f"learner{number}") for number in range(count)]
    phase("Start a server, alone", [first], lambda each: [each.start_server()])
    first.run_lesson(LESSON)  # fills the disk cache, which would otherwise slow only the yardstick
    phase("Run the lesson, alone", [first], lambda each: [each.run_lesson(LESSON)])
    alone = phase("Slider, alone", [first], lambda each: drag_every_lab(each, seconds / 2))
    phase(f"Start a server, {len(rest)} at once", rest, lambda each: [each.start_server()])
    phase(f"Run the lesson, {count} at once", learners, lambda each: [each.run_lesson(LESSON)])
    phase(f"Slider, {count} at work", learners, lambda each: work(each, 1.5 * seconds))
    phase(f"Slider, {count} dragging without rest", learners, lambda each: drag_every_lab(each, seconds))
    alone = alone + phase("Slider, alone again", [first], lambda each: drag_every_lab(each, seconds / 2))

    yardsticks = {"Start": rows[0][1], "Run": rows[1][1], "Slider,": alone}
    table: list[Sequence[object]] = [
        ["", "Median (ms)", "95 % (ms)", "Median over alone", "CPU for each (ms)", "Other load (cores)"]
    ]
    for name, times, cpu, others in rows:
        median, slow = statistics.median(times), sorted(times)[int(0.95 * len(times))]
        ratio = median / statistics.median(yardsticks[name.split()[0]])
        milliseconds = [f"{1e3 * each:.0f}" for each in (median, slow, cpu / len(times))]
        table.append([name, *milliseconds[:2], f"{ratio:.1f}", milliseconds[2], f"{others:.1f}"])
    print_table(table)

    servers = [each for each in hub.process.children() if "start_learner" in " ".join(each.cmdline())]
    kernels = [kernel for server in servers for kernel in server.children(recursive=True)]
    if not len(servers) == len(kernels) == count:
        raise RuntimeError(f"found {len(servers)} servers and {len(kernels)} kernels for {count} learners")
    shared = [each for each in hub.processes() if each not in servers + kernels]
    print(f"\nMemory for each learner: {megabytes(servers + kernels) / count:.0f} MB,", end=" ")
    print(
        f"of which the server {megabytes(servers) / count:.0f} and the kernel {megabytes(kernels) / count:.0f}."
    )
    print(f"The hub and its proxy: {megabytes(shared):.0f} MB.")
    print(f"A picture in motion: {statistics.mean(first.picture_bytes) / 1e3:.0f} kB.")
    print(f"Workspaces: {len(list(hub.homes.glob('*/antcourse-workbook/.antcourse')))}.")


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure a class on the hub of hub/, on loopback.")
    parser.add_argument("--learners", type=int, default=10, choices=range(2, 21), metavar="2..20")
    parser.add_argument("--seconds", type=int, default=20, choices=range(1, 121), metavar="1..120")
    options = parser.parse_args()
    print(
        f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f} at the start. {LESSON}\n", flush=True
    )
    with running_hub() as hub:
        measure(hub, options.learners, options.seconds)


if __name__ == "__main__":
    main()
