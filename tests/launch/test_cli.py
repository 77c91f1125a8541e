"""The command's errors, and its real servers from start to stop."""

import json
import socket
import urllib.error
import urllib.request
from urllib.parse import urlsplit

import psutil
import pytest

from epicourse._launch import serving
from epicourse._launch.own.updates import update
from epicourse.cli import main
from tools import servers

both_commands = pytest.mark.parametrize("command", ["lab", "present"])


def fetch(url):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(url, timeout=60) as reply:
        return reply.read().decode()


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def taken_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener.getsockname()[1]


@both_commands
def test_a_port_in_use_is_refused_before_anything_is_copied(
    command, taken_port, tmp_path, capsys
):
    assert main([command, "--port", str(taken_port)]) == 2
    assert f"Cannot use port {taken_port}" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_without_a_port_a_free_one_is_found(taken_port):
    assert serving.choose_port(None, usual=taken_port) not in (0, taken_port)


@pytest.mark.parametrize("port", ["-1", "70000", "eighty"])
def test_a_bad_port_is_named(port, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["lab", f"--port={port}"])
    assert f"{port!r} is not a port" in capsys.readouterr().err


def test_an_unknown_lesson_copies_nothing(tmp_path, capsys):
    assert main(["present", "99"]) == 2
    assert "no lesson '99'" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_file_in_place_of_the_folder_is_kept(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert main(["lab", "notes"]) == 2
    assert "notes'" in capsys.readouterr().err
    assert (tmp_path / "notes").read_text() == "mine"


@both_commands
@pytest.mark.parametrize("stop", servers.STOP_SIGNALS, ids=lambda s: s.name)
def test_a_server_stops_cleanly_and_leaves_no_kernel(command, stop, tmp_path):
    with servers.epicourse(tmp_path, command) as server:
        assert "The economics of epidemics" in fetch(server.page("index"))
        kernels = list(server.kernels().values())
        assert kernels
        server.process.send_signal(stop)
        assert server.process.wait(30) == 0
        assert [kernel for kernel in kernels if kernel.is_running()] == []
    assert server.log.read_text().endswith("Ctrl-C stops it.\n")
    assert "Warning" not in server.log.read_text()


@both_commands
def test_the_users_own_settings_do_not_move_the_server(command, tmp_path):
    theirs = {"ip": "127.0.0.2", "base_url": "/elsewhere/", "root_dir": str(tmp_path)}
    (tmp_path / ".config").mkdir()
    for name in ("voila", "jupyter_server_config", "jupyter_lab_config"):
        settings = json.dumps({"Voila": theirs, "ServerApp": theirs})
        (tmp_path / ".config" / f"{name}.json").write_text(settings)
    with servers.epicourse(tmp_path, command) as server:
        assert "The economics of epidemics" in fetch(server.page("index"))
        started = psutil.Process(server.process.pid)
        listening = [
            tuple(connection.laddr)
            for process in (started, *started.children(recursive=True))
            if process not in server.kernels().values()  # on Windows they use ports
            for connection in process.net_connections()
            if connection.status == psutil.CONN_LISTEN
        ]
        assert listening == [("127.0.0.1", urlsplit(server.address).port)]


def test_present_opens_the_lesson_asked_for_and_warms_the_next(tmp_path):
    with servers.epicourse(tmp_path, "present", "2") as server:
        assert server.address == server.page("02_lockdowns")
        servers.wait_until(lambda: len(server.kernels()) == 2, "warm kernels")
        warm = server.kernels()
        page = fetch(server.url("/"))
        assert "Who should stay at home?" in page
        assert any(kernel_id in page for kernel_id in warm)
        with pytest.raises(urllib.error.HTTPError, match="404") as missing:
            fetch(server.page("99_nothing"))
        with missing.value as reply:
            text = reply.read().decode()
        assert "back to the course" in text
        assert "https://" not in text


def test_a_used_kernel_is_replaced_only_once_its_page_has_stopped_loading(tmp_path):
    with servers.epicourse(tmp_path, "present") as server:
        servers.wait_until(lambda: len(server.kernels()) == 2, "warm kernels")
        warm = set(server.kernels())
        fetch(server.page("index"))

        def replaced_while_loading():
            fetch(server.url("/voila/static/voila.js"))
            return set(server.kernels()) - warm

        with pytest.raises(TimeoutError):
            servers.wait_until(replaced_while_loading, "", seconds=4)
        servers.wait_until(lambda: set(server.kernels()) - warm, "a replacement")
        [replacement] = set(server.kernels()) - warm
        assert replacement in fetch(server.page("index"))


def test_kernels_that_were_kept_warm_end_when_the_presenter_moves_away(tmp_path):
    with servers.epicourse(tmp_path, "present", "2") as server:
        servers.wait_until(lambda: len(server.kernels()) == 2, "warm kernels")
        warm = set(server.kernels())
        fetch(server.page("index"))
        servers.wait_until(lambda: not warm & set(server.kernels()), "them to end")
    assert "Traceback" not in server.log.read_text()


def test_a_damaged_lesson_does_not_stop_the_others(tmp_path):
    update(tmp_path)
    (tmp_path / "lessons/01_sir.ipynb").write_text("<<<<<<< a merge gone wrong")
    with servers.epicourse(tmp_path, "present", "1") as server:
        assert "01_sir.ipynb is damaged" in server.log.read_text()
        assert "The economics of epidemics" in fetch(server.page("index"))
    assert server.process.returncode == 0


@both_commands
def test_a_server_stops_while_a_kernel_is_still_starting(command, tmp_path):
    with servers.epicourse(tmp_path, command) as server:
        page = urlsplit(server.page("01_sir"))
        with socket.create_connection((page.hostname, page.port)) as visitor:
            request = f"GET {page.path}?{page.query} HTTP/1.1\r\nHost: {page.netloc}"
            visitor.sendall(f"{request}\r\n\r\n".encode())
            assert b"200 OK" in visitor.recv(100)
            kernels = server.kernels().values()
            server.process.send_signal(servers.STOP_SIGNALS[-1])
            assert server.process.wait(30) == 0
    assert kernels
    assert [kernel for kernel in kernels if kernel.is_running()] == []
    assert "Traceback" not in server.log.read_text()
