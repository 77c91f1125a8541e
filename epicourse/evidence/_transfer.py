"""Bring one file over the network, or give up within seconds and say why."""

import queue
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from pathlib import Path

from epicourse.evidence._sources import Source

Progress = Callable[[str, int, int], object]

TIMEOUT = 4.0  # seconds to connect, and for each read
PATIENCE = 6.0  # seconds in which each further CHUNK must arrive
CHUNK = 8192


class BadFile(Exception):
    """This file cannot be had, though others may be."""


class BadConnection(Exception):
    """The other files would fail in the same way."""


def retrieve(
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
        raise BadFile(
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
                raise BadConnection(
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
                    raise BadFile(f"the server answered with error {reply.status_code}")
                room = self._source.size
                for chunk in reply.iter_content(CHUNK):
                    if self._closed:
                        return
                    if (room := room - len(chunk)) < 0:
                        raise BadFile(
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

    if isinstance(error, BadFile):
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
            return BadConnection(words)
    return BadConnection(f"the request failed ({type(error).__name__})")
