"""Bodenstein, Corsetti and Guerrieri, "Social Distancing and Supply Disruptions in a
Pandemic", working paper of 18 June 2020: its epidemic scenarios and figures.

Most tolerances are half of the last digit that the paper prints.
"""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from epicourse._published.record import Below, PublishedFigure, Status, Within
from epicourse.models.group_sir import GroupEpidemic, GroupSIR
from epicourse.models.policy import Lockdown
from epicourse.models.result import Epidemic

CITATION = "Bodenstein, Corsetti and Guerrieri (2020)"

# Section 4.3.2.
HOSPITAL_LIMIT = 0.015
VACCINE_MONTH = 18
# Section 5.
POPULATION = 330e6
DOLLARS_A_TEST = 100
GDP_DOLLARS = 20.5e12


@dataclass(frozen=True)
class Scenario:
    """Shares at home (core workers, other workers, non-workers) from day 0."""

    name: str
    shares: tuple[float, ...]
    months: int
    effectiveness: float = 1.0
    core_testing: float = 0.0
    vaccine: bool = False
    model: GroupSIR = field(default_factory=GroupSIR)

    @property
    def lockdown(self) -> Lockdown:
        return Lockdown(self.shares, 0, 30 * self.months, self.effectiveness)

    def solve(self) -> GroupEpidemic:
        return self.model.solve(
            self.lockdown,
            testing=(self.core_testing, 0, 0),
            vaccine_day=30 * VACCINE_MONTH if self.vaccine else None,
        )


def _until_vaccine(name: str, *shares: float, **options: Any) -> Scenario:
    return Scenario(name, shares, VACCINE_MONTH, vaccine=True, **options)


SCENARIOS = {
    "inaction": Scenario("Inaction", (0, 0, 0), 0),
    "baseline": Scenario("Baseline", (0.15, 0.40, 0.30), 8),
    "stricter": Scenario("Stricter", (0.18, 0.45, 0.35), 9),
    "gone_wrong": Scenario("Gone wrong", (0.40, 0.90, 0.90), 3),
    "vaccine": _until_vaccine("Wait for a vaccine", 0.25, 0.60, 0.47),
    "weaker": _until_vaccine("Weaker effect", 0.25, 0.60, 0.47, effectiveness=0.8),
    "weaker_tighter": _until_vaccine(
        "Weaker, tightened", 0.32, 0.75, 0.59, effectiveness=0.8
    ),
    "non_workers": _until_vaccine("Non-workers home", 0.17, 0.44, 0.80),
    "less_contagious": _until_vaccine(
        "Half as contagious", 0.15, 0.40, 0.30, model=GroupSIR(contact_rate=0.1)
    ),
    "milder": _until_vaccine("Milder", 0.20, 0.50, 0.39),
    "testing": _until_vaccine("Milder with tests", 0.20, 0.50, 0.39, core_testing=0.09),
}


def name(scenario: str) -> str:
    return SCENARIOS[scenario].name


@cache
def solved(scenario: str) -> GroupEpidemic:
    return SCENARIOS[scenario].solve()


def peak(result: Epidemic) -> float:
    return result.summary()["peak_infected"]


def rebound(result: Epidemic, end_day: int) -> float:
    """How far infections climb above their level on the first free day."""
    return float(result.infected[end_day:].max() - result.infected[end_day])


def tests_a_day(result: GroupEpidemic) -> float:
    return float(result.tested.max()) * POPULATION


def yearly_test_cost(result: GroupEpidemic) -> float:
    """As a share of GDP."""
    return tests_a_day(result) * 365 * DOLLARS_A_TEST / GDP_DOLLARS


def _peak(
    scenario: str,
    section: str,
    printed: str,
    test: Within | Below,
    status: Status = Status.REPRODUCES,
    note: str = "",
) -> PublishedFigure:
    small = test.value < 0.02
    return PublishedFigure(
        scenario,
        "peak infected",
        f"§{section}",
        printed,
        test,
        peak,
        "{:.2%}" if small else "{:.1%}",
        status,
        note,
    )


FIGURES = {
    "inaction_peak": _peak("inaction", "4.1", "41%", Within(0.41, 0.005)),
    "inaction_peak_day": PublishedFigure(
        "inaction",
        "day of the peak",
        "§4.1",
        "65",
        Within(65, 2),
        lambda result: result.summary()["peak_day"],
        "{:.0f}",
        note="The paper does not print the share infected on day 0. We chose 0.03% to "
        "put the peak near this day, so this row is not an independent check.",
    ),
    "inaction_never": PublishedFigure(
        "inaction",
        "never infected",
        "§4.1",
        "almost none",
        Below(0.03),
        lambda result: result.summary()["never_infected"],
    ),
    "baseline_peak": _peak("baseline", "4.2.1", "about 15%", Within(0.15, 0.005)),
    "baseline_rebound": PublishedFigure(
        "baseline",
        "rise after lifting",
        "§4.2.1",
        "none",
        Within(0, 0.0005),
        lambda result: rebound(result, 30 * SCENARIOS["baseline"].months),
    ),
    "baseline_never": PublishedFigure(
        "baseline",
        "never infected",
        "§4.2.1",
        "about 10%",
        Within(0.10, 0.04),
        lambda result: result.summary()["never_infected"],
        status=Status.NEAR,
        note="The paper gives a round number, and ours moves with the share infected "
        "on day 0, which we had to choose.",
    ),
    "stricter_peak": _peak("stricter", "4.2.2", "about 11%", Within(0.11, 0.005)),
    "stricter_rebound": PublishedFigure(
        "stricter",
        "rise after lifting",
        "§4.2.2",
        "none",
        Within(0, 0.0005),
        lambda result: rebound(result, 30 * SCENARIOS["stricter"].months),
        status=Status.DIFFERS,
        note="The paper chose nine months to avoid a second wave. We get one, lower "
        "than the first. More cases on day 0 shrink it, but ten times as many do not "
        "remove it.",
    ),
    "gone_wrong_peak": _peak("gone_wrong", "4.3.1", "as inaction", Within(0.41, 0.005)),
    "vaccine_peak": _peak("vaccine", "4.3.2", "below 1.5%", Below(HOSPITAL_LIMIT)),
    "weaker_peak": _peak("weaker", "4.3.3", "about 8%", Within(0.08, 0.005)),
    "weaker_tighter_peak": _peak(
        "weaker_tighter", "4.3.3", "below 1.5%", Below(HOSPITAL_LIMIT)
    ),
    "non_workers_peak": _peak(
        "non_workers",
        "4.3.3",
        "1.5%",
        Within(0.015, 0.001),
        Status.NEAR,
        "Ours is just over the paper's target.",
    ),
    "less_contagious_peak": _peak(
        "less_contagious",
        "4.3.3",
        "0.3%",
        Within(0.003, 0.0005),
        Status.DIFFERS,
        "Here infections fall from the start, so the peak is the share infected on "
        "day 0. Starting from 0.3% would match this row, but would move inaction's "
        "peak to day 49.",
    ),
    "milder_peak": _peak("milder", "5", "about 7%", Within(0.07, 0.005)),
    "testing_peak": _peak("testing", "5", "1.5%", Within(0.015, 0.0005)),
    "testing_tests": PublishedFigure(
        "testing",
        "millions of tests a day",
        "§5",
        "about 6",
        Within(6, 0.1),
        lambda result: tests_a_day(result) / 1e6,
        "{:.1f}",
    ),
    "testing_cost": PublishedFigure(
        "testing",
        "yearly cost, share of GDP",
        "§5",
        "just over 1%",
        Within(0.01, 0.001),
        yearly_test_cost,
        "{:.2%}",
    ),
}
