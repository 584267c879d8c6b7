"""Run notebooks and store them in the form that is committed. A second run changes nothing.

python tools/refresh_notebooks.py [NOTEBOOK or FOLDER ...]
"""

import argparse
import base64
import io
import itertools
import os
import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from PIL import Image

from antcourse._notebook import remove_widget_views

NOTEBOOKS = Path(__file__).resolve().parents[1] / "notebooks"
METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
    # For jupyterlab-deck, while it presents: larger type, and no room to scroll a slide out of sight.
    "@deathbeds/jupyterlab-fonts": {
        "styles": {
            ":root": {
                "&.jp-Deck": {"--jp-content-font-size1": "19px", "--jp-code-font-size": "15px"},
                "&.jp-Deck .jp-WindowedPanel-outer::after": {"display": "none"},
            }
        }
    },
}
# jupyterlab-deck never shows a cell marked "-", and jumps over all but the last of a run of sub-slides.
SLIDE_TYPES = {"-": "fragment", "": "fragment", "subslide": "slide"}
KEPT_IN_CELLS = ("slideshow", "tags")


def normalise(notebook: nbformat.NotebookNode) -> None:
    """Remove all that depends on the machine or the moment."""
    notebook.metadata = nbformat.from_dict(METADATA)
    notebook.cells = [cell for cell in notebook.cells if cell.source.strip()]
    remove_widget_views(notebook)
    for cell in notebook.cells:
        kept = {key: cell.metadata[key] for key in KEPT_IN_CELLS if cell.metadata.get(key)}
        kind = kept.get("slideshow", {}).get("slide_type", "")
        cell.metadata = nbformat.from_dict(kept | {"slideshow": {"slide_type": SLIDE_TYPES.get(kind, kind)}})
    shown = [cell for cell in notebook.cells if cell.metadata.slideshow.slide_type in ("slide", "fragment")]
    for before, cell in itertools.pairwise(shown):
        if "labs.show(" in before.source + cell.source:  # a lab fills a slide
            cell.metadata.slideshow.slide_type = "slide"


def compress_pictures(notebook: nbformat.NotebookNode) -> None:
    """A kernel compresses for speed. The same pixels can be stored in a quarter less."""
    for output in (each for cell in notebook.cells for each in cell.get("outputs", [])):
        if "image/png" in output.get("data", {}):
            file = io.BytesIO()
            Image.open(io.BytesIO(base64.b64decode(output.data["image/png"]))).save(
                file, "png", optimize=True
            )
            output.data["image/png"] = base64.b64encode(file.getvalue()).decode("ascii")


def refresh(path: Path) -> bool:
    """Run one notebook in place, and return whether the file changed."""
    before = path.read_bytes()
    notebook = nbformat.reads(before.decode("utf-8"), as_version=4)
    NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
    ).execute()
    normalise(notebook)
    compress_pictures(notebook)
    after = nbformat.writes(notebook).encode("utf-8") + b"\n"
    if after != before:
        path.write_bytes(after)
    return after != before


def main() -> int:
    parser = argparse.ArgumentParser(description="Run notebooks and store them ready to commit.")
    parser.add_argument("paths", nargs="*", type=Path, default=[NOTEBOOKS], help="default: all of them")
    given = parser.parse_args().paths
    for path in given:
        if not path.exists():
            parser.error(f"{path} does not exist")
    found = [each for path in given for each in (sorted(path.rglob("*.ipynb")) if path.is_dir() else [path])]
    failures = 0
    # An empty workspace, so that nobody's progress is read, changed or stored in the outputs.
    with tempfile.TemporaryDirectory() as workspace:
        os.environ.update(
            ANTCOURSE_WORKSPACE=workspace, ANTCOURSE_NO_PROGRESS_BARS="1", JUPYTER_PREFER_ENV_PATH="1"
        )
        for path in (each for each in found if ".ipynb_checkpoints" not in each.parts):
            try:
                print(f"{'changed  ' if refresh(path) else 'unchanged'} {path.name}", flush=True)
            except CellExecutionError as error:
                print(f"{path.name} failed, and was left as it is:\n{error}", file=sys.stderr)
                failures += 1
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
