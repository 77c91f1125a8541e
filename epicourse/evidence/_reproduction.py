"""From deaths to the reproduction number, by running an epidemic model backwards."""

from typing import Any

import numpy as np
import pandas as pd

from epicourse.models import _validate as validate
from epicourse.models.errors import DataError
from epicourse.models.result import Path

FATALITY, INFECTIOUS_DAYS, RESOLVING_DAYS = 0.01, 5.0, 10.0
SMOOTHING, WINDOW, FIRST_DEATHS, FLOOR = 800.0, 7, 30, 0.2
FEW_A_DAY = 3  # below this, chance swamps the curve's second difference
_LOOK_AHEAD = 3


class NotATotal(DataError):
    """The deaths fall too often to be cumulative."""


def reproduction_number(
    deaths: pd.Series,
    population: float,
    *,
    smoothing: float = SMOOTHING,
    window: int = WINDOW,
    floor: float = FLOOR,
    fatality: float = FATALITY,
    infectious_days: float = INFECTIOUS_DAYS,
    resolving_days: float = RESOLVING_DAYS,
) -> pd.DataFrame:
    """Each day's reproduction number, from the day of the 30th death.

    This inverts equations (1) to (6) of Bodenstein, Corsetti and Guerrieri (2022), as
    Fernández-Villaverde and Jones (2020) do. With d the smoothed daily deaths:

        resolving(t)  = d(t+1) × resolving_days / fatality
        falling ill   = resolving(t+1) − resolving(t) + d(t+1) / fatality
        infectious(t) = falling ill × infectious_days
        effective(t)  = 1 + infectious_days × the growth of infectious from t to t+1
        basic(t)      = effective(t) / the share susceptible

    Args:
        deaths: Cumulative deaths on consecutive days, as `read_deaths` gives them.
        population: The number of people.
        smoothing: The Hodrick–Prescott filter's λ. Zero leaves the filter out.
        window: Days in the centred moving mean that is taken first. It must be odd.
        floor: Lower estimates of `basic` are raised to this.

    Returns:
        A table by day, with `daily_deaths` (smoothed, and zero where the trend is
        negative), `basic`, `effective`, `floored` and `few_deaths` (under 3 a day, so
        that the estimate is mostly chance). Both numbers are NaN where deaths fall
        faster than the model allows. It ends 3 + window // 2 days before the data.
    """
    population = validate.number("population", population, 100, 1e10, 5_000_000)
    smoothing = validate.number("smoothing", smoothing, 0, 1e8, 800)
    window = validate.whole("window", window, 1, 99, WINDOW)
    if window % 2 == 0:
        raise validate.refusal("window", window, "odd, to have a middle", window + 1)
    floor = validate.number("floor", floor, 0, 1, FLOOR)
    fatality = validate.fraction("fatality", fatality, FATALITY, 1e-5, 0.9)
    infectious_days = validate.number("infectious_days", infectious_days, 1, 100, 5)
    resolving_days = validate.number("resolving_days", resolving_days, 1, 100, 10)

    total = _checked(deaths)
    days, daily = _smoothed(total, smoothing, window)
    dead = total[days.start] + np.cumsum(daily) - daily[0]
    resolving = daily[1:] * resolving_days / fatality
    infectious = (np.diff(resolving) + daily[1:-1] / fatality) * infectious_days
    now, tomorrow = infectious[:-1], infectious[1:]
    n = len(now)
    susceptible = 1 - (now + resolving[:n] + dead[:n] / fatality) / population
    if susceptible.min() <= 0 and dead[-1] / fatality < 0.5 * population:
        raise DataError(
            f"The deaths around {deaths.index[days][susceptible.argmin()].date()} "
            "imply more cases than there are people. Try more smoothing, or a higher "
            "fatality."
        )
    if susceptible.min() <= 0:
        rule = (
            f"more than the number infected, and {dead[-1]:,.0f} deaths at a fatality "
            f"of {fatality:.2%} mean at least {dead[-1] / fatality:,.0f} infections"
        )
        advice = "the population in people, or a higher fatality"
        raise validate.refusal("population", round(population), rule, advice)
    # Counts that fall by exactly a tenth leave nobody infectious, but for rounding.
    someone = now > 1e-9 * np.abs(resolving[:n])
    growth = np.divide(tomorrow - now, now, out=np.full(n, np.nan), where=someone)
    basic = (1 + infectious_days * growth) / susceptible
    raised = np.maximum(basic, floor)
    columns = {
        "daily_deaths": np.maximum(daily[:n], 0),
        "basic": raised,
        "effective": raised * susceptible,
        "floored": basic < floor,
        "few_deaths": daily[:n] < FEW_A_DAY,
    }
    return pd.DataFrame(columns, index=deaths.index[days][:n])


def _checked(deaths: Any) -> Path:
    advice = "Try what read_deaths returns."
    if not (isinstance(deaths, pd.Series) and deaths.dtype.kind in "iuf"):
        kind = type(deaths).__name__
        raise DataError(
            f"deaths must be a Series of numbers, not this {kind}. {advice}"
        )
    index = deaths.index
    if not isinstance(index, pd.DatetimeIndex):
        raise DataError(f"deaths must be indexed by date. {advice}")
    steps = np.diff(index.tz_localize(None).to_numpy()) != np.timedelta64(1, "D")
    for n in np.flatnonzero(steps)[:1]:
        raise DataError(
            f"deaths goes from {index[n].date()} to {index[n + 1].date()}, but it must "
            f"have every day in order. {advice}"
        )
    total: Path = deaths.to_numpy(float, na_value=np.nan)
    for n in np.flatnonzero(~np.isfinite(total))[:1]:
        raise DataError(f"deaths is {total[n]} on {index[n].date()}. {advice}")
    if len(total) > 1 and (np.diff(total) < 0).mean() > 0.25:
        raise NotATotal("deaths often falls, so it is no running total. Try cumsum().")
    return total


def _smoothed(total: Path, smoothing: float, window: int) -> tuple[slice, Path]:
    """The days that are kept, and the trend of their daily deaths."""
    reached, half = np.flatnonzero(total >= FIRST_DEATHS), window // 2
    if not reached.size:
        raise DataError(
            f"There are only {total.max(initial=0):.0f} deaths, and the estimate "
            f"starts at {FIRST_DEATHS}. Try a larger region, or a longer period."
        )
    days = slice(max(reached[0], half + 1), len(total) - half)
    if (short := _LOOK_AHEAD + 1 - (days.stop - days.start)) > 0:
        raise DataError(
            f"The data end too soon after the {FIRST_DEATHS}th death. Try a series "
            f"that is at least {short} days longer."
        )
    kept = np.arange(days.start, days.stop)
    daily: Path = (total[kept + half] - total[kept - half - 1]) / window
    if smoothing:
        from statsmodels.tsa.filters.hp_filter import hpfilter  # a second to import

        daily = hpfilter(daily, smoothing)[1]
    return days, daily
