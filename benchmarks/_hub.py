"""The hub of hub/ on loopback, and a simulated learner who uses it."""

import json
import os
import secrets
import shutil
import socket
import struct
import subprocess
import sys
import tempfile
import time
import uuid
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

import psutil
import websocket

SHIPPED = Path(__file__).resolve().parents[1] / "hub/jupyterhub_config.py"
PATIENCE = 240  # seconds

# Nobody can log in: the benchmark acts for its learners with a token, and they share its Unix account.
_CHANGES = """\
load_subconfig({shipped!r})
c.JupyterHub.bind_url = "http://127.0.0.1:{ports[0]}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{ports[1]}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{ports[2]}"
c.JupyterHub.authenticator_class = "null"
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r} + "/{{username}}"
c.Spawner.args = [*c.Spawner.args, "--allow-root"]
c.JupyterHub.services = [dict(name="benchmark", api_token={token!r})]
c.JupyterHub.load_roles = [
    dict(name="benchmark", services=["benchmark"], scopes=["admin:users", "admin:servers", "access:servers"])
]
"""


@dataclass
class Hub:
    port: int
    token: str
    process: psutil.Process
    homes: Path

    def ask(self, method: str, path: str, body: object = None) -> Any:
        data = None if body is None else json.dumps(body).encode()
        headers = {"Authorization": f"token {self.token}"}
        request = Request(f"http://127.0.0.1:{self.port}{path}", data, headers, method=method)
        with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as reply:
            return json.loads(reply.read() or "null")

    def processes(self) -> list[psutil.Process]:
        return [self.process, *self.process.children(recursive=True)]


def _free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        return [
            stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)
        ]


def _wait_for(hub: Hub, process: subprocess.Popen[bytes]) -> None:
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(OSError):
            hub.ask("GET", "/hub/api/users")
            return
        time.sleep(0.2)
    raise RuntimeError("the hub did not start")


@contextmanager
def running_hub() -> Iterator[Hub]:
    """Yield a hub whose files are temporary, and end it with all that it started."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    if not all(shutil.which(name, path=path) for name in ("jupyterhub", "configurable-http-proxy")):
        sys.exit('This needs: pip install -e ".[hub]" && npm install -g configurable-http-proxy')
    with tempfile.TemporaryDirectory(prefix="hub", ignore_cleanup_errors=True) as name:
        scratch, ports, token = Path(name), _free_ports(3), secrets.token_hex(32)
        config, log = scratch / "jupyterhub_config.py", scratch / "log"
        config.write_text(
            _CHANGES.format(shipped=str(SHIPPED), ports=ports, homes=name, token=token), "utf-8"
        )
        with log.open("wb") as output:
            process = subprocess.Popen(
                [sys.executable, "-m", "jupyterhub", "-f", config],
                cwd=scratch,
                env={"PATH": path, "HOME": name, "LANG": "C.UTF-8"},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        hub = Hub(ports[0], token, psutil.Process(process.pid), scratch)
        try:
            _wait_for(hub, process)
            yield hub
        except Exception:
            print(log.read_text("utf-8", "replace")[-4000:], file=sys.stderr)
            raise
        finally:
            started = hub.processes() if process.poll() is None else []
            process.terminate()
            for straggler in psutil.wait_procs(started, timeout=30)[1]:
                with suppress(psutil.NoSuchProcess):
                    straggler.kill()


class Learner:
    """Speaks to a server and its kernel as JupyterLab does. Each action returns the seconds that it took."""

    def __init__(self, hub: Hub, name: str) -> None:
        self.hub, self.name = hub, name
        self.sliders: list[
            tuple[str, dict[str, Any], str]
        ] = []  # a slider's id and state, and its picture's id
        self.picture_bytes: list[int] = []
        self._session: dict[str, Any] = {}
        self._steps: Counter[str] = Counter()

    def start_server(self) -> float:
        began, user = time.perf_counter(), f"/hub/api/users/{self.name}"
        self.hub.ask("POST", user)
        self.hub.ask("POST", f"{user}/server")
        while not self.hub.ask("GET", user)["servers"][""]["ready"]:
            if time.perf_counter() - began > PATIENCE:
                raise RuntimeError(f"the server of {self.name} did not start")
            time.sleep(0.25)
        return time.perf_counter() - began

    def run_lesson(self, path: str) -> float:
        """Open the learner's own copy in a new kernel, and run every cell."""
        api = f"/user/{self.name}/api"
        if self._session:
            self._socket.close()
            self.hub.ask("DELETE", f"{api}/sessions/{self._session['id']}")
        began = time.perf_counter()
        cells = self.hub.ask("GET", f"{api}/contents/{path}")["content"]["cells"]
        session = {"path": path, "type": "notebook", "kernel": {"name": "python3"}}
        self._session = self.hub.ask("POST", f"{api}/sessions", session)
        self._socket = websocket.create_connection(
            f"ws://127.0.0.1:{self.hub.port}{api}/kernels/{self._session['kernel']['id']}/channels",
            header={"Authorization": f"token {self.hub.token}"},
            socket=socket.create_connection(("127.0.0.1", self.hub.port), PATIENCE),
            timeout=PATIENCE,
            skip_utf8_validation=True,
        )
        self._socket.sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.sliders = []
        for code in (cell["source"] for cell in cells if cell["cell_type"] == "code"):
            replies = self._request("execute_request", {"code": code, "silent": False})
            opened = [each["content"] for each, _ in replies if each["header"]["msg_type"] == "comm_open"]
            if code.startswith("labs.show"):
                self._note_lab({each["comm_id"]: each["data"]["state"] for each in opened})
        return time.perf_counter() - began

    def move_slider(self) -> float:
        """Move the first slider of the present lab, to and fro over its range."""
        slider, state, picture = self.sliders[0]
        self._steps[slider] += 1
        value = (
            state["min"] + (state["max"] - state["min"]) * (abs(self._steps[slider] % 40 - 20) + 0.37) / 21
        )
        update = {"method": "update", "state": {"value": value}, "buffer_paths": []}
        began, latency = time.perf_counter(), None
        for message, size in self._request("comm_msg", {"comm_id": slider, "data": update}):
            if latency is None and size and message["content"].get("comm_id") == picture:
                latency = time.perf_counter() - began
                self.picture_bytes.append(size)
        if latency is None:
            raise RuntimeError(f"{state['description']} = {value} gave no new picture")
        return latency

    def next_lab(self) -> None:
        self.sliders = [*self.sliders[1:], self.sliders[0]]

    def _note_lab(self, widgets: dict[str, dict[str, Any]]) -> None:
        slider, picture = (
            next(id for id, state in widgets.items() if state["_model_name"] == model)
            for model in ("FloatSliderModel", "ImageModel")
        )
        self.sliders.append((slider, widgets[slider], picture))

    def _request(self, kind: str, content: dict[str, Any]) -> Iterator[tuple[dict[str, Any], int]]:
        """Send a message, and yield each reply with the size of its binary part until the kernel is idle."""
        id = uuid.uuid4().hex
        header = {"msg_id": id, "msg_type": kind, "session": self.name, "username": "", "version": "5.3"}
        parts = {"header": header, "parent_header": {}, "metadata": {}, "content": content}
        self._socket.send(json.dumps(parts | {"channel": "shell"}))
        while True:
            frame, size = self._socket.recv(), 0
            if isinstance(frame, bytes):  # a count, that many offsets, the JSON, and then the buffers
                start, end = struct.unpack_from("!II", frame, 4)
                frame, size = frame[start:end], len(frame) - end
            message = json.loads(frame)
            if message["parent_header"].get("msg_id") != id:
                continue
            if message["header"]["msg_type"] == "error":
                raise RuntimeError(f"a cell of {self.name} raised {message['content']['evalue']}")
            if message["content"].get("execution_state") == "idle":
                return
            yield message, size
