"""Which sectors follow protocols, and in what order a minister might add them."""

from collections.abc import Mapping, Sequence, Set
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from epicourse.models import _validate as validate
from epicourse.models.protocols.sectors import Sector, column, labels
from epicourse.models.result import Path


def shares_by_sector(name: str, value: Any, sectors: Sequence[Sector]) -> Path:
    """Takes one share, one for each sector, names, or shares by name."""
    names = [sector.name for sector in sectors]
    shares = _by_name(value, names)
    if shares is not None:
        for unknown in [key for key in shares if key not in names]:
            rule, known = "the name of a sector", ", ".join(map(repr, names))
            raise validate.refusal(name, unknown, rule, f"any of {known}")
        return np.array([_share(f"{name}[{n!r}]", shares.get(n, 0)) for n in names])
    if not validate.is_sequence(value):
        return np.full(len(names), _share(name, value))
    if len(value) != len(names):
        rule = f"one share, or one for each of the {len(names)} sectors"
        raise validate.refusal(name, value, rule, f"names, like {{{names[0]!r}: 0.5}}")
    if (index := labels(value)) != sorted(index):
        rule = "in order, or it is unclear which sector each share is for"
        remedy = "a table indexed by name"
        raise validate.refusal(f"{name}'s index", index, rule, remedy)
    return np.array([_share(f"{name}[{n}]", share) for n, share in enumerate(value)])


def _by_name(value: Any, names: Sequence[str]) -> Mapping[Any, Any] | None:
    if isinstance(value, Mapping):
        return value
    if isinstance(value, str):
        listed = [value] if value in names else value.split(",")
        return {name if name in names else name.strip(): 1 for name in listed}
    if isinstance(value, Set) or validate.is_sequence(value):
        if all(isinstance(name, str) for name in value):
            return dict.fromkeys(value, 1)
        if any(isinstance(label, str) for label in labels(value)):
            return dict(zip(labels(value), value, strict=True))
    return None


def _share(name: str, value: Any) -> float:
    if isinstance(value, bool | np.bool_):
        return float(value)
    return validate.fraction(name, value, "1 for all of a sector, or 0 for none")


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
