"""What the hub runs as each learner: make or update their workspace, then serve JupyterLab on it."""

import os
import sys
from pathlib import Path
from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection
from jupyterhub.singleuser import main as serve

from antcourse import cli


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends at once. TCP would hold a lab's picture for 40 ms, until the proxy acknowledged the message before."""

    def connect(self) -> Any:
        self.websocket_handler.set_nodelay(True)
        return super().connect()


def main() -> None:
    os.umask(0o077)  # classmates have accounts on this machine too
    workspace = Path.home() / "antcourse-workbook"
    # A failure goes to the hub's log. The learner may need JupyterLab to mend it, as with a full disk.
    cli.main(["init", str(workspace)])
    root = workspace if workspace.is_dir() else Path.home()
    os.chdir(root)
    # A socket's path is limited to 107 bytes, and Jupyter's usual folder leaves little for the learner's name.
    os.environ["JUPYTER_RUNTIME_DIR"] = str(Path.home() / ".jupyter/run")
    sys.argv += [
        f"--ServerApp.root_dir={root}",
        "--ServerApp.kernel_websocket_connection_class=__main__.PromptConnection",
    ]
    serve()


if __name__ == "__main__":
    main()
