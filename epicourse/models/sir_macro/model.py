"""The SIR-macro model's parameters, and the two questions that can be put to it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Self

import numpy as np

from epicourse.models import _validate as validate
from epicourse.models._advice import Lever, advised, again, steps, toward
from epicourse.models.result import Path
from epicourse.models.sir_macro import equilibrium, planner
from epicourse.models.sir_macro.calibration import transmission_rate
from epicourse.models.sir_macro.externality import external_cost
from epicourse.models.sir_macro.result import MacroEpidemic
from epicourse.models.sir_macro.week import Rates

_US_INCOME = 58_000
WEEKLY_DOLLARS = _US_INCOME / 52


@dataclass(frozen=True, kw_only=True)
class SIRMacro:
    """Households who shop and work less because both can infect them, week by week.

    Utility is ln c − (θ/2)·n², death is worth 0, and the budget is (1 + μ)·c = A·n +
    rebate, where the containment rate μ is a tax on consumption and the infected earn
    φA. With c and n relative to normal, a susceptible person's risk is

        τ = I·(b₁·cˢ·cⁱ + b₂·nˢ·nⁱ + b₃)        (the paper's equation 8)

    The three b add up to the rate at which plain SIR infects `attack_rate`. The
    defaults are the working paper of March 2020, whose units value a life at USD 2.0
    million; `revised()` has the authors' later ones.

    Attributes:
        productivity: A.
        work_disutility: θ.
        discount: β, a week.
        infected_productivity: φ.
        infectious_days: The mean time to recovery or death.
        fatality: The share of cases who die when hospitals are empty.
        attack_rate: The share that plain SIR would infect.
        shopping_share, work_share: b₁ and b₂, as shares of the three. Setting both to
            zero gives plain SIR.
        initial_infected: The share infected in week 0.
        congestion: κ, which adds κ·I² to the weekly chance of dying.
        treatment_chance, vaccine_chance: The weekly chance of each discovery.
        vaccine_undoes_new_cases: Whether a vaccine also saves those infected in the
            week of its discovery, as in the March paper's equation 13.
        discovery_ends_it: Our variant, in which everyone knows that either discovery
            will end infection, crowding and containment. In the paper, containment
            outlives both, and only the sick count on a cure.
        weeks: The number of weeks solved, from week 0. Infection then stops for ever.
        yearly_income: Income a head, in the currency of `value_of_life` and
            `with_value_of_life`. It changes nothing else.

    >>> summary = SIRMacro().solve().summary()
    >>> round(summary["peak_infected"], 3), round(summary["lowest_consumption"], 3)
    (0.051, 0.909)
    """

    productivity: float = 39.8
    work_disutility: float = 36.0
    discount: float = 0.96 ** (1 / 52)
    infected_productivity: float = 0.8
    infectious_days: float = 18.0
    fatality: float = 0.01
    attack_rate: float = 0.65
    shopping_share: float = 1 / 3
    work_share: float = 1 / 3
    initial_infected: float = 0.001
    congestion: float = 0.0
    treatment_chance: float = 0.0
    vaccine_chance: float = 0.0
    vaccine_undoes_new_cases: bool = True
    discovery_ends_it: bool = False
    weeks: int = 250
    yearly_income: float = _US_INCOME

    def __post_init__(self) -> None:
        validate.store_numbers(
            self,
            productivity=(1e-6, 1e100, 39.8),
            work_disutility=(1e-9, 1e9, 36),
            discount=(0.9, 0.99999, "0.96 ** (1 / 52), since it is weekly"),
            congestion=(0, 100, 12.5),
            yearly_income=(1, 1e12, "58_000"),
        )
        validate.store_numbers(self, validate.WEEKLY, infectious_days=(7, 365, 18))
        validate.store_fractions(
            self,
            infected_productivity=(0.05, 1, 0.8),
            fatality=(0, 0.5, 0.01),
            attack_rate=(0.05, 0.999, 0.65),
            shopping_share=(0, 1, 0.3),
            work_share=(0, 1, 0.3),
            initial_infected=(1e-12, 0.5, 0.001),
            treatment_chance=(0, 0.2, "1 / 52"),
            vaccine_chance=(0, 0.2, "1 / 52"),
        )
        validate.store(self, weeks=validate.whole_weeks("weeks", self.weeks, 250))
        validate.flag("vaccine_undoes_new_cases", self.vaccine_undoes_new_cases)
        validate.flag("discovery_ends_it", self.discovery_ends_it)
        if self.shopping_share + self.work_share > 1 + 1e-12:
            rule = f"at most 1 − shopping_share, which is {1 - self.shopping_share:g}"
            most = validate.rounded_down(1 - self.shopping_share)
            raise validate.refusal("work_share", self.work_share, rule, most)
        if self.initial_infected >= self.attack_rate:
            rule = f"below attack_rate, which is {self.attack_rate:g}"
            raise validate.refusal(
                "initial_infected", self.initial_infected, rule, 0.001
            )
        if self._log_consumption <= 0.5:
            least = math.exp(0.5) * math.sqrt(self.work_disutility)
            rule = f"above {least:.4g}, or life would be worth less than death"
            example = f"{4 * least:.3g}, and then with_value_of_life(dollars)"
            raise validate.refusal("productivity", self.productivity, rule, example)

    @classmethod
    def revised(cls) -> Self:
        """The authors' calibration of April 2020, with a life worth USD 9.3 million."""
        return cls(
            productivity=WEEKLY_DOLLARS / 28,
            work_disutility=1 / 28**2,
            fatality=0.005,
            attack_rate=0.6,
            shopping_share=1 / 6,
            work_share=1 / 6,
            vaccine_undoes_new_cases=False,
        )

    @property
    def value_of_life(self) -> float:
        """A healthy person's lifetime utility in the currency of `yearly_income`."""
        return self._life_per_log_unit * (self._log_consumption - 0.5)

    def with_value_of_life(self, dollars: float) -> Self:
        """The same model in the units of consumption that give life this value.

        Args:
            dollars: In the currency of `yearly_income`, whichever that is.
        """
        scale, most = self.yearly_income / _US_INCOME, 199.5 * self._life_per_log_unit
        example = f"{min(round(9.3e6 * scale), math.floor(most)):_}"
        dollars = validate.number("dollars", dollars, 1e4 * scale, 1e8 * scale, example)
        if dollars > most:
            rule = f"lower for people as impatient as discount={self.discount:g}"
            remedy = f"{math.floor(most):_} or less, or a discount nearer 1"
            raise validate.refusal("dollars", dollars, rule, remedy)
        log_consumption = 0.5 + dollars / self._life_per_log_unit
        level = math.exp(log_consumption) * math.sqrt(self.work_disutility)
        return replace(self, productivity=level)

    def solve(self, containment: float | Sequence[float] | Path = 0.0) -> MacroEpidemic:
        """The equilibrium, in which households foresee the epidemic and the policy.

        Args:
            containment: One rate, or one for each week, from −0.5 to 20. A rate of 0.3
                makes consumption 30% dearer; a negative one is a subsidy.

        Raises:
            NoSolution: A weekly chance would pass 1, or no equilibrium was found.
        """
        limits = planner.LOWEST_RATE, planner.HIGHEST_RATE
        path = validate.weekly_rates("containment", containment, self.weeks, *limits)
        attempt = again(self, "solve", containment=path)
        with advised(attempt, lambda: [*_milder(path), *self._levers()]):
            return self._result(equilibrium.solve(self._rates, path))

    def optimal(self) -> MacroEpidemic:
        """The equilibrium under the containment path with the highest welfare.

        Look at the result's `stalling`: a planner who can hold out until the horizon
        will, because infection stops there.

        Raises:
            NoSolution: The search did not converge.
        """
        starts = [np.zeros(self.weeks)]
        usual = self.fatality <= 0.02 and 0.6 <= self.attack_rate <= 0.8
        life_in_the_us = self.value_of_life * _US_INCOME / self.yearly_income
        if not (usual and self.weeks >= 250 and life_in_the_us <= 1e7):
            # Out here, suppressing the disease to the end can be a second, higher peak.
            starts.append(np.full(self.weeks, 5.0))
        # A search that fails is slow, so each lever is tried at its usual value alone.
        with advised(
            again(self, "optimal"),
            lambda: [replace(x, values=x.values[-1:]) for x in self._levers()],
        ):
            peaks = [planner.climb(self._rates, start) for start in starts]
        return self._result(max(peaks, key=lambda peak: peak.welfare))

    def _levers(self) -> list[Lever]:
        """Each leads back to the default, which has a solution."""
        usual = SIRMacro()
        sizes = {
            "congestion": None,
            "attack_rate": 0.05,
            "infectious_days": 1,
            "infected_productivity": 0.1,
        }
        levers = [toward(self, k, getattr(usual, k), x) for k, x in sizes.items()]
        return levers + [
            Lever(field.name, [value])
            for field in fields(self)
            if field.name not in (*sizes, "weeks", "yearly_income")
            and (value := getattr(usual, field.name)) != getattr(self, field.name)
        ]

    @property
    def _life_per_log_unit(self) -> float:
        """What a life gains in value when log consumption is higher by 1 for ever."""
        return self.yearly_income / 52 / (1 - self.discount)

    @property
    def _log_consumption(self) -> float:
        return math.log(self.productivity / math.sqrt(self.work_disutility))

    @property
    def _rates(self) -> Rates:
        removal = 7 / self.infectious_days
        total = transmission_rate(self.attack_rate, removal, self.initial_infected)
        return Rates(
            shopping=total * self.shopping_share,
            work=total * self.work_share,
            other=total * max(1 - self.shopping_share - self.work_share, 0),
            recovery=removal * (1 - self.fatality),
            death=removal * self.fatality,
            congestion=self.congestion,
            productivity=self.infected_productivity,
            discount=self.discount,
            treatment=self.treatment_chance,
            vaccine=self.vaccine_chance,
            infection_stands=1 - self.vaccine_chance * self.vaccine_undoes_new_cases,
            discovery_ends_it=self.discovery_ends_it,
            log_consumption=self._log_consumption,
            first_cases=self.initial_infected,
        )

    def _result(self, done: equilibrium.Sweep) -> MacroEpidemic:
        rates, now, (s, i, r) = self._rates, done.week, done.stocks
        stocks = np.column_stack(done.stocks)
        consumption, hours = map(np.column_stack, (now.consumption, now.hours))
        reopened = rates.productivity * rates.shopping + rates.work + rates.other
        return MacroEpidemic(
            time=np.arange(self.weeks),
            model=self,
            susceptible=s,
            infected=i,
            recovered=r,
            dead=np.append(0, (now.death * i).cumsum()[:-1]),
            consumption=(stocks * consumption).sum(axis=1),
            output=now.output,
            hours=(stocks * hours).sum(axis=1),
            containment=done.containment,
            rebate=done.rebate,
            group_consumption=consumption,
            group_hours=hours,
            infection_risk=now.risk,
            private_cost=done.private_cost,
            social_cost=done.private_cost + external_cost(rates, done),
            welfare=done.welfare,
            stalling=bool(s[-1] * reopened > rates.recovery + rates.death),
        )


def _milder(containment: Path) -> list[Lever]:
    scales = steps(1, 0, 0.25) if containment.any() else []
    words = "containment multiplied by {:g}"
    return [Lever("containment", scales, words, lambda scale: scale * containment)]
