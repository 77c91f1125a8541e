"""The names that a file offers, and the series that belong to one of them."""

from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from epicourse.evidence._reader import headers, numbers
from epicourse.evidence._reader.headers import Role, plain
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
        raise which(f"The file has {counted(len(names), 'region')}.", "region", offer)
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
    if others:  # prefer names to the codes that stand for them
        key = others[0]
        twins = [
            n
            for n in labels
            if sizes[n] == sizes[key] == len(labels.drop_duplicates(list({n, key})))
        ]
        return [max(twins, key=lambda n: (headers.role(n) is not Role.CODE, n == key))]
    places = [n for role in headers.PLACES for n in labels if headers.role(n) is role]
    return [name for name in places if labels[name].iloc[0]][-1:]


def _find(
    panel: Panel, labels: pd.DataFrame, columns: list[str], wanted: str
) -> tuple[str, NDArray[np.intp]] | None:
    """Looks among the offered names first, and then among smaller places and codes."""
    order = [*headers.PLACES, Role.CODE, Role.CONTINENT, Role.UNKNOWN]
    others = [n for role in order for n in labels if headers.role(n) is role]
    if panel.records.region_column is not None:
        others = []
    for column in dict.fromkeys([*columns, *others]):
        if rows := _matching(labels[column], wanted):
            name = labels.at[rows[0], column]
            if (
                column not in columns
                and columns
                and headers.role(column) in headers.PLACES
            ):
                parents = labels.loc[rows, columns[-1]].unique()
                if (
                    len(parents) > 1
                    and labels[column].nunique() > 1
                    and labels[column].nunique() >= labels[columns[-1]].nunique()
                ):
                    raise which(
                        f"Several places are called {quoted(name)}.",
                        "region",
                        sorted(f"{name}, {parent}" for parent in parents),
                    )
            if headers.role(column) is Role.CODE and columns:
                owners = labels.loc[rows, columns[0]].unique()
                if len(owners) == 1 and (labels[columns[0]] == owners[0]).sum() == len(
                    rows
                ):
                    name = owners[0]
            return name, np.array(rows)
    for column in others if columns and "," in wanted else []:
        full = labels[column] + ", " + labels[columns[-1]]
        if rows := _matching(full, wanted):
            return full[rows[0]], np.array(rows)
    return None


def _matching(names: pd.Series, wanted: str) -> list[int]:
    """Spellings that differ only in case, accents or punctuation are one region."""
    key = plain(wanted) or wanted
    alike = [name for name in names.unique() if name and (plain(name) or name) == key]
    if wanted in alike and _overlap_is_possible(alike):
        alike = [wanted]
    return list(names.index[names.isin(alike)])


def _overlap_is_possible(alike: list[str]) -> bool:
    return len({name.casefold() for name in alike}) > 1


def _hint(wanted: str, names: list[str]) -> str:
    by_key, key = {plain(name): name for name in names}, plain(wanted)
    close = get_close_matches(key, by_key, cutoff=0.7)
    close += [other for other in by_key if key and key in other and other not in close]
    return (
        f" Did you mean {listed([by_key[c] for c in close[:3]], 'or')}?"
        if close
        else ""
    )
