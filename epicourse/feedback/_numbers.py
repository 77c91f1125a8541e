"""When a number is right, and the ways of writing one that are only slips."""

import ast
import math
from collections.abc import Sequence
from numbers import Complex, Real
from typing import Any

import numpy as np

from epicourse.feedback._exercise import Rejected, described
from epicourse.feedback._verdict import Outcome

ROUNDING = "You may round a result, if you keep at least two significant figures."
FRACTIONS = "Shares are fractions: write 0.3 for 30%."
A_PERCENTAGE = (
    "That is 100 times the right answer. If it is a percentage, divide by 100."
)
A_FRACTION = (
    "That is a hundredth of the right answer. For a percentage, multiply by 100."
)
SCALES = (100, A_PERCENTAGE), (0.01, A_FRACTION)
_PLACES = 6


def agrees(value: float, expected: float, tolerance: float) -> bool:
    """Within the tolerance, or rounded as ROUNDING allows."""
    if abs(value - expected) <= tolerance:
        return True
    if not (expected and math.isfinite(expected)):
        return False
    second = 1 - math.floor(math.log10(abs(expected)))
    return any(_is_rounded(value, expected, second + more) for more in range(_PLACES))


def rounded_too_far(values: Sequence[float], expected: Sequence[float]) -> bool:
    pairs = list(zip(values, expected, strict=True))
    return len(set(values)) > 1 and any(
        all(_is_rounded(value, right, places) for value, right in pairs)
        for places in range(_PLACES)
    )


def _is_rounded(value: float, expected: float, places: int) -> bool:
    # A shade over a half, since a tie may fall either way.
    near = abs(value - expected) <= 0.51 * 10.0**-places
    return near and math.isclose(value, round(value, places))


def quotes_advice(text: str) -> str:
    """What to do about text that holds a number, or a list of them; else empty."""
    if "%" in text and _is_literal(text.replace("%", "")):
        return (
            f"Drop the quotes and the % sign. {FRACTIONS[:-1]}, unless the question "
            "asks for a percentage."
        )
    return "Drop the quotes, which make it text." if _is_literal(text) else ""


def _is_literal(text: str) -> bool:
    try:
        return not isinstance(ast.literal_eval(text.strip()), str)
    except (ValueError, TypeError, SyntaxError):
        return False


def as_number(value: Any, subject: str) -> float:
    """One finite number, or a verdict that starts with `subject`."""
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    if isinstance(value, Complex) and not isinstance(value, Real) and not value.imag:
        value = value.real
    if isinstance(value, bool) or not isinstance(value, Real):
        message = f"{subject} is {described(value)}, but it should be a single number."
        raise Rejected(Outcome.WRONG_TYPE, f"{message} {remedy(value)}".strip())
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        message = f"{subject} is {number}, but it should be a finite number."
        raise Rejected(Outcome.WRONG, message)
    return number


def remedy(value: Any) -> str:
    """For something that was meant as one number, and that Python reads otherwise."""
    commas = "Write a decimal with a point, and thousands with no comma."
    if isinstance(value, str):
        advice = quotes_advice(value) or "Drop the quotes, and any words or units."
        return f"{advice} {commas * (',' in value)}".strip()
    if isinstance(value, tuple) and all(type(part) is int for part in value):
        return f"A comma separates two values. {commas}"
    if isinstance(value, complex):
        return "A complex number comes of taking the square root of a negative one."
    return ""
