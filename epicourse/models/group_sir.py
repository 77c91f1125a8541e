"""The multi-group SIR model of Bodenstein, Corsetti and Guerrieri (2020)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from epicourse.models import _groups as groups
from epicourse.models import _schedule as schedule
from epicourse.models import _validate as validate
from epicourse.models._advice import advised, again, toward
from epicourse.models.errors import NoSolution, ParameterError
from epicourse.models.policy import Lockdown
from epicourse.models.result import Path

_MOST_GROUP_DAYS = 2_000_000


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class GroupEpidemic(groups.WorkersEpidemic):
    """An epidemic by group, and the labour that it leaves.

    Attributes:
        isolated: The part of `infected` that tests have found.
        tested: The share of the population tested each day.
        group_susceptible, group_infected: A column for each group, as shares of the
            whole population, so that they add up to `susceptible` and `infected`.
        labour: A row for each whole month (month 1 is days 0 to 29) and a column for
            each working group, relative to normal.
        labour_lost_to_lockdown, labour_lost_to_illness: The two parts of 1 − `labour`.
        total_labour: The size-weighted mean of the columns of `labour`.
    """

    _off_clock: ClassVar[tuple[str, ...]] = (
        "labour",
        "labour_lost_to_lockdown",
        "labour_lost_to_illness",
        "total_labour",
    )

    isolated: Path
    tested: Path
    group_susceptible: Path
    group_infected: Path
    labour_lost_to_lockdown: Path
    labour_lost_to_illness: Path

    def summary(self) -> dict[str, float]:
        """Adds the worst month's total labour, and all that is lost, in months.

        Both count the last part of a month, if `days` leaves one.
        """
        return super().summary() | {
            "lowest_labour": self._lowest_labour(),
            "months_of_labour_lost": self._months_of_labour_lost(),
        }

    def _group_names(self) -> Sequence[str]:
        papers = (len(self.model.sizes), len(self.model.telework_shares)) == (3, 2)
        return ("core_workers", "other_workers", "non_workers") if papers else ()


@dataclass(frozen=True, kw_only=True)
class GroupSIR:
    """Groups that mix freely and differ only in how policy treats them, day by day.

    With a share r_j of group j at home, effectiveness ϑ, exposure e_j = 1 − ϑ·r_j and
    a testing rate φ_j (the paper's equations 5, 18 and 21 to 24):

        new_j = β · e_j·S_j · Σ_k e_k·I_k        found_j = φ_j · (1 − r_j) · I_j
        S_j′ = S_j − new_j
        I_j′ = (1 − γ)·I_j + new_j − found_j     Î_j′ = (1 − γ)·Î_j + found_j

    Stocks are shares of the whole population, and Î is isolated. Labour relative to
    normal is equation 20, factorised, and is averaged over 30-day months:

        l_j = [1 − max(r_j − υ_j, 0)] · [1 − (1 − ι)·(I_j + Î_j)/N_j]

    The defaults are the paper's Table 1, for core workers, other workers and
    non-workers. It does not print the seed: ours puts the peak near its day 65.

    Attributes:
        sizes: N_j, the groups' shares of the population.
        contact_rate: β, infections a day from one case when all are susceptible.
        infectious_days: 1/γ.
        initial_infected: The share of every group infected on day 0.
        asymptomatic_share: ι, the share of the infected who can still work.
        telework_shares: υ_j, the share able to work from home, for each working group.
            The working groups come first; the others have no entry.
        days: The last day reported.

    >>> epidemic = GroupSIR().solve(Lockdown(share=(0.15, 0.40, 0.30), end_day=240))
    >>> round(epidemic.summary()["peak_infected"], 3), epidemic.labour.shape
    (0.149, (36, 2))
    """

    sizes: Sequence[float] = (0.25, 0.40, 0.35)
    contact_rate: float = 0.2
    infectious_days: float = 20.0
    initial_infected: float = 0.0003
    asymptomatic_share: float = 0.4
    telework_shares: Sequence[float] = (0.15, 0.40)
    days: int = 1080

    def __post_init__(self) -> None:
        validate.store(
            self,
            sizes=validate.fractions("sizes", self.sizes, (0.25, 0.40, 0.35)),
            contact_rate=validate.number("contact_rate", self.contact_rate, 0, 10, 0.2),
            infectious_days=validate.number(
                "infectious_days", self.infectious_days, 1, 3650, 20
            ),
            initial_infected=validate.fraction(
                "initial_infected", self.initial_infected, 0.0003
            ),
            asymptomatic_share=validate.fraction(
                "asymptomatic_share", self.asymptomatic_share, 0.4
            ),
            telework_shares=validate.fractions(
                "telework_shares", self.telework_shares, (0.15, 0.40)
            ),
            days=validate.whole_days("days", self.days, 1080, low=1),
        )
        groups.check_sizes(self.sizes, self.telework_shares)
        count = len(self.sizes)
        if count * self.days > _MOST_GROUP_DAYS:
            raise ParameterError(
                f"{count:,} groups for {self.days:,} days is past the limit of "
                f"{_MOST_GROUP_DAYS:,} group-days. Try "
                f"days={_MOST_GROUP_DAYS // count}, or fewer groups."
            )

    def solve(
        self,
        lockdown: Lockdown | None = None,
        *,
        testing: float | Sequence[float] = 0.0,
        vaccine_day: int | None = None,
    ) -> GroupEpidemic:
        """Run the epidemic from day 0 to `days`.

        Args:
            lockdown: The policy; None means no policy.
            testing: φ, the share of those not at home who are tested each day: one
                number for every group, or one for each. `(0.09, 0, 0)` tests only core
                workers. Tests run while the lockdown does, or always if there is none.
            vaccine_day: From this day nobody new is infected. The vaccinated stay in
                `susceptible`, which so remains the share never infected.

        Raises:
            NoSolution: One day's step would infect more people than are susceptible.
        """
        lockdown = schedule.given(lockdown)
        time, sizes = np.arange(self.days + 1), np.array(self.sizes)
        at_home = schedule.at_home(lockdown, time, len(sizes))
        rates = validate.fraction_or_fractions("testing", testing, 0.09)
        tested = (1 - at_home) * np.outer(
            schedule.in_force(lockdown, time),
            validate.per_group("testing", rates, len(sizes)),
        )
        self._refuse_emptying(tested, rates)
        exposure = 1 - lockdown.effectiveness * at_home
        if vaccine_day is not None:
            exposure[validate.whole_days("vaccine_day", vaccine_day, 540) :] = 0

        attempt = again(
            self, "solve", lockdown=lockdown, testing=rates, vaccine_day=vaccine_day
        )
        with advised(attempt, lambda: [toward(self, "contact_rate", 0)]):
            susceptible, spreading, isolated = self._run(exposure, tested)
        infected = spreading + isolated
        idled, off_sick = self._labour_lost(at_home[:-1], infected[:-1] / sizes)
        to_lockdown, to_illness = groups.monthly(idled), groups.monthly(off_sick)
        labour = 1 - to_lockdown - to_illness
        return GroupEpidemic(
            time=time,
            model=self,
            susceptible=susceptible.sum(axis=1),
            infected=infected.sum(axis=1),
            recovered=np.maximum(sizes - susceptible - infected, 0).sum(axis=1),
            dead=np.zeros(len(time)),
            isolated=isolated.sum(axis=1),
            tested=tested @ sizes,
            group_susceptible=susceptible,
            group_infected=infected,
            labour=labour,
            labour_lost_to_lockdown=to_lockdown,
            labour_lost_to_illness=to_illness,
            total_labour=groups.total(labour, self.sizes),
            _labour_left_over=groups.left_over(1 - idled - off_sick, self.sizes),
        )

    def _run(self, exposure: Path, tested: Path) -> tuple[Path, Path, Path]:
        """S, I and Î by day and group. Plain floats beat numpy on so few groups."""
        beta, stay_ill = self.contact_rate, 1 - 1 / self.infectious_days
        s = [size * (1 - self.initial_infected) for size in self.sizes]
        i = [size * self.initial_infected for size in self.sizes]
        isolated = [0.0] * len(s)
        history, each = s + i + isolated, range(len(s))
        days = zip(_rows(exposure[:-1]), _rows(tested[:-1]), strict=True)
        for day, (e, tests) in enumerate(days):
            risk = 0.0
            for j in each:
                risk += beta * e[j] * i[j]
            for j in each:
                new_cases = risk * e[j] * s[j]
                s[j] -= new_cases
                isolated[j] = stay_ill * isolated[j] + tests[j] * i[j]
                i[j] = (stay_ill - tests[j]) * i[j] + new_cases
                if s[j] < 0:
                    raise NoSolution(
                        f"With contact_rate={beta:g}, day {day} would infect more "
                        "people than are susceptible: a daily step is too long for so "
                        "fast a disease."
                    )
            history += s + i + isolated
        stocks = np.array(history).reshape(-1, 3, len(s))
        return stocks[:, 0].copy(), stocks[:, 1], stocks[:, 2]

    def _labour_lost(self, at_home: Path, ill_share: Path) -> tuple[Path, Path]:
        workers = len(self.telework_shares)
        idled = groups.idle(at_home, self.telework_shares)
        off_sick = (1 - idled) * (1 - self.asymptomatic_share) * ill_share[:, :workers]
        return idled, off_sick

    def _refuse_emptying(self, tested: Path, rates: object) -> None:
        stay_ill = 1 - 1 / self.infectious_days
        if tested.max() > stay_ill:
            rule = (
                "low enough that a day's tests and recoveries together do not remove "
                "more cases than there are"
            )
            example = f"{math.floor(stay_ill * 100) / 100:g} or less"
            raise validate.refusal("testing", rates, rule, example)


def _rows(table: Path) -> Iterator[tuple[float, ...]]:
    """One at a time: a list for every day would keep the garbage collector busy."""
    return zip(*table.T.tolist(), strict=True)
