"""run.py, which installs the course and starts a job."""

import ast
import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest

import run

ROOT = run.ROOT
SOURCE = (ROOT / "run.py").read_text(encoding="utf-8")
PYTHON = run.PYTHON.relative_to(ROOT)
PROJECT = '[tool.hatch.build.targets.wheel.shared-data]\nsettings = "etc/jupyter"\n'


def work_in(folder, monkeypatch):
    monkeypatch.setattr(run, "ROOT", folder)
    monkeypatch.setattr(run, "VENV", folder / ".venv")
    monkeypatch.setattr(run, "PYTHON", folder / PYTHON)
    monkeypatch.chdir(folder)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """The files that run.py reads, and no more."""
    folder = tmp_path / "clone"
    for name in (run.COURSE, run.DEVELOPMENT, run.HUB, "settings/server.json"):
        (folder / name).parent.mkdir(parents=True)
        (folder / name).touch()
    (folder / "pyproject.toml").write_text(PROJECT, encoding="utf-8")
    work_in(folder, monkeypatch)
    return folder


class TestInstalls:
    @pytest.fixture
    def steps(self, clone, monkeypatch):
        """What run.py does, with pip and venv stood in for."""
        steps = []

        def make_environment():
            steps.append("venv")
            run.PYTHON.parent.mkdir(parents=True, exist_ok=True)
            run.PYTHON.touch()

        def pip(*arguments):
            steps.append("pip")
            full = (clone / "full").exists()
            return subprocess.CompletedProcess(arguments, full, b"", b"No space" * full)

        monkeypatch.setattr(run, "make_environment", make_environment)
        monkeypatch.setattr(run, "pip", pip)
        return steps

    @pytest.mark.parametrize(
        "changed", [run.COURSE, "pyproject.toml", "settings/server.json"]
    )
    def test_again_only_after_a_change(self, steps, clone, changed):
        run.install(run.COURSE)
        run.install(run.COURSE)
        assert steps == ["venv", "pip"]
        (clone / changed).write_bytes((clone / changed).read_bytes() + b"\n")
        run.install(run.COURSE)
        assert steps == ["venv", "pip", "pip"]

    def test_each_list_once(self, steps):
        for name in [run.COURSE, run.DEVELOPMENT, run.HUB] * 2:
            run.install(name)
        assert steps == ["venv", "pip", "pip", "pip"]

    def test_again_after_a_failure_that_is_not_the_connections(
        self, steps, clone, capfd
    ):
        (clone / "full").touch()
        with pytest.raises(SystemExit, match="pip's reason is above"):
            run.install(run.COURSE)
        assert capfd.readouterr().err == "No space"
        (clone / "full").unlink()
        run.install(run.COURSE)
        assert steps.count("pip") == 2

    def test_nothing_for_an_unknown_job(self, steps):
        with pytest.raises(SystemExit, match=r"no job 'lba'.*lab, present"):
            run.main("lba")
        assert steps == []


class TestARealPipFails:
    """On an index whose one package comes only as source."""

    @pytest.fixture
    def index(self, clone, tmp_path, monkeypatch):
        index = tmp_path / "index"
        for name in ("pip-1.0-py3-none-any.whl", "sums-1.0.tar.gz"):
            page = index / name.partition("-")[0] / "index.html"
            page.parent.mkdir(parents=True)
            page.write_text(f'<!DOCTYPE html><a href="{name}">{name}</a>', "utf-8")
        (clone / run.COURSE).write_text("sums==1.0", encoding="utf-8")
        monkeypatch.setattr(run, "make_environment", lambda: None)
        monkeypatch.setattr(run, "PYTHON", Path(sys.executable))
        for name in [name for name in os.environ if name.startswith("PIP_")]:
            monkeypatch.delenv(name)
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_RETRIES", "0")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        return index

    def test_for_want_of_a_wheel(self, index, monkeypatch, capfd):
        monkeypatch.setenv("PIP_INDEX_URL", index.as_uri())
        with pytest.raises(SystemExit, match="The connection works") as stop:
            run.install(run.COURSE)
        python = sysconfig.get_python_version()
        assert f"Python {python} on {sysconfig.get_platform()}" in str(stop.value)
        assert "sums==1.0" in capfd.readouterr().err

    def test_for_want_of_a_connection(self, index, monkeypatch):
        with socket.socket() as deaf:
            deaf.bind(("127.0.0.1", 0))
            address = f"http://127.0.0.1:{deaf.getsockname()[1]}"
            monkeypatch.setenv("PIP_INDEX_URL", address)
            with pytest.raises(SystemExit, match="Check your connection"):
                run.install(run.COURSE)


def test_a_connection_that_has_come_back_is_still_named():
    errors = b"WARNING: Retrying (Retry(total=0))\nERROR: No matching distribution"
    assert "Check your connection" in run.diagnosis(errors)


@pytest.mark.parametrize("platform", ["win-arm64", "win32"])
def test_windows_is_sent_to_the_python_that_has_wheels(platform):
    assert "x64 Python" in run.no_wheel("3.13", platform)


def test_a_folder_that_cannot_hold_an_environment_is_named(clone):
    run.VENV.touch()
    with pytest.raises(SystemExit, match="another folder") as stop:
        run.make_environment()
    assert str(run.VENV) in str(stop.value)


class TestAnyLetters:
    """A real environment, with the course's real editable wheel unpacked in it."""

    @pytest.fixture(scope="class")
    @classmethod
    def clone(cls, tmp_path_factory):
        folder = tmp_path_factory.mktemp("home") / "José Łukasz's {課}"
        unread = shutil.ignore_patterns(".*", "build", "*.ipynb", "__pycache__")
        shutil.copytree(ROOT, folder, ignore=unread)
        venv.create(folder / ".venv", symlinks=os.name == "posix")
        (packages,) = folder.glob(".venv/**/site-packages")
        libraries = sysconfig.get_path("purelib")
        (packages / "libraries.pth").write_text(
            f"import sys; sys.path.append({libraries!a})", encoding="ascii"
        )
        build = "import hatchling.build as b; print(b.build_editable('.'))"
        wheel = subprocess.check_output([sys.executable, "-c", build], cwd=folder)

        def pip(*arguments):
            assert cls.python(folder, "-c", "pass") == ""
            with zipfile.ZipFile(folder / wheel.decode().strip()) as archive:
                archive.extractall(packages)
            return subprocess.CompletedProcess(arguments, 0, b"", b"")

        with pytest.MonkeyPatch.context() as monkeypatch:
            work_in(folder, monkeypatch)
            monkeypatch.setattr(run, "pip", pip)
            # Start from an install that left the .pth file as pip wrote it.
            pip()
            (run.VENV / "installed-binder").touch()
            run.install(run.COURSE)
        return folder

    @staticmethod
    def python(clone, *arguments):
        """As on Windows, file names are Unicode and the locale's encoding is not."""
        return subprocess.check_output(
            [clone / PYTHON, "-I", "-X", "utf8", *arguments],
            cwd=clone.parent,
            env={**os.environ, "LC_ALL": "C"},
            encoding="utf-8",
        ).strip()

    def test_python_finds_the_clone(self, clone):
        code = "import run; print(run.ROOT)"
        assert self.python(clone, "-c", code) == str(clone)

    def test_the_package_needs_no_pth_file(self, clone):
        (file,) = clone.glob(".venv/**/*epicourse.pth")
        skipped = file.rename(file.with_suffix(".skipped"))
        code = "import importlib.resources as r; print(r.files('epicourse'))"
        try:
            assert self.python(clone, "-c", code) == str(clone / "epicourse")
            assert "present" in self.python(clone, "-m", "epicourse", "--help")
        finally:
            skipped.rename(file)

    def test_the_packages_metadata_stays(self, clone):
        code = "import importlib.metadata as m; print(m.distribution('epicourse')"
        place = self.python(clone, "-c", f"{code}.locate_file(''))")
        assert Path(place).is_relative_to(clone)


class TestTheCallersFolder:
    @pytest.fixture
    def start(self, clone, monkeypatch):
        """Returns where the job runs, and where it is told that its caller stood."""
        monkeypatch.setattr(os, "environ", {run.CALLED_FROM: "an outer call's"})
        monkeypatch.setattr(run, "install", lambda _: None)
        monkeypatch.setattr(os, "execv", lambda *_: None)
        monkeypatch.setattr(subprocess, "call", lambda _: 0)

        def start(job):
            run.main(job)
            return Path.cwd(), os.environ.get(run.CALLED_FROM)

        return start

    @pytest.mark.parametrize("job", run.JOBS)
    def test_reaches_only_the_command(self, start, clone, monkeypatch, job):
        monkeypatch.chdir(clone.parent)
        told = str(clone.parent) if job in ("lab", "present") else None
        assert start(job) == (clone, told)

    @pytest.mark.skipif(os.name == "nt", reason="Windows deletes no folder in use")
    def test_may_have_been_deleted(self, start, clone, monkeypatch):
        (clone / "gone").mkdir()
        monkeypatch.chdir(clone / "gone")
        (clone / "gone").rmdir()
        assert start("lab") == (clone, None)


@pytest.mark.parametrize(("job", "says"), [("--help", "for authors"), ("łab", "u0142")])
def test_a_narrow_console_gets_the_message(job, says):
    done = subprocess.run(
        [sys.executable, ROOT / "run.py", job],
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        encoding="cp1252",
    )
    assert says in done.stdout + done.stderr
    assert "Traceback" not in done.stderr


def test_the_help_lists_every_job():
    listed = [line.split()[0] for line in run.__doc__.splitlines() if line[:2] == "  "]
    assert sorted(listed) == sorted(run.JOBS)


def test_an_old_python_is_told_so(monkeypatch):
    old = compile(ast.parse(SOURCE, feature_version=(3, 7)), "run.py", "exec")
    monkeypatch.setitem(sys.modules, "tomllib", None)
    monkeypatch.setattr(sys, "version_info", (3, 7))
    monkeypatch.setattr(sys, "argv", ["run.py", "lab"])
    with pytest.raises(SystemExit, match=r"Try 3\.11 or later"):
        exec(old, {"__name__": "__main__", "__file__": run.__file__})
