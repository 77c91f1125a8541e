"""Ours against the paper."""

from epicourse._published import jmt2021
from epicourse.views._tables import Table, of_record


def against_the_paper() -> Table:
    headline = [
        "none/fall in output",
        "none/ever infected",
        "all/fall on day 0",
        "six/share of output",
        "ranking/most sectors with a gain",
        "ranking/best number of sectors",
        "telework/smallest loss",
    ]
    return of_record(jmt2021, jmt2021.FIGURES, headline)
