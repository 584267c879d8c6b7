"""Photograph labs in Chromium at 1366×768: as they open, at each preset, and at the ends of each control.

    python tools/look_at_labs.py DIR [ID PREFIX ...]

Each lab gets contact sheets in DIR, to be looked at. What a program can see is printed: a lab that is taller
than the window, and a label that is cut off.
"""

import argparse
import io
import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from matplotlib.font_manager import findfont
from PIL import Image, ImageDraw, ImageFont
from playwright.sync_api import Page

from antcourse import labs
from antcourse.labs._controls import ends

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from tests.browser import session

ROOM = session.WINDOW["height"] - 120  # JupyterLab's menus, tabs and status bar
COLUMNS, ROWS, TILE_WIDTH, CAPTION_HEIGHT = 3, 3, 660, 18
FONT = ImageFont.truetype(findfont("DejaVu Sans"), 14)
_AT_REST = "(image => image.naturalWidth > image.width)(document.querySelector('.antcourse-picture'))"
_CUT_OFF = """lab => [...lab.querySelectorAll('.widget-label, .widget-readout, button')]
    .filter(each => each.scrollWidth > each.clientWidth + 1 || each.scrollHeight > each.clientHeight + 4)
    .map(each => each.innerText)"""


def cases(lab: labs.Lab) -> Iterator[tuple[str, dict[str, Any]]]:
    start = {name: control.value for name, control in lab.controls.items()}
    yield "as it opens", start
    for name, preset in lab.presets.items():
        yield f"preset: {name}", start | preset
    for name, control in lab.controls.items():
        switched = [False, True] if isinstance(control.value, bool) else []
        values = ends(control) if hasattr(control, "min") else getattr(control, "options", switched)
        yield from ((f"{name} = {each}", start | {name: each}) for each in values if each != start[name])


def photographs(page: Page, id: str) -> Iterator[tuple[str, Image.Image]]:
    session.execute(page, f"id = {id!r}")
    session.run_all(page)
    shown = session.show_cell(page, "labs.show").locator(".antcourse-lab")
    faults = set()
    for caption, settings in cases(labs.show(id)):
        session.execute(page, f"lab.set(**json.loads({json.dumps(settings)!r}))")
        page.wait_for_timeout(150)  # the widgets follow the kernel's reply
        page.wait_for_function(_AT_REST)  # a slider that snaps to a step moves the lab once more
        faults |= {f"cut off: {text}" for text in shown.evaluate(_CUT_OFF)}
        if (height := shown.evaluate("lab => lab.offsetHeight")) > ROOM:
            faults.add(f"{height} px tall")
        yield caption, Image.open(io.BytesIO(shown.screenshot()))
    for fault in sorted(faults):
        print(id, fault)


def contact_sheet(pictures: list[tuple[str, Image.Image]]) -> Image.Image:
    height = CAPTION_HEIGHT + max(each.height * TILE_WIDTH // each.width for _, each in pictures)
    sheet = Image.new("RGB", (COLUMNS * TILE_WIDTH, -(-len(pictures) // COLUMNS) * height), "lightgrey")
    for n, (caption, picture) in enumerate(pictures):
        left, top = n % COLUMNS * TILE_WIDTH, n // COLUMNS * height
        picture.thumbnail((TILE_WIDTH - 4, height), Image.Resampling.LANCZOS)
        sheet.paste(picture, (left, top + CAPTION_HEIGHT))
        ImageDraw.Draw(sheet).text((left + 2, top), caption, "darkred", FONT)
    return sheet


def main() -> None:
    parser = argparse.ArgumentParser(description="Make contact sheets of labs in Chromium.")
    parser.add_argument("output", type=Path, metavar="DIR")
    parser.add_argument("prefixes", nargs="*", metavar="ID", help="such as 3. or 3.1/length; default: all")
    options = parser.parse_args()
    options.output.mkdir(parents=True, exist_ok=True)
    source = "import json\nfrom antcourse import labs\nlab = labs.show(id)\nlab"
    with (
        tempfile.TemporaryDirectory() as folder,
        session.serve(folder) as server,
        session.chromium() as browser,
    ):
        session.write_notebook(Path(folder, "look.ipynb"), source)
        page = session.open_notebook(browser, server, "look.ipynb")
        for id in (id for id in labs.catalogue() if id.startswith(tuple(options.prefixes) or "")):
            pictures = list(photographs(page, id))
            for number, first in enumerate(range(0, len(pictures), COLUMNS * ROWS), 1):
                path = options.output / f"{id.replace('/', '-')}-{number}.png"
                contact_sheet(pictures[first : first + COLUMNS * ROWS]).save(path, compress_level=1)
                print(path, flush=True)


if __name__ == "__main__":
    main()
