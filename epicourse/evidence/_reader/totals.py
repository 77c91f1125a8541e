"""Adding up the parts of a region, without counting a total and its parts twice."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import headers
from epicourse.evidence._reader.headers import Role


@dataclass(frozen=True)
class Part:
    name: str
    rows: list[int]  # of the series that are added up to make it
    deaths: NDArray[np.float64]


def without_double_counting(
    deaths: NDArray[np.float64], labels: pd.DataFrame
) -> tuple[list[int], list[str]]:
    """The rows of `deaths` to add up, and the names of the totals among them.

    `deaths` is cumulative, with a column a day. `labels` has a column for each key.
    """
    names, keys = labels.to_numpy(), list(labels)
    totals: list[str] = []

    def combine(rows: list[int], level: int) -> list[int]:
        if len(rows) == 1 or level == len(keys):
            return rows
        groups: dict[str, list[int]] = {}
        for row in rows:
            groups.setdefault(names[row, level], []).append(row)
        if len(groups) == 1:
            return combine(rows, level + 1)
        # A state's own row has no name at any lower level, however many there are.
        unnamed = [row for row in rows if not any(names[row, level:])]
        if len(unnamed) == 1 and len(groups[""]) > 1:
            own = deaths[unnamed[0]]
            if _misfit(own, deaths[rows].sum(axis=0) - own) < 0.2:
                totals.append("")
                return unnamed
        parts = []
        for name, members in groups.items():
            kept = combine(members, level + 1)
            parts.append(Part(name, kept, deaths[kept].sum(axis=0)))
        if total := _total_among(parts, headers.role(keys[level])):
            totals.append(total.name)
            return total.rows
        return [row for part in parts for row in part.rows]

    return combine(list(range(len(deaths))), 0), totals


def _total_among(parts: list[Part], role: Role) -> Part | None:
    named = [part for part in parts if headers.names_a_total(part.name)]
    largest = max(parts, key=lambda part: (part.deaths.sum(), not part.name))
    if named:
        return max(named, key=lambda part: part.deaths.sum())
    others = [p.deaths for p in parts if p is not largest and p.deaths.any()]
    if not others:
        return None
    own, rest = largest.deaths, np.sum(others, axis=0)
    if not largest.name and role is not Role.GROUP:
        # In Johns Hopkins' files the row without a province is the mainland instead.
        return largest if _misfit(own, rest) < 0.2 else None
    if own[-1] < 10:  # so few deaths match by chance
        return (
            largest
            if role is Role.GROUP and len(others) > 1 and not _misfit(own, rest)
            else None
        )
    if len(others) == 1:  # the same place listed twice, as a county and as a district
        return largest if role is Role.UNKNOWN and not _misfit(own, rest) else None
    day_by_day = _misfit(np.diff(own, prepend=0), np.diff(rest, prepend=0))
    return (
        largest
        if _misfit(own, rest) < 0.03 and day_by_day < (0.1 if len(others) < 5 else 0.5)
        else None
    )


def _misfit(own: NDArray[np.float64], rest: NDArray[np.float64]) -> float:
    return float(np.abs(own - rest).sum() / max(np.abs(own).sum(), 1e-9))


def population_of(people: NDArray[np.float64]) -> float | None:
    """The same figure on every part is the whole region's, repeated."""
    if np.isnan(people).any():
        return None
    total = float(people[0] if (people == people[0]).all() else people.sum())
    return total if total > 0 else None
