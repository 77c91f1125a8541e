"""Opening a page under `present`: how long it takes, and how often it works."""

import itertools
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import psutil
from playwright.sync_api import Browser
from playwright.sync_api import TimeoutError as BrowserTimeout

from epicourse._launch import course
from tools import browser, servers
from tools.bench.report import Row, Table
from tools.lesson_widgets import LESSONS

WARM_BUDGET_SECONDS, COLD_BUDGET_SECONDS = 3, 8
REPEATS, FRESH_SERVERS, LOADS_EACH = 3, 10, 10
IDLE_CPU_SECONDS = 0.15  # in 3 s; a server that only tends its kernels uses about half


def wait_until_warm(server: servers.Server) -> None:
    """Until the server has rested for longer than any pause between its warm-ups."""
    parent = psutil.Process(server.process.pid)

    def work() -> tuple[float, set[str]]:
        return sum(parent.cpu_times()[:2]), set(server.kernels())

    def resting() -> bool:
        seconds, kernels = work()
        time.sleep(3)
        later, now = work()
        return later - seconds < IDLE_CPU_SECONDS and now == kernels

    servers.wait_until(resting, "the kernels to warm up", seconds=300)


def first_figure() -> Iterator[Table]:
    rows = []
    with tempfile.TemporaryDirectory() as name, browser.chromium() as chromium:
        scratch = Path(name)
        folder = scratch / course.DEFAULT_FOLDER / "lessons"
        plain = [sys.executable, "-m", "voila", str(folder), "--no-browser"]
        plain += ["--Voila.ip=127.0.0.1"]
        with (
            servers.epicourse(scratch, "present") as ours,
            servers.running(plain, scratch) as theirs,
        ):
            for page in (lesson.stem for lesson in LESSONS):
                # No kernel is kept warm for a file that is not named like a lesson.
                shutil.copy(folder / f"{page}.ipynb", folder / "cold.ipynb")
                with browser.new_tab(chromium) as tab:  # so that it is kept warm
                    tab.open(ours.page(page))
                warm, cold, baseline = (
                    _median_seconds(chromium, url, ours)
                    for url in (ours.page(page), ours.page("cold"), theirs.page(page))
                )
                within = warm <= WARM_BUDGET_SECONDS and cold <= COLD_BUDGET_SECONDS
                seconds = (f"{time:.1f}" for time in (warm, cold, baseline))
                rows.append(Row((page, *seconds), within))
    yield Table(
        f"Seconds to the first figure (at most {WARM_BUDGET_SECONDS} with a warm "
        f"kernel, {COLD_BUDGET_SECONDS} without)",
        ("Page", "Warm", "Cold", "Plain Voilà"),
        rows,
    )


def _median_seconds(chromium: Browser, url: str, server: servers.Server) -> float:
    times = []
    for _ in range(REPEATS):
        wait_until_warm(server)
        with browser.new_tab(chromium) as tab:
            times.append(tab.open(url))
    return statistics.median(times)


def loads() -> Iterator[Table]:
    """Each server's first page is opened the moment that its address is printed."""
    pages = itertools.cycle(lesson.stem for lesson in LESSONS)
    times, reloaded, tried = [], 0, FRESH_SERVERS * LOADS_EACH
    with tempfile.TemporaryDirectory() as scratch, browser.chromium() as chromium:
        for _ in range(FRESH_SERVERS):
            visits = list(itertools.islice(pages, LOADS_EACH))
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
        ("Loads", "Reached a figure", "Needed the automatic reload", "Slowest, s"),
        [Row((*counts, f"{max(times, default=0):.1f}"), len(times) == tried)],
    )
