"""The student's view: JupyterLab, opened on the index."""

import asyncio
import secrets
import time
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
        fixed = [
            *serving.location("ServerApp", course, port),
            f"--IdentityProvider.token={token}",
            "--LabApp.open_browser=False",
            # A laptop has more memory than Binder, and its owner takes breaks.
            "--MappingKernelManager.cull_idle_timeout=3600",
        ]
        server = LabApp.initialize_server(argv=fixed, config=config)

        async def stop() -> None:
            await server.kernel_manager.shutdown_all(now=True)
            server.stop()

        serving.on_interrupt(stop)
        address = f"http://{serving.HOST}:{port}{_INDEX}?token={token}"
        server.io_loop.add_callback(serving.announce, address, browser=browser)
        server.start()
        server.io_loop.asyncio_loop.run_until_complete(_end_requests())


async def _end_requests(seconds: float = 5) -> None:
    """Each request may hold a worker thread, which would keep Python running.

    A thread is released by a callback after its request ends, so the loop must turn
    even if every request has just ended.
    """
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline and (
        requests := asyncio.all_tasks() - {asyncio.current_task()}
    ):
        for request in requests:
            request.cancel()
        await asyncio.wait(requests, timeout=0.1)
