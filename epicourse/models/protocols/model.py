"""The parameters of the firm-protocols model, and what can be asked of it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from epicourse.models import _validate as validate
from epicourse.models._advice import Lever, advised, again, toward
from epicourse.models.protocols import integrate
from epicourse.models.protocols.coverage import shares_by_sector
from epicourse.models.protocols.frontier import Frontier, subsets
from epicourse.models.protocols.result import ProtocolEpidemic
from epicourse.models.protocols.sectors import CHILE, Sector, checked_table
from epicourse.models.protocols.system import System

_MOST_TELEWORK, _FEWEST_CASES = 0.99, 1e-12


@dataclass(frozen=True, kw_only=True)
class FirmProtocols:
    """Sectors whose output makes people meet, and safety rules that cost them labour.

    Time is continuous, in days. A sector with a share A of its workers active makes

        g = A^(1 − 1/ε) × (1 + η/χ)^(α − 1 + 1/ε) × τ^(−α)

    of its normal output, and holds q·ξ·h·(1 − x·ζ)·g meetings a day, where ζ is its
    coverage, which also scales η and τ − 1. Total output is Π g^θ. The defaults are
    Tables 2 and 3 of Janiak, Machado and Turén (2021): Chile on 1 September 2020.

    Attributes:
        sectors: Up to 200 of `Sector`, or a table with its fields as columns.
        leisure_contact_rate: ξ, a person's infectious meetings a day outside firms.
        firm_contact_ratio: q. Firms normally hold q·ξ meetings a day per person.
        infectious_days: 1/γ, spent at work and unaware.
        resolving_days: 1/δ, spent ill at home afterwards.
        fatality: ν, the share of cases who die.
        returns_to_scale: α.
        telework: d, the share of workers' meetings at work that are removed at no
            cost: one share, one for each sector, or a dict of shares by name.
        telework_for_customers: Whether it removes as many of the customers' meetings.
        discount_rate: ρ, a year.
        initial_infected, initial_resolving, initial_recovered, initial_dead: Shares of
            every sector on day 0.
        days: The day on which a vaccine ends the epidemic and the protocols.

    >>> run = FirmProtocols().solve(["Other services", "Trade"])
    >>> round(run.summary()["deaths"], 4), round(run.loss, 4)
    (0.0054, -0.0061)
    """

    sectors: Sequence[Sector] = CHILE
    leisure_contact_rate: float = 0.0795
    firm_contact_ratio: float = 1.64
    infectious_days: float = 5.0
    resolving_days: float = 10.0
    fatality: float = 0.01
    returns_to_scale: float = 0.85
    telework: float | Sequence[float] = 0.0
    telework_for_customers: bool = False
    discount_rate: float = 0.04
    initial_infected: float = 0.00052
    initial_resolving: float = 0.001
    initial_recovered: float = 0.026
    initial_dead: float = 0.0006
    days: int = 273

    def __post_init__(self) -> None:
        validate.store_numbers(
            self,
            leisure_contact_rate=(0, 2, 0.0795),
            firm_contact_ratio=(0, 20, 1.64),
            infectious_days=(1, 365, 5),
            resolving_days=(1, 365, 10),
        )
        validate.store_fractions(
            self,
            fatality=(0, 0.9, 0.01),
            returns_to_scale=(0.01, 1, 0.85),
            discount_rate=(0, 0.5, 0.04),
            initial_infected=(0, 0.9, 0.00052),
            initial_resolving=(0, 0.9, 0.001),
            initial_recovered=(0, 0.9, 0.026),
            initial_dead=(0, 0.9, 0.0006),
        )
        validate.flag("telework_for_customers", self.telework_for_customers)
        validate.store(
            self,
            sectors=checked_table(self.sectors),
            days=validate.whole_days("days", self.days, 273, low=1),
        )
        self._check_telework()
        self._check_the_start()
        self._check_mean_productivity()

    @property
    def r0(self) -> float:
        """The cases that one case causes, with no protocols and nobody immune."""
        everyone = np.ones((len(self.sectors), 1))
        return System(self, 0 * everyone.T, 0, 0).reproduction(everyone, everyone)

    def with_r0(self, r0: float) -> Self:
        """The same model with all contact rates scaled to give this R₀."""
        per_contact = replace(self, leisure_contact_rate=1).r0
        r0 = validate.number("r0", r0, 0, 2 * per_contact, 1.7)
        return replace(self, leisure_contact_rate=r0 / per_contact)

    def solve(
        self, coverage: Any = 0.0, *, effectiveness: float = 0.5, cost: float = 1.0
    ) -> ProtocolEpidemic:
        """Run the epidemic and the economy, and report each day from 0 to `days`.

        Args:
            coverage: ζ, the share of a sector that follows protocols. Give one share
                for all, one for each sector in order, the names of those that are
                wholly covered, or a dict of shares by name.
            effectiveness: x, the share of meetings that protocols make safe.
            cost: A multiple of the sectors' two costs of protocols.
        """
        coverage = shares_by_sector("coverage", coverage, self.sectors)
        terms = _terms(effectiveness, cost)
        attempt = again(
            self, "solve", coverage=coverage, effectiveness=effectiveness, cost=cost
        )
        with advised(attempt, self._levers):
            states, loss = integrate.daily_states(self, coverage, *terms)
        system = System(self, coverage[None], *terms)
        s, i, r, active = system.stocks(states)
        i, r, workers = np.maximum(i, 0), np.maximum(r, 0), system.workers
        output = system.output(active)
        return ProtocolEpidemic(
            time=np.arange(self.days + 1),
            model=self,
            susceptible=workers @ s,
            infected=workers @ i,
            resolving=workers @ r,
            recovered=np.maximum(workers @ (active - s - i), 0),
            dead=np.maximum(workers @ (1 - active - r), self.initial_dead),
            output=output[-1],
            sector_output=output[:-1].T,
            sector_infected=i.T * workers,
            coverage=coverage,
            loss=loss,
            initial_reproduction=system.reproduction(s[:, :1], active[:, :1]),
            _final_reproduction=system.reproduction(s[:, -1:], active[:, -1:]),
        )

    def frontier(self, *, effectiveness: float = 0.5, cost: float = 1.0) -> Frontier:
        """Solve every choice of sectors to cover. There may be at most 12 sectors."""
        coverage, terms = subsets(len(self.sectors)), _terms(effectiveness, cost)
        attempt = again(self, "frontier", effectiveness=effectiveness, cost=cost)
        with advised(attempt, self._levers):
            deaths, loss = integrate.outcomes(self, coverage, *terms)
        return Frontier(model=self, coverage=coverage, deaths=deaths, loss=loss)

    def _levers(self) -> list[Lever]:
        return [toward(self, "leisure_contact_rate", 0, 0.05)]

    def _check_telework(self) -> None:
        shares = shares_by_sector(
            "telework", self.telework, self.sectors, _MOST_TELEWORK
        ).tolist()
        most = max(shares)
        # One share stays one, so that it still fits if the sectors are replaced.
        validate.store(self, telework=most if min(shares) == most else tuple(shares))

    def _check_the_start(self) -> None:
        if 0 < self.initial_infected < _FEWEST_CASES:
            rule = f"zero, or at least {_FEWEST_CASES:g}"
            raise validate.refusal(
                "initial_infected", self.initial_infected, rule, 1e-6
            )
        ill = self.initial_infected + self.initial_resolving
        touched = ill + self.initial_recovered + self.initial_dead
        if touched > 0.99:
            subject = "The sum of the four initial shares"
            rule = "at most 0.99, to leave someone susceptible"
            raise validate.refusal(subject, round(touched, 6), rule, "smaller shares")

    def _check_mean_productivity(self) -> None:
        widest = min(self.sectors, key=lambda sector: sector.productivity_shape)
        limit = 1 - 1 / widest.productivity_shape
        if self.returns_to_scale >= limit:
            rule = (
                f"below 1 − 1/productivity_shape, which is {limit:.4f} in "
                f"{widest.name!r}, or mean productivity there is infinite"
            )
            most = math.ceil(round(100 * limit, 6) - 1) / 100
            remedy = f"{most:g}, or a larger shape" if most else "a larger shape"
            raise validate.refusal(
                "returns_to_scale", self.returns_to_scale, rule, remedy
            )


def _terms(effectiveness: float, cost: float) -> tuple[float, float]:
    return (
        validate.fraction("effectiveness", effectiveness, 0.5),
        validate.number(
            "cost", cost, 0, 10, "1 for the paper's costs, or 2 for double"
        ),
    )
