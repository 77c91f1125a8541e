"""The epidemic among groups who meet at home, at school, at work and elsewhere."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from typing import Any, Never

import numpy as np
from numpy.typing import ArrayLike

from epicourse.models import _groups as groups
from epicourse.models import _validate as validate
from epicourse.models._advice import Lever, advised, again, steps, toward
from epicourse.models.contacts import matrices, restrictions
from epicourse.models.contacts.result import ContactEpidemic
from epicourse.models.errors import NoSolution, ParameterError
from epicourse.models.policy import Lockdown, Vaccination
from epicourse.models.result import Path

_MOST_MATRIX_DAYS = 10_000_000

Restriction = Lockdown | ArrayLike | None


@dataclass(frozen=True, kw_only=True)
class ContactSIRD:
    """Groups with their own contacts in four places, and deaths, day by day.

    With q_jk contacts a day between a member of group j and group k, a share r_j kept
    from a place and effectiveness e (the article's section 3.1 and equation 14):

        β_jk = μ · Σ over places of (1 − e·r_j) · q_jk · (1 − e·r_k)
        new_j = S_j · Σ_k β_jk · I_k / N_k

    The infectious become resolving at the rate γ, and then recover or die at the rate
    ϑ. Home cannot be restricted. Labour is `GroupSIR`'s, with the resolving off sick
    and the dead gone. The defaults are those of the authors' code, for core workers,
    other workers, the young and the old.

    Attributes:
        sizes: N_j, the groups' shares of the population.
        contacts: q, a matrix for each of "home", "school", "work" and "other".
        transmission: μ, the chance that a contact infects. The article prints 0.023.
        infectious_days: 1/γ.
        resolving_days: 1/ϑ.
        fatality: The share of cases who die: one number, or one for each group.
        initial_infected: The share of every group infected on day 0.
        asymptomatic_share: The share of the resolving who can still work.
        telework_shares: One for each working group. These groups come first.
        days: The last day reported.

    >>> round(ContactSIRD().r0, 2)
    1.95
    """

    sizes: Sequence[float] = matrices.ARTICLE_SIZES
    contacts: Mapping[str, Any] = matrices.ARTICLE
    transmission: float = 0.0255
    infectious_days: float = 5.0
    resolving_days: float = 10.0
    fatality: float | Sequence[float] = 0.01
    initial_infected: float = 0.00001
    asymptomatic_share: float = 0.4
    telework_shares: Sequence[float] = (0.15, 0.40)
    days: int = 1080

    def __post_init__(self) -> None:
        validate.store_numbers(
            self, infectious_days=(1, 3650, 5), resolving_days=(1, 3650, 10)
        )
        validate.store_fractions(
            self,
            transmission=(0, 1, 0.0255),
            initial_infected=(0, 1, 0.00001),
            asymptomatic_share=(0, 1, 0.4),
        )
        validate.store(
            self,
            sizes=validate.fractions("sizes", self.sizes, matrices.ARTICLE_SIZES),
            fatality=validate.fraction_or_fractions("fatality", self.fatality, 0.01),
            telework_shares=validate.fractions(
                "telework_shares", self.telework_shares, (0.15, 0.40)
            ),
            days=validate.whole_days("days", self.days, 1080, low=1),
        )
        groups.check_sizes(self.sizes, self.telework_shares)
        count = len(self.sizes)
        validate.per_group("fatality", self.fatality, count)
        if count**2 * self.days > _MOST_MATRIX_DAYS:
            raise ParameterError(
                f"{count:,} groups for {self.days:,} days is past the limit: groups² × "
                f"days may not pass {_MOST_MATRIX_DAYS:,}. Try "
                f"days={_MOST_MATRIX_DAYS // count**2}, or fewer groups."
            )
        validate.store(self, contacts=matrices.Contacts(self.contacts, count))

    @property
    def r0(self) -> float:
        """The largest eigenvalue of μ·q/γ, with q summed over the places."""
        contacts = matrices.spectral_radius(
            np.sum(list(self.contacts.values()), axis=0)
        )
        return float(self.transmission * self.infectious_days * contacts)

    def solve(
        self,
        *unplaced: Never,
        work: Restriction = None,
        school: Restriction = None,
        other: Restriction = None,
        vaccination: Vaccination | None = None,
        reproduction: float | Sequence[float | None] | Path | None = None,
    ) -> ContactEpidemic:
        """Run the epidemic from day 0 to `days`.

        Args:
            work, school, other: A `Lockdown` of that place, or a path of shares kept
                from it, with a row for each day. `work` needs shares only for the
                working groups.
            vaccination: Makes a share of the susceptible immune each day.
            reproduction: Rescales transmission so that the reproduction number is this:
                one number, or one for each day, with None where it is left alone.
                The last entry of any path lasts for ever.

        Raises:
            NoSolution: One day's step would infect more people than are susceptible.
        """
        if unplaced:
            rule, example = (
                "given for a place",
                "solve(school=..., work=..., other=...)",
            )
            raise validate.refusal("the policy", unplaced[0], rule, example)
        days, workers = self.days + 1, len(self.telework_shares)
        policies = {"school": school, "work": work, "other": other}
        away = {
            place: restrictions.kept_away(place, given, days, len(self.sizes), workers)
            for place, given in policies.items()
        }
        exposure = {place: 1 - e * shares for place, (shares, e) in away.items()}
        imposed = restrictions.imposed(reproduction, days)
        jabs = restrictions.vaccinated(vaccination, days)
        attempt = again(
            self,
            "solve",
            **policies,
            vaccination=vaccination,
            reproduction=reproduction,
        )
        beta, numbers = self._spread(exposure, imposed)
        with advised(attempt, lambda: self._levers(imposed, vaccination)):
            s, i = self._run(beta, jabs)
        return self._result(s, i, jabs, numbers, away["work"][0])

    def _levers(self, imposed: Path, vaccination: Vaccination | None) -> list[Lever]:
        highest = float(np.nan_to_num(imposed).max())

        def capped(most: float) -> list[float | None]:
            return [None if np.isnan(r) else min(r, most) for r in imposed.tolist()]

        caps = steps(highest, min(highest, 0.1), 0.1)
        levers = [Lever("reproduction", caps, "reproduction capped at {:g}", capped)]
        if vaccination:
            rates = steps(vaccination.daily_rate, 0)
            slower = partial(Vaccination, vaccination.start_day)
            levers.append(Lever("vaccination", rates, "daily_rate={:g}", slower))
        return [*levers, toward(self, "transmission", min(self.transmission, 1e-7))]

    def _spread(self, exposure: Mapping[str, Path], imposed: Path) -> tuple[Path, Path]:
        """Each day's β and reproduction number, worked out once for each phase."""
        changed = np.diff(np.hstack(list(exposure.values())), axis=0).any(axis=1)
        starts = np.append(True, changed)
        contacts = self.contacts["home"] + sum(
            e[starts, :, None] * self.contacts[place] * e[starts, None, :]
            for place, e in exposure.items()
        )
        phase, beta = starts.cumsum() - 1, self.transmission * contacts
        natural = self.infectious_days * matrices.spectral_radius(beta)[phase]
        numbers = np.where(np.isnan(imposed), natural, imposed)
        if (numbers[natural == 0] > 0).any():
            raise NoSolution(
                "A reproduction number is imposed on a day when nothing can spread. "
                "Try reproduction=None, or a transmission above zero with contacts at "
                "home inside each group."
            )
        factor = numbers / np.where(natural > 0, natural, 1)
        return beta[phase] * factor[:, None, None], numbers

    def _run(self, beta: Path, jabs: Path) -> tuple[Path, Path]:
        sizes, stay_ill = np.array(self.sizes), 1 - 1 / self.infectious_days
        susceptible, infected = np.empty((2, len(jabs), len(sizes)))
        s, i = sizes * (1 - self.initial_infected), sizes * self.initial_infected
        days = zip(beta / sizes, (1 - jabs).tolist(), strict=True)
        with np.errstate(all="ignore"):
            for day, (risks, unvaccinated) in enumerate(days):
                susceptible[day], infected[day] = s, i
                new_cases = s * risks.dot(i)
                s, i = unvaccinated * s - new_cases, stay_ill * i + new_cases
        if (broken := np.flatnonzero((susceptible < 0).any(axis=1))).size:
            raise NoSolution(
                f"Day {broken[0] - 1} would infect or vaccinate more people than are "
                "susceptible: a daily step is too long for so fast a change."
            )
        return susceptible, infected

    def _result(
        self, s: Path, i: Path, jabs: Path, numbers: Path, at_home: Path
    ) -> ContactEpidemic:
        sizes, leave = np.array(self.sizes), 1 / self.resolving_days
        arrivals = (i[:-1].T / self.infectious_days).tolist()
        resolving = np.array(
            [
                list(accumulate(new, lambda ill, x: (1 - leave) * ill + x, initial=0.0))
                for new in arrivals
            ]
        ).T
        resolved = leave * (resolving.cumsum(axis=0) - resolving)
        dead = resolved * np.array(self.fatality)
        doses = jabs * s.sum(axis=1)
        workers = len(self.telework_shares)
        able = 1 - (dead + (1 - self.asymptomatic_share) * resolving) / sizes
        daily = (1 - groups.idle(at_home, self.telework_shares)) * able[:, :workers]
        labour = groups.monthly(daily[:-1])
        return ContactEpidemic(
            time=np.arange(len(s)),
            model=self,
            susceptible=s.sum(axis=1),
            infected=i.sum(axis=1),
            resolving=resolving.sum(axis=1),
            recovered=(resolved - dead).sum(axis=1),
            dead=dead.sum(axis=1),
            vaccinated=doses.cumsum() - doses,
            reproduction=numbers,
            group_susceptible=s,
            group_infected=i,
            group_resolving=resolving,
            group_dead=dead,
            daily_labour=daily,
            labour=labour,
            total_labour=groups.total(labour, self.sizes),
            _labour_left_over=groups.left_over(daily[:-1], self.sizes),
        )
