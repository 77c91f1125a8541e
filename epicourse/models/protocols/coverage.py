"""Which sectors follow protocols, and in what order a minister might add them."""

from collections.abc import Mapping, Sequence, Set
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from epicourse.models import _validate as validate
from epicourse.models.protocols.sectors import Sector, column
from epicourse.models.result import Path


def checked_coverage(coverage: Any, sectors: Sequence[Sector]) -> Path:
    """Takes one share, one for each sector, names, or shares by name."""
    names = [sector.name for sector in sectors]
    shares = _by_name(coverage)
    if shares is not None:
        for name in [name for name in shares if name not in names]:
            rule, known = "the name of a sector", ", ".join(map(repr, names))
            raise validate.refusal("coverage", name, rule, f"any of {known}")
        return np.array([_share(f"coverage[{n!r}]", shares.get(n, 0)) for n in names])
    if not validate.is_sequence(coverage):
        return np.full(len(names), _share("coverage", coverage))
    if len(coverage) != len(names):
        rule = f"one share, or one for each of the {len(names)} sectors"
        raise validate.refusal("coverage", coverage, rule, f"names, like {names[:2]}")
    return np.array([_share(f"coverage[{n}]", z) for n, z in enumerate(coverage)])


def _by_name(coverage: Any) -> Mapping[Any, Any] | None:
    if isinstance(coverage, Mapping):
        return coverage
    if isinstance(coverage, str):
        return {coverage: 1}
    if isinstance(coverage, Set) or validate.is_sequence(coverage):
        if all(isinstance(name, str) for name in coverage):
            return dict.fromkeys(coverage, 1)
        # A pandas column that is indexed by name may be in any order.
        pairs = dict(coverage.items()) if hasattr(coverage, "items") else {}
        if any(isinstance(name, str) for name in pairs):
            return pairs
    return None


def _share(name: str, value: Any) -> float:
    if isinstance(value, bool | np.bool_):
        return float(value)
    return validate.fraction(name, value, "1 for protocols, or 0 for none")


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
