"""Read a user's own file of deaths.

`load` turns bytes (`source`) into a `table`, from text (`delimited`) or a `workbook`.
`read` turns its `layout` into records, sorts them into a `panel` of series, picks those
of one of its `regions`, and adds up their `parts` into one daily `series`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from epicourse.evidence._reader import (
    delimited,
    layout,
    panel,
    parts,
    regions,
    series,
    workbook,
)
from epicourse.evidence._reader.choices import Ambiguous, Choices, which
from epicourse.evidence._reader.messages import listed
from epicourse.evidence._reader.source import Source, contents, file_name
from epicourse.evidence._reader.table import Table
from epicourse.models.errors import DataError

__all__ = ["Ambiguous", "File", "Reading", "load", "read", "read_deaths"]

_MOST_TRIALS, _MOST_TRIED = 30, 3_000_000


@dataclass(frozen=True)
class Reading:
    """Cumulative `deaths`, with `notes` that say what was read and assumed."""

    deaths: pd.Series
    region: str | None
    regions: list[str]
    population: float | None
    notes: list[str]


class File:
    """A file that is parsed once, and can then be read for any of its regions."""

    def __init__(self, name: str, sheets: dict[str, Table]) -> None:
        self.name, self.sheets = name, sheets
        self._latest: tuple[object, panel.Panel] | None = None

    def _read(self, choices: Choices) -> Reading:
        sheet = workbook.chosen_sheet(self.sheets, choices)
        table = self.sheets[sheet]
        key = sheet, layout.bearing_on(table, choices)
        if self._latest is None or self._latest[0] != key:
            self._latest = None  # two panels of a big file need not fit at once
            records = layout.records(table, key[1])
            self._latest = key, panel.build(records, choices.dayfirst)
        found = self._latest[1]
        chosen = regions.select(found, choices, [self.name, *table.titles])
        members, notes = parts.without_rivals(found, chosen.series, chosen.settled)
        deaths, people, more = series.cumulative_deaths(found, members, choices)
        notes = [*table.notes, *found.notes, *notes, *more]
        return Reading(deaths, chosen.region, chosen.regions, people, notes)

    def _outcome(self, choices: Choices) -> Reading | DataError:
        try:
            return self._read(choices)
        except DataError as error:
            return error.with_traceback(None)  # which would keep big tables alive

    def _obstacle(self, choices: Choices) -> DataError | None:
        """What stops the reading, however its further questions are answered."""
        found = self._outcome(choices)
        if not isinstance(found, Ambiguous):
            return found if isinstance(found, DataError) else None
        if getattr(choices, found.argument) is not None and not found.column:
            return found
        trials = list(_trials(found, choices).values())[:3]
        return self._obstacle(trials[0]) if all(map(self._obstacle, trials)) else None

    def _tried(
        self, asked: Ambiguous, choices: Choices, again: bool = True
    ) -> DataError:
        """The question with only the answers that work, if they are few enough."""
        trials, cause = _trials(asked, choices), asked.cause
        size = len(trials) * max(table.size for table in self.sheets.values())
        tried = trials if len(trials) <= _MOST_TRIALS and size <= _MOST_TRIED else {}
        failed = {k: e for k, trial in tried.items() if (e := self._obstacle(trial))}
        for first in list(failed.values())[:1]:
            if len(failed) == len(trials) and isinstance(first, Ambiguous):
                # Another argument is at fault, and is asked about first.
                return self._tried(first, choices, again=False) if again else asked
            if len(failed) == len(trials):
                return first
            cause += f" {listed(failed, most=3)} cannot be used: {first.args[0]}"
        ways = {k: vars(trials[k])[asked.argument] for k in trials if k not in failed}
        return Ambiguous(cause, asked.argument, ways, asked.column)


def _trials(asked: Ambiguous, choices: Choices) -> dict[str, Choices]:
    """The choices that each answer makes."""
    ways, earlier = asked.candidates, choices.rows or {}
    if asked.column:
        ways = {k: {**earlier, asked.column: answer} for k, answer in ways.items()}
    return {k: replace(choices, **{asked.argument: way}) for k, way in ways.items()}


def load(source: Source) -> File:
    """Parse a CSV file or an Excel workbook, given as a path or a binary file."""
    data = contents(source)
    if data.startswith(workbook.ZIP_SIGNATURES):
        return File(file_name(source), workbook.tables(data))
    return File(file_name(source), {"": delimited.table(data)})


def read(file: File, region: str | None = None, **options: Any) -> Reading:
    """One region's deaths. The arguments are those of `read_deaths`."""
    found = file._outcome(choices := Choices(region, **options))
    if isinstance(found, Reading):
        return found
    if not isinstance(found, Ambiguous) and len(file.sheets) > 1 and not choices.sheet:
        found = which("The workbook has several sheets.", "sheet", file.sheets)
    raise file._tried(found, choices) if isinstance(found, Ambiguous) else found


def read_deaths(
    source: Source,
    region: str | None = None,
    *,
    deaths_column: str | None = None,
    date_column: str | None = None,
    region_column: str | None = None,
    dayfirst: bool | None = None,
    cumulative: bool | None = None,
    sheet: str | None = None,
    rows: Mapping[str, str] | None = None,
    repeats: str | None = None,
) -> pd.Series:
    """Cumulative deaths on every day, from a CSV file or an Excel workbook.

    `source` is a path or a binary file, of at most 150 MB. Its counts may be daily,
    weekly or cumulative, with dates down a column or along a row. The parts of `region`
    are added up, as is the whole file for "All regions". Gaps are filled, and
    corrections that lower the total are kept.

    If the file can be read in several ways, a DataError lists them and names the
    keyword that settles it. `rows={"source": "Ministry"}` keeps only such rows, and
    `rows={"ward": "sum"}` adds up the wards. For daily counts that share a date and
    all their labels, `repeats` is "sum", "first" or "last".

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
        sheet=sheet,
        rows=rows,
        repeats=repeats,
    ).deaths
