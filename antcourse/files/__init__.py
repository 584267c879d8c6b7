"""Files that other programs read and write."""

from antcourse.files._errors import FileError, FileWarning
from antcourse.files._nec_reader import Case, Deck, read_nec
from antcourse.files._nec_writer import write_nec

__all__ = ["Case", "Deck", "FileError", "FileWarning", "read_nec", "write_nec"]
