"""Live labs: the engine, and the labs of each chapter.

``labs.show("1.1/kink")`` builds one of the course's labs. `live` makes a lab from a function, and
`Lab` one with a picture of its own. `open_file` opens a deck, a sweep or a pattern.
"""

from typing import TYPE_CHECKING

from antcourse import _lazy
from antcourse.labs._catalogue import catalogue, show
from antcourse.labs._controls import choice, count_slider, log_slider, slider, switch, text_box
from antcourse.labs._lab import Lab
from antcourse.labs._live import live

if TYPE_CHECKING:
    from antcourse.labs._opener import FileOpener, FileView, open_file

__all__ = [
    "FileOpener",
    "FileView",
    "Lab",
    "catalogue",
    "choice",
    "count_slider",
    "live",
    "log_slider",
    "open_file",
    "show",
    "slider",
    "switch",
    "text_box",
]

# These bring in the physics that they show.
__getattr__, __dir__ = _lazy.on_first_use(__name__, {"_opener": "FileOpener FileView open_file"})
