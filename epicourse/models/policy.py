"""Policies: what a government does, kept apart from the disease it does it to."""

from collections.abc import Sequence
from dataclasses import dataclass

from epicourse.models import _validate as validate


@dataclass(frozen=True)
class Lockdown:
    """Keep a share of people at home, whatever their health, for a stretch of days.

    Attributes:
        share: The fraction at home: one number for everyone, or one for each group.
        start_day: The first day at home.
        end_day: The first free day. None means that the lockdown never ends.
        effectiveness: The fraction of their meetings that people at home give up.

    A group keeps 1 − effectiveness × share of its exposure. A meeting needs both
    sides, so a lockdown of everyone multiplies transmission by the square of that.

    >>> Lockdown(share=[0.15, 0.40, 0.30], end_day=240)
    Lockdown(share=(0.15, 0.4, 0.3), start_day=0, end_day=240, effectiveness=1.0)
    """

    share: float | Sequence[float]
    start_day: int = 0
    end_day: int | None = None
    effectiveness: float = 1.0

    def __post_init__(self) -> None:
        validate.store(
            self,
            share=validate.fraction_or_fractions("share", self.share, 0.3),
            start_day=validate.whole_days("start_day", self.start_day, 30),
            effectiveness=validate.fraction("effectiveness", self.effectiveness, 0.8),
        )
        if self.end_day is None:
            return
        example = min(self.start_day + 60, validate.LONGEST_HORIZON)
        end_day = validate.whole_days("end_day", self.end_day, example)
        if end_day < self.start_day:
            rule = (
                f"on or after start_day ({self.start_day}): "
                "it is the first free day, not a length"
            )
            example = min(self.start_day + end_day, validate.LONGEST_HORIZON)
            raise validate.refusal("end_day", end_day, rule, example)
        validate.store(self, end_day=end_day)


@dataclass(frozen=True)
class Vaccination:
    """From `start_day`, make a share of those still susceptible immune each day."""

    start_day: int
    daily_rate: float

    def __post_init__(self) -> None:
        validate.store(
            self,
            start_day=validate.whole_days("start_day", self.start_day, 270),
            daily_rate=validate.fraction("daily_rate", self.daily_rate, "0.1 / 30"),
        )
