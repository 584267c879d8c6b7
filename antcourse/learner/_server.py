"""Run JupyterLab on a workspace: on loopback, behind a token, and asking nothing of the network."""

import os
import secrets
import socket
from pathlib import Path
from typing import Any
from urllib.parse import quote

from antcourse._notebook import remove_widget_views
from antcourse.learner._workspace import START

_LOOPBACK = "127.0.0.1"


def keep_stills(model: dict[str, Any], **_: Any) -> None:
    """Jupyter's pre-save hook: a notebook then reopens with its pictures, not with dead widgets."""
    if model.get("type") == "notebook" and isinstance(model.get("content"), dict):
        remove_widget_views(model["content"])


def _without_news(_handler: Any, page: dict[str, Any]) -> dict[str, Any]:
    """Leave out the pop-up that offers Jupyter's news: it would cover the lesson."""
    disabled = [*page.get("disabledExtensions", []), "@jupyterlab/apputils-extension:announcements"]
    return page | {"disabledExtensions": disabled}


def require_free(port: int) -> None:
    with socket.socket() as probe:
        if os.name == "posix":  # as the server does, so that a port just given up counts as free
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((_LOOPBACK, port))
        except OSError as error:
            raise ValueError(
                f"cannot use port {port} ({error.strerror}); choose another with --port"
            ) from None


def serve(workspace: Path, port: int | None, open_browser: bool, projector: bool = False) -> None:
    """Serve until interrupted. Without a `port`, take the first free one from 8888."""
    # Kernels must run this environment's Python and save into this workspace, whatever else is set up.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    os.environ.pop("ANTCOURSE_WORKSPACE", None)
    if projector:
        os.environ["ANTCOURSE_PROJECTOR"] = "1"
    from jupyterlab.labapp import LabApp

    token = os.environ.get("JUPYTER_TOKEN") or secrets.token_hex(24)
    settings = {
        "ServerApp.root_dir": workspace,
        "ServerApp.ip": _LOOPBACK,
        "ServerApp.port": port or 8888,
        "ServerApp.port_retries": 0 if port else 50,
        "ServerApp.open_browser": open_browser,
        "ServerApp.allow_root": True,
        "ServerApp.log_level": "WARN",
        "IdentityProvider.token": token,
        "ContentsManager.pre_save_hook": f"{__name__}.{keep_stills.__name__}",
        "LabApp.default_url": f"/lab/tree/{START}",
        "LabApp.news_url": None,
        "LabApp.check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
        "LabApp.extension_manager": "readonly",
    }
    server = LabApp.initialize_server(argv=[f"--{name}={value}" for name, value in settings.items()])
    server.web_app.settings["page_config_hook"] = _without_news
    # Jupyter would hide a token that it did not make itself, and open the browser without it.
    server.identity_provider.token_generated = True
    address = f"http://{_LOOPBACK}:{server.port}{server.base_url}lab/tree/{START}?token={quote(token)}"
    server.io_loop.add_callback(
        print, f"The course is at\n\n    {address}\n\nPress Ctrl+C twice to stop.", flush=True
    )
    server.start()
