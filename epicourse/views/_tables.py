"""Small tables for lessons, among them "ours against the paper"."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Protocol

from epicourse._published.record import PublishedFigure, Status

_VERDICTS = {
    Status.REPRODUCES: "✓ agrees",
    Status.NEAR: "≈ near",
    Status.DIFFERS: "✗ differs",
}


@dataclass(frozen=True, repr=False)
class Table:
    """Plain text in rows, with numbered notes below and further rows folded away."""

    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    notes: Sequence[str] = ()
    folded_rows: Sequence[Sequence[str]] = ()

    def __repr__(self) -> str:
        rows = (" | ".join(row) for row in [self.header, *self.rows, *self.folded_rows])
        notes = (f"{n}. {note}" for n, note in enumerate(self.notes, 1))
        return "\n".join([self.caption, *rows, *notes])

    def _repr_html_(self) -> str:
        html = f"<p><b>{escape(self.caption)}</b></p>{self._table(self.rows)}"
        if self.notes:
            notes = "".join(f"<li>{escape(note)}</li>" for note in self.notes)
            html += f"<ol>{notes}</ol>"
        if self.folded_rows:
            summary = f"<summary>{len(self.folded_rows)} more figures</summary>"
            html += f"<details>{summary}{self._table(self.folded_rows)}</details>"
        return html

    def _table(self, rows: Iterable[Sequence[str]]) -> str:
        def line(tag: str, cells: Sequence[str]) -> str:
            start = f'<{tag} style="text-align: left">'
            return f"<tr>{''.join(f'{start}{escape(c)}</{tag}>' for c in cells)}</tr>"

        head, body = line("th", self.header), "".join(line("td", r) for r in rows)
        style = 'style="font-size: inherit; margin-left: 0"'
        return f"<table {style}><thead>{head}</thead><tbody>{body}</tbody></table>"


def against_the_paper(
    citation: str,
    runs: Iterable[tuple[str, PublishedFigure, object]],
    headline: Sequence[PublishedFigure] | None = None,
    *,
    fold_near: bool = False,
) -> Table:
    """Takes (scenario's name, figure, our result for it) for each figure.

    Figures outside `headline` are folded away, unless they are near or have a note and
    `fold_near` is off. One that differs is never folded.
    """
    rows: list[Sequence[str]] = []
    folded: list[Sequence[str]] = []
    notes: dict[str, int] = {}
    for name, figure, result in runs:
        verdict = _VERDICTS[figure.status]
        if figure.note:
            verdict += f" (note {notes.setdefault(figure.note, len(notes) + 1)})"
        ours = figure.shown_as.format(figure.measure(result)).replace("-", "−")
        row = (name, figure.quantity, figure.place, figure.printed, ours, verdict)
        plain = figure.status is Status.REPRODUCES and not figure.note
        plain |= fold_near and figure.status is not Status.DIFFERS
        hidden = plain and headline is not None and figure not in headline
        (folded if hidden else rows).append(row)
    header = ("Scenario", "Figure", "Where", "Paper", "Ours", "Verdict")
    return Table(f"Ours against {citation}", header, rows, list(notes), folded)


class Paper(Protocol):
    """A module of `_published`."""

    CITATION: str

    def name(self, scenario: str) -> str: ...

    @property
    def solved(self) -> Callable[[str], object]: ...


def of_record(
    paper: Paper, figures: Mapping[str, PublishedFigure], headline: Sequence[str]
) -> Table:
    """Shows the figures whose keys are in `headline`, and any that differ."""
    runs = [
        (paper.name(f.scenario), f, paper.solved(f.scenario)) for f in figures.values()
    ]
    shown = [figures[key] for key in headline]
    return against_the_paper(paper.CITATION, runs, shown, fold_near=True)
