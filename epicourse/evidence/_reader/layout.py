"""Long, wide and transposed tables, each turned into the same list of records."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from epicourse.evidence._reader import columns, dates, headers, numbers
from epicourse.evidence._reader.choices import SUM, Choices, matching, named, which
from epicourse.evidence._reader.headers import Role, Word
from epicourse.evidence._reader.messages import quoted
from epicourse.evidence._reader.source import check_size
from epicourse.evidence._reader.table import Table, renamed
from epicourse.models.errors import DataError

COUNT, DATE, ROW, PEOPLE = range(4)  # numbers, which no label's name can be
UNNAMED = "Nothing in the table says what it counts, so it is taken to be deaths."
_VAGUE = (*headers.PLACES, Role.VERSION, Role.LEVEL, Role.UNKNOWN)  # may head counts
_MANY_REGIONS = 10
_MOST_COUNTS = 5_000_000


@dataclass
class Records:
    """`cells` has a row for each count in the table, still as text, with its labels."""

    cells: pd.DataFrame
    notes: list[str]
    counts_header: str = ""
    dates_header: str = ""
    region_column: str | None = None
    titles: Sequence[str] = ()

    @property
    def labels(self) -> list[str]:
        return [name for name in self.cells if isinstance(name, str)]

    def keep(self, rows: pd.Series) -> None:
        self.cells = self.cells[rows].reset_index(drop=True)
        for name in self.cells.select_dtypes("category"):
            self.cells[name] = self.cells[name].cat.remove_unused_categories()

    def keep_marked(self, column: str, label: str) -> None:
        self.keep(self.cells[column] == label)
        self.notes.append(f"Only the rows marked {quoted(label)} are used.")


def bearing_on(table: Table, choices: Choices) -> Choices:
    """The records are the same for most regions, and need not be made for each."""
    is_a_header = any(headers.is_about(name, choices.place) for name in table.names)
    matters = is_a_header or table.size > _MOST_COUNTS
    return choices if matters else replace(choices, region=None)


def records(table: Table, choices: Choices) -> Records:
    found = (_Wide if table.dates_across else _Long)(table, choices).records()
    for given, label in (choices.rows or {}).items():
        if not (column := "".join(matching(given, found.labels)[:1])):
            cause = f"No column of labels is called {quoted(given)}."
            raise which(cause, "rows", [None])
        if alike := matching(label, texts := found.cells[column].cat.categories):
            found.keep_marked(column, alike[0])
        elif label != SUM:
            raise which(f"No row is marked {quoted(label)}.", "rows", texts, given)
    if Word.RATE.is_in(found.counts_header):
        cause = f"{quoted(found.counts_header)} is a rate, and not a count of deaths."
        raise DataError(f"{cause} Use a column or a file that has counts.")
    units = [n for n in found.labels if len(found.cells[n].cat.categories) == 1]
    found.titles = [*table.titles, *(found.cells.at[0, name] for name in units)]
    is_named = table.says_deaths or headers.role(found.counts_header) is Role.DEATHS
    if not is_named and choices.deaths_column is None:
        found.notes.append(UNNAMED)
    return found


def _filled_down(cells: pd.Categorical) -> pd.Categorical:
    """Undoes merged cells: each text comes once, at the top of a run of blanks."""
    written = cells != ""
    once_each = written.sum() == len(cells.categories) - 1
    if written[0] and once_each and 1 < written.sum() <= len(written) / 2:
        return pd.Series(cells.remove_categories("")).ffill().array
    return cells


def _spelt_alike(cells: pd.Categorical) -> pd.Categorical:
    """Accents are kept, as Paraná and Paranã are different places."""
    names = cells.categories.to_series().astype(object)
    keys = names.str.normalize("NFKC").str.casefold().str.split().str.join(" ")
    return renamed(cells, names.groupby(keys.str.removesuffix(".")).transform("first"))


def _unpacked(name: str, cells: pd.Categorical) -> dict[str, pd.Categorical]:
    """One cell may hold several labels, as "F,NR,IT" does under "sex,unit,geo"."""
    heads, texts = name.partition("\\")[0].split(","), cells.categories
    if not heads[1:] or any(" " in t or t.count(",") != len(heads) - 1 for t in texts):
        return {name: cells}
    return {h: renamed(cells, texts.str.split(",").str[i]) for i, h in enumerate(heads)}


def _is_a_measure(name: str, sample: list[str]) -> bool:
    """True of "median_age" and "United States", which only sound like labels."""
    return any(text.partition(".")[2].strip("0") for text in sample) or (
        headers.role(name) in _VAGUE and not headers.is_all_known(name)
    )


class _Layout:
    """Sorts the columns that are not dates into labels, population and counts."""

    def __init__(self, table: Table, choices: Choices) -> None:
        self.table, self.choices = table, choices
        self.region_column: str | None = None
        self.labels: dict[str, pd.Categorical] = {}
        self.numeric: list[str] = []

    def sort_columns(self, names: list[str]) -> None:
        if (chosen := self.choices.region_column) is not None:
            self.region_column = named(chosen, names, "region_column")
        for name in names:
            role, sample = headers.role(name), self.table.sample(name)
            parsed = list(map(numbers.is_number, sample))
            is_numeric = any(parsed) if role is Role.DEATHS else columns.mostly(parsed)
            is_label = role in headers.LABELS and not _is_a_measure(name, sample)
            if name == self.region_column:
                self.labels[name] = _spelt_alike(self.table.cells(name))
            elif is_numeric and not is_label:
                self.numeric.append(name)
            elif sample or is_label:
                self.labels |= _unpacked(name, _spelt_alike(self.table.cells(name)))
        places = headers.with_roles(self.labels, *headers.PLACES)
        if broadest := self.region_column or next(iter(places), None):
            self.labels[broadest] = _filled_down(self.labels[broadest])

    def down(self) -> pd.DataFrame:
        """What each row says of the counts in it."""
        frame = pd.DataFrame({ROW: self.table.rows} | self.labels)
        if people := headers.with_roles(self.numeric, Role.POPULATION):
            frame[PEOPLE] = self.table.cells(min(people, key=len))
        return frame

    def keep_deaths(self, found: Records, column: str, chosen: str | None) -> Records:
        """Keeps the rows for which `column` says deaths."""
        measures = [text for text in self.labels[column].categories if text]
        likely = headers.with_roles(measures, Role.DEATHS)
        if chosen is not None:
            measure = named(chosen, measures, "deaths_column", likely)
        elif likely:
            measure = columns.likeliest_deaths(likely, self.choices)
        else:
            raise columns.no_deaths(measures)
        found.keep_marked(column, measure)
        found.counts_header = f"{measure} {found.counts_header}"
        return found


class _Wide(_Layout):
    """A column for each day."""

    def records(self) -> Records:
        table, chosen = self.table, self.choices.deaths_column
        heads = list(zip(table.names, table.header, strict=True))
        first = list(map(dates.is_date, table.header)).index(True)
        days = {name: t for name, t in heads[first:] if dates.resembles_a_date(t)}
        self.sort_columns([name for name in table.names if name not in days])
        down = self.down() if table.size <= _MOST_COUNTS else self.of_the_region()
        check_size(len(down) * len(days), _MOST_COUNTS, "counts")
        along = pd.DataFrame({DATE: list(days.values())}, dtype="category")
        cells = along.merge(down, how="cross")
        cells[COUNT] = table.cells(*days, rows=list(down.index))
        notes = ["The table has a column for each date."]
        found = Records(cells, notes, region_column=self.region_column)
        if measures := columns.measure_column(self.labels, self.choices):
            return self.keep_deaths(found, measures, chosen)
        if chosen is not None:
            cause = "Each column of this table is a date, and none is the deaths."
            raise which(cause, "deaths_column", [None])
        return found

    def of_the_region(self) -> pd.DataFrame:
        """A table that is too big to unfold can still give one region's rows."""
        down, place = self.down(), self.choices.place
        names = {n: matching(place, c.categories) for n, c in self.labels.items()}
        for name in headers.with_roles(names, *headers.PLACES):
            if not any(names.values()) and down[name].nunique() > 1:
                cause = "The table is so large that it is read one region at a time."
                raise which(cause, "region", filter(None, self.labels[name].categories))
        return down[down.isin(names).any(axis=1)] if any(names.values()) else down


class _Long(_Layout):
    """A column of dates, beside one column of deaths or one for each region."""

    def records(self) -> Records:
        table, chosen = self.table, self.choices.deaths_column
        check_size(table.size, _MOST_COUNTS, "rows")
        self.sort_dates()
        deaths = headers.with_roles(self.numeric, Role.DEATHS)
        unknown = [n for n in self.numeric if headers.role(n) in _VAGUE]
        if table.names[0] in unknown:
            steps = np.diff(numbers.values(table.cells(unknown[0])))
            unknown = unknown[1:] if np.all(steps == 1) else unknown  # row numbers
        if len(unknown) >= _MANY_REGIONS and all(len(name) <= 2 for name in deaths):
            deaths = []  # "DC" is French for deaths, but here it is a place
        each_date_once = 2 * len(self.dates.categories) > table.size
        if not self.labels and not each_date_once:
            self.labels = self.numbered_regions(unknown)
            unknown = [name for name in unknown if name not in self.labels]
        measures = columns.measure_column(self.labels, self.choices)
        if measures and unknown and not deaths:
            return self.one_of_several_measures(measures, unknown)
        if chosen is not None:
            names = [name for name in table.names if name not in self.times]
            if at := re.search(r"\(column (\d+)\)$", str(chosen)):
                chosen = dict(enumerate(table.names, 1)).get(int(at[1]), chosen)
            offer = deaths or self.numeric
            return self.one_column(named(chosen, names, "deaths_column", offer))
        if deaths:
            counts = [n for n in deaths if columns.could_be_counts(table.cells(n))]
            likely = columns.likeliest_deaths(counts or deaths, self.choices)
            return self.one_column(likely)
        if not unknown:
            raise columns.no_deaths(table.names)
        others = headers.with_roles(self.numeric, Role.OTHER_MEASURE)
        if 10 * len(others) > len(unknown) or (len(unknown) > 1 and not each_date_once):
            raise which("No column is headed “deaths”.", "deaths_column", unknown)
        return self.by_region(unknown) if unknown[1:] else self.one_column(unknown[0])

    def sort_dates(self) -> None:
        table, names = self.table, self.table.names
        dated = {n: table.cells(n) for n in names if columns.holds_dates(table, n)}
        if dated:
            self.times = [columns.date_column(dated, self.choices.date_column)]
            self.dates = dated.pop(self.times[0])
        else:
            self.times, self.dates = columns.joined_date(table)
        self.sort_columns([n for n in names if n not in (*dated, *self.times)])
        if self.labels:
            self.dates = _filled_down(self.dates)
        for name, cells in dated.items():
            # A date of publication comes with every day before it, in a whole edition.
            if len(cells.categories) > 1 and self.crossings(cells)[1] > 0.4:
                self.labels[name] = cells

    def crossings(self, cells: pd.Categorical) -> tuple[int, float]:
        """How many pairs of a text and a date there are, and their share of all."""
        days = len(self.dates.categories)
        pairs = len(np.unique(cells.codes.astype(np.int64) * days + self.dates.codes))
        return pairs, pairs / days / len(cells.categories)

    def numbered_regions(self, unknown: list[str]) -> dict[str, pd.Categorical]:
        """A column with a few numbers, each of which comes once on every date."""
        for name in unknown:
            pairs, share = self.crossings(cells := self.table.cells(name))
            if pairs == self.table.size and share >= 0.8:
                return {name: cells}
        return {}

    def one_column(self, name: str) -> Records:
        cells = self.down().drop(columns=name, errors="ignore")
        days = ", ".join(self.times)
        cells[COUNT], cells[DATE] = self.table.cells(name), self.dates
        note = f"Deaths are from {quoted(name)}, and dates from {quoted(days)}."
        return Records(cells, [note], name, days, self.region_column)

    def one_of_several_measures(self, measures: str, values: list[str]) -> Records:
        chosen = self.choices.deaths_column
        likely = headers.with_roles(self.labels[measures].categories, Role.DEATHS)
        if len(likely) > 1 and len(values) > 1:  # one argument must settle both
            pairs = {f"{k}: {name}": (k, name) for k in likely for name in values}
            if chosen not in pairs:
                raise which("Several counts are of deaths.", "deaths_column", pairs)
            chosen, name = pairs[chosen]
        elif chosen in self.numeric:
            chosen, name = None, str(chosen)
        else:
            name = columns.likeliest_deaths(values, self.choices)
        return self.keep_deaths(self.one_column(name), measures, chosen)

    def by_region(self, names: list[str]) -> Records:
        table, date_at = self.table, self.table.names.index(self.times[0])
        # A wide table turned on its side has a row of countries, one of provinces, …
        stacked = {r[date_at]: r for r in table.above if len(r) == len(table.names)}
        places = {n: stacked[n] for n in headers.with_roles(stacked, *headers.PLACES)}
        if places or len(names) >= _MANY_REGIONS:
            names = table.names[date_at + 1 :] or names
        check_size(len(names) * table.size, _MOST_COUNTS, "counts")
        along = pd.DataFrame(places or {"region": table.names}, table.names)
        for people in headers.with_roles(stacked, Role.POPULATION)[:1]:
            along[PEOPLE] = stacked[people]
        down = pd.DataFrame({ROW: table.rows, DATE: self.dates})
        cells = along.loc[names].astype("category").merge(down, how="cross")
        cells[COUNT] = table.cells(*names)
        notes = ["The table has a column for each region."]
        return Records(cells, notes, dates_header=", ".join(self.times))
