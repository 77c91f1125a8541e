"""Make a student's folder, or bring it up to date, without losing a word of theirs."""

from collections.abc import Iterator
from pathlib import Path

from epicourse._launch import LaunchError, course
from epicourse._launch.own import notebook, pairs
from epicourse._launch.own.folder import Folder, Note, beside, write
from epicourse._launch.own.history import History
from epicourse._launch.own.notebook import Notebook

_FEW = 5


def update(path: Path, pulled: Path | None = None) -> list[Note]:
    """Take the notebooks from a `pulled` clone, or else from the package.

    If that fails in a folder that is already in use, the last note says so, and the
    student can still get at their work. It is safe to run again at any point.
    """
    notes: list[Note] = []
    try:
        for note in _steps(Folder(path), pulled):
            notes.append(note)  # so that those before a failure are still told
    except OSError as error:
        trouble = f"Cannot copy the course to {str(path)!r}: {error.strerror}."
        if not course.is_copy(path):
            advice = "Try a folder that you can write to, on a disk with room."
            raise LaunchError(f"{trouble} {advice}") from error
        advice = "Nothing is lost. Make room or allow writing, and then start again."
        notes.append(Note(f"{trouble} {advice}", failed=True))
    return notes


def _steps(folder: Folder, pulled: Path | None) -> Iterator[Note]:
    shipped = dict(_shipped(pulled or course.original()))
    folder.path.mkdir(parents=True, exist_ok=True)
    if any(map(course.is_clone, folder.path.parents)) and not folder.has(".gitignore"):
        write(folder.path / ".gitignore", b"*\n")
    yield from pairs.unpair(folder)
    home = folder.path.parent if folder.path.name == course.DEFAULT_FOLDER else None
    if (clone := pulled or home) and course.is_clone(clone):
        yield from pairs.rescue(clone, folder, {*map(notebook.words, shipped.values())})
        yield from pairs.recover(clone, folder)
    yield from pairs.recover(folder.path, folder)

    added, renewed = list[str](), 0
    for name, new in shipped.items():
        theirs = folder.read(name)
        if not folder.has(name):
            folder.write(name, new)
            added.append(name)
        elif theirs and notebook.is_untouched(theirs):
            if notebook.sealed(theirs, "edition") != notebook.sealed(new, "edition"):
                folder.write(name, new)
                renewed += 1
        elif not theirs or notebook.sealed(theirs) != notebook.sealed(new):
            yield from _offer(folder, name, new, damaged=not theirs)
    folder.save_record()
    if added:
        some = ", ".join(added) if len(added) <= _FEW else f"{len(added)} notebooks"
        yield Note(f"Copied {some} to {folder.path}", routine=True)
    if renewed:
        yield Note(f"Renewed {renewed} that you had not changed.", routine=True)


def _offer(folder: Folder, name: str, new: Notebook, damaged: bool) -> Iterator[Note]:
    """Put the new version beside the student's, and say so, once."""
    words = notebook.sealed(new)
    if words in folder.given:
        return
    for place in beside(name, "new"):
        if (there := folder.read(place)) and notebook.sealed(there) == words:
            break
        if folder.is_free(place):
            folder.write(place, new)
            news = "cannot be read" if damaged else "has a new version"
            text = (
                f"{name} {news}. Yours is as you left it, and the course's is now "
                "beside it, with none of your answers. You may work in either."
            )
            yield Note(text, (name, place))
            break
    folder.given.add(words)


def _shipped(source: Path) -> Iterator[tuple[str, Notebook]]:
    """Each notebook as a student gets it, under the name that it has for them."""
    history = History(source)
    for place in course.FOLDERS:
        for page in course.pages(source / place):
            name = f"{place}/{page}"
            content = (source / name).read_bytes()
            new = notebook.parse(content)
            # Only the build seals. Any other change may be an answer, so ask git.
            unbuilt = not new or notebook.sealed(new) != notebook.words(new)
            if unbuilt and history.pulled:
                content = history.file(history.pulled, name)
                if not content:
                    continue  # the student's own, which is not part of the course
                new = notebook.parse(content)
            if not new:
                raise LaunchError(
                    f"{source / name} is damaged. Restore it with git, or install the "
                    "course again."
                )
            _prepare(new)
            notebook.seal(notebook.make_plain(new), edition=notebook.digest(content))
            yield notebook.own_name(name), new


def _prepare(new: Notebook) -> None:
    """It should not look as if it had run, nor let one slip cost more than itself."""
    for cell in new["cells"]:
        for part in (cell, *cell.get("outputs", [])):
            if "execution_count" in part:
                part["execution_count"] = None
        checked = cell["cell_type"] == "code" and notebook.checks(cell)
        if checked or cell["cell_type"] == "raw":
            # Words typed outside a cell act as shortcuts, and x cuts the cell.
            cell["metadata"]["deletable"] = False
        if checked:  # Run All then goes on past an error
            cell["metadata"].setdefault("tags", []).append("raises-exception")
