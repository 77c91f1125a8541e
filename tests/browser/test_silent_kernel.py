"""A kernel that does not answer: within 30 s the page recovers or says what to do.

Those seconds pass on the page's own clock, which the tests wind forward.
"""

import json
import sys
from contextlib import suppress

import psutil
import pytest
from playwright.sync_api import expect

from tools import servers

HALF_THE_PROMISE_MS = 15_000
KERNEL = """
import pathlib, runpy, sys, threading
silences = sorted(pathlib.Path(sys.argv.pop(1)).glob("silence-*"))
if silences:
    silences[0].unlink()
    threading.Event().wait()
runpy.run_module("ipykernel_launcher", run_name="__main__")
"""
both_modes = pytest.mark.parametrize("mode", ["standalone", "hosted"])

expect.set_options(timeout=30_000)


def serve(mode, scratch, silent_starts):
    """A server whose first kernels start, and then never open their sockets."""
    spec = scratch / "share/kernels/python3"
    spec.mkdir(parents=True)
    argv = [sys.executable, "-c", KERNEL, str(spec), "-f", "{connection_file}"]
    kernel = {"argv": argv, "display_name": "Python 3", "language": "python"}
    (spec / "kernel.json").write_text(json.dumps(kernel))
    for n in range(silent_starts):
        (spec / f"silence-{n}").touch()
    env = {"JUPYTER_PATH": str(scratch / "share")}
    if mode == "hosted":
        return servers.hosted(scratch, env)
    return servers.epicourse(scratch, "present", env=env)


def expect_a_reload(page):
    with page.expect_navigation(wait_until="commit"):
        page.clock.run_for(HALF_THE_PROMISE_MS)


def stalls(page, address):
    """Open a page whose kernel is silent, and see it reloaded."""
    page.clock.install(time=0)
    page.clock.pause_at(3600)
    page.goto(address, wait_until="commit")
    page.wait_for_selector("#rendered_cells", state="attached")
    expect_a_reload(page)


def expect_advice(page):
    page.clock.run_for(HALF_THE_PROMISE_MS)
    notice = page.get_by_role("alert")
    expect(notice).to_contain_text("Reload this page")
    return notice


@both_modes
def test_one_silent_start_is_replaced(mode, tab, tmp_path):
    with serve(mode, tmp_path, silent_starts=1) as server:
        stalls(tab.page, server.page("index"))
        tab.page.clock.resume()
        tab.until_live()
        expect(tab.page.get_by_role("alert")).to_have_count(0)


@both_modes
def test_if_every_start_is_silent_the_page_says_what_to_do(mode, tab, tmp_path):
    with serve(mode, tmp_path, silent_starts=50) as server:
        stalls(tab.page, server.page("index"))
        tab.page.wait_for_selector("#rendered_cells", state="attached")
        expect_advice(tab.page)


def test_a_warm_kernel_that_froze_while_waiting_is_replaced(tab, tmp_path):
    with servers.epicourse(tmp_path, "present") as server:
        # A second kernel starts only once the first has rendered its page.
        servers.wait_until(lambda: len(server.kernels()) > 1, "a warm kernel")
        frozen = min(server.kernels().values(), key=lambda k: k.create_time())
        frozen.suspend()
        try:
            tab.page.clock.install()
            with tab.page.expect_websocket():
                tab.page.goto(server.page("index"))
            expect_a_reload(tab.page)
            tab.until_live()
        finally:
            with suppress(psutil.NoSuchProcess):  # frozen, it cannot notice the end
                frozen.kill()


def test_a_kernel_that_freezes_in_use_is_reported_until_it_answers(tab, tmp_path):
    with servers.epicourse(tmp_path, "present") as server:
        tab.page.clock.install()
        tab.open(server.page("index"))
        slider = tab.page.get_by_role("slider")
        tab.press(slider, "Home")
        expect(tab.page.get_by_role("status")).to_contain_text("every 4 days")
        tab.page.clock.run_for(60_000)
        expect(tab.page.get_by_role("alert")).to_have_count(0)  # idle is not silent

        kernel = server.kernels()[tab.kernel_id()]
        kernel.suspend()
        slider.press("End")
        notice = expect_advice(tab.page)
        kernel.resume()
        expect(notice).to_have_count(0)
        expect(tab.page.get_by_role("status")).to_contain_text("every 7 days")
