"""The `antcourse` command."""

import argparse
import io
import json
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from antcourse import __version__

__all__ = ["main"]


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"antcourse: {message} (see {self.prog} --help)\n")


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < int(text) < 65536):
        raise argparse.ArgumentTypeError(f"must be a whole number from 1 to 65535, not {text!r}")
    return int(text)


def _hertz(text: str) -> float:
    found = re.fullmatch(
        r"\s*((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([kmg]?)(?:hz)?\s*", text.lower(), re.ASCII
    )
    hertz = float(found[1]) * {"": 1, "k": 1e3, "m": 1e6, "g": 1e9}[found[2]] if found else 0
    if not 1 <= hertz <= 1e15:
        raise argparse.ArgumentTypeError(
            f"must be from 1 to 1e15 hertz, such as 146e6 or 146MHz, not {text!r}"
        )
    return hertz


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="antcourse", description="Make or update your workspace, then open JupyterLab on it."
    )
    parser.add_argument("--version", action="version", version=f"antcourse {__version__}")
    parser.add_argument("--dir", type=Path, help="the workspace (default: antcourse-workbook in your home)")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--port", type=_port, metavar="N", help="default: the first free one from 8888")
    parser.add_argument("--projector", action="store_true", help="large type and lines in every plot and lab")
    parser.set_defaults(run=_launch)
    commands = parser.add_subparsers(title="other commands", metavar="COMMAND")
    init = commands.add_parser("init", help="only make or update a workspace")
    init.add_argument("folder", type=Path, metavar="DIR")
    init.add_argument("--live-coding", action="store_true", help="empty the cells that a lecturer types")
    init.set_defaults(run=lambda options: _update(options.folder, options.live_coding))
    book = commands.add_parser("book", help="build the course as a static site (needs the extra 'book')")
    book.add_argument("folder", type=Path, metavar="DIR")
    book.set_defaults(run=_book)
    _add_analyse(
        commands.add_parser("analyse", help="report on a NEC deck, a Touchstone file or a pattern file")
    )
    _add_grade(commands.add_parser("grade", help="turn handed-in progress files into a gradebook"))
    _add_sheet(commands.add_parser("sheet", help="write a problem sheet and its solutions, to print"))
    return parser


def _add_grade(grade: argparse.ArgumentParser) -> None:
    grade.set_defaults(run=_grade)
    add = grade.add_argument
    add("folder", type=Path, metavar="DIR", help="the hand-ins, under any names and in any folders")
    add("--output", type=Path, metavar="OUT.csv", help="default: gradebook.csv in DIR, or the next free name")
    add("--exercises", type=Path, metavar="FILE.py", help="your own exercises; this file is run")


def _add_sheet(sheet: argparse.ArgumentParser) -> None:
    sheet.set_defaults(run=_sheet)
    add = sheet.add_argument
    add("lessons", nargs="+", metavar="LESSON", help="a lesson (3.1), a chapter (3) or an exercise's id")
    add("--seed", type=int, metavar="N", help="draws the numbers (default: 0)")
    add("--name", help="a learner's name or number, in place of a seed")
    add("--output", type=Path, default=Path(), metavar="DIR", help="default: the current folder")
    add("--exercises", type=Path, metavar="FILE.py", help="your own exercises; this file is run")


def _add_analyse(analyse: argparse.ArgumentParser) -> None:
    analyse.description = (
        "Report on a NEC deck, a Touchstone file or a pattern file. Its content tells which it is."
    )
    analyse.set_defaults(run=_analyse)
    add = analyse.add_argument
    add("file", type=Path, metavar="FILE")
    add(
        "--frequency",
        type=_hertz,
        action="append",
        metavar="HZ",
        help="in place of a deck's own, or at which to read a sweep or a pattern; may be repeated",
    )
    add("--json", action="store_true", help="print JSON in place of a table")
    add("--plot", type=_picture, metavar="OUT.png", help="save a sheet of plots (.png, .pdf or .svg)")
    add("--kind", choices=["deck", "touchstone", "pattern"], help="for a file whose content misleads")
    add = analyse.add_argument_group("NEC decks").add_argument
    add("--max-unknowns", type=int, metavar="N", help="the largest model to attempt (default: 8000)")
    add = analyse.add_argument_group("Touchstone files").add_argument
    add("--port", type=_port, dest="antenna_port", metavar="N", help="the antenna's port (default: 1)")
    add = analyse.add_argument_group(
        "pattern files", "Each overrides a guess that the report states."
    ).add_argument
    levels = ["db", "dbi", "dbd", "dbm", "attenuation", "power", "field"]
    add("--units", type=str.lower, choices=levels, help="of the levels; power and field are linear")
    add("--angle-units", choices=["deg", "rad"])
    add(
        "--angle-column",
        type=lambda text: text.split(","),
        metavar="COLUMN",
        help="its number from 1, or its heading; THETA,PHI for two",
    )
    add("--level-column", metavar="COLUMN", help="its number from 1, or its heading")
    add("--step", type=float, dest="step_deg", metavar="DEG", help="between rows, if no column holds angles")
    add("--series", type=int, metavar="N", help="the one series to read")


def _picture(text: str) -> Path:
    if Path(text).suffix.lower() not in (".png", ".pdf", ".svg"):
        raise argparse.ArgumentTypeError(f"must end in .png, .pdf or .svg, not {text!r}")
    return Path(text)


def _absolute(folder: Path) -> Path:
    try:
        return folder.expanduser().resolve()
    except RuntimeError as error:  # an unknown ~user, or a loop of links
        raise ValueError(f"cannot find {folder}: {error}") from None


def _update(folder: Path, live_coding: bool = False) -> Path:
    from antcourse.learner import update_workspace
    from antcourse.teaching._live_coding import is_live_coding, update_live_coding

    folder = _absolute(folder)
    update = (update_live_coding if live_coding or is_live_coding(folder) else update_workspace)(folder)
    print(f"Workspace: {folder}")
    for verb, names in (("Added", update.added), ("Updated", update.updated)):
        if names:
            print(f"{verb} {', '.join(names) if len(names) <= 3 else f'{len(names)} files'}.")
    for name, copy in update.beside.items():
        print(f"You changed {name}, so it was kept. The new version is beside it: {copy}")
    for name, copy in update.damaged.items():
        print(f"{name} is damaged, and was left as it is. A fresh copy is beside it: {copy}")
    if not (update.added or update.updated or update.beside or update.damaged):
        print("Everything is up to date.")
    return folder


def _launch(options: argparse.Namespace) -> None:
    from antcourse.learner import _server, _workspace

    if options.port:
        _server.require_free(options.port)
    folder = _absolute(options.dir or _workspace.default_workspace())
    try:
        _update(folder)
    except OSError as error:
        if not (folder / _workspace.START).is_file():
            raise
        print(
            f"antcourse: {folder} could not be updated ({error.strerror or error}); opening it as it is",
            file=sys.stderr,
        )
    _server.serve(folder, options.port, open_browser=not options.no_browser, projector=options.projector)


def _book(options: argparse.Namespace) -> None:
    from antcourse.teaching import build_book

    print(f"The book is at {build_book(_absolute(options.folder))}")


def _grade(options: argparse.Namespace) -> None:
    from antcourse.teaching import _gradebook, grade

    output = _absolute(options.output or options.folder)
    if options.output:
        _gradebook.require_replaceable(output)
    gradebook = grade(_absolute(options.folder), options.exercises)
    path = gradebook.write_csv(output)
    print(f"{gradebook}\nThe gradebook is at {path}")


def _sheet(options: argparse.Namespace) -> None:
    from antcourse.teaching import write_sheet

    given = {name: getattr(options, name) for name in ("seed", "name", "exercises")}
    problems, solutions = write_sheet(options.lessons, _absolute(options.output), **given)
    print(f"Open these in a browser, and print them.\nProblems:  {problems}\nSolutions: {solutions}")


def _analyse(options: argparse.Namespace) -> None:
    from antcourse.files import _report
    from antcourse.files._text import printable

    names = (
        "kind",
        "max_unknowns",
        "units",
        "angle_units",
        "angle_column",
        "level_column",
        "step_deg",
        "series",
    )
    given = {name: getattr(options, name) for name in names} | {"port": options.antenna_port}
    given = {name: value for name, value in given.items() if value is not None}
    name = printable(str(options.file), 400)
    if options.plot and options.plot.exists() and options.plot.samefile(options.file):
        raise ValueError(f"{name}: the plot would overwrite the file itself")
    with _report.collected_warnings() as doubts:
        try:
            opened, report = _report.examine(options.file, options.frequency, **given)
            if options.plot:
                from antcourse.plots._sheet import sheet_of

                sheet_of(opened, report, options.file.name).savefig(options.plot, dpi=150)
        except MemoryError:
            raise ValueError(f"{name}: this machine has too little memory for it") from None
        except ValueError as error:
            raise ValueError(f"{name}: {printable(str(error), 1000)}") from None
    for message in doubts:
        print(f"antcourse: warning: {message}", file=sys.stderr)
    report["warnings"] = doubts
    print(json.dumps(report, allow_nan=False) if options.json else _report.as_text(opened, report))


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status: 2 for a refusal, which goes to standard error."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A folder's name need not fit the console's code page.
        sys.stdout.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        options.run(options)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        return 0
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}" if error.filename and error.strerror else str(error)
        print(f"antcourse: {''.join(filter(str.isprintable, cause))}", file=sys.stderr)
        return 2
    except ValueError as error:
        print(f"antcourse: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0
