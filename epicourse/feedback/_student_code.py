"""Call a student's function, and say where in their own code it went wrong."""

import linecache
import math
import sys
import textwrap
import traceback
from collections.abc import Callable, Iterable
from numbers import Complex, Real
from types import FrameType
from typing import Any

import numpy as np

from epicourse.feedback import _limits as limits
from epicourse.feedback._exercise import Rejected, is_blank
from epicourse.feedback._verdict import Outcome

HIDDEN = "inputs that we keep hidden"
_ROOT = "the square root of a negative number"
_UNDEFINED = {
    "sqrt": _ROOT,
    "pow": "a root of a negative number",
    "log": "the logarithm of a number that is not positive",
}


class Interrupted(KeyboardInterrupt):
    """Still ends the cell, and any that wait, but a notebook shows only the message."""

    def _render_traceback_(self) -> list[str]:
        return [str(self)]


def call(function: Callable[..., Any], *inputs: Any, given: str = "") -> Any:
    """The function's result, or a verdict. `given` names the inputs, or is HIDDEN."""
    subject = f"With {given}, your function" if given else "Your function"
    watch, faults, failure = limits.Watch(), _NumpyFaults(), ""
    try:
        with (
            limits.printing_at_most(0 if given == HIDDEN else limits.MOST_PRINTED),
            np.errstate(all="log", under="ignore", call=faults),
            watch,
        ):
            value = function(*inputs)
    except limits.Stopped as stop:
        failure = line_of(stop)
    except (Exception, SystemExit) as error:
        if "ellipsis" in str(error).lower():
            value = ...
        else:
            failure = _explained(error, given == HIDDEN) + line_of(error)
    if watch.overrun:
        raise Rejected(
            Outcome.ERROR,
            f"{subject} {watch.overrun}, so we stopped it{failure}. If it has a loop, "
            "make sure that the loop can end: a for loop over a range always does. "
            "Mend it before you run a cell that calls it, where nothing will stop it.",
        )
    if failure:
        raise Rejected(Outcome.ERROR, f"{subject} {failure}.")
    if value is None:
        message = f"{subject} returns nothing. End it with a return statement."
        raise Rejected(Outcome.WRONG_TYPE, message)
    if is_blank(value):
        raise Rejected(Outcome.NOT_STARTED, "Replace the ... in the function.")
    if isinstance(value, Complex) and not isinstance(value, Real) and value.imag:
        message = f"{subject} gives a complex number, which comes of taking {_ROOT}."
        raise Rejected(Outcome.ERROR, message)
    if isinstance(value, float) and not math.isfinite(value) and faults.first:
        raise Rejected(Outcome.ERROR, f"{subject} gives {value}. It {faults.first}.")
    return value


def line_of(error: BaseException) -> str:
    return _quoted(_own_line(error))


def _own_line(error: BaseException) -> str:
    return _innermost(reversed(list(traceback.walk_tb(error.__traceback__))))


def _innermost(frames: Iterable[tuple[FrameType, int]]) -> str:
    lines = (
        linecache.getline(frame.f_code.co_filename, number or 0).strip()
        for frame, number in frames
        if limits.is_students(frame)
    )
    return next(filter(None, lines), "")


def _quoted(line: str) -> str:
    return f" (in the line: {line})" if line else ""


def _undefined(text: str) -> str:
    return " or ".join(what for name, what in _UNDEFINED.items() if name in text)


def _explained(error: BaseException, hidden: bool) -> str:
    words = str(error)
    # The math module does not say which function failed, but the line does.
    domain = words == "math domain error" or words.startswith(
        ("expected a nonnegative input", "expected a positive input")
    )
    if domain and (what := _undefined(_own_line(error))):
        return f"took {what}"
    raised = f"raised {type(error).__name__}"
    if words and not hidden:  # the words may repeat the inputs
        raised += f": {textwrap.shorten(words, 400).rstrip('.')}"
    if isinstance(error, TypeError) and "complex" in words:
        raised += f". A complex number comes of taking {_ROOT}"
    return raised


class _NumpyFaults:
    """Keeps the first thing that numpy would have warned of, and where it happened."""

    first = ""

    def write(self, warning: str) -> None:
        if self.first:
            return
        words = warning.removeprefix("Warning: ").strip()
        if "overflow" in words:
            did = "made a number too large to hold"
        elif what := _undefined(words.replace("divide by zero encountered in pow", "")):
            did = f"took {what}"
        else:
            did = "divided by zero" if "divide" in words else f"met this: {words}"
        self.first = did + _quoted(_innermost(traceback.walk_stack(sys._getframe())))
