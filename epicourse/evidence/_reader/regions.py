"""The names that a file offers, and the series that belong to one of them."""

from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import headers, numbers
from epicourse.evidence._reader.headers import Role, plain
from epicourse.evidence._reader.layout import UNNAMED
from epicourse.evidence._reader.messages import counted, listed, quoted, which
from epicourse.evidence._reader.panel import Panel

ALL = "All regions"
_MOST_IN_A_SECOND_COLUMN = 150


@dataclass(frozen=True)
class Selection:
    region: str | None
    regions: list[str]
    series: NDArray[np.intp]
    notes: list[str]


def select(panel: Panel, region: object) -> Selection:
    labels = _with_counts(panel)
    columns = _region_columns(panel, labels)
    found = {name for column in columns for name in labels[column] if name}
    names = sorted(found, key=lambda name: (plain(name), name))
    everything = labels.index.to_numpy()
    offer = [ALL, *names] if len(names) > 1 else names
    if region is None and len(names) > 1:
        cause = f"The file has {counted(len(names), 'region')}."
        caveat = f" {UNNAMED}" if UNNAMED in panel.notes else ""
        raise which(cause + caveat, "region", offer)
    if region is None:
        only = names[0] if names else None
        if only is None or (labels[columns[0]] != "").all():
            return Selection(only, names, everything, [])
        region = ALL
    wanted = str(region).strip()
    if match := _find(panel, labels, columns, wanted):
        name, series = match
        return Selection(name, names or [name], series, [])
    if plain(wanted) in (plain(ALL), "all"):
        return Selection(ALL, names, everything, [])
    if not names:
        note = f"The file names no regions, so all of it is taken as {quoted(wanted)}."
        return Selection(None, names, everything, [note])
    raise which(
        f"There is no region {quoted(wanted)}.{_hint(wanted, names)}", "region", offer
    )


def _with_counts(panel: Panel) -> pd.DataFrame:
    """In a wide table, a footnote looks like a region that has no counts."""
    counts = np.bincount(panel.series, ~np.isnan(panel.counts))
    return panel.labels[counts > 0] if counts.any() else panel.labels


def _region_columns(panel: Panel, labels: pd.DataFrame) -> list[str]:
    """The broadest kind of place of which the file has several."""
    if panel.records.region_column is not None:
        return [panel.records.region_column]
    sizes = {name: labels[name].nunique() for name in labels}
    for role in headers.PLACES:
        level = [n for n in labels if headers.role(n) is role and sizes[n] > 1]
        if level:
            worded = [n for n in level if not labels[n].map(numbers.is_number).all()]
            first, *rest = sorted(worded or level, key=sizes.__getitem__)
            return [first, *(n for n in rest if sizes[n] <= _MOST_IN_A_SECOND_COLUMN)]
    others = [
        key
        for key in panel.keys
        if headers.role(key) is not Role.GROUP and sizes[key] > 1
    ]
    if len(others) > 1:
        raise which("Several columns could name the regions.", "region_column", others)
    if others:
        return [_name_for(others[0], labels)]
    places = [n for role in headers.PLACES for n in labels if headers.role(n) is role]
    return [name for name in places if labels[name].iloc[0]][-1:]


def _name_for(key: str, labels: pd.DataFrame) -> str:
    """A column of names in place of the codes that stand for them, if there is one."""
    twins = (
        name
        for name in labels
        if headers.role(name) is Role.UNKNOWN
        and labels[name].nunique() == labels[key].nunique()
        and (labels.groupby(key)[name].nunique() == 1).all()
    )
    return next(twins, key) if headers.role(key) is Role.CODE else key


def _find(
    panel: Panel, labels: pd.DataFrame, columns: list[str], wanted: str
) -> tuple[str, NDArray[np.intp]] | None:
    """Looks among the offered names first, and then among smaller places and codes."""
    for column in columns:
        if rows := _matching(labels[column], wanted):
            return labels.at[rows[0], column], np.array(rows)
    if not columns or panel.records.region_column is not None:
        return None
    parents = labels[columns[-1]]
    order = [*headers.PLACES, Role.CODE, Role.CONTINENT, Role.UNKNOWN]
    for column in (n for role in order for n in labels if headers.role(n) is role):
        names, role = labels[column], headers.role(column)
        in_full = names + ", " + parents
        if rows := _matching(names, wanted):
            name, owners = names[rows[0]], parents[rows].unique()
            is_smaller = role in headers.PLACES and names.nunique() >= parents.nunique()
            if is_smaller and len(owners) > 1:
                cause = f"Several places are called {quoted(name)}."
                raise which(cause, "region", sorted(set(in_full[rows])))
            if role is Role.CODE and (parents == owners[0]).sum() == len(rows):
                name = owners[0]
            return name, np.array(rows)
        if "," in wanted and (rows := _matching(in_full, wanted)):
            return in_full[rows[0]], np.array(rows)
    return None


def _matching(names: pd.Series, wanted: str) -> list[int]:
    """An exact match if there is one, or else any case, accents and punctuation."""
    distinct, key = list(names.unique()), plain(wanted)
    alike = [wanted] if wanted in distinct else [n for n in distinct if plain(n) == key]
    return list(names.index[names.isin(alike[:1])]) if wanted else []


def _hint(wanted: str, names: list[str]) -> str:
    by_key, key = {plain(name): name for name in names}, plain(wanted)
    close = get_close_matches(key, by_key, cutoff=0.7)
    close += [other for other in by_key if key and key in other and other not in close]
    return (
        f" Did you mean {listed([by_key[c] for c in close[:3]], 'or')}?"
        if close
        else ""
    )
