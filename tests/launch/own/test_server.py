"""Saves, uploads and the link to one's own folder, on a real server with Jupytext."""

import base64
import json
import os
import time
import urllib.error
import urllib.parse
import urllib.request

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from epicourse._launch import course
from epicourse._launch.own.notebook import WIDGET_VIEW
from tests.launch.own.student import MINE, answer, holding
from tests.repositories import copy_course, copy_release
from tools import servers


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with servers.hosted(tmp_path_factory.mktemp("hosted")) as running:
        yield running


@pytest.fixture
def mine(server):
    return server.log.parent / course.DEFAULT_FOLDER


def ask(server, path, model=None, query=""):
    request = urllib.request.Request(
        server.url(f"/user/student/{path}") + query,
        data=model and json.dumps(model).encode(),
        method="PUT" if model else "GET",
    )
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(request, timeout=60) as reply:
        return reply.read().decode()


def opened(server, name):
    return json.loads(ask(server, f"api/contents/{name}"))["content"]


def save(server, name, content):
    ask(server, f"api/contents/{name}", {"type": "notebook", "content": content})


def upload(server, name, file):
    content = base64.b64encode(file.read_bytes()).decode()
    model = {"type": "file", "format": "base64", "content": content}
    ask(server, f"api/contents/{name}", model)


def test_a_paired_download_can_be_uploaded_day_after_day(server, mine, tmp_path):
    name = "exercises/02_lockdowns.ipynb"
    download = copy_release(tmp_path, [name]) / name
    for day in ("Monday", "Tuesday"):
        answer(download, f"my answer on {day}")
        upload(server, name, download)
        save(server, name, opened(server, name))
        assert holding(mine, f"my answer on {day}", "[!.]*/*.*") == [name]


def test_a_blank_tab_cannot_erase_what_was_uploaded_under_it(server, mine, tmp_path):
    blank, download = opened(server, MINE), tmp_path / "download.ipynb"
    download.write_bytes((mine / MINE).read_bytes())
    answer(download, "my upload")
    upload(server, MINE, download)
    save(server, MINE, blank)
    kept = MINE.replace("/", "/uploaded ")
    assert holding(mine, "my upload", "[!.]*/*.*") == [kept]


@pytest.mark.parametrize(
    ("code", "still", "stays"),
    [
        ("import epicourse", "text/html", False),
        ("import epicourse", "text/plain", True),
        ("import another_course", "text/html", True),
    ],
)
def test_only_our_widgets_are_saved_as_their_stills(server, mine, code, still, stays):
    shown = new_output("display_data", {WIDGET_VIEW: {"model_id": "1"}, still: "Still"})
    save(server, "w.ipynb", new_notebook(cells=[new_code_cell(code, outputs=[shown])]))
    [saved] = nbformat.read(mine / "w.ipynb", 4).cells[0].outputs
    assert (WIDGET_VIEW in saved.data) == stays and saved.data[still] == "Still"


def test_an_authors_pair_opens_whichever_twin_is_newer(server, mine):
    names = [f"exercises/01_sir{suffix}" for suffix in course.TWINS]
    copy_course(mine / "sources", names)
    for newer in names:
        for name in names:
            os.utime(mine / "sources" / name, (time.time() - 99 * (name != newer),) * 2)
        assert len(opened(server, f"sources/{names[0]}")["cells"]) > 10


@pytest.mark.parametrize("wrong", ["lessons", "<b>nowhere", str(servers.ROOT)])
def test_a_link_with_a_wrong_source_says_so(server, wrong):
    query = "&" + urllib.parse.urlencode({"from": wrong})
    with pytest.raises(urllib.error.HTTPError, match="400") as refusal:
        ask(server, "epicourse/open", query=query)
    with refusal.value as reply:
        page = reply.read().decode()
    assert "no clone of the course" in page and "<b>nowhere" not in page
