"""What belongs to the learner: the workspace of notebooks, and the progress file in it."""

from antcourse.learner._progress import Attempt, Progress
from antcourse.learner._progress_name import seed_of
from antcourse.learner._workspace import Update, current_workspace, default_workspace, update_workspace

__all__ = [
    "Attempt",
    "Progress",
    "Update",
    "current_workspace",
    "default_workspace",
    "seed_of",
    "update_workspace",
]
