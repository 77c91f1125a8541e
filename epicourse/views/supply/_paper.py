"""Ours against the working paper's economy, and against the article's."""

from epicourse._published import bcg2020_economy, bcg2022_economy
from epicourse.views._tables import Table, of_record


def against_the_paper() -> Table:
    scenarios = ("one_sector", "inaction", "linearised", "baseline")
    headline = [f"{scenario}/fall in output" for scenario in scenarios]
    return of_record(bcg2020_economy, bcg2020_economy.FIGURES, headline)


def against_the_article() -> Table:
    headline = [
        "spring/mean fall, months 2 to 4",
        "spring, rescaled/mean fall, months 2 to 4",
        "variant_tighter, linearised, rescaled/mean fall, months 1 to 9",
    ]
    return of_record(bcg2022_economy, bcg2022_economy.FIGURES, headline)
