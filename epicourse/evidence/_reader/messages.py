"""The question that the reader asks, and the wording that its messages share."""

from collections.abc import Iterable, Mapping
from typing import Any

from epicourse.models.errors import DataError


class Ambiguous(DataError):
    """The file can be read in several ways, and the keyword `argument` settles which.

    `candidates` maps a label for each way to the value to pass.
    """

    def __init__(
        self, cause: str, argument: str, candidates: Mapping[str, Any]
    ) -> None:
        super().__init__(cause, argument, candidates)
        self.argument, self.candidates = argument, dict(candidates)

    def __str__(self) -> str:
        if all(isinstance(value, bool) for value in self.candidates.values()):
            ways = " or ".join(
                f"{self.argument}={value} ({label})"
                for label, value in self.candidates.items()
            )
            return f"{self.args[0]} Pass {ways}."
        choices = listed(self.candidates, "or")
        return f"{self.args[0]} Set {self.argument}= to {choices}."


def which(cause: str, argument: str, names: Iterable[str]) -> Ambiguous:
    return Ambiguous(cause, argument, {name: name for name in names})


def quoted(text: object) -> str:
    line = " ".join(str(text).split())
    return f"“{line if len(line) <= 60 else line[:59] + '…'}”"


def listed(names: Iterable[object], word: str = "and", most: int = 12) -> str:
    every = list(names)
    shown = [quoted(name) for name in every[:most]]
    if len(every) > most:
        shown.append(counted(len(every) - most, "other"))
    return f" {word} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
