"""From a region's records to its cumulative deaths on every day."""

from datetime import date

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import totals
from epicourse.evidence._reader.dates import written
from epicourse.evidence._reader.messages import counted, listed, quoted
from epicourse.evidence._reader.panel import Panel, spacing
from epicourse.models.errors import DataError

_LONGEST_GAP = 3 * 365
_MOST_VALUES = 20_000_000


def cumulative_deaths(
    panel: Panel, chosen: NDArray[np.intp], cumulative: bool
) -> tuple[pd.Series, float | None, list[str]]:
    """The deaths of the `chosen` series together, their population, and notes."""
    reports, notes = _one_a_day(panel, _reports(panel, chosen), cumulative)
    first, last = int(reports.day.min()), int(reports.day.max())
    members = np.unique(reports.series)
    _check_span(np.unique(reports.day), len(members))
    rhythm = spacing(panel.days)
    calendar = np.arange(first, last + 1)
    paths = np.empty((len(members), len(calendar)))
    day, count = reports.day.to_numpy(), reports.deaths.to_numpy()
    ends = np.searchsorted(reports.series, members, side="right")
    for row, own in enumerate(map(slice, [0, *ends], ends)):
        paths[row] = _path(day[own], count[own], calendar, cumulative, rhythm)
    labels = panel.labels.loc[members, panel.keys]
    kept, used_totals = totals.without_double_counting(paths, labels)
    days = np.unique(reports.day[reports.series.isin(members[kept])])
    deaths = paths[kept].sum(axis=0)[days[0] - first : days[-1] - first + 1]
    index = pd.date_range(
        date.fromordinal(days[0]).isoformat(), periods=len(deaths), name="date"
    )
    notes += _about_parts(labels.iloc[kept], used_totals)
    if cumulative:
        notes += _about_early_ends(labels.iloc[kept], day[ends - 1][kept])
    notes += _about_gaps(days, cumulative, rhythm)
    notes += _about_corrections(deaths, int(days[0]))
    population = totals.population_of(panel.population[members[kept]])
    return pd.Series(deaths, index, name="deaths"), population, notes


def _reports(panel: Panel, chosen: NDArray[np.intp]) -> pd.DataFrame:
    """Sorted by series and day, and indexed by record."""
    rows = np.flatnonzero(np.isin(panel.series, chosen))
    for at in rows[panel.unreadable[rows]][:1]:
        raise DataError(
            f"{quoted(panel.records.counts[at])} in row "
            f"{panel.records.row_numbers[at]} is not a number of deaths. Correct it, "
            "or leave the cell empty."
        )
    rows = rows[~np.isnan(panel.counts[rows])]
    if not rows.size:
        raise DataError(
            "Every cell of deaths is empty here. Choose another region or column."
        )
    rows = rows[np.lexsort((panel.days[rows], panel.series[rows]))]
    return pd.DataFrame(
        {
            "series": panel.series[rows],
            "day": panel.days[rows],
            "deaths": panel.counts[rows],
        },
        index=rows,
        copy=False,
    )


def _one_a_day(
    panel: Panel, reports: pd.DataFrame, cumulative: bool
) -> tuple[pd.DataFrame, list[str]]:
    slot = ["series", "day"]
    repeated = (np.diff(reports.series) == 0) & (np.diff(reports.day) == 0)
    if not repeated.any():
        return reports, []
    rows = counted(int(repeated.sum()), "row")
    distinct = reports.drop_duplicates()
    clashes = distinct.duplicated(slot, keep=False)
    one_row_a_death = not cumulative and reports.deaths.max() <= 1
    if not clashes.any() and not one_row_a_death:
        return distinct, [f"Left out as repeats: {rows}."]
    if not cumulative:
        note = f"Added to an earlier row of the same date: {rows}."
        return reports.groupby(slot, as_index=False).sum(), [note]
    stamps = panel.records.dates.codes[distinct.index]
    same_moment = distinct.assign(stamp=stamps).duplicated(
        ["series", "stamp"], keep=False
    )
    if not same_moment.any():
        note = "Of several totals at different times of one day, the highest is used."
        return distinct.groupby(slot, as_index=False).max(), [note]
    clash = distinct[same_moment]
    one, other = panel.records.row_numbers[clash.index[:2]]
    raise DataError(
        f"Rows {one} and {other} give different totals for "
        f"{written(clash.day.iloc[0])}. Delete one or, if they are different places, "
        "name the column that says so with region_column=."
    )


def _check_span(days: NDArray[np.int32], series: int) -> None:
    gaps = np.diff(days)
    if gaps.size and gaps.max() > _LONGEST_GAP:
        at = int(gaps.argmax())
        raise DataError(
            f"The dates jump from {written(days[at])} to {written(days[at + 1])}. "
            "Correct the year if it is a slip, or else keep only one of the periods."
        )
    if series * int(days[-1] - days[0]) > _MOST_VALUES:
        raise DataError(
            f"There are {series:,} series to add up, which is too many. Choose a "
            "smaller region."
        )


def _path(
    days: NDArray[np.int32],
    counts: NDArray[np.float64],
    calendar: NDArray[np.int64],
    cumulative: bool,
    rhythm: int,
) -> NDArray[np.float64]:
    if cumulative:
        return np.interp(calendar, days, counts, left=0)
    # New deaths are spread over the period that ends at their report, and no further.
    so_far = np.cumsum(counts)
    before = np.concatenate([[days[0] - 2 * rhythm], days[:-1]])
    after_a_gap = days - before > rhythm + rhythm // 7
    knots = np.concatenate([days, days[after_a_gap] - rhythm])
    values = np.concatenate([so_far, (so_far - counts)[after_a_gap]])
    order = np.argsort(knots)
    return np.asarray(np.interp(calendar, knots[order], values[order]))


def _about_parts(labels: pd.DataFrame, used_totals: list[str]) -> list[str]:
    notes = []
    if len(labels) > 1:
        varying = [key for key in labels if labels[key].nunique() > 1]
        notes.append(f"{len(labels):,} series are added up, by {listed(varying)}.")
    if used_totals:
        names = dict.fromkeys(name or "(no name)" for name in used_totals)
        notes.append(
            f"Rows marked {listed(names, 'or', most=3)} hold the total of others, "
            "which are not counted again."
        )
    return notes


def _about_early_ends(labels: pd.DataFrame, last_days: NDArray[np.int32]) -> list[str]:
    """A misspelt name looks like a place that stops reporting, so say which do."""
    stopped = labels[last_days < last_days.max()]
    if stopped.empty:
        return []
    names = [", ".join(filter(None, row)) for row in stopped.to_numpy()]
    return [f"Reports end early for {listed(names, most=3)}, whose last total is kept."]


def _about_gaps(days: NDArray[np.int32], cumulative: bool, rhythm: int) -> list[str]:
    gaps = np.diff(days) - 1
    if not gaps.any():
        return []
    if rhythm > 1:
        return [f"Reports come every {rhythm} days, and are spread evenly over them."]
    filling = (
        "The total rises evenly across them."
        if cumulative
        else "They count as no deaths."
    )
    return [
        f"Missing: {counted(int(gaps.sum()), 'day')}, at most {gaps.max():,} in a "
        f"row. {filling}"
    ]


def _about_corrections(deaths: NDArray[np.float64], first: int) -> list[str]:
    steps = np.diff(deaths)
    if not (falls := int(np.sum(steps < -1e-6))):
        return []
    worst = int(steps.argmin())
    day = written(first + worst + 1)
    return [
        f"The total falls on {counted(falls, 'day')}, most on {day} "
        f"(by {-steps[worst]:,.0f}). These corrections are kept."
    ]
