"""Pictures of the real data: the school, each US state, and the states' politics."""

import numpy as np
import pandas as pd

from epicourse.evidence import _files as files
from epicourse.evidence import _school as flu
from epicourse.evidence._orders import Smoothing, r_in
from epicourse.evidence._votes import cross_section
from epicourse.models.result import Path
from epicourse.views._phrases import signed
from epicourse.views.evidence._data import with_data
from epicourse.views.evidence._marks import R_AXIS_TOP, cautions, on, r_marks
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Chart,
    Curve,
    Dots,
    Explorer,
    Menu,
    Panel,
    Rule,
    Scene,
    Slider,
)

_NEW_YEAR, _END = pd.Timestamp("2020-01-01"), pd.Timestamp("2020-12-31")
FEWER_AT_RISK = {"at_risk": 516, "r0": 5.4, "infectious_days": 3.44}


def _school(r0: float, infectious_days: float, at_risk: int) -> Scene:
    run = flu.outbreak(r0, infectious_days, at_risk)
    miss = flu.typical(flu.misses(r0, infectious_days, at_risk))
    total = flu.ever_ill(r0, infectious_days, at_risk)
    ever = at_risk * (1 - run.susceptible)
    return Scene(
        f"The curve misses a day's count by {miss:.0f} boys, typically. It says that "
        f"about {round(total, -1):.0f} catch the flu in all. In fact {flu.FELL_ILL} "
        "fell ill.",
        [
            [
                Dots(run.time[1:], files.boys_in_bed(), "reproduction", "counted"),
                Curve(run.time, at_risk * run.infected, "infected", "SIR", label_x=9),
            ],
            [
                Rule(flu.FELL_ILL, "fell ill in all"),
                Curve(run.time, ever, "ever_infected", "SIR", label_x=5),
            ],
        ],
    )


@with_data
def school() -> Explorer:
    r0, days = flu.best_fit()
    day = Axis("Days from 21 January 1978", 0, 14.5)
    return Explorer(
        "A curve can fit every day well, and still get the total wrong",
        [
            Panel(day, Axis("Boys in bed", 0, 400)),
            Panel(day, Axis("Boys who have caught it", 0, 850)),
        ],
        _school,
        {
            "r0": Slider("R₀", 2, 7, 0.01, round(r0, 2), format=".2f"),
            "infectious_days": Slider(
                "Days in bed", 1.5, 4, 0.01, round(days, 2), format=".2f"
            ),
            "at_risk": Slider("Boys who can catch it", 500, flu.BOYS, 1, flu.BOYS),
        },
        presets={"Fewer at risk": FEWER_AT_RISK},
    )


def _day(dates: pd.Index) -> Path:
    days: Path = (dates - _NEW_YEAR).days.to_numpy()
    return days


def share_before_order(state: str) -> float:
    """Of the spring's rise in time at home, the share in the week before the order."""
    home = files.mobility("residential")[state]
    eve = files.orders().start[state] - pd.Timedelta(days=1)
    return float(home[eve] / home[:"2020-06-01"].max())


def _orders(name: str) -> tuple[list[Band], str]:
    orders = files.orders()
    if name == files.NATION:
        first, last = orders.start.min(), orders.start.max()
        band = Band(*_day(pd.DatetimeIndex([first, last])))
        return [band], f"Orders began from {on(first)} to {on(last)} (shaded)."
    start, end = orders.loc[name, ["start", "end"]]
    if pd.isna(start):
        return [], "The policy database has no order for the general public here."
    recorded = pd.Timestamp("2020-10-27")
    until = (
        "still stood when the database ends" if pd.isna(end) else f"ended on {on(end)}"
    )
    band = Band(*_day(pd.DatetimeIndex([start, recorded if pd.isna(end) else end])))
    return [band], (
        f"The order (shaded) began on {on(start)} and {until}. By its eve, "
        f"{share_before_order(name):.0%} of the rise in time at home had happened."
    )


def _place(name: str) -> Scene:
    table = r_in(name, Smoothing())
    days, per_million = _day(table.index), 1e6 / files.population(name)
    counts = files.deaths()[name].diff().dropna()
    home, work = (files.mobility(p)[name][:_END] for p in ("residential", "workplaces"))
    band, orders = _orders(name)
    below = table.index[table.basic < 1]
    crossing = (
        f"is first below 1 on {on(below[0])}" if len(below) else "is never below 1"
    )
    trend = table.daily_deaths * per_million
    return Scene(
        f"{name}: R can be estimated from {on(table.index[0])}, and {crossing}. "
        f"{orders} {cautions(table)}",
        [
            [
                *band,
                Dots(_day(counts.index), counts * per_million, "dead", cloud=True),
                Curve(days, trend, "dead", "trend"),
            ],
            [*band, *r_marks(days, table.basic, table.few_deaths)],
            [
                *band,
                Rule(0),
                Curve(_day(home.index), home, "distancing", "at home", label_x=230),
                Curve(_day(work.index), work, "work", "workplaces", label_x=230),
            ],
        ],
    )


@with_data
def place() -> Explorer:
    months = pd.date_range("2020-03-01", periods=4, freq="3MS")
    year = Axis(
        "2020", 50, 366, ticks=list(_day(months)), names=["Mar", "Jun", "Sep", "Dec"]
    )
    return Explorer(
        "R fell as people went home, and they went before they were told to",
        [
            Panel(year, Axis("Deaths a day, per million", 0, 25)),
            Panel(year, Axis("R", 0, R_AXIS_TOP)),
            Panel(
                year,
                Axis("Mobility, points from normal", -70, 35, ticks=range(-60, 30, 20)),
            ),
        ],
        _place,
        {"name": Menu("Place", [files.NATION, *files.states().index], files.NATION)},
        presets={
            name: {"name": name} for name in ("New York", "Florida", "Iowa", "Maine")
        },
        baseline=Baseline("the United States", name=files.NATION),
    )


@with_data
def votes() -> Chart:
    table = cross_section()
    across = np.array([0, 75])

    def marks(column: str) -> tuple[list[Dots | Curve], float]:
        line = np.polynomial.Polynomial.fit(table.vote, table[column], 1).convert()
        capital = table[table.state == "District of Columbia"]
        return [
            Dots(table.vote, table[column], "estimate", cloud=True),
            Dots(capital.vote, capital[column], "estimate", "Washington, DC"),
            Curve(across, line(across), "least_squares"),
        ], 10 * line.coef[1]

    (home, less), (r, more) = marks("home"), marks("r")
    vote = Axis("Republican vote in 2016, %", 0, 75)
    return Chart(
        "Before any order, politics predicted who stayed home far better than it did R",
        [
            Panel(vote, Axis("Rise in time at home, 3 to 17 March, points", 0, 25)),
            Panel(vote, Axis("Change in R, %", -80, 20)),
        ],
        Scene(
            f"Ten points more Republican vote go with {signed(less)} points of time at "
            f"home, and {signed(more)}% in R.",
            [home, r],
        ),
    )
