"""The distancing model's parameters, and its two versions."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from epicourse.models import _schedule as schedule
from epicourse.models import _validate as validate
from epicourse.models._advice import Lever, advised, again, toward
from epicourse.models.distancing import as_printed
from epicourse.models.distancing.consistent import Consistent
from epicourse.models.distancing.household import Rates
from epicourse.models.distancing.result import DistancingEpidemic
from epicourse.models.policy import Lockdown

_MOST_AT_HOME = 0.8


@dataclass(frozen=True, kw_only=True)
class Distancing:
    """People who keep their distance at a cost, to lower their own risk, week by week.

    Distancing χ costs χ²/2 in utility and multiplies risk by 1 − a·χ. `solve` is our
    version of the paper's model. With the raw risk e = β·(I + ε·T), and Δ the lifetime
    utility lost by being infected, a susceptible person chooses

        χ = (1 − v)·ρ·a·e·Δ.

    `solve_as_printed` is the paper's own, which has 1 in place of e. The defaults are
    the calibration in the paper's text.

    Attributes:
        contact_rate: β, a week.
        infectious_days: 7/(γ + ι).
        fatality: ι/(γ + ι), the share of untreated cases who die.
        efficacy: a. Zero switches distancing off.
        discount: ρ, a week. It also sets the value of a life.
        treated_share: ω, the share of new cases who are treated.
        treated_infectivity: ε, relative to the untreated.
        treated_recovery: ψ, the weekly chance that a treated case recovers.
        vaccination_rate: v, the share of the susceptible vaccinated each week.
        initial_infected: The share infected in week 0.
        weeks: The last week reported, in which infection stops for ever.

    >>> summary = Distancing().solve().summary()
    >>> round(summary["peak_infected"], 3), summary["peak_week"]
    (0.081, 39)
    """

    contact_rate: float = 0.86
    infectious_days: float = 18.0
    fatality: float = 0.013
    efficacy: float = 1.0
    discount: float = 0.96 ** (1 / 52)
    treated_share: float = 0.0
    treated_infectivity: float = 0.055
    treated_recovery: float = 0.63
    vaccination_rate: float = 0.0
    initial_infected: float = 50 / 330e6
    weeks: int = 260

    def __post_init__(self) -> None:
        validate.store_numbers(
            self,
            contact_rate=(0, 10, 0.86),
            discount=(0.9, 0.99999, "0.96 ** (1 / 52), since it is weekly"),
        )
        validate.store_numbers(self, validate.WEEKLY, infectious_days=(7, 365, 18))
        validate.store_fractions(
            self,
            fatality=(0, 0.9, 0.013),
            efficacy=(0, 1, 1),
            treated_share=(0, 1, 0.055),
            treated_infectivity=(0, 1, 0.055),
            treated_recovery=(0.01, 1, 0.63),
            vaccination_rate=(0, 1, 0.01),
            initial_infected=(0, 1, 1e-6),
        )
        validate.store(self, weeks=validate.whole_weeks("weeks", self.weeks, 260))
        room = 1 - self._rates.death
        if self.treated_share and self.treated_recovery > room + 1e-12:
            most = validate.rounded_down(room)
            rule = f"at most {most}, or more would recover and die than are treated"
            raise validate.refusal(
                "treated_recovery", self.treated_recovery, rule, most
            )

    @classmethod
    def table_1(cls) -> Self:
        """The weekly rates in the paper's Table 1, which do not give its figures."""
        removal = 0.32 + 0.013
        return cls(infectious_days=7 / removal, fatality=0.013 / removal, weeks=100)

    @classmethod
    def inferred(cls) -> Self:
        """Our inference of the rates behind the paper's figures: 23% of cases die."""
        return cls(fatality=0.013 * 18, weeks=100)

    def solve(self, lockdown: Lockdown | None = None) -> DistancingEpidemic:
        """The equilibrium of our version, in which people foresee the epidemic.

        Args:
            lockdown: Keeps a share of everyone from work, paid by a tax on the rest.
                Its days are rounded to whole weeks.

        Raises:
            NoSolution: No equilibrium was found.
        """
        lockdown = schedule.given(lockdown)
        at_home = schedule.at_home_weekly(lockdown, self.weeks)
        if np.max(lockdown.share) > _MOST_AT_HOME:
            rule = f"at most {_MOST_AT_HOME}, since those at work pay for those at home"
            raise validate.refusal(
                "the lockdown's share", lockdown.share, rule, _MOST_AT_HOME
            )
        version = Consistent(self._rates, at_home, lockdown.effectiveness)
        with advised(again(self, "solve", lockdown=lockdown), self._levers):
            return self._result(version.paths())

    def solve_as_printed(self, *, lockdown_flow: float = 0.0) -> DistancingEpidemic:
        """The paper's equations taken literally, so nobody is ever vaccinated.

        Args:
            lockdown_flow: α, the share of the living who leave the susceptible, and
                work, each week and for good.
        """
        flow = validate.fraction("lockdown_flow", lockdown_flow, 0.005)
        if self.treated_share > (room := 1 - 7 / self.infectious_days) + 1e-12:
            most = validate.rounded_down(room)
            rule = f"at most {most} here, where it is also a weekly chance"
            raise validate.refusal("treated_share", self.treated_share, rule, most)
        attempt = again(self, "solve_as_printed", lockdown_flow=flow)
        with advised(attempt, lambda: [toward(self, "contact_rate", 0)]):
            return self._result(as_printed.paths(self._rates, self.weeks, flow))

    def _levers(self) -> list[Lever]:
        # Each failure takes all the solver's rounds, so there is one value for each.
        usual = {"fatality": 0.013, "contact_rate": 0.86, "efficacy": 0}
        return [Lever(k, [x]) for k, x in usual.items() if x < getattr(self, k)]

    @property
    def _rates(self) -> Rates:
        removal = 7 / self.infectious_days
        return Rates(
            contact=self.contact_rate,
            recovery=removal * (1 - self.fatality),
            death=removal * self.fatality,
            treated_recovery=self.treated_recovery,
            treated_share=self.treated_share,
            treated_infectivity=self.treated_infectivity,
            vaccination=self.vaccination_rate,
            efficacy=self.efficacy,
            discount=self.discount,
            first_cases=self.initial_infected,
        )

    def _result(self, paths: dict[str, Any]) -> DistancingEpidemic:
        return DistancingEpidemic(time=np.arange(self.weeks + 1), model=self, **paths)
