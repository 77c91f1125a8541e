"""Records sorted into series: one for each place, or each age and sex within it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import dates, headers, numbers
from epicourse.evidence._reader.headers import Role
from epicourse.evidence._reader.layout import Records
from epicourse.evidence._reader.messages import counted, quoted
from epicourse.evidence._reader.table import Cells
from epicourse.models.errors import DataError

_KEY_ORDER = [*headers.PLACES, Role.GROUP, Role.CODE, Role.UNKNOWN]


@dataclass(frozen=True)
class Panel:
    records: Records
    series: NDArray[np.int32]  # this and the next three have an entry for each record
    days: NDArray[np.int32]
    counts: NDArray[np.float64]
    unreadable: NDArray[np.bool_]
    labels: pd.DataFrame  # this and `population` have a row for each series
    population: NDArray[np.float64]
    keys: list[str]  # the labels that tell series apart, the broadest first
    notes: list[str]


def build(records: Records, dayfirst: bool | None) -> Panel:
    calendar = dates.parse(records.dates.texts, records.dates_header, dayfirst)
    days = calendar.days[records.dates.codes]
    notes = [*records.notes, *calendar.notes]
    if (undated := days == dates.NO_DAY).any():
        notes += _skipped(records, undated)
        records, days = records.only(~undated), days[~undated]
    parsed = numbers.parse(records.counts.texts)
    counts = parsed.values[records.counts.codes]
    if not len(days):
        raise DataError("No row has a date. Write the dates like 2020-03-25.")
    if headers.starts_a_week(records.dates_header) and spacing(days) == 7:
        days = days + 6
        notes.append("Each week's count is dated at the week's last day.")
    keys, series = _keys(records, days)
    last = np.zeros(series.max() + 1, dtype=int)
    last[series] = np.arange(len(series))
    labels = pd.DataFrame(
        {
            name: np.array(cells.texts, dtype=object)[cells.codes[last]]
            for name, cells in records.labels.items()
        },
        index=range(len(last)),
        dtype=object,
    )
    return Panel(
        records,
        series.astype(np.int32),
        days,
        counts,
        parsed.unreadable[records.counts.codes],
        labels,
        _population(records.population, series),
        keys,
        notes + parsed.notes,
    )


def spacing(days: NDArray[np.int32]) -> int:
    """The usual number of days between reports, or 1 if they follow no rhythm."""
    steps = np.diff(np.sort(pd.unique(days)))
    usual = int(np.median(steps)) if steps.size else 1
    regular = np.count_nonzero(np.abs(steps - usual) <= usual / 7)
    return usual if regular > 0.75 * steps.size and (regular > 1 or usual == 7) else 1


def _skipped(records: Records, undated: NDArray[np.bool_]) -> list[str]:
    """Totals and footnotes are left out, but a mistyped date must be put right."""
    with_count = np.array([numbers.is_number(text) for text in records.counts.texts])
    lost = undated & with_count[records.counts.codes]
    for code in pd.unique(records.dates.codes[lost]):
        if dates.resembles_a_date(text := records.dates.texts[code]):
            rows = np.unique(records.row_numbers[records.dates.codes == code])
            where = f" in row {rows[0]}" if records.dates_header else " in the header"
            raise DataError(
                f"{quoted(text)}{where} is not a date. Correct it, or delete it."
            )
    rows = np.unique(records.row_numbers[lost])
    if not rows.size:
        return []
    return [
        f"Left out for want of a date: {counted(rows.size, 'row')}, from row {rows[0]}."
    ]


def _keys(
    records: Records, days: NDArray[np.int32]
) -> tuple[list[str], NDArray[np.int64]]:
    def kind(name: str) -> Role:
        role = Role.COUNTRY if name == records.region_column else headers.role(name)
        return role if role in _KEY_ORDER else Role.UNKNOWN

    def repeats(series: NDArray[np.int64]) -> int:
        pairs = np.sort(series * (int(days.max()) + 1) + days)
        return int(np.count_nonzero(pairs[1:] == pairs[:-1]))

    keys: list[str] = []
    series = np.zeros(len(days), dtype=np.int64)
    left = repeats(series)
    for name in sorted(records.labels, key=lambda name: _KEY_ORDER.index(kind(name))):
        cells, is_place = records.labels[name], kind(name) in headers.PLACES
        if len(cells.texts) == 1 or not (left or is_place):
            continue
        finer = pd.factorize(series * len(cells.texts) + cells.codes)[0]
        then = repeats(finer)
        # A remark such as "revised" on one repeated row must not start a series.
        few = left - then <= max(len(days) // 100, len(days) > 8)
        is_remark = kind(name) is Role.UNKNOWN and few
        if is_place or (then < left and not is_remark):
            keys, series, left = [*keys, name], finer, then
    for name, cells in records.labels.items():
        # A place that is renamed but keeps its code must not be counted twice.
        if kind(name) is Role.CODE and "" not in cells.texts and not left:
            by_code = cells.codes.astype(np.int64)
            fewer = (series.max() + 1) / 2 <= len(cells.texts) <= series.max()
            if fewer and not repeats(by_code):
                series = by_code
    return keys, series


def _population(cells: Cells | None, series: NDArray[np.int64]) -> NDArray[np.float64]:
    population = np.full(series.max() + 1, np.nan)
    if cells is not None:
        values = numbers.parse(cells.texts).values[cells.codes]
        known = ~np.isnan(values)
        population[series[known]] = values[known]
    return population
