"""Use the course in a real Chromium that can reach only this machine."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome")
_LOCAL = re.compile(r"(https?|wss?)://127\.0\.0\.1[:/]|data:|blob:")
_FLAGS = [
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
MISSING = "No Chromium. Put it on PATH, or set EPICOURSE_CHROMIUM to its path."


def find_chromium() -> str | None:
    named = os.environ.get("EPICOURSE_CHROMIUM")
    return next(filter(None, map(shutil.which, [named] if named else _NAMES)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    if not (path := find_chromium()):
        raise FileNotFoundError(MISSING)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_FLAGS)
        yield browser
        browser.close()


def position(handle: Locator) -> float:
    """From 0 to 1 along its slider. Its aria values have only one decimal."""
    shift = handle.evaluate("h => h.parentElement.style.transform")
    return 1 + float(shift.removeprefix("translate(").partition("%")[0]) / 100


@dataclass
class Tab:
    """A page, with the requests it made to other hosts and the errors it threw."""

    page: Page
    outside: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    def open(self, url: str, seconds: float = 30) -> float:
        """Wait for the first figure, and return the seconds that it took."""
        self.page.goto(url, wait_until="commit")
        return self.first_figure(seconds)

    def first_figure(self, seconds: float = 30) -> float:
        shown = self.page.wait_for_function(
            "window.pictures?.first", timeout=seconds * 1000, polling=50
        )
        return float(shown.json_value()) / 1000

    def press(self, control: Locator, key: str) -> float:
        """Press a key, and return the milliseconds until a new picture is on screen."""
        control.press(key)
        drawn = self.page.wait_for_function(
            "pictures.last > pictures.key && pictures.last - pictures.key", polling=50
        )
        return float(drawn.json_value())

    def was_reloaded(self) -> bool:
        kind = self.page.evaluate("performance.getEntriesByType('navigation')[0].type")
        return bool(kind == "reload")

    def kernel_id(self) -> str:
        settings = "JSON.parse(document.getElementById('jupyter-config-data').text)"
        return str(self.page.evaluate(f"{settings}.kernelId"))


@contextmanager
def new_tab(browser: Browser, width: int = 1366, height: int = 900) -> Iterator[Tab]:
    """A tab with nothing in its cache."""
    context = browser.new_context(viewport={"width": width, "height": height})
    context.add_init_script(path=Path(__file__).with_name("pictures.js"))
    tab = Tab(context.new_page())

    def note(url: str) -> None:
        if not _LOCAL.match(url):
            tab.outside.append(url)

    context.on("request", lambda request: note(request.url))
    tab.page.on("pageerror", lambda error: tab.errors.append(str(error)))
    try:
        yield tab
    finally:
        tab.page.goto("about:blank")  # leaving a page is what ends its kernel
        context.close()
