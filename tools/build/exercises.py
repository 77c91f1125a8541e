"""Derive the student's copy of an exercise notebook from its solutions."""

import ast
import copy
import re
import textwrap

from nbformat import NotebookNode

_SOLUTION = re.compile(r"^( *)# --- solution\n(.*?)^ *# ---$", re.MULTILINE | re.DOTALL)


def blanked(solutions: NotebookNode) -> NotebookNode:
    """Drop the cells tagged `solution`, and blank each `# --- solution` block."""
    exercises = copy.deepcopy(solutions)
    exercises.cells = [
        cell
        for cell in exercises.cells
        if "solution" not in cell.metadata.get("tags", [])
    ]
    for cell in exercises.cells:
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"\A# Solutions ", "# Exercises ", cell.source)
            continue
        cell.source = _SOLUTION.sub(_blank, cell.source)
        if "# ---" in cell.source:
            raise ValueError(
                "A block must open with '# --- solution' and close with '# ---':\n"
                + cell.source
            )
    return exercises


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
