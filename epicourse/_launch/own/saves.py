"""What a Jupyter server does as it saves one of the course's notebooks."""

from pathlib import Path
from typing import Any

from epicourse._launch.course import RECORD
from epicourse._launch.own import notebook
from epicourse._launch.own.folder import Folder, beside


class Saves:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._uploaded: set[Path] = set()

    def before(self, model: dict[str, Any], path: str, **_: object) -> None:
        file, content = self._root / path.strip("/"), model.get("content")
        if model.get("type") == "file" and _is_a_students(file):
            self._uploaded.add(file)
        if model.get("type") != "notebook" or not isinstance(content, dict):
            return
        if any("epicourse" in "".join(cell["source"]) for cell in content["cells"]):
            notebook.keep_stills(content)
        if file in self._uploaded:
            self._uploaded.remove(file)
            if notebook.is_untouched(content):
                _keep_beside(file)

    def after(self, os_path: str, **_: object) -> None:
        """An upload left paired would grow a twin, and that would hide the next one."""
        file = Path(os_path)
        uploaded = notebook.read(file) if file in self._uploaded else None
        if uploaded and notebook.is_paired(uploaded):
            Folder(file.parent).write(file.name, notebook.make_plain(uploaded))


def _is_a_students(file: Path) -> bool:
    records = (folder / RECORD for folder in file.parents[:2])
    return file.suffix == ".ipynb" and any(record.is_file() for record in records)


def _keep_beside(file: Path) -> None:
    """A tab that was open before an upload is about to put its blank copy back."""
    uploaded = notebook.read(file)
    if uploaded and not notebook.is_untouched(uploaded):
        Folder(file.parent).keep(next(beside(file.name, "uploaded")), uploaded)
