"""Released notebooks are still judged rightly, under their own names."""

import pytest

from epicourse import Lockdown
from epicourse.feedback import Outcome, Workbook
from tests.repositories import copy_release

# A word from the advice for each option as it was released, and None for the key.
OPTIONS = {
    ("01_sir", "two_towns"): ("immunity", "effective", None, "threshold"),
    ("02_lockdowns", "same_headcount"): ("safe", None, "average", "idle"),
    ("03_contacts", "immune_old"): ("alike", "twice", None, "young"),
    ("04_distancing", "better_drug"): ("lesson 1", None, "relax", "vaccine"),
    ("05_sir_macro", "same_risk"): ("worse", "outing", None, "healthy"),
    ("06_containment", "at_home"): ("helpless", "social cost", "reason", None),
    ("07_supply", "early_boom"): ("idle", None, "floor", "harder"),
    ("07_supply", "warning"): ("save", "More machines", None, "bad month"),
    ("08_protocols", "nobody_closes"): ("Slide", "change sector", None, "small firm"),
    ("09_evidence", "instrument"): ("deaths", "Rain", None, "first stage"),
    ("10_capstone", "agreement"): ("witnesses", "calibrated", "data", None),
}


@pytest.mark.parametrize(("lesson", "name"), OPTIONS)
def test_each_letter_keeps_its_meaning(lesson, name):
    for letter, word in zip("ABCD", OPTIONS[lesson, name], strict=True):
        verdict = Workbook(lesson).check(name, letter)
        assert verdict.outcome is (Outcome.SLIP if word else Outcome.RIGHT)
        assert not word or word in verdict.message


@pytest.mark.parametrize(
    ("folder", "expected"),
    [("solutions", Outcome.RIGHT), ("exercises", Outcome.NOT_STARTED)],
)
def test_the_released_notebooks_get_the_same_verdicts(folder, expected, tmp_path):
    sources = sorted((copy_release(tmp_path, [folder]) / folder).glob("*.py"))
    assert len(sources) == 10
    for source in sources:
        names = {}
        exec(source.read_text(encoding="utf-8"), names)
        book = names["book"]
        assert book._outcomes == dict.fromkeys(book._names, expected), source.name


@pytest.mark.parametrize(
    ("lesson", "name", "answer"),
    [
        ("01_sir", "two_towns", "C"),
        ("01_sir", "strictest_wins", Lockdown(1.0, 64, 124)),
        ("02_lockdowns", "labour", lambda r, v, i: (1 - max(r - v, 0)) * (1 - 0.6 * i)),
        ("02_lockdowns", "spread_the_tests", (0.029, 0.029, 0.029)),
        ("03_contacts", "shield", (0, 0, 0, 1)),
        ("07_supply", "early_boom", "B"),
        ("07_supply", "advice", (0.17, 0.56, 0.6)),
    ],
)
def test_an_old_name_counts_for_its_successor(lesson, name, answer):
    book = Workbook(lesson)
    assert book.check(name, answer)
    assert "hints" in repr(book.hint(name))
    assert repr(book.summary()).startswith(f"1 of {len(book._names)} done")
    assert f'"{name}"' not in book.check("unknown", 1).message
