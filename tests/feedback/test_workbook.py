"""One call tells the kinds of answer apart, and never raises."""

import math
import re
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epicourse import Lockdown, ParameterError
from epicourse.feedback import Outcome, Workbook


def half_done(r0):
    z = ...
    return 1 - z


def divides_by_zero(r0):
    return r0 / 0


def recurses(r0):
    return recurses(r0)


@pytest.mark.parametrize(
    ("name", "answer", "outcome", "words"),
    [
        ("worst_overshoot", ..., Outcome.NOT_STARTED, "Replace"),
        ("worst_overshoot", None, Outcome.NOT_STARTED, "Replace"),
        ("final_size", lambda r0: ..., Outcome.NOT_STARTED, "Replace"),
        ("final_size", half_done, Outcome.NOT_STARTED, "Replace"),
        ("worst_overshoot", "2.1", Outcome.WRONG_TYPE, "the text '2.1'"),
        ("worst_overshoot", [2.1, 2.2], Outcome.WRONG_TYPE, "2 values"),
        ("twin_towns", 3, Outcome.WRONG_TYPE, '"A", "B", "C", "D"'),
        ("final_size", 0.89, Outcome.WRONG_TYPE, "the function itself"),
        ("final_size", lambda: 1, Outcome.WRONG_TYPE, "should take (r0)"),
        ("final_size", lambda r0: None, Outcome.WRONG_TYPE, "return statement"),
        ("final_size", lambda r0: np.ones(3), Outcome.WRONG_TYPE, "single number"),
        ("hospital", (0.3, 45, 105), Outcome.WRONG_TYPE, "Lockdown("),
        ("hospital", Lockdown((0.1, 0.2)), Outcome.WRONG_TYPE, "this model has 1"),
        ("final_size", divides_by_zero, Outcome.ERROR, "return r0 / 0"),
        ("final_size", recurses, Outcome.ERROR, "RecursionError"),
        ("final_size", lambda r0: sys.exit(), Outcome.ERROR, "SystemExit"),
        ("finale_size", 1, Outcome.ERROR, '"final_size"'),
        ("final_size", lambda r0: 1 - 1 / r0, Outcome.SLIP, "the threshold"),
        ("final_size", lambda r0: 0.8926, Outcome.WRONG, "1 of 6 cases"),
        ("worst_overshoot", 3, Outcome.WRONG, "not the answer"),
        ("worst_overshoot", math.nan, Outcome.WRONG, "nan"),
        ("hospital", Lockdown(0.1, 30, 90), Outcome.WRONG, "the limit is 8%"),
        ("twin_towns", " d. ", Outcome.RIGHT, ""),
        ("worst_overshoot", 2.1, Outcome.RIGHT, ""),
        ("worst_overshoot", np.array([2.2]), Outcome.RIGHT, ""),
    ],
)
def test_outcomes(name, answer, outcome, words):
    verdict = Workbook("01_sir").check(name, answer)
    assert verdict.outcome is outcome
    assert words in verdict.message
    assert bool(verdict) == (outcome is Outcome.RIGHT)


anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3),
    lambda parts: st.lists(parts, max_size=4) | st.dictionaries(st.integers(), parts),
    max_leaves=5,
)


@pytest.mark.parametrize("lesson", ["01_sir", "02_lockdowns"])
@given(junk=anything)
def test_no_answer_makes_a_check_raise(lesson, junk):
    book = Workbook(lesson)
    for name in book._exercises:
        for answer in (junk, lambda *_: junk):
            verdict = book.check(name, answer)
            assert verdict.message
            assert "could not be checked" not in verdict.message


def test_a_students_text_stays_text():
    def shouts(r0):
        raise ValueError("<script>$x$</script>")

    html = Workbook("01_sir").check("final_size", shouts)._repr_html_()
    assert "<script>" not in html
    assert "$x$" not in html


def test_each_hint_is_folded_inside_the_last():
    html = Workbook("01_sir").hint("final_size")._repr_html_()
    assert html.count("<details>") == 3
    assert html.index("Hint 3 of 3") < html.index("</details>")


def test_the_summary_follows_the_latest_checks():
    book = Workbook("01_sir")
    book.check("twin_towns", "D")
    book.check("worst_overshoot", 2.1)
    assert "2 of 6 done" in book.summary()._repr_html_()
    book.check("twin_towns", "A")
    assert "1 of 6 done\nTwo towns at the threshold: ✗" in repr(book.summary())


def test_an_unknown_lesson_lists_the_known_ones():
    with pytest.raises(ParameterError, match="01_sir"):
        Workbook("1")


def test_an_answer_that_raises_before_its_check_loses_its_tick():
    cells = [
        "from epicourse.feedback import Workbook; book = Workbook('01_sir')",
        "book.check('worst_overshoot', 2.2)",
        "1 / 0",
        "print(book.summary())",
        "worst = 1 / 0\nbook.check('worst_overshoot', worst)",
        "print(book.summary())",
    ]
    code = (
        "from IPython import InteractiveShell\n"
        "shell = InteractiveShell.instance()\n"
        f"for cell in {cells!r}: shell.run_cell(cell)"
    )
    printed = subprocess.check_output([sys.executable, "-Xutf8", "-c", code]).decode()
    assert re.findall(r"(\d) of 6 done", printed) == ["1", "0"]
