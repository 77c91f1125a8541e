"""A lesson's prose points only at what the site and the lecture view can show."""

import re

import pytest

from epicourse.widgets import Explorer
from tests.evidence.data import NO_DATA
from tools.build import notebooks
from tools.lesson_widgets import HIDDEN_TAGS, LESSONS, made_by
from tools.site.frames import listed

each_lesson = pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)


def shown_prose(lesson):
    cells = notebooks.read(lesson).cells
    shown = [c for c in cells if not HIDDEN_TAGS & {*c.metadata.get("tags", ())}]
    return " ".join(
        " ".join(c.source for c in shown if c.cell_type == "markdown").split()
    )


@each_lesson
def test_the_buttons_named_in_the_prose_and_the_guide_exist(lesson):
    if notebooks.lacks_data(lesson):
        pytest.skip(NO_DATA)
    guide = (notebooks.ROOT / "docs/teaching.md").read_text(encoding="utf-8")
    plans = [part for part in guide.split("\n### ")[1:] if f"/{lesson.stem}." in part]
    text = " ".join([shown_prose(lesson), *plans[0].split()] if plans else [])
    known = {"Pin this run", "Reset"}
    for explorer in made_by(lesson)[Explorer]:
        known |= {*explorer._presets, *(c.label for c in explorer._controls.values())}
    named = re.findall(r"(?:[Pp]ress|[Ss]witch (?:on|off)) \*([^*]+)\*", text)
    assert set(named) <= known
    assert named or lesson.stem == "index"


@each_lesson
def test_the_lecture_view_does_not_refer_to_code(lesson):
    assert (
        re.findall(r"`.{30}|code (?:above|below)|this cell", shown_prose(lesson)) == []
    )


def test_every_listed_frame_belongs_to_a_view_that_is_shown():
    for lesson, views in listed().items():
        text = (notebooks.ROOT / "lessons" / f"{lesson}.py").read_text(encoding="utf-8")
        assert [view for view in views if f"views.{view}()" not in text] == []
