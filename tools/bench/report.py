"""A benchmark's results, as a Markdown table with a verdict on each row."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    cells: tuple[str, ...]
    within_budget: bool


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[str, ...]
    rows: list[Row]

    def __str__(self) -> str:
        lines = [
            (*self.columns, "Within budget"),
            (":--", *["--:"] * len(self.columns)),
            *((*r.cells, "yes" if r.within_budget else "**no**") for r in self.rows),
        ]
        body = "\n".join(f"| {' | '.join(line)} |" for line in lines)
        return f"{self.title}\n\n{body}\n"
