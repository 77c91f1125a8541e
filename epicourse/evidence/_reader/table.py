"""The cells under a header, packed to take about the space of the file itself."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, count, islice, starmap

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import dates, numbers, outline
from epicourse.evidence._reader.headers import Role, role
from epicourse.evidence._reader.source import check_size
from epicourse.models.errors import DataError

NumberedRow = tuple[int, list[str]]

_TOP_ROWS = 60
_MOST_COLUMNS, _MOST_CELLS, _MOST_TEXTS = 20_000, 75_000_000, 1_200_000
_CELLS_IN_A_BLOCK = 100_000
_BETWEEN_CELLS = "\0"


def renamed(cells: pd.Categorical, texts: Iterable[str]) -> pd.Categorical:
    """Unlike `rename_categories`, this lets several become one."""
    codes, distinct = pd.factorize(pd.Index(texts, dtype=object))
    return pd.Categorical.from_codes(codes.astype(np.int32)[cells.codes], distinct)


def tidy(text: str) -> str:
    return text.strip().strip("\ufeff\u200b\u200e\x1a")


def top(rows: Iterable[NumberedRow]) -> list[NumberedRow]:
    """The first rows that hold anything."""
    tidied = ((n, list(map(tidy, row[: _MOST_COLUMNS + 1]))) for n, row in rows)
    return list(islice((item for item in tidied if any(item[1])), _TOP_ROWS))


class Table:
    """`above` has the rows before the first date, the header among them."""

    def __init__(self, rows: Iterator[NumberedRow], sheet: str | None = None) -> None:
        first = top(rows)
        cells = [row for _, row in first]
        at, first_data, self.dates_across = outline.find(cells)
        self.above = cells[:first_data]
        self.titles = [sheet or "", *(c for row in cells[: at or 0] for c in row if c)]
        self.says_deaths = Role.DEATHS in map(role, chain(self.titles, *self.above))
        self.notes: list[str] = []
        self.header = [] if at is None else cells[at]
        if at is None or sheet is not None:
            self.header += [""] * (max(map(len, cells)) - len(self.header))
        self.names = _distinct(self.header, cells[at - 1] if at else [])
        check_size(len(self.names), _MOST_COLUMNS, "columns")
        self._blocks: list[dict[str, str]] = []
        self._texts: dict[str, int] = {}
        self._pack(chain(first[first_data if at is None else at + 1 :], rows))
        self.size = len(self.rows) * (len(self.names) if self.dates_across else 1)

    def cells(self, *names: str, rows: list[int] | None = None) -> pd.Categorical:
        """The columns, one after another. A text is kept once however often it is."""
        seen: dict[str, int] = defaultdict(count().__next__)
        columns = []
        for name in names:
            codes = []
            for block in self._blocks:
                texts = block[name].split(_BETWEEN_CELLS)
                codes.append(np.fromiter(map(seen.__getitem__, texts), np.int32))
                self._texts[names[0]] = len(seen)
                check_size(sum(self._texts.values()), _MOST_TEXTS, "different cells")
            columns.append(np.concatenate(codes)[rows or slice(None)])
        cells = pd.Categorical.from_codes(np.concatenate(columns), range(len(seen)))
        return renamed(cells, map(tidy, seen))

    def sample(self, name: str) -> list[str]:
        """Some of the cells that are not missing, from all down the column."""
        found: list[str] = []
        for block in self._blocks[:: 1 + len(self._blocks) // 12]:
            texts = map(tidy, dict.fromkeys(block[name].split(_BETWEEN_CELLS)))
            present = [text for text in texts if not numbers.is_missing(text)]
            found += present[:: 1 + len(present) // 40]
        return found

    def _pack(self, rows: Iterator[NumberedRow]) -> None:
        width = len(self.names)
        numbered: list[NDArray[np.int32]] = []
        filled = (item for item in rows if any(item[1]))
        while block := list(islice(filled, max(_CELLS_IN_A_BLOCK // width, 50))):
            check_size(len(numbered) * len(block) * width, _MOST_CELLS, "cells")
            fitted = zip(*starmap(self._fit, block), strict=True)
            columns = map(_BETWEEN_CELLS.join, fitted)
            self._blocks.append(dict(zip(self.names, columns, strict=True)))
            numbered.append(np.array([n for n, _ in block], dtype=np.int32))
        self.rows = np.concatenate(numbered)

    def _fit(self, number: int, row: list[str]) -> list[str]:
        """In text, a stray separator makes cells slip into the next column."""
        if len(row) == (width := len(self.names)):
            return row
        if (
            not self.titles[0]
            and any(numbers.is_number(tidy(cell)) for cell in row[width:])
            and (self.dates_across or any(dates.is_date(tidy(cell)) for cell in row))
        ):
            raise DataError(
                f"Row {number} has {len(row)} cells, but the header has {width}. If a "
                'name or a number holds the separator, put it in quotes: "1,234".'
            )
        return row[:width] + [""] * (width - len(row))


def _distinct(header: list[str], over: list[str]) -> list[str]:
    """A name that comes twice takes the heading that spans it, or else its number."""
    names = [" ".join(name.split()) for name in header]
    uses, heading = Counter(names), ""
    for at, name in enumerate(names if sum(map(bool, over)) > 1 else []):
        heading = " ".join("".join(over[at : at + 1]).split()) or heading
        if name and uses[name] > 1:
            names[at] = f"{heading} {name}".strip()
    uses = Counter(names)
    for at, name in enumerate(names):
        if not name or uses[name] > 1:
            names[at] = f"{name} (column {at + 1})" if name else f"Column {at + 1}"
    return names
