"""Start the course's real servers, for the browser tests and the benchmarks."""

import os
import re
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import psutil

from epicourse._launch import course
from epicourse._launch.own.updates import update

ROOT = Path(__file__).resolve().parents[1]
_ADDRESS = re.compile(r"http://127\.0\.0\.1:\d+/\S*(?=\s)")

# Windows can send only Ctrl-Break to one program, and only if it leads its own group.
STOP_SIGNALS = [signal.SIGTERM, signal.SIGINT]
_OWN_GROUP = 0
if sys.platform == "win32":
    STOP_SIGNALS = [signal.CTRL_BREAK_EVENT]
    _OWN_GROUP = subprocess.CREATE_NEW_PROCESS_GROUP


@dataclass(frozen=True)
class Server:
    """`address` is the one that it printed, and `lessons` the path of its pages."""

    process: subprocess.Popen[bytes]
    address: str
    log: Path
    lessons: str

    def url(self, path: str) -> str:
        """With the server's token."""
        return urlsplit(self.address)._replace(path=path).geturl()

    def page(self, name: str) -> str:
        """A lesson's lecture view."""
        return self.url(f"{self.lessons}/{name}.ipynb")

    def kernels(self) -> dict[str, psutil.Process]:
        """The running kernels, by id."""
        found = {}
        # On Windows an environment's python is a launcher, with Python as its child.
        for child in psutil.Process(self.process.pid).children(recursive=True):
            try:
                command = " ".join(child.cmdline())
            except psutil.NoSuchProcess:
                continue
            if name := re.search(r"kernel-([\w-]+)\.json", command):
                found[name[1]] = child
        return found


def wait_until(condition: Callable[[], object], what: str, seconds: float = 60) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds:g} s for {what}.")
        time.sleep(0.05)


def epicourse(
    scratch: Path, *arguments: str, env: Mapping[str, str] | None = None
) -> AbstractContextManager[Server]:
    """The `epicourse` command, run in `scratch`, so on a copy of the course."""
    command = [sys.executable, "-m", "epicourse", *arguments, "--no-browser"]
    lessons = "/voila/render" + ("/lessons" if arguments[0] == "lab" else "")
    return running([*command, "--port=0"], scratch, lessons, env)


def hosted(
    scratch: Path, env: Mapping[str, str] | None = None
) -> AbstractContextManager[Server]:
    """A plain JupyterLab with what binder/postBuild installs, as on Binder."""
    prefix, folder = scratch / "prefix", scratch / course.DEFAULT_FOLDER
    path = os.pathsep.join([str(Path(sys.executable).parent), *os.get_exec_path()])
    subprocess.run(
        [shutil.which("bash") or "bash", "binder/postBuild"],
        cwd=ROOT,
        env={**os.environ, "PATH": path, "NB_PYTHON_PREFIX": str(prefix)},
        check=True,
    )
    update(folder)
    env = dict(env or {})
    data = [env.get("JUPYTER_PATH"), str(prefix / "share/jupyter")]
    env["JUPYTER_PATH"] = os.pathsep.join(filter(None, data))
    env["JUPYTER_CONFIG_PATH"] = str(prefix / "etc/jupyter")
    command = [sys.executable, "-m", "jupyterlab", str(folder), "--no-browser"]
    command += ["--ip=127.0.0.1", "--port=0", "--allow-root"]
    # Binder, too, serves from a path below the root.
    command += ["--ServerApp.base_url=/user/student/"]
    lessons = "/user/student/voila/render/lessons"
    # Plain JupyterLab may never exit if it is in the middle of a request.
    return running(command, scratch, lessons, env, seconds_to_stop=2)


@contextmanager
def running(
    command: Sequence[str],
    scratch: Path,
    lessons: str = "/voila/render",
    env: Mapping[str, str] | None = None,
    seconds_to_stop: float = 10,
) -> Iterator[Server]:
    """A server that has printed its address. It reads no settings of the user's.

    Its lessons download nothing.
    """
    scratch.mkdir(parents=True, exist_ok=True)
    log = scratch / f"server-{secrets.token_hex(4)}.log"
    private = {
        f"JUPYTER_{kind}_DIR": str(scratch / f".{kind.lower()}")
        for kind in ("CONFIG", "DATA", "RUNTIME")
    }
    with log.open("wb") as sink:
        process = subprocess.Popen(
            command,
            cwd=scratch,
            env={**os.environ, **private, "EPICOURSE_OFFLINE": "1", **(env or {})},
            stdin=subprocess.DEVNULL,
            stdout=sink,
            stderr=sink,
            creationflags=_OWN_GROUP,
        )

    def address() -> str:
        text = log.read_text(encoding="utf-8", errors="replace")
        if process.poll() is not None:
            raise RuntimeError(f"The server stopped:\n{text}")
        printed = _ADDRESS.search(text)
        return printed[0] if printed and _listening(printed[0]) else ""

    try:
        wait_until(address, "the server to print its address")
        yield Server(process, address(), log, lessons)
    finally:
        _stop(process, seconds_to_stop)


def _listening(address: str) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", urlsplit(address).port or 0)) == 0


def _stop(process: subprocess.Popen[bytes], seconds: float) -> None:
    process.send_signal(STOP_SIGNALS[0])
    try:
        process.wait(seconds)
    except subprocess.TimeoutExpired:
        for child in psutil.Process(process.pid).children(recursive=True):
            with suppress(psutil.NoSuchProcess):
                child.kill()
        process.kill()
        process.wait()
