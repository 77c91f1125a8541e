"""Who meets whom, and where."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from epicourse.models import _validate as validate
from epicourse.models.result import Path, lock

PLACES = ("home", "school", "work", "other")

# The article's Table 4, from Prem, Cook and Jit (2017) and Prem and others (2020).
# Rows and columns are the young (0 to 19), adults (20 to 64) and the old.
BY_AGE = {
    "home": [
        [1.7544, 1.7649, 1.3082],
        [1.7649, 1.9108, 1.2287],
        [1.3082, 1.2287, 0.5111],
    ],
    "school": [
        [6.9261, 0.1733, 0.0037],
        [0.1733, 0.0819, 0.0051],
        [0.0037, 0.0051, 0.0038],
    ],
    "work": [
        [0.0312, 0.1769, 0.003],
        [0.1769, 5.3887, 0.1489],
        [0.003, 0.1489, 0.0023],
    ],
    "other": [
        [2.8675, 1.5398, 0.2267],
        [1.5398, 3.9481, 1.2921],
        [0.2267, 1.2921, 0.829],
    ],
}


class Contacts(Mapping[str, Path]):
    """A read-only matrix for each place. A row is one person's contacts a day."""

    def __init__(self, matrices: Any, groups: int) -> None:
        example = f'contacts={{"home": np.ones(({groups}, {groups}))}}'
        if not isinstance(matrices, Mapping) or not set(matrices) <= set(PLACES):
            rule = f"a dictionary with a matrix for any of {', '.join(PLACES)}"
            shown = list(matrices) if isinstance(matrices, Mapping) else matrices
            raise validate.refusal("contacts", shown, rule, example)
        self._matrices = {}
        for place in PLACES:
            name, given = f"contacts[{place!r}]", matrices.get(place)
            if given is None:
                given = np.zeros((groups, groups))
            matrix = validate.table(name, given, 0, 1000, example)
            if matrix.shape != (groups, groups):
                rule = f"a row and a column for each of the {groups} groups in sizes"
                raise validate.refusal(
                    f"the shape of {name}", matrix.shape, rule, example
                )
            rows, columns = validate.labels(given), list(getattr(given, "columns", []))
            if rows != columns and set(rows) == set(columns):
                rule, remedy = "that of its rows", "table[table.index]"
                subject = f"the order of {name}'s columns"
                raise validate.refusal(subject, columns, rule, remedy)
            self._matrices[place] = matrix
        lock(self._matrices.values())

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        lock(self._matrices.values())

    def __getitem__(self, place: str) -> Path:
        return self._matrices[place]

    def __iter__(self) -> Iterator[str]:
        return iter(self._matrices)

    def __len__(self) -> int:
        return len(self._matrices)

    def __repr__(self) -> str:
        return repr({place: matrix.tolist() for place, matrix in self.items()})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Contacts) and repr(self) == repr(other)

    def __hash__(self) -> int:
        return hash(repr(self))


def trimmed() -> dict[str, Path]:
    """As in the authors' code: only the young meet at school, and adults at work."""
    by_age = {place: np.array(matrix) for place, matrix in BY_AGE.items()}
    by_age["school"] *= np.diag([1, 0, 0])
    by_age["work"] *= np.diag([0, 1, 0])
    return by_age


def four_groups(by_age: Mapping[str, Any]) -> Contacts:
    """Core workers, other workers, young and old. Adults met are half of each kind."""
    ages, met = [1, 1, 0, 2], [0.5, 0.5, 1, 1]
    split = {p: np.array(q)[np.ix_(ages, ages)] * met for p, q in by_age.items()}
    return Contacts(split, 4)


ARTICLE, ARTICLE_SIZES = four_groups(trimmed()), (0.23, 0.37, 0.25, 0.15)


def spectral_radius(matrices: Path) -> Any:
    return np.abs(np.linalg.eigvals(matrices)).max(axis=-1)
