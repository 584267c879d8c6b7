"""Time the sweep and pattern readers against their peers as files grow, and time their refusals."""

from _timing import best_seconds, peak_megabytes, print_table, use_one_thread

use_one_thread()

import contextlib
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from skrf.io.touchstone import Touchstone

from antcourse import files


def sweep(rows: int) -> str:
    return "# Hz S RI R 50\n" + "".join(f"{1e6 + n} {np.sin(n) / 2:.8f} 0.25\n" for n in range(rows))


def cut(rows: int) -> str:
    return "angle,dB\n" + "".join(f"{360 * n / rows:.4f},{np.cos(n / rows) - 9:.4f}\n" for n in range(rows))


def sphere(rows: int) -> str:
    across = rows // 100
    return "theta,phi,dB\n" + "".join(
        f"{180 * (n % 100) / 99:.3f},{360 * (n // 100) / across:.3f},{np.cos(n / rows) - 9:.4f}\n"
        for n in range(rows)
    )


TOO_MUCH = {
    "25 MB": "0,1\n" * 6_250_000,
    "19 million lines": "\n" * 19_000_000,
    "one line of 19 MB": "1," * 9_500_000,
    "3 million cells": "1 2 3 4 5 6\n" * 499_000,
    "490,000 frequencies": "# Hz S RI R 50\n" + "1 0 0\n" * 490_000,
    "4 million S-parameters": "# Hz S RI R 50\n" + "1 0 0 0 0 0 0 0 0\n" * 490_000,
    "a million ports": "[Version] 2.0\n[Number of Ports] 1000000\n",
}


def refuse(path: Path) -> None:
    with contextlib.suppress(files.FileError):
        files.read(path)
        raise AssertionError("the file was not refused")


def main() -> None:
    loadtxt = partial(np.loadtxt, delimiter=",", skiprows=1)
    with tempfile.TemporaryDirectory() as folder:
        rows: list[list[object]] = [["File", "Rows", "µs a row", "Times the peer", "Peak MB"]]
        for make, name, peer in (
            (sweep, "a.s1p", Touchstone),
            (cut, "a.csv", loadtxt),
            (sphere, "a.csv", loadtxt),
        ):
            for count in (2000, 20_000, 200_000):
                path = Path(folder, name)
                path.write_text(make(count), encoding="utf-8")
                ours, theirs = (best_seconds(partial(read, path), 0.3) for read in (files.read, peer))
                megabytes = peak_megabytes(partial(files.read, path))
                rows.append(
                    [
                        make.__name__,
                        count,
                        f"{1e6 * ours / count:.1f}",
                        f"{ours / theirs:.1f}",
                        round(megabytes),
                    ]
                )
        print_table(rows)
        print()
        rows = [["Refused", "Seconds", "Peak MB"]]
        for name, text in TOO_MUCH.items():
            path.write_text(text, encoding="utf-8")
            work = partial(refuse, path)
            rows.append([name, f"{best_seconds(work, 0.3):.2f}", round(peak_megabytes(work))])
        print_table(rows)


if __name__ == "__main__":
    main()
