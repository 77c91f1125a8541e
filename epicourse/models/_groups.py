"""What the daily models with groups share: their sizes, and the labour they supply."""

import math
from collections.abc import Sequence

import numpy as np

from epicourse.models import _validate as validate
from epicourse.models.result import Path

DAYS_IN_MONTH = 30


def check_sizes(sizes: Sequence[float], telework_shares: Sequence[float]) -> None:
    groups, total = len(sizes), math.fsum(sizes)
    if abs(total - 1) > 1e-9 or min(sizes) == 0:
        rule = f"positive shares that add up to 1 (these add up to {total:.10g})"
        example = "dividing each by their sum, and leaving out any empty group"
        raise validate.refusal("sizes", sizes, rule, example)
    if len(telework_shares) > groups:
        rule = f"one share for each working group, and sizes has only {groups}"
        example = f"telework_shares={telework_shares[:groups]}"
        raise validate.refusal("telework_shares", telework_shares, rule, example)


def idle(at_home: Path, telework_shares: Sequence[float]) -> Path:
    """By day and working group. Those who can work from home are sent there first."""
    beyond: Path = at_home[:, : len(telework_shares)] - np.array(telework_shares)
    return beyond.clip(0)


def monthly(daily: Path) -> Path:
    """The mean of each whole month."""
    months = len(daily) // DAYS_IN_MONTH
    whole = daily[: months * DAYS_IN_MONTH]
    means: Path = whole.reshape(months, DAYS_IN_MONTH, *daily.shape[1:]).mean(axis=1)
    return means
