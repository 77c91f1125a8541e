"""Turn a committed notebook into the page that a reader sees."""

import re
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_output

from epicourse.widgets import Chart, Explorer
from tools.build.exercises import HAND_IN, WRITE_HERE
from tools.build.links import binder_address, notebook_view
from tools.build.notebooks import ROOT
from tools.site.figures import as_committed, as_html
from tools.site.frames import extra_frames

_VIEW = re.compile(r"views\.(\w+)\(\)")
_IMPORT = re.compile(r"try:\n +from epicourse\.views import .+? from None", re.DOTALL)
_CHALLENGES = "sandbox", "beat_the_planner", "pick"  # their frames give answers away
_BOOKKEEPING = re.compile(r"book\.(hint\(.*|summary\(\))")


def for_reading(name: Path, figures: Path, repository: str | None) -> NotebookNode:
    """`name` is from the repository's root. Pictures are written into `figures`."""
    page: NotebookNode = nbformat.read(ROOT / name, as_version=4)
    modules: dict[str, Any] = {}
    for cell in page.cells:
        cell.metadata = nbformat.from_dict({})
        if cell.cell_type != "code":
            cell.source = cell.source.replace(WRITE_HERE, "")
            continue
        if line := _IMPORT.match(cell.source):
            exec(line[0], modules)
        if not _VIEW.sub("", _IMPORT.sub("", cell.source)).strip():
            cell.metadata.tags = ["hide-input" if cell.outputs else "remove-cell"]
        elif _BOOKKEEPING.fullmatch(cell.source):
            cell.metadata.tags = ["remove-input"]
        if any("image/png" in output.get("data", {}) for output in cell.outputs):
            view = _VIEW.findall(cell.source)[-1]
            figure = getattr(modules["views"], view)()
            stem = figures / f"{name.stem}-{view}"
            if isinstance(figure, Chart | Explorer):
                extras = extra_frames(name.stem, view)
                html = as_html(figure, stem, extras, folded=view in _CHALLENGES)
            else:  # its data files are not here
                html = as_committed(cell.outputs[-1].data, stem)
            cell.outputs = [new_output("display_data", {"text/html": html})]
        if name.parent.name == "exercises":
            cell.outputs = [out for out in cell.outputs if not _is_progress(out)]
    if name.parent.name == "exercises":
        page.cells = [c for c in page.cells if not _is_about_progress(c)]
    if repository:
        _add_under_title(page, _launch_links(repository, name))
    return page


def _is_progress(output: NotebookNode) -> bool:
    """A reader is not working in the notebook, so has not failed to start it."""
    return "Not started" in output.get("data", {}).get("text/plain", "")


def _is_about_progress(cell: NotebookNode) -> bool:
    foot = "## How you did", "book.summary()", HAND_IN
    return cell.cell_type == "raw" or cell.source in foot


def _launch_links(repository: str, name: Path) -> str:
    views = {"this notebook": notebook_view(name.as_posix())}
    # Exercises have no lecture view of their own, so they lead to their lesson's.
    views["the lecture view"] = f"voila/render/lessons/{name.name}"
    links = (
        f'<a href="{binder_address(repository, view)}">{text}</a>'
        for text, view in views.items()
    )
    return f'<p class="launch">Run it on Binder: {" or ".join(links)}.</p>'


def _add_under_title(page: NotebookNode, html: str) -> None:
    title, _, rest = page.cells[0].source.partition("\n")
    page.cells[0] = new_markdown_cell(f"{title}\n\n{html}\n{rest}")
