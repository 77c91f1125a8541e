"""Where the notebooks are: in a clone, or in a folder copied out of the package."""

import re
import shutil
from pathlib import Path

from epicourse._launch import LaunchError

FOLDERS = ("lessons", "exercises", "solutions")
DEFAULT_FOLDER = "epicourse-notebooks"
# Jupytext refuses a notebook that is newer than its text and differs from it, so the
# text is written last.
_TWINS = (".ipynb", ".py")


def original() -> Path:
    """The course as shipped: inside the package, or beside it in a clone."""
    package = Path(__file__).resolve().parents[1]
    return package / "_course" if (package / "_course").is_dir() else package.parent


def nearest(start: Path) -> Path:
    """The clone or copy that `start` is in, or else where a new copy should go."""
    for folder in (start, *start.parents):
        if (folder / "lessons" / "01_sir.ipynb").is_file():
            return folder
    return start / DEFAULT_FOLDER


def is_clone(folder: Path) -> bool:
    return (folder / "epicourse" / "cli.py").is_file()


def pages(folder: Path) -> list[str]:
    """The index and the numbered lessons, in order, without anyone's scratch files."""
    names = sorted(path.name for path in folder.glob("*.ipynb"))
    lessons = [name for name in names if re.fullmatch(r"\d\d_\w+\.ipynb", name)]
    return [name for name in names if name == "index.ipynb"] + lessons


def find_lesson(wanted: str, course: Path) -> Path:
    """Takes 2, 02, 02_lockdowns, 02_lockdowns.ipynb, or the path of a notebook."""
    path = Path(wanted)
    if path.suffix in _TWINS and path.with_suffix(".ipynb").is_file():
        return path.with_suffix(".ipynb").resolve()
    names = {*pages(original() / "lessons")}
    names |= {path.name for path in (course / "lessons").glob("*.ipynb")}
    name = f"{path.stem if path.suffix in _TWINS else path.name}.ipynb"
    if wanted.isdecimal():
        numbered = [n for n in names if n.startswith(f"{int(wanted):02}_")]
        name = min(numbered, key=len, default=name)
    if name not in names or path.parent not in (Path(), Path("lessons")):
        known = ", ".join(name.removesuffix(".ipynb") for name in sorted(names))
        raise LaunchError(
            f"There is no lesson {wanted!r}. Try a lesson's number, or one of: {known}."
        )
    return course / "lessons" / name


def copy_to(course: Path) -> tuple[list[Path], list[Path]]:
    """Add what `course` lacks. Returns the files added and the notebooks that differ.

    A notebook and its text count as one. A fresh text file beside an edited notebook
    would hide the edits in JupyterLab, and the next save would erase them.
    """
    added: list[Path] = []
    kept: list[Path] = []
    if is_clone(course):
        return added, kept
    try:
        for folder in FOLDERS:
            (course / folder).mkdir(parents=True, exist_ok=True)
            for name in pages(original() / folder):
                twins = [Path(folder, name).with_suffix(suffix) for suffix in _TWINS]
                if any(_differs(course / twin, original() / twin) for twin in twins):
                    kept.append(twins[0])
                    continue
                for twin in twins:
                    if not (course / twin).exists():
                        _copy_whole(original() / twin, course / twin)
                        added.append(twin)
    except OSError as error:
        raise LaunchError(
            f"Cannot copy the course to {str(course)!r}: {error.strerror}. "
            "Try a folder that you can write to."
        ) from error
    return added, kept


def _differs(theirs: Path, ours: Path) -> bool:
    if theirs.is_file():
        return theirs.read_bytes() != ours.read_bytes()
    return theirs.is_symlink() or theirs.exists()


def _copy_whole(source: Path, target: Path) -> None:
    """Half a file, left by a full disk, would pass for an edit ever after."""
    partial = target.with_name(f".{target.name}.partial")
    try:
        shutil.copyfile(source, partial)
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)
