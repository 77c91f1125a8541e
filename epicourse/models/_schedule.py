"""Read a lockdown the way a solver needs it: who is at home, and when."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from epicourse.models import _validate as validate
from epicourse.models.policy import Lockdown


def given(lockdown: object) -> Lockdown:
    """The lockdown passed to `solve`. None is one that never keeps anyone at home."""
    if lockdown is None:
        return Lockdown(0.0)
    if not isinstance(lockdown, Lockdown):
        example = "Lockdown(share=0.3, start_day=30, end_day=90)"
        raise validate.refusal("lockdown", lockdown, "a Lockdown or None", example)
    return lockdown


def in_force(lockdown: Lockdown, days: ArrayLike) -> NDArray[np.bool_]:
    days = np.asarray(days)
    end_day = np.inf if lockdown.end_day is None else lockdown.end_day
    return (lockdown.start_day <= days) & (days < end_day)


def at_home(lockdown: Lockdown, days: ArrayLike, groups: int) -> NDArray[np.float64]:
    """The share at home, with a row for each day and a column for each group."""
    shares = validate.per_group("the lockdown's share", lockdown.share, groups)
    return np.outer(in_force(lockdown, days), shares)


def at_home_weekly(lockdown: Lockdown, weeks: int) -> NDArray[np.float64]:
    """For one group. A week counts if its middle day does, which rounds both dates."""
    return at_home(lockdown, 7 * np.arange(weeks) + 3, groups=1)[:, 0]


def for_weeks(share: float, start: int, length: int) -> Lockdown:
    return Lockdown(share, 7 * start, 7 * (start + length))
