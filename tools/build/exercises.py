"""Derive the student's copy of an exercise notebook from its solutions."""

import ast
import copy
import re
import textwrap

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_raw_cell

_SOLUTION = re.compile(r"^( *)# --- solution\n(.*?)^ *# ---$", re.MULTILINE | re.DOTALL)
WRITE_HERE = (
    "\n\n*Click in the box below and type. Enter starts a new line, and there is "
    "nothing to run.*"
)
HAND_IN = (
    "**To hand in,** choose *File → Save and Export Notebook As → Homework*. You get "
    "one HTML\nfile, with each answer and the verdict from when you last ran it.\n\n"
    "**On Binder,** keep this notebook too, with *File → Download*. Next time, upload "
    "it to the\n`exercises` folder before you open it."
)


def blanked(solutions: NotebookNode) -> NotebookNode:
    """Leave out the solutions, and add what a student needs to answer and hand in."""
    exercises = copy.deepcopy(solutions)
    exercises.cells = [new for cell in exercises.cells for new in _for_students(cell)]
    exercises.cells.append(new_markdown_cell(HAND_IN))
    return exercises


def _for_students(cell: NotebookNode) -> list[NotebookNode]:
    tags = cell.metadata.get("tags", [])
    if "solution" in tags:
        return []
    if cell.cell_type == "code":
        cell.source = _SOLUTION.sub(_blank, cell.source)
        if "# ---" in cell.source:
            raise ValueError(
                "A block must open with '# --- solution' and close with '# ---':\n"
                + cell.source
            )
        return [cell]
    cell.source = re.sub(r"\A# Solutions ", "# Exercises ", cell.source)
    if "written" not in tags:
        return [cell]
    # A raw cell takes the cursor at one click, wraps its lines, and has no markup.
    cell.source += WRITE_HERE
    return [cell, new_raw_cell()]


def _blank(block: re.Match[str]) -> str:
    """The block's last statement, with its value left out."""
    indent, code = block.groups()
    match ast.parse(textwrap.dedent(code)).body:
        case [*_, ast.Return()]:
            return f"{indent}return ..."
        case [*_, ast.Assign(targets=[ast.Name(id=name)])]:
            return f"{indent}{name} = ..."
    raise ValueError(
        f"A solution block must end in a return, or in setting one name:\n{code}"
    )
