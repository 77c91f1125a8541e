"""Read a notebook's text, run it, and keep only what a reader needs."""

import hashlib
from collections import Counter
from pathlib import Path

import jupytext
import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

from epicourse._launch.course import FOLDERS as FOLDERS
from epicourse._launch.own.notebook import WIDGET_VIEW, seal
from epicourse.evidence._download import missing

ROOT = Path(__file__).resolve().parents[2]


def sources(root: Path = ROOT) -> list[Path]:
    return [path for folder in FOLDERS for path in sorted((root / folder).glob("*.py"))]


def lacks_data(source: Path) -> bool:
    """Whether this notebook shows public files that are not on this machine."""
    return "views.get_the_data()" in source.read_text("utf-8") and bool(missing())


def read(path: Path) -> NotebookNode:
    notebook: NotebookNode = jupytext.read(path)
    return notebook


def as_text(notebook: NotebookNode) -> str:
    return str(jupytext.writes(notebook, "py:percent"))


def executed(source: Path) -> str:
    """The twin's JSON, with nothing in it that changes from one run to the next."""
    notebook = read(source)
    metadata = {key: notebook.metadata[key] for key in ("jupytext", "kernelspec")}
    metadata["jupytext"].pop("text_representation", None)
    NotebookClient(
        notebook,
        extra_arguments=["--IPKernelApp.log_level=ERROR"],
        timeout=300,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(source.parent)}},
    ).execute()
    notebook.metadata = nbformat.from_dict(metadata)
    notebook.metadata.language_info = {"name": "python", "pygments_lexer": "ipython3"}
    seen: Counter[str] = Counter()
    for cell in notebook.cells:
        seen[cell.source] += 1
        name = f"{seen[cell.source]} {cell.source}"
        cell.id = hashlib.sha256(name.encode()).hexdigest()[:8]
        _tidy(cell)
    seal(notebook)
    return str(nbformat.writes(notebook)) + "\n"


def _tidy(cell: NotebookNode) -> None:
    # Without its blank lines, Jupytext takes a notebook to differ from its text.
    kept = cell.metadata.keys() & {
        "tags",
        "lines_to_next_cell",
        "lines_to_end_of_cell_marker",
    }
    cell.metadata = nbformat.from_dict({key: cell.metadata[key] for key in kept})
    for output in cell.get("outputs", []):
        data = output.get("data", {})
        # Left in, this makes Lab and the site show an error in place of the picture.
        data.pop(WIDGET_VIEW, None)
        if "image/png" in data:
            data.pop("text/html", None)
            cell.metadata.mystnb = {"image": {"alt": data["text/plain"]}}
