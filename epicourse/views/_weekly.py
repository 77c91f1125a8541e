"""Panels, marks and wording that the lessons on the SIR-macro model share."""

from epicourse.models.sir_macro import MacroEpidemic
from epicourse.models.sir_macro.model import WEEKLY_DOLLARS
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
