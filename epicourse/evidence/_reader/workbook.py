"""The tables in an Excel workbook, and the one that is meant."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import date
from typing import Any

from epicourse.evidence._reader import dates, headers, outline, source
from epicourse.evidence._reader.choices import Choices, matching, named, which
from epicourse.evidence._reader.headers import Role
from epicourse.evidence._reader.messages import listed, quoted
from epicourse.evidence._reader.table import NumberedRow, Table
from epicourse.models.errors import DataError

ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
_MOST_ROWS = 1_048_576  # Excel's own limit


def tables(data: bytes) -> dict[str, Table]:
    import openpyxl  # slow to import, and most files are text

    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and charts that it skips
            book = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
            with closing(book):
                return _with_dates(book.worksheets)
    except (DataError, MemoryError):
        raise
    except Exception as error:  # zip, XML and openpyxl each raise kinds of their own
        raise DataError(
            "The workbook is damaged or incomplete. Download it again, or open it in "
            "a spreadsheet and save it as CSV."
        ) from error


def chosen_sheet(sheets: dict[str, Table], choices: Choices) -> str:
    """The first of those that best hold deaths and the region, unless it has twins."""
    if choices.sheet is not None and "" not in sheets:
        return named(choices.sheet, sheets, "sheet")
    if len(sheets) == 1:
        return next(iter(sheets))
    ranks = {name: _rank(table, choices.place) for name, table in sheets.items()}
    best = max(ranks, key=ranks.__getitem__)
    if not ranks[best][1] and (holding := [name for name in ranks if ranks[name][1]]):
        cause = f"{quoted(choices.place)} is only on sheets that do not say “deaths”."
        raise which(cause, "sheet", holding)
    heads = {n: [h for h in sheets[n].header if not dates.is_date(h)] for n in sheets}
    twins = [n for n in sheets if (ranks[n], heads[n]) == (ranks[best], heads[best])]
    if len(twins) > 1:
        raise which("Several sheets have a table of the same kind.", "sheet", twins)
    return best


def _rank(table: Table, place: str) -> tuple[bool, int, bool]:
    """A row, a column or a sheet of the region's own counts for more than a mention."""
    texts = [table.titles[0], *table.header]
    for name in table.names[:20] if place else []:
        texts += list(table.cells(name).categories)
    mention = any(headers.mentions(t, place) for t in (*table.titles, *table.header))
    is_named_deaths = headers.role(table.titles[0]) is Role.DEATHS
    return table.says_deaths, 2 if matching(place, texts) else mention, is_named_deaths


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sizes = {member.filename: member.file_size for member in archive.infolist()}
    source.check_bytes(sum(sizes.values()), "Unpacked, the file")
    if not any(name.startswith("xl/") and name.endswith(".xml") for name in sizes):
        raise DataError(
            "The file is a zip archive or another kind of document, not an Excel "
            f"workbook. If it is an archive, unpack it. {source.SAVE_AS}"
        )


def _with_dates(sheets: list[Any]) -> dict[str, Table]:
    found: dict[str, Table] = {}
    failures = []
    for sheet in sorted(sheets, key=lambda sheet: sheet.sheet_state != "visible"):
        try:
            if sheet.sheet_state == "visible" or not found:
                found[sheet.title] = Table(_rows(sheet), sheet.title)
        except outline.NoDates as failure:
            failures += [failure] * any(any(row) for _, row in _rows(sheet))
    if not found:
        raise next(iter(failures), DataError("The workbook is empty. Save it again."))
    for title in found if len(sheets) > 1 else []:
        others = listed((sheet.title for sheet in sheets if sheet.title != title), "or")
        found[title].notes.append(f"The sheet {quoted(title)} is read, not {others}.")
    return found


def _rows(sheet: Any) -> Iterator[NumberedRow]:
    sheet.reset_dimensions()  # many programs write them wrongly
    rows = sheet.iter_rows(values_only=True)
    for number, row in zip(range(1, _MOST_ROWS + 1), rows, strict=False):
        yield number, [_text(value) for value in row]


def _text(value: object) -> str:
    if isinstance(value, date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, float):
        # Never three decimals, which would look like a thousands separator.
        return f"{value:.0f}" if value.is_integer() else f"{value:.9f}"
    return "" if value is None else str(value)
