"""Tell a student's edits from the course's updates, by noting what was copied."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path

from epicourse._launch import course

RECORD = ".epicourse-copied.json"


def outdated(folder: Path, differing: list[Path]) -> list[Path]:
    """Which of the notebooks that differ from the package's have a newer version there.

    Call this after each copy. With no record, any that differs may have one.
    """
    if course.is_clone(folder):
        return []
    noted = _read(folder / RECORD)
    shipped = {
        f"{name}/{page}": _fingerprint(course.original() / name / page)
        for name in course.FOLDERS
        for page in course.pages(course.original() / name)
    }
    kept = {path.as_posix() for path in differing}
    fresh = {name: mark for name, mark in shipped.items() if name not in kept}
    if noted | fresh != noted:
        # A folder that cannot be written to can still be presented.
        with suppress(OSError):
            record = {"format": 1, "notebooks": noted | fresh}
            (folder / RECORD).write_text(json.dumps(record, indent=1), encoding="utf-8")
    return [p for p in differing if noted.get(p.as_posix()) != shipped[p.as_posix()]]


def _fingerprint(notebook: Path) -> str:
    return hashlib.sha256(notebook.read_bytes()).hexdigest()


def _read(record: Path) -> dict[str, str]:
    try:
        return dict(json.loads(record.read_bytes())["notebooks"])
    except (OSError, ValueError, LookupError, TypeError):
        return {}
