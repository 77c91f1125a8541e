"""The table in an Excel workbook."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import date
from typing import Any

from epicourse.evidence._reader import headers, outline, source
from epicourse.evidence._reader.headers import Role
from epicourse.evidence._reader.messages import listed, quoted
from epicourse.evidence._reader.table import NumberedRow, Table, top
from epicourse.models.errors import DataError

_MOST_ROWS = 1_048_576  # Excel's own limit


def is_archive(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def table(data: bytes) -> tuple[Table, list[str]]:
    import openpyxl  # slow to import, and most files are text

    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and charts that it skips
            book = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
            with closing(book):
                return _best_table(book.worksheets)
    except (DataError, MemoryError):
        raise
    except Exception as error:  # zip, XML and openpyxl each raise kinds of their own
        raise DataError(
            "The workbook is damaged or incomplete. Download it again, or open it in "
            "a spreadsheet and save it as CSV."
        ) from error


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        size = sum(member.file_size for member in archive.infolist())
        source.check_size(size, "Unpacked, the file")
        if not any(
            name.startswith("xl/") and name.endswith(".xml")
            for name in archive.namelist()
        ):
            raise DataError(
                "The file is a zip archive or another kind of document, not an Excel "
                f"workbook. If it is an archive, unpack it. {source.SAVE_AS}"
            )


def _best_table(sheets: list[Any]) -> tuple[Table, list[str]]:
    dated, failures = [], []
    for sheet in sheets:
        rows = [row for _, row in top(_rows(sheet))]
        try:
            above = rows[: outline.find(rows).first_data]
        except outline.NoDates as failure:
            failures += [failure] * bool(rows)
            continue
        names_deaths = any(headers.role(c) is Role.DEATHS for row in above for c in row)
        is_named_deaths = headers.role(sheet.title) is Role.DEATHS
        dated.append(
            ((sheet.sheet_state == "visible", is_named_deaths, names_deaths), sheet)
        )
    if not dated:
        raise (
            failures[0]
            if failures
            else DataError("The workbook is empty. Save it again.")
        )
    _, best = max(dated, key=lambda item: item[0])
    note = f"The sheet {quoted(best.title)} is read."
    if others := [sheet.title for _, sheet in dated if sheet is not best]:
        note += (
            f" To read {listed(others, 'or')} instead, save it as a file of its own."
        )
    return Table(_rows(best), can_slip=False), [note] if len(sheets) > 1 else []


def _rows(sheet: Any) -> Iterator[NumberedRow]:
    sheet.reset_dimensions()  # many programs write them wrongly
    rows = sheet.iter_rows(values_only=True)
    for number, row in zip(range(1, _MOST_ROWS + 1), rows, strict=False):
        yield number, [_text(value) for value in row]


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, float):
        # Never three decimals, which would look like a thousands separator.
        return f"{value:.0f}" if value.is_integer() else f"{value:.9f}"
    return str(value)
