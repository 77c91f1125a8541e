"""A lesson that a student kept from the last release still runs."""

import ast

import pytest
from IPython.core.formatters import DisplayFormatter

from tests.repositories import copy_release
from tools.build import notebooks
from tools.lesson_widgets import LESSONS


def code(source):
    return [c.source for c in notebooks.read(source).cells if c.cell_type == "code"]


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_its_cells_run_and_can_be_shown(lesson, tmp_path, capsys):
    name = f"lessons/{lesson.name}"
    names, today = {}, code(lesson)
    for cell in code(copy_release(tmp_path, [name]) / name):
        *steps, last = ast.parse(cell).body
        shows = isinstance(last, ast.Expr)
        if shows and not steps and cell.startswith("views.") and cell in today:
            continue  # today's lesson draws that very figure
        exec(ast.unparse(steps if shows else [*steps, last]), names)
        if shows and (value := eval(ast.unparse(last), names)) is not None:
            assert DisplayFormatter().format(value)[0]
    assert "Traceback" not in "".join(capsys.readouterr())
