"""Key press to new picture in Chromium, for every explorer, and the kernel's memory."""

import itertools
import statistics
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import Locator

from epicourse._launch import course
from epicourse.widgets import Explorer, Menu, Slider, Switch
from tools import browser, servers
from tools.bench.pages import wait_until_resting
from tools.bench.report import Row, Table
from tools.bench.usual_way import explorers_of

BUDGET_MS, BUDGET_SPEED_UP, BUDGET_MB = 150, 4, 250
ON_RELEASE_BUDGET_MS, PRESSES = 500, 11
HANDLES = {Slider: ".noUi-handle", Switch: "input[type=checkbox]", Menu: "select"}
USUAL_WAY = "from tools.bench.usual_way import on_request; on_request({!r})"


def tables(pages: Sequence[str]) -> Iterator[Table]:
    speed, memory = [], []
    with (
        tempfile.TemporaryDirectory() as scratch,
        servers.epicourse(
            Path(scratch), "present", env={"PYTHONPATH": str(servers.ROOT)}
        ) as server,
        browser.chromium() as chromium,
    ):
        for lesson in (servers.ROOT / "lessons" / f"{page}.py" for page in pages):
            explorers = explorers_of(lesson)
            notebook = new_notebook(
                cells=[new_code_cell(USUAL_WAY.format(str(lesson)))]
            )
            folder = Path(scratch, course.DEFAULT_FOLDER, "lessons")
            nbformat.write(notebook, folder / "usual.ipynb")
            wait_until_resting(server)
            with browser.new_tab(chromium) as other, browser.new_tab(chromium) as tab:
                other.page.goto(server.page("usual"))
                other.page.get_by_role("button", name="Start").click()
                other.until_live(seconds=120)
                tab.open(server.page(lesson.stem))
                wait_until_resting(server)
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
    """Move the first control in both pages by turns, so that they share any noise."""
    kinds = [type(control) for control in explorer._controls.values()]
    # A short menu would soon show remembered answers.
    kind = Switch if kinds[0] is Menu and Switch in kinds else kinds[0]
    controls = [
        page.page.locator(selector).nth(number).locator(HANDLES[kind])
        for page, selector in (
            (tab, ".epicourse-explorer"),
            (other, ".widget-interact"),
        )
    ]
    for control in controls:
        control.first.scroll_into_view_if_needed()
    ours, usual = controls
    if kind is Slider:
        moves = _sweep(ours.first, explorer._slow)
    elif kind is Menu:
        moves = ((0, key) for key in browser.menu_keys(ours.first))
    else:
        moves = _flips(ours.count())
    times = [
        (tab.press(ours.nth(n), key), other.press(usual.nth(n), key))
        for n, key in itertools.islice(moves, PRESSES)
    ]
    return [statistics.median(each) for each in zip(*times, strict=True)]


def _sweep(slider: Locator, one_way: bool) -> Iterator[tuple[int, str]]:
    """The way back would show a slow explorer's remembered answers."""
    key = "ArrowRight"
    while True:
        if browser.position(slider) > 0.999:
            if one_way:
                return
            key = "ArrowLeft"
        elif browser.position(slider) < 0.001:
            key = "ArrowRight"
        yield 0, key


def _flips(switches: int) -> Iterator[tuple[int, str]]:
    """Each switch in turn, so that no choice comes twice."""
    return ((n, "Space") for n in itertools.cycle(range(switches)))
