"""Ours against the article's epidemics."""

from epicourse._published import bcg2022
from epicourse.views._tables import Table, of_record


def against_the_paper() -> Table:
    scenarios = ("inaction", "baseline", "vaccine", "weaker_tighter", "variant")
    peaks = [f"{scenario}/worst quarter's ill" for scenario in scenarios]
    return of_record(bcg2022, bcg2022.FIGURES, [*peaks, "spring/US deaths"])
