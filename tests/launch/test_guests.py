"""What `present` shows with the secret in its address, and without."""

import json
from contextlib import closing

import pytest
import websocket
from jupyter_client.session import Session

from epicourse._launch import course, guests
from tests.launch.visitor import (
    CROSS_SITE,
    Visitor,
    kernel_of,
    lessons,
    secret,
    write_notebook,
)
from tools import servers

INDEX = "/voila/render/index.ipynb"
PRIVATE = [
    "/voila/render/11_exam.ipynb",
    "/voila/render/marks.png",
    "/voila/files/marks.png",
    "/voila/tree",
    "/voila/api/contents",
]


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with servers.epicourse(tmp_path_factory.mktemp("guests"), "present") as running:
        write_notebook(lessons(running) / "11_exam.ipynb", "print('Question', 1)")
        (lessons(running) / "marks.png").write_bytes(b"a picture")
        yield running
    assert running.log.read_text().endswith("Ctrl-C stops it.\n")


@pytest.fixture(scope="module")
def presenter(server):
    with Visitor(server) as visitor:
        assert visitor.get(f"/voila/tree?{secret(server)}").ok
        yield visitor


@pytest.fixture(scope="module")
def guest(server):
    with Visitor(server) as visitor:
        yield visitor


@pytest.fixture(scope="module")
def guests_page(guest):
    return guest.get("/")


def connect(visitor, kernel):
    address = f"ws://{visitor.host}/api/kernels/{kernel}/channels?session_id=test"
    cookies = "; ".join(f"{name}={value}" for name, value in visitor.cookies.items())
    return closing(websocket.create_connection(address, 60, cookie=cookies))


def test_the_course_keeps_its_addresses_and_does_not_tell_the_secret(
    server, guest, guests_page
):
    token = secret(server).removeprefix("token=")
    assert len(token) >= 32
    assert guests_page.url.endswith(INDEX)
    assert "The economics of epidemics" in guests_page.text
    assert token not in guests_page.text + str(guests_page.headers)
    assert guest.get(f"/api/kernels/{kernel_of(guests_page)}").ok


@pytest.mark.parametrize("path", PRIVATE)
def test_anything_else_needs_the_secret(guest, presenter, path):
    assert guest.get(path).status_code == 403
    assert guest.get(f"{path}?token=wrong").status_code == 403
    assert presenter.get(path).status_code == 200


def test_a_refusal_says_what_to_do_and_not_what_exists(guest):
    there, not_there = guest.get(PRIVATE[0]), guest.get("/voila/render/none.ipynb")
    assert "the whole address that <code>epicourse present</code>" in there.text
    assert there.text == not_there.text


def test_a_guest_cannot_reach_another_s_kernel(server, guest, guests_page, presenter):
    kernel = kernel_of(presenter.get(f"{PRIVATE[0]}?{secret(server)}"))
    assert guest.get(f"/api/kernels/{kernel}").status_code == 403
    assert guest.delete(f"/api/kernels/{kernel}").status_code == 403
    assert guest.post(f"/voila/api/shutdown/{kernel}").status_code == 403
    goodbye = guest.post(f"/voila/api/epicourse/open/{kernel}?left=true")
    assert goodbye.status_code == 403
    assert guest.get(f"/voila/query/{kernel}").status_code == 404
    with pytest.raises(websocket.WebSocketBadStatusException, match="403"):
        connect(guest, kernel)
    assert kernel in server.kernels()


def test_a_guest_s_own_kernel_runs_no_code_of_theirs(guest, guests_page, tmp_path):
    assert guest.post("/api/kernels").status_code == 404
    mark, session = tmp_path / "ran", Session()
    code = {"code": f"open({str(mark)!r}, 'w')", "silent": False}
    run, ask = session.msg("execute_request", code), session.msg("comm_info_request")
    with connect(guest, kernel_of(guests_page)) as socket:
        for message in (run, ask):  # a kernel takes these in order
            socket.send(json.dumps(message | {"channel": "shell"}, default=str))
        while json.loads(socket.recv())["msg_type"] != "comm_info_reply":
            pass
    assert not mark.exists()


@pytest.mark.parametrize(("has_secret", "status"), [(False, 403), (True, 200)])
def test_a_cross_site_request_is_given_a_link_and_no_kernel(server, has_secret, status):
    with Visitor(server) as visitor:
        query = f"theme=dark&{secret(server) if has_secret else ''}"
        reply = visitor.get(f"/?{query}", headers=CROSS_SITE)
    assert reply.status_code == status
    assert "kernelId" not in reply.text
    assert 'href="./index.ipynb?theme=dark"' in reply.text
    assert ("location.replace" in reply.text) == has_secret


def test_a_theme_s_name_stays_text(guest):
    reply = guest.get(INDEX, params={"theme": '"><b>dark'})
    assert reply.status_code == 400
    assert "no theme &quot;&gt;&lt;b&gt;dark. Try light or dark." in reply.text


def test_only_a_course_s_lessons_are_public(tmp_path):
    assert "01_sir.ipynb" in guests.public_pages(course.original() / "lessons")
    assert guests.public_pages(course.original() / "solutions") == set()
    (tmp_path / "lessons").mkdir()
    (tmp_path / "lessons/index.ipynb").touch()
    assert guests.public_pages(tmp_path / "lessons") == set()


def test_a_notebook_of_one_s_own_is_private_and_can_still_read_its_address(tmp_path):
    code = "from voila.utils import get_query_string as q; print('Asked:', q())"
    write_notebook(tmp_path / "index.ipynb", code)
    with (
        servers.epicourse(tmp_path, "present", "index.ipynb") as server,
        Visitor(server) as visitor,
    ):
        assert visitor.get("/").status_code == visitor.get(INDEX).status_code == 403
        assert "Asked: week=3" in visitor.get(f"/?week=3&{secret(server)}").text
