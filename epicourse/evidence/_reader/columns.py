"""Which columns hold the dates and the deaths."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from epicourse.evidence._reader import dates, headers, numbers, outline
from epicourse.evidence._reader.headers import Role
from epicourse.evidence._reader.messages import listed, quoted, which
from epicourse.evidence._reader.table import Cells, Table
from epicourse.models.errors import DataError


@dataclass(frozen=True)
class DateColumn:
    name: str
    positions: list[int]
    cells: Cells


def named(
    name: object, names: Sequence[str], argument: str, offer: Sequence[str]
) -> str:
    """The one of `names` that the user means, in any letter case."""
    if name in names:
        return str(name)
    alike = [
        other for other in names if headers.plain(other) == headers.plain(str(name))
    ]
    if len(alike) == 1:
        return alike[0]
    cause = (
        f"{'Several columns are' if alike else 'No column is'} called {quoted(name)}."
    )
    raise which(cause, argument, alike or offer or names)


def mostly(test: Callable[[str], bool], texts: Sequence[str]) -> bool:
    return bool(texts) and 2 * sum(map(test, texts)) >= len(texts)


def holds_dates(name: str, sample: Sequence[str]) -> bool:
    texts = [text for text in sample if any(map(str.isdigit, text))]
    return 4 * len(texts) >= len(sample) and mostly(
        lambda text: dates.is_date(text, name), texts
    )


def date_column(table: Table, dated: list[int], chosen: str | None) -> DateColumn:
    names = table.names
    if chosen is not None:
        offer = [names[at] for at in dated]
        at = names.index(named(chosen, names, "date_column", offer))
        if at not in dated and dated:
            raise which(
                f"{quoted(names[at])} does not hold dates.", "date_column", offer
            )
        dated = [at] if dated else []
    if not dated:
        return _joined_parts(table)
    found = [DateColumn(names[at], [at], table.cells(at)) for at in dated]
    # Neither the day of publication nor the week of each day is a rival to the date.
    most = max(len(column.cells.texts) for column in found)
    found = [column for column in found if 4 * len(column.cells.texts) > most]
    if not all(_in_step(found[0].cells, other.cells) for other in found[1:]):
        raise which(
            "Several columns hold dates.", "date_column", [c.name for c in found]
        )
    return min(found, key=lambda column: headers.starts_a_week(column.name))


def _in_step(one: Cells, other: Cells) -> bool:
    """Codes count up as new texts appear, so a week's start and end have the same."""
    return bool(np.array_equal(one.codes, other.codes))


def _joined_parts(table: Table) -> DateColumn:
    positions = outline.date_parts(table.names)
    if not positions:
        raise DataError(
            "No column is mostly dates. Write each day's date in full, like 2020-03-25."
        )
    parts = [table.cells(at) for at in positions]
    rows, codes = np.unique(
        np.column_stack([part.codes for part in parts]), axis=0, return_inverse=True
    )
    joint = "-" if len(parts) == 3 else "-W"
    texts = [
        joint.join(
            part.texts[code].removesuffix(".0")
            for part, code in zip(parts, row, strict=True)
        )
        for row in rows
    ]
    name = ", ".join(table.names[at] for at in positions)
    return DateColumn(name, positions, Cells(codes.ravel().astype(np.int32), texts))


def is_a_flag(cells: Cells) -> bool:
    """Germany's files mark with −9 each row that has no death."""
    return bool(np.mean(numbers.parse(cells.texts).values[cells.codes] < 0) > 0.5)


def likeliest_deaths(names: Sequence[str], cumulative: bool | None) -> str:
    """A running total beside its own daily counts is no dilemma. Any other pair is."""
    if len(names) == 1:
        return names[0]
    if len(names) == 2 and len({headers.subject(name) for name in names}) == 1:
        rank = {False: 0, None: 1, True: 2}
        daily, total = sorted(names, key=lambda n: rank[headers.says_cumulative(n)])
        if headers.says_cumulative(daily) != headers.says_cumulative(total):
            return daily if cumulative is False else total
    raise which("Several columns could hold the deaths.", "deaths_column", names)


def no_deaths(names: Sequence[str]) -> DataError:
    return DataError(
        f"No column holds counts of deaths: there are only {listed(names)}. Use a file "
        "that has them, or name the column with deaths_column=."
    )


def names_measures(name: str, texts: Sequence[str]) -> bool:
    """Whether a column says what each row counts, such as "cases" or "deaths"."""
    if headers.role(name) in headers.PLACES or len(texts) > 100:
        return False
    roles = [headers.role(text) for text in texts if text]
    measures = sum(role in (Role.DEATHS, Role.OTHER_MEASURE) for role in roles)
    return measures > 0 and 2 * measures >= len(roles) and max(map(len, texts)) <= 80
