"""One sector, tables of them, and Chile's."""

import math
import reprlib
from collections.abc import Mapping, Sequence
from dataclasses import MISSING, dataclass, fields
from typing import Any

import numpy as np

from epicourse.models import _validate as validate
from epicourse.models.errors import ParameterError
from epicourse.models.result import Path

MOST_SECTORS = 200
_SHARES = ("output_share", "employment_share", "contact_share")
_ROUNDING = 0.0105  # the paper's own columns add up to 1.001


@dataclass(frozen=True, kw_only=True)
class Sector:
    """One row of a table of sectors. The defaults are typical of Chile's.

    Attributes:
        name: Any text, different from the other sectors'.
        output_share: θ, its share of normal output.
        employment_share: m, its share of all workers.
        contact_share: h, its share of the meetings that take place in firms.
        staff_share: ω, the share of those who meet there who are its own workers.
        fixed_cost: χ, the workers that a firm needs just to open.
        productivity_shape: ε, of a Pareto distribution. Larger makes firms more alike.
        protocol_fixed_cost: η, the workers that protocols add to the fixed cost.
        protocol_variable_cost: τ − 1, the time that they add to each hour's work.
    """

    name: str
    output_share: float
    employment_share: float
    contact_share: float
    staff_share: float = 0.2
    fixed_cost: float = 8.0
    productivity_shape: float = 13.0
    protocol_fixed_cost: float = 1.0
    protocol_variable_cost: float = 0.05

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.strip():
            raise validate.refusal("name", self.name, "some text", "'Shops'")
        validate.store_fractions(
            self,
            output_share=(0, 1, 0.1),
            employment_share=(0.0001, 1, 0.1),
            contact_share=(0, 1, 0.1),
            staff_share=(0, 1, 0.2),
            protocol_variable_cost=(0, 0.99, 0.05),
        )
        validate.store_numbers(
            self,
            # With less than one, even the least productive firm might stay open.
            fixed_cost=(1, 10_000, 8),
            productivity_shape=(1.01, 1000, 13),
            protocol_fixed_cost=(0, 10_000, 1),
        )


_COLUMNS = [field.name for field in fields(Sector)]
_REQUIRED = [field.name for field in fields(Sector) if field.default is MISSING]

# The paper's Table 3, with shorter names and its columns in the order above.
CHILE = tuple(
    Sector(**dict(zip(_COLUMNS, row, strict=True)))  # type: ignore[arg-type]
    for row in [
        ("Agriculture", 0.056, 0.063, 0.027, 0.195, 5.080, 13.141, 1.086, 0.051),
        ("Mining", 0.013, 0.032, 0.015, 0.179, 9.144, 12.563, 0.824, 0.039),
        ("Manufacturing", 0.104, 0.101, 0.054, 0.364, 6.470, 12.207, 1.285, 0.060),
        ("Utilities", 0.015, 0.008, 0.007, 0.557, 28.143, 15.150, 0.509, 0.024),
        ("Construction", 0.074, 0.076, 0.134, 0.150, 8.714, 11.504, 1.208, 0.057),
        ("Trade", 0.184, 0.347, 0.264, 0.247, 17.399, 13.567, 0.615, 0.029),
        ("Transport", 0.118, 0.099, 0.090, 0.315, 6.535, 12.582, 0.999, 0.047),
        ("Hotels", 0.029, 0.022, 0.091, 0.038, 6.782, 14.198, 1.560, 0.073),
        ("Real estate", 0.383, 0.212, 0.041, 0.868, 15.208, 11.501, 0.852, 0.040),
        ("Other services", 0.024, 0.041, 0.278, 0.027, 6.641, 13.236, 1.171, 0.055),
    ]
)


def column(sectors: Sequence[Sector], name: str) -> Path:
    """One field of every sector. Shares of a whole are made to add up to exactly 1."""
    values = np.array([getattr(sector, name) for sector in sectors], dtype=float)
    return values / values.sum() if name in _SHARES else values


def checked_table(table: Any) -> tuple[Sector, ...]:
    """Takes Sectors, dicts of their fields, a dict of columns or a pandas table."""
    rows = _rows(table)
    if not 1 <= len(rows) <= MOST_SECTORS:
        rule = f"between 1 and {MOST_SECTORS}"
        raise validate.refusal("sectors' number", len(rows), rule, "10 or so")
    sectors = tuple(_sector(f"sectors[{n}]", row) for n, row in enumerate(rows))
    names = [sector.name for sector in sectors]
    for n, name in enumerate(names):
        if name in names[:n]:
            rule = "different from the other sectors' names"
            raise validate.refusal(f"sectors[{n}].name", name, rule, "another name")
    for share in _SHARES:
        total = math.fsum(getattr(sector, share) for sector in sectors)
        if abs(total - 1) > _ROUNDING:
            subject = f"sectors' total {share}"
            remedy = "dividing each by the total" if total else "equal shares"
            raise validate.refusal(subject, round(total, 4), "1", remedy)
    return sectors


def _rows(table: Any) -> list[Any]:
    if hasattr(table, "columns") and hasattr(table, "to_dict"):
        if table.columns.has_duplicates:
            rule, remedy = "free of repeats", "one column for each field"
            raise validate.refusal("sectors' header", list(table), rule, remedy)
        if "name" not in table.columns and table.index.nlevels == 1:
            table = table.rename_axis("name").reset_index()
        # This is what pandas calls the row numbers that it saved in a file.
        return list(
            table.drop(columns="Unnamed: 0", errors="ignore").to_dict("records")
        )
    if isinstance(table, Mapping) and all(map(validate.is_sequence, table.values())):
        table = {k: validate.column(f"sectors[{k!r}]", v) for k, v in table.items()}
        lengths = [len(values) for values in table.values()]
        if len(set(lengths)) > 1:
            subject, remedy = "sectors' length by column", "one value for each sector"
            raise validate.refusal(subject, lengths, "the same in all", remedy)
        indexes = [index for index in map(validate.labels, table.values()) if index]
        for index in [index for index in indexes if index != indexes[0]]:
            rule, remedy = "the same in every column", "pd.DataFrame(sectors)"
            raise validate.refusal("sectors' index", index, rule, remedy)
        rows = zip(*table.values(), strict=True)
        return [dict(zip(table, row, strict=True)) for row in rows]
    if not validate.is_sequence(table):
        rule = "a list of Sectors, or a table with their fields as columns"
        remedy = "pd.read_csv(name) for a file" if isinstance(table, str) else "a list"
        raise validate.refusal("sectors", table, rule, remedy)
    return list(table)


def _sector(place: str, row: Any) -> Sector:
    if isinstance(row, Sector):
        return row
    if not isinstance(row, Mapping):
        example = f"Sector({', '.join(f'{name}=...' for name in _REQUIRED)})"
        raise validate.refusal(place, row, "a Sector or a dict of its fields", example)
    for name in [name for name in row if name not in _COLUMNS]:
        rule, remedy = "a field of Sector", f"one of {', '.join(_COLUMNS)}"
        raise validate.refusal(f"{place}'s column", name, rule, remedy)
    for name in [name for name in _REQUIRED if name not in row]:
        remedy = f"giving each sector {', '.join(_REQUIRED)}"
        raise validate.refusal(f"{place}'s {name}", None, "given", remedy)
    try:
        return Sector(**row)
    except ParameterError as error:
        whose = f"{place} ({reprlib.repr(row['name'])})"
        raise ParameterError(f"{whose}: {error}") from None
