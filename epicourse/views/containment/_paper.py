"""Ours against the paper, for its policies and its three extensions."""

from epicourse._published.ert2020 import POLICY_FIGURES
from epicourse.views import _weekly as weekly
from epicourse.views._tables import Table


def against_the_paper() -> Table:
    scenarios = ("macro", "april", "april_hospitals")
    headline = [f"best_{scenario}/highest rate" for scenario in scenarios]
    return weekly.against_the_paper(POLICY_FIGURES, [*headline, "best_macro/deaths"])
