"""The student's view: JupyterLab, opened on the index."""

import asyncio
import secrets
import time
from collections.abc import Sequence
from pathlib import Path

from jupyterlab.labapp import LabApp

from epicourse._launch import course, serving
from epicourse._launch.own import extension
from epicourse._launch.own.folder import Note

USUAL_PORT = 8888
_INDEX = f"/lab/tree/{course.INDEX}"


def serve(
    folder: Path, port: int, *, browser: bool, notes: Sequence[Note] = ()
) -> None:
    """Any news among the `notes` is shown first, since few watch the terminal."""
    token = secrets.token_hex(24)
    with serving.settings() as config:
        config.ServerApp.merge({"allow_root": True, "log_level": "ERROR"})
        config.LabApp.merge({"default_url": _INDEX, "log_level": "ERROR"})
        fixed = [
            *serving.location("ServerApp", folder, port),
            f"--IdentityProvider.token={token}",
            "--LabApp.open_browser=False",
            # Only authors have pairs. A stray twin must not stand in for a notebook.
            f"--ServerApp.jpserver_extensions=jupyterlab_jupytext={course.is_clone(folder)}",
        ]
        server = LabApp.initialize_server(argv=fixed, config=config)
        first = _INDEX
        if not all(note.routine for note in notes):
            server.web_app.settings[extension.UNTOLD] = notes
            first = f"/{extension.ROUTE}"

        async def stop() -> None:
            await server.kernel_manager.shutdown_all(now=True)
            server.stop()

        serving.on_interrupt(stop)
        address = f"http://{serving.HOST}:{port}{first}?token={token}"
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
