"""Buttons that carry the progress file between the kernel and the learner's own computer.

The bytes travel as widget state, so no server address, base URL or token is needed.
"""

import base64
import os
import uuid
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from antcourse.learner import Progress
from antcourse.learner._progress_format import LARGEST_FILE

REMINDER = "Binder forgets your answers after ten idle minutes. Download your progress before you stop."

# A widget runs no <script>, but an image's onload does. The token stops a reloaded page from saving again.
_SAVE = """<a download="progress.json" data-file="{file}" style="text-decoration:underline">Not saved? Click here.<img
alt="" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='1' height='1'/%3E" onload="
const link = this.parentNode;
const bytes = Uint8Array.from(atob(link.dataset.file), c => c.charCodeAt(0));
link.href = window.URL.createObjectURL(new Blob([bytes]));  // a bare URL here would be the document's
if (!sessionStorage['antcourse-{token}']) {{ sessionStorage['antcourse-{token}'] = 1; link.click(); }}"></a>"""

# Not FileUpload: it sends a file of any size, and past 10 MB the server drops the connection without a word.
# This sends one byte more than the limit at most, through a hidden text box, for the kernel to refuse.
_OPEN = f"""<button class="jupyter-button" style="width:auto" onclick="this.nextSibling.click()"
>Upload progress</button><input type="file" hidden onchange="
const box = this.closest('.antcourse-upload').querySelector('textarea'), reader = new FileReader();
reader.onload = () => {{
  box.value = Date.now() + reader.result;
  box.dispatchEvent(new Event('change', {{bubbles: true}}));
  this.value = '';
}};
if (this.files.length) reader.readAsDataURL(this.files[0].slice(0, {LARGEST_FILE + 1}));">"""


def on_binder() -> bool:
    return any(os.environ.get(name) for name in ("BINDER_LAUNCH_HOST", "BINDER_REPO_URL", "BINDER_REQUEST"))


def download_button() -> Any:
    """Return a button that reads the file when it is pressed, since other notebooks add to it."""
    button, link = widgets.Button(description="Download progress", layout={"width": "auto"}), widgets.HTML()

    def send(_: Any) -> None:
        link.value = _SAVE.format(
            file=base64.b64encode(Progress().to_bytes()).decode(), token=uuid.uuid4().hex
        )

    button.on_click(send)
    return widgets.HBox([button, link])


def upload_button(receive: Callable[[bytes], None]) -> Any:
    """Return a button that hands the chosen file's bytes to `receive`."""
    carrier = widgets.Textarea(layout={"display": "none"})

    def arrived(change: Any) -> None:
        if change.new:
            carrier.value = ""
            receive(base64.b64decode(change.new.partition("base64,")[2]))

    carrier.observe(arrived, "value")
    return widgets.HBox([widgets.HTML(_OPEN), carrier]).add_class("antcourse-upload")
