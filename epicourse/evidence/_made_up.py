"""Made-up data with a known truth, on which to try a method before trusting it."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from epicourse.evidence._reproduction import FATALITY, INFECTIOUS_DAYS, RESOLVING_DAYS
from epicourse.models import _validate as validate
from epicourse.models.result import Path

FIRST_DAY, FIRST_INFECTED = "2020-01-01", 1e-4
TRUE_EFFECT, STATES = -3.0, 50


def simulated_deaths(
    r: Sequence[float] | Path,
    population: float = 10_000_000,
    *,
    fatality: float | Sequence[float] | Path = FATALITY,
    noise: float = 0,
    seed: int = 0,
) -> pd.Series:
    """Cumulative deaths, from each day's basic reproduction number `r`.

    One person in 10,000 is infectious on day 0, which is dated 1 January 2020. A case
    is infectious for 5 days and then ill for 10. `fatality` is one share, or one for
    each day's cases that end. `noise` is the standard deviation of each day's reporting
    error, as a share.
    """
    path = validate.table("r", r, 0, 20, "[2.0] * 60 + [0.8] * 60").ravel()
    days = validate.whole_days("The length of r", len(path), 120, low=2)
    population = validate.number("population", population, 100, 1e10, 10_000_000)
    dying = validate.fraction_or_fractions("fatality", fatality, FATALITY)
    if isinstance(dying, tuple) and len(dying) != days:
        rule = f"one share, or one for each of {days} days, and it has {len(dying)}"
        raise validate.refusal("fatality", fatality, rule, FATALITY)
    noise = validate.fraction("noise", noise, 0.1)

    susceptible, infectious, ill = 1 - FIRST_INFECTED, FIRST_INFECTED, 0.0
    ended = [0.0]
    for today in path[:-1].tolist():
        new = min(today / INFECTIOUS_DAYS * infectious, 1) * susceptible
        ended.append(ill / RESOLVING_DAYS)
        susceptible -= new
        ill += infectious / INFECTIOUS_DAYS - ended[-1]
        infectious += new - infectious / INFECTIOUS_DAYS
    errors = np.maximum(1 + noise * _generator(seed).standard_normal(days), 0)
    daily = population * np.array(ended) * dying * errors
    dates = pd.date_range(FIRST_DAY, periods=days, name="date")
    return pd.Series(np.cumsum(daily), dates, name="deaths")


def simulated_states(
    *,
    fear: float = 0.15,
    order_effect: float = 5,
    reactive: float = 0,
    side_effect: float = 0,
    seed: int = 0,
) -> pd.DataFrame:
    """Fifty states, in each of which a point more time at home cuts R by 3%.

    The columns are `order` (1 in half of the states), `home` (points above normal) and
    `r` (percent above the typical state's). A state's own risk is not among them.

    Args:
        fear: Points at home for each percent of the state's own risk.
        order_effect: Points at home that an order adds.
        reactive: From 0, orders by lottery, to 1, orders in the riskiest states.
        side_effect: Percent by which an order cuts R in other ways, such as masks.
    """
    draws = state_draws(
        1,
        fear=validate.number("fear", fear, 0, 1, 0.15),
        order_effect=validate.number("order_effect", order_effect, 0, 20, 5),
        reactive=validate.fraction("reactive", reactive, 0.3),
        side_effect=validate.number("side_effect", side_effect, -100, 100, 10),
        seed=seed,
    )
    return pd.DataFrame({name: values[0] for name, values in draws.items()})


def state_draws(
    countries: int,
    *,
    fear: float,
    order_effect: float,
    reactive: float,
    side_effect: float,
    seed: int = 0,
) -> dict[str, Path]:
    """A row for each country. The first rows do not depend on how many there are."""
    draws = _generator(seed).standard_normal((countries, 4, STATES))
    risk, lottery, habit, luck = draws.swapaxes(0, 1)
    urge = reactive * risk + (1 - reactive) * lottery
    order = (urge > np.median(urge, axis=1, keepdims=True)).astype(float)
    home = 10 + fear * 20 * risk + order_effect * order + habit
    r = 20 * risk + TRUE_EFFECT * (home - 10) - side_effect * order + 2 * luck
    return {"order": order, "home": home, "r": r}


def _generator(seed: int) -> np.random.Generator:
    return np.random.default_rng(validate.whole("seed", seed, 0, 2**32, 1))
