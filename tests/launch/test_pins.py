"""The versions that Binder and run.py install."""

import os
import tomllib

import pytest
from packaging.requirements import Requirement

import run

ROOT = run.ROOT
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


@pytest.mark.parametrize(
    ("pins", "bounds"),
    [
        (run.COURSE, PROJECT["dependencies"]),
        (run.DEVELOPMENT, PROJECT["optional-dependencies"]["dev"]),
    ],
    ids=["course", "development"],
)
def test_every_dependency_is_pinned_within_its_bounds(pins, bounds):
    lines = (ROOT / pins).read_text(encoding="utf-8").splitlines()
    pinned = dict(line.split("==") for line in lines if "==" in line)
    for requirement in map(Requirement, bounds):
        assert pinned[requirement.name] in requirement.specifier


def test_binder_gets_python_311_and_the_package():
    assert (ROOT / "binder/runtime.txt").read_text().strip() == "python-3.11"
    assert "-e ." in (ROOT / run.COURSE).read_text().splitlines()
    assert os.access(ROOT / "binder/postBuild", os.X_OK)
