"""A fresh kernel in an empty workspace, driven as JupyterLab drives one."""

import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import psutil
from jupyter_client.manager import start_new_kernel

PATIENCE = 240  # seconds


class Kernel:
    def __init__(self, client: Any, pid: int, start_seconds: float) -> None:
        self._client, self._process, self.start_seconds = client, psutil.Process(pid), start_seconds

    def run(self, code: str) -> str:
        """Run a cell to its end, and return what it printed."""
        printed: list[str] = []
        reply = self._client.execute_interactive(
            code, timeout=PATIENCE, output_hook=lambda each: printed.append(each["content"].get("text", ""))
        )["content"]
        if reply["status"] != "ok":
            raise RuntimeError(f"{code!r} raised {reply['ename']}: {reply['evalue']}")
        return "".join(printed)

    def run_all(self, cells: list[str]) -> None:
        """Queue every cell at once, as Run All does, and wait for the last one's output."""
        last = [self._client.execute(cell) for cell in cells][-1]
        while True:
            message = self._client.get_iopub_msg(timeout=PATIENCE)
            content = message["content"]
            if message["msg_type"] == "error":
                raise RuntimeError(f"a cell raised {content['ename']}: {content['evalue']}")
            if message["parent_header"].get("msg_id") == last and content.get("execution_state") == "idle":
                return

    def megabytes(self) -> float:
        return self._process.memory_info().rss / 1e6

    def peak_megabytes(self) -> float:
        """Return the most that has been resident, as Linux records it."""
        return (
            int(self.run("print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"))
            * 1024
            / 1e6
        )


@contextmanager
def fresh_kernel() -> Iterator[Kernel]:
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        settings = {"ANTCOURSE_WORKSPACE": folder, "JUPYTER_PREFER_ENV_PATH": "1"}
        manager, client = start_new_kernel(cwd=folder, env=os.environ | settings, stderr=subprocess.DEVNULL)
        try:
            yield Kernel(client, manager.provisioner.pid, time.perf_counter() - began)
        finally:
            client.stop_channels()
            manager.shutdown_kernel(now=True)
