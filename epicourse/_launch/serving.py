"""What both servers share: their settings, their port, and the address they print."""

import json
import logging
import os
import signal
import socket
import tempfile
import threading
import webbrowser
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tornado.ioloop import IOLoop
from traitlets.config import Config

from epicourse._launch import LaunchError

HOST = "127.0.0.1"
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)
_HERE = Path(__file__).parent


def choose_port(wanted: int | None, usual: int) -> int:
    """The wanted port, or else the usual one if it is free, or else any."""
    try:
        return _free(usual if wanted is None else wanted)
    except OSError as error:
        if wanted is None:
            return _free(0)
        raise LaunchError(
            f"Cannot use port {wanted}: {error.strerror}. "
            "Try another, or leave out --port to get a free one."
        ) from error


def _free(port: int) -> int:
    with socket.create_server((HOST, port)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def settings() -> Iterator[Config]:
    """Binder's settings, and an environment in which Jupyter finds our template."""
    config = Config(json.loads((_HERE / "etc/jupyter_server_config.json").read_bytes()))
    for variable, folder in (("JUPYTER_PATH", "share"), ("JUPYTER_CONFIG_PATH", "etc")):
        paths = [os.environ.get(variable), str(_HERE / folder)]
        os.environ[variable] = os.pathsep.join(filter(None, paths))
    # Otherwise a "python3" kernel that the user once installed could hide our own.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    # Jupyter's libraries warn of one another's settings, which no student can act on.
    logging.captureWarnings(True)
    logging.getLogger("tornado.general").setLevel(logging.ERROR)
    # Kernels that start together can race for TCP ports; socket files avoid that. Their
    # paths are limited to about 100 bytes, too few for macOS's own temporary folder.
    sockets = os.name == "posix" and os.access("/tmp", os.W_OK)
    if sockets:
        config.KernelManager.transport = "ipc"
    with tempfile.TemporaryDirectory(
        prefix="epi-", dir="/tmp" if sockets else None, ignore_cleanup_errors=True
    ) as runtime:
        os.environ["JUPYTER_RUNTIME_DIR"] = config.Voila.connection_dir_root = runtime
        yield config


def location(app: str, folder: Path, port: int) -> list[str]:
    """As arguments, since only those outrank the user's own Jupyter settings."""
    fixed = {
        "ip": HOST,
        "port": port,
        "port_retries": 0,
        "base_url": "/",
        "root_dir": folder,
        "open_browser": False,
    }
    return [f"--{app}.{name}={value}" for name, value in fixed.items()]


def on_interrupt(action: Callable[[], object]) -> None:
    """Act on Ctrl-C or a request to end, once: a second must not cut it short."""
    loop: Any = IOLoop.current()

    def interrupted(*_: object) -> None:
        for number in _STOP_SIGNALS:
            signal.signal(number, lambda *_: None)
        # Pages that are still being rendered would each report their kernel's death.
        logging.disable()
        loop.asyncio_loop.call_soon_threadsafe(loop.add_callback, action)

    for number in _STOP_SIGNALS:
        signal.signal(number, interrupted)


def announce(address: str, *, browser: bool) -> None:
    print(f"\nThe course is at\n\n    {address}\n\nCtrl-C stops it.", flush=True)
    if browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
