"""What a reader says about a file that it cannot, or can only doubtfully, read."""

import warnings


class FileError(ValueError):
    """A file's content is refused. `line` counts from 1, and is None when no one line is at fault."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message if line is None else f"line {line}: {message}")
        self.line = line


class FileWarning(UserWarning):
    """A file was read, but something in it should not be trusted."""


def doubt(message: str) -> None:
    warnings.warn(message, FileWarning, stacklevel=2)
