"""Where the notebooks are: in a clone, or in a folder copied out of the package."""

import os
import re
from pathlib import Path

from epicourse._launch import LaunchError

FOLDERS = ("lessons", "exercises", "solutions")
DEFAULT_FOLDER = "epicourse-notebooks"
INDEX = "lessons/index.ipynb"
RECORD = ".epicourse-copied.json"
TWINS = (".ipynb", ".py")


def original() -> Path:
    """The course as shipped: inside the package, or beside it in a clone."""
    package = Path(__file__).resolve().parents[1]
    return package / "_course" if (package / "_course").is_dir() else package.parent


def nearest(start: Path) -> Path:
    """The clone or copy that `start` is in, or else where a new copy should go."""
    found = (f for f in (start, *start.parents) if is_clone(f) or is_copy(f))
    return next(found, start / DEFAULT_FOLDER)


def for_student(folder: Path) -> Path:
    """Where a student who asks for this folder works: never in the course's sources."""
    for inner in (folder, *folder.parents):
        if inner.name in FOLDERS and (is_clone(inner.parent) or is_copy(inner.parent)):
            folder = inner.parent
            break
    return folder / DEFAULT_FOLDER if is_clone(folder) else folder


def is_clone(folder: Path) -> bool:
    return os.path.isfile(folder / "epicourse" / "cli.py")


def is_copy(folder: Path) -> bool:
    signs = folder / RECORD, folder / "lessons" / "01_sir.ipynb"
    return any(map(os.path.isfile, signs)) and not is_clone(folder)


def pages(folder: Path) -> list[str]:
    """The index and the numbered lessons, in order, without anyone's scratch files."""
    names = sorted(path.name for path in folder.glob("*.ipynb"))
    lessons = [name for name in names if re.fullmatch(r"\d\d_\w+\.ipynb", name)]
    return [name for name in names if name == "index.ipynb"] + lessons


def find_lesson(wanted: str, course: Path) -> Path:
    """Takes 2, 02, 02_lockdowns, 02_lockdowns.ipynb, or the path of a notebook."""
    path = Path(wanted)
    if path.suffix in TWINS and os.path.isfile(path.with_suffix(".ipynb")):
        return path.with_suffix(".ipynb").resolve()
    names = {*pages(original() / "lessons")}
    names |= {path.name for path in (course / "lessons").glob("*.ipynb")}
    name = f"{path.stem if path.suffix in TWINS else path.name}.ipynb"
    if wanted.isdecimal():
        numbered = [n for n in names if n.startswith(f"{int(wanted):02}_")]
        name = min(numbered, key=len, default=name)
    if name not in names or path.parent not in (Path(), Path("lessons")):
        known = ", ".join(name.removesuffix(".ipynb") for name in sorted(names))
        raise LaunchError(
            f"There is no lesson {wanted!r}. Try a lesson's number, or one of: {known}."
        )
    return course / "lessons" / name
