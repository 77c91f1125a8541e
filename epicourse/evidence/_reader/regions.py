"""The names that a file offers, and the series that belong to one of them."""

from difflib import get_close_matches
from math import inf
from typing import NamedTuple

import pandas as pd

from epicourse.evidence._reader import headers, numbers
from epicourse.evidence._reader.choices import ALL, Choices, matching, which
from epicourse.evidence._reader.headers import Role, plain
from epicourse.evidence._reader.layout import UNNAMED
from epicourse.evidence._reader.messages import listed, quoted
from epicourse.evidence._reader.panel import Panel

_MOST_IN_A_SECOND_COLUMN = 150


class Selection(NamedTuple):
    region: str | None
    regions: list[str]
    series: pd.Index
    settled: list[str]  # the columns whose rows the user has asked to add up


def select(panel: Panel, choices: Choices, titles: list[str]) -> Selection:
    # In a wide table, a footnote looks like a region that has no counts.
    counts = panel.reports.groupby("series").deaths.count()
    labels = panel.labels[counts > 0] if counts.any() else panel.labels
    wanted, settled = choices.place, list(choices.rows or {})
    columns = _region_columns(panel, labels, wanted)
    found = {name for column in columns for name in labels[column] if name}
    names = sorted(found, key=lambda name: (plain(name), name))
    offer = [ALL, *names] if len(names) != 1 else names
    if choices.region is None and len(names) > 1:
        caveat = f" {UNNAMED}" if UNNAMED in panel.notes else ""
        raise which(f"The file has {len(names):,} regions.{caveat}", "region", offer)
    if not wanted:
        settled += [key for key in panel.keys if _name_for(key, panel) in columns]
        name = ALL if names[1:] else next(iter(names), None)
        return Selection(name, names, labels.index, settled + columns)
    if match := _find(panel, labels, columns, wanted):
        return Selection(match[0], names or [match[0]], match[1], settled)
    titles = [panel.records.counts_header, *titles]
    if not names and any(headers.mentions(title, wanted) for title in titles):
        return Selection(wanted, names, labels.index, settled)
    if matching(wanted, set(panel.labels.to_numpy().flat)):
        raise which(f"{quoted(wanted)} has no counts.", "region", offer)
    hint = _hint(wanted, names) if names else " The table names no regions at all."
    raise which(f"There is no region {quoted(wanted)}.{hint}", "region", offer)


def _region_columns(panel: Panel, labels: pd.DataFrame, wanted: str) -> list[str]:
    """The broadest kind of place of which the file has several."""
    if panel.records.region_column in labels:
        return [str(panel.records.region_column)]
    sizes, roles = labels.nunique(), panel.roles
    places = [name for name in roles if roles[name] in headers.PLACES]
    if several := [name for name in places if sizes[name] > 1]:
        level = [name for name in several if roles[name] is roles[several[0]]]
        worded = [n for n in level if not labels[n].map(numbers.is_number).all()]
        first, *rest = sorted(worded or level, key=sizes.__getitem__)
        return [first, *(n for n in rest if sizes[n] <= _MOST_IN_A_SECOND_COLUMN)]
    places = [name for name in places if labels[name].iloc[0]]
    # Under a named place, a few unfamiliar labels are more likely rivals than regions.
    fewest = {Role.CODE: 2, Role.CONTINENT: 2, Role.UNKNOWN: 5 if places else 2}
    keys = [key for key in panel.keys if sizes[key] >= fewest.get(roles[key], inf)]
    others = [_name_for(key, panel) for key in keys]
    holding = [name for name in labels if matching(wanted, set(labels[name]))]
    if len(others) > 1 and not holding:
        raise which("Several columns could name the regions.", "region_column", others)
    return (holding[:1] if len(others) > 1 else others) or places[-1:]


def _name_for(key: str, panel: Panel) -> str:
    """A column of names in place of the codes that stand for them, if there is one."""
    labels, roles = panel.labels, panel.roles
    for name in (name for name in labels if roles[name] is Role.UNKNOWN):
        is_twin = labels[name].duplicated().equals(labels[key].duplicated())
        if is_twin and roles[key] is Role.CODE:
            return str(name)
    return key


def _find(
    panel: Panel, labels: pd.DataFrame, columns: list[str], wanted: str
) -> tuple[str, pd.Index] | None:
    """Looks among the offered names first, and then among smaller places and codes."""
    for column in [*columns, *labels]:
        names, role = labels[column], panel.roles[column]
        above = columns[: columns.index(column)] if column in columns else columns
        parents = labels[above[-1]] if above else pd.Series("", labels.index)
        in_full = names + ", " + parents
        for name in matching(wanted, names.unique())[:1]:
            owners = parents[rows := labels.index[names == name]].unique()
            is_smaller = role in headers.PLACES and names.nunique() >= parents.nunique()
            # Under a column that cuts across the places, every name has several owners.
            is_nested = column not in columns or in_full.nunique() < 2 * names.nunique()
            if is_smaller and is_nested and len(owners) > 1:
                cause = f"Several places are called {quoted(name)}."
                raise which(cause, "region", sorted(set(in_full[rows])))
            is_code = role is Role.CODE and sum(parents == owners[0]) == len(rows)
            return (owners[0] or name) if is_code else name, rows
        for name in matching(wanted, in_full.unique())[: "," in wanted]:
            return name, labels.index[in_full == name]
    return None


def _hint(wanted: str, names: list[str]) -> str:
    by_key, key = {plain(name): name for name in names}, plain(wanted)
    close = get_close_matches(key, by_key, cutoff=0.7)
    close += [other for other in by_key if key and key in other and other not in close]
    alike = listed([by_key[other] for other in close[:3]], "or")
    return f" Did you mean {alike}?" if alike else ""
