"""Turn what a user passed into plain numbers, or say what to pass instead.

Every checker takes the argument's name, its value and an example of a good value.
"""

import math
import re
import reprlib
from collections.abc import Mapping, Sequence, Set
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from epicourse.models.errors import ParameterError

LONGEST_HORIZON = 36_500


def refusal(name: str, value: object, rule: str, example: object) -> ParameterError:
    shown = value.tolist() if isinstance(value, np.generic | np.ndarray) else value
    return ParameterError(
        f"{name} is {reprlib.repr(shown)}, but it must be {rule}. Try {example}."
    )


def number(name: str, value: Any, low: float, high: float, example: object) -> float:
    plain = _plain(name, value, example)
    if not low <= plain <= high:
        raise refusal(name, value, f"between {low:,g} and {high:,g}", example)
    return plain


def fraction(
    name: str, value: Any, example: object, low: float = 0, high: float = 1
) -> float:
    if isinstance(value, str) and re.fullmatch(r"[0-9]+(\.[0-9]+)? ?%", value):
        example = f"{float(value[:-1]) / 100:g}"
    plain = _plain(name, value, example)
    if not low <= plain <= high:
        if plain >= 1 and low <= plain / 100 <= high:
            example = f"{plain / 100:g} if you mean {plain:g}%"
        raise refusal(name, value, f"a fraction between {low:g} and {high:g}", example)
    return plain


def flag(name: str, value: Any) -> None:
    if not isinstance(value, bool | np.bool_):
        raise refusal(name, value, "True or False", True)


def whole_days(name: str, value: Any, example: int, low: int = 0) -> int:
    plain = _plain(name, value, example)
    if not low <= plain <= LONGEST_HORIZON:
        rule = f"between {low} and {LONGEST_HORIZON:,} days (a century)"
        raise refusal(name, value, rule, example)
    if not plain.is_integer():
        raise refusal(name, value, "a whole number of days", max(round(plain), low))
    return int(plain)


def whole_weeks(name: str, value: Any, example: int, low: int = 1) -> int:
    return whole(name, value, low, LONGEST_HORIZON // 7, example)


def whole(name: str, value: Any, low: int, high: int, example: int) -> int:
    plain = number(name, value, low, high, example)
    if not plain.is_integer():
        raise refusal(name, value, "a whole number", round(plain))
    return int(plain)


def table(
    name: str, value: Any, low: float, high: float, example: object
) -> NDArray[np.float64]:
    """Rows of numbers, as a new array. A plain list of numbers becomes one column."""
    try:
        array = np.array(value)
    except ValueError:  # rows of different lengths
        array = np.array(None)
    if array.dtype.kind not in "iuf" or array.ndim not in (1, 2) or not array.size:
        raise refusal(name, value, "a list or table of numbers", example)
    for index in np.argwhere(~((low <= array) & (array <= high)))[:1]:
        entry = name + "".join(f"[{n}]" for n in index)
        fraction(entry, array[tuple(index)].item(), example, low, high)
    return array.astype(float).reshape(len(array), -1)


def weekly_rates(
    name: str, value: Any, weeks: int, low: float, high: float
) -> NDArray[np.float64]:
    """One rate, or one for each week, as a new array."""
    if not is_sequence(value):
        return np.full(weeks, fraction(name, value, 0.3, low, high))
    if len(value) != weeks:
        rule = f"one rate, or one for each of {weeks} weeks, and it has {len(value)}"
        raise refusal(name, value, rule, f"np.zeros({weeks}), with some weeks then set")
    return np.array(
        [fraction(f"{name}[{t}]", rate, 0.3, low, high) for t, rate in enumerate(value)]
    )


def fractions(name: str, values: Any, example: tuple[float, ...]) -> tuple[float, ...]:
    if not is_sequence(values):
        raise refusal(name, values, "a list or tuple of fractions", example)
    return tuple(
        fraction(f"{name}[{index}]", value, example[min(index, len(example) - 1)])
        for index, value in enumerate(values)
    )


def fraction_or_fractions(
    name: str, value: Any, example: float
) -> float | tuple[float, ...]:
    if not is_sequence(value):
        return fraction(name, value, example)
    if len(value) == 0:
        raise refusal(name, value, "one fraction, or one for each group", example)
    return fractions(name, value, (example,))


def per_group(
    name: str, value: float | Sequence[float], groups: int
) -> tuple[float, ...]:
    if not isinstance(value, Sequence):
        return (value,) * groups
    value = tuple(value)
    if len(value) != groups:
        rule = f"one number, or one for each group, and this model has {groups}"
        fitted = (value + value[-1:] * groups)[:groups]
        example = value[0] if groups == 1 else reprlib.repr(fitted)
        raise refusal(name, value, rule, example)
    return value


def store(frozen: object, **fields: object) -> None:
    """Replace a frozen dataclass's fields by their checked values."""
    for name, value in fields.items():
        object.__setattr__(frozen, name, value)


def store_numbers(frozen: object, **limits: tuple[float, float, object]) -> None:
    """Check fields by name, each with its lowest and highest value and an example."""
    for name, (low, high, example) in limits.items():
        store(frozen, **{name: number(name, getattr(frozen, name), low, high, example)})


def store_fractions(frozen: object, **limits: tuple[float, float, object]) -> None:
    for name, (low, high, example) in limits.items():
        checked = fraction(name, getattr(frozen, name), example, low, high)
        store(frozen, **{name: checked})


def _plain(name: str, value: Any, example: object) -> float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real):
        raise refusal(name, value, "a single number", example)
    try:
        plain = float(value)
    except OverflowError:
        plain = math.inf
    if not math.isfinite(plain):
        raise refusal(name, plain, "a finite number", example)
    return plain


def is_sequence(value: Any) -> bool:
    if isinstance(value, str | bytes | Mapping | Set):
        return False
    return hasattr(value, "__len__") and getattr(value, "ndim", 1) > 0
