"""docs/reproduces.md, from the record of published figures and the model pages."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from epicourse._published.papers import FROM_DATA, RECORDS
from epicourse._published.record import Status
from epicourse.evidence._download import missing
from epicourse.views._tables import against_the_paper

PAGE = Path("docs/reproduces.md")
_MODEL_PAGES = {
    "Bodenstein, Corsetti and Guerrieri (2020)": ("models", "economy"),
    "Bodenstein, Corsetti and Guerrieri (2022)": ("contacts",),
    "Getachew (2021)": ("distancing",),
    "Eichenbaum, Rebelo and Trabandt (2020)": ("sir-macro",),
    "Janiak, Machado and Turén (2021)": ("protocols",),
    FROM_DATA.CITATION: ("evidence",),
}
_INTRODUCTION = """\
<!-- Written by `python run.py build`. Edit epicourse/_published or a model's page. -->

# What reproduces

We rebuilt the model of each of the [five papers](references.md) from its equations, and
compared our results with the numbers in its text and tables. We did not have their
plotted curves. Every row below is computed and tested.

A figure **agrees** if it is within a tolerance that allows for how it was printed. It
is **near** if it needs a looser one, for the reason in its note, and **differs**
otherwise. A difference need not be the authors' error, as it may come from our reading.
Three of the five are working papers, and we have not asked any of the authors.
"""


def page(root: Path) -> str:
    counts = [(paper, *map(str, _counts(paper))) for paper in _MODEL_PAGES]
    parts = [_INTRODUCTION, _table(("Paper", "Agree", "Near", "Differ"), counts)]
    for paper, pages in _MODEL_PAGES.items():
        if paper == FROM_DATA.CITATION and missing():
            # It comes last. Keep it as it was last measured.
            written = (root / PAGE).read_text(encoding="utf-8")
            parts.append(written[written.index(f"## {paper}\n") :])
            continue
        table = against_the_paper(paper, _runs(paper))
        notes = "".join(f"{n}. {note}\n" for n, note in enumerate(table.notes, 1))
        parts += [f"## {paper}\n", _table(table.header, table.rows), notes]
        parts += [_readings(root / "docs" / f"{name}.md") for name in pages]
    return "\n".join(parts)


def _runs(citation: str) -> list[tuple[str, Any, object]]:
    return [
        (paper.name(figure.scenario), figure, paper.solved(figure.scenario))
        for paper, figures in RECORDS
        if citation == paper.CITATION
        for figure in figures.values()
    ]


def _counts(citation: str) -> list[int]:
    records = (figures for paper, figures in RECORDS if citation == paper.CITATION)
    found = Counter(f.status for figures in records for f in figures.values())
    return [found[status] for status in Status]


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [header, [":--"] * len(header), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def _readings(path: Path) -> str:
    text = path.read_text(encoding="utf-8")
    found = re.search(r"^## Departures from ([^\n]+)\n(.*)", text, re.M | re.S)
    if not found:
        raise ValueError(
            f"End {path.name} with a section, 'Departures from the paper'."
        )
    model = "`GroupSIR`" if path.stem == "models" else text.partition("\n")[0][2:]
    return f"### Misprints and readings: [{model}]({path.name})\n{found[2]}"
