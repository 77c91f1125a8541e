"""Key press to new picture in Chromium, for every explorer, and the kernel's memory."""

import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook

from epicourse._launch import course
from epicourse.widgets import Explorer
from tools import browser, servers
from tools.bench.pages import wait_until_warm
from tools.bench.report import Row, Table
from tools.lesson_widgets import LESSONS, made_by

BUDGET_MS, BUDGET_SPEED_UP, BUDGET_MB = 150, 4, 250
ON_RELEASE_BUDGET_MS, PRESSES = 500, 11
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
            with browser.new_tab(chromium) as other, browser.new_tab(chromium) as tab:
                other.page.goto(server.page("usual"))
                other.page.get_by_role("button", name="Start").click()
                other.first_figure(seconds=120)
                tab.open(server.page(lesson.stem))
                wait_until_warm(server)
                times = [_medians(tab, other, *each) for each in enumerate(explorers)]
                used = server.kernels()[tab.kernel_id()].memory_info().rss / 1e6
            memory.append(Row((lesson.stem, f"{used:.0f}"), used <= BUDGET_MB))
            for explorer, (ours, usual) in zip(explorers, times, strict=True):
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
    tab: browser.Tab, other: browser.Tab, number: int, explorer: Explorer
) -> list[float]:
    """Sweep the first slider in both pages by turns, so that they share any noise."""
    sliders = [
        page.page.locator(selector).nth(number).locator(".noUi-handle").first
        for page, selector in (
            (tab, ".epicourse-explorer"),
            (other, ".widget-interact"),
        )
    ]
    key, times = "ArrowRight", []
    for slider in sliders:
        slider.scroll_into_view_if_needed()
    for _ in range(PRESSES):
        if browser.position(sliders[0]) > 0.999:
            if explorer._slow:
                break  # the way back would show remembered optima
            key = "ArrowLeft"
        elif browser.position(sliders[0]) < 0.001:
            key = "ArrowRight"
        times.append((tab.press(sliders[0], key), other.press(sliders[1], key)))
    return [statistics.median(each) for each in zip(*times, strict=True)]
