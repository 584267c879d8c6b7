"""A notebook's prose, for a reader who has no notebook."""

import re

# Instructions that only make sense with a kernel.
_NEEDS_A_KERNEL = re.compile(
    r"\b[Rr]un (?:this|the|that) cells?\b|Run All|Shift\+Enter|\b(?:you click|[Cc]lick it)\b|\*\*Pin\*\* keeps"
    r"|Until you do, the labs|shows your progress"
)
_SENTENCE_END = re.compile(r"(?<=[.?!]) +(?=[A-Z*])")

# The sections of Start here that explain the notebooks, and what the book says in their place.
_IN_PLACE_OF = {
    "Using a notebook": (
        "## Reading the code\n\nEach piece of Python is followed by what it printed. The lessons compute a thing "
        "by hand, and then ask [the package](api/index.md) for the same number."
    ),
    "Answering an exercise": (
        "## Answering an exercise\n\nWork each one on paper, to three significant figures, before you open "
        "its hint or its solution."
    ),
    "Answering with code": (
        "## Answering with code\n\nSome exercises ask for a function. Its outline follows the question, with "
        "three dots where your code belongs."
    ),
}


def _without_instructions(line: str) -> str:
    if not _NEEDS_A_KERNEL.search(line):
        return line
    return " ".join(each for each in _SENTENCE_END.split(line) if not _NEEDS_A_KERNEL.search(each))


def with_page_links(markdown: str) -> str:
    """Point links at pages in place of notebooks."""
    return re.sub(r"(\]\([^):\s]+)\.ipynb(?=[#)])", r"\1.md", markdown)


class Prose:
    """Rewrites the Markdown cells of one notebook, in order: a replaced section may span several."""

    def __init__(self) -> None:
        self._replaced = False

    def rewrite(self, markdown: str) -> str:
        """Return the next cell as the book has it."""
        parts = []
        for section in re.split(r"^(?=## )", markdown, flags=re.MULTILINE):
            if section.startswith("## "):
                heading = section[3:].partition("\n")[0].strip()
                self._replaced = heading in _IN_PLACE_OF
                if self._replaced:
                    parts.append(_IN_PLACE_OF[heading] + "\n\n")
            elif "Go on to [" in section:  # the closing line, which has no heading of its own
                self._replaced = False
            if not self._replaced:
                parts.append("\n".join(map(_without_instructions, section.split("\n"))))
        return with_page_links("".join(parts))
