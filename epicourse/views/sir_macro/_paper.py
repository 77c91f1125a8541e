"""Ours against the paper, with no policy."""

from epicourse._published.ert2020 import FIGURES
from epicourse.views import _weekly as weekly
from epicourse.views._tables import Table


def against_the_paper() -> Table:
    headline = [
        f"{scenario}/{quantity}"
        for scenario in ("sir", "macro")
        for quantity in ("peak infected", "deaths", "fall in consumption")
    ]
    return weekly.against_the_paper(FIGURES, [*headline, "april/a life, USD million"])
