"""Janiak, Machado and Turén (2021): its scenarios, and the figures in its text.

Most of its results are plotted, and its text gives them in round numbers or in words.
"""

from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

import numpy as np

from epicourse._published.record import EVER, Below, Measure, Status, figures
from epicourse.models.protocols import FirmProtocols, ProtocolEpidemic
from epicourse.models.protocols.coverage import ladder, targeted
from epicourse.models.protocols.integrate import outcomes
from epicourse.models.protocols.sectors import column
from epicourse.models.result import Path

CITATION = "Janiak, Machado and Turén (2021)"
CHILE = FirmProtocols()
LOW_R0 = 1 + 0.035 * CHILE.infectious_days
# The paper prints no shares. The R₀ of 1.36 in its footnote 14 implies about this one.
STAND_IN_TELEWORK = 0.26
BY_CONTACTS = ladder(column(CHILE.sectors, "contact_share"))
CAPACITIES = np.linspace(0, 1, 101)
_LISTED = (
    "Other services",
    "Real estate",
    "Trade",
    "Construction",
    "Hotels",
    "Transport",
)


@dataclass(frozen=True)
class Outcomes:
    """Deaths and loss along a row of policies."""

    deaths: Path
    loss: Path

    @property
    def last_gain(self) -> int:
        """The last policy in the row that raises output; the first has no protocols."""
        return int(np.flatnonzero(self.loss[1:] < 0).max(initial=-1) + 1)


def among_colleagues(model: FirmProtocols) -> FirmProtocols:
    return replace(model, sectors=[replace(s, staff_share=1) for s in model.sectors])


def by_contacts(model: FirmProtocols) -> Outcomes:
    """Covering none to all of Chile's sectors, in the paper's order."""
    return Outcomes(*outcomes(model, BY_CONTACTS))


@lru_cache(maxsize=1)
def enforcement() -> tuple[Outcomes, Outcomes]:
    """At each of `CAPACITIES`: aimed at the most contacts, and spread evenly."""
    aimed = np.array([targeted(CHILE.sectors, capacity) for capacity in CAPACITIES])
    even = CAPACITIES[:, None] * np.ones_like(aimed)
    return Outcomes(*outcomes(CHILE, aimed)), Outcomes(*outcomes(CHILE, even))


_TELEWORK = replace(CHILE, telework=STAND_IN_TELEWORK)
_SCENARIOS: dict[str, tuple[str, Any]] = {
    "none": ("No protocols", CHILE.solve),
    "useless": ("Everywhere, 0%", lambda: CHILE.solve(1, effectiveness=0)),
    "weak": ("Everywhere, 30%", lambda: CHILE.solve(1, effectiveness=0.3)),
    "all": ("Everywhere, 50%", lambda: CHILE.solve(1)),
    "perfect": ("Everywhere, 100%", lambda: CHILE.solve(1, effectiveness=1)),
    "six": ("Top six by contacts", lambda: CHILE.solve(BY_CONTACTS[6])),
    "listed": ("The six that it names", lambda: CHILE.solve(_LISTED)),
    "ranking": ("Ranked by contacts", lambda: by_contacts(CHILE)),
    "low": ("Low contagion", lambda: by_contacts(CHILE.with_r0(LOW_R0))),
    "telework": ("Telework, workers", lambda: by_contacts(_TELEWORK)),
    "telework_both": (
        "Telework, both",
        lambda: by_contacts(replace(_TELEWORK, telework_for_customers=True)),
    ),
    "enforcement": ("Limited enforcement", enforcement),
    "colleagues": ("Only colleagues meet", lambda: among_colleagues(CHILE).solve()),
}


def name(scenario: str) -> str:
    return _SCENARIOS[scenario][0]


@cache
def solved(scenario: str) -> Any:
    return _SCENARIOS[scenario][1]()


def day_nearly_over(run: ProtocolEpidemic) -> int:
    """The first day by which 95% of the run's new cases have been infected."""
    cases = run.susceptible[0] - run.susceptible
    return int(np.argmax(cases >= 0.95 * cases[-1]))


def _trough(run: ProtocolEpidemic) -> float:
    return float(1 - run.output.min())


def _covered(share: str) -> Measure:
    def of(run: ProtocolEpidemic) -> float:
        return float(run.coverage @ column(CHILE.sectors, f"{share}_share"))

    return Measure(f"share of {share}", of, "{:.1%}")


def _targeting_wins_below(both: tuple[Outcomes, Outcomes]) -> float:
    aimed, even = both
    wins = (aimed.deaths < even.deaths) & (aimed.loss < even.loss)
    return float(CAPACITIES[1:][np.argmin(wins[1:])])


_GROWTH = Measure(
    "early growth a day", lambda r: (r.model.r0 - 1) / r.model.infectious_days, "{:.1%}"
)
_R0 = Measure("R₀", lambda run: run.model.r0, "{:.2f}")
_TROUGH = Measure("fall in output", _trough, "{:.1%}")
_TROUGH_DAY = Measure("day of the trough", lambda run: run.output.argmin(), "{}")
_SHALLOWER = Measure(
    "fall, over that with none",
    lambda r: _trough(r) / _trough(solved("none")),
    "{:.2f}",
)
_OVER = Measure("month when 95% over", lambda r: day_nearly_over(r) // 30 + 1, "{}")
_AT_ONCE = Measure("fall on day 0", lambda run: 1 - run.output[0], "{:.1%}")
_REBOUND = Measure(
    "peak, over day 0", lambda run: run.infected.max() / run.infected[0], "{:.2f}"
)
_DEATHS = Measure(
    "deaths, over those with none",
    lambda run: run.dead[-1] / solved("none").dead[-1],
    "{:.2f}",
)
_LOSS = Measure("loss", lambda run: run.loss)
_FLAT = Measure("loss less than at 50%", lambda run: solved("all").loss - run.loss)
_BEHIND = Measure(
    "days with less output than all ten",
    lambda run: (run.output <= solved("all").output).sum(),
    "{}",
)
_MOST = Measure("most sectors with a gain", lambda row: row.last_gain, "{}")
_BEST = Measure("best number of sectors", lambda row: row.loss.argmin(), "{}")
_GAIN = Measure("smallest loss", lambda row: row.loss.min())
_WINS = Measure("targeting wins both below", _targeting_wins_below, "{:.0%}")
_RISES = Measure(
    "falls in an even spread's loss, up to half",
    lambda both: (np.diff(both[1].loss[CAPACITIES <= 0.5]) <= 0).sum(),
    "{}",
)

_ROUND = Status.NEAR, "The paper's text gives a round number for a plotted curve."
_STAND_IN = (
    Status.NEAR,
    "The paper does not print its telework shares. We use a stand-in of "
    f"{STAND_IN_TELEWORK:.0%} in every sector, so only the sign can be compared.",
)
_MISNAMED = (
    Status.DIFFERS,
    "The paper's list has real estate where its own table ranks manufacturing. Its "
    "numbers all fit the table's six, so we take the list to be a slip.",
)

FIGURES = {
    **figures("none", "§4.2.4", (_GROWTH, "14%", 0.14, 0.005), (_R0, "1.7", 1.7, 0.05)),
    **figures(
        "none",
        "§5.1",
        (_TROUGH, "about 18%", 0.18, 0.01, *_ROUND),
        (_TROUGH_DAY, "two months", 60, 7),
        (EVER, "about 80%", 0.8, 0.025),
        (_OVER, "3", 3, 0),
    ),
    **figures(
        "weak",
        "§5.1",
        (EVER, "about 40%", 0.4, 0.025),
        (_SHALLOWER, "much lower", Below(1)),
        (_OVER, "6", 6, 0),
    ),
    **figures(
        "all", "§5.1", (_AT_ONCE, "4%", 0.04, 0.005), (_REBOUND, "no wave", 1, 0.005)
    ),
    **figures(
        "useless",
        "§5.2",
        (_DEATHS, "barely changed", 1, 0.05),
        (_LOSS, "about 4%", 0.04, 0.005),
    ),
    **figures("perfect", "§5.2", (_FLAT, "no change", 0, 0.001)),
    **figures(
        "six",
        "§5.3",
        (_covered("employment"), "68%", 0.68, 0.01),
        (_covered("output"), "53%", 0.53, 0.01),
        (_BEHIND, "none", 0, 0),
    ),
    **figures("listed", "§5.3", (_LOSS, "a gain", Below(0), *_MISNAMED)),
    **figures("ranking", "§5.3", (_MOST, "6", 6, 0), (_BEST, "4", 4, 0)),
    **figures("low", "§5.4.1", (_MOST, "2", 2, 0)),
    **figures("telework", "§5.4.2", (_GAIN, "a gain", Below(0), *_STAND_IN)),
    **figures("telework_both", "§5.4.2", (_GAIN, "a gain", Below(0), *_STAND_IN)),
    **figures(
        "enforcement",
        "§5.5",
        (_WINS, "close to 100%", 1, 0.1),
        (_RISES, "none", 0, 0),
    ),
    **figures(
        "colleagues",
        "§A.4.1",
        (EVER, "about 50%", 0.5, 0.05, *_ROUND),
        (_SHALLOWER, "half", 0.5, 0.05),
    ),
}
