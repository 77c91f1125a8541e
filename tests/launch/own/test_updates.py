"""After any update, a student has every word of theirs, and hears the news once."""

import os
import re

import nbformat
import pytest

from epicourse._launch import LaunchError, course
from epicourse._launch.own.updates import update
from tests.launch.own.student import (
    LESSON,
    MINE,
    NEW,
    answer,
    assert_plain,
    contents,
    holding,
    news,
)
from tests.repositories import revise


@pytest.fixture
def mine(package, tmp_path):
    assert news(update(tmp_path / "Łukasz's café")) == []
    return tmp_path / "Łukasz's café"


def revise_exercises(package, old="Elsby", new="Elmby"):
    revise(package, "exercises/01_sir", old, new)


def test_a_copy_has_each_notebook_once_under_a_name_of_its_own(tmp_path):
    update(tmp_path)
    assert_plain(tmp_path)
    paths = list(tmp_path.rglob("*.ipynb"))
    shipped = [p for f in course.FOLDERS for p in (course.original() / f).glob("*.py")]
    assert len({path.name for path in paths}) == len(paths) == len(shipped)
    links = [
        path.parent / target
        for path in paths
        for target in re.findall(r"\]\(([^):]+)\)", path.read_text(encoding="utf-8"))
    ]
    assert tmp_path / "lessons" / ".." / MINE in links
    assert [link for link in links if not link.is_file()] == []


def test_with_nothing_new_nothing_is_written(mine):
    answer(mine / MINE, "my work")
    times = {path: path.stat().st_mtime_ns for path in mine.rglob("*")}
    assert update(mine) == []
    assert {path: path.stat().st_mtime_ns for path in mine.rglob("*")} == times


def test_a_notebook_that_was_only_run_is_renewed(package, mine):
    ran = nbformat.read(mine / MINE, 4)
    for cell in ran.cells:
        if cell.cell_type == "code":
            cell.execution_count, cell.outputs = 99, []
    ran.cells.append(nbformat.v4.new_code_cell())  # Shift-Enter in the last cell
    nbformat.write(ran, mine / MINE)
    revise_exercises(package)
    assert news(update(mine)) == []
    assert holding(mine, "Elmby") == [MINE]


def test_new_outputs_renew_the_untouched_and_are_no_news_to_the_rest(package, mine):
    answer(mine / MINE, "my work")
    for name in ("exercises/01_sir.ipynb", "solutions/01_sir.ipynb"):
        text = (package / name).read_text(encoding="utf-8")
        (package / name).write_text(text.replace("Hint 1 of", "Clue 1 of"), "utf-8")
    assert news(update(mine)) == []
    assert holding(mine, "Clue 1 of") == ["solutions/01_sir_solutions.ipynb"]


def test_a_changed_notebook_stays_with_the_new_one_beside_it(package, mine):
    answer(mine / MINE, "my work")
    before = (mine / MINE).read_bytes()
    revise_exercises(package)
    [note] = update(mine)
    assert note.files == (MINE, NEW) and "has a new version" in note.text
    assert (mine / MINE).read_bytes() == before
    assert holding(mine, "Elmby") == [NEW]
    assert update(mine) == []
    (mine / NEW).unlink()
    assert update(mine) == [] and not (mine / NEW).exists()


def test_a_new_version_is_itself_renewed_until_it_is_worked_in(package, mine):
    answer(mine / MINE, "my work")
    for old, new in [("Elsby", "Elmby"), ("Elmby", "Oakby")]:
        revise_exercises(package, old, new)
        assert update(mine)[0].files == (MINE, NEW)
    answer(mine / NEW, "my second go")
    revise_exercises(package, "Oakby", "Ashby")
    update(mine)
    assert holding(mine, "my second go") == holding(mine, "Oakby") == [NEW]
    assert holding(mine, "Ashby") == [NEW.replace(".ipynb", " (2).ipynb")]


@pytest.mark.parametrize("date", [0, 2**32])
def test_a_download_put_into_a_fresh_copy_stays(package, mine, tmp_path, date):
    answer(mine / MINE, "my work")
    revise_exercises(package)
    fresh = tmp_path / "fresh"
    update(fresh)
    places = [MINE.replace(".ipynb", " (1).ipynb"), MINE]
    for place in places:
        (fresh / place).write_bytes((mine / MINE).read_bytes())
        os.utime(fresh / place, (date, date))
    assert update(fresh)[0].files == (MINE, NEW)
    assert holding(fresh, "my work") == places


@pytest.mark.parametrize(
    "record", [None, b"", b"[]", b'{"given": 3}', b'{"notebooks": [1]}', b"\xff\x00"]
)
def test_the_record_can_be_lost_at_no_cost(package, mine, record):
    answer(mine / MINE, "my work")
    answer(mine / LESSON, "my notes")
    revise_exercises(package)
    update(mine)
    before = contents(mine)
    (mine / course.RECORD).unlink()
    if record is not None:
        (mine / course.RECORD).write_bytes(record)
    assert update(mine) == []
    assert contents(mine) == before


@pytest.mark.parametrize("damage", [b"", b"{}", b'{"cells": [3]}', b"<<<<<<< words"])
def test_a_damaged_notebook_is_kept_and_a_whole_one_offered(mine, damage):
    (mine / MINE).write_bytes(damage)
    [note] = update(mine)
    assert "cannot be read" in note.text and note.files == (MINE, NEW)
    assert (mine / MINE).read_bytes() == damage


def test_a_deleted_notebook_comes_back(mine):
    before = contents(mine)
    (mine / LESSON).unlink()
    update(mine)
    assert contents(mine) == before


@pytest.mark.skipif(os.name == "nt", reason="Links need a privilege on Windows.")
def test_a_link_to_nowhere_is_left_alone(mine, tmp_path):
    (mine / LESSON).unlink()
    (mine / LESSON).symlink_to(tmp_path / "unplugged drive")
    update(mine)
    assert (mine / LESSON).is_symlink() and not (mine / LESSON).exists()


def test_a_full_disk_leaves_no_half_file_and_still_lets_a_student_in(
    package, mine, tmp_path, monkeypatch
):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(LaunchError, match=r"No space left.*disk with room"):
        update(tmp_path / "new")
    assert contents(tmp_path / "new") == {}
    before = contents(mine)
    revise_exercises(package)
    [note] = update(mine)
    assert note.failed and "No space left" in note.text
    assert contents(mine) == before
