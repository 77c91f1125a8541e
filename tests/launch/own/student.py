"""What a student does to their files, and what they then find in them."""

import jupytext
import nbformat

PAGES = ("lessons/index", "lessons/01_sir", "exercises/01_sir", "solutions/01_sir")
SMALL_COURSE = [f"{page}{suffix}" for page in PAGES for suffix in (".ipynb", ".py")]
LESSON, MINE = "lessons/01_sir.ipynb", "exercises/01_sir_exercises.ipynb"
NEW = "exercises/new 01_sir_exercises.ipynb"
OTHER = "exercises/other 01_sir_exercises.ipynb"


def answer(path, words):
    """Add a cell to this one file, through Jupyter's own libraries."""
    library = jupytext if path.suffix == ".py" else nbformat
    notebook = library.read(path, as_version=4)
    notebook.cells.append(nbformat.v4.new_markdown_cell(words))
    library.write(notebook, path)


def holding(folder, words, pattern="*.ipynb"):
    return sorted(
        path.relative_to(folder).as_posix()
        for path in folder.rglob(pattern)
        if path.is_file() and words.encode() in path.read_bytes()
    )


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }


def news(notes):
    return [note for note in notes if not note.routine]


def assert_plain(folder):
    assert list(folder.rglob("*.py")) == []
    for path in folder.rglob("*.ipynb"):
        notebook = nbformat.read(path, as_version=4)
        nbformat.validate(notebook)
        assert "jupytext" not in notebook.metadata
