"""Faults that a committed notebook must not have. Each names its remedy."""

import builtins
import re
import shutil

import nbformat
import pytest

from tools.build import notebooks
from tools.build.exercises import blanked

REBUILD = "Run `python run.py build` and commit the result."


def cells(notebook):
    return [(c.cell_type, c.source, c.metadata.get("tags", [])) for c in notebook.cells]


def twin(source):
    return nbformat.read(source.with_suffix(".ipynb"), 4)


def prose(source):
    markdown = [c for c in notebooks.read(source).cells if c.cell_type == "markdown"]
    return [re.sub(r"`[^`]*`", "", cell.source) for cell in markdown]


def drift(source):
    if not source.with_suffix(".ipynb").exists():
        yield f"It has no notebook. {REBUILD}"
    elif cells(notebooks.read(source)) != cells(twin(source)):
        yield f"Its notebook differs. Make the edit in the .py file. {REBUILD}"


def refused_by_jupytext(source):
    """It opens a notebook that is newer than its text only if the two write alike."""
    if notebooks.as_text(twin(source)) != notebooks.as_text(notebooks.read(source)):
        yield f"Its notebook would not write the same text. {REBUILD}"


def out_of_step(source):
    if source.parent.name == "exercises":
        solutions = notebooks.read(source.parents[1] / "solutions" / source.name)
        if cells(notebooks.read(source)) != cells(blanked(solutions)):
            yield f"It is out of step. Make the edit in solutions/. {REBUILD}"


def widget_state(source):
    text = source.with_suffix(".ipynb").read_text(encoding="utf-8")
    if "application/vnd.jupyter.widget-" in text:
        yield f"Its notebook holds widget state, as when saved from Lab. {REBUILD}"


def missing_alt_text(source):
    for cell in twin(source).cells:
        alt = cell.metadata.get("mystnb", {}).get("image", {}).get("alt", "")
        has_image = any(
            "image/png" in o.get("data", {}) for o in cell.get("outputs", [])
        )
        if has_image and (len(alt.split()) < 8 or alt.startswith("<")):
            yield f"{cell.source!r} has no alt text. Use a Chart or Explorer. {REBUILD}"
    for text in prose(source):
        if "![" in text or re.search(r"<img(?![^>]*\balt=\"\w)", text):
            yield "Write an image as <img src=... alt=...>: Markdown's hang Voilà."


def money_as_maths(source):
    for text in prose(source):
        # Maths opens and closes against its content, and no digit follows it.
        outside = re.sub(r"\$\$.+?\$\$", "", text, flags=re.DOTALL)
        outside = re.sub(r"(?<!\\)\$[^\s$](?:[^$\n]*[^\s$\\])?\$(?!\d)", "", outside)
        if found := re.search(r".{0,20}\$.{0,20}", outside):
            yield f"{found.group()!r} has a stray dollar sign. Write money as USD 100."


def broken_links(source):
    for text in prose(source):
        for target in re.findall(r"\]\((?!https?:)([^)]+)\)", text):
            if not (source.parent / target).is_file():
                yield f"It links to {target}. Link only to whole files that exist."


def local_paths(source):
    text = source.with_suffix(".ipynb").read_text(encoding="utf-8")
    if re.search(r"site-packages|ipykernel_\d+|\"stderr\"|\"error\"", text):
        yield f"Its notebook holds a warning or an error. Mend the cell. {REBUILD}"


RULES = [
    drift,
    refused_by_jupytext,
    out_of_step,
    widget_state,
    missing_alt_text,
    money_as_maths,
    broken_links,
    local_paths,
]


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(
    "source", notebooks.sources(), ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_the_committed_notebooks(source, rule):
    assert list(rule(source)) == []


@pytest.mark.parametrize("source", notebooks.sources(), ids=lambda path: path.name)
def test_without_the_package_the_first_cell_says_what_to_install(source):
    def nothing_installed(name, *_):
        raise ModuleNotFoundError(f"No module named {name!r}")

    first = next(cell for cell in twin(source).cells if cell.cell_type == "code")
    bare = vars(builtins) | {"__import__": nothing_installed}
    with pytest.raises(ModuleNotFoundError, match=r"Install epicourse.*pip install \."):
        exec(first.source, {"__builtins__": bare})


def test_every_lesson_has_all_its_files_and_is_in_the_index_and_readme():
    def names(folder, suffix):
        return {path.stem for path in (notebooks.ROOT / folder).glob(f"*.{suffix}")}

    lessons = names("lessons", "py") - {"index"}
    for folder in notebooks.FOLDERS:
        for suffix in ("py", "ipynb"):
            assert names(folder, suffix) - {"index"} == lessons, f"{folder}: {REBUILD}"
    for page in ("lessons/index.py", "README.md"):
        text = (notebooks.ROOT / page).read_text(encoding="utf-8")
        assert [name for name in lessons if f"{name}.ipynb" not in text] == [], page


VIEW = f'"{notebooks.WIDGET_VIEW}": {{}}, "text/plain"'


@pytest.mark.parametrize(
    ("rule", "file", "old", "new"),
    [
        (drift, "lessons/01_sir.py", "Harwick", "Hardwick"),
        (drift, "lessons/01_sir.ipynb", '"walkthrough"', '"exercise"'),
        (refused_by_jupytext, "exercises/01_sir.py", "\n\n\n# %%", "\n\n# %%"),
        (out_of_step, "exercises/01_sir.py", "reason = ...", 'reason = "A"'),
        (widget_state, "lessons/01_sir.ipynb", '"text/plain"', VIEW),
        (missing_alt_text, "lessons/01_sir.ipynb", '"alt"', '"title"'),
        (missing_alt_text, "lessons/01_sir.py", "Harwick", "![](town.png)"),
        (money_as_maths, "lessons/02_lockdowns.py", "USD ", "$"),
        (money_as_maths, "lessons/01_sir.py", "Harwick has", "From $5 to $10"),
        (money_as_maths, "lessons/01_sir.py", "Harwick has", r"From \$5 to 10\$"),
        (broken_links, "lessons/index.py", "02_lockdowns.ipynb", "99_none.ipynb"),
        (local_paths, "lessons/01_sir.ipynb", '"stdout"', '"stderr"'),
    ],
)
def test_a_planted_fault_is_found(tmp_path, rule, file, old, new):
    for folder in notebooks.FOLDERS:
        shutil.copytree(notebooks.ROOT / folder, tmp_path / folder)
    path = tmp_path / file
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace(old, new), encoding="utf-8")
    assert list(rule(path.with_suffix(".py")))


def test_a_warning_in_a_notebook_fails_it(pytester):
    pytester.makeconftest((notebooks.ROOT / "conftest.py").read_text(encoding="utf-8"))
    code = ["import numpy as np", "np.log(np.zeros(1))"]
    notebook = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, code)])
    nbformat.write(notebook, pytester.path / "warns.ipynb")
    result = pytester.runpytest_subprocess("--nbval-lax", "--nbval-current-env")
    result.assert_outcomes(passed=1, failed=1)
    result.stdout.fnmatch_lines(["*RuntimeWarning*divide by zero*"])
