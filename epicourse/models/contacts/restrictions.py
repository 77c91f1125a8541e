"""Read the policies passed to `ContactSIRD.solve`, as a row for each day."""

from dataclasses import replace
from typing import Any

import numpy as np

from epicourse.models import _schedule as schedule
from epicourse.models import _validate as validate
from epicourse.models.policy import Lockdown, Vaccination
from epicourse.models.result import Path


def kept_away(
    place: str, policy: Any, days: int, groups: int, workers: int
) -> tuple[Path, float]:
    """The share of each group kept from a place, and how effective that is."""
    short = workers if place == "work" and workers > 1 else groups
    if policy is None:
        return np.zeros((days, groups)), 1
    if isinstance(policy, Lockdown):
        if isinstance(policy.share, tuple) and len(policy.share) == short:
            policy = replace(policy, share=policy.share + (0,) * (groups - short))
        return schedule.at_home(policy, np.arange(days), groups), policy.effectiveness
    example = "Lockdown(0.3, end_day=90), or an array with a row for each day"
    table = validate.table(place, policy, 0, 1, example)
    # A short list is far likelier to be shares by group than a path of a few days.
    listed = np.ndim(policy) == 1 or (validate.labels(policy) and table.shape[1] == 1)
    if listed and len(table) <= groups:
        rule, shares = "a Lockdown, or a path that is longer", table[:, 0].tolist()
        by_group = shares if len(shares) in (short, groups) else shares[0]
        raise validate.refusal(place, shares, rule, f"Lockdown({by_group})")
    if table.shape[1] not in (1, short, groups):
        rule = f"a row for each day, with one share or one for each of {groups} groups"
        raise validate.refusal(f"the shape of {place}", table.shape, rule, example)
    if table.shape[1] > 1:
        table = np.pad(table, ((0, 0), (0, groups - table.shape[1])))
    return np.broadcast_to(_lasting(table, days), (days, groups)), 1


def vaccinated(vaccination: Any, days: int) -> Path:
    if vaccination is None:
        return np.zeros(days)
    if not isinstance(vaccination, Vaccination):
        example = "Vaccination(start_day=270, daily_rate=0.1 / 30)"
        raise validate.refusal("vaccination", vaccination, "a Vaccination", example)
    return np.where(np.arange(days) < vaccination.start_day, 0, vaccination.daily_rate)


def imposed(reproduction: Any, days: int) -> Path:
    """NaN on the days when the reproduction number is left alone."""
    reproduction = validate.one_or_list("reproduction", reproduction)
    example = "1, or None to leave it alone"
    path = list(reproduction) if validate.is_sequence(reproduction) else [reproduction]
    numbers = [
        np.nan if r is None else validate.number("reproduction", r, 0, 50, example)
        for r in path or [None]
    ]
    return _lasting(np.array(numbers), days)


def _lasting(path: Path, days: int) -> Path:
    return path[np.minimum(np.arange(days), len(path) - 1)]
