"""One week's equations, for whole paths at once.

Hours and consumption are relative to normal, so A and θ matter only through the level
of utility. Every function also takes complex arrays, which is how the planner
differentiates them.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Rates:
    """The model's parameters as the equations use them: all are weekly."""

    shopping: float
    work: float
    other: float
    recovery: float
    death: float
    congestion: float
    productivity: float
    discount: float
    treatment: float
    vaccine: float
    # The chance that an infection is not undone by a vaccine found in the same week.
    infection_stands: float
    discovery_ends_it: bool
    log_consumption: float
    first_cases: float

    @cached_property
    def lasting_values(self) -> tuple[float, float, float]:
        """Uˢ, Uⁱ and Uʳ after the horizon, when nobody new is infected."""
        beta, uncured = self.discount, 1 - self.treatment
        well = (self.log_consumption - 0.5) / (1 - beta)
        flow = self.log_consumption + np.log(self.productivity) - 0.5
        stays_ill = beta * uncured * (1 - self.recovery - self.death)
        gets_well = beta * (uncured * self.recovery + self.treatment)
        return well, float(flow + gets_well * well) / (1 - stays_ill), well


def hours(wage: float, rebate: Any, fear: Any = 0.0) -> Any:
    """The root of (n + fear)(wage·n + rebate) = wage, or zero if that is negative."""
    unearned = rebate / wage
    root = (np.sqrt((unearned - fear) ** 2 + 4) - unearned - fear) / 2
    return np.where(root.real > 0, root, 0)


def sick_choices(rates: Rates, containment: Any, rebate: Any) -> tuple[Any, Any]:
    """Consumption and hours. The sick have nothing left to fear."""
    worked = hours(rates.productivity, rebate)
    return (rates.productivity * worked + rebate) / (1 + containment), worked


def fear_per_case(
    rates: Rates, containment: Any, private_cost: Any, sick: tuple[Any, Any]
) -> Any:
    """What an hour's work, and spending its pay, adds to the expected loss."""
    shops = rates.shopping * sick[0] / (1 + containment)
    return private_cost * (shops + rates.work * sick[1])


@dataclass(frozen=True)
class Week:
    """Choices and their results. Triples are susceptible, infected, recovered."""

    consumption: tuple[Any, Any, Any]
    hours: tuple[Any, Any, Any]
    utility: tuple[Any, Any, Any]
    fear: Any
    risk_per_case: Any
    risk: Any
    death: Any
    output: Any
    overspending: Any


def week(
    rates: Rates,
    stocks: tuple[Any, Any, Any],
    containment: Any,
    rebate: Any,
    private_cost: Any,
) -> Week:
    s, i, r = stocks
    c_i, n_i = sick = sick_choices(rates, containment, rebate)
    fear = i * fear_per_case(rates, containment, private_cost, sick)
    n_s, n_r = hours(1, rebate, fear), hours(1, rebate)
    c_s, c_r = ((n + rebate) / (1 + containment) for n in (n_s, n_r))
    u_s, u_i, u_r = (
        rates.log_consumption + np.log(c) - n**2 / 2
        for c, n in ((c_s, n_s), (c_i, n_i), (c_r, n_r))
    )
    per_case = rates.shopping * c_s * c_i + rates.work * n_s * n_i + rates.other
    output = s * n_s + rates.productivity * i * n_i + r * n_r
    return Week(
        consumption=(c_s, c_i, c_r),
        hours=(n_s, n_i, n_r),
        utility=(u_s, u_i, u_r),
        fear=fear,
        risk_per_case=per_case,
        risk=per_case * i,
        death=rates.death + rates.congestion * i**2,
        output=output,
        overspending=rebate * (s + i + r) - containment * output,
    )


def next_stocks(rates: Rates, stocks: tuple[Any, Any, Any], now: Week) -> list[Any]:
    s, i, r = stocks
    new_cases, recoveries = now.risk * s, rates.recovery * i
    return [s - new_cases, i + new_cases - recoveries - now.death * i, r + recoveries]


def values(
    rates: Rates, utility: Any, risk: Any, death: Any, later: Any
) -> tuple[Any, Any, Any, Any]:
    """The private cost of infection, then Uˢ, Uⁱ and Uʳ, from next week's three."""
    if rates.discovery_ends_it:
        return _values_until_discovery(rates, utility, risk, death, later)
    well, ill, immune = later
    beta, vaccine, cure = rates.discount, rates.vaccine, rates.treatment
    if_spared = beta * (well + vaccine * (immune - well))
    cost = if_spared - beta * (immune + rates.infection_stands * (ill - immune))
    uncured = (1 - rates.recovery - death) * ill + rates.recovery * immune
    return (
        cost,
        utility[0] + if_spared - risk * cost,
        utility[1] + beta * (uncured + cure * (immune - uncured)),
        utility[2] + beta * immune,
    )


def _values_until_discovery(
    rates: Rates, utility: Any, risk: Any, death: Any, later: Any
) -> tuple[Any, Any, Any, Any]:
    """The same, when either discovery brings the lasting values forward."""
    free, lasting_ill, _ = rates.lasting_values
    vaccine, uncured = rates.vaccine, rates.discount * (1 - rates.treatment)
    cured = rates.discount * rates.treatment * free
    well, ill, immune = (
        now + vaccine * (after - now)
        for now, after in zip(later, rates.lasting_values, strict=True)
    )
    cost = uncured * (well - ill - (1 - rates.infection_stands) * (free - lasting_ill))
    survives = (1 - rates.recovery - death) * ill + rates.recovery * immune
    return (
        cost,
        utility[0] + cured + uncured * well - risk * cost,
        utility[1] + cured + uncured * survives,
        utility[2] + cured + uncured * immune,
    )
