"""Every check passes on its solution, and rejects the blank and each of its slips."""

import math

import pytest

from epicourse import Lockdown
from epicourse.feedback import Outcome, Workbook
from tools.build import notebooks

LESSONS = [path.stem for path in notebooks.sources() if path.parent.name == "solutions"]
SLIPS = [
    pytest.param(lesson, name, slip, id=f"{lesson}-{name}-{number}")
    for lesson in LESSONS
    for name, exercise in Workbook(lesson)._exercises.items()
    for number, slip in enumerate(exercise.answer.slips)
]


def outcomes(folder, lesson, monkeypatch):
    seen, check = {}, Workbook.check

    def recording(book, name, answer):
        seen[name] = check(book, name, answer).outcome

    monkeypatch.setattr(Workbook, "check", recording)
    source = notebooks.ROOT / folder / f"{lesson}.py"
    exec(source.read_text(encoding="utf-8"), {})
    return seen


@pytest.mark.parametrize("lesson", LESSONS)
@pytest.mark.parametrize(
    ("folder", "expected"),
    [("solutions", Outcome.RIGHT), ("exercises", Outcome.NOT_STARTED)],
)
def test_every_exercise_is_checked(folder, expected, lesson, monkeypatch):
    names = Workbook(lesson)._outcomes
    assert len(names) >= 5
    assert outcomes(folder, lesson, monkeypatch) == dict.fromkeys(names, expected)


@pytest.mark.parametrize(
    ("lesson", "name", "answer", "right"),
    [
        ("01_sir", "r0_from_doubling", lambda t, d: 1 + 0.7 * d / t, True),
        ("02_lockdowns", "advice", Lockdown((0.18, 0.56, 0.6), end_day=540), True),
        ("02_lockdowns", "advice", Lockdown((0.18, 0.56, 0.6), end_day=240), False),
        ("07_supply", "advice_without_crew", (0.19, 0.535, 0.6), False),
        ("07_supply", "advice_without_crew", (0.25, 0.49, 0.6), True),
    ],
)
def test_answers_in_other_forms(lesson, name, answer, right):
    assert (Workbook(lesson).check(name, answer).outcome is Outcome.RIGHT) == right


@pytest.mark.parametrize(
    ("lesson", "name", "answer"),
    [
        ("02_lockdowns", "labour", lambda r, v, i: (1 - max(r - v, 0)) * (1 - 0.6 * i)),
        ("01_sir", "strictest_wins", Lockdown(1.0, 64, 124)),
        ("02_lockdowns", "spread_the_tests", (0.029, 0.029, 0.029)),
        ("03_contacts", "shield", (0, 0, 0, 1)),
        ("07_supply", "early_boom", "B"),
        ("07_supply", "advice", (0.17, 0.56, 0.6)),
    ],
)
def test_a_replaced_exercise_still_takes_its_answer(lesson, name, answer):
    book = Workbook(lesson)
    lines = len(repr(book.summary()).splitlines())
    assert book.check(name, answer).outcome is Outcome.RIGHT
    assert "hints" in repr(book.hint(name))
    assert repr(book.summary()).startswith(f"1 of {lines - 1} done")
    assert name not in book._outcomes
    assert f'"{name}"' not in book.check("unknown", 1).message


@pytest.mark.parametrize("lesson", LESSONS)
def test_every_successor_is_in_the_summary(lesson):
    book = Workbook(lesson)
    successors = {exercise.replaced_by for exercise in book._exercises.values()}
    assert successors - {""} <= set(book._outcomes)


def test_a_loop_that_stops_too_soon_is_told_that_it_is_close():
    def final_size(r0):
        z = 1.0
        for _ in range(20):
            z = 1 - math.exp(-r0 * z)
        return z

    assert "It is close" in Workbook("01_sir").check("final_size", final_size).message


@pytest.mark.parametrize(("lesson", "name", "slip"), SLIPS)
def test_each_slip_gets_its_own_advice(lesson, name, slip):
    verdict = Workbook(lesson).check(name, slip.example())
    assert (verdict.outcome, verdict.message) == (Outcome.SLIP, slip.advice)


def test_the_right_number_in_another_unit_is_told_so():
    told = 0
    for book in map(Workbook, LESSONS):
        for name, exercise in book._exercises.items():
            if unit := getattr(exercise.answer, "unit", None):
                answer = unit[0] * exercise.answer.expected()
                assert book.check(name, answer).message == unit[1]
                told += 1
    assert told


@pytest.mark.parametrize("lesson", LESSONS)
def test_every_exercise_offers_hints_and_knows_a_slip(lesson):
    text = (notebooks.ROOT / "exercises" / f"{lesson}.py").read_text(encoding="utf-8")
    for name, exercise in Workbook(lesson)._exercises.items():
        assert (f'book.hint("{name}")' in text) != bool(exercise.replaced_by)
        assert len(exercise.hints) >= 2
        assert exercise.answer.slips
