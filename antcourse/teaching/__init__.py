"""For lecturers: the gradebook, problem sheets, the book, and copies for live coding."""

__all__: list[str] = []
