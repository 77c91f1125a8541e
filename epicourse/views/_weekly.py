"""Panels, marks and wording that the lessons on the SIR-macro model share."""

from collections.abc import Mapping, Sequence

from epicourse._published import ert2020
from epicourse._published.record import PublishedFigure
from epicourse.models.sir_macro import MacroEpidemic
from epicourse.models.sir_macro.model import WEEKLY_DOLLARS
from epicourse.views import _tables as tables
from epicourse.views._phrases import deaths_clause, peak_clause, percent
from epicourse.widgets import Axis, Curve, Panel

WEEKS = Axis("Week", 0, 100, ticks=range(0, 101, 25))


def share_panel(label: str, high: float, low: float = 0) -> Panel:
    return Panel(WEEKS, Axis(label, low, high, percent=True))


def infected_panel(high: float) -> Panel:
    return share_panel("Share infected", high)


def consumption_panel(low: float) -> Panel:
    return share_panel("Consumption, of normal", 1, low)


def infected(run: MacroEpidemic) -> Curve:
    return Curve(run.time, run.infected, "infected")


def consumption(run: MacroEpidemic) -> Curve:
    return Curve(run.time, run.consumption, "output")


def outcome(run: MacroEpidemic) -> str:
    fall = percent(1 - run.consumption.min())
    return f"{peak_clause(run)}, consumption falls by {fall}, and {deaths_clause(run)}."


def dollars(weeks_of_consumption: float, nearest: int = 100) -> str:
    return f"USD {round(weeks_of_consumption * WEEKLY_DOLLARS / nearest) * nearest:,}"


def against_the_paper(
    figures: Mapping[str, PublishedFigure], headline: Sequence[str]
) -> tables.Table:
    return tables.against_the_paper(
        ert2020.CITATION,
        [
            (ert2020.name(figure.scenario), figure, ert2020.solved(figure.scenario))
            for figure in figures.values()
        ],
        [figures[key] for key in headline],
        fold_near=True,
    )
