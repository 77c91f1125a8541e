"""In every paper's record, each figure's status is true and each miss is explained."""

import pytest

from epicourse._published import (
    bcg2020,
    bcg2020_economy,
    bcg2022,
    bcg2022_economy,
    ert2020,
    getachew2021,
    jmt2021,
)
from epicourse._published.record import Status

RECORDS = [
    *((m, m.FIGURES) for m in (bcg2020, bcg2020_economy, bcg2022, bcg2022_economy)),
    (ert2020, ert2020.FIGURES | ert2020.POLICY_FIGURES),
    (getachew2021, getachew2021.FIGURES),
    (jmt2021, jmt2021.FIGURES),
]


@pytest.mark.parametrize(
    ("paper", "figure"),
    [
        pytest.param(paper, figure, id=f"{paper.CITATION}: {key}")
        for paper, figures in RECORDS
        for key, figure in figures.items()
    ],
)
def test_the_status_is_true(paper, figure):
    ours = figure.measure(paper.solved(figure.scenario))
    assert figure.test.holds(ours) == (figure.status is not Status.DIFFERS)
    assert figure.note or figure.status is Status.REPRODUCES
