"""Long, wide and transposed tables, each turned into the same list of records."""

import unicodedata
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from epicourse.evidence._reader import columns, dates, headers, numbers
from epicourse.evidence._reader.headers import Role
from epicourse.evidence._reader.messages import quoted, which
from epicourse.evidence._reader.table import Cells, Table
from epicourse.models.errors import DataError

UNNAMED = "Nothing in the table says what it counts, so it is taken to be deaths."
_MANY_REGIONS = 10


@dataclass(frozen=True)
class Choices:
    deaths_column: str | None
    date_column: str | None
    region_column: str | None
    dayfirst: bool | None
    cumulative: bool | None


@dataclass(frozen=True)
class Records:
    """One entry for each count in the table, still as text."""

    counts: Cells
    dates: Cells
    labels: dict[str, Cells]
    population: Cells | None
    row_numbers: NDArray[np.int32]
    counts_header: str = ""
    dates_header: str = ""
    region_column: str | None = None
    notes: list[str] = field(default_factory=list)

    def only(self, keep: NDArray[np.bool_]) -> "Records":
        def cut(cells: Cells) -> Cells:
            used, codes = np.unique(cells.codes[keep], return_inverse=True)
            return Cells(codes.astype(np.int32), [cells.texts[code] for code in used])

        return replace(
            self,
            counts=cut(self.counts),
            dates=cut(self.dates),
            labels={name: cut(cells) for name, cells in self.labels.items()},
            population=self.population and cut(self.population),
            row_numbers=self.row_numbers[keep],
        )


def records(table: Table, choices: Choices) -> Records:
    return (_Wide if table.dates_across else _Long)(table, choices).records()


def _each_repeated(cells: Cells, times: int) -> Cells:
    return Cells(np.repeat(cells.codes, times), cells.texts)


def _all_repeated(cells: Cells, times: int) -> Cells:
    return Cells(np.tile(cells.codes, times), cells.texts)


def _cells_of(texts: list[str]) -> Cells:
    distinct, codes = np.unique(np.array(texts, dtype=object), return_inverse=True)
    return Cells(codes.astype(np.int32), list(distinct))


class _Layout:
    """Sorts the columns that are not dates into labels, population and counts."""

    def __init__(self, table: Table, choices: Choices) -> None:
        self.table, self.choices = table, choices
        self.position = {name: at for at, name in enumerate(table.names)}

    def sort_columns(self, samples: dict[str, list[str]]) -> None:
        self.region_column = None
        if self.choices.region_column is not None:
            self.region_column = columns.named(
                self.choices.region_column, list(samples), "region_column", []
            )
        self.labels: dict[str, Cells] = {}
        self.numeric: list[str] = []
        for name, sample in samples.items():
            role = headers.role(name)
            is_numeric = columns.mostly(numbers.is_number, sample)
            is_label = role in headers.LABELS and not (
                is_numeric and _is_a_measure(name, sample)
            )
            if name == self.region_column or is_label:
                self.labels[name] = self.cells(name)
            elif is_numeric or (
                role is Role.DEATHS and any(map(numbers.is_number, sample))
            ):
                self.numeric.append(name)
            elif sample and role not in headers.TIMES:
                self.labels[name] = self.cells(name)
        self.tidy_labels()
        people = [n for n in self.numeric if headers.role(n) is Role.POPULATION]
        self.population = self.cells(min(people, key=len)) if people else None

    def tidy_labels(self) -> None:
        places = [
            name
            for role in headers.PLACES
            for name in self.labels
            if headers.role(name) is role
        ]
        if broadest := self.region_column or next(iter(places), None):
            self.labels[broadest] = self.labels[broadest].filled_down()
        for name, cells in self.labels.items():
            self.labels[name] = cells.merged(_spelling)

    def cells(self, name: str) -> Cells:
        return self.table.cells(self.position[name])

    def measure_column(self) -> str | None:
        return next(
            (
                name
                for name, cells in self.labels.items()
                if name != self.region_column
                and columns.names_measures(name, cells.texts)
            ),
            None,
        )

    def rows_of_deaths(
        self, found: Records, column: str, chosen: str | None
    ) -> Records:
        """Keeps the rows for which `column` says deaths."""
        measures = [text for text in found.labels[column].texts if text]
        likely = [text for text in measures if headers.role(text) is Role.DEATHS]
        if chosen is not None:
            measure = columns.named(chosen, measures, "deaths_column", likely)
        elif likely:
            measure = columns.likeliest_deaths(likely, self.choices.cumulative)
        else:
            raise columns.no_deaths(measures)
        labels = dict(found.labels)
        cells = labels.pop(column)
        return replace(
            found,
            labels=labels,
            counts_header=f"{measure} {found.counts_header}",
            notes=[*found.notes, f"Only the rows marked {quoted(measure)} are used."],
        ).only(cells.codes == cells.texts.index(measure))

    def unless_titled(self) -> list[str]:
        above = (cell for row in self.table.above for cell in row)
        return [] if any(headers.role(c) is Role.DEATHS for c in above) else [UNNAMED]


def _spelling(name: str) -> str:
    """Accents are kept, as Paraná and Paranã are different places."""
    words = unicodedata.normalize("NFKC", name).split()
    return " ".join(words).casefold().removesuffix(".")


def _is_a_measure(name: str, sample: list[str]) -> bool:
    """True of "median_age" and "United States", which only sound like labels."""
    fractional = any(text.partition(".")[2].strip("0") for text in sample)
    is_a_name = headers.role(name) in headers.PLACES and not headers.is_only_a_place(
        name
    )
    return fractional or is_a_name


class _Wide(_Layout):
    """A column for each day."""

    def records(self) -> Records:
        table, choices = self.table, self.choices
        dated = [at for at, text in enumerate(table.header) if dates.is_date(text)]
        days = [
            at
            for at, text in enumerate(table.header)
            if at >= dated[0] and dates.resembles_a_date(text)
        ]
        others = sorted(set(range(len(table.names))) - set(days))
        self.sort_columns({table.names[at]: table.sample(at) for at in others})
        found = Records(
            counts=table.cells(*days),
            dates=_each_repeated(
                _cells_of([table.header[at] for at in days]), len(table)
            ),
            labels={n: _all_repeated(c, len(days)) for n, c in self.labels.items()},
            population=self.population and _all_repeated(self.population, len(days)),
            row_numbers=np.tile(table.row_numbers, len(days)),
            region_column=self.region_column,
            notes=["The table has a column for each date."],
        )
        if measures := self.measure_column():
            return self.rows_of_deaths(found, measures, choices.deaths_column)
        if choices.deaths_column is not None:
            raise DataError(
                "Each column of this table is a date, so deaths_column= does not "
                "apply. Choose a row with region=."
            )
        return replace(found, notes=found.notes + self.unless_titled())


class _Long(_Layout):
    """A column of dates, beside one column of deaths or one for each region."""

    def records(self) -> Records:
        table, choices = self.table, self.choices
        samples = {name: table.sample(at) for name, at in self.position.items()}
        dated = [
            self.position[n] for n in samples if columns.holds_dates(n, samples[n])
        ]
        self.dates = columns.date_column(table, dated, choices.date_column)
        times = {*dated, *self.dates.positions}
        self.sort_columns(
            {n: s for n, s in samples.items() if self.position[n] not in times}
        )
        if self.labels and len(self.dates.positions) == 1:
            self.dates = replace(self.dates, cells=self.dates.cells.filled_down())
        named_deaths = [n for n in self.numeric if headers.role(n) is Role.DEATHS]
        unknown = [
            name
            for name in self.numeric
            if headers.role(name) in (Role.UNKNOWN, *headers.PLACES)
            and not self.numbers_the_rows(name)
        ]
        if len(unknown) >= _MANY_REGIONS and all(len(n) <= 2 for n in named_deaths):
            named_deaths = []  # "DC" is French for deaths, but here it is a place
        if not self.labels:
            self.labels = self.numbered_regions(unknown)
            unknown = [name for name in unknown if name not in self.labels]
        measures = None if named_deaths else self.measure_column()
        if measures and unknown:
            return self.one_of_several_measures(measures, unknown)
        if choices.deaths_column is not None:
            offer = named_deaths or self.numeric
            name = columns.named(
                choices.deaths_column, table.names, "deaths_column", offer
            )
            if self.position[name] in times:
                raise which(
                    f"{quoted(name)} holds dates.",
                    "deaths_column",
                    offer or table.names,
                )
            return self.one_column(name)
        if named_deaths:
            counts = [n for n in named_deaths if not columns.is_a_flag(self.cells(n))]
            return self.one_column(
                columns.likeliest_deaths(counts or named_deaths, choices.cumulative)
            )
        return self.without_a_deaths_header(unknown)

    def numbers_the_rows(self, name: str) -> bool:
        if self.position[name] > 0:
            return False
        cells = self.cells(name)
        return bool(
            np.all(np.diff(numbers.parse(cells.texts).values[cells.codes]) == 1)
        )

    def numbered_regions(self, unknown: list[str]) -> dict[str, Cells]:
        """A column with a few numbers, each of which comes once on every date."""
        days = self.dates.cells
        for name in unknown if 2 * len(days.texts) <= len(self.table) else []:
            cells = self.cells(name)
            pairs = cells.codes.astype(np.int64) * len(days.texts) + days.codes
            is_full = len(cells.texts) * len(days.texts) <= 1.25 * len(pairs)
            if is_full and len(np.unique(pairs)) == len(pairs):
                return {name: cells}
        return {}

    def one_column(self, name: str) -> Records:
        return Records(
            counts=self.cells(name),
            dates=self.dates.cells,
            labels={other: c for other, c in self.labels.items() if other != name},
            population=self.population,
            row_numbers=self.table.row_numbers,
            counts_header=name,
            dates_header=self.dates.name,
            region_column=self.region_column,
            notes=[
                f"Deaths are from {quoted(name)}, and dates from "
                f"{quoted(self.dates.name)}."
            ],
        )

    def one_of_several_measures(self, measures: str, values: list[str]) -> Records:
        chosen = self.choices.deaths_column
        kinds = self.labels[measures].texts
        likely = [kind for kind in kinds if headers.role(kind) is Role.DEATHS]
        if len(likely) > 1 and len(values) > 1:  # one argument must settle both
            pairs = {
                f"{kind}: {name}": (kind, name) for kind in likely for name in values
            }
            if chosen not in pairs:
                raise which(
                    "Several counts could be the deaths.", "deaths_column", pairs
                )
            kind, name = pairs[chosen]
            return self.rows_of_deaths(self.one_column(name), measures, kind)
        if chosen in self.numeric:
            return self.rows_of_deaths(self.one_column(str(chosen)), measures, None)
        name = columns.likeliest_deaths(values, self.choices.cumulative)
        return self.rows_of_deaths(self.one_column(name), measures, chosen)

    def without_a_deaths_header(self, unknown: list[str]) -> Records:
        if not unknown:
            raise columns.no_deaths(self.table.names)
        others = sum(headers.role(n) is Role.OTHER_MEASURE for n in self.numeric)
        each_date_once = 2 * len(self.dates.cells.texts) > len(self.table)
        if 10 * others > len(unknown) or (len(unknown) > 1 and not each_date_once):
            raise which("No column is headed “deaths”.", "deaths_column", unknown)
        found = (
            self.one_column(unknown[0])
            if len(unknown) == 1
            else self.a_column_for_each_region(unknown)
        )
        return replace(found, notes=found.notes + self.unless_titled())

    def a_column_for_each_region(self, unknown: list[str]) -> Records:
        table = self.table
        date_at = self.dates.positions[0]
        # A wide table turned on its side has a row of countries, one of provinces, …
        stacked = {
            row[date_at]: row
            for row in table.above
            if len(row) == len(table.names) and row[date_at]
        }
        places = {
            n: row for n, row in stacked.items() if headers.role(n) in headers.PLACES
        }
        people = [
            row for n, row in stacked.items() if headers.role(n) is Role.POPULATION
        ]
        positions = [self.position[name] for name in unknown]
        if places or len(unknown) >= _MANY_REGIONS:
            positions = [
                at for at in range(len(table.names)) if at > date_at
            ] or positions

        def along(row: list[str]) -> Cells:
            return _each_repeated(_cells_of([row[at] for at in positions]), len(table))

        return Records(
            counts=table.cells(*positions),
            dates=_all_repeated(self.dates.cells, len(positions)),
            labels={
                n: along(row) for n, row in (places or {"region": table.names}).items()
            },
            population=along(people[0]) if people else None,
            row_numbers=np.tile(table.row_numbers, len(positions)),
            dates_header=self.dates.name,
            notes=["The table has a column for each region."],
        )
