"""Drive the course as a learner does: the `antcourse` command, and JupyterLab in Chromium.

with serve(workspace) as server, chromium() as browser:
    page = open_notebook(browser, server, "1_radiation/1.1_why_charges_radiate.ipynb")
    run_all(page)
"""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote
from urllib.request import ProxyHandler, Request, build_opener

import nbformat
from playwright.sync_api import TimeoutError as BrowserTimeout
from playwright.sync_api import sync_playwright

PATIENCE = 120  # seconds, for a busy machine
WINDOW = {"width": 1366, "height": 768}

_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    "--enable-unsafe-swiftshader",  # WebGL without a graphics card, for the 3-D view
]
_PANEL = "window.jupyterapp?.shell.currentWidget"


@dataclass
class Server:
    """A running `antcourse`. `address` is what it printed; `requests` is all that its pages asked for."""

    origin: str
    token: str
    address: str
    requests: list = field(default_factory=list)


def find_chromium():
    """Return the path of Chromium, or None."""
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@contextmanager
def chromium():
    """Yield a headless browser."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=_FLAGS)
        try:
            yield browser
        finally:
            browser.close()


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def _printed_address(process, log):
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        if found := re.search(r"The course is at\s+(http\S+)\s", log.read_text("utf-8", "replace")):
            return found[1]
        time.sleep(0.1)
    raise RuntimeError(f"antcourse did not start:\n{log.read_text('utf-8', 'replace')}")


def _stop(process, origin, token):
    """Ask the server to shut down, which ends its kernels too on every system."""
    try:
        request = Request(f"{origin}/api/shutdown", b"", {"Authorization": f"token {token}"})
        if process.poll() is None:
            build_opener(ProxyHandler({})).open(request, timeout=30).close()
        process.wait(30)
    except (OSError, subprocess.TimeoutExpired):
        process.kill()
        process.wait()


@contextmanager
def serve(workspace, *flags):
    """Run `antcourse` on a workspace, apart from this user's own Jupyter settings. Yields a `Server`."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        scratch, port, token = Path(name), _free_port(), secrets.token_hex(16)
        config = {"LabApp": {"expose_app_in_browser": True}}
        (scratch / "jupyter_server_config.json").write_text(json.dumps(config), encoding="utf-8")
        environment = os.environ | {"JUPYTER_TOKEN": token, "JUPYTER_CONFIG_DIR": name}
        for variable in ("JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"):
            environment[variable] = str(scratch / variable)
        command = [sys.executable, "-m", "antcourse", "--dir", workspace, "--no-browser", "--port", str(port)]
        origin, log = f"http://127.0.0.1:{port}", scratch / "log"
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, *flags], env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output
            )
            try:
                yield Server(origin, token, _printed_address(process, log))
            finally:
                _stop(process, origin, token)


def write_notebook(path, *sources):
    """Write a notebook of code cells that opens without asking for a kernel."""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(each) for each in sources])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, path)


def open_notebook(browser, server, path=None):
    """Return a new page with an idle kernel: on a notebook of the workspace, or at the printed address."""
    page = browser.new_page(viewport=WINDOW)
    page.set_default_timeout(PATIENCE * 1000)
    page.context.on("request", lambda request: server.requests.append(request.url))
    page.on("websocket", lambda connection: server.requests.append(connection.url))
    try:
        _load(page, server, path)
    except BrowserTimeout:  # on a busy machine JupyterLab now and then stalls while starting
        _load(page, server, path)
    return page


def _load(page, server, path):
    page.goto(f"{server.origin}/lab/tree/{quote(path)}?token={server.token}" if path else server.address)
    if path:  # JupyterLab first restores whatever was open before
        page.wait_for_function(f"path => {_PANEL}?.context?.path === path", arg=path)
    _wait_until_idle(page)


def _wait_until_idle(page):
    page.wait_for_function(f"{_PANEL}?.sessionContext?.session?.kernel?.status === 'idle'")


def command(page, name):
    """Run a JupyterLab command, such as "docmanager:save", to its end."""
    page.evaluate("async name => { await window.jupyterapp.commands.execute(name) }", name)


def execute(page, code):
    """Run code in the notebook's kernel, outside any cell, and raise if it fails."""
    request = f"{_PANEL}.sessionContext.session.kernel.requestExecute({{code, silent: true}})"
    reply = page.evaluate(f"async code => (await {request}.done).content", code)
    if reply["status"] != "ok":
        raise RuntimeError(f"{code} raised {reply.get('ename')}: {reply.get('evalue')}")


def run_all(page):
    """Run every cell, and raise if one fails."""
    command(page, "notebook:run-all-cells")
    _wait_until_idle(page)
    cells = page.evaluate(f"{_PANEL}.content.model.toJSON().cells")
    for output in (output for cell in cells for output in cell.get("outputs", [])):
        if output["output_type"] == "error":
            raise RuntimeError(f"a cell raised {output['ename']}: {output['evalue']}")


def show_cell(page, text):
    """Scroll to the first code cell that holds `text`, and return a locator of its output.

    JupyterLab only lays out the cells in view.
    """
    page.evaluate(
        f"""async text => {{
            const notebook = {_PANEL}.content;
            const index = notebook.widgets.findIndex(
                cell => cell.model.type === 'code' && cell.model.sharedModel.getSource().includes(text));
            if (index < 0) throw new Error(`no code cell holds ${{text}}`);
            notebook.activeCellIndex = index;
            await notebook.scrollToItem(index, 'start');
        }}""",
        text,
    )
    return page.locator(".jp-NotebookPanel .jp-Cell.jp-mod-active .jp-Cell-outputArea:visible")
