"""Finding the course, and copying it out without touching a student's work."""

import shutil
from pathlib import Path

import pytest

from epicourse._launch import LaunchError, course

LESSON = Path("lessons/01_sir.ipynb")


def contents(folder):
    return {
        path.relative_to(folder): path.read_bytes()
        for name in course.FOLDERS
        for path in (folder / name).iterdir()
        if path.is_file()
    }


@pytest.fixture
def copy(tmp_path):
    folder = tmp_path / "my café course"
    course.copy_to(folder)
    return folder


def test_a_copy_is_whole_and_copying_again_does_nothing(copy):
    assert contents(copy) == contents(course.original())
    assert course.copy_to(copy) == ([], [])


def test_edits_are_kept_and_deleted_files_come_back(copy):
    (copy / LESSON).write_text("mine")
    (copy / "solutions/01_sir.py").unlink()
    assert course.copy_to(copy) == ([Path("solutions/01_sir.py")], [LESSON])
    assert (copy / LESSON).read_text() == "mine"


@pytest.mark.parametrize(("edited", "deleted"), [(".ipynb", ".py"), (".py", ".ipynb")])
def test_an_edited_file_never_gets_a_fresh_twin(copy, edited, deleted):
    (copy / LESSON).with_suffix(edited).write_text("mine")
    (copy / LESSON).with_suffix(deleted).unlink()
    assert course.copy_to(copy) == ([], [LESSON])


def test_a_link_to_nowhere_is_left_alone(copy, tmp_path):
    (copy / LESSON).unlink()
    (copy / LESSON).symlink_to(tmp_path / "unplugged drive")
    assert course.copy_to(copy) == ([], [LESSON])
    assert (copy / LESSON).is_symlink()


def test_a_copy_that_fails_leaves_no_half_file(tmp_path, monkeypatch):
    def full_disk(source, target):
        target.write_text("{")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(shutil, "copyfile", full_disk)
    with pytest.raises(LaunchError, match="No space left"):
        course.copy_to(tmp_path)
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []


def test_nothing_is_copied_into_a_clone(tmp_path):
    (tmp_path / "epicourse").mkdir()
    (tmp_path / "epicourse/cli.py").touch()
    assert course.copy_to(tmp_path) == ([], [])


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
    wanted = copy / "solutions/01_sir.py"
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
