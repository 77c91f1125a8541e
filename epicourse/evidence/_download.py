"""Fetch the course's public files into a cache, and check them."""

import hashlib
import os
import queue
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from epicourse.evidence._sources import SOURCES, Source
from epicourse.models.errors import DataError, ParameterError

Progress = Callable[[str, int, int], object]

TIMEOUT = 4.0  # seconds to connect, and for each read
PATIENCE = 6.0  # seconds in which each further CHUNK must arrive
CHUNK = 8192


class _BadFile(Exception):
    """This file cannot be had, though others may be."""


class _BadConnection(Exception):
    """The other files would fail in the same way."""


def folder() -> Path:
    """The cache: EPICOURSE_DATA if set, or else the user's cache folder."""
    if chosen := os.environ.get("EPICOURSE_DATA"):
        # Path.expanduser raises if it cannot find the home folder.
        return Path(os.path.expanduser(chosen)).absolute()  # noqa: PTH111
    import pooch

    return Path(pooch.os_cache("epicourse"))


def missing(*names: str) -> list[str]:
    """Which of these files (by default, all) are absent or fail their checksum."""
    return [source.name for source in _unsound(names, folder())]


def fetch(*names: str, progress: bool | Progress = True) -> list[Path]:
    """The paths of these files (by default, all), downloading those that are absent.

    `progress` turns a text bar on or off, or is called with the name of the current
    file, and the bytes so far and in all of the files that need downloading.

    A DataError says what went wrong, and how to fetch what is missing by hand.
    """
    cache = folder()
    if lacking := _unsound(names, cache):
        absent = [s for s in lacking if not os.path.lexists(cache / s.name)]
        reasons = _download_all(absent, cache, progress) if absent else []
        if lacking := _unsound(names, cache):
            raise DataError(_advice(reasons, lacking, cache))
    return [cache / name for name in names or SOURCES]


def _named(names: tuple[str, ...]) -> list[Source]:
    for name in names:
        if name not in SOURCES:
            raise ParameterError(
                f"The course has no file {name!r}. It has {', '.join(SOURCES)}."
            )
    return [SOURCES[name] for name in dict.fromkeys(names or SOURCES)]


def _unsound(names: tuple[str, ...], cache: Path) -> list[Source]:
    return [source for source in _named(names) if not _sound(source, cache)]


def _sound(source: Source, cache: Path) -> bool:
    path = cache / source.name
    try:
        return (
            path.stat().st_size == source.size
            and hashlib.sha256(path.read_bytes()).hexdigest() == source.sha256
        )
    except OSError:
        return False


def _advice(reasons: list[str], lacking: list[Source], cache: Path) -> str:
    lines = list(reasons)
    for source in lacking:
        path = cache / source.name
        if os.path.lexists(path):
            fault = (
                "fails its checksum (a spreadsheet may have saved it again)"
                if os.access(path, os.R_OK)
                else "cannot be read"
            )
            lines.append(f"{path} {fault}. Move it away, and try again.")
    lines += [
        "",
        "To fetch by hand, save each address below under the name above it.",
        "Do not save it from a spreadsheet. Put it in the folder",
        f"  {cache}",
        "",
    ]
    for source in lacking:
        lines += [source.name, f"  {source.url}"]
    return "\n".join(lines)


def _download_all(
    sources: list[Source], cache: Path, progress: bool | Progress
) -> list[str]:
    """Download what can be had, and return the reasons for any failures."""
    if os.environ.get("EPICOURSE_OFFLINE"):
        return ["Nothing was downloaded, because EPICOURSE_OFFLINE is set."]
    reasons = []
    done, total = 0, sum(source.size for source in sources)
    try:
        cache.mkdir(parents=True, exist_ok=True)
        # pooch overwrites a file that fails its checksum, so it gets its own folder.
        with (
            tempfile.TemporaryDirectory(prefix=".partial-", dir=cache) as scratch,
            _reporter(progress, total) as report,
        ):
            for source in sources:
                try:
                    path = _download(source, Path(scratch), report, done, total)
                except (_BadFile, _BadConnection) as error:
                    reasons.append(f"Could not download {source.name}: {error}.")
                    if isinstance(error, _BadConnection):
                        break
                else:
                    if not os.path.lexists(cache / source.name):
                        path.replace(cache / source.name)
                done += source.size
    except OSError as error:
        reasons.append(
            f"Cannot write to the folder {cache} ({error.strerror or error}). Set the "
            "environment variable EPICOURSE_DATA to a folder that you can write to."
        )
    return reasons


@contextmanager
def _reporter(progress: bool | Progress, total: int) -> Iterator[Progress]:
    if callable(progress):
        yield progress
    elif not progress:
        yield lambda *_: None
    else:
        from tqdm.std import tqdm

        with tqdm(
            total=total,
            file=sys.stderr,
            unit="B",
            unit_scale=True,
            ncols=79,
            ascii=True,
            leave=False,
        ) as bar:

            def report(name: str, so_far: int, _: int) -> None:
                bar.set_description(name, refresh=False)
                bar.update(so_far - bar.n)

            yield report


def _download(
    source: Source, scratch: Path, report: Progress, done: int, total: int
) -> Path:
    import pooch

    arrived = False

    def downloader(url: str, target: str, _: object) -> None:
        nonlocal arrived
        # pooch made this file private, which would not do for a cache that is shared.
        Path(target).unlink()
        report(source.name, done, total)
        with Path(target).open("xb") as file, closing(_Transfer(source)) as transfer:
            for chunk in transfer:
                file.write(chunk)
                report(source.name, done + file.tell(), total)
        arrived = True

    logger = pooch.get_logger()
    was_disabled, logger.disabled = logger.disabled, True
    try:
        known = f"sha256:{source.sha256}"
        return Path(
            pooch.retrieve(
                source.url, known, source.name, scratch, downloader=downloader
            )
        )
    except ValueError:
        if not arrived:
            raise
        raise _BadFile(
            "what arrived fails its checksum (a network's sign-in page can cause this)"
        ) from None
    finally:
        logger.disabled = was_disabled


class _Transfer:
    """A file's bytes, read in a thread so that the caller can stop waiting.

    The timeouts of requests do not cover looking up the host, start again for each of
    its addresses, and never end a server that drips.
    """

    def __init__(self, source: Source) -> None:
        import requests  # here, or a slow import would count as a slow server

        self._source = source
        self._arrivals: queue.SimpleQueue[bytes | Exception | None] = (
            queue.SimpleQueue()
        )
        self._closed = False
        self._response: requests.Response | None = None

    def __iter__(self) -> Iterator[bytes]:
        threading.Thread(target=self._read, name="epicourse-fetch", daemon=True).start()
        owed, left = CHUNK, PATIENCE
        while True:
            start = time.monotonic()
            try:
                arrival = self._arrivals.get(timeout=max(left, 0))
            except queue.Empty:
                raise _BadConnection(
                    "the connection is too slow, or has stalled"
                ) from None
            if arrival is None:
                return
            if isinstance(arrival, Exception):
                raise _explained(arrival)
            owed, left = owed - len(arrival), left - (time.monotonic() - start)
            if owed <= 0:
                owed, left = CHUNK, PATIENCE
            yield arrival

    def close(self) -> None:
        self._closed = True
        if self._response is not None:
            # Wakes the thread. It fails if the reply has ended, or before urllib3 2.3.
            with suppress(AttributeError, OSError, RuntimeError, ValueError):
                self._response.raw.shutdown()

    def _read(self) -> None:
        import requests

        try:
            with requests.get(self._source.url, stream=True, timeout=TIMEOUT) as reply:
                self._response = reply
                if self._closed:
                    return
                if not reply.ok:
                    raise _BadFile(
                        f"the server answered with error {reply.status_code}"
                    )
                room = self._source.size
                for chunk in reply.iter_content(CHUNK):
                    if self._closed:
                        return
                    if (room := room - len(chunk)) < 0:
                        raise _BadFile(
                            f"the server sent more than its {self._source.size:,} bytes"
                        )
                    self._arrivals.put(chunk)
        except Exception as error:
            self._arrivals.put(error)
        else:
            self._arrivals.put(None)


def _explained(error: Exception) -> Exception:
    """Plain words for a failure. Those of requests are long, and may name a proxy."""
    from requests import exceptions

    if isinstance(error, _BadFile):
        return error
    causes: list[BaseException] = [error]
    while cause := causes[-1].__context__:
        causes.append(cause)
    for kind, words in (
        (exceptions.ProxyError, "the proxy could not be reached, or refused"),
        (exceptions.SSLError, "a secure connection could not be made"),
        ((exceptions.Timeout, TimeoutError), "the server did not answer in time"),
        (
            (exceptions.ChunkedEncodingError, ConnectionResetError),
            "the connection was cut",
        ),
        (
            exceptions.ConnectionError,
            "the server could not be reached. Check your connection",
        ),
    ):
        if any(isinstance(cause, kind) for cause in causes):
            return _BadConnection(words)
    return _BadConnection(f"the request failed ({type(error).__name__})")
