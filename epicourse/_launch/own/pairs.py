"""Bring work that was done in jupytext pairs into a student's plain notebooks.

Either twin may hold answers that the other lacks, so each is read by itself.
"""

from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from epicourse._launch.course import FOLDERS, TWINS
from epicourse._launch.own import notebook
from epicourse._launch.own.folder import Folder, Note, write
from epicourse._launch.own.history import History
from epicourse._launch.own.notebook import Notebook


def unpair(folder: Folder) -> Iterator[Note]:
    """Each file goes only once its words are safe in a plain notebook."""
    shipped: set[str] = set()
    kept: dict[str, None] = {}
    for name in _notebooks_in(folder.path):
        path = folder.path / name
        content = path.read_bytes()
        found = notebook.parse(content, name)
        if not found or not (notebook.is_paired(found) or name in _RENAMED):
            continue
        if notebook.digest(content) in folder.first_format:
            notebook.seal(found)
        if notebook.is_untouched(found) or notebook.words(found) in shipped:
            shipped.add(notebook.words(found))
            if name == _home(name):
                folder.write(name, notebook.make_plain(found))
            else:
                path.unlink()
        elif name == _home(name):
            folder.write(name, _as_own(name, found))
        else:
            place = folder.keep(_home(name), _as_own(name, found))
            path.unlink()
            if place != _shipped_name(name):
                kept[place] = None
    if kept:
        yield Note(
            "Each notebook is now one file. If its .py twin differed, that is kept "
            'too, with "other" before its name. Your work is in these:',
            tuple(kept),
        )


def rescue(clone: Path, folder: Folder, shipped: set[str]) -> Iterator[Note]:
    """Copy, once, what was written in a clone's own files. The clone is only read.

    `shipped` has the words of the course's notebooks as they are now.
    """
    history, shipped = History(clone), set(shipped)
    edited, added = history.edited(), history.added()
    present = [*edited, *added] if history.pulled else _notebooks_in(clone)
    versions = [
        (name, (clone / name).read_bytes())
        for name in present
        if name.endswith(TWINS) and (clone / name).is_file()
    ]
    versions += [
        (name, history.file(commit, name))
        for commit, name in history.put_away()
        if name.endswith(TWINS) and name.rpartition("/")[0] in ("", *FOLDERS)
    ]
    kept: dict[str, None] = {}
    for name, content in sorted(versions, key=lambda each: each[0].endswith(".py")):
        if not (found := notebook.parse(content, name)):
            continue
        words = notebook.words(found)
        if notebook.is_untouched(found):
            shipped.add(words)
        elif words not in shipped | folder.given:
            kept[folder.keep(_home(name), _as_own(name, found))] = None
            folder.given.add(words)
    if kept:
        for name in added:  # such as data, which those notebooks may read
            plain = not name.endswith(".ipynb") and (clone / name).is_file()
            if plain and not folder.has(name) and not _is_twin(clone / name):
                write(folder.path / name, (clone / name).read_bytes())
        yield Note(
            f"You had worked in the course's own files. From now on your notebooks "
            f"are in {folder.path}, and your work is in these:",
            tuple(kept),
        )
    if kept and edited:
        yield Note(
            "So that `git pull` works, run `git reset` and then `git stash` in the "
            "clone. That puts its changes aside, and leaves your copies alone."
        )


def recover(course: Path, folder: Folder) -> Iterator[Note]:
    """A stale twin could blank a notebook, and leave its answers in a checkpoint."""
    for name in notebook.UNSEALED:
        path = course / name
        saved = path.parent / ".ipynb_checkpoints" / f"{path.stem}-checkpoint.ipynb"
        found = notebook.read(saved)
        if not found or notebook.sealed(found) or notebook.is_untouched(found):
            continue
        words = notebook.words(found)
        if words not in folder.given and folder.is_free(_home(name)):
            place = folder.keep(_home(name), _as_own(name, found))
            yield Note("Answers that were only in a checkpoint are back in:", (place,))
        folder.given.add(words)


def _is_twin(path: Path) -> bool:
    return path.suffix == ".py" and notebook.read(path) is not None


def _notebooks_in(course: Path) -> list[str]:
    """Text twins come last. They have no outputs, so they take second place."""
    return [
        path.relative_to(course).as_posix()
        for suffix in TWINS
        for place in ("", *FOLDERS)
        for path in sorted((course / place).glob(f"*{suffix}"))
        if path.is_file()
    ]


def _shipped_name(name: str) -> str:
    return str(PurePosixPath(name).with_suffix(".ipynb"))


def _home(name: str) -> str:
    name = _shipped_name(name)
    return notebook.own_name(name) if name in notebook.UNSEALED else name


def _as_own(name: str, work: Notebook) -> Notebook:
    """With the words that it started from, so that a later change to them is news."""
    if started := notebook.UNSEALED.get(_shipped_name(name)):
        work["metadata"].setdefault("epicourse", {"format": 1, "words": started})
    return notebook.make_plain(work)


_RENAMED = {name for name in notebook.UNSEALED if _home(name) != name}
