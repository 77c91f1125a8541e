"""Finding the course, a lesson in it, and the folder where a student works."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from epicourse._launch import LaunchError, course
from epicourse._launch.own.updates import update
from epicourse.cli import main

LESSON = Path("lessons/01_sir.ipynb")


@pytest.fixture
def copy(tmp_path):
    folder = tmp_path / "my café course"
    update(folder)
    return folder


@pytest.fixture
def clone(tmp_path):
    (tmp_path / "clone/epicourse").mkdir(parents=True)
    (tmp_path / "clone/epicourse/cli.py").touch()
    return tmp_path / "clone"


def test_a_student_never_works_in_the_sources_or_nests_one_course_in_another(
    clone, copy
):
    for inner in ("", "lessons", "exercises/deeper"):
        assert course.for_student(clone / inner) == clone / course.DEFAULT_FOLDER
        assert course.for_student(copy / inner) == copy
    assert course.for_student(clone / "mine") == clone / "mine"


def test_a_folder_is_put_where_the_caller_of_run_py_stands(clone, monkeypatch):
    monkeypatch.chdir(clone)
    monkeypatch.setenv("EPICOURSE_CALLED_FROM", str(clone.parent))
    assert main(["copy", "mywork"]) == main(["copy"]) == 0
    assert course.is_copy(clone.parent / "mywork")
    assert course.is_copy(clone / course.DEFAULT_FOLDER)


@pytest.mark.skipif(os.name == "nt", reason="Windows expands any ~name.")
@pytest.mark.parametrize("command", ["lab", "copy", "present"])
@pytest.mark.parametrize("name", ["~course", "x" * 300, "notes/course", "loop/course"])
def test_a_name_that_cannot_be_used_is_named(
    command, name, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    Path("notes").touch()
    Path("loop").symlink_to("loop")
    assert main([command, name + ".ipynb" * (command == "present")]) == 2
    assert name in (told := capsys.readouterr().err) and "Try" in told


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot delete a folder in use.")
def test_a_deleted_working_directory_matters_only_if_it_is_needed(
    tmp_path, monkeypatch, capsys
):
    (tmp_path / "gone").mkdir()
    monkeypatch.chdir(tmp_path / "gone")
    (tmp_path / "gone").rmdir()
    for arguments in (["lab"], ["lab", "mine"], ["present"]):
        assert main(arguments) == 2
        assert "no longer exists" in capsys.readouterr().err
    assert main(["copy", str(tmp_path / "mine")]) == 0


def test_a_console_need_not_have_the_folders_letters(tmp_path):
    command = [sys.executable, "-m", "epicourse", "copy", tmp_path / "Łukasz"]
    env = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    assert b"ukasz" in subprocess.check_output(command, env=env)
    assert course.is_copy(tmp_path / "Łukasz")


def test_a_copy_is_found_from_inside_it_and_not_copied_again(copy, tmp_path):
    assert course.nearest(copy) == course.nearest(copy / "exercises") == copy
    assert course.nearest(tmp_path) == tmp_path / course.DEFAULT_FOLDER


@pytest.mark.parametrize(
    "wanted",
    ["1", "01", "01_sir", "01_sir.py", "01_sir.ipynb", "lessons/01_sir.ipynb"],
)
def test_a_lesson_is_named_by_number_or_file(copy, tmp_path, monkeypatch, wanted):
    monkeypatch.chdir(tmp_path)
    (copy / "lessons/01_sir-Copy1.ipynb").touch()
    assert course.find_lesson(wanted, copy) == copy / LESSON


def test_a_path_names_that_very_file(copy, tmp_path):
    wanted = copy / "solutions/01_sir_solutions.py"
    assert course.find_lesson(str(wanted), tmp_path) == wanted.with_suffix(".ipynb")


@pytest.mark.parametrize("wanted", ["99", "0", "", ".", "sir", "typo/01_sir.ipynb"])
def test_an_unknown_lesson_is_named_with_the_known_ones(copy, wanted):
    with pytest.raises(LaunchError, match=f"no lesson {wanted!r}.*01_sir, 02_lock"):
        course.find_lesson(wanted, copy)


def test_scratch_notebooks_are_not_run_unasked(copy):
    before = course.pages(copy / "lessons")
    for name in ("Untitled.ipynb", "01_sir-Copy1.ipynb"):
        (copy / "lessons" / name).touch()
    assert course.pages(copy / "lessons") == before
    assert before[:2] == ["index.ipynb", "01_sir.ipynb"]
