"""Saves, uploads and the link to one's own folder, on a real server with Jupytext."""

import base64
import os
import sys
import time

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from epicourse._launch import course
from epicourse._launch.own.notebook import WIDGET_VIEW
from tests.launch.own.student import MINE, answer, holding
from tests.launch.visitor import Visitor, secret
from tests.repositories import SHIPPED, copy_course, copy_release
from tools import servers


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with servers.hosted(tmp_path_factory.mktemp("hosted")) as running:
        yield running


@pytest.fixture
def mine(server):
    return server.log.parent / course.DEFAULT_FOLDER


def ask(server, path, model=None, base="/user/student", **query):
    with Visitor(server) as student:
        address = f"{base}/{path}?{secret(server)}"
        return student.request(
            "PUT" if model else "GET", address, json=model, params=query
        )


def opened(server, name, **options):
    return ask(server, f"api/contents/{name}", **options).json()["content"]


def save(server, name, content):
    ask(
        server, f"api/contents/{name}", {"type": "notebook", "content": content}
    ).raise_for_status()


def upload(server, name, file):
    content = base64.b64encode(file.read_bytes()).decode()
    model = {"type": "file", "format": "base64", "content": content}
    ask(server, f"api/contents/{name}", model).raise_for_status()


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
    reply = ask(server, "epicourse/open", **{"from": wrong})
    assert reply.status_code == 400
    assert "no clone of the course" in reply.text and "<b>nowhere" not in reply.text


def test_under_lab_a_stray_twin_never_stands_in_for_a_notebook(tmp_path):
    with servers.epicourse(tmp_path, "lab") as server:
        name = "exercises/01_sir.ipynb"
        mine = copy_release(tmp_path / course.DEFAULT_FOLDER, ["exercises"])
        answer(mine / name, "my answer")
        os.utime(mine / name, (1e9, 1e9))  # as `cp -p` leaves it
        assert opened(server, name, base="")["cells"][-1]["source"] == "my answer"


def test_under_edit_saving_a_notebook_saves_its_text(tmp_path):
    clone = copy_course(tmp_path, [*SHIPPED, "tools"])
    command = [sys.executable, "-m", "tools.edit", "--no-browser"]
    with servers.running(command, clone) as server:
        index = opened(server, course.INDEX, base="")
        index["cells"][0]["source"] += " My edit."
        model = {"type": "notebook", "content": index}
        ask(server, f"api/contents/{course.INDEX}", model, base="").raise_for_status()
    before = (servers.ROOT / "lessons/index.py").read_bytes()
    after = (clone / "lessons/index.py").read_bytes()
    assert after != before == after.replace(b" My edit.", b"")
