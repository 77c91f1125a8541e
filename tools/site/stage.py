"""Gather the site's sources in one folder, laid out as in the repository."""

import shutil
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import nbformat
from nbformat.v4 import new_markdown_cell

from tools.build import notebooks
from tools.build.links import repository_address
from tools.site.api import api_page
from tools.site.pages import for_reading

_SECTIONS = {
    "Lessons": ["[0-9]*"],
    "Exercises": ["../exercises/*"],
    "Solutions": ["../solutions/*"],
    "Look it up": ["glossary", "notation", "reproduces", "references"],
    "Teach and run it": [
        "teaching",
        "running",
        "your-work",
        "data",
        "your-own-data",
        "writing-a-lesson",
    ],
    "The package": [
        *("models", "contacts", "distancing", "sir-macro", "economy", "protocols"),
        *("evidence", "comparison", "api", "package", "benchmarks"),
    ],
}


def stage(source: Path) -> None:
    shutil.copytree(notebooks.ROOT / "docs", source / "docs")
    (source / "docs" / "api.rst").write_text(api_page(), encoding="utf-8")
    for folder in (*notebooks.FOLDERS, "_figures"):
        (source / folder).mkdir()
    with ProcessPoolExecutor(2) as pool:
        list(pool.map(partial(_stage_notebook, source), notebooks.sources()))


def _stage_notebook(source: Path, text: Path) -> None:
    name = text.relative_to(notebooks.ROOT).with_suffix(".ipynb")
    page = for_reading(name, source / "_figures", repository_address(notebooks.ROOT))
    if name.stem == "index":
        page.cells.append(new_markdown_cell(_contents()))
    nbformat.write(page, source / name)


def _contents() -> str:
    def tree(caption: str, names: list[str]) -> str:
        entries = (name if "*" in name else f"../docs/{name}" for name in names)
        options = f":caption: {caption}", ":hidden:", ":glob:", ":maxdepth: 1"
        return "\n".join(["```{toctree}", *options, "", *entries, "```"])

    return "\n\n".join(tree(*section) for section in _SECTIONS.items())
