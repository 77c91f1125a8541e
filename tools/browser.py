"""Use the course in a real Chromium that can reach only this machine."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, Locator, Page, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome")
_LOCAL = re.compile(r"(https?|wss?)://127\.0\.0\.1[:/]|data:|blob:|file:")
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


class Opening(NamedTuple):
    """Seconds from asking for a page.

    `seen` is its first figure, which may be a still picture. `live` is every control.
    """

    seen: float
    live: float


def menu_keys(menu: Locator) -> list[str]:
    """The keys that take a menu through all its options, to one end and back."""
    at, last = map(int, menu.evaluate("m => [m.selectedIndex, m.length - 1]"))
    down, up = ["ArrowDown"], ["ArrowUp"]
    return down * (last - at) + up * last if at < last else up * last + down * last


@dataclass
class Tab:
    """A page, with the requests it made to other hosts and the errors it threw."""

    page: Page
    outside: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    def open(self, url: str, seconds: float = 30) -> Opening:
        """Wait until every control is live."""
        self.page.goto(url, wait_until="commit")
        return self.until_live(seconds)

    def until_live(self, seconds: float = 30) -> Opening:
        times = self.page.wait_for_function(
            "window.pictures?.live && pictures", timeout=seconds * 1000, polling=50
        ).json_value()
        return Opening(times["seen"] / 1000, times["live"] / 1000)

    def press(self, control: Locator, key: str) -> float:
        """Press a key, and return the milliseconds until a new picture is on screen."""
        control.press(key)
        drawn = self.page.wait_for_function(
            "pictures.last > pictures.key && pictures.last - pictures.key", polling=50
        )
        return float(drawn.json_value())

    @contextmanager
    def follow(self, link: Locator) -> Iterator["Tab"]:
        """Open a link in another tab, with this one's cache and lists of faults."""
        with self.page.context.expect_page() as opened:
            link.click(modifiers=["ControlOrMeta"])
        try:
            opened.value.bring_to_front()
            yield Tab(opened.value, self.outside, self.errors)
        finally:
            opened.value.goto("about:blank")
            opened.value.close()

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
    context.on("weberror", lambda thrown: tab.errors.append(str(thrown.error)))
    try:
        yield tab
    finally:
        tab.page.goto("about:blank")  # leaving a page is what ends its kernel
        context.close()
