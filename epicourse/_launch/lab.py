"""The student's view: JupyterLab, opened on the index."""

import secrets
from pathlib import Path

from jupyterlab.labapp import LabApp

from epicourse._launch import serving

USUAL_PORT = 8888
_INDEX = "/lab/tree/lessons/index.ipynb"


def serve(course: Path, port: int, *, browser: bool) -> None:
    token = secrets.token_hex(24)
    with serving.settings() as config:
        config.ServerApp.merge({"allow_root": True, "log_level": "ERROR"})
        config.LabApp.merge({"default_url": _INDEX, "log_level": "ERROR"})
        # A laptop has more memory than Binder, and its owner takes breaks.
        config.MappingKernelManager.cull_idle_timeout = 3600
        fixed = [
            *serving.location("ServerApp", course, port),
            f"--IdentityProvider.token={token}",
            "--LabApp.open_browser=False",
            "--ServerApp.answer_yes=True",
        ]
        server = LabApp.initialize_server(argv=fixed, config=config)
        address = f"http://{serving.HOST}:{port}{_INDEX}?token={token}"
        server.io_loop.add_callback(serving.announce, address, browser=browser)
        server.start()
