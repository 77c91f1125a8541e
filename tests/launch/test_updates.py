"""After the package is updated, a student keeps every edit and hears what is newer."""

import shutil

import pytest

from epicourse import cli
from epicourse._launch import course, updates

FIRST, SECOND, THIRD = (
    f"lessons/{name}" for name in course.pages(course.original() / "lessons")[1:4]
)


@pytest.fixture
def package(tmp_path, monkeypatch):
    """A copy of the shipped course, which a test may update."""
    folder = tmp_path / "package"
    for name in course.FOLDERS:
        shutil.copytree(course.original() / name, folder / name)
    monkeypatch.setattr(course, "original", lambda: folder)
    return folder


@pytest.fixture
def mine(package, tmp_path, capsys):
    cli._copy(tmp_path / "mine")
    assert "newer" not in capsys.readouterr().out
    return tmp_path / "mine"


def newer(folder, capsys):
    cli._copy(folder)
    told = capsys.readouterr().out.partition("newer versions of ")[2]
    return told.splitlines()[0].split(", ") if told else []


def test_edits_stay_and_only_updates_are_called_newer(package, mine, capsys):
    untouched = (mine / THIRD).read_bytes()
    for name in (FIRST, SECOND):
        (mine / name).write_text("my work")
    assert newer(mine, capsys) == []
    for name in (SECOND, THIRD):
        (package / name).write_text("revised")
    assert newer(mine, capsys) == newer(mine, capsys) == [SECOND, THIRD]
    assert {(mine / name).read_text() for name in (FIRST, SECOND)} == {"my work"}
    assert (mine / THIRD).read_bytes() == untouched


def test_following_the_advice_gets_the_new_version(package, mine, capsys):
    (package / FIRST).write_text("revised")
    assert newer(mine, capsys) == [FIRST]
    for twin in (mine / FIRST, (mine / FIRST).with_suffix(".py")):
        twin.unlink()
    assert newer(mine, capsys) == [] and (mine / FIRST).read_text() == "revised"
    (mine / FIRST).write_text("my work")
    assert newer(mine, capsys) == []


@pytest.mark.parametrize("record", ["", "[]", '{"notebooks": 3}'])
def test_with_a_damaged_record_any_difference_is_reported(mine, capsys, record):
    (mine / FIRST).write_text("my work")
    (mine / updates.RECORD).write_text(record)
    assert newer(mine, capsys) == [FIRST]
    assert (mine / FIRST).read_text() == "my work"
