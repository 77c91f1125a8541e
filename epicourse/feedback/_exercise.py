"""An exercise, and what every kind of answer has in common."""

import reprlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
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
    agreeing with that answer; a plan is recognised by `fits`, given its result. `rule`
    marks a plan that the question forbids, and not one that merely works badly.
    """

    example: Callable[[], Any]
    advice: str
    fits: Callable[[Any], bool] | None = None
    rule: bool = False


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
    if isinstance(value, np.ndarray) and not value.ndim:
        value = value.item()
    if isinstance(value, list | tuple | np.ndarray):
        return f"a sequence of {len(value)} value{'' if len(value) == 1 else 's'}"
    return f"of type {type(value).__name__}"
