"""What the daily models with groups share: their sizes, and the labour they supply."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from epicourse.models import _validate as validate
from epicourse.models.result import Epidemic, Path

DAYS_IN_MONTH = 30


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class WorkersEpidemic(Epidemic):
    """Its paths of labour have whole months alone, and its summary has every day."""

    labour: Path
    total_labour: Path
    # Mean total labour in the days after the last whole month.
    _labour_left_over: float = 1.0

    @property
    def _days_left_over(self) -> int:
        return int(self.time[-1]) % DAYS_IN_MONTH

    def _lowest_labour(self) -> float:
        return float(self.total_labour.min(initial=self._labour_left_over))

    def _months_of_labour_lost(self) -> float:
        part = (1 - self._labour_left_over) * self._days_left_over / DAYS_IN_MONTH
        return float((1 - self.total_labour).sum()) + part

    def _caution(self) -> str:
        # `Economy` takes the last whole month's labour to last for ever.
        change = self._labour_left_over - np.append(1, self.total_labour)[-1]
        if not self._days_left_over or abs(change) < 0.001:
            return super()._caution()
        whole = len(self.total_labour) * DAYS_IN_MONTH
        return (
            f"{super()._caution()} The monthly paths stop at day {whole}, and so miss "
            "a change in labour that this summary counts. Try a multiple of "
            f"{DAYS_IN_MONTH} days."
        ).lstrip()


def check_sizes(sizes: Sequence[float], telework_shares: Sequence[float]) -> None:
    groups, added = len(sizes), math.fsum(sizes)
    if abs(added - 1) > 1e-9 or min(sizes) == 0:
        rule = f"positive shares that add up to 1 (these add up to {added:.10g})"
        example = "dividing each by their sum, and leaving out any empty group"
        raise validate.refusal("sizes", sizes, rule, example if added else (0.4, 0.6))
    if len(telework_shares) > groups:
        rule = f"one share for each working group, and sizes has only {groups}"
        example = f"telework_shares={telework_shares[:groups]}"
        raise validate.refusal("telework_shares", telework_shares, rule, example)


def idle(at_home: Path, telework_shares: Sequence[float]) -> Path:
    """By day and working group. Those who can work from home are sent there first."""
    beyond: Path = at_home[:, : len(telework_shares)] - np.array(telework_shares)
    return beyond.clip(0)


def total(labour: Path, sizes: Sequence[float]) -> Path:
    """The size-weighted mean of the working groups' columns."""
    workforce = np.array(sizes[: labour.shape[1]])
    mean: Path = 1 - (1 - labour) @ (workforce / workforce.sum())
    return mean


def left_over(daily_labour: Path, sizes: Sequence[float]) -> float:
    """Mean total labour in the days that `monthly` leaves out, or 1 if it has all."""
    rest = daily_labour[len(daily_labour) // DAYS_IN_MONTH * DAYS_IN_MONTH :]
    return float(total(rest, sizes).mean()) if len(rest) else 1.0


def monthly(daily: Path) -> Path:
    """The mean of each whole month."""
    months = len(daily) // DAYS_IN_MONTH
    whole = daily[: months * DAYS_IN_MONTH]
    means: Path = whole.reshape(months, DAYS_IN_MONTH, *daily.shape[1:]).mean(axis=1)
    return means
