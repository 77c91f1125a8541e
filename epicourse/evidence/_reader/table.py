"""The cells under a header, packed to take about the space of the file itself."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, islice

import numpy as np
from numpy.typing import NDArray

from epicourse.evidence._reader import dates, numbers, outline
from epicourse.evidence._reader.outline import Row
from epicourse.models.errors import DataError

NumberedRow = tuple[int, list[str]]

TOP_ROWS = 60
_MOST_COLUMNS = 20_000
_MOST_CELLS = 60_000_000
_CELLS_IN_A_BLOCK = 100_000
_BETWEEN_CELLS = "\0"


@dataclass(frozen=True)
class Cells:
    """Each cell is `texts[code]`, so that a text is parsed once however often it is."""

    codes: NDArray[np.int32]
    texts: list[str]

    def __getitem__(self, position: int) -> str:
        return self.texts[int(self.codes[position])]

    def merged(self, key: Callable[[str], str]) -> "Cells":
        """Texts with the same key all become the first of them."""
        first: dict[str, str] = {}
        return self.renamed([first.setdefault(key(text), text) for text in self.texts])

    def renamed(self, texts: Iterable[str]) -> "Cells":
        seen: dict[str, int] = defaultdict(count().__next__)
        codes = np.array([seen[text] for text in texts], dtype=np.int32)
        return Cells(codes[self.codes], list(seen))

    def filled_down(self) -> "Cells":
        """Undoes merged cells: each text comes once, at the top of a run of blanks."""
        written = np.array([bool(text) for text in self.texts])[self.codes]
        once_each = written.sum() == len(self.texts) - 1
        if not (written[0] and once_each and 1 < written.sum() <= len(written) / 2):
            return self
        codes = (np.cumsum(written) - 1).astype(np.int32)
        return Cells(codes, [self.texts[code] for code in self.codes[written]])


def tidy(text: str) -> str:
    return text.strip().strip("\ufeff\u200b\u200e\x1a")


def top(rows: Iterable[NumberedRow]) -> list[NumberedRow]:
    """The first rows that hold anything."""
    tidied = (
        (number, [tidy(cell) for cell in row[: _MOST_COLUMNS + 1]])
        for number, row in rows
    )
    return list(islice((item for item in tidied if any(item[1])), TOP_ROWS))


class Table:
    """`above` has the rows before the first date, the header among them."""

    def __init__(self, rows: Iterator[NumberedRow], *, can_slip: bool) -> None:
        """In text, a stray separator makes cells slip into the next column."""
        first = top(rows)
        cells = [row for _, row in first]
        shape = outline.find(cells)
        self.dates_across = shape.dates_across
        self.above = cells[: shape.first_data]
        if shape.header is None:
            header, start = [""] * max(map(len, cells)), shape.first_data
        else:
            header, start = cells[shape.header], shape.header + 1
        if not can_slip:
            header = header + [""] * (max(map(len, cells)) - len(header))
        self.header = header
        self.names = _distinct(header)
        self._can_slip = can_slip
        self._blocks: list[list[str]] = []
        self.row_numbers = self._pack(chain(first[start:], rows))

    def __len__(self) -> int:
        return len(self.row_numbers)

    def cells(self, *columns: int) -> Cells:
        """The columns, one after another."""
        seen: dict[str, int] = defaultdict(count().__next__)
        texts = chain.from_iterable(
            block[column].split(_BETWEEN_CELLS)
            for column in columns
            for block in self._blocks
        )
        codes = np.fromiter(map(seen.__getitem__, texts), np.int32)
        return Cells(codes, list(seen)).renamed(map(tidy, seen))

    def sample(self, column: int) -> list[str]:
        """Some of the cells that are not missing, from all down the column."""
        found: list[str] = []
        for block in self._blocks[:: 1 + len(self._blocks) // 12]:
            texts = map(tidy, dict.fromkeys(block[column].split(_BETWEEN_CELLS)))
            present = [text for text in texts if not numbers.is_missing(text)]
            found += present[:: 1 + len(present) // 40]
        return found

    def _pack(self, rows: Iterator[NumberedRow]) -> NDArray[np.int32]:
        width = len(self.header)
        row_numbers: list[NDArray[np.int32]] = []
        block: list[Row] = []
        numbered: list[int] = []

        def close_block() -> None:
            if (
                width > _MOST_COLUMNS
                or len(self._blocks) * _CELLS_IN_A_BLOCK > _MOST_CELLS
            ):
                raise DataError(
                    f"The table has more than {_MOST_COLUMNS:,} columns or "
                    f"{_MOST_CELLS:,} cells. Keep only those that you need."
                )
            self._blocks.append(
                [_BETWEEN_CELLS.join(column) for column in zip(*block, strict=True)]
            )
            row_numbers.append(np.array(numbered, dtype=np.int32))
            block.clear()
            numbered.clear()

        for number, row in rows:
            if any(row):
                block.append(row if len(row) == width else self._fit(number, row))
                numbered.append(number)
                if len(block) * width >= _CELLS_IN_A_BLOCK:
                    close_block()
        if block:
            close_block()
        return np.concatenate(row_numbers)

    def _fit(self, number: int, row: list[str]) -> list[str]:
        width = len(self.header)
        if (
            self._can_slip
            and any(numbers.is_number(tidy(cell)) for cell in row[width:])
            and (self.dates_across or any(dates.is_date(tidy(cell)) for cell in row))
        ):
            raise DataError(
                f"Row {number} has {len(row)} cells, but the header has {width}. If a "
                'name or a number holds the separator, put it in quotes: "1,234".'
            )
        return row[:width] + [""] * (width - len(row))


def _distinct(header: Sequence[str]) -> list[str]:
    names = [" ".join(name.split()) for name in header]
    uses = Counter(names)
    return [
        name
        if name and uses[name] == 1
        else f"{name} (column {at})"
        if name
        else f"Column {at}"
        for at, name in enumerate(names, 1)
    ]
