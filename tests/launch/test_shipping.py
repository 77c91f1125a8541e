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
    folder = tmp_path_factory.mktemp("a clone")
    for name in ("epicourse", *course.FOLDERS):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for step in ("init", "add .", "commit --no-gpg-sign -m course"):
        subprocess.run([*git, *step.split()], cwd=folder, check=True)
    return folder


def pip(*arguments):
    offline = ["--no-index", "--no-deps", "--no-build-isolation"]
    subprocess.run([sys.executable, "-m", "pip", *arguments, *offline], check=True)


def test_the_wheel_holds_the_package_and_the_course_and_no_more(repository, tmp_path):
    pip("wheel", str(repository), "--wheel-dir", str(tmp_path))
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        held = {name for name in wheel.namelist() if ".dist-info/" not in name}
    notebooks = {f"epicourse/_course/{name}" for name in files(ROOT, *course.FOLDERS)}
    assert held == files(ROOT, "epicourse") | notebooks


@pytest.mark.parametrize("command", ["lab", "present"])
def test_an_install_from_git_works_from_any_folder(repository, tmp_path, command):
    site, desk = tmp_path / "site", tmp_path / "desk"
    pip("install", f"git+{repository.as_uri()}", "--target", str(site))
    mark = site / "epicourse/_course/lessons/index.py"
    mark.write_bytes(mark.read_bytes() + b"# installed\n")
    (script,) = site.glob("*/epicourse.exe" if os.name == "nt" else "bin/epicourse")
    line = [str(script), command, "--no-browser", "--port=0"]
    with servers.running(line, desk, env={"PYTHONPATH": str(site)}) as server:
        assert "index.ipynb" in server.address
    copy = desk / course.DEFAULT_FOLDER
    assert files(copy, *course.FOLDERS) == files(ROOT, *course.FOLDERS)
    assert (copy / "lessons/index.py").read_bytes() == mark.read_bytes()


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
    for view in ("lab%2Ftree", "voila%2Frender"):
        assert f"({start}{view}%2Flessons%2Findex.ipynb)" in with_launch_links(tmp_path)


def test_other_hosts_go_by_their_git_address():
    address = binder_address("https://example.org/a/b.git", "lab")
    assert address.endswith(
        "/git/https%3A%2F%2Fexample.org%2Fa%2Fb.git/HEAD?urlpath=lab"
    )
    with pytest.raises(ValueError, match="Try the https address"):
        binder_address("git@example.org:a/b.git", "lab")
