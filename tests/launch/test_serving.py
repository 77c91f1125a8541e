"""Opening the browser, and stopping on Ctrl-C."""

import os
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest

from epicourse._launch import serving

ADDRESS = "http://127.0.0.1:8866/voila/render/index.ipynb?token=5ec2e7"
# A signal that lands on another thread does not wake the loop, as none does on Windows.
UNWOKEN = """
import asyncio, selectors, signal, threading
from tornado.ioloop import IOLoop
from epicourse._launch import serving

class Selector(selectors.DefaultSelector):
    def select(self, timeout=None):
        assert timeout is not None and timeout <= 0.5, f"It would sleep for {timeout}"
        asleep.set()
        return super().select(timeout)

asleep = threading.Event()
asyncio.set_event_loop(asyncio.SelectorEventLoop(Selector()))
serving.on_interrupt(IOLoop.current().stop)
press = lambda: asleep.wait() and signal.raise_signal(signal.SIGINT)
threading.Thread(target=press, daemon=True).start()
IOLoop.current().start()
"""


def test_ctrl_c_is_noticed_though_it_does_not_wake_the_loop():
    subprocess.run([sys.executable, "-c", UNWOKEN], check=True, timeout=60)


@pytest.mark.parametrize("has_a_home", [True, False])
def test_the_browser_is_given_a_private_file_and_no_token(
    has_a_home, tmp_path, monkeypatch
):
    opened, home = [], tmp_path / "José"
    if has_a_home:
        home.mkdir()
    monkeypatch.setattr(Path, "home", lambda: home)
    monkeypatch.setattr(serving.sys, "platform", "linux")
    monkeypatch.setattr(serving.webbrowser, "open", opened.append)
    serving._open(ADDRESS)
    [argument] = opened
    assert "5ec2e7" not in argument
    page = Path(url2pathname(urlsplit(argument).path))
    assert f'content="0; url={ADDRESS}"' in page.read_text()
    assert os.name == "nt" or page.stat().st_mode & 0o077 == 0
    assert (page.parent == home) == has_a_home  # where a snap can read it
    assert not page.name.startswith(".")
