"""The table in a text file, whichever character separates its cells."""

import codecs
import csv
import io
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from epicourse.evidence._reader import outline, source
from epicourse.evidence._reader.table import NumberedRow, Table, top
from epicourse.models.errors import DataError

_SEPARATORS = "\t;,|"
_SAMPLE_BYTES = _LONGEST_LINE = 2_000_000
_AS_WESTERN = "epicourse.as_western"


def _as_western(error: UnicodeError) -> tuple[str, int]:
    """A stray byte in UTF-8 is mostly a letter pasted in from a Windows file."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_AS_WESTERN, _as_western)


def table(data: bytes) -> Table:
    encoding = source.text_encoding(data)
    failures = []
    for separator in _likely_separators(data[:_SAMPLE_BYTES], encoding):
        try:
            found = Table(_rows(data, encoding, separator))
            break
        except outline.NoDates as failure:
            failures.append(failure)
    else:
        raise failures[0]
    if encoding in source.CODE_PAGES:
        found.notes.append(
            f"The text is not UTF-8, and is read as {source.CODE_PAGES[encoding]}. If "
            "names look wrong, save the file as “CSV UTF-8”."
        )
    return found


def _likely_separators(sample: bytes, encoding: str) -> list[str]:
    """First the one that cuts the most rows to the same width."""
    scores = {}
    for separator in _SEPARATORS:
        with suppress(DataError):
            rows = top(_rows(sample, encoding, separator))
            widths = Counter(len(row) for _, row in rows if len(row) > 1)
            scores[separator] = max(widths.values(), default=0)
    found = [separator for separator in _SEPARATORS if scores.get(separator, 1)]
    return [*sorted(found, key=lambda separator: -scores.get(separator, 0)), " "]


def _rows(data: bytes, encoding: str, separator: str) -> Iterator[NumberedRow]:
    text = io.TextIOWrapper(io.BytesIO(data), encoding, errors=_AS_WESTERN)
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if reader.line_num > line and _swallowed_a_row(row, separator):
                raise csv.Error
            yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        raise DataError(
            f'Row {line} opens a quotation mark (") that it does not close, or has a '
            "cell too long for a table. Correct it, or save the file again as CSV."
        ) from error


def _lines(text: io.TextIOWrapper) -> Iterator[str]:
    while line := text.readline(_LONGEST_LINE + 1):
        source.check_size(len(line), _LONGEST_LINE, "characters in one row")
        yield line.replace("\0", "")


def _swallowed_a_row(row: list[str], separator: str) -> bool:
    """A note may run over several lines, but they do not look like rows of counts."""
    return any(
        line.count(separator) >= max(len(row) - 1, 1)
        and sum(map(str.isdigit, line)) >= 5
        for cell in row
        for line in cell.split("\n")[1:]
    )
