"""What the user has said about a file, and the questions that ask for more."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from epicourse.evidence._reader.headers import plain
from epicourse.evidence._reader.messages import listed, quoted
from epicourse.models.errors import DataError, ParameterError

ALL, SUM = "All regions", "sum"
COUNTS = {"running totals": True, "new deaths": False}
REPEATS = {"add them up": SUM, "keep the first": "first", "keep the last": "last"}


@dataclass(frozen=True)
class Choices:
    """The arguments of `read_deaths`."""

    region: str | None = None
    deaths_column: str | None = None
    date_column: str | None = None
    region_column: str | None = None
    dayfirst: bool | None = None
    cumulative: bool | None = None
    sheet: str | None = None
    rows: Mapping[str, str] | None = None
    repeats: str | None = None

    def __post_init__(self) -> None:
        for name in ("dayfirst", "cumulative"):
            if not isinstance(value := getattr(self, name), bool | np.bool_ | None):
                raise ParameterError(f"{name} must be True or False, not {value!r}.")
        if not isinstance(rows := self.rows, Mapping | None):
            raise ParameterError(f"rows must be like {{'sex': 'F'}}, not {rows!r}.")
        if self.repeats not in (None, *REPEATS.values()):
            ways = listed(REPEATS.values(), "or")
            raise ParameterError(f"repeats must be {ways}, not {self.repeats!r}.")

    @property
    def place(self) -> str:
        """The region, unless it is the whole file."""
        name = "" if self.region is None else str(self.region).strip()
        return "" if plain(name) in (plain(ALL), "all") else name


class Ambiguous(DataError):
    """The file can be read in several ways, and the keyword `argument` settles which.

    `candidates` maps a label for each way to the value to pass. A question about
    `rows` is about one `column`.
    """

    def __init__(
        self, cause: str, argument: str, candidates: Mapping[str, Any], column: str = ""
    ) -> None:
        super().__init__(cause, argument, candidates, column)
        self.cause, self.argument, self.column = cause, argument, column
        self.candidates = dict(candidates)

    def __str__(self) -> str:
        if all(label == value for label, value in self.candidates.items()):
            names = listed(self.candidates, "or")
            return f"{self.cause} Set {self.argument}= to {names}."
        ways = [f"{self.argument}={v!r} ({k})" for k, v in self.candidates.items()]
        return f"{self.cause} Pass {listed(ways, 'or', most=5, show=str)}."


def which(
    cause: str, argument: str, answers: Iterable[str | None], column: str = ""
) -> Ambiguous:
    return Ambiguous(cause, argument, {a or "(none)": a for a in answers}, column)


def matching(name: object, names: Collection[str]) -> list[str]:
    """The name itself if it is there, or else in any case, accents and punctuation."""
    if str(name) in names:
        return [str(name)]
    key = plain(str(name))
    return [other for other in names if key and plain(other) == key]


def named(
    name: object, names: Collection[str], argument: str, offer: Iterable[str] = ()
) -> str:
    """The one of `names` that the user means."""
    alike = matching(name, names)
    if len(alike) == 1:
        return alike[0]
    cause = f"{'More than one thing' if alike else 'Nothing'} is called {quoted(name)}."
    raise which(cause, argument, alike or list(offer) or names)
