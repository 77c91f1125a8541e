"""In every paper's record, each figure's status is true and each miss is explained."""

import pytest

from epicourse._published.papers import FROM_DATA, RECORDS
from epicourse._published.record import Status
from tests.evidence.data import needs_data
from tools.build import reproduces
from tools.build.notebooks import ROOT


@pytest.mark.parametrize(
    ("paper", "figure"),
    [
        pytest.param(
            paper,
            figure,
            id=f"{paper.CITATION}: {key}",
            marks=[needs_data] * (paper is FROM_DATA),
        )
        for paper, figures in RECORDS
        for key, figure in figures.items()
    ],
)
def test_the_status_is_true(paper, figure):
    ours = figure.measure(paper.solved(figure.scenario))
    assert figure.test.holds(ours) == (figure.status is not Status.DIFFERS)
    assert figure.note or figure.status is Status.REPRODUCES


def test_the_public_page_shows_the_whole_record():
    page = (ROOT / reproduces.PAGE).read_text(encoding="utf-8")
    assert page == reproduces.page(ROOT), "Run `python run.py build`."
    rows = sum(page.count(f"| {mark} ") for mark in ("✓", "≈ near", "✗"))
    assert rows == sum(len(f) for _, f in RECORDS)
