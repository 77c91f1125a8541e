"""An exercise, and what every kind of answer has in common."""

import math
import reprlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any, Protocol

import numpy as np

from epicourse.feedback._verdict import Outcome


class Rejected(Exception):
    """Raised inside a check to give its verdict; it never reaches the student."""

    def __init__(self, outcome: Outcome, message: str) -> None:
        self.outcome, self.message = outcome, message


@dataclass(frozen=True)
class Slip:
    """A known mistake, with its own advice.

    `example` makes an answer that commits it. Numbers and functions are recognised by
    agreeing with that answer; a plan is recognised by `fits`, given its result.
    """

    example: Callable[[], Any]
    advice: str
    fits: Callable[[Any], bool] | None = None


class Answer(Protocol):
    """A kind of answer. `judge` returns if it is right, and raises Rejected if not."""

    @property
    def slips(self) -> Sequence[Slip]: ...

    def judge(self, answer: Any) -> None: ...


@dataclass(frozen=True)
class Exercise:
    """`hints` go from the idea to a first line of code; `praise` follows a success.

    An exercise that has left its notebook stays here, so that older copies still run.
    It names its successor in `replaced_by`, and has no line of its own in the summary.
    """

    title: str
    answer: Answer
    hints: Sequence[str]
    praise: str
    replaced_by: str = ""


def is_blank(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return any(part is ... for part in value)
    return value is None or value is ... or (isinstance(value, str) and not value)


def described(value: Any) -> str:
    if callable(value):
        return "a function"
    if isinstance(value, str):
        return f"the text {reprlib.repr(value)}"
    if isinstance(value, list | tuple | np.ndarray):
        return f"a sequence of {len(value)} value{'' if len(value) == 1 else 's'}"
    return f"of type {type(value).__name__}"


def as_number(value: Any, subject: str) -> float:
    """One finite number, or a verdict that starts with `subject`."""
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real):
        message = f"{subject} is {described(value)}, but it should be a single number."
        raise Rejected(Outcome.WRONG_TYPE, message)
    if not math.isfinite(value):
        raise Rejected(
            Outcome.WRONG,
            f"{subject} is {value}. Look for a division by zero, or the logarithm of a "
            "number that is not positive.",
        )
    return float(value)
