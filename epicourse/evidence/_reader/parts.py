"""Which of a region's series are parts of it, and not its total or rival accounts."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from epicourse.evidence._reader import headers
from epicourse.evidence._reader.choices import SUM, Ambiguous, matching
from epicourse.evidence._reader.headers import Role, Word
from epicourse.evidence._reader.messages import listed, quoted
from epicourse.evidence._reader.panel import Panel

_FEW_DEATHS = 10  # so few match by chance
_MANY_PARTS = 8  # of which one is seldom half
_MOST_SEARCHED = 1000  # for subtotals
_MAY_BE_PARTS = (Role.CODE, Role.UNKNOWN)


def without_rivals(
    panel: Panel, series: pd.Index, settled: list[str]
) -> tuple[pd.Index, list[str]]:
    """Asks about each column that divides `series` and is not known to hold parts."""
    notes = []
    known = [key for key in panel.keys if _holds_parts(panel, key, settled)]
    for key in (key for key in panel.keys if key not in known):
        labels, role = panel.labels.loc[series], panel.roles[key]
        places = labels.groupby(known or np.zeros(len(labels))).ngroup()
        divides = labels[key].groupby(places).nunique().max() > 1
        known.append(key)
        if not divides and (role is not Role.LEVEL or labels[key].nunique() == 1):
            continue
        rest = _sums(panel, labels[key])
        own = rest.pop(name := rest.columns[0])
        margin = 0.2 if headers.names_a_total(name) else 0
        can_add = role in _MAY_BE_PARTS
        is_total = can_add and _misfit(own, rest.sum(axis=1)) <= margin
        is_all_causes = Word.CAUSE.is_in(" ".join([key, *rest]))
        # An earlier edition agrees with a later one on the days that it has.
        agree = rest.eq(own, axis=0) | (rest.eq(0) & (role is Role.VERSION))
        if (is_all_causes or not is_total) and not agree.all(axis=None):
            # To keep a source that some places lack would be to lose those places.
            reach = places.groupby(labels[key]).nunique()
            names = reach.index[(reach == reach.max()) | (role is Role.LEVEL)]
            raise _which_rows(key, names, can_add)
        series = series[labels[key] == name]
        notes.append(f"Rows marked {quoted(name)} hold those marked {listed(rest)}.")
    # A breakdown by age under one by sex shows as two sets of rows with the same sum.
    # If just one of the sets is called a total, there is no need to ask.
    for key, labels in panel.labels.loc[series].items():
        is_open = key not in panel.keys and not matching(key, settled)
        if is_open and 1 < labels.nunique() < min(len(series), 10):
            sums = _sums(panel, labels)
            one, other = sums.iloc[:, 0], sums.iloc[:, 1]
            if _misfit(one, other) < 0.02 and one.sum() > _FEW_DEATHS:
                totals = panel.labels.loc[series, panel.keys].map(headers.names_a_total)
                if not totals.groupby(labels).all().sum().eq(1).any():
                    raise _which_rows(key, sums.columns, can_add=True)
    return series, notes


def _sums(panel: Panel, labels: pd.Series) -> pd.DataFrame:
    """Each day's counts for each label, with the largest in the first column."""
    reports = panel.of(labels.index)
    label = reports.series.map(labels.astype("category"))
    sums = reports.pivot_table("deaths", "day", label, "sum", 0, observed=True)
    return sums[sums.sum().sort_values(ascending=False).index]


def _holds_parts(panel: Panel, key: str, settled: list[str]) -> bool:
    role, labels = panel.roles[key], panel.labels
    if role in (*headers.PLACES, Role.GROUP, Role.CONTINENT) or matching(key, settled):
        return True
    if role not in _MAY_BE_PARTS:
        return False
    is_a_list_of_people = panel.reports.deaths.dropna().eq(1).all()
    if is_a_list_of_people or (role is Role.CODE and headers.is_all_known(key)):
        return True
    # A source serves many places, while a district lies in only one.
    first = panel.keys[0]
    is_nested = labels.groupby(key)[first].nunique().eq(1).mean() > 0.9
    is_usual = labels.groupby(first)[key].nunique().gt(1).sum() > 1
    return bool(panel.roles[first] in headers.PLACES and is_nested and is_usual)


def _which_rows(key: str, names: Iterable[str], can_add: bool) -> Ambiguous:
    cause = f"Rows that differ in {quoted(key)} may count the same deaths."
    added = {"all of them, added up": SUM} if can_add else {}
    return Ambiguous(cause, "rows", {n or "(none)": n for n in names} | added, key)


def without_totals(
    paths: pd.DataFrame, panel: Panel, settled: list[str], level: int = 0
) -> tuple[pd.Index, list[str]]:
    """Which `paths` to add up, and the names of the totals that were found.

    They are cumulative, with a row for each series and a column for each day.
    """
    labels = panel.labels.loc[paths.index, panel.keys[level:]]
    if len(paths) == 1 or labels.empty:
        return paths.index, []
    # A state's own row has no name at any lower level, however many there are.
    own = paths[labels.eq("").all(axis=1)]
    is_alone = len(own) == 1 and labels.iloc[:, 0].eq("").sum() > 1
    if is_alone and _misfit(own.sum(), paths.sum() - own.sum()) < 0.2:
        return own.index, [""]
    key, kept, totals = panel.keys[level], {}, []
    # A code such as US_CA or BE21 begins with that of the country that holds it.
    countries = labels[key].str.extract(r"^([A-Z]{2,3})[-_\d]", expand=False)
    is_within = countries.isin(labels[key])
    totals += list(countries[is_within].unique())
    for name, own in paths.groupby(labels[key][~is_within], sort=False):
        kept[name], below = without_totals(own, panel, settled, level + 1)
        totals += below
    parts = pd.DataFrame({name: paths.loc[rows].sum() for name, rows in kept.items()})
    is_small = (len(panel.labels) if level else parts.shape[1]) <= _MOST_SEARCHED
    subtotals = _subtotals(parts) if is_small else []
    can_ask = not matching(key, settled)
    total = _total_among(parts, subtotals, key, panel.roles[key], can_ask)
    if total is not None:
        return kept[total], [*totals, total]
    rows = [row for name in kept if name not in subtotals for row in kept[name]]
    return pd.Index(rows), totals + subtotals


def _total_among(
    parts: pd.DataFrame, subtotals: list[str], key: str, role: Role, can_ask: bool
) -> str | None:
    sizes = parts.sum().sort_index().sort_values(ascending=False, kind="stable")
    name = next(filter(headers.names_a_total, sizes.index), sizes.index[0])
    others = parts.loc[:, parts.any()].drop(columns=name, errors="ignore")
    own, rest = parts[name], others.drop(columns=subtotals, errors="ignore").sum(axis=1)
    misfit, count = _misfit(own, rest), others.shape[1]
    if headers.names_a_total(name) or (role is Role.GROUP and name in ("T", "TOT")):
        is_total, in_doubt = sizes[name] >= 0.5 * sizes.iloc[0], True
    elif not name and role is not Role.GROUP:
        # In Johns Hopkins' files the row without a province is the mainland instead.
        is_total, in_doubt = misfit < 0.2, False
    elif own.iloc[-1] < _FEW_DEATHS:
        is_total, in_doubt = role is Role.GROUP and count > 1 and not misfit, False
    elif count < 2:  # the same deaths twice, unless the header says that they differ
        is_unfamiliar = headers.role(key) is Role.UNKNOWN and role is not Role.GROUP
        is_total, in_doubt = is_unfamiliar and can_ask and not misfit, False
    else:
        one, other = np.diff(own, prepend=0), np.diff(rest, prepend=0)
        # Different people's deaths differ by chance, as Poisson counts do, or more.
        is_copy = np.abs(one - other).sum() < 0.2 * np.sqrt(np.abs(one + other)).sum()
        is_close = misfit < 0.03 and _misfit(one, other) < 0.5
        is_total = is_close and (is_copy or count >= _MANY_PARTS)
        # A nation's own figure often has some deaths that no region has.
        is_over = count > 2 and misfit < 0.1 and (own >= rest).mean() > 0.9
        in_doubt = (is_close or is_over) and not (name and role is Role.GROUP)
    if in_doubt and can_ask and not is_total:
        raise _which_rows(key, [name], can_add=True)
    return str(name) if is_total else None


def _subtotals(parts: pd.DataFrame) -> list[str]:
    """Those that, day by day, are the sum of some others, as England is in the UK."""
    if parts.shape[1] < 4:
        return []
    from scipy.optimize import nnls  # slow to import, and most regions are one series

    daily, sizes = parts.diff().fillna(parts), parts.iloc[-1].sort_values()
    found: list[str] = []
    for name in sizes.index[sizes >= 5 * _FEW_DEATHS][-40:]:
        own, rest = daily[name], daily.drop(columns=[name, *found])
        rest = rest.loc[:, rest.le(own + 0.5, axis=0).mean() > 0.9]
        if rest.to_numpy().sum() >= 0.99 * own.sum() and own.nunique() > 5:
            members = rest.loc[:, nnls(rest, own, maxiter=10_000)[0] > 0.5]
            if members.shape[1] > 1 and _misfit(own, members.sum(axis=1)) < 0.01:
                found.append(name)
    return found


def _misfit(own: pd.Series, rest: pd.Series) -> float:
    return float(np.abs(own - rest).sum() / max(np.abs(own).sum(), 1e-9))
