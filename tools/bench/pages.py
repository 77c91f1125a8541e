"""Opening a page under `present`: how long it takes, and how often it works."""

import itertools
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import psutil
from playwright.sync_api import Browser
from playwright.sync_api import TimeoutError as BrowserTimeout

from epicourse._launch import course
from tools import browser, servers
from tools.bench.report import Row, Table

PAGES = [Path(name).stem for name in course.pages(servers.ROOT / "lessons")]
WARM_BUDGET_SECONDS, COLD_BUDGET_SECONDS = 3, 8
REPEATS, FRESH_SERVERS, LOADS_EACH = 3, 10, 10
IDLE_SHARE = 0.06  # of a core; a server that only tends its kernels uses about half


def wait_until_resting(server: servers.Server, seconds: float = 3) -> None:
    """By default, for longer than any pause between the server's warm-ups."""
    servers.wait_until(lambda: _rests(server, seconds), "a rest", seconds=300)


def _rests(server: servers.Server, seconds: float) -> bool:
    """Whether the server and its kernels do nothing for this long."""

    def work() -> dict[int, float]:
        used = {}
        for process in (psutil.Process(server.process.pid), *server.kernels().values()):
            with suppress(psutil.NoSuchProcess):
                used[process.pid] = sum(process.cpu_times()[:2])
        return used

    before = work()
    time.sleep(seconds)
    after = work()
    used = sum(after.values()) - sum(before.values())
    return before.keys() == after.keys() and used < IDLE_SHARE * seconds


def _wait_until_warm(server: servers.Server, page: str) -> None:
    """Until kernels have run this page and the next, and those in use have ended."""
    wanted = 1 if page == PAGES[-1] else 2
    servers.wait_until(
        lambda: len(server.kernels()) == wanted and _rests(server, 0.5),
        "the kernels to warm up",
        seconds=300,
    )


def first_figure(pages: Sequence[str]) -> Iterator[Table]:
    rows = []
    with tempfile.TemporaryDirectory() as name, browser.chromium() as chromium:
        scratch = Path(name)
        folder = scratch / course.DEFAULT_FOLDER / "lessons"
        plain = [sys.executable, "-m", "voila", str(folder), "--no-browser"]
        plain += ["--Voila.ip=127.0.0.1"]
        with (
            servers.epicourse(scratch, "present", pages[0]) as ours,
            servers.running(plain, scratch) as theirs,
        ):
            kept_warm = {pages[0]}
            _wait_until_warm(ours, pages[0])
            _open(chromium, theirs, "index")  # a server's first page is slower
            for page in pages:
                if page not in kept_warm:
                    _visit(chromium, ours, page)
                    _wait_until_warm(ours, page)
                kept_warm = {*PAGES[PAGES.index(page) :][:2]}
                # No kernel is kept warm for a file that is not named like a lesson.
                shutil.copy(folder / f"{page}.ipynb", folder / "cold.ipynb")
                cold = [_visit(chromium, ours, "cold") for _ in range(REPEATS)]
                baseline, _ = _open(chromium, theirs, page)
                warm = []
                for _ in range(REPEATS):
                    warm.append(_visit(chromium, ours, page))
                    _wait_until_warm(ours, page)
                rows.append(_row(page, _median(warm), _median(cold), baseline))
    yield Table(
        "Seconds until the first figure is seen, as a still picture, and until all "
        f"controls are live (at most {WARM_BUDGET_SECONDS} with a warm kernel, "
        f"{COLD_BUDGET_SECONDS} without)",
        ("Page", "Warm: seen", "Warm: live", "Cold: seen", "Cold: live", "Plain Voilà"),
        rows,
    )


def _open(
    chromium: Browser, server: servers.Server, page: str
) -> tuple[browser.Opening, str]:
    with browser.new_tab(chromium) as tab:
        return tab.open(server.page(page), seconds=60), tab.kernel_id()


def _visit(chromium: Browser, server: servers.Server, page: str) -> browser.Opening:
    """Open a page, leave it, and let its kernel end. Plain Voilà never ends one."""
    opening, kernel = _open(chromium, server, page)
    servers.wait_until(lambda: kernel not in server.kernels(), "its kernel to end")
    return opening


def _median(openings: list[browser.Opening]) -> browser.Opening:
    return browser.Opening(*map(statistics.median, zip(*openings, strict=True)))


def _row(
    page: str, warm: browser.Opening, cold: browser.Opening, plain: browser.Opening
) -> Row:
    """The budget is held against the later time: a still picture does not count."""
    within = warm.live <= WARM_BUDGET_SECONDS and cold.live <= COLD_BUDGET_SECONDS
    return Row((page, *(f"{time:.1f}" for time in (*warm, *cold, plain.live))), within)


def loads(pages: Sequence[str]) -> Iterator[Table]:
    """Each server's first page is opened the moment that its address is printed."""
    turns = itertools.cycle(pages)
    times, reloaded, tried = [], 0, FRESH_SERVERS * LOADS_EACH
    with tempfile.TemporaryDirectory() as scratch, browser.chromium() as chromium:
        for _ in range(FRESH_SERVERS):
            visits = list(itertools.islice(turns, LOADS_EACH))
            with servers.epicourse(Path(scratch), "present", visits[0]) as server:
                for page in visits:
                    with browser.new_tab(chromium) as tab:
                        start = time.monotonic()
                        try:
                            tab.open(server.page(page))
                        except BrowserTimeout:
                            continue
                        times.append(time.monotonic() - start)
                        reloaded += tab.was_reloaded()
    counts = map(str, (tried, len(times), reloaded))
    yield Table(
        f"Page loads, one straight after another, on {FRESH_SERVERS} fresh servers",
        ("Loads", "Came alive", "Needed the automatic reload", "Slowest, s"),
        [Row((*counts, f"{max(times, default=0):.1f}"), len(times) == tried)],
    )
