"""What people install: the wheel, Binder's build step and the launch links."""

import os
import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest

from epicourse._launch import course
from epicourse._launch.own.notebook import own_name
from tests.repositories import commit, copy_course, install, pip, revise
from tools import servers
from tools.build.links import binder_address, with_launch_links

ROOT = servers.ROOT
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))[
    "project"
]


def files(folder, *within):
    return {
        path.relative_to(folder).as_posix()
        for name in within
        for path in (folder / name).rglob("*")
        if path.is_file() and not {"__pycache__", ".ipynb_checkpoints"} & {*path.parts}
    }


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as a commit, in a path with a space."""
    return commit(copy_course(tmp_path_factory.mktemp("a clone")))


def test_the_wheel_holds_the_package_and_the_course_and_no_more(repository, tmp_path):
    pip("wheel", str(repository), "--wheel-dir", str(tmp_path))
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        held = {name for name in wheel.namelist() if ".dist-info/" not in name}
    notebooks = {f"epicourse/_course/{name}" for name in files(ROOT, *course.FOLDERS)}
    [setting] = [name for name in held if ".data/" in name]
    assert "/data/etc/jupyter/jupyter_server_config.d/" in setting
    assert held == files(ROOT, "epicourse") | notebooks | {setting}


@pytest.mark.parametrize("command", ["lab", "present"])
def test_an_install_from_git_works_from_any_folder(repository, tmp_path, command):
    site, desk = tmp_path / "site", tmp_path / "desk"
    install(f"git+{repository.as_uri()}", site)
    revise(site / "epicourse/_course", course.INDEX, "A virus", "An installed virus")
    (script,) = site.glob("*/epicourse.exe" if os.name == "nt" else "bin/epicourse")
    line = [str(script), command, "--no-browser", "--port=0"]
    with servers.running(line, desk, env={"PYTHONPATH": str(site)}) as server:
        assert "index.ipynb" in server.address
    copy = desk / course.DEFAULT_FOLDER
    shipped = [name for name in files(ROOT, *course.FOLDERS) if name.endswith(".ipynb")]
    assert files(copy, *course.FOLDERS) == {*map(own_name, shipped)}
    assert b"An installed virus" in (copy / course.INDEX).read_bytes()


@pytest.mark.skipif(os.name == "nt", reason="postBuild is for Linux servers")
def test_binder_carries_on_without_the_data(tmp_path):
    env = {
        **os.environ,
        "PATH": os.pathsep.join(
            [str(Path(sys.executable).parent), *os.get_exec_path()]
        ),
        "NB_PYTHON_PREFIX": str(tmp_path / "prefix"),
        "REPO_DIR": str(ROOT),
        "EPICOURSE_DATA": str(tmp_path / "data"),
        "EPICOURSE_OFFLINE": "1",
    }
    built = subprocess.run(
        ["bash", "binder/postBuild"], cwd=ROOT, env=env, capture_output=True, text=True
    )
    assert built.returncode == 0
    assert "EPICOURSE_OFFLINE is set" in built.stderr
    assert "Carrying on without the data" in built.stdout


def test_the_readme_has_the_links_that_the_setting_gives():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert with_launch_links(ROOT) == readme, "Run `python run.py build`."
    assert ("mybinder.org" in readme) == ("Repository" in PROJECT["urls"])


def test_one_setting_makes_the_launch_links(tmp_path):
    shutil.copy(ROOT / "README.md", tmp_path)
    Path(tmp_path, "pyproject.toml").write_text(
        '[project.urls]\nRepository = "https://github.com/OWNER/NAME.git"',
        encoding="utf-8",
    )
    start = "https://mybinder.org/v2/gh/OWNER/NAME/HEAD?urlpath="
    for view in ("epicourse%2Fopen", "voila%2Frender"):
        assert f"({start}{view}%2Flessons%2Findex.ipynb)" in with_launch_links(tmp_path)


def test_other_hosts_go_by_their_git_address():
    address = binder_address("https://example.org/a/b.git", "lab")
    assert address.endswith(
        "/git/https%3A%2F%2Fexample.org%2Fa%2Fb.git/HEAD?urlpath=lab"
    )
    with pytest.raises(ValueError, match="Try the https address"):
        binder_address("git@example.org:a/b.git", "lab")
