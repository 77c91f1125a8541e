"""The picture of R for a user's own series, on axes that fit it."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from epicourse.evidence._reproduction import reproduction_number
from epicourse.views.evidence._marks import (
    R_AXIS_TOP,
    SMOOTHINGS,
    cautions,
    on,
    r_marks,
)
from epicourse.widgets import Axis, Curve, Dots, Panel, Rule, Scene

CAPTION = "Your deaths, and the R that they imply"
_EVERYONE = 1e10  # the effective number is the same for any population


def figure(
    deaths: pd.Series, population: float | None, smoothing: str, fatality: float
) -> tuple[list[Panel], Scene]:
    """Without a population it shows the effective number, which needs none."""
    choices = vars(replace(SMOOTHINGS[smoothing], fatality=fatality))
    people = _EVERYONE if population is None else population
    table = reproduction_number(deaths, people, **choices)
    r = table.effective if population is None else table.basic
    counts = deaths.diff().dropna()
    days, first = (table.index - deaths.index[0]).days.to_numpy(), deaths.index[0]
    time = _calendar(deaths.index)
    top = max(1.25 * table.daily_deaths.max(), counts.quantile(0.98), 1)
    name = "Effective R" if population is None else "R"
    panels = [
        Panel(time, Axis("Deaths a day", 0, top)),
        Panel(time, Axis(name, 0, R_AXIS_TOP)),
    ]
    marks: list[Sequence[Rule | Curve | Dots]] = [
        [
            Dots((counts.index - first).days, counts, "dead", cloud=True),
            Curve(days, table.daily_deaths, "dead", "trend"),
        ],
        r_marks(days, r, table.few_deaths),
    ]
    if r.isna().all():
        return panels, Scene("No day has an estimate. Try more smoothing.", marks)
    return panels, Scene(f"{_finding(name, r.dropna())} {_warnings(table)}", marks)


def _finding(name: str, r: pd.Series) -> str:
    def dated(day: pd.Timestamp) -> str:
        return f"{on(day)} {day.year}"

    below = r.index[r < 1]
    turn = (
        f"is first below 1 on {dated(below[0])}" if len(below) else "is never below 1"
    )
    return (
        f"{name} starts at {r.iloc[0]:.2f} on {dated(r.index[0])}, and {turn}. Do not "
        "trust its last two weeks."
    )


def _warnings(table: pd.DataFrame) -> str:
    if table.few_deaths.mean() < 0.25:
        return cautions(table)
    return f"{cautions(table)} On dotted days R is mostly chance: try a larger region."


def _calendar(dates: pd.DatetimeIndex) -> Axis:
    """At most five ticks, on the first days of months if there are enough of them."""
    months = dates[dates.day == 1]
    marked = months if len(months) >= 2 else dates[::7]
    marked = marked[:: -(-len(marked) // 5)]
    years = sorted({dates[0].year, dates[-1].year})
    style = "%d %b" if len(months) < 2 else "%b" if len(years) == 1 else "%b '%y"
    return Axis(
        " to ".join(map(str, years)),
        0,
        len(dates) - 1,
        ticks=list((marked - dates[0]).days),
        names=list(marked.strftime(style)),
    )
