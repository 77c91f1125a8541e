"""Ours against the paper, for its policies and its three extensions."""

from epicourse._published import ert2020
from epicourse._published.ert2020 import POLICY_FIGURES
from epicourse.views._tables import Table, of_record


def against_the_paper() -> Table:
    scenarios = ("macro", "april", "april_hospitals")
    headline = [f"best_{scenario}/highest rate" for scenario in scenarios]
    return of_record(ert2020, POLICY_FIGURES, [*headline, "best_macro/deaths"])
