"""From a region's records to its cumulative deaths on every day."""

from datetime import date
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import accumulation, numbers, parts
from epicourse.evidence._reader.choices import REPEATS, SUM, Ambiguous, Choices
from epicourse.evidence._reader.dates import written
from epicourse.evidence._reader.headers import Word
from epicourse.evidence._reader.layout import COUNT, DATE, ROW
from epicourse.evidence._reader.messages import counted, listed, quoted
from epicourse.evidence._reader.panel import Panel
from epicourse.models.errors import DataError

_LONGEST_GAP = 3 * 365
_MOST_VALUES = 8_000_000
_SLOT = ["series", "day"]


def cumulative_deaths(
    panel: Panel, chosen: pd.Index, choices: Choices
) -> tuple[pd.Series, float | None, list[str]]:
    """The deaths of the `chosen` series together, their population, and notes."""
    reports, cumulative = _reports(panel, chosen), choices.cumulative
    is_a_window = Word.WINDOW.is_in(header := panel.records.counts_header)
    if is_a_window and reports.day[reports.deaths > 0].diff().eq(1).mean() > 0.5:
        cause = f"{quoted(header)} is given daily, so it counts each death many times."
        raise DataError(f"{cause} Use a column or a file of daily or total deaths.")
    if cumulative is None:
        cumulative = accumulation.is_cumulative(panel, reports)
    kind = "running totals" if cumulative else "new deaths, and are added up over time"
    reports, notes = _one_a_day(panel, reports, cumulative, choices.repeats)
    if cumulative:
        reports = _with_new_names(_regrouped(reports))
    paths = _paths(reports, cumulative, panel.rhythm)
    kept, totals = parts.without_totals(paths, panel, list(choices.rows or {}))
    days = np.sort(reports.day[reports.series.isin(kept)].unique())
    deaths = paths.loc[kept, days[0] : days[-1]].sum()
    notes += _about_parts(panel.labels.loc[kept, panel.keys], totals)
    if cumulative:
        notes += _about_early_ends(panel, reports.groupby("series").day.max()[kept])
    notes += _about_gaps(days, cumulative, panel.rhythm) + _about_corrections(deaths)
    start = date.fromordinal(days[0]).isoformat()
    deaths.index = pd.date_range(start, periods=len(deaths), name="date")
    people = _population(panel.population[kept])
    return deaths.rename("deaths"), people, [f"The counts are {kind}.", *notes]


def _reports(panel: Panel, chosen: pd.Index) -> pd.DataFrame:
    """Those that have a count, sorted by series and day, and indexed by record."""
    reports = panel.of(chosen)
    gaps = panel.records.cells.loc[reports.index[reports.deaths.isna()], [COUNT, ROW]]
    for text, row in gaps.drop_duplicates(COUNT).to_numpy():
        if not numbers.is_missing(text):
            raise DataError(
                f"{quoted(text)} in row {row} is not a number of deaths. Correct it, "
                "or leave the cell empty."
            )
    if len(gaps) == len(reports):
        raise DataError("Every cell of deaths is empty here. Use a file that has some.")
    order = np.lexsort((reports.day, reports.series))
    return reports.take(order[reports.deaths.notna().to_numpy()[order]])


def _one_a_day(
    panel: Panel, reports: pd.DataFrame, cumulative: bool, repeats: str | None
) -> tuple[pd.DataFrame, list[str]]:
    repeated = int(np.sum((np.diff(reports.series) == 0) & (np.diff(reports.day) == 0)))
    if not repeated:
        return reports, []
    rows, slots = counted(repeated, "row"), reports.groupby(_SLOT, as_index=False)
    distinct, counts = reports.drop_duplicates(), panel.reports.deaths.dropna()
    clashes = distinct[distinct.duplicated(_SLOT, keep=False)]
    is_a_list_of_cases = counts.eq(1).all() or (
        counts.le(1).mean() > 0.75 and slots.size()["size"].max() > 2
    )
    if not cumulative and repeats is None and is_a_list_of_cases:
        repeats = SUM
    if clashes.empty and (cumulative or repeats is None):
        return distinct, [f"Left out as repeats: {rows}."]
    if cumulative:
        clashes = clashes.assign(stamp=panel.records.cells[DATE])
        clashes = clashes[clashes.duplicated(["series", "stamp"], keep=False)]
        note = "Of several totals at different times of one day, the highest is used."
        if clashes.empty:
            return slots.max(), [note]
    elif repeats or not reports[reports.deaths != 0].duplicated(_SLOT).any():
        note = f"Where a date is repeated ({rows}), the {repeats or SUM} is used."
        return slots.agg(repeats or SUM), [note]
    one, other = panel.records.cells.loc[clashes.index[:2], ROW]
    cause = (
        f"Rows {one} and {other} give different {'totals' if cumulative else 'counts'} "
        f"for {written(clashes.day.iloc[0])}, and no label tells them apart."
    )
    if cumulative:
        raise DataError(f"{cause} Delete one, or name each in a “region” column.")
    raise Ambiguous(cause, "repeats", REPEATS)


def _regrouped(reports: pd.DataFrame) -> pd.DataFrame:
    """Parts that are split or merged hand their totals on to the new parts."""
    days, starts = np.unique(reports.day), reports.drop_duplicates("series")
    ends, nil = reports.drop_duplicates("series", keep="last"), []
    for day, old in ends[ends.day < days[-1]].groupby("day"):
        new = starts[starts.day == (after := days[days > day][0])]
        total = old.deaths.sum()
        renamed = len(old) == len(new) or total == old.deaths.max() <= new.deaths.max()
        if not renamed and 10 <= total <= new.deaths.sum() <= 1.5 * total:
            nil += [old.assign(day=later, deaths=0) for later in {after, days[-1]}]
            nil.append(new.assign(day=day, deaths=0))
    return pd.concat([reports, *nil]).sort_values(_SLOT) if nil else reports


def _with_new_names(reports: pd.DataFrame) -> pd.DataFrame:
    """A running total that stops, and goes on under another name, is one series."""
    ends = reports.drop_duplicates("series", keep="last")
    ends = ends[(ends.day < reports.day.max()) & (ends.deaths >= 10)]
    for old, day, total in ends.head(50).itertuples(index=False):
        own = reports.day[reports.series == old]
        # More than a stray row or two can go on only under a name that is new.
        taken = reports.day.isin(own) if len(own) <= 2 else reports.day <= day
        after = reports[reports.day == reports.day[reports.day > day].min()]
        after = after[~after.series.isin(reports.series[taken])]
        if len(heirs := after.series[after.deaths.between(total, 1.5 * total)]) == 1:
            reports = reports.replace({"series": {old: heirs.iloc[0]}})
            reports = reports.sort_values(_SLOT)
    return reports


def _paths(reports: pd.DataFrame, cumulative: bool, rhythm: int) -> pd.DataFrame:
    """A row for each series, with its total on every day."""
    days, members = np.unique(reports.day), np.unique(reports.series)
    for at in np.flatnonzero(np.diff(days) > _LONGEST_GAP):
        raise DataError(
            f"The dates jump from {written(days[at])} to {written(days[at + 1])}. "
            "Correct the year if it is a slip, or else keep only one of the periods."
        )
    calendar = np.arange(days[0], days[-1] + 1)
    if len(members) * len(calendar) > _MOST_VALUES:
        raise DataError(f"{len(members):,} parts are too many. Name a smaller region.")
    paths = np.empty((len(members), len(calendar)))
    ends = np.searchsorted(reports.series, members, side="right")
    for row, (start, end) in enumerate(pairwise([0, *ends])):
        own = reports.iloc[start:end]
        days, counts = own.day.to_numpy(), own.deaths.to_numpy()
        if not cumulative:
            # New deaths are spread over the period that ends at their report.
            gap = np.flatnonzero(np.diff(days, prepend=0) > rhythm + rhythm // 7)
            days = np.insert(days, gap, days[gap] - rhythm)
            counts = np.cumsum(np.insert(counts, gap, 0))
        paths[row] = np.interp(calendar, days, counts, left=0)
    return pd.DataFrame(paths, members, calendar, copy=False)


def _population(people: pd.Series) -> float | None:
    """The same figure on every part is the whole region's, repeated."""
    total = float(people.iloc[0] if people.nunique() == 1 else people.sum())
    return total if total > 0 and people.notna().all() else None


def _about_parts(labels: pd.DataFrame, totals: list[str]) -> list[str]:
    notes = []
    if len(labels) > 1:
        varying = [key for key in labels if labels[key].nunique() > 1]
        notes.append(f"{len(labels):,} series are added up, by {listed(varying)}.")
    if names := dict.fromkeys(name or "(no name)" for name in totals):
        notes.append(
            f"Rows marked {listed(names, 'or', most=3)} hold the total of others, "
            "which are not counted again."
        )
    return notes


def _about_early_ends(panel: Panel, ends: pd.Series) -> list[str]:
    stopped = panel.labels.loc[ends.index[ends < ends.max()], panel.keys].to_numpy()
    names = listed((", ".join(filter(None, row)) for row in stopped), most=3)
    note = f"Reports end early for {names}, whose last total is kept."
    return [note] if names else []


def _about_gaps(days: NDArray[np.int32], cumulative: bool, rhythm: int) -> list[str]:
    if not (gaps := np.diff(days) - 1).any():
        return []
    if rhythm > 1:
        return [f"Reports come every {rhythm} days, and are spread evenly over them."]
    missing = f"{counted(int(gaps.sum()), 'day')}, at most {gaps.max():,} in a row"
    filling = "The total rises evenly" if cumulative else "They count as no deaths"
    return [f"Missing: {missing}. {filling}."]


def _about_corrections(deaths: pd.Series) -> list[str]:
    if (falls := deaths.diff().loc[lambda step: step < -1e-6]).empty:
        return []
    days = counted(len(falls), "day")
    worst = f"{written(falls.idxmin())} (by {-falls.min():,.0f})"
    return [f"The total falls on {days}, most on {worst}. These corrections are kept."]
