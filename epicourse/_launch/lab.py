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
        config.ServerApp.merge(
            {
                "ip": serving.HOST,
                "port": port,
                "port_retries": 0,
                "root_dir": str(course),
                "open_browser": False,
                "allow_root": True,
                "answer_yes": True,
                "log_level": "ERROR",
            }
        )
        config.IdentityProvider.token = token
        config.LabApp.default_url = _INDEX
        config.LabApp.open_browser = False
        # A laptop has more memory than Binder, and its owner takes breaks.
        config.MappingKernelManager.cull_idle_timeout = 3600
        server = LabApp.initialize_server(argv=[], config=config)
        address = f"http://{serving.HOST}:{port}{_INDEX}?token={token}"
        server.io_loop.add_callback(serving.announce, address, browser=browser)
        server.start()
