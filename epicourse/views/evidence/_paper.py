"""The article's estimates beside ours."""

from epicourse._published import bcg2022_evidence as article
from epicourse.views._phrases import signed
from epicourse.views._tables import Table, of_record
from epicourse.views.evidence._data import with_data

_EFFECTS = {
    "orders": "Table 1: an order, on time at home (points)",
    "orders, r": "Table 1: a point at home, on R (%)",
    "orders, claims": "Table 1: a point at home, on weekly claims per 100",
    "votes": "Table 2: a point of Republican vote, on time at home",
    "votes, r": "Table 2: a point at home, on R (%)",
    "votes, claims": "Table 2: a point at home, on weekly claims per 100",
}


@with_data
def two_tables() -> Table:
    rows = []
    for scenario, effect in _EFFECTS.items():
        fit = article.solved(scenario)
        printed = article.FIGURES[f"{scenario}/slope"].test.value
        decimals = 1 if abs(printed) > 1 else 2
        rows.append(
            (
                effect,
                f"{signed(printed, 3)} ({article.PRINTED_P[scenario]})",
                f"{signed(fit.slope, 3)} ({fit.p_classical:.3f}; "
                f"{fit.p_clustered:.3f})",
                " to ".join(signed(end, decimals) for end in fit.interval),
            )
        )
    return Table(
        "The article's Table 1 (orders) and Table 2 (votes), beside ours",
        (
            "Effect of",
            "Article (p)",
            "Ours (p: classical; clustered)",
            "Our 95% interval",
        ),
        rows,
    )


@with_data
def against_the_paper() -> Table:
    headline = ["orders/slope", "orders, r/slope", "work/largest cut in labour"]
    return of_record(article, article.FIGURES, headline)
