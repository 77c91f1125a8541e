"""The kinds of answer: a letter, a number, a function or a plan.

The rules that a student can rely on are kept here, so that every exercise has them.
"""

import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from numbers import Real
from types import FunctionType
from typing import Any

import numpy as np

from epicourse.feedback import _numbers as numbers
from epicourse.feedback._exercise import Rejected, Slip, described
from epicourse.feedback._student_code import HIDDEN, call
from epicourse.feedback._verdict import Outcome
from epicourse.models.errors import NoSolution, ParameterError

Case = tuple[tuple[Any, ...], float]
NUMBERS, SEQUENCES = (Real,), (tuple, list, np.ndarray)


@dataclass(frozen=True)
class Choice:
    """One letter; `wrong` gives the advice for each of the others."""

    right: str
    wrong: Mapping[str, str]

    @property
    def slips(self) -> list[Slip]:
        return [Slip(partial(str, letter), why) for letter, why in self.wrong.items()]

    def judge(self, answer: Any) -> None:
        letter = answer.strip(" ().\"'“”‘’").upper() if isinstance(answer, str) else ""
        if letter in self.wrong:
            raise Rejected(Outcome.SLIP, self.wrong[letter])
        if letter != self.right:
            letters = ", ".join(f'"{x}"' for x in sorted([self.right, *self.wrong]))
            raise Rejected(
                Outcome.WRONG_TYPE,
                f"Your answer is {described(answer)}, but it should be one of "
                f"{letters}.",
            )


@dataclass(frozen=True)
class Number:
    """One number, within `tolerance` of what `expected` computes, or a rounding of it.

    `unit` is a factor and advice, for the right answer given in another unit. A miss is
    never called high, low or close, or a few guesses would find the answer.
    """

    expected: Callable[[], float]
    tolerance: float
    slips: Sequence[Slip]
    unit: tuple[float, str] | None = None

    def judge(self, answer: Any) -> None:
        value, expected = numbers.as_number(answer, "Your answer"), self.expected()
        if numbers.agrees(value, expected, self.tolerance):
            return
        for factor, advice in filter(None, (self.unit, *numbers.SCALES)):
            if numbers.agrees(value / factor, expected, self.tolerance):
                raise Rejected(Outcome.SLIP, advice)
        for slip in self.slips:
            mistaken = slip.example()
            # The answer's tolerance would match far too much around a smaller slip.
            shrink = abs(mistaken / expected) if abs(mistaken) < abs(expected) else 1
            if numbers.agrees(value, mistaken, shrink * self.tolerance):
                raise Rejected(Outcome.SLIP, slip.advice)
        message = f"{value:g} is not the answer. Go over your working, or open a hint."
        if self.tolerance and value == float(f"{value:.0e}"):
            message += f" {numbers.ROUNDING}"
        raise Rejected(Outcome.WRONG, message)


@dataclass(frozen=True)
class Function:
    """A function of `arguments`, tried on the (inputs, result) pairs from `cases`.

    The last third of the cases are never shown, so a copy of the feedback fails.
    """

    arguments: Sequence[str]
    cases: Callable[[], Sequence[Case]]
    tolerance: float
    slips: Sequence[Slip]

    def judge(self, answer: Any) -> None:
        self._check_signature(answer)
        inputs, expected = zip(*self.cases(), strict=True)
        shown = len(inputs) - max(len(inputs) // 3, 1)
        given = [*map(self._named, inputs[:shown]), *[HIDDEN] * (len(inputs) - shown)]
        values = [
            numbers.as_number(
                call(answer, *each, given=name), f"With {name}, your function's result"
            )
            for each, name in zip(inputs, given, strict=True)
        ]
        misses = self._misses(values, expected)
        if not misses:
            return
        for slip in self.slips:
            mistaken = slip.example()
            if not self._misses(values, [mistaken(*each) for each in inputs]):
                raise Rejected(Outcome.SLIP, slip.advice)
        for factor, advice in numbers.SCALES:
            if not self._misses([value / factor for value in values], expected):
                raise Rejected(Outcome.SLIP, advice)
        if numbers.rounded_too_far(values, expected):
            raise Rejected(Outcome.SLIP, f"That is rounded too far. {numbers.ROUNDING}")
        first = misses[0]
        miss = (
            f"With {given[first]}, your function gives {values[first]:.4g}, but the "
            f"model gives {round(expected[first], 5):.4g}."
            if first < shown
            else f"With {HIDDEN}, your function is wrong. It must work for any inputs."
        )
        passes = f"It passes {len(values) - len(misses)} of {len(values)} cases."
        raise Rejected(Outcome.WRONG, f"{miss} {passes}")

    def _misses(self, values: Sequence[float], targets: Sequence[float]) -> list[int]:
        return [
            case
            for case, (value, target) in enumerate(zip(values, targets, strict=True))
            if not numbers.agrees(value, target, self.tolerance)
        ]

    def _check_signature(self, answer: Any) -> None:
        if not callable(answer):
            without = "quotes around" if isinstance(answer, str) else "brackets after"
            raise Rejected(
                Outcome.WRONG_TYPE,
                f"Your answer is {described(answer)}. Pass the function itself, with "
                f"no {without} its name, so that it can be tried on several inputs.",
            )
        try:
            inspect.signature(answer).bind(*self.arguments)
        except (TypeError, ValueError):
            message = f"Your function should take ({', '.join(self.arguments)})."
            raise Rejected(Outcome.WRONG_TYPE, message) from None

    def _named(self, inputs: tuple[Any, ...]) -> str:
        return ", ".join(
            f"{name}={value:.4g}" if isinstance(value, float) else f"{name}={value}"
            for name, value in zip(self.arguments, inputs, strict=True)
        )


@dataclass(frozen=True)
class Plan:
    """A policy with many right answers, judged by what it does in the model.

    Attributes:
        kind: The types that the answer may have.
        example: Code for an answer that keeps the question's rules and misses its goal.
        run: Takes the answer, and gives what the slips and `shortfall` look at. A
            FunctionType reaches it wrapped in `call`.
        shortfall: Says how the result misses the goal; empty if it does not.
        slips: Tried first, so they may also reject a plan that breaks the rules.
        names: Words that an answer may hold, which it may write in any letter case.
    """

    kind: tuple[type, ...]
    example: str
    run: Callable[[Any], Any]
    shortfall: Callable[[Any], str]
    slips: Sequence[Slip]
    names: Sequence[str] = ()

    def judge(self, answer: Any) -> None:
        if not isinstance(answer, self.kind):
            raise Rejected(
                Outcome.WRONG_TYPE,
                f"Your answer is {described(answer)}, but it should look like "
                f"{self.example}. {self._remedy(answer)}".strip(),
            )
        plan = (
            partial(call, answer)
            if isinstance(answer, FunctionType) and FunctionType in self.kind
            else answer
        )
        if self.names:
            plan = _mapped(plan, str, self._spelt)
        try:
            result = self.run(plan)
        except NoSolution as error:
            message = f"{_reason(error)} The model can solve {self.example}."
            raise Rejected(Outcome.WRONG, message) from None
        except ParameterError as error:
            self._check_percentages(plan)
            raise Rejected(Outcome.WRONG_TYPE, self._refusal(plan, error)) from None
        if slip := self._slip(result):
            if slip.rule:
                self._check_percentages(plan)
            raise Rejected(Outcome.SLIP, slip.advice)
        if shortfall := self.shortfall(result):
            raise Rejected(Outcome.WRONG, shortfall)

    def _slip(self, result: Any) -> Slip | None:
        return next((s for s in self.slips if s.fits and s.fits(result)), None)

    def _spelt(self, text: str) -> str:
        known = {name.casefold(): name for name in self.names}
        words = text.split(",")
        return ",".join(known.get(word.strip().casefold(), word) for word in words)

    def _remedy(self, answer: Any) -> str:
        if isinstance(answer, str) and self.kind != NUMBERS:
            return "Write it with no quotes around it."
        return numbers.remedy(answer) if self.kind == NUMBERS else ""

    def _check_percentages(self, plan: Any) -> None:
        """Only a plan that is right once it is divided by 100 is told so."""
        try:
            result = self.run(_mapped(plan, Real, lambda number: number / 100))
        except Exception:  # the student did not give this plan, so it is not news
            return
        if not (self._slip(result) or self.shortfall(result)):
            raise Rejected(Outcome.SLIP, numbers.A_PERCENTAGE)

    def _refusal(self, plan: Any, error: ParameterError) -> str:
        texts: list[str] = []
        _mapped(plan, str, texts.append)
        for text in texts:
            if advice := numbers.quotes_advice(text):
                return f"Your answer holds {described(text)}. {advice}"
        if not any(slip.rule for slip in self.slips):
            return str(error)
        fractions = f" {numbers.FRACTIONS}" * ("fraction" in str(error))
        unknown = self.names and set(texts) - set(self.names)
        names = f" The names are {', '.join(self.names)}." * bool(unknown)
        return (
            f"{_reason(error)} An answer looks like {self.example}.{fractions}{names}"
        )


def _reason(error: Exception) -> str:
    """Without what the model would have them try, which the question may not allow."""
    return re.sub(r"\sTry .*", "", str(error), flags=re.DOTALL)


def _mapped(plan: Any, kind: type, change: Callable[[Any], Any]) -> Any:
    """A copy of the plan, with each part of this kind changed, however deep it lies."""
    again = partial(_mapped, kind=kind, change=change)
    if isinstance(plan, kind):
        return change(plan)
    if isinstance(plan, Mapping):
        return {again(key): again(value) for key, value in plan.items()}
    if type(plan) in (list, tuple, set):
        return type(plan)(map(again, plan))
    if hasattr(plan, "iloc"):  # a pandas table or column, whose labels may be names
        return (plan.rename(again) if kind is str else plan).map(again)
    if getattr(plan, "ndim", 0):  # an array, or a pandas index
        return again(plan.tolist())
    return plan
