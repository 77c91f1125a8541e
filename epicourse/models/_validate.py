"""Turn what a user passed into plain numbers, or say what to pass instead.

Every checker takes the argument's name, its value and an example of a good value.
"""

import math
import re
import reprlib
from collections.abc import Iterator, Mapping, Sequence, Set, Sized
from datetime import timedelta
from decimal import ROUND_FLOOR, Context
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from epicourse.models.errors import ParameterError

LONGEST_HORIZON = 36_500
WEEKLY = "since this model moves a week at a time"


def refusal(name: str, value: object, rule: str, example: object) -> ParameterError:
    return ParameterError(
        f"{name} is {_shown(value)}, but it must be {rule}. Try {example}."
    )


def rounded_down(limit: float) -> str:
    """An upper limit to three figures, which can be typed back without passing it.

    The check must allow 1e-12, so that 1 − 0.9 can be shown as 0.1.
    """
    return f"{float(Context(3, ROUND_FLOOR).create_decimal(f'{limit:.13f}')):g}"


def number(
    name: str, value: Any, low: float, high: float, example: object, why: str = ""
) -> float:
    """`why` explains a range that is narrower than the quantity's own."""
    plain = _plain(name, value, example)
    if not low <= plain <= high:
        rule = f"between {low:,g} and {high:,g}"
        if why:
            rule, example = f"{rule}, {why}", f"{min(max(plain, low), high):g}"
        raise refusal(name, value, rule, example)
    return plain


def fraction(
    name: str,
    value: Any,
    example: object,
    low: float = 0,
    high: float = 1,
    why: str = "",
) -> float:
    percent = isinstance(value, str) and re.fullmatch(r"[0-9]+(\.[0-9]+)? ?%", value)
    if percent and low <= (meant := float(value[:-1]) / 100) <= high:
        example = f"{meant:g}"
    plain = _plain(name, value, example)
    if not low <= plain <= high:
        rule = f"a fraction between {low:g} and {high:g}"
        # Of a share that is usually large, 1 means all and not 1%.
        means_all = plain == 1 and isinstance(example, float) and example >= 0.1
        if plain >= 1 and low <= plain / 100 <= high and not means_all:
            example = f"{plain / 100:g} if you mean {plain:g}%"
        elif why or means_all:
            example = f"{min(max(plain, low), high):g}"
        raise refusal(name, value, f"{rule}, {why}" if why else rule, example)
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


def whole(
    name: str, value: Any, low: int, high: int, example: int, why: str = ""
) -> int:
    plain = number(name, value, low, high, example, why)
    if not plain.is_integer():
        raise refusal(name, value, "a whole number", round(plain))
    return int(plain)


def table(
    name: str, value: Any, low: float, high: float, example: object
) -> NDArray[np.float64]:
    """Rows of numbers, as a new array. A plain list of numbers becomes one column."""
    try:
        array = np.array(value if is_sequence(value) else None)
    except ValueError:  # rows of different lengths
        array = np.array(None)
    if array.dtype.kind not in "iufO" or array.ndim not in (1, 2) or not array.size:
        rule = "a list or table of numbers"
        raise refusal(name, value, rule, _as_a_list(value) or example)
    if np.ma.is_masked(value):
        array = np.where(value.mask, np.nan, array)
    # Objects are checked one by one: pandas gives them for columns that allow gaps.
    sound = array.dtype.kind != "O" and (low <= array) & (array <= high)
    for index in np.argwhere(~np.broadcast_to(sound, array.shape)):
        entry, given = name + "".join(f"[{n}]" for n in index), array[tuple(index)]
        usual = f"a number from {max(low, 0):g} to {high:g} in its place"
        if high <= 2:
            fraction(entry, given, usual, low, high)
        else:
            number(entry, given, low, high, usual)
    return array.astype(float).reshape(len(array), -1)


def column(name: str, value: Any) -> Any:
    """A table of one column or one row, as that alone. Anything else is left as it is.

    Looping over a pandas table gives the labels of its columns, and not its values.
    """
    if getattr(value, "ndim", 1) != 2 or not is_sequence(value):
        return value
    if 1 not in value.shape:
        remedy = "one of its columns" if all(value.shape) else "filling it in"
        raise refusal(name, value, "one row or one column", remedy)
    if hasattr(value, "iloc"):
        return value.iloc[:, 0] if value.shape[1] == 1 else value.iloc[0]
    return np.ravel(value)


def one_or_list(name: str, value: Any) -> Any:
    """For an argument that takes either. Dicts and sets have no order to go by."""
    if remedy := _as_a_list(value):
        raise refusal(name, value, "a single number or a list", remedy)
    return column(name, value)


def labels(values: Any) -> list[Any]:
    """The index of a pandas column or table, in its order; empty for anything else."""
    return list(values.index) if hasattr(values, "iloc") else []


def weekly_rates(
    name: str, value: Any, weeks: int, low: float, high: float
) -> NDArray[np.float64]:
    """One rate, or one for each week, as a new array."""
    if not is_sequence(value := one_or_list(name, value)):
        return np.full(weeks, fraction(name, value, 0.3, low, high))
    if len(value) != weeks:
        rule = f"one rate, or one for each of {weeks} weeks, and it has {len(value)}"
        raise refusal(name, value, rule, f"np.zeros({weeks}), with some weeks then set")
    return np.array(
        [fraction(f"{name}[{t}]", rate, 0.3, low, high) for t, rate in enumerate(value)]
    )


def fractions(name: str, values: Any, example: tuple[float, ...]) -> tuple[float, ...]:
    if not is_sequence(values := column(name, values)):
        rule = "a list or tuple of fractions"
        raise refusal(name, values, rule, _as_a_list(values) or example)
    return tuple(
        fraction(f"{name}[{index}]", value, example[min(index, len(example) - 1)])
        for index, value in enumerate(values)
    )


def fraction_or_fractions(
    name: str, value: Any, example: float
) -> float | tuple[float, ...]:
    if not is_sequence(value := one_or_list(name, value)):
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
        example = fitted if 1 < groups <= 6 else value[0]
        raise refusal(name, value, rule, example)
    return value


def store(frozen: object, **fields: object) -> None:
    """Replace a frozen dataclass's fields by their checked values."""
    for name, value in fields.items():
        object.__setattr__(frozen, name, value)


def store_numbers(
    frozen: object, why: str = "", /, **limits: tuple[float, float, object]
) -> None:
    """Check fields by name, each with its lowest and highest value and an example."""
    for name, (low, high, example) in limits.items():
        checked = number(name, getattr(frozen, name), low, high, example, why)
        store(frozen, **{name: checked})


def store_fractions(
    frozen: object, why: str = "", /, **limits: tuple[float, float, object]
) -> None:
    for name, (low, high, example) in limits.items():
        checked = fraction(name, getattr(frozen, name), example, low, high, why)
        store(frozen, **{name: checked})


def _plain(name: str, value: Any, example: object) -> float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = math.nan if np.ma.is_masked(value) else value[()]
    if isinstance(value, timedelta | np.timedelta64):  # numpy's counts as an integer
        raise refusal(
            name, value, "a plain number", _as_a_count(name, value) or example
        )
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
    if isinstance(value, str | bytes | bytearray | Mapping | Set):
        return False
    return isinstance(value, Sized) and getattr(value, "ndim", 1) > 0


def _as_a_list(value: object) -> str:
    """Advice for a collection that cannot be read as a list, or else nothing."""
    if isinstance(value, Iterator):
        return "putting it inside list(...)"
    if isinstance(value, Mapping | Set):
        return "a list of the values, in order"
    return ""


def _as_a_count(name: str, span: timedelta | np.timedelta64) -> str:
    """The span in the unit that the argument's name gives, if it has one."""
    unit = re.search(r"day|week", name)
    try:
        days = float(np.timedelta64(span) / np.timedelta64(1, "D"))
    except TypeError:  # months and years have no fixed length
        return ""
    if not (unit and days >= 1):
        return ""
    return f"{days / (7 if unit[0] == 'week' else 1):g}, for so many {unit[0]}s"


def _shown(value: Any) -> str:
    if is_sequence(value) and getattr(value, "ndim", 1) == 2:
        return "a table of {} by {}".format(*value.shape)
    if isinstance(value, Iterator):
        return "a generator"
    if isinstance(value, np.timedelta64 | np.datetime64):
        return str(value)
    listed = isinstance(value, np.generic | np.ndarray) or labels(value)
    return reprlib.repr(value.tolist() if listed else value)
