"""Folders and clones from when students worked in pairs open with all their answers."""

import hashlib
import itertools
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from epicourse._launch import course
from epicourse._launch.own import notebook
from epicourse._launch.own.updates import update
from tests.launch.own.student import (
    LESSON,
    MINE,
    NEW,
    OTHER,
    SMALL_COURSE,
    answer,
    assert_plain,
    contents,
    holding,
    news,
)
from tests.repositories import commit, copy_course, copy_release, git, revise

NOTEBOOK, TWIN = "exercises/01_sir.ipynb", "exercises/01_sir.py"
CLONE = [*SMALL_COURSE, "epicourse/cli.py", ".gitignore"]


@pytest.fixture
def old(package, tmp_path):
    folder = copy_release(tmp_path / "old", SMALL_COURSE)
    (folder / course.RECORD).write_text(first_record(folder))
    return folder


def first_record(folder):
    marks = {
        path.relative_to(folder).as_posix(): hashlib.sha256(
            path.read_bytes()
        ).hexdigest()
        for path in folder.glob("*/*.ipynb")
    }
    return json.dumps({"format": 1, "notebooks": marks})


def save(folder, words, name=NOTEBOOK):
    for suffix in course.TWINS:
        answer((folder / name).with_suffix(suffix), words)


def test_a_folder_that_the_release_itself_wrote_becomes_a_fresh_one(tmp_path):
    release, theirs = copy_release(tmp_path / "release"), tmp_path / "theirs"
    code = "from epicourse.cli import _copy, Path; import sys; _copy(Path(sys.argv[1]))"
    subprocess.run([sys.executable, "-c", code, theirs], cwd=release, check=True)
    assert (theirs / course.RECORD).exists() and (theirs / TWIN).exists()
    (theirs / course.RECORD).write_text("")  # nothing may rest on it
    assert news(update(theirs)) == []
    update(tmp_path / "fresh")
    assert contents(theirs) == contents(tmp_path / "fresh")


def test_an_earlier_copy_is_known_to_be_untouched_by_its_record(old):
    revise(old, NOTEBOOK, "Elsby", "Earlier")
    (old / course.RECORD).write_text(first_record(old))
    assert news(update(old)) == []
    assert holding(old, "Earlier", "*") == []


@pytest.mark.parametrize("newer", [NOTEBOOK, TWIN])
@pytest.mark.parametrize(
    ("in_notebook", "in_twin", "expected"),
    [
        pytest.param("first", "first", {"first": MINE}, id="saved in JupyterLab"),
        pytest.param("first", "", {"first": MINE}, id="uploaded over a fresh copy"),
        pytest.param("", "first", {"first": MINE}, id="only the text edited"),
        pytest.param("first", None, {"first": MINE}, id="the twin deleted"),
        pytest.param(None, "first", {"first": MINE}, id="the notebook deleted"),
        pytest.param("first", "next", {"first": MINE, "next": OTHER}, id="at odds"),
    ],
)
def test_every_state_of_a_pair(old, in_notebook, in_twin, expected, newer):
    os.utime(old / newer, (2**32, 2**32))
    for name, words in [(NOTEBOOK, in_notebook), (TWIN, in_twin)]:
        date = (old / name).stat().st_mtime
        if words is None:
            (old / name).unlink()
        elif words:
            answer(old / name, f"my {words} answer")
            os.utime(old / name, (date, date))
    moved, offered = news(update(old))
    assert moved.files == tuple(expected.values()) and offered.files == (MINE, NEW)
    for words, place in expected.items():
        assert holding(old, f"my {words} answer") == [place]
    assert_plain(old)
    assert not (old / NOTEBOOK).exists()
    assert update(old) == []


@pytest.mark.parametrize("blanked", [True, False])
def test_a_checkpoint_counts_only_if_the_notebook_was_blanked(old, blanked):
    checkpoint = old / "exercises/.ipynb_checkpoints/01_sir-checkpoint.ipynb"
    checkpoint.parent.mkdir()
    shutil.copy(old / NOTEBOOK, checkpoint)
    answer(checkpoint, "my older answer")
    if not blanked:
        save(old, "my later answer")
    update(old)
    assert holding(old, "my older answer", "exercises/*.ipynb") == [MINE] * blanked
    (old / MINE).unlink()
    update(old)
    assert holding(old, "my older answer", "exercises/*.ipynb") == []


def test_a_saved_lesson_keeps_its_notes_pictures_and_links(old):
    save(old, "my notes", LESSON)
    saved = nbformat.read(old / LESSON, 4)
    shown = [o.data for c in saved.cells for o in c.get("outputs", []) if "data" in o]
    for data in shown:
        data[notebook.WIDGET_VIEW] = {"model_id": "gone"}
    nbformat.write(saved, old / LESSON)
    update(old)
    text = (old / LESSON).read_text(encoding="utf-8")
    assert (
        "my notes" in text and f"(../{MINE})" in text and "gone" not in text.split('"')
    )
    assert text.count('"image/png": "') == sum("image/png" in d for d in shown) > 0


def test_a_students_other_files_stay(old):
    for suffix in course.TWINS:
        shutil.copy(
            (old / NOTEBOOK).with_suffix(suffix), old / f"exercises/Copy{suffix}"
        )
    save(old, "my copy", "exercises/Copy")
    others = {
        "exercises/helper.py": b"x = 1",
        "exercises/Untitled.ipynb": nbformat.writes(
            nbformat.v4.new_notebook()
        ).encode(),
        "lessons/index.py": (old / "lessons/index.py").read_bytes() + b"# caf\xe9",
        NOTEBOOK: b"<<<<<<< half of my answers",
    }
    for name, content in others.items():
        (old / name).write_bytes(content)
    update(old)
    assert others.items() <= contents(old).items()
    assert holding(old, "my copy", "*") == ["exercises/Copy.ipynb"]


@pytest.mark.parametrize("failure", [OSError(28, "No space left"), SystemExit("kill")])
def test_a_failure_at_any_step_loses_nothing_and_the_next_run_finishes(
    old, tmp_path, monkeypatch, failure
):
    written = {
        NOTEBOOK: "one",
        TWIN: "two",
        LESSON: "three",
        "lessons/01_sir.py": "four",
    }
    for name, words in written.items():
        answer(old / name, f"my answer {words}")
    clean = shutil.copytree(old, tmp_path / "clean")
    update(clean)

    for step in itertools.count():
        folder, steps = shutil.copytree(old, tmp_path / str(step)), itertools.count()

        def failing(action, steps=steps, last=step):
            def act(*arguments, **options):
                if next(steps) >= last:  # after a kill, not even tidying up happens
                    raise failure
                return action(*arguments, **options)

            return act

        with monkeypatch.context() as patch:
            for name in ("replace", "unlink"):
                patch.setattr(Path, name, failing(getattr(Path, name)))
            try:
                if not any(note.failed for note in update(folder)):
                    break
            except SystemExit:
                pass
        for words in written.values():
            assert holding(folder, f"my answer {words}", "[!.]*")
        update(folder)
        assert holding(folder, "my answer", "[!.]*") == holding(clean, "my answer")
        assert contents(folder).keys() == contents(clean).keys()
    assert step > 10


class TestAClone:
    @pytest.fixture
    def clone(self, tmp_path, monkeypatch):
        """With answers in it, and a newer course waiting to be pulled."""
        origin = commit(copy_release(tmp_path / "origin", CLONE))
        git(tmp_path, "clone", "origin", "clone")
        commit(copy_course(origin, CLONE))
        monkeypatch.setattr(course, "original", lambda: tmp_path / "clone")
        save(tmp_path / "clone", "my first answer")
        return tmp_path / "clone"

    @pytest.mark.parametrize(
        "route",
        [
            "stash; pull",
            "stash --include-untracked; pull",
            "stash; pull; stash pop",
            "pull --autostash",
            "commit -am work; pull --no-rebase",
            "commit -am work; pull --no-rebase --no-edit -X theirs",
            "commit -am work; pull --no-rebase --no-edit -X ours",
            "fetch; reset origin/main",
        ],
    )
    def test_answers_arrive_however_git_was_got_past(self, clone, route):
        answer(clone / TWIN, "my next answer")
        own = nbformat.v4.new_notebook(
            cells=[nbformat.v4.new_code_cell("# my scratch")]
        )
        nbformat.write(own, clone / "exercises/Untitled.ipynb")
        assert git(clone, "pull", check=False).returncode
        for step in route.split("; "):
            git(clone, *step.split(), check=False)
        mine, status = clone / course.DEFAULT_FOLDER, git(clone, "status").stdout
        notes = update(mine)
        assert git(clone, "status").stdout == status
        assert MINE in holding(mine, "my first answer")
        assert holding(mine, "my next answer") and holding(mine, "my scratch")
        assert holding(mine, "To hand in") and not holding(mine, "<<<<<<<")
        assert {MINE, "exercises/Untitled.ipynb"} <= {*notes[0].files}
        assert_plain(mine)

        answer(mine / MINE, "and later")
        for spare in mine.glob("*/other *"):
            spare.unlink()
        assert update(mine) == []
        assert holding(mine, "and later") == [MINE]

    def test_following_the_advice_lets_git_pull(self, clone, tmp_path):
        git(clone, "pull", "--autostash", check=False)
        (clone / "exercises/deaths.csv").write_text("my data")
        mine = clone / course.DEFAULT_FOLDER
        assert "`git reset` and then `git stash`" in update(mine)[1].text
        revise(tmp_path / "origin", NOTEBOOK, "Elsby", "Elmby")
        commit(tmp_path / "origin")
        for step in ("reset", "stash", "pull"):
            git(clone, step)
        update(mine)
        assert holding(mine, "Elmby") == [NEW]
        assert MINE in holding(mine, "my first answer")
        assert (mine / "exercises/deaths.csv").read_text() == "my data"

    def test_one_that_was_downloaded_without_git(self, clone, package):
        (clone / ".git").rename(clone.parent / "gone")
        update(course.for_student(clone))
        assert holding(clone / course.DEFAULT_FOLDER, "my first answer") == [MINE]

    @pytest.mark.parametrize("with_git", [True, False])
    def test_a_new_one_with_other_files_in_it_has_no_news(self, clone, with_git):
        git(clone, "reset", "--hard")
        git(clone, "pull")
        for name in ("run.py", ".DS_Store"):
            (clone / name).write_text("not a notebook")
        if not with_git:
            (clone / ".git").rename(clone.parent / "gone")
        assert news(update(clone / course.DEFAULT_FOLDER)) == []
        assert holding(clone / course.DEFAULT_FOLDER, "not a notebook", "*") == []

    def test_what_an_author_has_built_is_the_course_and_not_an_answer(self, clone):
        git(clone, "reset", "--hard")
        git(clone, "pull")
        revise(clone, NOTEBOOK, "Elsby", "Elmby")
        built = notebook.read(clone / NOTEBOOK)
        notebook.seal(built)
        (clone / NOTEBOOK).write_bytes(notebook.as_bytes(built))
        assert news(update(clone / course.DEFAULT_FOLDER)) == []
        assert holding(clone / course.DEFAULT_FOLDER, "Elmby") == [MINE]
