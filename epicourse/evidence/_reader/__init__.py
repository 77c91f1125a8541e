"""Read a user's own file of deaths.

`load` turns bytes (`source`) into a `table`, from text (`delimited`) or a `workbook`.
`read` turns its `layout` into records, sorts them into a `panel` of series, picks those
of one of its `regions`, and adds them up into one daily `series`.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from epicourse.evidence._reader import (
    accumulation,
    delimited,
    layout,
    panel,
    regions,
    series,
    workbook,
)
from epicourse.evidence._reader.messages import Ambiguous
from epicourse.evidence._reader.source import Source, contents
from epicourse.evidence._reader.table import Table
from epicourse.models.errors import ParameterError

__all__ = ["Ambiguous", "Reading", "Sheet", "load", "read", "read_deaths"]


@dataclass(frozen=True)
class Reading:
    """Cumulative `deaths`, with `notes` that say what was read and assumed."""

    deaths: pd.Series
    region: str | None
    regions: list[str]
    population: float | None
    notes: list[str]


class Sheet:
    """A file that is parsed once, and can then be read for any of its regions."""

    def __init__(self, table: Table, notes: list[str]) -> None:
        self._table, self._notes = table, notes
        self._latest: tuple[layout.Choices, panel.Panel] | None = None

    def _panel(self, choices: layout.Choices) -> panel.Panel:
        if self._latest is None or self._latest[0] != choices:
            self._latest = None  # two panels of a big file need not fit at once
            records = layout.records(self._table, choices)
            self._latest = choices, panel.build(records, choices.dayfirst)
        return self._latest[1]


def load(source: Source) -> Sheet:
    """Parse a CSV file or an Excel workbook, given as a path or a binary file."""
    data = contents(source)
    parser = workbook.table if workbook.is_archive(data) else delimited.table
    return Sheet(*parser(data))


def read(
    sheet: Sheet,
    region: str | None = None,
    *,
    deaths_column: str | None = None,
    date_column: str | None = None,
    region_column: str | None = None,
    dayfirst: bool | None = None,
    cumulative: bool | None = None,
) -> Reading:
    """One region's deaths. The arguments are those of `read_deaths`."""
    choices = layout.Choices(
        deaths_column,
        date_column,
        region_column,
        _yes_or_no("dayfirst", dayfirst),
        _yes_or_no("cumulative", cumulative),
    )
    found = sheet._panel(choices)
    chosen = regions.select(found, region)
    if cumulative is None:
        cumulative = accumulation.is_cumulative(found)
    deaths, population, notes = series.cumulative_deaths(
        found, chosen.series, cumulative
    )
    kind = "running totals" if cumulative else "new deaths, and are added up over time"
    return Reading(
        deaths,
        chosen.region,
        chosen.regions,
        population,
        [*sheet._notes, *found.notes, f"The counts are {kind}.", *chosen.notes, *notes],
    )


def read_deaths(
    source: Source,
    region: str | None = None,
    *,
    deaths_column: str | None = None,
    date_column: str | None = None,
    region_column: str | None = None,
    dayfirst: bool | None = None,
    cumulative: bool | None = None,
) -> pd.Series:
    """Cumulative deaths on every day, from a CSV file or an Excel workbook.

    `source` is a path or a binary file, of at most 150 MB. Its counts may be daily,
    weekly or cumulative, with dates down a column or along a row. The parts of `region`
    are added up, as is the whole file for "All regions". Gaps are filled, and
    corrections that lower the total are kept.

    If the file can be read in several ways, a DataError lists them and names the
    keyword that settles it.

    >>> import io
    >>> file = io.BytesIO(b"Datum;Neue Todesfaelle\\n30.03.2020;2\\n01.04.2020;5\\n")
    >>> read_deaths(file).tolist()
    [2.0, 2.0, 7.0]
    """
    return read(
        load(source),
        region,
        deaths_column=deaths_column,
        date_column=date_column,
        region_column=region_column,
        dayfirst=dayfirst,
        cumulative=cumulative,
    ).deaths


def _yes_or_no(argument: str, value: object) -> bool | None:
    if value is not None and not isinstance(value, bool | np.bool_):
        raise ParameterError(f"{argument} must be True, False or None, not {value!r}.")
    return None if value is None else bool(value)
