"""One stored notebook as a MyST page."""

import base64
import json
import re
from html import escape
from pathlib import Path
from typing import Any

from antcourse import course, exercises
from antcourse.teaching._book._prose import Prose, with_page_links

_EXERCISE = re.compile(r'exercises\.show\("([^"]+)"\)')
_HAND_IN = re.compile(r"^exercises\.submit\(.*\)\s*\Z", re.MULTILINE)
# A cell that only puts something on show teaches nothing by its code.
_ONLY_SHOWS = re.compile(r"(?:(?:labs|drawings)\.show|course\.(?:glossary|formula_sheet))\([^()]*\)")


def _fenced(kind: str, text: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{kind}\n{text.rstrip()}\n{fence}"


def _block(name: str, *parts: str) -> str:
    return "\n\n".join([f'<div class="{name}">', *parts, "</div>"])


def _fold_out(summary: str, markdown: str) -> str:
    return f"<details><summary>{summary}</summary>\n\n{markdown}\n\n</details>"


def _exercise(id: str) -> str:
    exercise = exercises.get(id, seed=0)
    return with_page_links(
        _block(
            "exercise",
            f"**Exercise: {exercise.title}** &nbsp; `{id}`",
            exercise.statement,
            _fold_out("Hint", exercise.hint),
            _fold_out("Solution", exercise.solution),
        )
    )


def lesson_table(chapter: int, prefix: str = "") -> str:
    """Return a chapter's lessons with the question that each answers. `prefix` leads to the book's top."""
    rows = [
        f"| [{lesson.number} {lesson.title}]({prefix}{lesson.notebook}) | {lesson.question} |"
        for lesson in course.lessons(chapter)[1:]
    ]
    return with_page_links("\n".join(["| Lesson | It answers |", "| :-- | :-- |", *rows]))


def _picture(output: dict[str, Any], path: Path) -> str:
    path.write_bytes(base64.b64decode("".join(output["data"]["image/png"])))
    first, *lines = "".join(output["data"].get("text/plain", "")).splitlines() or [""]
    width = output.get("metadata", {}).get("image/png", {}).get("width", 720)
    image = _fenced(f"{{image}} {path.name}", f"---\nalt: {json.dumps(first)}\nwidth: {width}px\n---")
    if not first.startswith("Lab: "):
        return _block("drawing", image)
    settings = [line.strip() for line in lines if " = " in line and ": " not in line]
    readouts = [line.strip() for line in lines if line.strip() not in settings]
    notes = [
        f"<p><b>{label}</b> {escape('; '.join(items))}</p>"
        for label, items in (("Shown at", settings), ("It reads", readouts))
        if items
    ]
    return _block("lab", f"<p><b>{escape(first)}</b></p>", image, _block("readouts", *notes))


def _output(output: dict[str, Any], picture: Path) -> str:
    data = output.get("data", {})
    if "image/png" in data:
        return _picture(output, picture)
    if "text/markdown" in data:
        markdown = "".join(data["text/markdown"])
        return with_page_links(
            markdown.replace("Run this cell to", "The notebook has a box here in which to")
        )
    if "text/html" in data:
        return _block("printed", _fenced("{raw} html", "".join(data["text/html"])))
    return _block("printed", _fenced("text", "".join(output.get("text") or data.get("text/plain", ""))))


def _code_cell(cell: dict[str, Any], pictures: Path) -> list[str]:
    source = "".join(cell["source"]).strip()
    if shown := _EXERCISE.fullmatch(source):
        return [_exercise(shown[1])]
    if chapter := re.fullmatch(r"exercises\.progress\((\d+)\)", source):
        return [lesson_table(int(chapter[1]), "../")]
    outputs = cell["outputs"]
    if _HAND_IN.search(source):  # its output is the verdict on an answer that nobody has written yet
        source = _HAND_IN.sub("", source)
        outputs = [each for each in outputs if each["output_type"] != "execute_result"]
    code = [_fenced("python", source)] if source and not _ONLY_SHOWS.fullmatch(source) else []
    return code + [_output(each, Path(f"{pictures}-{n}.png")) for n, each in enumerate(outputs)]


def write_lesson_page(notebook: Path, page: Path) -> None:
    """Write the page, with its pictures beside it."""
    page.parent.mkdir(parents=True, exist_ok=True)
    try:
        cells = json.loads(notebook.read_bytes())["cells"]
    except (ValueError, KeyError, TypeError):
        raise ValueError(f"{notebook} is damaged; install antcourse again") from None
    prose, parts = Prose(), []
    for number, cell in enumerate(cells):
        if cell["cell_type"] == "markdown":
            parts.append(prose.rewrite("".join(cell["source"])))
        elif cell["cell_type"] == "code":
            parts += _code_cell(cell, page.with_name(f"{page.stem}-{number}"))
    text = "\n\n".join(parts).replace("The lessons, and how far you have come", "The lessons")
    page.write_text(text + "\n", encoding="utf-8")
