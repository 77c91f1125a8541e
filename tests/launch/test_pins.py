"""The versions that Binder and run.py install."""

import itertools
import os
import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import run

ROOT = run.ROOT
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
PYTHONS = ["3.11", "3.12", "3.13", "3.14", "3.15"]
SYSTEMS = {
    "linux": ("linux", "x86_64"),
    "linux on arm": ("linux", "aarch64"),
    "mac": ("darwin", "arm64"),
    "intel mac": ("darwin", "x86_64"),
    "windows": ("win32", "AMD64"),
    "windows on arm": ("win32", "ARM64"),
}
# The upper limits that packages in Binder's image put on those that we pin, from
# repo2docker 2026.4.0's lock file for Python 3.11 and each package's own metadata.
BINDER_LIMITS = {
    ("jupyterlab", "4.4.9"): ["jupyter-server<3"],
    ("jupyterlab-server", "2.27.3"): ["jupyter-server<3"],
    ("nbconvert", "7.16.6"): ["mistune<4"],
    ("notebook", "7.4.7"): ["jupyter-server<3", "jupyterlab<4.5"],
    ("notebook-shim", "0.2.4"): ["jupyter-server<3"],
}


def applying(lines, system="linux", python="3.11"):
    platform, machine = SYSTEMS[system]
    place = {"sys_platform": platform, "platform_machine": machine}
    place |= {"python_version": python, "python_full_version": f"{python}.0"}
    return [
        requirement
        for requirement in map(Requirement, lines)
        if not requirement.marker or requirement.marker.evaluate(place)
    ]


def pins(file, *place):
    # Older pips read these files in the locale's encoding.
    text = (ROOT / file).read_text(encoding="ascii")
    lines = [line.partition("#")[0] for line in text.splitlines()]
    found = applying([line for line in lines if "==" in line], *place)
    versions = {pin.name: str(pin.specifier).removeprefix("==") for pin in found}
    assert len(versions) == len(found), f"{file} pins a package twice for {place}."
    return versions


def unmet(requirements, versions):
    return [
        str(wanted)
        for wanted in requirements
        if (name := canonicalize_name(wanted.name)) in versions
        and versions[name] not in wanted.specifier
    ]


@pytest.mark.parametrize(
    ("file", "bounds"),
    [
        (run.COURSE, PROJECT["dependencies"]),
        (run.DEVELOPMENT, PROJECT["optional-dependencies"]["dev"]),
    ],
    ids=["course", "development"],
)
def test_every_dependency_is_pinned_within_its_bounds_everywhere(file, bounds):
    for place in itertools.product(SYSTEMS, PYTHONS):
        pinned = pins(file, *place)
        for requirement in applying(bounds, *place):
            assert pinned[requirement.name] in requirement.specifier, place


@pytest.mark.parametrize(
    ("name", "version", "systems", "pythons"),
    [
        ("numpy", "2.4.6", SYSTEMS, ["3.15"]),
        ("scipy", "1.17.1", SYSTEMS, ["3.15"]),
        ("nbconvert", "7.18.0", ["intel mac"], PYTHONS),  # for want of turbohtml
        ("argon2-cffi-bindings", "26.2.0", ["intel mac"], PYTHONS),
    ],
)
def test_versions_known_to_lack_a_wheel_are_avoided(name, version, systems, pythons):
    for place in itertools.product(systems, pythons):
        assert pins(run.COURSE, *place)[name] != version


def test_the_pins_break_nothing_that_stays_in_binders_image():
    pinned = pins(run.COURSE)
    for (name, version), limits in BINDER_LIMITS.items():
        if pinned.get(name, version) == version:
            assert unmet(applying(limits), pinned) == [], name


def test_a_new_series_of_voila_is_not_taken_untried():
    (voila,) = (r for r in applying(PROJECT["dependencies"]) if r.name == "voila")
    major, minor, _ = metadata.version("voila").split(".")
    assert f"{major}.{int(minor) + 1}.0" not in voila.specifier


def test_binder_gets_python_311_and_the_package():
    assert (ROOT / "binder/runtime.txt").read_text("ascii").strip() == "python-3.11"
    assert "-e ." in (ROOT / run.COURSE).read_text("ascii").splitlines()
    assert os.access(ROOT / "binder/postBuild", os.X_OK)
