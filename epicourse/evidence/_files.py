"""The course's public files as tables, with a row for each day and a column per state.

Nothing here downloads: a file that is not in the cache is a DataError.
"""

from collections.abc import Callable
from functools import cache, wraps
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from epicourse.evidence import _download as download
from epicourse.models.errors import DataError

NATION = "United States"
Cached = TypeVar("Cached", bound=Callable[..., Any])


def remembered(function: Cached) -> Cached:
    """Cache by the data folder too, so that changing it is noticed."""

    @cache
    def in_folder(_: Path, *arguments: Any) -> Any:
        return function(*arguments)

    @wraps(function)
    def call(*arguments: Any) -> Any:
        return in_folder(download.folder(), *arguments)

    return call  # type: ignore[return-value]


def _path(name: str) -> Path:
    if download.missing(name):
        raise DataError(
            f"This needs the file {name}, which has not been fetched. Run the command "
            "`epicourse data`, which fetches it or says how to."
        )
    return download.folder() / name


def _csv(name: str, *columns: str) -> pd.DataFrame:
    return pd.read_csv(_path(name), usecols=list(columns))


@remembered
def states() -> pd.DataFrame:
    """The 50 states and the District of Columbia, by name."""
    columns = "statefips", "statename", "stateabbrev", "state_pop2019"
    table = _csv("oi-state-ids.csv", *columns)
    return table.set_axis(["fips", "state", "code", "population"], axis=1).set_index(
        "state"
    )


def population(place: str) -> float:
    people = states().population
    return float(people.sum() if place == NATION else people[place])


def _by_state(table: pd.DataFrame, key: str, kind: str, values: str) -> pd.DataFrame:
    """`key` names the table's column of states, and `kind` says how it names them."""
    wide = table.pivot(index="date", columns=key, values=values)
    return wide[states()[kind]].set_axis(states().index, axis=1)


def _dated(table: pd.DataFrame, day: str = "day") -> pd.DataFrame:
    parts = table[["year", "month", day]].set_axis(["year", "month", "day"], axis=1)
    return table.assign(date=pd.to_datetime(parts))


@remembered
def deaths() -> pd.DataFrame:
    """Cumulative, with a column for the nation too."""
    table = _csv("nyt-us-states.csv", "date", "fips", "deaths")
    wide = _by_state(table, "fips", "fips", "deaths").fillna(0)
    wide[NATION] = _csv("nyt-us.csv", "date", "deaths").set_index("date").deaths
    return wide.set_axis(pd.to_datetime(wide.index))


@remembered
def mobility(place: str) -> pd.DataFrame:
    """Points above normal in the 7 days to each date: "residential" or "workplaces"."""
    columns = "year", "month", "day", f"gps_{place}"
    table = _dated(_csv("oi-mobility-state.csv", *columns, "statefips"))
    wide = _by_state(table, "statefips", "fips", columns[-1])
    nation = _dated(_csv("oi-mobility-national.csv", *columns)).set_index("date")
    return 100 * wide.assign(**{NATION: nation[columns[-1]]})


@remembered
def claims() -> pd.DataFrame:
    """New jobless claims per 100 of the labour force, in the week to each Saturday."""
    day, rate = "day_endofweek", "initclaims_rate_regular"
    table = _csv("oi-claims-state.csv", "year", "month", day, "statefips", rate)
    return _by_state(_dated(table, day), "statefips", "fips", rate)


@remembered
def r_from_cases() -> pd.DataFrame:
    """Rt.live's effective reproduction number."""
    table = _csv("rtlive.csv", "date", "region", "mean")
    wide = _by_state(table, "region", "code", "mean")
    return wide.set_axis(pd.to_datetime(wide.index))


@remembered
def orders() -> pd.DataFrame:
    """Each state's `start`, `weak_start` and `end`. NaT means that there was none."""
    names = {"STAYHOME": "start", "STAYHOMENOGP": "weak_start", "END_STHM": "end"}
    path, described = _path("cusp-policies.xlsx"), range(1, 5)
    table = pd.read_excel(
        path, 1, usecols=["FIPS", *names], skiprows=described, nrows=len(states())
    )
    dates = table.set_index("FIPS").loc[states().fips].rename(columns=names)
    return dates.mask(dates == 0).apply(pd.to_datetime).set_axis(states().index)


@remembered
def republican_vote() -> pd.Series:
    """Donald Trump's percentage of all votes in 2016."""
    columns = "year", "state_fips", "candidate", "candidatevotes", "totalvotes"
    table = _csv("medsl-president.csv", *columns)
    his = table[(table.year == 2016) & (table.candidate == "Trump, Donald J.")]
    # In two states he has a row for each of two parties.
    by_state = his.groupby("state_fips")
    share = by_state.candidatevotes.sum() / by_state.totalvotes.first()
    return 100 * share.loc[states().fips].set_axis(states().index)


@remembered
def boys_in_bed() -> pd.Series:
    return _csv("flu-1978-school.csv", "date", "in_bed").set_index("date").in_bed
