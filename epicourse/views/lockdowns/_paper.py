"""Tables of the paper's scenarios, and of ours against the paper."""

from epicourse._published import bcg2020
from epicourse._published.bcg2020 import FIGURES, SCENARIOS
from epicourse.views import _tables as tables
from epicourse.views._phrases import percent
from epicourse.views.lockdowns._country import days_lost

_HEADLINE = ("inaction_peak", "baseline_peak", "vaccine_peak", "testing_peak")
_LATER = ("less_contagious", "milder", "testing")


def scenario_table() -> tables.Table:
    """What each preset does, and what comes of it."""
    rows = []
    for key, scenario in SCENARIOS.items():
        if key in _LATER:
            continue
        run = bcg2020.solved(key)
        summary = run.summary()
        rows.append(
            (
                scenario.name,
                ", ".join(f"{share:.0%}" for share in scenario.shares),
                str(scenario.months),
                percent(summary["peak_infected"]),
                percent(summary["ever_infected"]),
                percent(1 - summary["lowest_labour"]),
                f"{days_lost(run):.0f}",
            )
        )
    header = (
        "Scenario",
        "At home: core, other, non-workers",
        "Months",
        "Peak infected",
        "Ever infected",
        "Labour lost, worst month",
        "Days lost per worker",
    )
    return tables.Table("The paper's scenarios, solved by our model", header, rows)


def against_the_paper() -> tables.Table:
    """Every figure that the paper reports for its epidemic."""
    return tables.against_the_paper(
        bcg2020.CITATION,
        [
            (bcg2020.name(figure.scenario), figure, bcg2020.solved(figure.scenario))
            for figure in FIGURES.values()
        ],
        headline=[FIGURES[key] for key in _HEADLINE],
    )
