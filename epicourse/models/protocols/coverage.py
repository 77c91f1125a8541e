"""Which sectors follow protocols, and in what order a minister might add them."""

import re
from collections.abc import Mapping, Sequence, Set
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from epicourse.models import _validate as validate
from epicourse.models.protocols.sectors import Sector, column
from epicourse.models.result import Path


def shares_by_sector(
    name: str, value: Any, sectors: Sequence[Sector], most: float = 1
) -> Path:
    """Takes one share, one for each sector, names, or shares by name."""

    def checked(entry: str, share: Any) -> float:
        plain = float(share) if isinstance(share, bool | np.bool_) else share
        return validate.fraction(entry, plain, 0.5, high=most)

    names = [sector.name for sector in sectors]
    if not isinstance(value, Mapping | Set):
        value = validate.one_or_list(name, value)
    index = validate.labels(value)
    shares = _by_name(name, value, names)
    if shares is not None:
        for unknown in [key for key in shares if key not in names]:
            rule, known = "the name of a sector", ", ".join(map(repr, names))
            raise validate.refusal(name, unknown, rule, f"any of {known}")
        return np.array([checked(f"{name}[{n!r}]", shares.get(n, 0)) for n in names])
    if not validate.is_sequence(value):
        return np.full(len(names), checked(name, value))
    if len(value) != len(names):
        rule = f"one share, or one for each of the {len(names)} sectors"
        raise validate.refusal(name, value, rule, f"{{{names[0]!r}: 0.5}}, by name")
    if not (index == [] or value.index.is_monotonic_increasing):
        rule = "in order, or it is unclear which sector each share is for"
        remedy = "its sort_index(), or an index of names"
        raise validate.refusal(f"{name}'s index", index, rule, remedy)
    return np.array([checked(f"{name}[{n}]", share) for n, share in enumerate(value)])


def _by_name(
    argument: str, value: Any, names: Sequence[str]
) -> Mapping[Any, Any] | None:
    if isinstance(value, Mapping):
        return value
    if isinstance(value, str):
        if value not in names and re.fullmatch(r"[0-9.]+ ?%?", value):
            return None  # a share, typed as text
        listed = [value] if value in names else value.split(",")
        return {name if name in names else name.strip(): 1 for name in listed}
    if isinstance(value, Set) or validate.is_sequence(value):
        if all(isinstance(name, str) for name in value):
            return dict.fromkeys(value, 1)
        labels = validate.labels(value)
        if any(isinstance(label, str) for label in labels):
            if len(set(labels)) < len(labels):
                rule, remedy = "free of repeats", "one row for each sector"
                raise validate.refusal(f"{argument}'s index", labels, rule, remedy)
            return dict(zip(labels, value, strict=True))
    return None


def ladder(merit: ArrayLike) -> Path:
    """Row n covers the n sectors of greatest merit."""
    rank = np.argsort(np.argsort(-np.asarray(merit), kind="stable"))
    return (rank < np.arange(len(rank) + 1)[:, None]).astype(float)


def targeted(sectors: Sequence[Sector], capacity: float) -> Path:
    """Cover this share of all workers, starting where there are most contacts."""
    order = np.argsort(-column(sectors, "contact_share"), kind="stable")
    workers = column(sectors, "employment_share")[order]
    left = capacity - (workers.cumsum() - workers)
    coverage: Path = np.clip(left / workers, 0, 1)[np.argsort(order)]
    return coverage
