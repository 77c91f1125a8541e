"""Which columns hold the dates and the deaths."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from epicourse.evidence._reader import dates, headers, numbers, outline
from epicourse.evidence._reader.choices import Choices, matching, named, which
from epicourse.evidence._reader.headers import Role, Word
from epicourse.evidence._reader.messages import listed
from epicourse.evidence._reader.table import Table
from epicourse.models.errors import DataError


def mostly(verdicts: Sequence[bool]) -> bool:
    return 2 * sum(verdicts) >= len(verdicts) > 0


def holds_dates(table: Table, name: str) -> bool:
    sample = table.sample(name)
    is_date = [dates.is_date(t, name) for t in sample if any(map(str.isdigit, t))]
    return 4 * len(is_date) >= len(sample) and mostly(is_date)


def date_column(dated: dict[str, pd.Categorical], chosen: str | None) -> str:
    if chosen is not None:
        name = named(chosen, dated, "date_column")
        ends = list(filter(Word.END.is_in, dated))  # when a period's deaths are known
        return ends[0] if ends and Word.START.is_in(name) else name
    # Neither the day of publication, nor the week of each day, nor the start of a
    # period that has an end, is a rival to the date.
    most = max(len(cells.categories) for cells in dated.values())
    names = [name for name in dated if 4 * len(dated[name].categories) > most]
    names = [name for name in names if not Word.START.is_in(name)] or names
    # Codes count up as new texts appear, so columns that move in step have the same.
    if any(not np.array_equal(dated[names[0]].codes, dated[n].codes) for n in names):
        raise which("Several columns hold dates.", "date_column", names)
    return names[0]


def joined_date(table: Table) -> tuple[list[str], pd.Categorical]:
    """The columns of year, month and day, or of year and week, and the dates."""
    names = [table.names[at] for at in outline.date_parts(table.names)]
    if not names:
        raise DataError("No column is mostly dates. Write them all like 2020-03-25.")
    codes, rows = pd.MultiIndex.from_arrays(list(map(table.cells, names))).factorize()
    joint = "-" if len(names) == 3 else " week "
    texts = [joint.join(part.removesuffix(".0") for part in row) for row in rows]
    return names, pd.Categorical(texts)[codes]


def could_be_counts(cells: pd.Categorical) -> bool:
    """Not fractions, nor flags: Germany's files mark with −9 a row without a death."""
    values = numbers.parse(cells.categories)[0]
    return not numbers.are_fractions(values) and np.mean(values[cells.codes] < 0) <= 0.5


def likeliest_deaths(names: Sequence[str], choices: Choices) -> str:
    """A running total beside its own daily counts is no dilemma. Any other pair is."""
    names = [name for name in names if headers.is_about(name, choices.place)] or names
    if len(names) == 1:
        return names[0]
    if len(names) == 2 and len({headers.subject(name) for name in names}) == 1:
        rank = {False: 0, None: 1, True: 2}
        daily, total = sorted(names, key=lambda n: rank[headers.says_cumulative(n)])
        if headers.says_cumulative(daily) != headers.says_cumulative(total):
            return total if choices.cumulative in (None, True) else daily
    raise which("Several columns could hold the deaths.", "deaths_column", names)


def no_deaths(names: Sequence[str]) -> DataError:
    rates = any(Word.RATE.is_in(name) for name in names)
    return DataError(
        f"No column holds counts of deaths: there {'are' if names[1:] else 'is'} only "
        f"{listed(names)}.{' A rate is not a count.' * rates} Use a file with counts, "
        "under a header such as “deaths”."
    )


def measure_column(labels: dict[str, pd.Categorical], choices: Choices) -> str | None:
    """The one that says what each row counts, such as "cases" or "deaths"."""
    found = {}
    for name, cells in labels.items():
        texts = [text for text in cells.categories[:101] if 0 < len(text) <= 150]
        role = headers.label_role(name, texts)
        if role in headers.PLACES or matching(choices.region_column, [name]):
            continue
        if choices.deaths_column in texts:
            return name
        measures = headers.with_roles(texts, Role.DEATHS, Role.OTHER_MEASURE)
        has_deaths = Role.DEATHS in map(headers.role, measures)
        share = 0.25 if has_deaths and measures[1:] else 0.5
        could_be = role is not Role.GROUP and len(cells.categories) <= 100
        if could_be and 0 < share * len(texts) <= len(measures):
            found[name] = has_deaths
    return max(found, key=found.__getitem__, default=None)
