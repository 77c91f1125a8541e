"""What both servers share: their settings, their port, and the address they print."""

import atexit
import logging
import os
import signal
import socket
import sys
import tempfile
import threading
import webbrowser
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from html import escape
from pathlib import Path
from typing import Any

from tornado.ioloop import IOLoop, PeriodicCallback
from traitlets.config import Config

from epicourse._launch import LaunchError

HOST = "127.0.0.1"
_STOP_SIGNALS = [
    number
    for number in signal.Signals
    if number.name in ("SIGINT", "SIGTERM", "SIGBREAK")
]
_SECONDS_FOR_A_BROWSER = 120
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
    """For a server that is all ours, in an environment where it finds our files."""
    config = Config()
    config.VoilaConfiguration.template = "epicourse"
    config.LabApp.news_url = None
    config.LabApp.check_for_updates_class = "jupyterlab.NeverCheckForUpdate"
    config.LabApp.extension_manager = "readonly"
    for variable, folder in (("JUPYTER_PATH", "share"), ("JUPYTER_CONFIG_PATH", "etc")):
        paths = [os.environ.get(variable), str(_HERE / folder)]
        os.environ[variable] = os.pathsep.join(filter(None, paths))
    # Otherwise a "python3" kernel that the user once installed could hide our own.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    # Jupyter's libraries warn of one another's settings, which no student can act on.
    logging.captureWarnings(True)
    for name in ("tornado.general", "tornado.application"):
        logging.getLogger(name).setLevel(logging.ERROR)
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
    # On Windows a signal does not wake the loop, and waits until it next turns.
    PeriodicCallback(lambda: None, 200).start()


def announce(address: str, *, browser: bool) -> None:
    print(f"\nThe course is at\n\n    {address}\n\nCtrl-C stops it.", flush=True)
    if browser:
        threading.Thread(target=_open, args=[address], daemon=True).start()


def _open(address: str) -> None:
    """By way of a private file, since every user can read a browser's command line."""
    # A browser that is a snap can read neither /tmp nor a hidden folder.
    folders = [Path.home(), None] if sys.platform == "linux" else [None]
    for folder in folders:
        with suppress(OSError):
            page = _redirect(address, folder)
            webbrowser.open(page.as_uri())
            return


def _redirect(address: str, folder: Path | None) -> Path:
    handle, name = tempfile.mkstemp(".html", "epicourse-opening-", folder)
    page = Path(name)
    atexit.register(page.unlink, missing_ok=True)
    removal = threading.Timer(_SECONDS_FOR_A_BROWSER, page.unlink, [True])
    removal.daemon = True
    removal.start()
    with os.fdopen(handle, "w", encoding="utf-8") as file:
        file.write(
            '<!DOCTYPE html><meta charset="utf-8"><title>Opening the course</title>'
            f'<meta http-equiv="refresh" content="0; url={escape(address)}">'
            f'<a href="{escape(address)}">Open the course</a>'
        )
    return page
