"""Records sorted into series: one for each place, or each age and sex within it."""

from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import dates, headers, numbers
from epicourse.evidence._reader.headers import Role, Word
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
    values, guesses = numbers.parse(cells[COUNT].cat.categories)
    _check_for_rates(records, numbers.are_fractions(values), bool(guesses))
    if Word.START.is_in(records.dates_header) and rhythm > 1:
        starts = np.unique(days)
        ends = np.minimum([*starts[1:], starts[-1] + rhythm], starts + rhythm * 8 // 7)
        days = (ends - 1).astype(np.int32)[np.searchsorted(starts, days)]
        notes.append("Each period's count is dated at the period's last day.")
    roles = {n: headers.label_role(n, cells[n].cat.categories) for n in records.labels}
    if records.region_column in roles:
        roles[records.region_column] = Role.COUNTRY
    order = [*headers.LABELS, Role.UNKNOWN]  # the broadest first
    roles = dict(sorted(roles.items(), key=lambda item: order.index(item[1])))
    for name in roles:
        for slip, meant in _slips(cells[name], days).items():
            texts = [meant if t == slip else t for t in cells[name].cat.categories]
            cells[name] = renamed(cells[name].array, texts)
            notes.append(f"{quoted(slip)} is taken to be a slip for {quoted(meant)}.")
    keys, series = _keys(cells, roles, days)
    if Role.VERSION in map(roles.get, keys):
        # A source or an hour that changes over time must not cut the series up.
        versions_last = sorted(roles.items(), key=lambda item: item[1] is Role.VERSION)
        others, fewer = _keys(cells, dict(versions_last), days)
        if fewer.max() <= series.max() and (fewer != series).any():
            keys, series = others, fewer
    reports = pd.DataFrame({"series": series, "day": days})
    reports["deaths"] = values[cells[COUNT].cat.codes]
    last = reports.series.drop_duplicates(keep="last").sort_values().index
    labels = cells.loc[last, list(roles)].astype(object).reset_index(drop=True)
    people = pd.Series(np.nan, labels.index)
    if PEOPLE in cells:
        people = pd.Series(numbers.values(cells[PEOPLE].array)).groupby(series).last()
    return Panel(records, reports, labels, people, roles, keys, rhythm, notes + guesses)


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


def _check_for_rates(records: Records, fractions: bool, marked: bool) -> None:
    """People come whole, so fractions need a header that vouches for them."""
    header, titled = records.counts_header, any(map(Word.RATE.is_in, records.titles))
    is_plain = Role.DEATHS.is_in(header) and not headers.subject(header)
    vouches = (is_plain or Word.ESTIMATE.is_in(header)) and not titled
    # Under a title that speaks of rates, 1.234 is not taken for thousands.
    if (fractions and not vouches) or (marked and titled and not is_plain):
        raise DataError(
            "The numbers are not whole, so they seem to be a rate and not a count. If "
            "they are estimates of the count, head them “estimated deaths”."
        )


def _slips(names: pd.Series, days: NDArray[np.int32]) -> dict[str, str]:
    """Rare names that come just where a very like one is missing, and that one."""
    uses, slips = names.value_counts(), {}
    worded = uses[uses.index.str.fullmatch(r"\D{4,}")]  # zone 1 is no slip for zone 2
    for rare, n in uses.tail(20 if len(uses) < 5000 else 0).items():
        common = worded.index[worded >= 4 * n]
        within = [name for name in common if name in rare]
        for meant in (within or get_close_matches(rare, common, cutoff=0.7))[:3]:
            daily = np.trim_zeros(names.isin([rare, meant]).groupby(days).sum())
            if daily.nunique() == 1:
                slips[rare] = meant
    return {rare: meant for rare, meant in slips.items() if meant not in slips}


def _keys(
    cells: pd.DataFrame, roles: dict[str, Role], days: NDArray[np.int32]
) -> tuple[list[str], NDArray[np.int32]]:
    def repeats(series: NDArray[np.int64]) -> NDArray[np.int64]:
        """The series of each record whose day is already taken."""
        pairs = series * (span := int(days.max() + 1)) + days
        pairs.sort()
        return np.asarray(pairs[1:][pairs[1:] == pairs[:-1]] // span)

    keys: list[str] = []
    series = np.zeros(len(days), dtype=np.int64)
    left = len(repeats(series))
    for name in roles:
        codes, size = cells[name].array.codes, cells[name].nunique()
        always = roles[name] in (*headers.PLACES, Role.LEVEL)
        numbers_the_rows = size > max(len(days) / 2, 3)
        if size == 1 or not (always or (left and not numbers_the_rows)):
            continue
        if roles[name] is Role.VERSION:  # matters only where two give the same day
            codes = np.where(np.isin(series, repeats(series)), codes, 0)
        finer = pd.factorize(series * (int(codes.max()) + 1) + codes)[0]
        then = len(repeats(finer))
        # A remark such as "revised" on one repeated row must not start a series.
        few = left - then <= max(len(days) // 100, len(days) > 8)
        if always or (then < left and not (few and roles[name] is Role.UNKNOWN)):
            keys, series, left = [*keys, name], finer, then
    for name in (name for name in roles if roles[name] is Role.CODE and not left):
        # A place that is renamed but keeps its code must not be counted twice.
        by_code, codes = pd.factorize(cells[name])
        fewer = (series.max() + 1) / 2 <= len(codes) <= series.max()
        if fewer and "" not in codes and not repeats(by_code).size:
            series = by_code
    return keys, series.astype(np.int32)
