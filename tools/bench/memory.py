"""The memory of a server and its kernels, while every lesson is visited in turn."""

import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from tools import browser, servers
from tools.bench.pages import wait_until_resting
from tools.bench.report import Row, Table

BUDGET_MB, VISITS = 1000, 3


def tables(pages: Sequence[str]) -> Iterator[Table]:
    rows = []
    for mode in ("present", "hosted"):
        with tempfile.TemporaryDirectory() as name, browser.chromium() as chromium:
            scratch = Path(name)
            start = (
                servers.hosted(scratch)
                if mode == "hosted"
                else servers.epicourse(scratch, mode)
            )
            with (
                start as server,
                _sampled(server) as samples,
                browser.new_tab(chromium) as tab,
            ):
                for page in pages:
                    for _ in range(VISITS):
                        tab.open(server.page(page), seconds=60)
                        wait_until_resting(server)
        shared, unshared, kernels = map(max, zip(*samples, strict=True))
        cells = mode, f"{shared:.0f}", f"{unshared:.0f}", f"{kernels:.0f}"
        rows.append(Row(cells, shared <= BUDGET_MB))
    yield Table(
        f"Peak memory, visiting each page {VISITS} times (at most {BUDGET_MB:,} MB)",
        ("Mode", "MB", "MB if nothing were shared", "Most kernels"),
        rows,
    )


@contextmanager
def _sampled(server: servers.Server) -> Iterator[list[tuple[float, float, float]]]:
    """Proportional and resident set sizes, and the kernels, four times a second."""
    samples: list[tuple[float, float, float]] = []
    done, parent = threading.Event(), psutil.Process(server.process.pid)

    def sample() -> None:
        while not done.wait(0.25):
            with suppress(psutil.NoSuchProcess):  # a kernel ended while being measured
                family = [parent, *parent.children(recursive=True)]
                sizes = [process.memory_full_info() for process in family]
                shared = sum(getattr(size, "pss", size.rss) for size in sizes)
                resident = sum(size.rss for size in sizes)
                samples.append((shared / 1e6, resident / 1e6, len(family) - 1))

    sampler = threading.Thread(target=sample)
    sampler.start()
    try:
        yield samples
    finally:
        done.set()
        sampler.join()
