"""Where, among titles and notes, the first rows of a file have their header."""

from collections.abc import Sequence

from epicourse.evidence._reader import dates, headers, numbers
from epicourse.evidence._reader.headers import Role
from epicourse.models.errors import DataError

Row = Sequence[str]


class NoDates(DataError):
    """Another separator, or another sheet of the workbook, may still have some."""


def find(rows: Sequence[Row]) -> tuple[int | None, int, bool]:
    """Where the header and the first data are, and whether the dates run across."""
    for at, row in enumerate(rows):
        below = rows[at + 1 : at + 6]
        if _is_row_of_dates(row, below):
            return at, at + 1, True
        if below and date_parts(row) and not any(map(dates.is_date, below[0])):
            return at, at + 1, False
        header = _header_above(rows, at)
        if _starts_the_data(row, below, () if header is None else rows[header]):
            return header, at, False
    cells = [cell for row in rows for cell in row[:50] if not numbers.is_number(cell)]
    yearless = [cell for cell in cells if dates.lacks_a_year(cell)]
    if len(yearless) > 1:
        cause = f"Dates such as “{yearless[0]}” lack a year or a day."
        raise NoDates(f"{cause} Write them in full, like 2020-03-25.")
    raise NoDates(
        "No table of dates and counts was found. The file needs a column (or a row) "
        "of dates such as 2020-03-25 or 25/03/2020, and the deaths beside them."
    )


def date_parts(names: Row) -> list[int]:
    """The columns of year, month and day, or of year and week, if there are such."""
    roles = [headers.role(name) for name in names[:200]]
    for parts in ([Role.YEAR, Role.MONTH, Role.DATE], [Role.YEAR, Role.WEEK]):
        if all(part in roles for part in parts):
            return [roles.index(part) for part in parts]
    return []


def _cell(row: Row, column: int) -> str:
    return row[column] if column < len(row) else ""


def _filled(row: Row) -> int:
    return sum(map(bool, row))


def _is_row_of_dates(row: Row, below: Sequence[Row]) -> bool:
    dated = [at for at, cell in enumerate(row) if dates.is_date(cell)]
    if len(dated) < 2 or (len(dated) == 2 and dated[1] - dated[0] > 1):
        return False
    if len(dated) <= 3 and any(dates.is_date(cell) for r in below for cell in r):
        return False  # a title that gives the period covered
    under = [_cell(other, at) for other in below for at in dated[-20:]]
    return any(map(numbers.is_number, under)) and not any(map(dates.is_date, under))


def _starts_the_data(row: Row, below: Sequence[Row], names: Row) -> bool:
    for at, cell in enumerate(row[:200]):
        name = _cell(names, at)
        if not dates.is_date(cell, name):
            continue
        follow = [dates.is_date(_cell(other, at), name) for other in below]
        beside = [text for r in (row, *below) for text in (*r[:at], *r[at + 1 :])]
        # "Updated, 2020-05-01" above the table is followed by a header, not a date.
        next_is_header = bool(below) and not follow[0] and _known(below[0]) > 0
        if (any(follow) or names) and not next_is_header and any(beside):
            return not names or any(map(numbers.is_number, beside)) or any(follow)
    return False


def _known(row: Row) -> int:
    return len({headers.role(cell) for cell in row[:200]} - {Role.UNKNOWN})


def _header_above(rows: Sequence[Row], at: int) -> int | None:
    """Of the rows just above that are about as wide, the one most like a header."""
    wide_enough = [
        above
        for above in range(max(at - 8, 0), at)
        if _filled(rows[above]) >= _filled(rows[at]) / 2
        and any(rows[above][1:])
        and not any(map(dates.resembles_a_date, rows[above][:1]))
    ]
    return max(
        wide_enough,
        key=lambda above: (
            _filled(rows[above]) >= _filled(rows[at]) - 1,
            min(_known(rows[above]), 2),
            _filled(rows[above]),
            above,
        ),
        default=None,
    )
