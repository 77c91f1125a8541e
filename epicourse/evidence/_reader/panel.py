"""Records sorted into series: one for each place, or each age and sex within it."""

from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import dates, headers, numbers
from epicourse.evidence._reader.headers import Role
from epicourse.evidence._reader.layout import COUNT, DATE, PEOPLE, ROW, Records
from epicourse.evidence._reader.messages import counted, quoted
from epicourse.evidence._reader.table import renamed
from epicourse.models.errors import DataError


@dataclass(frozen=True)
class Panel:
    records: Records
    reports: pd.DataFrame  # the series, day and deaths of each record
    labels: pd.DataFrame  # this and `population` have a row for each series
    population: pd.Series
    roles: dict[str, Role]
    keys: list[str]  # the labels that tell series apart, the broadest first
    rhythm: int
    notes: list[str]

    def of(self, series: pd.Index) -> pd.DataFrame:
        return self.reports[self.reports.series.isin(series)]


def build(records: Records, dayfirst: bool | None) -> Panel:
    written = records.cells[DATE].array
    days, notes = dates.parse(written.categories, records.dates_header, dayfirst)
    days, notes = days[written.codes], records.notes + notes
    if (undated := days == dates.NO_DAY).all():
        raise DataError("No row has a date. Write the dates like 2020-03-25.")
    if undated.any():
        notes += _skipped(records, records.cells[undated])
        records.keep(~undated)
        days = days[~undated]
    cells, rhythm = records.cells, _spacing(days)
    parsed = numbers.parse(cells[COUNT].cat.categories)
    _check_for_rates(records, parsed)
    if headers.says("start", records.dates_header) and rhythm > 1:
        starts = np.unique(days)
        ends = np.minimum([*starts[1:], starts[-1] + rhythm], starts + rhythm * 8 // 7)
        days = (ends - 1).astype(np.int32)[np.searchsorted(starts, days)]
        notes.append("Each period's count is dated at the period's last day.")
    roles = {n: headers.label_role(n, cells[n].cat.categories) for n in records.labels}
    if records.region_column in roles:
        roles[records.region_column] = Role.COUNTRY
    for name in roles:
        for slip, meant in _slips(cells[name], days).items():
            texts = [meant if t == slip else t for t in cells[name].cat.categories]
            cells[name] = renamed(cells[name].array, texts)
            notes.append(f"{quoted(slip)} is taken to be a slip for {quoted(meant)}.")
    keys, series = _keys(cells, roles, days)
    deaths = parsed.values[cells[COUNT].cat.codes]
    reports = pd.DataFrame(
        {"series": series, "day": days, "deaths": deaths}, copy=False
    )
    last = reports.series.drop_duplicates(keep="last").sort_values().index
    labels = cells.loc[last, list(roles)].astype(object).reset_index(drop=True)
    people = pd.Series(np.nan, labels.index)
    if PEOPLE in cells:
        people = pd.Series(numbers.values(cells[PEOPLE].array)).groupby(series).last()
    notes += parsed.notes
    return Panel(records, reports, labels, people, roles, keys, rhythm, notes)


def _spacing(days: NDArray[np.int32]) -> int:
    """The usual number of days between reports, or 1 if they follow no rhythm."""
    steps = np.diff(np.sort(pd.unique(days)))
    usual = int(np.median(steps)) if steps.size else 1
    regular = np.count_nonzero(np.abs(steps - usual) <= usual / 7)
    return usual if regular > 0.75 * steps.size and (regular > 1 or usual == 7) else 1


def _skipped(records: Records, undated: pd.DataFrame) -> list[str]:
    """Totals and footnotes are left out, but a mistyped date must be put right."""
    lost = undated[~np.isnan(numbers.values(undated[COUNT].array))]
    for text, row in lost.drop_duplicates(DATE)[[DATE, ROW]].to_numpy():
        if dates.resembles_a_date(text):
            where = f"row {row}" if records.dates_header else "the header"
            raise DataError(
                f"{quoted(text)} in {where} is not a date. Correct it, or delete it."
            )
    rows = counted(lost[ROW].nunique(), "row")
    note = f"Left out for want of a date: {rows}, from row {lost[ROW].min()}."
    return [] if lost.empty else [note]


def _check_for_rates(records: Records, parsed: numbers.Numbers) -> None:
    """People come whole, so fractions need a header that vouches for them."""
    header, is_titled = records.counts_header, headers.says("rate", records.titles)
    is_headed = headers.role(header) is Role.DEATHS
    vouches = (is_headed and not headers.subject(header)) or headers.says(
        "estimate", header
    )
    fractions = numbers.are_fractions(parsed.values) and (is_titled or not vouches)
    if fractions or (is_titled and parsed.notes and not is_headed):
        raise DataError(
            "The numbers are not whole, so they seem to be a rate and not a count. If "
            "they are estimates of the count, head them “estimated deaths”."
        )


def _slips(names: pd.Series, days: NDArray[np.int32]) -> dict[str, str]:
    """Rare names that come just where a very like one is missing, and that one."""
    uses, slips = names.value_counts(), {}
    uses = uses[
        [len(name) > 3 and not any(map(str.isdigit, name)) for name in uses.index]
    ]
    for rare, n in uses[4 * uses <= uses.max()].tail(20 * (len(uses) < 5000)).items():
        for meant in get_close_matches(rare, uses.index[uses >= 4 * n], 1, 0.7):
            daily = pd.Series(days[names.isin([rare, meant])]).value_counts()
            span = [
                d
                for d in pd.unique(days)
                if daily.index.min() <= d <= daily.index.max()
            ]
            if daily.nunique() == 1 and len(daily) == len(span):
                slips[rare] = meant
    return {rare: meant for rare, meant in slips.items() if meant not in slips}


def _keys(
    cells: pd.DataFrame, roles: dict[str, Role], days: NDArray[np.int32]
) -> tuple[list[str], NDArray[np.int32]]:
    def repeats(series: NDArray[np.int32]) -> int:
        pairs = series * np.int64(days.max() + 1) + days
        pairs.sort()
        return int(np.count_nonzero(pairs[1:] == pairs[:-1]))

    keys: list[str] = []
    series = np.zeros(len(days), dtype=np.int32)
    left = repeats(series)
    for name in sorted(roles, key=lambda name: roles[name].value):
        codes, size = cells[name].array.codes, cells[name].nunique()
        always = roles[name] in (*headers.PLACES, Role.LEVEL)
        numbers_the_rows = size > max(0.9 * len(days), 3)
        if size == 1 or not (always or (left and not numbers_the_rows)):
            continue
        finer = pd.factorize(series * np.int64(codes.max() + 1) + codes)[0].astype(
            np.int32
        )
        then = repeats(finer)
        # A remark such as "revised" on one repeated row must not start a series.
        few = left - then <= max(len(days) // 100, len(days) > 8)
        if always or (then < left and not (few and roles[name] is Role.UNKNOWN)):
            keys, series, left = [*keys, name], finer, then
    for name in (name for name in roles if roles[name] is Role.CODE and not left):
        # A place that is renamed but keeps its code must not be counted twice.
        by_code, codes = pd.factorize(cells[name])
        fewer = (series.max() + 1) / 2 <= len(codes) <= series.max()
        if fewer and "" not in codes and not repeats(by_code):
            series = by_code.astype(np.int32)
    return keys, series
