"""Table 1 of Bodenstein, Corsetti and Guerrieri (2022): orders as an instrument."""

import itertools
from dataclasses import dataclass

import numpy as np
import pandas as pd

from epicourse.evidence import _files as files
from epicourse.evidence import _reproduction as reproduction
from epicourse.evidence._regression import Estimate, estimate, ratio, within

LAST_DAY, LEFT_OUT = pd.Timestamp("2020-09-28"), ("Montana", "Wyoming")
_WEEK = pd.Timedelta(days=7)


@dataclass(frozen=True, kw_only=True)
class Smoothing:
    """The arguments of `reproduction_number` that an analyst must choose."""

    smoothing: float = reproduction.SMOOTHING
    window: int = reproduction.WINDOW
    floor: float = reproduction.FLOOR
    fatality: float = reproduction.FATALITY


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """What the article leaves open. We chose the defaults after seeing its results.

    Attributes:
        from_cases: Take R from Rt.live, on the days that have one from deaths.
        sunday_weeks: Weeks start on Sunday, and not on Wednesday.
        share_of_days: The instrument is the share of last week under an order, and not
            whether there was one on any day.
        month_of_first_day: A week belongs to the month of its first day, not its last.
        weak_orders: Count orders that did not restrict the general public's movement.
        week_effects: A dummy for each week, in place of each month.
        later_claims: Take the next week's claims, as the article's equation (9) does.
    """

    r: Smoothing = Smoothing()
    from_cases: bool = False
    sunday_weeks: bool = False
    share_of_days: bool = False
    month_of_first_day: bool = False
    weak_orders: bool = False
    week_effects: bool = False
    later_claims: bool = False

    @property
    def effects(self) -> tuple[str, str]:
        return "state", "week" if self.week_effects else "month"


OURS = Recipe()
FORKS = "sunday_weeks", "share_of_days", "month_of_first_day", "weak_orders"
ALTERNATIVES = [
    Recipe(r=Smoothing(smoothing=smoothing), **dict(zip(FORKS, flags, strict=True)))
    for smoothing in (200, 800, 3200)
    for flags in itertools.product((False, True), repeat=len(FORKS))
]


def state_weeks() -> pd.DataFrame:
    """The US panel of lesson 9: a row for each state and week, to September 2020.

    `week` is its last day, a Tuesday. `order` is 1 if a stay-at-home order was in force
    on any day of the week before. `home` is time at home, in points above normal. `r`
    is 100 times the logarithm of R. `claims` is new jobless claims per 100 of the
    labour force. The files must have been fetched, by the lesson or `epicourse data`.
    """
    return panel(OURS).copy()


@files.remembered
def r_in(place: str, choices: Smoothing) -> pd.DataFrame:
    deaths, people = files.deaths()[place], files.population(place)
    return reproduction.reproduction_number(deaths, people, **vars(choices))


@files.remembered
def daily_r(choices: Smoothing) -> pd.DataFrame:
    kept = files.states().index.drop(list(LEFT_OUT))
    columns = {state: r_in(state, choices).basic for state in kept}
    return pd.concat(columns, axis=1, sort=True).loc[:LAST_DAY]


@files.remembered
def _weekly_r(choices: Smoothing, from_cases: bool, sunday_weeks: bool) -> pd.DataFrame:
    r = daily_r(choices)
    if from_cases:
        r = files.r_from_cases().reindex_like(r).where(r.notna())
    return 100 * np.log(r.resample("W-SAT" if sunday_weeks else "W-TUE").mean())


def panel(recipe: Recipe) -> pd.DataFrame:
    r = _weekly_r(recipe.r, recipe.from_cases, recipe.sunday_weeks)
    ends, states = r.index, r.columns
    saturdays = ends - pd.to_timedelta((ends.day_of_week - 5) % 7, unit="D")
    dated = ends - pd.Timedelta(days=6) if recipe.month_of_first_day else ends
    days = _days_under_orders(ends - _WEEK, states, recipe.weak_orders)
    claims = files.claims().loc[saturdays + _WEEK * int(recipe.later_claims), states]
    by_week_and_state = {
        "state": states.to_numpy(),
        "week": ends.to_numpy()[:, None],
        "month": dated.month.to_numpy()[:, None],
        "order": days / 7 if recipe.share_of_days else 1.0 * (days > 0),
        "home": files.mobility("residential").loc[ends, states].to_numpy(),
        "r": r.to_numpy(),
        "claims": claims.to_numpy(),
    }
    known = r.notna().to_numpy().T
    return pd.DataFrame(
        {
            name: np.broadcast_to(values, r.shape).T[known]
            for name, values in by_week_and_state.items()
        }
    )


def _days_under_orders(
    ends: pd.DatetimeIndex, states: pd.Index, weak: bool
) -> np.ndarray:
    """For each week and state. The end date is the first day without the order."""
    orders = files.orders().loc[states]
    start = orders[["start", "weak_start"]].min(axis=1) if weak else orders.start
    days = (ends.to_numpy()[:, None] - np.arange(7).astype("timedelta64[D]"))[..., None]
    in_force = (days >= start.to_numpy()) & ~(days >= orders.end.to_numpy())
    count: np.ndarray = in_force.sum(axis=1)
    return count


@files.remembered
def first_stage(recipe: Recipe) -> Estimate:
    return estimate(panel(recipe), "home", "order", effects=recipe.effects)


@files.remembered
def effect_on(outcome: str, recipe: Recipe) -> Estimate:
    """Of a point more time at home, on "r" or "claims"."""
    return estimate(panel(recipe), outcome, "home", "order", recipe.effects)


@files.remembered
def least_squares(outcome: str) -> Estimate:
    return estimate(panel(OURS), outcome, "home", effects=OURS.effects)


@files.remembered
def alternatives() -> pd.DataFrame:
    """The slopes of every alternative recipe, without their errors, which are slow."""
    rows = []
    for recipe in ALTERNATIVES:
        table = panel(recipe)
        surprise = within(table, "order", recipe.effects)
        order, home, r, claims = table[["order", "home", "r", "claims"]].to_numpy().T
        slopes = ratio(r, home, surprise), ratio(claims, home, surprise)
        rows.append((ratio(home, order, surprise), *slopes))
    return pd.DataFrame(rows, columns=["home", "r", "claims"])
