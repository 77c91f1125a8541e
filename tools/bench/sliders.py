"""Key press to new picture in Chromium, for every explorer, and the kernel's memory."""

import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import Locator

from epicourse._launch import course
from epicourse.widgets import Explorer
from tools import browser, servers
from tools.bench.pages import wait_until_warm
from tools.bench.report import Row, Table
from tools.lesson_widgets import LESSONS, made_by

BUDGET_MS, BUDGET_SPEED_UP, BUDGET_MB = 150, 4, 250
ON_RELEASE_BUDGET_MS, PRESSES = 500, 15
USUAL_WAY = "from tools.bench.usual_way import on_request; on_request({!r})"


def tables() -> Iterator[Table]:
    speed, memory = [], []
    with (
        tempfile.TemporaryDirectory() as scratch,
        servers.epicourse(
            Path(scratch), "present", env={"PYTHONPATH": str(servers.ROOT)}
        ) as server,
        browser.chromium() as chromium,
    ):
        for lesson in LESSONS:
            explorers = made_by(lesson)[Explorer]
            notebook = new_notebook(
                cells=[new_code_cell(USUAL_WAY.format(str(lesson)))]
            )
            folder = Path(scratch, course.DEFAULT_FOLDER, "lessons")
            nbformat.write(notebook, folder / "usual.ipynb")
            wait_until_warm(server)
            with browser.new_tab(chromium) as tab:
                tab.page.goto(server.page("usual"))
                tab.page.get_by_role("button", name="Start").click()
                tab.first_figure(seconds=120)
                baselines = _medians(tab, server, ".widget-interact", explorers)
            with browser.new_tab(chromium) as tab:
                tab.open(server.page(lesson.stem))
                times = _medians(tab, server, ".epicourse-explorer", explorers)
                used = server.kernels()[tab.kernel_id()].memory_info().rss / 1e6
            memory.append(Row((lesson.stem, f"{used:.0f}"), used <= BUDGET_MB))
            for explorer, usual, ours in zip(explorers, baselines, times, strict=True):
                name = f"{lesson.stem}: {explorer._canvas.caption}"
                budget = min(BUDGET_MS, usual / BUDGET_SPEED_UP)
                if explorer._slow:
                    name, budget = f"{name} (on release)", ON_RELEASE_BUDGET_MS
                cells = (name, f"{ours:.0f}", f"{usual:.0f}", f"{usual / ours:.1f}")
                speed.append(Row(cells, ours <= budget))
    yield Table(
        f"Slider to picture (at most {BUDGET_MS} ms, and {BUDGET_SPEED_UP} times "
        f"faster than `interact` with pyplot; {ON_RELEASE_BUDGET_MS} ms on release)",
        ("Explorer", "ms", "Baseline ms", "Times faster"),
        speed,
    )
    title = f"Kernel memory after use (at most {BUDGET_MB} MB)"
    yield Table(title, ("Page", "MB"), memory)


def _medians(
    tab: browser.Tab, server: servers.Server, selector: str, explorers: list[Explorer]
) -> list[float]:
    wait_until_warm(server)
    shown = zip(tab.page.locator(selector).all(), explorers, strict=True)
    return [_median(tab, box, explorer._slow) for box, explorer in shown]


def _median(tab: browser.Tab, explorer: Locator, one_way: bool) -> float:
    """Sweep the first slider. Optima are remembered, so theirs must not turn back."""
    slider = explorer.locator(".noUi-handle").first
    slider.scroll_into_view_if_needed()
    key, times = "ArrowRight", []
    for _ in range(PRESSES):
        if browser.position(slider) > 0.999:
            if one_way:
                break
            key = "ArrowLeft"
        elif browser.position(slider) < 0.001:
            key = "ArrowRight"
        times.append(tab.press(slider, key))
    return statistics.median(times)
