"""Key press to new picture in Chromium, for every explorer, and the kernel's memory."""

import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

import nbformat
from playwright.sync_api import Locator

from epicourse._launch import course
from epicourse.widgets import Explorer
from tools import browser, servers
from tools.bench.pages import wait_until_warm
from tools.bench.report import Row, Table
from tools.lesson_widgets import LESSONS, made_by

BUDGET_MS, BUDGET_SPEED_UP, BUDGET_MB = 150, 4, 250
PRESSES = 15
USUAL_WAY = """
from pathlib import Path
from epicourse.widgets import Explorer
from tools.bench.usual_way import show
from tools.lesson_widgets import made_by
for explorer in made_by(Path({lesson!r}))[Explorer]:
    show(explorer)
"""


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
            cell = nbformat.v4.new_code_cell(USUAL_WAY.format(lesson=str(lesson)))
            baseline = Path(scratch, course.DEFAULT_FOLDER, "lessons/usual.ipynb")
            nbformat.write(nbformat.v4.new_notebook(cells=[cell]), baseline)
            times = []
            for name, selector in (
                ("usual", ".widget-interact"),
                (lesson.stem, ".epicourse-explorer"),
            ):
                with browser.new_tab(chromium) as tab:
                    tab.open(server.page(name))
                    wait_until_warm(server)
                    found = tab.page.locator(selector).all()
                    times.append([_median(tab, explorer) for explorer in found])
                    used = server.kernels()[tab.kernel_id()].memory_info().rss / 1e6
            memory.append(Row((lesson.stem, f"{used:.0f}"), used <= BUDGET_MB))
            explorers = made_by(lesson)[Explorer]
            for explorer, usual, ours in zip(explorers, *times, strict=True):
                name = f"{lesson.stem}: {explorer._canvas.caption}"
                cells = (name, f"{ours:.0f}", f"{usual:.0f}", f"{usual / ours:.1f}")
                speed.append(
                    Row(cells, ours <= min(BUDGET_MS, usual / BUDGET_SPEED_UP))
                )
    yield Table(
        f"Slider to picture (at most {BUDGET_MS} ms, and {BUDGET_SPEED_UP} times "
        "faster than `interact` with pyplot)",
        ("Explorer", "ms", "Baseline ms", "Times faster"),
        speed,
    )
    title = f"Kernel memory after use (at most {BUDGET_MB} MB)"
    yield Table(title, ("Page", "MB"), memory)


def _median(tab: browser.Tab, explorer: Locator) -> float:
    """Sweep the first slider back and forth, so that no run is a remembered one."""
    slider = explorer.locator(".noUi-handle").first
    slider.scroll_into_view_if_needed()
    key, times = "ArrowRight", []
    for _ in range(PRESSES):
        if slider.evaluate("s => +s.ariaValueNow === +s.ariaValueMax"):
            key = "ArrowLeft"
        elif slider.evaluate("s => +s.ariaValueNow === +s.ariaValueMin"):
            key = "ArrowRight"
        times.append(tab.press(slider, key))
    return statistics.median(times)
