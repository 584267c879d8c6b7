"""Files that other programs read and write: NEC decks, Touchstone sweeps and patterns. `read` opens any of them."""

from antcourse.files._any_file import read
from antcourse.files._errors import FileError, FileWarning
from antcourse.files._measured_load import MeasuredLoad
from antcourse.files._measured_pattern import MeasuredCut, MeasuredPattern
from antcourse.files._nec_reader import Case, Deck, parse_nec, read_nec
from antcourse.files._nec_writer import write_nec
from antcourse.files._pattern_reader import read_pattern
from antcourse.files._pattern_writer import write_csv, write_msi
from antcourse.files._touchstone import read_touchstone, write_touchstone

__all__ = [
    "Case",
    "Deck",
    "FileError",
    "FileWarning",
    "MeasuredCut",
    "MeasuredLoad",
    "MeasuredPattern",
    "parse_nec",
    "read",
    "read_nec",
    "read_pattern",
    "read_touchstone",
    "write_csv",
    "write_msi",
    "write_nec",
    "write_touchstone",
]
