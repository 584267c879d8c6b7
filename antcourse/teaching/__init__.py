"""For lecturers: the gradebook, problem sheets, the book, and copies for live coding."""

from antcourse.teaching._book import build_book

__all__ = ["build_book"]
