"""The rules that hold for every exercise, tried on every exercise."""

import math
import re
from collections import Counter
from functools import cache
from numbers import Real
from types import FunctionType
from unittest import mock

import numpy as np
import pytest

from epicourse import Lockdown
from epicourse.feedback import Outcome, Workbook, _limits
from epicourse.feedback._answers import Choice, Function, Number, Plan, _mapped
from epicourse.feedback._numbers import ROUNDING
from tools.build import notebooks

LESSONS = [path.stem for path in notebooks.sources() if path.parent.name == "solutions"]
CORE_ROUTE = "01", "02", "05", "07", "08", "10"
EXERCISES = {
    (lesson, name): exercise
    for lesson in LESSONS
    for name, exercise in Workbook(lesson)._exercises.items()
}


def every(*kinds, where=lambda answer: True, retired=False):
    found = [
        pytest.param(*key, one.answer, id="-".join(key))
        for key, one in EXERCISES.items()
        if isinstance(one.answer, kinds)
        and where(one.answer)
        and (retired or not one.replaced_by)
    ]
    assert found
    return pytest.mark.parametrize(("lesson", "name", "kind"), found)


def takes_a_function(kind):
    return isinstance(kind, Function) or FunctionType in kind.kind


every_function = every(Function, Plan, where=takes_a_function, retired=True)


def check(lesson, name, answer):
    return Workbook(lesson).check(name, answer)


def text(lesson):
    cells = notebooks.read(notebooks.ROOT / "exercises" / f"{lesson}.py").cells
    return " ".join(" ".join(cell.source for cell in cells).split())


@cache
def run(folder, lesson):
    """The answers that a notebook gives, by exercise, and the names that it leaves."""
    answers, names = {}, {}
    with mock.patch.object(Workbook, "check", lambda _, *a: answers.update([a])):
        exec((notebooks.ROOT / folder / f"{lesson}.py").read_text("utf-8"), names)
    return answers, names


def solution(lesson, name, written=lambda right: right):
    """The solution's answer, or its function's results, written in another way."""
    answer = run("solutions", lesson)[0][name]
    if isinstance(answer, FunctionType):
        return lambda *inputs: written(answer(*inputs))
    return written(answer)


def exact(lesson, name, kind, written):
    if isinstance(kind, Number):
        return written(kind.expected())
    return solution(lesson, name, written)


@pytest.mark.parametrize("lesson", LESSONS)
@pytest.mark.parametrize(
    ("folder", "expected"),
    [("solutions", Outcome.RIGHT), ("exercises", Outcome.NOT_STARTED)],
)
def test_every_exercise_is_checked(folder, expected, lesson):
    book, answers = Workbook(lesson), run(folder, lesson)[0]
    outcomes = {
        name: book.check(name, given).outcome for name, given in answers.items()
    }
    assert len(outcomes) >= 5
    assert outcomes == dict.fromkeys(book._names, expected)


@every(Choice, Number, Function, Plan, retired=True)
def test_each_offers_hints_and_gives_each_slip_its_own_advice(lesson, name, kind):
    exercise = EXERCISES[lesson, name]
    assert (f'book.hint("{name}")' in text(lesson)) != bool(exercise.replaced_by)
    assert (exercise.replaced_by or name) in Workbook(lesson)._names
    assert len(exercise.hints) >= 2
    assert kind.slips
    for slip in kind.slips:
        verdict = check(lesson, name, slip.example())
        assert (verdict.outcome, verdict.message) == (Outcome.SLIP, slip.advice)


@pytest.mark.parametrize("lesson", LESSONS)
def test_the_rule_for_rounding_is_stated(lesson):
    assert ROUNDING in text(lesson)


@every(Number, Function)
@pytest.mark.parametrize("figures", [2, 3, 4])
def test_two_significant_figures_are_enough(lesson, name, kind, figures):
    rounded = exact(lesson, name, kind, lambda right: float(f"{right:.{figures}g}"))
    assert check(lesson, name, rounded)


@every(Function)
@pytest.mark.parametrize("places", [1, 2])
def test_fewer_figures_pass_or_are_told_the_rule(lesson, name, kind, places):
    verdict = check(lesson, name, solution(lesson, name, lambda x: round(x, places)))
    assert verdict or ROUNDING in verdict.message


@every(Number, Function)
@pytest.mark.parametrize(("factor", "words"), [(100, "divide"), (0.01, "multiply")])
def test_a_percentage_is_named(lesson, name, kind, factor, words):
    scaled = exact(lesson, name, kind, lambda right: factor * float(f"{right:.3g}"))
    verdict = check(lesson, name, scaled)
    assert verdict.outcome is Outcome.SLIP
    assert re.search(f"percentage, {words} by 100", verdict.message)


@every(Number, where=lambda kind: kind.unit)
def test_another_unit_is_named(lesson, name, kind):
    assert check(lesson, name, kind.unit[0] * kind.expected()).message == kind.unit[1]


def with_shares(lesson, name):
    """The solution's plan, with a share of 1 for each name that it lists."""
    plan = solution(lesson, name)
    named = isinstance(plan, list) and isinstance(plan[0], str)
    return dict.fromkeys(plan, 1) if named else plan


def holds_plain_numbers(kind):
    return bool({Real, list, object} & set(kind.kind))


@every(Plan, where=holds_plain_numbers)
def test_a_plan_in_percentages_is_named(lesson, name, kind):
    plan = _mapped(with_shares(lesson, name), Real, lambda share: 100 * share)
    assert "percentage, divide by 100" in check(lesson, name, plan).message


@every(Number, Function)
@pytest.mark.parametrize("form", ["{:.3g}", "{:.1%}"])
def test_a_number_in_quotes_is_told_to_drop_them(lesson, name, kind, form):
    verdict = check(lesson, name, exact(lesson, name, kind, form.format))
    assert "Drop the quotes" in verdict.message


@every(Plan, Function)
def test_a_plan_or_function_in_quotes_is_told_to_drop_them(lesson, name, kind):
    assert "quotes" in check(lesson, name, getattr(kind, "example", name)).message
    if isinstance(kind, Plan) and holds_plain_numbers(kind):
        plan = _mapped(with_shares(lesson, name), Real, str)
        assert "Drop the quotes" in check(lesson, name, plan).message


@every(Choice, Plan)
@pytest.mark.parametrize("case", [str.lower, str.upper])
def test_letter_case_does_not_matter(lesson, name, kind, case):
    plan = run("solutions", lesson)[0][name]
    if (changed := _mapped(plan, str, case)) is not plan:
        assert check(lesson, name, changed)
    else:
        assert not getattr(kind, "names", ())


@every(Number)
def test_a_miss_says_nothing_of_where_the_answer_lies(lesson, name, kind):
    right = kind.expected()
    step = max(kind.tolerance, abs(right) / 1000)
    guesses = [right + n * step * 1.0137 for n in (-200, -20, -2, 2, 20, 200)]
    verdicts = {f"{guess:g}": check(lesson, name, guess) for guess in guesses}
    misses = [
        verdict.message.replace(guess, "")
        for guess, verdict in verdicts.items()
        if verdict.outcome is Outcome.WRONG
    ]
    assert len(misses) >= 4
    assert len(set(misses)) == 1


@every(Function)
@pytest.mark.parametrize("tolerances", [2, 1000])
def test_an_unknown_mistake_gets_the_facts_and_no_cause(lesson, name, kind, tolerances):
    off = solution(lesson, name, lambda x: x + 1.0137 * tolerances * kind.tolerance)
    assert re.fullmatch(
        r"With .+, your function gives \S+, but the model gives \S+ "
        r"It passes 0 of \d+ cases\.",
        check(lesson, name, off).message,
    )


@every(Function, retired=True)
def test_a_table_of_all_that_the_feedback_prints_is_refused(lesson, name, kind):
    table, asked = {}, []

    def looked_up(*inputs):
        asked.append(inputs)
        return table.get(inputs, -777)

    while printed := re.search(
        r"the model gives (\S+)\. ", (verdict := check(lesson, name, looked_up)).message
    ):
        missing = next(inputs for inputs in asked if inputs not in table)
        table[missing] = dict(kind.cases())[missing]
        assert float(printed[1]) == pytest.approx(table[missing], rel=1e-3, abs=1e-5)
    assert len(table) >= 3
    assert "hidden" in verdict.message and not verdict
    for fallback in table.values():
        assert not check(lesson, name, lambda *x, f=fallback: table.get(x, f))


@every(Function, Plan, where=takes_a_function)
def test_hidden_inputs_stay_out_of_prints_and_errors(lesson, name, kind, capsys):
    right, asked = solution(lesson, name), []
    assert check(lesson, name, lambda *inputs: asked.append(inputs) or right(*inputs))

    def tells(*inputs):
        print("Asked", inputs)
        if inputs == asked[-1]:
            raise KeyError(inputs)
        return right(*inputs)

    capsys.readouterr()
    assert check(lesson, name, tells).message == (
        "With inputs that we keep hidden, your function raised KeyError (in the line: "
        "raise KeyError(inputs))."
    )
    printed = capsys.readouterr().out
    assert str(asked[0]) in printed and str(asked[-1]) not in printed


@every_function
def test_an_error_points_at_the_students_own_line(lesson, name, kind):
    def helper():
        return np.linalg.inv(np.zeros((2, 2)))

    verdict = check(lesson, name, lambda *_: helper())
    assert verdict.outcome is Outcome.ERROR
    assert (
        "LinAlgError: Singular matrix (in the line: return np.linalg" in verdict.message
    )


@every_function
@pytest.mark.parametrize("root", [math.sqrt, np.sqrt])
def test_the_root_of_a_negative_number_is_named(lesson, name, kind, root):
    def answer(*_, sqrt=root):
        return 1 + sqrt(-2.0)

    message = check(lesson, name, answer).message
    assert "square root of a negative number (in the line: return 1 + sqrt" in message
    assert "logarithm" not in message and "divi" not in message


@every_function
def test_an_endless_loop_is_stopped(lesson, name, kind, monkeypatch):
    def endless(*_):
        while True:
            pass

    monkeypatch.setattr(_limits, "MOST_SECONDS", 0.01)
    assert "still running" in check(lesson, name, endless).message


@every(Plan, where=lambda kind: not takes_a_function(kind), retired=True)
def test_an_example_keeps_the_rules_and_is_not_an_answer(lesson, name, kind):
    example = eval(kind.example, run("exercises", lesson)[1])
    verdict = check(lesson, name, example)
    assert verdict.outcome in (Outcome.SLIP, Outcome.WRONG)
    assert verdict.message not in [slip.advice for slip in kind.slips if slip.rule]


@every(Plan, where=lambda kind: any(slip.rule for slip in kind.slips))
def test_where_there_are_rules_a_refusal_offers_only_that_example(lesson, name, kind):
    five = 0.3, 0.7, 1, 1, 1
    for plan in (five, [-1] * 4, ["Shops"], Lockdown(five)):
        verdict = check(lesson, name, plan)
        assert verdict.outcome is Outcome.WRONG_TYPE
        assert kind.example in verdict.message and "Try" not in verdict.message


def options(lesson, name):
    cells = notebooks.read(notebooks.ROOT / "exercises" / f"{lesson}.py").cells
    at = next(n for n, cell in enumerate(cells) if f'check("{name}"' in cell.source)
    _, *parts = re.split(r"- \*\*([A-Z])\.\*\*", cells[at - 1].source)
    return {
        x: " ".join(y.split()) for x, y in zip(parts[::2], parts[1::2], strict=True)
    }


@pytest.mark.parametrize("route", ["", CORE_ROUTE])
def test_neither_a_keys_letter_nor_its_length_gives_it_away(route):
    letters, ranks = Counter(), Counter()
    for (lesson, name), one in EXERCISES.items():
        asked = lesson.startswith(route) and not one.replaced_by
        if asked and isinstance(one.answer, Choice):
            lengths = {x: len(words) for x, words in options(lesson, name).items()}
            assert set(lengths) == {one.answer.right, *one.answer.wrong}
            assert max(lengths.values()) < 1.6 * min(lengths.values()), name
            letters[one.answer.right] += 1
            ranks[sum(n > lengths[one.answer.right] for n in lengths.values())] += 1
    by_chance = math.ceil(letters.total() / 4)
    assert max(letters.values()) <= by_chance
    assert max(ranks.values()) <= by_chance


@pytest.mark.parametrize("lesson", LESSONS)
def test_progress_outlives_the_first_cell_and_a_restart_is_explained(lesson):
    answers = run("solutions", lesson)[0]
    restarted = Workbook(lesson).summary()
    for shown in (repr(restarted), restarted._repr_html_()):
        assert "run your answers again" in shown and "Not started" not in shown
    for number, (name, answer) in enumerate(answers.items()):
        check(lesson, name, answer if number < 2 else ...)
    summary = repr(Workbook(lesson).summary())
    assert summary.startswith(f"2 of {len(answers)} done")
    assert "Not started" in summary and "again" not in summary
