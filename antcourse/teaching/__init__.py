"""For lecturers: the gradebook, problem sheets, the book, and copies for live coding."""

from antcourse.teaching._book import build_book
from antcourse.teaching._grade import grade
from antcourse.teaching._gradebook import Grade, Gradebook
from antcourse.teaching._live_coding import update_live_coding
from antcourse.teaching._problem_sheet import write_sheet

__all__ = ["Grade", "Gradebook", "build_book", "grade", "update_live_coding", "write_sheet"]
