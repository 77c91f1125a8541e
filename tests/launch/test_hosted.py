"""After binder/postBuild, a shared Jupyter is as it was for all but our own pages."""

import json

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from epicourse._launch import hosted
from tests.launch.visitor import (
    CROSS_SITE,
    Visitor,
    kernel_of,
    lessons,
    secret,
    write_notebook,
)
from tools import servers

BASE = "/user/student"
OURS, THEIRS = (f"{BASE}/voila/render/lessons/{n}.ipynb" for n in ("ours", "theirs"))
HOSTS_MATHJAX = "/the/hosts/mathjax.js"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    scratch = tmp_path_factory.mktemp("hosted")
    (scratch / ".config").mkdir()
    settings = {
        "ServerApp": {"tornado_settings": {"mathjax_url": HOSTS_MATHJAX}},
        "OpenPages": {"patience": 2},
    }
    (scratch / ".config/jupyter_server_config.json").write_text(json.dumps(settings))
    with servers.hosted(scratch) as running:
        write_notebook(lessons(running) / "ours.ipynb", "import epicourse")
        write_notebook(lessons(running) / "theirs.ipynb", "import math")
        yield running
    assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="module")
def student(server):
    with Visitor(server) as visitor:
        assert visitor.get(f"{BASE}/api/status?{secret(server)}").ok
        yield visitor


@pytest.fixture(scope="module")
def pages(student):
    """Theirs is opened both before and after ours, and so is the older kernel."""
    return [student.get(path) for path in (THEIRS, OURS, THEIRS)]


def test_only_our_page_gets_our_template_and_settings(pages):
    for page, ours in zip(pages, (False, True, False), strict=True):
        assert ("lecture.css" in page.text) == ours
        assert ("The exercise" not in page.text) == ours
        assert (HOSTS_MATHJAX not in page.text) == ours
        assert ('"name": "jupyterlab_pygments"' not in page.text) == ours


def test_only_our_lost_page_has_its_kernel_ended(server, student, pages):
    theirs, ours, _ = map(kernel_of, pages)
    servers.wait_until(lambda: ours not in server.kernels(), "its end")

    def told(kernel):
        return student.post(f"{BASE}/voila/api/epicourse/open/{kernel}").status_code

    # A process loses its command line a moment before its parent sees it end.
    servers.wait_until(lambda: told(ours) == 410, "the page to be told", seconds=10)
    assert theirs in server.kernels() and told(theirs) == 204


def test_an_export_keeps_every_cell(student, pages):
    export = student.get(f"{BASE}/nbconvert/html/lessons/ours.ipynb")
    assert "celltag_exercise" in export.text


def test_jupyterlab_keeps_its_extension_manager_and_its_news(student):
    page = student.get(f"{BASE}/lab").text
    assert '"can_install": true' in page
    assert '"news": {"disabled": false}' in page


def test_a_cross_site_request_starts_no_kernel(server, student):
    before = set(server.kernels())
    assert student.get(OURS, headers=CROSS_SITE).status_code == 403
    assert set(server.kernels()) <= before


def test_pictures_and_pages_need_a_login(server, student):
    (lessons(server) / "marks.png").write_bytes(b"a picture")
    picture = f"{BASE}/voila/files/lessons/marks.png"
    assert student.get(picture).content == b"a picture"
    with Visitor(server) as stranger:
        for path in (picture, OURS, THEIRS):
            assert "/login" in stranger.get(path).url


@pytest.mark.parametrize(
    ("cell", "ours"),
    [
        (new_code_cell("from epicourse.views import sir"), True),
        (new_code_cell("try:\n    import numpy, epicourse as e"), True),
        (new_code_cell("import epicourses  # not: import epicourse"), False),
        (new_markdown_cell("import epicourse"), False),
    ],
)
def test_a_notebook_is_ours_if_it_imports_the_course(cell, ours):
    assert hosted.uses_the_course(nbformat.writes(new_notebook(cells=[cell]))) == ours


@pytest.mark.parametrize("text", ["", "[]", "{}", '{"cells": [1]}'])
def test_a_damaged_notebook_is_left_to_voila(text):
    assert not hosted.uses_the_course(text)
