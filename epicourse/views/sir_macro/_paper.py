"""Ours against the paper, with no policy."""

from epicourse._published import ert2020
from epicourse._published.ert2020 import FIGURES
from epicourse.views._tables import Table, of_record


def against_the_paper() -> Table:
    headline = [
        f"{scenario}/{quantity}"
        for scenario in ("sir", "macro")
        for quantity in ("peak infected", "deaths", "fall in consumption")
    ]
    return of_record(ert2020, FIGURES, [*headline, "april/a life, USD million"])
