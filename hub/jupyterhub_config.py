"""JupyterHub for a class on one Linux machine. docs/hub.md says how to set it up."""

import sys
from pathlib import Path

c = get_config()  # noqa: F821

# Passwords must not cross a network in the clear, so only an HTTPS proxy on this machine can reach the hub.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:8081"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:8001"

# A learner is a Unix account in this group, and logs in with its password. Nobody is an administrator.
c.JupyterHub.authenticator_class = "pam"
c.Authenticator.allow_all = False
c.Authenticator.allow_existing_users = False  # so that leaving the group ends the right to log in
c.PAMAuthenticator.allowed_groups = {"antcourse"}
c.JupyterHub.cookie_max_age_days = 1

# Each server runs as its learner, and so does the making of the workspace: root writes in nobody's home.
c.JupyterHub.spawner_class = "localprocess"
c.Spawner.cmd = [sys.executable, "-I", str(Path(__file__).resolve().with_name("start_learner.py"))]
c.Spawner.default_url = "/lab/tree/0_start_here.ipynb"
c.Spawner.disable_user_config = True
c.Spawner.env_keep = ["LANG", "LC_ALL"]
c.Spawner.environment = {
    "PATH": f"{Path(sys.executable).parent}:/usr/local/bin:/usr/bin:/bin",
    "JUPYTER_PREFER_ENV_PATH": "1",
    "OPENBLAS_NUM_THREADS": "1",  # or every kernel starts a thread for every core
}
c.Spawner.args = [
    # Every account can connect to a port on loopback, but not to a socket in another's home.
    "--KernelManager.transport=ipc",
    # Each lesson opened keeps a kernel, and kernels are most of the memory.
    "--MappingKernelManager.cull_idle_timeout=3600",
    "--MappingKernelManager.cull_connected=True",
    "--ServerApp.shutdown_no_activity_timeout=3600",
    # As the antcourse command has them.
    "--ContentsManager.pre_save_hook=antcourse.learner._server.keep_stills",
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]

# A whole class logs in within the same minute.
c.Spawner.start_timeout = c.Spawner.http_timeout = 180
c.JupyterHub.concurrent_spawn_limit = 20
# Past this, a learner is asked to try later. Size it to the machine's memory.
c.JupyterHub.active_server_limit = 40
