"""How the package is arranged: which way imports run, and what importing costs."""

import ast
import doctest
import importlib
import subprocess
import sys
from pathlib import Path

import pytest

import epicourse

PACKAGE = Path(epicourse.__file__).parent
MAY_IMPORT = {
    "models": set(),
    "_published": {"models", "evidence"},
    "widgets": {"models.errors"},
    "evidence": {"models"},
    "comparison": {"models"},
    "views": {"models", "evidence", "comparison", "_published", "widgets"},
    "feedback": {"models", "evidence", "comparison", "_published"},
}
FILES = [path for layer in MAY_IMPORT for path in (PACKAGE / layer).rglob("*.py")]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path.name}: import by the full name"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_run_one_way(layer):
    allowed = tuple(f"epicourse.{name}" for name in {layer, *MAY_IMPORT[layer]})
    assert [
        (path.name, name)
        for path in (PACKAGE / layer).rglob("*.py")
        for name in imports(path)
        if name.startswith("epicourse") and not name.startswith(allowed)
    ] == []


def test_notebooks_use_only_public_names():
    for folder in ("lessons", "solutions"):
        for path in (PACKAGE.parent / folder).glob("*.py"):
            assert [name for name in imports(path) if "._" in name] == [], path.name


@pytest.mark.parametrize(
    ("code", "unwanted"),
    [
        (
            "from epicourse import *; SIR().solve(); GroupSIR().solve(); "
            "SIRMacro().solve(); Distancing().solve(); ContactSIRD().solve()",
            {"matplotlib", "ipywidgets", "pandas", "scipy"},
        ),
        (
            "from epicourse.views import lockdowns, sir; sir.epidemic()",
            {"matplotlib.pyplot", "pandas", "scipy"},
        ),
    ],
)
def test_heavy_libraries_wait_until_they_are_used(code, unwanted):
    command = [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "numpy" in loaded
    assert unwanted & set(loaded.split()) == set()


def test_the_examples_in_docstrings_run():
    tried = 0
    for path in [PACKAGE / "__init__.py", *FILES]:
        parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
        module = importlib.import_module(".".join(parts).removesuffix(".__init__"))
        result = doctest.testmod(module)
        assert result.failed == 0, module.__name__
        tried += result.attempted
    assert tried
