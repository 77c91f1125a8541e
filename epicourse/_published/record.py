"""What is recorded about one published figure."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Any


class Status(Enum):
    REPRODUCES = "reproduces"
    NEAR = "near"
    DIFFERS = "differs"


@dataclass(frozen=True)
class Within:
    """Agreement means lying within `tolerance` of `value`."""

    value: float
    tolerance: float

    def holds(self, ours: float) -> bool:
        return abs(ours - self.value) <= self.tolerance


@dataclass(frozen=True)
class Below:
    """The paper gives only a ceiling."""

    value: float

    def holds(self, ours: float) -> bool:
        return ours < self.value


@dataclass(frozen=True)
class Measure:
    """A quantity's name, how to get it from a result, and how to show it."""

    quantity: str
    of: Callable[[Any], float]
    shown_as: str = "{:.2%}"


PEAK = Measure("peak infected", lambda run: run.infected.max())
PEAK_WEEK = Measure("week of the peak", lambda run: run.infected.argmax(), "{}")
EVER = Measure("ever infected", lambda run: run.summary()["ever_infected"], "{:.1%}")
DEATHS = Measure("deaths", lambda run: run.dead[-1], "{:.3%}")


@dataclass(frozen=True)
class PublishedFigure:
    """A number that a paper reports, and how to measure the same thing on our result.

    Attributes:
        scenario: The key of the paper's scenario that gives the result.
        quantity: What is measured, in the lessons' words.
        place: Where the paper reports it.
        printed: The paper's value, as readers see it.
        test: What agreeing with the paper means. It fails if the status is DIFFERS.
        measure: Takes the scenario's result, and gives our value.
        shown_as: A format for our value.
        note: Why we differ, or what we had to choose.
    """

    scenario: str
    quantity: str
    place: str
    printed: str
    test: Within | Below
    measure: Callable[[Any], float]
    shown_as: str = "{:.1%}"
    status: Status = Status.REPRODUCES
    note: str = ""


def figures(
    scenario: str, place: str, *rows: tuple[Any, ...]
) -> dict[str, PublishedFigure]:
    """Several figures of one scenario, keyed "scenario/quantity".

    Each row is a Measure and the printed text; then either its value and a tolerance,
    or a `Below`; and then a status and a note, unless it simply reproduces.
    """
    made = {}
    for measure, printed, test, *rest in rows:
        if not isinstance(test, Below):
            test = Within(test, rest.pop(0))
        about = scenario, measure.quantity, place, printed
        figure = PublishedFigure(*about, test, measure.of, measure.shown_as, *rest)
        made[f"{scenario}/{measure.quantity}"] = figure
    return made
