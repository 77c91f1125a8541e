"""When a lecture page's kernel is ended, with time counted in the server's rounds."""

import asyncio
from types import SimpleNamespace

import pytest

from epicourse._launch.open_pages import ROUNDS, OpenPages, Visit


class Kernels(dict):
    get_kernel = dict.__getitem__

    def start(self, name):
        self[name] = SimpleNamespace(
            connections=0, stop_restarter=lambda: None, is_alive=lambda: True
        )

    def kernel_model(self, name):
        return vars(self[name])

    def shutdown_kernel(self, name):
        del self[name]


@pytest.fixture
def server():
    kernels, visit = Kernels(), Visit(loading=False)
    kernels.start("page")
    kernels.start("notebook")
    pages = OpenPages(kernels)

    async def add():
        pages.add("page", visit)

    async def wait(minutes):
        for _ in range(round(60 * minutes / pages.patience * ROUNDS)):
            await pages.end_lost()

    asyncio.run(add())
    return SimpleNamespace(
        kernels=kernels,
        visit=visit,
        wait=lambda minutes: asyncio.run(wait(minutes)),
        leave=lambda name: asyncio.run(pages.leave(name)),
        hear=lambda used=False: asyncio.run(pages.hear("page", used=used)),
    )


def test_a_lost_page_has_ten_minutes_and_a_notebook_has_for_ever(server):
    server.wait(10)
    assert set(server.kernels) == {"page", "notebook"}
    server.wait(1)
    assert set(server.kernels) == {"notebook"}
    assert not server.hear()


def test_a_page_that_is_loading_or_connected_keeps_its_kernel(server):
    server.visit.loading = True
    server.wait(120)
    server.visit.loading, server.kernels["page"].connections = False, 1
    server.wait(120)
    assert server.hear()


def test_leaving_ends_a_page_s_kernel_and_never_a_notebook_s(server):
    server.leave("page")
    server.leave("notebook")
    assert set(server.kernels) == {"notebook"}


def test_a_page_that_was_left_in_an_endless_cell_is_freed_too(server):
    server.visit.loading = True
    server.leave("page")
    assert "page" in server.kernels
    server.wait(11)
    assert "page" not in server.kernels


def test_each_break_in_the_link_is_counted_afresh(server):
    for _ in range(5):
        server.wait(6)
        assert server.hear()


def test_only_a_reader_keeps_the_host_from_calling_the_kernel_idle(server):
    kernel = server.kernels["page"]
    kernel.last_activity = None
    server.hear(used=False)
    assert kernel.last_activity is None
    server.hear(used=True)
    assert kernel.last_activity is not None
