"""Writing in a student's folder, so that no failure or kill can cost them a word."""

import itertools
import json
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from epicourse._launch.course import RECORD
from epicourse._launch.own import notebook
from epicourse._launch.own.notebook import Notebook


@dataclass(frozen=True)
class Note:
    """Something to tell the student, about `files` in their folder."""

    text: str
    files: tuple[str, ...] = ()
    routine: bool = False
    failed: bool = False

    def __str__(self) -> str:
        return "\n    ".join([self.text, *self.files])


def write(path: Path, content: bytes) -> None:
    """All or nothing, and on the disk before anything that it replaces is deleted."""
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".epicourse-{os.getpid()}.partial")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


class Folder:
    """A student's folder, and its record.

    Each notebook itself shows whether it was changed. The record only lists what has
    been put here once and should not come back if deleted, so to lose it costs nothing.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.given: set[str] = set()
        self.first_format: set[str] = set()  # digests of the files as they were copied
        try:
            record = json.loads((path / RECORD).read_bytes())
            self.given = {str(mark) for mark in record.get("given", ())}
            self.first_format = {m[:16] for m in record.get("notebooks", {}).values()}
        except (OSError, ValueError, AttributeError, TypeError):
            pass

    def save_record(self) -> None:
        content = json.dumps({"format": 2, "given": sorted(self.given)}).encode()
        record = self.path / RECORD
        if not record.is_file() or record.read_bytes() != content:
            write(record, content)

    def read(self, name: str) -> Notebook | None:
        return notebook.read(self.path / name)

    def write(self, name: str, contents: Notebook) -> None:
        write(self.path / name, notebook.as_bytes(contents))

    def has(self, name: str) -> bool:
        return os.path.lexists(self.path / name)

    def is_free(self, name: str) -> bool:
        """Whether nothing of the student's would be lost by writing there."""
        return not self.has(name) or notebook.is_untouched(self.read(name))

    def keep(self, name: str, work: Notebook) -> str:
        """Store a student's work under this name, or else beside it. Returns where."""
        for place in itertools.chain([name], beside(name, "other")):
            held = self.read(place)
            if held and notebook.words(held) == notebook.words(work):
                break
            if self.is_free(place):
                self.write(place, work)
                break
        return place


def beside(name: str, label: str) -> Iterator[str]:
    """The label leads, since tabs and lists cut a long name short."""
    folder, slash, file = name.removesuffix(".ipynb").rpartition("/")
    yield f"{folder}{slash}{label} {file}.ipynb"
    for number in itertools.count(2):
        yield f"{folder}{slash}{label} {file} ({number}).ipynb"
