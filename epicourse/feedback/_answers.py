"""The kinds of answer: a letter, a number, a function or a plan."""

import inspect
import traceback
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from numbers import Real
from typing import Any

import numpy as np

from epicourse.feedback._exercise import Rejected, Slip, as_number, described, is_blank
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
        letter = answer.strip(" ().").upper() if isinstance(answer, str) else ""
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
    """One number, within `tolerance` of what `expected` computes.

    `unit` is a factor and advice, for the right answer given in another unit.
    """

    expected: Callable[[], float]
    tolerance: float
    slips: Sequence[Slip]
    unit: tuple[float, str] | None = None

    def judge(self, answer: Any) -> None:
        value, expected = as_number(answer, "Your answer"), self.expected()
        if abs(value - expected) <= self.tolerance:
            return
        if self.unit and abs(value / self.unit[0] - expected) <= self.tolerance:
            raise Rejected(Outcome.SLIP, self.unit[1])
        for slip in self.slips:
            if abs(value - slip.example()) <= self.tolerance:
                raise Rejected(Outcome.SLIP, slip.advice)
        side = "low" if value < expected else "high"
        close = " It is close." * (abs(value - expected) < 3 * self.tolerance)
        raise Rejected(Outcome.WRONG, f"{value:g} is too {side}.{close}")


@dataclass(frozen=True)
class Function:
    """A function of `arguments`, tried on the (inputs, result) pairs from `cases`."""

    arguments: Sequence[str]
    cases: Callable[[], Sequence[Case]]
    tolerance: float
    slips: Sequence[Slip]

    def judge(self, answer: Any) -> None:
        self._check_signature(answer)
        cases = self.cases()
        values = [self._call(answer, inputs) for inputs, _ in cases]
        misses = [
            (inputs, value, expected)
            for (inputs, expected), value in zip(cases, values, strict=True)
            if abs(value - expected) > self.tolerance
        ]
        if not misses:
            return
        for slip in self.slips:
            mistaken = slip.example()
            if all(
                abs(value - mistaken(*inputs)) <= self.tolerance
                for (inputs, _), value in zip(cases, values, strict=True)
            ):
                raise Rejected(Outcome.SLIP, slip.advice)
        inputs, value, expected = misses[0]
        close = all(abs(got - right) < 5 * self.tolerance for _, got, right in misses)
        advice = " It is close: look for rounding, or a loop that stops too soon."
        raise Rejected(
            Outcome.WRONG,
            f"With {self._shown(inputs)} your function gives {value:.4g}, but the "
            f"model gives {round(expected, 5):.4g}. It passes "
            f"{len(cases) - len(misses)} of {len(cases)} cases.{advice * close}",
        )

    def _check_signature(self, answer: Any) -> None:
        if not callable(answer):
            raise Rejected(
                Outcome.WRONG_TYPE,
                f"Your answer is {described(answer)}. Pass the function itself, with "
                "no brackets after its name, so that it can be tried on several "
                "inputs.",
            )
        try:
            inspect.signature(answer).bind(*self.arguments)
        except (TypeError, ValueError):
            message = f"Your function should take ({', '.join(self.arguments)})."
            raise Rejected(Outcome.WRONG_TYPE, message) from None

    def _call(self, function: Callable[..., Any], inputs: tuple[Any, ...]) -> float:
        try:
            value = function(*inputs)
        except (Exception, SystemExit) as error:
            if isinstance(error, TypeError) and "ellipsis" in str(error):
                value = ...
            else:
                raise Rejected(
                    Outcome.ERROR,
                    f"With {self._shown(inputs)} your function raised "
                    f"{type(error).__name__}: {error}{_where(error)}",
                ) from None
        if value is None:
            message = "Your function returns nothing. End it with a return statement."
            raise Rejected(Outcome.WRONG_TYPE, message)
        if is_blank(value):
            raise Rejected(Outcome.NOT_STARTED, "Replace the ... in the function.")
        return as_number(value, f"With {self._shown(inputs)} your function's result")

    def _shown(self, inputs: tuple[Any, ...]) -> str:
        return ", ".join(
            f"{name}={value:.4g}" if isinstance(value, float) else f"{name}={value}"
            for name, value in zip(self.arguments, inputs, strict=True)
        )


@dataclass(frozen=True)
class Plan:
    """A policy with many right answers, judged by what it does in the model.

    Attributes:
        kind: The types that the answer may have.
        example: The shape of an answer, for the student.
        run: Takes the answer, and gives what the slips and `shortfall` look at.
        shortfall: Says how the result misses the goal; empty if it does not.
        slips: Tried first, so they may also reject a plan that breaks the rules.
    """

    kind: tuple[type, ...]
    example: str
    run: Callable[[Any], Any]
    shortfall: Callable[[Any], str]
    slips: Sequence[Slip]

    def judge(self, answer: Any) -> None:
        if not isinstance(answer, self.kind):
            raise Rejected(
                Outcome.WRONG_TYPE,
                f"Your answer is {described(answer)}, but it should look like "
                f"{self.example}.",
            )
        try:
            result = self.run(answer)
        except (ParameterError, NoSolution) as error:
            raise Rejected(Outcome.WRONG_TYPE, str(error)) from None
        for slip in self.slips:
            if slip.fits and slip.fits(result):
                raise Rejected(Outcome.SLIP, slip.advice)
        if shortfall := self.shortfall(result):
            raise Rejected(Outcome.WRONG, shortfall)


def _where(error: BaseException) -> str:
    """The student's line: the frame just inside our own call."""
    frames = traceback.extract_tb(error.__traceback__)
    line = frames[1].line if len(frames) > 1 else None
    return f" (in the line: {line})" if line else ""
