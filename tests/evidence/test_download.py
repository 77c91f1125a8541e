"""Fetching files, from a server that the test starts on this machine."""

import gzip
import hashlib
import logging
import os
import socket
import subprocess
import sys
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pooch
import pytest

from epicourse import DataError, ParameterError
from epicourse.cli import main
from epicourse.evidence import _download as download
from epicourse.evidence import _transfer
from epicourse.evidence._sources import SOURCES, Source

ROOT = Path(__file__).parents[2]
BODY = b"date,deaths\r\n" + b"2020-03-01,7\r\n" * 2000


class Handler(BaseHTTPRequestHandler):
    """Behaves as the stem of the file's name says."""

    def do_GET(self):
        self.server.asked.append(self.path[1:])
        with suppress(ConnectionError):
            getattr(self, Path(self.path).stem)()

    def log_message(self, *_):
        pass

    def reply(self, body, length=None, **headers):
        self.send_response(200)
        for name, value in {"Content_Length": length or len(body), **headers}.items():
            self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()
        self.wfile.write(body)

    def for_ever(self, piece, pause):
        while not self.server.over.wait(pause):
            self.wfile.write(piece)

    def good(self):
        self.reply(BODY)

    other = good

    def zipped(self):
        self.reply(gzip.compress(BODY), Content_Encoding="gzip")

    def wrong(self):
        self.reply(BODY.replace(b"7", b"8"))

    def gone(self):
        self.send_error(404)

    def cut(self):
        self.reply(BODY[:10_000], len(BODY))

    def silent(self):
        self.server.over.wait()

    def stall(self):
        self.cut()
        self.silent()

    def drip(self):
        self.reply(b"", len(BODY))
        self.for_ever(b"x", 0.01)

    def drip_headers(self):
        self.wfile.write(b"HTTP/1.0 200 OK\r\nServer: ")
        self.for_ever(b"x", 0.01)

    def flood(self):
        self.reply(b"", 10**12)
        self.for_ever(BODY, 0)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """An absent cache, no real address, and no proxy."""
    monkeypatch.setattr(download, "SOURCES", {})
    monkeypatch.setenv("EPICOURSE_DATA", str(tmp_path / "cache"))
    monkeypatch.delenv("EPICOURSE_OFFLINE", raising=False)
    for name in list(os.environ):
        if name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("no_proxy", "*")
    return tmp_path / "cache"


@pytest.fixture
def server(cache):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.daemon_threads = False
        server.asked, server.over = [], threading.Event()
        thread = threading.Thread(target=server.serve_forever, args=[0.005])
        thread.start()
        yield server
        server.over.set()
        server.shutdown()
        thread.join()
    for thread in threading.enumerate():
        if thread.name == "epicourse-fetch":
            thread.join(30)
            assert not thread.is_alive()


def offer(port, *names):
    checksum = hashlib.sha256(BODY).hexdigest()
    for name in names:
        url = f"http://127.0.0.1:{port}/{name}"
        download.SOURCES[name] = Source(name, url, checksum, len(BODY), "", "", "")


def failure():
    """The message, which must say how to fetch just the files that are missing."""
    with pytest.raises(DataError) as caught:
        download.fetch(progress=False)
    message = str(caught.value)
    assert f"  {download.folder()}\n" in message
    for name, source in download.SOURCES.items():
        listed = f"\n{name}\n  {source.url}" in message
        assert listed == (name in download.missing())
    return message


def contents(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.mark.parametrize("name", ["good.csv", "zipped.csv"])
def test_a_file_is_fetched_once(name, server, cache):
    offer(server.server_port, name, "other.csv")
    assert download.missing() == [name, "other.csv"]
    assert not cache.exists()
    assert download.fetch(name, name) == [cache / name] * 2
    assert (cache / name).read_bytes() == BODY
    assert download.missing() == ["other.csv"]
    assert download.fetch(name) == [cache / name]
    assert server.asked == contents(cache) == [name]


def test_a_full_cache_is_not_written_to(server, cache):
    offer(server.server_port, "good.csv")
    cache.mkdir()
    (cache / "good.csv").write_bytes(BODY)
    os.utime(cache, (0, 0))
    assert download.fetch() == [cache / "good.csv"]
    assert (cache.stat().st_mtime, server.asked) == (0, [])


def test_a_fetched_file_has_the_usual_permissions(server, tmp_path):
    offer(server.server_port, "good.csv")
    (tmp_path / "usual").touch()
    assert download.fetch()[0].stat().st_mode == (tmp_path / "usual").stat().st_mode


def test_the_only_output_is_a_text_bar(server, capsys, monkeypatch):
    offer(server.server_port, "good.csv", "other.csv")
    monkeypatch.setattr(pooch.get_logger(), "handlers", [logging.StreamHandler()])
    download.fetch("good.csv", progress=False)
    assert capsys.readouterr() == ("", "")
    download.fetch("other.csv")
    out, err = capsys.readouterr()
    assert not out and "%|" in err and "http" not in err
    assert not pooch.get_logger().disabled


def test_a_callable_follows_the_whole_batch_in_the_callers_thread(server, capsys):
    offer(server.server_port, "good.csv", "zipped.csv")
    calls = []
    download.fetch(progress=lambda *call: calls.append((*call, threading.get_ident())))
    names, so_far, totals, threads = zip(*calls, strict=True)
    assert (names[0], names[-1]) == ("good.csv", "zipped.csv")
    assert list(so_far) == sorted(so_far) and so_far[0] == 0
    assert set(totals) == {so_far[-1]} == {2 * len(BODY)}
    assert set(threads) == {threading.get_ident()}
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize("kind", [KeyboardInterrupt, ValueError])
def test_an_interruption_leaves_nothing(kind, server, cache):
    def interrupt(name, so_far, total):
        if so_far:
            raise kind("stop")

    offer(server.server_port, "stall.csv")
    with pytest.raises(kind, match=r"^stop$"):
        download.fetch(progress=interrupt)
    assert contents(cache) == []


@pytest.mark.parametrize(
    ("name", "why"),
    [("wrong.csv", "checksum"), ("gone.csv", "error 404"), ("flood.csv", "more than")],
)
def test_a_bad_file_leaves_nothing_and_the_rest_arrive(name, why, server, cache):
    offer(server.server_port, name, "good.csv")
    assert why in failure()
    assert server.asked == [name, "good.csv"]
    assert contents(cache) == ["good.csv"]


@pytest.mark.parametrize(
    ("name", "limit", "why"),
    [
        ("cut.csv", None, "was cut"),
        ("silent.csv", "TIMEOUT", "did not answer in time"),
        ("stall.csv", "TIMEOUT", "did not answer in time"),
        ("drip.csv", "PATIENCE", "too slow"),
        ("drip_headers.csv", "PATIENCE", "too slow"),
    ],
)
def test_a_bad_connection_ends_the_batch(name, limit, why, server, cache, monkeypatch):
    if limit:
        monkeypatch.setattr(_transfer, limit, 0.15)
    offer(server.server_port, name, "good.csv")
    assert why in failure()
    assert server.asked in ([name], [])
    assert contents(cache) == []


def test_no_network(cache):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        offer(deaf.getsockname()[1], "good.csv", "other.csv")
        assert failure().count("Could not download") == 1
    assert contents(cache) == []


def test_a_folder_that_cannot_be_made(server, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("EPICOURSE_DATA", str(tmp_path / "file/cache"))
    offer(server.server_port, "good.csv")
    message = failure()
    assert "Cannot write to the folder" in message and "EPICOURSE_DATA" in message
    assert server.asked == []


@pytest.mark.parametrize(
    "damaged", [BODY.replace(b"\r", b""), BODY[::-1]], ids=["shorter", "same size"]
)
def test_a_damaged_file_is_neither_used_nor_touched(damaged, server, cache):
    offer(server.server_port, "good.csv", "other.csv")
    cache.mkdir()
    (cache / "good.csv").write_bytes(damaged)
    assert "Move it away" in failure()
    assert download.missing() == ["good.csv"]
    assert (cache / "good.csv").read_bytes() == damaged
    assert server.asked == ["other.csv"]


def test_a_file_that_appears_meanwhile_is_kept(server, cache):
    offer(server.server_port, "good.csv")
    with pytest.raises(DataError, match="Move it away"):
        download.fetch(progress=lambda *_: (cache / "good.csv").write_text("mine"))
    assert (cache / "good.csv").read_text() == "mine"


def test_offline(server, cache, monkeypatch):
    offer(server.server_port, "good.csv")
    monkeypatch.setenv("EPICOURSE_OFFLINE", "1")
    assert "EPICOURSE_OFFLINE is set" in failure()
    assert server.asked == [] and not cache.exists()
    monkeypatch.setenv("EPICOURSE_OFFLINE", "")
    paths = download.fetch()
    monkeypatch.setenv("EPICOURSE_OFFLINE", "1")
    assert download.fetch() == paths


def test_an_unknown_name_is_refused():
    with pytest.raises(ParameterError, match=r"no file 'us.csv'.*nyt-us.csv"):
        download.missing("us.csv")


def test_the_default_folder_is_the_users_cache(monkeypatch):
    monkeypatch.setenv("EPICOURSE_DATA", "")
    assert download.folder() == pooch.os_cache("epicourse")


def test_the_command_prints_the_folder_or_the_message(server, cache, capsys):
    offer(server.server_port, "good.csv")
    assert main(["data"]) == 0
    assert capsys.readouterr().out == f"{cache}\n"
    offer(server.server_port, "gone.csv")
    assert main(["data"]) == 2
    out, err = capsys.readouterr()
    assert not out and "epicourse: Could not download gone.csv" in err


def test_looking_in_the_cache_loads_no_heavy_library(tmp_path):
    code = (
        "import sys, epicourse.cli, epicourse.evidence._download as d; d.missing(); "
        "print(*{'pandas', 'pooch', 'requests', 'tqdm'} & set(sys.modules))"
    )
    env = {**os.environ, "EPICOURSE_DATA": str(tmp_path)}
    loaded = subprocess.check_output([sys.executable, "-c", code], env=env, cwd=ROOT)
    assert loaded.split() == []


def test_the_real_files_match_their_sizes_and_checksums():
    folder = os.environ.get("EPICOURSE_DATA")
    if not folder or not all(Path(folder, name).exists() for name in SOURCES):
        pytest.skip("EPICOURSE_DATA does not name a folder that holds the real files")
    for name, source in SOURCES.items():
        data = Path(folder, name).read_bytes()
        found = len(data), hashlib.sha256(data).hexdigest()
        assert found == (source.size, source.sha256), name


def test_the_docs_list_every_source():
    page = (ROOT / "docs/data.md").read_text(encoding="utf-8")
    assert [line for line in page.splitlines() if line.startswith("| [")] == [
        f"| [{s.name}]({s.url}) | {s.what} | {s.credit} | {s.terms} |"
        for s in SOURCES.values()
    ]
