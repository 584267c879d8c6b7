"""Present each lesson in Chromium with the projector switch on, and list the slides too tall for 1366×768.

python tools/check_slides.py [LESSON ...] [--split] [--pictures DIR]
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

import nbformat
from playwright.sync_api import Page

from antcourse import course

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from tests.browser import session  # noqa: E402

ROOM = session.WINDOW["height"] - 20  # the notebook's own padding
_PANEL = "window.jupyterapp.shell.currentWidget"
_ALL_AT_ONCE = f"""{_PANEL}.content.widgets.forEach(cell => {{
    cell.node.classList.add('jp-deck-mod-onscreen', 'jp-deck-mod-visible');
    cell.node.style.contentVisibility = 'visible';
}})"""


def cell_heights(page: Page, number: str, pictures: Path | None) -> list[float]:
    session.run_all(page)
    session.command(page, "deck:start")
    page.locator(".jp-deck-mod-visible").first.wait_for()
    page.wait_for_timeout(500)
    page.evaluate(_ALL_AT_ONCE)
    page.wait_for_function(
        "[...document.querySelectorAll('.antcourse-picture')].every(each => each.naturalWidth)"
    )
    page.wait_for_timeout(1000)  # for the equations
    for n, lab in enumerate(page.locator(".antcourse-lab").all() if pictures else ()):
        lab.screenshot(path=Path(pictures or "", f"{number}-{n + 1}.png"))
    heights = page.evaluate(f"{_PANEL}.content.widgets.map(cell => cell.node.offsetHeight)")
    if not all(heights):
        raise RuntimeError(f"some cells of {number} were not laid out, and so cannot be measured")
    return heights


def too_tall(path: Path, heights: list[float], split: bool) -> list[str]:
    """With `split`, a fragment that would run off its slide starts a new one."""
    notebook, used, found = nbformat.read(path, as_version=4), 0.0, []
    for cell, height in zip(notebook.cells, heights, strict=False):
        show = cell.metadata.slideshow
        if show.slide_type == "fragment" and split and used + height > ROOM:
            show.slide_type = "slide"
        if show.slide_type in ("slide", "fragment"):
            used = height + used * (show.slide_type == "fragment")
            found += [f"{used:.0f} px: {cell.source.splitlines()[0][:60]}"] * (used > ROOM)
    if split:
        path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8")
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description="List the slides that do not fit a projector.")
    parser.add_argument("lessons", nargs="*", metavar="LESSON", help="default: all")
    parser.add_argument("--split", action="store_true", help="start a new slide where one would overflow")
    parser.add_argument("--pictures", type=Path, metavar="DIR", help="save a screenshot of each lab here")
    options = parser.parse_args()
    os.environ["ANTCOURSE_PROJECTOR"] = "1"
    with (
        tempfile.TemporaryDirectory() as folder,
        session.serve(folder) as server,
        session.chromium() as browser,
    ):
        for lesson in course.lessons():
            if lesson.number in options.lessons or not options.lessons:
                page = session.open_notebook(browser, server, lesson.notebook)
                heights = cell_heights(page, lesson.number, options.pictures)
                for line in too_tall(ROOT / "notebooks" / lesson.notebook, heights, options.split):
                    print(lesson.number, line, flush=True)
                session.command(page, "deck:stop")
                # Or the next page would open this notebook again, and every one before it.
                for command in ("docmanager:save", "notebook:shutdown-kernel", "application:close-all"):
                    session.command(page, command)
                page.close()


if __name__ == "__main__":
    main()
