"""Git repositories for tests: the course as it is now, and as it was released."""

import io
import os
import shutil
import subprocess
import sys
import tarfile

import pytest

from epicourse._launch import course
from tools.build.notebooks import ROOT

PAIRED_RELEASE = "2e9e6b0"  # the last in which students worked in pairs
SHIPPED = ("epicourse", *course.FOLDERS, "binder", "pyproject.toml", "run.py")
SHIPPED += ("README.md", "LICENSE", ".gitignore")


def git(folder, *arguments, check=True):
    who = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    command = ["git", *who, "-c", "commit.gpgSign=false", *arguments]
    return subprocess.run(command, cwd=folder, check=check, capture_output=True)


def commit(folder):
    if not (folder / ".git").exists():
        git(folder, "init", "--initial-branch=main")
    git(folder, "add", "--all")
    git(folder, "commit", "-m", "The course")
    return folder


def copy_course(folder, names=SHIPPED):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if (ROOT / name).is_dir():
            litter = shutil.ignore_patterns("__pycache__", ".ipynb_checkpoints")
            shutil.copytree(ROOT / name, folder / name, ignore=litter)
        else:
            shutil.copy(ROOT / name, folder / name)
    return folder


def copy_release(folder, names=SHIPPED):
    archive = git(ROOT, "archive", PAIRED_RELEASE, *names, check=False)
    if archive.returncode:
        missing = f"This clone lacks commit {PAIRED_RELEASE}. Fetch its whole history."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(missing)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


def pip(*arguments):
    offline = ["--no-index", "--no-deps", "--no-build-isolation"]
    subprocess.run([sys.executable, "-m", "pip", *arguments, *offline], check=True)


def install(source, site):
    pip("install", str(source), "--target", str(site), "--no-compile")


def revise(course_folder, name, old, new):
    """Change a notebook and its text, as an author does."""
    for suffix in course.TWINS:
        path = (course_folder / name).with_suffix(suffix)
        content = path.read_bytes()
        assert old.encode() in content
        path.write_bytes(content.replace(old.encode(), new.encode()))
