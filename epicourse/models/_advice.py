"""What to try when a call has no solution, found by trying it.

A solver says only what went wrong. Each caller then names the levers that its own user
can move, and the outermost caller's advice is the one that is shown.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any

from epicourse.models.errors import NoSolution

Attempt = Callable[..., object]

_TWO_FIGURES = [float(f"{n}e{power}") for power in range(-8, 2) for n in range(10, 100)]


@dataclass(frozen=True)
class Lever:
    """One thing that the user can change.

    Attributes:
        name: The keyword by which an attempt takes it.
        values: From the least change to the greatest.
        words: A template for one value. By default it reads `name=value`.
        setting: Turns a value into what the attempt is given.
    """

    name: str
    values: Sequence[Any]
    words: str = ""
    setting: Callable[[Any], object] = lambda value: value

    def said(self, value: Any) -> str:
        return self.words.format(value) if self.words else f"{self.name}={value!r}"


def steps(now: float, safe: float, step: float | None = None) -> list[float]:
    """Round numbers after `now`, as far as `safe`: multiples, or of two figures."""
    low, high = sorted((now, safe))
    numbers = _TWO_FIGURES
    if step:
        multiples = range(math.ceil(low / step), math.ceil(high / step))
        numbers = [round(n * step, 10) for n in multiples]
    between = sorted((x for x in numbers if low < x < high), reverse=now > safe)
    return [] if now == safe else [*between, safe]


def toward(model: object, name: str, safe: float, step: float | None = None) -> Lever:
    return Lever(name, steps(getattr(model, name), safe, step))


def again(model: Any, method: str, **arguments: Any) -> Attempt:
    """Repeats a call, with changes to its arguments or to the model's fields."""

    def attempt(**changes: Any) -> object:
        given = {name: changes.pop(name, value) for name, value in arguments.items()}
        return getattr(replace(model, **changes), method)(**given)

    return attempt


@contextmanager
def advised(attempt: Attempt, levers: Callable[[], Sequence[Lever]]) -> Iterator[None]:
    """Ends the message of any `NoSolution` from inside with advice."""
    try:
        yield
    except NoSolution as error:
        error._advise = cache(lambda: advice(attempt, levers()))
        raise


def advice(attempt: Attempt, levers: Sequence[Lever], most: int = 2) -> str:
    """Names up to `most` levers that are enough alone, or else several together."""
    solves = partial(_solves, attempt, {lever.name: lever for lever in levers})
    movable = [lever for lever in levers if lever.values]
    enough: list[str] = []
    for lever in movable:
        if len(enough) < most and solves({lever.name: lever.values[-1]}):
            enough.append(lever.said(_least(solves, lever, {})))
    if enough:
        return f"Try {', or '.join(enough)}."

    moved = {lever.name: lever.values[-1] for lever in movable}
    if len(moved) < 2 or not solves(moved):
        return "Try starting from the usual settings, and changing one at a time."
    for lever in reversed(movable):
        others = {name: value for name, value in moved.items() if name != lever.name}
        needed = not solves(others)
        moved = (
            others | {lever.name: _least(solves, lever, others)} if needed else others
        )
    together = (
        lever.said(moved[lever.name]) for lever in movable if lever.name in moved
    )
    return f"Try {' with '.join(together)}."


def _solves(
    attempt: Attempt, levers: Mapping[str, Lever], moved: Mapping[str, Any]
) -> bool:
    try:
        attempt(**{name: levers[name].setting(value) for name, value in moved.items()})
    except Exception:  # whatever stopped it, it is no remedy
        return False
    return True


def _least(
    solves: Callable[[dict[str, Any]], bool], lever: Lever, others: dict[str, Any]
) -> Any:
    """A value that was seen to work, given that the lever's last one does."""
    first = bisect_left(
        lever.values[:-1], True, key=lambda value: solves(others | {lever.name: value})
    )
    return lever.values[first]
