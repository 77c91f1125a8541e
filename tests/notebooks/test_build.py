"""The build goes from text to notebooks, and an unchanged text changes nothing."""

import re
import shutil

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tests.evidence.data import NO_DATA
from tools.build import notebooks
from tools.build.__main__ import build
from tools.build.exercises import HAND_IN, WRITE_HERE, blanked


@pytest.fixture(scope="module")
def rebuilt(tmp_path_factory):
    root = tmp_path_factory.mktemp("course")
    for folder in ("lessons", "solutions"):
        ignore = shutil.ignore_patterns("*.ipynb", ".*")
        shutil.copytree(notebooks.ROOT / folder, root / folder, ignore=ignore)
    build(root)
    return root


def without_pictures(path):
    """The last bit of a picture's antialiasing may differ from machine to machine."""
    notebook = nbformat.read(path, 4)
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            output.get("data", {}).pop("image/png", None)
    return notebook


@pytest.mark.parametrize(
    "name",
    [
        path.relative_to(notebooks.ROOT).with_suffix(".ipynb")
        for path in notebooks.sources()
    ],
    ids=str,
)
def test_committed_outputs_are_what_the_package_gives_today(rebuilt, name):
    if notebooks.lacks_data(rebuilt / name.with_suffix(".py")):
        assert not (rebuilt / name).exists()  # the real figures are never overwritten
        pytest.skip(NO_DATA)
    committed, fresh = (without_pictures(r / name) for r in (notebooks.ROOT, rebuilt))
    assert committed == fresh, "Run `python run.py build` and commit the result."


def test_rebuilding_changes_no_file_and_an_edited_notebook_never_wins(rebuilt):
    def state():
        return {
            p: (p.read_bytes(), p.stat().st_mtime_ns) for p in rebuilt.glob("*/*.*")
        }

    before = state()
    assert build(rebuilt, "01") == []
    assert state() == before
    index = rebuilt / "lessons" / "index.ipynb"
    index.write_bytes(before[index][0].replace(b"A virus", b"A rumour"))
    assert build(rebuilt, "index") == [index]
    assert index.read_bytes() == before[index][0]


def test_blanking_keeps_the_scaffolding_and_drops_the_answers():
    solutions = new_notebook(
        cells=[
            new_markdown_cell("# Solutions 1: A title"),
            new_code_cell(
                "def f(x):\n    # --- solution\n    y = x\n    return y\n    # ---\n"
                "# --- solution\nstep = 1\nanswer = f(step)\n# ---\ncheck(answer)"
            ),
            new_markdown_cell("The reasoning", metadata={"tags": ["solution"]}),
            new_markdown_cell("Say why.", metadata={"tags": ["written"]}),
        ]
    )
    assert [cell.source for cell in blanked(solutions).cells] == [
        "# Exercises 1: A title",
        "def f(x):\n    return ...\nanswer = ...\ncheck(answer)",
        f"Say why.{WRITE_HERE}",
        "",
        HAND_IN,
    ]


@pytest.mark.parametrize(
    "code", ["# --- solution\nanswer = 1", "# --- solution\nprint(1)\n# ---"]
)
def test_a_block_that_cannot_be_blanked_stops_the_build(code):
    with pytest.raises(ValueError, match="block must"):
        blanked(new_notebook(cells=[new_code_cell(code)]))


def test_no_output_has_digits_that_another_processor_would_change():
    for source in notebooks.sources():
        for cell in without_pictures(source.with_suffix(".ipynb")).cells:
            shown = str(cell.get("outputs", ""))
            assert not re.findall(r"\d\.\d{7,}", shown), f"Round it in {source.name}."
