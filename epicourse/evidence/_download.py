"""Fetch the course's public files into a cache, and check them."""

import hashlib
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from epicourse.evidence._sources import SOURCES, Source
from epicourse.evidence._transfer import BadConnection, BadFile, Progress, retrieve
from epicourse.models.errors import DataError, ParameterError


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
                    path = retrieve(source, Path(scratch), report, done, total)
                except (BadFile, BadConnection) as error:
                    reasons.append(f"Could not download {source.name}: {error}.")
                    if isinstance(error, BadConnection):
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
